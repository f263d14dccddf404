import { resolve } from "node:path";
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { constant, type Library, type Line, type Macro, placesSetBy, type Step, stepsIn } from "./ast.ts";
import { readDialog } from "./dialogs.ts";
import { Names, Scope } from "./names.ts";
import { Reader } from "./parse.ts";
import { type Context, isWorkedOut, stepsOf } from "./steps.ts";
import { findStructure } from "./structure.ts";
import { innermost, type Syntax } from "./syntax.ts";

const isInert = (step: Step): boolean =>
  step.kind === "passes" || step.kind === "next" || (step.kind === "action" && step.operation === "message");

/** In a macro, DIALOG takes only a file's name. */
const opensDialogFile = (line: Line | undefined): line is Line =>
  line?.syntax.kind === "command" && line.syntax.word === "DIALOG" && line.syntax.args.length > 1;

/** A dialog file that is named by itself counts as a macro that only opens it. */
function dialogAlone(file: Macro, head: Line, report: Report): Library {
  const [names, line] = [new Names(report), { ...head, comment: undefined }];
  const macro = { ...file, lines: [line] };
  // Its arrays may be those of a macro that is not here.
  names.lacksCaller = true;
  line.steps = [readDialog(file.lines, new Scope(names, macro, line, 0))];
  return { macros: [macro], bindings: names.bindings, sources: [file.source] };
}

/** Reads a macro with all that it calls, includes and opens, and checks it. */
export function loadLibrary(source: SourceFile, workspace: Workspace, report: Report): Library {
  const reader = new Reader(workspace, report);
  const byPath = new Map<string, Macro>();
  const macroOf = (file: SourceFile): Macro => {
    const path = resolve(file.name);
    if (!byPath.has(path)) {
      const lines = reader.lines(file);
      byPath.set(path, {
        source: file,
        lines,
        labels: findStructure(lines, report),
        locals: new Map(),
        parameters: [],
      });
    }
    return byPath.get(path)!;
  };
  const main = macroOf(source);
  const head = main.lines.find(({ syntax }) => syntax.kind !== "blank");
  if (opensDialogFile(head)) return dialogAlone(main, head, report);
  const callees = new Map<Syntax, Macro>();
  // The map grows while it is walked, until no macro calls a new one.
  for (const { lines } of byPath.values()) {
    for (const line of lines) {
      const call = innermost(line.syntax);
      if (call.kind !== "call" || call.file.kind !== "string" || isWorkedOut(call)) continue;
      const file = reader.find(call.file.raw, ".mac", line);
      if (file) callees.set(call, macroOf(file));
    }
  }

  const macros = [...byPath.values()];
  const names = new Names(report);
  const words = new Set([...reader.sources.values()].flatMap(({ text }) => text.toLowerCase().match(/\w+/g) ?? []));
  const context: Context = { reader, main, callees, mentions: (word) => words.has(word.toLowerCase()) };
  for (const macro of macros) names.declare(macro);
  names.lacksCaller = main.parameters.length > 0;
  for (const macro of macros) {
    macro.lines.forEach((line, at) => {
      line.steps = stepsOf(line.syntax, new Scope(names, macro, line, at), context);
      line.inert = line.steps.every(isInert);
    });
  }

  const set = new Set(macros.flatMap(({ lines }) => stepsIn(lines).flatMap(placesSetBy)).map(({ binding }) => binding));
  for (const [value, meaning] of names.doubtful)
    if (!set.has(value.binding) && !value.binding.owner) Object.assign(value, constant(meaning));
  return { macros, bindings: names.bindings, sources: [...reader.sources.values()] };
}
