// Curves from points and from coefficients.
import { type Arc, type Conic, facingUp, FULL_TURN } from "./curves.ts";
import { cross, distance, dot, flat, leftOf, minus, moved, norm, NOTHING, plus, times, turn, unit } from "./vector.ts";
import type { Vector } from "./vector.ts";

/** The arc from the first of three points through the second to the last. None if they are in line. */
export function arcThrough(start: Vector, through: Vector, end: Vector): Arc | undefined {
  const [a, b] = [minus(through, start), minus(end, start)];
  const axis = cross(a, b);
  if (norm(axis) <= NOTHING * norm(a) * norm(b)) return undefined;
  const sum = plus(times(cross(axis, a), dot(b, b)), times(cross(b, axis), dot(a, a)));
  const center = moved(start, sum, 1 / (2 * dot(axis, axis)));
  return facingUp({ type: "arc", center, radius: distance(center, start), start, end, normal: unit(axis) });
}

/** A direction in radians, the circle through the three points at that end, or a parabola for the end piece. */
export type SplineEnd = number | "circular" | "parabolic";

const MAX_SWEEPS = 400;

const signedTurn = (angle: number): number => angle - FULL_TURN * Math.round(angle / FULL_TURN);

/**
 * The Wilson-Fowler spline through points at one depth: a cubic over each chord, with slope and curvature
 * continuous at the points. Gives its Bézier controls, or nothing where the points turn too sharply.
 */
export function splineThrough(points: readonly Vector[], first: SplineEnd, last: SplineEnd): Vector[] | undefined {
  const chords = points.slice(1).map((next, at) => minus(next, points[at]!));
  const headings = chords.map(([x, y]) => Math.atan2(y, x));
  const count = chords.length;
  const angles = points.map((_, at) => {
    const [before, after] = [headings[Math.max(at - 1, 0)]!, headings[Math.min(at, count - 1)]!];
    return before + signedTurn(after - before) / 2;
  });
  /** The slope at a point, against one of the chords beside it. */
  const slope = (point: number, chord: number): number => Math.tan(angles[point]! - headings[chord]!);
  const bend = (point: number, chord: number, other: number): number =>
    (4 * slope(point, chord) + 2 * slope(other, chord)) / norm(chords[chord]!) / (1 + slope(point, chord) ** 2) ** 1.5;
  const kink = (at: number): number => bend(at, at - 1, at - 1) + bend(at, at, at + 1);
  const settle = (end: SplineEnd, point: number, chord: number, inward: 1 | -1): void => {
    const [here, next, beyond] = [0, 1, 2].map((step) => points[point + inward * step]!) as [Vector, Vector, Vector];
    // A tangent makes the same angle with a chord as the chord subtends on the circle.
    const [p, q] = [minus(here, beyond), minus(next, beyond)];
    const lean = end === "parabolic" ? angles[point + inward]! - headings[chord]! : Math.atan2(turn(p, q), dot(p, q));
    angles[point] = typeof end === "number" ? end : headings[chord]! - signedTurn(lean);
  };

  for (let sweep = 0, change = Infinity; !(change < 1e-13); sweep++) {
    if (sweep === MAX_SWEEPS) return undefined;
    settle(first, 0, 0, 1);
    settle(last, count, count - 1, -1);
    change = 0;
    for (let at = 1; at < count; at++) {
      const [angle, now] = [angles[at]!, kink(at)];
      angles[at] = angle + 1e-6;
      const step = (now * 1e-6) / (kink(at) - now);
      angles[at] = angle - Math.max(-0.2, Math.min(0.2, step));
      change = Math.max(change, Math.abs(step));
    }
  }
  const runsForward = (point: number, chord: number): boolean => Math.cos(angles[point]! - headings[chord]!) > 0.01;
  if (!chords.every((_, at) => runsForward(at, at) && runsForward(at + 1, at))) return undefined;
  const handle = (point: number, chord: number, way: number): Vector =>
    moved(points[point]!, moved(flat(chords[chord]!), leftOf(chords[chord]!), slope(point, chord)), way / 3);
  return [points[0]!, ...chords.flatMap((_, at) => [handle(at, at, 1), handle(at + 1, at, -1), points[at + 1]!])];
}

/** A hyperbola is drawn from -45 to 45 degrees of the angle whose secant and tangent give its points. */
export const HYPERBOLA_REACH = Math.asinh(1);

/**
 * The curve a x² + b xy + c y² + d x + e y + f = 0 at z = 0, or nothing if that is empty, a point or lines.
 * An equation has no ends, so a hyperbola gives one branch, and a parabola the part up to its focus.
 */
export function conicOf([a, b, c, d, e, f]: readonly [number, number, number, number, number, number]):
  Conic | undefined {
  const angle = b === 0 ? 0 : Math.atan2(b, a - c) / 2;
  const axis: Vector = [Math.cos(angle), Math.sin(angle), 0];
  // Along each principal axis the equation is square t² + linear t.
  const terms = [axis, leftOf(axis)].map((along) => {
    const [x, y] = along;
    return { along, square: a * x * x + b * x * y + c * y * y, linear: d * x + e * y };
  });
  const [weak, strong] = terms.toSorted((p, q) => Math.abs(p.square) - Math.abs(q.square)) as [Term, Term];
  if (strong.square === 0) return undefined;
  const middle = ({ square, linear }: Term): number => -linear / (2 * square);
  const least = (term: Term): number => (middle(term) * term.linear) / 2;

  if (Math.abs(weak.square) <= 1e-12 * Math.abs(strong.square)) {
    if (Math.abs(weak.linear) <= 1e-12 * Math.abs(strong.square)) return undefined;
    const center = moved(times(strong.along, middle(strong)), weak.along, -(f + least(strong)) / weak.linear);
    const opening = -strong.square / weak.linear;
    const reach = 1 / Math.abs(2 * opening);
    return {
      type: "parabola",
      center,
      major: times(weak.along, opening),
      minor: strong.along,
      from: -reach,
      to: reach,
    };
  }
  const center = moved(times(weak.along, middle(weak)), strong.along, middle(strong));
  const level = -(f + least(weak) + least(strong));
  const [major, minor] = level / weak.square > 0 ? [weak, strong] : [strong, weak];
  if (!(level / major.square > NOTHING ** 2)) return undefined;
  const semiAxis = ({ along, square }: Term): Vector => times(along, Math.sqrt(Math.abs(level / square)));
  const axes = { center, major: semiAxis(major), minor: semiAxis(minor) };
  if (level / minor.square < 0) return { type: "hyperbola", ...axes, from: -HYPERBOLA_REACH, to: HYPERBOLA_REACH };
  return { type: "ellipse", ...axes, from: 0, to: FULL_TURN };
}

interface Term {
  readonly along: Vector;
  readonly square: number;
  readonly linear: number;
}
