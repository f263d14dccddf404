// A nested sheet taken apart: a GEO file for each part, and a JSON file that says where they lie.
import { motionOnto } from "../../geometry/congruence.ts";
import { type Contour, curvesOf } from "../../geometry/contours.ts";
import { isCurve } from "../../geometry/curves.ts";
import { type Frame, shift } from "../../geometry/frame.ts";
import { type Bounds, boundsOf, pointAt } from "../../geometry/measure.ts";
import { standardShapeOf } from "../../geometry/sides.ts";
import type { Vector } from "../../geometry/vector.ts";
import { counted } from "../../source/wording.ts";
import type { Entity } from "../drawing.ts";
import { geoText } from "../geo/write.ts";
import { relocated } from "../relocate.ts";
import { boxOf, headingOf } from "../shapes.ts";
import { type Desk, fileNameIn, oneOf } from "./desk.ts";
import { cutContours, type Edge, isEdge, isWithin, processingOf } from "./layout.ts";
import { withoutBlanks } from "./properties.ts";

export interface SheetExtraction {
  /** The sheet's file. `sheet.taf` without it. */
  readonly name?: string;
  /** The parts' files are named from it, as `part_01.geo` is without it. */
  readonly partName?: string;
  readonly material?: string;
  readonly thickness?: number;
  /** `taf` without it, which cannot be written: the sheet is then JSON too, and the run is incomplete. */
  readonly format?: "json" | "taf";
  /** Equal parts share one file. True without it. */
  readonly findTwins?: boolean;
}

export const NO_TAF = "the manual does not describe the TAF format, so the sheet is written as JSON";

interface Nest {
  readonly bounds: Bounds;
  readonly parts: readonly Entity[][];
  /** What belongs to no part, and is not the sheet's edge. */
  readonly loose: number;
}

function pointOf(entity: Entity): Vector {
  if (isCurve(entity)) return pointAt(entity, 0.5);
  const [left, bottom, right, top] = boxOf(entity);
  return [(left + right) / 2, (bottom + top) / 2, 0];
}

/** One rectangle round all else is the sheet. Without one, the outermost contours that are cut are the parts. */
function nestIn(desk: Desk): Nest {
  const entities = desk.entities();
  const cut = cutContours(desk.contoursByPart(entities).flat(), desk.gap);
  const [first, second] = cut.filter(({ depth }) => depth === 0);
  const sheet =
    first && !second && first.children.length > 0 && standardShapeOf(first, desk.gap) === "rectangle"
      ? first
      : undefined;
  const outlines = cut.filter(({ depth }) => depth % 2 === (sheet ? 1 : 0));
  const parts = new Map(outlines.map((outline): [Contour<Edge>, Entity[]] => [outline, []]));
  const owners = new Map<Entity | string, Contour<Edge>>();
  for (const outline of outlines) {
    for (const curve of [outline, ...outline.children].flatMap(curvesOf)) owners.set(curve, outline);
    if (desk.host.partData.isNest) owners.set(outline.links[0]!.curve.part ?? "", outline);
  }
  const edge = new Set<Entity>(sheet && curvesOf(sheet));
  let loose = 0;
  for (const entity of entities.filter((each) => !edge.has(each))) {
    const owner =
      owners.get(entity) ??
      owners.get(entity.part ?? entity) ??
      outlines.findLast((each) => isWithin(each, pointOf(entity)));
    if (owner) parts.get(owner)!.push(entity);
    else loose++;
  }
  return { bounds: sheet?.bounds ?? boundsOf(entities.filter(isEdge)), parts: [...parts.values()], loose };
}

/** Twins are made alike: the same curves with the same processing and bends, and the same texts. */
function twinMotion(shape: readonly Entity[], other: readonly Entity[], gap: number): Frame | undefined {
  const words = (part: readonly Entity[]): string =>
    JSON.stringify(part.flatMap((each) => (each.type === "text" ? each.text : [])).sort());
  const making = (edge: Edge): string => `${processingOf(edge)} ${edge.bend?.direction} ${edge.bend?.angle}`;
  const [own, others] = [shape, other].map((part) => part.filter((each) => isCurve(each))) as [Edge[], Edge[]];
  const accepts = (curves: readonly Edge[]): boolean => curves.every((curve, at) => making(curve) === making(own[at]!));
  return shape.length === other.length && words(shape) === words(other)
    ? motionOnto(own, others, { gap, accepts })
    : undefined;
}

const tidy = (value: number): number => Number(value.toFixed(6)) + 0;

export function extractSheet(desk: Desk, extraction: SheetExtraction): void {
  const { host, units, gap } = desk;
  const { name = "sheet.taf", partName = "part", format = "taf", findTwins = true } = extraction;
  const { material = host.partData.rawMaterial, thickness = host.partData.thickness } = extraction;
  const { bounds, parts, loose } = nestIn(desk);
  const kinds: { shape: Entity[]; places: Frame[] }[] = [];
  for (const part of parts) {
    const isPlaced = (kind: (typeof kinds)[number]): boolean => {
      const motion = twinMotion(kind.shape, part, gap);
      return motion !== undefined && kind.places.push(motion) > 0;
    };
    if (findTwins && kinds.some(isPlaced)) continue;
    const [left, bottom] = boundsOf(part.filter(isEdge));
    kinds.push({
      shape: part.map((each) => relocated(each, shift([-left, -bottom, 0]))),
      places: [shift([left, bottom, 0])],
    });
  }

  const date = host.date().replace(/(..)-(..)-(..)/, "$3.$2.20$1");
  const partData = withoutBlanks({ rawMaterial: material, material: host.partData.material, thickness });
  const listed = kinds.map(({ shape, places }, at) => {
    const file = fileNameIn(`${partName}_${String(at + 1).padStart(2, "0")}.geo`);
    const textIn = (codePage: number): string => geoText({ units, entities: shape, partData }, { date, codePage });
    // Held files are saved as UTF-8.
    const western = textIn(1252);
    desk.write(file, /^\p{ASCII}*$/u.test(western) ? western : textIn(65001));
    const placements = places.map(({ origin, x }) => ({
      x: tidy(origin[0] - bounds[0]),
      y: tidy(origin[1] - bounds[1]),
      angle: (tidy(headingOf(x)) + 360) % 360,
    }));
    return { file, placements };
  });
  const size = { width: tidy(bounds[2] - bounds[0]), height: tidy(bounds[3] - bounds[1]) };
  const sheet = { version: 1, units, ...size, material: material ?? null, thickness: thickness ?? null, parts: listed };
  desk.write(name.replace(/\.taf$/i, ".json"), `${JSON.stringify(sheet, undefined, 2)}\n`);
  if (loose > 0) host.message(`${counted(loose, "element belongs", "elements belong")} to no part of the sheet.`);
  if (oneOf("sheet format", format, ["json", "taf"]) === "taf") host.remark("unsupported", NO_TAF);
}
