// A forward analysis: which variables are sure to equal a constant, or a short expression, at each statement.
import { value } from "../ir/build.ts";
import type { Ask, Expression, Operation, Program, Routine, Statement, Variable } from "../ir/program.ts";
import { simplify } from "../ir/simplify.ts";
import * as walk from "../ir/walk.ts";
import { PROMPT_STATUS } from "../runtime/dialog.ts";
import { Effects } from "./effects.ts";
import { buildFlowGraph, type FlowNode } from "./flow-graph.ts";

type Facts = Map<Variable, Expression>;

/** The largest expression that is repeated in place of a variable. */
const MAX_SIZE = 5;

export const ZERO_VALUES: Partial<Record<Variable["type"], Expression>> = {
  number: value(0),
  text: value(""),
  flag: value(false),
};

const isFixed = ({ kind }: Expression): boolean => kind === "constant" || kind === "symbol";

export interface KnownValues {
  readonly canEnd: boolean;
  /** Each statement that a run can reach, with what is known put in. One that changes nothing maps to `null`. */
  readonly reached: ReadonlyMap<Statement, Statement | null>;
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
  const graph = buildFlowGraph(program);
  const effects = new Effects(program);
  const reached = new Map<Statement, Statement | null>();

  // Facts are kept only where paths meet. From there a walk carries them along until the next such place.
  const arrivals = new Map<FlowNode, number>();
  for (const next of graph.nodes.flatMap((node) => node.next)) arrivals.set(next, (arrivals.get(next) ?? 0) + 1);
  const isMeeting = (node: FlowNode): boolean =>
    !node.statement || arrivals.get(node)! > 1 || (forks && outcomesOf(node.statement).length > 0);
  const stored = new Map<FlowNode, Facts>();
  const dirty = new Set<FlowNode>();
  const waiting = new Map([...graph.ends.values()].map(({ exit }) => [exit, new Set<FlowNode>()]));

  const meet = (node: FlowNode, facts: Facts): void => {
    const before = stored.get(node);
    const count = before?.size;
    if (!before) stored.set(node, facts);
    else
      for (const [variable, known] of before)
        if (!facts.has(variable) || !walk.sameExpression(known, facts.get(variable)!)) before.delete(variable);
    if (!before || before.size !== count) for (const each of [node, ...(waiting.get(node) ?? [])]) dirty.add(each);
  };

  const call = (routine: Routine, facts: Facts, start: FlowNode): boolean => {
    const { entry, exit } = graph.ends.get(routine)!;
    const { parameters = [] } = routine;
    meet(entry, new Map([...facts].filter(([variable, known]) => isFixed(known) && !parameters.includes(variable))));
    waiting.get(exit)!.add(start);
    const changed = effects.ofRoutine(routine);
    forget(facts, [...changed]);
    for (const [variable, known] of stored.get(exit) ?? [])
      if (changed.has(variable) && isFixed(known)) facts.set(variable, known);
    return stored.has(exit);
  };

  const changedByLoop = new Map<Statement, Set<Variable>>();
  const changedIn = (loop: Statement): Set<Variable> =>
    changedByLoop.get(loop) ?? changedByLoop.set(loop, effects.ofBlock([loop])).get(loop)!;

