// The names, types and declarations of a converted program's variables.
import type { Analysis } from "../../../src/dialects/ilisp/analysis/index.ts";
import {
  type Expression,
  expressionsIn,
  type Of,
  type Routine,
  type Slot,
} from "../../../src/dialects/ilisp/analysis/tree.ts";
import { quote } from "../expressions.ts";
import { camelCase, KEYWORDS } from "../finish.ts";
import { type Holder, holderFor, type Imports, nilIn, VALUE } from "./code.ts";

const ALWAYS_TAKEN = new Set([...KEYWORDS, "cad", "lisp", "exports", "require"]);

export class Variables {
  /** The parts of `Lisp` that the program uses. */
  readonly parts = new Set<string>();
  private readonly names = new Map<object, string>();
  /** The names in use, and the function in which. Those of `main` are seen everywhere. */
  private readonly taken = new Map<string, Set<Routine>>();
  private readonly homes = new Map<Expression, Routine>();
  private readonly order = new Map<Expression, number>();
  private readonly declared = new Set<Slot>();
  private readonly analysis: Analysis;
  private readonly imports: Imports;
  private readonly imported: ReadonlySet<string>;

  /** `imported` holds the names that the program takes from the runtimes. */
  constructor(analysis: Analysis, imports: Imports, imported: ReadonlySet<string> = new Set()) {
    this.analysis = analysis;
    this.imports = imports;
    this.imported = imported;
    const { main, routines } = analysis;
    for (const routine of [main, ...routines])
      for (const each of expressionsIn(routine.body)) {
        this.homes.set(each, routine);
        this.order.set(each, this.order.size);
      }
    for (const routine of routines)
      if (routine.kind === "function") this.name(routine, routine.name.replace(/^c:/i, ""), main);
    for (const each of this.homes.keys())
      if ("slot" in each && each.slot.storage === "shared") this.name(each.slot, each.slot.name, main);
  }

  /** A function's own variables are named before those of its blocks, which must not hide them. */
  reserve({ parameters, locals }: Routine, home: Routine): void {
    for (const { slot } of [...parameters, ...locals]) if (slot.storage === "plain") this.of(slot, home);
  }

  /** Gives a thing its name, which no other has that can be seen in the same function. */
  name(thing: object, wish: string, home: Routine): string {
    const isFree = (name: string): boolean => {
      const users = this.taken.get(name);
      const isOurs = this.imported.has(name) || ALWAYS_TAKEN.has(name);
      return (
        !isOurs &&
        (!users || (home.kind === "function" && [...users].every((each) => each !== home && each.kind === "function")))
      );
    };
    for (let attempt = 1; !this.names.has(thing); attempt++) {
      const name = camelCase(wish, attempt);
      if (!isFree(name)) continue;
      this.names.set(thing, name);
      this.taken.set(name, (this.taken.get(name) ?? new Set<Routine>()).add(home));
    }
    return this.names.get(thing)!;
  }

  /** The names that `write` gives to things of its own block are free again afterwards. */
  inBlock<T>(things: readonly object[], home: Routine, write: () => T): T {
    const result = write();
    for (const name of things.flatMap((thing) => this.names.get(thing) ?? [])) {
      if (this.taken.get(name)?.delete(home) && this.taken.get(name)!.size === 0) this.taken.delete(name);
    }
    return result;
  }

  of(slot: Slot, home: Routine): string {
    if (slot.storage !== "named")
      return this.name(slot, slot.name, slot.storage === "shared" ? this.analysis.main : home);
    const key = slot.name.toLowerCase();
    return this.part("vars") + (/^[a-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`);
  }

  part(name: string): string {
    if (name !== "lisp") this.parts.add(name);
    return name;
  }

  holderOf(slot: Slot): Holder {
    return this.analysis.exact.has(slot) ? VALUE : holderFor(slot.type);
  }

  /** Such as `const x`, where this assignment can be the declaration of its variable. `block` is the list that it stands in. */
  declarationAt(set: Of<"set">, block: readonly Expression[], isOutermost: boolean): string | undefined {
    const { slot } = set;
    const { mentions, storage, isDeclared, startsNil } = slot;
    if (this.declared.has(slot) || storage === "named" || (storage === "shared" && isDeclared) || startsNil)
      return undefined;
    const home = this.homes.get(set)!;
    const endOf = (expression: Expression): number => this.order.get(expressionsIn([expression]).at(-1)!)!;
    const isSetOnce = mentions.filter(({ kind }) => kind === "set").length === 1;
    const isContained =
      mentions[0] === set &&
      mentions.every((each) => this.homes.get(each) === home) &&
      (storage === "plain" || home.kind === "main") &&
      (mentions.length === 1 || this.order.get(mentions[1]!)! > endOf(set)) &&
      this.order.get(mentions.at(-1)!)! <= endOf(block.at(-1)!);
    if (!isContained && !(isSetOnce && isOutermost && home.kind === "main")) return undefined;
    this.declared.add(slot);
    const holder = this.holderOf(slot);
    const isEvident = holder.base !== "list" && !holder.orNull && holder.base !== "Value";
    const annotation =
      isEvident || (isSetOnce && set.value.kind !== "constant" && holder.base !== "list")
        ? ""
        : `: ${this.imports.annotation(holder)}`;
    return `${isSetOnce ? "const" : "let"} ${this.of(slot, home)}${annotation}`;
  }

  /** For a parameter, which is declared by its function. */
  markDeclared(slot: Slot): void {
    this.declared.add(slot);
  }

  /** For those of these slots that no assignment has declared. */
  remainingDeclarations(slots: Iterable<Slot>, home: Routine): string[] {
    return [...new Set(slots)]
      .filter(
        (slot) =>
          !this.declared.has(slot) &&
          slot.storage !== "named" &&
          (slot.mentions.length > 0 || slot.storage === "shared"),
      )
      .map((slot) => {
        const holder = this.holderOf(slot);
        const isEvident = ["number", "string", "boolean"].includes(holder.base) && !holder.orNull;
        return `let ${this.of(slot, home)}${isEvident ? "" : `: ${this.imports.annotation(holder)}`} = ${nilIn(holder)};`;
      });
  }
}
