// The one arithmetic of interpreters and emitted programs. Where JavaScript would give NaN, these stop the program,
// as the old systems do.
import { fail, Halt } from "./halt.ts";

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const degrees = (angle: number): number => (angle * 180) / Math.PI;

const EXACT_SINES = new Map([
  [0, 0],
  [30, 0.5],
  [90, 1],
  [150, 0.5],
  [180, 0],
  [210, -0.5],
  [270, -1],
  [330, -0.5],
]);

/** The sine of an angle in degrees. It is exact where it is 0, ±0.5 or ±1. */
export function sind(angle: number): number {
  // A remainder and a look-up each take longer than the sine.
  const rest = Math.abs(angle) < 360 ? angle : angle % 360;
  const exact = Number.isInteger(rest + 360) ? EXACT_SINES.get((rest + 360) % 360) : undefined;
  return exact ?? Math.sin(radians(rest));
}

/** The cosine of an angle in degrees. */
export const cosd = (angle: number): number => sind(angle + 90);

/** The tangent of an angle in degrees. */
export function tand(angle: number): number {
  const cosine = cosd(angle);
  return cosine === 0 ? fail(`the tangent of ${angle} degrees is infinite`) : sind(angle) / cosine;
}

export function ratio(value: number): number {
  return Math.abs(value) <= 1 ? value : fail(`${value} is not between -1 and 1, so no angle has it as sine or cosine`);
}

/** The arc sine, in degrees. */
export const asind = (value: number): number => degrees(Math.asin(ratio(value)));

/** The arc cosine, in degrees. */
export const acosd = (value: number): number => degrees(Math.acos(ratio(value)));

/** The arc tangent, in degrees. */
export const atand = (value: number): number => degrees(Math.atan(value));

/** Passes a divisor through, and stops the program if it is zero. */
export const nonZero = (divisor: number): number => (divisor === 0 ? fail("division by zero") : divisor);

export function sqrt(value: number): number {
  return value < 0 ? fail(`the square root of ${value} does not exist`) : Math.sqrt(value);
}

const positive = (value: number): number => (value > 0 ? value : fail(`the logarithm of ${value} does not exist`));

/** The natural logarithm. */
export const ln = (value: number): number => Math.log(positive(value));

export const log10 = (value: number): number => Math.log10(positive(value));

export function power(base: number, exponent: number): number {
  const undefinedHere = (base < 0 && !Number.isInteger(exponent)) || (base === 0 && exponent < 0);
  return undefinedHere ? fail(`${base} to the power of ${exponent} does not exist`) : base ** exponent;
}

/** The nearest whole number. Halves go away from zero, unlike those of `Math.round`. */
export const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value)) + 0;

/** The size of the first with the sign of the second, as FORTRAN's SIGN. */
export const withSign = (size: number, sign: number): number => (sign < 0 ? -Math.abs(size) : Math.abs(size));

/** The old systems' number ranges are not known, so an overflow is our limit and not the program's fault. */
export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new Halt("limit", "a number has grown past the largest that Macroport can hold");
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "^";

export function calculate(operator: ArithmeticOperator, left: number, right: number): number {
  switch (operator) {
    case "+":
      return finite(left + right);
    case "-":
      return finite(left - right);
    case "*":
      return finite(left * right);
    case "/":
      return finite(left / nonZero(right));
    case "^":
      return finite(power(left, right));
  }
}

export type Relation = "=" | "<>" | "<" | "<=" | ">" | ">=";

export function holds<T extends number | string>(relation: Relation, left: T, right: T): boolean {
  switch (relation) {
    case "=":
      return left === right;
    case "<>":
      return left !== right;
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
  }
}

/** The arc sine, in radians. */
export const asin = (value: number): number => Math.asin(ratio(value));

/** The arc cosine, in radians. */
export const acos = (value: number): number => Math.acos(ratio(value));

/** `count` bits of a whole number, from a position that counts from 1 at the low end. It reaches past 32 bits. */
export const getBits = (word: number, position: number, count: number): number =>
  Math.floor(Math.trunc(word) / 2 ** (position - 1)) -
  2 ** count * Math.floor(Math.trunc(word) / 2 ** (position - 1 + count));

/** The number with those bits replaced by the low ones of `bits`. */
export const setBits = (word: number, position: number, count: number, bits: number): number =>
  Math.trunc(word) + (getBits(bits, 1, count) - getBits(word, position, count)) * 2 ** (position - 1);

/** The direction of a step, in degrees from -180 to 180. */
export const atan2d = (y: number, x: number): number => degrees(Math.atan2(y + 0, x + 0));
