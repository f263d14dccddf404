// The compiler follows a function's flow back from every name in it. That takes time by the square of its length, and
// past some thousands of branches it gives up (TS2563). So a very long routine is cut into local functions.
import { allRoutines, type Block, type Label, type Program, type Statement } from "../../src/ir/program.ts";
import { blocksOf, isCode, rewriteLists, statementsIn } from "../../src/ir/walk.ts";

/** In statements: the longest routine that stays whole, and the length of a part of any other. */
const [LONGEST_WHOLE, PART] = [1000, 100];

/** Puts blocks round the parts, and gives their labels. */
export function cutIntoParts(program: Program): Set<Label> {
  const parts = new Set<Label>();
  const lengthOf = (block: Block): number => block.reduce((sum, each) => sum + weightOf(each), 0);
  const weightOf = (statement: Statement): number =>
    statement.kind === "block" && parts.has(statement.label)
      ? 1
      : blocksOf(statement).reduce((sum, inner) => sum + lengthOf(inner), 1);

  const cut = (list: Block): Block => {
    if (lengthOf(list) <= 2 * PART) return list;
    const result: Statement[] = [];
    let [body, length]: [Statement[], number] = [[], 0];
    const close = (): void => {
      const label = { name: "part" };
      if (length > 1) parts.add(label);
      for (const each of length > 1 ? [{ kind: "block", label, body, generated: true } as const] : body)
        result.push(each);
      [body, length] = [[], 0];
    };
    for (const statement of list) {
      // An array that routines share is declared where it is made, and has to stay in their sight.
      if (statement.kind === "do" && statement.name === "newArray") {
        close();
        result.push(statement);
        continue;
      }
      // A comment stays with the code below it.
      if (length >= PART && isCode(body.at(-1)!)) close();
      body.push(statement);
      length += weightOf(statement);
    }
    close();
    return lengthOf(result) < lengthOf(list) ? cut(result) : result;
  };

  for (const routine of allRoutines(program))
    if (statementsIn(routine.body).length > LONGEST_WHOLE) routine.body = rewriteLists(routine.body, cut);
  return parts;
}
