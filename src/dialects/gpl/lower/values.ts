// The expressions and variables of one routine.
import * as ir from "../../../ir/build.ts";
import type { FunctionName } from "../../../ir/catalogue.ts";
import type { Block, Expression as Value, Variable } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import { constantOf } from "../../../ir/walk.ts";
import type { Condition, Expression, Reference, Routine } from "../ast.ts";
import { constantValue } from "../declarations.ts";
import { isFunction } from "../matching.ts";
import type { Storage, Stored } from "./storage.ts";

const FUNCTIONS: Readonly<Record<string, FunctionName>> = {
  ABS: "abs",
  ABSF: "abs",
  ACOS: "acos",
  ACOSF: "acosd",
  ASIN: "asin",
  ASINF: "asind",
  ATAN: "atan",
  ATANF: "atand",
  COS: "cos",
  COSF: "cosd",
  COSH: "cosh",
  EXP: "exp",
  EXPF: "exp",
  GETBIT: "getBits",
  LOG: "ln",
  LOGF: "ln",
  LOG10: "log10",
  MAX: "max",
  MIN: "min",
  ROUND: "round",
  SETBIT: "setBits",
  SIGN: "withSign",
  SIN: "sin",
  SINF: "sind",
  SINH: "sinh",
  SQRT: "sqrt",
  SQRTF: "sqrt",
  TAN: "tan",
  TANH: "tanh",
  TRUNC: "trunc",
};

/** Where a result goes: straight into a variable, or into a stand-in that `after` then stores. */
export interface Destination {
  readonly before: Block;
  readonly variable: Variable;
  readonly after: Block;
}

export class Values {
  readonly routine: Routine;
  private readonly storage: Storage;

  constructor(routine: Routine, storage: Storage) {
    this.routine = routine;
    this.storage = storage;
  }

  stored({ name }: Pick<Reference, "name">): Stored {
    return this.storage.of(this.routine, name);
  }

  /** NaN unless it is a constant. */
  constant(expression: Expression): number {
    return constantValue(expression, this.routine.constants);
  }

  of(expression: Expression): Value {
    switch (expression.kind) {
      case "number":
      case "string":
        return ir.value(expression.value);
      case "negate":
        return expression.operand.kind === "number"
          ? ir.value(0 - expression.operand.value)
          : ir.apply("negate", this.of(expression.operand));
      case "arithmetic":
        return ir.apply(expression.operator, this.of(expression.left), this.of(expression.right));
      case "name": {
        if (!isFunction(expression)) return this.place(expression);
        const [name, args] = [FUNCTIONS[expression.name]!, expression.subscripts.map((each) => this.of(each))];
        return args.length === 1 && (name === "max" || name === "min") ? args[0]! : ir.apply(name, ...args);
      }
    }
  }

  /** As a plain number where it is a constant, for what has to be known ahead. */
  folded(expression: Expression): Value {
    const constant = this.constant(expression);
    return Number.isFinite(constant) ? ir.value(constant) : this.of(expression);
  }

  condition({ comparisons, connectives }: Condition): Value {
    const [first, ...rest] = comparisons.map(({ relation, left, right }) =>
      ir.apply(relation, this.of(left), this.of(right)),
    );
    return (connectives[0] === "OR" ? ir.or : ir.and)(first!, ...rest);
  }

  /** `variable` is the one that the name stands for, or its tail. */
  place(reference: Reference, variable = this.stored(reference).variable): Value {
    return variable.size ? ir.element(variable, this.index(reference)) : ir.value(variable);
  }

  /** The elements from one on. `sizes` are the dimensions that they are to have. */
  run(reference: Reference, sizes: readonly number[] = [], variable = this.stored(reference).variable): Value {
    const isFirst = reference.subscripts.every((each) => this.constant(each) === 1);
    const leading = (all: readonly number[] = []): string => all.slice(0, -1).join();
    const isShaped = sizes.length <= 1 || leading(sizes) === leading(variable.sizes);
    if (isFirst && isShaped) return ir.value(variable);
    return ir.apply("section", variable, this.index(reference), ...(sizes.length > 1 ? sizes : []));
  }

  /** `longest` is the most characters that a text can have, if that is known. */
  receive(reference: Reference, value: Value, longest = Infinity): Block {
    const { declaration, tail } = this.stored(reference);
    if (declaration.type !== "text") return [ir.assignTo(this.place(reference), value)];
    const cleared = tail ? ir.ours([ir.assignTo(this.place(reference, tail), "")]) : [];
    return [ir.assignTo(this.place(reference), this.fitted(reference, value, longest)), ...cleared];
  }

  fitted(reference: Reference, text: Value, longest: number): Value {
    const { capacity } = this.stored(reference).declaration;
    return longest <= capacity ? text : simplify(ir.apply("fitted", text, capacity));
  }

  destination(reference: Reference, longest = Infinity): Destination {
    const { variable, declaration, tail } = this.stored(reference);
    if (!variable.size && !tail && (declaration.type !== "text" || longest <= declaration.capacity))
      return { before: [], variable, after: [] };
    const standIn = ir.helper(`new ${variable.name}`, variable.type);
    const [before, place] = this.pinned(reference, variable);
    const value = declaration.type === "text" ? this.fitted(reference, ir.value(standIn), longest) : standIn;
    return {
      before,
      variable: standIn,
      after: [ir.assignTo(place, value), ...(tail ? ir.ours([ir.assignTo(this.place(reference, tail), "")]) : [])],
    };
  }

  /** The place, with its subscripts worked out now, in case what comes between changes them. */
  pinned(reference: Reference, variable: Variable): [before: Block, place: Value] {
    if (!variable.size) return [[], ir.value(variable)];
    const subscripts = this.subscripts(reference).map((each) =>
      constantOf(each) === undefined ? ([ir.helper("at"), each] as const) : each,
    );
    const held = subscripts.map((each) => ("kind" in each ? each : ir.value(each[0])));
    return [
      subscripts.flatMap((each) => ("kind" in each ? [] : [ir.assign(...each)])),
      ir.element(variable, held.length > 1 ? ir.list(...held) : held[0]!),
    ];
  }

  private subscripts({ subscripts }: Reference): Value[] {
    return subscripts.length > 0 ? subscripts.map((each) => this.of(each)) : [ir.value(1)];
  }

  private index(reference: Reference): Value {
    const all = this.subscripts(reference);
    return all.length > 1 ? ir.list(...all) : all[0]!;
  }
}
