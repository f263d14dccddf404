import { type Diagnostic, diagnostic, topOf } from "../../source/diagnostics.ts";
import { nestedTooDeep, passesNesting } from "../../source/limits.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Line, Macro } from "./ast.ts";
import { commandAt, LIMITS } from "./commands.ts";
import { START_MENUS } from "./menus.ts";
import { ALT_MENU, MAIN_MENU, parentOf } from "./menus.ts";
import { hicadError, parseLines } from "./parse.ts";

interface BlockKind {
  readonly closer: string;
  /** HiCAD's error numbers for a block left open, and for a closer on its own. */
  readonly unclosed: number;
  readonly stray: number;
}

const BLOCKS: Record<string, BlockKind> = {
  IF: { closer: "IFEND", unclosed: 1026, stray: 1019 },
  FOR: { closer: "NEXT", unclosed: 1025, stray: 1010 },
  WHILE: { closer: "WHEND", unclosed: 1024, stray: 1012 },
  REPEAT: { closer: "UNTIL", unclosed: 1023, stray: 1011 },
};

type Report = (line: Line, message: string, error?: number) => void;

/** Reads one macro file and ties its blocks, labels and forms together. */
export function readMacro(source: SourceFile, diagnostics: Diagnostic[]): Macro {
  const faults: Diagnostic[] = [];
  const all = parseLines(source, faults);
  const lines = all.slice(0, lengthOfProgram(all));
  const lastLine = lines.at(-1)?.line ?? 0;
  diagnostics.push(...faults.filter(({ line }) => line <= lastLine));
  const reporter =
    (code: "STRUCTURE" | "LABEL"): Report =>
    (line, message, error) =>
      diagnostics.push(diagnostic(code, line, message + (error === undefined ? "" : hicadError(error))));

  if (lines.every(({ command }) => command.kind === "comment")) {
    diagnostics.push(diagnostic("STRUCTURE", topOf(source.name), `the macro is empty${hicadError(1001)}`));
  }
  checkFrame(lines, reporter("STRUCTURE"));
  pairBlocks(lines, reporter("STRUCTURE"));
  gatherForms(lines, reporter("STRUCTURE"));
  if (usesOnlyAltMenus(lines))
    for (const line of lines) if (line.command.kind === "end") line.command = { kind: "end", restores: true };
  const trailer = all.slice(lines.length).filter((line, i, rest) => line.line !== rest[i - 1]?.line);
  return { source, lines, labels: collectLabels(lines, reporter("LABEL")), trailer };
}

/** A broken line still opens or closes its block, so that one fault gives one diagnostic. */
function blockWord({ command, text }: Line): string {
  if (command.kind !== "broken") return command.kind.toUpperCase();
  const name = commandAt(text)?.name ?? "";
  return name === "IF" && /GOTO|:=/i.test(text) ? "" : name;
}

const openerOf = (word: string): string | undefined => Object.keys(BLOCKS).find((key) => BLOCKS[key]!.closer === word);

/** The macro ends at the first END outside all blocks that no GOTO jumps over. */
function lengthOfProgram(lines: readonly Line[]): number {
  const positions = new Map(lines.map(({ label }, index) => [label, index]));
  let depth = 0;
  let furthest = 0;
  for (const [index, line] of lines.entries()) {
    const word = blockWord(line);
    depth += word in BLOCKS ? 1 : openerOf(word) ? -1 : 0;
    if (line.command.kind === "goto") furthest = Math.max(furthest, positions.get(line.command.label) ?? 0);
    if (word === "END" && depth <= 0 && furthest <= index) return index + 1;
  }
  return lines.length;
}

/**
 * The manual says that a plain END leaves the macro's own menu current, yet its CALL example goes on in the caller's.
 * That sub-macro starts in the main menu and then uses ALT menus alone, so such a one is taken to leave no trace.
 */
function usesOnlyAltMenus(lines: readonly Line[]): boolean {
  const menus = lines.flatMap(({ command }) => (command.kind === "option" ? [command.menu] : []));
  return (
    lines.some(({ command }) => command.kind === "start" && command.menu === MAIN_MENU) &&
    menus.length > 0 &&
    menus.every((menu) => parentOf(menu) === ALT_MENU)
  );
}

