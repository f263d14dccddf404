import { parse } from "../../generated/ncl.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { parseStatement } from "../../source/syntax.ts";
import { Card } from "../shared/card.ts";
import { UNTRANSLATED } from "../shared/markers.ts";
import type { Line, Statement } from "./ast.ts";
import { isVocabulary, LIMITS, SYNONYMS } from "./vocabulary.ts";

const INERT = new Set(["else", "endif", "loopst", "loopnd", "termac", "contin", "macro"]);
const BRANCHING = new Set(["if", "elseif", "do"]);

export function parseLines(source: SourceFile, report: Report): Line[] {
  const written = source.text.split("\n");
  const synonyms = new Map(SYNONYMS);
  const wordFor = (name: string): string | undefined => synonyms.get(name) ?? (isVocabulary(name) ? name : undefined);

  const read = (card: Card): { label?: string; statement: Statement } => {
    const place = card.placeOf(0);
    if (card.lineCount > LIMITS.lines || card.text.length > LIMITS.characters) {
      report(
        "DIALECT_LIMIT",
        place,
        `a statement may have ${LIMITS.lines} lines and ${LIMITS.characters} characters at most`,
      );
    }
    if (/^[^"]*("[^"]*"[^"]*)*\{/.test(card.text))
      return { statement: { kind: "unsupported", reason: "text in braces is not evaluated" } };
    const parsed = parseStatement<ReturnType<typeof read>>((text) => parse(text, { wordFor }), card.text, '"');
    if (parsed.fault) report("SYNTAX", card.placeOf(parsed.fault.offset), parsed.fault.message);
    if (parsed.fault) return { statement: { kind: "broken" } };
    const { statement } = parsed.node;
    if (statement.kind !== "command" || statement.word !== "SYN") return parsed.node;
    for (let at = 0; at < statement.args.length; at += 2) {
      const [name, word] = statement.args.slice(at);
      if (name?.kind === "name" && word?.kind === "word") synonyms.set(name.name, word.word);
      else report("ARGUMENTS", place, "SYN takes pairs of a new name and a vocabulary word");
    }
    return { ...parsed.node, statement: { kind: "contin" } };
  };

  return [...cardsOf(source, report)].map(({ card, statement: given }) => {
    const place = card.placeOf(0);
    const line = (statement: Statement, label?: string): Line => ({
      ...place,
      text: written[place.line - 1]!.trim(),
      inert: INERT.has(statement.kind) || (statement.kind === "fixed" && statement.word === "PPRINT"),
      branches: BRANCHING.has(statement.kind),
      label,
      statement,
      governed: statement.kind === "if" && statement.action ? line(statement.action) : undefined,
      partner: -1,
      targets: [],
    });
    const { label, statement } = given ? { label: undefined, statement: given } : read(card);
    return line(statement, label);
  });
}

/** Joins continued lines and drops blanks and comments. What needs no grammar comes with its statement. */
function* cardsOf({ name, text }: SourceFile, report: Report): Generator<{ card: Card; statement?: Statement }> {
  let card = new Card(name);
  let inRemark = false;
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trimEnd();
    if (line.length > LIMITS.columns)
      report("DIALECT_LIMIT", { file: name, line: index + 1, column: 1 }, `a line may have ${LIMITS.columns} columns`);
    if (card.text === "") {
      const remark = /^\s*(?:REMARK|TITLES)(?:\s*\/\s*(ON|OFF)\s*$)?/i.exec(line);
      if (remark?.[1]) inRemark = remark[1].toUpperCase() === "ON";
      if (remark || inRemark) continue;
      const statement = wholeLine(line);
      if (statement) {
        const own = new Card(name);
        own.add(" ", index + 1, line.search(/\S/) + 1);
        yield { card: own, statement };
        continue;
      }
    }
    let [quoted, continues] = [false, false];
    for (let column = 0; column < line.length; column++) {
      const character = line[column]!;
      if (character === '"') quoted = !quoted;
      if (quoted) card.add(character, index + 1, column + 1);
      else if (character === "$" || character === "%") {
        continues = character === "$" && line[column + 1] !== "$";
        break;
      } else if (character === ";") {
        if (card.text !== "") yield { card };
        card = new Card(name);
      } else if (!/\s/.test(character)) card.add(character.toUpperCase(), index + 1, column + 1);
    }
    if (continues || card.text === "") continue;
    yield { card };
    card = new Card(name);
  }
  if (card.text !== "") yield { card };
}

function wholeLine(line: string): Statement | undefined {
  const word = /^(PARTNO|PPRINT|INSERT|LETTER)/i.exec(line)?.[0].toUpperCase();
  if (word) return { kind: "fixed", word, text: line.slice(word.length, LIMITS.fixedField).trim() };
  const [, marked] = line.trimStart().split(new RegExp(`^\\$\\$ ${UNTRANSLATED} ?`));
  if (marked !== undefined) return { kind: "unsupported", reason: `this statement was never ported: ${marked}` };
  const takesPath = /^\s*(INCLUD|LOADU|SAVEU|UBFN|READ|\*SYSTEM)\s*\//i.exec(line)?.[1];
  return takesPath ? { kind: "unsupported", reason: `${takesPath.toUpperCase()} cannot be run` } : undefined;
}
