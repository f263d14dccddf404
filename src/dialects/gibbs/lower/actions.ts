import * as ir from "../../../ir/build.ts";
import type { OperationName } from "../../../ir/catalogue.ts";
import type { Block, Expression, Statement, Variable } from "../../../ir/program.ts";
import { argumentsOf, constantOf, typeOf, variableOf } from "../../../ir/walk.ts";
import { needsTheSystem } from "../../../runtime/cam/setup.ts";
import { cannotTranslate } from "../../shared/markers.ts";
import type { Action, Line } from "../ast.ts";
import type { Values } from "./values.ts";

/** Variables that take results, and what then passes those on to elements, or to a variable that is named twice. */
export function receivers(places: readonly (Expression | undefined)[]): [(Variable | undefined)[], after: Block] {
  const after: Statement[] = [];
  const results = places.map((place, at) => {
    const variable = variableOf(place);
    if (variable && places.slice(at + 1).some((later) => variableOf(later) === variable)) return undefined;
    if (variable || place?.kind !== "element") return variable;
    const standIn = ir.helper(`new ${place.variable.name}`, typeOf(place));
    after.push(ir.assignTo(place, standIn));
    return standIn;
  });
  return [results, after];
}

export function lowerAction(action: Action, line: Line, values: Values): Block {
  const before: Statement[] = [];
  const name = action.operation as OperationName;
  const [results, after] = receivers(
    action.results.map((each) => each && values.pinned(each, before, () => ir.helper("at"))),
  );
  const args = action.args.map((each) => values.of(each, before));
  const first = constantOf(args[0]);
  if (name === "setup.request") {
    const reason = needsTheSystem(String(first));
    before.push({
      ...ir.comment(`Still to be ported: ${reason}`),
      warning: { code: "UNTRANSLATED", message: cannotTranslate(line.text, reason) },
    });
  }
  if ((name === "fields.number" || name === "fields.text") && first !== undefined) {
    const [result] = results as [Variable & { type: "number" | "text" }];
    return [
      ...before,
      { kind: "ask", type: result.type, label: String(first), default: args[1], results: [result] },
      ...after,
    ];
  }
  // The IR's own operations take their coordinates one by one.
  const operands = name.includes(".") ? args : args.flatMap((each) => argumentsOf(each, "list") ?? [each]);
  return [...before, ir.perform(name, operands, results), ...after];
}
