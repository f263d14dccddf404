import { allRoutines, type Block, type Program, type Routine, type Statement, type Variable } from "../ir/program.ts";
import { changesOf, statementsIn } from "../ir/walk.ts";

/** Which variables each routine may change, through its callees too. */
export class Effects {
  private readonly changed = new Map<Routine, Set<Variable>>();

  constructor(program: Program) {
    const own = new Map(allRoutines(program).map((routine) => [routine, ownEffects(routine)]));
    const reach = (routine: Routine, found: Set<Routine>): Set<Routine> => {
      for (const callee of own.get(routine)!.callees) if (!found.has(callee)) reach(callee, found.add(callee));
      return found;
    };
    for (const routine of own.keys()) {
      const under = [...reach(routine, new Set([routine]))];
      const changed = new Set(under.flatMap(({ parameters = [] }) => parameters));
      for (const each of under) for (const variable of own.get(each)!.changes) changed.add(variable);
      this.changed.set(routine, changed);
    }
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

function ownEffects({ body }: Routine): { changes: Set<Variable>; callees: Set<Routine> } {
  const [changes, callees] = [new Set<Variable>(), new Set<Routine>()];
  for (const statement of statementsIn(body)) {
    if (statement.kind === "call") callees.add(statement.routine);
    for (const variable of changesOf(statement)) changes.add(variable);
  }
  return { changes, callees };
}
