import { allRoutines, type Program, type Routine, type Variable } from "../../src/ir/program.ts";
import { flatMapped, statementsIn, variablesOf } from "../../src/ir/walk.ts";

const SPELT_OUT: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", Ä: "Ae", Ö: "Oe", Ü: "Ue", ß: "ss" };

/** Spells umlauts out and drops accents. Other signs stay. */
export const inAscii = (text: string): string =>
  text
    .replace(/[äöüÄÖÜß]/g, (letter) => SPELT_OUT[letter]!)
    .normalize("NFD")
    .replace(/\p{M}/gu, "");

/** The wish in plain ASCII, cut into its words. It always gives at least one, and starts with a letter. */
export function wordsOf(wish: string): string[] {
  const words = inAscii(wish)
    .split(/[^A-Za-z0-9]+/)
    .filter((word) => word !== "");
  return /^[A-Za-z]/.test(words[0] ?? "") ? words : ["m", ...words];
}

/**
 * Hands out legal, unique names. `spell` gives the nth way to write a wish, counting from 1. Things that `homes` puts
 * in different routines may have the same name.
 */
export class Namer<Thing extends { readonly name: string }> {
  private readonly names = new Map<Thing, string>();
  private readonly taken = new Map<string, Set<Routine | undefined>>();
  /** Where the search for each wish left off, so that many like wishes do not take quadratic time. */
  private readonly attempts = new Map<Routine | undefined, Map<string, number>>();
  private readonly homes: ReadonlyMap<Thing, Routine>;
  private readonly spell: (wish: string, attempt: number) => string;
  private readonly isReserved: (name: string) => boolean;

  constructor(
    spell: (wish: string, attempt: number) => string,
    isReserved: (name: string) => boolean,
    homes: ReadonlyMap<Thing, Routine> = new Map(),
  ) {
    this.homes = homes;
    this.spell = spell;
    this.isReserved = isReserved;
  }

  /** Those that can have the very name that they wish for get it, before any other takes it as a second choice. */
  reserve(things: readonly Thing[], isExact: (thing: Thing, name: string) => boolean): void {
    for (const thing of things) {
      const name = this.spell(thing.name, 1);
      if (isExact(thing, name) && this.isFree(name, this.homes.get(thing))) this.of(thing);
    }
    for (const thing of things) this.of(thing);
  }

  of(thing: Thing): string {
    let name = this.names.get(thing);
    if (name !== undefined) return name;
    const home = this.homes.get(thing);
    const attempts = this.attempts.get(home) ?? this.attempts.set(home, new Map()).get(home)!;
    let attempt = attempts.get(thing.name) ?? 0;
    const passed: string[] = [];
    for (name = this.spell(thing.name, ++attempt); !this.isFree(name, home); name = this.spell(thing.name, ++attempt)) {
      // Long wishes that are cut to the same numbered name go on alike from there.
      if (attempt === 1) continue;
      passed.push(`${attempt}:${name}`);
      attempt = attempts.get(passed.at(-1)!) ?? attempt;
    }
    for (const key of passed) attempts.set(key, attempt - 1);
    attempts.set(thing.name, attempt);
    this.taken.set(name, (this.taken.get(name) ?? new Set<Routine | undefined>()).add(home));
    this.names.set(thing, name);
    return name;
  }

  private isFree(name: string, home: Routine | undefined): boolean {
    const users = this.taken.get(name);
    return !this.isReserved(name) && (!users || (home !== undefined && !users.has(home) && !users.has(undefined)));
  }
}

/** The author's variables first, so that they keep their names and ours give way. */
export function variablesByRank(program: Program): [authors: Variable[], ours: Variable[]] {
  const all = [
    ...new Set(
      allRoutines(program).flatMap(({ body, parameters = [] }) => [
        ...parameters,
        ...flatMapped(statementsIn(body), variablesOf),
      ]),
    ),
  ];
  return [all.filter(({ helper }) => !helper), all.filter(({ helper }) => helper)];
}

/** Upper case within `length`, keeping a closing number and the first letters of the last word. */
export function abbreviate(wish: string, attempt: number, length: number): string {
  const words = wordsOf(wish.replace(/(?<=[a-z\d])(?=[A-Z])/g, " ")).map((word) => word.toUpperCase());
  const whole = words.join("");
  const count = attempt > 1 ? String(attempt) : "";
  const room = length - count.length;
  if (whole.length <= room) return whole + count;
  const ending = (/\d+$/.exec(whole)?.[0] ?? (words.length > 1 ? words.at(-1)! : "")).slice(0, Math.floor(room / 2));
  const reachesLastWord = !/\d$/.test(whole) && whole.length - words.at(-1)!.length <= room - ending.length;
  return (reachesLastWord ? whole.slice(0, room) : whole.slice(0, room - ending.length) + ending) + count;
}

/** Lower case, with a sign between the words. */
export function joined(wish: string, attempt: number, between: string): string {
  const words = wordsOf(wish.replace(/(?<=[a-z])(?=[A-Z])/g, " ")).map((word) => word.toLowerCase());
  return [...words, ...(attempt > 1 ? [attempt] : [])].join(between);
}

/** The comment that maps old names to new, for those that differ by more than letter case. */
export function nameTable(variables: readonly Variable[], nameOf: (variable: Variable) => string): string[] {
  const renamed = variables.filter(
    (each) => each.spelling && each.spelling.replace(/[$ ]/g, "").toUpperCase() !== nameOf(each),
  );
  const width = renamed.reduce((widest, each) => Math.max(widest, nameOf(each).length), 0);
  return renamed.length === 0
    ? []
    : ["New name, old name:", ...renamed.map((each) => `  ${nameOf(each).padEnd(width)}  ${each.spelling}`)];
}
