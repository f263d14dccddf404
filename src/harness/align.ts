// Which line of the new program came from which of the old. Nothing is stored for this: the old program is converted
// again, and the lines that the new one still shares with that result take its source map.
import { diffArrays } from "diff";
import { TARGETS } from "../../emitters/index.ts";
import type { Emitted, LineSource } from "../../emitters/shared/emitter.ts";
import type { Units } from "../runtime/drawing.ts";
import { translate } from "./translate.ts";
import type { Subject } from "./load.ts";

/** Past this many changed lines the new program is taken to be somebody's own work. */
const MAX_EDITS = 2000;

export interface AlignedLine extends LineSource {
  /** It is not as we would write it. Its origin is then that of the line which it seems to replace. */
  readonly edited?: true;
}

export interface Alignment {
  /** One entry for each line of the new program's main file, or none at all if the two cannot be aligned. */
  readonly lines: readonly (AlignedLine | undefined)[];
  /** The lines of code that we would write and that the new program has changed or lacks. */
  readonly missing: readonly (LineSource | undefined)[];
}

export const NO_ALIGNMENT: Alignment = { lines: [], missing: [] };

/** `converted` saves the work, for a caller that has just converted the old program to the new one's dialect. */
export async function align(old: Subject, fresh: Subject, converted?: Emitted, units?: Units): Promise<Alignment> {
  if (old.hasErrors || !old.program.lower || !(fresh.dialect.name in TARGETS)) return NO_ALIGNMENT;
  const emitted = converted ?? (await translate(old, fresh.dialect.name, { units }));
  const linesOf = (text: string): string[] => text.split("\n").map((line) => line.trim());
  const changes =
    diffArrays(linesOf(emitted.text), linesOf(fresh.program.sources[0]!.text), { maxEditLength: MAX_EDITS }) ?? [];
  const map = emitted.sourceMap();
  let next = 0;
  const isCode = (line: string): boolean =>
    line !== "" && [...line.matchAll(fresh.dialect.tokens)][0]?.groups!.comment !== line;
  const missing: (LineSource | undefined)[] = [];
  const lines = changes.flatMap(({ added, removed, value }, at): Alignment["lines"] => {
    const replaced = changes[at - 1]?.removed ? map.slice(next - changes[at - 1]!.count, next) : [];
    if (added) return value.map((_, index) => ({ origin: replaced[index]?.origin, ours: false, edited: true }));
    const sources = map.slice(next, (next += value.length));
    if (!removed) return value.map((_, index) => sources[index]);
    value.forEach((line, index) => isCode(line) && missing.push(sources[index]));
    return [];
  });
  return { lines, missing };
}
