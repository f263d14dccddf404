// From the lines of a file to its statements: continued lines are joined, and blanks and comments taken out.
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { Card } from "../shared/card.ts";
import { UNTRANSLATED } from "../shared/markers.ts";
import type { Statement } from "./ast.ts";
import { LIMITS } from "./vocabulary.ts";

export interface Gathered {
  /** Several where `;` stands between them. */
  readonly cards: readonly Card[];
  /** For a line that needs no grammar. */
  readonly statement?: Statement;
  /** The file that an INCLUD or a READ names. */
  readonly includes?: string;
  /** Those above it and beside it. */
  readonly comments: readonly string[];
  /** Its own lines, and those since the statement before. */
  readonly written: readonly string[];
}

/** Adds one line to the last card, or to further ones. Gives its comment, and whether the statement goes on. */
function scan(line: string, number: number, cards: Card[]): { comment?: string; continues: boolean } {
  let quoted = false;
  for (let column = 0; column < line.length; column++) {
    const [character, card] = [line[column]!, cards.at(-1)!];
    if (character === '"') quoted = !quoted;
    if (quoted) card.add(character, number, column + 1);
    else if (character === "$" || character === "%") {
      const continues = character === "$" && line[column + 1] !== "$";
      const comment = line.slice(column).replace(/^(\$\$?|%) ?/, "");
      return { continues, ...((comment !== "" || !continues) && { comment }) };
    } else if (character === ";") cards.push(new Card(card.file));
    else if (!/\s/.test(character)) card.add(character.toUpperCase(), number, column + 1);
  }
  return { continues: false };
}

/** Makes the text that braces have given ready for the grammar. */
export function squeezed(text: string): string {
  const cards = [new Card("")];
  scan(text, 1, cards);
  return cards.map((card) => card.text).join(";");
}

export function* gather({ name, text }: SourceFile, report: Report): Generator<Gathered> {
  let [cards, comments, written] = [[new Card(name)], [] as string[], [] as string[]];
  let inRemark = false;
  const finish = (more?: Partial<Gathered>): Gathered => {
    const gathered = { cards: cards.filter((card) => card.text !== ""), comments, written, ...more };
    [cards, comments, written] = [[new Card(name)], [], []];
    return gathered;
  };
  const lines = text.trimEnd().split("\n");
  for (const [index, raw] of lines.entries()) {
    const line = raw.trimEnd();
    written.push(line);
    if (line.length > LIMITS.columns)
      report("DIALECT_LIMIT", { file: name, line: index + 1, column: 1 }, `a line may have ${LIMITS.columns} columns`);
    if (cards[0]!.text === "") {
      const remark = /^\s*(?:REMARK|TITLES)(?:\s*\/\s*(ON|OFF)\s*$)?\s?/i.exec(line);
      if (remark?.[1]) inRemark = remark[1].toUpperCase() === "ON";
      else if (remark || inRemark) comments.push(line.slice(remark?.[0].length));
      if (remark || inRemark) continue;
      const whole = wholeLine(line);
      if (whole) {
        cards[0]!.add(" ", index + 1, line.search(/\S/) + 1);
        if (whole.includes) comments.push(...(/(?<=\$\$|%).*/.exec(line) ?? []));
        yield finish(whole);
        continue;
      }
    }
    const { comment, continues } = scan(line, index + 1, cards);
    if (comment !== undefined) comments.push(comment);
    if (!continues && cards.some((card) => card.text !== "")) yield finish();
  }
  if (cards.some((card) => card.text !== "")) yield finish();
  else if (written.length > 0) {
    cards[0]!.add(" ", lines.length, 1);
    yield finish({ statement: { kind: "remarks" } });
  }
}

function wholeLine(line: string): Pick<Gathered, "statement" | "includes"> | undefined {
  const word = /^(PARTNO|PPRINT|INSERT|LETTER)/i.exec(line)?.[0].toUpperCase();
  if (word) return { statement: { kind: "fixed", word, text: line.slice(word.length, LIMITS.fixedField).trim() } };
  const [, marked] = line.trimStart().split(new RegExp(`^\\$\\$ ${UNTRANSLATED} ?`));
  if (marked !== undefined)
    return { statement: { kind: "unsupported", reason: `this statement was never ported: ${marked}` } };
  const path = /^\s*(?:INCLUD\s*\/|READ\s*\/[^,]*,)([^,$%]*)/i.exec(line)?.[1];
  if (path !== undefined) return { statement: { kind: "remarks" }, includes: path.trim().replaceAll('"', "") };
  const takesPath = /^\s*(LOADU|SAVEU|UBFN|DBFN|\*+(?:SYSTEM|LOADPP|SAVEPP))\b/i.exec(line)?.[1]?.toUpperCase();
  if (!takesPath) return undefined;
  const why = takesPath.endsWith("SYSTEM") ? "Macroport starts no process" : "it needs NCL's own files";
  return { statement: { kind: "unsupported", reason: `${takesPath} cannot be run: ${why}` } };
}
