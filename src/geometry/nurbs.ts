// B-splines, as drawing files hold them, made into the cubic pieces that Macroport works with.
import type { Spline } from "./curves.ts";
import { between, distance, moved, ORIGIN, times, type Vector } from "./vector.ts";

export interface Nurbs {
  readonly degree: number;
  /** In rising order, and `degree + 1` more than there are controls. */
  readonly knots: readonly number[];
  readonly controls: readonly Vector[];
  /** One for each control, all above 0. */
  readonly weights: readonly number[];
}

/** A curve that no cubic can follow exactly is followed to within this share of a piece's size. */
const CLOSENESS = 1e-7;
const MAX_HALVINGS = 8;

/** De Boor's algorithm, for a parameter within the span that starts at this knot. */
function pointOn({ degree, knots, controls, weights }: Nurbs, span: number, t: number): Vector {
  const first = span - degree;
  const shares = weights.slice(first, span + 1);
  const points = shares.map((weight, at) => times(controls[first + at]!, weight));
  for (let round = 1; round <= degree; round++) {
    for (let at = degree; at >= round; at--) {
      const [low, high] = [knots[first + at]!, knots[span + 1 + at - round]!];
      const share = (t - low) / (high - low);
      points[at] = between(points[at - 1]!, points[at]!, share);
      shares[at] = shares[at - 1]! + (shares[at]! - shares[at - 1]!) * share;
    }
  }
  return times(points[degree]!, 1 / shares[degree]!);
}

const mixed = (points: readonly Vector[], weights: readonly number[], total: number): Vector =>
  points.reduce((sum, point, at) => moved(sum, point, weights[at]! / total), ORIGIN);

/** The controls, after the first, of cubics that pass through the curve at every third of their range. */
function follow(curve: (t: number) => Vector, from: number, to: number, halvings: number): Vector[] {
  const at = (share: number): Vector => curve(from + (to - from) * share);
  const thirds = [0, 1 / 3, 2 / 3, 1].map(at);
  const controls = [thirds[0]!, mixed(thirds, [-5, 18, -9, 2], 6), mixed(thirds, [2, -9, 18, -5], 6), thirds[3]!];
  const error = Math.max(
    distance(mixed(controls, [125, 75, 15, 1], 216), at(1 / 6)),
    distance(mixed(controls, [1, 3, 3, 1], 8), at(1 / 2)),
    distance(mixed(controls, [1, 15, 75, 125], 216), at(5 / 6)),
  );
  const size = distance(thirds[0]!, thirds[1]!) * 3 * 2 ** halvings;
  if (error <= CLOSENESS * Math.max(size, 1) || halvings === MAX_HALVINGS) return controls.slice(1);
  const middle = (from + to) / 2;
  return [...follow(curve, from, middle, halvings + 1), ...follow(curve, middle, to, halvings + 1)];
}

/** Exact up to degree 3 with equal weights. Nothing, if the knots leave the curve no range. */
export function asSpline(nurbs: Nurbs): Spline | undefined {
  const { degree, knots } = nurbs;
  const controls: Vector[] = [];
  for (let span = degree; span < nurbs.controls.length; span++) {
    const [from, to] = [knots[span]!, knots[span + 1]!];
    if (to === from) continue;
    if (controls.length === 0) controls.push(pointOn(nurbs, span, from));
    controls.push(...follow((t) => pointOn(nurbs, span, t), from, to, 0));
  }
  return controls.length > 0 ? { type: "spline", controls } : undefined;
}
