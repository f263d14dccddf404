// What is known of each variable at one place in a program. Every branch copies it and every join compares two, so it
// is a tree whose copies share all that they have not changed: both then cost the same however many names there are.
import type { Expression, Variable } from "../ir/program.ts";
import { mentions, sameExpression, variablesIn } from "../ir/walk.ts";

const BITS = 4;
const WIDTH = 1 << BITS;

/** The variables whose facts name this one, or once did. */
interface Dependants {
  readonly variable: Variable;
  readonly others: Dependants | undefined;
}

interface Branch {
  /** The one `Facts` that may change it in place, for as long as that holds this ticket. */
  readonly ticket: number;
  readonly parts: Part[];
  /** The last branch that it was met with, and the result. The next join mostly meets the same two again. */
  met: Branch | undefined;
  common: Branch | undefined;
}

type Part = Branch | Expression | Dependants | undefined;

/** What all the facts of one analysis share. */
interface Register {
  readonly numbers: ReadonlyMap<Variable, number>;
  readonly variables: readonly Variable[];
  /** The shift that gives a number's place in the root. */
  readonly top: number;
  tickets: number;
}

const NO_PARTS: readonly Part[] = Array.from({ length: WIDTH }, () => undefined);

const branch = (ticket: number, parts: readonly Part[] = NO_PARTS): Branch => ({
  ticket,
  parts: parts.slice(),
  met: undefined,
  common: undefined,
});

export const isFixed = ({ kind }: Expression): boolean => kind === "constant" || kind === "symbol";

export class Facts {
  private readonly register: Register;
  private values: Branch | undefined;
  private dependants: Branch | undefined;
  private ticket: number;

  /** Nothing is known yet. No other variables can have facts or stand in them. */
  static about(variables: readonly Variable[], numbers: ReadonlyMap<Variable, number>): Facts {
    const top = BITS * Math.max(0, Math.ceil(Math.log2(variables.length) / BITS) - 1);
    return new Facts({ numbers, variables, top, tickets: 0 });
  }

  private constructor(register: Register, values?: Branch, dependants?: Branch) {
    this.register = register;
    this.values = values;
    this.dependants = dependants;
    this.ticket = ++register.tickets;
  }

  copy(): Facts {
    this.ticket = ++this.register.tickets;
    return new Facts(this.register, this.values, this.dependants);
  }

  get(variable: Variable): Expression | undefined {
    return this.read(this.values, variable) as Expression | undefined;
  }

  set(variable: Variable, known: Expression): void {
    this.values = this.written(this.values, variable, known);
    if (isFixed(known)) return;
    for (const each of variablesIn(known)) {
      const others = this.dependantsOf(each);
      if (others?.variable !== variable) this.dependants = this.written(this.dependants, each, { variable, others });
    }
  }

  delete(variable: Variable): void {
    if (this.get(variable)) this.values = this.written(this.values, variable, undefined);
  }

  /** Drops the facts that are expressions in the variable. */
  dropUsesOf(variable: Variable): void {
    const dependants = this.dependantsOf(variable);
    if (!dependants) return;
    for (let each: Dependants | undefined = dependants; each; each = each.others) {
      const known = this.get(each.variable);
      if (known && mentions(known, variable)) this.delete(each.variable);
    }
    this.dependants = this.written(this.dependants, variable, undefined);
  }

  /** The variables have changed. */
  forget(changed: Iterable<Variable>): void {
    for (const variable of changed) {
      this.delete(variable);
      this.dropUsesOf(variable);
    }
  }

  /** Keeps only what `other` knows too, and says whether that is less. Neither may be changed afterwards. */
  meet(other: Facts): boolean {
    const before = this.values;
    this.values = common(before, other.values, this.register.top);
    return this.values !== before;
  }

  /** A copy with the constants and symbols alone. */
  fixedOnly(): Facts {
    const fixed = this.copy();
    const drop = (part: Branch | undefined, shift: number, first: number): void =>
      part?.parts.forEach((each, at) => {
        if (shift > 0) drop(each as Branch | undefined, shift - BITS, first + (at << shift));
        else if (each) fixed.dropUsesOf(this.register.variables[first + at]!);
      });
    drop(this.dependants, this.register.top, 0);
    return fixed;
  }

  private dependantsOf(variable: Variable): Dependants | undefined {
    return this.read(this.dependants, variable) as Dependants | undefined;
  }

  private read(root: Branch | undefined, variable: Variable): Part {
    const number = root && this.register.numbers.get(variable);
    if (number === undefined) return undefined;
    let part: Part = root;
    for (let shift = this.register.top; part && shift >= 0; shift -= BITS)
      part = (part as Branch).parts[(number >> shift) & (WIDTH - 1)];
    return part;
  }

  private written(root: Branch | undefined, variable: Variable, content: Part): Branch {
    const number = this.register.numbers.get(variable)!;
    const own = this.own(root);
    let { parts } = own;
    for (let shift = this.register.top; shift > 0; shift -= BITS) {
      const at = (number >> shift) & (WIDTH - 1);
      parts = (parts[at] = this.own(parts[at] as Branch | undefined)).parts;
    }
    parts[number & (WIDTH - 1)] = content;
    return own;
  }

  private own(part: Branch | undefined): Branch {
    return part?.ticket === this.ticket ? part : branch(this.ticket, part?.parts);
  }
}

/** Gives `a` itself if `b` knows all that it does. */
function common(a: Branch | undefined, b: Branch | undefined, shift: number): Branch | undefined {
  if (!a || a === b) return a;
  if (b && a.met === b) return a.common;
  let result = a;
  for (let at = 0; at < WIDTH; at++) {
    const mine = a.parts[at];
    const other = b?.parts[at];
    if (!mine || mine === other) continue;
    let kept: Part;
    if (shift > 0) kept = common(mine as Branch, other as Branch | undefined, shift - BITS);
    else kept = other && sameExpression(mine as Expression, other as Expression) ? mine : undefined;
    if (kept === mine) continue;
    if (result === a) result = branch(0, a.parts);
    result.parts[at] = kept;
  }
  a.met = b;
  return (a.common = result);
}
