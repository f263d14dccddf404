import { assignAll, type Operand } from "../ir/build.ts";
import type { Block, Program, Routine, Variable } from "../ir/program.ts";

/** A routine of ours. It takes its arguments, and leaves its results, in variables of its own. */
export interface HelperDefinition {
  readonly about: string;
  readonly inputs: readonly Variable[];
  readonly outputs: readonly Variable[];
  readonly body: Block;
}

export interface HelperCall {
  readonly statements: Block;
  readonly outputs: readonly Variable[];
}

/** Adds each helper to the program the first time that it is called. */
export class Helpers {
  private readonly program: Program;
  private readonly known = new Map<string, HelperDefinition & { routine: Routine }>();

  constructor(program: Program) {
    this.program = program;
  }

  call(name: string, define: () => HelperDefinition, args: readonly Operand[] = []): HelperCall {
    let entry = this.known.get(name);
    if (!entry) {
      const definition = define();
      const routine = {
        name,
        heading: [`Added by Macroport: ${definition.about}`],
        helper: true,
        body: definition.body,
      };
      this.known.set(name, (entry = { ...definition, routine }));
      this.program.routines.push(routine);
    }
    return {
      statements: [...assignAll(entry.inputs, args), { kind: "call", routine: entry.routine }],
      outputs: entry.outputs,
    };
  }
}
