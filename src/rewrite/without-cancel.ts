import { assign, opaque } from "../ir/build.ts";
import { allRoutines, type Block, type Comment, type Program, type Variable } from "../ir/program.ts";
import { rewriteProgram, statementsOf } from "../ir/walk.ts";
import { findKnownValues } from "./known-values.ts";

const LEFT_OUT: Comment = {
  kind: "comment",
  text: "Left out: what a cancel does here",
  warning: {
    code: "NO_CANCEL",
    message: "this prompt cannot be cancelled in the target, so what a cancel did is left out",
  },
};

/**
 * For a target whose prompts cannot be cancelled: every prompt is taken as answered. If the program could then
 * never end, its prompts are reported instead.
 */
export function withoutCancel(program: Program): void {
  if (!statementsOf(program).some((each) => each.kind === "ask" && each.cancelled)) return;
  const bodies = allRoutines(program).map((routine) => [routine, routine.body] as const);
  const replace = (before: Block, cancelled: Variable | boolean): void =>
    rewriteProgram(program, (each) =>
      each.kind === "ask" && each.cancelled
        ? [...before, { ...each, cancelled: undefined }, assign(each.cancelled, cancelled)]
        : each,
    );
  replace([LEFT_OUT], false);
  if (findKnownValues(program, ({ helper }) => helper).canEnd) return;

  // A variable for the porter to set keeps the code after the loop alive.
  for (const [routine, body] of bodies) routine.body = body;
  const reason = "the program ends only when this prompt is cancelled, and the target's prompts cannot be";
  replace([opaque(reason)], { name: "cancelled", type: "flag", helper: false });
}
