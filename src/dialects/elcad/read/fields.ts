// Takes the fields of one statement in turn, each as the kind of value that is due.
import { parse } from "../../../generated/elcad.ts";
import type { Code } from "../../../source/codes.ts";
import { type Diagnostic, diagnostic, type Place } from "../../../source/diagnostics.ts";
import type { SourceFile } from "../../../source/source-file.ts";
import type { Site } from "../../dialect.ts";
import type { XY } from "../ast.ts";
import { DECIMALS, elcadError, type ErrorName, INTEGERS, LENGTHS, outOfRange, type Range } from "../errors.ts";

interface Atom {
  readonly kind: "number" | "word" | "text" | "unclosed" | "star" | "other" | "nothing";
  readonly text: string;
  readonly offset: number;
}

interface Raw {
  readonly head: Atom;
  /** A field has several atoms where they are joined by `&` or `+`. */
  readonly fields: readonly (readonly Atom[])[];
  readonly end: number;
}

/** Ends the reading of a statement. */
export class Flaw extends Error {
  readonly diagnostic: Diagnostic;

  constructor(found: Diagnostic) {
    super(found.message);
    this.diagnostic = found;
  }
}

const MOST_QUOTED = 120;

const shortened = (text: string): string => (text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…` : text);

const shown = (atom: Atom | undefined): string =>
  !atom || atom.kind === "nothing" ? "nothing" : atom.kind === "text" ? "a text" : `"${shortened(atom.text)}"`;

export function statementsIn({ name: file, text }: SourceFile): Fields[] {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const placeOf = (offset: number): Place => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      [low, high] = starts[middle]! <= offset ? [middle, high] : [low, middle];
    }
    return { file, line: low + 1, column: offset - starts[low]! + 1 };
  };
  const all = parse(text, {}) as Raw[];
  return all.map((raw, at) => new Fields(raw, all[at + 1]?.head, text.slice(raw.head.offset, raw.end), placeOf));
}

export class Fields {
  /** Empty for a statement that does not start with a word. */
  readonly keyword: string;
  readonly site: Site;
  /** What is amiss, but does not stop the reading. */
  readonly diagnostics: Diagnostic[] = [];
  private readonly raw: Raw;
  private readonly following: Atom | undefined;
  private readonly placeOf: (offset: number) => Place;
  private fields: Raw["fields"];
  private next = 0;

  constructor(raw: Raw, following: Atom | undefined, written: string, placeOf: (offset: number) => Place) {
    [this.raw, this.following, this.placeOf, this.fields] = [raw, following, placeOf, raw.fields];
    this.keyword = raw.head.kind === "word" ? raw.head.text : "";
    const text = shortened(written.replace(/\s*\n\s*/g, " "));
    this.site = { ...placeOf(raw.head.offset), text, inert: false, branches: false };
  }

  get left(): number {
    return this.fields.length - this.next;
  }

  /** The kind of the field that is due. */
  get due(): Atom["kind"] | undefined {
    return this.fields[this.next]?.[0]!.kind;
  }

  /** How many numbers come next. */
  numbersDue(): number {
    const other = this.fields.findIndex((field, at) => at >= this.next && field[0]!.kind !== "number");
    return other < 0 ? this.left : other - this.next;
  }

  refuse(name: ErrorName, message: string, atom = this.fields[this.next]?.[0]): never {
    throw new Flaw(elcadError(name, this.placeOf(atom?.offset ?? this.raw.end), message));
  }

  /** About the field that was taken last. */
  object(name: ErrorName, message: string): void {
    this.diagnostics.push(elcadError(name, this.lastPlace(), message));
  }

  warn(code: Code, message: string): void {
    this.diagnostics.push(diagnostic(code, this.site, message));
  }

  integer(kind: keyof typeof INTEGERS): number {
    return this.integerIn(this.atom(INTEGERS[kind][0]), INTEGERS[kind]);
  }

  decimal(kind: keyof typeof DECIMALS): number {
    const range = DECIMALS[kind];
    const atom = this.atom(range[0]);
    if (atom.kind !== "number")
      this.refuse("decimal", `${range[0]} must be a plain number, and not ${shown(atom)}`, atom);
    return this.within(range, Number(atom.text) + 0);
  }

  point(): XY {
    return [this.decimal("coordinate"), this.decimal("coordinate")];
  }

  text(kind: keyof typeof LENGTHS): string {
    return this.textIn(this.atom("a text"), LENGTHS[kind]);
  }

  /** Fixed texts and dialog numbers, joined. */
  parts(): (string | number)[] {
    const parts = this.field("a text").map((atom) =>
      atom.kind === "number" ? this.integerIn(atom, INTEGERS.dialog) : this.textIn(atom, LENGTHS.text),
    );
    if (this.left === 0 && this.following && this.following.kind !== "word")
      this.refuse("joiner", "the parts of a text must be joined by & or +", this.following);
    return parts;
  }

  /** A field of any kind, as it is written. */
  verbatim(): string {
    return this.atom("a value").text;
  }

  /** Takes the field that is due only if it is one of these words. */
  option<Word extends string>(...words: Word[]): Word | undefined {
    const [atom, joined] = this.fields[this.next] ?? [];
    const word = atom?.kind === "word" && !joined ? words.find((each) => each === atom.text) : undefined;
    if (word) this.next++;
    return word;
  }

  word<Word extends string>(error: ErrorName, ...words: Word[]): Word {
    const found = shown(this.fields[this.next]?.[0]);
    return this.option(...words) ?? this.refuse(error, `${words.join(" or ")} is expected here, and not ${found}`);
  }

  /** Reads each of the next pairs of fields as one number with a decimal comma. */
  joinDecimals(count: number): void {
    const joined = Array.from({ length: count }, (_, pair) => {
      const [whole, fraction] = [0, 1].map((half) => this.fields[this.next + 2 * pair + half]![0]!) as [Atom, Atom];
      const text = `${whole.text}.${fraction.text}`;
      return [{ ...whole, text, kind: Number.isNaN(Number(text)) ? "other" : "number" } as const];
    });
    this.fields = this.fields.toSpliced(this.next, 2 * count, ...joined);
  }

  finish(): void {
    if (this.left > 0) this.refuse("noKeyword", `${this.keyword} takes no more fields, so a keyword is expected here`);
  }

  private field(what: string): readonly Atom[] {
    const field = this.fields[this.next];
    if (!field) {
      const stray = this.following?.kind === "word" ? undefined : this.following;
      this.refuse("separator", `a comma and ${what} are expected here`, stray);
    }
    this.next++;
    return field;
  }

  private atom(what: string): Atom {
    const [atom, joined] = this.field(what);
    return joined ? this.refuse("separator", "a comma is expected here", joined) : atom!;
  }

  private integerIn(atom: Atom, range: Range): number {
    if (atom.kind !== "number" || !/^\d+$/.test(atom.text))
      this.refuse("integer", `${range[0]} must be a whole number without a sign, and not ${shown(atom)}`, atom);
    return this.within(range, Number(atom.text));
  }

  private textIn(atom: Atom, range: Range): string {
    if (atom.kind === "unclosed") this.refuse("textEnd", "this text does not end on the line where it starts", atom);
    if (atom.kind !== "text") this.refuse("textStart", `a text in quotes is expected, and not ${shown(atom)}`, atom);
    this.within(range, atom.text.normalize().length);
    return atom.text;
  }

  private within(range: Range, value: number): number {
    const isInside = value >= range[1] && value <= range[2];
    if (!isInside) this.diagnostics.push(outOfRange(range, value, this.lastPlace()));
    return value;
  }

  private lastPlace(): Place {
    return this.placeOf(this.fields[this.next - 1]![0]!.offset);
  }
}
