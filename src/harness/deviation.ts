// How far two entities are from being the same.
import type { Attribute } from "../dialects/dialect.ts";
import { isRound } from "../geometry/curves.ts";
import { distance, dot, times, type Vector } from "../geometry/vector.ts";
import type { Entity } from "../runtime/drawing.ts";
import { bare } from "../runtime/shapes.ts";

/** Irrational, so that regular patterns do not pile up on one key. They add up to less than 2. */
const WEIGHTS: Vector = [0.7548776662, 0.5698402909, 0.430159709];

/** How far apart the keys of two entities can be, in tolerances, when the entities themselves are within one. */
export const KEY_SPREAD = 8;

/** A number that moves little when the entity does, whichever way round a line or an arc is given. */
export function keyOf(entity: Entity): number {
  if (entity.type === "hatch") return keyOf(entity.outline[0]!);
  if ("at" in entity) return dot(entity.at, WEIGHTS);
  if (entity.type === "spline") return dot(entity.controls[0]!, WEIGHTS);
  if (!("start" in entity))
    return "center" in entity ? dot(entity.center, WEIGHTS) + ("radius" in entity ? entity.radius : 0) : 0;
  const [a, b] = [dot(entity.start, WEIGHTS), dot(entity.end, WEIGHTS)];
  return a + b + 0.618 * Math.abs(a - b);
}

/** For two entities of one type. */
export function deviationOf(a: Entity, b: Entity, attributes: readonly Attribute[]): number {
  const extent = (entity: Entity): unknown => attributes.includes("extent") && "extent" in entity && entity.extent;
  const tags = attributes.includes("tags") ? fieldByField(a.tags, b.tags) : 0;
  return Math.max(shapesApart(a, b), tags, fieldByField(extent(a), extent(b)));
}

function shapesApart(a: Entity, b: Entity): number {
  if (a.type === "point" && b.type === "point") return distance(a.at, b.at);
  if (a.type === "plane" && b.type === "plane") {
    const side = dot(a.normal, b.normal) < 0 ? -1 : 1;
    return Math.max(distance(a.normal, times(b.normal, side)), Math.abs(a.offset - side * b.offset));
  }
  const ends = "start" in a && "start" in b;
  const forward = ends ? Math.max(distance(a.start, b.start), distance(a.end, b.end)) : 0;
  const backward = ends ? Math.max(distance(a.start, b.end), distance(a.end, b.start)) : 0;
  if (a.type === "line") return Math.min(forward, backward);
  if (!isRound(a) || !isRound(b)) return fieldByField(bare(a), bare(b));
  // An arc seen from the other side runs the other way.
  const side = dot(a.normal, b.normal) < 0 ? -1 : 1;
  const tilt = a.radius * distance(a.normal, times(b.normal, side));
  return Math.max(distance(a.center, b.center), Math.abs(a.radius - b.radius), tilt, side > 0 ? forward : backward);
}

const isVector = (value: unknown): value is Vector =>
  Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);

/** The largest difference between numbers in the same place. Any other difference is infinite. */
function fieldByField(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b);
  if (isVector(a) && isVector(b)) return distance(a, b);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b ? 0 : Infinity;
  const [left, right] = [a, b] as Record<string, unknown>[] as [Record<string, unknown>, Record<string, unknown>];
  let most = 0;
  for (const name of new Set([...Object.keys(left), ...Object.keys(right)])) {
    const apart = fieldByField(left[name], right[name]);
    // A text that is turned once round is the same text.
    most = Math.max(
      most,
      name === "angle" && left.type === "text" ? Math.min(apart % 360, 360 - (apart % 360)) : apart,
    );
  }
  return most;
}
