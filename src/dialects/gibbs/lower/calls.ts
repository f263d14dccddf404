// Arguments are copied in, and back where that can change anything.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression, Routine, Statement, Variable } from "../../../ir/program.ts";
import { isPlace, type Library, type Macro, type StepOf, stepsIn } from "../ast.ts";
import { receivers } from "./actions.ts";
import type { Usage } from "./usage.ts";
import type { Values } from "./values.ts";

type Call = StepOf<"call">;

/** What one call of a macro has to itself. */
export class Frame {
  readonly macro: Macro;
  private readonly helpers = new Map<object, Variable>();

  constructor(macro: Macro) {
    this.macro = macro;
  }

  /** The same variable each time for one `key`. */
  helper(key: object, name: string): Variable {
    return this.helpers.get(key) ?? this.helpers.set(key, ir.helper(name)).get(key)!;
  }

  variables(values: Values): Variable[] {
    return [...[...this.macro.locals.values()].map((each) => values.variable(each)), ...this.helpers.values()];
  }
}

/** Values, for all levels of a recursion together. It does not grow with `--max-call-depth`. */
const STACK_SIZE = 20_000;

export class Calls {
  private readonly usage: Usage;
  private readonly values: Values;
  private readonly calls: readonly Call[];
  private readonly stacks = new Map<Variable["type"], Variable>();
  private readonly top = ir.helper("stack top");

  constructor({ macros }: Library, usage: Usage, values: Values) {
    this.usage = usage;
    this.values = values;
    this.calls = macros.flatMap(({ lines }) => stepsIn(lines)).filter((each) => each.kind === "call");
  }

  /** The arrays in which macros that call themselves keep their variables. */
  arrays(): Variable[] {
    return [...this.stacks.values()];
  }

  /** A routine that recurses can have no parameters. */
  signatureOf(macro: Macro): Pick<Routine, "parameters" | "results"> {
    if (this.usage.calls(macro, macro)) return {};
    const parameters = macro.parameters.map((each) => this.values.variable(each));
    return { parameters, results: parameters.filter((_, at) => this.givesBack(macro, at)) };
  }

  lower(call: Call, routine: Routine, frame: Frame): Block {
    const { usage, values } = this;
    const before: Statement[] = [];
    const args = call.args.map((each, at) =>
      isPlace(each) && usage.changes(call, at)
        ? values.pinned(each, before, () => frame.helper(each, "at"))
        : values.of(each, before),
    );
    const places = args.map((each, at) => (usage.changes(call, at) ? each : undefined));
    if (usage.calls(call.callee, call.callee))
      return [...before, ...this.recursive(call, routine, frame, args, places)];
    const [results, after] = receivers(places.filter((_, at) => this.givesBack(call.callee, at)));
    return [...before, { kind: "call", routine, args, results }, ...after];
  }

  private givesBack(macro: Macro, at: number): boolean {
    return this.calls.some((each) => each.callee === macro && this.usage.changes(each, at));
  }

  private recursive(
    { callee }: Call,
    routine: Routine,
    frame: Frame,
    args: readonly Expression[],
    places: readonly (Expression | undefined)[],
  ): Block {
    const kept = this.usage.calls(callee, frame.macro) ? frame.variables(this.values) : [];
    if (kept.some(({ size }) => size))
      return [ir.opaque("a macro with a LOCAL array is called again before it has ended")];
    const parameters = callee.parameters.map((each) => this.values.variable(each));
    const passed = parameters.map(({ name, type }) => ir.helper(`passed ${name}`, type));
    const cell = ({ type }: Variable, at: number): Expression =>
      ir.element(this.stack(type), ir.subtract(this.top, at));
    const move = (by: number): Block =>
      by === 0 ? [] : [ir.assign(this.top, ir.apply(by < 0 ? "-" : "+", this.top, Math.abs(by)))];
    return [
      ...ir.assignAll(passed, args),
      ...ir.ours([...move(kept.length), ...kept.map((each, at) => ir.assignTo(cell(each, at), each))]),
      ...ir.assignAll(parameters, passed),
      { kind: "call", routine },
      ...ir.assignAll(passed, parameters),
      ...ir.ours([...kept.map((each, at) => ir.assign(each, cell(each, at))), ...move(-kept.length)]),
      ...places.flatMap((place, at) => (place ? [ir.assignTo(place, passed[at]!)] : [])),
    ];
  }

  private stack(type: Variable["type"]): Variable {
    if (!this.stacks.has(type))
      this.stacks.set(type, { ...ir.helper(`${type} stack`, type), size: STACK_SIZE, common: true });
    return this.stacks.get(type)!;
  }
}
