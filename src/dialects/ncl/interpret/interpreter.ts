import { fail, Fault } from "../../../runtime/halt.ts";
import type { Session } from "../../../runtime/session.ts";
import { fixed, numberText } from "../../../runtime/text.ts";
import type { Tracer } from "../../dialect.ts";
import { type Calculation, once } from "../../shared/calculation.ts";
import { failIfReported } from "../../shared/markers.ts";
import type { Binding, Line, Statement, StatementOf } from "../ast.ts";
import { squeezed } from "../cards.ts";
import { named } from "../names.ts";
import type { NclProgram } from "../program.ts";
import { bracesIn, MOST_EXPANSIONS, splicesIn } from "../ranges.ts";
import { LIMITS, SLACK } from "../vocabulary.ts";
import { Commands } from "./commands.ts";
import { calculation, Evaluator } from "./evaluate.ts";
import { describeValue, Memory, type Parameter, SLOTS, sortOf } from "./memory.ts";

/** How a range of lines was left: by UNDO, by FINI, or by running to its end. */
type Leaving = "undo" | "fini" | undefined;

interface Sum {
  readonly slot: number;
  /** The slot of a name that is only copied, which has to be a scalar too. Otherwise `slot` again. */
  readonly source: number;
  readonly value: Calculation<Evaluator>;
}

function sumIn({ statement }: Line): Sum | undefined {
  if (statement.kind !== "assign" || statement.target.subscript) return undefined;
  const { target, value } = statement;
  const slot = SLOTS.of(target.name);
  if (value.kind === "name" && !value.subscript)
    return { slot, source: SLOTS.of(value.name), value: calculation(value) };
  return value.kind === "arithmetic" || value.kind === "number"
    ? { slot, source: slot, value: calculation(value) }
    : undefined;
}

/** Arithmetic that is assigned to a plain name is most of what loops do. */
const sumsOf = once(({ lines }: NclProgram) => lines.map(sumIn));

export class Interpreter {
  private readonly program: NclProgram;
  private readonly session: Session;
  private readonly tracer: Tracer;
  private readonly memory: Memory;
  private readonly evaluate: Evaluator;
  private readonly commands: Commands;
  private readonly sums: readonly (Sum | undefined)[];
  /** The index of each macro's first line. */
  private readonly macros = new Map<string, number>();
  private readonly running: string[] = [];
  /** What ON/ERROR has said in the innermost macro or loop. */
  private handler: StatementOf<"onError"> | undefined;

  constructor(program: NclProgram, session: Session, tracer: Tracer) {
    this.program = program;
    this.sums = sumsOf(program);
    this.session = session;
    this.tracer = tracer;
    this.memory = new Memory((ref) => session.entities.remove([ref]));
    this.evaluate = new Evaluator(session, this.memory, tracer, (definition) =>
      this.commands.perform(definition, true),
    );
    this.commands = new Commands(this.evaluate, program);
  }

  run(): void {
    this.session.setUnits(this.program.units);
    this.range(0, this.program.lines.length - 1);
    failIfReported(this.session);
  }

  /** Jumps never leave a DO, a macro or a LOOPST, so each of those is one call of this. */
  private range(first: number, last: number): Leaving {
    const outer = this.handler;
    this.handler = undefined;
    let outcome: number | Leaving;
    for (let index = first; index <= last && typeof outcome !== "string";) {
      const line = this.program.lines[index]!;
      const sum = this.sums[index];
      const scalar = sum && this.memory.scalarIn(sum.source) && this.memory.scalarIn(sum.slot);
      if (scalar) {
        this.enter(line);
        scalar.value = sum.value(this.evaluate);
        index++;
      } else index = ((outcome = this.execute(line, index)) as number | undefined) ?? index + 1;
    }
    this.handler = outer;
    return typeof outcome === "string" ? outcome : undefined;
  }

