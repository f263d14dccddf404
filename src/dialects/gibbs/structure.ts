// Pairs each FOR with its NEXT and each bracket with its end, and finds the labels.
import type { Report } from "../../source/diagnostics.ts";
import { nestedTooDeep, passesNesting } from "../../source/limits.ts";
import type { Line } from "./ast.ts";
import { innermost, type SyntaxOf } from "./syntax.ts";

const STANDS_ALONE = ["for", "next", "label", "include", "declare", "open", "bracket", "close"];

const titleOf = ({ syntax }: Line): string => (syntax.kind === "open" ? syntax.block.toUpperCase() : "FOR");

/** Gives the index of each label. */
export function findStructure(lines: readonly Line[], report: Report): Map<string, number> {
  const labels = new Map<string, number>();
  const open: number[] = [];
  const continues = new Map<Line, Line>();
  const innermostOpen = (kind: string): number => open.findLast((at) => lines[at]!.syntax.kind === kind) ?? -1;
  const unclosed = (at: number): void => {
    const line = lines[at]!;
    report("STRUCTURE", line, `this ${titleOf(line)} has no ${line.syntax.kind === "for" ? "NEXT" : "closing ]"}`);
  };
  const close = (at: number): void => open.splice(open.indexOf(at)).slice(1).forEach(unclosed);
  let awaitsBracket: Line | undefined;

  lines.forEach((line, at) => {
    const { syntax } = line;
    // Each line looks through all the blocks round it, so going on past the limit would take long.
    if (syntax.kind === "blank" || passesNesting(open.length)) return;
    const [loop, block] = [innermostOpen("for"), innermostOpen("open")];
    line.block = (lines[block]?.syntax as SyntaxOf<"open"> | undefined)?.block;
    if ((syntax.kind === "bracket") !== (awaitsBracket !== undefined))
      report("STRUCTURE", awaitsBracket ?? line, "a [ belongs after CONTOUR or POINTS");
    awaitsBracket = syntax.kind === "open" && !syntax.isWhole ? line : undefined;
    const inner = innermost(syntax);
    if (inner !== syntax && STANDS_ALONE.includes(inner.kind))
      report("STRUCTURE", line, "this cannot follow THEN; it needs a line of its own");

    if (inner.kind === "continue") {
      if (loop < 0) report("STRUCTURE", line, "this CONTINUE is in no FOR loop");
      else continues.set(line, lines[loop]!);
    } else if (syntax.kind === "label") {
      if (labels.has(syntax.name)) report("LABEL", line, `the label ${syntax.name} is defined twice`);
      labels.set(syntax.name, at);
    } else if (syntax.kind === "for" || syntax.kind === "open") {
      if (syntax.kind === "open" && block >= 0) open.splice(open.indexOf(block)).forEach(unclosed);
      if (passesNesting(open.push(at))) report("STRUCTURE", line, nestedTooDeep("blocks"));
    } else if (syntax.kind === "close") {
      if (block < 0) report("STRUCTURE", line, "this ] closes no CONTOUR or POINTS");
      else close(block);
    } else if (syntax.kind === "next") {
      const counts = (each: number): boolean => {
        const head = lines[each]!.syntax;
        return head.kind === "for" && head.counter.key === (syntax.counter ?? head.counter).key;
      };
      const head = open.findLast(counts);
      if (head === undefined)
        return report("STRUCTURE", line, `NEXT ${syntax.counter?.spelling ?? "here"} has no FOR before it`);
      close(head);
      [line.partner, lines[head]!.partner] = [head, at];
    }
  });
  if (passesNesting(open.length)) return labels;
  open.forEach(unclosed);
  for (const [line, head] of continues) line.partner = head.partner;
  for (const line of lines) {
    const inner = innermost(line.syntax);
    if (inner.kind === "goto" && !labels.has(inner.label)) report("LABEL", line, `there is no label ${inner.label}`);
  }
  return labels;
}
