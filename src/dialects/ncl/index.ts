import { type Diagnostic, reportTo } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { LoadedProgram, StatementState } from "../dialect.ts";
import { linesAfterJumps } from "../shared/dead-lines.ts";
import { describeForm } from "../shared/forms.ts";
import type { Line } from "./ast.ts";
import { checkLine } from "./check.ts";
import { TEXT_FUNCTIONS } from "./evaluate.ts";
import { FORMS } from "./forms.ts";
import { Interpreter } from "./interpreter.ts";
import { parseLines } from "./parse.ts";
import { linkLines } from "./structure.ts";
import { NUMBER_FUNCTIONS } from "./vocabulary.ts";

export function load(source: SourceFile): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const report = reportTo(diagnostics);
  const lines = parseLines(source, report);
  // A line that could not be read may have held a label or opened a block, so any complaint would be a guess.
  if (lines.every(({ statement }) => statement.kind !== "broken")) linkLines(lines, report);
  for (const line of lines) checkLine(line, report);
  return {
    sources: [source],
    diagnostics,
    sites: lines.flatMap(withGoverned),
    deadSites: () => deadLines(lines).flatMap(withGoverned),
    execute: (session, tracer) => new Interpreter(lines, session, tracer).run(),
  };
}

const withGoverned = (line: Line): Line[] => (line.governed ? [line, line.governed] : [line]);

function deadLines(lines: readonly Line[]): Line[] {
  const called = new Set(
    lines.flatMap(withGoverned).map(({ statement }) => statement.kind === "call" && statement.name),
  );
  const uncalled = lines.flatMap(({ statement, partner }, index) =>
    statement.kind === "macro" && !called.has(statement.name) ? lines.slice(index, partner) : [],
  );
  const leaves = ({ statement }: Line): boolean => ["jump", "bySign", "fini"].includes(statement.kind);
  const resumes = ({ label, statement }: Line): boolean =>
    label !== undefined || ["else", "elseif", "endif", "termac"].includes(statement.kind);
  return [...uncalled, ...linesAfterJumps(lines, leaves, resumes)];
}

export const statements = (): StatementState[] => [
  {
    statement: "control",
    state: "runs",
    note: "IF (all four shapes) JUMPTO DO UNDO CONTIN LOOPST LOOPND MACRO TERMAC CALL SYN FINI",
  },
  { statement: "assignments", state: "runs", note: "scalars, texts, subscripts, # names, & and substrings" },
  { statement: "functions", state: "runs", note: [...Object.keys(NUMBER_FUNCTIONS), ...TEXT_FUNCTIONS].join(" ") },
  { statement: "PARTNO, PPRINT", state: "runs", note: "kept as messages" },
  { statement: "INSERT, LETTER", state: "runs", note: "kept as post words" },
  ...FORMS.map((each): StatementState => ({ statement: describeForm(each), state: "runs" })),
  { statement: "any other statement, form or function, and text in braces", state: "reported" },
];