  private scoped(owner: string, run: () => Leaving, parameters = new Map<string, Parameter>()): Leaving {
    return this.memory.within({ owner, parameters }, run);
  }

  private enter(line: Line): void {
    this.session.step(line);
    this.tracer.reached(line);
  }

  /** Gives the index to go on at, unless that is the next line. */
  private execute(line: Line, index: number): number | Leaving {
    const { statement, partner } = line;
    // Coming to an ELSEIF or ELSE from above means that the branch before it has run.
    if (statement.kind === "elseif" || statement.kind === "else") return partner;
    this.enter(line);
    switch (statement.kind) {
      case "if":
        if (line.governed.length === 0) return this.chooseBranch(index) + 1;
        for (const governed of this.test(line) ? line.governed : []) {
          const outcome = this.execute(governed, index);
          if (outcome !== undefined) return outcome;
        }
        return undefined;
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
      default:
        return this.simple(statement, line);
    }
  }

  /** A statement that opens no block, and so can also come from braces. */
  private simple(statement: Statement, line: Line): number | Leaving {
    const { evaluate, session } = this;
    switch (statement.kind) {
      case "bySign": {
        const value = evaluate.number(statement.value);
        this.tracer.compared(line, value, 0);
        return this.jump(statement.labels[Math.sign(value) + 1]!, line);
      }
      case "jump":
        return this.jump(statement.label, line);
      case "undo":
      case "fini":
        return statement.kind;
      case "call":
        return this.call(statement);
      case "onError":
        return void (this.handler = statement.label === "STOP" ? undefined : statement);
      case "braces":
        return this.simple(this.expanded(statement.text), line);
      case "command":
        return this.command(statement, line);
      case "unsupported":
        session.remark("unsupported", statement.reason);
        return undefined;
      case "assign": {
        const value = evaluate.value(statement.value);
        const isAllowed = typeof value !== "object" || (value.kind === "word" && statement.value.kind === "item");
        if (!isAllowed) fail(`only a scalar or a text can be assigned, not ${describeValue(value)}`);
        this.memory.set(evaluate.key(statement.target), value);
        return undefined;
      }
      case "fixed": {
        const text = splicesIn(statement.text)
          .map((piece, at) => (at % 2 === 0 ? piece : this.spliced(piece)))
          .join("");
        // INSERT and LETTER reach the machine, whereas the other two are remarks for people.
        session.motion[statement.word.startsWith("P") ? "remark" : "insert"](statement.word, text);
        return undefined;
      }
      default:
        return undefined;
    }
  }

  private command(statement: StatementOf<"command">, line: Line): number | undefined {
    const { commands, handler } = this;
    commands.chosenLabel = undefined;
    try {
      commands.perform(statement);
    } catch (error) {
      if (!handler || !(error instanceof Fault)) throw error;
      this.handler = undefined;
      if (handler.warns) this.session.message(error.message);
      return handler.label === "CONTIN" ? undefined : this.jump(handler.label, line);
    }
    return commands.chosenLabel === undefined ? undefined : this.jump(commands.chosenLabel, line);
  }

  /** A parameter or a text variable may stand for a label, or for a macro's name. */
  private meant(name: string): string {
    const value = this.evaluate.value(named(name));
    return typeof value === "object"
      ? this.memory.keyOf(name)
      : typeof value === "string"
        ? value.toUpperCase()
        : numberText(value);
  }

  private jump(label: string, line: Line): number {
    const direct = line.reach(label);
    const index = typeof direct === "number" ? direct : line.reach(this.meant(label));
    return typeof index === "number" ? index : fail(index);
  }

