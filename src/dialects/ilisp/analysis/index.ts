// All that is known of a program before it runs.
import type { Form } from "../../../runtime/ilisp/syntax.ts";
import type { Origin } from "../../../ir/program.ts";
import type { Library } from "../library.ts";
import type { Survey } from "../survey.ts";
import { type Demand, findExact, findTested, findUsed } from "./demands.ts";
import { Inference } from "./infer.ts";
import { Resolver } from "./resolve.ts";
import { Scopes } from "./scopes.ts";
import { expressionsIn, type Routine, type Tree } from "./tree.ts";

export interface Analysis extends Tree {
  readonly used: Demand;
  readonly tested: Demand;
  readonly exact: Demand;
  /** The functions that no run can reach. */
  readonly unreached: readonly Routine[];
  /** The very object that coverage counts, where the form is a statement. */
  originOf(form: Form): Origin | undefined;
}

const calleesOf = ({ body }: Routine): Routine[] =>
  expressionsIn(body).flatMap((each) => (each.kind === "call" || each.kind === "function" ? [each.routine] : []));

export function reachedFrom(starts: readonly Routine[]): Set<Routine> {
  const reached = new Set(starts.flatMap(calleesOf));
  for (const routine of reached) for (const callee of calleesOf(routine)) reached.add(callee);
  return reached;
}

/** A name that turns out to be both a function's and a variable's changes how its calls are read. */
function resolved(
  library: Library,
  survey: Survey,
  isWhole: boolean,
  unstable = new Set<string>(),
): [Tree, unreached: Routine[]] {
  const resolver = new Resolver(library, survey, unstable);
  const whole = resolver.tree();
  const reached = reachedFrom([whole.main, ...whole.routines.filter(({ escapes }) => escapes)]);
  const unreached = whole.routines.filter((each) => !reached.has(each) && !each.escapes);
  const tree = isWhole ? whole : { ...whole, routines: whole.routines.filter((each) => !unreached.includes(each)) };
  const scopes = new Scopes(tree, survey.variables);
  const clashes = scopes.clashes(resolver.functions).filter((name) => !unstable.has(name));
  if (clashes.length > 0) return resolved(library, survey, isWhole, new Set([...unstable, ...clashes]));
  scopes.allot(unstable);
  return [tree, unreached];
}

/** With `isWhole`, the functions that nothing calls count too, as if they could be given anything. */
export function analyse(library: Library, survey: Survey, isWhole = false): Analysis {
  const [tree, unreached] = resolved(library, survey, isWhole);
  const calledByOthers = new Set(unreached.flatMap((routine) => calleesOf(routine).filter((each) => each !== routine)));
  const uncalled = isWhole ? unreached.filter((each) => !calledByOthers.has(each)) : [];
  const used = findUsed(tree, uncalled);
  const tested = findTested(tree, used);
  new Inference(tested).run(tree, uncalled);
  const originOf = (form: Form): Origin | undefined => survey.sites.get(form) ?? library.origins.get(form);
  return { ...tree, used, tested, exact: findExact(tree), unreached, originOf };
}
