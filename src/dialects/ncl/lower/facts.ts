// What each name may stand for at one place in the program. NCL decides that as it runs, and the IR cannot.
import type { Expression } from "../ast.ts";
import type { Sort } from "../forms/index.ts";

export interface Possible {
  /** `unknown`: whatever an untranslated statement made. `rest`: whatever the other elements of its array may be. */
  readonly sort: Sort | "unknown" | "rest";
  /** A number, a text or a word, where that is known. */
  readonly value?: number | string | undefined;
  /** For a text that is known but for some numbers in it. Each is the name of a hidden scalar, between two HOLE marks. */
  readonly template?: string | undefined;
  readonly items?: readonly Expression[];
}

export type Fact = readonly Possible[];

export const HOLE = "\0";
export const NONE: Fact = [{ sort: "none" }];
export const UNKNOWN: Fact = [{ sort: "unknown" }];
export const ANY_NUMBER: Fact = [{ sort: "number" }];

/** More texts than this are not told apart. */
const MOST_TEXTS = 8;

const idOf = ({ sort, value, template, items }: Possible): string =>
  value === undefined && !template && !items ? sort : JSON.stringify([sort, value, template, items]);

export function union(...facts: Fact[]): Fact {
  const all = [...new Map(facts.flat().map((each) => [idOf(each), each])).values()];
  const [numbers, texts] = ["number", "text"].map((sort) => all.filter((each) => each.sort === sort)) as [
    Possible[],
    Possible[],
  ];
  const blursTexts = texts.length > MOST_TEXTS || (texts.length > 1 && texts.some(({ value }) => value === undefined));
  return [
    ...all.filter(({ sort }) => sort !== "number" && sort !== "text"),
    ...(numbers.length > 1 ? ANY_NUMBER : numbers),
    ...(blursTexts ? [{ sort: "text" } as const] : texts),
  ];
}

export const isDefined = ({ sort }: Possible): boolean => sort !== "none";

/** The facts that have changed since a mark, each with what it was there. */
export type Changes = ReadonlyMap<string, { readonly was: Fact; readonly is: Fact }>;

const signature = (fact: Fact): string => fact.map(idOf).sort().join();

/** What holds where several ways meet. */
export function joined(ways: readonly Changes[]): Changes {
  const result = new Map<string, { was: Fact; is: Fact }>();
  for (const [key, { was }] of ways.flatMap((way) => [...way]))
    if (!result.has(key)) result.set(key, { was, is: union(...ways.map((way) => way.get(key)?.is ?? was)) });
  return result;
}

export const covers = (wide: Changes, other: Changes): boolean =>
  [...joined([wide, other])].every(([key, { was, is }]) => signature(is) === signature(wide.get(key)?.is ?? was));

function firstFrom(rising: readonly number[], least: number): number | undefined {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle]! < least) low = middle + 1;
    else high = middle;
  }
  return rising[low];
}

/** A key is a name, `A(3)` for one element, `A()` for elements whose subscript is not known, or `*name` for a setting. */
export class Facts {
  private readonly held = new Map<string, Fact>();
  private readonly trail: [key: string, was: Fact][] = [];
  /** For each key, its places in the trail. */
  private readonly places = new Map<string, number[]>();

  get(key: string): Fact {
    return (
      this.held.get(key) ??
      (key[0] === "*" ? [{ sort: "text", value: "" }] : /\d\)$/.test(key) ? [{ sort: "rest" }] : NONE)
    );
  }

  set(key: string, fact: Fact): void {
    const places = this.places.get(key) ?? this.places.set(key, []).get(key)!;
    places.push(this.trail.push([key, this.get(key)]) - 1);
    this.held.set(key, fact);
  }

  /** It may include some that are not defined here. */
  keys(): string[] {
    return [...this.held.keys()].filter((key) => key[0] !== "*");
  }

  get mark(): number {
    return this.trail.length;
  }

  since(mark: number): Changes {
    const changes = new Map<string, { was: Fact; is: Fact }>();
    for (const [key, was] of this.trailFrom(mark)) if (!changes.has(key)) changes.set(key, { was, is: this.get(key) });
    return changes;
  }

  /** It holds at least the first entry of each key. A long stretch of the trail has mostly the same keys again. */
  private trailFrom(mark: number): Facts["trail"] {
    if (this.trail.length - mark <= this.places.size) return this.trail.slice(mark);
    const firsts = [...this.places.values()].map((places) => firstFrom(places, mark)).filter((at) => at !== undefined);
    return firsts.sort((a, b) => a - b).map((at) => this.trail[at]!);
  }

  /** Goes back to a mark, and from there makes these changes. */
  restore(mark: number, changes: Changes = new Map()): void {
    for (const [key, was] of this.trail.splice(mark).reverse()) {
      this.held.set(key, was);
      this.places.get(key)!.pop();
    }
    for (const [key, { is }] of changes) this.set(key, is);
  }

  /** Comes to the same facts as `restore`, but keeps later marks good. */
  become(mark: number, changes: Changes): void {
    for (const [key, { was }] of this.since(mark)) if (!changes.has(key) && this.get(key) !== was) this.set(key, was);
    for (const [key, { is }] of changes) if (this.get(key) !== is) this.set(key, is);
  }
}
