// A program with its names resolved, which both conversions read. The interpreter does not.
import type { Builtin } from "../../../runtime/ilisp/functions.ts";
import type { Form } from "../../../runtime/ilisp/syntax.ts";
import type { Value } from "../../../runtime/ilisp/values.ts";
import { NOTHING, type Type } from "./types.ts";

/**
 * Where values are kept.
 * - `plain`: a parameter or local that no other function sees, or a function's result
 * - `shared`: one variable for all functions, which those that declare it save and restore
 * - `named`: the same, but found by its name as the program runs
 */
export type Storage = "plain" | "shared" | "named";

export class Slot {
  /** As the program first spells it. */
  readonly name: string;
  readonly storage: Storage;
  type: Type = NOTHING;
  /** It can be read before anything has set it. */
  startsNil = false;
  /** Some function declares it. */
  isDeclared = false;
  /** What is put into it, or the lists whose items are. */
  readonly sources: Expression[] = [];
  /** Each place that reads or sets it, in the order of the text. */
  readonly mentions: Use[] = [];

  constructor(name: string, storage: Storage) {
    this.name = name;
    this.storage = storage;
  }
}

export interface Name {
  /** In upper case. */
  readonly name: string;
  readonly spelling: string;
  /** Set once scopes are known. */
  slot: Slot;
}

export interface Routine {
  readonly name: string;
  /** An `inline` one is the body of a FOREACH, or a function that stands in a MAPCAR. */
  readonly kind: "main" | "function" | "inline" | "anonymous";
  readonly parameters: readonly Name[];
  readonly locals: readonly Name[];
  readonly result: Slot;
  body: readonly Expression[];
  /** It is handed on as a value, or called by its name as the program runs. */
  escapes: boolean;
  /** It is the latter. */
  isNamed?: boolean;
}

type Shape =
  | { readonly kind: "constant"; readonly value: Value; readonly name?: string }
  | ({ readonly kind: "get" } & Name)
  | ({ readonly kind: "set"; readonly value: Expression } & Name)
  | { readonly kind: "progn" | "and" | "or"; readonly args: readonly Expression[] }
  /** Without `yes`, it gives the value of its test. */
  | { readonly kind: "if"; readonly test: Expression; readonly yes?: Expression | undefined; readonly no: Expression }
  | { readonly kind: "while" | "repeat"; readonly test: Expression; readonly body: Expression }
  | { readonly kind: "foreach" | "map" | "call"; readonly routine: Routine; readonly args: readonly Expression[] }
  /** `define` is a DEFUN, and `function` a function as a value. */
  | { readonly kind: "define" | "function"; readonly routine: Routine }
  | {
      readonly kind: "builtin";
      readonly builtin: Builtin;
      readonly args: readonly Expression[];
      /** The names of the attributes that the last arguments give. */
      readonly attributes?: readonly string[] | undefined;
      /** Its one argument is the list of its arguments. */
      readonly spreads?: boolean;
    }
  /** A call of whatever the first argument gives. */
  | { readonly kind: "invoke"; readonly args: readonly Expression[] }
  | { readonly kind: "missing"; readonly name: string; readonly args: readonly Expression[] };

export type Expression = Shape & {
  readonly form: Form;
  comments: string[];
  readonly after: string[];
  /** We made it: the nil of an IF without a second branch, say. */
  readonly implied?: boolean;
  type: Type;
};

export type { Shape as ExpressionShape };

export type Of<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

export type Use = Of<"get" | "set">;

export interface Tree {
  readonly main: Routine;
  /** All but `main` and the inline ones. */
  readonly routines: readonly Routine[];
  /** The comments that head the main file. */
  readonly heading: readonly string[];
  /** It evaluates lists or text that are known only as it runs, which may name any variable. */
  readonly evaluates: boolean;
  readonly isPost: boolean;
}

/** In the order of evaluation, with the bodies of inline routines. */
export function partsOf(expression: Expression): readonly Expression[] {
  if ("routine" in expression && expression.routine.kind === "inline" && "args" in expression)
    return [...expression.args, ...expression.routine.body];
  if ("args" in expression) return expression.args;
  if (expression.kind === "if") return [expression.test, ...(expression.yes ? [expression.yes] : []), expression.no];
  return "test" in expression
    ? [expression.test, expression.body]
    : expression.kind === "set"
      ? [expression.value]
      : [];
}

export function expressionsIn(body: readonly Expression[], found: Expression[] = []): Expression[] {
  for (const each of body) expressionsIn(partsOf(each), (found.push(each), found));
  return found;
}

export const everyExpression = ({ main, routines }: Tree): Expression[] =>
  [main, ...routines].flatMap(({ body }) => expressionsIn(body));

export const builtinName = (expression: Expression | undefined): string | undefined =>
  expression?.kind === "builtin" ? expression.builtin.name : undefined;

/** It can call a function that has been handed on as a value. */
export const callsUnknown = (expression: Expression): boolean =>
  expression.kind === "invoke" ||
  /^(lisp\.(eval|apply|mapcar|load)|gui\.show|post\.(lineBy|circleBy|pierceInCircles|cleanAndReduce))$/.test(
    (expression.kind === "builtin" && expression.builtin.callee) || "",
  );

/** `A` for CAR and `AD` for CADR. */
export const pathOf = (name: string): string | undefined => /^C([AD]+)R$/.exec(name)?.[1];

/** Working it out changes nothing, and asks nothing. */
export const isPure = (expression: Expression): boolean =>
  expressionsIn([expression]).every((each) =>
    each.kind === "builtin"
      ? !each.builtin.callee?.includes(".") && !each.builtin.refusal
      : ["constant", "get", "if", "and", "or", "progn"].includes(each.kind),
  );
