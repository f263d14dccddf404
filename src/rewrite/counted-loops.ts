import { apply } from "../ir/build.ts";
import {
  allRoutines,
  type Block,
  type Expression,
  type For,
  type Program,
  type Statement,
  type Variable,
} from "../ir/program.ts";
import { isWhole, simplify } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";
import { countJumps, isEnteredByJump } from "./jumps.ts";
import { Liveness } from "./liveness.ts";

/** Finds `i = a` before a loop that ends with `i = i + step` and tests `i <= b`, where that is a plain counted loop. */
export function findCountedLoops(program: Program): void {
  const liveness = new Liveness(program);
  for (const routine of allRoutines(program)) {
    const jumps = countJumps(routine.body);
    const recognise = (start: Statement | undefined, loop: Statement): For | undefined => {
      if (start?.kind !== "assign" || start.index || loop.kind !== "loop") return undefined;
      const counter = start.target;
      const at = loop.body.findLastIndex(walk.isCode);
      const step = stepOf(loop.body[at], counter);
      const [tested, limit] = walk.argumentsOf(loop.condition, step < 0 ? ">=" : "<=") ?? [];
      if (!step || walk.variableOf(tested) !== counter) return undefined;
      if (loop.test === "after" ? step !== 1 || !isWhole(start.value) : !loop.counts) return undefined;
      const body = loop.body.toSpliced(at, 1);
      const changed = liveness.effects.ofBlock(body);
      const steady = [
        counter,
        ...walk.variablesIn(limit!),
        ...(loop.test === "after" ? walk.variablesIn(start.value) : []),
      ];
      const selfish = walk.mentions(limit!, counter) || walk.mentions(start.value, counter);
      if (
        steady.some((each) => changed.has(each)) ||
        selfish ||
        liveness.after(loop, counter) ||
        isEnteredByJump(body, jumps)
      )
        return undefined;
      const to = loop.test === "after" ? atLeast(start.value, limit!) : limit!;
      return { kind: "for", counter, from: start.value, to, ...(step !== 1 && { step }), body, origin: loop.origin };
    };
    const rewrite = (block: Block): Block => {
      const result: Statement[] = [];
      for (const statement of block) {
        const counted = recognise(result.at(-1), statement);
        if (counted) result.pop();
        result.push(walk.mapBlocks(counted ?? statement, rewrite));
      }
      return walk.unlessSame(block, result);
    };
    routine.body = rewrite(routine.body);
  }
}

/** The loop that was found always makes one pass. A whole counter has no need of the limit being rounded down. */
function atLeast(first: Expression, limit: Expression): Expression {
  return simplify(apply("max", first, walk.argumentsOf(limit, "floor")?.[0] ?? limit));
}

/** 0 unless the statement adds a constant to the counter. */
function stepOf(statement: Statement | undefined, counter: Variable): number {
  if (statement?.kind !== "assign" || statement.target !== counter) return 0;
  const [sum, difference] = [walk.argumentsOf(statement.value, "+"), walk.argumentsOf(statement.value, "-")];
  const [base, amount] = sum ?? difference ?? [];
  return walk.variableOf(base) === counter ? (Number(walk.constantOf(amount)) || 0) * (sum ? 1 : -1) : 0;
}
