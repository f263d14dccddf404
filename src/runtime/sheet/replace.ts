// Commands that put something simpler in the place of contours: a single cut for a slit, or a name for a figure.
import { copiesOf } from "../../geometry/congruence.ts";
import { type Contour, curvesOf } from "../../geometry/contours.ts";
import { boundsOf } from "../../geometry/measure.ts";
import { standardShapeOf } from "../../geometry/sides.ts";
import { type Slit, slitOfHole, slitsInOutline } from "../../geometry/slits.ts";
import { defined, lookOf, shown } from "../bench.ts";
import type { Attributes } from "../drawing.ts";
import { fail } from "../halt.ts";
import { inUnits, unitRatio } from "../input.ts";
import { type Desk, fileNameIn, oneOf, withoutExtension } from "./desk.ts";
import { cutContours, type Edge, isEdge, isHole } from "./layout.ts";
import { THREAD_SYSTEMS, type ThreadSystem, threadsIn } from "./threads.ts";

export const SLIT_KINDS = ["rectangle", "oblong", "outline", "any"] as const;

export interface Replacing {
  /** What is replaced stays in the drawing, red and not processed. */
  readonly keepOriginal?: boolean;
}

export interface SlitReplacing extends Replacing {
  /** The widest that counts as a slit. */
  readonly width: number;
  /** Rectangular holes, oblong holes, notches in the outline, or all those and any other hole of one width. */
  readonly kinds: readonly (typeof SLIT_KINDS)[number][];
}

export interface TemplateReplacing extends Replacing {
  /** Copies of any size count. */
  readonly scalable?: boolean;
}

/** In millimetres. */
const NAME_HEIGHT = 3.5;
/** A rectangle with this ratio of its perimeter squared to its area is four times as long as wide. */
const SLENDER = 25;

const inherited = (edge: Edge): Attributes => ({ ...lookOf(edge), part: edge.part });

export function replaceSlits(desk: Desk, { width, kinds, keepOriginal = false }: SlitReplacing): void {
  const { gap } = desk;
  desk.interests.slitWidths.push(defined(width));
  const asked = new Set<string | undefined>(kinds.map((kind) => oneOf("kind of slit", kind, SLIT_KINDS)));
  const wants = (kind: string | undefined): boolean => asked.has("any") || asked.has(kind);
  const slitsOf = (contour: Contour<Edge>): Slit<Edge>[] => {
    if (!isHole(contour)) return wants("outline") ? slitsInOutline(contour, gap) : [];
    if (contour.children.length > 0 || !wants(standardShapeOf(contour, gap))) return [];
    const slit = slitOfHole(contour, gap);
    if (slit) return [slit];
    const { area, length, centroid } = contour;
    if ((2 * area) / length <= width && length ** 2 >= SLENDER * area)
      desk.host.remark(
        "unsupported",
        `the narrow hole at ${shown(centroid)} is not of one width, so it has no centre line, and stays`,
      );
    return [];
  };
  const done = new Set<Edge>();
  const contours = desk.contoursByPart().flatMap((part) => cutContours(part, gap));
  for (const { width: own, curves, cuts } of contours.flatMap(slitsOf)) {
    if (own > width + gap / 10 || curves.some((curve) => done.has(curve))) continue;
    for (const curve of curves) done.add(curve);
    desk.retire(curves, keepOriginal);
    for (const cut of cuts) desk.add(cut, inherited(curves[0]!));
  }
}

function replaceByName(desk: Desk, curves: readonly Edge[], text: string, { keepOriginal = false }: Replacing): void {
  const [left, bottom, right, top] = boundsOf(curves);
  const height = NAME_HEIGHT * unitRatio("mm", desk.units);
  desk.retire(curves, keepOriginal);
  desk.add(
    { type: "text", at: [(left + right) / 2, (bottom + top) / 2, 0], text, height, angle: 0, align: [0.5, 0.5] },
    { ...inherited(curves[0]!), lineType: undefined },
  );
}

/** An original that was kept is not replaced a second time. */
const isLive = (edge: Edge): boolean => edge.processing !== "none";

export function replaceTemplates(desk: Desk, files: readonly string[], replacing: TemplateReplacing): void {
  for (const file of files) {
    const template =
      desk.options.readDrawing?.(file) ?? fail(`there is no template "${file}"; name its folder with --include`);
    const figure = inUnits(template, desk.units).filter(isEdge);
    if (figure.length === 0) fail(`the template "${file}" holds no curves`);
    desk.interests.templates.push(figure);
    const contours = desk.contoursByPart().flat();
    const contourOf = new Map(
      contours.flatMap((contour) => curvesOf(contour).map((curve) => [curve, contour] as const)),
    );
    // Taking part of a contour would leave the rest of it open.
    const accepts = (curves: readonly Edge[]): boolean =>
      [...new Set(curves.map((curve) => contourOf.get(curve)!))].flatMap(curvesOf).length === curves.length;
    // However well it matches, the outline of the part is no feature on it.
    const among = contours
      .filter(({ closed, depth }) => depth > 0 || !closed)
      .flatMap(curvesOf)
      .filter(isLive);
    for (const { curves } of copiesOf(figure, among, { gap: desk.gap, anySize: replacing.scalable, accepts }))
      replaceByName(desk, curves, withoutExtension(fileNameIn(file)), replacing);
  }
}

export function replaceThreads(desk: Desk, system: ThreadSystem, replacing: Replacing): void {
  const edges = desk.entities().filter(isEdge).filter(isLive);
  for (const { name, curves } of threadsIn(edges, [oneOf("kind of thread", system, THREAD_SYSTEMS)], desk.units))
    replaceByName(desk, curves, name, replacing);
}
