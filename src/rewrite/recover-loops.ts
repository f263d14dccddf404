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
      const result: Statement[] = [];
      const places = new Map<Label | undefined, number>();
      list.forEach((statement, at) => {
        if (statement.kind === "label") places.set(statement.label, result.length);
        const start = places.get(jumpOf(statement)?.label);
        const loop = start !== undefined && loopOf(result.slice(start + 1), statement, codeAfter(list, at), jumps);
        for (const inside of loop ? result.splice(start + 1) : [])
          if (inside.kind === "label") places.delete(inside.label);
        result.push(loop || statement);
      });
      return result;
    });
  }
  tidyJumps(program);
}

function codeAfter(list: Block, at: number): Statement | undefined {
  let next = at + 1;
  while (next < list.length && !isCode(list[next]!)) next++;
  return list[next];
}

/** The loop between a label and a jump back to it. The label stays before it, for any other jump. */
function loopOf(
  body: Block,
  last: Statement,
  after: Statement | undefined,
  jumps: Map<Label, number>,
): Statement | undefined {
  if (isEnteredByJump(body, jumps)) return undefined;
  const [back, { origin, generated }] = [jumpOf(last)!, last];
  if (back.condition) return { kind: "loop", test: "after", condition: back.condition, body, origin, generated };
  const exit = jumpOf(body[0]);
  if (!exit?.condition || after?.kind !== "label" || after.label !== exit.label) return undefined;
  jumps.set(exit.label, jumps.get(exit.label)! - 1);
  const { origin: head, generated: isOurs } = body[0]!;
  const condition = not(value(exit.condition));
  return { kind: "loop", test: "before", condition, body: body.slice(1), origin: head, generated: isOurs };
}
