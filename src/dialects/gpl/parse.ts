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
  "remarks",
  "fini",
]);
const BRANCHING = new Set(["if", "elseif", "for"]);

const parseLine = (text: string): unknown => parse(text, { isMajor: (word: string) => MAJOR_WORDS.has(word) });

export interface ParsedFile {
  readonly source: SourceFile;
  readonly lines: Line[];
  /** Each line of the file, in upper case outside its strings and comments. */
  readonly folded: string[];
}

/** `own` gives the statement for a line that is not in GPL's syntax, or `null` to pass it over. */
export function parseLines(
  source: SourceFile,
  diagnostics: Diagnostic[],
  own: (line: number) => Statement | null | undefined = () => undefined,
): ParsedFile {
  const folded = source.text.split("\n").map((each) => each.trimEnd());
  const lines = [...cardsOf(source.name, folded, diagnostics, own)].flatMap(({ card, comments, lastLine, given }) => {
    const place = card.placeOf(0);
    const text = folded
      .slice(place.line - 1, lastLine)
      .map((each) => each.trim())
      .join(" ");
    const line = (statement: Statement, label?: number, said = comments): Line => ({
      ...place,
      text,
      comments: said,
      lastLine,
      inert: INERT.has(statement.kind) || (statement.kind === "command" && statement.word === "DISPLA"),
      branches: BRANCHING.has(statement.kind),
      label,
      statement,
      partner: -1,
    });
    if (given) return [line(given)];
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
      line(statement.action, undefined, []),
      line({ kind: "endif" }, undefined, []),
    ];
  });
  return { source, lines, folded };
}

interface Gathered {
  readonly card: Card;
  readonly comments: readonly string[];
  readonly lastLine: number;
  /** For a line that needs no grammar. */
  readonly given?: Statement;
}

/** Joins continued lines and sets their comments apart. It folds the letter case of `lines` as it goes. */
function* cardsOf(
  file: string,
  lines: string[],
  diagnostics: Diagnostic[],
  own: (line: number) => Statement | null | undefined,
): Generator<Gathered> {
  let card = new Card(file);
  let comments: string[] = [];
  let quoted = false;
  const gathered = (lastLine: number, given?: Statement): Gathered => {
    const whole = { card, comments, lastLine, ...(given && { given }) };
    [card, comments, quoted] = [new Card(file), [], false];
    return whole;
  };
  for (const [index, line] of lines.entries()) {
    if (line.length > LIMITS.columns) {
      const place = { file, line: index + 1, column: LIMITS.columns + 1 };
      diagnostics.push(
        diagnostic("DIALECT_LIMIT", place, `this line has ${line.length} columns, and GPL reads ${LIMITS.columns}`),
      );
    }
    const start = line.search(/\S/);
    const [, mark] = card.text === "" ? line.split(new RegExp(`^\\s*\\$\\$ ${UNTRANSLATED}\\s*`)) : [];
    const given =
      mark === undefined ? own(index + 1) : ({ kind: "untranslated", reason: `it was never ported: ${mark}` } as const);
    if (given !== undefined) {
      if (card.text !== "") yield gathered(index);
      card.add(given ? " " : "", index + 1, start + 1);
      if (given) yield gathered(index + 1, given);
      continue;
    }
    const remark = card.text === "" ? /^\s*REMARK\s*(?:\/|$)/i.exec(line) : null;
    let [code, continues] = [
      (remark?.[0] ?? "").toUpperCase(),
      !remark && !line.startsWith("$$", start) && start >= 0 ? false : card.text !== "",
    ];
    for (let column = 0; !remark && column < line.length; column++) {
      const character = line[column]!;
      if (character === "$" && (!quoted || column === line.length - 1)) {
        continues ||= quoted || line[column + 1] !== "$";
        break;
      }
      if (character === "'") quoted = !quoted;
      const folded = quoted || !/[a-z]/.test(character) ? character : character.toUpperCase();
      code += folded;
      if (column >= start) card.add(folded, index + 1, column + 1);
    }
    const rest = line.slice(code.length);
    lines[index] = code + rest;
    const comment = (remark ? rest : rest.replace(/^\$\s*\$*/, "")).trim();
    if (comment !== "") comments.push(comment);
    if (!continues && card.text !== "") yield gathered(index + 1);
  }
  if (card.text !== "") yield gathered(lines.length);
  if (comments.length > 0)
    yield { card: endOf(file, lines.length), comments, lastLine: lines.length, given: { kind: "remarks" } };
}

function endOf(file: string, line: number): Card {
  const card = new Card(file);
  card.add(" ", line, 1);
  return card;
}
