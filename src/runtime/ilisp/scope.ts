// The variables of a run. There is one of each name: a function that declares it puts the old value back as it returns.
import { limitsInForce } from "../../source/limits.ts";
import { pastLimit } from "../halt.ts";
import { BUILTINS, CONSTANTS } from "./functions.ts";
import { SPECIAL_FORMS } from "./syntax.ts";
import { Held, type LispSymbol, type Value } from "./values.ts";

const SPECIAL_FORM = new (class extends Held {
  readonly type = "SUBR";
})();

const initialValue = (name: string): Value =>
  BUILTINS.get(name) ?? CONSTANTS.get(name) ?? (name in SPECIAL_FORMS ? SPECIAL_FORM : null);

export class Scope {
  /** Every name that the run has touched. */
  readonly known: LispSymbol[] = [];
  private readonly values: (Value | undefined)[] = [];
  private readonly maxDepth = limitsInForce().maxCallDepth;
  private depth = 0;

  get(name: LispSymbol): Value {
    const value = this.values[name.index];
    return value === undefined ? this.set(name, initialValue(name.name)) : value;
  }

  set(name: LispSymbol, value: Value): Value {
    if (this.values[name.index] === undefined) this.known.push(name);
    return (this.values[name.index] = value);
  }

  /** Starts a call, and gives what `leave` needs. A name that gets no argument keeps the caller's value. */
  enter(names: readonly LispSymbol[], args: readonly Value[]): Value[] {
    if (++this.depth > this.maxDepth) throw pastLimit(`calls nest more than ${this.maxDepth} deep`, "maxCallDepth");
    const outer = names.map((name) => this.get(name));
    args.forEach((value, at) => this.set(names[at]!, value));
    return outer;
  }

  leave(names: readonly LispSymbol[], outer: readonly Value[]): void {
    names.forEach((name, at) => this.set(name, outer[at]!));
    this.depth--;
  }
}
