// Warns where a program's result rests on something that the manual leaves open.
import { isNumber, num } from "../../runtime/ilisp/values.ts";
import type { Report } from "../../source/diagnostics.ts";
import { operandTypes } from "./analysis/demands.ts";
import type { Analysis } from "./analysis/index.ts";
import { everyExpression, type Expression } from "./analysis/tree.ts";
import { arithmetic, can, INTEGER } from "./analysis/types.ts";

function mayDropRemainder(call: Expression): boolean {
  if (call.kind !== "builtin" || call.builtin.name !== "/" || !can(arithmetic(operandTypes(call)), INTEGER))
    return false;
  const [dividend, ...divisors] = call.args.map((each) =>
    each.kind === "constant" && isNumber(each.value) ? num(each.value) : NaN,
  );
  return dividend! % divisors.reduce((a, b) => a * b, 1) !== 0;
}

/** IGEMS names its settings for machine, material and leads with an asterisk at each end. */
const readsSetting = (each: Expression): each is Expression & { kind: "get" | "set" } =>
  each.kind === "get" && /^\*.+\*$/.test(each.name) && each.slot.sources.length === 0 && each.slot.mentions[0] === each;

export function reportAssumptions(analysis: Analysis, report: Report): void {
  for (const each of everyExpression(analysis)) {
    const warn = (message: string): void => report("ASSUMED", analysis.originOf(each.form)!, message);
    if (mayDropRemainder(each))
      warn(
        "where both sides of this division are integers, the remainder is taken to be dropped; the manual does not say",
      );
    if (readsSetting(each))
      warn(`the program never sets ${each.spelling}, so it is nil here; IGEMS may give it a value`);
  }
}
