// ELCAD's ASCII interface. docs/dialects/elcad.md lists what we chose where the manual is silent.
import { statusOf } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { type LoadedProgram, type Site, type StatementState, unrunnable } from "../dialect.ts";
import { type Definition, elementsOf } from "./ast.ts";
import { Checker } from "./check.ts";
import { interpret } from "./interpreter.ts";
import { layOut } from "./layout.ts";
import { Library } from "./library.ts";
import { lower } from "./lower/lower.ts";
import { FORMS } from "./read/elements.ts";
import { DESCRIPTIONS, readFile } from "./read/file.ts";

const sitesOf = (definition: Definition): Site[] =>
  elementsOf(definition).flatMap((each) =>
    [each, ...(each.kind === "placement" ? each.entries : [])].map(({ site }) => site),
  );

export function load(source: SourceFile, workspace: Workspace): LoadedProgram {
  const file = readFile(source);
  const library = new Library(file, workspace);
  const checker = new Checker(library);
  for (const definition of file.definitions) checker.top(definition);
  const diagnostics = [...file.diagnostics, ...checker.diagnostics, ...library.diagnostics];
  const sources = [...library.sources];
  if (statusOf(diagnostics) === "errors") return { ...unrunnable(source, diagnostics), sources };
  const find = (name: string): Definition => library.find(name)!;
  const sheets = layOut(file.definitions, find);
  return {
    sources,
    diagnostics,
    sites: [...checker.met.keys()].flatMap(sitesOf),
    execute: (session, tracer) => interpret(sheets, find, session, tracer),
    lower: () => lower(source.name, sheets, find),
  };
}

const OPERATIONS: Readonly<Record<string, string>> = { KRS: "arc", VARKRS: "arc" };

export function statements(): StatementState[] {
  const runs = ["NAME", "ZEICHNUNG", "ENDE", "DIALOG", "TEXT", "TEXT_EXT", "LAYER", "FILL"];
  return [
    ...runs.map((statement): StatementState => ({ statement, state: "runs" })),
    ...Object.entries(FORMS).map(([statement, { about, passes }]): StatementState => ({
      statement,
      state: passes ? "passes" : "runs",
      note: about,
      operation: OPERATIONS[statement],
    })),
    ...Object.keys(DESCRIPTIONS).map((statement): StatementState => ({
      statement,
      state: "passes",
      note: "becomes a comment",
    })),
    { statement: "FILL_WHITE", state: "passes", note: "hides nothing; a warning says so" },
    { statement: "IMAGE", state: "passes", note: "checked, and left out with a warning" },
  ];
}
