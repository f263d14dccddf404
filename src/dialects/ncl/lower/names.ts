// NCL's names as variables of the IR.
import * as ir from "../../../ir/build.ts";
import { type Block, type Expression, UNBOUNDED, type ValueType, type Variable } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import { fail } from "../../../runtime/halt.ts";
import { isKind } from "../forms/index.ts";
import { LIMITS } from "../vocabulary.ts";
import { type Fact, Facts, isDefined, NONE, type Possible, union } from "./facts.ts";

export interface Place {
  readonly key: string;
  readonly index?: Expression | undefined;
  /** The subscript, where it is known. */
  readonly at?: number | undefined;
}

/**
 * A macro substitutes names, and a function takes values. A parameter is first tried as a value that goes in and comes
 * back out. Where the macro could tell the difference, it is lowered again with the caller's name put in its place.
 */
export interface Parameter {
  readonly place: Place;
  readonly isSubstituted: boolean;
  /** The caller's name. */
  readonly source?: Place | undefined;
  /** The caller's number is known, and the macro is not told it. */
  readonly isBlurred?: boolean;
  isWritten?: boolean;
  /** The caller's name was also read as itself. */
  isSeen?: boolean;
}

export class NeedsSubstituting extends Error {
  readonly parameter: Parameter;

  constructor(parameter: Parameter) {
    super("a parameter has to be substituted");
    this.parameter = parameter;
  }
}

export interface Scope {
  readonly owner: string;
  readonly parameters: ReadonlyMap<string, Parameter>;
}

export function typeFor({ sort }: Possible): ValueType | undefined {
  return isKind(sort)
    ? "entity"
    : sort === "number"
      ? "number"
      : sort === "text" || sort === "word"
        ? "text"
        : undefined;
}

export const typesIn = (fact: Fact): ValueType[] => [...new Set(fact.flatMap((each) => typeFor(each) ?? []))];

/** The key of its fact. */
export const keyAt = ({ key, index, at }: Place): string => (index ? `${key}(${at ?? ""})` : key);

