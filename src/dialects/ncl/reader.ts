// Reads one statement, with the synonyms that the program has declared so far.
import { parse } from "../../generated/ncl.ts";
import { type Parsed, parseStatement } from "../../source/syntax.ts";
import type { Command, Statement } from "./ast.ts";
import { FORMS_BY_WORD } from "./forms/index.ts";
import { isVocabulary, SYNONYMS } from "./vocabulary.ts";
import { WORDS } from "./words.ts";

/** Gives the vocabulary word that a name stands for, if any. */
export type Vocabulary = (name: string) => string | undefined;

export const NCL_WORDS: Vocabulary = (name) => SYNONYMS.get(name) ?? (isVocabulary(name) ? name : undefined);

const OTHER_STAR_WORDS = /^(SET|RESET|SKIP|STOP|RUN|QUIT|DELETE|EDIT|INPUT|INSERT)$/;
const CONTROL = /^(IF|DO|CALL|JUMPTO|MACRO|ON)$/;

export class Reader {
  private readonly synonyms = new Map<string, string>();
  private readonly options = {
    wordFor: (name: string): string | undefined => this.wordFor(name),
    isStarWord: (word: string): boolean => OTHER_STAR_WORDS.test(word) || FORMS_BY_WORD.has(`*${word}`),
  };
  readonly vocabulary: Vocabulary;

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
  }

  wordFor(name: string): string | undefined {
    return this.synonyms.get(name) ?? this.vocabulary(name);
  }

  read(text: string): Parsed<{ label?: string; statement: Statement }> {
    if (/^[^"]*("[^"]*"[^"]*)*\{/.test(text)) return { node: withBraces(text, this) };
    const parsed = parseStatement<{ statement: Statement }>((each) => parse(each, this.options), text, '"');
    if (!parsed.fault) return parsed;
    // The arguments of a word that is not known may follow rules that are not known either.
    const [, label, name] = /^(?:(\w+)[:)])?(?:[\w#()]+=)?(\*+[A-Z]+|[A-Z]\w*(?=\/))/.exec(text) ?? [];
    const word = name && (this.wordFor(name) ?? name);
    const isKnown = !word || CONTROL.test(word) || FORMS_BY_WORD.get(word)?.some(({ action }) => action !== "passes");
    if (isKnown || (text.includes("=") && !word.startsWith("*") && !this.wordFor(word) && !text.includes(",")))
      return parsed;
    return { node: { ...(label && { label }), statement: { kind: "unsupported", reason: `${word} cannot be run` } } };
  }

  /** Takes in a SYN statement, and says whether it was sound. */
  declare({ args }: Command): boolean {
    for (let at = 0; at < args.length; at += 2) {
      const [name, old] = args.slice(at);
      if (name?.kind !== "name" || (old?.kind !== "word" && old?.kind !== "number")) return false;
      const word = old.kind === "word" ? old.word : [...WORDS].find(([, number]) => number === old.value)?.[0];
      this.synonyms.set(name.name, word ?? name.name);
    }
    return true;
  }
}

/** Such a statement can be read only as it runs. Its label, and an IF without braces before it, are read now. */
function withBraces(text: string, reader: Reader): { label?: string; statement: Statement } {
  const [labelled = "", label] = /^(\w+)[:)]/.exec(text) ?? [];
  const rest = text.slice(labelled.length);
  const action: Statement = { kind: "braces", text: rest };
  for (const { index } of rest.startsWith("IF(") ? rest.split("{")[0]!.matchAll(/\)(?!['.])/g) : []) {
    const head = reader.read(`${rest.slice(0, index + 1)}THEN`);
    if (head.fault || head.node.statement.kind !== "if") continue;
    const governed = { ...action, text: rest.slice(index + 1).replace(/^,/, "") };
    return { ...(label && { label }), statement: { ...head.node.statement, action: governed } };
  }
  return { ...(label && { label }), statement: action };
}
