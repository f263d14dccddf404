import { type CommonEntityOptions, DxfWriter, point3d, SplineFlags, Units } from "@tarikjabiri/dxf";
import {
  angleOn,
  type Arc,
  type Circle,
  type Conic,
  courseOf,
  FULL_TURN,
  isClosed,
  withinTurn,
} from "../geometry/curves.ts";
import { frameFacing, relativeTo } from "../geometry/frame.ts";
import { cross, moved, norm, ORIGIN, times, unit, UP, type Vector } from "../geometry/vector.ts";
import type { Drawing, Entity, LineType, Stroke } from "../runtime/drawing.ts";
import { degrees } from "../runtime/math.ts";
import { isDrafting, strokesOf } from "../runtime/shapes.ts";
import { extendedData, layerOfBend } from "./dxf-bends.ts";
import { addText } from "./dxf-texts.ts";

/** Dash lengths in millimetres, with gaps negative. */
const PATTERNS: Record<Exclude<LineType, "solid">, number[]> = {
  dashed: [6, -3],
  dotted: [0, -3],
  centre: [12, -3, 2, -3],
  phantom: [12, -3, 2, -3, 2, -3],
};
const WHITE = 7;
const LAST_COLOUR = 255;

const APPLICATION = "MACROPORT";

/** Entities only: a tool path is not geometry to be cut a second time. */
export function toDxf({ units, entities, partData }: Drawing): string {
  const dxf = new DxfWriter();
  dxf.setUnits(units === "mm" ? Units.Millimeters : units === "inch" ? Units.Inches : Units.Unitless);
  const layers = new Map(entities.map(layerOf).map((layer) => [layer.toUpperCase(), layer]));
  for (const layer of layers.values()) if (layer !== "0") dxf.addLayer(layer, WHITE, "Continuous");
  for (const lineType of new Set(entities.map((entity) => entity.lineType))) {
    if (lineType && lineType !== "solid")
      dxf.addLType(
        lineType.toUpperCase(),
        lineType,
        PATTERNS[lineType].map((length) => (units === "inch" ? length / 25.4 : length)),
      );
  }
  const extended = entities.map((entity, at) => extendedData(entity, at === 0 || entity.bend ? partData : {}));
  if (extended.some((strings) => strings.length > 0)) dxf.tables.addAppId(APPLICATION);
  entities.forEach((entity, at) => {
    add(dxf, entity);
    const data = extended[at]!.length > 0 ? dxf.modelSpace.entities.at(-1)?.addXData(APPLICATION) : undefined;
    // The library drops the last character of each string.
    for (const text of extended[at]!) data?.string(`${text} `);
  });
  return `${dxf.stringify()}\n`;
}

/** Dimensions and section lines go on layers of their own, so that they are not taken for contours. */
function layerOf(entity: Entity): string {
  const name = entity.layerName?.replace(/[\p{Cc}<>/\\":;?*|=`]/gu, "_") ?? String(entity.layer ?? 0);
  return entity.bend
    ? layerOfBend(entity.bend, name)
    : `${name}${isDrafting(entity) || entity.type === "vector" ? "-DRAFTING" : ""}`;
}

function add(dxf: DxfWriter, entity: Entity): void {
  const { color = 0, lineType } = entity;
  const options: CommonEntityOptions = {
    layerName: layerOf(entity),
    ...(color > 0 && color <= LAST_COLOUR && { colorNumber: color }),
    ...(lineType && { lineType: lineType.toUpperCase() }),
  };
  for (const stroke of strokesOf(entity)) addStroke(dxf, stroke, options);
}

const point = (at: Vector): ReturnType<typeof point3d> => point3d(...at);

/** Circles and texts are given in the coordinates of their own plane. */
const inPlane = (at: Vector, normal: Vector): Vector => relativeTo(frameFacing(ORIGIN, normal), at);

const facing = (normal: Vector): CommonEntityOptions => (normal[2] === 1 ? {} : { extrusion: point(normal) });

function addStroke(dxf: DxfWriter, stroke: Stroke, options: CommonEntityOptions): void {
  if (stroke.type === "point") dxf.addPoint(...stroke.at, options);
  else if (stroke.type === "line") dxf.addLine(point(stroke.start), point(stroke.end), options);
  else if (stroke.type === "circle" || stroke.type === "arc")
    addRound(dxf, stroke, { ...options, ...facing(stroke.normal) });
  else if (stroke.type === "text") {
    const { normal = UP } = stroke;
    addText(dxf, { ...stroke, at: inPlane(stroke.at, normal) }, { ...options, ...facing(normal) });
  } else if (stroke.type === "spline") {
    const pieces = (stroke.controls.length - 1) / 3;
    const knots = [0, ...Array.from({ length: 3 * (pieces + 1) }, (_, at) => Math.floor(at / 3)), pieces];
    dxf.addSpline({ controlPoints: stroke.controls.map(point), degreeCurve: 3, knots }, options);
  } else addConic(dxf, stroke, options);
}

function addRound(dxf: DxfWriter, round: Circle | Arc, options: CommonEntityOptions): void {
  const center = point(inPlane(round.center, round.normal));
  if (round.type === "circle") dxf.addCircle(center, round.radius, options);
  else
    dxf.addArc(center, round.radius, degrees(angleOn(round, round.start)), degrees(angleOn(round, round.end)), options);
}

function addConic(dxf: DxfWriter, conic: Conic, options: CommonEntityOptions): void {
  const { type, center, major, minor, from, to } = conic;
  if (type === "ellipse") {
    // DXF wants the longer axis first.
    const [long, short, lag] = norm(major) >= norm(minor) ? [major, minor, 0] : [minor, times(major, -1), Math.PI / 2];
    const extruded = { ...options, ...facing(unit(cross(major, minor))) };
    const [start, end] = isClosed(conic) ? [0, FULL_TURN] : [withinTurn(from - lag), withinTurn(to - lag) || FULL_TURN];
    return void dxf.addEllipse(point(center), point(long), norm(short) / norm(long), start, end, extruded);
  }
  // Any piece of a parabola or hyperbola is one rational quadratic, whose middle control is where its end tangents meet.
  const [course, half] = [courseOf(conic), (to - from) / 2];
  const corner = moved(course.at(from), course.slope(from), type === "parabola" ? half : Math.tanh(half));
  const controlPoints = [course.at(from), corner, course.at(to)].map(point);
  const weights = [1, type === "parabola" ? 1 : Math.cosh(half), 1];
  dxf.addSpline(
    { controlPoints, degreeCurve: 2, knots: [0, 0, 0, 1, 1, 1], weights, flags: SplineFlags.Rational },
    options,
  );
}
