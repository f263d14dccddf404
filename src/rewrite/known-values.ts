// A forward analysis: which variables are sure to equal a constant, or a short expression, at each statement.
import { value } from "../ir/build.ts";
import type { Ask, Expression, If, Loop, Operation, Program, Routine, Statement, Variable } from "../ir/program.ts";
import { simplify } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";
import { PROMPT_STATUS } from "../runtime/dialog.ts";
import { Accesses } from "./accesses.ts";
import { Facts, isFixed } from "./facts.ts";
import type { FlowNode } from "./flow-graph.ts";
import { Sweeps } from "./sweeps.ts";

/** The largest expression that is repeated in place of a variable. */
const MAX_SIZE = 5;

export const ZERO_VALUES: Partial<Record<Variable["type"], Expression>> = {
  number: value(0),
  text: value(""),
  flag: value(false),
};

export interface KnownValues {
  readonly canEnd: boolean;
  /** Each statement that a run can reach, with what is known put in. One that changes nothing gives `null`. */
  readonly reached: { get(statement: Statement): Statement | null | undefined; keys(): Statement[] };
}

/**
 * With `forks`, each answer to a menu is followed by itself. That shows more statements to be out of reach, but
 * what `reached` puts into the others then holds for one answer only.
 */
export function findKnownValues(
  program: Program,
  tracked: (variable: Variable) => boolean,
  forks = false,
): KnownValues {
  const accesses = Accesses.of(program);
  const { graph, effects, variables, numbers } = accesses;
  const { nodes, ends } = graph;
  const reached: (Statement | null | undefined)[] = nodes.map(() => undefined);
  const authors = variables.filter((each) => !each.helper && (tracked(each) || each.type === "state"));

  // Facts are kept only where paths meet. From there a walk carries them along until the next such place.
  const arrivals = new Int32Array(nodes.length);
  for (const node of nodes) for (const { index } of node.next) arrivals[index]!++;
  const isMeeting = ({ statement, index }: FlowNode): boolean =>
    !statement || arrivals[index]! > 1 || (forks && outcomesOf(statement).length > 0);
  const stored: (Facts | undefined)[] = nodes.map(() => undefined);
  const dirty = new Sweeps(nodes.length);
  const waiting = new Map([...ends.values()].map(({ exit }) => [exit, new Set<FlowNode>()]));
  const paths: [FlowNode, Facts][] = [];

  const meet = (node: FlowNode, facts: Facts): void => {
    const before = stored[node.index];
    if (!before) stored[node.index] = facts;
    else if (!before.meet(facts)) return;
    dirty.add(node.index);
    if (!node.statement) for (const { index } of waiting.get(node) ?? []) dirty.add(index);
  };

  const call = (routine: Routine, facts: Facts, start: FlowNode): boolean => {
    const { entry, exit } = ends.get(routine)!;
    const given = facts.fixedOnly();
    for (const parameter of routine.parameters ?? []) given.delete(parameter);
    meet(entry, given);
    waiting.get(exit)!.add(start);
    const changed = effects.ofRoutine(routine);
    facts.forget(changed);
    const atExit = stored[exit.index];
    for (const variable of changed) {
      const known = atExit?.get(variable);
      if (known && isFixed(known)) facts.set(variable, known);
    }
    return atExit !== undefined;
  };

  const changedByLoop = new Map<Statement, Set<Variable>>();
  const changedIn = (loop: Statement): Set<Variable> =>
    changedByLoop.get(loop) ?? changedByLoop.set(loop, effects.ofBlock([loop])).get(loop)!;

  const takeBranches = (test: If | Loop, { next, statement }: FlowNode, facts: Facts): void => {
    const decided = walk.constantOf(test.condition);
    next.forEach((node, way) => {
      if (decided !== undefined && decided !== (way === 0)) return;
      const held = decided === undefined && way < next.length - 1 ? facts.copy() : facts;
      learn(test.condition, way === 0, held, tracked);
      // An expression from inside a loop would drag the loop's variables out with it.
      if (test.kind === "loop" && way === 1) for (const each of changedIn(statement!)) held.dropUsesOf(each);
      paths.push([node, held]);
    });
  };

  /** Applies a node to the facts, and says whether they go on as they are to each node that can follow. */
  const pass = (node: FlowNode, facts: Facts, start: FlowNode): boolean => {
    const { statement, counts, index } = node;
    if (!statement) return true;
    // A loop's limit is read again after each pass, so it must not come to name what the body changes.
    if (statement.kind === "for" && !counts)
      for (const variable of walk.variablesIn(statement.to))
        if (walk.variablesIn(facts.get(variable) ?? value(0)).some((each) => changedIn(statement).has(each)))
          facts.delete(variable);
    const known = withFacts(statement, facts);
    if (!counts) reached[index] = known;
    if (known.kind === "call") {
      const returns = call(known.routine, facts, start);
      facts.forget(walk.changesOf(known));
      return returns;
    }
    // What could not be translated may have set any of the author's variables.
    if (known.kind === "opaque") facts.forget(authors.filter((each) => facts.get(each)));
    if (known.kind === "if" || known.kind === "loop") {
      takeBranches(known, node, facts);
      return false;
    }
    if (known.kind === "assign" && !known.index && tracked(known.target)) {
      if (walk.sameExpression(known.value, facts.get(known.target) ?? value(known.target))) {
        // A repeated constant has to stay: the first assignment may be dropped because this one follows.
        if (walk.variableOf(known.value) === known.target) reached[index] = null;
        return true;
      }
      facts.forget(walk.changesOf(known));
      if (canStandFor(known.value, known.target)) facts.set(known.target, known.value);
    } else {
      facts.forget(walk.writesOf(known));
      facts.forget(walk.arraysPassedBy(known));
    }
    const outcomes = forks && outcomesOf(statement);
    if (!outcomes || outcomes.length === 0) return true;
    const { results } = statement as Ask | Operation;
    for (const values of outcomes) {
      const held = facts.copy();
      values.forEach((each, at) => results[at] && tracked(results[at]) && held.set(results[at], value(each)));
      paths.push([node.next[0]!, held]);
    }
    return false;
  };

  const follow = (first: FlowNode, facts: Facts, start: FlowNode): void => {
    for (let node = first; pass(node, facts, start) && node.next.length > 0;) {
      if (node.next.length > 1) paths.push([node.next[0]!, facts.copy()]);
      node = node.next.at(-1)!;
      if (isMeeting(node)) return meet(node, facts);
    }
  };

  const atStart = Facts.about(variables, numbers);
  // A start that nothing reads would have to be unlearnt at every label of a tangle, one sweep after another.
  const mayBeRead = accesses.readBeforeSet(arrivals);
  variables.forEach((each, number) => {
    if (mayBeRead[number] && tracked(each) && !each.size && ZERO_VALUES[each.type])
      atStart.set(each, ZERO_VALUES[each.type]!);
  });
  meet(ends.get(program.main)!.entry, atStart);
  for (let index = dirty.take(); index !== undefined; index = dirty.take()) {
    const start = nodes[index]!;
    follow(start, stored[index]!.copy(), start);
    for (let path = paths.pop(); path; path = paths.pop()) {
      if (isMeeting(path[0])) meet(path[0], path[1]);
      else follow(path[0], path[1], start);
    }
  }
  return {
    canEnd: stored[ends.get(program.main)!.exit.index] !== undefined,
    reached: {
      get: (statement) => reached[graph.nodeOf.get(statement)?.index ?? -1],
      keys: () => nodes.filter(({ index }) => reached[index] !== undefined).map(({ statement }) => statement!),
    },
  };
}

