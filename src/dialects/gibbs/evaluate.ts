import { formatted, trimStart } from "../../runtime/cam/formats.ts";
import * as math from "../../runtime/math.ts";
import type { Session } from "../../runtime/session.ts";
import { Table } from "../../runtime/table.ts";
import { lowerCase, numberText, upperCase } from "../../runtime/text.ts";
import { type Calculation, calculationOf, once } from "../shared/calculation.ts";
import type { Binding, Place, Value } from "./ast.ts";

export type Scalar = number | string;

type Functions = Readonly<Record<string, (...args: never[]) => Scalar>>;

const count = (number: number): number => Math.max(0, Math.trunc(number));

const ALWAYS: Functions = {
  int: (number: number) => Math.trunc(number) + 0,
  sqrt: math.sqrt,
  abs: Math.abs,
  len: (text: string) => text.length,
  left$: (text: string, length: number) => text.slice(0, count(length)),
  right$: (text: string, length: number) => text.slice(count(text.length - count(length))),
  mid$: (text: string, first: number, length: number) =>
    text.slice(count(Math.trunc(first) - 1), count(Math.trunc(first) - 1 + Math.trunc(length))),
  ltrim$: trimStart,
  rtrim$: (text: string) => text.trimEnd(),
  trim$: (text: string) => trimStart(text).trimEnd(),
  ucase$: upperCase,
  lcase$: lowerCase,
  format$: formatted,
};

const IN_RADIANS: Functions = {
  ...ALWAYS,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: math.asin,
  acos: math.acos,
  atan: Math.atan,
};
const IN_DEGREES: Functions = {
  ...ALWAYS,
  sin: math.sind,
  cos: math.cosd,
  tan: math.tand,
  asin: math.asind,
  acos: math.acosd,
  atan: math.atand,
};

/** Calls a method of the session, or of one of its members. */
export function perform(session: Session, operation: string, args: readonly unknown[]): unknown {
  const dot = operation.indexOf(".");
  const owner = (dot < 0 ? session : Reflect.get(session, operation.slice(0, dot))) as object;
  return Reflect.apply(Reflect.get(owner, operation.slice(dot + 1)) as () => unknown, owner, args);
}

export const calculation = once((value: Value) => calculationOf(value, operand));

function operand(value: Value): Calculation<Memory> {
  if (value.kind !== "variable") return (memory) => memory.number(value);
  const { slot } = value.binding;
  return ({ slots }) => slots[slot] as number;
}

/** The variables of one run, and what expressions come to. */
export class Memory {
  inDegrees = false;
  readonly slots: (Scalar | Table<number> | Table<string>)[];
  private readonly session: Session;

  constructor(bindings: readonly Binding[], session: Session) {
    this.slots = bindings.map(Memory.blank);
    this.session = session;
  }

  static blank(this: void, { size, isText }: Binding): Memory["slots"][number] {
    if (size) return isText ? Table.strings(size) : Table.numbers(size);
    return isText ? "" : 0;
  }

  /** Works out its subscript now, and gives a way to set it later. */
  setter(place: Place): (value: Scalar) => void {
    const { slot } = place.binding;
    if (place.kind === "variable") return (value) => void (this.slots[slot] = value);
    const index = this.number(place.index);
    return (value) => (this.slots[slot] as Table<Scalar>).set(index, value);
  }

  number(value: Value): number {
    return this.of(value) as number;
  }

  of(value: Value): unknown {
    switch (value.kind) {
      case "constant":
        return value.value;
      case "variable":
        return this.slots[value.binding.slot];
      case "element":
        return (this.slots[value.binding.slot] as Table<Scalar>).get(this.number(value.index));
      case "negate":
      case "arithmetic":
        return calculation(value)(this);
      case "join":
        return this.all(value.parts).reduce<string>(
          (text, part) => text + (typeof part === "number" ? numberText(part) : (part as string)),
          "",
        );
      case "function":
        return (this.inDegrees ? IN_DEGREES : IN_RADIANS)[value.name]!(...(this.all(value.args) as never[]));
      case "cursor":
        return perform(this.session, value.operation, value.args);
      case "list":
        return this.all(value.items);
      case "options":
        return Object.fromEntries(value.entries.map(([name, each]) => [name, this.of(each)]));
    }
  }

  all(values: readonly Value[]): unknown[] {
    return values.map((each) => this.of(each));
  }
}
