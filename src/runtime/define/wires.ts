// Lines and circles as things that run one way, and planes as things that meet.
import { courseOf, endsOf } from "../../geometry/curves.ts";
import { angleOn, withinTurn } from "../../geometry/curves.ts";
import { cross, distance, dot, minus, moved, norm, NOTHING, times, unit, type Vector } from "../../geometry/vector.ts";
import { described, shown } from "../bench.ts";
import { spanOf } from "../construct/sides.ts";
import type { Plane } from "../drawing.ts";
import { fault } from "../halt.ts";
import type { Wire } from "./board.ts";

export function lengthOf(wire: Wire): number {
  const { from, to } = courseOf(wire);
  return wire.type === "line" ? distance(wire.start, wire.end) : (to - from) * wire.radius;
}

/** The point and unit tangent so far from the start. Past either end it goes straight on. */
export function along(wire: Wire, far: number): { at: Vector; tangent: Vector } {
  const [course, length] = [courseOf(wire), lengthOf(wire)];
  const within = Math.max(0, Math.min(length, far));
  const t = course.from + ((course.to - course.from) * within) / length;
  const tangent = unit(course.slope(t));
  return { at: moved(course.at(t), tangent, far - within), tangent };
}

/** The nearest point of the endless line or the whole circle, the unit tangent there, and how far it is from the start. */
export function footOf(wire: Wire, near: Vector): { at: Vector; tangent: Vector; far: number } {
  if (wire.type === "line") {
    const tangent = unit(spanOf(wire));
    const far = dot(minus(near, wire.start), tangent);
    return { at: moved(wire.start, tangent, far), tangent, far };
  }
  const sideways = cross(wire.normal, minus(near, wire.center));
  if (norm(sideways) <= NOTHING) fault("noSolution", `${shown(near)} lies on the axis of ${described(wire)}`);
  const tangent = unit(sideways);
  const at = moved(wire.center, cross(tangent, wire.normal), wire.radius);
  return { at, tangent, far: withinTurn(angleOn(wire, at) - angleOn(wire, endsOf(wire)[0])) * wire.radius };
}

/** The line in which two planes meet: its point nearest the origin, and the first normal crossed with the second. */
export function meeting(a: Plane, b: Plane): { at: Vector; way: Vector } {
  const way = cross(a.normal, b.normal);
  if (norm(way) <= NOTHING) fault("parallelPlanes", `both planes have the normal ${shown(a.normal)}`);
  const at = moved(times(cross(b.normal, way), a.offset), cross(way, a.normal), b.offset);
  return { at: times(at, 1 / dot(way, way)), way: unit(way) };
}

export function piercing(at: Vector, way: Vector, { normal, offset }: Plane): Vector {
  if (Math.abs(dot(unit(way), normal)) <= NOTHING)
    fault("noIntersection", `the line through ${shown(at)} is parallel to the plane with the normal ${shown(normal)}`);
  return moved(at, way, (offset - dot(at, normal)) / dot(way, normal));
}
