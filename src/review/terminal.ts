import { styleText } from "node:util";
import { printable } from "../source/wording.ts";
import { type Mark, MARKS, marksUsed, type Review, withFileNames } from "./review.ts";
import type { Line } from "./rows.ts";
import { describeVerification } from "./summary.ts";

export interface Screen {
  readonly width: number;
  readonly hasColour: boolean;
}

type Colour = "red" | "green" | "yellow" | "cyan" | "dim" | "bold";

/** One character of a cell, so that a line can be wrapped before it is coloured. */
type Glyph = readonly [character: string, colour?: Colour | undefined];

const COLOURS: Record<Mark, Colour> = {
  error: "red",
  untranslated: "red",
  differs: "red",
  unreached: "yellow",
  edited: "cyan",
  excused: "dim",
};
const GUTTER = 8;
const MIN_COLUMN = 20;

const glyphs = (text: string, colour?: Colour): Glyph[] =>
  Array.from(printable(text).replaceAll("\t", "  "), (character) => [character, colour]);

export function describeReview(review: Review, { width, hasColour }: Screen): string {
  const room = Math.max(MIN_COLUMN, Math.floor((width - 3) / 2) - GUTTER);

  const content = (line: Line, colour: Colour | undefined): Glyph[] =>
    review.words.get(line)?.flatMap(({ value, added, removed }) => {
      if (!added && !removed) return glyphs(value);
      return hasColour ? glyphs(value, added ? "green" : "red") : glyphs(added ? `{+${value}+}` : `[-${value}-]`);
    }) ?? glyphs(line.text, colour);

  const wrapped = (gutter: Glyph[], all: Glyph[]): Glyph[][] =>
    Array.from({ length: Math.ceil(all.length / room) || 1 }, (_, at) => [
      ...(at === 0 ? gutter : glyphs(" ".repeat(GUTTER))),
      ...all.slice(at * room, (at + 1) * room),
    ]);

  const cell = (line: Line | undefined): Glyph[][] => {
    if (!line) return [];
    const mark = review.marks.get(line);
    const colour = mark && COLOURS[mark];
    const number = glyphs(`${line.number} `.padStart(GUTTER - 2), "dim");
    return wrapped([...number, ...glyphs(`${mark ? MARKS[mark][0] : " "} `, colour)], content(line, colour));
  };

  const paint = (cellLine: readonly Glyph[] = []): string => {
    const runs: [string, Colour | undefined][] = [];
    for (const [character, colour] of cellLine) {
      if (runs.length > 0 && runs.at(-1)![1] === colour) runs.at(-1)![0] += character;
      else runs.push([character, colour]);
    }
    const painted = runs.map(([text, colour]) =>
      hasColour && colour ? styleText(colour, text, { validateStream: false }) : text,
    );
    return painted.join("") + " ".repeat(Math.max(0, GUTTER + room - cellLine.length));
  };

  const body = withFileNames(review).flatMap((row) => {
    const heading = (file: string): Glyph[][] => (file ? wrapped(glyphs("------- ", "dim"), glyphs(file, "bold")) : []);
    const [left, right] = ("files" in row ? row.files.map(heading) : row.map(cell)) as [Glyph[][], Glyph[][]];
    return Array.from({ length: Math.max(left.length, right.length) }, (_, at) =>
      `${paint(left[at])} | ${paint(right[at])}`.trimEnd(),
    );
  });
  const legend = marksUsed(review).map((mark) => MARKS[mark].join(" "));
  return [describeVerification(review.verification), ...body, ...(legend.length > 0 ? ["", ...legend] : []), ""].join(
    "\n",
  );
}
