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
  // A statement is looked at again only when something that it reads turns out to have fractions.
  const readers = new Map<Variable, Statement[]>();
  const add = (variable: Variable): void => void fractional.add(variable);
  const check = (statement: Statement): boolean => {
    const keeps = keepsWhole(statement);
    if (!keeps) walk.writesOf(statement).forEach(add);
    walk.arraysPassedBy(statement).forEach(add);
    if (statement.kind !== "call") return keeps;
    statement.routine.parameters?.forEach((each, at) => (each.size || !whole(statement.args![at]!)) && add(each));
    return true;
  };
  for (const statement of statements)
    if (check(statement))
      for (const each of walk.readsOf(statement))
        (readers.get(each) ?? readers.set(each, []).get(each)!).push(statement);
  for (const variable of fractional) readers.get(variable)?.forEach(check);
  return whole;
}

/** Drops the rounding that a dialect's rules added to a number that is whole already. */
export function dropIdleRounding(program: Program): void {
  // Most programs round nothing. Bodies are replaced and not changed, so these copies keep the program as it is now.
  const asItIs = { ...program, main: { ...program.main }, routines: program.routines.map((each) => ({ ...each })) };
  let whole: ((expression: Expression) => boolean) | undefined;
  const unwrap = (node: Expression): Expression => {
    const [operand] =
      walk.argumentsOf(node, "floor") ?? walk.argumentsOf(node, "round") ?? walk.argumentsOf(node, "trunc") ?? [];
    return operand && (whole ??= findWholeNumbers(asItIs))(operand) ? operand : node;
  };
  walk.rewriteProgram(program, (statement) =>
    walk.mapExpressions(statement, (each) => walk.rewriteExpression(each, unwrap)),
  );
}
