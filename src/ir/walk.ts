// Ways through expressions and statements, so that a pass names only the kinds that it cares about.
import { FUNCTIONS, factsOf } from "./catalogue.ts";
import { allRoutines, type Block, type Expression, type For, type Origin, type Program } from "./program.ts";
import type { Operation, Routine, Statement, ValueType, Variable } from "./program.ts";

const NONE: readonly never[] = [];

/** Like `map`, but gives the same list back where no item changed. Most passes leave most of a program as it is. */
export function mapSharing<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let at = 0; at < items.length; at++) {
    const item = change(items[at]!);
    if (item !== items[at]) (changed ??= items.slice())[at] = item;
  }
  return changed ?? items;
}

/** The built-in `flatMap` takes several times as long, which tells in a pass over every statement. */
export function flatMapped<T, U>(items: readonly T[], change: (item: T) => readonly U[]): U[] {
  const all: U[] = [];
  for (const item of items) for (const each of change(item)) all.push(each);
  return all;
}

/** `after`, or `before` itself if they hold the same. An analysis of a block that has not changed is not made again. */
export const unlessSame = (before: Block, after: Block): Block =>
  before.length === after.length && before.every((each, at) => each === after[at]) ? before : after;

export function operandsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "apply") return expression.args;
  return expression.kind === "element" ? [expression.index] : NONE;
}

/** Gives the same object back where no operand changed. So do `mapExpressions` and `mapBlocks`. */
export function mapOperands(expression: Expression, change: (operand: Expression) => Expression): Expression {
  if (expression.kind === "element") {
    const index = change(expression.index);
    return index === expression.index ? expression : { kind: "element", variable: expression.variable, index };
  }
  if (expression.kind !== "apply") return expression;
  const args = mapSharing(expression.args, change);
  return args === expression.args ? expression : { kind: "apply", name: expression.name, args };
}

/** Rewrites from the leaves up. */
export function rewriteExpression(expression: Expression, change: (node: Expression) => Expression): Expression {
  const rewrite = (node: Expression): Expression => change(mapOperands(node, rewrite));
  return rewrite(expression);
}

export function someNode(expression: Expression, test: (node: Expression) => boolean): boolean {
  if (test(expression)) return true;
  for (const operand of operandsOf(expression)) if (someNode(operand, test)) return true;
  return false;
}

/** Each variable as often as it occurs. */
export const variablesIn = (expression: Expression): Variable[] => addVariables(expression, []);

function addVariables(expression: Expression, found: Variable[]): Variable[] {
  if (expression.kind === "variable" || expression.kind === "element") found.push(expression.variable);
  for (const operand of operandsOf(expression)) addVariables(operand, found);
  return found;
}

export const mentions = (expression: Expression, variable: Variable): boolean =>
  someNode(expression, (node) => "variable" in node && node.variable === variable);

/** How much there is to read. A named function weighs more than an operator. */
export function sizeOf(expression: Expression): number {
  const own =
    expression.kind === "apply" &&
    expression.name.length > 2 &&
    expression.name !== "negate" &&
    expression.name !== "not"
      ? 3
      : 1;
  return operandsOf(expression).reduce((size, operand) => size + sizeOf(operand), own);
}

const headOf = (node: Expression): unknown =>
  node.kind === "constant" ? node.value : node.kind === "apply" || node.kind === "symbol" ? node.name : node.variable;

export function sameExpression(a: Expression, b: Expression): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || headOf(a) !== headOf(b)) return false;
  const left = operandsOf(a);
  const right = operandsOf(b);
  return left.length === right.length && left.every((operand, i) => sameExpression(operand, right[i]!));
}

export function typeOf(expression: Expression): ValueType {
  if (expression.kind === "symbol") return "state";
  if (expression.kind === "apply") return FUNCTIONS[expression.name].gives;
  if (expression.kind !== "constant") return expression.variable.type;
  return typeof expression.value === "number" ? "number" : typeof expression.value === "string" ? "text" : "flag";
}

export const constantOf = (expression: Expression | undefined): number | string | boolean | undefined =>
  expression?.kind === "constant" ? expression.value : undefined;

export const variableOf = (expression: Expression | undefined): Variable | undefined =>
  expression?.kind === "variable" ? expression.variable : undefined;

/** The operands of `expression`, if it applies the function `name`. */
export const argumentsOf = (expression: Expression, name: string): readonly Expression[] | undefined =>
  expression.kind === "apply" && expression.name === name ? expression.args : undefined;

