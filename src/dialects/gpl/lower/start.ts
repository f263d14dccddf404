// What a routine's variables hold before its first statement runs.
import * as ir from "../../../ir/build.ts";
import type { Block, Statement, Variable } from "../../../ir/program.ts";
import { statementsIn, variablesOf, withOrigin } from "../../../ir/walk.ts";
import type { Line, StatementOf } from "../ast.ts";
import type { Stored } from "./storage.ts";
import type { Values } from "./values.ts";

/** A value that is repeated more often than this is set by a loop. */
const LONGEST_RUN = 24;

export function initialValues({ variable, declaration, tail }: Stored): Block {
  const start = (each: Variable, text: string): Statement => {
    if (each.size) return { ...ir.perform("newArray", [], [each]), generated: true };
    const value = each.type === "entity" ? ir.apply("unset") : each.type === "text" ? text : 0;
    return { ...ir.assign(each, value), initial: true, generated: true };
  };
  return [start(variable, " ".repeat(declaration.capacity)), ...(tail ? [start(tail, "")] : [])];
}

export function lowerData(line: Line, { target, values: items }: StatementOf<"data">, values: Values): Block {
  const { variable } = values.stored(target);
  const runs = items.map(({ count, value }) => ({
    count: count ? Math.max(0, Math.ceil(values.constant(count))) : 1,
    value: values.of(value),
  }));
  const total = runs.reduce((sum, { count }) => sum + count, 0);
  const lowered = (): Block => {
    if (!variable.size)
      return total > 1
        ? [ir.failWith(`${target.name} is no array, and DATA gives it ${total} values`)]
        : values.receive(target, runs[0]!.value);
    if (runs.every(({ count }) => count <= LONGEST_RUN))
      return [
        ir.perform("put", [
          values.run(target),
          ir.list(...runs.flatMap(({ count, value }) => Array.from({ length: count }, () => value))),
        ]),
      ];
    const sizes = variable.sizes ?? [];
    let next =
      1 +
      target.subscripts.reduceRight(
        (inner, each, axis) => inner * (sizes[axis] ?? 1) + Math.trunc(values.constant(each)) - 1,
        0,
      );
    return runs.map(({ count, value }) => {
      const [first, counter] = [next, ir.helper("i")];
      next += count;
      return count === 1
        ? ir.store(variable, first, value)
        : ir.countUp(counter, first, next - 1, [ir.store(variable, counter, value)]);
    });
  };
  return withOrigin(lowered(), line);
}

/** An array that DATA fills from its start is made with those values. */
export function withFirstValues(starts: Block, data: Block): [starts: Block, data: Block] {
  const rest = [...data];
  const filled = starts.map((start) => {
    const array = start.kind === "do" ? start.results[0] : undefined;
    const at = rest.findIndex((each) => statementsIn([each]).some((inner) => variablesOf(inner).includes(array!)));
    const fill = rest[at];
    if (
      start.kind !== "do" ||
      fill?.kind !== "do" ||
      fill.args[0]!.kind !== "variable" ||
      fill.args[0]!.variable !== array
    )
      return start;
    rest[at] = { ...start, args: fill.args.slice(1), origin: fill.origin, generated: false };
    return undefined;
  });
  return [filled.filter((each) => each !== undefined), rest];
}
