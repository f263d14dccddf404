// The arguments of a statement as it runs: ranges counted out, and DATA and texts put in place.
import { flatMapped } from "../../../ir/walk.ts";
import type { Algebra } from "../../shared/meaning.ts";
import type { Command, Expression, Reference } from "../ast.ts";
import { CODES } from "../forms/control.ts";
import { type Argument, COUNTS_POINTS, TAKES_DATA, TAKES_TEXT } from "../forms/index.ts";
import { WORD_FUNCTIONS } from "../forms/steps.ts";
import { named, namesThrough, numbersThrough } from "../names.ts";
import { rangesIn, standsFor } from "../ranges.ts";
import type { Reader } from "../reader.ts";
import type { Evaluator } from "./evaluate.ts";
import { refOf, sortOf, type Value } from "./memory.ts";

export interface Given extends Argument {
  readonly value: Value;
}

export const ALGEBRA: Algebra<Given, unknown> = {
  argument: ({ argument: { value, word }, kind }) =>
    word && kind === "code" ? CODES.get(word) : (word ?? refOf(value) ?? value),
  held: () => undefined,
  constant: (value) => value,
  list: (items) => items.map(({ value }) => value),
  options: (entries) => Object.fromEntries(entries),
  call: (name, [value]) => (name === "percent" ? (value as number) / 100 : WORD_FUNCTIONS[name]!(value)),
};

export function argumentsOf(
  { word, args }: Pick<Command, "word" | "args">,
  evaluate: Evaluator,
  reader: Reader,
): Given[] {
  const elements = (name: string, from: number, to: number, step?: number): Reference[] =>
    numbersThrough(from, to, step).map((each) => named(name, each));
  const counted = flatMapped(rangesIn(args, COUNTS_POINTS.test(word)), (each): readonly Expression[] => {
    if (each.kind !== "slice" && each.kind !== "range") return [each];
    const step = each.step && evaluate.number(each.step);
    if (each.kind === "range") {
      const [first, last] = [each.first, each.last].map((name) => evaluate.key(name)) as [string, string];
      // A range of scalars is the statement's own to read.
      return typeof evaluate.value(each.first) === "number" && word !== "REMOVE"
        ? each.written
        : namesThrough(first, last, step);
    }
    const top = each.to ? evaluate.number(each.to) : evaluate.memory.highestSubscript(evaluate.memory.keyOf(each.name));
    return elements(each.name, each.from ? evaluate.number(each.from) : 1, top, step);
  });
  const given = (written: Expression, depth = 0): Given[] => {
    const value = evaluate.value(written);
    if (typeof value === "string" && depth === 0 && !TAKES_TEXT.test(word)) {
      const meant = standsFor(value, reader);
      if (meant) return given(meant, 1);
    }
    const sort = sortOf(value);
    if (sort === "data" && !TAKES_DATA.test(word) && depth < 2)
      return evaluate.items(value).flatMap((item) => given(item, 2));
    return [
      { written, value, sort, word: typeof value === "object" && value.kind === "word" ? value.word : undefined },
    ];
  };
  return flatMapped(counted, (each) => given(each));
}