/** Changes the expressions of the statement itself, and none of those in its blocks. */
export function mapExpressions<S extends Statement>(statement: S, change: (expression: Expression) => Expression): S {
  switch (statement.kind) {
    case "assign": {
      const index = statement.index && change(statement.index);
      const value = change(statement.value);
      if (index !== statement.index) return { ...statement, index, value };
      return value === statement.value ? statement : { ...statement, value };
    }
    case "do": {
      const index = statement.index && change(statement.index);
      const args = mapSharing(statement.args, change);
      if (index !== statement.index) return { ...statement, index, args };
      return args === statement.args ? statement : { ...statement, args };
    }
    case "ask":
      return {
        ...statement,
        ...(statement.index && { index: change(statement.index) }),
        ...(statement.default && { default: change(statement.default) }),
        ...(statement.range && { range: [change(statement.range[0]), change(statement.range[1])] }),
      };
    case "call":
      return statement.args ? { ...statement, args: statement.args.map(change) } : statement;
    case "if":
    case "loop": {
      const condition = change(statement.condition);
      return condition === statement.condition ? statement : { ...statement, condition };
    }
    case "for":
      return { ...statement, from: change(statement.from), to: change(statement.to) };
    default:
      return statement;
  }
}

export function expressionsOf(statement: Statement): Expression[] {
  const found: Expression[] = [];
  mapExpressions(statement, (expression) => (found.push(expression), expression));
  return found;
}

/** To set an element is to read its array, which must be there already. */
export function readsOf(statement: Statement): Variable[] {
  const found: Variable[] = [];
  if (statement.kind === "assign" && !statement.index) return addVariables(statement.value, found);
  mapExpressions(statement, (expression) => (addVariables(expression, found), expression));
  return "index" in statement ? [...found, ...writesOf(statement).slice(0, 1)] : found;
}

/** The array that an argument passes as a whole, or from an element on. */
export function arrayOf(argument: Expression | undefined): Variable | undefined {
  const variable = variableOf((argument && argumentsOf(argument, "section")?.[0]) ?? argument);
  return variable?.size === undefined ? undefined : variable;
}

/** The arrays that the statement hands over, and which may come back changed. */
export function arraysPassedBy(statement: Statement): Variable[] {
  const args = statement.kind === "do" || statement.kind === "call" ? statement.args : undefined;
  return args?.some(arrayOf) ? args.flatMap((each) => arrayOf(each) ?? []) : [];
}

/** The values of an `options` argument, by name. */
export function optionsOf(argument: Expression | undefined): Record<string, Expression | undefined> {
  const items = (argument && argumentsOf(argument, "options")) ?? [];
  return Object.fromEntries(
    items.flatMap((name, at) => (at % 2 === 0 ? [[String(constantOf(name)), items[at + 1]]] : [])),
  );
}

/** All that the statement itself may assign. A call's effects are not included. */
export function writesOf(statement: Statement): Variable[] {
  switch (statement.kind) {
    case "assign":
      return [statement.target];
    case "do":
    case "call":
      return (statement.results ?? []).filter((result) => result !== undefined);
    case "ask":
      return statement.cancelled ? [...statement.results, statement.cancelled] : [...statement.results];
    case "for":
      return [statement.counter];
    default:
      return [];
  }
}

/** Those of `writesOf` whose old value is sure to be gone afterwards. */
export function overwritesOf(statement: Statement): Variable[] {
  if ("index" in statement) return [];
  if (statement.kind === "ask" && statement.cancelled) return [statement.cancelled];
  if (statement.kind === "do" && factsOf(statement.name).tentative) {
    return statement.results.slice(-1).filter((result) => result !== undefined);
  }
  return writesOf(statement);
}

/** All that no longer holds its old value afterwards. A variable that is marked as not set counts as changed. */
export function changesOf(statement: Statement): Variable[] {
  const changes = writesOf(statement);
  for (const array of arraysPassedBy(statement)) changes.push(array);
  if (statement.kind === "assign" && statement.target.saysSet && constantOf(statement.value) === false)
    changes.push(statement.target.saysSet);
  return changes;
}

export function variablesOf(statement: Statement): Variable[] {
  const found = readsOf(statement);
  for (const variable of writesOf(statement)) found.push(variable);
  return found;
}

/** Without `names`, any operation will do. */
export const isOperation = (statement: Statement | undefined, ...names: string[]): statement is Operation =>
  statement?.kind === "do" && (names.length === 0 || names.includes(statement.name));

export function blocksOf(statement: Statement): readonly Block[] {
  const { kind } = statement;
  if (kind === "if") return [statement.body, statement.otherwise];
  return kind === "loop" || kind === "for" || kind === "block" ? [statement.body] : NONE;
}

/** Those of its own blocks, and none deeper. */
export const innerStatements = (statement: Statement): Block => flatMapped(blocksOf(statement), (block) => block);

export function mapBlocks<S extends Statement>(statement: S, change: (block: Block) => Block): S {
  switch (statement.kind) {
    case "if": {
      const body = change(statement.body);
      const otherwise = change(statement.otherwise);
      return body === statement.body && otherwise === statement.otherwise
        ? statement
        : { ...statement, body, otherwise };
    }
    case "loop":
    case "for":
    case "block": {
      const body = change(statement.body);
      return body === statement.body ? statement : { ...statement, body };
    }
    default:
      return statement;
  }
}

