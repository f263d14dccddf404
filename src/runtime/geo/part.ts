// One part of a GEO file: its points, attributes, loose elements, contours and bends.
import { asLinesAndArcs } from "../../geometry/as-arcs.ts";
import { endOf, startOf } from "../../geometry/chains.ts";
import { type Contour, curvesOf } from "../../geometry/contours.ts";
import { isCurve } from "../../geometry/curves.ts";
import { type Bounds, boundsOf } from "../../geometry/measure.ts";
import { moved, ORIGIN, UP, type Vector } from "../../geometry/vector.ts";
import type { Attributes, Entity, Units } from "../drawing.ts";
import { unitRatio } from "../input.ts";
import { bendsIn, contoursIn, cutContours, type Edge, gapIn, isEdge, isHole, materialArea } from "../sheet/layout.ts";
import { COLORS } from "../sheet/properties.ts";
import { BEND_TAG, ELEMENT_TAG } from "./codes.ts";
import { decimals, ElementWriter, type Field, plainField, TagTable } from "./elements.ts";

/** How closely arcs follow a conic or a spline, in millimetres. */
export const ARC_TOLERANCE = 0.002;

const END = "##~~";
const [CLOSED, OPEN] = [24, 25];
const IDENTITY = [0, 1, 2, 3].map((row) => decimals(...[0, 1, 2, 3].map((column) => Number(row === column))));

export const boxFields = ([left, bottom, right, top]: Bounds): string[] => [
  decimals(left, bottom, 0),
  decimals(right, top, 0),
];

/** What is drawn beside a part and not cut: its curves stand outside any contour. */
export type Drafted = Entity & { readonly isDrafting?: true };

export class GeoPart {
  readonly bounds: Bounds;
  readonly area: number;
  private readonly entities: readonly Drafted[];
  private readonly contours: readonly Contour<Edge>[];
  private readonly cut: readonly Contour<Edge>[];
  private readonly elements: ElementWriter;
  private readonly bendTags = new TagTable();
  private readonly tolerance: number;

  constructor(entities: readonly Drafted[], units: Units) {
    const real = entities.filter(({ isDrafting }) => !isDrafting);
    this.entities = entities;
    this.contours = contoursIn(real, gapIn(units));
    this.cut = cutContours(this.contours, gapIn(units));
    this.bounds = boundsOf(entities.filter((entity) => isCurve(entity)));
    this.area = materialArea(this.cut);
    this.elements = new ElementWriter(unitRatio("mm", units));
    this.tolerance = ARC_TOLERANCE * unitRatio("mm", units);
  }

  lines(name: string, notes: readonly string[]): string[] {
    const loose = this.entities.flatMap((entity) => this.looseElement(entity));
    const body = [
      ...(loose.length > 0 ? ["#~32", ...loose, END] : []),
      ...this.contourSections(),
      ...bendsIn(this.entities).flatMap((lines) => this.bendSection(lines)),
    ];
    const points = sortedPoints(body);
    const centroid = this.cut.reduce(
      (sum, contour) => moved(sum, contour.centroid, ((isHole(contour) ? -1 : 1) * contour.area) / (this.area || 1)),
      ORIGIN,
    );
    const sizes = [...boxFields(this.bounds), decimals(...centroid), decimals(this.area)];
    return [
      ["#~3", plainField(name), "", "", decimals(...UP), ...IDENTITY, ...sizes],
      [String(this.contours.length), "0", "0", "0", "0", END],
      ["#~30", ...notes, "#~TTINFO_END"],
      ["#~31", ...[...points].flatMap(([place, number]) => ["P", String(number), place, "|~"]), END],
      this.elements.tags.section("#~36", "ATT", ELEMENT_TAG, "#~ATTRIBUTE_END"),
      this.bendTags.section("#~38", "BATT", BEND_TAG, "#~BEND_ATTRIBUTE_END"),
      body.map((field) =>
        typeof field === "string" ? field : field.points.map((at) => points.get(placeOf(at))).join(" "),
      ),
      ["#~END"],
    ].flat();
  }

