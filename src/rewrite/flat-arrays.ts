// For a target whose arrays have one dimension, are passed only whole, and start undefined.
import * as ir from "../ir/build.ts";
import {
  allRoutines,
  type Block,
  type Expression,
  type Operation,
  type Program,
  type Statement,
  type Variable,
} from "../ir/program.ts";
import { simplify } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";

const whole = (subscript: Expression): Expression => simplify(ir.apply("trunc", subscript));

const plus = (a: Expression, b: Expression): Expression => simplify(ir.add(a, b));

/** The element so many after the first of an array or a section. */
export function elementOf(run: Expression, step: ir.Operand): Expression {
  const start = walk.argumentsOf(run, "section")?.[1] ?? ir.value(1);
  return ir.element(walk.arrayOf(run)!, plus(start, ir.value(step)));
}

/** Afterwards every index is one number, and a routine that is given part of an array is also given where that starts. */
export function flattenArrays(program: Program): void {
  const statements = walk.statementsOf(program);
  const offsets = new Map<Variable, Variable>();
  for (let count = -1; count !== offsets.size;) {
    count = offsets.size;
    for (const call of statements) {
      if (call.kind !== "call") continue;
      call.args?.forEach((argument, at) => {
        const [array, formal] = [walk.arrayOf(argument), call.routine.parameters![at]!];
        if (array && !offsets.has(formal) && (argument.kind === "apply" || offsets.has(array)))
          offsets.set(formal, ir.helper(`${formal.name} offset`));
      });
    }
  }
  const counters = new Set(
    statements.flatMap((each) =>
      each.kind === "for" && !each.step && Number(walk.constantOf(each.from)) >= 1 ? [each.counter] : [],
    ),
  );
  for (const each of statements)
    if (each.kind !== "for" && !(each.kind === "assign" && each.initial))
      walk.writesOf(each).forEach((variable) => counters.delete(variable));

  walk.rewriteProgram(program, (statement) => {
    const guards: Statement[] = [];
    const flat = (array: Variable, index: Expression): Expression => {
      const subscripts = walk.argumentsOf(index, "list") ?? [index];
      const offset = offsets.get(array);
      if (subscripts.length === 1 && !offset) return index;
      // Such a subscript would land on another element, and not outside the array.
      const doubtful = subscripts.filter(
        (each) => !(Number(walk.constantOf(each)) >= 1) && !counters.has(walk.variableOf(each)!),
      );
      for (const each of doubtful)
        guards.push(
          ir.when(ir.less(each, 1), [
            { kind: "fail", message: `a subscript of ${array.name} is below 1`, raises: true },
          ]),
        );
      const steps = subscripts
        .map(whole)
        .reduceRight((inner, each, axis) =>
          plus(each, simplify(ir.multiply(array.sizes![axis]!, plus(inner, ir.value(-1))))),
        );
      return offset ? plus(steps, ir.value(offset)) : steps;
    };
    const inner = (node: Expression): Expression => {
      if (node.kind === "element") return { ...node, index: flat(node.variable, inner(node.index)) };
      const array = walk.arrayOf(node);
      if (!array) return walk.mapOperands(node, inner);
      const start = flat(array, inner(walk.argumentsOf(node, "section")?.[1] ?? ir.value(1)));
      return walk.constantOf(start) === 1 ? ir.value(array) : ir.apply("section", array, start);
    };
    let result = walk.mapExpressions(statement, inner);
    if ("index" in result && result.index) result = { ...result, index: flat(walk.writesOf(result)[0]!, result.index) };
    if (result.kind === "call" && result.args) {
      const { parameters = [] } = result.routine;
      const starts = result.args.flatMap((each, at) =>
        offsets.has(parameters[at]!)
          ? [plus(whole(walk.argumentsOf(each, "section")?.[1] ?? ir.value(1)), ir.value(-1))]
          : [],
      );
      result = {
        ...result,
        args: [...result.args.map((each) => (walk.arrayOf(each) ? ir.value(walk.arrayOf(each)!) : each)), ...starts],
      };
    }
    return [
      ...guards.filter(
        (guard, at) =>
          guards.findIndex(
            (other) =>
              other.kind === "if" && guard.kind === "if" && walk.sameExpression(other.condition, guard.condition),
          ) === at,
      ),
      result,
    ];
  });
  for (const routine of program.routines)
    if (routine.parameters)
      routine.parameters = [...routine.parameters, ...routine.parameters.flatMap((each) => offsets.get(each) ?? [])];
}

