import { parse } from "../../generated/gpl.ts";
import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { parseStatement } from "../../source/syntax.ts";
import { Card } from "../shared/card.ts";
import { UNTRANSLATED } from "../shared/markers.ts";
import type { Line, Statement } from "./ast.ts";
import { LIMITS, MAJOR_WORDS } from "./vocabulary.ts";

const INERT = new Set([
  "head",
  "declare",
  "const",
  "data",
  "common",
  "endcom",
  "else",
  "endif",
  "eofi",
  "contin",
  "fini",
]);
const BRANCHING = new Set(["if", "elseif", "for"]);

const parseLine = (text: string): unknown => parse(text, { isMajor: (word: string) => MAJOR_WORDS.has(word) });

export function parseLines(source: SourceFile, diagnostics: Diagnostic[]): Line[] {
  const written = source.text.split("\n");
  return [...cardsOf(source, diagnostics)].flatMap((card) => {
    const place = card.placeOf(0);
    const line = (statement: Statement, label?: number): Line => ({
      ...place,
      text: written[place.line - 1]!.trim(),
      inert: INERT.has(statement.kind) || (statement.kind === "command" && statement.word === "DISPLA"),
      branches: BRANCHING.has(statement.kind),
      label,
      statement,
      partner: -1,
    });
    if (card.text.startsWith("$$")) return [line({ kind: "untranslated", text: card.text.replace(/^\W*\w+\s*/, "") })];
    if (card.lineCount > LIMITS.continuations + 1) {
      diagnostics.push(
        diagnostic("DIALECT_LIMIT", place, `a statement may have ${LIMITS.continuations} continuation lines at most`),
      );
    }
    const parsed = parseStatement<{ label?: string; statement: Statement }>(parseLine, card.text, "'");
    if (parsed.fault) {
      diagnostics.push(diagnostic("SYNTAX", card.placeOf(parsed.fault.offset), parsed.fault.message));
      return [line({ kind: "broken" }, Number(/^\d+/.exec(card.text)) || undefined)];
    }
    const { label: digits, statement } = parsed.node;
    const label = digits === undefined ? undefined : Number(digits);
    if (digits && (digits.length > LIMITS.labelDigits || label === 0)) {
      diagnostics.push(
        diagnostic("LABEL", place, `a label is a positive number of up to ${LIMITS.labelDigits} digits`),
      );
    }
    if (statement.kind !== "if" || !statement.action) return [line(statement, label)];
    return [
      line({ kind: "if", condition: statement.condition }, label),
      line(statement.action),
      line({ kind: "endif" }),
    ];
  });
}

/** Joins continued lines, and drops comments other than our mark for an untranslated statement. */
function* cardsOf({ name, text }: SourceFile, diagnostics: Diagnostic[]): Generator<Card> {
  let card = new Card(name);
  let quoted = false;
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trimEnd();
    if (line.length > LIMITS.columns) {
      const place = { file: name, line: index + 1, column: LIMITS.columns + 1 };
      diagnostics.push(
        diagnostic("DIALECT_LIMIT", place, `this line has ${line.length} columns, and GPL reads ${LIMITS.columns}`),
      );
    }
    const start = line.search(/\S/);
    const isMark = card.text === "" && line.startsWith(`$$ ${UNTRANSLATED}`, start);
    const isComment =
      !quoted && (line.startsWith("$$", start) || (card.text === "" && /^\s*REMARK\s*(\/|$)/i.test(line)));
    if (start < 0 || (isComment && !isMark)) continue;
    let continues = false;
    for (let column = start; column < line.length; column++) {
      const character = line[column]!;
      if (character === "$" && !isMark && (!quoted || column === line.length - 1)) {
        continues = quoted || line[column + 1] !== "$";
        break;
      }
      if (character === "'" && !isMark) quoted = !quoted;
      card.add(quoted || isMark ? character : character.toUpperCase(), index + 1, column + 1);
    }
    if (continues) continue;
    if (card.text !== "") yield card;
    [card, quoted] = [new Card(name), false];
  }
  if (card.text !== "") yield card;
}
