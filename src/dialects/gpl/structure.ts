// Cuts a file into routines, and holds each to GPL's rules on order, blocks and labels.
import type { Report } from "../../source/diagnostics.ts";
import { nestedTooDeep, passesNesting } from "../../source/limits.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Expression, Line, Routine, StatementOf } from "./ast.ts";
import { readDeclarations } from "./declarations.ts";

/** `isLoose`: declarations may stand anywhere, as in GRAPL. */
export function readRoutines(all: readonly Line[], report: Report, isLoose = false): Routine[] {
  const starts = all.flatMap(({ statement }, index) => (statement.kind === "head" ? [index] : []));
  if (all[0] && starts[0] !== 0 && !["broken", "remarks"].includes(all[0].statement.kind))
    report("STRUCTURE", all[0], "a GPL file starts with MAIN or PROC");
  return starts.map((start, index) => {
    const lines = all.slice(start, starts[index + 1]);
    const head = lines[0]!.statement as StatementOf<"head">;
    const end = lines.findIndex(({ statement }) => statement.kind === "fini");
    if (end < 0) report("STRUCTURE", lines[0]!, `${head.name} has no FINI`);
    else if (lines[end + 1] && lines[end + 1]!.statement.kind !== "remarks")
      report("STRUCTURE", lines[end + 1]!, "only MAIN or PROC can follow FINI");
    const stray = !isLoose && head.word === "MAIN" && lines.find(({ statement }) => statement.kind === "return");
    if (stray) report("STRUCTURE", stray, "RETURN can stand only in a PROC");
    if (!isLoose) checkOrder(lines, report);
    // A line that could not be read may have opened or closed a block, so any complaint would be a guess.
    if (lines.every(({ statement }) => statement.kind !== "broken")) pairBlocks(lines, report);
    const conditions = lines.map(({ statement }) => ("condition" in statement ? statement.condition : {}));
    const tested = new Set(
      nodesIn<Expression>(conditions).flatMap((node) => (node.kind === "name" ? [node.name] : [])),
    );
    return { head, lines, labels: collectLabels(lines, report), tested, ...readDeclarations(lines, report) };
  });
}

const STAGES = ["MAIN or PROC", "CONST", "the COMMON block", "REAL, CHAR and ENTITY", "DATA", "executable statements"];
export const STAGE_OF: Record<string, number> = { head: 0, const: 1, common: 2, endcom: 2, declare: 3, data: 4 };

function checkOrder(lines: readonly Line[], report: Report): void {
  let reached = 0;
  let common: Line | undefined;
  for (const line of lines) {
    const { kind } = line.statement;
    if (kind === "broken" || kind === "untranslated" || (common && kind === "declare")) continue;
    const stage = STAGE_OF[kind] ?? STAGES.length - 1;
    if (common && kind !== "endcom") report("STRUCTURE", common, "this COMMON has no ENDCOM after its declarations");
    else if (!common && kind === "endcom") report("STRUCTURE", line, "this ENDCOM has no COMMON");
    else if (stage < reached) report("STRUCTURE", line, `${STAGES[stage]} must come before ${STAGES[reached]}`);
    common = kind === "common" ? line : undefined;
    reached = Math.max(reached, stage);
  }
}

function pairBlocks(lines: readonly Line[], report: Report): void {
  const open: { first: Line; latest: number }[] = [];
  for (const [index, line] of lines.entries()) {
    const { kind } = line.statement;
    if ((kind === "if" || kind === "for") && passesNesting(open.push({ first: line, latest: index })))
      report("STRUCTURE", line, nestedTooDeep("blocks"));
    if (kind !== "eofi" && kind !== "elseif" && kind !== "else" && kind !== "endif") continue;
    const block = open.at(-1);
    const opener = kind === "eofi" ? "for" : "if";
    if (block?.first.statement.kind !== opener) {
      report("STRUCTURE", line, `this ${kind.toUpperCase()} has no open ${opener.toUpperCase()}`);
      continue;
    }
    if (lines[block.latest]!.statement.kind === "else" && kind !== "endif")
      report("STRUCTURE", line, "only ENDIF can follow ELSE");
    lines[block.latest]!.partner = index;
    if (kind === "eofi") line.partner = block.latest;
    if (kind === "eofi" || kind === "endif") open.pop();
    else block.latest = index;
  }
  for (const { first } of open)
    report("STRUCTURE", first, first.statement.kind === "if" ? "this IF has no ENDIF" : "this FOR has no EOFI");
}

function collectLabels(lines: readonly Line[], report: Report): Map<number, number> {
  const labels = new Map<number, number>();
  /** The FOR that each line is directly inside. */
  const loops: (number | undefined)[] = [];
  const open: number[] = [];
  for (const [index, line] of lines.entries()) {
    loops.push(open.at(-1));
    if (line.statement.kind === "for") open.push(index);
    if (line.statement.kind === "eofi") open.pop();
    if (line.label === undefined) continue;
    if (labels.has(line.label))
      report("LABEL", line, `the label ${line.label} is on line ${lines[labels.get(line.label)!]!.line} already`);
    else labels.set(line.label, index);
  }
  for (const [index, line] of lines.entries()) {
    for (const label of line.statement.kind === "goto" ? line.statement.labels : []) {
      const loop = loops[labels.get(label) ?? -1];
      if (!labels.has(label)) report("LABEL", line, `there is no label ${label} in this routine`);
      else if (loop !== undefined && lines[loop]!.partner > 0 && (index < loop || index > lines[loop]!.partner)) {
        report("LABEL", line, `the label ${label} is inside a FOR loop, which a jump cannot enter`);
      }
    }
  }
  return labels;
}
