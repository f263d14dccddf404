import { LIMITS } from "../../src/dialects/hcgs/commands.ts";
import { opaque } from "../../src/ir/build.ts";
import type { Program } from "../../src/ir/program.ts";
import { labelsIn } from "../../src/rewrite/jumps.ts";
import { diagnostic, topOf } from "../../src/source/diagnostics.ts";
import { type Emitted, provenance } from "../shared/emitter.ts";
import { nameTable, variablesByRank } from "../shared/names.ts";
import { Expressions } from "./expressions.ts";
import { prepare } from "./prepare.ts";
import { MacroWriter } from "./statements.ts";

export { writes } from "./prepare.ts";

export function emit(program: Program, file: string): Emitted {
  const expressions = new Expressions();
  prepare(program, expressions);
  const { main, units } = program;
  const labels = labelsIn(main.body).length;
  const faults = [
    ...(labels > LIMITS.labels ? [`the macro needs ${labels} labels, and HiCAD takes ${LIMITS.labels}`] : []),
    ...(units === "inch" ? ["its lengths are inches, and a macro cannot set the units of the drawing"] : []),
  ];
  main.body = [...faults.map(opaque), ...main.body];

  const out = new MacroWriter(expressions, main.body);
  const renamed = nameTable(variablesByRank(program)[0], (variable) => expressions.bareName(variable).toUpperCase());
  for (const text of [...main.heading, provenance(file), ...renamed]) out.comment(text);
  out.macro();
  const emitted = out.finish(program, file);
  const message = "the source states no units, and HiCAD takes millimetres; say which with --units";
  return {
    ...emitted,
    diagnostics: [...emitted.diagnostics, ...(units ? [] : [diagnostic("NO_UNITS", topOf(file), message)])],
  };
}
