import { type Diagnostic, reportTo, statusOf } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { type LoadedProgram, type Restated, type StatementState, unrunnable } from "../dialect.ts";
import { linesAfterJumps } from "../shared/dead-lines.ts";
import { meaningOf } from "../shared/meaning.ts";
import { type Line, type Macro, stepsIn } from "./ast.ts";
import { COMMANDS, usageOf } from "./commands/index.ts";
import type { Command } from "./commands/parts.ts";
import { CONTROLS } from "./dialogs.ts";
import { Interpreter } from "./interpreter.ts";
import { loadLibrary } from "./library.ts";
import { lower } from "./lower/lower.ts";
import { CURSORS, FUNCTIONS, SYSTEM_VARIABLES } from "./vocabulary.ts";

export function load(source: SourceFile, workspace: Workspace): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const library = loadLibrary(source, workspace, reportTo(diagnostics));
  const { sources, macros } = library;
  if (statusOf(diagnostics) === "errors") return { ...unrunnable(source, diagnostics), sources };
  return {
    sources,
    diagnostics,
    sites: macros.flatMap(({ lines }) => lines.filter(({ syntax }) => syntax.kind !== "blank")),
    execute: (session, tracer) => new Interpreter(library, session, tracer).run(),
    deadSites: () => macros.flatMap(deadLines),
    lower: () => lower(library),
    ...(sources.length === 1 && { restate: { gibbs: () => asItStands(macros[0]!) } }),
  };
}

/** A macro that needs no other file is one file of its language already. */
function asItStands({ source, lines }: Macro): Restated {
  const origins = new Map(lines.map((each) => [each.line, each]));
  const own = source.text
    .trimEnd()
    .split("\n")
    .map((text, at) => ({ text, origin: origins.get(at + 1) }));
  const untranslated = lines.flatMap((origin) =>
    stepsIn([origin]).flatMap((step) => {
      const isRequest = step.kind === "action" && step.operation === "setup.request";
      return step.kind === "reported" || isRequest
        ? [{ origin, reason: "it stands as it was, but Macroport cannot run it" }]
        : [];
    }),
  );
  return { lines: own, untranslated, diagnostics: [] };
}

const deadLines = ({ lines }: Macro): Line[] => [
  ...linesAfterJumps(
    lines,
    ({ steps }) => steps.some(({ kind }) => kind === "goto" || kind === "stop" || kind === "continue"),
    ({ syntax }) => syntax.kind === "label" || syntax.kind === "next",
  ),
];

function stateOf(form: Command): StatementState {
  const [statement, operation = ""] = [usageOf(form), meaningOf(form.action)?.name];
  if (form.action === "passes" || form.action === "reported")
    return { statement, state: form.action, note: form.reason };
  if (operation === "setup.request") return { statement, state: "reported", note: "recorded as a request" };
  const state = /^(solids|setup)\.|fitCurve/.test(operation) ? "kept" : "runs";
  return {
    statement,
    state,
    note: state === "kept" || TYPESCRIPT_ONLY.test(operation) ? "only to TypeScript" : undefined,
  };
}

const TYPESCRIPT_ONLY =
  /^workbook\.|^systems\.(through|list|spindle|name|rename|workgroupName)|^features\.air|^textFiles\.erase/;

const CONTROL = "GLOBAL LOCAL ARGS IF FOR NEXT CONTINUE GOTO CALL #INCLUDE CONTOUR POINTS";

export const statements = (): StatementState[] => [
  { statement: "declarations and control", state: "runs", note: CONTROL },
  { statement: "functions", state: "runs", note: [...FUNCTIONS.keys(), "fmt$"].join(" ").toUpperCase() },
  { statement: "system variables", state: "runs", note: [...SYSTEM_VARIABLES, ...CURSORS.keys()].join(" ") },
  { statement: "dialog files", state: "runs", note: [...new Set(CONTROLS.map(({ word }) => word))].join(" ") },
  ...COMMANDS.toSorted((a, b) => a.word.localeCompare(b.word, "en")).map(stateOf),
];
