// What ILISP programs compute with.
import { fail } from "../halt.ts";
import { finite } from "../math.ts";

/** A real whose value is whole. Any other real is a plain number, and a plain whole number is an integer. */
export class Real {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

export class LispSymbol {
  /** In upper case. */
  readonly name: string;
  readonly index: number;

  constructor(name: string, index: number) {
    this.name = name;
    this.index = index;
  }
}

/** A dotted pair, whose `rest` is no list. */
export class Pair {
  readonly first: Value;
  readonly rest: Value;

  constructor(first: Value, rest: Value) {
    this.first = first;
    this.rest = rest;
  }
}

/** What a program can hold but not take apart: a file, a drawn object, a control or a function. */
export abstract class Held {
  /** As TYPE gives it. */
  abstract readonly type: string;
}

/** `null`, `false` and the empty list are all nil. */
export type Value =
  | null
  | boolean
  | number
  | Real
  | string
  | LispSymbol
  | Pair
  | Held
  | readonly Value[]
  | ((...args: Value[]) => Value | void);

/** x and y, and whatever follows them. */
export type Point = readonly number[];

const symbols = new Map<string, LispSymbol>();

export function symbol(spelling: string): LispSymbol {
  const name = spelling.toUpperCase();
  let found = symbols.get(name);
  if (!found) symbols.set(name, (found = new LispSymbol(name, symbols.size)));
  return found;
}

export const isList = (value: Value | undefined): value is readonly Value[] => Array.isArray(value);

export const isNil = (value: Value | undefined): boolean =>
  value === null || value === false || value === undefined || (isList(value) && value.length === 0);

/** Anything but nil is true, even 0 and empty text. */
export const isTrue = (value: Value | undefined): boolean => !isNil(value);

export const isNumber = (value: Value | undefined): value is number | Real =>
  typeof value === "number" || value instanceof Real;

/** Marks a number as a real, for the places where ILISP tells 2.0 from 2. */
export const real = (value: number): number | Real => (Number.isInteger(finite(value)) ? new Real(value) : value);

/** Marks the numbers in a list as reals: all of them, or those that lie so many lists deep. */
export function reals(value: Value, depths?: readonly number[]): Value {
  if (isList(value))
    return value.map((item) =>
      reals(
        item,
        depths?.map((depth) => depth - 1),
      ),
    );
  return typeof value === "number" && (depths?.includes(0) ?? true) ? real(value) : value;
}

export const wrong = (value: Value | undefined, wanted: string): never =>
  fail(`${printed(value ?? null).slice(0, 80)} is given where ${wanted} is needed`);

export const num = (value: Value | undefined): number =>
  typeof value === "number" ? value : value instanceof Real ? value.value : wrong(value, "a number");

export const whole = (value: Value | undefined): number =>
  Number.isInteger(num(value)) ? num(value) : wrong(value, "an integer");

export const str = (value: Value | undefined): string => (typeof value === "string" ? value : wrong(value, "a string"));

export const items = (value: Value | undefined): readonly Value[] =>
  isList(value) ? value : isNil(value) ? [] : wrong(value, "a list");

export const listOf = <T>(value: Value, each: (item: Value) => T): T[] => items(value).map((item) => each(item));

export const orNil = <T>(value: Value, otherwise: (value: Value) => T): T | null =>
  isNil(value) ? null : otherwise(value);

export function coordinates(value: Value | undefined): [x: number, y: number] {
  return isList(value) && value.length >= 2 ? [num(value[0]), num(value[1])] : wrong(value, "a point");
}

const PRINTED_DIGITS = 6;

function realText(value: number): string {
  const text = String(
    Math.abs(value) < 10 ** PRINTED_DIGITS ? Number(value.toPrecision(PRINTED_DIGITS)) : Math.round(value),
  );
  return /[.e]/.test(text) ? text : `${text}.0`;
}

const ESCAPES: Record<string, string> = { "\x1b": "e", "\n": "n", "\r": "r", "\t": "t", '"': '"', "\\": "\\" };

const escaped = (character: string): string =>
  `\\${ESCAPES[character] ?? character.charCodeAt(0).toString(8).padStart(3, "0")}`;

/** As PRINT writes it, or with `bare` as PRINC does. */
export function printed(value: Value, bare = false): string {
  if (isNil(value)) return "nil";
  if (value === true) return "T";
  if (typeof value === "string") return bare ? value : `"${value.replace(/["\\\p{Cc}]/gu, escaped)}"`;
  if (isNumber(value)) return Number.isInteger(value) ? String(num(value)) : realText(num(value));
  if (isList(value)) return `(${value.map((item) => printed(item, bare)).join(" ")})`;
  if (value instanceof LispSymbol) return value.name;
  if (!(value instanceof Pair)) return typeOf(value);
  const rest = printed(value.rest, bare);
  return `(${printed(value.first, bare)} ${value.rest instanceof Pair ? rest.slice(1, -1) : `. ${rest}`})`;
}

export function typeOf(value: Value): string {
  if (isNumber(value)) return Number.isInteger(value) ? "INT" : "REAL";
  if (typeof value === "string") return "STR";
  if (value === true || value instanceof LispSymbol) return "SYM";
  if (value instanceof Held) return value.type;
  return typeof value === "function" ? "SUBR" : "LIST";
}
