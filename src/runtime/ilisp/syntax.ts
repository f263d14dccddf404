// Text to syntax trees, for files and for READ alike.
import { parse } from "../../generated/ilisp.ts";
import { limitsInForce, nestedTooDeep } from "../../source/limits.ts";
import type { SyntaxFault } from "../../source/syntax.ts";
import { cons } from "./lists.ts";
import { isList, isNil, LispSymbol, real, symbol, type Value } from "./values.ts";

interface Written {
  /** Offsets in the text. */
  readonly start: number;
  readonly end: number;
  /** The comments above it, and the one at the end of its line. */
  readonly comments: string[];
  /** The comments between it and the end of its list or file. */
  readonly after: string[];
}

export interface Atom extends Written {
  readonly kind: "atom";
  readonly value: Value;
  readonly spelling: string;
}

export interface List extends Written {
  readonly kind: "list";
  readonly items: readonly Form[];
  /** Its last item stands after a dot. */
  readonly dotted?: boolean;
}

export type Form = Atom | List;

type Token = { readonly start: number; readonly end: number } & (
  | { readonly kind: "list"; readonly items: Token[]; readonly closed: boolean }
  | { readonly kind: "quoted"; readonly form: Token | null }
  | { readonly kind: "text"; readonly text: string; readonly closed: boolean }
  | { readonly kind: "word" | "comment"; readonly text: string }
  | { readonly kind: "stray" }
);

const CONTROLS: Record<string, string> = { e: "\x1b", n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };

const unescaped = (text: string): string =>
  text.replace(/\\([0-7]{3}|[^])/g, (all, code: string) =>
    code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (CONTROLS[code] ?? all),
  );

export const NUMERAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i;

function valueOfWord(word: string): Value {
  if (NUMERAL.exec(word)?.[0] === word) return /[.e]/i.test(word) ? real(Number(word)) : Number(word) + 0;
  return /^nil$/i.test(word) ? null : /^t$/i.test(word) ? true : symbol(word);
}

const written = ({ start, end } = { start: 0, end: 0 }): Written => ({ start, end, comments: [], after: [] });

class Reader {
  readonly faults: SyntaxFault[] = [];
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** `loose` takes the comments of a list that has no items. */
  sequence(tokens: readonly Token[], loose: string[]): Form[] {
    const forms: Form[] = [];
    let waiting: string[] = [];
    for (const token of tokens) {
      const last = forms.at(-1);
      if (token.kind !== "comment") {
        forms.push(this.form(token));
        forms.at(-1)!.comments.unshift(...waiting);
        waiting = [];
        continue;
      }
      const endsLine = last && !this.text.slice(last.end, token.start).includes("\n");
      (endsLine ? last.comments : waiting).push(token.text.replace(/^;*\s?/, "").trimEnd());
    }
    (forms.at(-1)?.after ?? loose).push(...waiting);
    return forms;
  }

  private form(token: Token): Form {
    const atom = (value: Value, spelling = ""): Atom => ({ kind: "atom", value, spelling, ...written(token) });
    const faulty = (message: string): Atom => {
      this.faults.push({ offset: token.start, message });
      return atom(null);
    };
    switch (token.kind) {
      case "word":
        return Math.abs(parseFloat(token.text)) === Infinity && NUMERAL.test(token.text)
          ? faulty("this number is too large")
          : atom(valueOfWord(token.text), token.text);
      case "text":
        return token.closed ? atom(unescaped(token.text)) : faulty("this string has no closing quote");
      case "quoted":
        if (!token.form) return faulty("nothing follows this quote");
        return { kind: "list", items: [atom(symbol("QUOTE"), "QUOTE"), this.form(token.form)], ...written(token) };
      case "list":
        return this.list(token);
      default:
        return faulty("this parenthesis closes nothing");
    }
  }

  private list(token: Token & { kind: "list" }): List {
    const [place, known] = [written(token), this.faults.length];
    const items = this.sequence(token.items, place.comments);
    // An open string swallows the parentheses after it, so they are no faults of their own.
    if (!token.closed && !this.faults.slice(known).some(({ message }) => message.includes("closing quote")))
      this.faults.push({ offset: token.start, message: "this parenthesis is never closed" });
    const dot = items.findIndex((item) => item.kind === "atom" && item.spelling === ".");
    if (dot < 0) return { kind: "list", items, ...place };
    if (dot === 0 || dot !== items.length - 2)
      this.faults.push({ offset: items[dot]!.start, message: "a dot stands only before the last item of a list" });
    place.comments.push(...items[dot]!.comments);
    return { kind: "list", items: items.toSpliced(dot, 1), dotted: true, ...place };
  }
}

