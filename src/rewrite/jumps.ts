// What several passes need to know and do about labels and jumps.
import { jump, mark, not, when } from "../ir/build.ts";
import { allRoutines, type Block, type If, type Label, type Program, type Statement } from "../ir/program.ts";
import { blocksOf, isCode, mapBlocks, rewriteBlock } from "../ir/walk.ts";

function labelsOf(kind: "goto" | "label", block: Block, found: Label[] = []): Label[] {
  for (const statement of block) {
    if (statement.kind === kind) found.push(statement.label);
    else for (const inner of blocksOf(statement)) labelsOf(kind, inner, found);
  }
  return found;
}

export const targetsIn = (block: Block): Label[] => labelsOf("goto", block);

export const labelsIn = (block: Block): Label[] => labelsOf("label", block);

export function countJumps(block: Block): Map<Label, number> {
  const counts = new Map<Label, number>();
  for (const label of targetsIn(block)) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

/** Whether a jump from outside `block` lands inside it. `jumps` counts those of the whole routine. */
export function isEnteredByJump(block: Block, jumps: ReadonlyMap<Label, number>): boolean {
  const labels = labelsIn(block);
  if (labels.length === 0) return false;
  const inside = countJumps(block);
  return labels.some((label) => (jumps.get(label) ?? 0) > (inside.get(label) ?? 0));
}

export function isLeftByJump(block: Block): boolean {
  const own = new Set(labelsIn(block));
  return targetsIn(block).some((label) => !own.has(label));
}

/** Whether control can come out at the end of the block. It errs towards yes. */
export function fallsThrough(block: Block): boolean {
  const last = block.findLast(isCode);
  if (last?.kind === "if") return fallsThrough(last.body) || fallsThrough(last.otherwise);
  return !last || !["goto", "return", "fail", "break", "continue"].includes(last.kind);
}

/** The same choice, made with labels and one-line tests only. */
export function ifAsJumps(test: If): Block {
  const [other, end]: [Label, Label] = [{ name: "else" }, { name: "skip" }];
  const skipTo = (label: Label): If => ({ ...when(not(test.condition), [jump(label)]), generated: test.generated });
  if (test.otherwise.length === 0) return [skipTo(end), ...test.body, mark(end)];
  const over = fallsThrough(test.body) ? [jump(end)] : [];
  return [skipTo(other), ...test.body, ...over, mark(other), ...test.otherwise, mark(end)];
}

/** Drops the statements that `isSame` names wherever the block would end next anyway. */
export function dropTrailing(block: Block, isSame: (statement: Statement) => boolean): Block {
  const at = block.findLastIndex(isCode);
  const last = block[at];
  if (!last) return block;
  if (isSame(last)) return dropTrailing(block.toSpliced(at, 1), isSame);
  const passesOn = last.kind === "if" || last.kind === "block";
  return passesOn
    ? block.with(
        at,
        mapBlocks(last, (inner) => dropTrailing(inner, isSame)),
      )
    : block;
}

/** Drops a return at the very end of a routine, and labels that nothing jumps to. */
export function tidyJumps(program: Program): void {
  for (const routine of allRoutines(program)) {
    const body = dropTrailing(routine.body, ({ kind }) => kind === "return");
    const jumps = countJumps(body);
    routine.body = rewriteBlock(body, (statement) =>
      statement.kind === "label" && !jumps.has(statement.label) ? [] : statement,
    );
  }
}
