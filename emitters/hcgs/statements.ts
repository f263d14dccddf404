import { LIMITS } from "../../src/dialects/hcgs/commands.ts";
import { FAILURE, UNTRANSLATED } from "../../src/dialects/shared/markers.ts";
import { atMost, helper, not, value } from "../../src/ir/build.ts";
import type { Ask, Block, Expression, If, Label, Operation, Statement, Variable } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";
import { labelsIn } from "../../src/rewrite/jumps.ts";
import { describeOrigin, Listing, oneLine, wrap } from "../shared/emitter.ts";
import { unexpected } from "../shared/infix.ts";
import { sole } from "../shared/layout.ts";
import { type Dialogue, DIALOGUES, HOME, READ_POINT, TEXT_HEIGHT, wayBetween } from "./dialogues.ts";
import type { Expressions } from "./expressions.ts";
import type { CountedLoop } from "./prepare.ts";

const COMMENT_WIDTH = 76;
const MAX_INDENT = 20;

const SCRATCH = { tail: helper("tail", "text"), piece: helper("piece", "text"), spare: helper("spare") };

/** A text that can stand without quotes: nothing in it reads as a variable, a function or a key. */
const isPlain = (text: string): boolean => !/^[\s$%#"]|^\w{3}\$|^(RET|ESC|END|INT)$|\s$|\u00a0/i.test(text);

const isLine = (statement: Statement | undefined): statement is Operation =>
  statement?.kind === "do" && statement.name === "line";

/** The source's own numbers stay where they are free. */
function numberLabels(labels: readonly Label[]): Map<Label, number> {
  const numbers = new Map<Label, number>();
  const isFree = (number: number): boolean => number <= LIMITS.label && ![...numbers.values()].includes(number);
  for (const label of labels)
    if (/^[1-9]\d*$/.test(label.name) && isFree(Number(label.name))) numbers.set(label, Number(label.name));
  let next = 1000;
  for (const label of labels.filter((each) => !numbers.has(each))) {
    do next++;
    while (next <= LIMITS.label && !isFree(next));
    numbers.set(label, next);
  }
  return numbers;
}

export class MacroWriter extends Listing {
  private readonly expressions: Expressions;
  private readonly body: Block;
  private readonly labels: Map<Label, number>;
  private depth = 0;
  private menu = HOME;
  /** The text height in force, as far as the lines just above show. */
  private height: Expression | undefined;

  constructor(expressions: Expressions, body: Block) {
    super();
    this.expressions = expressions;
    this.body = body;
    this.labels = numberLabels(labelsIn(body));
  }

  macro(): void {
    this.code(`START ${HOME}`);
    this.block(this.body);
    this.code("END");
  }

  comment(text: string): void {
    this.code(...wrap(text, COMMENT_WIDTH).map((line) => `REM ${line}`));
  }

  private code(...lines: readonly string[]): void {
    this.add(...lines.map((line) => " ".repeat(Math.min(2 * this.depth, MAX_INDENT)) + line));
  }

  private print(expression: Expression): string {
    return this.expressions.print(expression);
  }

  private goTo(menu: number): void {
    this.code(...wayBetween(this.menu, menu));
    this.menu = menu;
  }

  /** Where paths part or meet, the same menu has to be current on all of them. */
  private settle(): void {
    this.goTo(HOME);
    this.height = undefined;
  }

  private nested(block: Block): void {
    this.depth++;
    this.block(block);
    this.depth--;
  }

  private block(block: Block): void {
    let last: Statement | undefined;
    block.forEach((statement, index) => {
      const stays = walk.isStraight(statement) || statement.kind === "opaque";
      if (!stays && last) this.within(last, false, () => this.settle());
      if (walk.isCode(statement)) last = statement;
      this.within(statement, false, () =>
        isLine(statement) ? this.polyline(block[index - 1], statement, block[index + 1]) : this.statement(statement),
      );
    });
    if (last) this.within(last, false, () => this.settle());
  }

  /** Lines that follow on from each other are one polyline. */
  private polyline(before: Statement | undefined, line: Operation, after: Statement | undefined): void {
    const joins = (first?: Statement, second?: Statement): boolean =>
      isLine(first) &&
      isLine(second) &&
      [0, 1].every((at) => walk.sameExpression(first.args[at + 2]!, second.args[at]!));
    const { lines, menu } = DIALOGUES.line!;
    this.keyIn(
      { menu: menu!, lines: lines.slice(joins(before, line) ? 2 : 0, joins(line, after) ? -1 : undefined) },
      line.args,
    );
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "comment":
        return this.comment(statement.text);
      case "opaque":
        this.comment(`${UNTRANSLATED} ${describeOrigin(statement.origin)}`);
        return this.comment(`  (${statement.reason})`);
      case "label":
        return this.add(`${this.labels.get(statement.label)}:REM`);
      case "goto":
        return this.code(`GOTO ${this.labels.get(statement.label)}`);
      case "assign":
        return this.code(...this.assignment(statement.target, statement.value));
      case "do":
        return this.operation(statement);
      case "ask":
        return this.prompt(statement);
      case "if":
        return this.choice(statement);
      case "for":
        return this.countedLoop(statement);
      case "loop":
        this.code(statement.test === "before" ? `WHILE ${this.print(statement.condition)}` : "REPEAT");
        this.nested(statement.body);
        return this.code(statement.test === "before" ? "WHEND" : `UNTIL ${this.print(not(statement.condition))}`);
      case "fail":
        return this.code(`WAIT ${FAILURE}${oneLine(statement.message)}`);
      default:
        return unexpected(statement.kind);
    }
  }

  private assignment(target: Variable, source: Expression): string[] {
    const name = this.expressions.target(target);
    if (target.type === "file") return [];
    const literal = walk.constantOf(source);
    if (typeof literal === "string") return isPlain(literal) ? [`${name}:=${literal}`] : this.joining(name, [source]);
    const parts = walk.argumentsOf(source, "join");
    return parts ? this.joining(name, parts) : [`${name}:=${this.print(source)}`];
  }

  /** `+` joins two texts, and only the first may be in quotes. So a text is built up from its end. */
  private joining(name: string, parts: readonly Expression[]): string[] {
    const [tail, piece] = [this.expressions.target(SCRATCH.tail), this.expressions.target(SCRATCH.piece)];
    const pieces = parts.flatMap((part) => {
      const literal = walk.constantOf(part);
      return typeof literal === "string" ? (literal.match(/["\u00a0]|[^"\u00a0]+/g) ?? []).map(value) : [part];
    });
    const lines: string[] = [];
    const ending = pieces.at(-1) ?? value("");
    const takesEnding = ending.kind === "variable" || isPlain(String(walk.constantOf(ending)));
    if (ending.kind !== "variable") lines.push(`${tail}:=${takesEnding ? String(walk.constantOf(ending)) : ""}`);
    let rest = ending.kind === "variable" ? this.print(ending) : tail;
    const before = takesEnding ? pieces.slice(0, -1) : pieces;
    before.toReversed().forEach((each, at) => {
      const literal = String(walk.constantOf(each));
      const isSign = /["\u00a0]/.test(literal);
      if (isSign) lines.push(`${piece}:=CHR$(${literal.charCodeAt(0)})`);
      lines.push(`${at === before.length - 1 ? name : tail}:=${isSign ? piece : this.print(each)}+${rest}`);
      rest = tail;
    });
    return before.length > 0 ? lines : [...lines, `${name}:=${rest}`];
  }

  private operation({ name, args, results }: Operation): void {
    if (name === "message") return this.echo(String(walk.constantOf(args[0])));
    if (name === "text" && !(this.height && walk.sameExpression(this.height, args[3]!))) {
      this.keyIn(TEXT_HEIGHT, [args[3]!]);
      this.height = args[3]!.kind === "constant" ? args[3] : undefined;
    }
    const spare = name === "readText" ? SCRATCH.piece : SCRATCH.spare;
    this.keyIn(
      DIALOGUES[name] ?? unexpected(name),
      args,
      name.startsWith("read") ? results.with(0, results[0] ?? spare) : results,
    );
  }

  private keyIn(
    { menu, lines, leaves }: Dialogue,
    args: readonly Expression[],
    results: Operation["results"] = [],
  ): void {
    const written = (mark: string, at: number): string => {
      const literal = walk.constantOf(args[at]);
      if (typeof literal !== "string") return this.print(args[at]!);
      if (mark === "#" && literal !== "" && isPlain(literal)) return literal;
      const held = helper("text", "text");
      this.code(...this.assignment(held, args[at]!));
      return this.expressions.target(held);
    };
    const kept = lines.filter((line) => results[Number(/>(\d)/.exec(line)?.[1])] || !/>\d/.test(line));
    const filled = kept.map((line) =>
      line.replace(/([#@>])(\d)/g, (_, mark: string, at: string) =>
        mark === ">" ? this.expressions.target(results[Number(at)]!) : written(mark, Number(at)),
      ),
    );
    if (menu !== undefined) this.goTo(menu);
    this.code(...filled);
    this.menu = leaves ?? this.menu;
  }

  /** `$100` and a number would name a line of HiCAD's own texts. */
  private echo(text: string): void {
    this.code(...wrap(text, LIMITS.text).map((line) => `ECHO ${line.replace(/^\s*\$/, "> $")}`));
  }

  private prompt({ type, label, choices = [], results, cancelled }: Ask): void {
    choices.forEach((item, at) => this.echo(`${at + 1} = ${item}`));
    const wording = oneLine(label).trim() + (type === "yesNo" ? " (1 = yes, 0 = no)" : "");
    if (type !== "point")
      return this.code(
        `${type === "number" || type === "text" ? "VAR" : "VAI"} ${this.expressions.target(results[0]!)} ${wording}`,
      );
    this.goTo(HOME);
    this.code(`VAR P0 ${wording}`, ...(cancelled ? ["IF NOT ESC THEN"] : []));
    this.depth += Number(Boolean(cancelled));
    this.keyIn({ lines: READ_POINT }, [], results);
    this.depth -= Number(Boolean(cancelled));
    if (cancelled) this.code("IFEND");
  }

  private choice({ condition, body, otherwise }: If): void {
    const only = otherwise.length === 0 ? sole(body) : undefined;
    const action =
      only?.kind === "assign" && only.target.type !== "text" ? this.assignment(only.target, only.value) : [];
    if (only?.kind === "goto") action.push(`GOTO ${this.labels.get(only.label)}`);
    if (only && action[0])
      return this.within(only, false, () => this.code(`IF (${this.print(condition)}) ${action[0]}`));
    this.code(`IF ${this.print(condition)} THEN`);
    this.nested(body);
    if (otherwise.some(walk.isCode)) this.code("ELSE");
    this.nested(otherwise);
    this.code("IFEND");
  }

  private countedLoop(loop: CountedLoop): void {
    const { counter, from, to } = loop;
    if (!loop.passesOnce && !walk.limitAfterFirstPass(loop)) {
      const guarded: CountedLoop = { ...loop, passesOnce: true };
      return this.choice({ kind: "if", condition: atMost(from, to), body: [guarded], otherwise: [] });
    }
    this.code(`FOR ${this.expressions.target(counter)}:= ${this.print(from)} TO ${this.print(to)}`);
    this.nested(loop.body);
    this.code(`NEXT ${this.expressions.bareName(counter)}`);
  }
}
