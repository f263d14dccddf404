// Which form a statement has. Interpreter and lowering each say what kind of thing an argument is.
import { KIND_NUMBERS, type Kind } from "../../../runtime/define/board.ts";
import { type ArgumentReader, formsByWord, type Match, matchForm } from "../../shared/forms.ts";
import type { Expression } from "../ast.ts";
import { MAKERS } from "../names.ts";
import { CODES, CONTROL } from "./control.ts";
import { GEOMETRY } from "./geometry.ts";
import { MOTION } from "./motion.ts";
import type { NclForm } from "./parts.ts";

export const FORMS: readonly NclForm[] = [...GEOMETRY, ...CONTROL, ...MOTION];
export const FORMS_BY_WORD = formsByWord(FORMS);

/** `none` is a name that stands for nothing, and `written` what is taken as it stands: a wildcard, a filter or a gap. */
export type Sort = Kind | "number" | "text" | "word" | "data" | "none" | "written";

export const isKind = (sort: string): sort is Kind => Object.hasOwn(KIND_NUMBERS, sort);

export interface Argument {
  readonly written: Expression;
  readonly sort: Sort;
  readonly word?: string | undefined;
}

const SORTS: Readonly<Record<string, readonly Sort[]>> = {
  point: ["point", "pointVector"],
  dot: ["point"],
  arrow: ["pointVector"],
  vector: ["vector", "pointVector"],
  free: ["vector"],
  line: ["line", "pointVector"],
  wire: ["line", "circle", "pointVector"],
  station: ["point", "pointVector", "pattern"],
  kept: ["curve", "surface", "solid"],
  value: ["number", "word"],
  blank: ["word"],
};

const isName = ({ written, sort }: Argument): boolean => written.kind === "name" && sort !== "word";

const TESTS: Readonly<Record<string, (argument: Argument) => boolean>> = {
  any: () => true,
  name: ({ written }) => written.kind === "name",
  slot: ({ written }) => written.kind === "name" || written.kind === "empty",
  empty: ({ written }) => written.kind === "empty",
  fresh: ({ sort }) => sort === "none" || sort === "line" || sort === "circle",
  label: (each) => isName(each) || each.written.kind === "number",
  geometry: ({ sort }) => isKind(sort) && sort !== "matrix",
  defining: ({ sort }) => (isKind(sort) && sort !== "matrix") || ["number", "word", "text"].includes(sort),
  code: ({ sort, word }) => sort === "number" || CODES.has(word ?? ""),
  maker: ({ word }) => Object.hasOwn(MAKERS, word ?? ""),
  chosen: ({ word }) => !word || word === "ALL" || Object.hasOwn(MAKERS, word),
  // A list may start with a text too. That one names a file is told by its extension.
  file: ({ written }) => written.kind === "string" && /^[^"]*\.[A-Z]{2,4}$/i.test(written.value),
};

const READER: ArgumentReader<Argument> = {
  // Star commands use words that are not in the vocabulary.
  wordOf: ({ word, sort, written }) => word ?? (sort === "none" && written.kind === "name" ? written.name : undefined),
  fits: (argument, kind) => TESTS[kind]?.(argument) ?? (SORTS[kind] ?? [kind]).includes(argument.sort),
};

export type NclMatch<Each extends Argument> = Match<string, Each> & { readonly form: NclForm };

export const matchArguments = <Each extends Argument>(
  word: string,
  args: readonly Each[],
): NclMatch<Each> | undefined => matchForm<string, Each>(FORMS_BY_WORD.get(word) ?? [], args, READER);

/** The forms of a word, where all of them pass or are reported whatever their arguments. These are then not worked out. */
export function blanketForm(word: string): NclForm | undefined {
  const [only, other] = FORMS_BY_WORD.get(word) ?? [];
  return !other && only?.pattern === "[rest:any...]" ? only : undefined;
}

/** These take a text as text, and the name of a DATA statement as a name. Others take what it holds. */
export const TAKES_TEXT = /^(ANOTE|PROMPT|DATA|DEFNAM|OBTAIN|SOLID|CUTTER|RENAME|RESERV|DRAFT)$/;
export const TAKES_DATA = /^(OBTAIN|REVERS|REMOVE|RENAME|RESERV|PROMPT)$/;

/** In these, 1,THRU,9 stands for PT1,THRU,PT9. */
export const COUNTS_POINTS = /^(CURVE|SPLINE|PATERN)$/;

export const whyNot = (word: string, form: NclForm | undefined): string =>
  form?.reason
    ? `${word} cannot be run: ${form.reason}`
    : FORMS_BY_WORD.has(word)
      ? `this form of ${word} cannot be run`
      : `${word} is not a word that Macroport knows`;
