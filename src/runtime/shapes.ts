// What holds for every type of entity: how it moves, what a picture of it is made of, and the room that it takes.
import { isCurve, isRound, movedCurve, pointsAlong } from "../geometry/curves.ts";
import { composed, type Frame, frameFacing, MODEL, placed, turned } from "../geometry/frame.ts";
import { liningOf } from "../geometry/regions.ts";
import { distance, dot, flat, leftOf, minus, moved, norm, NOTHING, times, unit, UP } from "../geometry/vector.ts";
import type { Point, Vector } from "../geometry/vector.ts";
import type { Kept, Shape, Stroke, Text } from "./drawing.ts";
import { cosd, degrees, sind } from "./math.ts";

export const direction = (angle: number): Vector => [cosd(angle), sind(angle), 0];

/** In degrees, as seen from above. */
export const headingOf = ([x, y]: Vector): number => degrees(Math.atan2(y, x));

export const isKept = (shape: Shape): shape is Kept => "definition" in shape;

/** It explains the part, and is not to be cut. */
export const isDrafting = (shape: Shape): boolean => "figure" in shape || shape.type === "hatch";

/** The fields of an entity that are not its shape. */
export const ATTRIBUTE_FIELDS = [
  "color",
  "layer",
  "layerName",
  "processing",
  "bend",
  "lineType",
  "part",
  "name",
  "tags",
  "screenColor",
  "endless",
  "lettering",
  "workgroup",
  "air",
  "source",
] as const;

export const bare = (shape: Shape): Shape =>
  Object.fromEntries(
    Object.entries(shape).filter(([name]) => !(ATTRIBUTE_FIELDS as readonly string[]).includes(name)),
  ) as Shape;

export function movedShape(shape: Shape, by: Frame): Shape {
  if (by === MODEL) return shape;
  if (isCurve(shape)) return movedCurve(shape, by);
  if (isKept(shape)) return { ...shape, frame: composed(by, shape.frame ?? MODEL) };
  const at = (point: Vector): Vector => placed(by, point);
  const each = <T extends Stroke>(strokes: readonly T[]): T[] => strokes.map((stroke) => movedShape(stroke, by) as T);
  switch (shape.type) {
    case "point":
      return { type: "point", at: at(shape.at) };
    case "vector":
      return { type: "vector", start: at(shape.start), end: at(shape.end) };
    case "pointPattern":
      return {
        ...shape,
        points: shape.points.map(at),
        ...(shape.directions && { directions: shape.directions.map((each) => turned(by, each)) }),
      };
    case "text":
      return movedText(shape, by);
    case "hatch":
      return { ...shape, outline: each(shape.outline), at: at(shape.at), along: unit(turned(by, shape.along)) };
    case "plane": {
      const normal = unit(turned(by, shape.normal));
      const offset = dot(normal, at(times(shape.normal, shape.offset)));
      return { type: "plane", normal, offset, ...(shape.extent && { extent: shape.extent.map(at) }) };
    }
    default:
      return { ...shape, at: at(shape.at), figure: each(shape.figure) };
  }
}

function movedText({ normal: before = UP, ...text }: Text, by: Frame): Text {
  const normal = unit(turned(by, before));
  const along = turned(by, turned(frameFacing(text.at, before), direction(text.angle)));
  const { x, y } = frameFacing(text.at, normal);
  return {
    ...text,
    at: placed(by, text.at),
    // A mere shift keeps the angle as it was given.
    angle: by.x === MODEL.x && by.y === MODEL.y ? text.angle : headingOf([dot(along, x), dot(along, y), 0]),
    ...(text.around && { around: placed(by, text.around) }),
    ...(distance(normal, UP) > NOTHING && { normal }),
  };
}

export const segment = (start: Vector, end: Vector): Stroke[] =>
  distance(start, end) > NOTHING ? [{ type: "line", start, end }] : [];

export const chain = (...points: readonly Vector[]): Stroke[] =>
  points.slice(1).flatMap((end, at) => segment(points[at]!, end));

/** A triangle a third as wide as it is long, which points along a unit vector. */
export function arrowhead(tip: Vector, along: Vector, length: number): Stroke[] {
  const corner = (side: number): Vector => moved(moved(tip, along, -length), leftOf(along), (side * length) / 6);
  return chain(tip, corner(1), corner(-1), tip);
}

/** Nothing, for an entity that is only kept by its definition. */
export function strokesOf(shape: Shape): readonly Stroke[] {
  if (shape.type === "pointPattern") return shape.points.map((at) => ({ type: "point", at }));
  if (isKept(shape)) return [];
  if ("figure" in shape) return shape.figure;
  if (shape.type === "plane") return shape.extent ? chain(...shape.extent, shape.extent[0]!) : [];
  if (shape.type === "hatch")
    return liningOf(shape.outline, shape.along, shape.spacing, shape.at).flatMap((ends) => segment(...ends));
  if (shape.type !== "vector") return [shape];
  const span = minus(shape.end, shape.start);
  const head = norm(flat(span)) > NOTHING ? arrowhead(shape.end, unit(span), norm(span) / 8) : [];
  return [...segment(shape.start, shape.end), ...head];
}

export type Box = [left: number, bottom: number, right: number, top: number];

/** As seen from above. An arc counts with its whole circle, and a text as its position. */
export function boxesOf(shape: Shape): Box[] {
  if (shape.type === "point" || shape.type === "text") return [boxBetween(shape.at, shape.at)];
  if (isRound(shape)) {
    const [x, y] = shape.center;
    return [[x - shape.radius, y - shape.radius, x + shape.radius, y + shape.radius]];
  }
  if (isCurve(shape)) return [enclose(pointsAlong(shape).map((at) => boxBetween(at, at)))];
  return (shape.type === "hatch" ? shape.outline : strokesOf(shape)).flatMap(boxesOf);
}

export const boxOf = (shape: Shape): Box => enclose(boxesOf(shape));

export function boxBetween(a: Point, b: Point): Box {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])];
}

export function enclose(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return [0, 0, 0, 0];
  return boxes.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
}