/** Does something for each item of a list, or for each element that `take` names. */
export function forEach(items: Expression, act: (item: Expression, before: Expression) => Block): Block {
  const listed = walk.argumentsOf(items, "list");
  if (listed) return listed.flatMap((item, at) => act(item, ir.value(at)));
  const [run, count] = walk.argumentsOf(items, "take") as [Expression, Expression];
  const counter = ir.helper("item");
  const step = plus(ir.value(counter), ir.value(-1));
  return [ir.countUp(counter, 1, count, act(elementOf(run, step), step))];
}

export const putAll = (run: Expression, values: Expression): Block =>
  forEach(values, (item, before) => [ir.assignTo(elementOf(run, before), item)]);

/** Spells out the making and filling of arrays. `blankOf` gives what an unset element holds, or nothing if it need not be set. */
export function fillArrays(program: Program, blankOf: (array: Variable) => ir.Operand | undefined): Variable[] {
  const made: Variable[] = [];
  walk.rewriteProgram(program, (statement) => {
    if (statement.kind !== "do" || statement.name !== "put") return statement;
    const [run, values] = statement.args as [Expression, Expression];
    const source = walk.argumentsOf(values, "take");
    if (!source) return putAll(run, values);
    // The two runs may overlap, so all is read before any is set.
    const buffer = ir.value({ ...ir.helper("moved", walk.arrayOf(run)!.type), size: Infinity });
    return [...putAll(buffer, values), ...putAll(run, ir.apply("take", buffer, source[1]!))];
  });
  const fill = (statement: Operation, rest: Block): Block => {
    const array = statement.results[0]!;
    made.push(array);
    const given = statement.args.flatMap((values) => putAll(ir.value(array), values));
    const [blank, counter] = [blankOf(array), ir.helper("item")];
    if (blank === undefined || isSetBeforeUse(array, [...given, ...rest])) return given;
    return [
      ...ir.ours([
        ir.countUp(counter, given.length + 1, array.size!, [{ ...ir.store(array, counter, blank), generated: true }]),
      ]),
      ...given,
    ];
  };
  for (const routine of allRoutines(program)) {
    routine.body = walk.rewriteLists(routine.body, (list) =>
      list.flatMap((each, at) =>
        each.kind === "do" && each.name === "newArray"
          ? walk.withOrigin(fill(each, list.slice(at + 1)), each.origin)
          : each,
      ),
    );
  }
  return [...new Set(made)];
}

/** Whether the statements that follow set every element, in a straight line, before any might read one. */
function isSetBeforeUse(array: Variable, block: Block): boolean {
  const set = new Set<unknown>();
  for (const statement of block) {
    const reads = walk.statementsIn([statement]).flatMap(walk.expressionsOf);
    const isUnknown = (node: Expression): boolean =>
      "variable" in node &&
      node.variable === array &&
      !(node.kind === "element" && set.has(walk.constantOf(node.index)));
    const jumps = walk
      .statementsIn([statement])
      .some(({ kind }) => kind === "goto" || (kind === "call" && array.common));
    if (jumps || reads.some((each) => walk.someNode(each, isUnknown))) return false;
    const index =
      "index" in statement && walk.writesOf(statement)[0] === array ? walk.constantOf(statement.index) : undefined;
    if (Number.isInteger(index)) set.add(index);
    if (set.size === array.size) return true;
  }
  return !array.common;
}
