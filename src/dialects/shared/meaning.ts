// What a form means: a call of the runtime, written in terms of the form's slots (grammars/meaning.peggy).
// An interpreter works it out with values, and a lowering with expressions.
//
//   points.polar(from, radius, angle)     a slot's name gives its argument, and a WORD gives true if it was written
//   [a, b]  {a, name: b}                  lists and options, without what was not written
//   a | b                                 the first that was written
//   ...list  *round  **round              inside a list: the items of another, or one for each round of the first or second repeated group
//   when(a, b)                            b, if a was written
//   ... -> status, =                      where the results go; `=` is the statement's own name, and `_` nowhere
import { parse } from "../../generated/meaning.ts";
import { flatMapped } from "../../ir/walk.ts";
import type { Taken } from "./forms.ts";

type Term =
  | { readonly kind: "slot"; readonly name: string }
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  | { readonly kind: "list"; readonly items: readonly Term[] }
  | { readonly kind: "options"; readonly entries: readonly (readonly [string, Term])[] }
  | { readonly kind: "either"; readonly ways: readonly Term[] }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Term[] }
  | { readonly kind: "spread"; readonly of: Term }
  | { readonly kind: "rounds"; readonly group: number; readonly of: Term };

export interface Meaning {
  readonly name: string;
  readonly args: readonly Term[];
  readonly results: readonly string[];
}

const meanings = new Map<string, Meaning>();

/** Nothing for an action that is only a name, and that the dialect carries out by itself. */
export function meaningOf(action: string): Meaning | undefined {
  if (!action.includes("(")) return undefined;
  return meanings.get(action) ?? meanings.set(action, parse(action, {}) as Meaning).get(action);
}

/** How one side of a dialect makes values. */
export interface Algebra<Argument, Value> {
  argument(taken: Taken<Argument>): Value;
  /** What a variable holds, or nothing if it has never been set. */
  held(taken: Taken<Argument>): Value | undefined;
  constant(value: number | string | boolean): Value;
  list(items: readonly { readonly value: Value; readonly spread: boolean }[]): Value;
  options(entries: readonly (readonly [string, Value])[]): Value;
  call(name: string, args: readonly Value[]): Value;
}

/** `undefined` stands for an argument that was not written. Such arguments at the end are left off. */
export function argumentsFor<Argument, Value>(
  { args }: Meaning,
  all: readonly Taken<Argument>[],
  algebra: Algebra<Argument, Value>,
): ({ value: Value } | undefined)[] {
  type Known = { readonly value: Value; readonly spread: boolean };
  const one = (value: Value): Known[] => [{ value, spread: false }];
  const isFixed = (term: Term): boolean => term.kind === "constant";
  const work = (term: Term, taken: readonly Taken<Argument>[]): Known[] => {
    const slots = (name: string): Taken<Argument>[] => taken.filter((each) => each.name === name || each.word === name);
    switch (term.kind) {
      case "constant":
        return one(algebra.constant(term.value));
      case "slot": {
        const known: Known[] = [];
        for (const each of taken) {
          if (each.name !== term.name && each.word !== term.name) continue;
          const meaning = each.word === term.name || each.meaning;
          const fixed = meaning === "on" || meaning === "off" ? meaning === "on" : meaning;
          known.push({ value: fixed === undefined ? algebra.argument(each) : algebra.constant(fixed), spread: false });
        }
        return known;
      }
      case "either":
        for (const way of term.ways) {
          const known = work(way, taken);
          if (known.length > 0) return known;
        }
        return [];
      case "spread":
        return work(term.of, taken).map(({ value }) => ({ value, spread: true }));
      case "rounds": {
        const inside = all.filter(({ round }) => round?.[0] === term.group);
        const counts = new Set(inside.map(({ round }) => round![1]));
        return [...counts].flatMap((count) =>
          work(
            term.of,
            inside.filter(({ round }) => round![1] === count),
          ),
        );
      }
      case "list": {
        const items = flatMapped(term.items, (item) => work(item, taken));
        return items.length > 0 || term.items.length === 0 ? one(algebra.list(items)) : [];
      }
      case "options": {
        const entries = flatMapped(term.entries, ([name, value]) =>
          work(value, taken).map((known) => [name, known.value] as const),
        );
        const fixed = term.entries.filter(([, value]) => isFixed(value)).length;
        return entries.length > fixed || fixed === term.entries.length ? one(algebra.options(entries)) : [];
      }
      case "call": {
        const [first, second] = term.args as [Term & { name: string }, Term];
        if (term.name === "when") return slots(first.name).length > 0 ? work(second, taken) : [];
        const held = term.name === "held" ? slots(first.name).map((each) => algebra.held(each)) : undefined;
        if (held) return held.flatMap((value) => (value === undefined ? [] : one(value)));
        const given = term.args.map((each) => work(each, taken)[0]);
        return given.includes(undefined)
          ? []
          : one(
              algebra.call(
                term.name,
                given.map((each) => each!.value),
              ),
            );
      }
    }
  };
  const outside = all.filter(({ round }) => !round);
  const values = args.map((term) => work(term, outside)[0]);
  return values.slice(0, values.findLastIndex(Boolean) + 1);
}
