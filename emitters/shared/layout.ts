import type { Block, Expression, Label, Statement } from "../../src/ir/program.ts";
import { constantOf, isCode, isStraight, sameExpression } from "../../src/ir/walk.ts";
import { UNTRANSLATED } from "../../src/dialects/shared/markers.ts";
import { targetsIn } from "../../src/rewrite/jumps.ts";
import { describeOrigin, Listing, wrap } from "./emitter.ts";

/** An operation's arguments, for a writer that knows from its name how many there are. */
export type Slots = readonly [Expression, Expression, Expression, Expression, Expression];

const MAX_INDENT = 20;

/** Lines of GPL or NCL: indented, continued with `$`, and commented with `$$`. */
export class Cards extends Listing {
  depth = 0;
  private readonly columns: number;
  private readonly quote: string;
  /** A string may be continued on the next line. */
  private readonly breaksStrings: boolean;
  /** The arguments of each modal statement that is in force, as far as the lines just above show. */
  private readonly modals = new Map<string, readonly Expression[]>();

  constructor(columns: number, quote: string, breaksStrings: boolean) {
    super();
    this.columns = columns;
    this.quote = quote;
    this.breaksStrings = breaksStrings;
  }

  private get indent(): string {
    return " ".repeat(Math.min(2 * this.depth, MAX_INDENT));
  }

  comment(text: string): void {
    this.add(...wrap(text, this.columns - this.indent.length - 3).map((line) => `${this.indent}$$ ${line}`));
  }

  untranslated({ origin, reason }: Statement & { kind: "opaque" }): void {
    this.comment(`${UNTRANSLATED} ${describeOrigin(origin)}`);
    this.comment(`  (${reason})`);
  }

  code(statement: string): void {
    if (statement.length <= this.columns - this.indent.length) return this.add(this.indent + statement);
    const { outside, inside } = this.breakPoints(statement);
    let from = 0;
    for (let lead = this.indent; ; lead = `${this.indent}    `) {
      const room = this.columns - lead.length;
      const last = (points: number[], least: number): number | undefined =>
        points.findLast((at) => at - from < room && at - from > least);
      const at =
        statement.length - from <= room
          ? undefined
          : (last(outside, room / 3) ?? last(inside, 0) ?? last(outside, 0) ?? outside.find((each) => each > from));
      this.add(lead + statement.slice(from, at) + (at === undefined ? "" : "$"));
      if (at === undefined) return;
      from = at;
    }
  }

  /** Lines that only make up for what the target lacks. */
  ours(...statements: string[]): void {
    const { source } = this;
    this.source = { origin: source?.origin, ours: true };
    for (const statement of statements) this.code(statement);
    this.source = source;
  }

  nested(write: () => void): void {
    this.depth++;
    write();
    this.depth--;
  }

  /** Writes a list, indenting what lies between a label and the last jump back to it as the loop that it is. */
  block(block: Block, write: (statement: Statement, index: number) => void): void {
    const lastJump = new Map<Label, number>();
    block.forEach((statement, index) => targetsIn([statement]).forEach((label) => lastJump.set(label, index)));
    const loopEnds = new Int32Array(block.length);
    const base = this.depth;
    let open = 0;
    this.modals.clear();
    block.forEach((statement, index) => {
      open -= loopEnds[index]!;
      this.depth = base + open;
      write(statement, index);
      const end = statement.kind === "label" ? (lastJump.get(statement.label) ?? -1) : -1;
      if (end > index) {
        open++;
        loopEnds[end]!++;
      }
      if (!isStraight(statement)) this.modals.clear();
    });
    this.depth = base;
    this.modals.clear();
  }

  /** Whether a modal statement with these arguments has to be written, which it need not be twice running. */
  changesModal(word: string, args: readonly Expression[]): boolean {
    const same = this.modals.get(word)?.every((each, index) => sameExpression(each, args[index]!));
    if (args.every(({ kind }) => kind === "constant")) this.modals.set(word, args);
    else this.modals.delete(word);
    return !same;
  }

  private breakPoints(statement: string): { outside: number[]; inside: number[] } {
    const outside: number[] = [];
    const inside: number[] = [];
    let quoted = false;
    for (let at = 1; at < statement.length; at++) {
      const [before, next] = [statement[at - 1]!, statement[at]!];
      if (before === this.quote) quoted = !quoted;
      // The next line loses its leading blanks, and a $ before ours would read as a comment mark.
      if (
        quoted &&
        this.breaksStrings &&
        !/[\s\p{Cs}]/u.test(next) &&
        next !== this.quote &&
        before !== this.quote &&
        before !== "$"
      )
        inside.push(at);
      if (
        !quoted &&
        (/[,+ &]/.test(before) ||
          (before === ")" && /[-*/.]/.test(next)) ||
          /^\.(AND|OR)\./.test(statement.slice(at, at + 5)))
      )
        outside.push(at);
      else if (!quoted && /\w/.test(before) && /[-*]/.test(next)) outside.push(at);
    }
    return { outside, inside };
  }
}

/** The one statement of a block that has nothing else in it, not even a comment. */
export const sole = (block: Block): Statement | undefined =>
  block.length === 1 && isCode(block[0]!) ? block[0] : undefined;

/** The word that a dialect's table has for a constant. */
export const wordFor = (table: Readonly<Record<string, string>>, meaning: Expression | undefined): string | undefined =>
  Object.keys(table).find((word) => table[word] === constantOf(meaning));
