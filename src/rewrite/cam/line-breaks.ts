// No target but TypeScript has a line break inside a text.
import * as ir from "../../ir/build.ts";
import type { Expression, Program } from "../../ir/program.ts";
import { simplify } from "../../ir/simplify.ts";
import * as walk from "../../ir/walk.ts";

const hasBreak = (node: Expression): boolean => node.kind === "constant" && String(node.value).includes("\n");

function linesOf(text: Expression): Expression[] {
  const lines: Expression[][] = [[]];
  for (const part of walk.argumentsOf(text, "join") ?? [text]) {
    const [first, ...rest] = hasBreak(part) ? String(walk.constantOf(part)).split("\n").map(ir.value) : [part];
    lines.at(-1)!.push(first!);
    lines.push(...rest.map((each) => [each]));
  }
  return lines
    .map((line) => line.filter((each) => walk.constantOf(each) !== ""))
    .map((line) => (line.length === 1 ? line[0]! : simplify(ir.apply("join", ...(line.length > 0 ? line : [""])))));
}

/** A message or a written text becomes one for each line. Elsewhere a break becomes a blank, if it can only be shown. */
export function splitLines(program: Program): void {
  const isKept = walk.statementsOf(program).some((each) => each.kind === "do" && /^(writeLine|text)$/.test(each.name));
  walk.rewriteProgram(program, (statement) => {
    if (!walk.expressionsOf(statement).some((each) => walk.someNode(each, hasBreak))) return statement;
    if (statement.kind === "do" && /^(message|writeLine)$/.test(statement.name))
      return linesOf(statement.args.at(-1)!).map((line) => ({ ...statement, args: statement.args.with(-1, line) }));
    const blanked = (node: Expression): Expression =>
      hasBreak(node) ? ir.value(String(walk.constantOf(node)).replaceAll("\n", " ")) : node;
    return isKept ? statement : walk.mapExpressions(statement, (each) => walk.rewriteExpression(each, blanked));
  });
}
