import { fail } from "../../../runtime/halt.ts";
import { holds } from "../../../runtime/math.ts";
import type { Session } from "../../../runtime/session.ts";
import { substring } from "../../../runtime/text.ts";
import type { Tracer } from "../../dialect.ts";
import { type Calculation, calculationOf, once } from "../../shared/calculation.ts";
import type { Command, Expression, Reference } from "../ast.ts";
import { FILTERS } from "../forms/selection.ts";
import { applyFunction } from "./functions.ts";
import { describeValue, type Memory, SLOTS, sortOf, type Value } from "./memory.ts";

const WRITTEN: Value = { kind: "written" };

/** NCL's truth values. */
export const truth = (holding: boolean): number => (holding ? 1 : -1);

export const calculation = once((expression: Expression) => calculationOf(expression, operand));

function operand(expression: Expression): Calculation<Evaluator> {
  if (expression.kind === "number") {
    const { value } = expression;
    return () => value;
  }
  const inFull = (evaluate: Evaluator): number => {
    const value = evaluate.value(expression);
    return typeof value === "number" ? value : fail(`a scalar is needed here, not ${describeValue(value)}`);
  };
  if (expression.kind !== "name" || expression.subscript) return inFull;
  const slot = SLOTS.of(expression.name);
  return (evaluate) => evaluate.memory.scalarIn(slot)?.value ?? inFull(evaluate);
}

export class Evaluator {
  /** IFTOL: numbers this close count as equal. */
  tolerance = 0;
  caseCounts = false;
  readonly session: Session;
  readonly memory: Memory;
  readonly tracer: Tracer;
  private readonly nested: (definition: Command) => Value;

  constructor(session: Session, memory: Memory, tracer: Tracer, nested: Evaluator["nested"]) {
    this.session = session;
    this.memory = memory;
    this.tracer = tracer;
    this.nested = nested;
  }

  key({ name, subscript }: Reference): string {
    return this.memory.keyOf(name, subscript && this.number(subscript));
  }

  number(expression: Expression): number {
    return calculation(expression)(this);
  }

  text(expression: Expression): string {
    const value = this.value(expression);
    return typeof value === "string" ? value : fail(`a text is needed here, not ${describeValue(value)}`);
  }

  /** A scalar is true above 0, and anything else if it is defined. */
  test(condition: Expression): boolean {
    const value = this.value(condition);
    return typeof value === "number" ? value > 0 : sortOf(value) !== "none";
  }

  items(data: Value): readonly Expression[] {
    return typeof data === "object" && data.kind === "data"
      ? data.items
      : fail(`a DATA statement is needed here, not ${describeValue(data)}`);
  }

  item(data: Value, number: number): Value {
    const items = this.items(data);
    return this.value(
      items[Math.trunc(number) - 1] ?? fail(`the DATA statement has ${items.length} items, and no number ${number}`),
    );
  }

  value(expression: Expression): Value {
    switch (expression.kind) {
      case "number":
      case "string":
        return expression.value;
      case "word":
        return expression;
      case "empty":
      case "wildcard":
      case "slice":
        return WRITTEN;
      case "name":
        return this.memory.get(this.key(expression));
      case "negate":
      case "arithmetic":
        return calculation(expression)(this);
      case "not":
        return truth(!this.test(expression.operand));
      case "compare": {
        const left = this.number(expression.left);
        const right = this.number(expression.right);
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
      case "item": {
        const of = this.value(expression.of);
        // After a curve, the brackets hold only where a search starts.
        return sortOf(of) === "curve" ? of : this.item(of, this.number(expression.first));
      }
      case "function":
        return FILTERS.test(expression.word) ? WRITTEN : applyFunction(expression, this);
      case "nest":
        return this.nested(expression.definition);
    }
  }
}
