import { Halt } from "../../runtime/halt.ts";

/** Passes on a colour or layer number. A whole one that the dialect lacks is its limit, and not the program's fault. */
export function attributeNumber(dialect: string, what: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= most) return value;
  throw new Halt(
    Number.isInteger(value) ? "degenerate" : "failed",
    `${dialect} has no ${what} ${value}; they run from 0 to ${most}`,
  );
}
