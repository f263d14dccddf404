// Turns the IR's constructions into NCL's own, or into arithmetic.
import * as ir from "../../../src/ir/build.ts";
import { factsOf } from "../../../src/ir/catalogue.ts";
import type { Block, Operation, Program, Statement, Variable } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { fillArrays } from "../../../src/rewrite/flat-arrays.ts";
import { ASSEMBLY_EXPANSIONS } from "./assemblies.ts";
import { Beyond, Builder, type Expansions, Workshop } from "./builder.ts";
import { CORNERS } from "./corners.ts";
import { EDITS } from "./edits.ts";
import { firstSettings, NOTES } from "./notes.ts";
import { SPACE } from "./space.ts";
import { WIREFRAME } from "./wireframe.ts";

export const EXPANSIONS: Expansions = {
  ...WIREFRAME,
  ...CORNERS,
  ...ASSEMBLY_EXPANSIONS,
  ...EDITS,
  ...SPACE,
  ...NOTES,
};

/** An expansion with more statements than this is headed by the line that it comes from. */
const SELF_EVIDENT = 4;

function expand(shop: Workshop, operation: Operation): Statement | Block {
  const expansion = EXPANSIONS[operation.name];
  if (!expansion) return operation;
  try {
    const block = expansion(new Builder(shop, operation), ...operation.args);
    const isLong =
      factsOf(operation.name).draws && operation.name.includes(".") && walk.statementsIn(block).length > SELF_EVIDENT;
    return isLong && operation.origin
      ? [{ ...ir.comment(`From ${operation.origin.text.replace(/\s*\$\$.*|\$ /g, "")}`), note: true }, ...block]
      : block;
  } catch (error) {
    if (error instanceof Beyond) return ir.opaque(error.message);
    throw error;
  }
}

export function expandGeometry(program: Program): void {
  const shop = new Workshop(program);
  const { numbered } = shop.naming;
  const settings = firstSettings(new Builder(shop, ir.perform("drafting.set", [])));
  for (const routine of [program.main, ...program.routines]) {
    routine.body = walk.rewriteBlock(routine.body, (statement) => {
      if (statement.kind === "assign" && walk.argumentsOf(statement.value, "unset"))
        return numbered.has(statement.target) ? { ...statement, value: ir.value(0) } : [];
      return statement.kind === "do" ? expand(shop, statement) : statement;
    });
  }
  const blankOf = ({ type, capacity }: Variable, isNumbered: boolean): ir.Operand | undefined =>
    type === "text" ? " ".repeat(capacity!) : type === "number" || isNumbered ? 0 : undefined;
  const arrays = fillArrays(program, (array) => blankOf(array, numbered.has(array)));
  const order = (...args: ir.Operand[]): Statement => ({ ...ir.perform("targetCommand", args), generated: true });
  program.main.body = [
    ...(shop.redefines ? [order("CANON/ON")] : []),
    ...arrays.map((array) => order("RESERV/_,_", array, array.size!)),
    ...settings,
    ...program.main.body,
  ];
}
