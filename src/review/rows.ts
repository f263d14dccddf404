// Sets two programs side by side. Every line of either stands in exactly one row.
import { diffArrays } from "diff";

export interface Line {
  readonly side: "old" | "new";
  readonly file: string;
  readonly number: number;
  readonly text: string;
}

export type Row = readonly [old: Line | undefined, fresh: Line | undefined];

export function pairUp(olds: readonly Line[], news: readonly Line[]): Row[] {
  return Array.from({ length: Math.max(olds.length, news.length) }, (_, at) => [olds[at], news[at]]);
}

/** For two programs in one dialect. */
export function rowsByDiff(olds: readonly Line[], news: readonly Line[]): Row[] {
  const texts = (lines: readonly Line[]): string[] => lines.map(({ text }) => text);
  const changes = diffArrays(texts(olds), texts(news), { maxEditLength: 5000 });
  if (!changes) return pairUp(olds, news);
  let [old, fresh] = [0, 0];
  return changes.flatMap(({ added, removed, count }, at) => {
    // What was removed waits for what was added in its place.
    if (removed && changes[at + 1]?.added) return [];
    const replaced = added && changes[at - 1]?.removed ? changes[at - 1]!.count : 0;
    return pairUp(
      olds.slice(old, (old += added ? replaced : count)),
      news.slice(fresh, (fresh += removed ? 0 : count)),
    );
  });
}

/**
 * The new program keeps its order. An old line stands beside the first new line that came from it, and brings along
 * the lines above it that left no code of their own, such as menu choices.
 */
export function rowsByOrigin(olds: readonly Line[], news: readonly Line[], origins: ReadonlyMap<Line, Line>): Row[] {
  const leftCode = new Set(origins.values());
  const waiting = new Map<Line, { above: Line[]; below: Line[] }>();
  const strays: Line[] = [];
  let run: Line[] = [];
  let last: Line | undefined;
  olds.forEach((line, at) => {
    if (leftCode.has(line)) {
      waiting.set((last = line), { above: run, below: [] });
      run = [];
    } else run.push(line);
    if (olds[at + 1]?.file === line.file) return;
    for (const each of run) (last ? waiting.get(last)!.below : strays).push(each);
    [run, last] = [[], undefined];
  });

  const parts: Row[][] = [];
  let loose: { olds: Line[]; news: Line[] } = { olds: [], news: [] };
  for (const line of news) {
    const origin = origins.get(line);
    const around = origin && waiting.get(origin);
    if (!around) {
      loose.news.push(line);
      continue;
    }
    waiting.delete(origin);
    const above = [...loose.olds, ...around.above];
    // Further lines of the statement before keep the other side empty, so that nothing seems to be their source.
    const tail = loose.news.findLastIndex((each) => origins.has(each)) + 1;
    parts.push(pairUp([], loose.news.slice(0, tail)), pairUp(above, loose.news.slice(tail)), [[origin, line]]);
    loose = { olds: around.below, news: [] };
  }
  return [...parts.flat(), ...pairUp([...loose.olds, ...strays], loose.news)];
}
