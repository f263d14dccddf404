import { Halt } from "../../runtime/halt.ts";
import { calculate, holds } from "../../runtime/math.ts";
import type { Session } from "../../runtime/session.ts";
import type { Tracer } from "../dialect.ts";
import { once } from "../shared/calculation.ts";
import { failIfReported } from "../shared/markers.ts";
import { type Action, isPlace, type Library, type Line, type Loop, type Macro, type Step, type StepOf } from "./ast.ts";
import { calculation, Memory, perform, type Scalar } from "./evaluate.ts";
import { LIMITS } from "./vocabulary.ts";

/** One call of a macro. */
interface Frame {
  readonly macro: Macro;
  /** The index of the line to run next. */
  next: number;
  /** What each FOR read when it last ran. */
  readonly loops: Map<Loop, { readonly limit: number; readonly step: number }>;
}

/** By the index of the line: arithmetic that is assigned to a plain name, which is most of what loops do. */
const sumsOf = once(({ lines }: Macro) =>
  lines.map(({ steps: [step, other], branches }) =>
    step?.kind === "assign" &&
    !other &&
    !branches &&
    step.target.kind === "variable" &&
    step.value.kind === "arithmetic"
      ? { slot: step.target.binding.slot, value: calculation(step.value) }
      : undefined,
  ),
);

export class Interpreter {
  private readonly library: Library;
  private readonly session: Session;
  private readonly tracer: Tracer;
  private readonly memory: Memory;
  private depth = 0;
  private hasStopped = false;

  constructor(library: Library, session: Session, tracer: Tracer) {
    this.library = library;
    this.session = session;
    this.tracer = tracer;
    this.memory = new Memory(library.bindings, session);
  }

  run(): void {
    this.macro(this.library.macros[0]!);
    failIfReported(this.session);
  }

  private macro(macro: Macro): void {
    const frame: Frame = { macro, next: 0, loops: new Map() };
    const sums = sumsOf(macro);
    while (!this.hasStopped && frame.next < macro.lines.length) {
      const sum = sums[frame.next];
      const line = macro.lines[frame.next++]!;
      if (!sum && line.syntax.kind === "blank") continue;
      this.session.step(line);
      this.tracer.reached(line);
      if (sum) {
        this.memory.slots[sum.slot] = sum.value(this.memory);
        continue;
      }
      const wentAllTheWay = this.steps(line.steps, line, frame);
      if (line.branches) this.tracer.branched(line, wentAllTheWay);
    }
  }

  /** False if an IF among them did not hold. */
  private steps(steps: readonly Step[], line: Line, frame: Frame): boolean {
    let held = true;
    for (const step of steps) {
      if (step.kind !== "if") this.step(step, line, frame);
      else held = this.test(step) && this.steps(step.body, line, frame);
    }
    return held;
  }

  private test({ condition }: StepOf<"if">): boolean {
    const [left, right] = [this.memory.of(condition.left) as Scalar, this.memory.of(condition.right) as Scalar];
    this.tracer.compared(condition, left, right);
    return holds(condition.relation, left, right);
  }

  private step(step: Step, line: Line, frame: Frame): void {
    const { memory, session } = this;
    switch (step.kind) {
      case "assign":
        return memory.setter(step.target)(memory.of(step.value) as Scalar);
      case "action":
        return this.act(step);
      case "for": {
        const [from, limit, by] = memory.all([step.from, step.to, step.step]) as [number, number, number];
        frame.loops.set(step, { limit, step: by });
        return memory.setter(step.counter)(from);
      }
      case "next":
        return this.repeat(line, frame);
      case "continue":
        return void (frame.next = line.partner);
      case "goto":
        return void (frame.next = frame.macro.labels.get(step.label)!);
      case "call":
        return this.call(step);
      case "mode":
        return void (memory.inDegrees = step.degrees);
      case "stop":
        return void (this.hasStopped = true);
      case "size":
        if (memory.number(step.size) <= LIMITS.sizedAtRunTime) return;
        throw new Halt("limit", `an array whose size is worked out holds at most ${LIMITS.sizedAtRunTime} elements`);
      case "dialog":
        for (const each of step.lines) {
          session.step(each);
          this.steps(each.steps, each, frame);
        }
        return;
      case "reported":
        return session.remark("unsupported", step.reason);
    }
  }

  private act({ operation, args, results }: Action): void {
    const setters = results.map((each) => each && this.memory.setter(each));
    const given = perform(this.session, operation, this.memory.all(args));
    setters.forEach((set, at) => set?.((Array.isArray(given) ? given[at] : given) as Scalar));
  }

  /** Only NEXT tests the counter, so a loop always makes its first pass. */
  private repeat({ partner }: Line, frame: Frame): void {
    const loop = frame.macro.lines[partner]!.steps[0] as Loop;
    const running = frame.loops.get(loop);
    if (!running) throw new Halt("unsupported", "a jump has led into this loop, whose FOR has never run");
    const counter = calculate("+", this.memory.number(loop.counter), running.step);
    this.memory.slots[loop.counter.binding.slot] = counter;
    this.tracer.compared(loop, counter, running.limit);
    if (running.step < 0 ? counter >= running.limit : counter <= running.limit) frame.next = partner + 1;
  }

  private call({ callee, args }: StepOf<"call">): void {
    const { slots } = this.memory;
    this.session.checkCallDepth(++this.depth);
    const values = this.memory.all(args) as Scalar[];
    const setters = args.map((each) => (isPlace(each) ? this.memory.setter(each) : undefined));
    // The macro may be running already, further out.
    const outer = [...callee.locals.values()].map((binding) => [binding, slots[binding.slot]!] as const);
    for (const [binding] of outer) slots[binding.slot] = Memory.blank(binding);
    callee.parameters.forEach(({ slot }, at) => (slots[slot] = values[at]!));
    this.macro(callee);
    const returned = callee.parameters.map(({ slot }) => slots[slot] as Scalar);
    for (const [{ slot }, value] of outer) slots[slot] = value;
    setters.forEach((set, at) => set?.(returned[at]!));
    this.depth--;
  }
}
