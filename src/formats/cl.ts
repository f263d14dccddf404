// The tool path as APT source, for a post-processor.
import type { Drawing, Move } from "../runtime/drawing.ts";
import { chordsOf } from "../runtime/motion/output.ts";
import { numberText } from "../runtime/text.ts";

/** How far the points that follow a CIRCLE record may stray from it, in inches. */
const CHORD_TOLERANCE = 0.001;
const FIXED_FIELD = 72;

const record = (word: string, ...numbers: readonly (number | readonly number[])[]): string =>
  `${word}/${numbers.flat().map(numberText).join()}`;

/** One statement stays one line, whatever its text holds. */
const oneLine = (text: string): string => {
  const line = text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").trimEnd();
  return /^(PARTNO|PPRINT)/.test(line) ? line.slice(0, FIXED_FIELD) : line;
};

export function toCl({ units, moves, postWords = [] }: Drawing): string {
  const words = new Map<number, string[]>();
  for (const { after, text } of postWords) (words.get(after) ?? words.set(after, []).get(after)!).push(oneLine(text));
  const [first = [], isMetric] = [words.get(0), units === "mm"];
  const title = first.findIndex((text) => text.startsWith("PARTNO"));
  const lines = [
    title < 0 ? "PARTNO" : first.splice(title, 1)[0]!,
    ...(units ? [`UNITS/${isMetric ? "MM" : "INCHES"}`] : []),
  ];
  let [feed, hasAxis] = ["", false];
  const write = (move: Move, start: Move["to"] | undefined): void => {
    const rate =
      move.feed === null || move.rapid
        ? feed
        : `${record("FEDRAT", move.feed)},${isMetric ? "MMP" : "IP"}${move.perRevolution ? "R" : "M"}`;
    if (rate !== feed) lines.push((feed = rate));
    const { center, normal } = move;
    if (center && start)
      lines.push(record("CIRCLE", center, normal!, Math.hypot(...center.map((each, at) => each - start[at]!))));
    for (const at of start ? chordsOf(start, move, CHORD_TOLERANCE * (isMetric ? 25 : 1)) : [move.to]) {
      if (move.rapid && !move.from) lines.push("RAPID");
      lines.push(record(move.from ? "FROM" : "GOTO", at, move.axis ?? (hasAxis ? [0, 0, 1] : [])));
    }
  };
  for (let at = 0; at <= moves.length; at++) {
    for (const text of words.get(at) ?? []) {
      if (text.startsWith("MULTAX")) hasAxis = !text.endsWith("OFF");
      lines.push(text);
    }
    if (moves[at]) write(moves[at]!, moves[at - 1]?.to);
  }
  return `${[...lines, "FINI"].join("\n")}\n`;
}
