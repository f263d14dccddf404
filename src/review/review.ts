// All that a review shows, whether in the terminal or as a page.
import { type Change, diffWordsWithSpace } from "diff";
import { marksUntranslated } from "../dialects/shared/markers.ts";
import type { Subject } from "../harness/load.ts";
import type { Trial } from "../harness/trial.ts";
import type { Investigation, Verification } from "../harness/verify.ts";
import { type Diagnostic, tidyDiagnostics } from "../source/diagnostics.ts";
import { type Line, pairUp, type Row, rowsByDiff, rowsByOrigin } from "./rows.ts";

/** Each mark's sign and meaning. A line that has several shows the first. */
export const MARKS = {
  error: ["E", "has an error"],
  untranslated: ["!", "not translated or not run"],
  differs: ["X", "draws something that differs"],
  unreached: ["?", "never reached"],
  edited: ["~", "changed by hand"],
  excused: [".", "never reached, and need not be"],
} as const;

export type Mark = keyof typeof MARKS;

export interface Review {
  readonly old: Subject;
  readonly new: Subject;
  readonly verification: Verification;
  readonly diagnostics: readonly Diagnostic[];
  readonly samples: readonly Trial[];
  readonly rows: readonly Row[];
  /** The old line that each new line came from. */
  readonly origins: ReadonlyMap<Line, Line>;
  readonly marks: ReadonlyMap<Line, Mark>;
  /** For changed lines of two programs in one dialect: the words, with those flagged that the other side lacks. */
  readonly words: ReadonlyMap<Line, readonly Change[]>;
  lineAt(side: Line["side"], place: Located | undefined): Line | undefined;
}

interface Located {
  readonly file: string;
  readonly line: number;
}

/** Below this share of lines as we would write them, the new program is somebody's own, and nothing is "edited". */
const OUR_SHARE = 0.5;

const linesOf = (side: Line["side"], { program }: Subject): Line[] =>
  program.sources.flatMap(({ name, text }) =>
    text
      .replace(/\n$/, "")
      .split("\n")
      .map((each, at) => ({ side, file: name, number: at + 1, text: each })),
  );

/** `more` are diagnostics from outside the verification, such as those of the conversion. */
export async function prepareReview(
  old: Subject,
  fresh: Subject,
  investigation: Investigation,
  more: readonly Diagnostic[] = [],
): Promise<Review> {
  const { verification, samples } = investigation;
  const [olds, news] = [linesOf("old", old), linesOf("new", fresh)];
  const index = new Map([...olds, ...news].map((line) => [`${line.side} ${line.file}:${line.number}`, line]));
  const lineAt: Review["lineAt"] = (side, place) => place && index.get(`${side} ${place.file}:${place.line}`);
  const origins = new Map<Line, Line>();
  const words = new Map<Line, Change[]>();
  let rows: Row[];
  let edited: (Line | undefined)[] = [];

  if (old.dialect === fresh.dialect) {
    rows = rowsByDiff(olds, news);
    for (const [before, after] of rows) if (before && after) origins.set(after, before);
    const changed = rows.filter(([before, after]) => before?.text !== after?.text);
    for (const [before, after] of changed) {
      const changes = diffWordsWithSpace(before?.text ?? "", after?.text ?? "", { maxEditLength: 500 });
      if (before && changes)
        words.set(
          before,
          changes.filter(({ added }) => !added),
        );
      if (after && changes)
        words.set(
          after,
          changes.filter(({ removed }) => !removed),
        );
    }
    edited = changed.flat();
  } else {
    const alignment = (await investigation.alignment()).lines.slice(0, news.length);
    const isOurs = alignment.filter((each) => !each?.edited).length > OUR_SHARE * alignment.length;
    for (const [at, source] of isOurs ? alignment.entries() : []) {
      const origin = lineAt("old", source?.origin);
      if (origin && news[at]!.text.trim() !== "") origins.set(news[at]!, origin);
      if (source?.edited) edited.push(news[at]);
    }
    rows = isOurs ? rowsByOrigin(olds, news, origins) : pairUp(olds, news);
  }

  const diagnostics = tidyDiagnostics([...more, ...verification.diagnostics]);
  const onBothSides = (find: (side: Line["side"]) => readonly (Located | undefined)[]): (Line | undefined)[] =>
    (["old", "new"] as const).flatMap((side) => find(side).map((place) => lineAt(side, place)));
  const unreached = (isExcused: boolean): (Line | undefined)[] =>
    onBothSides((side) => verification[side].coverage?.unreached.filter(({ excuse }) => !excuse !== isExcused) ?? []);
  const marked: Record<Mark, readonly (Line | undefined)[]> = {
    error: onBothSides(() => diagnostics.filter(({ severity }) => severity === "error")),
    untranslated: [
      ...onBothSides(() => diagnostics.filter(({ severity }) => severity === "incomplete")),
      ...news.filter(({ text }) => marksUntranslated(text)).flatMap((line) => [line, origins.get(line)]),
    ],
    differs: onBothSides(
      (side) => verification.difference?.[side === "old" ? "onlyOld" : "onlyNew"].map(({ source }) => source) ?? [],
    ),
    unreached: unreached(false),
    edited,
    excused: unreached(true),
  };
  const marks = new Map<Line, Mark>();
  for (const mark of Object.keys(MARKS) as Mark[])
    for (const line of marked[mark]) if (line && !marks.has(line)) marks.set(line, mark);
  return { old, new: fresh, verification, diagnostics, samples, rows, origins, marks, words, lineAt };
}

export const marksUsed = ({ marks }: Review): Mark[] =>
  (Object.keys(MARKS) as Mark[]).filter((mark) => [...marks.values()].includes(mark));

/** The rows, with the names of the files before each row in which either side turns to another file. */
export function withFileNames({ rows }: Review): (Row | { readonly files: readonly [string, string] })[] {
  const current = ["", ""];
  return rows.flatMap((row) => {
    const files = row.map((line, side) => (line && line.file !== current[side] ? (current[side] = line.file) : ""));
    return files.some(Boolean) ? [{ files: files as [string, string] }, row] : [row];
  });
}
