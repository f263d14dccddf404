import * as ir from "../../../ir/build.ts";
import type { Block, Expression, Label, Program, Routine, Statement, Variable } from "../../../ir/program.ts";
import { constantOf, mentions, withOrigin } from "../../../ir/walk.ts";
import { stemOf } from "../../../source/source-file.ts";
import {
  type Binding,
  type Library,
  type Line,
  type Loop,
  type Macro,
  type Step,
  stepsIn,
  type Value,
} from "../ast.ts";
import { LIMITS } from "../vocabulary.ts";
import { lowerAction } from "./actions.ts";
import { Calls, Frame } from "./calls.ts";
import { Usage } from "./usage.ts";
import { Values } from "./values.ts";

/** What the lowerings of all macros share. */
interface Whole {
  readonly usage: Usage;
  readonly values: Values;
  readonly calls: Calls;
  readonly routines: ReadonlyMap<Macro, Routine>;
}

const newArray = (array: Variable): Statement => ({ ...ir.perform("newArray", [], [array]), generated: true });

/** The comments that open the file, up to its first empty line. */
function headingOf({ lines }: Macro): string[] {
  const end = lines.findIndex(({ syntax, line }, at) => syntax.kind !== "blank" || line !== lines[0]!.line + at);
  return lines.slice(0, end < 0 ? undefined : end).map(({ comment = "" }) => comment);
}

export function lower(library: Library): Program {
  const [usage, values] = [new Usage(library), new Values(library)];
  const calls = new Calls(library, usage, values);
  const [first] = library.macros as [Macro];
  const routines = new Map(
    library.macros.map((macro): [Macro, Routine] => [
      macro,
      {
        name: stemOf(macro.source.name),
        heading: headingOf(macro),
        helper: false,
        ...(macro !== first && calls.signatureOf(macro)),
        body: [],
      },
    ]),
  );
  // The arrays must be made once only, so a main macro that is called again needs a program round it.
  const own = routines.get(first)!;
  const main: Routine = usage.calls(first, first)
    ? { ...own, heading: [], body: [{ kind: "call", routine: own }] }
    : own;
  for (const [macro, routine] of routines) {
    const lowering = new MacroLowering({ usage, values, calls, routines }, macro, routine === main);
    // A recursive call saves the helpers of loops below it too, and only a first pass finds those.
    if (usage.calls(macro, macro)) lowering.body();
    routine.body = lowering.body();
  }
  const arrays = library.bindings.filter(({ size, owner }) => size && !owner).map((each) => values.variable(each));
  main.body = [...[...arrays, ...calls.arrays()].map(newArray), ...main.body];
  return { units: null, main, routines: [...routines.values()].filter((each) => each !== main) };
}

class MacroLowering {
  private readonly whole: Whole;
  private readonly macro: Macro;
  private readonly isMain: boolean;
  private readonly frame: Frame;
  /** By the index of the line that each stands before. */
  private readonly labels = new Map<number, Label>();

  constructor(whole: Whole, macro: Macro, isMain: boolean) {
    this.whole = whole;
    this.macro = macro;
    this.isMain = isMain;
    this.frame = new Frame(macro);
    for (const [name, at] of macro.labels) this.labels.set(at, { name });
    for (const line of macro.lines)
      if (stepsIn([line]).some(({ kind }) => kind === "continue")) this.labels.set(line.partner, { name: "next" });
  }

  body(): Block {
    const { locals, parameters, lines } = this.macro;
    const start = (binding: Binding): Block => {
      const variable = this.whole.values.variable(binding);
      if (binding.size) return [newArray(variable)];
      if (parameters.includes(binding) || this.isMain) return [];
      return [{ ...ir.assign(variable, binding.isText ? "" : 0), initial: true, generated: true }];
    };
    return [...[...locals.values()].flatMap(start), ...this.range(headingOf(this.macro).length, lines.length)];
  }

  private opening(line: Line, label?: Label): Block {
    const comment = line.comment === undefined ? [] : [ir.comment(line.comment)];
    return withOrigin([...(label ? [ir.mark(label)] : []), ...comment], line);
  }

  private range(first: number, end: number): Block {
    const block: Statement[] = [];
    for (let at = first; at < end; at++) {
      const line = this.macro.lines[at]!;
      const [step] = line.steps;
      this.whole.values.mode = this.whole.usage.modeAt(line);
      block.push(...this.opening(line, this.labels.get(at)));
      block.push(...(step?.kind === "for" ? withOrigin(this.loop(step, at), line) : this.line(line)));
      if (step?.kind === "for") at = line.partner;
    }
    return block;
  }

