// ILISP's functions on strings. Positions count from 1.
import { fail } from "../halt.ts";
import { degrees } from "../math.ts";
import { fixed } from "../text.ts";
import { dataOf, NUMERAL, readForms } from "./syntax.ts";
import { isNil, isNumber, isTrue, num, printed, real, str, type Value, whole, wrong } from "./values.ts";

const within = (value: Value, least: number, most: number, wanted: string): number =>
  whole(value) >= least && whole(value) <= most ? whole(value) : wrong(value, wanted);

export const ascii = (text: Value): number => str(text).charCodeAt(0) || 0;

export const chr = (code: Value): string => String.fromCharCode(within(code, 0, 0xffff, "a code from 0 to 65535"));

/** The number that the text starts with, or 0. */
export const atof = (text: Value): number => Number(NUMERAL.exec(str(text).trim())?.[0] ?? 0);

export const atoi = (text: Value): number => parseInt(str(text), 10) || 0;

/** A number, or the one that a text holds, if it lies within the limits. Otherwise nil. */
export function distof(value: Value, least: Value = null, most: Value = null): Value {
  const text = typeof value === "string" ? value.trim() : "";
  const number = isNumber(value) ? value : NUMERAL.exec(text)?.[0] === text ? real(Number(text)) : null;
  if (number === null) return null;
  return (isNil(least) || num(number) >= num(least)) && (isNil(most) || num(number) <= num(most)) ? number : null;
}

/** A real is rounded. */
export const itoa = (value: Value): string => fixed(num(value), 0, 0);

export function rtos(value: Value, decimals: Value, keepsZeros: Value = null): string {
  const text = fixed(num(value), 0, within(decimals, 0, 15, "a precision from 0 to 15"));
  return isTrue(keepsZeros) || !text.includes(".") ? text : text.replace(/\.?0+$/, "");
}

/** Radians as degrees. Unless it is `raw`, from 0 up to 360. */
export function angtos(angle: Value, decimals: Value, raw: Value = null): string {
  const turned = degrees(num(angle));
  if (isTrue(raw)) return rtos(turned, decimals, true);
  const text = rtos(((turned % 360) + 360) % 360, decimals, true);
  return rtos(Number(text) % 360, decimals, true);
}

/** A letter such as ß, whose other case is longer, stays. */
export const strcase = (text: Value, lower: Value = null): string =>
  str(text).replace(/\p{L}/gu, (letter) => {
    const other = isTrue(lower) ? letter.toLowerCase() : letter.toUpperCase();
    return other.length === letter.length ? other : letter;
  });

export const strreplace = (text: Value, old: Value, fresh: Value): string =>
  str(old) === "" ? str(text) : str(text).split(str(old)).join(str(fresh));

/** Both ends are included, and a negative position counts from the end. */
export function strsub(text: Value, start: Value, end: Value = -1): string {
  const place = (at: Value): number => (whole(at) < 0 ? str(text).length + whole(at) + 1 : whole(at));
  return str(text).slice(Math.max(place(start) - 1, 0), Math.max(place(end), 0));
}

export function substr(text: Value, start: Value, count: Value = null): string {
  const from = within(start, 1, Infinity, "a position from 1 up") - 1;
  return str(text).slice(from, isNil(count) ? undefined : from + within(count, 0, Infinity, "a length"));
}

const BLANKS = "\t\n\r ";

export function strtrim(text: Value, leading: Value = BLANKS, ending: Value = BLANKS): string {
  const all = str(text);
  let [from, to] = [0, all.length];
  while (from < to && str(leading).includes(all[from]!)) from++;
  while (to > from && str(ending).includes(all[to - 1]!)) to--;
  return all.slice(from, to);
}

export const tostr = (value: Value): string => printed(value);

/** The first list or atom in a text. */
export function read(text: Value): Value {
  const { forms, faults } = readForms(str(text));
  const fault = faults.find(({ offset }) => !forms[0] || offset < forms[0].end);
  if (fault) fail(`READ cannot read ${printed(text).slice(0, 80)}: ${fault.message}`);
  return forms[0] ? dataOf(forms[0]) : null;
}

export const folderOf = (path: Value): string => str(path).replace(/[^\\/]*$/, "");

export function fileNameOf(path: Value, withoutExtension: Value = null): string {
  const name = str(path).slice(folderOf(path).length);
  return isTrue(withoutExtension) ? name.replace(/\.[^.]*$/, "") : name;
}
