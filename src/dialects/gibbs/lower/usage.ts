// What the text alone shows: who calls whom, what each macro may set, and the trigonometric mode at each line.
import { type Binding, isPlace, type Library, type Line, type Macro, placesSetBy, type Step, stepsIn } from "../ast.ts";

/** Bits, so that a line can be reached in both. */
export const MODES = { radians: 1, degrees: 2 } as const;

export class Usage {
  private readonly callees = new Map<Macro, Set<Macro>>();
  private readonly sets = new Map<Macro, Set<Binding>>();
  private readonly modes = new Map<Line, number>();

  constructor({ macros }: Library) {
    const calledBy = ({ lines }: Macro): Macro[] =>
      stepsIn(lines).flatMap((each) => (each.kind === "call" ? each.callee : []));
    const direct = new Map(macros.map((macro) => [macro, calledBy(macro)]));
    for (const macro of macros) {
      const reached = new Set(direct.get(macro));
      for (const each of reached) for (const callee of direct.get(each)!) reached.add(callee);
      this.callees.set(macro, reached);
      this.sets.set(macro, new Set());
    }
    const total = (): number => [...this.sets.values()].reduce((sum, { size }) => sum + size, 0);
    for (let before = -1; before !== total();) {
      before = total();
      for (const macro of macros) this.sets.set(macro, this.setBy(macro.lines));
    }
    this.findModes(macros);
  }

  /** Through any number of calls. */
  calls(caller: Macro, callee: Macro): boolean {
    return this.callees.get(caller)!.has(callee);
  }

  /** With the global variables that the macros which they call may set. */
  setBy(lines: readonly Line[]): Set<Binding> {
    const bindings = stepsIn(lines).flatMap((step): Binding[] => {
      if (step.kind !== "call") return placesSetBy(step).map(({ binding }) => binding);
      const shared = [...this.sets.get(step.callee)!].filter(({ owner }) => !owner);
      return [
        ...shared,
        ...step.args.flatMap((each, at) => (isPlace(each) && this.changes(step, at) ? each.binding : [])),
      ];
    });
    return new Set(bindings);
  }

  /** Whether it makes a difference that this argument is copied back. */
  changes({ callee, args }: Step & { kind: "call" }, at: number): boolean {
    const [sets, argument] = [this.sets.get(callee)!, args[at]!];
    if (!isPlace(argument)) return false;
    const isAlias = (other: (typeof args)[number], where: number): boolean =>
      isPlace(other) && other.binding === argument.binding && sets.has(callee.parameters[where]!);
    return sets.has(argument.binding) || args.some(isAlias);
  }

  /** As the line starts. 0 if no run reaches it. */
  modeAt(line: Line): number {
    return this.modes.get(line) ?? 0;
  }

  private findModes(macros: readonly Macro[]): void {
    const switching = macros.filter(({ lines }) => stepsIn(lines).some(({ kind }) => kind === "mode"));
    const exits = new Map<Macro, number>();
    let hasGrown = true;
    const reach = (macro: Macro, at: number, mode: number): number => {
      const line = macro.lines[at];
      const before = line ? this.modeAt(line) : (exits.get(macro) ?? 0);
      hasGrown ||= (before | mode) !== before;
      if (line) this.modes.set(line, before | mode);
      else exits.set(macro, before | mode);
      return 0;
    };
    // Gives the mode in which the run goes on with what follows, or 0 if it does not.
    const through = (macro: Macro, line: Line, steps: readonly Step[], first: number): number =>
      steps.reduce((mode, step) => {
        if (mode === 0 || step.kind === "stop") return 0;
        if (step.kind === "mode") return step.degrees ? MODES.degrees : MODES.radians;
        if (step.kind === "if") return mode | through(macro, line, step.body, mode);
        if (step.kind === "goto") return reach(macro, macro.labels.get(step.label)!, mode);
        if (step.kind === "continue") return reach(macro, line.partner, mode);
        if (step.kind === "next") reach(macro, line.partner + 1, mode);
        if (step.kind !== "call") return mode;
        reach(step.callee, 0, mode);
        const switches = switching.some((each) => each === step.callee || this.calls(step.callee, each));
        return switches ? (exits.get(step.callee) ?? 0) : mode;
      }, first);
    reach(macros[0]!, 0, MODES.radians);
    while (hasGrown) {
      hasGrown = false;
      for (const macro of macros)
        macro.lines.forEach((line, at) => reach(macro, at + 1, through(macro, line, line.steps, this.modeAt(line))));
    }
  }
}
