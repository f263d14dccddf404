// The objects of the drawing, as a program holds them.
import { isCurve, isRound } from "../../geometry/curves.ts";
import { type Bounds, boundsOf, boundsOfPoints } from "../../geometry/measure.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Entity } from "../drawing.ts";
import type { Handle } from "../items.ts";
import { enclose, strokesOf } from "../shapes.ts";
import { Held, isList, isNil, items, real, type Value, wrong } from "./values.ts";

/** A rectangle has four parts. An object without size has none, as nothing was drawn for it. */
export class Shape extends Held {
  readonly type = "OBJECT";
  readonly parts: readonly Handle[];
  readonly isPolyline: boolean;
  /** An arc's entity always runs counter-clockwise, so this says which of its ends is the start. */
  clockwise = false;
  selected = false;

  constructor(parts: readonly (Handle | undefined)[], isPolyline = false) {
    super();
    this.parts = parts.filter((part) => part !== undefined);
    this.isPolyline = isPolyline;
  }

  get entities(): Entity[] {
    return this.parts.map(({ entity }) => entity);
  }
}

export const shape = (value: Value): Shape => (value instanceof Shape ? value : wrong(value, "an object"));

/** One object, or a list of them. */
export const shapesIn = (value: Value): Shape[] => (isList(value) || isNil(value) ? items(value) : [value]).map(shape);

/** A text counts as its position. */
export const boundsOfShapes = (shapes: readonly Shape[]): Bounds =>
  enclose(
    shapes
      .flatMap(({ entities }) => entities.flatMap(strokesOf))
      .map((stroke) => [...(isCurve(stroke) ? boundsOf([stroke]) : boundsOfPoints([stroke.at]))]),
  );

export const asPoint = ([x, y]: Vector): Value => [real(x), real(y)];

function endOf({ entities: [entity], isPolyline, clockwise }: Shape, isStart: boolean): Value {
  if (isPolyline || (entity?.type !== "line" && entity?.type !== "arc")) return null;
  const runsBack = entity.type === "arc" && clockwise !== entity.normal[2] < 0;
  return asPoint(isStart !== runsBack ? entity.start : entity.end);
}

/** What CAD-GET reads off an object. Parts, sheets and cut orders are not in a drawing, so their keys give nil. */
export const PROPERTIES: Readonly<Record<string, (entity: Entity, whole: Shape) => Value>> = {
  CENTER: (entity) => (isRound(entity) ? asPoint(entity.center) : null),
  RADIUS: (entity) => (isRound(entity) ? real(entity.radius) : null),
  START: (_, whole) => endOf(whole, true),
  END: (_, whole) => endOf(whole, false),
  CLOSED: (_, { isPolyline }) => isPolyline,
  COLOR: ({ color = 0 }) => color,
  LAYER: ({ layerName, layer = 0 }) => layerName ?? String(layer),
  SELECTED: (_, { selected }) => selected,
  TYPE: ({ type }, { isPolyline }) => (isPolyline ? "POLYLINE" : type.toUpperCase()),
  GUID: (_, { parts }) => guidNumbered(parts[0]!.serial, 1),
};

/** The same in every run, so that two runs can be compared. */
export const guidNumbered = (number: number, series: number): string =>
  `00000000-000${series}-4000-8000-${number.toString(16).padStart(12, "0")}`;
