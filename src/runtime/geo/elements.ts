// Entities as the elements of a GEO file.
import { endOf, type Link, startOf } from "../../geometry/chains.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Attributes, Entity, Tag, Text } from "../drawing.ts";
import { cornersOf, runsOf } from "../lettering.ts";
import { COLORS, colorName } from "../sheet/properties.ts";
import { ACROSS_BITS, GEO_COLORS, GEO_STROKES, PROCESSING_TAG, UP_BITS, USUAL_LETTERING } from "./codes.ts";

/** One line of the file. Points get their numbers only once all of them are known and sorted. */
export type Field = string | { readonly points: readonly Vector[] };

export const decimals = (...values: readonly number[]): string =>
  values.map((value) => value.toFixed(9).replace(/^-(?=[0.]+$)/, "")).join(" ");

/** A user's text must stay one field, and must not pass for one of the file's marks. */
export const plainField = (text = ""): string =>
  text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").replace(/^(\s*(?:#+|\|))~/, "$1 ~");

/** The attributes of one part, each once. */
export class TagTable {
  private readonly numbers = new Map<string, number>();
  private readonly rows: string[][] = [];

  /** The count and the numbers by which an element refers to these tags, or nothing for none. */
  references(tags: readonly Tag[] = []): string[] {
    const single = tags.filter(({ values }) => values.length === 1 && values[0]!.name !== undefined);
    const numbers = single.map(({ name, values: [value] }) => {
      const row = [plainField(value!.name), plainField(name), String(value!.number ?? 0)];
      if (!this.numbers.has(row.join("\n"))) this.numbers.set(row.join("\n"), this.rows.push(row));
      return this.numbers.get(row.join("\n"))!;
    });
    return numbers.length > 0 ? [numbers.length, ...numbers].map(String) : [];
  }

  section(mark: string, keyword: string, type: number, end: string): string[] {
    const entries = this.rows.flatMap((row, at) => [keyword, String(at + 1), String(type), ...row, "|~"]);
    return entries.length > 0 ? [mark, ...entries, end] : [];
  }
}

export const colorCode = (color = 0): number =>
  GEO_COLORS.includes(color) ? GEO_COLORS.indexOf(color) : GEO_COLORS.indexOf(COLORS[colorName(color)]);

/** The symbol that points have in real files. */
const POINT_SYMBOL = 2;

export class ElementWriter {
  readonly tags = new TagTable();
  private readonly arrowSize: number;

  constructor(arrowSize: number) {
    this.arrowSize = arrowSize;
  }

  /** For a line, an arc or a circle. Within a contour, `ends` are the points that it shares with its neighbours. */
  curve(link: Link, look: Attributes, ends: readonly Vector[] = [startOf(link), endOf(link)]): Field[] {
    const { curve, reversed } = link;
    if (curve.type === "circle") return this.element("CIR", look, [{ points: [curve.center] }, decimals(curve.radius)]);
    if (curve.type !== "arc") return this.element("LIN", look, [{ points: ends }]);
    const isClockwise = reversed !== curve.normal[2] < 0;
    return this.element("ARC", look, [{ points: [curve.center, ...ends] }, isClockwise ? "-1" : "1"]);
  }

  /** For what is no curve. */
  loose(entity: Entity & { type: "point" | "vector" | "text" }): Field[] {
    if (entity.type === "point") return this.element("PKT", entity, [{ points: [entity.at] }], POINT_SYMBOL);
    if (entity.type === "vector")
      return this.element("LED", entity, [
        { points: [entity.start, entity.end] },
        decimals(this.arrowSize, this.arrowSize),
      ]);
    if (entity.around) return runsOf(entity).flatMap((run) => this.text(run, entity));
    const isPlacedAsGeoCan = entity.align ?? (!entity.anchor && !entity.text.includes("\n"));
    return this.text(isPlacedAsGeoCan ? entity : { ...entity, at: cornersOf(entity)[0] }, entity);
  }

  private text({ at, text, height, angle, align = [0, 0] }: Text, look: Attributes): Field[] {
    const setting = (name: keyof typeof USUAL_LETTERING): number => {
      const value = look.lettering?.[name];
      return typeof value === "number" ? value : USUAL_LETTERING[name];
    };
    const rows = text.split("\n").map((row) => plainField(row));
    const alignment = ACROSS_BITS[Math.round(2 * align[0])]! + UP_BITS[Math.round(2 * align[1])]!;
    const fields = [
      decimals(height, setting("widthRatio"), setting("slant")),
      decimals(setting("lineSpacing"), angle),
      `${alignment} ${setting("direction")} ${rows.length}`,
    ];
    return this.element("TXT", look, [{ points: [at] }, ...fields, ...rows], setting("font"));
  }

  private element(
    keyword: string,
    { color, lineType = "solid", processing, tags = [] }: Attributes,
    fields: readonly Field[],
    stroke = GEO_STROKES.indexOf(lineType),
  ): Field[] {
    const stated = processing ? [{ name: PROCESSING_TAG, values: [{ name: processing.toUpperCase() }] }] : [];
    return [keyword, `${colorCode(color)} ${stroke}`, ...fields, ...this.tags.references([...tags, ...stated]), "|~"];
  }
}
