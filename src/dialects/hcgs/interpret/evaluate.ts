import { finite, holds, round } from "../../../runtime/math.ts";
import type { Session } from "../../../runtime/session.ts";
import * as text from "../../../runtime/text.ts";
import type { Tracer } from "../../dialect.ts";
import { type Calculation, calculationOf, once } from "../../shared/calculation.ts";
import { type Condition, namesIn, type NumberExpression, type TextExpression } from "../ast.ts";
import { NUMBER_FUNCTIONS } from "../commands.ts";
import { parseFormat, unknownFormat } from "../format.ts";
import { unknownValue } from "../system.ts";
import { SLOTS, type Store } from "./store.ts";

const namesOf = once((tree: object) => namesIn(tree));

export const calculation = once((expression: NumberExpression) => calculationOf(expression, operand));

function operand(expression: NumberExpression): Calculation<Evaluator> {
  if (expression.kind === "number") {
    const { value } = expression;
    return () => value;
  }
  if (expression.kind === "variable") {
    const slot = SLOTS.of(expression.key);
    return ({ store }) => (store.cells[slot] ?? store.read(expression)) as number;
  }
  if (expression.kind === "function") {
    const [[compute], argument] = [NUMBER_FUNCTIONS[expression.name]!, calculation(expression.operand)];
    return (evaluate) => finite(compute(argument(evaluate)));
  }
  const { name, args } = expression as NumberExpression & { kind: "ofText" };
  return (evaluate) => {
    const [first, second] = args.map((arg) => evaluate.text(arg)) as [string, string];
    if (name === "IDX") return text.position(first, second);
    if (name === "LEN") return first.length;
    return name === "ASC" ? text.characterCode(first) : text.numberFrom(first);
  };
}

export class Evaluator {
  readonly store: Store;
  private readonly session: Session;
  private readonly tracer: Tracer;

  constructor(store: Store, session: Session, tracer: Tracer) {
    this.store = store;
    this.session = session;
    this.tracer = tracer;
  }

  /** Asks for every unset variable in a tree, from left to right, before any of it is worked out. */
  prepare<Tree extends object>(tree: Tree): Tree {
    for (const name of namesOf(tree)) this.store.read(name);
    return tree;
  }

  number(expression: NumberExpression): number {
    return calculation(expression)(this);
  }

  text(expression: TextExpression): string {
    switch (expression.kind) {
      case "literal":
        return expression.value;
      case "variable":
        return this.store.read(expression) as string;
      case "join":
        return expression.parts.map((part) => this.text(part)).join("");
      case "formatted":
        return this.format(this.number(expression.operand));
      case "substring": {
        const { of, first, last } = expression;
        return text.substring(this.text(of), round(this.number(first)), round(this.number(last)));
      }
      case "character":
        return text.character(this.number(expression.code));
      case "recase":
        return (expression.name === "LTU$" ? text.upperCase : text.lowerCase)(this.text(expression.operand));
      case "clock":
        return this.clock(expression.name);
    }
  }

  condition(condition: Condition): boolean {
    switch (condition.kind) {
      case "compare":
      case "compareText": {
        const [left, right] =
          condition.kind === "compare"
            ? [this.number(condition.left), this.number(condition.right)]
            : [this.text(condition.left), this.text(condition.right)];
        this.tracer.compared(condition, left, right);
        return holds(condition.relation, left, right);
      }
      case "not":
        return !this.condition(condition.operand);
      case "logic":
        if (condition.operator === "and") return this.condition(condition.left) && this.condition(condition.right);
        return this.condition(condition.left) || this.condition(condition.right);
      case "flag": {
        const value = this.store.flags[condition.name];
        if (value === undefined) this.session.remark("unsupported", unknownValue(condition.name));
        return value ?? false;
      }
    }
  }

  format(value: number): string {
    const format = this.store.held("$@") as string | undefined;
    const parts = format === undefined ? undefined : parseFormat(format);
    if (format !== undefined && !parts) this.session.remark("unsupported", unknownFormat(format));
    if (!parts) return text.numberText(value);
    return parts
      .map((part) => (typeof part === "string" ? part : text.fixed(value, part.width, part.decimals)))
      .join("");
  }

  private clock(name: "TIM$" | "DAT$"): string {
    const time = this.session.time().split(":");
    const date = this.session.date().split("-");
    const [year, ...rest] = [...date, ...time].map(Number);
    this.store.writeAll(["%ZJAR", "%ZMON", "%ZTAG", "%ZSTU", "%ZMIN", "%ZSEC"], [2000 + year!, ...rest]);
    return (name === "TIM$" ? time : date).join(":");
  }
}
