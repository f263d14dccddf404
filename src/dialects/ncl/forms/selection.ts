// The lists that REMOVE, ERASE, DISPLY and DRAFT take: names, kinds, wildcards, layers and filters.
import { Halt } from "../../../runtime/halt.ts";
import type { Algebra } from "../../shared/meaning.ts";
import type { Expression } from "../ast.ts";
import { MAKERS, numbersThrough } from "../names.ts";
import { CODES } from "./control.ts";
import type { Argument } from "./index.ts";

export interface Chooser<Each, Value> extends Pick<Algebra<Each, Value>, "constant" | "list" | "options"> {
  /** The entities that one name stands for: all elements of an array, and nothing for a scalar. */
  named(argument: Each): { value: Value; spread: boolean }[];
  startingWith(prefix: string): { value: Value; spread: boolean }[];
  number(expression: Expression): Value;
  /** For the end of a range. */
  fixedNumber(expression: Expression): number;
}

const isWord = (expression: Expression | undefined, word: string): boolean =>
  expression?.kind === "word" && expression.word === word;

/** Gives what the runtime calls `Selected`. */
export function selectionOf<Each extends Argument, Value>(
  chosen: readonly Each[],
  chooser: Chooser<Each, Value>,
): Value {
  const one = (value: Value): { value: Value; spread: boolean } => ({ value, spread: false });
  const numbers = (args: readonly Expression[]): Value[] =>
    args.flatMap((each, at) => {
      if (isWord(args[at - 1], "THRU") || isWord(args[at + 1], "THRU")) return [];
      if (isWord(each, "THRU"))
        return numbersThrough(chooser.fixedNumber(args[at - 1]!), chooser.fixedNumber(args[at + 1]!)).map(
          chooser.constant,
        );
      return each.kind === "word" && CODES.has(each.word)
        ? chooser.constant(CODES.get(each.word)!)
        : chooser.number(each);
    });
  const sieve = (tests: readonly Expression[]): Value => {
    const lists = new Map<string, { value: Value; spread: boolean }[]>();
    const add = (name: string, items: { value: Value; spread: boolean }[]): unknown =>
      lists.set(name, [...(lists.get(name) ?? []), ...items]);
    for (const test of tests) {
      const word = "word" in test ? test.word : "";
      if (test.kind === "wildcard") add("among", chooser.startingWith(test.prefix));
      else if (test.kind === "word" && MAKERS[word]) add("kinds", [one(chooser.constant(MAKERS[word][0]))]);
      else if (test.kind === "function" && /^(LAY|COL)F$/.test(word))
        add(word === "LAYF" ? "layers" : "colors", numbers(test.args).map(one));
      else if (word !== "ALL") throw new Halt("unsupported", `entities cannot be chosen by ${word || "this"}`);
    }
    return chooser.options([...lists].map(([name, items]) => [name, chooser.list(items)]));
  };
  const layer = chosen.findIndex(({ word }) => word === "LAYER");
  const items = chosen.slice(0, layer < 0 ? undefined : layer).flatMap((each) => {
    const { written, word, sort } = each;
    // What follows an entity to say how it is shown.
    if (word === "AT" || (sort === "number" && written.kind !== "name")) return [];
    if (written.kind === "wildcard") return chooser.startingWith(written.prefix);
    if (word) return [one(sieve([{ kind: "word", word }]))];
    if (written.kind !== "function") return chooser.named(each);
    return [one(sieve(written.word === "FILTER" ? written.args : [written]))];
  });
  const layers = chosen.slice(layer + 1).map(({ written }) => written);
  return chooser.list(layer < 0 ? items : [...items, one(sieve([{ kind: "function", word: "LAYF", args: layers }]))]);
}

export const FILTERS = /^(FILTER|LAYF|COLF|CLIPF|MARKF)$/;
