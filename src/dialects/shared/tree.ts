/** Every node of a syntax tree, the root included. */
export function nodesIn<Node>(tree: object, found: Node[] = []): Node[] {
  found.push(tree as Node);
  for (const child of Object.values(tree))
    if (typeof child === "object" && child !== null) nodesIn(child as object, found);
  return found;
}
