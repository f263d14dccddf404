// Arguments go by reference. An array is shared with the callee; anything else is copied in, and out again if it may be set.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression as Value, Routine as IrRoutine, Statement, Variable } from "../../../ir/program.ts";
import type { Routine, StatementOf } from "../ast.ts";
import { isVariable } from "../matching.ts";
import type { Storage } from "./storage.ts";
import type { Usage } from "./usage.ts";
import type { Values } from "./values.ts";

interface Formal {
  readonly variable: Variable;
  /** Which argument of a CALL it takes. */
  readonly at: number;
  readonly isTail: boolean;
  readonly isResult: boolean;
}

export const formalsOf = (routine: Routine, storage: Storage, usage: Usage): Formal[] =>
  routine.head.parameters.flatMap((name, at) => {
    const { variable, tail } = storage.of(routine, name);
    const isResult = !variable.size && usage.setsParameter(routine, at);
    return [variable, ...(tail ? [tail] : [])].map((each) => ({ variable: each, at, isTail: each === tail, isResult }));
  });

export function lowerCall(
  { args }: StatementOf<"call">,
  values: Values,
  routine: IrRoutine,
  formals: readonly Formal[],
): Block {
  const [before, after]: [Statement[], Statement[]] = [[], []];
  const results: (Variable | undefined)[] = [];
  const passed = formals.map(({ variable: formal, at, isTail, isResult }): Value => {
    const actual = args[at]!;
    const reference = isVariable(values.routine, actual) ? actual : undefined;
    if (!reference) {
      const value = isTail ? ir.value("") : values.of(actual);
      if (isResult) results.push(undefined);
      if (!formal.size) return value;
      const { name, type, capacity } = formal;
      const single: Variable = {
        ...ir.helper(`${name} argument`, type),
        size: 1,
        ...(actual.kind === "string" && { capacity: Math.max(capacity!, actual.value.length) }),
      };
      before.push(ir.perform("newArray", [ir.list(value)], [single]));
      return ir.value(single);
    }
    const { variable, tail } = values.stored(reference);
    const own = isTail ? tail! : variable;
    if (formal.size) return values.run(reference, formal.sizes, own);
    if (!isResult || !own.size) {
      if (isResult) results.push(own);
      return values.place(reference, own);
    }
    const [pinning, place] = values.pinned(reference, own);
    const standIn = ir.helper(`new ${own.name}`, own.type);
    before.push(...pinning);
    after.push(ir.assignTo(place, standIn));
    results.push(standIn);
    return place;
  });
  return [...before, { kind: "call", routine, args: passed, results }, ...after];
}
