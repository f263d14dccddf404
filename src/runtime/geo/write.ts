// A drawing as a GEO file. This is part of the runtime because programs write such files too.
import { facingUp, isCurve, isRound, pointsAlong } from "../../geometry/curves.ts";
import { boundsOfPoints } from "../../geometry/measure.ts";
import { NOTHING, type Vector } from "../../geometry/vector.ts";
import type { Code } from "../../source/codes.ts";
import type { Attributes, Drawing, Entity } from "../drawing.ts";
import { attributesOf } from "../relocate.ts";
import { isDrafting, strokesOf } from "../shapes.ts";
import { partsOf } from "../sheet/layout.ts";
import { COLORS, type PartData, withoutBlanks } from "../sheet/properties.ts";
import { GEO_COLORS, PROPERTY_FIELDS } from "./codes.ts";
import { colorCode, decimals, plainField } from "./elements.ts";
import { ARC_TOLERANCE, boxFields, type Drafted, GeoPart } from "./part.ts";

/** Hears of what the file does not hold as the drawing has it. */
export type LossReport = (code: Code, about: Attributes, message: string) => void;

export interface GeoOptions {
  /** As `dd.mm.yyyy`. */
  readonly date: string;
  /** The one that the text will be saved in. */
  readonly codePage: number;
  readonly report?: LossReport;
}

/** The header's fields from the rule on, as TruTops writes them for a part with no settings. */
const USUAL_SETTINGS = ["", "", "", "0", "0", "0", "0", "1", "0", "0", "0", "0", ""];
/** Notes that follow from the geometry, which may have changed since they were read. */
const DERIVED_NOTE = /^(TOTAL_LENGTH|\w+_COUNT)$/;
/** The name of the part that is a nest's sheet. */
const SHEET = "*TAFEL*";
const TOLERANCE = 0.001;

export function geoText(
  { units, entities, partData = {} }: Pick<Drawing, "units" | "entities" | "partData">,
  { date, codePage, report = () => {} }: GeoOptions,
): string {
  if (!units)
    report("NO_UNITS", {}, "the drawing states no units, and is written as millimetres; say which with --units");
  const groups = partsOf(entities.flatMap(flattening(report)), partData);
  const parts = (groups.length > 0 ? groups : [[]]).map((own) => ({
    name: (partData.isNest && own[0]?.part) || "",
    part: new GeoPart(own, units ?? "mm"),
  }));
  const corners = parts.flatMap(({ part: { bounds } }): Vector[] => [
    [bounds[0], bounds[1], 0],
    [bounds[2], bounds[3], 0],
  ]);
  const area = parts.reduce((sum, { name, part }) => sum + (name.startsWith(SHEET) ? 0 : part.area), 0);
  const lines = [
    ["#~1", "1.03", "1", date, ...boxFields(boundsOfPoints(corners)), decimals(area)],
    [units === "inch" ? "2" : "1", decimals(TOLERANCE), "0", String(parts.length), "##~~"],
    propertyLines(partData),
    ...parts.map(({ name, part }, at) =>
      part.lines(name, [`ANSI_CODEPAGE@${codePage}`, ...(at === 0 ? noteLines(partData) : [])]),
    ),
    ["#~EOF", ""],
  ];
  return lines.flat().join("\r\n");
}

function propertyLines(data: PartData): string[] {
  const settings = USUAL_SETTINGS.map((usual, at) => plainField(data.settings?.[at] ?? usual));
  const texts = PROPERTY_FIELDS.map((name) => plainField(data[name]));
  return ["#~11", ...texts, decimals(data.thickness ?? 0), ...settings, "##~~", "#~END"];
}

function noteLines({ notes, rawMaterial, material }: PartData): string[] {
  const all = Object.entries({ ...notes, ...withoutBlanks({ MAT: rawMaterial, WERKSTOFF: material }) });
  return all.filter(([key]) => !DERIVED_NOTE.test(key)).map(([key, value]) => plainField(`${key}@${value}`));
}

const depthsOf = (entity: Entity): number[] =>
  strokesOf(entity)
    .flatMap((stroke) => (isCurve(stroke) ? pointsAlong(stroke) : [stroke.at]))
    .map(([, , z]) => z);

/** Gives what GEO can hold of each entity, and reports the rest. A warning comes once for each kind. */
function flattening(report: LossReport): (entity: Entity) => Drafted[] {
  const said = new Set<string>();
  return (entity) => {
    const warn = (code: Code, message: string): void => {
      if (!said.has(message)) report(code, entity, message);
      said.add(message);
    };
    const depths = depthsOf(entity);
    if (depths.some((z) => Math.abs(z - depths[0]!) > TOLERANCE)) {
      report("NOT_WRITTEN", entity, `this ${entity.type} does not lie level, and is not in the GEO file`);
      return [];
    }
    if (Math.abs(depths[0] ?? 0) > NOTHING) warn("LOST", "GEO is flat, so this and all else is written at z = 0");
    if (entity.bend && entity.bend.angle === undefined)
      warn("LOST", "bend lines such as this have no angle, and are written as flat; give them one before bending");
    else if (entity.bend && entity.bend.deduction === undefined)
      warn("LOST", "bend lines such as this have no bend deduction, and are written with 0; GEO holds no K-factor");
    if (entity.color && !entity.bend && !GEO_COLORS.includes(entity.color) && colorCode(entity.color) === colorCode())
      warn("LOST", `GEO has no colour ${entity.color}, so it is written as white`);
    if (isCurve(entity) && entity.type !== "line" && !isRound(entity))
      warn("APPROXIMATED", `GEO has no ${entity.type}, so each is written as arcs within ${ARC_TOLERANCE} mm`);
    if (isRound(entity)) return [facingUp({ ...entity, normal: [0, 0, Math.sign(entity.normal[2])] })];
    if (entity.type === "vector") return [entity];
    const isDrawnOnly = isDrafting(entity) || entity.type === "plane";
    const look = { ...attributesOf(entity), ...(isDrawnOnly && ({ color: COLORS.red, isDrafting: true } as const)) };
    return strokesOf(entity).map((stroke) => ({ ...stroke, ...look }));
  };
}
