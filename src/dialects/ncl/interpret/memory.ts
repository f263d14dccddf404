import { kindOf } from "../../../runtime/define/board.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Ref } from "../../../runtime/items.ts";
import { Numbering } from "../../shared/calculation.ts";
import type { Expression } from "../ast.ts";
import type { Sort } from "../forms/index.ts";
import { LIMITS } from "../vocabulary.ts";

export type Value =
  | number
  | string
  | { readonly kind: "word"; readonly word: string }
  | { readonly kind: "entity"; readonly ref: Ref }
  | { readonly kind: "data"; readonly items: readonly Expression[] }
  | { readonly kind: "written" }
  /** A name that stands for nothing yet. */
  | { readonly kind: "none"; readonly key: string };

/** A macro's parameter stands either for a value or for a name of its caller's. */
export type Parameter = { value: Value } | { readonly key: string };

export interface Scope {
  /** What a `#` name is put under. */
  readonly owner: string;
  readonly parameters: ReadonlyMap<string, Parameter>;
}

export const refOf = (value: Value): Ref =>
  typeof value === "object" && value.kind === "entity" ? value.ref : undefined;

export function sortOf(value: Value): Sort {
  if (typeof value !== "object") return typeof value === "number" ? "number" : "text";
  return value.kind === "entity" ? (kindOf(value.ref) ?? "none") : value.kind;
}

/** A scalar can hold a word too. */
function kindHeld(value: Value): Sort {
  const sort = sortOf(value);
  return sort === "word" ? "number" : sort;
}

export function describeValue(value: Value): string {
  if (typeof value === "object" && value.kind === "word") return `the word ${value.word}`;
  if (typeof value === "object" && value.kind === "none") return `the undefined name ${value.key}`;
  const sort = sortOf(value);
  return (
    { number: "a scalar", data: "a DATA statement", written: "nothing", pointVector: "a point-vector" }[
      sort as string
    ] ?? `a ${sort}`
  );
}

export const SLOTS = new Numbering();

/** It is emptied when its name is freed. */
interface Cell {
  value: Value | undefined;
}

interface Naming {
  readonly stem: string;
  readonly isIndexed: boolean;
  count: number;
}

/** Every name is global, apart from macro parameters and those that start with `#`. */
export class Memory {
  readonly scopes: Scope[] = [];
  readonly reserved = new Map<string, number>();
  /** By the usual prefix. */
  readonly namings = new Map<string, Naming>();
  /** CANON/ON: geometry may be defined again. */
  redefines = false;
  private readonly values = new Map<string, Cell>();
  /** By slot: the cells of the plain names that arithmetic has met, which spare it the search. */
  private readonly cells: (Cell | undefined)[] = [];
  /** The parameters of the innermost scope, if it has any. */
  private shadows: Scope["parameters"] | undefined;
  private readonly tops = new Map<string, number>();
  private readonly locals = new Set<string>();
  private readonly erase: (ref: Ref) => void;

  constructor(erase: Memory["erase"]) {
    this.erase = erase;
  }

  /** The one key under which a name, or an element of it, is kept. */
  keyOf(name: string, subscript?: number): string {
    const scope = this.scopes.at(-1);
    const parameter = scope?.parameters.get(name);
    const isLocal = name[0] === "#";
    if (isLocal && !scope) fail(`${name} is a local name, and no macro or loop is running`);
    const base = parameter && "key" in parameter ? parameter.key : isLocal ? scope!.owner + name : name;
    if (subscript === undefined) return base;
    const most = this.reserved.get(base) ?? LIMITS.subscript;
    return subscript >= 1 && subscript < most + 1
      ? `${base}(${Math.trunc(subscript)})`
      : fail(`${name}(${subscript}) is outside 1 to ${most}`);
  }

