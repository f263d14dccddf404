// Ties NCL's blocks and labels together, and holds them to its rules on what may stand where.
import type { Report } from "../../source/diagnostics.ts";
import { nestedTooDeep, passesNesting } from "../../source/limits.ts";
import type { Line, Statement } from "./ast.ts";
import { MAKERS } from "./names.ts";
import { withGoverned } from "./parse.ts";
import { LIMITS } from "./vocabulary.ts";

interface Block {
  readonly first: Line;
  /** The index of its opening line, or for an IF block of its latest ELSEIF or ELSE. */
  latest: number;
  readonly depth: number;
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
  const jumps: Line[] = [];
  // A parameter or a text variable can stand for a label.
  const variables = new Set(
    lines
      .flatMap(withGoverned)
      .flatMap(({ statement }) =>
        statement.kind === "macro"
          ? statement.parameters.map(({ name }) => name)
          : statement.kind === "assign"
            ? [statement.target.name]
            : [],
      ),
  );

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
    const actions = governed.length > 0 ? governed.flatMap(withGoverned) : [line];
    for (const action of actions) {
      const from = open;
      checkPlace(action, open, action !== line, report);
      if (from) action.reach = (name) => reach(name, from);
      if (from) jumps.push(action);
    }
    if (statement.kind in UNCLOSED && governed.length === 0) {
      open = {
        first: line,
        latest: index,
        depth: (open?.depth ?? 0) + 1,
        outer: open,
        labels: open?.labels ?? new Map(),
      };
      // Each statement looks through all the blocks round it, so going on would take long.
      if (passesNesting(open.depth)) return report("STRUCTURE", line, nestedTooDeep("blocks"));
    }
    const opener = CLOSERS[statement.kind];
    if (opener) close(line, index, opener);
    while (open?.first.statement.kind === "do" && open.first.statement.label === label && open.first !== line) {
      if (actions.some((each) => each.statement.kind === "call"))
        report("STRUCTURE", line, "a CALL cannot be the last statement of a DO loop");
      open.first.partner = index;
      open = open.outer;
    }
  }
  for (const { first } of chain(open)) report("STRUCTURE", first, UNCLOSED[first.statement.kind]!);
  for (const line of jumps)
    for (const label of labelsOf(line)) {
      const target = line.reach(label);
      if (typeof target === "string" && !variables.has(label)) report("LABEL", line, target);
    }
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
  if (!open && ["jump", "bySign", "if", "onError"].includes(statement.kind) && line.governed.length === 0)
    refuse("jumps and IF blocks can stand only in a macro, a DO loop or between LOOPST and LOOPND");
  if (governed && statement.kind !== "if" && (statement.kind in UNCLOSED || statement.kind in CLOSERS))
    refuse("a one-line IF cannot open or close a block");
  if (open && statement.kind === "loopst") refuse("LOOPST cannot stand inside a macro or a loop");
  if (open && statement.kind === "macro") refuse("a macro cannot be defined inside a macro or a loop");
  if (statement.kind === "undo" && !isInside(open, "do")) refuse("UNDO can stand only in a DO loop");
  const isUnnamed = statement.kind === "command" && Object.hasOwn(MAKERS, statement.word) && !statement.target;
  if (isUnnamed && (governed || isInside(open, "if")))
    refuse(`under an IF, a ${statement.word} needs a name of its own`);
}

function labelsOf({ statement }: Line): readonly string[] {
  if (statement.kind === "onError") return /^(CONTIN|STOP)$/.test(statement.label) ? [] : [statement.label];
  return statement.kind === "jump" ? [statement.label] : statement.kind === "bySign" ? statement.labels : [];
}

const loopOf = (block: Block): Block | undefined =>
  [...chain(block)].find(({ first }) => first.statement.kind === "do");

function reach(label: string, from: Block): number | string {
  const target = from.labels.get(label);
  if (!target) return `there is no label ${label} in this macro or loop`;
  if (target.within === from) return target.index;
  if (loopOf(target.within) !== loopOf(from))
    return `a jump to ${label} would enter or leave a DO loop; only UNDO leaves one`;
  return [...chain(from)].includes(target.within)
    ? target.index
    : `the label ${label} is inside an IF block, which a jump cannot enter`;
}
