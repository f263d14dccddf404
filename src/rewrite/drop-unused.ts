import { not } from "../ir/build.ts";
import { factsOf } from "../ir/catalogue.ts";
import type { Block, If, Program, Variable } from "../ir/program.ts";
import { innerStatements, isCode, rewriteProgram, writesOf } from "../ir/walk.ts";
import { Liveness, type Matters } from "./liveness.ts";

/** Drops the bookkeeping that nothing depends on, even where it feeds on itself round a loop. */
export function dropUnused(program: Program): void {
  const matters: Matters = (statement, liveAfter) => {
    if (statement.kind === "if") return !statement.generated;
    if (statement.kind === "assign")
      return (!statement.initial && !statement.target.helper) || liveAfter(statement.target);
    const isPure = statement.kind === "do" && factsOf(statement.name).pure;
    return isPure ? writesOf(statement).some((each) => !each.helper || liveAfter(each)) : isCode(statement);
  };
  const liveness = new Liveness(program, matters);

  rewriteProgram(program, (statement, original) => {
    if (statement.kind === "comment") return statement;
    if (!liveness.matters(original)) return innerStatements(statement);
    if (statement.kind === "if") return withCodeFirst(statement);
    if (statement.kind !== "do" || statement.results.length === 0 || statement.name === "newArray" || statement.index)
      return statement;
    const wanted = (result: Variable | undefined): boolean =>
      result !== undefined && (!result.helper || liveness.after(original, result));
    if (statement.results.every((result) => !result || wanted(result))) return statement;
    return { ...statement, results: statement.results.map((result) => (wanted(result) ? result : undefined)) };
  });
}

/** `if (c) {} else {...}` reads better the other way round. */
export function withCodeFirst(test: If): If {
  const isEmpty = (block: Block): boolean => !block.some(isCode);
  if (!isEmpty(test.body) || isEmpty(test.otherwise)) return test;
  return { ...test, condition: not(test.condition), body: test.otherwise, otherwise: test.body };
}
