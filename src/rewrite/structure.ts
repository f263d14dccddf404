// Turns gotos into loops, ifs and labelled blocks. The source's own blocks stay; each list of statements that has
// labels is cut into pieces, whose cycles become loops and whose forward jumps become ifs or breaks.
import { assign, equal, helper, jump, repeatWhile, symbol, when } from "../ir/build.ts";
import { allRoutines, type Block, type If, type Label, type Program, type Statement } from "../ir/program.ts";
import { blocksOf, flatMapped, isCode, rewriteBlock, rewriteLists, statementsIn } from "../ir/walk.ts";
import { orderedComponents } from "./components.ts";
import { absorbJumps, closeBlock, replaceJumps } from "./forward-jumps.ts";
import { fallsThrough, targetsIn, tidyJumps } from "./jumps.ts";
import { openEnteredBlocks } from "./loops-to-jumps.ts";
import { asStepLoop } from "./step-loop.ts";
import { tidyStructure } from "./tidy-structure.ts";

/** Entered only at its top, and left only by explicit jumps, so that pieces can be put in any order. */
interface Piece {
  readonly label: Label;
  body: Block;
}

export function structure(program: Program): void {
  for (const routine of allRoutines(program)) routine.body = jumpsToEndAsReturns(routine.body);
  tidyJumps(program);
  openEnteredBlocks(program);
  for (const routine of allRoutines(program))
    routine.body = tidyStructure(leaveLastLoopByBreak(rewriteLists(routine.body, structureList)));
  tidyJumps(program);
}

function jumpsToEndAsReturns(body: Block): Block {
  const tail = body.slice(body.findLastIndex((each) => isCode(each) && each.kind !== "label") + 1);
  // A comment after a label would be cut off from everything if the jumps to it went.
  const remarked = tail.findLastIndex((each, at) => each.kind === "comment" && tail[at - 1]?.kind === "label");
  const atEnd = new Set(tail.slice(remarked + 1).flatMap((each) => (each.kind === "label" ? [each.label] : [])));
  return rewriteBlock(body, (each) =>
    each.kind === "goto" && atEnd.has(each.label) ? { kind: "return", generated: each.generated } : each,
  );
}

/** From an endless loop that ends the routine, a break does what a return does, and can become its condition. */
function leaveLastLoopByBreak(body: Block): Block {
  const at = body.findLastIndex(isCode);
  const loop = body[at];
  if (loop?.kind !== "loop" || !loop.label) return body;
  const leave: Statement = { kind: "break", label: loop.label };
  const isExit = (each: Statement): each is If =>
    each.kind === "if" && each.body.length === 1 && each.body[0]!.kind === "return";
  return body.with(at, {
    ...loop,
    body: loop.body.map((each) => (isExit(each) ? { ...each, body: [{ ...each.body[0], ...leave }] } : each)),
  });
}

function structureList(list: Block): Block {
  if (!list.some(({ kind }) => kind === "label")) return list;
  const end: Label = { name: "end" };
  const allowance = new Allowance(list);
  try {
    const nested = closeBlock(arrange(reachablePieces(cutIntoPieces(list, end)), allowance), end);
    if (!isDeeperThan(nested, MAX_DEPTH)) return nested;
  } catch (error) {
    if (error !== allowance) throw error;
  }
  return asStepLoop(list);
}

const MAX_DEPTH = 200;

const isDeeperThan = (block: Block, depth: number): boolean =>
  depth < 0 || block.some((each) => blocksOf(each).some((inner) => isDeeperThan(inner, depth - 1)));

/**
 * Counts each statement once for every loop or block that is put round it. Jumps that cross each other all through a
 * long program would nest as deep as it is long, which nobody could read and no compiler would take.
 */
class Allowance extends Error {
  private left: number;

  constructor(list: Block) {
    super("the jumps nest too deep");
    this.left = 20_000 + 6 * statementsIn(list).length;
  }

  spendOn(block: Block): void {
    if ((this.left -= statementsIn(block).length) < 0) throw this;
  }
}

function cutIntoPieces(list: Block, end: Label): Piece[] {
  const own = new Set(list.flatMap((each) => (each.kind === "label" ? [each.label] : [])));
  const pieces: { label: Label; body: Statement[] }[] = [{ label: { name: "start" }, body: [] }];
  for (const statement of list) {
    const { body } = pieces.at(-1)!;
    if (statement.kind === "label") {
      // The comments on the lines just above a label speak of what follows it.
      let from = body.length;
      while (
        body[from - 1]?.kind === "comment" &&
        body[from - 1]!.origin?.line === (statement.origin?.line ?? 0) - (body.length - from) - 1
      )
        from--;
      pieces.push({ label: statement.label, body: body.splice(from) });
      continue;
    }
    body.push(statement);
    const leaves = !fallsThrough([statement]) || targetsIn([statement]).some((label) => own.has(label));
    if (leaves) pieces.push({ label: { name: "next" }, body: [] });
  }
  pieces.forEach(({ body }, index) => fallsThrough(body) && body.push(jump(pieces[index + 1]?.label ?? end)));
  return pieces;
}

