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
      : statement.kind === "for"
        ? Number.isInteger(statement.step ?? 1)
        : statement.kind === "ask"
          ? ["integer", "choice"].includes(statement.type)
          : statement.kind === "do" && statement.name === "newArray" && statement.args.length === 0;

  const statements = walk.statementsOf(program);
  for (let count = -1; count !== fractional.size;) {
    count = fractional.size;
    for (const statement of statements) {
      for (const each of [
        ...(keepsWhole(statement) ? [] : walk.writesOf(statement)),
        ...walk.arraysPassedBy(statement),
      ])
        fractional.add(each);
      if (statement.kind !== "call") continue;
      statement.routine.parameters?.forEach(
        (each, at) => (each.size || !whole(statement.args![at]!)) && fractional.add(each),
      );
    }
  }
  return whole;
}

/** Drops the rounding that a dialect's rules added to a number that is whole already. */
export function dropIdleRounding(program: Program): void {
  const whole = findWholeNumbers(program);
  const unwrap = (node: Expression): Expression => {
    const [operand] =
      walk.argumentsOf(node, "floor") ?? walk.argumentsOf(node, "round") ?? walk.argumentsOf(node, "trunc") ?? [];
    return operand && whole(operand) ? operand : node;
  };
  walk.rewriteProgram(program, (statement) =>
    walk.mapExpressions(statement, (each) => walk.rewriteExpression(each, unwrap)),
  );
}
