// Text as the old systems handle it: positions count from 1, and a range includes both ends.
import { fail, Halt } from "./halt.ts";
import { round } from "./math.ts";

/** Characters `first` to `last`, counted from 1. Whatever lies outside the text is left out. */
export function substring(text: string, first: number, last: number): string {
  return text.slice(Math.max(first, 1) - 1, Math.max(last, 0));
}

/** Where `sought` first starts in `text`, counted from 1, or 0. Empty text is never found. */
export function position(text: string, sought: string): number {
  return sought === "" ? 0 : text.indexOf(sought) + 1;
}

export const LOWER_CASE = "abcdefghijklmnopqrstuvwxyzäöü";
export const UPPER_CASE = "ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÜ";

/** Changes a to z and the umlauts. Unlike `toUpperCase`, it never changes the length: ß stays. */
export const upperCase = (text: string): string => text.replace(/[a-zäöü]/g, (letter) => letter.toUpperCase());

export const lowerCase = (text: string): string => text.replace(/[A-ZÄÖÜ]/g, (letter) => letter.toLowerCase());

/** The code of the first character, or 0 for empty text. */
export const characterCode = (text: string): number => text.charCodeAt(0) || 0;

export function character(code: number): string {
  const valid = Number.isInteger(code) && code >= 0 && code <= 255;
  return valid ? String.fromCharCode(code) : fail(`${code} is not a character code from 0 to 255`);
}

/** Reads a plain decimal such as `-12.5`, with or without blanks around it. */
export function parseDecimal(text: string): number | undefined {
  return /^ *[-+]?(\d+\.?\d*|\.\d+) *$/.test(text) ? Number(text) : undefined;
}

export const numberFrom = (text: string): number => parseDecimal(text) ?? fail(`"${text}" is not a number`);

/**
 * A number with a fixed count of decimals, right-aligned as FORTRAN does it: where it does not fit, the field is
 * filled with asterisks. A width of 0 takes just the room that is needed.
 */
export function fixed(value: number, width: number, decimals: number): string {
  const scaled = round(Math.abs(value) * 10 ** decimals);
  if (!Number.isSafeInteger(scaled)) throw new Halt("limit", `${value} has too many digits to be written as text`);
  const digits = String(scaled).padStart(decimals + 1, "0");
  const whole = digits.length - decimals;
  const sign = value < 0 && scaled > 0 ? "-" : "";
  const text = sign + digits.slice(0, whole) + (decimals > 0 ? `.${digits.slice(whole)}` : "");
  return width > 0 && text.length > width ? "*".repeat(width) : text.padStart(width);
}

export const PLAIN_DECIMALS = 6;

/** A number to six decimals at most, without trailing zeros. */
export const numberText = (value: number): string => fixed(value, 0, PLAIN_DECIMALS).replace(/\.?0+$/, "");

/** Whether `numberFrom` can read it. */
export const isNumber = (text: string): boolean => parseDecimal(text) !== undefined;

/** `count` characters from a position on. Unlike `substring`, it stops the program if they are not all there. */
export function characters(text: string, position: number, count: number): string {
  const [at, length] = [Math.trunc(position), Math.trunc(count)];
  if (length < 1 || at < 1 || at + length - 1 > text.length)
    fail(`'${text}' has no ${length} characters from position ${at}`);
  return text.slice(at - 1, at - 1 + length);
}

/** The text with `part` written over it from a position on. It grows where it has to, with blanks in any gap. */
export function overwritten(text: string, position: number, part: string): string {
  const at = Math.trunc(position);
  if (at < 1) fail(`a text has no position ${at}`);
  return text.slice(0, at - 1).padEnd(at - 1) + part + text.slice(at - 1 + part.length);
}

/** The text cut, or filled up with blanks, to a length. */
export function resized(text: string, length: number): string {
  return length <= -1 ? fail(`a text cannot have the length ${length}`) : text.slice(0, length).padEnd(length);
}

/** Passes a text through, and stops the program if it is too long for its variable. */
export const fitted = (text: string, capacity: number): string =>
  text.length <= capacity ? text : fail(`a text of ${text.length} characters does not fit a variable of ${capacity}`);

/** A number cut off, and not rounded, after so many decimals. */
export const truncated = (value: number, decimals: number): string =>
  fixed(Math.trunc(value * 10 ** decimals + Math.sign(value) * 1e-6) / 10 ** decimals, 0, decimals);

/** The text with its leading blanks moved to its end. */
export const leftAligned = (text: string): string => text.trimStart().padEnd(text.length);

/** The items of a menu that is written with an asterisk after each. */
export function menuItems(text: string): string[] {
  const items = text.split("*").slice(0, -1);
  return items.length > 0 ? items : fail(`the menu '${text}' has no item with an asterisk after it`);
}

/** Where `sought` last starts in `text`, counted from 1, or 0. Empty text is never found. */
export const lastPosition = (text: string, sought: string): number =>
  sought === "" ? 0 : text.lastIndexOf(sought) + 1;
