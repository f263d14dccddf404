import * as ir from "../../../ir/build.ts";
import type { Expression as Code } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import { fail } from "../../../runtime/halt.ts";
import { substring } from "../../../runtime/text.ts";
import type { Expression, Reference } from "../ast.ts";
import { isKind } from "../forms/index.ts";
import { FILTERS } from "../forms/selection.ts";
import { cannot, type Context, isUnknown } from "./context.ts";
import { type Fact, isDefined } from "./facts.ts";
import { lowerFunction } from "./functions.ts";
import { aNumber, aText, joinTexts, type Known, valueIn } from "./known.ts";
import { type Place, shown } from "./names.ts";

export const TOLERANCE = "_tolerance";

const FOLDS: Partial<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
};

export class Expressions {
  readonly context: Context;

  constructor(context: Context) {
    this.context = context;
  }

  place({ name, subscript }: Reference): Place {
    const index = subscript && this.typed(subscript, "number");
    return this.context.names.place(name, index && { code: index.code, value: valueIn<number>(index.fact) });
  }

  as(known: Known, wanted: "number" | "text" | "entity"): Known & { code: Code } {
    const fact = this.context.defined(known);
    if (fact.every(({ sort }) => (wanted === "entity" ? isKind(sort) : sort === wanted)))
      return { ...known, fact, code: known.code! };
    return fail(
      `${{ number: "a scalar", text: "a text", entity: "an entity" }[wanted]} is needed here${known.place ? `, not ${shown(known.place)}` : ""}`,
    );
  }

  typed(expression: Expression, wanted: "number" | "text" | "entity"): Known & { code: Code } {
    return this.as(this.value(expression), wanted);
  }

  number(expression: Expression): Code {
    return this.typed(expression, "number").code;
  }

  /** NCL's truth values. */
  truth(flag: Code): Known {
    const result = ir.helper("truth");
    this.context.emit(...ir.ours([ir.assign(result, -1)]), ir.when(flag, [ir.assign(result, 1)]));
    return aNumber(result);
  }

  test(condition: Expression): Code {
    const { context } = this;
    if (condition.kind === "not") return ir.not(this.test(condition.operand));
    if (condition.kind === "compare") return this.comparison(condition);
    if (condition.kind === "logic") {
      const [left, isAnd] = [this.test(condition.left), condition.operator === "AND"];
      let right!: Code;
      const before = context.apart(() => (right = this.test(condition.right)));
      if (before.length === 0) return isAnd ? ir.and(left, right) : ir.or(left, right);
      const holds = ir.helper("holds", "flag");
      context.emit(
        ir.assign(holds, left),
        ir.when(isAnd ? holds : ir.not(holds), [...before, ir.assign(holds, right)]),
      );
      return ir.value(holds);
    }
    const known = this.value(condition);
    if (!known.fact.some(isDefined) && !context.mayHaveForeignNames) return ir.value(false);
    const [{ sort }] = context.defined(known) as [Fact[0]];
    if (sort === "number") return ir.greater(known.code!, 0);
    if (known.fact.every(isDefined)) return ir.value(true);
    return isKind(sort)
      ? context.result("measure.exists", [known.code!], "flag")
      : cannot("whether this text is defined is known only as the program runs");
  }

  item(data: Known, number: Known): Known {
    const { items } = this.context.exactly(data);
    if (!items) fail("a DATA statement is needed here");
    const fixed = valueIn<number>(number.fact);
    const choices = [...items.map((_, at) => ir.equal(ir.apply("trunc", number.code!), at + 1)), ir.value(true)];
    const at = fixed === undefined ? this.context.decide(JSON.stringify(number.code), choices) : Math.trunc(fixed) - 1;
    return this.value(items[at] ?? this.context.failHere(`the DATA statement has only ${items.length} items`));
  }

  value(expression: Expression): Known {
    switch (expression.kind) {
      case "number":
        return aNumber(expression.value);
      case "string":
        return aText(expression.value);
      case "word":
        return { fact: [{ sort: "word", value: expression.word }], code: ir.value(expression.word) };
      case "empty":
      case "wildcard":
      case "slice":
        return { fact: [{ sort: "written" }] };
      case "name":
        return this.context.at(this.place(expression));
      case "negate": {
        const { code, fact } = this.typed(expression.operand, "number");
        const value = valueIn<number>(fact);
        return aNumber(code.kind === "constant" ? 0 - value! : ir.apply("negate", code), value && -value);
      }
      case "not":
      case "compare":
      case "logic":
        return this.truth(this.test(expression));
      case "arithmetic": {
        const [left, right] = [this.typed(expression.left, "number"), this.typed(expression.right, "number")];
        const [a, b] = [valueIn<number>(left.fact), valueIn<number>(right.fact)];
        return aNumber(
          ir.apply(expression.operator, left.code, right.code),
          a === undefined || b === undefined ? undefined : FOLDS[expression.operator]?.(a, b),
        );
      }
      case "join":
        return joinTexts(expression.parts.map((part) => this.typed(part, "text")));
      case "substring": {
        const of = this.typed(expression.of, "text");
        const [first, last] = [expression.first, expression.last].map((each) => each && this.typed(each, "number"));
        const [text, from, to] = [
          valueIn<string>(of.fact),
          valueIn<number>(first!.fact),
          last ? valueIn<number>(last.fact) : Infinity,
        ];
        const whole = (known: Known): Code => simplify(ir.apply("trunc", known.code!));
        const code = ir.apply("substring", of.code, whole(first!), last ? whole(last) : ir.apply("length", of.code));
        return aText(
          code,
          text === undefined || from === undefined || to === undefined
            ? undefined
            : substring(text, Math.trunc(from), Math.trunc(to)),
        );
      }
      case "item": {
        const of = this.value(expression.of);
        return of.fact.some(({ sort }) => sort === "curve") || isUnknown(of.fact)
          ? of
          : this.item(of, this.typed(expression.first, "number"));
      }
      case "function":
        return FILTERS.test(expression.word) ? { fact: [{ sort: "written" }] } : lowerFunction(expression, this);
      case "nest":
        return this.context.define(expression.definition, true);
    }
  }

  private comparison({ relation, left, right }: Expression & { kind: "compare" }): Code {
    const [a, b] = [this.number(left), this.number(right)];
    const tolerance = this.context.at({ key: TOLERANCE });
    if (!tolerance.code || valueIn(tolerance.fact) === 0) return ir.apply(relation, a, b);
    const gap = relation === "<" || relation === ">=" ? ir.subtract(b, a) : ir.subtract(a, b);
    const isEquality = relation === "=" || relation === "<>";
    return ir.apply(
      relation.includes("=") ? "<=" : ">",
      isEquality ? ir.apply("abs", gap) : gap,
      valueIn(tolerance.fact) ?? tolerance.code,
    );
  }
}
