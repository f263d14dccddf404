// The statements that open no block.
import * as ir from "../../../ir/build.ts";
import type { Block } from "../../../ir/program.ts";
import { statementsIn } from "../../../ir/walk.ts";
import { fail } from "../../../runtime/halt.ts";
import { FAILURE } from "../../shared/markers.ts";
import { nodesIn } from "../../shared/tree.ts";
import type { Command, Line, Statement, StatementOf } from "../ast.ts";
import { squeezed } from "../cards.ts";
import { WAYS } from "../forms/motion.ts";
import { CALLS } from "../forms/steps.ts";
import { MAKERS, named } from "../names.ts";
import { bracesIn, MOST_EXPANSIONS, splicesIn } from "../ranges.ts";
import { ACTIONS, FORMAT } from "./actions.ts";
import { type Actions, callsFor, lowerCommand } from "./commands.ts";
import { cannot, FOREIGN } from "./context.ts";
import { HOLE, isDefined, joined, UNKNOWN } from "./facts.ts";
import { Flow } from "./flow.ts";
import { aText, joinTexts, type Known, valueIn } from "./known.ts";
import { Macros } from "./macros.ts";
import { store } from "./storing.ts";

/** These bring in, or make, names that their text does not show. */
const MAKES_NAMES =
  /\b(LOADU|GET|DECOMP|GENPTS|PODPTS|FILLET|OUT|INTOF|DATA|PROMPT|OBTAIN|RENAME|REDEF|CALL|UNTRANSLATED)\b|\{/i;

/** Calls within loops within calls are lowered over and over. Past this many, no more are. */
const MOST_CALLS = 200_000;

export class Lowering extends Flow {
  /** The first lines of the macros that were called. */
  readonly called = new Set<Line>();
  /** What stands where each macro was defined. */
  readonly definitions = new Map<Block[0], number>();
  private readonly macros = new Macros(this.expressions);
  private calls = 0;
  private current: Line | undefined;

  get inMacro(): boolean {
    return this.macros.isRunning;
  }

  define(command: Command, nested: boolean): Known {
    return lowerCommand(command, nested, this.expressions, this.actions);
  }

  protected noteMacro({ statement }: Line, index: number): void {
    const note = { ...ir.PLACEHOLDER, origin: this.program.lines[index]! };
    this.names.facts.set(`*macro ${(statement as StatementOf<"macro">).name}`, [
      { sort: "text", value: String(index) },
    ]);
    this.definitions.set(note, index);
    this.emit(note);
  }

  protected forgetTargetsOf({ statement, text }: Line): void {
    const { names } = this;
    const isUnnamed = statement.kind === "command" && Object.hasOwn(MAKERS, statement.word) && !statement.target;
    if (MAKES_NAMES.test(text) || isUnnamed) names.facts.set(FOREIGN, [{ sort: "text", value: "some" }]);
    for (const { target } of nodesIn<Partial<Command>>(statement)) {
      if (!target || (target.name[0] === "#" && names.scopes.length === 0)) continue;
      const subscript = target.subscript && {
        code: ir.value(0),
        value: target.subscript.kind === "number" ? Math.max(1, target.subscript.value) : undefined,
      };
      const place = names.place(target.name, subscript);
      // A scalar or a text that was there stays one, so that the statements which use it are kept.
      const held = names.read(place).filter(({ sort }) => sort === "number" || sort === "text");
      names.write(place, held.length > 0 ? held.map(({ sort }) => ({ sort })) : UNKNOWN);
    }
  }

  protected simple(line: Line, statement: Statement = line.statement): void {
    const { expressions } = this;
    this.current = line;
    switch (statement.kind) {
      case "bySign": {
        const [value, [below, at, above]] = [
          expressions.number(statement.value),
          statement.labels.map((label) => () => this.jump(label, line)),
        ];
        const [first, second, third] = statement.labels;
        if (first === second) return this.choose(ir.atMost(value, 0), below!, above);
        return this.choose(
          ir.less(value, 0),
          below!,
          second === third ? at : () => this.choose(ir.equal(value, 0), at!, above),
        );
      }
      case "jump":
        return this.jump(statement.label, line);
      case "undo":
        return this.undo();
      case "fini":
        this.emit(...(this.inMacro ? [ir.perform("stop", [])] : []), { kind: "return" });
        this.isReached = false;
        return;
      case "call":
        return this.call(statement);
      case "onError":
        return this.setSetting(this.handlerKey, statement.label === "STOP" ? "" : statement.label);
      case "braces":
        return this.simple(line, this.expanded(statement.text));
      case "command":
        return this.command(statement, line);
      case "unsupported":
        return cannot(statement.reason);
      case "fixed":
        return this.fixedField(statement);
      case "assign": {
        const known = expressions.value(statement.value);
        const fact = this.defined(known);
        const isAllowed = fact.every(
          ({ sort }) => sort === "number" || sort === "text" || (sort === "word" && statement.value.kind === "item"),
        );
        return isAllowed
          ? store(this, expressions.place(statement.target), known)
          : fail("only a scalar or a text can be assigned");
      }
      default:
        return this.emit(ir.PLACEHOLDER);
    }
  }

  private readonly actions: Actions = {
    ...ACTIONS,
    branchingMove: ({ word, match }) => {
      const { name, args } = callsFor(CALLS.checks, match, this.expressions);
      const [reached, line] = [this.result(name, [WAYS[word]!, ...args]), this.current!];
      const labels = match.found.label!.map(({ written }) =>
        written.kind === "name" ? written.name : String((written as { value: number }).value),
      );
      const from = (at: number): void =>
        at === labels.length - 1
          ? this.jump(labels[at]!, line)
          : this.choose(
              ir.equal(reached, at + 1),
              () => this.jump(labels[at]!, line),
              () => from(at + 1),
            );
      from(0);
    },
  };

  /** Under ON/ERROR, a construction or a move that fails is tolerated and then asked about. */
  private command(statement: Command, line: Line): void {
    const { facts } = this.names;
    const [key, { mark }] = [this.handlerKey, facts];
    const handler = this.setting(key);
    const block = this.apart(() => this.define(statement, false));
    const operations = statementsIn(block).flatMap((each) => (each.kind === "do" ? each.name : []));
    if (!handler || !operations.some((name) => name.includes("."))) return this.emit(...block);
    if (!this.isReached || operations.some((name) => /^(measure|entities)\.(?!conceal)/.test(name)))
      cannot("under ON/ERROR, only a new definition or a plain move can be translated");
    facts.restore(mark, joined([facts.since(mark), new Map()]));
    this.emit(...ir.ours([ir.perform("setTolerant", [true])]), ...block);
    this.choose(this.result("entities.hasFailed", [], "flag"), () => {
      this.setSetting(key, "");
      if (handler !== "CONTIN") this.jump(handler, line);
    });
  }

  /** A parameter or a text variable may stand for a label, or for a macro's name. */
  private meant(name: string): string {
    const known = this.expressions.value(named(name));
    const sort = known.fact.find(isDefined)?.sort;
    if (sort === "number") return String(this.fixedNumber(known, `the label that ${name} holds`));
    if (sort === "text")
      return String(
        this.exactly(known).value ?? cannot(`what ${name} holds is known only as the program runs`),
      ).toUpperCase();
    this.names.requireOwnName(known.place!);
    return known.place!.key;
  }

  private jump(label: string, line: Line): void {
    const direct = line.reach(label);
    const index = typeof direct === "number" ? direct : line.reach(this.meant(label));
    this.goTo(typeof index === "number" ? index : fail(index));
  }

  private call({ name: written, bindings }: StatementOf<"call">): void {
    const firstLineOf = (name: string): string[] =>
      this.names.facts.get(`*macro ${name}`).flatMap(({ value }) => (value as string) || []);
    const name = firstLineOf(written).length > 0 ? written : this.meant(written);
    const index = Number(
      firstLineOf(name)[0] ?? (this.mayHaveForeignNames ? cannot : fail)(`the macro ${name} is not defined`),
    );
    if (++this.calls > MOST_CALLS) cannot("the program's macros call each other too many times over to be translated");
    const head = this.program.lines[index]!;
    this.macros.call(head, bindings, (parameters) =>
      this.scoped(name, () => this.range(index + 1, head.partner), parameters),
    );
    this.called.add(head);
  }

  private read(text: string): Statement {
    const parsed = this.program.reader.read(text);
    return parsed.fault ? fail(`the braces give ${text}, in which ${parsed.fault.message}`) : parsed.node.statement;
  }

  private expanded(written: string): Statement {
    let text = written;
    for (let count = 0, parts; (parts = bracesIn(text)); count++) {
      if (count > MOST_EXPANSIONS) fail("the braces never come to an end");
      const { value, template } = this.exactly(
        this.expressions.typed((this.read(`A=${parts[1]}`) as StatementOf<"assign">).value, "text"),
      );
      text =
        parts[0] +
        squeezed(
          (value as string | undefined) ?? template ?? cannot("the text in braces is known only as the program runs"),
        ) +
        parts[2];
    }
    // Digits that run into other digits, or a sign before a power, would mean something else than the number does.
    const pieces = text.split(HOLE);
    const standsAlone = (_: string, at: number): boolean =>
      at % 2 === 0 || (/[,/(=*+-]$/.test(pieces[at - 1]!) && /^($|[,/)+-]|\*(?!\*))/.test(pieces[at + 1]!));
    if (!pieces.every(standsAlone) || /"[^"]*\0/.test(text) || text.includes(HOLE + HOLE))
      cannot("the text in braces is known only as the program runs");
    const statement = this.read(pieces.join(""));
    const isSimple = !("condition" in statement || ["braces", "do", "macro"].includes(statement.kind));
    return isSimple ? statement : cannot("braces cannot stand in a DO, a MACRO or the condition of an IF");
  }

  private fixedField({ word, text }: StatementOf<"fixed">): void {
    if (word === "PPRINT" && text.startsWith(FAILURE)) return this.emit(ir.failWith(text.slice(FAILURE.length)));
    const parts = splicesIn(text).map((piece, at): Known => {
      const parsed = at % 2 === 1 && this.program.reader.read(`A=${piece.toUpperCase()}`);
      const known =
        parsed && !parsed.fault
          ? this.expressions.value((parsed.node.statement as StatementOf<"assign">).value)
          : undefined;
      const sort = known?.fact.find(isDefined)?.sort;
      if (sort === "number") return aText(ir.apply("fixed", known!.code!, 0, this.setting(FORMAT) ? 6 : 4));
      if (sort === "unknown" && !word.startsWith("P")) this.defined(known!);
      return sort === "text" ? known! : aText(at % 2 === 1 ? `@${piece}` : piece);
    });
    const filled = parts.filter(({ code, fact }) => code!.kind !== "constant" || valueIn(fact) !== "");
    this.emit(
      ir.perform(word.startsWith("P") ? "motion.remark" : "motion.insert", [
        word,
        filled.length > 0 ? joinTexts(filled).code! : "",
      ]),
    );
  }
}
