import { opaque } from "../ir/build.ts";
import { type FunctionName, factsOf, type OperationName } from "../ir/catalogue.ts";
import type { Expression, Program, Statement, Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";

/** What a target cannot do at all, each with the reason. */
export interface Gaps {
  readonly title: string;
  readonly operations: readonly OperationName[];
  readonly functions: readonly FunctionName[];
  /** Any further reason why a statement cannot be written. */
  refuses(statement: Statement): string | undefined;
}

/** Replaces what the target cannot do by opaque statements, so that each is reported and stays as a comment. */
export function refuse(program: Program, gaps: Gaps): void {
  const lacking = (node: Expression): string | undefined => {
    const hasBreak = node.kind === "constant" && typeof node.value === "string" && /[^\t\P{Cc}]/u.test(node.value);
    if (hasBreak) return `a text in ${gaps.title} cannot hold a control character`;
    if (node.kind !== "apply") return undefined;
    if (gaps.functions.includes(node.name)) return `${gaps.title} has no function for the ${node.name}`;
    const ordersText =
      (node.name[0] === "<" || node.name[0] === ">") && node.name !== "<>" && walk.typeOf(node.args[0]!) === "text";
    return ordersText ? `${gaps.title} can tell whether texts are equal, but not which comes first` : undefined;
  };

  const isLacking = (node: Expression): boolean => lacking(node) !== undefined;

  walk.rewriteProgram(program, (statement) => {
    if (statement.kind === "do" && (gaps.operations.includes(statement.name) || statement.name.startsWith("sheet."))) {
      return opaque(`${gaps.title} has no statement for ${factsOf(statement.name).about}`);
    }
    const reason = gaps.refuses(statement);
    if (reason) return opaque(reason);
    if (!walk.expressionsOf(statement).some((each) => walk.someNode(each, isLacking))) return statement;
    // A variable takes the place of the missing value, so that the code round it is kept.
    const reasons = new Set<string>();
    const missing = (node: Expression): Expression => {
      const why = lacking(node);
      if (!why) return node;
      reasons.add(why);
      const variable: Variable = { name: "missing", type: walk.typeOf(node), helper: false };
      return { kind: "variable", variable };
    };
    const kept = walk.mapExpressions(statement, (each) => walk.rewriteExpression(each, missing));
    return [...[...reasons].map(opaque), kept];
  });
}
