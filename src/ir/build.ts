// Short ways to write IR, for lowerings and for passes that expand one thing into several.
import { type FunctionName, type OperationName, factsOf } from "./catalogue.ts";
import type { Assign, Block, Comment, Expression, If, Label, Loop } from "./program.ts";
import type { Operation, Statement, ValueType, Variable } from "./program.ts";

/** Wherever an expression is wanted, a plain value or a variable will do. */
export type Operand = Expression | Variable | number | string | boolean;

export function value(operand: Operand): Expression {
  if (typeof operand !== "object") return { kind: "constant", value: operand };
  return "kind" in operand ? operand : { kind: "variable", variable: operand };
}

export const helper = (name: string, type: ValueType = "number"): Variable => ({ name, type, helper: true });

export const symbol = (name: string): Expression => ({ kind: "symbol", name });

export const element = (variable: Variable, index: Operand): Expression => ({
  kind: "element",
  variable,
  index: value(index),
});

export const apply = (name: FunctionName, ...args: Operand[]): Expression => ({
  kind: "apply",
  name,
  args: args.map(value),
});

export const list = (...items: Operand[]): Expression => apply("list", ...items);

const binary =
  (name: FunctionName) =>
  (first: Operand, ...rest: Operand[]): Expression =>
    rest.reduce<Expression>((left, right) => apply(name, left, right), value(first));

export const add = binary("+");
export const subtract = binary("-");
export const multiply = binary("*");
export const divide = binary("/");
export const and = binary("and");
export const or = binary("or");
export const equal = binary("=");
export const less = binary("<");
export const atMost = binary("<=");
export const greater = binary(">");

export const OPPOSITES: Partial<Record<FunctionName, FunctionName>> = {
  "=": "<>",
  "<>": "=",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
  and: "or",
  or: "and",
};

/** Pushes the negation inwards, so that `not` is only ever applied to a flag. */
export function not(operand: Operand): Expression {
  const condition = value(operand);
  if (condition.kind === "constant") return value(!condition.value);
  if (condition.kind !== "apply") return apply("not", condition);
  const { name, args } = condition;
  if (name === "not") return args[0]!;
  if (!OPPOSITES[name]) return apply("not", condition);
  return apply(OPPOSITES[name], ...(name === "and" || name === "or" ? args.map(not) : args));
}

export const assign = (target: Variable, operand: Operand): Assign => ({
  kind: "assign",
  target,
  value: value(operand),
});

export const store = (target: Variable, index: Operand, operand: Operand): Assign => ({
  ...assign(target, operand),
  index: value(index),
});

/** To a variable or an element. */
export const assignTo = (place: Expression, operand: Operand): Assign =>
  place.kind === "element"
    ? store(place.variable, place.index, operand)
    : assign((place as Expression & { kind: "variable" }).variable, operand);

export const assignAll = (targets: readonly Variable[], operands: readonly Operand[]): Assign[] =>
  targets.map((target, i) => assign(target, operands[i]!));

export function perform(name: OperationName, args: readonly Operand[], results: Operation["results"] = []): Operation {
  return { kind: "do", name, args: args.map(value), results };
}

/** Marks statements as bookkeeping of ours. What draws, or was not translated, is never that: it has to be seen to run. */
export const ours = (block: Block): Block =>
  block.map((each) =>
    each.generated ||
    each.kind === "comment" ||
    each.kind === "opaque" ||
    (each.kind === "do" && factsOf(each.name).draws)
      ? each
      : { ...each, generated: true },
  );

/** An `if` of our own making, round statements of our own making. */
export function when(condition: Operand, body: Block, otherwise: Block = []): If {
  return { kind: "if", condition: value(condition), body: ours(body), otherwise: ours(otherwise), generated: true };
}

export function repeatWhile(condition: Operand, body: Block): Loop {
  return { kind: "loop", test: "before", condition: value(condition), body, generated: true };
}

export const countUp = (counter: Variable, from: Operand, to: Operand, body: Block): Statement => ({
  kind: "for",
  counter,
  from: value(from),
  to: value(to),
  body,
  generated: true,
});

export const comment = (text: string): Comment => ({ kind: "comment", text });

export const screenOnly = (what: string): Comment => ({
  ...comment(`Left out, as it changes only the screen: ${what}`),
  note: true,
});

export const mark = (label: Label): Statement => ({ kind: "label", label });

export const jump = (label: Label): Statement => ({ kind: "goto", label, generated: true });

export const failWith = (message: string): Statement => ({ kind: "fail", message });

export const opaque = (reason: string): Statement => ({ kind: "opaque", reason });

export const deadCode = (source: string): Comment => ({
  kind: "comment",
  text: `Never reached: ${source}`,
  dead: true,
});

/** Stands for a source line that needs no code, so that passes can still tell whether it is reached. */
export const PLACEHOLDER: Comment = { kind: "comment", text: "", generated: true };

/** Stands where something is not carried over that cannot change the geometry. `message` is the warning. */
export const leftOut = (what: string, message: string): Statement & { kind: "comment" } => ({
  kind: "comment",
  text: `Left out: ${what}`,
  warning: { code: "LOST", message },
});
