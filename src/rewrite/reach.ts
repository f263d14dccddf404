// What can follow what, into callees and back out to every caller.
import { orderedComponents } from "./components.ts";
import type { FlowGraph, FlowNode } from "./flow-graph.ts";

type Stops = (node: FlowNode) => boolean;

const returnsOf = new WeakMap<FlowGraph, Map<FlowNode, FlowNode[]>>();
const ranksOf = new WeakMap<FlowGraph, Int32Array>();

function onwardIn(graph: FlowGraph): (node: FlowNode) => readonly FlowNode[] {
  const { nodes, ends } = graph;
  let returns = returnsOf.get(graph);
  if (!returns) {
    returnsOf.set(graph, (returns = new Map([...ends.values()].map(({ exit }) => [exit, []]))));
    for (const { statement, next } of nodes)
      if (statement?.kind === "call") returns.get(ends.get(statement.routine)!.exit)!.push(...next);
  }
  return (node) =>
    node.statement?.kind === "call" ? [ends.get(node.statement.routine)!.entry] : (returns.get(node) ?? node.next);
}

/** All that can follow any of `from`. The walk ends at nodes that `stops` names. */
export function reachableFrom(
  graph: FlowGraph,
  from: FlowNode | readonly FlowNode[],
  stops: Stops = () => false,
): Set<FlowNode> {
  const onward = onwardIn(graph);
  const reached = new Set([from].flat().flatMap(onward));
  for (const node of reached) if (!stops(node)) for (const next of onward(node)) reached.add(next);
  return reached;
}

/** Whether `reachableFrom` holds one of `goals`. It looks no further than it must, so it can be asked of every statement. */
export function leadsTo(graph: FlowGraph, from: FlowNode, goals: ReadonlySet<FlowNode>, stops: Stops): boolean {
  const onward = onwardIn(graph);
  // No way leads to a lower rank.
  let ranks = ranksOf.get(graph);
  if (!ranks) {
    ranksOf.set(graph, (ranks = new Int32Array(graph.nodes.length)));
    for (const [rank, members] of orderedComponents(graph.nodes, onward).entries())
      for (const { index } of members) ranks[index] = rank;
  }
  let lastRank = -1;
  for (const { index } of goals) lastRank = Math.max(lastRank, ranks[index]!);
  const reached = new Set(onward(from));
  for (const node of reached) {
    if (goals.has(node)) return true;
    if (ranks[node.index]! <= lastRank && !stops(node)) for (const next of onward(node)) reached.add(next);
  }
  return false;
}
