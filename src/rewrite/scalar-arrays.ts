// Arrays as plain variables, one for each element.
import * as ir from "../ir/build.ts";
import type { Block, Expression, Program, Statement, Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";
import { hoist } from "./hoist.ts";
import { ZERO_VALUES } from "./known-values.ts";
import { allRoutines } from "../ir/program.ts";

const fixedIndex = (index: Expression): number | undefined =>
  index.kind === "constant" ? Math.trunc(Number(index.value)) : undefined;

const blankOf = ({ type, capacity = 0 }: Variable): Expression | undefined =>
  type === "text" ? ir.value(" ".repeat(capacity)) : ZERO_VALUES[type];

class Elements {
  private readonly known = new Map<Variable, Map<number, Variable>>();

  at(array: Variable, index: number): Variable {
    const own = this.known.get(array) ?? this.known.set(array, new Map()).get(array)!;
    if (!own.has(index)) own.set(index, { name: `${array.name} ${index}`, type: array.type, helper: array.helper });
    return own.get(index)!;
  }

  /** Those that have been named so far. */
  of(array: Variable): [index: number, element: Variable][] {
    return [...(this.known.get(array) ?? [])];
  }
}

/** The arrays that are passed on whole, or reached by a subscript that is worked out or out of range. */
function variedArrays(program: Program): Set<Variable> {
  const varied = new Set(program.routines.flatMap(({ parameters = [] }) => parameters));
  const note = (array: Variable, index: Expression): void => {
    const at = fixedIndex(index) ?? 0;
    if (at < 1 || at > array.size!) varied.add(array);
  };
  for (const statement of walk.statementsOf(program)) {
    if ("index" in statement && statement.index) note(walk.writesOf(statement)[0]!, statement.index);
    if (statement.kind === "do" && statement.name === "newArray" && statement.args.some(isRun))
      varied.add(statement.results[0]!);
    for (const expression of walk.expressionsOf(statement))
      walk.someNode(expression, (node) => {
        if (node.kind === "element") note(node.variable, node.index);
        if (node.kind === "variable") varied.add(node.variable);
        return false;
      });
  }
  return varied;
}

const isRun = (values: Expression): boolean => !walk.argumentsOf(values, "list");

/** Splits each array that `wanted` names, and whose subscripts are all constants. Run it after `flattenArrays`. */
export function splitFixedArrays(program: Program, wanted: (array: Variable) => boolean = () => true): void {
  const varied = variedArrays(program);
  const splits = (variable: Variable | undefined): variable is Variable =>
    variable?.size !== undefined && !varied.has(variable) && wanted(variable);
  const elements = new Elements();
  const read = (node: Expression): Expression =>
    node.kind === "element" && splits(node.variable)
      ? ir.value(elements.at(node.variable, fixedIndex(node.index)!))
      : node;
  walk.rewriteProgram(program, (original) => {
    const statement = walk.mapExpressions(original, (each) => walk.rewriteExpression(each, read));
    const [array] = walk.writesOf(statement);
    return "index" in statement && statement.index && splits(array)
      ? writingTo(statement, elements.at(array, fixedIndex(statement.index)!))
      : statement;
  });
  walk.rewriteProgram(program, (statement) => {
    if (statement.kind !== "do" || statement.name !== "newArray" || !splits(statement.results[0])) return statement;
    const [array, given] = [statement.results[0], statement.args.flatMap(walk.operandsOf)];
    const blank = blankOf(array);
    const rest = elements.of(array).filter(([index]) => blank && index > given.length);
    return [
      ...given.map((value, at) => ir.assign(elements.at(array, at + 1), value)),
      ...rest.map(([, element]): Statement => ({ ...ir.assign(element, blank!), initial: true, generated: true })),
    ];
  });
}

/** The statement, with a plain variable in place of the element that it sets. */
function writingTo(statement: Statement & { index?: Expression }, variable: Variable): Statement {
  const { index: _, ...plain } = statement;
  if (plain.kind === "assign") return { ...plain, target: variable };
  return "results" in plain ? ({ ...plain, results: plain.results!.with(0, variable) } as Statement) : statement;
}

/**
 * For a target without arrays: a subscript that is worked out becomes a test for each element. An array of more than
 * `most` elements is reported. Run it after `fillArrays`, with no array passed to a routine and no conditional loop.
 */
export function arraysToTests(program: Program, most: number, title: string): void {
  const elements = new Elements();
  const tooLarge = (array: Variable): string =>
    `${title} has no arrays, and ${array.name} has more than the ${most} elements that are spelt out as variables`;
  const select = (array: Variable, index: Expression, act: (element: Variable) => Statement): Block => {
    const outside: Statement = { kind: "fail", message: `a subscript is outside ${array.name}` };
    const fixed = fixedIndex(index);
    if (fixed !== undefined) return [fixed >= 1 && fixed <= array.size! ? act(elements.at(array, fixed)) : outside];
    if (array.size! > most) return [ir.opaque(tooLarge(array))];
    const at = ir.helper("at");
    const tests = Array.from({ length: array.size! }, (_, before) =>
      ir.when(ir.equal(at, before + 1), [act(elements.at(array, before + 1))]),
    );
    return [
      ...ir.ours([ir.assign(at, ir.apply("trunc", index))]),
      ir.when(ir.or(ir.less(at, 1), ir.greater(at, array.size!)), [outside]),
      ...tests,
    ];
  };
  for (const routine of allRoutines(program))
    hoist(routine, (node, { result, emit }) => {
      if (node.kind !== "element") return node;
      const fixed = fixedIndex(node.index) ?? 0;
      if (fixed >= 1 && fixed <= node.variable.size!) return ir.value(elements.at(node.variable, fixed));
      const found = result(node.variable.type);
      emit(...select(node.variable, node.index, (element) => ir.assign(found, element)));
      return ir.value(found);
    });
  walk.rewriteProgram(program, (statement) => {
    if (!("index" in statement) || !statement.index) return statement;
    const array = walk.writesOf(statement)[0]!;
    if (statement.index.kind === "constant")
      return select(array, statement.index, (each) => writingTo(statement, each));
    const held = ir.helper("value", array.type);
    const keep = select(array, statement.index, (element) => ir.assign(element, held));
    const isCancelled = statement.kind === "ask" && statement.cancelled;
    return [writingTo(statement, held), ...(isCancelled ? [ir.when(ir.not(isCancelled), keep)] : keep)];
  });
}
