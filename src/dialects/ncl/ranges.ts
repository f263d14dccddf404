// What the text of a statement's arguments says of itself, before anything is looked up.
import type { Expression, Reference } from "./ast.ts";
import { named } from "./names.ts";
import type { Reader } from "./reader.ts";

export interface NameRange {
  readonly kind: "range";
  readonly first: Reference;
  readonly last: Reference;
  readonly step: Expression | undefined;
  readonly written: readonly Expression[];
}

const isWord = (expression: Expression | undefined, word: string): boolean =>
  expression?.kind === "word" && expression.word === word;

/** Gathers `A1,THRU,A9[,INCR,n]` into a range, and `A(1),THRU,A(9)` into a slice. */
export function rangesIn(args: readonly Expression[], countsPoints: boolean): readonly (Expression | NameRange)[] {
  if (!args.some((each) => isWord(each, "THRU"))) return args;
  const found: (Expression | NameRange)[] = [];
  const asName = (each: Expression | undefined): Expression | undefined =>
    countsPoints && each?.kind === "number" ? named(`PT${each.value}`) : each;
  for (let at = 0; at < args.length; at++) {
    const [first, last] = [asName(args[at]), asName(args[at + 2])];
    if (!isWord(args[at + 1], "THRU") || first?.kind !== "name" || last?.kind !== "name") {
      found.push(args[at]!);
      continue;
    }
    const step = isWord(args[at + 3], "INCR") ? args[at + 4] : undefined;
    const written = args.slice(at, at + (step ? 5 : 3));
    at += written.length - 1;
    found.push(
      first.subscript && last.subscript && first.name === last.name
        ? { kind: "slice", name: first.name, from: first.subscript, to: last.subscript, step }
        : { kind: "range", first, last, step, written },
    );
  }
  return found;
}

/** The word or the name that a text holds, for a text that stands in the place of one. */
export function standsFor(text: string, reader: Reader): Expression | undefined {
  const [, name, subscript] = /^\s*(#?\d*[A-Z_]\w*)(?:\((\d+)\))?\s*$/.exec(text.toUpperCase()) ?? [];
  const word = name && reader.wordFor(name);
  return word ? { kind: "word", word } : name ? named(name, subscript ? Number(subscript) : undefined) : undefined;
}

/** The first pair of braces outside quotes: what stands before, within and after it. */
export function bracesIn(text: string): [before: string, within: string, after: string] | undefined {
  const found = /^((?:[^"{]|"[^"]*")*)\{((?:[^"{}]|"[^"]*")*)\}(.*)$/.exec(text);
  return found ? [found[1]!, found[2]!, found[3]!] : undefined;
}

/** A text may hold braces that name itself. */
export const MOST_EXPANSIONS = 200;

/** The pieces of a PPRINT or the like: plain text, and at every odd place the name after an `@`. */
export const splicesIn = (text: string): string[] => text.split(/@(#?\w+(?:\(\w+\))?)/);
