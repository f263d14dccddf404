import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import type * as Xlsx from "@e965/xlsx";
import { parseField } from "../files.ts";
import { fail } from "../halt.ts";
import { numberText } from "../text.ts";
import type { Fields } from "./fields.ts";
import type { CamHost } from "./part.ts";

type Cell = number | string | boolean | undefined;

/** Rows and columns, counted from 1. */
type Place = readonly [row: number, column: number];

type Rows = readonly (readonly (Xlsx.CellObject | undefined)[] | undefined)[];

/** How a compound file, a zip archive and an early bare workbook start. */
const SIGNATURES = [
  [0xd0, 0xcf],
  [0x50, 0x4b, 3, 4],
  [9, 0],
  [9, 2],
  [9, 4],
  [9, 8],
];

/** By its bytes, a workbook or why it is none. A verification opens the same file in every scenario. */
const parsed = new WeakMap<Uint8Array, Xlsx.WorkBook | string>();

/** In milliseconds. Some damage sends the library into an endless loop, and nothing but the clock shows that. */
const patienceFor = ({ length }: Uint8Array): number => 5000 + Math.ceil(length / 100);

function parse(bytes: Uint8Array): Xlsx.WorkBook | string {
  // It is large, and few programs need it.
  const xlsx = createRequire(import.meta.url)("@e965/xlsx") as typeof Xlsx;
  // The library would take any other file for a list of comma-separated values.
  if (!SIGNATURES.some((start) => start.every((byte, at) => bytes[at] === byte))) return "is not an .xls or .xlsx file";
  const read = (): Xlsx.WorkBook =>
    xlsx.read(bytes, { type: "array", dense: true, cellFormula: false, cellHTML: false });
  try {
    return runInNewContext("read()", { read }, { timeout: patienceFor(bytes) }) as Xlsx.WorkBook;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const why = code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? "reading it does not come to an end" : message;
    return `cannot be read as a spreadsheet: ${why}`;
  }
}

const asText = (cell: Cell): string => (typeof cell === "number" ? numberText(cell) : String(cell ?? ""));

/** One spreadsheet at a time, which is only read. A formula counts as the value that was saved with it. */
export class Workbook {
  private readonly host: CamHost;
  private readonly fields: Fields;
  private book: Xlsx.WorkBook | undefined;
  private rows: Rows | undefined;
  private readonly ranges = new Map<number, string[]>();

  constructor(host: CamHost, fields: Fields) {
    this.fields = fields;
    this.host = host;
  }

  /** Its first sheet becomes the current one. */
  open(name: string): void {
    const bytes = this.host.readBytes(name) ?? fail(`the spreadsheet "${name}" was not found`);
    const book = parsed.get(bytes) ?? parse(bytes);
    parsed.set(bytes, book);
    this.book = typeof book === "string" ? fail(`"${name}" ${book}`) : book;
    this.selectSheet(this.book.SheetNames[0] ?? "");
  }

  close(): void {
    this.book = this.rows = undefined;
  }

  selectSheet(name: string): void {
    const { SheetNames, Sheets } = this.book ?? fail("no spreadsheet is open");
    const found = SheetNames.find((each) => each.toUpperCase() === name.toUpperCase());
    if (found === undefined) fail(`the spreadsheet has no sheet "${name}", only ${SheetNames.join(", ")}`);
    const sheet = Sheets[found] ?? fail(`the sheet "${found}" is damaged, and cannot be read`);
    this.rows = (sheet["!data"] as Rows | undefined) ?? [];
  }

  /** An empty cell is 0. */
  number(at: Place): number {
    const cell = this.cell(at) ?? 0;
    if (typeof cell !== "string") return Number(cell);
    return parseField(cell.trim() || "0") ?? fail(`the cell at (${at.join(", ")}) holds "${cell}", and no number`);
  }

  text(at: Place): string {
    return asText(this.cell(at));
  }

  /** Searches row by row. Gives zeros if no cell holds exactly this. */
  find(first: Place, last: Place, sought: string | number): [row: number, column: number] {
    return this.places(first, last).find((at) => this.text(at) === asText(sought)) ?? [0, 0];
  }

  /** Keeps the texts of the cells that are not empty, row by row, for `choice`. */
  keepRange(number: number, first: Place, last: Place): void {
    const texts = this.places(first, last).map((at) => this.text(at));
    this.ranges.set(number, texts.filter(Boolean));
  }

  /** Asks for one of the texts of a range, and gives its number, counted from 1. */
  choice(label: string, range: number, offer: number): number {
    const texts = this.ranges.get(range) ?? [];
    return texts.length > 0 ? this.fields.choice(label, texts, offer) : fail(`range ${range} is not set, or is empty`);
  }

  private sheet(): Rows {
    return this.rows ?? fail("no spreadsheet is open");
  }

  private cell([row, column]: Place): Cell {
    if (!(row >= 1 && column >= 1)) fail(`there is no cell at (${row}, ${column})`);
    const cell = this.sheet()[Math.trunc(row) - 1]?.[Math.trunc(column) - 1];
    return (cell?.t === "e" ? (cell.w ?? "#ERROR") : cell?.v) as Cell;
  }

  /** Only those that the sheet has. */
  private places([top, left]: Place, [bottom, right]: Place): [number, number][] {
    const places: [number, number][] = [];
    this.sheet().forEach((cells, row) =>
      cells?.forEach((_, column) => {
        if (row + 1 >= top && row < bottom && column + 1 >= left && column < right) places.push([row + 1, column + 1]);
      }),
    );
    return places;
  }
}
