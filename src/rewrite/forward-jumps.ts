// Gets rid of the jumps to a label that stands just after a block.
import { not } from "../ir/build.ts";
import type { Block, If, Label, Statement } from "../ir/program.ts";
import { blocksOf, isCode, mapBlocks, rewriteBlock } from "../ir/walk.ts";
import { withCodeFirst } from "./drop-unused.ts";
import { fallsThrough } from "./jumps.ts";

/** Each `if (...) goto` that is absorbed nests what follows one deeper. Past this many, a labelled block reads better. */
const MAX_GUARDS = 3;

/** The same for jumps that end a longer branch, which make a chain of else-ifs. */
const MAX_CASES = 100;

const jumpsTo = (block: Block, label: Label): boolean =>
  block.some((each) =>
    each.kind === "goto" ? each.label === label : blocksOf(each).some((inner) => jumpsTo(inner, label)),
  );

export function replaceJumps(block: Block, label: Label, ...replacement: Statement[]): Block {
  if (!jumpsTo(block, label)) return block;
  return rewriteBlock(block, (each) =>
    each.kind === "goto" && each.label === label
      ? replacement.map((own) => ({ generated: each.generated, ...own }))
      : each,
  );
}

export function closeBlock(block: Block, label: Label): Block {
  const body = withOneWayOut(absorbJumps(block, label));
  if (!jumpsTo(body, label)) return body;
  const name: Label = { name: /^\d+$/.test(label.name) ? `skip to ${label.name}` : "skip" };
  return [
    { kind: "block", label: name, body: replaceJumps(body, label, { kind: "break", label: name }), generated: true },
  ];
}

/** A block that ends with a jump needs no others to the same place. */
function withOneWayOut(block: Block): Block {
  const at = block.findLastIndex(isCode);
  const last = block[at];
  return last?.kind === "goto" ? [...absorbJumps(block.slice(0, at), last.label), ...block.slice(at)] : block;
}

/** Rewrites what it can of the jumps to `label`, given that the end of `block` leads there too. */
export function absorbJumps(block: Block, label: Label): Block {
  const isGuard = (each: Statement): boolean =>
    each.kind === "if" && each.otherwise.length === 0 && each.body.length === 1 && jumpsTo(each.body, label);
  const jumping = block.filter((each) => jumpsTo([each], label));
  const nests = jumping.length <= MAX_CASES && jumping.filter(isGuard).length <= MAX_GUARDS;
  // The statements after the one in hand, last first.
  let rest: Statement[] = [];
  let atEnd = true;
  for (const statement of block.toReversed()) {
    if (!jumpsTo([statement], label)) rest.push(statement);
    else if (atEnd) for (const each of absorbLast(statement, label)) rest.push(each);
    else if (nests && statement.kind === "if" && !(fallsThrough(statement.body) && fallsThrough(statement.otherwise))) {
      rest = [absorbIf(statement, rest.reverse(), label)];
    } else rest.push(statement);
    atEnd &&= rest.length === 0 || !isCode(rest.at(-1)!);
  }
  return rest.reverse();
}

function absorbLast(statement: Statement, label: Label): Block {
  if (statement.kind === "goto") return [];
  if (statement.kind === "if") return [absorbIf(statement, [], label)];
  if (statement.kind === "block") return [mapBlocks(statement, (body) => absorbJumps(body, label))];
  if (statement.kind !== "loop" && statement.kind !== "for") return [statement];
  const own = statement.label ?? { name: "outer" };
  return [{ ...statement, label: own, body: replaceJumps(statement.body, label, { kind: "break", label: own }) }];
}

/** `rest` follows the `if`, and moves into the one branch that reaches it. */
function absorbIf(test: If, rest: Block, label: Label): If {
  const [body, otherwise] = fallsThrough(test.body)
    ? [[...test.body, ...rest], test.otherwise]
    : [test.body, [...test.otherwise, ...rest]];
  const result = withCodeFirst({ ...test, body: absorbJumps(body, label), otherwise: absorbJumps(otherwise, label) });
  // Jumps that pick one of several cases read best as a chain of else-ifs with plain conditions.
  const isNegative =
    result.condition.kind === "apply" && (result.condition.name === "<>" || result.condition.name === "not");
  const flips = isNegative && test.otherwise.length === 0 && result.otherwise.some(isCode);
  return flips
    ? { ...result, condition: not(result.condition), body: result.otherwise, otherwise: result.body }
    : result;
}
