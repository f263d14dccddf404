// Gives freshly structured code the shapes that a person would have chosen.
import { and, not } from "../ir/build.ts";
import type { Block, For, If, Label, Loop, Statement } from "../ir/program.ts";
import { constantOf, isCode, rewriteBlock, statementsIn } from "../ir/walk.ts";
import { withCodeFirst } from "./drop-unused.ts";
import { dropTrailing, fallsThrough } from "./jumps.ts";

export function tidyStructure(block: Block): Block {
  return rewriteBlock(block, (statement) => {
    if (statement.kind === "if") return tidyIf(withCodeFirst(statement));
    if (statement.kind === "for") return withContinue(statement);
    if (statement.kind === "loop") return withCondition(withContinue(statement));
    return statement.kind === "block" && !uses(statement.body, "break", statement.label) ? statement.body : statement;
  });
}

const is = (statement: Statement | undefined, kind: "break" | "continue", label: Label | undefined): boolean =>
  statement?.kind === kind && statement.label === label;

const uses = (block: Block, kind: "break" | "continue", label: Label | undefined): boolean =>
  statementsIn(block).some((each) => is(each, kind, label));

const isLoneExit = (block: Block): boolean => block.length === 1 && block[0]!.kind !== "if" && !fallsThrough(block);

function tidyIf(test: If): Block {
  const { condition, body, otherwise } = test;
  if (otherwise.length > 0 && isLoneExit(body)) return [{ ...test, otherwise: [] }, ...otherwise];
  if (isLoneExit(otherwise)) return [{ ...test, condition: not(condition), body: otherwise, otherwise: [] }, ...body];
  const inner = body.length === 1 && otherwise.length === 0 ? body[0] : undefined;
  if (inner?.kind !== "if" || inner.otherwise.length > 0) return [test];
  return [
    {
      ...test,
      condition: and(condition, inner.condition),
      body: inner.body,
      generated: test.generated && inner.generated,
    },
  ];
}

/** Leaving a block that ends a loop's body is `continue`. */
function withContinue<T extends Loop | For>(loop: T): T {
  const at = loop.body.findLastIndex(isCode);
  const last = loop.body[at];
  if (last?.kind !== "block") return loop;
  const label = loop.label ?? { name: "outer" };
  const inner = rewriteBlock(last.body, (each) =>
    is(each, "break", last.label) ? { ...each, kind: "continue", label } : each,
  );
  const body = dropTrailing([...loop.body.slice(0, at), ...inner, ...loop.body.slice(at + 1)], (each) =>
    is(each, "continue", label),
  );
  return withContinue({ ...loop, label, body });
}

/** An endless loop that starts or ends by testing whether to leave is a `while` or a `do`. */
function withCondition(loop: Loop): Block {
  if (constantOf(loop.condition) !== true) return [loop];
  const { body, label } = loop;
  const exitAt = (index: number): If | undefined => {
    const test = body[index];
    return test?.kind === "if" &&
      test.body.length === 1 &&
      is(test.body[0], "break", label) &&
      test.otherwise.length === 0
      ? test
      : undefined;
  };
  const guided = ({ condition, origin, generated }: If, test: Loop["test"], rest: Block): Loop => ({
    ...loop,
    test,
    condition: not(condition),
    body: rest,
    origin,
    generated,
  });
  const [first, last] = [body.findIndex(isCode), body.findLastIndex(isCode)];
  const [opening, closing] = [exitAt(first), exitAt(last)];
  if (opening) return [...body.slice(0, first), guided(opening, "before", body.slice(first + 1))];
  return [closing && !uses(body, "continue", label) ? guided(closing, "after", body.toSpliced(last, 1)) : loop];
}
