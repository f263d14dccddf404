// What the statements of a program read and set, as far as their text shows.
import { nodesIn } from "../../shared/tree.ts";
import type { Expression, GplProgram, Line, Reference, Routine, StatementOf } from "../ast.ts";
import { isWritten } from "../forms/parts.ts";
import { isVariable } from "../matching.ts";

/** One name for each variable of a program. */
export const keyOf = (routine: Routine, name: string): string =>
  routine.declarations.get(name)?.common ? `.${name}` : `${routine.head.name}.${name}`;

export interface CallSite {
  readonly caller: Routine;
  readonly callee: Routine;
  readonly statement: StatementOf<"call">;
}

export class Usage {
  readonly calls: readonly CallSite[];
  private readonly program: GplProgram;
  /** The keys that each routine, or one that it calls, names, and those that it may set. */
  private readonly named = new Map<Routine, Set<string>>();
  private readonly set = new Map<Routine, Set<string>>();
  private readonly reaches = new Map<Routine, Set<Routine>>();
  private readonly cycles = new Map<Routine, number[]>();
  private readonly firstWrites = new Map<Routine, Map<string, number[]>>();

  constructor(program: GplProgram) {
    this.program = program;
    const routines = [...program.routines.values()];
    this.calls = routines.flatMap((caller) =>
      caller.lines.flatMap(({ statement }) =>
        statement.kind === "call" ? [{ caller, callee: program.routines.get(statement.name)!, statement }] : [],
      ),
    );
    for (const routine of routines) {
      const used = routine.lines
        .filter(({ statement }) => statement.kind !== "declare")
        .map(({ statement }) => statement);
      this.named.set(
        routine,
        new Set(
          nodesIn<Expression>(used)
            .filter((node) => node.kind === "name")
            .map(({ name }) => keyOf(routine, name)),
        ),
      );
      this.set.set(routine, new Set());
      this.reaches.set(routine, new Set());
    }
    const size = (): number =>
      [this.named, this.set, this.reaches]
        .flatMap((map) => [...map.values()])
        .reduce((sum, each) => sum + each.size, 0);
    for (let before = -1; before !== size();) {
      const isFirst = before < 0;
      before = size();
      for (const routine of routines)
        for (const line of isFirst ? routine.lines : routine.lines.filter(({ statement }) => statement.kind === "call"))
          for (const { name } of this.writesOf(routine, line)) this.set.get(routine)!.add(keyOf(routine, name));
      for (const { caller, callee } of this.calls) {
        for (const map of [this.named, this.set])
          for (const key of map.get(callee)!) if (key.startsWith(".")) map.get(caller)!.add(key);
        for (const each of [callee, ...this.reaches.get(callee)!]) this.reaches.get(caller)!.add(each);
      }
    }
  }

  names(routine: Routine, key: string): boolean {
    return this.named.get(routine)!.has(key);
  }

  sets(routine: Routine, key: string): boolean {
    return this.set.get(routine)!.has(key);
  }

  setsParameter(routine: Routine, at: number): boolean {
    return this.sets(routine, keyOf(routine, routine.head.parameters[at]!));
  }

  leadsTo(from: Routine, to: Routine): boolean {
    return from === to || this.reaches.get(from)!.has(to);
  }

  writesOf(routine: Routine, { statement, match, otherwise }: Line): Reference[] {
    if (statement.kind === "assign" || statement.kind === "data") return [statement.target];
    if (statement.kind === "for") return [statement.index];
    if (statement.kind === "get") return statement.items.map(({ variable }) => variable);
    if (statement.kind === "call") {
      const callee = this.program.routines.get(statement.name)!;
      return statement.args.filter(
        (each, at): each is Reference => isVariable(routine, each) && this.setsParameter(callee, at),
      );
    }
    if (statement.kind !== "command") return [];
    const isSet = (kind: string): boolean => isWritten(kind) || (kind === "array" && statement.word === "READ");
    const slots = [...(match?.taken ?? []), ...(otherwise?.taken ?? [])].filter(({ kind }) => isSet(kind));
    return [...(statement.target ? [statement.target] : []), ...slots.map(({ argument }) => argument as Reference)];
  }

  /** Whether one line can run before another in a single call of their routine. It errs towards yes. */
  mayPrecede(routine: Routine, first: number, second: number): boolean {
    if (!this.cycles.has(routine)) {
      // For each line, the first of the stretch round it that jumps can repeat.
      const starts = routine.lines.map(() => Infinity);
      routine.lines.forEach(({ statement, partner }, at) => {
        const targets =
          statement.kind === "goto"
            ? statement.labels.map((label) => routine.labels.get(label)!)
            : statement.kind === "eofi"
              ? [partner]
              : [];
        starts[at] = Math.min(...targets.filter((target) => target <= at));
      });
      for (let at = starts.length - 2; at >= 0; at--)
        if (starts[at + 1]! <= at) starts[at] = Math.min(starts[at]!, starts[at + 1]!);
      for (let at = 0; at < starts.length; at++)
        if (starts[at]! < at) starts[at] = Math.min(starts[at]!, starts[starts[at]!]!);
      this.cycles.set(routine, starts);
    }
    return first < second || this.cycles.get(routine)![first]! <= second;
  }

  /** Whether a variable may have a value of the program's own by the time that a line runs. */
  mayBeSet(routine: Routine, name: string, at: number): boolean {
    if (routine.head.parameters.includes(name) || routine.declarations.get(name)?.common) return true;
    if (!this.firstWrites.has(routine)) {
      const writes = new Map<string, number[]>();
      routine.lines.forEach((line, index) => {
        for (const each of this.writesOf(routine, line))
          (writes.get(each.name) ?? writes.set(each.name, []).get(each.name)!).push(
            line.statement.kind === "data" ? -1 : index,
          );
      });
      this.firstWrites.set(routine, writes);
    }
    return (
      this.firstWrites
        .get(routine)!
        .get(name)
        ?.some((index) => this.mayPrecede(routine, index, at)) ?? false
    );
  }
}