  get(key: string): Value {
    const parameter = this.scopes.at(-1)?.parameters.get(key);
    const value = parameter && "value" in parameter ? parameter.value : this.values.get(key)?.value;
    return value === undefined || (typeof value === "object" && sortOf(value) === "none")
      ? { kind: "none", key }
      : value;
  }

  /** Gives nothing unless the name of that slot is a global scalar. */
  scalarIn(slot: number): { value: number } | undefined {
    if (this.shadows?.has(SLOTS.names[slot]!)) return undefined;
    let cell = this.cells[slot];
    if (cell?.value === undefined) cell = this.cells[slot] = this.values.get(SLOTS.names[slot]!);
    return typeof cell?.value === "number" ? (cell as { value: number }) : undefined;
  }

  private store(key: string, value: Value | undefined): void {
    const cell = this.values.get(key);
    if (cell) cell.value = value;
    if (value === undefined) this.values.delete(key);
    else if (!cell) this.values.set(key, { value });
  }

  /** `anyKind` is for a statement with several results, which may change what a name stands for. */
  set(key: string, value: Value, anyKind = false): void {
    const before = this.get(key);
    const isScalarAgain = typeof before === "number" && typeof value === "number";
    if (isScalarAgain && !this.scopes.at(-1)?.parameters.has(key)) return this.store(key, value);
    const [old, fresh] = [kindHeld(before), kindHeld(value)];
    if (old !== "none" && old !== fresh && !anyKind)
      fail(`${key} is ${describeValue(before)} and cannot become ${describeValue(value)}`);
    if (typeof value === "string" && value.length > LIMITS.text)
      fail(`a text variable holds ${LIMITS.text} characters`);
    if (refOf(before) && !this.redefines) fail(`${key} is defined already; CANON/ON allows that`);
    if (refOf(before)) this.erase(refOf(before));
    const parameter = this.scopes.at(-1)?.parameters.get(key);
    if (parameter && "value" in parameter) parameter.value = value;
    else this.store(key, value);
    if (old !== "none") return;
    if (key.includes("#")) this.locals.add(key);
    const [array, subscript] = key.split("(") as [string, string?];
    if (subscript) this.tops.set(array, Math.max(this.highestSubscript(array), parseInt(subscript)));
  }

  /** Frees a name, or all elements of an array. An entity stays in the drawing. */
  forget(key: string): void {
    for (const each of this.keysOf(key)) this.store(each, undefined);
    this.tops.delete(key);
  }

  /** The name itself, or its elements. */
  keysOf(key: string): string[] {
    return this.tops.has(key) ? this.keysStartingWith(`${key}(`) : [key];
  }

  keysStartingWith(prefix: string): string[] {
    return [...this.values.keys()].filter((each) => each.startsWith(prefix));
  }

  naming(prefix: string): Naming {
    return (
      this.namings.get(prefix) ?? this.namings.set(prefix, { stem: prefix, isIndexed: false, count: 0 }).get(prefix)!
    );
  }

  /** The next unused name, such as PT7. */
  automaticName(prefix: string): string {
    const naming = this.naming(prefix);
    for (;;) {
      const key = naming.isIndexed ? `${naming.stem}(${++naming.count})` : naming.stem + ++naming.count;
      if (!this.values.has(key)) return key;
    }
  }

  highestSubscript(key: string): number {
    return this.tops.get(key) ?? 0;
  }

  /** The local names of a scope, and their geometry, go when it ends. */
  within<T>(scope: Scope, run: () => T): T {
    const outer = this.shadows;
    this.scopes.push(scope);
    this.shadows = scope.parameters.size > 0 ? scope.parameters : undefined;
    const result = run();
    this.scopes.pop();
    this.shadows = outer;
    for (const key of this.locals) {
      if (!key.startsWith(`${scope.owner}#`)) continue;
      this.erase(refOf(this.get(key)));
      this.store(key, undefined);
      this.tops.delete(key.split("(")[0]!);
      this.locals.delete(key);
    }
    return result;
  }
}
