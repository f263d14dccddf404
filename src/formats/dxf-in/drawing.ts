// The model space of a DXF file, with its blocks expanded.
import { isCurve } from "../../geometry/curves.ts";
import { composed, type Frame, MODEL, rotation, scaling, shift } from "../../geometry/frame.ts";
import { ORIGIN, times, UP } from "../../geometry/vector.ts";
import type { Entity, Stroke, Units } from "../../runtime/drawing.ts";
import type { InputDrawing } from "../../runtime/input.ts";
import { cosd, sind } from "../../runtime/math.ts";
import { relocated } from "../../runtime/relocate.ts";
import { bare, strokesOf } from "../../runtime/shapes.ts";
import type { PartData } from "../../runtime/sheet/properties.ts";
import { type Report, topOf } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { partDataIn, sheetAttributes, withBends } from "../dxf-bends.ts";
import { Allowance, malformed } from "../reading.ts";
import { CURVE_READERS, path, planeOf } from "./curves.ts";
import { type DxfRecord, sectionsOf } from "./records.ts";
import { attributesFor, PLAIN, type Style, Styles } from "./styles.ts";
import { textIn } from "./texts.ts";

/** By $INSUNITS: the units that the drawing is given, and the factor that takes it there. */
const UNITS: Readonly<Record<number, readonly [Units | null, number]>> = {
  0: [null, 1],
  1: ["inch", 1],
  2: ["inch", 12],
  4: ["mm", 1],
  5: ["mm", 10],
  6: ["mm", 1000],
  9: ["inch", 0.001],
  13: ["mm", 0.001],
  14: ["mm", 100],
};

const DIMENSION_KINDS = ["linear", "aligned", "angular", "diameter", "radius", "angular", "ordinate"];
const MAX_NESTING = 100;
const [INVISIBLE, CONSTANT, EXTERNAL] = [1, 2, 4];

export function readDxf(source: SourceFile, report: Report): InputDrawing {
  const sections = sectionsOf(source);
  const entities = sections.get("ENTITIES") ?? malformed(topOf(source.name), "this DXF file has no ENTITIES section");
  const stated = sections
    .get("HEADER")?.[0]!
    .split(9)
    .find((each) => each.name(9).toUpperCase() === "$INSUNITS");
  const code = stated?.number(70, 0) ?? 0;
  const [units, factor] = UNITS[code] ?? malformed(stated!.place, `the unit ${code} of $INSUNITS is none for a part`);
  const reader = new EntityReader(sections, report);
  const drawn = entities.slice(1).flatMap((record) => reader.read(record, PLAIN));
  const scaled = factor === 1 ? drawn : drawn.map((entity) => relocated(entity, scaling(factor)));
  const { partData } = reader;
  return { units, entities: withBends(scaled), ...(Object.keys(partData).length > 0 && { partData }) };
}

class EntityReader {
  partData: PartData = {};
  private readonly styles: Styles;
  /** Each block's own record, and then its entities. */
  private readonly blocks = new Map<string, DxfRecord[]>();
  /** The blocks that are being expanded, outermost first. */
  private readonly within: string[] = [];
  private readonly allowance = new Allowance();
  private readonly hiddenPlaces = new Set<string>();
  private readonly reported = new Set<string>();
  private readonly reportAlways: Report;

  constructor(sections: ReadonlyMap<string, DxfRecord[]>, report: Report) {
    this.reportAlways = report;
    this.styles = new Styles(sections.get("TABLES") ?? []);
    let block: DxfRecord[] = [];
    for (const record of sections.get("BLOCKS") ?? []) {
      if (record.type === "BLOCK") this.blocks.set(record.name(2).toUpperCase(), (block = []));
      if (record.type !== "ENDBLK") block.push(record);
    }
  }

  read(record: DxfRecord, block: Style): Entity[] {
    const { type, place } = record;
    this.allowance.take(1, place);
    const style = this.styles.of(record, block);
    if (this.isUnseen(record, style)) return [];
    if (type === "INSERT") return this.insertion(record, style);
    const shapes = this.shapesOf(record, style);
    if (!shapes) this.report("NOT_READ", place, `this ${type} is not understood, and is missing from the drawing`);
    else if (shapes.length === 0 && type in CURVE_READERS) this.report("DEGENERATE", place, `this ${type} has no size`);
    this.allowance.take(Math.max(0, (shapes?.length ?? 0) - 1), place);
    const extended = record.texts(1000);
    if (extended.length > 0) this.partData = { ...partDataIn(extended), ...this.partData };
    return (shapes ?? []).map((shape) => ({
      ...shape,
      ...attributesFor(style, shape.type === "text"),
      ...sheetAttributes(style.layer, extended, isCurve(shape)),
      source: { file: place.file, line: place.line },
    }));
  }