/** Every statement at any depth, in the order of the text. */
export function statementsIn(block: Block, found: Statement[] = []): Statement[] {
  for (const statement of block) {
    found.push(statement);
    const { kind } = statement;
    if (kind === "if" || kind === "loop" || kind === "for" || kind === "block") statementsIn(statement.body, found);
    if (kind === "if") statementsIn(statement.otherwise, found);
  }
  return found;
}

export const statementsOf = (program: Program): Statement[] =>
  allRoutines(program).reduce<Statement[]>((found, { body }) => statementsIn(body, found), []);

/** `statement` has its blocks rewritten already. `original` is the object that analyses know. */
export type StatementRewrite = (statement: Statement, original: Statement) => Statement | Block;

/** Rewrites from the innermost blocks out. New statements take the origin of the one that they replace. */
export function rewriteBlock(block: Block, change: StatementRewrite): Block {
  const rewrite = (list: Block): Block => {
    let changed: Statement[] | undefined;
    for (let at = 0; at < list.length; at++) {
      const original = list[at]!;
      const result = change(mapBlocks(original, rewrite), original);
      if (result === original) changed?.push(original);
      else {
        changed ??= list.slice(0, at);
        for (const each of withOrigin("kind" in result ? [result] : result, original.origin)) changed.push(each);
      }
    }
    return changed ?? list;
  };
  return rewrite(block);
}

export function rewriteProgram(program: Program, change: StatementRewrite): void {
  for (const routine of allRoutines(program)) routine.body = rewriteBlock(routine.body, change);
}

/** Rewrites each list of statements as a whole, from the innermost out. */
export function rewriteLists(block: Block, change: (list: Block) => Block): Block {
  const inside = (statement: Statement): Statement => mapBlocks(statement, rewrite);
  const rewrite = (list: Block): Block => unlessSame(list, change(mapSharing(list, inside)));
  return rewrite(block);
}

/** Puts other variables in place of some, wherever the statements name them. */
export function renameVariables(block: Block, renamed: ReadonlyMap<Variable, Variable>): Block {
  const own = <V extends Variable | undefined>(variable: V): V =>
    ((variable && renamed.get(variable)) ?? variable) as V;
  const inside = (node: Expression): Expression =>
    "variable" in node ? { ...node, variable: own(node.variable) } : node;
  return rewriteBlock(block, (original) => {
    const statement = mapExpressions(original, (each) => rewriteExpression(each, inside));
    if (statement.kind === "assign") return { ...statement, target: own(statement.target) };
    if (statement.kind === "for") return { ...statement, counter: own(statement.counter) };
    return "results" in statement && statement.results
      ? ({ ...statement, results: statement.results.map(own) } as Statement)
      : statement;
  });
}

export function withOrigin(block: Block, origin: Origin | undefined): Block {
  if (!origin) return block;
  const inside = (inner: Block): Block => mapSharing(inner, place);
  const place = (each: Statement): Statement => {
    if (each.origin) return each;
    // Most statements are plain assignments, and a spread takes five times as long as this.
    if (each.kind === "assign" && !each.index && !each.initial)
      return { kind: "assign", target: each.target, value: each.value, generated: each.generated, origin };
    return { ...mapBlocks(each, inside), origin };
  };
  return inside(block);
}

/** The limit of a counted loop that is sure to make its first pass, without the `max` that says so. */
export function limitAfterFirstPass({ from, to, step = 1 }: For): Expression | undefined {
  if (step < 0) return Number(constantOf(from)) >= Number(constantOf(to)) ? to : undefined;
  const [first, limit] = argumentsOf(to, "max") ?? [];
  if (first && sameExpression(first, from)) return limit;
  return Number(constantOf(from)) <= Number(constantOf(to)) ? to : undefined;
}

export const isCode = ({ kind }: Statement): boolean => kind !== "comment";

/** Control neither enters nor leaves at it, and it calls no routine. */
export const isStraight = ({ kind }: Statement): boolean =>
  kind === "assign" || kind === "do" || kind === "ask" || kind === "comment";

/** The routines that `routine` calls, directly or not. It is among them only if it recurses. */
export function calleesOf(routine: Routine, found = new Set<Routine>()): Set<Routine> {
  for (const statement of statementsIn(routine.body)) {
    if (statement.kind !== "call" || found.has(statement.routine)) continue;
    found.add(statement.routine);
    calleesOf(statement.routine, found);
  }
  return found;
}

/** The statements of a routine and of all that it calls. */
export const statementsUnder = (routine: Routine): Statement[] =>
  [...new Set([routine, ...calleesOf(routine)])].flatMap(({ body }) => statementsIn(body));
