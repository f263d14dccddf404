import { fail, Halt } from "../../runtime/halt.ts";
import { calculate, finite, holds } from "../../runtime/math.ts";
import { fixed, position, substring } from "../../runtime/text.ts";
import type { Tracer } from "../dialect.ts";
import type { Command, Expression, Reference } from "./ast.ts";
import { canonicalForm } from "./geometry.ts";
import { describeValue, type Memory, shapeOf, type Value } from "./memory.ts";
import { NUMBER_FUNCTIONS } from "./vocabulary.ts";

/** NCL's truth values. */
const truth = (holding: boolean): number => (holding ? 1 : -1);

export const TEXT_FUNCTIONS = ["LNTHF", "FINDEX", "RINDEX", "STRCMP", "FORMAT", "TEXTF", "NUMF", "TYPEF", "CANF"];

const TYPE_NUMBERS: Readonly<Record<string, number>> = {
  word: 3,
  unknown: 5,
  empty: 5,
  point: 7,
  line: 9,
  plane: 10,
  circle: 11,
  arc: 11,
  matrix: 14,
  vector: 25,
  text: 34,
};
const TEXT_VARIABLE = 28;

function typeNumberOf(value: Value): number {
  if (typeof value !== "object") return typeof value === "string" ? TEXT_VARIABLE : value > 1 ? 2 : 1;
  return TYPE_NUMBERS[shapeOf(value)?.type ?? value.kind]!;
}

export class Evaluator {
  /** IFTOL: numbers this close count as equal. */
  tolerance = 0;
  caseCounts = false;
  private readonly memory: Memory;
  private readonly tracer: Tracer;
  private readonly nested: (definition: Command) => Value;

  constructor(memory: Memory, tracer: Tracer, nested: (definition: Command) => Value) {
    this.memory = memory;
    this.tracer = tracer;
    this.nested = nested;
  }

  key({ name, subscript }: Reference): string {
    return this.memory.keyOf(name, subscript && this.number(subscript));
  }

  number(expression: Expression): number {
    const value = this.value(expression);
    return typeof value === "number" ? value : fail(`a scalar is needed here, not ${describeValue(value)}`);
  }

  text(expression: Expression): string {
    const value = this.value(expression);
    return typeof value === "string" ? value : fail(`a text is needed here, not ${describeValue(value)}`);
  }

  /** A name on its own asks whether it is defined. */
  test(condition: Expression): boolean {
    const value = this.value(condition);
    return condition.kind === "name" ? typeof value !== "object" || value.kind !== "unknown" : value === truth(true);
  }

  value(expression: Expression): Value {
    switch (expression.kind) {
      case "number":
      case "string":
        return expression.value;
      case "word":
      case "empty":
        return expression;
      case "name":
        return this.memory.get(this.key(expression));
      case "negate":
        return -this.number(expression.operand);
      case "not":
        return truth(!this.test(expression.operand));
      case "arithmetic":
        return calculate(expression.operator, this.number(expression.left), this.number(expression.right));
      case "compare": {
        const [left, right] = [this.number(expression.left), this.number(expression.right)];
        this.tracer.compared(expression, left, right);
        return truth(holds(expression.relation, left, Math.abs(left - right) <= this.tolerance ? left : right));
      }
      case "logic":
        if (expression.operator === "AND") return truth(this.test(expression.left) && this.test(expression.right));
        return truth(this.test(expression.left) || this.test(expression.right));
      case "join":
        return expression.parts.map((part) => this.text(part)).join("");
      case "substring":
        return substring(
          this.text(expression.of),
          Math.trunc(this.number(expression.first)),
          expression.last ? Math.trunc(this.number(expression.last)) : Infinity,
        );
      case "function":
        return this.apply(expression);
      case "nest":
        return this.nested(expression.definition);
    }
  }

  private apply(call: Expression & { kind: "function" }): Value {
    const { word, args } = call;
    const [compute] = NUMBER_FUNCTIONS[word] ?? [];
    if (compute) return finite(compute(...args.map((arg) => this.number(arg))));
    const [first, second] = args as [Expression, Expression?];
    if (word === "TYPEF") return typeNumberOf(this.value(first));
    const shape = word === "CANF" && second ? shapeOf(this.value(first)) : undefined;
    if (shape)
      return (
        canonicalForm(shape)[this.number(second!) - 1] ??
        fail(`a ${shape.type} has no value number ${this.number(second!)}`)
      );
    if (word === "NUMF" && first.kind === "name") return this.memory.highestSubscript(this.key(first));
    if (word === "TEXTF" && (first.kind === "name" || first.kind === "word"))
      return first.kind === "name" ? this.key(first) : first.word;
    if (word === "FORMAT")
      return format(
        this.text(first),
        args.slice(1).map((arg) => this.value(arg)),
      );
    if (word === "LNTHF" && typeof this.value(first) === "string") return this.text(first).length;
    if (!second || !["FINDEX", "RINDEX", "STRCMP"].includes(word))
      throw new Halt("unsupported", `this use of ${word} cannot be run`);
    const [text, other] = [first, second].map((arg) =>
      this.caseCounts ? this.text(arg) : this.text(arg).toLowerCase(),
    ) as [string, string];
    if (word === "STRCMP") this.tracer.compared(call, text, other);
    return word === "STRCMP"
      ? truth(text === other)
      : word === "FINDEX" || other === ""
        ? position(text, other)
        : text.lastIndexOf(other) + 1;
  }
}

const DEFAULT_DECIMALS = 6;

function format(pattern: string, values: Value[]): string {
  return pattern.replace(
    /%%|%(-?)(\+?)(0?)(\d{0,3})(\.\d?)?([fs])/gi,
    (code, left: string, plus: string, zero: string, width: string, places: string | undefined, type: string) => {
      if (code === "%%") return "%";
      const value = values.shift();
      if (typeof value !== (type.toLowerCase() === "s" ? "string" : "number"))
        fail(`${code} in "${pattern}" has no fitting value`);
      let text =
        typeof value === "string"
          ? value
          : fixed(Math.abs(value as number), 0, places === undefined ? DEFAULT_DECIMALS : Number(places.slice(1)));
      if (typeof value === "number") {
        const sign = value < 0 ? "-" : plus;
        text = sign + (zero && !left ? text.padStart(Number(width) - sign.length, "0") : text);
      }
      return left ? text.padEnd(Number(width)) : text.padStart(Number(width));
    },
  );
}
