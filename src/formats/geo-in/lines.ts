// A GEO file, one field a line. An empty line is an empty field.
import type { Vector } from "../../geometry/vector.ts";
import type { Place } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { malformed, numberIn } from "../reading.ts";

export const [END_OF_FIELDS, END_OF_ELEMENT] = ["##~~", "|~"];

export class GeoLines {
  private readonly file: string;
  private readonly lines: string[];
  private next: number;

  constructor({ name, text }: SourceFile) {
    this.file = name;
    this.lines = text.trimEnd().split("\n");
    this.next = this.lines.findIndex((line) => line.trim() !== "");
  }

  /** Of the line that was read last. */
  get place(): Place {
    return { file: this.file, line: this.next, column: 1 };
  }

  /** The first word of the next line. An id may follow a section's mark or an element's keyword. */
  peek(): string {
    return this.upcoming().trim().split(/\s/)[0]!.toUpperCase();
  }

  text(): string {
    const line = this.upcoming();
    this.next++;
    return line.trimEnd();
  }

  word(): string {
    const word = this.peek();
    this.next++;
    return word;
  }

  /** Reads the next line only if it is this mark. */
  takes(mark: string): boolean {
    return this.peek() === mark && this.word() === mark;
  }

  expect(mark: string): void {
    const word = this.word();
    if (word !== mark) malformed(this.place, `${mark} belongs here, and not "${word.slice(0, 40)}"`);
  }

  /** A line of at least so many numbers. */
  numbers(count: number): number[] {
    const fields = this.text().trim().split(/\s+/);
    const numbers = fields.map((field) => numberIn(field, this.place));
    return numbers.length < count ? malformed(this.place, `${count} numbers belong here`) : numbers;
  }

  number(): number {
    return this.numbers(1)[0]!;
  }

  vector(): Vector {
    const [x, y, z] = this.numbers(3);
    return [x!, y!, z!];
  }

  /** The lines up to a mark, which is read too. Another section cannot start before it. */
  until(mark: string): string[] {
    const lines: string[] = [];
    while (!this.takes(mark)) {
      if (/^#~(\d+|END|EOF)$/.test(this.peek())) this.expect(mark);
      lines.push(this.text());
    }
    return lines;
  }

  private upcoming(): string {
    const last = { ...this.place, line: this.lines.length };
    return this.lines[this.next] ?? malformed(last, "the file ends here without #~EOF, so it has been cut short");
  }
}
