import { apply, assign } from "../ir/build.ts";
import type { Expression, Program, Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";
import { dropUnused } from "./drop-unused.ts";

/**
 * For a target whose variables can be empty: a flag that says whether a variable is set gives way to the variable's
 * own emptiness. Gives the variables that can then be empty.
 */
export function useOptionalVariables(program: Program): Set<Variable> {
  const optional = new Set<Variable>();
  const askDirectly = (node: Expression): Expression => {
    const subject = walk.variableOf(node)?.saysSet;
    if (subject) optional.add(subject);
    return subject ? apply("isSet", subject) : node;
  };
  walk.rewriteProgram(program, (statement) => {
    const subject = statement.kind === "assign" ? statement.target.saysSet : undefined;
    if (statement.kind !== "assign" || !subject)
      return walk.mapExpressions(statement, (each) => walk.rewriteExpression(each, askDirectly));
    return walk.constantOf(statement.value) ? [] : assign(subject, apply("unset"));
  });
  for (const each of walk.statementsOf(program))
    if (each.kind === "assign" && walk.argumentsOf(each.value, "unset")) optional.add(each.target);
  dropUnused(program);
  return optional;
}
