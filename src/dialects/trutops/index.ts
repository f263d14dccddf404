// The command files of TruTops's converter, tc_conv. docs/dialects/trutops.md lists what we chose where the manual is silent.
import { INDEXED_KEYS, PLAIN_KEYS, UNDECIDED_KEYS } from "../../runtime/sheet/data-keys.ts";
import { type Diagnostic, reportTo, statusOf } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { type LoadedProgram, type StatementState, unrunnable } from "../dialect.ts";
import { type ActionName, actionNamed, ACTIONS } from "./actions.ts";
import { check } from "./check.ts";
import { interpret } from "./interpreter.ts";
import { lower } from "./lower.ts";
import { PARAMETERS, Settings } from "./parameters.ts";
import { parseFile } from "./parse.ts";
import { CRITERIA, SELECTIONS } from "./selections.ts";

export function load(source: SourceFile): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const lines = parseFile(source, reportTo(diagnostics));
  // Where a line could not be read, what seems to be missing after it may only follow from that.
  if (statusOf(diagnostics) !== "errors") check(lines, reportTo(diagnostics));
  if (statusOf(diagnostics) === "errors") return unrunnable(source, diagnostics);
  return {
    sources: [source],
    diagnostics,
    sites: lines.filter(({ statement }) => statement.kind !== "comment"),
    execute: (session, tracer) => interpret(lines, session, tracer),
    lower: () => lower(source.name, lines),
  };
}

function actionState(name: ActionName): StatementState {
  // With these, every action has all that it needs.
  const settings = new Settings();
  settings.set("TargetColor", "white");
  settings.set("TargetLineType", "solid");
  settings.set("SheetFormat", "json");
  const gap = actionNamed(name).calls(settings, [])[0]?.gap;
  return { statement: `Action=${name}`, state: gap ? "reported" : "runs", note: gap, operation: "sheet.action" };
}

export function statements(): StatementState[] {
  const runs = (statement: string, note?: string): StatementState => ({
    statement,
    state: "runs",
    note,
    operation: "sheet.action",
  });
  return [
    ...Object.keys(SELECTIONS).map((name) => runs(`${name}=criterion`)),
    ...Object.entries(CRITERIA).map(([name, criterion]) => runs(`Selection=${name}`, criterion?.[1].takes)),
    ...(Object.keys(ACTIONS) as ActionName[]).map(actionState),
    ...Object.entries(PARAMETERS).map(([name, { takes }]) => runs(`${name}=`, takes)),
    ...[...PLAIN_KEYS, ...INDEXED_KEYS.map((key) => `${key}#`)].map((key) => runs(`AddDataKey=${key}`)),
    ...Object.entries(UNDECIDED_KEYS).map(([key, note]): StatementState => ({
      ...runs(`AddDataKey=${key}`, note),
      state: "reported",
    })),
  ];
}
