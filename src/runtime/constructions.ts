import { circlesTouchingLine } from "../geometry/planar.ts";
import type { Point } from "../geometry/vector.ts";
import { fail } from "./halt.ts";

/**
 * The circle through two points that touches a line. Of two such circles it gives the one that touches nearer to
 * `near`, or with `other` the second.
 */
export function touchingCircle(
  through: readonly [Point, Point],
  line: readonly [Point, Point],
  near: Point,
  other: boolean,
): [x: number, y: number, radius: number] {
  const circle = circlesTouchingLine(...through, ...line, near).at(other ? -1 : 0);
  if (!circle) fail(`no circle through (${through.join(") and (")}) touches the line (${line.join(") to (")})`);
  return [circle.center[0], circle.center[1], circle.radius];
}
