import * as ir from "../../../ir/build.ts";
import type { Expression, Statement } from "../../../ir/program.ts";
import { isWhole, simplify } from "../../../ir/simplify.ts";
import type { Condition, NumberExpression, TextExpression } from "../ast.ts";
import { NUMBER_FUNCTIONS } from "../commands.ts";
import { parseFormat, unknownFormat } from "../format.ts";
import type { Library } from "../library.ts";
import { FLAGS, unknownValue } from "../system.ts";
import type { Variables } from "./variables.ts";

const OF_TEXT = { LEN: "length", ASC: "characterCode", VAL: "numberFrom", IDX: "position" } as const;

export const rounded = (how: "round" | "floor", value: Expression): Expression =>
  isWhole(value) ? value : simplify(ir.apply(how, value));

export const join = (...parts: ir.Operand[]): Expression =>
  parts.length === 1 ? ir.value(parts[0]!) : simplify(ir.apply("join", ...parts));

export const substring = (text: ir.Operand, first: ir.Operand, last: ir.Operand): Expression =>
  simplify(ir.apply("substring", text, first, last));

/** Each method may add statements to `before`, which have to run before the expression that it gives. */
export class Expressions {
  private readonly variables: Variables;
  /** Every format that the macro writes into `$@`. */
  private readonly formats: string[];

  constructor(library: Library, variables: Variables) {
    this.variables = variables;
    const formats = library.macros
      .flatMap(({ lines }) => lines)
      .flatMap(({ command: c }) =>
        c.kind === "assignText" && c.target.key === "$@" && c.value.kind === "literal" ? [c.value.value] : [],
      );
    this.formats = [...new Set(formats)];
  }

  number(expression: NumberExpression, before: Statement[]): Expression {
    const lower = (inner: NumberExpression): Expression => this.number(inner, before);
    switch (expression.kind) {
      case "number":
        return ir.value(expression.value);
      case "variable":
        return ir.value(this.variables.of(expression.key)[0]!);
      case "negate":
        return expression.operand.kind === "number"
          ? ir.value(0 - expression.operand.value)
          : ir.apply("negate", lower(expression.operand));
      case "arithmetic":
        return ir.apply(expression.operator, lower(expression.left), lower(expression.right));
      case "function": {
        const [, name] = NUMBER_FUNCTIONS[expression.name]!;
        return name === "square"
          ? ir.apply("^", lower(expression.operand), 2)
          : ir.apply(name, lower(expression.operand));
      }
      case "ofText":
        return simplify(ir.apply(OF_TEXT[expression.name], ...expression.args.map((arg) => this.text(arg, before))));
    }
  }

  text(expression: TextExpression, before: Statement[]): Expression {
    const lower = (inner: TextExpression): Expression => this.text(inner, before);
    const whole = (inner: NumberExpression): Expression => rounded("round", this.number(inner, before));
    switch (expression.kind) {
      case "literal":
        return ir.value(expression.value);
      case "variable":
        return ir.value(this.variables.of(expression.key)[0]!);
      case "join":
        return join(...expression.parts.map(lower));
      case "formatted":
        return this.formatted(this.number(expression.operand, before), before);
      case "substring":
        return substring(lower(expression.of), whole(expression.first), whole(expression.last));
      case "character":
        return simplify(ir.apply("character", this.number(expression.code, before)));
      case "recase":
        return ir.apply(expression.name === "LTU$" ? "upperCase" : "lowerCase", lower(expression.operand));
      case "clock":
        return this.clock(expression.name, before);
    }
  }

  condition(condition: Condition, before: Statement[]): Expression {
    switch (condition.kind) {
      case "compare":
        return ir.apply(condition.relation, this.number(condition.left, before), this.number(condition.right, before));
      case "compareText":
        return ir.apply(condition.relation, this.text(condition.left, before), this.text(condition.right, before));
      case "not":
        return ir.not(this.condition(condition.operand, before));
      case "logic":
        return ir.apply(
          condition.operator,
          this.condition(condition.left, before),
          this.condition(condition.right, before),
        );
      case "flag":
        if (condition.name in FLAGS) return ir.value(this.variables.flag(condition.name));
        before.push(ir.opaque(unknownValue(condition.name)));
        return ir.value(this.unknownFlag(condition.name));
    }
  }

  private readonly unknownFlags = new Map<string, ir.Operand>();

  /** Not a helper, so that both branches stay for whoever finishes the port. */
  private unknownFlag(name: string): ir.Operand {
    if (!this.unknownFlags.has(name))
      this.unknownFlags.set(name, { name: name.toLowerCase(), type: "flag", helper: false });
    return this.unknownFlags.get(name)!;
  }

  private formatted(number: Expression, before: Statement[]): Expression {
    const plain = ir.apply("numberText", number);
    if (this.formats.length === 0) return plain;
    const result = this.variables.shared("formatted", "text");
    const chain = this.formats.reduceRight<Statement>(
      (otherwise, format) => {
        const parts = parseFormat(format)?.map((part) =>
          typeof part === "string" ? part : ir.apply("fixed", number, part.width, part.decimals),
        );
        const body = parts
          ? [ir.assign(result, join(...parts))]
          : [ir.opaque(unknownFormat(format)), ir.assign(result, plain)];
        return ir.when(ir.equal(this.variables.format, ir.symbol(format)), body, [otherwise]);
      },
      ir.assign(result, plain),
    );
    before.push(chain);
    return ir.value(result);
  }

  private clock(name: "TIM$" | "DAT$", before: Statement[]): Expression {
    const fields = (source: "date" | "time"): Expression[] =>
      [1, 4, 7].map((at) => substring(ir.apply(source), at, at + 1));
    const [year, ...rest] = [...fields("date"), ...fields("time")].map((field) => ir.apply("numberFrom", field));
    before.push(
      ...this.variables.writeAll(
        ["%ZJAR", "%ZMON", "%ZTAG", "%ZSTU", "%ZMIN", "%ZSEC"],
        [ir.add(2000, year!), ...rest],
      ),
    );
    return name === "TIM$"
      ? ir.apply("time")
      : join(
          ...fields("date")
            .flatMap((field) => [":", field])
            .slice(1),
        );
  }
}
