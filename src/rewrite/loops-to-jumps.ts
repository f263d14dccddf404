import { apply, assign, jump, mark, not, when } from "../ir/build.ts";
import { allRoutines, type Block, type For, type Label, type Loop, type Program } from "../ir/program.ts";
import { blocksOf, constantOf, limitAfterFirstPass, rewriteBlock, rewriteProgram } from "../ir/walk.ts";
import { countJumps, ifAsJumps, isEnteredByJump } from "./jumps.ts";

export function loopAsJumps(loop: Loop | For): Block {
  if (loop.kind === "for") {
    const limit = limitAfterFirstPass(loop);
    const { counter, step = 1 } = loop;
    const body = [...loop.body, assign(counter, apply(step < 0 ? "-" : "+", counter, Math.abs(step)))];
    const condition = apply(step < 0 ? ">=" : "<=", counter, limit ?? loop.to);
    const plain: Loop = { kind: "loop", test: limit ? "after" : "before", condition, body, generated: loop.generated };
    return [assign(loop.counter, loop.from), ...loopAsJumps(plain)];
  }
  const { condition, body, generated } = loop;
  const [top, end]: [Label, Label] = [{ name: "again" }, { name: "done" }];
  if (constantOf(condition) === true) return [mark(top), ...body, jump(top)];
  if (loop.test === "after") return [mark(top), ...body, { ...when(condition, [jump(top)]), generated }];
  return [mark(top), { ...when(not(condition), [jump(end)]), generated }, ...body, jump(top), mark(end)];
}

/** For a target whose only loop is the counted one, and then only where `keeps` says. */
export function loopsToJumps(program: Program, keeps: (loop: For) => boolean): void {
  rewriteProgram(program, (each) =>
    each.kind === "loop" || (each.kind === "for" && !keeps(each)) ? loopAsJumps(each) : each,
  );
}

/** No target takes a jump into the middle of a block, so such a block is spelt out with jumps. */
export function openEnteredBlocks(program: Program): void {
  for (const routine of allRoutines(program)) {
    const jumps = countJumps(routine.body);
    if (jumps.size === 0) continue;
    routine.body = rewriteBlock(routine.body, (statement) => {
      if (!blocksOf(statement).some((block) => isEnteredByJump(block, jumps))) return statement;
      if (statement.kind === "if") return ifAsJumps(statement);
      return statement.kind === "loop" || statement.kind === "for" ? loopAsJumps(statement) : statement;
    });
  }
}