/** A piece that nothing reaches would look like a second way into a loop. Its comments join the piece before it. */
function reachablePieces(pieces: Piece[]): Piece[] {
  const next = successors(pieces);
  const reached = new Set([pieces[0]!]);
  for (const piece of reached) for (const each of next(piece)) reached.add(each);
  const kept: { label: Label; body: Statement[] }[] = [];
  for (const piece of pieces) {
    if (reached.has(piece)) kept.push({ label: piece.label, body: [...piece.body] });
    else for (const each of statementsIn(piece.body)) if (!isCode(each)) kept.at(-1)!.body.push(each);
  }
  return kept;
}

function successors(pieces: readonly Piece[]): (piece: Piece) => Piece[] {
  const byLabel = new Map(pieces.map((piece) => [piece.label, piece]));
  return ({ body }) =>
    targetsIn(body)
      .map((label) => byLabel.get(label))
      .filter((piece) => piece !== undefined);
}

/** Control enters at the first piece. Jumps to labels that are not among the pieces are left for the caller. */
function arrange(pieces: readonly Piece[], allowance: Allowance, isLoop = false): Block {
  const all = successors(pieces);
  const onward = new Map(pieces.map((piece) => [piece, all(piece).filter((each) => !isLoop || each !== pieces[0])]));
  const next = (piece: Piece): Piece[] => onward.get(piece)!;
  const components = orderedComponents(pieces, next);
  const componentOf = new Map(components.flatMap((component) => component.map((piece) => [piece, component] as const)));
  const entered = new Set([
    pieces[0],
    ...pieces.flatMap((from) => next(from).filter((to) => componentOf.get(to) !== componentOf.get(from))),
  ]);

  const sources = new Map(pieces.map((piece): [Piece, Piece[]] => [piece, []]));
  for (const from of pieces) for (const to of next(from)) sources.get(to)!.push(from);

  const groups = components.map((component) => {
    const cyclic = component.length > 1 || next(component[0]!).includes(component[0]!);
    const entries = component.filter((piece) => entered.has(piece));
    if (!cyclic || entries.length === 1)
      return { cyclic, members: [entries[0]!, ...component.filter((piece) => piece !== entries[0])] };
    return { cyclic, members: [dispatcher(entries, component, sources), ...component] };
  });

  const result: Statement[] = [];
  const pending = new Map<Label, number>();
  const count = (block: Block, by: number): void =>
    targetsIn(block).forEach((label) => pending.set(label, (pending.get(label) ?? 0) + by));
  for (const { cyclic, members } of groups) {
    const { label, body } = members[0]!;
    // The block that ends here starts at the first statement that jumps here.
    let from = result.length;
    for (let left = pending.get(label) ?? 0; left > 0;)
      left -= targetsIn([result[--from]!]).filter((each) => each === label).length;
    const jumping = result.splice(from);
    allowance.spendOn(jumping);
    const own = [...closeBlock(jumping, label), ...(cyclic ? [asLoop(members, allowance)] : body)];
    count(jumping, -1);
    count(own, 1);
    for (const statement of own) result.push(statement);
  }
  return result;
}

function asLoop(members: readonly Piece[], allowance: Allowance): Statement {
  allowance.spendOn(flatMapped(members, ({ body }) => body));
  const head = members[0]!.label;
  const label: Label = { name: /^\d+$/.test(head.name) ? `loop ${head.name}` : "loop" };
  const body = replaceJumps(absorbJumps(arrange(members, allowance, true), head), head, { kind: "continue", label });
  return { ...repeatWhile(true, body), label };
}

/**
 * A loop with several ways in has no structured form. It gets one way in, which goes on by a state variable.
 * Jumps back to an entry go the same way; those that lead forwards inside the loop need not.
 */
function dispatcher(
  entries: readonly Piece[],
  component: readonly Piece[],
  sources: ReadonlyMap<Piece, Piece[]>,
): Piece {
  const state = helper("entry", "state");
  const label: Label = { name: "loop" };
  const ways = new Map(entries.map((entry, index) => [entry, index + 1]));
  const name = (entry: Piece): string =>
    /^\d+$/.test(entry.label.name) ? `label ${entry.label.name}` : `way ${ways.get(entry)!}`;
  const position = new Map(component.map((piece, index) => [piece, index]));
  for (const entry of entries) {
    for (const piece of sources.get(entry)!) {
      if (entry !== entries[0] && position.get(piece)! < position.get(entry)!) continue;
      piece.body = replaceJumps(
        piece.body,
        entry.label,
        { ...assign(state, symbol(name(entry))), generated: true },
        jump(label),
      );
    }
  }
  const tests = entries
    .slice(1)
    .reverse()
    .map((entry) => when(equal(state, symbol(name(entry))), [jump(entry.label)]));
  return { label, body: [...tests, jump(entries[0]!.label)] };
}
