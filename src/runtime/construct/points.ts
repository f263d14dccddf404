import { courseOf, type Curve, CURVE_TYPES } from "../../geometry/curves.ts";
import { crossings, liftedOnto, parameterAt, spans, trackOf } from "../../geometry/tracks.ts";
import { best, distance, dot, flat, minus, moved, NOTHING, plus, times, unit, UP } from "../../geometry/vector.ts";
import type { Point, Vector } from "../../geometry/vector.ts";
import { described, type Position, Tools } from "../bench.ts";
import { fault, Halt, undecided } from "../halt.ts";
import type { Ref } from "../items.ts";
import { cosd, sind } from "../math.ts";
import { direction, isKept } from "../shapes.ts";
import type { Plane, Shape } from "../drawing.ts";
import { endOn, onSide, pointing, type Side, spanOf } from "./sides.ts";

/** Where two curves or their extensions cross, as seen from above, at the depth of the first. */
export function crossingsOf(a: Curve, b: Curve): Vector[] {
  const found = crossings(trackOf(a), trackOf(b)).map((at) => liftedOnto(a, at));
  if (found.length > 0) return found;
  const areLines = a.type === "line" && b.type === "line";
  return fault(areLines ? "parallelLines" : "noIntersection", `${described(a)} and ${described(b)} do not cross`);
}

export const nearest = (points: readonly Vector[], to: Vector): Vector =>
  best(points, (at) => -distance(flat(at), flat(to)))!;

export class Points extends Tools {
  polar(from: Position, radius: number, angle: number): Ref {
    return this.bench.point(moved(this.bench.position(from), direction(angle), radius));
  }

  offset(from: Position, [x, y, z = 0]: Point): Ref {
    return this.bench.point(plus(this.bench.position(from), [x, y, z]));
  }

  /** `length` away from a point, parallel to a line. */
  along(from: Position, side: Side, length: number, line: Ref): Ref {
    const guide = this.bench.shape(line, "line");
    const way = pointing(unit(spanOf(guide)), side, `the two ways along ${described(guide)}`);
    return this.bench.point(moved(this.bench.position(from), way, length));
  }

  /** A surveyor's bearing: so many degrees from north or south, towards east or west. */
  bearing(from: Position, pole: "north" | "south", towards: "east" | "west", angle: number, length: number): Ref {
    const way: Vector = [sind(angle) * (towards === "east" ? 1 : -1), cosd(angle) * (pole === "north" ? 1 : -1), 0];
    return this.bench.point(moved(this.bench.position(from), way, length));
  }

  /** From the origin, with the angles from the z axis and from the x axis. */
  spherical(radius: number, fromZ: number, fromX: number): Ref {
    return this.bench.point(times(moved(times(direction(fromX), sind(fromZ)), UP, cosd(fromZ)), radius));
  }

  centerOf(circle: Ref): Ref {
    return this.bench.point(this.bench.shape(circle, "circle", "arc", "ellipse").center);
  }

  onCircle(circle: Ref, angle: number): Ref {
    const { center, radius } = this.bench.circle(circle);
    return this.bench.point(moved(center, direction(angle), radius));
  }

  endOf(curve: Ref, side: Side): Ref {
    return this.bench.point(endOn(this.bench.curve(curve), side));
  }

  /** Lines count as endless and arcs as whole. Of several crossings, `which` names a side or lies near one. */
  crossing(first: Ref, second: Ref, which?: Side | Point): Ref {
    const [a, b] = [this.bench.curve(first), this.bench.curve(second)];
    const all = crossingsOf(a, b);
    const among = `the crossings of ${described(a)} and ${described(b)}`;
    if (typeof which === "string") return this.bench.point(onSide(all, which, (at) => at, among));
    if (which) return this.bench.point(nearest(all, this.bench.position(which)));
    const [only, other] = all.length === 1 ? all : all.filter((at) => spans(a, at) && spans(b, at));
    return this.bench.point(only && !other ? only : undecided("noSolution", `nothing chooses between ${among}`));
  }

  /** Where one coordinate of the line has a value. */
  onLine(line: Ref, axis: "x" | "y" | "z", value: number): Ref {
    const [guide, index] = [this.bench.shape(line, "line"), "xyz".indexOf(axis)];
    const rise = spanOf(guide)[index]!;
    if (Math.abs(rise) <= NOTHING) fault("parallelToAxis", `${axis} does not change along ${described(guide)}`);
    return this.bench.point(moved(guide.start, spanOf(guide), (value - guide.start[index]!) / rise));
  }

  /** The foot of the perpendicular from a point to a curve or its extension. */
  footOn(point: Position, curve: Ref): Ref {
    const [at, onto] = [this.bench.position(point), this.bench.curve(curve)];
    if ("center" in onto && distance(flat(at), flat(onto.center)) <= NOTHING && "radius" in onto)
      undecided("noSolution", `all of ${described(onto)} is equally near to its centre`);
    if (onto.type !== "line") return this.bench.point(courseOf(onto).at(parameterAt(onto, at)));
    const along = unit(spanOf(onto));
    return this.bench.point(moved(onto.start, along, dot(minus(at, onto.start), along)));
  }

  /** A line runs from 0 to 1, a circle in radians, and a spline by 1 from point to point. */
  atParameter(curve: Ref, parameter: number): Ref {
    const { view } = this.bench.handle(curve);
    const course = courseOf(this.bench.shapeIn(view, curve, ...CURVE_TYPES));
    if (parameter < course.from - NOTHING || parameter > course.to + NOTHING)
      fault("outOfRange", `the parameter ${parameter} is outside ${course.from} to ${course.to}`);
    const made = this.bench.point(course.at(parameter));
    this.bench.reshape(made, { type: "point", at: course.at(parameter) }, view);
    return made;
  }

  /** Where a line from the point meets a plane: the perpendicular, or the line parallel to a vector. */
  onPlane(point: Position, plane: Ref, options: { along?: Ref } = {}): Ref {
    const [at, { normal, offset }] = [this.bench.position(point), planeOf(this.bench.shape(plane))];
    const way = "along" in options ? unit(spanOf(this.bench.shape(options.along, "vector"))) : normal;
    if (Math.abs(dot(way, normal)) <= NOTHING) fault("noIntersection", "the vector is parallel to the plane");
    return this.bench.point(moved(at, way, (offset - dot(at, normal)) / dot(way, normal)));
  }
}

/** For a statement that takes any surface. */
export function planeOf(shape: Shape): Plane {
  if (isKept(shape))
    throw new Halt("unsupported", `this needs a ${shape.type} to be evaluated, which is kept only by its definition`);
  return shape.type === "plane" ? shape : fault("wrongType", `${described(shape)} is given where a surface is needed`);
}
