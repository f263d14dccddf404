// Pieces of TypeScript with their types, and the conversions between those.
import {
  can,
  hasReals,
  isOnly,
  itemOf,
  LIST,
  narrowed,
  NIL,
  NUMBER,
  REAL,
  SHAPE,
  TEXT,
  TRUE,
  type Type,
} from "../../../src/dialects/ilisp/analysis/types.ts";

/** In a list nil is the empty list, in a boolean `false`, and elsewhere `null`. */
export type Holder =
  | { readonly base: "number" | "string" | "Shape"; readonly orNull?: boolean }
  | { readonly base: "boolean" | "Value"; readonly orNull?: undefined }
  | { readonly base: "list"; readonly item: Holder; readonly isPoint?: boolean; readonly orNull?: undefined };

export const VALUE: Holder = { base: "Value" };
export const A_NUMBER: Holder = { base: "number" };
export const A_STRING: Holder = { base: "string" };
export const A_BOOLEAN: Holder = { base: "boolean" };

export interface Code {
  /** It can stand as an operand. Prettier drops the parentheses that are not needed. */
  readonly text: string;
  readonly holder: Holder;
  /** Its reals are marked as such. */
  readonly isExact?: boolean;
  /** It is a variable that cannot be nil here, whatever its type says. */
  readonly isSet?: boolean;
}

const BASES = [
  [NUMBER, "number"],
  [TEXT, "string"],
  [SHAPE, "Shape"],
] as const;

export function holderFor(type: Type): Holder {
  const rest = narrowed(type, ~NIL);
  if (rest.kinds === 0) return VALUE;
  if (isOnly(rest, TRUE)) return A_BOOLEAN;
  if (isOnly(rest, LIST)) {
    const item = holderFor(itemOf(type));
    return { base: "list", item, isPoint: item.base === "number" && !item.orNull && type.least >= 2 && type.most <= 3 };
  }
  const base = BASES.find(([kinds]) => isOnly(rest, kinds))?.[1];
  return base ? { base, orNull: can(type, NIL) } : VALUE;
}

function fits(from: Holder, to: Holder): boolean {
  if (from.base === "list" && to.base === "list") return fits(from.item, to.item);
  return to.base === "Value" || (from.base === to.base && (!from.orNull || Boolean(to.orNull)));
}

const CHECKS = { number: "num", string: "str", Shape: "shape", boolean: "isTrue" };
const ZEROS = { number: "0", string: '""', boolean: "false", list: "[]", Value: "null", Shape: "null!" };

export const nilIn = (holder: Holder): string => (holder.orNull ? "null" : ZEROS[holder.base]);

/** Keeps count of what the program imports. */
export class Imports {
  readonly fromIlisp = new Set<string>();
  readonly fromRuntime = new Set<string>();

  call(name: string, ...args: readonly string[]): string {
    return `${this.of(name)}(${args.join(", ")})`;
  }

  of(name: string): string {
    (["nonZero", "power", "sqrt", "ln", "asin", "acos"].includes(name) ? this.fromRuntime : this.fromIlisp).add(name);
    return name;
  }

  annotation(holder: Holder): string {
    if (holder.base === "list" && !holder.isPoint) return `readonly (${this.annotation(holder.item)})[]`;
    const name = holder.base === "list" ? "Point" : holder.base;
    if (/^[A-Z]/.test(name)) this.of(`type ${name}`);
    return holder.orNull ? `${name} | null` : name;
  }

  /** With a check that stops the program where ILISP would. */
  convert({ text, holder, isSet }: Code, to: Holder): string {
    if (text === "null" && (to.base === "list" || to.base === "boolean" || to.orNull)) return nilIn(to);
    if (fits(holder, to) || (isSet && holder.orNull && holder.base === to.base)) return text;
    if (to.base === "boolean" && holder.base === "list") return `(${text}.length > 0)`;
    if (to.base === "boolean" && holder.orNull) return `(${text} !== null)`;
    if (to.base === "list" && to.item.base === "Value") return this.call("items", text);
    if (to.base === "list") return this.call("listOf", text, this.converter(to.item));
    return to.orNull
      ? this.call("orNil", text, this.converter({ base: to.base }))
      : this.call(CHECKS[to.base as "number"], text);
  }

  /** Marks the reals in a value whose type says which they are. */
  marked(code: Code, type: Type): string {
    if (code.isExact || !hasReals(type) || /^\(?-?\d*\.\d+\)?$|^Math\.PI$/.test(code.text)) return code.text;
    return isOnly(type, REAL)
      ? this.call("real", this.convert(code, A_NUMBER))
      : this.call("reals", code.text, ...depthsOfReals(type));
  }

  private converter(to: Holder): string {
    return to.base === "list" || to.orNull
      ? `(item) => ${this.convert({ text: "item", holder: VALUE }, to)}`
      : this.of(CHECKS[to.base as "number"]);
  }
}

/** Nothing, where every number in it is a real. */
function depthsOfReals(type: Type): string[] {
  const levels: Type[] = [];
  for (let level = type; level.kinds !== 0 && levels.length < 9; level = itemOf(level)) levels.push(level);
  const depths = levels.flatMap((each, depth) => (can(each, REAL) ? [String(depth)] : []));
  return levels.every((each) => can(each, REAL) || !can(each, NUMBER)) ? [] : [`[${depths.join(", ")}]`];
}

export function negated(condition: string): string {
  const [, length] = /^\(([\w$.]+)\.length > 0\)$/.exec(condition) ?? [];
  const [, left, relation, right] = /^\(([\w$.]+) ([=!])== ([\w$.]+)\)$/.exec(condition) ?? [];
  return length
    ? `(${length}.length === 0)`
    : left
      ? `(${left} ${relation === "=" ? "!" : "="}== ${right})`
      : `(!${condition})`;
}
