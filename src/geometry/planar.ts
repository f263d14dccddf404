import type { Point } from "./vector.ts";

/** The square of the distance in the XY plane from a point to the nearest point of a segment. */
export function squaredDistanceToSegment([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return (ax + along * dx - x) ** 2 + (ay + along * dy - y) ** 2;
}

export interface Circle {
  readonly center: Point;
  readonly radius: number;
}

/** Below this share of their distance from the line, two points count as level with each other. */
export const LEVEL_TOLERANCE = 1e-9;

/**
 * The circles through `p` and `q` that touch the endless line through `a` and `b`: two, or one where the points are
 * level with the line, or none where they coincide, lie on it, or lie on either side of it.
 * The circle that touches nearer to `near` comes first.
 */
export function circlesTouchingLine(p: Point, q: Point, a: Point, b: Point, near: Point): Circle[] {
  const length = Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
  const [ux, uy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  const along = ([x, y]: Point): number => (x - a[0]) * ux + (y - a[1]) * uy;
  const across = ([x, y]: Point): number => (y - a[1]) * ux - (x - a[0]) * uy;
  const [s1, h1, s2, h2] = [along(p), across(p), along(q), across(q)];
  const chord = (s1 - s2) ** 2 + (h1 - h2) ** 2;
  if (!(h1 * h2 > 0) || chord === 0) return [];

  // A circle that touches at t and passes through (s, h) has its centre at the height ((s-t)² + h²) / 2h.
  const touchingAt = (t: number): Circle => {
    const height = ((s1 - t) ** 2 + h1 * h1) / (2 * h1);
    return { center: [a[0] + t * ux - height * uy, a[1] + t * uy + height * ux], radius: Math.abs(height) };
  };
  if (Math.abs(h2 - h1) <= LEVEL_TOLERANCE * Math.abs(h1)) return [touchingAt((s1 + s2) / 2)];
  const middle = (h2 * s1 - h1 * s2) / (h2 - h1);
  const spread = (Math.sqrt(h1 * h2 * chord) / Math.abs(h2 - h1)) * (along(near) < middle ? -1 : 1);
  return [touchingAt(middle + spread), touchingAt(middle - spread)];
}

/** The direction from one point to another, in degrees counter-clockwise from +X. */
export const bearing = (from: Point, to: Point): number =>
  (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
