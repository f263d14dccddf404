// The frame for passes that replace part of an expression by statements before it.
import { assign, helper, not, ours, value, when } from "../ir/build.ts";
import type { Block, Expression, Routine, Statement, ValueType, Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";

export interface Hoisting {
  readonly statement: Statement;
  /** The node is the whole right side of an assignment. */
  readonly isRoot: boolean;
  /** Adds statements to run first. They count as ours. */
  readonly emit: (...statements: Block) => void;
  /** A variable for the node's result: the assignment's own target where that is safe. */
  readonly result: (type?: ValueType) => Variable;
  /** Works an expression out into a variable, unless it is a constant or a variable already. */
  readonly hold: (expression: Expression) => Expression;
}

/** Gives what stands in for `node`, whose operands have been dealt with already. */
export type Expander = (node: Expression, hoisting: Hoisting) => Expression;

export const isAtom = ({ kind }: Expression): boolean =>
  kind === "constant" || kind === "variable" || kind === "symbol";

/**
 * Run it after `loopsToJumps`: nothing can be hoisted out of a loop's condition.
 * `splits` names the and/or nodes that have to be worked out in steps even though their operands need none.
 */
export function hoist(routine: Routine, expand: Expander, splits: (node: Expression) => boolean = () => false): void {
  // Each statement reuses the same few temporaries. They belong to one routine, since a call may come between.
  const pools = new Map<ValueType, Variable[]>();

  const used = new Map<ValueType, number>();
  // The statement in hand, the node in hand within it, and what has to run before that.
  let statement: Statement;
  let root: Expression | undefined;
  let before: Statement[];

  const temporary = (type: ValueType): Variable => {
    // A loop's limit has to outlast the statements of its body.
    if (statement.kind === "for") return helper("limit", type);
    const pool = pools.get(type) ?? pools.set(type, []).get(type)!;
    const index = used.get(type) ?? 0;
    used.set(type, index + 1);
    return (pool[index] ??= helper(type === "text" ? "txt" : type === "flag" ? "test" : "tmp", type));
  };
  const emit = (...statements: Block): void => void before.push(...ours(statements));
  const hold = (held: Expression): Expression => {
    if (isAtom(held)) return held;
    const variable = temporary(walk.typeOf(held));
    emit(assign(variable, held));
    return value(variable);
  };
  const result = (type: ValueType = "number"): Variable =>
    root && statement.kind === "assign" && !statement.index && !walk.mentions(root, statement.target)
      ? statement.target
      : temporary(type);

  const visitOperand = (operand: Expression): Expression => visit(operand, false);
  const visit = (expression: Expression, isRoot: boolean): Expression => {
    if (expression.kind === "apply" && (expression.name === "and" || expression.name === "or")) {
      const left = visitOperand(expression.args[0]!);
      const [outer, conditional] = [before, (before = [])];
      const right = visitOperand(expression.args[1]!);
      before = outer;
      const joined = { ...expression, args: [left, right] };
      if (conditional.length === 0 && !splits(joined)) return joined;
      const test = temporary("flag");
      emit(
        assign(test, left),
        when(expression.name === "and" ? test : not(test), [...conditional, assign(test, right)]),
      );
      return value(test);
    }
    const node = walk.mapOperands(expression, visitOperand);
    root = isRoot ? node : undefined;
    return expand(node, { statement, isRoot, emit, hold, result });
  };
  const visitWhole = (each: Expression): Expression =>
    visit(each, statement.kind === "assign" && each === statement.value);

  routine.body = walk.rewriteBlock(routine.body, (each) => {
    statement = each;
    before = [];
    if (used.size > 0) used.clear();
    const rest = walk.mapExpressions(each, visitWhole);
    if (before.length === 0) return rest;
    const isSpent = rest.kind === "assign" && !rest.index && walk.variableOf(rest.value) === rest.target;
    return isSpent ? before : [...before, rest];
  });
}
