// The elements of a GEO file.
import { facingUp } from "../../geometry/curves.ts";
import { distance, moved, NOTHING, UP, type Vector } from "../../geometry/vector.ts";
import type { Attributes, Entity, Shape, Stroke, Tag, Text } from "../../runtime/drawing.ts";
import {
  ACROSS_BITS,
  GEO_COLORS,
  GEO_STROKES,
  PROCESSING_TAG,
  UP_BITS,
  USUAL_LETTERING,
} from "../../runtime/geo/codes.ts";
import { chain, segment } from "../../runtime/shapes.ts";
import { PROCESSINGS } from "../../runtime/sheet/properties.ts";
import type { Report } from "../../source/diagnostics.ts";
import { malformed } from "../reading.ts";
import { END_OF_ELEMENT, END_OF_FIELDS, type GeoLines } from "./lines.ts";

/** An element, with the numbers of its attributes, whose section may come later in the file. */
export interface Element {
  readonly entity: Entity;
  readonly attributes: readonly number[];
}

/** Half the length with which an endless construction line is shown. */
const CONSTRUCTION_REACH = 100;

export class ElementReader {
  private readonly lines: GeoLines;
  private readonly points: ReadonlyMap<number, Vector>;
  private readonly report: Report;

  constructor(lines: GeoLines, points: ReadonlyMap<number, Vector>, report: Report) {
    this.lines = lines;
    this.points = points;
    this.report = report;
  }

  /** All up to the end of the section. */
  list(): Element[] {
    const elements: Element[] = [];
    while (!this.lines.takes(END_OF_FIELDS)) elements.push(...this.element());
    return elements;
  }

  private element(): Element[] {
    const keyword = this.lines.word();
    const { place } = this.lines;
    if (!/^[A-Z]\w*$/.test(keyword)) malformed(place, `an element or ${END_OF_FIELDS} belongs here`);
    const read = this.readers[keyword];
    if (!read) {
      this.report("NOT_READ", place, `the element ${keyword} is not understood, and is missing from the drawing`);
      this.lines.until(END_OF_ELEMENT);
      return [];
    }
    const [colorCode, stroke] = this.lines.numbers(2) as [number, number];
    const color = GEO_COLORS[colorCode] ?? colorCode;
    const lineType = keyword === "TXT" || keyword === "PKT" ? "solid" : (GEO_STROKES[stroke] ?? GEO_STROKES.at(-1)!);
    const [shape] = read(stroke);
    const attributes = attributeNumbers(this.lines, END_OF_ELEMENT);
    if (!shape) this.report("DEGENERATE", place, `this ${keyword} has no size`);
    const look: Attributes = { ...(color !== 0 && { color }), ...(lineType !== "solid" && { lineType }) };
    return shape ? [{ entity: { ...shape, ...look, source: { file: place.file, line: place.line } }, attributes }] : [];
  }

  private readonly readers: Readonly<Record<string, (stroke: number) => Entity[]>> = {
    LIN: () => this.line(),
    CHA: () => this.line(),
    ARC: () => this.arc(),
    FIL: () => this.arc(),
    CIR: () => this.circle(),
    PKT: () => [{ type: "point", at: this.pointsNamed(1)[0]! }],
    TXT: (font) => [this.text(font)],
    CCIR: () => construction(this.circle()),
    CLIN: () => {
      const [at] = this.pointsNamed(1) as [Vector];
      const [a, b] = this.lines.numbers(3) as [number, number];
      const end = (side: number): Vector => moved(at, [b, -a, 0], (side * CONSTRUCTION_REACH) / Math.hypot(a, b));
      return construction(segment(end(-1), end(1)));
    },
    LED: () => {
      const [start, end] = this.pointsNamed(2) as [Vector, Vector];
      this.lines.numbers(2);
      return [{ type: "vector", start, end }];
    },
    QUAD: () => {
      const corners = this.pointsNamed(4);
      this.lines.numbers(1);
      return [{ type: "symbol", kind: "filled", at: corners[0]!, figure: chain(...corners, corners[0]!) }];
    },
  };

  private pointsNamed(count: number): Vector[] {
    const point = (number: number): Vector =>
      this.points.get(number) ?? malformed(this.lines.place, `there is no point ${number}`);
    return this.lines.numbers(count).slice(0, count).map(point);
  }

  private line(): Stroke[] {
    return segment(...(this.pointsNamed(2) as [Vector, Vector]));
  }

  private circle(): Stroke[] {
    const [center] = this.pointsNamed(1) as [Vector];
    const radius = this.lines.number();
    return radius > NOTHING ? [{ type: "circle", center, radius, normal: UP }] : [];
  }

  private arc(): Stroke[] {
    const [center, start, end] = this.pointsNamed(3) as [Vector, Vector, Vector];
    const normal: Vector = [0, 0, this.lines.number() < 0 ? -1 : 1];
    const radius = distance(center, start);
    if (radius <= NOTHING) return [];
    if (distance(start, end) <= NOTHING) return [{ type: "circle", center, radius, normal: UP }];
    return [facingUp({ type: "arc", center, radius, start, end, normal })];
  }

  private text(font: number): Text & Attributes {
    const [at] = this.pointsNamed(1) as [Vector];
    const [height, widthRatio, slant] = this.lines.numbers(3) as [number, number, number];
    const [lineSpacing, angle] = this.lines.numbers(2) as [number, number];
    const [alignment, direction, count] = this.lines.numbers(3) as [number, number, number];
    const rows: string[] = [];
    while (rows.length < count) rows.push(this.lines.text());
    const share = (bits: readonly number[]): number =>
      Math.max(
        0,
        bits.findIndex((bit) => alignment & bit),
      ) / 2;
    const align = [share(ACROSS_BITS), share(UP_BITS)] as const;
    const unusual = Object.entries({ font, widthRatio, slant, lineSpacing, direction }).filter(
      ([name, value]) => value !== USUAL_LETTERING[name as keyof typeof USUAL_LETTERING],
    );
    return {
      type: "text",
      at,
      text: rows.join("\n"),
      height,
      angle,
      ...((align[0] > 0 || align[1] > 0 || count > 1) && { align }),
      ...(unusual.length > 0 && { lettering: Object.fromEntries(unusual) }),
    };
  }
}

function construction(figure: Stroke[]): Shape[] {
  return figure.map((stroke) => ({
    type: "centreLine",
    kind: "construction",
    at: "center" in stroke ? stroke.center : (stroke as Stroke & { type: "line" }).start,
    figure: [stroke],
  }));
}

/** A count and so many numbers, or nothing at all. Real files have stray empty lines here. */
export function attributeNumbers(lines: GeoLines, end: string): number[] {
  const numbers: number[] = [];
  while (!lines.takes(end)) {
    if (lines.takes("")) continue;
    if (!/^\d+$/.test(lines.peek())) lines.expect(end);
    numbers.push(lines.number());
  }
  return numbers.slice(1);
}

export function withTags({ entity, attributes }: Element, known: ReadonlyMap<number, Tag>): Entity {
  const all = attributes.flatMap((number) => known.get(number) ?? []);
  const stated = all.find(({ name }) => name === PROCESSING_TAG);
  const processing = PROCESSINGS.find((each) => each === stated?.values[0]?.name?.toLowerCase());
  const tags = all.filter((tag) => !processing || tag !== stated);
  return { ...entity, ...(processing && { processing }), ...(tags.length > 0 && { tags }) };
}
