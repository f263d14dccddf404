import type { Expression, Program } from "../../src/ir/program.ts";
import { argumentsOf, expressionsOf, someNode, statementsOf } from "../../src/ir/walk.ts";
import { TABLE_SIZE } from "../../src/rewrite/entity-table.ts";
import { type Emitted, provenance } from "../shared/emitter.ts";
import { nameTable, variablesByRank } from "../shared/names.ts";
import { Expressions } from "./expressions.ts";
import { prepare } from "./prepare.ts";
import { MacroWriter } from "./statements.ts";

export { writes } from "./prepare.ts";

export function emit(program: Program, file: string): Emitted {
  prepare(program);
  const expressions = new Expressions();
  const [authors, ours] = variablesByRank(program);
  expressions.variables.reserve(authors, ({ name }, given) => name.toLowerCase() === given);

  const out = new MacroWriter(expressions);
  const renamed = nameTable(authors, (variable) => expressions.variables.of(variable).toUpperCase());
  for (const text of [...program.main.heading, provenance(file), ...renamed]) out.comment(text);
  out.code("degrees");
  const isPi = (node: Expression): boolean => argumentsOf(node, "pi") !== undefined;
  if (
    statementsOf(program)
      .flatMap(expressionsOf)
      .some((each) => someNode(each, isPi))
  )
    out.code(`pi = ${Math.PI}`);
  // Our own arrays may have no bounds, and GibbsCAM needs some.
  for (const each of [...authors, ...ours])
    if (each.size)
      out.code(`local ${expressions.name(each)}(${each.helper ? Math.min(each.size, TABLE_SIZE + 1) : each.size})`);
  out.block(program.main.body);
  out.code("redraw");
  return out.finish(program, file);
}
