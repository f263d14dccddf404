// Blocks, labels and loops. A region is lowered again until what is known at each of its labels no longer grows.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression as Code, Label, Origin } from "../../../ir/program.ts";
import * as walk from "../../../ir/walk.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Line, StatementOf } from "../ast.ts";
import { withGoverned } from "../parse.ts";
import { Context, spellingOf } from "./context.ts";
import { countedLoop } from "./do-loop.ts";
import { Expressions } from "./expressions.ts";
import { type Changes, covers, joined } from "./facts.ts";
import { aNumber } from "./known.ts";
import { entitiesAt, placesStartingWith } from "./lists.ts";
import type { Parameter } from "./names.ts";
import { removal, store } from "./storing.ts";

interface Region {
  /** How many regions lie round it. */
  readonly depth: number;
  readonly mark: number;
  /** By the index of the line. */
  readonly arrivals: Map<number, Changes>;
  readonly labels: Map<number, Label>;
  /** What held at each label when it was last passed. */
  readonly passed: Map<number, Changes>;
}

interface Exit {
  readonly label: Label;
  readonly mark: number;
  readonly ways: Changes[];
}

export const originOf = ({ file, line, column, text }: Line): Origin => ({ file, line, column, text });

/** For lines that no run comes to. */
export const asComments = (lines: readonly Line[]): Block =>
  lines
    .flatMap(withGoverned)
    .flatMap((line) => walk.withOrigin([...line.comments.map(ir.comment), ir.deadCode(line.text)], originOf(line)));

export abstract class Flow extends Context {
  readonly expressions = new Expressions(this);
  protected region: Region = { depth: 0, mark: 0, arrivals: new Map(), labels: new Map(), passed: new Map() };
  private exit: Exit | undefined;

  /** A statement that opens no block. */
  protected abstract simple(line: Line): void;
  protected abstract forgetTargetsOf(line: Line): void;
  protected abstract noteMacro(line: Line, index: number): void;

  /** Emits what one line comes to, put down to that line. */
  private within(line: Line, lower: () => void): void {
    const outer = this.text;
    this.text = line.text;
    this.emit(...walk.withOrigin(this.apart(lower), originOf(line)));
    this.text = outer;
  }

  private arrive(line: Line, index: number): void {
    const { facts } = this.names;
    const { mark, arrivals, passed } = this.region;
    if (line.statement.kind !== "macro") this.within(line, () => this.emit(...line.comments.map(ir.comment)));
    if (line.label === undefined) return;
    const ways = [
      ...(this.isReached ? [facts.since(mark)] : []),
      ...(arrivals.has(index) ? [arrivals.get(index)!] : []),
    ];
    if (arrivals.has(index)) facts.become(mark, joined(ways));
    passed.set(index, facts.since(mark));
    this.isReached = true;
    this.within(line, () => this.emit(ir.mark(this.labelAt(index))));
  }

  private labelAt(index: number): Label {
    const { labels } = this.region;
    return labels.get(index) ?? labels.set(index, { name: this.program.lines[index]!.label! }).get(index)!;
  }

  protected goTo(index: number): void {
    const { mark, arrivals } = this.region;
    const here = this.names.facts.since(mark);
    if (this.isReached) arrivals.set(index, arrivals.has(index) ? joined([arrivals.get(index)!, here]) : here);
    this.emit({ kind: "goto", label: this.labelAt(index) });
    this.isReached = false;
  }

  protected undo(): void {
    const { label, mark, ways } = this.exit ?? fail("UNDO can stand only in a DO loop");
    if (this.isReached) ways.push(this.names.facts.since(mark));
    this.emit({ kind: "goto", label });
    this.isReached = false;
  }

  protected choose(condition: Code, body: () => void, otherwise: () => void = () => {}): void {
    const [first, second] = this.alternatives([body, otherwise]) as [Block, Block];
    this.emit({ kind: "if", condition, body: first, otherwise: second });
  }

  lines(first: number, last: number): void {
    for (let index = first; index <= last; index++) {
      const line = this.program.lines[index]!;
      this.arrive(line, index);
      this.line(line, index);
      if (line.partner > 0) index = this.lastOfBlock(line);
    }
  }

  /** An ENDIF is left to follow its block, since all branches may jump to it. */
  private lastOfBlock({ statement, partner }: Line): number {
    if (!/^(if|else|elseif)$/.test(statement.kind)) return partner;
    const next = this.program.lines[partner]!;
    return next.statement.kind === "endif" ? partner - 1 : this.lastOfBlock(next);
  }

  private line(line: Line, index: number): void {
    const { statement } = line;
    this.within(line, () => {
      if (statement.kind === "if") this.conditional(line, index);
      else if (statement.kind === "macro") this.noteMacro(line, index);
      else if (statement.kind === "loopst") this.scoped("LOOPST", () => this.range(index + 1, line.partner));
      else if (statement.kind !== "do")
        this.statement(
          () => this.simple(line),
          () => this.forgetTargetsOf(line),
        );
      else if (this.names.scopes.length > 0) this.loop(line, index);
      else this.scoped(statement.label, () => this.loop(line, index));
    });
  }

