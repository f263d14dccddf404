import type { Block, Program, Routine } from "../../../ir/program.ts";
import * as walk from "../../../ir/walk.ts";
import type { Units } from "../../../runtime/drawing.ts";
import type { NclProgram } from "../program.ts";
import { asComments } from "./flow.ts";
import { headingOf } from "./macros.ts";
import { Lowering } from "./statements.ts";

/** A UNITS before all that could depend on it is the program's own unit. */
function withoutUnits(body: Block): [Units | undefined, Block] {
  const isHarmless = (each: Block[0]): boolean =>
    each.kind === "do" ? /^motion\.(remark|insert|post)$/.test(each.name) : walk.isStraight(each);
  const at = body.findIndex((each) => !isHarmless(each));
  const first = body[at];
  return first?.kind === "do" && first.name === "entities.setUnits"
    ? [walk.constantOf(first.args[0]) as Units, body.toSpliced(at, 1)]
    : [undefined, body];
}

export function lower(program: NclProgram): Program {
  const { lines, sources } = program;
  const lowering = new Lowering(program);
  const [units, all] = withoutUnits(lowering.apart(() => lowering.lines(0, lines.length - 1)));
  const opening = lines[0]?.statement.kind === "macro" ? 0 : (lines[0]?.comments.length ?? 0);
  // A macro that nothing calls has no one meaning, and stays as comments.
  const body = all.slice(opening).flatMap((each) => {
    const index = lowering.definitions.get(each);
    return index === undefined
      ? each
      : lowering.called.has(lines[index]!)
        ? []
        : asComments(lines.slice(index, lines[index]!.partner + 1));
  });
  const name = sources[0]!.name.replace(/^.*[\\/]|\.\w+$/g, "");
  const main: Routine = { name, heading: headingOf(lines[0]?.comments.slice(0, opening) ?? []), helper: false, body };
  main.body = [...lowering.names.makeArrays(new Set(walk.statementsUnder(main).flatMap(walk.variablesOf))), ...body];
  return { units: units ?? program.units, main, routines: [...walk.calleesOf(main)] };
}
