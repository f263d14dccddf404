// A part's data as rows of a CSV file.
import { fail, Halt } from "../halt.ts";
import { type Cell, readerOf, UNDECIDED_KEYS } from "./data-keys.ts";
import type { Desk } from "./desk.ts";
import { PartFacts } from "./part-facts.ts";

export const DATA_FILE = "output.csv";

export interface DataOptions {
  /** Whether a row with the keys comes first. True without it. */
  readonly titles?: boolean;
  /** Add to the file, and do not replace it. */
  readonly append?: boolean;
  /** One row for each index in this range. Either end may be a key, such as `bendedge_count`. */
  readonly from?: number | string;
  readonly to?: number | string;
}

const MAX_ROWS = 100_000;
const DECIMALS = 6;

/**
 * A spreadsheet takes a text that starts with one of `= + - @` for a formula, so an apostrophe goes before it.
 * That holds after a semicolon too, where a German spreadsheet starts a new cell.
 */
export function csvCell(cell: Cell): string {
  if (typeof cell === "number") return String(Number(cell.toFixed(DECIMALS)) + 0);
  const text = String(cell ?? "")
    .replace(/\p{Cc}/gu, " ")
    .replace(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const whyUndecided = (keys: readonly (number | string | undefined)[]): string[] =>
  Object.entries(UNDECIDED_KEYS).flatMap(([key, why]) => (keys.includes(key) ? `${key} is left empty: ${why}` : []));

export function extractData(desk: Desk, given: readonly string[], options: DataOptions): void {
  const { titles = true, append = false, from = 1, to = from } = options;
  const keys = given.map((key) => key.toLowerCase());
  const part = new PartFacts(desk);
  const cell = (key: string, index: number): Cell =>
    (readerOf(key) ?? fail(`there is no data key "${key}"`))(part, index);
  const bound = (end: number | string): number => {
    const value = typeof end === "string" ? (cell(end.toLowerCase(), 1) ?? 0) : end;
    return typeof value === "number" && Number.isFinite(value) ? Math.trunc(value) : fail(`${end} is no index`);
  };
  const undecided = whyUndecided([...keys, from, to]);
  if (undecided.length > 0) desk.host.remark("unsupported", undecided.join("; "));
  const [first, last] = [bound(from), bound(to)];
  if (last - first >= MAX_ROWS) throw new Halt("limit", `the table would have more than ${MAX_ROWS} rows`);
  const rows = Array.from({ length: Math.max(0, last - first + 1) }, (_, at) =>
    keys.map((key) => cell(key, first + at)),
  );
  const lines =
    keys.length === 0 ? [] : [...(titles ? [keys] : []), ...rows].map((row) => `${row.map(csvCell).join(",")}\n`);
  const before = append ? (desk.readBack(DATA_FILE) ?? "").replace(/[^\n]$/, "$&\n") : "";
  desk.write(DATA_FILE, before + lines.join(""));
}
