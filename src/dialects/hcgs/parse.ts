import { parse } from "../../generated/hcgs.ts";
import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { parseStatement } from "../../source/syntax.ts";
import { marksUntranslated } from "../shared/markers.ts";
import type { Command, Line } from "./ast.ts";
import { commandAt, type CommandFacts } from "./commands.ts";

const INERT = new Set([
  "comment",
  "start",
  "message",
  "display",
  "else",
  "ifend",
  "whend",
  "repeat",
  "formStart",
  "formEnd",
]);
const BRANCHING = new Set(["if", "while", "until", "next"]);

export const hicadError = (number: number): string => ` (HiCAD error ${number})`;

/** Reads every line on its own. A line that cannot be read is reported, and stands as `broken`. */
export function parseLines(source: SourceFile, diagnostics: Diagnostic[]): Line[] {
  return source.text.split("\n").flatMap((raw, index) => {
    const [prefix, digits] = /^\s*(?:(\d+)\s*:\s*)?/.exec(raw)!;
    const text = raw.slice(prefix.length).trimEnd();
    if (text === "" && digits === undefined) return [];
    const place = { file: source.name, line: index + 1, column: prefix.length + 1 };
    const command = parseCommand(text, (offset, message) => {
      diagnostics.push(diagnostic("SYNTAX", { ...place, column: place.column + offset }, message));
    });
    const line = (each: Command, label?: number): Line => ({
      ...place,
      text,
      inert: INERT.has(each.kind),
      branches: BRANCHING.has(each.kind),
      label,
      command: each,
      partner: -1,
    });
    const label = digits === undefined ? undefined : Number(digits);
    if (command.kind !== "if" || !command.action) return [line(command, label)];
    return [line({ kind: "if", condition: command.condition }, label), line(command.action), line({ kind: "ifend" })];
  });
}

function parseCommand(text: string, report: (offset: number, message: string) => void): Command {
  const facts = commandAt(text);
  if (facts?.name === "REM" && marksUntranslated(text))
    return { kind: "unsupported", reason: `this statement was never ported: ${text.replace(/^\S+ \S+ ?/, "")}` };
  if (facts?.name === "REM") return { kind: "comment", text: text.slice(3).trim() };
  if (facts?.role === "display") return { kind: "display" };
  if (facts?.role === "undescribed") {
    return { kind: "unsupported", reason: `the manual does not describe the command ${facts.name}` };
  }
  if (text === "") report(0, `a label needs a command after it; REM will do${hicadError(1028)}`);
  else if (facts || /^[%$()]/.test(text)) {
    const parsed = parseStatement<Command>(parse, text.replaceAll("\u00a0", " "), '"');
    if (!parsed.fault) return parsed.node;
    report(parsed.fault.offset, parsed.fault.message + advice(text, parsed.fault.offset, facts));
  } else if (/^\S+\s*:=/.test(text)) report(0, `an assignment starts with % or $${hicadError(1022)}`);
  else report(0, `"${/^\S{1,30}/.exec(text)![0]}" is not an HCGS command${hicadError(99)}`);
  return { kind: "broken" };
}

function advice(text: string, offset: number, facts: CommandFacts | undefined): string {
  const comma = /^\d,\d/.test(text.slice(offset - 1)) ? "; decimals take a point, not a comma" : "";
  if (!facts && /^[()]/.test(text)) return "; the bracket of a form stands on a line of its own";
  if (!facts)
    return text.includes(":=") ? comma + hicadError(206) : `; an assignment is written with :=${hicadError(1022)}`;
  const missing = /^\w+$/.test(text) && facts.name !== "NEXT";
  const number = missing ? (facts.name === "START" ? 102 : 110) : facts.error;
  return (comma || `; the form is ${facts.usage}`) + (number === undefined ? "" : hicadError(number));
}
