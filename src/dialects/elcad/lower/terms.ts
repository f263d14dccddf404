// Arithmetic that is done at once where its numbers are known, and else written as a person would write it.
import { apply, value } from "../../../ir/build.ts";
import type { Expression, Variable } from "../../../ir/program.ts";
import { argumentsOf, constantOf } from "../../../ir/walk.ts";
import { tidy } from "../pose.ts";

export type Term = number | Expression | Variable;
export type Pair = readonly [Term, Term];

/** A term as its known factor and the rest. */
function factored(term: Term): [number, Expression?] {
  if (typeof term === "number") return [term];
  const whole = value(term);
  const [negated] = argumentsOf(whole, "negate") ?? [];
  if (negated) return [-1, negated];
  const [left, right] = argumentsOf(whole, "*") ?? [];
  const [factor, rest] = left ? factored((constantOf(left) as number | undefined) ?? left) : [1];
  return factor === 1 ? [1, whole] : [factor, rest ? apply("*", rest, right!) : right!];
}

export function product(...terms: Term[]): Term {
  const parts = terms.map(factored);
  const factor = tidy(parts.reduce((all, [each]) => all * each, 1));
  const [first, ...rest] = parts.flatMap(([, each]) => each ?? []);
  if (!first || factor === 0) return factor;
  const start = factor === 1 ? first : factor === -1 ? apply("negate", first) : apply("*", factor, first);
  return rest.reduce((all, each) => apply("*", all, each), start);
}

export function sum(...terms: Term[]): Term {
  const known = tidy(terms.reduce<number>((all, each) => all + (typeof each === "number" ? each : 0), 0));
  const [first = 0, ...rest] = [...terms.filter((each) => typeof each !== "number"), ...(known === 0 ? [] : [known])];
  return rest.reduce(
    (all, each) => (factored(each)[0] < 0 ? apply("-", all, product(-1, each)) : apply("+", all, each)),
    first,
  );
}

/** Turns a point about the origin. */
export const turned = ([x, y]: Pair, cosine: Term, sine: Term): [Term[], Term[]] => [
  [product(x, cosine), product(-1, y, sine)],
  [product(x, sine), product(y, cosine)],
];