  private line(line: Line): Block {
    const block = line.steps.flatMap((step) => this.step(step, line));
    return withOrigin(block.length > 0 || line.inert ? block : [ir.PLACEHOLDER], line);
  }

  /** The limit and the step are read once, and only NEXT tests them. */
  private loop(loop: Loop, at: number): Block {
    const { values, usage } = this.whole;
    const { lines } = this.macro;
    const end = lines[at]!.partner;
    const [counter, before] = [values.variable(loop.counter.binding), [] as Statement[]];
    const changed = [counter, ...[...usage.setBy(lines.slice(at + 1, end))].map((each) => values.variable(each))];
    const canBeEntered = stepsIn(lines.toSpliced(at, end - at)).some((each) => {
      const target = each.kind === "goto" ? this.macro.labels.get(each.label)! : -1;
      return target > at && target < end;
    });
    const readOnce = (value: Value, name: string): Expression => {
      const count = before.length;
      const expression = values.of(value, before);
      const isSteady = before.length === count && !canBeEntered && !changed.some((each) => mentions(expression, each));
      if (isSteady || expression.kind === "constant") return expression;
      before.push(ir.assign(this.frame.helper(value, name), expression));
      return ir.value(this.frame.helper(value, name));
    };
    const from = values.of(loop.from, before);
    const [limit, stride] = [readOnce(loop.to, "limit"), readOnce(loop.step, "stride")];
    const by = constantOf(stride) as number | undefined;
    const [up, down] = [ir.atMost(counter, limit), ir.apply(">=", counter, limit)];
    const either = ir.or(ir.and(ir.less(stride, 0), down), ir.and(ir.not(ir.less(stride, 0)), up));
    const onward = by !== undefined && by < 0 ? ir.subtract(counter, -by) : ir.add(counter, stride);
    const next = lines[end]!;
    const body = [
      ...this.range(at + 1, end),
      ...this.opening(next, this.labels.get(end)),
      { ...ir.assign(counter, onward), generated: true, origin: next },
    ];
    const start = constantOf(from) as number | undefined;
    // One that is sure to make its first pass may as well be tested before it.
    const isPlain = by && Number.isInteger(start) && !canBeEntered && (Number(constantOf(limit)) - start!) * by >= 0;
    const condition = by === undefined ? either : by < 0 ? down : up;
    return [
      ...before,
      ir.assign(counter, from),
      { kind: "loop", condition, body, ...(isPlain ? { test: "before", counts: true } : { test: "after" }) },
    ];
  }

  private step(step: Step, line: Line): Block {
    const { values, calls, routines } = this.whole;
    const before: Statement[] = [];
    switch (step.kind) {
      case "assign": {
        const assignment = ir.assignTo(values.of(step.target, before), values.of(step.value, before));
        return [...before, assignment];
      }
      case "action":
        return lowerAction(step, line, values);
      case "if": {
        const { left, relation, right } = step.condition;
        const condition = ir.apply(relation, values.of(left, before), values.of(right, before));
        const body = step.body.flatMap((each) => this.step(each, line));
        return [...before, { kind: "if", condition, body, otherwise: [] }];
      }
      case "continue":
        return [{ kind: "goto", label: this.labels.get(line.partner)! }];
      case "goto":
        return [{ kind: "goto", label: this.labels.get(this.macro.labels.get(step.label)!)! }];
      case "call":
        return calls.lower(step, routines.get(step.callee)!, this.frame);
      case "mode":
        return [ir.assign(values.inDegrees, step.degrees), ir.PLACEHOLDER];
      case "stop":
        return [...(this.isMain ? [] : [ir.perform("stop", [])]), { kind: "return", generated: !this.isMain }];
      case "size": {
        const isTooLarge = ir.greater(values.of(step.size, before), LIMITS.sizedAtRunTime);
        return [
          ...before,
          ir.when(isTooLarge, [ir.failWith(`this array holds ${LIMITS.sizedAtRunTime} elements`)]),
          ir.PLACEHOLDER,
        ];
      }
      case "dialog":
        return [ir.PLACEHOLDER, ...step.lines.flatMap((each) => [...this.opening(each), ...this.line(each)])];
      case "passes":
        return [{ ...ir.comment(`Left out, as ${step.reason}: ${line.text}`), note: true }];
      case "reported":
        return [ir.opaque(step.reason)];
      default:
        throw new Error(`line ${line.line} should have been lowered with its loop`);
    }
  }
}