function checkFrame(lines: readonly Line[], report: Report): void {
  const code = lines.filter(({ command }) => command.kind !== "comment");
  for (const [index, line] of code.entries()) {
    const { command } = line;
    const word = blockWord(line);
    if (index === 0 && word !== "START") report(line, "a macro must begin with START", 101);
    if (index > 0 && word === "START") report(line, "START must be the first command, and may stand only once", 101);
    if (command.kind === "start" && !START_MENUS.includes(command.menu)) {
      report(line, `START takes ${START_MENUS.join(", ")}, not ${command.menu}`, 100);
    }
    if (commandAt(line.text)?.name.startsWith("HF") && commandAt(code[index + 1]?.text ?? "")?.name !== "OPTION") {
      report(line, "HFEIN and HFAUS must stand directly before an OPTION", 1030);
    }
  }
  // A file that was cut short would otherwise run, and draw half a part.
  const last = code.at(-1);
  const leaves = last && (["END", "GOTO"].includes(blockWord(last)) || commandAt(last.text)?.name === "MAKRO");
  if (last && !leaves) report(last, "the macro stops here without END; is the file complete?");
}

function pairBlocks(lines: readonly Line[], report: Report): void {
  const open: { word: string; line: Line; index: number }[] = [];
  const leftOpen = ({ word, line }: (typeof open)[number]): void =>
    report(line, `this ${word} has no ${BLOCKS[word]!.closer}`, BLOCKS[word]!.unclosed);

  for (const [index, line] of lines.entries()) {
    const word = blockWord(line);
    if (word in BLOCKS && passesNesting(open.push({ word, line, index }))) report(line, nestedTooDeep("blocks"));
    const opener = word === "ELSE" ? "IF" : openerOf(word);
    if (!opener) continue;
    const at = open.findLastIndex((block) => block.word === opener);
    if (at < 0) {
      report(line, `this ${word} has no ${opener}`, BLOCKS[opener]!.stray);
      continue;
    }
    const block = open[at]!;
    if (at < open.length - 1) {
      const inner = open.at(-1)!;
      report(
        line,
        `this ${word} closes its ${opener} while the ${inner.word} of line ${inner.line.line} is open`,
        1027,
      );
      open.splice(at + 1).forEach(leftOpen);
    }
    const from = lines[block.index]!;
    if (word === "ELSE" && from.command.kind === "else") report(line, "this IF has an ELSE already", 1027);
    [from.partner, line.partner] = [index, block.index];
    if (word === "ELSE") block.index = index;
    else open.pop();
    if (
      line.command.kind === "next" &&
      from.command.kind === "for" &&
      line.command.counter.key !== from.command.counter.key
    ) {
      const { key } = line.command.counter;
      const outer = open.some(({ line: { command } }) => command.kind === "for" && command.counter.key === key);
      report(
        line,
        `the open loop counts ${from.command.counter.spelling}, not ${line.command.counter.spelling}`,
        outer ? 1009 : 1008,
      );
    }
  }
  open.forEach(leftOpen);
}

function gatherForms(lines: readonly Line[], report: Report): void {
  let form: Line | undefined;
  let fields = 0;
  for (const line of lines) {
    const { command } = line;
    if (command.kind === "formStart" && !form) [form, fields] = [line, 0];
    else if (command.kind === "formEnd") {
      if (!form) report(line, "this bracket closes no form");
      form = undefined;
    } else if (!form || command.kind === "broken") continue;
    else if (command.kind === "ask") line.command = { ...command, form: { line: form.line, first: fields++ === 0 } };
    else if (command.kind === "comment") line.command = { ...command, shown: true };
    else if (command.kind !== "message") {
      report(form, `this form is still open at line ${line.line}; it may hold only ECHO, VAR, VAI and REM`, 1028);
      form = undefined;
    } else if (fields > 0) line.command = { kind: "display" };
  }
}

function collectLabels(lines: readonly Line[], report: Report): Map<number, number> {
  const labels = new Map<number, number>();
  for (const [index, line] of lines.entries()) {
    const { label } = line;
    if (label === undefined) continue;
    const earlier = labels.get(label);
    if (label < 1 || label > LIMITS.label)
      report(line, `the label ${label} is not between 1 and ${LIMITS.label}`, 1005);
    if (earlier !== undefined) report(line, `the label ${label} is on line ${lines[earlier]!.line} already`, 1005);
    else labels.set(label, index);
    if (earlier === undefined && labels.size === LIMITS.labels + 1) {
      report(line, `a macro may have ${LIMITS.labels} labels at most`, 1004);
    }
  }
  for (const line of lines) {
    if (line.command.kind === "goto" && !labels.has(line.command.label)) {
      report(line, `GOTO ${line.command.label} has no label ${line.command.label} to go to`, 1006);
    }
  }
  return labels;
}
