import type { Curve } from "../../geometry/curves.ts";
import { commonTangents, touchesAlong, touchesFrom } from "../../geometry/tangents.ts";
import { type Free, leftward, liftedOnto, round, type Round, trackOf } from "../../geometry/tracks.ts";
import { atDepth, dot, flat, leftOf, moved, norm, NOTHING, plus, times, type Vector } from "../../geometry/vector.ts";
import { described, type Position, shown, Tools } from "../bench.ts";
import { fault, undecided } from "../halt.ts";
import type { Ref } from "../items.ts";
import { direction, headingOf } from "../shapes.ts";
import { clearly, endOn, fromAbove, onSide, pointing, type Side, SIDES, spanOf } from "./sides.ts";

/** How far a horizontal, a vertical or an axis reaches to either side of its point. */
export const REACH = 100;

function bent(curve: Curve): Round | Free {
  const track = trackOf(curve);
  return track.kind === "straight"
    ? fault("wrongType", `${described(curve)} is straight, so it has no tangents`)
    : track;
}

export class Lines extends Tools {
  between(start: Position, end: Position): Ref {
    return this.bench.line(this.bench.position(start), this.bench.position(end));
  }

  /** From an end of one curve to an end of another. */
  joining(first: Ref, firstEnd: Side, second: Ref, secondEnd: Side): Ref {
    return this.bench.line(endOn(this.bench.curve(first), firstEnd), endOn(this.bench.curve(second), secondEnd));
  }

  /** It reaches 100 units to either side of the point. */
  square(through: Position, way: "horizontal" | "vertical"): Ref {
    return this.centred(this.bench.position(through), direction(way === "horizontal" ? 0 : 90), 2 * REACH);
  }

  /** From a point, at an angle to the way in which a line runs. */
  atAngle(from: Position, angle: number, line: Ref, length: number): Ref {
    const [start, { along }] = [this.bench.position(from), fromAbove(this.bench.shape(line, "line"))];
    return this.bench.line(start, moved(start, direction(headingOf(along) + angle), length));
  }

  /** From a point, as long as the line and the same way. */
  parallel(from: Position, line: Ref): Ref {
    const start = this.bench.position(from);
    return this.bench.line(start, plus(start, spanOf(this.bench.shape(line, "line"))));
  }

  /** From a point towards the line, or to the line's left from a point on it, and as long as the line looks. */
  perpendicular(from: Position, line: Ref): Ref {
    const [start, guide] = [this.bench.position(from), this.bench.shape(line, "line")];
    const way = leftward(fromAbove(guide), start) > NOTHING ? -1 : 1;
    return this.bench.line(start, moved(start, leftOf(spanOf(guide)), way));
  }

  /** A copy of a line, to one side of it. */
  offset(line: Ref, side: Side, gap: number): Ref {
    const guide = this.bench.shape(line, "line");
    const away = pointing(leftOf(fromAbove(guide).along), side, `the sides of ${described(guide)}`);
    return this.bench.line(moved(guide.start, away, gap), moved(guide.end, away, gap));
  }

  /** From a point to where it touches the curve. */
  tangentFrom(point: Position, curve: Ref, side: Side): Ref {
    const [start, touched] = [this.bench.position(point), this.bench.curve(curve)];
    const touches = touchesFrom(round(start, 0), bent(touched));
    if (touches.length === 0) fault("noSolution", `no tangent runs from ${shown(start)} to ${described(touched)}`);
    const { at } = onSide(touches, side, ({ outward }) => outward, `the tangents from ${shown(start)}`);
    return this.bench.line(start, atDepth(at, start[2]));
  }

  /** From where it touches one curve to where it touches the other, each on the side that is named. */
  tangent(first: Ref, firstSide: Side, second: Ref, secondSide: Side): Ref {
    const [a, b] = [this.bench.curve(first), this.bench.curve(second)];
    const [one, other] = [SIDES[firstSide], SIDES[secondSide]];
    // Like sides ask for a tangent that passes outside both, and opposite ones for one that crosses between them.
    const pairs = commonTangents(bent(a), bent(b)).filter(([p, q]) => dot(p.outward, q.outward) * dot(one, other) >= 0);
    if (pairs.length === 0) fault("noSolution", `${described(a)} and ${described(b)} have no such tangent`);
    const [from, to] =
      clearly(pairs, ([p, q]) => dot(p.outward, one) + dot(q.outward, other)) ??
      undecided("noSolution", `the sides do not choose between the tangents of ${described(a)} and ${described(b)}`);
    const start = liftedOnto(a, from.at);
    return this.bench.line(start, atDepth(to.at, start[2]));
  }

  /** As long as the line looks, and with its middle where it touches the curve. */
  tangentAlong(curve: Ref, side: Side, line: Ref, way: "parallel" | "perpendicular"): Ref {
    const [touched, guide] = [this.bench.curve(curve), this.bench.shape(line, "line")];
    const along = way === "parallel" ? fromAbove(guide).along : leftOf(fromAbove(guide).along);
    const touches = touchesAlong(bent(touched), along);
    if (touches.length === 0) fault("noSolution", `${described(touched)} has no tangent ${way} to ${described(guide)}`);
    const { at } = onSide(touches, side, ({ outward }) => outward, `the tangents ${way} to ${described(guide)}`);
    return this.centred(liftedOnto(touched, at), along, norm(flat(spanOf(guide))));
  }

  private centred(middle: Vector, along: Vector, length: number): Ref {
    const half = times(along, length / 2);
    return this.bench.line(moved(middle, half, -1), plus(middle, half));
  }
}

/** Numbers as positions of three each, in rows of so many positions. */
export const inRows = (numbers: readonly number[], each: number): Vector[][] =>
  Array.from({ length: numbers.length / (3 * each) }, (_, row) =>
    Array.from(
      { length: each },
      (_, at) => numbers.slice(3 * (row * each + at), 3 * (row * each + at + 1)) as unknown as Vector,
    ),
  );
