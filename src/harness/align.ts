// Which line of the new program came from which of the old. Nothing is stored for this: the old program is converted
// again, and the lines that the new one still shares with that result take its source map.
import { diffArrays } from "diff";
import { TARGETS } from "../../emitters/index.ts";
import type { LineSource } from "../../emitters/shared/emitter.ts";
import { translate } from "./convert.ts";
import type { Subject } from "./load.ts";

/** Past this many changed lines the new program is taken to be somebody's own work. */
const MAX_EDITS = 2000;

/** One entry for each line of the new program's main file: `undefined` for a line that is not as we would write it. */
export type Alignment = readonly (LineSource | undefined)[];

export async function align(old: Subject, fresh: Subject): Promise<Alignment> {
  if (old.hasErrors || !old.program.lower || !(fresh.dialect.name in TARGETS)) return [];
  const emitted = await translate(old, fresh.dialect.name);
  const linesOf = (text: string): string[] => text.split("\n").map((line) => line.trim());
  const changes =
    diffArrays(linesOf(emitted.text), linesOf(fresh.program.sources[0]!.text), { maxEditLength: MAX_EDITS }) ?? [];
  const map = emitted.sourceMap();
  let next = 0;
  return changes.flatMap(({ added, removed, value }) => {
    if (added) return value.map(() => undefined);
    next += value.length;
    return removed ? [] : value.map((_, index) => map[next - value.length + index]);
  });
}
