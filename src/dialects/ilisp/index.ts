// ILISP, the Lisp of IGEMS. docs/dialects/ilisp.md lists what we chose where the manual is silent.
import { BUILTINS } from "../../runtime/ilisp/functions.ts";
import { EVENTS } from "../../runtime/ilisp/post/jobs.ts";
import { headOf, nameOf, signatureOf, SPECIAL_FORMS } from "../../runtime/ilisp/syntax.ts";
import { num } from "../../runtime/ilisp/values.ts";
import { type Diagnostic, type Report, reportTo, statusOf, topOf, UsageError } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { type LoadedProgram, type StatementState, unrunnable } from "../dialect.ts";
import { operandTypes } from "./analysis/demands.ts";
import { analyse, type Analysis } from "./analysis/index.ts";
import { everyExpression, type Expression, expressionsIn } from "./analysis/tree.ts";
import { arithmetic, can, INTEGER } from "./analysis/types.ts";
import { check } from "./check.ts";
import { interpret } from "./interpreter.ts";
import { Library } from "./library.ts";
import { lower } from "./lower/lower.ts";
import { restate } from "./restate.ts";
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
  for (const each of expressions.filter(mayDropRemainder))
    report(
      "ASSUMED",
      analysis.originOf(each.form)!,
      "where both sides of this division are integers, the remainder is taken to be dropped; the manual does not say",
    );
  const untested = new Set(
    expressions.filter((each) => each.kind === "builtin" && !analysis.tested.has(each)).map(({ form }) => form),
  );
  const program: IlispProgram = {
    sources,
    diagnostics,
    analyse: () => analyse(library, survey, true),
    sites: [...sites.values()],
    execute: (session, tracer) => interpret({ library, sites, isPost, untested }, session, tracer),
    deadSites: () =>
      analysis.unreached.flatMap(({ body }) => expressionsIn(body)).flatMap(({ form }) => sites.get(form) ?? []),
    lower: () => lower(analysis),
    restate: { ilisp: () => restate(library) },
  };
  return program;
}

function mayDropRemainder(call: Expression): boolean {
  if (call.kind !== "builtin" || call.builtin.name !== "/" || !can(arithmetic(operandTypes(call)), INTEGER))
    return false;
  const [dividend, ...divisors] = call.args.map((each) => (each.kind === "constant" ? num(each.value) : NaN));
  return dividend! % divisors.reduce((a, b) => a * b, 1) !== 0;
}

const startersIn = ({ definitions }: Survey): Survey["definitions"] =>
  definitions.filter(({ items }) => signatureOf(items[2]).parameters.length === 0);

const listed = (starters: Survey["definitions"]): string =>
  starters.map(({ items }) => nameOf(items[1])).join(", ") || "none";

function addEntry(library: Library, entry: string): void {
  const starters = startersIn(new Survey(library));
  const found = starters.find(({ items }) =>
    [entry, `C:${entry}`].some((each) => each.toUpperCase() === nameOf(items[1])),
  );
  const file = library.units[0]!.source.name;
  if (!found)
    throw new UsageError(
      "USAGE",
      file,
      `--entry ${entry} names no function without arguments; the program has ${listed(starters)}`,
    );
  library.callAtEnd(nameOf(found.items[1])!, library.origins.get(found)!);
}

function adviseEntry({ units }: Library, survey: Survey, report: Report): void {
  const starters = startersIn(survey);
  const names = new Set(survey.definitions.map(({ items }) => nameOf(items[1])));
  const { forms, source } = units[0]!;
  const onlyDefines = forms.every((form) => ["DEFUN", "SETQ", "LOAD", "PRINC"].includes(headOf(form) ?? ""));
  const callsOne = (form: (typeof forms)[number]): boolean =>
    form.kind === "list" && (names.has(headOf(form)) || form.items.some(callsOne));
  if (starters.length > 0 && onlyDefines && !forms.some((form) => headOf(form) !== "DEFUN" && callsOne(form)))
    report(
      "NO_ENTRY",
      topOf(source.name),
      `the program only defines functions; name one with --entry (${listed(starters)})`,
    );
}

export function statements(): StatementState[] {
  return [
    ...Object.keys(SPECIAL_FORMS).map((statement): StatementState => ({ statement, state: "runs" })),
    ...[...BUILTINS.values()].map(({ name, refusal, isScreenOnly, isUndocumented }): StatementState => ({
      statement: name,
      state: refusal ? "reported" : isScreenOnly ? "passes" : "runs",
      note: refusal ?? (isUndocumented ? "not in the manual" : undefined),
    })),
    ...[...EVENTS].map((name): StatementState => ({
      statement: `DEFUN ${name}`,
      state: "runs",
      note: "an event of a post-processor",
    })),
  ];
}
