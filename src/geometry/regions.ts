// Areas that curves enclose, as seen from above.
import { courseOf, type Curve, endsOf, isClosed, pointsAlong, portion } from "./curves.ts";
import { crossings, nearestWithin, parameterAt, spans, trackOf } from "./tracks.ts";
import { between, distance, dot, flat, leftOf, NOTHING, type Vector } from "./vector.ts";

/** Ends this close together meet. */
const GAP = 1e-5;

const meets = (a: Vector, b: Vector): boolean => distance(flat(a), flat(b)) <= GAP;

/** The curve, cut wherever one of the others crosses it or ends on it. */
export function piecesOf(curve: Curve, others: readonly Curve[]): Curve[] {
  const [course, track] = [courseOf(curve), trackOf(curve)];
  const isOn = (at: Vector): boolean => meets(course.at(nearestWithin(curve, at)), at);
  const junctions = others.flatMap((other) => [
    ...(isClosed(other) ? [] : endsOf(other).filter(isOn)),
    ...crossings(track, trackOf(other)).filter((at) => spans(curve, at) && spans(other, at)),
  ]);
  const cuts = [course.from];
  const inner = junctions.filter((at) => !endsOf(curve).some((end) => meets(at, end)));
  for (const t of inner.map((at) => parameterAt(curve, at)).sort((a, b) => a - b))
    if (!meets(course.at(t), course.at(cuts.at(-1)!))) cuts.push(t);
  return cuts.length === 1 ? [curve] : cuts.map((from, at) => portion(curve, from, cuts[at + 1] ?? course.to));
}

/** The closed outlines that the curves make, without what overhangs them. Nothing if they enclose no plain area. */
export function outlineOf(curves: readonly Curve[]): Curve[] | undefined {
  const joints = (all: readonly Curve[]): number[][] => {
    const ends = all.map(endsOf);
    const every = ends.flat();
    return ends.map((pair) => pair.map((end) => every.filter((other) => meets(end, other)).length));
  };
  const isSound = (counts: number[][]): boolean => counts.length > 0 && counts.flat().every((count) => count % 2 === 0);
  if (isSound(joints(curves))) return [...curves];
  let pieces = curves.flatMap((curve, at) => piecesOf(curve, curves.toSpliced(at, 1)));
  for (;;) {
    const counts = joints(pieces);
    const attached = pieces.filter((_, at) => !counts[at]!.includes(1));
    if (attached.length === pieces.length) return isSound(counts) ? pieces : undefined;
    pieces = attached;
  }
}

/** More lines than this would only fill the area, so they are thinned out. */
const MAX_LINES = 2000;

/** Parallel lines across the inside of an outline. One of them, extended, passes through `origin`. */
export function liningOf(
  outline: readonly Curve[],
  along: Vector,
  spacing: number,
  origin: Vector,
): [Vector, Vector][] {
  const across = leftOf(along);
  const edges = outline.map(pointsAlong).flatMap((points) => points.slice(1).map((end, at) => [points[at]!, end]));
  const levels = edges.flat().map((at) => dot(at, across));
  const [low, high] = [levels.reduce((a, b) => Math.min(a, b)), levels.reduce((a, b) => Math.max(a, b))];
  const step = spacing * Math.ceil((high - low) / spacing / MAX_LINES + NOTHING);
  // Off by a hair, so that no line runs through a corner whose edges meet only to within rounding.
  const base = dot(origin, across) + GAP;
  const lines: [Vector, Vector][] = [];
  const first = Math.ceil((low - base) / step);
  for (let count = 0; count <= (high - low) / step; count++) {
    const level = base + (first + count) * step;
    const cuts = edges.flatMap(([from, to]) => {
      const [a, b] = [dot(from!, across) - level, dot(to!, across) - level];
      return a < 0 === b < 0 ? [] : [between(from!, to!, a / (a - b))];
    });
    cuts.sort((a, b) => dot(a, along) - dot(b, along));
    for (let at = 1; at < cuts.length; at += 2) lines.push([cuts[at - 1]!, cuts[at]!]);
  }
  return lines;
}
