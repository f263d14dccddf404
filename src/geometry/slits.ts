// Narrow openings, and the single cuts that can stand for them.
import type { Chain } from "./chains.ts";
import { type Curve, facingUp } from "./curves.ts";
import { headingAt, isSameWay, radiusOf, type Side, sidesOf, turnsBy } from "./sides.ts";
import { best, between, distance, dot, leftOf, minus, moved, NOTHING, times, type Vector } from "./vector.ts";

export interface Slit<T extends Curve> {
  readonly width: number;
  readonly curves: readonly T[];
  /** What is cut in their place. */
  readonly cuts: readonly Curve[];
}

const line = (start: Vector, end: Vector): Curve[] =>
  distance(start, end) > NOTHING ? [{ type: "line", start, end }] : [];

const chordOf = ({ start, end }: Side): number => distance(start, end);

/** Whether two sides run against each other, with the second so far to the left of the first. */
function face(a: Side, b: Side, left: number, gap: number): boolean {
  if (a.kind !== b.kind || a.kind === "free") return false;
  if (a.kind === "round")
    return (
      distance(a.center, b.center) <= gap && Math.abs((radiusOf(a) - radiusOf(b)) * Math.sign(a.sweep) - left) <= gap
    );
  const along = headingAt(a, "start");
  const isApart = (at: Vector): boolean => Math.abs(dot(minus(at, a.start), leftOf(along)) - left) <= gap;
  return isSameWay(along, times(headingAt(b, "start"), -1)) && isApart(b.start) && isApart(b.end);
}

/** How far past its chord an end reaches. */
const bulgeOf = (end: Side): number => (end.kind === "round" ? chordOf(end) / 2 : 0);

/** The hole as a band of one width that has this side as an end. */
function bandFrom<T extends Curve>(sides: readonly Side<T>[], first: number, gap: number): Slit<T> | undefined {
  const side = (step: number): Side => sides.at((first + step) % sides.length)!;
  const half = sides.length / 2;
  const width = chordOf(side(0));
  const isEnd = (end: Side): boolean =>
    (end.kind === "straight" || turnsBy(end, Math.PI)) && Math.abs(chordOf(end) - width) <= gap;
  if (!isEnd(side(0)) || !isEnd(side(half))) return undefined;
  const cuts: Curve[] = [];
  for (let step = 1; step < half; step++) {
    const [a, b] = [side(step), side(-step)];
    if (!face(a, b, width, gap)) return undefined;
    const [start, end] = [between(a.start, b.end), between(a.end, b.start)];
    const from = moved(start, headingAt(a, "start"), step === 1 ? -bulgeOf(side(0)) : 0);
    const to = moved(end, headingAt(a, "end"), step === half - 1 ? bulgeOf(side(half)) : 0);
    if (a.kind === "straight") cuts.push(...line(from, to));
    else {
      const [radius, normal] = [distance(a.center, start), [0, 0, Math.sign(a.sweep)] as const];
      cuts.push(
        ...line(from, start),
        facingUp({ type: "arc", center: a.center, radius, start, end, normal }),
        ...line(end, to),
      );
    }
  }
  return { width, curves: sides.flatMap(({ curves }) => curves), cuts };
}

/** A hole of one width all along, with square or half-round ends. Its centre line runs from tip to tip. */
export function slitOfHole<T extends Curve>(hole: Chain<T>, gap: number): Slit<T> | undefined {
  const sides = sidesOf(hole, gap);
  if (sides.length < 4 || sides.length % 2 === 1) return undefined;
  const bands = sides.slice(0, sides.length / 2).flatMap((_, first) => bandFrom(sides, first, gap) ?? []);
  return best(bands, ({ width }) => -width);
}

/** Straight notches in an outline that are deeper than wide. Each is closed at its mouth, and cut along its middle. */
export function slitsInOutline<T extends Curve>(outline: Chain<T>, gap: number): Slit<T>[] {
  const sides = sidesOf(outline, gap);
  return sides.flatMap((bottom, at) => {
    const [into, out] = [sides.at(at - 1)!, sides[(at + 1) % sides.length]!];
    const width = chordOf(bottom);
    // The outline has the material on its left, so a notch turns right.
    const isNotch =
      into.kind === "straight" &&
      (bottom.kind === "straight" || turnsBy(bottom, -Math.PI)) &&
      face(into, out, -width, gap);
    if (!isNotch || Math.min(chordOf(into), chordOf(out)) + bulgeOf(bottom) <= width) return [];
    const inwards = headingAt(into, "start");
    const foot = between(bottom.start, bottom.end);
    const [entry, exit] = [into, out].map((side) => moved(foot, inwards, -chordOf(side))) as [Vector, Vector];
    const tip = moved(foot, inwards, bulgeOf(bottom));
    // Where one wall goes on far past the other, a line straight across would take a long sliver off or add one.
    const cuts =
      distance(entry, exit) <= 2 * width
        ? [...line(into.start, out.end), ...line(between(into.start, out.end), tip)]
        : [
            ...line(into.start, entry),
            ...line(entry, exit),
            ...line(exit, out.end),
            ...line(chordOf(into) < chordOf(out) ? entry : exit, tip),
          ];
    return [{ width, curves: [into, bottom, out].flatMap(({ curves }) => curves), cuts }];
  });
}
