import * as ir from "../ir/build.ts";
import { allRoutines, type Block, type Expression, type Program, type Statement } from "../ir/program.ts";
import type { Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";

/**
 * An array among `wanted` becomes a plain variable if the program reads only the element that it has just set. With
 * the array goes the error of a subscript outside it.
 */
export function dropUnreadArrays(program: Program, wanted: (array: Variable) => boolean): void {
  const needed = new Set(program.routines.flatMap(({ parameters = [] }) => parameters));
  for (const { body } of allRoutines(program)) findNeeded(body, new Map(), needed);
  const plain = new Map<Variable, Variable>();
  const standIn = (array: Variable | undefined): Variable | undefined => {
    if (!array?.size || !wanted(array) || needed.has(array)) return undefined;
    return (
      plain.get(array) ?? plain.set(array, { name: array.name, type: array.type, helper: array.helper }).get(array)
    );
  };
  const read = (node: Expression): Expression =>
    node.kind === "element" && standIn(node.variable) ? ir.value(standIn(node.variable)!) : node;
  walk.rewriteProgram(program, (original) => {
    const statement = walk.mapExpressions(original, (each) => walk.rewriteExpression(each, read));
    const variable = standIn(walk.writesOf(statement)[0]);
    if (!variable) return statement;
    const { generated } = statement;
    return statement.kind === "assign" ? { ...ir.assign(variable, statement.value), generated } : ir.PLACEHOLDER;
  });
}

/** `latest` has the subscript by which each array was set last, for as long as that is sure to name the same element. */
function findNeeded(block: Block, latest: Map<Variable, Expression>, needed: Set<Variable>): void {
  const note = (node: Expression): boolean => {
    if (!("variable" in node)) return false;
    const index = latest.get(node.variable);
    if (!(node.kind === "element" && index && walk.sameExpression(index, node.index))) needed.add(node.variable);
    return false;
  };
  const forget = (statement: Statement): void => {
    if (statement.kind === "label" || statement.kind === "call") latest.clear();
    const changed = walk.changesOf(statement);
    for (const [array, index] of latest)
      if (changed.some((each) => each === array || walk.mentions(index, each))) latest.delete(array);
  };
  for (const statement of block) {
    const inner = walk.blocksOf(statement);
    if (inner.length > 0) walk.statementsIn([statement]).forEach(forget);
    for (const expression of walk.expressionsOf(statement)) walk.someNode(expression, note);
    for (const each of inner) findNeeded(each, new Map(latest), needed);
    forget(statement);
    const [array] = walk.writesOf(statement);
    if (statement.kind === "assign" && statement.index && !walk.mentions(statement.index, array!))
      latest.set(array!, statement.index);
    else if (array?.size && !(statement.kind === "do" && statement.name === "newArray")) needed.add(array);
  }
}
