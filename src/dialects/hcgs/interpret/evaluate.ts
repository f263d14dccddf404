import { calculate, finite, holds, round } from "../../../runtime/math.ts";
import type { Session } from "../../../runtime/session.ts";
import * as text from "../../../runtime/text.ts";
import type { Tracer } from "../../dialect.ts";
import { type Condition, type Name, namesIn, type NumberExpression, type TextExpression } from "../ast.ts";
import { NUMBER_FUNCTIONS } from "../commands.ts";
import { parseFormat, unknownFormat } from "../format.ts";
import { unknownValue } from "../system.ts";
import type { Store } from "./store.ts";

const namesByTree = new WeakMap<object, Name[]>();

export class Evaluator {
  private readonly store: Store;
  private readonly session: Session;
  private readonly tracer: Tracer;

  constructor(store: Store, session: Session, tracer: Tracer) {
    this.store = store;
    this.session = session;
    this.tracer = tracer;
  }

  /** Asks for every unset variable in a tree, from left to right, before any of it is worked out. */
  prepare<Tree extends object>(tree: Tree): Tree {
    let names = namesByTree.get(tree);
    if (!names) namesByTree.set(tree, (names = namesIn(tree)));
    for (const name of names) this.store.read(name);
    return tree;
  }

  number(expression: NumberExpression): number {
    switch (expression.kind) {
      case "number":
        return expression.value;
      case "variable":
        return this.store.read(expression) as number;
      case "negate":
        return -this.number(expression.operand);
      case "arithmetic":
        return calculate(expression.operator, this.number(expression.left), this.number(expression.right));
      case "function":
        return finite(NUMBER_FUNCTIONS[expression.name]![0](this.number(expression.operand)));
      case "ofText": {
        const [first, second] = expression.args.map((arg) => this.text(arg)) as [string, string];
        if (expression.name === "IDX") return text.position(first, second);
        if (expression.name === "LEN") return first.length;
        return expression.name === "ASC" ? text.characterCode(first) : text.numberFrom(first);
      }
    }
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
    const format = this.store.values.get("$@") as string | undefined;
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
