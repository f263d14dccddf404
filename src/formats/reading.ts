// What the readers of drawings share.
import { DEFAULT_LIMITS } from "../runtime/session.ts";
import { type Place, UsageError } from "../source/diagnostics.ts";

export function malformed(place: Place, message: string): never {
  throw new UsageError("UNREADABLE", place, message);
}

/** Far beyond any drawing, and far enough below the end of doubles to calculate with. */
const LARGEST = 1e100;

export function numberIn(text: string, place: Place): number {
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  if (Math.abs(value) <= LARGEST) return value + 0;
  const advice = /^\s*[-+]?\d*,\d+\s*$/.test(text) ? "; write it with a decimal point" : "";
  return malformed(place, `a number belongs here, and not "${text.trim().slice(0, 40)}"${advice}`);
}

/** Counts what blocks and copies expand to, since a small file can ask for more than any memory holds. */
export class Allowance {
  private used = 0;

  take(count: number, place: Place): void {
    this.used += count;
    if (this.used > DEFAULT_LIMITS.maxEntities)
      malformed(place, `the drawing expands to more than ${DEFAULT_LIMITS.maxEntities} entities`);
  }
}
