import type { Expression, Program, Statement, Variable } from "../ir/program.ts";
import { isWhole } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";

/** Gives a test for expressions that are whole whenever the program works them out. */
export function findWholeNumbers(program: Program): (expression: Expression) => boolean {
  const fractional = new Set<Variable>();
  const whole = (expression: Expression): boolean =>
    isWhole(expression, (node) => "variable" in node && !fractional.has(node.variable));
  const keepsWhole = (statement: Statement): boolean =>
    statement.kind === "assign"
      ? whole(statement.value)
      : statement.kind === "for" || (statement.kind === "ask" && statement.type === "integer");

  const statements = walk.statementsOf(program);
  for (let count = -1; count !== fractional.size;) {
    count = fractional.size;
    for (const statement of statements)
      if (!keepsWhole(statement)) for (const each of walk.writesOf(statement)) fractional.add(each);
  }
  return whole;
}

/** Drops the rounding that a dialect's rules added to a number that is whole already. */
export function dropIdleRounding(program: Program): void {
  const whole = findWholeNumbers(program);
  const unwrap = (node: Expression): Expression => {
    const [operand] = walk.argumentsOf(node, "floor") ?? walk.argumentsOf(node, "round") ?? [];
    return operand && whole(operand) ? operand : node;
  };
  walk.rewriteProgram(program, (statement) =>
    walk.mapExpressions(statement, (each) => walk.rewriteExpression(each, unwrap)),
  );
}
