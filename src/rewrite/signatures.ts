// The parameters and results of routines.
import { assign, helper, value } from "../ir/build.ts";
import type { Block, Call, Program, Routine, Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";
import { Effects } from "./effects.ts";
import { isAtom } from "./hoist.ts";
import { Liveness } from "./liveness.ts";

const callsIn = (program: Program): Call[] => walk.statementsOf(program).filter((each) => each.kind === "call");

/** An argument by reference goes in and comes out. This drops each way that no caller has a use for. */
export function trimSignatures(program: Program): void {
  if (!program.routines.some(({ results }) => results?.length)) return;
  for (let trimmed = true; trimmed;) {
    const liveness = new Liveness(program);
    const calls = callsIn(program);
    const keeping = new Map<Routine, { parameters: boolean[]; results: boolean[] }>();
    for (const routine of program.routines) {
      const [own, live] = [calls.filter((each) => each.routine === routine), liveness.atEntry(routine)];
      const { parameters = [], results = [] } = routine;
      keeping.set(routine, {
        // What the routine only reads stays even if unused, as the author's interface.
        parameters: parameters.map(
          (each, at) =>
            live.includes(each) || !results.includes(each) || own.some(({ args }) => args![at]!.kind === "apply"),
        ),
        results: results.map((_, at) =>
          own.some((call) => call.results![at] && liveness.after(call, call.results![at])),
        ),
      });
    }
    trimmed = [...keeping.values()].some(({ parameters, results }) => [...parameters, ...results].includes(false));
    const kept = <T>(items: readonly T[] | undefined, keeps: readonly boolean[]): T[] =>
      (items ?? []).filter((_, at) => keeps[at]);
    walk.rewriteProgram(program, (call) => {
      const keeps = call.kind === "call" && call.args && keeping.get(call.routine);
      return keeps
        ? { ...call, args: kept(call.args, keeps.parameters), results: kept(call.results, keeps.results) }
        : call;
    });
    for (const [routine, keeps] of keeping)
      Object.assign(routine, {
        parameters: kept(routine.parameters, keeps.parameters),
        results: kept(routine.results, keeps.results),
      });
  }
}

/** A call as assignments round it, for the parameters that `assigned` names. Arrays are only ever renamed. */
export function bindingsOf(
  call: Call,
  assigned: (parameter: Variable) => boolean = () => true,
): { before: Block; after: Block; arrays: Map<Variable, Variable> } {
  const {
    routine: { parameters = [], results = [] },
    args = [],
  } = call;
  const copy = (target: Variable | undefined, source: Parameters<typeof assign>[1]): Block =>
    target && walk.variableOf(value(source)) !== target
      ? [{ ...assign(target, source), generated: call.generated }]
      : [];
  return {
    before: parameters.flatMap((each, at) => (!each.size && assigned(each) ? copy(each, args[at]!) : [])),
    after: results.flatMap((each, at) => copy(call.results![at], each)),
    arrays: new Map(parameters.flatMap((each, at) => (each.size ? [[each, walk.arrayOf(args[at])!] as const] : []))),
  };
}

/**
 * Passes results, and every argument that `passes` does not name, through the routine's own variables. Those that
 * stay are for a target that puts the caller's names in their place, so they are never ones that the routine changes.
 */
export function passByAssignment(program: Program, passes: (parameter: Variable) => boolean): void {
  const effects = new Effects(program);
  const written = new Set(walk.statementsOf(program).flatMap(walk.writesOf));
  for (const { results = [] } of program.routines) for (const each of results) written.add(each);
  const stays = (parameter: Variable): boolean =>
    parameter.size !== undefined || (passes(parameter) && !written.has(parameter));
  walk.rewriteProgram(program, (call) => {
    if (call.kind !== "call" || !call.args) return call;
    const { before, after } = bindingsOf(call, (each) => !stays(each));
    const changed = new Set(effects.ofStatement(call));
    for (const each of call.results ?? []) if (each && !effects.ofRoutine(call.routine).has(each)) changed.delete(each);
    const held: Block[] = [];
    const args = call.args.flatMap((argument, at) => {
      if (!stays(call.routine.parameters![at]!)) return [];
      const isName = argument.kind === "variable" || argument.kind === "element";
      const isSafe =
        walk.arrayOf(argument) || (isName ? !changed.has(argument.variable) : walk.typeOf(argument) === "number");
      if (isSafe || (isAtom(argument) && walk.typeOf(argument) === "flag")) return [argument];
      const temporary = helper("arg", walk.typeOf(argument));
      held.push([{ ...assign(temporary, argument), generated: call.generated }]);
      return [value(temporary)];
    });
    return [...held.flat(), ...before, { ...call, args, results: [] }, ...after];
  });
  for (const routine of program.routines)
    Object.assign(routine, { parameters: routine.parameters?.filter(stays) ?? [], results: [] });
}
