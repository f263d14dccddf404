// Lengths, areas and boxes of curves, as seen from above.
import {
  type Arc,
  type Circle,
  courseOf,
  type Curve,
  endsOf,
  FULL_TURN,
  isRound,
  repeats,
  withinTurn,
} from "./curves.ts";
import { rootsOf } from "./roots.ts";
import { flat, leftOf, minus, moved, norm, ORIGIN, plus, times, turn, type Vector } from "./vector.ts";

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
  const count = Math.max(1, Math.ceil(span * STRETCHES));
  const half = span / count / 2;
  for (let stretch = 0; stretch < count; stretch++) {
    for (const [offset, weight] of GAUSS) {
      const t = course.from + (2 * stretch + 1 + offset) * half;
      add(flat(course.at(t)), moved(ORIGIN, flat(course.slope(t)), weight * half));
    }
  }
}

const isLevelRound = (curve: Curve): curve is Circle | Arc => isRound(curve) && Math.abs(curve.normal[2]) === 1;

/** For a level circle or arc: in radians, and positive counter-clockwise as seen from above. */
function sweepOf(round: Circle | Arc): number {
  const sense = round.normal[2];
  if (round.type === "circle") return sense * FULL_TURN;
  const angleOf = ([x, y]: Vector): number => sense * Math.atan2(y - round.center[1], x - round.center[0]);
  return sense * (withinTurn(angleOf(round.end) - angleOf(round.start)) || FULL_TURN);
}

export function curveLength(curve: Curve): number {
  if (curve.type === "line") return norm(flat(minus(curve.end, curve.start)));
  if (isLevelRound(curve)) return curve.radius * Math.abs(sweepOf(curve));
  let length = 0;
  integrate(curve, (_, step) => (length += norm(step)));
  return length;
}

/** The area that a spoke from `hub` sweeps along the curve, positive counter-clockwise, and its moment about the hub. */
export function sweptBy(curve: Curve, hub: Vector): { area: number; moment: Vector } {
  const spokeTo = (at: Vector): Vector => flat(minus(at, hub));
  const [start, end] = curve.type === "circle" ? [ORIGIN, ORIGIN] : (endsOf(curve).map(spokeTo) as [Vector, Vector]);
  const triangle = turn(start, end) / 2;
  const chord = { area: triangle, moment: times(plus(start, end), triangle / 3) };
  if (curve.type === "line") return chord;
  if (isLevelRound(curve)) {
    // The segment between chord and arc has the moment c³/12 about the centre, to the right of the chord.
    const [sweep, across] = [sweepOf(curve), minus(start, end)];
    const segment = (curve.radius ** 2 * (sweep - Math.sin(sweep))) / 2;
    const moment = moved(times(spokeTo(curve.center), segment), leftOf(across), norm(across) ** 2 / 12);
    return { area: chord.area + segment, moment: plus(chord.moment, moment) };
  }
  let [area, moment] = [0, ORIGIN];
  integrate(curve, (at, step) => {
    const spoke = spokeTo(at);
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
