import * as ir from "../../../ir/build.ts";
import type { FunctionName, OperationName } from "../../../ir/catalogue.ts";
import type { Expression, Statement, Variable } from "../../../ir/program.ts";
import { isWhole, simplify } from "../../../ir/simplify.ts";
import { typeOf } from "../../../ir/walk.ts";
import type { Binding, Library, Place, Value } from "../ast.ts";
import { MODES } from "./usage.ts";

const { apply } = ir;

const whole = (count: Expression): Expression => (isWhole(count) ? count : simplify(apply("trunc", count)));

const NAMESAKES: Readonly<Record<string, FunctionName>> = {
  int: "trunc",
  sqrt: "sqrt",
  abs: "abs",
  len: "length",
  ltrim$: "trimStart",
  rtrim$: "trimEnd",
  ucase$: "upperCase",
  lcase$: "lowerCase",
  format$: "formatted",
};

const TEXTS: Readonly<Record<string, (text: Expression, ...counts: Expression[]) => Expression>> = {
  trim$: (text) => apply("trimEnd", apply("trimStart", text)),
  left$: (text, count) => apply("substring", text, 1, count),
  right$: (text, count) =>
    apply("substring", text, simplify(ir.add(ir.subtract(apply("length", text), count), 1)), apply("length", text)),
  mid$: (text, first, count) => apply("substring", text, first, simplify(ir.subtract(ir.add(first, count), 1))),
};

/** The program's variables, and its expressions. */
export class Values {
  readonly inDegrees = ir.helper("in degrees", "flag");
  /** Of the line that is being lowered. */
  mode = 0;
  private readonly variables: readonly Variable[];

  constructor({ bindings }: Library) {
    this.variables = bindings.map(({ spelling, isText, isSystem, size, owner }) => ({
      name: spelling.replace("$", "").replace(/^_+$/, "blank"),
      type: isText ? "text" : "number",
      helper: isSystem,
      ...(size && { size, common: !owner }),
    }));
  }

  variable({ slot }: Binding): Variable {
    return this.variables[slot]!;
  }

  /** What has to run first is added to `before`. */
  of(value: Value, before: Statement[]): Expression {
    const all = (values: readonly Value[]): Expression[] => values.map((each) => this.of(each, before));
    switch (value.kind) {
      case "constant":
        return ir.value(value.value);
      case "variable":
        return ir.value(this.variable(value.binding));
      case "element":
        return ir.element(this.variable(value.binding), this.of(value.index, before));
      case "negate":
        return apply("negate", ...all([value.operand]));
      case "arithmetic":
        return apply(value.operator, ...all([value.left, value.right]));
      case "join": {
        const parts = all(value.parts).map((each) => (typeOf(each) === "text" ? each : apply("numberText", each)));
        return parts.length === 1 ? parts[0]! : apply("join", ...parts);
      }
      case "function": {
        const [first, ...rest] = all(value.args) as [Expression, ...Expression[]];
        if (NAMESAKES[value.name]) return apply(NAMESAKES[value.name]!, first, ...rest);
        return TEXTS[value.name]?.(first, ...rest.map(whole)) ?? this.trigonometry(value.name, first, before);
      }
      case "cursor": {
        const next = ir.helper("next");
        before.push(ir.perform(value.operation as OperationName, value.args, [next]));
        return ir.value(next);
      }
      case "list":
        return ir.list(...all(value.items));
      case "options":
        return apply("options", ...value.entries.flatMap(([name, each]) => [name, this.of(each, before)]));
    }
  }

  /** A place that stays the same whatever is set from here on. `pin` holds its subscript where that could change. */
  pinned(place: Place, before: Statement[], pin: () => Variable): Expression {
    const now = this.of(place, before);
    if (now.kind !== "element" || now.index.kind === "constant") return now;
    const index = pin();
    before.push(...ir.ours([ir.assign(index, now.index)]));
    return ir.element(now.variable, index);
  }

  private trigonometry(name: string, argument: Expression, before: Statement[]): Expression {
    const [radians, degrees] = [apply(name as FunctionName, argument), apply(`${name}d` as FunctionName, argument)];
    if (this.mode !== (MODES.radians | MODES.degrees)) return this.mode === MODES.degrees ? degrees : radians;
    const result = ir.helper(`${name} value`);
    before.push(ir.when(this.inDegrees, [ir.assign(result, degrees)], [ir.assign(result, radians)]));
    return ir.value(result);
  }
}
