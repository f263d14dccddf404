// The frame in which one statement is lowered: what is known before it, and the statements that it comes to.
import * as ir from "../../../ir/build.ts";
import type { OperationName } from "../../../ir/catalogue.ts";
import type { Block, Expression as Code, Statement, ValueType } from "../../../ir/program.ts";
import { fail, Halt } from "../../../runtime/halt.ts";
import type { Command, Line } from "../ast.ts";
import { squeezed } from "../cards.ts";
import type { NclProgram } from "../program.ts";
import { type Changes, type Fact, isDefined, joined, type Possible } from "./facts.ts";
import type { Known } from "./known.ts";
import { keyAt, Names, NeedsSubstituting, type Place, shown, typesIn } from "./names.ts";

export function cannot(reason: string): never {
  throw new Halt("unsupported", reason);
}

/** The statement means one of several things, and has to be lowered once for each. */
class Split extends Error {
  readonly question: string;
  readonly conditions: readonly Code[];
  readonly setup: Block;

  constructor(question: string, conditions: readonly Code[], setup: Block) {
    super(question);
    this.question = question;
    this.conditions = conditions;
    this.setup = setup;
  }
}

const MOST_DECISIONS = 4;

export const FOREIGN = "*foreign";

export const isUnknown = (fact: Fact): boolean => fact.some(({ sort }) => sort === "unknown");

export const spellingOf = (lines: readonly Line[]): string =>
  lines.flatMap(({ written }) => written.map((line) => squeezed(line).toUpperCase())).join("\n");

export abstract class Context {
  readonly names = new Names();
  readonly program: NclProgram;
  /** Whether control can come to the end of what has been lowered so far. */
  isReached = true;

  out: Statement[] = [];
  private decisions: ReadonlyMap<string, number> = new Map();

  /** The line that is being lowered. */
  text = "";
  /** The program's statements without comments and blanks, in which to look for a name. */
  readonly spelling: string;
  /** By the stem of an automatic name: whether `spelling` has such a name. */
  readonly spokenOf = new Map<string, boolean>();
  readonly hasBraces: boolean;
  /** How the automatic names start whose count is not known. */
  readonly lostStems = new Set<string>();
  abstract readonly inMacro: boolean;

  constructor(program: NclProgram) {
    this.program = program;
    this.spelling = spellingOf(program.lines);
    this.hasBraces = this.spelling.includes("{");
  }

  /** For the one way of a split that is left over, of which the user needs no warning. */
  failHere(message: string): never {
    throw new Halt("degenerate", message);
  }

  /** A statement that was not translated may have defined any name. */
  get mayHaveForeignNames(): boolean {
    return this.names.facts.get(FOREIGN).some(({ value }) => value !== "");
  }

  abstract define(command: Command, nested: boolean): Known;

  emit(...statements: Block): void {
    for (const statement of statements) this.out.push(statement);
  }

  /** Gives what `lower` emits, and does not keep it. */
  apart(lower: () => void): Statement[] {
    const outer = this.out;
    try {
      this.out = [];
      lower();
      return this.out;
    } finally {
      this.out = outer;
    }
  }

  /** The result of an operation, in a variable of ours. */
  result(name: OperationName, args: readonly ir.Operand[], type: ValueType = "number"): Code {
    const variable = ir.helper(name.replace(/.*\./, ""), type);
    this.emit(ir.perform(name, args, [variable]));
    return ir.value(variable);
  }

  /** Lowers ways that exclude each other, each from the facts that hold now. Afterwards, what any of them leaves holds. */
  alternatives(ways: readonly (() => void)[]): Block[] {
    const { facts } = this.names;
    const [{ mark }, wasReached] = [facts, this.isReached];
    const ends: Changes[] = [];
    const blocks = ways.map((way) => {
      this.isReached = wasReached;
      const block = this.apart(way);
      if (this.isReached) ends.push(facts.since(mark));
      facts.restore(mark);
      return block;
    });
    facts.restore(mark, joined(ends));
    this.isReached = ends.length > 0;
    return blocks;
  }

