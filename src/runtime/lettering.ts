// Where the characters of a text stand. No old system's typeface is known, so their width is an estimate.
import { distance, leftOf, minus, moved, turn, type Vector } from "../geometry/vector.ts";
import { LINE_SPACING, type Text } from "./drawing.ts";
import { degrees } from "./math.ts";
import { direction, headingOf } from "./shapes.ts";

/** In text heights. */
export const CHARACTER_WIDTH = 0.85;

export const widthOf = (text: string, height: number): number =>
  text.split("\n").reduce((most, { length }) => Math.max(most, length), 0) * height * CHARACTER_WIDTH;

/** From the foot of the first line to that of the last. */
const dropOf = ({ text, height }: Text): number => (text.split("\n").length - 1) * LINE_SPACING * height;

/** The point so far along and above the text's position. */
const beside = ({ at, angle }: Text, along: number, up: number): Vector =>
  moved(moved(at, direction(angle), along), leftOf(direction(angle)), up);

/** The share of its width that lies before the position, and how far the foot of its first line lies above it. */
function anchoring(text: Text): [share: number, rise: number] {
  const { anchor = "", align, height } = text;
  if (align) return [align[0], dropOf(text) - align[1] * (dropOf(text) + height)];
  if (anchor === "middle") return [0.5, (dropOf(text) - height) / 2];
  return [anchor.endsWith("right") ? 1 : 0, anchor.startsWith("bottom") ? dropOf(text) : 0];
}

/** Counter-clockwise from the bottom left, with a margin all round. */
export function cornersOf(text: Text, margin = 0): [Vector, Vector, Vector, Vector] {
  const [[share, rise], width] = [anchoring(text), widthOf(text.text, text.height)];
  const [left, right] = [-share * width - margin, (1 - share) * width + margin];
  const [low, high] = [rise - dropOf(text) - margin, rise + text.height + margin];
  return [beside(text, left, low), beside(text, right, low), beside(text, right, high), beside(text, left, high)];
}

/** The text as straight runs of one line each, placed by their starts. */
export function runsOf(text: Text): Text[] {
  const [[share, rise], { height, angle, around }] = [anchoring(text), text];
  return text.text.split("\n").flatMap((line, index): Text[] => {
    const [before, up] = [share * widthOf(line, height), rise - index * LINE_SPACING * height];
    if (!around) return [{ type: "text", at: beside(text, -before, up), text: line, height, angle }];
    const start = beside(text, 0, up);
    const [radius, way] = [distance(start, around), Math.sign(turn(minus(start, around), direction(angle)))];
    return line.split("").map((character, at) => {
      const swing = way * degrees((at * height * CHARACTER_WIDTH - before) / radius);
      const spoke = direction(headingOf(minus(start, around)) + swing);
      return { type: "text", at: moved(around, spoke, radius), text: character, height, angle: angle + swing };
    });
  });
}
