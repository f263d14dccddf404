import { assign, ours, value } from "../ir/build.ts";
import type { Expression, Program, Variable } from "../ir/program.ts";
import { simplify } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";
import { buildFlowGraph, type FlowNode } from "./flow-graph.ts";

/** A prompt whose cancel leads straight to the end of the program needs no test for it. Run `normalise` afterwards. */
export function dropEndingCancels(program: Program): void {
  if (!walk.statementsOf(program).some((each) => each.kind === "ask" && each.cancelled)) return;
  const graph = buildFlowGraph(program);
  const { exit } = graph.ends.get(program.main)!;

  const ends = (from: FlowNode, cancelled: Variable): boolean => {
    const facts = new Map<Variable, Expression>([[cancelled, value(true)]]);
    const known = (expression: Expression): Expression =>
      walk.rewriteExpression(expression, (node) => facts.get(walk.variableOf(node)!) ?? simplify(node));
    const seen = new Set<FlowNode>();
    let node = from.next[0];
    while (node?.statement && !seen.has(node)) {
      const { statement, next } = node;
      seen.add(node);
      node = next[0];
      if (statement.kind === "do") return statement.name === "stop";
      if (statement.kind === "assign") {
        const result = known(statement.value);
        if (result.kind !== "constant" || statement.index) return false;
        facts.set(statement.target, result);
      } else if (statement.kind === "if") {
        const holds = walk.constantOf(known(statement.condition));
        if (holds === undefined) return false;
        node = next[holds ? 0 : 1];
      } else if (!["comment", "label", "goto", "return"].includes(statement.kind)) return false;
    }
    return node === exit;
  };

  walk.rewriteProgram(program, (ask, original) =>
    ask.kind === "ask" && ask.cancelled && ends(graph.nodeOf.get(original)!, ask.cancelled)
      ? [{ ...ask, cancelled: undefined }, ...ours([assign(ask.cancelled, false)])]
      : ask,
  );
}
