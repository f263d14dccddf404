// src/runtime/cam/fields.ts as plain prompts.
import * as ir from "../../ir/build.ts";
import type { Ask, Block, Expression, Operation, Variable } from "../../ir/program.ts";
import { argumentsOf, constantOf } from "../../ir/walk.ts";
import type { Expansions } from "./expansion.ts";

/** A label that is worked out is shown as a message first. */
function ask(type: Ask["type"], label: Expression, suffix: string, result: Variable, more: Partial<Ask>): Block {
  const fixed = constantOf(label);
  return [
    ...(fixed === undefined ? [ir.perform("message", [label])] : []),
    {
      kind: "ask",
      type,
      label: String(fixed ?? "Your answer").replaceAll("\n", " ") + suffix,
      results: [result],
      ...more,
    },
  ];
}

const resultOf = ({ results }: Operation, type: "number" | "text" = "number"): Variable =>
  results[0] ?? ir.helper("answer", type);

export const PROMPTS: Expansions = {
  "fields.number": (operation, label, offer) => ask("number", label, "", resultOf(operation), { default: offer }),
  "fields.text": (operation, label, offer) => ask("text", label, "", resultOf(operation, "text"), { default: offer }),
  "fields.yesNo": (operation, label) => {
    const [yes, cancelled, result] = [ir.helper("yes", "flag"), ir.helper("closed", "flag"), resultOf(operation)];
    return [
      ...ask("yesNo", label, "", yes, { cancelled }),
      ir.assign(result, 0),
      ir.when(ir.and(ir.not(cancelled), yes), [ir.assign(result, 1)]),
    ];
  },
  // Few targets have a default for a question or a menu, and all have one for a number.
  "fields.checkBox": (operation, label, ticked) => {
    const result = resultOf(operation);
    return [
      ...ask("number", label, " (1 or 0)", result, { default: ticked }),
      ir.when(ir.apply("<>", result, 0), [ir.assign(result, 1)]),
    ];
  },
  "fields.choice": (operation) => {
    const [label, list, offer] = operation.args as [Expression, Expression, Expression];
    const [items, result] = [argumentsOf(list, "list")!, resultOf(operation)];
    const shown = (item: Expression, at: number): Expression =>
      item.kind === "constant" ? ir.value(`${at + 1} = ${item.value}`) : ir.apply("join", `${at + 1} = `, item);
    const isStray = ir.or(
      ir.less(result, 1),
      ir.greater(result, items.length),
      ir.apply("<>", result, ir.apply("trunc", result)),
    );
    return [
      ...items.map((item, at) => ir.perform("message", [shown(item, at)])),
      ...ask("number", label, "", result, { default: offer }),
      ir.when(isStray, [ir.failWith("there is no such choice")]),
    ];
  },
};
