import type { Frame } from "../../geometry/frame.ts";
import type { Shape } from "../../runtime/drawing.ts";
import { fail } from "../../runtime/halt.ts";
import type { Handle } from "../../runtime/items.ts";
import { LIMITS } from "./vocabulary.ts";

export type Value =
  | number
  | string
  | { readonly kind: "word"; readonly word: string }
  | { readonly kind: "geometry"; readonly handle: Handle }
  | { readonly kind: "matrix"; readonly frame: Frame }
  | { readonly kind: "empty" }
  /** A name that stands for nothing yet. */
  | { readonly kind: "unknown"; readonly key: string };

/** A macro's parameter stands either for a value or for a name of its caller's. */
export type Parameter = { value: Value } | { readonly key: string };

export interface Scope {
  /** What a `#` name is put under. */
  readonly owner: string;
  readonly parameters: ReadonlyMap<string, Parameter>;
}

export const handleOf = (value: Value | undefined): Handle | undefined =>
  typeof value === "object" && value.kind === "geometry" ? value.handle : undefined;

export const shapeOf = (value: Value | undefined): Shape | undefined => handleOf(value)?.entity;

export function describeValue(value: Value): string {
  if (typeof value !== "object") return typeof value === "number" ? "a scalar" : "a text";
  if (value.kind === "matrix") return "a matrix";
  if (value.kind === "geometry") return `a ${value.handle.entity.type.replace("arc", "circle")}`;
  return value.kind === "word"
    ? `the word ${value.word}`
    : value.kind === "unknown"
      ? `the undefined name ${value.key}`
      : "nothing";
}

/** Every name is global, apart from macro parameters and those that start with `#`. */
export class Memory {
  readonly scopes: Scope[] = [];
  readonly reserved = new Map<string, number>();
  /** CANON/ON: geometry may be defined again. */
  redefines = false;
  private readonly values = new Map<string, Value>();
  private readonly locals = new Set<string>();
  private readonly counters = new Map<string, number>();

  /** The one key under which a name, or an element of it, is kept. */
  keyOf(name: string, subscript?: number): string {
    const scope = this.scopes.at(-1);
    const parameter = scope?.parameters.get(name);
    if (name.startsWith("#") && !scope) fail(`${name} is a local name, and no macro or loop is running`);
    const base = parameter && "key" in parameter ? parameter.key : name.startsWith("#") ? scope!.owner + name : name;
    if (subscript === undefined) return base;
    const most = this.reserved.get(base) ?? LIMITS.subscript;
    return subscript >= 1 && subscript < most + 1
      ? `${base}(${Math.trunc(subscript)})`
      : fail(`${name}(${subscript}) is outside 1 to ${most}`);
  }

  get(key: string): Value {
    const parameter = this.scopes.at(-1)?.parameters.get(key);
    const value = parameter && "value" in parameter ? parameter.value : this.values.get(key);
    return value === undefined || handleOf(value)?.state === "erased" ? { kind: "unknown", key } : value;
  }

  set(key: string, value: Value): void {
    const before = this.get(key);
    const isNew = typeof before === "object" && before.kind === "unknown";
    if (!isNew && describeValue(before) !== describeValue(value))
      fail(`${key} is ${describeValue(before)} and cannot become ${describeValue(value)}`);
    if (typeof value === "string" && value.length > LIMITS.text)
      fail(`a text variable holds ${LIMITS.text} characters`);
    const replaced = handleOf(before);
    if ((replaced || describeValue(before) === "a matrix") && !this.redefines)
      fail(`${key} is defined already; CANON/ON allows that`);
    if (replaced) replaced.state = "erased";
    const parameter = this.scopes.at(-1)?.parameters.get(key);
    if (parameter && "value" in parameter) parameter.value = value;
    else this.values.set(key, value);
    if (key.includes("#")) this.locals.add(key);
  }

  /** The next unused name such as PT7. */
  automaticName(prefix: string): string {
    let count = this.counters.get(prefix) ?? 0;
    while (this.values.has(prefix + ++count));
    this.counters.set(prefix, count);
    return prefix + count;
  }

  highestSubscript(key: string): number {
    return [...this.values.keys()].reduce(
      (most, each) => (each.startsWith(`${key}(`) ? Math.max(most, parseInt(each.slice(key.length + 1))) : most),
      0,
    );
  }

  /** The local names of a scope, and their geometry, go when it ends. */
  within(scope: Scope, run: () => void): void {
    this.scopes.push(scope);
    run();
    this.scopes.pop();
    for (const key of this.locals) {
      if (!key.startsWith(`${scope.owner}#`)) continue;
      const handle = handleOf(this.values.get(key));
      if (handle) handle.state = "erased";
      this.values.delete(key);
      this.locals.delete(key);
    }
  }
}
