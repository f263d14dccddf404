import { assign, comment, equal, not, subtract, value, when } from "../ir/build.ts";
import type { Block, Expression, Program, Statement } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";

/** For a target without truth values or symbols: a flag becomes 0 or 1, and a state a number with a legend. */
export function numbersOnly(program: Program): void {
  const codes = new Map<string, number>();
  const asNumber = (expression: Expression): Expression =>
    walk.rewriteExpression(expression, (node) => {
      if (node.kind === "constant" && typeof node.value === "boolean") return value(Number(node.value));
      if (node.kind !== "symbol") return node;
      if (!codes.has(node.name)) codes.set(node.name, codes.size + 1);
      return value(codes.get(node.name)!);
    });

  const asCondition = (condition: Expression): Expression => {
    if (condition.kind !== "apply") return equal(asNumber(condition), 1);
    if (condition.name === "not") return equal(asNumber(condition.args[0]!), 0);
    return condition.name === "and" || condition.name === "or"
      ? walk.mapOperands(condition, asCondition)
      : asNumber(condition);
  };

  walk.rewriteProgram(program, (statement): Statement | Block => {
    if (statement.kind === "if") return { ...statement, condition: asCondition(statement.condition) };
    if (statement.kind !== "assign" || statement.value.kind !== "apply" || walk.typeOf(statement.value) !== "flag") {
      return walk.mapExpressions(statement, asNumber);
    }
    const { target, value: condition } = statement;
    if (condition.name === "not") return { ...statement, value: subtract(1, not(condition)) };
    const [yes, no] = [1, 0].map((number) => ({ ...assign(target, number), generated: true })) as [
      Statement,
      Statement,
    ];
    return walk.mentions(condition, target)
      ? when(asCondition(condition), [yes], [no])
      : [no, when(asCondition(condition), [yes])];
  });

  const legend = [...codes].map(([name, code]) => comment(`  ${code} = ${name}`));
  if (legend.length > 0)
    program.main.body = [comment("State variables hold these codes:"), ...legend, ...program.main.body];
}
