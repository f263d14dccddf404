import { parse } from "@babel/parser";
import type { File, Node } from "@babel/types";

export const parseScript = (text: string): File =>
  parse(text, { sourceType: "module", plugins: ["typescript"], attachComment: false });

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";

export const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

/** Calls `enter` on the way down and `leave` on the way up. */
export function visit(
  node: Node,
  enter: (node: Node, parent?: Node) => void,
  leave?: (node: Node, parent?: Node) => void,
  parent?: Node,
): void {
  enter(node, parent);
  for (const child of childrenOf(node)) visit(child, enter, leave, node);
  leave?.(node, parent);
}

export const isStatement = ({ type }: Node): boolean =>
  /(Statement|Declaration)$/.test(type) && type !== "BlockStatement" && type !== "EmptyStatement";

/** Every statement at any depth, in the order of the text. */
export function statementsOfScript(text: string): Node[] {
  const found: Node[] = [];
  visit(parseScript(text).program, (node) => isStatement(node) && found.push(node));
  return found;
}
