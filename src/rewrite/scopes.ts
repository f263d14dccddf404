import { assign } from "../ir/build.ts";
import { allRoutines, type Program, type Routine, type Statement, type Variable } from "../ir/program.ts";
import { flatMapped, statementsIn, variablesOf } from "../ir/walk.ts";
import { ZERO_VALUES } from "./known-values.ts";
import { Liveness } from "./liveness.ts";

/**
 * The IR's variables are all global. This works out how few of them have to be: what a routine only reads becomes a
 * parameter, and what it neither receives nor hands back is its own.
 */
export class Scopes {
  readonly liveness: Liveness;
  /** Some routine changes these for its caller, or they cannot be passed. */
  readonly shared = new Set<Variable>();
  private readonly parameters = new Map<Routine, Variable[]>();

  constructor(program: Program, canPass: (variable: Variable) => boolean, maxParameters: number) {
    const liveness = (this.liveness = new Liveness(program));
    for (const routine of program.routines) {
      const own = [...(routine.parameters ?? []), ...(routine.results ?? [])];
      const inputs = liveness.atEntry(routine).filter((each) => !own.includes(each));
      const excess = inputs.filter((each, index) => each.common || !canPass(each) || index >= maxParameters);
      for (const variable of [...liveness.atExit(routine), ...excess])
        if (!own.includes(variable)) this.shared.add(variable);
    }
    for (const routine of allRoutines(program)) {
      const inferred =
        routine === program.main ? [] : liveness.atEntry(routine).filter((each) => !this.shared.has(each));
      this.parameters.set(routine, [...new Set([...(routine.parameters ?? []), ...inferred])]);
    }
  }

  parametersOf(routine: Routine): readonly Variable[] {
    return this.parameters.get(routine)!;
  }

  /** What the statement itself names, the arguments of a call included. */
  mentionedBy(statement: Statement): readonly Variable[] {
    if (statement.kind !== "call") return variablesOf(statement);
    return [...variablesOf(statement), ...this.parametersOf(statement.routine).slice(statement.args?.length)];
  }

  /** For each variable that only one routine knows, that routine. */
  homes(): Map<Variable, Routine> {
    const homes = new Map<Variable, Routine>();
    const others = new Set(this.shared);
    for (const routine of this.parameters.keys())
      for (const variable of this.usedIn(routine)) {
        if (homes.has(variable)) others.add(variable);
        homes.set(variable, routine);
      }
    return new Map([...homes].filter(([variable]) => !others.has(variable)));
  }

  /** In the order in which they first appear. */
  usedIn(routine: Routine): Variable[] {
    return [
      ...new Set([
        ...this.parametersOf(routine),
        ...flatMapped(statementsIn(routine.body), (each) => this.mentionedBy(each)),
        ...(routine.results ?? []),
      ]),
    ];
  }
}

/** For a target that leaves unset variables undefined: sets those that some path might read first. */
export function initialise(program: Program): void {
  const early = new Liveness(program).atEntry(program.main).filter(({ type, size }) => ZERO_VALUES[type] && !size);
  const zeros = early.map((variable) => ({ ...assign(variable, ZERO_VALUES[variable.type]!), generated: true }));
  program.main.body = [...zeros, ...program.main.body];
}
