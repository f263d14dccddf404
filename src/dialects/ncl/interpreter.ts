import { fail } from "../../runtime/halt.ts";
import type { Session } from "../../runtime/session.ts";
import { fixed } from "../../runtime/text.ts";
import type { Tracer } from "../dialect.ts";
import { failIfReported } from "../shared/markers.ts";
import type { Binding, Line, StatementOf } from "./ast.ts";
import { Commands } from "./commands.ts";
import { Evaluator } from "./evaluate.ts";
import { describeValue, Memory, type Parameter } from "./memory.ts";

/** How a range of lines was left: by UNDO, by FINI, or by running to its end. */
type Leaving = "undo" | "fini" | undefined;

/** A DO makes its last pass although repeated adding has overshot the limit by this much. */
const SLACK = 1e-9;
const SPLICED_DECIMALS = 4;

export class Interpreter {
  private readonly lines: readonly Line[];
  private readonly session: Session;
  private readonly tracer: Tracer;
  private readonly memory = new Memory();
  private readonly evaluate: Evaluator;
  private readonly commands: Commands;
  /** The index of each macro's first line. */
  private readonly macros = new Map<string, number>();
  private readonly running: string[] = [];

  constructor(lines: readonly Line[], session: Session, tracer: Tracer) {
    this.lines = lines;
    this.session = session;
    this.tracer = tracer;
    this.evaluate = new Evaluator(this.memory, tracer, (definition) => this.commands.perform(definition, true));
    this.commands = new Commands(session, this.memory, this.evaluate);
  }

  run(): void {
    this.session.setUnits("inch");
    this.range(0, this.lines.length - 1);
    failIfReported(this.session);
  }

  /** Jumps never leave a DO, a macro or a LOOPST, so each of those is one call of this. */
  private range(first: number, last: number): Leaving {
    for (let index = first; index <= last;) {
      const outcome = this.execute(this.lines[index]!, index);
      if (typeof outcome === "string") return outcome;
      index = outcome ?? index + 1;
    }
    return undefined;
  }

  private scoped(owner: string, run: () => Leaving, parameters = new Map<string, Parameter>()): Leaving {
    let leaving: Leaving;
    this.memory.within({ owner, parameters }, () => (leaving = run()));
    return leaving;
  }

  private enter(line: Line): void {
    this.session.step(line);
    this.tracer.reached(line);
  }

  /** Gives the index to go on at, unless that is the next line. */
  private execute(line: Line, index: number): number | Leaving {
    const { statement, partner } = line;
    const { evaluate } = this;
    // Coming to an ELSEIF or ELSE from above means that the branch before it has run.
    if (statement.kind === "elseif" || statement.kind === "else") return partner;
    this.enter(line);
    switch (statement.kind) {
      case "if":
        if (!line.governed) return this.chooseBranch(index) + 1;
        return this.test(line) ? this.execute(line.governed, index) : undefined;
      case "bySign": {
        const value = evaluate.number(statement.value);
        this.tracer.compared(line, value, 0);
        return line.targets[Math.sign(value) + 1];
      }
      case "jump":
        return line.targets[0];
      case "undo":
      case "fini":
        return statement.kind;
      case "do": {
        const run = (): Leaving => this.loop(line, statement, index);
        return (this.memory.scopes.length > 0 ? run() : this.scoped(statement.label, run)) ?? partner + 1;
      }
      case "loopst":
        return this.scoped("LOOPST", () => this.range(index + 1, partner)) ?? partner + 1;
      case "macro":
        if (this.macros.has(statement.name) && !this.memory.redefines)
          fail(`the macro ${statement.name} is defined already`);
        this.macros.set(statement.name, index);
        return partner + 1;
      case "call":
        return this.call(statement);
      default:
        this.perform(line);
        return undefined;
    }
  }

  private test(line: Line): boolean {
    const taken = this.evaluate.test((line.statement as StatementOf<"if">).condition);
    this.tracer.branched(line, taken);
    return taken;
  }