/** `comments` holds those that head the text and stand apart from its first form. */
export function readForms(text: string): { forms: Form[]; faults: SyntaxFault[]; comments: string[] } {
  const [reader, comments] = [new Reader(text), [] as string[]];
  try {
    const tokens = parse(text, { maxNesting: limitsInForce().maxNesting, tooDeep: nestedTooDeep("lists") }) as Token[];
    const last = tokens.findIndex(
      ({ kind, end }, at) => kind !== "comment" || /\n\s*\n/.test(text.slice(end, tokens[at + 1]?.start)),
    );
    const heading = tokens.splice(0, tokens[last]?.kind === "comment" ? last + 1 : 0);
    const [, forms] = [heading, tokens].map((each) => reader.sequence(each, comments)) as [Form[], Form[]];
    return { forms, faults: reader.faults, comments };
  } catch (error) {
    const { location, message } = error as { location?: { start: { offset: number } }; message: string };
    if (!location) throw error;
    return { forms: [], faults: [{ offset: location.start.offset - 1, message }], comments };
  }
}

/** A list that is run keeps the places of the text that it was quoted from. */
const formsByList = new WeakMap<readonly Value[], Form>();

export function dataOf(form: Form): Value {
  if (form.kind === "atom") return form.value;
  const items = form.items.map(dataOf);
  if (form.dotted) return items.reduceRight((rest, item) => cons(item, rest));
  formsByList.set(items, form);
  return items;
}

export function formOf(value: Value): Form {
  if (!isList(value) || isNil(value)) return { kind: "atom", value, spelling: "", ...written() };
  let form = formsByList.get(value);
  if (!form) formsByList.set(value, (form = { kind: "list", items: value.map(formOf), ...written() }));
  return form;
}

export const nameOf = (form: Form | undefined): string | undefined =>
  form?.kind === "atom" && form.value instanceof LispSymbol ? form.value.name : undefined;

/** The name that a list starts with. */
export const headOf = (form: Form | undefined): string | undefined =>
  form?.kind === "list" ? nameOf(form.items[0]) : undefined;

export const itemsOf = (form: Form | undefined): readonly Form[] => (form?.kind === "list" ? form.items : []);

/** The two parts of `(a b / c d)`. */
export function signatureOf(form: Form | undefined): { parameters: Atom[]; locals: Atom[] } {
  const names = itemsOf(form) as Atom[];
  const slash = names.findIndex((each) => nameOf(each) === "/");
  return { parameters: slash < 0 ? names : names.slice(0, slash), locals: slash < 0 ? [] : names.slice(slash + 1) };
}

const isSignature = (form: Form | undefined): boolean =>
  form?.kind === "list" ? form.items.every(nameOf) : form?.value === null;

/** For each special form, what it takes and whether these arguments are that. */
export const SPECIAL_FORMS: Readonly<Record<string, readonly [string, (args: readonly Form[]) => boolean]>> = {
  AND: ["tests", () => true],
  COND: ["lists that each start with a test", (args) => args.every((each) => itemsOf(each).length > 0)],
  DEFUN: ["a name, a list of names and a body", ([name, names]) => Boolean(nameOf(name)) && isSignature(names)],
  FOREACH: ["a name, a list or string, and a body", (args) => Boolean(nameOf(args[0])) && args.length >= 2],
  IF: ["a test and one or two expressions; PROGN joins several", ({ length }) => length === 2 || length === 3],
  LAMBDA: ["a list of names and a body", ([names]) => isSignature(names)],
  OR: ["tests", () => true],
  PROGN: ["expressions", () => true],
  QUOTE: ["one expression", ({ length }) => length === 1],
  REPEAT: ["a count and a body", ({ length }) => length >= 1],
  SETQ: [
    "names and values in pairs",
    (args) => args.length > 0 && args.length % 2 === 0 && args.every((each, at) => at % 2 === 1 || nameOf(each)),
  ],
  WHILE: ["a test and a body", ({ length }) => length >= 1],
};

/** Why a list cannot be evaluated, whatever the variables hold. */
export function faultIn(form: List): string | undefined {
  const [head, ...args] = form.items;
  if (form.dotted) return "a dotted pair cannot be evaluated; quote it";
  if (head?.kind === "atom" && !nameOf(head))
    return "a list that is evaluated starts with a function; quote it, or use LIST";
  const rule = SPECIAL_FORMS[nameOf(head) ?? ""];
  return rule && !rule[1](args) ? `${nameOf(head)} takes ${rule[0]}` : undefined;
}
