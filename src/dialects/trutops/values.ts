// The kinds of value that can follow an equals sign. Letter case never matters, but texts keep theirs.
import { INDEXED_KEYS, readerOf } from "../../runtime/sheet/data-keys.ts";

/** Thrown by a reader, with what is wrong with the text. */
export class BadValue extends Error {}

export interface Reader<T> {
  (text: string): T;
  /** What it takes, in a few words. */
  readonly takes: string;
}

function reader<T>(takes: string, read: (text: string) => T | undefined, advice?: (text: string) => string): Reader<T> {
  const checked = (text: string): T => {
    const value = read(text);
    if (value !== undefined) return value;
    throw new BadValue(`takes ${takes}, ${text ? `not "${text}"` : "and has no value here"}${advice?.(text) ?? ""}`);
  };
  return Object.assign(checked, { takes });
}

/** The name as the manual spells it. */
export const spelled = <T extends string>(text: string, names: readonly T[]): T | undefined =>
  names.find((name) => name.toLowerCase() === text.toLowerCase());

export const word = <T extends string>(names: readonly T[]): Reader<T> =>
  reader(`${names.slice(0, -1).join(", ")} or ${names.at(-1)}`, (text) => spelled(text, names));

const LARGEST = 1e12;

export function numberWhere(takes: string, accepts: (value: number) => boolean): Reader<number> {
  const read = (text: string): number | undefined => {
    const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) + 0 : NaN;
    return Math.abs(value) <= LARGEST && accepts(value) ? value : undefined;
  };
  return reader(takes, read, (text) => (/^[-+]?\d+,\d+$/.test(text) ? "; write it with a decimal point" : ""));
}

export const number = numberWhere("a number", () => true);
export const positive = numberWhere("a number above 0", (value) => value > 0);
export const notNegative = numberWhere("a number from 0 up", (value) => value >= 0);
export const count = numberWhere("a whole number from 0 up", (value) => Number.isInteger(value) && value >= 0);

export const wholeWithin = (least: number, most: number): Reader<number> =>
  numberWhere(
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );

export const flag = reader("true or false", (text) =>
  /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined,
);

export const anyText = reader("a text", (text) => text);

export const fileName = reader("a file's name", (text) => (/(^|[\\/:])\.*$|\p{Cc}/u.test(text) ? undefined : text));

export const dataKey = reader(
  "one of the manual's keys",
  (text) => readerOf(text.toLowerCase()) && text.toLowerCase(),
  (text) => (spelled(text, INDEXED_KEYS) ? `; add an index to it, or #` : ""),
);

export const index = reader<number | string>("whole numbers or keys as its indices", (text) => {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  return text.includes("#") ? undefined : readerOf(text.toLowerCase()) && text.toLowerCase();
});
