import { cross, dot, minus, moved, norm, NOTHING, plus, times, unit, type Vector } from "../../geometry/vector.ts";
import { position, type Position, shown, Tools } from "../bench.ts";
import { fault, undecided } from "../halt.ts";
import type { Ref } from "../items.ts";
import { direction, headingOf } from "../shapes.ts";
import { planeOf } from "./points.ts";
import { fromAbove, spanOf } from "./sides.ts";

/** A vector is drawn as an arrow. One that is worked out from others starts where the first of them does. */
export class Vectors extends Tools {
  between(start: Position, end: Position): Ref {
    const from = this.bench.position(start);
    return this.add(from, minus(this.bench.position(end), from));
  }

  scaled(vector: Ref, factor: number): Ref {
    return this.derived(vector, vector, (span) => times(span, factor));
  }

  unit(vector: Ref): Ref {
    return this.derived(vector, vector, unit);
  }

  cross(first: Ref, second: Ref): Ref {
    return this.derived(first, second, cross);
  }

  sum(first: Ref, second: Ref): Ref {
    return this.derived(first, second, plus);
  }

  difference(first: Ref, second: Ref): Ref {
    return this.derived(first, second, minus);
  }

  polar(start: Position, angle: number, length: number): Ref {
    return this.add(this.bench.position(start), times(direction(angle), length));
  }

  /** At an angle to a line or a vector, as seen from above. */
  atAngle(start: Position, guide: Ref, angle: number, length: number): Ref {
    const { along } = fromAbove({ ...this.bench.shape(guide, "line", "vector"), type: "line" });
    return this.polar(start, headingOf(along) + angle, length);
  }

  /** The unit normal of a plane, at a point. */
  normal(plane: Ref, start: Position): Ref {
    return this.add(this.bench.position(start), planeOf(this.bench.shape(plane)).normal);
  }

  /** A unit vector along the line in which two planes meet, from its point nearest the origin. */
  wherePlanesMeet(first: Ref, second: Ref): Ref {
    const [a, b] = [this.bench.shape(first, "plane"), this.bench.shape(second, "plane")];
    const along = cross(a.normal, b.normal);
    if (norm(along) <= NOTHING) fault("parallelPlanes", `both planes have the normal ${shown(a.normal)}`);
    const start = moved(times(cross(b.normal, along), a.offset), cross(along, a.normal), b.offset);
    return this.add(times(start, 1 / dot(along, along)), unit(along));
  }

  private derived(first: Ref, second: Ref, combine: (a: Vector, b: Vector) => Vector): Ref {
    const [a, b] = [this.bench.shape(first, "vector"), this.bench.shape(second, "vector")];
    return this.add(a.start, combine(spanOf(a), spanOf(b)));
  }

  private add(start: Vector, span: Vector): Ref {
    if (norm(position(span)) <= NOTHING) undecided("zeroVector", `the vector at ${shown(start)} has no length`);
    return this.bench.add({ type: "vector", start: position(start), end: position(plus(start, span)) });
  }
}
