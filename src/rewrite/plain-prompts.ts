// For a target that can only ask for one number at a time: prompts that give a status, and saved values, spelt out.
import * as ir from "../ir/build.ts";
import type { Ask, Block, Comment, Expression, Operation, Program, Statement, Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";
import { fieldLabel, PROMPT_STATUS } from "../runtime/dialog.ts";
import { holds, type Relation } from "../runtime/math.ts";
import { savedPrompt } from "../runtime/saved.ts";
import { elementOf } from "./flat-arrays.ts";
import { buildFlowGraph, type FlowGraph, type FlowNode } from "./flow-graph.ts";
import { reachableFrom } from "./reach.ts";

const GUESSED: Comment = {
  kind: "comment",
  text: "Answers that all equal their defaults count as nothing typed",
  warning: {
    code: "LOST",
    message:
      "the target cannot tell whether anything was typed, so answers that all equal their defaults count as nothing typed",
  },
};

const textsOf = (list: readonly Expression[] | undefined): string[] | undefined =>
  list?.every(({ kind }) => kind === "constant") ? list.map((each) => String(walk.constantOf(each))) : undefined;

/**
 * A prompt whose texts are worked out as the program runs is left as it is. With `cancels`, every field of a form can
 * be cancelled, and not the first alone.
 */
export function plainPrompts(program: Program, cancels = false): void {
  if (!walk.statementsOf(program).some((each) => each.kind === "do" && /^(dialog|saved)\./.test(each.name))) return;
  const graph = buildFlowGraph(program);
  const saved = savedValues(program);
  const depth = ir.helper("depth");
  walk.rewriteProgram(program, (statement, original) => {
    if (statement.kind !== "do") return statement;
    if (statement.name === "setDepth") return [...ir.ours([ir.assign(depth, statement.args[0]!)]), statement];
    if (statement.name.startsWith("saved.")) return saved?.(statement) ?? statement;
    return (
      (statement.name.startsWith("dialog.") && expand(statement, graph, graph.nodeOf.get(original)!, depth, cancels)) ||
      statement
    );
  });
}

function expand(
  { name, args, results, index }: Operation,
  graph: FlowGraph,
  node: FlowNode,
  depth: Variable,
  cancels: boolean,
): Block | undefined {
  const [status, ...answers] = results;
  const setStatus = (value: number): Block =>
    status ? [index ? ir.store(status, index, value) : ir.assign(status, value)] : [];
  const into = (at: number): Variable => answers[at] ?? ir.helper("unused");
  const cancelled = ir.helper("cancelled", "flag");
  const attempt = (first: Omit<Ask, "kind">, then: Block, otherwise: Block = []): Block => [
    { kind: "ask", ...first, cancelled },
    {
      ...ir.when(cancelled, [...otherwise, ...setStatus(PROMPT_STATUS.cancelled)]),
      otherwise: [...ir.ours(setStatus(PROMPT_STATUS.answered)), ...then],
    },
  ];
  const [label] = textsOf(args.slice(0, 1)) ?? [];
  const items = textsOf(args[1] && (walk.argumentsOf(args[1], "list") ?? [args[1]]));
  if (name === "dialog.setPicksGroups") return [ir.PLACEHOLDER];
  if (label === undefined) return undefined;
  if (name === "dialog.position")
    return attempt(
      { type: "point", label, results: [into(0), into(1)] },
      answers[2] ? [ir.assign(answers[2], depth)] : [],
    );
  if (name === "dialog.choice" && items)
    return attempt({ type: "choice", label, choices: items, results: [into(0)] }, []);
  if (name === "dialog.text") {
    const ask = { type: "text", label, default: args[1], results: [into(0)] } as const;
    if (!status || !mindsNothingTyped(graph, node, status, PROMPT_STATUS.noText)) return attempt(ask, []);
    const offered = ir.helper("offered", "text");
    const guess = ir.when(ir.equal(offered, into(0)), setStatus(PROMPT_STATUS.noText));
    return [GUESSED, ...ir.ours([ir.assign(offered, args[1]!)]), ...attempt(ask, [guess])];
  }
  if (name === "dialog.yesNo") {
    const yes = ir.helper("yes");
    return attempt(
      { type: "yesNo", label, results: [yes] },
      [ir.assign(into(0), ir.subtract(2, yes))],
      [ir.assign(into(0), 0)],
    );
  }
  if (name === "dialog.show" && items) {
    const lines = items.map((item, at) => ir.perform("message", [item, elementOf(args[2]!, at)]));
    return [ir.perform("message", [label]), ...lines, ...setStatus(PROMPT_STATUS.noNumbers)];
  }
  if (!items || (name !== "dialog.numbers" && name !== "dialog.number")) return undefined;

  const fields = items.map((item, at) => {
    const place = name === "dialog.number" ? ir.value(into(0)) : elementOf(args[2]!, at);
    const offer =
      name === "dialog.number"
        ? args[2]
        : mayBeSet(graph, node, place as Expression & { kind: "element" })
          ? place
          : undefined;
    const target = {
      results: [(place as Expression & { kind: "variable" }).variable],
      ...(place.kind === "element" && { index: place.index }),
    };
    return {
      place,
      offer,
      ask: { type: "number", label: fieldLabel(label, item), default: offer, ...target } as const,
    };
  });
  const isGuessed = status && fields.every(({ offer }) => offer) && mindsNothingTyped(graph, node, status);
  const kept = isGuessed ? fields.map(() => ir.helper("offered")) : [];
  const [same, ...more] = kept.map((each, at) => ir.equal(each, fields[at]!.place));
  const others = fields.slice(1).map(({ ask }): Ask => ({ kind: "ask", ...ask }));
  const [first, outcome] = attempt(fields[0]!.ask, [
    ...(cancels ? [] : others),
    ...(same ? [ir.when(ir.and(same, ...more), setStatus(PROMPT_STATUS.noNumbers))] : []),
  ]);
  return [
    ...(same
      ? [
          GUESSED,
          ...ir.ours(
            ir.assignAll(
              kept,
              fields.map(({ offer }) => offer!),
            ),
          ),
        ]
      : []),
    first!,
    ...(cancels ? others.map((ask) => ({ ...ir.when(ir.not(cancelled), []), body: [{ ...ask, cancelled }] })) : []),
    outcome!,
  ];
}

const reached = new WeakMap<FlowNode, Set<FlowNode>>();

/** Whether anything that can run before the prompt may have set the element. */
function mayBeSet(graph: FlowGraph, prompt: FlowNode, { variable, index }: Expression & { kind: "element" }): boolean {
  if ([...graph.ends.keys()].some(({ parameters }) => parameters?.includes(variable))) return true;
  const wanted = walk.constantOf(index);
  const remakes = ({ statement }: FlowNode): boolean =>
    walk.isOperation(statement, "newArray") && statement.results[0] === variable;
  return graph.nodes.some((node) => {
    const { statement } = node;
    if (!statement || !walk.changesOf(statement).includes(variable)) return false;
    if (
      walk.isOperation(statement, "newArray") &&
      !(Number(wanted ?? 1) <= (statement.args[0] ? walk.operandsOf(statement.args[0]).length : 0))
    )
      return false;
    const set = "index" in statement ? walk.constantOf(statement.index) : undefined;
    if (set !== undefined && wanted !== undefined && set !== wanted) return false;
    return (reached.get(node) ?? reached.set(node, reachableFrom(graph, node, remakes)).get(node)!).has(prompt);
  });
}

/** Whether the program can behave otherwise where nothing was typed than where something was. */
function mindsNothingTyped(
  graph: FlowGraph,
  prompt: FlowNode,
  status: Variable,
  nothing: number = PROMPT_STATUS.noNumbers,
): boolean {
  const minds = (node: Expression): boolean => {
    const [left, right] = walk.operandsOf(node);
    const against = walk.constantOf(right);
    const isTest =
      node.kind === "apply" &&
      node.name in ir.OPPOSITES &&
      walk.variableOf(left) === status &&
      typeof against === "number";
    if (isTest)
      return (
        holds(node.name as Relation, nothing, against) !== holds(node.name as Relation, PROMPT_STATUS.answered, against)
      );
    return ("variable" in node && node.variable === status) || walk.operandsOf(node).some(minds);
  };
  const later = reachableFrom(
    graph,
    prompt,
    ({ statement }) => statement !== undefined && walk.overwritesOf(statement).includes(status),
  );
  return (
    [...later].some(({ statement }) => statement && walk.expressionsOf(statement).some(minds)) ||
    [...graph.ends.keys()].some(({ results }) => results?.includes(status))
  );
}

/** Each saved name becomes a variable. Nothing if some name is worked out as the program runs. */
function savedValues(program: Program): ((operation: Operation) => Block | undefined) | undefined {
  const uses = walk
    .statementsOf(program)
    .filter((each) => walk.isOperation(each, "saved.get") || walk.isOperation(each, "saved.set"));
  if (uses.some(({ args }) => args[0]!.kind !== "constant")) return undefined;
  const variables = new Map<string, [value: Variable, isSaved: Variable]>();
  return ({ name, args, results: [result] }) => {
    if (name !== "saved.get" && name !== "saved.set") return undefined;
    const key = String(walk.constantOf(args[0])).trim().toUpperCase();
    if (!variables.has(key))
      variables.set(key, [{ name: `saved ${key}`, type: "number", helper: false }, ir.helper(`has ${key}`, "flag")]);
    const [value, isSaved] = variables.get(key)!;
    const mark = { ...ir.assign(isSaved, true), generated: true };
    if (name === "saved.set") return [ir.assign(value, args[1]!), mark];
    const ask: Statement = { kind: "ask", type: "number", label: savedPrompt(key), results: [value] };
    return [ir.when(ir.not(isSaved), [ask, mark]), ...(result ? [ir.assign(result, value)] : [])];
  };
}
