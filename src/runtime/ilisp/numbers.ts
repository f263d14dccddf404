// ILISP's arithmetic. Integers give an integer, and one real among them gives a real.
import { fail } from "../halt.ts";
import { finite, holds, nonZero, power, type Relation } from "../math.ts";
import { isNumber, num, real, type Real, type Value, whole } from "./values.ts";

type Exact = number | Real;

const like = (operands: readonly Value[], result: number): Exact =>
  operands.every(Number.isInteger) ? finite(result) : real(result);

function fold(operands: readonly Value[], step: (a: number, b: number) => number, empty = 0): Exact {
  let result = operands.length === 0 ? empty : num(operands[0]);
  for (let at = 1; at < operands.length; at++) result = step(result, num(operands[at]));
  return like(operands, result);
}

/** The commonest calls, with just two arguments, by the name of the function. They need no list. */
export const OF_TWO: Readonly<Record<string, (a: Value, b: Value) => Exact>> = {
  "+": (a, b) => likeBoth(a, b, num(a) + num(b)),
  "-": (a, b) => likeBoth(a, b, num(a) - num(b)),
  "*": (a, b) => likeBoth(a, b, num(a) * num(b)),
};

const likeBoth = (a: Value, b: Value, result: number): Exact =>
  Number.isInteger(a) && Number.isInteger(b) ? finite(result) : real(result);

export const add = (...terms: Value[]): Exact => fold(terms, (a, b) => a + b);

export const subtract = (...terms: Value[]): Exact => fold(terms.length === 1 ? [0, ...terms] : terms, (a, b) => a - b);

export const multiply = (...factors: Value[]): Exact => fold(factors, (a, b) => a * b, 1);

/** The first by the product of the others. Among integers alone, the remainder is dropped. */
export function divide(dividend: Value, ...divisors: Value[]): Exact {
  const quotient = num(dividend) / nonZero(num(multiply(...divisors)));
  return [dividend, ...divisors].every(Number.isInteger) ? Math.trunc(quotient) : real(quotient);
}

/** It has the sign of the dividend. */
export const remainder = (...operands: Value[]): Exact => fold(operands, (a, b) => a % nonZero(b));

export function expt(base: Value, exponent: Value): Exact {
  const result = power(num(base), num(exponent));
  return Number.isInteger(base) && Number.isInteger(exponent) ? Math.trunc(finite(result)) : real(result);
}

export const abs = (value: Value): Exact => like([value], Math.abs(num(value)));

export const min = (...values: Value[]): Exact => fold(values, Math.min);

export const max = (...values: Value[]): Exact => fold(values, Math.max);

/** With two arguments, the direction of a step that rises by `y` and runs by `x`. */
export const atan = (y: Value, x?: Value): number =>
  x === undefined ? Math.atan(num(y)) : Math.atan2(num(y) + 0, num(x) + 0);

export function gcd(first: Value, second: Value): number {
  let [a, b] = [Math.abs(whole(first)), Math.abs(whole(second))];
  if (a === 0 || b === 0) fail("GCD takes no zero");
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

export const logand = (...values: Value[]): number => values.map(whole).reduce((a, b) => a & b);

export const logior = (...values: Value[]): number => values.map(whole).reduce((a, b) => a | b);

/** Within 32 bits, to the left or for a negative count to the right. Zeros are shifted in. */
export function lsh(value: Value, count: Value): number {
  const [word, by] = [whole(value), whole(count)];
  return Math.abs(by) >= 32 ? 0 : by >= 0 ? word << by : word >>> -by;
}

export const isNegative = (value: Value): boolean => isNumber(value) && num(value) < 0;

export const isZero = (value: Value): boolean => isNumber(value) && num(value) === 0;

/** Whether each stands in that relation to the next. Strings compare by their character codes. */
export function ordered(relation: Relation, ...values: Value[]): boolean {
  if (values.length === 2 && isNumber(values[0])) return holds(relation, num(values[0]), num(values[1]));
  const keys: (string | number)[] = values.every((each) => typeof each === "string") ? values : values.map(num);
  return keys.every((key, at) => at === 0 || holds(relation, keys[at - 1]!, key));
}
