// Ties NCL's blocks and labels together, and holds them to its rules on what may stand where.
import type { Report } from "../../source/diagnostics.ts";
import type { Line, Statement } from "./ast.ts";
import { MAKES_GEOMETRY } from "./forms.ts";
import { LIMITS } from "./vocabulary.ts";

interface Block {
  readonly first: Line;
  /** The index of its opening line, or for an IF block of its latest ELSEIF or ELSE. */
  latest: number;
  readonly outer: Block | undefined;
  /** Shared by all blocks within one macro, LOOPST or outermost DO. */
  readonly labels: Map<string, { index: number; within: Block }>;
}

const CLOSERS: Partial<Record<Statement["kind"], Statement["kind"]>> = {
  termac: "macro",
  loopnd: "loopst",
  endif: "if",
  else: "if",
  elseif: "if",
};
const UNCLOSED: Partial<Record<Statement["kind"], string>> = {
  macro: "this MACRO has no TERMAC",
  loopst: "this LOOPST has no LOOPND",
  if: "this IF has no ENDIF",
  do: "the label that ends this DO is missing, or is not in the same block",
};

function* chain(block: Block | undefined): Generator<Block> {
  for (let each = block; each; each = each.outer) yield each;
}

const isInside = (block: Block | undefined, kind: Statement["kind"]): boolean =>
  [...chain(block)].some(({ first }) => first.statement.kind === kind);

export function linkLines(lines: readonly Line[], report: Report): void {
  let open: Block | undefined;
  const jumps: [Line, Block][] = [];

  const close = (line: Line, index: number, opener: Statement["kind"]): void => {
    const { kind } = line.statement;
    const block = [...chain(open)].find(({ first }) => first.statement.kind === opener);
    if (!block) return report("STRUCTURE", line, `this ${kind.toUpperCase()} has no open ${opener.toUpperCase()}`);
    for (; open !== block; open = open!.outer) report("STRUCTURE", open!.first, UNCLOSED[open!.first.statement.kind]!);
    if (lines[block.latest]!.statement.kind === "else" && kind !== "endif")
      report("STRUCTURE", line, "only ENDIF can follow ELSE");
    lines[block.latest]!.partner = index;
    if (kind === "else" || kind === "elseif") block.latest = index;
    else open = block.outer;
  };

  for (const [index, line] of lines.entries()) {
    const { statement, label, governed } = line;
    if (label !== undefined) defineLabel(line, label, index, open, report);
    const action = governed ?? line;
    checkPlace(action, open, governed !== undefined, report);
    if (open && (action.statement.kind === "jump" || action.statement.kind === "bySign")) jumps.push([action, open]);

    if (statement.kind in UNCLOSED && !governed)
      open = { first: line, latest: index, outer: open, labels: open?.labels ?? new Map() };
    const opener = CLOSERS[statement.kind];
    if (opener) close(line, index, opener);
    while (open?.first.statement.kind === "do" && open.first.statement.label === label && open.first !== line) {
      if (action.statement.kind === "call")
        report("STRUCTURE", line, "a CALL cannot be the last statement of a DO loop");
      open.first.partner = index;
      open = open.outer;
    }
  }
  for (const { first } of chain(open)) report("STRUCTURE", first, UNCLOSED[first.statement.kind]!);
  for (const [line, from] of jumps) resolveJump(line, from, report);
}

function defineLabel(line: Line, label: string, index: number, within: Block | undefined, report: Report): void {
  if (!within)
    return report("LABEL", line, "a label can stand only in a macro, a DO loop or between LOOPST and LOOPND");
  if (within.labels.has(label)) report("LABEL", line, `the label ${label} is used twice`);
  if (label.length > (/^\d+$/.test(label) ? LIMITS.labelDigits : LIMITS.name))
    report("LABEL", line, `the label ${label} is too long`);
  within.labels.set(label, { index, within });
}

function checkPlace(line: Line, open: Block | undefined, governed: boolean, report: Report): void {
  const { statement } = line;
  const refuse = (message: string): void => report("STRUCTURE", line, message);
  if (!open && ["jump", "bySign", "if"].includes(statement.kind))
    refuse("jumps and IF blocks can stand only in a macro, a DO loop or between LOOPST and LOOPND");
  if (open && statement.kind === "loopst") refuse("LOOPST cannot stand inside a macro or a loop");
  if (open && statement.kind === "macro") refuse("a macro cannot be defined inside a macro or a loop");
  if (statement.kind === "undo" && !isInside(open, "do")) refuse("UNDO can stand only in a DO loop");
  const isUnnamed = statement.kind === "command" && MAKES_GEOMETRY.has(statement.word) && !statement.target;
  if (isUnnamed && (governed || isInside(open, "if")))
    refuse(`under an IF, a ${statement.word} needs a name of its own`);
}

function resolveJump(line: Line, from: Block, report: Report): void {
  const { statement } = line;
  for (const label of statement.kind === "jump"
    ? [statement.label]
    : statement.kind === "bySign"
      ? statement.labels
      : []) {
    const target = from.labels.get(label);
    const loopOf = (block: Block): Block | undefined =>
      [...chain(block)].find(({ first }) => first.statement.kind === "do");
    if (!target) report("LABEL", line, `there is no label ${label} in this macro or loop`);
    else if (loopOf(target.within) !== loopOf(from))
      report("LABEL", line, `a jump to ${label} would enter or leave a DO loop; only UNDO leaves one`);
    else if (![...chain(from)].includes(target.within))
      report("LABEL", line, `the label ${label} is inside an IF block, which a jump cannot enter`);
    line.targets.push(target?.index ?? -1);
  }
}
