// What a selection can ask for.
import { type Contour, curvesOf } from "../../geometry/contours.ts";
import { isCurve, isRound } from "../../geometry/curves.ts";
import { curveLength } from "../../geometry/measure.ts";
import { defined } from "../bench.ts";
import type { Entity, LineType } from "../drawing.ts";
import { type Desk, oneOf } from "./desk.ts";
import { processingOf } from "./layout.ts";
import { COLOR_NAMES, type ColorName, colorName, type Processing, PROCESSINGS } from "./properties.ts";

export const ELEMENT_TYPES = ["line", "arc", "circle", "text", "marker", "bend"] as const;
export const CONTOUR_KINDS = ["open", "closed", "inner", "outer"] as const;

/** The line types of a sheet-metal drawing, with what the drawing's JSON calls them. */
export const STROKES = { solid: "solid", dash: "dashed", dot: "dotted", dashdot: "centre" } as const;

export type StrokeName = keyof typeof STROKES;

export const STROKE_NAMES = Object.keys(STROKES) as StrokeName[];

/** An element must meet all that are given. */
export interface Criteria {
  /** A marker is a point. A bend line is a `bend`, and no `line`. */
  readonly type?: (typeof ELEMENT_TYPES)[number];
  readonly color?: ColorName;
  readonly lineType?: StrokeName;
  readonly length?: number;
  /** Of a circle or an arc. */
  readonly diameter?: number;
  /** An inner contour lies inside a closed one. An outer contour is closed, and lies inside none. */
  readonly contour?: (typeof CONTOUR_KINDS)[number];
  readonly processing?: Processing;
}

type Test = (entity: Entity) => boolean;

const typeOf = ({ type, bend }: Entity): string => (bend ? "bend" : type === "point" ? "marker" : type);

/** A dash with two dots counts as a dash-dot line. */
const strokeOf = ({ lineType = "solid" }: Entity): LineType => (lineType === "phantom" ? "centre" : lineType);

const IS_OF_KIND: Record<NonNullable<Criteria["contour"]>, (contour: Contour) => boolean> = {
  open: ({ closed }) => !closed,
  closed: ({ closed }) => closed,
  inner: ({ depth }) => depth > 0,
  outer: ({ closed, depth }) => closed && depth === 0,
};

export function matching(desk: Desk, criteria: Criteria): Entity[] {
  desk.interests.criteria.push(criteria);
  const entities = desk.entities();
  const tolerance = desk.units === "inch" ? 0.0001 : 0.001;
  const isNear = (size: number, wanted: number): boolean => Math.abs(size - defined(wanted)) <= tolerance;
  const is = <T extends string>(what: string, wanted: T, names: readonly T[], of: (entity: Entity) => string): Test => {
    oneOf(what, wanted, names);
    return (entity) => of(entity) === wanted;
  };
  const tests: { [Name in keyof Criteria]-?: (wanted: NonNullable<Criteria[Name]>) => Test } = {
    type: (type) => is("type", type, ELEMENT_TYPES, typeOf),
    color: (name) => is("colour", name, COLOR_NAMES, ({ color }) => colorName(color)),
    processing: (processing) => is("processing type", processing, PROCESSINGS, processingOf),
    lineType: (name) => {
      const wanted = STROKES[oneOf("line type", name, STROKE_NAMES)];
      return (entity) => strokeOf(entity) === wanted;
    },
    length: (length) => (entity) => isCurve(entity) && isNear(curveLength(entity), length),
    diameter: (diameter) => (entity) => isRound(entity) && isNear(2 * entity.radius, diameter),
    contour: (kind) => {
      const contours = desk.contoursByPart(entities).flat();
      const members = new Set<Entity>(
        contours.filter(IS_OF_KIND[oneOf("contour", kind, CONTOUR_KINDS)]).flatMap(curvesOf),
      );
      return (entity) => members.has(entity);
    },
  };
  const asked = Object.entries(criteria)
    .filter(([, wanted]) => wanted !== undefined)
    .map(([name, wanted]) => tests[oneOf("criterion", name, Object.keys(tests)) as keyof Criteria](wanted as never));
  return entities.filter((entity) => asked.every((test) => test(entity)));
}