  private expanded(written: string): Statement {
    const { reader } = this.program;
    const read = (text: string): Statement => {
      const parsed = reader.read(text);
      return parsed.fault ? fail(`the braces give ${text}, in which ${parsed.fault.message}`) : parsed.node.statement;
    };
    let text = written;
    for (let count = 0, parts; (parts = bracesIn(text)); count++) {
      if (count > MOST_EXPANSIONS || text.length > LIMITS.characters) fail("the braces never come to an end");
      const held = this.evaluate.text((read(`A=${parts[1]}`) as StatementOf<"assign">).value);
      text = parts[0] + squeezed(held) + parts[2];
    }
    const statement = read(text);
    const isSimple = !("condition" in statement || ["braces", "do", "macro"].includes(statement.kind));
    return isSimple
      ? statement
      : { kind: "unsupported", reason: "braces cannot stand in a DO, a MACRO or the condition of an IF" };
  }

  private test(line: Line): boolean {
    const taken = this.evaluate.test((line.statement as StatementOf<"if">).condition);
    this.tracer.branched(line, taken);
    return taken;
  }

  /** The index of the IF, ELSEIF, ELSE or ENDIF after which to go on. */
  private chooseBranch(first: number): number {
    const { lines } = this.program;
    for (let index = first; ; index = lines[index]!.partner) {
      const line = lines[index]!;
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
    const slack = Number.isInteger(increment) ? 0 : SLACK;
    const slot = SLOTS.of(counter.subscript ? "" : counter.name);
    for (let value = start; ;) {
      const scalar = memory.scalarIn(slot);
      if (scalar) scalar.value = value;
      else memory.set(evaluate.key(counter), value);
      const leaving = this.range(index + 1, line.partner);
      if (leaving) return leaving === "undo" ? undefined : leaving;
      value = (memory.scalarIn(slot)?.value ?? evaluate.number(counter)) + increment;
      const goesOn = (limit - value) * Math.sign(increment) >= -slack;
      this.tracer.compared(line, value, limit);
      this.tracer.branched(line, goesOn);
      if (!goesOn) return undefined;
    }
  }

  private call({ name: written, bindings }: StatementOf<"call">): Leaving {
    const name = this.macros.has(written) ? written : this.meant(written);
    const index = this.macros.get(name) ?? fail(`the macro ${name} is not defined`);
    const head = this.program.lines[index]!;
    const declared = (head.statement as StatementOf<"macro">).parameters;
    if (this.running.includes(name)) fail(`the macro ${name} is running already, and NCL has no recursion`);
    const stray = bindings.find((binding) => !declared.some((each) => each.name === binding.name));
    if (stray) fail(`the macro ${name} has no parameter ${stray.name}`);
    const parameters = new Map(
      declared.map((each) => [each.name, this.bind(bindings.find((binding) => binding.name === each.name) ?? each)]),
    );
    this.session.checkCallDepth(this.running.push(name));
    this.commands.inMacro = true;
    const leaving = this.scoped(name, () => this.range(index + 1, head.partner), parameters);
    this.running.pop();
    this.commands.inMacro = this.running.length > 0;
    return leaving;
  }

  /** A macro substitutes: a name that is passed in is that very name inside. */
  private bind({ name, value }: Binding): Parameter {
    const { evaluate, memory } = this;
    if (memory.scopes.some(({ parameters }) => parameters.has(name)))
      fail(`the parameter ${name} is in use by a calling macro`);
    if (!value) fail(`the parameter ${name} has no value`);
    if (value.kind === "name")
      return (
        (value.subscript ? undefined : memory.scopes.at(-1)?.parameters.get(value.name)) ?? { key: evaluate.key(value) }
      );
    const given = evaluate.value(value);
    if (value.kind !== "nest") return { value: given };
    return { key: evaluate.key(value.definition.target ?? fail("geometry that is nested in a CALL needs a name")) };
  }

  private spliced(written: string): string {
    const parsed = this.program.reader.read(`A=${written.toUpperCase()}`);
    const value = parsed.fault
      ? undefined
      : this.evaluate.value((parsed.node.statement as StatementOf<"assign">).value);
    if (typeof value === "number") return fixed(value, 0, this.commands.decimals);
    return value !== undefined && sortOf(value) === "text" ? (value as string) : `@${written}`;
  }
}