  /** The index of the IF, ELSEIF, ELSE or ENDIF after which to go on. */
  private chooseBranch(first: number): number {
    for (let index = first; ; index = this.lines[index]!.partner) {
      const line = this.lines[index]!;
      if (!("condition" in line.statement)) return index;
      if (index !== first) this.enter(line);
      if (this.test(line)) return index;
    }
  }

  /** A DO always makes one pass, and leaves its counter at the last value that it had. */
  private loop(line: Line, { counter, from, to, step }: StatementOf<"do">, index: number): Leaving {
    const { evaluate, memory } = this;
    const [start, limit, increment] = [evaluate.number(from), evaluate.number(to), step ? evaluate.number(step) : 1];
    if (increment === 0) fail("the increment of a DO cannot be 0");
    for (let value = start; ;) {
      memory.set(evaluate.key(counter), value);
      const leaving = this.range(index + 1, line.partner);
      if (leaving) return leaving === "undo" ? undefined : leaving;
      value = evaluate.number(counter) + increment;
      const goesOn = (limit - value) * Math.sign(increment) >= -SLACK;
      this.tracer.compared(line, value, limit);
      this.tracer.branched(line, goesOn);
      if (!goesOn) return undefined;
    }
  }

  private call({ name, bindings }: StatementOf<"call">): Leaving {
    const index = this.macros.get(name) ?? fail(`the macro ${name} is not defined`);
    const head = this.lines[index]!;
    const declared = (head.statement as StatementOf<"macro">).parameters;
    if (this.running.includes(name)) fail(`the macro ${name} is running already, and NCL has no recursion`);
    const stray = bindings.find((binding) => !declared.some((each) => each.name === binding.name));
    if (stray) fail(`the macro ${name} has no parameter ${stray.name}`);
    const parameters = new Map(
      declared.map((each) => [each.name, this.bind(bindings.find((binding) => binding.name === each.name) ?? each)]),
    );

    this.running.push(name);
    this.commands.inMacro = true;
    const leaving = this.scoped(name, () => this.range(index + 1, head.partner), parameters);
    this.running.pop();
    this.commands.inMacro = this.running.length > 0;
    return leaving;
  }

  /** A macro substitutes: a name that is passed in is that very name inside. */
  private bind({ name, value }: Binding): Parameter {
    if (this.memory.scopes.some(({ parameters }) => parameters.has(name)))
      fail(`the parameter ${name} is in use by a calling macro`);
    if (!value) fail(`the parameter ${name} has no value`);
    const passedOn =
      value.kind === "name" && !value.subscript ? this.memory.scopes.at(-1)?.parameters.get(value.name) : undefined;
    return (
      passedOn ?? (value.kind === "name" ? { key: this.evaluate.key(value) } : { value: this.evaluate.value(value) })
    );
  }

  private perform({ statement }: Line): void {
    const { evaluate, session } = this;
    if (statement.kind === "command") this.commands.perform(statement, false);
    else if (statement.kind === "unsupported") session.remark("unsupported", statement.reason);
    else if (statement.kind === "assign") {
      const value = evaluate.value(statement.value);
      if (typeof value === "object") fail(`only a scalar or a text can be assigned, not ${describeValue(value)}`);
      this.memory.set(evaluate.key(statement.target), value);
    } else if (statement.kind === "fixed") {
      const text = statement.text.replace(/@([A-Z0-9_]+)/gi, (whole, name: string) => this.spliced(name) ?? whole);
      // INSERT and LETTER reach the machine, whereas the other two are remarks for people.
      if (statement.word === "INSERT" || statement.word === "LETTER") session.postWord(`${statement.word} ${text}`);
      else session.message(text);
    }
  }

  private spliced(name: string): string | undefined {
    const value = this.memory.get(this.memory.keyOf(name.toUpperCase()));
    return typeof value === "number"
      ? fixed(value, 0, SPLICED_DECIMALS)
      : typeof value === "string"
        ? value
        : undefined;
  }
}
