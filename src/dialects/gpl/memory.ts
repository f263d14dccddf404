import { fail } from "../../runtime/halt.ts";
import { finite } from "../../runtime/math.ts";
import type { Ref } from "../../runtime/items.ts";
import { fitted } from "../../runtime/text.ts";
import { type Calculation, calculationOf, Numbering, once } from "../shared/calculation.ts";
import type { Declaration, Expression, Reference, Routine } from "./ast.ts";
import { FUNCTIONS } from "./vocabulary.ts";

/** A text variable keeps all its characters, of which only the first `length` count. */
export interface Characters {
  readonly all: string;
  readonly length: number;
}

type Value = number | Characters | Ref;

/** A variable or element, and the elements after it. Arguments are passed as these, and so by reference. */
export interface Cell {
  readonly values: Value[];
  readonly offset: number;
  /** The offset at which the variable ends. */
  readonly end: number;
  readonly declaration: Declaration;
}

const SIMPLE: Declaration = { type: "number", sizes: [], capacity: 0, common: false };

const allocate = (declaration: Declaration): Cell => ({
  values: [],
  offset: 0,
  end: declaration.sizes.reduce((all, size) => all * size, 1),
  declaration,
});

export function following(cell: Cell, steps: number): Cell {
  if (cell.offset + steps >= cell.end)
    fail(`${steps + 1} elements are needed, and the array has ${cell.end - cell.offset} from there on`);
  return { ...cell, offset: cell.offset + steps };
}

export const peek = (cell: Cell): Value => cell.values[cell.offset];

export function poke(cell: Cell, value: Value): void {
  cell.values[cell.offset] = value;
}

/** A text variable starts as blanks, at its full length. */
export function charactersOf(cell: Cell): Characters {
  const { capacity } = cell.declaration;
  return (peek(cell) as Characters | undefined) ?? { all: " ".repeat(capacity), length: capacity };
}

/** Writes `text` from position `place` on, and makes the variable `length` long. */
export function writeCharacters(cell: Cell, text: string, place: number, length: number): void {
  const { capacity } = cell.declaration;
  if (length > capacity) fail(`a text of ${length} characters does not fit a variable of ${capacity}`);
  const all = charactersOf(cell).all.padEnd(capacity);
  poke(cell, { all: all.slice(0, place - 1) + text + all.slice(place - 1 + text.length), length });
}

/** Gives a variable a new value. What a text held before is gone. */
export function receive(cell: Cell, value: number | string | Ref): void {
  poke(
    cell,
    typeof value === "string" ? { all: fitted(value, cell.declaration.capacity), length: value.length } : value,
  );
}

export function textIn(cell: Cell): string {
  const { all, length } = charactersOf(cell);
  return all.slice(0, length);
}

const slotsOf = once<Routine, [], Numbering>(() => new Numbering());

export const calculation = once((expression: Expression, routine: Routine) =>
  calculationOf(expression, (each) => operand(each, routine)),
);

/** A number that was never set is 0. */
function operand(expression: Expression, routine: Routine): Calculation<Frame> {
  if (expression.kind === "string") return () => fail(`'${expression.value}' is not a number`);
  if (expression.kind === "name" && Object.hasOwn(FUNCTIONS, expression.name)) {
    const [called, args] = [
      FUNCTIONS[expression.name]!,
      expression.subscripts.map((each) => calculation(each, routine)),
    ];
    return (frame) => finite(called.compute(...args.map((each) => each(frame))));
  }
  const value = expression.kind === "number" ? expression.value : routine.constants.get((expression as Reference).name);
  if (value !== undefined) return () => value;
  const reference = expression as Reference;
  const slot = plainSlot(reference, routine);
  return (frame) => {
    const { values, offset } = frame.cells[slot] ?? frame.cell(reference);
    return (values[offset] as number | undefined) ?? 0;
  };
}

/** Where a frame keeps the cell, once it has one. No frame keeps that of an element. */
export const plainSlot = ({ name, subscripts }: Reference, routine: Routine): number =>
  slotsOf(routine).of(subscripts.length === 0 ? name : "");

/** The variables of one call of a routine. */
export class Frame {
  readonly routine: Routine;
  readonly cells: (Cell | undefined)[] = [];
  private readonly slots: Numbering;
  private readonly common: Map<string, Cell>;

  constructor(routine: Routine, common: Map<string, Cell>, args: readonly Cell[]) {
    this.routine = routine;
    this.common = common;
    this.slots = slotsOf(routine);
    routine.head.parameters.forEach((name, index) => {
      const [cell, own] = [args[index]!, routine.declarations.get(name) ?? SIMPLE];
      // A text that was never set is as long as the caller has declared it.
      if (own.type === "text" && own.sizes.length === 0) poke(cell, charactersOf(cell));
      this.cells[this.slots.of(name)] = {
        ...cell,
        declaration: own.sizes.length > 0 ? { ...own, capacity: cell.declaration.capacity } : own,
      };
    });
  }

  /** As in FORTRAN, the first subscript runs fastest. */
  cell({ name, subscripts }: Reference): Cell {
    const whole = this.cells[this.slots.of(name)] ?? this.introduce(name);
    if (subscripts.length === 0) return whole;
    const { values, end, declaration } = whole;
    let [offset, stride] = [whole.offset, 1];
    for (let axis = 0; axis < subscripts.length; stride *= declaration.sizes[axis++]!) {
      const index = Math.trunc(this.number(subscripts[axis]!));
      offset = index < 1 ? Infinity : offset + (index - 1) * stride;
    }
    if (offset < end) return { values, offset, end, declaration };
    const indices = subscripts.map((each) => Math.trunc(this.number(each)));
    return fail(`${name}(${indices.join(",")}) is outside ${name}(${declaration.sizes.join(",")})`);
  }

  private introduce(name: string): Cell {
    const declaration = this.routine.declarations.get(name) ?? SIMPLE;
    const cell = (declaration.common && this.common.get(name)) || allocate(declaration);
    if (declaration.common) this.common.set(name, cell);
    return (this.cells[this.slots.of(name)] = cell);
  }

  /** Anything but a variable is passed as a copy. */
  argument(expression: Expression): Cell {
    const isVariable =
      expression.kind === "name" &&
      !Object.hasOwn(FUNCTIONS, expression.name) &&
      !this.routine.constants.has(expression.name);
    if (isVariable) return this.cell(expression);
    const cell = allocate(
      expression.kind === "string" ? { ...SIMPLE, type: "text", capacity: expression.value.length } : SIMPLE,
    );
    if (expression.kind === "string") receive(cell, expression.value);
    else poke(cell, this.number(expression));
    return cell;
  }

  number(expression: Expression): number {
    return calculation(expression, this.routine)(this);
  }

  text(expression: Expression): string {
    return textIn(this.argument(expression));
  }
}
