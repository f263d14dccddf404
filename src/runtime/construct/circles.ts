import { movedCurve } from "../../geometry/curves.ts";
import { arcThrough } from "../../geometry/fitting.ts";
import { frameAlong } from "../../geometry/frame.ts";
import { inscribed } from "../../geometry/tangents.ts";
import { crossings, leftward, type Straight } from "../../geometry/tracks.ts";
import {
  atDepth,
  between,
  distance,
  flat,
  leftOf,
  minus,
  NOTHING,
  ORIGIN,
  plus,
  times,
  UP,
} from "../../geometry/vector.ts";
import type { Vector } from "../../geometry/vector.ts";
import { described, levelArc, type Position, shown, type Sweep, Tools } from "../bench.ts";
import { fault, undecided } from "../halt.ts";
import type { Ref } from "../items.ts";
import { fromAbove } from "./sides.ts";

export class Circles extends Tools {
  around(center: Position, radius: number, sweep?: Sweep): Ref {
    return this.bench.arc(this.bench.position(center), radius, sweep);
  }

  /** Through a point, as seen from above. */
  reaching(center: Position, rim: Position, sweep?: Sweep): Ref {
    const at = this.bench.position(center);
    return this.bench.arc(at, distance(flat(at), flat(this.bench.position(rim))), sweep);
  }

  touchingLine(center: Position, line: Ref, sweep?: Sweep): Ref {
    const at = this.bench.position(center);
    return this.bench.arc(at, Math.abs(leftward(fromAbove(this.bench.shape(line, "line")), at)), sweep);
  }

  touchingCircle(center: Position, circle: Ref, size: "small" | "large", sweep?: Sweep): Ref {
    const [at, other] = [this.bench.position(center), this.bench.circle(circle)];
    const apart = distance(flat(at), flat(other.center));
    if (apart <= NOTHING) undecided("noSolution", `${shown(at)} is the centre of ${described(other)}`);
    return this.bench.arc(at, size === "large" ? apart + other.radius : Math.abs(apart - other.radius), sweep);
  }

  /** The arc from the first point through the second to the third. */
  through(start: Position, middle: Position, end: Position): Ref {
    const points = [start, middle, end].map((each) => this.bench.position(each)) as [Vector, Vector, Vector];
    return this.bench.add(
      arcThrough(...points) ?? fault("noSolution", `${points.map(shown).join(", ")} lie on one line`),
    );
  }

  /** A new circle or arc with the centre and radius of another. */
  like(circle: Ref, sweep?: Sweep): Ref {
    const { center, radius } = this.bench.circle(circle);
    return this.bench.arc(center, radius, sweep);
  }

  /** Inside the triangle that three lines make. Of two circles between parallels, the one nearer the lines' middles. */
  inscribed(first: Ref, second: Ref, third: Ref, sweep?: Sweep): Ref {
    const lines = [first, second, third].map((each) => this.bench.shape(each, "line"));
    const tracks = lines.map(fromAbove) as [Straight, Straight, Straight];
    const corners = tracks.flatMap((track, at) => crossings(track, tracks[(at + 1) % 3]!));
    const marks = corners.length === 3 ? corners : lines.map(({ start, end }) => between(start, end));
    const inside = times(marks.reduce(plus), 1 / 3);
    const sides = tracks.map((track) => ({
      through: track.through,
      normal: times(leftOf(track.along), leftward(track, inside) < 0 ? -1 : 1),
    }));
    const circle = corners.length > 0 ? inscribed(sides) : undefined;
    if (!circle) fault("parallelLines", `${lines.map(described).join(", ")} enclose no circle`);
    return this.bench.arc(atDepth(circle.center, lines[0]!.start[2]), circle.radius, sweep);
  }

  /** Seen edge on in the work view. Its angles start at the point on its rim, and rise towards the viewer. */
  upright(center: Position, rim: Position, sweep: Sweep = {}): Ref {
    const [at, start] = [this.bench.position(center), this.bench.position(rim)];
    const frame =
      frameAlong(at, minus(start, at), UP) ?? fault("noPlane", `${shown(at)} and ${shown(start)} look like one point`);
    return this.bench.add(movedCurve(levelArc(ORIGIN, distance(at, start), sweep), frame));
  }
}
