import type { Program, Statement } from "../ir/program.ts";
import { rewriteProgram, sameExpression } from "../ir/walk.ts";
import { withCodeFirst } from "./drop-unused.ts";

const isSame = (a: Statement | undefined, b: Statement | undefined): boolean =>
  a?.kind === "assign" &&
  b?.kind === "assign" &&
  a.target === b.target &&
  !a.index &&
  !b.index &&
  sameExpression(a.value, b.value);

/** Where both branches of a test of ours end with the same assignments, these move to after it. */
export function mergeBranches(program: Program): void {
  rewriteProgram(program, (test) => {
    if (test.kind !== "if" || !test.generated) return test;
    const { body, otherwise } = test;
    let count = 0;
    while (isSame(body.at(-1 - count), otherwise.at(-1 - count))) count++;
    if (count === 0) return test;
    const rest = withCodeFirst({ ...test, body: body.slice(0, -count), otherwise: otherwise.slice(0, -count) });
    return [...(rest.body.length > 0 ? [rest] : []), ...body.slice(-count)];
  });
}
