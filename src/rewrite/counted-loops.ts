import { apply } from "../ir/build.ts";
import { allRoutines, type Block, type Expression, type For, type Program, type Statement } from "../ir/program.ts";
import { isWhole, simplify } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";
import { countJumps, isEnteredByJump } from "./jumps.ts";
import { Liveness } from "./liveness.ts";

/** Finds `i = a; do { ...; i = i + 1 } while (i <= b)` where that is a plain counted loop. */
export function findCountedLoops(program: Program): void {
  const liveness = new Liveness(program);

  for (const routine of allRoutines(program)) {
    const jumps = countJumps(routine.body);

    const recognise = (start: Statement | undefined, loop: Statement): For | undefined => {
      if (start?.kind !== "assign" || start.index || loop.kind !== "loop" || loop.test !== "after") return undefined;
      const counter = start.target;
      const [tested, limit] = walk.argumentsOf(loop.condition, "<=") ?? [];
      const at = loop.body.findLastIndex(walk.isCode);
      const step = loop.body[at];
      if (walk.variableOf(tested) !== counter || step?.kind !== "assign" || step.target !== counter) return undefined;
      if (!walk.sameExpression(step.value, apply("+", counter, 1)) || !isWhole(start.value)) return undefined;

      const body = loop.body.toSpliced(at, 1);
      const changed = liveness.effects.ofBlock(body);
      const unsteady = [counter, ...walk.variablesIn(limit!), ...walk.variablesIn(start.value)].some((each) =>
        changed.has(each),
      );
      const selfish = walk.mentions(limit!, counter) || walk.mentions(start.value, counter);
      if (unsteady || selfish || liveness.after(loop, counter) || isEnteredByJump(body, jumps)) return undefined;
      return { kind: "for", counter, from: start.value, to: atLeast(start.value, limit!), body, origin: loop.origin };
    };

    const rewrite = (block: Block): Block => {
      const result: Statement[] = [];
      for (const statement of block) {
        const counted = recognise(result.at(-1), statement);
        if (counted) result.pop();
        result.push(walk.mapBlocks(counted ?? statement, rewrite));
      }
      return result;
    };
    routine.body = rewrite(routine.body);
  }
}

/** The loop that was found always makes one pass. A whole counter has no need of the limit being rounded down. */
function atLeast(first: Expression, limit: Expression): Expression {
  return simplify(apply("max", first, walk.argumentsOf(limit, "floor")?.[0] ?? limit));
}
