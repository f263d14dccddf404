// Finds a figure again among other curves, shifted and turned but not mirrored.
import { type Curve, endsOf } from "./curves.ts";
import { composed, type Frame, placed, rotation, scaling, shift } from "./frame.ts";
import { curveLength, pointAt } from "./measure.ts";
import { PointIndex } from "./point-index.ts";
import { best, distance, dot, flat, minus, moved, NOTHING, times, turn, unit, UP, type Vector } from "./vector.ts";

export interface Copy<T extends Curve> {
  /** It takes the figure to the copy. */
  readonly motion: Frame;
  /** One for each of the figure's curves, in their order. */
  readonly curves: readonly T[];
}

interface Measured<T extends Curve> {
  readonly curve: T;
  readonly length: number;
  /** A circle's centre, and else the point half-way along. */
  readonly middle: Vector;
}

const measured = <T extends Curve>(curve: T): Measured<T> => ({
  curve,
  length: curveLength(curve),
  middle: flat(curve.type === "circle" ? curve.center : pointAt(curve, 0.5)),
});

type Span = readonly [from: Vector, to: Vector];

function motionBetween([p, q]: Span, [r, s]: Span, scale: number): Frame {
  const [before, after] = [unit(flat(minus(q, p))), unit(flat(minus(s, r)))];
  const turned = rotation(UP, dot(before, after), turn(before, after));
  return [shift(flat(r)), turned, scaling(scale), shift(times(flat(p), -1))].reduce(composed);
}

/** The motions that take the figure's key curve to a candidate. */
function motionsTo(candidate: Measured<Curve>, key: Measured<Curve>, scale: number): Frame[] {
  if (key.curve.type === "circle") {
    const along = (from: Vector): Span => [from, moved(from, [1, 0, 0], 1)];
    return [motionBetween(along(key.middle), along(candidate.middle), scale)];
  }
  const from: Span = [endsOf(key.curve)[0], key.middle];
  return endsOf(candidate.curve).map((end) => motionBetween(from, [end, candidate.middle], scale));
}

export interface Likeness<T extends Curve> {
  /** How far apart two positions may be. */
  readonly gap: number;
  readonly anySize?: boolean;
  /** Whether curves that have the figure's shape count as a copy. */
  accepts?(curves: readonly T[]): boolean;
}

/** No curve is in two copies. A copy must be divided into curves as the figure is. */
export function copiesOf<T extends Curve>(
  figure: readonly Curve[],
  among: readonly T[],
  likeness: Likeness<T>,
): Copy<T>[] {
  const { gap, anySize = false } = likeness;
  const [wanted, offered] = [figure.map(measured), among.map(measured)];
  const key = best(wanted, ({ curve, length }) => (curve.type === "circle" ? -1 / length : length));
  if (!key) return [];
  const index = new PointIndex<Measured<T>>(gap);
  for (const each of offered) index.add(each.middle, each);
  const taken = new Set<T>();
  const hasSize = (own: Measured<Curve>, other: Measured<T>, scale: number): boolean =>
    own.curve.type === other.curve.type && Math.abs(own.length * scale - other.length) <= 2 * gap;

  const copyAt = (motion: Frame, scale: number): T[] | undefined => {
    const found = new Set<T>();
    for (const own of wanted) {
      const hasEnds = ({ curve }: Measured<T>): boolean =>
        curve.type === "circle" ||
        endsOf(own.curve).every((end) =>
          endsOf(curve).some((at) => distance(flat(placed(motion, end)), flat(at)) <= gap),
        );
      const match = index
        .near(placed(motion, own.middle))
        .find((each) => !taken.has(each.curve) && !found.has(each.curve) && hasSize(own, each, scale) && hasEnds(each));
      if (!match) return undefined;
      found.add(match.curve);
    }
    return likeness.accepts?.([...found]) === false ? undefined : [...found];
  };

  // A circle shows no direction, so in a figure of circles the one farthest from the key gives it.
  const far = best(wanted, ({ middle }) => distance(middle, key.middle))!;
  const reach = key.curve.type === "circle" ? distance(far.middle, key.middle) : 0;
  const motionsByPair = (candidate: Measured<T>, scale: number): Frame[] =>
    offered
      .filter((other) => hasSize(far, other, scale))
      .filter(({ middle }) => Math.abs(distance(middle, candidate.middle) - reach * scale) <= gap)
      .map(({ middle }) => motionBetween([key.middle, far.middle], [candidate.middle, middle], scale));

  const copies: Copy<T>[] = [];
  for (const candidate of offered) {
    const scale = anySize ? candidate.length / key.length : 1;
    if (taken.has(candidate.curve) || !(scale > NOTHING) || !hasSize(key, candidate, scale)) continue;
    for (const motion of reach > gap ? motionsByPair(candidate, scale) : motionsTo(candidate, key, scale)) {
      const curves = copyAt(motion, scale);
      if (!curves) continue;
      for (const curve of curves) taken.add(curve);
      copies.push({ motion, curves });
      break;
    }
  }
  return copies;
}

/** The motion that takes the whole of one figure to the whole of another, if there is one. */
export const motionOnto = <T extends Curve>(
  figure: readonly Curve[],
  other: readonly T[],
  likeness: Likeness<T>,
): Frame | undefined => (figure.length === other.length ? copiesOf(figure, other, likeness)[0]?.motion : undefined);
