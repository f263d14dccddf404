import { fail, Halt } from "../../runtime/halt.ts";
import { holds } from "../../runtime/math.ts";
import type { Session } from "../../runtime/session.ts";
import type { Tracer } from "../dialect.ts";
import { once } from "../shared/calculation.ts";
import { failIfReported } from "../shared/markers.ts";
import { Machine } from "./actions/context.ts";
import { carryOut } from "./actions/meanings.ts";
import type { Condition, GplProgram, Line, Routine, StatementOf } from "./ast.ts";
import { calculation, type Cell, following, Frame, plainSlot, poke, receive } from "./memory.ts";

/** The limit and step of each FOR, as they were when it was entered, by the index of its line. */
type Loops = Map<number, { readonly limit: number; readonly step: number }>;

/** By the index of the line: assignments, which are most of what loops do, as closures. */
const assignmentsOf = once((routine: Routine) =>
  routine.lines.map(({ statement }) => {
    if (statement.kind !== "assign") return undefined;
    const { target } = statement;
    const [slot, value] = [plainSlot(target, routine), calculation(statement.value, routine)];
    return (frame: Frame) => poke(frame.cells[slot] ?? frame.cell(target), value(frame));
  }),
);

export class Interpreter {
  private readonly program: GplProgram;
  private readonly machine: Machine;
  private readonly common = new Map<string, Cell>();
  private readonly active = new Set<Routine>();

  constructor(program: GplProgram, session: Session, tracer: Tracer) {
    this.program = program;
    this.machine = new Machine(session, tracer);
  }

  run(): void {
    const { main, standard } = this.program;
    this.machine.session.drafting.set({ standard });
    if (main.head.parameters.length > 0)
      fail(`${main.head.name} takes arguments, so it can only be called from a MAIN program`);
    this.call(main, []);
    failIfReported(this.machine.session);
  }

  private call(routine: Routine, args: readonly Cell[]): void {
    if (this.active.has(routine))
      fail(`${routine.head.name} is called while it is running, which the manual does not provide for`);
    this.machine.session.checkCallDepth(this.active.size);
    this.active.add(routine);
    const frame = new Frame(routine, this.common, args);
    const loops: Loops = new Map();
    for (const line of routine.lines) {
      if (line.statement.kind !== "data") continue;
      this.machine.session.place = line;
      initialise(frame, line.statement);
    }
    const assignments = assignmentsOf(routine);
    for (let index = 0; index < routine.lines.length && !this.machine.stopped;) {
      const assign = assignments[index];
      if (assign) {
        this.enter(routine.lines[index++]!);
        assign(frame);
      } else index = this.execute(frame, index, loops) ?? index + 1;
    }
    this.active.delete(routine);
  }

  private enter(line: Line): void {
    this.machine.session.step(line);
    this.machine.tracer.reached(line);
  }

  /** Runs any line but an assignment. Gives the index to go on at, unless that is the next line. */
  private execute(frame: Frame, index: number, loops: Loops): number | undefined {
    const { lines } = frame.routine;
    const line = lines[index]!;
    const { statement } = line;
    // Coming to an ELSEIF or ELSE from above means that the branch before it has run.
    if (statement.kind === "elseif" || statement.kind === "else") return line.partner;
    this.enter(line);
    switch (statement.kind) {
      case "if":
        return this.chooseBranch(frame, index) + 1;
      case "for": {
        const [from, step, limit] = [
          frame.number(statement.from),
          statement.step ? frame.number(statement.step) : 1,
          frame.number(statement.to),
        ];
        if (!Number.isInteger(from)) throw new Halt("degenerate", `a FOR must start at a whole number, not ${from}`);
        loops.set(index, { limit, step });
        return this.count(frame, index, from, loops);
      }
      case "eofi": {
        const { index: counter } = lines[line.partner]!.statement as StatementOf<"for">;
        return this.count(frame, line.partner, frame.number(counter) + loops.get(line.partner)!.step, loops);
      }
      case "goto": {
        const locator = statement.locator ? Math.trunc(frame.number(statement.locator)) : 1;
        if (statement.locator) statement.labels.forEach((_, at) => this.machine.tracer.compared(line, locator, at + 1));
        return frame.routine.labels.get(
          statement.labels[locator - 1] ?? fail(`the computed GOTO has no label number ${locator}`),
        );
      }
      case "return":
        return lines.length;
      default:
        this.perform(frame, line);
        return undefined;
    }
  }

  /** The index of the IF, ELSEIF, ELSE or ENDIF after which to go on. */
  private chooseBranch(frame: Frame, first: number): number {
    for (let index = first; ;) {
      const line = frame.routine.lines[index]!;
      if (!("condition" in line.statement)) return index;
      if (index !== first) this.enter(line);
      const taken = this.test(frame, line.statement.condition);
      this.machine.tracer.branched(line, taken);
      if (taken) return index;
      index = line.partner;
    }
  }

  private test(frame: Frame, { comparisons, connectives }: Condition): boolean {
    const decides = connectives[0] === "OR";
    for (const comparison of comparisons) {
      const left = frame.number(comparison.left);
      const right = frame.number(comparison.right);
      this.machine.tracer.compared(comparison, left, right);
      if (holds(comparison.relation, left, right) === decides) return decides;
    }
    return !decides;
  }

  private count(frame: Frame, start: number, value: number, loops: Loops): number {
    const line = frame.routine.lines[start]!;
    const { limit, step } = loops.get(start)!;
    poke(frame.cell((line.statement as StatementOf<"for">).index), value);
    const goesOn = step < 0 ? value >= limit : value <= limit;
    this.machine.tracer.compared(line, value, limit);
    this.machine.tracer.branched(line, goesOn);
    return (goesOn ? start : line.partner) + 1;
  }

  private perform(frame: Frame, line: Line): void {
    const { session } = this.machine;
    const { statement } = line;
    switch (statement.kind) {
      case "call":
        return this.call(
          this.program.routines.get(statement.name)!,
          statement.args.map((each) => frame.argument(each)),
        );
      case "save":
        return statement.items.forEach(({ variable, key }) =>
          session.saved.set(frame.text(key), frame.number(variable)),
        );
      case "get":
        return statement.items.forEach(({ variable, key }) =>
          poke(frame.cell(variable), session.saved.get(frame.text(key))),
        );
      case "untranslated":
        return session.remark("unsupported", `this statement cannot be run: ${statement.reason}`);
      case "command":
        return carryOut(line, statement, frame, this.machine);
      default:
    }
  }
}

function initialise(frame: Frame, { target, values }: StatementOf<"data">): void {
  const first = frame.cell(target);
  let filled = 0;
  for (const { count, value } of values) {
    for (let left = count ? frame.number(count) : 1; left > 0; left--) {
      const cell = following(first, filled++);
      receive(cell, value.kind === "string" ? value.value : frame.number(value));
    }
  }
}