  /** Applies a node to the facts, and gives the nodes that can follow with the facts that hold there. */
  const pass = ({ statement, next, counts }: FlowNode, facts: Facts, start: FlowNode): [FlowNode, Facts][] => {
    const onward = (): [FlowNode, Facts][] =>
      next.map((node, i) => [node, i === next.length - 1 ? facts : new Map(facts)]);
    if (!statement) return onward();
    // A loop's limit is read again after each pass, so it must not come to name what the body changes.
    if (statement.kind === "for" && !counts)
      for (const variable of walk.variablesIn(statement.to))
        if (walk.variablesIn(facts.get(variable) ?? value(0)).some((each) => changedIn(statement).has(each)))
          facts.delete(variable);
    const known = walk.mapExpressions(statement, (expression) => substitute(expression, facts));
    if (!counts) reached.set(statement, known);
    if (known.kind === "call") {
      const returns = call(known.routine, facts, start);
      forget(facts, walk.changesOf(known));
      return returns ? onward() : [];
    }
    // What could not be translated may have set any of the author's variables.
    if (known.kind === "opaque")
      forget(
        facts,
        [...facts.keys()].filter(({ helper }) => !helper),
      );
    if (known.kind === "if" || known.kind === "loop") {
      const decided = walk.constantOf(known.condition);
      const ways = onward();
      ways.forEach(([, held], i) => learn(known.condition, i === 0, held, tracked));
      // An expression from inside a loop would drag the loop's variables out with it.
      const leaving = known.kind === "loop" ? ways[1]?.[1] : undefined;
      for (const [variable, fact] of leaving ?? [])
        if (!isFixed(fact) && walk.variablesIn(fact).some((each) => changedIn(statement).has(each)))
          leaving!.delete(variable);
      return ways.filter((_, i) => decided === undefined || decided === (i === 0));
    }
    if (known.kind === "assign" && !known.index && tracked(known.target)) {
      if (walk.sameExpression(known.value, facts.get(known.target) ?? value(known.target))) {
        // A repeated constant has to stay: the first assignment may be dropped because this one follows.
        if (walk.variableOf(known.value) === known.target) reached.set(statement, null);
        return onward();
      }
      forget(facts, walk.changesOf(known));
      // An element can change under another name.
      const isSteady = !walk.someNode(
        known.value,
        (node) => node.kind === "element" || walk.argumentsOf(node, "entityType") !== undefined,
      );
      if (isSteady && walk.sizeOf(known.value) <= MAX_SIZE && !walk.mentions(known.value, known.target))
        facts.set(known.target, known.value);
    } else forget(facts, [...walk.writesOf(known), ...walk.arraysPassedBy(known)]);
    const outcomes = forks ? outcomesOf(statement) : [];
    if (outcomes.length === 0) return onward();
    const { results } = statement as Ask | Operation;
    return outcomes.map((values) => [
      next[0]!,
      new Map([
        ...facts,
        ...values.flatMap((each, at) =>
          results[at] && tracked(results[at]) ? [[results[at], value(each)] as const] : [],
        ),
      ]),
    ]);
  };

  const variables = new Set(walk.statementsOf(program).flatMap(walk.variablesOf));
  const atStart = [...variables].filter((each) => tracked(each) && !each.size && ZERO_VALUES[each.type]);
  meet(graph.ends.get(program.main)!.entry, new Map(atStart.map((each) => [each, ZERO_VALUES[each.type]!])));
  while (dirty.size > 0) {
    for (const start of graph.nodes) {
      if (!dirty.delete(start)) continue;
      const paths = pass(start, new Map(stored.get(start)), start);
      for (let path = paths.pop(); path; path = paths.pop()) {
        if (isMeeting(path[0])) meet(...path);
        else paths.push(...pass(...path, start));
      }
    }
  }
  return { canEnd: stored.has(graph.ends.get(program.main)!.exit), reached };
}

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

function substitute(expression: Expression, facts: Facts): Expression {
  if (expression.kind === "variable") return facts.get(expression.variable) ?? expression;
  const changed = walk.mapOperands(expression, (operand) => substitute(operand, facts));
  // The author's own arithmetic stays as it was written.
  return changed !== expression || walk.typeOf(changed) === "flag" ? simplify(changed) : changed;
}

function forget(facts: Facts, changed: readonly Variable[]): void {
  if (changed.length === 0) return;
  for (const variable of changed) facts.delete(variable);
  for (const [variable, known] of facts) {
    if (!isFixed(known) && changed.some((each) => walk.mentions(known, each))) facts.delete(variable);
  }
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
