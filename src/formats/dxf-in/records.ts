// A DXF file as its sections and records. The DXF libraries for Node skip what they do not know, and give no lines.
import type { Vector } from "../../geometry/vector.ts";
import type { Place } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { malformed, numberIn } from "../reading.ts";

export interface Group {
  readonly code: number;
  readonly value: string;
  /** Of the value. */
  readonly line: number;
}

/** The groups from one code 0 to the next. */
export class DxfRecord {
  readonly type: string;
  readonly place: Place;
  readonly groups: Group[] = [];
  /** The vertices of a POLYLINE, or the attributes of an INSERT. */
  readonly members: DxfRecord[] = [];

  constructor(type: string, place: Place) {
    this.type = type;
    this.place = place;
  }

  has(code: number): boolean {
    return this.groups.some((group) => group.code === code);
  }

  texts(code: number): string[] {
    return this.groups.filter((group) => group.code === code).map(({ value }) => value);
  }

  /** Trimmed, and empty where the group is missing. */
  name(code: number): string {
    return this.texts(code)[0]?.trim() ?? "";
  }

  numberOf({ value, line }: Group): number {
    return numberIn(value, { ...this.place, line });
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map((group) => this.numberOf(group));
  }

  /** Without `usual`, the group must be there. */
  number(code: number, usual?: number): number {
    const group = this.groups.find((each) => each.code === code);
    if (group) return this.numberOf(group);
    return usual ?? malformed(this.place, `this ${this.type} lacks its group ${code}`);
  }

  point(code: number, usual?: Vector): Vector {
    if (usual && ![0, 10, 20].some((axis) => this.has(code + axis))) return usual;
    return [this.number(code, usual && 0), this.number(code + 10, usual && 0), this.number(code + 20, 0)];
  }

  /** Each time that a code comes up, a record of the groups from there to the next time. */
  split(code: number): DxfRecord[] {
    const parts: DxfRecord[] = [];
    for (const group of this.groups) {
      if (group.code === code) parts.push(new DxfRecord(this.type, { ...this.place, line: group.line }));
      parts.at(-1)?.groups.push(group);
    }
    return parts;
  }

  hasFlag(bit: number): boolean {
    return (this.number(70, 0) & bit) !== 0;
  }
}

const [EMBEDDED_OBJECT, COMMENT, APPLICATION] = [101, 999, 1001];

function recordsIn({ name: file, text }: SourceFile): DxfRecord[] {
  const lines = text.trimEnd().split("\n");
  const records: DxfRecord[] = [];
  const placeOf = (line: number): Place => ({ file, line, column: 1 });
  let isEmbedded = false;
  for (let at = lines.findIndex((line) => line.trim() !== ""); at + 1 < lines.length; at += 2) {
    const [code, value] = [lines[at]!.trim(), lines[at + 1]!];
    if (!/^-?\d{1,4}$/.test(code))
      malformed(placeOf(at + 1), `a group code belongs here, and not "${code.slice(0, 40)}"`);
    // An embedded object uses its host's codes again, with other meanings.
    if (Number(code) === EMBEDDED_OBJECT) isEmbedded = true;
    if (Number(code) === 0 || Number(code) === APPLICATION) isEmbedded = false;
    if (isEmbedded) continue;
    if (Number(code) === 0) {
      const type = value.trim().toUpperCase();
      if (type === "EOF") return [...records, new DxfRecord(type, placeOf(at + 2))];
      records.push(new DxfRecord(type, placeOf(at + 2)));
    } else if (Number(code) !== COMMENT) records.at(-1)?.groups.push({ code: Number(code), value, line: at + 2 });
  }
  return malformed(placeOf(lines.length), "the file ends here without EOF, so it has been cut short");
}

const OWNERS: Readonly<Record<string, string>> = { VERTEX: "POLYLINE", ATTRIB: "INSERT" };

/** The records of each section by its name. The first is the SECTION record, which holds the header's variables. */
export function sectionsOf(source: SourceFile): Map<string, DxfRecord[]> {
  const sections = new Map<string, DxfRecord[]>();
  let open: DxfRecord[] | undefined;
  for (const record of recordsIn(source)) {
    const { type, place } = record;
    const isBetweenSections = type === "SECTION" || type === "EOF";
    if (open && isBetweenSections) malformed(place, `the section ${open[0]!.name(2)} has no ENDSEC`);
    if (!open && !isBetweenSections) malformed(place, `this ${type} stands outside any section`);
    if (type === "SECTION") {
      const name = record.name(2).toUpperCase();
      open = sections.get(name) ?? [record];
      sections.set(name, open);
    } else if (type === "ENDSEC") open = undefined;
    else if (open && OWNERS[type] === open.at(-1)!.type) open.at(-1)!.members.push(record);
    else if (type !== "SEQEND") open?.push(record);
  }
  return sections;
}
