// Text functions of the CAM languages.
import { fixed } from "../text.ts";

/**
 * A number after a pattern. `0` is a digit, `#` a digit unless it is a leading or trailing zero, and `~` the same with
 * a blank in the zero's place. `+` asks for the sign of a positive number too. Digits before the point are never cut.
 */
export function formatted(value: number, pattern: string): string {
  const [before = "", after] = pattern.replace(/[^0#~.]/g, "").split(".");
  const digits = fixed(Math.abs(value), 0, after?.length ?? 0);
  const [whole, decimals = ""] = digits.replace(/^0/, "").split(".") as [string, string?];
  const filler = (places: string): string => places.replaceAll("#", "").replaceAll("~", " ");
  const kept = decimals.replace(/0+$/, "");
  const sign = value < 0 && Number(digits) > 0 ? "-" : pattern.includes("+") ? "+" : "";
  const body = filler(before.slice(0, Math.max(0, before.length - whole.length))) + whole;
  const text = after === undefined ? body : `${body}.${kept}${filler(after.slice(kept.length))}`;
  return sign + (text === "" || text === "." ? `0${text}` : text);
}

/** The text without the blanks at its start. */
export const trimStart = (text: string): string => text.replace(/^ +/, "");