/** As the author wrote it. */
export const shown = (place: Place): string => keyAt(place).replace(/^.*:|^.*(?=#)|\(\)$/g, "");

export function placeOfKey(full: string): Place {
  const [key, subscript] = full.split("(") as [string, string?];
  return subscript ? { key, index: ir.value(parseInt(subscript) || 0), at: parseInt(subscript) || undefined } : { key };
}

export class Names {
  readonly facts = new Facts();
  readonly scopes: Scope[] = [];
  readonly reserved = new Map<string, number>();
  private readonly variables = new Map<string, Variable>();
  private readonly own = new Set<Variable>();
  /** For each array, the subscripts that it has been given where they were known. */
  private readonly subscripts = new Map<string, Set<number>>();
  private readonly open = new Set<string>();

  place(name: string, subscript?: { code: Expression; value: number | undefined }): Place {
    const scope = this.scopes.at(-1);
    const parameter = scope?.parameters.get(name);
    if (name[0] === "#" && !scope) fail(`${name} is a local name, and no macro or loop is running`);
    const base =
      parameter?.place ??
      (name.includes("(") ? placeOfKey(name) : { key: name[0] === "#" ? scope!.owner + name : name });
    if (!subscript) return base;
    if (parameter && !parameter.isSubstituted) throw new NeedsSubstituting(parameter);
    const at = subscript.value === undefined ? undefined : Math.trunc(subscript.value);
    const most = this.reserved.get(base.key) ?? LIMITS.subscript;
    if (at !== undefined && (at < 1 || at > most)) fail(`${name}(${subscript.value}) is outside 1 to ${most}`);
    return { key: base.key, index: subscript.code, at };
  }

  /** The parameters of all running macros that are passed as values. */
  passed(): Parameter[] {
    return this.scopes.flatMap(({ parameters }) => [...parameters.values()].filter((each) => !each.isSubstituted));
  }

  /** For a use that needs the caller's very name. */
  requireOwnName({ key }: Place): void {
    const parameter = this.passed().find(({ place }) => place.key === key);
    if (parameter) throw new NeedsSubstituting(parameter);
  }

  read(place: Place): Fact {
    const { key, index, at } = place;
    for (const parameter of this.passed()) if (parameter.source?.key === key) parameter.isSeen = true;
    if (!index) return this.facts.get(key);
    const keys = (at === undefined ? this.subscriptsOf(key) : [at]).map((each) => `${key}(${each})`);
    const all = keys.flatMap((each) => this.facts.get(each));
    const isOpen = at === undefined || all.some(({ sort }) => sort === "rest");
    return union(
      all.filter(({ sort }) => sort !== "rest"),
      isOpen ? [...NONE, ...this.facts.get(`${key}()`)] : [],
    );
  }

  write(place: Place, fact: Fact): void {
    const { key, index, at } = place;
    for (const parameter of this.passed()) {
      if (parameter.source?.key === key) throw new NeedsSubstituting(parameter);
      if (parameter.place.key === key) parameter.isWritten = true;
    }
    if (index && at !== undefined) this.subscripts.set(key, (this.subscripts.get(key) ?? new Set<number>()).add(at));
    if (!index || at !== undefined) return this.facts.set(keyAt(place), fact);
    this.open.add(key);
    for (const each of [...this.subscriptsOf(key), ""])
      this.facts.set(`${key}(${each})`, union(this.facts.get(`${key}(${each})`), fact));
  }

  subscriptsOf(key: string): number[] {
    return [...(this.subscripts.get(key) ?? [])].sort((a, b) => a - b);
  }

  isArray(key: string): boolean {
    return this.read({ key, index: ir.value(0) }).some(isDefined);
  }

  /** The highest subscript that an array has been given. */
  top(key: string): Variable {
    return this.variable(`_${shown({ key })} top`, "number", false, `${key} top`);
  }

  /** The highest subscript, where the same is reached on every way here. */
  knownTop(key: string): number | undefined {
    const set = this.subscriptsOf(key).filter((at) => this.read(placeOfKey(`${key}(${at})`)).some(isDefined));
    const isSure = set.length === 0 || this.read(placeOfKey(`${key}(${set.at(-1)})`)).every(isDefined);
    return isSure && !this.facts.get(`${key}()`).some(isDefined) && !this.open.has(key) ? (set.at(-1) ?? 0) : undefined;
  }

  /** A key that starts with `_` or `*` is ours. */
  variable(key: string, type: ValueType, isArray = false, identity = key): Variable {
    const id = `${identity} ${type} ${isArray}`;
    if (!this.variables.has(id)) {
      const name = shown({ key }).replace(/^[_*#]/, "");
      const shape = isArray && { size: UNBOUNDED, ...(type === "text" && { capacity: LIMITS.text }) };
      this.variables.set(id, { name, type, helper: /^[_*]/.test(key), ...shape });
      this.own.add(this.variables.get(id)!);
    }
    return this.variables.get(id)!;
  }

  isNamed(variable: Variable): boolean {
    return this.own.has(variable);
  }

  code({ key, index }: Place, type: ValueType): Expression {
    return index ? ir.element(this.variable(key, type, true), index) : ir.value(this.variable(key, type));
  }

  /** Follows each statement that sets an element. */
  raiseTop({ key, index }: Place): Block {
    return index
      ? ir.ours([ir.assign(this.top(key), ir.apply("max", this.top(key), simplify(ir.apply("trunc", index))))])
      : [];
  }

  /** Frees a name, or all elements of an array. */
  forget(place: Place): Block {
    const { key } = place;
    if (place.index || !this.isArray(key)) {
      this.write(place, NONE);
      return [];
    }
    for (const each of [...this.subscriptsOf(key), ""]) this.facts.set(`${key}(${each})`, NONE);
    return ir.ours([ir.assign(this.top(key), 0)]);
  }

  /** Gives each array its size, and the statements that make those among `used`. */
  makeArrays(used: ReadonlySet<Variable>): Block {
    return [...this.variables].flatMap(([id, variable]) => {
      if (!variable.size || !used.has(variable)) return [];
      const key = id.split(" ")[0]!;
      const highest = this.open.has(key) ? undefined : this.subscriptsOf(key).at(-1);
      Object.assign(variable, { size: this.reserved.get(key) ?? highest ?? UNBOUNDED });
      return { ...ir.perform("newArray", [], [variable]), generated: true };
    });
  }
}
