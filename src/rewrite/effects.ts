import { allRoutines, type Block, type Program, type Routine, type Statement, type Variable } from "../ir/program.ts";
import { calleesOf, statementsIn, statementsUnder, changesOf } from "../ir/walk.ts";

/** Which variables each routine may change, through its callees too. */
export class Effects {
  private readonly changed: Map<Routine, Set<Variable>>;

  constructor(program: Program) {
    this.changed = new Map(
      allRoutines(program).map((routine) => [
        routine,
        new Set([
          ...[routine, ...calleesOf(routine)].flatMap(({ parameters = [] }) => parameters),
          ...statementsUnder(routine).flatMap(changesOf),
        ]),
      ]),
    );
  }

  ofRoutine(routine: Routine): ReadonlySet<Variable> {
    return this.changed.get(routine)!;
  }

  ofStatement(statement: Statement): Variable[] {
    return statement.kind === "call"
      ? [...this.ofRoutine(statement.routine), ...changesOf(statement)]
      : changesOf(statement);
  }

  ofBlock(block: Block): Set<Variable> {
    return new Set(statementsIn(block).flatMap((statement) => this.ofStatement(statement)));
  }
}