/** An element can change under another name. */
const isOfTheModel = (node: Expression): boolean =>
  node.kind === "element" || (node.kind === "apply" && node.name === "entityType");

const canStandFor = (known: Expression, variable: Variable): boolean =>
  isFixed(known) ||
  (walk.sizeOf(known) <= MAX_SIZE && !walk.someNode(known, isOfTheModel) && !walk.mentions(known, variable));

/** All that a menu or a question can give, as the values of its first results. */
function outcomesOf(statement: Statement): number[][] {
  const { answered, cancelled } = PROMPT_STATUS;
  if (statement.kind === "ask" && !statement.cancelled) return statement.choices?.map((_, at) => [at + 1]) ?? [];
  if (statement.kind !== "do") return [];
  if (statement.name === "dialog.yesNo")
    return [
      [answered, 1],
      [answered, 2],
      [cancelled, 0],
    ];
  const items = statement.name === "dialog.choice" ? walk.argumentsOf(statement.args[1]!, "list") : undefined;
  return items ? [...items.map((_, at) => [answered, at + 1]), [cancelled]] : [];
}

function withFacts(statement: Statement, facts: Facts): Statement {
  const substitute = (expression: Expression): Expression => {
    if (expression.kind === "variable") return facts.get(expression.variable) ?? expression;
    if (isFixed(expression)) return expression;
    const changed = walk.mapOperands(expression, substitute);
    // The author's own arithmetic stays as it was written.
    return changed !== expression || walk.typeOf(changed) === "flag" ? simplify(changed) : changed;
  };
  return walk.mapExpressions(statement, substitute);
}

/** What follows from a condition having come out as `outcome`. */
function learn(condition: Expression, outcome: boolean, facts: Facts, tracked: (variable: Variable) => boolean): void {
  if (condition.kind === "variable" && tracked(condition.variable)) facts.set(condition.variable, value(outcome));
  if (condition.kind !== "apply") return;
  const { name, args } = condition;
  if (name === "not") learn(args[0]!, !outcome, facts, tracked);
  if (name === (outcome ? "and" : "or")) for (const side of args) learn(side, outcome, facts, tracked);
  const variable = walk.variableOf(args[0]);
  if (name === (outcome ? "=" : "<>") && variable && args[1]!.kind === "symbol") facts.set(variable, args[1]!);
}
