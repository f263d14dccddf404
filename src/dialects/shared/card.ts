import type { Place } from "../../source/diagnostics.ts";

/** One statement, gathered from its lines, which remembers where each of its characters stood. */
export class Card {
  text = "";
  readonly file: string;
  private readonly lines: number[] = [];
  private readonly columns: number[] = [];

  constructor(file: string) {
    this.file = file;
  }

  add(character: string, line: number, column: number): void {
    // Upper case can be longer than lower, as for ß.
    for (let i = 0; i < character.length; i++) {
      this.lines.push(line);
      this.columns.push(column);
    }
    this.text += character;
  }

  placeOf(offset: number): Place {
    const at = Math.min(offset, this.text.length - 1);
    return { file: this.file, line: this.lines[at] ?? 1, column: (this.columns[at] ?? 1) + offset - at };
  }

  get lineCount(): number {
    return (this.lines.at(-1) ?? 0) - (this.lines[0] ?? 0) + 1;
  }
}
