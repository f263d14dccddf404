import * as ir from "../../ir/build.ts";
import type { Block, Expression, Operation, Variable } from "../../ir/program.ts";
import { argumentsOf } from "../../ir/walk.ts";
import type { Filling, Formulas } from "../formulas.ts";

/** A template literal in the notation of ../formulas.ts. */
export type Template = (parts: TemplateStringsArray, ...fillings: Filling[]) => Block;

export const templateFor =
  (formulas: Formulas): Template =>
  (parts, ...fillings) =>
    formulas.expand({}, parts, fillings);

/** Gives what stands in for an operation, or nothing if it cannot be spelt out. Lists among its arguments come flat. */
export type Expansion = (operation: Operation, ...args: Expression[]) => Block | undefined;

export type Expansions = Readonly<Record<string, Expansion>>;

export const flatArguments = ({ args }: Operation): Expression[] =>
  args.flatMap((each) => argumentsOf(each, "list") ?? [each]);

/** Sets those results that are wanted. */
export const give = (results: readonly (Variable | undefined)[], ...values: ir.Operand[]): Block =>
  results.flatMap((result, at) => (result ? [ir.assign(result, values[at]!)] : []));

export const lost = (title: string, what: string): Block => [ir.leftOut(what, `${title} cannot hold ${what}`)];
