import { allRoutines, type Block, type Program, type Statement } from "../ir/program.ts";
import { isStraight, rewriteLists, variableOf, variablesOf } from "../ir/walk.ts";

/** How far a default is looked for above its prompt. */
const REACH = 60;

/** `d = 165` and then a prompt for d that offers d become one prompt that offers 165. */
export function foldDefaults(program: Program): void {
  const fold = (block: Block): Block => {
    const list: (Statement | undefined)[] = [...block];
    block.forEach((ask, at) => {
      const variable = ask.kind === "ask" && !ask.cancelled ? variableOf(ask.default) : undefined;
      if (ask.kind !== "ask" || !variable || ask.index || variable !== ask.results[0]) return;
      const start = Math.max(0, at - REACH);
      const from =
        start +
        block.slice(start, at).findLastIndex((each) => !isStraight(each) || variablesOf(each).includes(variable));
      const [above, source] = from < start ? [] : [block[from - 1], block[from]];
      // An assignment that the author has commented stays with its comment.
      if (
        source?.kind !== "assign" ||
        source.value.kind !== "constant" ||
        (above?.kind === "comment" && !above.note && from < at - 1)
      )
        return;
      [list[from], list[at]] = [undefined, { ...ask, default: source.value }];
    });
    return list.filter((each) => each !== undefined);
  };
  for (const routine of allRoutines(program)) routine.body = rewriteLists(routine.body, fold);
}