  private looseElement(entity: Drafted): Field[] {
    if (entity.type === "point" || entity.type === "vector" || entity.type === "text")
      return this.elements.loose(entity);
    return isEdge(entity) && (entity as Drafted).isDrafting ? this.curveElements(entity, entity) : [];
  }

  private curveElements(curve: Edge, look: Attributes): Field[] {
    return asLinesAndArcs({ curve, reversed: false }, this.tolerance).flatMap((link) =>
      this.elements.curve(link, look),
    );
  }

  /** The beam runs on the waste side, so what is inner goes by the contours that are cut, and not by markings. */
  private contourSections(): Field[] {
    const numbers = new Map(this.contours.map((contour, at) => [contour.links, at + 1]));
    const cut = new Map(this.cut.map((contour) => [contour.links, contour]));
    const parentOf = ({ links, parent }: Contour<Edge>): Contour<Edge> | undefined => {
      const own = cut.get(links);
      if (own) return isHole(own) ? own.parent : undefined;
      const outer = parent && cut.get(parent.links);
      return outer && !isHole(outer) ? outer : parent && parentOf(parent);
    };
    const parents = this.contours.map((contour) => numbers.get(parentOf(contour)?.links ?? []) ?? 0);
    const inside = new Map<number, number>();
    for (const parent of parents) inside.set(parent, (inside.get(parent) ?? 0) + 1);
    return this.contours.flatMap((contour, at) => [
      ...[
        "#~33",
        "",
        `${at + 1} ${contour.closed ? CLOSED : OPEN} ${parents[at] ? 1 : 0}`,
        String(inside.get(at + 1) ?? 0),
      ],
      ...[decimals(...UP), ...boxFields(contour.bounds), decimals(...contour.centroid), decimals(contour.area)],
      ...[String(parents[at]), END, "#~331", ...this.contourElements(contour), END, "#~KONT_END"],
    ]);
  }

  /** Neighbours share one point. Where there was a gap it is a line that gives way, since an arc has a radius to keep. */
  private contourElements(contour: Contour<Edge>): Field[] {
    const looks = curvesOf(contour);
    const pieces = contour.links.flatMap((link, at) =>
      asLinesAndArcs(link, this.tolerance).map((piece) => ({ piece, look: looks[at]! })),
    );
    const joints = pieces.map(({ piece }, at) => {
      const before = at > 0 || contour.closed ? pieces.at(at - 1)!.piece : undefined;
      return before?.curve.type === "arc" ? endOf(before) : startOf(piece);
    });
    return pieces.flatMap(({ piece, look }, at) =>
      this.elements.curve(piece, look, [joints[at]!, joints[at + 1] ?? (contour.closed ? joints[0]! : endOf(piece))]),
    );
  }

  private bendSection(lines: readonly Edge[]): Field[] {
    const { bend, tags } = lines[0]!;
    const { direction, angle = 0, radius = 0, deduction = 0, type = 0, method = 0, technique = 0 } = bend!;
    const { preBendAngle = 0, tableRadius = 0, upperTool, lowerTool } = bend!;
    const look = { color: COLORS.green, lineType: direction === "up" ? "solid" : "dashed" } as const;
    return [
      ...[
        "#~37",
        `${type} ${method} ${technique}`,
        decimals((direction === "up" ? 1 : -1) * (180 - angle), preBendAngle),
      ],
      ...[decimals(radius, tableRadius), decimals(-deduction), plainField(upperTool), plainField(lowerTool)],
      ...[...this.bendTags.references(tags), END],
      ...["#~371", ...lines.flatMap((line) => this.curveElements(line, look)), END, "#~BIEG_END"],
    ];
  }
}

const placeOf = ([x, y]: Vector): string => decimals(x, y, 0);

/** Each point's number by its line in the file. The format wants them sorted by x, then y. */
function sortedPoints(fields: readonly Field[]): Map<string, number> {
  const places = new Set(fields.flatMap((field) => (typeof field === "string" ? [] : field.points.map(placeOf))));
  const parsed = [...places].map((place) => ({ place, at: place.split(" ").map(Number) }));
  parsed.sort((a, b) => a.at[0]! - b.at[0]! || a.at[1]! - b.at[1]!);
  return new Map(parsed.map(({ place }, at) => [place, at + 1]));
}
