import { parseField } from "../files.ts";
import { fail } from "../halt.ts";
import { numberText } from "../text.ts";
import { type CamHost, slot } from "./part.ts";

export const OPEN_FILES = 10;

/** The manual names no codes, only that 0 is success. */
export const FILE_ERRORS = { none: 0, missing: 1, end: 2 } as const;

type Item = number | string;

interface OpenFile {
  readonly name: string;
  readonly lines: string[];
  next: number;
  /** All of the file, once it has been written to. */
  text?: string;
}

/** Text files by number. Where a method gives a status first, 0 is success. */
export class TextFiles {
  private readonly host: CamHost;
  private readonly files = new Map<number, OpenFile>();

  constructor(host: CamHost) {
    this.host = host;
  }

  /** Only a file that is opened to `read` has to exist. */
  open(file: number, name: string, mode?: "read" | "write" | "append"): number {
    const isGone = mode === "write" || deletionOf(name) in this.host.records;
    const text = isGone ? undefined : this.host.files.contentOf(name)?.trimEnd();
    const lines = text ? text.split(/\r?\n/).map((line) => line.trimEnd()) : [];
    this.files.set(slot("file", file, OPEN_FILES), { name, lines, next: mode === "append" ? lines.length : 0 });
    return text === undefined && mode === "read" ? FILE_ERRORS.missing : FILE_ERRORS.none;
  }

  close(file: number): number {
    this.files.delete(slot("file", file, OPEN_FILES));
    return FILE_ERRORS.none;
  }

  /** Only this run sees the file gone. */
  erase(name: string): number {
    this.host.files.discard(name);
    this.host.records[deletionOf(name)] = 1;
    return FILE_ERRORS.none;
  }

  /** Past the end, `held` comes back. */
  readText(file: number, held: string): [status: number, line: string] {
    const open = this.opened(file);
    return open.next < open.lines.length ? [FILE_ERRORS.none, open.lines[open.next++]!] : [FILE_ERRORS.end, held];
  }

  /** Reads one line, and gives a field in place of each of `held` for which the line has one. */
  readValues<Items extends Item[]>(file: number, held: readonly [...Items]): [status: number, ...Items] {
    const [status, line] = this.readText(file, "");
    const fields = line.match(/[^ \t]+/g) ?? [];
    const { name, next } = this.opened(file);
    const values = held.map((old, at) => {
      const field = fields[at];
      if (field === undefined || typeof old === "string") return field ?? old;
      return parseField(field) ?? fail(`line ${next} of "${name}" holds "${field}" where a number is needed`);
    });
    return [status, ...(values as Items)];
  }

  /** The file ends after the line that was written last. */
  writeText(file: number, line: string): number {
    const open = this.opened(file);
    open.lines.length = open.next++;
    open.text = `${open.text ?? open.lines.map((each) => `${each}\n`).join("")}${line}\n`;
    open.lines.push(line);
    delete this.host.records[deletionOf(open.name)];
    this.host.files.replace(open.name, open.text);
    return FILE_ERRORS.none;
  }

  writeValues(file: number, values: readonly Item[]): number {
    return this.writeText(file, values.map((each) => (typeof each === "number" ? numberText(each) : each)).join(" "));
  }

  private opened(file: number): OpenFile {
    return this.files.get(slot("file", file, OPEN_FILES)) ?? fail(`file ${file} is not open`);
  }
}

const deletionOf = (name: string): string => `file ${name.toUpperCase().replaceAll("\\", "/")}.deleted`;
