import { type Diagnostic, reportTo, topOf } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { LoadedProgram, StatementState } from "../dialect.ts";
import { linesAfterJumps } from "../shared/dead-lines.ts";
import { describeForm } from "../shared/forms.ts";
import type { Line, Routine } from "./ast.ts";
import { checkCommon, Checker } from "./check.ts";
import { FORMS, FORMS_BY_WORD, FULLY_LISTED } from "./forms.ts";
import { Interpreter } from "./interpreter.ts";
import { parseLines } from "./parse.ts";
import { readRoutines } from "./structure.ts";
import { FUNCTIONS, MAJOR_WORDS } from "./vocabulary.ts";

export function load(source: SourceFile, workspace: Workspace): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const report = reportTo(diagnostics);
  const sources: SourceFile[] = [];
  const routines = new Map<string, Routine>();

  const read = (file: SourceFile): void => {
    sources.push(file);
    for (const routine of readRoutines(parseLines(file, diagnostics), report)) {
      if (routines.has(routine.head.name))
        report("NAME", routine.lines[0]!, `there is a routine called ${routine.head.name} already`);
      else routines.set(routine.head.name, routine);
    }
  };
  read(source);
  const main = [...routines.values()].find(({ head }) => head.word === "MAIN") ?? [...routines.values()][0];
  if (!main && diagnostics.length === 0) report("STRUCTURE", topOf(source.name), "the file holds no MAIN or PROC");

  // A PROC that is not in the file is looked for in a file of its name. The map grows while it is walked.
  for (const { lines } of routines.values()) {
    for (const { statement } of lines) {
      const file =
        statement.kind === "call" && !routines.has(statement.name)
          ? workspace.read(`${statement.name}.gpl`)
          : undefined;
      if (file && !sources.some(({ text }) => text === file.text)) read(file);
    }
  }
  for (const routine of routines.values()) new Checker(routine, routines, report).check();
  checkCommon([...routines.values()], report);

  return {
    sources,
    diagnostics,
    sites: [...routines.values()].flatMap(({ lines }) => lines),
    deadSites: () => deadLines([...routines.values()], main!),
    execute: (session, tracer) => new Interpreter(routines, session, tracer).run(main!),
  };
}

function deadLines(routines: readonly Routine[], main: Routine): Line[] {
  const called = new Set(
    routines.flatMap(({ lines }) => lines.map(({ statement }) => statement.kind === "call" && statement.name)),
  );
  const leaves = ({ statement: each }: Line): boolean =>
    each.kind === "goto" || each.kind === "return" || (each.kind === "command" && each.word === "STOP");
  const resumes = ({ label, statement }: Line): boolean =>
    label !== undefined || ["else", "elseif", "endif", "eofi"].includes(statement.kind);
  return routines.flatMap((each) =>
    each === main || called.has(each.head.name) ? [...linesAfterJumps(each.lines, leaves, resumes)] : each.lines,
  );
}

const LANGUAGE =
  "MAIN PROC CONST COMMON ENDCOM REAL SIZE CHAR ENTITY DATA IF THEN ELSEIF ELSE ENDIF FOR STEP UNTIL EOFI GO TO GOTO JUMPTO CONTIN CALL RETURN FINI REMARK".split(
    " ",
  );

export function statements(): StatementState[] {
  const missing = [...MAJOR_WORDS].filter((word) => !LANGUAGE.includes(word) && !FORMS_BY_WORD.has(word));
  const partial = [...FORMS_BY_WORD.keys()].filter((word) => !FULLY_LISTED.has(word));
  return [
    { statement: "declarations and control", state: "runs", note: LANGUAGE.join(" ") },
    { statement: "functions", state: "runs", note: Object.keys(FUNCTIONS).join(" ") },
    ...FORMS.map((each): StatementState => ({
      statement: describeForm(each),
      state: each.action === "screenOnly" ? "passes" : "runs",
    })),
    { statement: "any other form of", state: "reported", note: partial.join(" ") },
    { statement: "other major words", state: "reported", note: missing.join(" ") },
  ];
}
