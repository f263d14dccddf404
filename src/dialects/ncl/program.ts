// Reads and checks a program with all that it includes.
import { type Diagnostic, reportTo } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { linesAfterJumps } from "../shared/dead-lines.ts";
import type { Line } from "./ast.ts";
import { checkLine } from "./check.ts";
import { Parser, withGoverned } from "./parse.ts";
import { Reader, type Vocabulary } from "./reader.ts";
import { linkLines } from "./structure.ts";

/** What tells NCL from APT. */
export interface Flavour {
  readonly vocabulary: Vocabulary;
  /** Gives a file as its statements are to be read. */
  prepare(source: SourceFile): SourceFile;
}

export interface NclProgram {
  readonly sources: readonly SourceFile[];
  readonly lines: readonly Line[];
  readonly reader: Reader;
  readonly diagnostics: readonly Diagnostic[];
  readonly units: "inch";
  readFile(name: string): string | undefined;
}

export function readProgram(source: SourceFile, workspace: Workspace, flavour: Flavour): NclProgram {
  const diagnostics: Diagnostic[] = [];
  const report = reportTo(diagnostics);
  const reader = new Reader(flavour.vocabulary);
  const find = (name: string): SourceFile | undefined => {
    const file = workspace.read(name);
    return file && flavour.prepare(file);
  };
  const parser = new Parser(reader, find, report);
  const lines = parser.program(flavour.prepare(source));
  // A line that could not be read may have held a label or opened a block, so any complaint would be a guess.
  if (lines.flatMap(withGoverned).every(({ statement }) => statement.kind !== "broken")) linkLines(lines, report);
  for (const line of lines.flatMap(withGoverned)) checkLine(line, flavour.vocabulary, report);
  return {
    sources: parser.sources,
    lines,
    reader,
    diagnostics,
    units: "inch",
    readFile: (name) => workspace.read(name)?.text,
  };
}

export function deadLines(lines: readonly Line[]): Line[] {
  const all = lines.flatMap(withGoverned).map(({ statement }) => statement);
  const defined = new Set(all.map((each) => each.kind === "macro" && each.name));
  const called = new Set(all.flatMap((each) => (each.kind === "call" ? each.name : [])));
  // A call by way of a text could reach any macro.
  const isOpen = all.some(({ kind }) => kind === "braces") || [...called].some((name) => !defined.has(name));
  const uncalled = lines.flatMap(({ statement, partner }, index) =>
    statement.kind === "macro" && !isOpen && !called.has(statement.name) ? lines.slice(index, partner) : [],
  );
  const leaves = ({ statement }: Line): boolean => ["jump", "bySign", "fini"].includes(statement.kind);
  const resumes = ({ label, statement }: Line): boolean =>
    label !== undefined || ["else", "elseif", "endif", "termac"].includes(statement.kind);
  return [...uncalled, ...linesAfterJumps(lines, leaves, resumes)].flatMap(withGoverned);
}
