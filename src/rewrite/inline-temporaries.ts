import { allRoutines, type Assign, type Block, type Program } from "../ir/program.ts";
import { simplify } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";
import { Liveness } from "./liveness.ts";

/** How far down the one use is looked for. */
const REACH = 1000;

/** A helper that is set and then read just once, a little further on, gives way to its expression. */
export function inlineTemporaries(program: Program): void {
  const liveness = new Liveness(program);

  const onlyUse = (list: Block, originals: Block, from: number, { target, value }: Assign): number | undefined => {
    for (let at = from + 1; at < Math.min(list.length, from + REACH) && walk.isStraight(list[at]!); at++) {
      const uses = walk.readsOf(list[at]!).filter((read) => read === target).length;
      const overwritten = walk.overwritesOf(list[at]!).includes(target);
      if (uses > 0) return uses === 1 && (overwritten || !liveness.after(originals[at]!, target)) ? at : undefined;
      // Moving a calculation that can fail past a prompt would change what the user is asked.
      const disturbs = walk.changesOf(list[at]!).some((each) => each === target || walk.mentions(value, each));
      const isOfTheModel = walk.someNode(
        value,
        (node) => node.kind === "element" || walk.argumentsOf(node, "entityType") !== undefined,
      );
      if (disturbs || list[at]!.kind === "ask" || (isOfTheModel && (list[at]!.kind === "do" || "index" in list[at]!)))
        return undefined;
    }
    return undefined;
  };

  const rewrite = (originals: Block): Block => {
    const list = originals.map((statement) => walk.mapBlocks(statement, rewrite));
    const inlined = new Set<number>();
    for (let index = 0; index < list.length; index++) {
      const statement = list[index]!;
      if (statement.kind !== "assign" || statement.index || !statement.target.helper) continue;
      const at = onlyUse(list, originals, index, statement);
      if (at === undefined) continue;
      const put = (expression: Assign["value"]): Assign["value"] => {
        if (walk.variableOf(expression) === statement.target) return statement.value;
        const changed = walk.mapOperands(expression, put);
        return changed === expression ? changed : simplify(changed);
      };
      list[at] = walk.mapExpressions(list[at]!, put);
      inlined.add(index);
    }
    return walk.unlessSame(
      originals,
      list.filter((_, index) => !inlined.has(index)),
    );
  };
  for (const routine of allRoutines(program)) routine.body = rewrite(routine.body);
}
