// The IR variables that stand for a program's own.
import type { Variable } from "../../../ir/program.ts";
import type { Declaration, Expression, GplProgram, Reference, Routine } from "../ast.ts";
import { constantValue } from "../declarations.ts";
import { isRun } from "../forms/parts.ts";
import { isVariable } from "../matching.ts";
import { type CallSite, keyOf, type Usage } from "./usage.ts";

export interface Stored {
  readonly variable: Variable;
  readonly declaration: Declaration;
  /** For a text whose characters past its current length can come back into view: those characters. */
  readonly tail?: Variable;
}

const SIMPLE: Declaration = { type: "number", sizes: [], capacity: 0, common: false };

const isArray = (routine: Routine, name: string): boolean => (routine.declarations.get(name)?.sizes.length ?? 0) > 0;

export class Storage {
  private readonly program: GplProgram;
  private readonly usage: Usage;
  private readonly stored = new Map<string, Stored>();
  /** Simple variables that become arrays of one element, because they have to be shared and not copied. */
  private readonly boxed = new Set<string>();
  private readonly withTail = new Set<string>();
  /** Variables that hold nothing but statuses. They count as ours, so that what is known of them is worked out ahead. */
  private readonly statuses = new Set<string>();

  constructor(program: GplProgram, usage: Usage) {
    this.program = program;
    this.usage = usage;
    this.findBoxed();
    this.findTails();
    this.findStatuses();
  }

  of(routine: Routine, name: string): Stored {
    const key = keyOf(routine, name);
    if (!this.stored.has(key)) {
      const declaration = routine.declarations.get(name) ?? SIMPLE;
      const { type, sizes, capacity, common } = declaration;
      const size = sizes.length > 0 || this.boxed.has(key) ? sizes.reduce((all, each) => all * each, 1) : undefined;
      const shape = {
        type,
        ...(size && { size }),
        ...(sizes.length > 1 && { sizes }),
        ...(size && type === "text" && { capacity }),
        ...(common && { common }),
      };
      const variable = {
        name,
        helper: this.statuses.has(key),
        ...shape,
        ...(routine === this.program.main && { spelling: name }),
      };
      this.stored.set(key, {
        variable,
        declaration,
        ...(this.withTail.has(key) && { tail: { name: `${name} tail`, helper: false, ...shape } }),
      });
    }
    return this.stored.get(key)!;
  }

  /** Those that the routine has used so far, or those of the COMMON block. */
  within(routine: Routine | undefined): Stored[] {
    return [...this.stored].flatMap(([key, stored]) =>
      key.startsWith(`${routine?.head.name ?? ""}.`) ? [stored] : [],
    );
  }

  private findBoxed(): void {
    for (const routine of this.program.routines.values()) {
      for (const { match } of routine.lines) {
        const asksOne =
          match?.form.action === "askNumbers" &&
          match.found.label?.length === 1 &&
          constantValue(match.found.count![0]!, routine.constants) === 1;
        for (const { argument, kind, name } of match?.taken ?? []) {
          const isShared = isRun(kind) || (name === "value" && kind === "simple" && !asksOne);
          if (isShared && !isArray(routine, (argument as Reference).name))
            this.boxed.add(keyOf(routine, (argument as Reference).name));
        }
      }
    }
    for (const call of this.usage.calls) {
      call.callee.head.parameters.forEach((name, at) => {
        if (!isArray(call.callee, name) && this.isAliased(call, at)) this.boxed.add(keyOf(call.callee, name));
      });
    }
    for (let count = -1; count !== this.boxed.size;) {
      count = this.boxed.size;
      for (const { caller, callee, statement } of this.usage.calls) {
        statement.args.forEach((actual, at) => {
          const formal = callee.head.parameters[at]!;
          const isShared = isArray(callee, formal) || this.boxed.has(keyOf(callee, formal));
          if (isShared && isVariable(caller, actual) && !isArray(caller, actual.name))
            this.boxed.add(keyOf(caller, actual.name));
        });
      }
    }
  }

  /** Whether the callee can reach an argument under a second name, and changes it under either. */
  private isAliased({ caller, callee, statement: { args } }: CallSite, at: number): boolean {
    const actual = args[at]!;
    if (!isVariable(caller, actual)) return false;
    const key = keyOf(caller, actual.name);
    const isSet = this.usage.setsParameter(callee, at);
    if (key.startsWith(".") && (this.usage.sets(callee, key) || (isSet && this.usage.names(callee, key)))) return true;
    const isApart = (other: Reference, index: number): boolean =>
      !isArray(callee, callee.head.parameters[index]!) &&
      other.subscripts.some(
        (each, axis) =>
          Math.abs(
            constantValue(each, caller.constants) - constantValue(actual.subscripts[axis] ?? each, caller.constants),
          ) >= 1,
      );
    return args.some(
      (other, index) =>
        index !== at &&
        isVariable(caller, other) &&
        other.name === actual.name &&
        (isSet || this.usage.setsParameter(callee, index)) &&
        !isApart(other, index),
    );
  }

  /** Only SETCHL hides characters, and only a later SETCHL, or a MOVCHR that leaves a gap, shows them again. */
  private findTails(): void {
    const edits = new Map<string, { routine: Routine; at: number; hides: boolean }[]>();
    for (const routine of this.program.routines.values()) {
      routine.lines.forEach(({ match }, at) => {
        const hides = match?.form.action === "setLength";
        const leavesGap =
          match?.form.action === "moveCharacters" && constantValue(match.found.place![0]!, routine.constants) !== 1;
        const key =
          hides || leavesGap ? keyOf(routine, (match.found[hides ? "text" : "to"]![0] as Reference).name) : undefined;
        if (key) edits.set(key, [...(edits.get(key) ?? []), { routine, at, hides }]);
      });
    }
    const pairs = this.usage.calls.flatMap(({ caller, callee, statement }) =>
      statement.args.flatMap((actual, at) =>
        isText(caller, actual) ? [[keyOf(caller, actual.name), keyOf(callee, callee.head.parameters[at]!)]] : [],
      ),
    );
    for (const key of edits.keys()) {
      const family = new Set([key]);
      for (const member of family)
        for (const pair of pairs) if (pair.includes(member)) pair.forEach((each) => family.add(each));
      const all = [...family].flatMap((each) => edits.get(each) ?? []);
      const isLocal = family.size === 1 && !key.startsWith(".");
      const reveals = all.some(
        (first) =>
          first.hides && all.some((second) => !isLocal || this.usage.mayPrecede(first.routine, first.at, second.at)),
      );
      if (reveals) for (const member of family) this.withTail.add(member);
    }
  }

  private findStatuses(): void {
    for (const routine of this.program.routines.values()) {
      const statuses = new Set(routine.lines.flatMap(({ match }) => match?.found.status ?? []));
      const others = routine.lines
        .flatMap((line) => this.usage.writesOf(routine, line))
        .filter((each) => !statuses.has(each));
      const taken = new Set([...others.map(({ name }) => name), ...routine.head.parameters]);
      for (const { name } of statuses as Set<Reference>) {
        const key = keyOf(routine, name);
        if (!taken.has(name) && !key.startsWith(".") && !isArray(routine, name) && !this.boxed.has(key))
          this.statuses.add(key);
      }
    }
  }
}

const isText = (routine: Routine, expression: Expression): expression is Reference =>
  isVariable(routine, expression) && routine.declarations.get(expression.name)?.type === "text";
