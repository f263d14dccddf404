// What joins two curves, and cuts them back.
import {
  courseOf,
  type Curve,
  CURVE_TYPES,
  endsOf,
  FULL_TURN,
  isClosed,
  isCurve,
  type Line,
} from "../../geometry/curves.ts";
import { portion, repeats, withinTurn } from "../../geometry/curves.ts";
import { type Blend, blends } from "../../geometry/tangents.ts";
import { leftward, liftedOnto, nearestWithin, parameterAt, round, type Track, trackOf } from "../../geometry/tracks.ts";
import { atDepth, best, between, distance, dot, flat, minus, moved, NOTHING, turn } from "../../geometry/vector.ts";
import type { Point, Vector } from "../../geometry/vector.ts";
import { described, shown, Tools } from "../bench.ts";
import type { Dot } from "../drawing.ts";
import { fault, undecided } from "../halt.ts";
import type { Ref } from "../items.ts";
import { cosd, sind } from "../math.ts";
import { headingOf } from "../shapes.ts";
import { crossingsOf, nearest } from "./points.ts";
import { clearly, endOn, fromAbove, pointing, type Side, SIDES } from "./sides.ts";

/** `true` cuts both back to the corner piece. A list names each curve to cut, and the end that goes. */
export type Trim = boolean | readonly (readonly [Ref, Side])[];

type End = "start" | "end";
type Joined = Curve | Dot;

const trackOfJoined = (shape: Joined): Track => (shape.type === "point" ? round(shape.at, 0) : trackOf(shape));

/** The curve with one end moved along it to a point. */
export function withEnd(curve: Curve, end: End, at: Vector): Curve {
  const [{ from, to }, t] = [courseOf(curve), parameterAt(curve, at)];
  const kept = end === "end" ? t - from : to - t;
  const length = repeats(curve) ? withinTurn(kept) : kept;
  if (length <= NOTHING) undecided("tooLarge", `nothing is left of ${described(curve)} when it is cut at ${shown(at)}`);
  return end === "end" ? portion(curve, from, from + length) : portion(curve, to - length, to);
}

/** A position in the corner that two sides name: halfway between those ends, or failing that between the middles. */
function hintFor(shapes: readonly Joined[], sides: readonly Side[]): { at: Vector; byEnds: boolean } {
  const ends = shapes.map((shape, index) =>
    shape.type === "point" ? shape.at : clearly(endsOf(shape), (end) => dot(end, SIDES[sides[index]!])),
  );
  const [a, b] = shapes.map(
    (shape, index) => ends[index] ?? (shape.type === "circle" ? shape.center : between(...endsOf(shape as Curve))),
  );
  const at = between(a!, b!);
  const isClear = (shape: Joined): boolean => shape.type === "line" && Math.abs(leftward(trackOf(shape), at)) > NOTHING;
  return { at, byEnds: !ends.includes(undefined) && shapes.every(isClear) };
}

export class Corners extends Tools {
  /**
   * An arc that touches two points or curves, counter-clockwise from the first. `where` is a position near its
   * centre, or a side for each: for two lines the ends that bound the corner, and else the side that the centre is on.
   */
  fillet(first: Ref, second: Ref, radius: number, where: Point | readonly [Side, Side], trim: Trim = false): Ref {
    const shapes = [first, second].map((each) => this.bench.shape(each, "point", ...CURVE_TYPES)) as [Joined, Joined];
    if (!(radius > NOTHING)) return this.bench.skip(`the fillet has the radius ${radius}`);
    const { center, touches } = this.chooseBlend(shapes, radius, where);
    if (distance(...touches) <= NOTHING) undecided("tooSmall", `the fillet at ${shown(center)} has no length`);
    const depth = (shapes[0].type === "point" ? shapes[0].at : liftedOnto(shapes[0], touches[0]))[2];
    const cornerEnd = (curve: Curve, index: number): End => {
      const slope = courseOf(curve).slope(parameterAt(curve, touches[index]!));
      return dot(flat(slope), minus(touches[1 - index]!, touches[index]!)) > 0 ? "end" : "start";
    };
    this.cut([first, second], touches, trim, cornerEnd);
    const [from, to] = touches.map((at) => headingOf(minus(at, center))) as [number, number];
    return this.bench.arc(atDepth(center, depth), radius, { from, to });
  }

