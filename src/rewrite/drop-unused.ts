import { not } from "../ir/build.ts";
import { factsOf } from "../ir/catalogue.ts";
import type { Block, If, Program, Statement, Variable } from "../ir/program.ts";
import { blocksOf, isCode, rewriteProgram, statementsOf, writesOf } from "../ir/walk.ts";
import { Liveness, type Matters } from "./liveness.ts";

/** Drops the bookkeeping that nothing depends on, even where it feeds on itself round a loop. */
export function dropUnused(program: Program): void {
  const neededIfs = new Set<Statement>();
  const matters: Matters = (statement, liveAfter) => {
    if (statement.kind === "if") return !statement.generated || neededIfs.has(statement);
    const disposable = statement.kind === "assign" || (statement.kind === "do" && factsOf(statement.name).pure);
    if (statement.kind === "assign" && statement.initial) return liveAfter(statement.target);
    return disposable ? writesOf(statement).some((each) => !each.helper || liveAfter(each)) : isCode(statement);
  };
  const liveness = new Liveness(program, matters);
  const needed = (statement: Statement): boolean => matters(statement, (each) => liveness.after(statement, each));

  // One of our tests is needed once something inside it is; its condition can then make more things needed.
  const innermostFirst = statementsOf(program).reverse();
  for (let count = -1; count !== neededIfs.size; liveness.solve(matters)) {
    count = neededIfs.size;
    for (const statement of innermostFirst) {
      if (statement.kind === "if" && blocksOf(statement).flat().some(needed)) neededIfs.add(statement);
    }
  }

  rewriteProgram(program, (statement, original) => {
    if (statement.kind === "comment") return statement;
    if (!needed(original)) return blocksOf(statement).flat();
    if (statement.kind === "if") return withCodeFirst(statement);
    if (statement.kind !== "do" || statement.name === "newArray" || statement.index) return statement;
    const wanted = (result: Variable | undefined): boolean =>
      result !== undefined && (!result.helper || liveness.after(original, result));
    return { ...statement, results: statement.results.map((result) => (wanted(result) ? result : undefined)) };
  });
}

/** `if (c) {} else {...}` reads better the other way round. */
export function withCodeFirst(test: If): If {
  const isEmpty = (block: Block): boolean => !block.some(isCode);
  if (!isEmpty(test.body) || isEmpty(test.otherwise)) return test;
  return { ...test, condition: not(test.condition), body: test.otherwise, otherwise: test.body };
}
