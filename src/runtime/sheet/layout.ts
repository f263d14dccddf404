// The contours of a sheet-metal drawing, and which of them are cut.
import { type Chain, chainsOf } from "../../geometry/chains.ts";
import { type Contour, curvesOf, encloses, nested, USUAL_GAP } from "../../geometry/contours.ts";
import { type Curve, isCurve } from "../../geometry/curves.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Attributes, Entity, Units } from "../drawing.ts";
import { unitRatio } from "../input.ts";
import { type ColorName, colorName, type PartData, type Processing } from "./properties.ts";

export type Edge = Curve & Attributes;

export const PROCESSING_COLORS: Readonly<Record<Processing, ColorName>> = {
  cut: "white",
  mark: "yellow",
  none: "red",
  form: "magenta",
  foil_removal: "blue",
};

/** Where nothing is stated, yellow is marked, red and bend lines are left alone, and all else is cut. */
export function processingOf({ processing, color, bend }: Attributes): Processing {
  const name = colorName(color);
  return processing ?? (bend || name === "red" ? "none" : name === "yellow" ? "mark" : "cut");
}

/** The widest gap that is closed, in the drawing's units. */
export const gapIn = (units: Units | null): number => USUAL_GAP * unitRatio("mm", units);

export const isEdge = (entity: Entity): entity is Edge => isCurve(entity) && !entity.bend;

/** The groups come in the order of their first members. */
export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return [...groups.values()];
}

/** The parts of a nested sheet. Any other drawing is one part. */
export const partsOf = (entities: readonly Entity[], { isNest }: PartData = {}): Entity[][] =>
  groupedBy(entities, ({ part }) => isNest && part);

/** The lines of each bend. */
export const bendsIn = (entities: readonly Entity[]): Edge[][] =>
  groupedBy(
    entities.filter((entity): entity is Edge => isCurve(entity) && entity.bend !== undefined),
    ({ part, bend }) => `${part} ${bend!.number}`,
  );

/** Elements that are processed alike are chained first, so that a marking across a corner does not become the contour. */
export function contoursIn(entities: readonly Entity[], gap: number): Contour<Edge>[] {
  const groups = groupedBy(entities.filter(isEdge), processingOf);
  const chains = groups.flatMap((group) => chainsOf(group, gap));
  if (groups.length < 2) return nested(chains, gap);
  const rest = chains.filter(({ closed }) => !closed).flatMap(curvesOf);
  return nested([...chains.filter(({ closed }) => closed), ...chainsOf(rest, gap)], gap);
}

/** That of its elements, and `cut` if any of them is. */
export function processingOfChain(chain: Chain<Edge>): Processing {
  const all = curvesOf(chain).map(processingOf);
  return all.includes("cut") ? "cut" : all[0]!;
}

/** The closed contours that part the material, nested among themselves. In a drawing with none, all closed ones. */
export function cutContours(contours: readonly Contour<Edge>[], gap: number): Contour<Edge>[] {
  const closed = contours.filter((contour) => contour.closed);
  const cut = closed.filter((contour) => processingOfChain(contour) === "cut");
  return nested(cut.length > 0 ? cut : closed, gap);
}

export const isHole = ({ depth }: Contour): boolean => depth % 2 === 1;

export const materialArea = (cut: readonly Contour[]): number =>
  cut.reduce((sum, contour) => sum + (isHole(contour) ? -contour.area : contour.area), 0);

export function isWithin(contour: Contour, at: Vector): boolean {
  const [left, bottom, right, top] = contour.bounds;
  return at[0] >= left && at[0] <= right && at[1] >= bottom && at[1] <= top && encloses(contour, at);
}
