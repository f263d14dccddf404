// ILISP's functions on lists, and its tests for equality. No list is ever changed in place.
import { Halt } from "../halt.ts";
import { isList, isNil, isNumber, items, num, Pair, type Value, whole } from "./values.ts";

export const car = (list: Value): Value => (list instanceof Pair ? list.first : (items(list)[0] ?? null));

export const cdr = (list: Value): Value => (list instanceof Pair ? list.rest : items(list).slice(1));

export const cons = (first: Value, rest: Value): Value =>
  isList(rest) || isNil(rest) ? [first].concat(items(rest)) : new Pair(first, rest);

const MAX_LENGTH = 1_000_000;

export function append(...lists: Value[]): Value[] {
  if (lists.reduce<number>((sum, each) => sum + length(each), 0) <= MAX_LENGTH) return lists.flatMap(items);
  throw new Halt("limit", `a list has grown past ${MAX_LENGTH} items, which is the limit`);
}

export const last = (list: Value): Value => items(list).at(-1) ?? null;

export const length = (list: Value): number => items(list).length;

/** Counts from 0. */
export const nth = (index: Value, list: Value): Value => items(list)[whole(index)] ?? null;

export const reverse = (list: Value): Value[] => items(list).toReversed();

export const isAtom = (value: Value): boolean => isNil(value) || !isAnyList(value);

export const isAnyList = (value: Value): boolean => isNil(value) || isList(value) || value instanceof Pair;

/** As `=` and EQ see it: numbers and strings by their values, and lists only if they are the very same. */
export const same = (first: Value, ...others: Value[]): boolean =>
  others.every((other) =>
    isNumber(first) && isNumber(other) ? num(first) === num(other) : first === other || (isNil(first) && isNil(other)),
  );

export function equal(a: Value, b: Value, fuzz: Value = null): boolean {
  if (isNumber(a) && isNumber(b)) return Math.abs(num(a) - num(b)) <= (isNil(fuzz) ? 0 : num(fuzz));
  if (a !== b && isList(a) && isList(b))
    return a.length === b.length && a.every((item, at) => equal(item, b[at]!, fuzz));
  if (a instanceof Pair && b instanceof Pair) return equal(a.first, b.first, fuzz) && equal(a.rest, b.rest, fuzz);
  return same(a, b);
}

export const assoc = (key: Value, table: Value): Value => items(table).find((row) => equal(car(row), key)) ?? null;

/** The list from that item on. */
export function member(item: Value, list: Value): Value[] {
  const at = items(list).findIndex((each) => equal(each, item));
  return at < 0 ? [] : items(list).slice(at);
}

export const subst = (fresh: Value, old: Value, list: Value): Value[] =>
  items(list).map((item) => (equal(item, old) ? fresh : item));

/** What FOREACH steps through: the items of a list, or the characters of a string. */
export const elements = (value: Value): readonly Value[] =>
  typeof value === "string" ? value.split("") : items(value);

/** The first items of all the lists, then the second, as far as the shortest goes. */
export function zip<Lists extends readonly (readonly Value[])[]>(
  ...lists: Lists
): { [At in keyof Lists]: Lists[At][number] }[] {
  const length = Math.min(...lists.map((each) => each.length));
  return Array.from({ length }, (_, at) => lists.map((each) => each[at]) as ReturnType<typeof zip<Lists>>[number]);
}
