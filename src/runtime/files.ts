import type { DataFile, Files } from "./cad.ts";
import { fail } from "./halt.ts";

/** Gives the text of a data file, or `undefined` if there is none of that name. */
export type FileReader = (name: string) => string | undefined;

/** A number as a data file holds it. FORTRAN writers may use D for the exponent. */
export function parseField(field: string | undefined): number | undefined {
  if (field === undefined || !/^[-+]?(\d+(\.\d*)?|\.\d+)([ED][-+]?\d+)?$/i.test(field)) return undefined;
  const value = Number(field.replace(/d/i, "e"));
  return Number.isFinite(value) ? value : undefined;
}

/** Stands for a file before any is opened. It reads as empty. */
export const noFile: DataFile = {
  found: false,
  readText: () => undefined,
  readNumber: () => undefined,
  readPoint: () => undefined,
  writeLine: () => fail("no file is open"),
  close: () => undefined,
};

/** One spelling for all the ways in which old programs write a path: no drive, forward slashes, upper case. */
function canonical(name: string): string {
  const parts = name.replace(/^.:/, "").toUpperCase().split(/[\\/]/);
  if (parts.includes("..")) fail(`the path "${name}" leads out of the program's folders`);
  return parts.filter((part) => part !== "" && part !== ".").join("/");
}

/** Reads through to real files, but holds all that is written in memory, so that a run changes nothing on disk. */
export class HeldFiles implements Files {
  readonly written = new Map<string, string>();
  private readonly readFile: FileReader;
  private readonly countOutput: (characters: number) => void;

  constructor(readFile: FileReader, countOutput: (characters: number) => void) {
    this.countOutput = countOutput;
    this.readFile = readFile;
  }

  contentOf(name: string): string | undefined {
    return this.written.get(canonical(name)) ?? this.readFile(name);
  }

  exists(name: string): boolean {
    return this.contentOf(name) !== undefined;
  }

  copy(from: string, to: string): void {
    this.hold(canonical(to), this.contentOf(from) ?? fail(`there is no file "${from}" to copy`));
  }

  replace(name: string, text: string): void {
    this.hold(canonical(name), text);
  }

  /** Forgets what was written. A real file of that name stays. */
  discard(name: string): void {
    this.written.delete(canonical(name));
  }

  /** A folder is held as a name that ends in a slash. */
  makeFolder(name: string): void {
    this.hold(`${canonical(name)}/`, "");
  }

  open(name: string): DataFile {
    const key = canonical(name);
    return new OpenFile(name, this.contentOf(name) ?? "", (text) => this.hold(key, text));
  }

  /** As `replace`, under the name exactly as it is given. */
  hold(key: string, text: string): void {
    this.countOutput(text.length - (this.written.get(key)?.length ?? -key.length));
    this.written.set(key, text);
  }
}

class OpenFile implements DataFile {
  found = false;
  private mode: "fresh" | "reading" | "writing" | "closed" = "fresh";
  private readonly lines: string[];
  private next = 0;
  private output = "";
  private readonly name: string;
  private readonly save: (text: string) => void;

  constructor(name: string, content: string, save: (text: string) => void) {
    const trimmed = content.trimEnd();
    this.lines = trimmed === "" ? [] : trimmed.split(/\r?\n/).map((line) => line.trimEnd());
    this.name = name;
    this.save = save;
  }

  readText(): string | undefined {
    const line = this.mode === "closed" ? undefined : this.lines[this.next++];
    if (this.mode !== "closed") this.use("reading");
    this.found = line !== undefined;
    return line;
  }

  readNumber(): number | undefined {
    return this.readNumbers(1)?.[0];
  }

  readPoint(): [number, number] | undefined {
    return this.readNumbers(2) as [number, number] | undefined;
  }

  writeLine(text: string): void {
    if (this.mode === "closed") fail("no file is open");
    this.use("writing");
    this.output += `${text}\n`;
    this.save(this.output);
  }

  close(): void {
    this.mode = "closed";
  }

  private readNumbers(count: number): number[] | undefined {
    const line = this.readText();
    const fields = line?.trim().split(/\s+/, count) ?? [];
    // Taking 49,1 for 49, or for the end of the table, would give a wrong part without a word.
    const suspect = fields.find((field) => /^[-+]?[\d.]*\d,\d+$/.test(field));
    if (suspect) fail(`line ${this.next} of "${this.name}" holds "${suspect}"; write numbers with a decimal point`);
    const numbers = fields.map(parseField).filter((value) => value !== undefined);
    this.found = numbers.length === count;
    return this.found ? numbers : undefined;
  }

  private use(mode: "reading" | "writing"): void {
    if (this.mode !== "fresh" && this.mode !== mode) fail(`"${this.name}" cannot be both read and written`);
    this.mode = mode;
  }
}