  /**
   * A line across the corner that the named ends of two lines bound. It starts `length` along the first, and makes
   * `angle` with it.
   */
  chamfer(
    first: Ref,
    firstEnd: Side,
    second: Ref,
    secondEnd: Side,
    length: number,
    angle: number,
    trim: Trim = false,
  ): Ref {
    const lines = [first, second].map((each) => this.bench.shape(each, "line")) as [Line, Line];
    const [u, v] = [firstEnd, secondEnd].map((side, index) =>
      pointing(fromAbove(lines[index]!).along, side, `the ends of ${described(lines[index]!)}`),
    ) as [Vector, Vector];
    const corner = crossingsOf(...lines)[0]!;
    // The sine of the triangle's third angle, for the sine rule.
    const third = sind(angle) * dot(u, v) + cosd(angle) * Math.abs(turn(u, v));
    if (!(angle > 0 && angle < 180 && third > NOTHING))
      fault("angle", `a chamfer at ${angle} degrees to ${described(lines[0])} never meets ${described(lines[1])}`);
    if (!(length > NOTHING)) return this.bench.skip(`the chamfer has the length ${length}`);
    const ends = [moved(corner, u, length), moved(corner, v, (length * sind(angle)) / third)];
    const [start, end] = ends.map((at, index) => liftedOnto(lines[index]!, at)) as [Vector, Vector];
    this.cut([first, second], [start, end], trim, (line, index) =>
      dot(fromAbove(line as Line).along, [u, v][index]!) > 0 ? "start" : "end",
    );
    return this.bench.line(start, end);
  }

  /** Cuts off the part of a curve that lies on the side of `near`, or extends it. It ends at the nearest crossing. */
  trim(curve: Ref, boundary: Ref, near: Point): void {
    const [shape, pick] = [this.bench.curve(curve), this.bench.position(near)];
    const edge = this.bench.shape(boundary, "point", ...CURVE_TYPES);
    const at = edge.type === "point" ? edge.at : nearest(crossingsOf(shape, edge), pick);
    const [{ from, to }, t] = [courseOf(shape), parameterAt(shape, at)];
    const isInside = t > from + NOTHING && t < to - NOTHING;
    const isNearStart = repeats(shape) ? t <= from + NOTHING || from + FULL_TURN - t < t - to : t < (from + to) / 2;
    const end = (isInside ? nearestWithin(shape, pick) < t : isNearStart) ? "start" : "end";
    if (isInside || !isClosed(shape)) this.bench.reshape(curve, withEnd(shape, end, at));
  }

  private chooseBlend(shapes: readonly [Joined, Joined], radius: number, where: Point | readonly [Side, Side]): Blend {
    const tracks = shapes.map(trackOfJoined) as [Track, Track];
    const sides = typeof where[0] === "string" ? (where as readonly [Side, Side]) : undefined;
    const hint = sides ? hintFor(shapes, sides) : { at: this.bench.position(where as Point), byEnds: true };
    const all = blends(...tracks, radius);
    const isOnHand = (blend: Blend, index: 0 | 1): boolean =>
      hint.byEnds
        ? leftward(tracks[index], hint.at) * blend.hands[index] > -NOTHING
        : dot(minus(blend.center, blend.touches[index]), SIDES[sides![index]]) > -NOTHING;
    const fitting = all.filter((blend) => isOnHand(blend, 0) && isOnHand(blend, 1));
    const pair = `${described(shapes[0])} and ${described(shapes[1])}`;
    if (fitting.length === 0) fault("tooLarge", `no fillet of radius ${radius} joins ${pair} there`);
    const away = ({ center }: Blend): number => -distance(center, flat(hint.at));
    const hands = new Set(fitting.map((blend) => blend.hands.join()));
    // On one of two lines, a position leaves the corner open.
    const winner = hands.size > 1 && shapes.every(({ type }) => type === "line") ? undefined : clearly(fitting, away);
    return winner ?? undecided("noSolution", `${shown(hint.at)} does not choose between the fillets of ${pair}`);
  }

  /** A whole circle has no end to cut. Nothing is changed until every cut is known to be possible. */
  private cut(
    refs: readonly Ref[],
    points: readonly Vector[],
    trim: Trim,
    cornerEnd: (curve: Curve, index: number) => End,
  ): void {
    const wanted = trim === true ? refs.map((ref) => [ref, undefined] as const) : trim || [];
    const cuts = wanted.flatMap(([ref, side]) => {
      const [shape, index] = [this.bench.shape(ref), refs.indexOf(ref)];
      if (index < 0)
        fault("wrongType", `${described(shape)} is to be trimmed, but is not one of the two that are joined`);
      if (!isCurve(shape) || isClosed(shape)) return [];
      const named =
        side &&
        best(["start", "end"] as const, (end) => -distance(endsOf(shape)[Number(end === "end")]!, endOn(shape, side)));
      return [{ ref, shape: withEnd(shape, named ?? cornerEnd(shape, index), points[index]!) }];
    });
    for (const { ref, shape } of cuts) this.bench.reshape(ref, shape);
  }
}
