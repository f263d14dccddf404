import { cross, dot, minus, moved, norm, NOTHING, ORIGIN, times, unit, UP, type Vector } from "./vector.ts";

/** A coordinate system, and equally the motion that takes the model's own system to it. */
export interface Frame {
  readonly origin: Vector;
  readonly x: Vector;
  readonly y: Vector;
  readonly z: Vector;
}

export const MODEL: Frame = { origin: ORIGIN, x: [1, 0, 0], y: [0, 1, 0], z: UP };

export const turned = ({ x, y, z }: Frame, [i, j, k]: Vector): Vector => moved(moved(times(x, i), y, j), z, k);

export function placed(frame: Frame, at: Vector): Vector {
  const [x, y, z] = moved(frame.origin, turned(frame, at), 1);
  return [x + 0, y + 0, z + 0];
}

/** `inner` acts first. */
export const composed = (outer: Frame, inner: Frame): Frame => ({
  origin: placed(outer, inner.origin),
  x: turned(outer, inner.x),
  y: turned(outer, inner.y),
  z: turned(outer, inner.z),
});

export const determinant = ({ x, y, z }: Frame): number => dot(x, cross(y, z));

export function inverse(frame: Frame): Frame {
  const { origin, x, y, z } = frame;
  const rows = [cross(y, z), cross(z, x), cross(x, y)].map((row) => times(row, 1 / determinant(frame)));
  const back = (of: Vector): Vector => [dot(rows[0]!, of), dot(rows[1]!, of), dot(rows[2]!, of)];
  return { origin: back(times(origin, -1)), x: back(MODEL.x), y: back(MODEL.y), z: back(UP) };
}

export const shift = (by: Vector): Frame => ({ ...MODEL, origin: by });

const eachAxis = (origin: Vector, change: (axis: Vector) => Vector): Frame => ({
  origin,
  x: change(MODEL.x),
  y: change(MODEL.y),
  z: change(UP),
});

export const scaling = (factor: number): Frame => eachAxis(ORIGIN, (axis) => times(axis, factor));

/** Counter-clockwise about a unit vector through the origin. */
export const rotation = (about: Vector, cosine: number, sine: number): Frame =>
  eachAxis(ORIGIN, (axis) =>
    moved(moved(times(axis, cosine), cross(about, axis), sine), about, dot(about, axis) * (1 - cosine)),
  );

/** In the plane of the points whose dot product with the unit `normal` is `offset`. */
export const reflection = (normal: Vector, offset: number): Frame =>
  eachAxis(times(normal, 2 * offset), (axis) => moved(axis, normal, -2 * dot(axis, normal)));

/** Its x axis lies along `along`, and its y axis on the side of `towards`. None if the two are parallel. */
export function frameAlong(origin: Vector, along: Vector, towards: Vector): Frame | undefined {
  const normal = cross(along, towards);
  if (norm(normal) <= NOTHING * norm(along) * norm(towards)) return undefined;
  const [x, z] = [unit(along), unit(normal)];
  return { origin, x, y: cross(z, x), z };
}

/** The axes that DXF gives a plane with this unit normal. For a level plane they are the model's. */
export function frameFacing(origin: Vector, z: Vector): Frame {
  const isNearUp = Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64;
  const x = unit(cross(isNearUp ? MODEL.y : UP, z));
  return { origin, x, y: cross(z, x), z };
}

export function isOrthonormal({ x, y, z }: Frame, tolerance: number): boolean {
  const errors = [norm(x) - 1, norm(y) - 1, norm(z) - 1, dot(x, y), dot(y, z), dot(z, x)];
  return errors.every((error) => Math.abs(error) <= tolerance);
}

export const relativeTo = (frame: Frame, at: Vector): Vector => {
  const away = minus(at, frame.origin);
  return [dot(away, frame.x), dot(away, frame.y), dot(away, frame.z)];
};

/** Whether it keeps shapes: it may shift, turn, reflect and scale, but not stretch one way more than another. */
export function isSimilar(frame: Frame): boolean {
  const size = Math.hypot(...frame.x);
  return size > 0 && isOrthonormal(composed(scaling(1 / size), frame), 1e-6);
}
