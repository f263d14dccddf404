import { assign, equal, helper, ours, perform, when } from "../../src/ir/build.ts";
import type { Program } from "../../src/ir/program.ts";
import { rewriteProgram } from "../../src/ir/walk.ts";

/** How each starts. Its arguments follow, and then its results. */
export const ENTITY_QUERIES: Readonly<Record<string, string>> = {
  "query.check": "CHECK/",
  "query.serial": "OBTAIN/SEQNUM,",
  "query.withSerial": "OBTAIN/ENTPTR,",
};

/** GPL cannot assign one entity variable to another, so the entity is found again by its sequence number. */
export function copyEntitiesByNumber(program: Program): void {
  const [number, status] = [helper("sequence"), helper("found")];
  rewriteProgram(program, (statement) => {
    if (statement.kind !== "assign" || statement.target.type !== "entity") return statement;
    return ours([
      assign(number, 0),
      perform("query.check", [statement.value], [status]),
      when(equal(status, 0), [perform("query.serial", [statement.value], [number])]),
      {
        ...perform("query.withSerial", [number], [statement.target, status]),
        ...(statement.index && { index: statement.index }),
      },
    ]);
  });
}
