export type Vector = readonly [x: number, y: number, z: number];

/** A position as programs give it. A missing z is 0. */
export type Point = readonly [x: number, y: number, z?: number];

export const UP: Vector = [0, 0, 1];

// Adding zero turns -0 into 0, which would otherwise show in JSON comparisons.
export const toVector = ([x, y, z = 0]: Point): Vector => [x + 0, y + 0, z + 0];

export const plus = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const distance = (a: Vector, b: Vector): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
