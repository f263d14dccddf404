/**
 * The strongly connected components of a graph, each after all that lead to it, and otherwise in the order of
 * `nodes`. Edges to anything outside `nodes` are ignored. It uses no recursion, as a tangle can be very long.
 */
export function orderedComponents<T>(nodes: readonly T[], edgesOf: (node: T) => readonly T[]): T[][] {
  const position = new Map(nodes.map((node, index) => [node, index]));
  const out = nodes.map((node) => edgesOf(node).flatMap((next) => position.get(next) ?? []));
  const into = nodes.map((): number[] => []);
  out.forEach((targets, from) => targets.forEach((to) => into[to]!.push(from)));

  // Kosaraju: going against the edges in reverse finishing order meets exactly one component at a time.
  const leader = new Map<number, number>();
  for (const start of finishingOrder(out).reverse()) {
    if (leader.has(start)) continue;
    const members = new Set([start]);
    for (const member of members) {
      leader.set(member, start);
      for (const from of into[member]!) if (!leader.has(from)) members.add(from);
    }
  }

  const components = new Map<number, number[]>();
  nodes.forEach(
    (_, index) => components.get(leader.get(index)!)?.push(index) ?? components.set(leader.get(index)!, [index]),
  );
  const leaders = [...components.keys()];
  const rank = new Map(leaders.map((each, index) => [each, index]));
  const before = leaders.map((each) =>
    components.get(each)!.flatMap((member) => into[member]!.map((from) => rank.get(leader.get(from)!)!)),
  );
  return finishingOrder(before.map((ranks) => ranks.sort((a, b) => a - b))).map((index) =>
    components.get(leaders[index]!)!.map((member) => nodes[member]!),
  );
}

/** Depth first from each node in turn; a node is listed once all that it leads to are. */
function finishingOrder(edges: readonly (readonly number[])[]): number[] {
  const order: number[] = [];
  const visited = new Set<number>();
  for (let root = 0; root < edges.length; root++) {
    const stack = visited.has(root) ? [] : [{ node: root, edge: 0 }];
    visited.add(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = edges[top.node]![top.edge++];
      if (next === undefined) order.push(stack.pop()!.node);
      else if (!visited.has(next)) stack.push({ node: next, edge: 0 });
      if (next !== undefined) visited.add(next);
    }
  }
  return order;
}