  /** Lowers one statement. `onRefusal` notes what is not known after it, if it cannot be translated. */
  statement(lower: () => void, onRefusal: () => void, decisions: ReadonlyMap<string, number> = new Map()): void {
    const { facts } = this.names;
    const [{ mark }, outer, wasReached] = [facts, this.decisions, this.isReached];
    try {
      this.decisions = decisions;
      this.emit(...this.apart(lower));
    } catch (error) {
      if (!(error instanceof Split || error instanceof Halt)) throw error;
      facts.restore(mark);
      this.isReached = wasReached;
      if (error instanceof Split) {
        const ways = error.conditions.map(
          (_, at) => () => this.statement(lower, onRefusal, new Map(decisions).set(error.question, at)),
        );
        const chain = this.alternatives(ways).reduceRight((otherwise, body, at) => [
          ir.when(error.conditions[at]!, body, otherwise),
        ]);
        this.emit(...error.setup, ...chain);
      } else if (error.reason === "degenerate") this.emit(ir.failWith(error.message));
      else if (error.reason === "failed") {
        const warning = { code: "MAY_FAIL", message: error.message } as const;
        this.emit({ ...ir.comment("The old program stops here too"), note: true, warning }, ir.failWith(error.message));
      } else {
        onRefusal();
        this.emit(ir.opaque(error.message));
      }
    } finally {
      this.decisions = outer;
    }
  }

  /** Which of the conditions holds. The last is taken where no other does. */
  decide(question: string, conditions: readonly Code[], setup: Block = []): number {
    if (conditions.length === 1) return 0;
    const decided = this.decisions.get(question);
    if (decided !== undefined) return decided;
    if (this.decisions.size >= MOST_DECISIONS) cannot("too much of what it means is known only as the program runs");
    // The test stands before the statement, so it cannot use what the statement has worked out on the way.
    if (this.out.some(({ kind }) => kind === "do") && question.includes('"helper":true'))
      cannot("what it means is known only as the program runs");
    throw new Split(question, conditions, setup);
  }

  at(place: Place): Known {
    const fact = this.names.read(place);
    const [type, other] = typesIn(fact);
    if (other) cannot(`${shown(place)} may be of more than one type here`);
    return { fact, place, code: type && this.names.code(place, type) };
  }

  /** What a value may be, where it has to be defined. */
  defined({ fact, place }: Known): Fact {
    const [possible, name] = [fact.filter(isDefined), place ? shown(place) : "this"];
    if (isUnknown(fact) || (possible.length === 0 && this.mayHaveForeignNames))
      cannot(`${name} may come from a statement that was not translated`);
    return possible.length > 0 ? possible : fail(`${name} is not defined`);
  }

  /** One of the texts, words or DATA statements that a value may be. */
  exactly(known: Known): Possible {
    const { code, place } = known;
    const possible = this.defined(known);
    if (possible.length === 1 && possible[0]!.sort !== "data") return possible[0]!;
    if (place?.index && place.at === undefined && possible.every(({ sort }) => sort === "data")) {
      const all = this.names.subscriptsOf(place.key);
      const chosen =
        all[
          this.decide(questionAbout(known), [
            ...all.map((at) => ir.equal(ir.apply("trunc", place.index!), at)),
            ir.value(true),
          ])
        ];
      if (chosen === undefined) this.failHere(`${shown(place)} has no DATA statement with this subscript`);
      return this.exactly(this.at({ ...place, at: chosen }));
    }
    if (possible.length === 1) return possible[0]!;
    if (!code || possible.some(({ value }) => typeof value !== "string"))
      cannot(`what ${place ? shown(place) : "this"} holds is known only as the program runs`);
    return possible[
      this.decide(
        questionAbout(known),
        possible.map(({ value }) => ir.equal(code, value!)),
      )
    ]!;
  }

  /** A number that has to be known now. A macro's caller may know it. */
  fixedNumber({ fact }: Known, what: string): number {
    if (fact.length === 1 && typeof fact[0]!.value === "number") return fact[0]!.value;
    const blurred = this.names.passed().find(({ isBlurred }) => isBlurred);
    if (blurred) throw new NeedsSubstituting(blurred);
    return cannot(`${what} is known only as the program runs`);
  }

  /** A modal setting, which is empty text until it is set. */
  setting(key: string): string {
    return this.exactly(this.at({ key })).value as string;
  }

  setSetting(key: string, value: string): void {
    this.names.facts.set(key, [{ sort: "text", value }]);
    this.emit(...ir.ours([ir.assign(this.names.variable(key, "text"), value)]));
  }
}

export const questionAbout = ({ place, code }: Known): string =>
  place ? keyAt(place) + JSON.stringify(place.index ?? "") : JSON.stringify(code).replaceAll('"helper":true', "");
