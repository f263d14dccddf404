// ILISP, the Lisp of IGEMS. docs/dialects/ilisp.md lists what we chose where the manual is silent.
import { BUILTINS } from "../../runtime/ilisp/functions.ts";
import { EVENTS } from "../../runtime/ilisp/post/jobs.ts";
import { SPECIAL_FORMS } from "../../runtime/ilisp/syntax.ts";
import { type Diagnostic, reportTo, statusOf } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { type LoadedProgram, type StatementState, unrunnable } from "../dialect.ts";
import { analyse, type Analysis } from "./analysis/index.ts";
import { everyExpression, expressionsIn } from "./analysis/tree.ts";
import { reportAssumptions } from "./assumptions.ts";
import { check } from "./check.ts";
import { interpret } from "./interpreter.ts";
import { Library } from "./library.ts";
import { isLowered, lower } from "./lower/lower.ts";
import { restate } from "./restate.ts";
import { addEntry, adviseEntry } from "./start.ts";
import { Survey } from "./survey.ts";

export interface IlispProgram extends LoadedProgram {
  /** Of all its functions, called or not. */
  analyse(): Analysis;
}

export function load(source: SourceFile, workspace: Workspace, _part?: string, entry?: string): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const report = reportTo(diagnostics);
  const library = new Library(source, workspace, report);
  const sources = library.units.map((each) => each.source);
  // Where a parenthesis is astray, whatever else seems wrong may only follow from that.
  if (statusOf(diagnostics) === "errors") return { ...unrunnable(source, diagnostics), sources };
  if (entry !== undefined) addEntry(library, entry);
  const survey = new Survey(library);
  check(library, survey, report);
  if (statusOf(diagnostics) === "errors") return { ...unrunnable(source, diagnostics), sources };
  const { sites, isPost } = survey;
  if (!isPost) adviseEntry(library, survey, report);
  const analysis = analyse(library, survey);
  const expressions = everyExpression(analysis);
  reportAssumptions(analysis, report);
  const untested = new Set(
    expressions.filter((each) => each.kind === "builtin" && !analysis.tested.has(each)).map(({ form }) => form),
  );
  const program: IlispProgram = {
    sources,
    diagnostics,
    analyse: () => analyse(library, survey, true),
    sites: [...sites.values()],
    execute: (session, tracer) => interpret({ library, sites, isPost, untested }, session, tracer),
    // IGEMS may call more of a post-processor's functions than its manual lists.
    deadSites: () =>
      (isPost ? [] : analysis.unreached)
        .flatMap(({ body }) => expressionsIn(body))
        .flatMap(({ form }) => sites.get(form) ?? []),
    lower: () => lower(analysis),
    restate: { ilisp: () => restate(library) },
  };
  return program;
}

export function statements(): StatementState[] {
  const builtins = [...BUILTINS.values()].map((builtin): StatementState => {
    const { name: statement, refusal, isScreenOnly, isUndocumented } = builtin;
    if (refusal || isScreenOnly) return { statement, state: refusal ? "reported" : "passes", note: refusal };
    const notes = [isUndocumented && "not in the manual", !isLowered(builtin) && "converts only to TypeScript"];
    return {
      statement,
      state: "runs",
      note: notes.filter(Boolean).join("; "),
      operation: { "CAD-ARC": "arc", "CAD-TEXT": "text" }[statement],
    };
  });
  const runs = (statement: string, note?: string): StatementState => ({ statement, state: "runs", note });
  return [
    ...Object.keys(SPECIAL_FORMS).map((name) => runs(name)),
    ...builtins,
    ...[...EVENTS].map((name) => runs(`DEFUN ${name}`, "an event of a post-processor; converts only to TypeScript")),
  ];
}
