export type Vector = readonly [x: number, y: number, z: number];

/** A position as programs give it. A missing z is 0. */
export type Point = readonly [x: number, y: number, z?: number];

export const UP: Vector = [0, 0, 1];

// Adding zero turns -0 into 0, which would otherwise show in JSON comparisons.
export const toVector = ([x, y, z = 0]: Point): Vector => [x + 0, y + 0, z + 0];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const distance = (a: Vector, b: Vector): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

export const ORIGIN: Vector = [0, 0, 0];

export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const times = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];

/** `from`, moved by `factor` times `step`. */
export const moved = (from: Vector, step: Vector, factor: number): Vector => plus(from, times(step, factor));

export const between = (a: Vector, b: Vector, share = 0.5): Vector => moved(a, minus(b, a), share);

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export const norm = (a: Vector): number => Math.hypot(a[0], a[1], a[2]);

export function unit(a: Vector): Vector {
  const length = norm(a);
  return [a[0] / length, a[1] / length, a[2] / length];
}

export const atDepth = ([x, y]: Vector, z: number): Vector => [x, y, z];

/** As seen from above. */
export const flat = (a: Vector): Vector => atDepth(a, 0);

/** A quarter turn counter-clockwise, as seen from above. */
export const leftOf = ([x, y]: Vector): Vector => [-y, x, 0];

/** Positive if `b` points to the left of `a`, as seen from above. */
export const turn = (a: Vector, b: Vector): number => a[0] * b[1] - a[1] * b[0];

/** Below this a length counts as nothing, and so does the sine of an angle. */
export const NOTHING = 1e-9;

/** The item with the highest score. Of equals, the first. */
export function best<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let [winner, most] = [items[0], -Infinity];
  for (const item of items) {
    const points = score(item);
    if (points > most) [winner, most] = [item, points];
  }
  return winner;
}
