// A TRUMPF GEO file, with its parts in their places. Contours are not taken from it, but chained afresh when needed.
import { type Frame, isOrthonormal, MODEL } from "../../geometry/frame.ts";
import type { Vector } from "../../geometry/vector.ts";
import type { Entity, Tag, Units } from "../../runtime/drawing.ts";
import { parseField } from "../../runtime/files.ts";
import { BEND_TAG, ELEMENT_TAG, PROPERTY_FIELDS } from "../../runtime/geo/codes.ts";
import type { InputDrawing } from "../../runtime/input.ts";
import { relocated } from "../../runtime/relocate.ts";
import { type Bend, type PartData, withoutBlanks } from "../../runtime/sheet/properties.ts";
import type { Code } from "../../source/codes.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { Allowance, malformed } from "../reading.ts";
import { attributeNumbers, type Element, ElementReader, withTags } from "./elements.ts";
import { END_OF_ELEMENT, END_OF_FIELDS, GeoLines } from "./lines.ts";

const UNITS: Readonly<Record<number, Units>> = { 1: "mm", 2: "inch" };

interface Part {
  readonly name: string;
  /** Its own place, and that of each copy. */
  readonly places: Frame[];
  readonly notes: Record<string, string>;
  readonly tags: Map<number, Tag>;
  readonly bendTags: Map<number, Tag>;
  readonly elements: Element[];
}

export const readGeo = (source: SourceFile, report: Report): InputDrawing => new GeoReader(source, report).drawing();

class GeoReader {
  private readonly lines: GeoLines;
  private readonly report: Report;
  private readonly said = new Set<string>();
  private bends = 0;

  constructor(source: SourceFile, report: Report) {
    this.lines = new GeoLines(source);
    this.report = report;
  }

  drawing(): InputDrawing {
    const { lines } = this;
    lines.expect("#~1");
    const header = lines.until(END_OF_FIELDS);
    const parts: Part[] = [];
    let properties: PartData = {};
    for (let mark = lines.word(); mark !== "#~EOF"; mark = lines.word()) {
      if (mark === "#~11") properties = propertiesIn(lines.until(END_OF_FIELDS));
      else if (mark === "#~3") parts.push(this.part());
      else if (mark !== "#~END") this.skip(mark);
    }
    if (Number(header[9]) > parts.length)
      malformed(lines.place, `the header counts ${Number(header[9])} parts, and the file holds ${parts.length}`);
    const isNest = parts.flatMap(({ places }) => places).length > 1;
    const { ANSI_CODEPAGE: _page, MAT: rawMaterial, WERKSTOFF: material, ...notes } = parts[0]?.notes ?? {};
    const partData: PartData = {
      ...withoutBlanks({ rawMaterial, material }),
      ...properties,
      ...(Object.keys(notes).length > 0 && { notes }),
      ...(isNest && { isNest }),
    };
    return { units: UNITS[Number(header[6])] ?? null, entities: this.placed(parts, isNest), partData };
  }

  private placed(parts: readonly Part[], isNest: boolean): Entity[] {
    const allowance = new Allowance();
    let count = 0;
    return parts.flatMap(({ name, notes, places, elements, tags, bendTags }) => {
      allowance.take(places.length * elements.length, this.lines.place);
      const entities = elements.map((element) => withTags(element, element.entity.bend ? bendTags : tags));
      return places.flatMap((place) => {
        const part = `${name || notes.IDENT || "part"} #${++count}`;
        return entities.map((entity) => ({ ...relocated(entity, place), ...(isNest && { part }) }));
      });
    });
  }

