// Lengths, areas and boxes of curves, as seen from above.
import { courseOf, type Curve, endsOf, isRound, repeats } from "./curves.ts";
import { rootsOf } from "./roots.ts";
import { flat, minus, moved, norm, ORIGIN, turn, type Vector } from "./vector.ts";

export type Bounds = readonly [left: number, bottom: number, right: number, top: number];

/** Five-point Gauss-Legendre on the range from -1 to 1: where to sample, and with what weight. */
const GAUSS = [
  [0, 128 / 225],
  ...[-1, 1].flatMap((side) =>
    [-1, 1].map((which) => [
      (side * Math.sqrt(5 + which * 2 * Math.sqrt(10 / 7))) / 3,
      (322 - which * 13 * Math.sqrt(70)) / 900,
    ]),
  ),
] as [at: number, weight: number][];

/** Stretches for each unit of a curve's parameter. */
const STRETCHES = 4;

/** Calls `add` with points of the curve, each with the small step along the curve that it stands for. */
function integrate(curve: Curve, add: (at: Vector, step: Vector) => void): void {
  const course = courseOf(curve);
  const span = course.to - course.from;
  const count = curve.type === "line" ? 1 : Math.max(1, Math.ceil(span * STRETCHES));
  const half = span / count / 2;
  for (let stretch = 0; stretch < count; stretch++) {
    for (const [offset, weight] of GAUSS) {
      const t = course.from + (2 * stretch + 1 + offset) * half;
      add(flat(course.at(t)), moved(ORIGIN, flat(course.slope(t)), weight * half));
    }
  }
}

const isLevelRound = (curve: Curve): curve is Curve & { radius: number } =>
  isRound(curve) && Math.abs(curve.normal[2]) === 1;

export function curveLength(curve: Curve): number {
  if (curve.type === "line") return norm(flat(minus(curve.end, curve.start)));
  if (isLevelRound(curve)) {
    const { from, to } = courseOf(curve);
    return curve.radius * (to - from);
  }
  let length = 0;
  integrate(curve, (_, step) => (length += norm(step)));
  return length;
}

/** The area that a spoke from `hub` sweeps along the curve, positive counter-clockwise, and its moment about the hub. */
export function sweptBy(curve: Curve, hub: Vector): { area: number; moment: Vector } {
  let [area, moment] = [0, ORIGIN];
  integrate(curve, (at, step) => {
    const spoke = minus(at, flat(hub));
    const sliver = turn(spoke, step) / 2;
    area += sliver;
    // A thin triangle has its centre two thirds of the way from its tip.
    moment = moved(moment, spoke, (2 * sliver) / 3);
  });
  return { area, moment };
}

/** The point at a share of the curve's parameter range. */
export function pointAt(curve: Curve, share: number): Vector {
  const course = courseOf(curve);
  return course.at(course.from + (course.to - course.from) * share);
}

/** The parameters between a curve's ends at which it runs along the x or the y axis, in order. */
export function turningPoints(curve: Curve): number[] {
  if (curve.type === "line") return [];
  const course = courseOf(curve);
  const { from, to } = course;
  const found = ([0, 1] as const).flatMap((axis) => {
    if (repeats(curve)) {
      const first = Math.atan2(course.slope(0)[axis], -course.slope(Math.PI / 2)[axis]);
      const earliest = first + Math.PI * Math.ceil((from - first) / Math.PI);
      return [earliest, earliest + Math.PI];
    }
    const pieces = curve.type === "spline" ? Math.ceil(to / 16) : 1;
    const mark = (piece: number): number => from + ((to - from) * piece) / pieces;
    return Array.from({ length: pieces }, (_, piece) =>
      rootsOf((t) => course.slope(t)[axis], [mark(piece), mark(piece + 1)]),
    ).flat();
  });
  return found.filter((t) => t > from && t < to).sort((a, b) => a - b);
}

/** All zeros for no points. */
export function boundsOfPoints(points: readonly Vector[]): Bounds {
  if (points.length === 0) return [0, 0, 0, 0];
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return [left, bottom, right, top];
}

/** The smallest box round the curves. An arc counts only as far as it runs. */
export const boundsOf = (curves: readonly Curve[]): Bounds =>
  boundsOfPoints(
    curves.flatMap((curve) => [...endsOf(curve), ...turningPoints(curve).map((t) => courseOf(curve).at(t))]),
  );
