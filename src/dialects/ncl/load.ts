import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { LoadedProgram } from "../dialect.ts";
import { Interpreter } from "./interpret/interpreter.ts";
import { lower } from "./lower/index.ts";
import { withGoverned } from "./parse.ts";
import { deadLines, type Flavour, readProgram } from "./program.ts";
import { restate } from "./restate.ts";

export function loadProgram(source: SourceFile, workspace: Workspace, flavour: Flavour): LoadedProgram {
  const program = readProgram(source, workspace, flavour);
  return {
    sources: program.sources,
    diagnostics: program.diagnostics,
    sites: program.lines.flatMap(withGoverned).filter(({ statement }) => statement.kind !== "remarks"),
    deadSites: () => deadLines(program.lines),
    execute: (session, tracer) => new Interpreter(program, session, tracer).run(),
    lower: () => lower(program),
    restate: { ncl: () => restate(program) },
  };
}
