import { type Diagnostic, statusOf } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { type LoadedProgram, type Restated, type StatementState, unrunnable } from "../dialect.ts";
import type { Line } from "./ast.ts";
import { checkLines, checkMenus } from "./check.ts";
import { COMMANDS, NUMBER_FUNCTIONS, TEXT_FUNCTIONS } from "./commands.ts";
import { analyseFlow } from "./flow.ts";
import { Interpreter } from "./interpret/interpreter.ts";
import { loadLibrary } from "./library.ts";
import { lower } from "./lower/lower.ts";
import { itemOf, MENUS } from "./menus.ts";
import { FLAGS, SYSTEM_VARIABLES } from "./system.ts";

export function load(source: SourceFile, workspace: Workspace): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const library = loadLibrary(source, workspace, diagnostics);
  const sources = library.macros.map((macro) => macro.source);
  const faults = [...diagnostics, ...checkLines(library)];
  if (statusOf(faults) === "errors") return { ...unrunnable(source, faults), sources };
  const flow = analyseFlow(library);
  return {
    sources,
    diagnostics: [...faults, ...checkMenus(library, flow)],
    sites: library.macros.flatMap(({ lines }) => lines.filter(({ command }) => command.kind !== "comment")),
    execute: (session, tracer) => new Interpreter(library, session, tracer).run(),
    lower: () => lower(library, flow),
    ...(sources.length === 1 && { restate: { hcgs: () => asItStands(source, library.macros[0]!.lines) } }),
  };
}

/** A macro that calls no other is one file of HCGS already. */
function asItStands({ text }: SourceFile, lines: readonly Line[]): Restated {
  const origins = new Map(lines.toReversed().map((each) => [each.line, each]));
  const own = text
    .trimEnd()
    .split("\n")
    .map((line, at) => ({ text: line, origin: origins.get(at + 1) }));
  return { lines: own, untranslated: [], diagnostics: [] };
}

export function statements(): StatementState[] {
  const STATES = { runs: "runs", display: "passes", undescribed: "reported" } as const;
  const commands = COMMANDS.map(({ usage, role }) => ({ statement: usage, state: STATES[role] }));
  const items = Object.entries(MENUS).flatMap(([menu, { title, items: all }]) =>
    Object.keys(all).map((number): StatementState => {
      const item = itemOf(Number(menu), Number(number))!;
      const known = item.opens !== undefined || item.asks || item.does;
      return {
        statement: `OPTION ${number} ${menu}`,
        state: known ? "runs" : "reported",
        note: `${title}: ${item.name}`,
      };
    }),
  );
  const list = (statement: string, names: readonly string[]): StatementState => ({
    statement,
    state: "runs",
    note: names.join(" "),
  });
  return [
    ...commands,
    list("%name:= and $name:=", []),
    list("functions", [...Object.keys(NUMBER_FUNCTIONS), "XHY", ...TEXT_FUNCTIONS]),
    list(
      "system variables",
      Object.keys(SYSTEM_VARIABLES).map((key) => key.replace("%", "")),
    ),
    list("logical variables", Object.keys(FLAGS)),
    ...items,
  ];
}