  private part(): Part {
    const { lines } = this;
    const name = lines.text().replace(/ #\d+$/, "");
    for (const _field of ["info", "rule", "normal"]) lines.text();
    const part: Part = { name, places: [this.matrix()], notes: {}, tags: new Map(), bendTags: new Map(), elements: [] };
    lines.until(END_OF_FIELDS);
    this.sections(part, "#~END");
    return part;
  }

  /** The sections of a part, or of a sub-part, which has points of its own. */
  private sections(part: Part, end: string): void {
    const { lines } = this;
    const points = new Map<number, Vector>();
    const reader = new ElementReader(lines, points, this.report);
    const keep = (elements: readonly Element[]): void => elements.forEach((each) => part.elements.push(each));
    const readers: Record<string, () => unknown> = {
      "#~30": () => Object.assign(part.notes, notesIn(lines.until("#~TTINFO_END"))),
      "#~31": () => this.points(points),
      "#~32": () => keep(reader.list()),
      "#~33": () => lines.until(END_OF_FIELDS),
      "#~331": () => keep(reader.list()),
      "#~332": () => {
        this.once("LOST", "the offset paths that were worked out for the cutting beam are left out");
        reader.list();
      },
      "#~333": () => lines.until(END_OF_FIELDS),
      "#~334": () => lines.until(END_OF_FIELDS),
      "#~KONT_END": () => {},
      "#~34": () => part.places.push(this.copy()),
      "#~35": () => {
        if (end !== "#~END") malformed(lines.place, `${end} belongs before this sub-part`);
        lines.until(END_OF_FIELDS);
        this.sections(part, "#~SUB_END");
      },
      "#~36": () => this.attributes("ATT", "#~ATTRIBUTE_END", ELEMENT_TAG, part.tags),
      "#~38": () => this.attributes("BATT", "#~BEND_ATTRIBUTE_END", BEND_TAG, part.bendTags),
      "#~37": () => keep(this.bend(reader)),
    };
    for (let mark = lines.word(); mark !== end; mark = lines.word()) {
      if (["#~3", "#~END", "#~EOF"].includes(mark)) malformed(lines.place, `${end} belongs before this`);
      if (Object.hasOwn(readers, mark)) readers[mark]!();
      else this.skip(mark);
    }
  }

  private skip(mark: string): void {
    if (mark === "") return;
    if (!/^#~\d+$/.test(mark)) malformed(this.lines.place, `a section belongs here, and not "${mark.slice(0, 40)}"`);
    this.report("NOT_READ", this.lines.place, `the section ${mark} is not understood, and what it holds is missing`);
    while (!/^#~(\d+|END|SUB_END|EOF)$/.test(this.lines.peek())) this.lines.text();
  }

  private once(code: Code, message: string): void {
    if (!this.said.has(message)) this.report(code, this.lines.place, message);
    this.said.add(message);
  }

  /** Its rows are the three axes and the origin. */
  private matrix(): Frame {
    const [x, y, z, origin] = [0, 1, 2, 3].map(() => this.lines.vector()) as [Vector, Vector, Vector, Vector];
    const frame = { origin, x, y, z };
    if (!isOrthonormal(frame, 1e-4)) malformed(this.lines.place, "this matrix is no turn, reflection or shift");
    return JSON.stringify(frame) === JSON.stringify(MODEL) ? MODEL : frame;
  }

  private copy(): Frame {
    const { lines } = this;
    for (const _field of ["info", "number"]) lines.text();
    const place = this.matrix();
    lines.until(END_OF_FIELDS);
    if (lines.takes("#~TEXTINFO")) lines.until("###~TEXTINFO");
    return place;
  }

  private points(points: Map<number, Vector>): void {
    const { lines } = this;
    while (!lines.takes(END_OF_FIELDS)) {
      lines.expect("P");
      points.set(lines.number(), lines.vector());
      lines.until(END_OF_ELEMENT);
    }
  }

  private attributes(keyword: string, end: string, tagType: number, tags: Map<number, Tag>): void {
    const { lines } = this;
    while (!lines.takes(end)) {
      if (lines.takes(END_OF_FIELDS)) continue;
      lines.expect(keyword);
      const [number, type] = [lines.number(), lines.number()];
      if (type !== tagType) this.once("LOST", `attributes of the type ${type} are left out`);
      const [value = "", name = "", more] = lines.until(END_OF_ELEMENT);
      if (type === tagType)
        tags.set(number, { name, values: [{ name: value, number: parseField(more?.trim()) ?? 0 }] });
    }
  }

  private bend(reader: ElementReader): Element[] {
    const { lines } = this;
    const [type, method, technique] = lines.numbers(3);
    const [opening, preBendAngle] = lines.numbers(2) as [number, number];
    const [radius, tableRadius] = lines.numbers(2);
    const deduction = -lines.number();
    const tools = withoutBlanks({ upperTool: lines.text(), lowerTool: lines.text() });
    const attributes = attributeNumbers(lines, END_OF_FIELDS);
    const elements = lines.takes("#~371") ? reader.list() : [];
    lines.expect("#~BIEG_END");
    // A hem is open by 0, which has no sign, so its line's stroke tells.
    const isDown = opening === 0 ? elements[0]?.entity.lineType === "dashed" : opening < 0;
    const angle = 180 - Math.abs(opening);
    const numbers = Object.entries({ angle, radius, deduction, type, method, technique, preBendAngle, tableRadius });
    const bend: Bend = {
      number: ++this.bends,
      direction: isDown ? "down" : "up",
      ...Object.fromEntries(numbers.filter(([, value]) => value !== 0)),
      ...tools,
    };
    return elements.map(({ entity }) => ({ entity: { ...entity, bend }, attributes }));
  }
}

function propertiesIn(fields: readonly string[]): PartData {
  const settings = fields.slice(PROPERTY_FIELDS.length + 1);
  return withoutBlanks({
    ...Object.fromEntries(PROPERTY_FIELDS.map((name, at) => [name, fields[at]])),
    thickness: parseField(fields[PROPERTY_FIELDS.length]?.trim()) || undefined,
    settings: settings.length > 0 ? settings : undefined,
  });
}

const notesIn = (lines: readonly string[]): Record<string, string> =>
  Object.fromEntries(lines.flatMap((line) => (line.includes("@") ? [line.split(/@(.*)/, 2)] : [])));
