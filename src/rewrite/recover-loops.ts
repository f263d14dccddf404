import { not, value } from "../ir/build.ts";
import { allRoutines, type Block, type Expression, type Label, type Program, type Statement } from "../ir/program.ts";
import { isCode, rewriteLists } from "../ir/walk.ts";
import { countJumps, isEnteredByJump, tidyJumps } from "./jumps.ts";

/** Where a statement jumps to, and on what condition, if that is all that it does. */
function jumpOf(statement: Statement | undefined): { label: Label; condition?: Expression } | undefined {
  if (statement?.kind === "goto") return { label: statement.label };
  const [only, ...more] = statement?.kind === "if" ? [...statement.body, ...statement.otherwise] : [];
  return statement?.kind === "if" && only?.kind === "goto" && more.length === 0 && statement.body.length > 0
    ? { label: only.label, condition: statement.condition }
    : undefined;
}

/** For a target that has both jumps and conditional loops: a plain loop of jumps becomes such a loop. */
export function recoverLoops(program: Program): void {
  for (const routine of allRoutines(program)) {
    const jumps = countJumps(routine.body);
    routine.body = rewriteLists(routine.body, (list) => {
      let result = list;
      for (let end = 0; end < result.length; end++) {
        const label = jumpOf(result[end])?.label;
        const start = result.findIndex((each) => each.kind === "label" && each.label === label);
        const loop = start >= 0 && start < end && loopOf(result, start, end, jumps);
        if (!loop) continue;
        result = result.toSpliced(start + 1, end - start, loop);
        end = start + 1;
      }
      return result;
    });
  }
  tidyJumps(program);
}

/** The loop between a label and a jump back to it. The label stays before it, for any other jump. */
function loopOf(list: Block, start: number, end: number, jumps: Map<Label, number>): Statement | undefined {
  const body = list.slice(start + 1, end);
  if (isEnteredByJump(body, jumps)) return undefined;
  const [back, { origin, generated }] = [jumpOf(list[end])!, list[end]!];
  if (back.condition) return { kind: "loop", test: "after", condition: back.condition, body, origin, generated };
  const [exit, after] = [jumpOf(body[0]), list.slice(end + 1).find(isCode)];
  if (!exit?.condition || after?.kind !== "label" || after.label !== exit.label) return undefined;
  jumps.set(exit.label, jumps.get(exit.label)! - 1);
  const { origin: head, generated: isOurs } = body[0]!;
  const condition = not(value(exit.condition));
  return { kind: "loop", test: "before", condition, body: body.slice(1), origin: head, generated: isOurs };
}