  /** Works out part of a block's first line. If that cannot be done, a stand-in keeps the block. */
  private head(lower: () => Code, type: "flag" | "number"): Code {
    const held = ir.helper("value", type);
    const block = this.apart(() =>
      this.statement(
        () => this.emit(ir.assign(held, lower())),
        () => Object.assign(held, { name: "missing", helper: false }),
      ),
    );
    const last = block.at(-1);
    const isPlain = last?.kind === "assign" && last.target === held;
    this.emit(...(isPlain ? block.slice(0, -1) : block));
    return isPlain ? last.value : ir.value(held);
  }

  private conditional(line: Line, index: number): void {
    const { lines } = this.program;
    const condition = this.head(() => this.expressions.test((line.statement as StatementOf<"if">).condition), "flag");
    const next = lines[line.partner];
    const branch = (from: number, to: number): void => {
      this.lines(from + 1, to - 1);
      // A jump to an ELSE ends the branch above it.
      if (lines[to]!.statement.kind !== "endif") this.arrive(lines[to]!, to);
    };
    const body = (): void =>
      next ? branch(index, line.partner) : line.governed.forEach((each) => this.line(each, index));
    const otherwise = (): void => {
      if (next?.statement.kind === "else") branch(line.partner, next.partner);
      else if (next?.statement.kind === "elseif") this.within(next, () => this.conditional(next, line.partner));
    };
    // Whether a name is defined is often known. The other branch may then use that name in ways that mean nothing.
    const decided = walk.constantOf(condition);
    if (decided === undefined) return this.choose(condition, body, otherwise);
    const dead = !next
      ? decided
        ? []
        : line.governed
      : decided
        ? lines.slice(line.partner + 1, this.lastOfBlock(line) + 1)
        : lines.slice(index + 1, line.partner + Number(next.statement.kind !== "endif"));
    if (dead.some(({ label }) => label !== undefined && !this.isOnlyWithin(label, dead)))
      return this.choose(condition, body, otherwise);
    if (decided) body();
    this.emit(...asComments(dead));
    if (!decided) otherwise();
  }

  /** Whether nothing outside these lines, in the block that they are part of, can speak of a label. */
  private isOnlyWithin(label: string, own: readonly Line[]): boolean {
    const mentions = (text: string): number => text.split(new RegExp(`\\b${label}\\b`)).length - 1;
    return mentions(this.spelling) === mentions(spellingOf(own));
  }

  /** The lines of a macro, a LOOPST or one pass of a DO. No jump leaves them. */
  protected range(first: number, last: number): void {
    const { facts } = this.names;
    const [outer, wasReached] = [this.region, this.isReached];
    const region: Region = {
      depth: outer.depth + 1,
      mark: facts.mark,
      arrivals: new Map(),
      labels: new Map(),
      passed: new Map(),
    };
    try {
      for (this.region = region; ; facts.restore(region.mark), this.isReached = wasReached) {
        const block = this.apart(() => {
          this.setSetting(this.handlerKey, "");
          this.lines(first, last);
        });
        if ([...region.arrivals].every(([index, changes]) => covers(region.passed.get(index) ?? changes, changes)))
          return this.emit(...block);
      }
    } finally {
      this.region = outer;
    }
  }

  /** Each region has its own ON/ERROR. */
  protected get handlerKey(): string {
    return `*onError ${this.region.depth}`;
  }

  /** The local names of a scope, and their geometry, go when it ends. */
  protected scoped(owner: string, lower: () => void, parameters: ReadonlyMap<string, Parameter> = new Map()): void {
    const { names } = this;
    names.scopes.push({ owner, parameters });
    lower();
    this.statement(
      () => {
        const locals = placesStartingWith(this, `${owner}#`);
        const entities = locals.flatMap((place) => entitiesAt(this, place));
        if (entities.length > 0) this.emit(...ir.ours([removal(...entities)]));
        for (const place of locals) this.emit(...names.forget(place));
      },
      () => {},
    );
    names.scopes.pop();
  }

  private loop(line: Line, index: number): void {
    const { expressions, names } = this;
    const { counter, from, to, step } = line.statement as StatementOf<"do">;
    const [start, limit, increment] = [from, to, step].map((each) =>
      each ? this.head(() => expressions.number(each), "number") : ir.value(1),
    ) as [Code, Code, Code];
    const variable = this.head(() => {
      const place = expressions.place(counter);
      store(this, place, { ...aNumber(start), fact: [{ sort: "number" }], code: undefined });
      return names.code(place, "number");
    }, "number");
    const [outer, wasReached, { mark }] = [this.exit, this.isReached, names.facts];
    const exit: Exit = { label: { name: "done" }, mark, ways: [] };
    let body: Block;
    try {
      this.exit = exit;
      for (let head: Changes = new Map(); ; names.facts.restore(mark, head), this.isReached = wasReached) {
        body = this.apart(() => this.range(index + 1, line.partner));
        if (!this.isReached || covers(head, names.facts.since(mark))) break;
        head = joined([head, names.facts.since(mark)]);
      }
    } finally {
      this.exit = outer;
    }
    const ends = [...exit.ways, ...(this.isReached ? [names.facts.since(mark)] : [])];
    names.facts.restore(mark, joined(ends));
    this.isReached = ends.length > 0;
    this.emit(...countedLoop({ counter: variable, start, limit, increment, body: body!, done: exit.label }));
  }
}
