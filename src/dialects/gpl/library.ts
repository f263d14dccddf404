// Reads a program with the routines that it calls, which may stand in other files.
import { type Diagnostic, type Report, reportTo, topOf, UsageError } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { LoadedProgram } from "../dialect.ts";
import { linesAfterJumps } from "../shared/dead-lines.ts";
import type { GplProgram, Line, Routine } from "./ast.ts";
import { checkCommon, Checker } from "./check.ts";
import { Interpreter } from "./interpreter.ts";
import { lower } from "./lower/lower.ts";
import { inferDeclarations, standardOf } from "./matching.ts";
import type { ParsedFile } from "./parse.ts";
import { restate } from "./restate.ts";
import { readRoutines } from "./structure.ts";

/** What sets GRAPL apart from GPL. */
export interface Flavour {
  readonly extension: string;
  /** Declarations may stand anywhere or be left out, and the calls show which routines are programs. */
  readonly isLoose: boolean;
  parse(source: SourceFile, diagnostics: Diagnostic[]): ParsedFile;
  /** Whether a file's text may hold the routine. */
  holds(text: string, name: string): boolean;
  /** Takes the faults that the checks find, and gives those that stand. */
  excuse?(program: GplProgram, check: () => Diagnostic[]): Diagnostic[];
}

const callsOf = ({ lines }: Routine): string[] =>
  lines.flatMap(({ statement }) => (statement.kind === "call" ? [statement.name] : []));

export function loadProgram(source: SourceFile, workspace: Workspace, flavour: Flavour): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const report = reportTo(diagnostics);
  const files = new Map<string, { parsed: ParsedFile; routines: Routine[]; faults: Diagnostic[] }>();
  const routines = new Map<string, Routine>();
  const read = (file: SourceFile): Routine[] => {
    if (!files.has(file.name)) {
      const faults: Diagnostic[] = [];
      const parsed = flavour.parse(file, faults);
      files.set(file.name, { parsed, faults, routines: readRoutines(parsed.lines, reportTo(faults), flavour.isLoose) });
    }
    return files.get(file.name)!.routines;
  };

  for (const routine of read(source)) {
    if (routines.has(routine.head.name))
      report("NAME", routine.lines[0]!, `there is a routine called ${routine.head.name} already`);
    else routines.set(routine.head.name, routine);
  }
  diagnostics.push(...files.get(source.name)!.faults);
  const own = [...routines.values()];
  const main = own.find(({ head }) => head.word === "MAIN") ?? own[0];
  if (!main && diagnostics.length === 0) report("STRUCTURE", topOf(source.name), "the file holds no MAIN or PROC");

  // The map grows while it is walked.
  for (const caller of routines.values()) {
    for (const name of callsOf(caller)) {
      const found = routines.has(name) ? undefined : find(name, caller, workspace, flavour, read, report);
      if (!found) continue;
      routines.set(name, found);
      // Only the faults of the routines that are used count: another program's are not this one's.
      const [first, last] = [found.lines[0]!, found.lines.at(-1)!];
      diagnostics.push(
        ...files.get(first.file)!.faults.filter(({ line }) => line >= first.line && line <= last.lastLine),
      );
    }
  }

  inferDeclarations(routines, flavour.isLoose);
  const program = { main: main!, routines, standard: standardOf(routines) };
  const check = (): Diagnostic[] => {
    const faults: Diagnostic[] = [];
    for (const routine of routines.values()) new Checker(routine, program, reportTo(faults)).check();
    checkCommon([...routines.values()], reportTo(faults));
    return faults;
  };
  const used = [...files.values()].filter(
    (file, at) => at === 0 || file.routines.some((each) => routines.get(each.head.name) === each),
  );
  return {
    sources: used.map(({ parsed }) => parsed.source),
    diagnostics: [...diagnostics, ...(flavour.excuse?.(program, check) ?? check())],
    sites: [...routines.values()].flatMap(({ lines }) => lines),
    deadSites: () => deadLines(program),
    execute: (session, tracer) => new Interpreter(program, session, tracer).run(),
    lower: () => lower(program),
    restate: {
      gpl: (options) =>
        restate(
          program,
          used.map(({ parsed }) => parsed),
          flavour.isLoose,
          options,
        ),
    },
  };
}

/** In a file of its name, or else in whichever other file has it. Several that differ are an error. */
function find(
  name: string,
  caller: Routine,
  workspace: Workspace,
  flavour: Flavour,
  read: (file: SourceFile) => Routine[],
  report: Report,
): Routine | undefined {
  const within = (fileName: string): Routine[] => {
    try {
      const file = workspace.read(fileName);
      return file && flavour.holds(file.text, name) ? read(file).filter(({ head }) => head.name === name) : [];
    } catch (error) {
      // A file that merely lies beside the program may be anything.
      if (error instanceof UsageError && fileName !== name + flavour.extension) return [];
      throw error;
    }
  };
  const [named] = [name + flavour.extension, name].flatMap(within);
  if (named) return named;
  const found = workspace.namesLike(new RegExp(`(^[^.]+|\\${flavour.extension})$`, "i")).flatMap(within);
  const versions = new Set(found.map(({ lines }) => lines.map(({ text }) => text).join("\n")));
  if (versions.size > 1) {
    const call = caller.lines.find(({ statement }) => statement.kind === "call" && statement.name === name)!;
    report(
      "MISSING_FILE",
      call,
      `${found.map(({ lines }) => lines[0]!.file).join(" and ")} each have a ${name} of their own; put the right one in ${name}${flavour.extension}`,
    );
  }
  return found[0];
}

function deadLines({ routines, main }: GplProgram): Line[] {
  const called = new Set([main]);
  for (const routine of called)
    for (const name of callsOf(routine)) if (routines.has(name)) called.add(routines.get(name)!);
  const leaves = ({ statement: each }: Line): boolean =>
    each.kind === "goto" || each.kind === "return" || (each.kind === "command" && each.word === "STOP");
  const resumes = ({ label, statement }: Line): boolean =>
    label !== undefined || ["else", "elseif", "endif", "eofi"].includes(statement.kind);
  return [...routines.values()].flatMap((each) =>
    called.has(each) ? [...linesAfterJumps(each.lines, leaves, resumes)] : each.lines,
  );
}