  /** Once, however often a block is placed. */
  private readonly report: Report = (code, place, message) => {
    if (!this.reported.has(`${place.line} ${message}`)) this.reportAlways(code, place, message);
    this.reported.add(`${place.line} ${message}`);
  };

  private isUnseen(record: DxfRecord, { layer }: Style): boolean {
    const { type } = record;
    // A window on the paper and the pattern for an attribute are no part of any drawing.
    if (type === "VIEWPORT" || (type === "ATTDEF" && this.within.length > 0 && !record.hasFlag(CONSTANT))) return true;
    let where: string | undefined;
    if (record.number(67, 0) === 1) where = "is in paper space";
    else if (record.number(60, 0) === 1 || (/^ATT/.test(type) && record.hasFlag(INVISIBLE))) where = "is invisible";
    else if (this.styles.hides(layer, type === "INSERT")) where = `is on the layer ${layer}, which is off or frozen`;
    if (where && !this.hiddenPlaces.has(where)) {
      this.report("HIDDEN", record.place, `this ${type} is left out, with all else that ${where}`);
      this.hiddenPlaces.add(where);
    }
    return where !== undefined;
  }

  private shapesOf(record: DxfRecord, style: Style): Entity[] | undefined {
    switch (record.type) {
      case "POINT":
        return [{ type: "point", at: record.point(10) }];
      case "TEXT":
      case "MTEXT":
      case "ATTRIB":
      case "ATTDEF":
        return textIn(record);
      case "SOLID":
      case "TRACE": {
        // The corners come in a zigzag.
        const corners = [record.point(10), record.point(11), record.point(13, record.point(12)), record.point(12)];
        const filled: Entity = { type: "symbol", kind: "filled", at: corners[0]!, figure: path(corners, true) };
        return [relocated(filled, planeOf(record))];
      }
      case "LEADER": {
        const corners = record.split(10).map((each) => each.point(10));
        return [{ type: "label", kind: "leader", at: record.point(10), figure: path(corners, false) }];
      }
      case "DIMENSION":
        return this.dimension(record, style);
      default:
        return CURVE_READERS[record.type]?.(record, this.report);
    }
  }

  /** A dimension is drawn by a block of its own. */
  private dimension(record: DxfRecord, style: Style): Entity[] | undefined {
    const drawn = this.contentOf(record, style)?.entities.flatMap(strokesOf);
    if (!drawn) return undefined;
    const figure = drawn.filter(({ type }) => type !== "point").map((stroke) => bare(stroke) as Stroke);
    const text = figure.find((stroke) => stroke.type === "text");
    const kind = DIMENSION_KINDS[record.number(70, 0) & 7] ?? "linear";
    return [{ type: "dimension", kind, at: text?.at ?? record.point(10), ...(text && { text: text.text }), figure }];
  }

  private contentOf(reference: DxfRecord, style: Style): { base: Frame; entities: Entity[] } | undefined {
    const name = reference.name(2);
    const [head, ...records] = this.blocks.get(name.toUpperCase()) ?? [];
    if (!head || head.hasFlag(EXTERNAL)) return undefined;
    if (this.within.includes(name.toUpperCase())) malformed(reference.place, `the block ${name} holds itself`);
    if (this.within.push(name.toUpperCase()) > MAX_NESTING)
      malformed(reference.place, `blocks nest more than ${MAX_NESTING} deep`);
    const entities = records.flatMap((record) => this.read(record, style));
    this.within.pop();
    return { base: shift(times(head.point(10, ORIGIN), -1)), entities };
  }

  private insertion(record: DxfRecord, style: Style): Entity[] {
    const content = this.contentOf(record, style);
    const attributes = record.members.flatMap((member) => this.read(member, style));
    if (!content) {
      this.report("NOT_READ", record.place, `the block ${record.name(2)} is not in this file`);
      return attributes;
    }
    const [x, y, z] = [41, 42, 43].map((code) => record.number(code, 1) || 1) as [number, number, number];
    const stretch: Frame = { ...MODEL, x: [x, 0, 0], y: [0, y, 0], z: [0, 0, z] };
    const angle = record.number(50, 0);
    const turned = composed(planeOf(record), {
      ...rotation(UP, cosd(angle), sind(angle)),
      origin: record.point(10, ORIGIN),
    });
    const [columns, rows] = [70, 71].map((code) => Math.max(1, Math.floor(record.number(code, 1)))) as [number, number];
    this.allowance.take((columns * rows - 1) * Math.max(1, content.entities.length), record.place);
    const copies = Array.from({ length: columns * rows }, (_, at) => {
      const step = shift([(at % columns) * record.number(44, 0), Math.floor(at / columns) * record.number(45, 0), 0]);
      const frame = [turned, step, stretch, content.base].reduce(composed);
      return content.entities.map((entity) => relocated(entity, frame));
    });
    return [...copies.flat(), ...attributes];
  }
}
