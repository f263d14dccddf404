import { value } from "../../../src/ir/build.ts";
import type { Expression, Program, Statement, Variable } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";

/** Gives a test for expressions that are zero on every run, as each z of a flat drawing is. */
export function findZeros(program: Program): (expression: Expression) => boolean {
  const others = new Set<Variable>();
  const isZero = (node: Expression): boolean => {
    if ("variable" in node) return !others.has(node.variable);
    if (node.kind !== "apply") return walk.constantOf(node) === 0;
    if (node.name === "*") return node.args.some(isZero);
    if (node.name === "/") return isZero(node.args[0]!);
    return ["+", "-", "negate", "abs", "min", "max", "list"].includes(node.name) && node.args.every(isZero);
  };
  /** Each variable that the statement changes, with what it is given where that is known. */
  const settings = (statement: Statement): (readonly [Variable | undefined, Expression | undefined])[] => {
    if (statement.kind === "assign") return [[statement.target, statement.value]];
    const unknown = (variables: Variable[]): [Variable, undefined][] => variables.map((each) => [each, undefined]);
    if (statement.kind === "do" && statement.name === "newArray")
      return [[statement.results[0], statement.args[0] ?? value(0)]];
    if (statement.kind !== "call") return unknown(walk.changesOf(statement));
    const { parameters = [], results = [] } = statement.routine;
    return [
      ...unknown(walk.arraysPassedBy(statement)),
      ...parameters.map((each, at) => [each, statement.args?.[at]] as const),
      ...results.map((each, at) => [statement.results?.[at], value(each)] as const),
    ];
  };
  const all = walk.statementsOf(program).flatMap(settings);
  for (let count = -1; count !== others.size;) {
    count = others.size;
    for (const [variable, given] of all) if (variable && !(given && isZero(given))) others.add(variable);
  }
  return isZero;
}
