// Adds to a script what an interpreter has for free: a count of steps and calls, the line that is running, and coverage.
import type { Node } from "@babel/types";
import MagicString from "magic-string";
import type { SourceFile } from "../../source/source-file.ts";
import type { Site } from "../dialect.ts";
import { isStatement, parseScript, visit } from "./syntax.ts";

/** The object that instrumented code reports to. */
export const PROBE = "__macroport";

export interface Probe {
  step(site: number): void;
  enter(): void;
  leave(): void;
  branch<T>(site: number, outcome: T): T;
  compare(comparison: number, left: unknown, operator: string, right: unknown): boolean;
}

export interface Instrumented {
  readonly code: string;
  readonly sites: readonly Site[];
  readonly comparisons: number;
  /** It names something of JavaScript's own that can differ from run to run. */
  readonly looksOutside: boolean;
  readonly imports: readonly { readonly name: string; readonly line: number }[];
}

const RELATIONS = new Set(["===", "!==", "==", "!=", "<", "<=", ">", ">="]);
const OUTSIDE = new Set(["Date", "random", "performance", "process", "crypto", "globalThis"]);
const LOOPS = new Set(["ForStatement", "ForOfStatement", "ForInStatement", "WhileStatement", "DoWhileStatement"]);
const LISTS = new Set(["Program", "BlockStatement", "SwitchCase", "StaticBlock", "TSModuleBlock"]);

export function instrument({ name, text }: SourceFile): Instrumented {
  const script = new MagicString(text);
  const sites: Site[] = [];
  const imports: { name: string; line: number }[] = [];
  let comparisons = 0;
  let looksOutside = false;
  const lines = text.split("\n");
  const siteOf = new Map<Node, number>();
  /** What is put after a node, once all inside it has been dealt with. */
  const closers = new Map<Node, string[]>();
  const openers = new Map<Node, string[]>();
  const surround = (node: Node, opening: string, closing: string): void => {
    openers.set(node, [...(openers.get(node) ?? []), opening]);
    closers.set(node, [closing, ...(closers.get(node) ?? [])]);
  };

  const addSite = (node: Node, inert: boolean, branches = false): number => {
    const { line, column } = node.loc!.start;
    siteOf.set(node, sites.length);
    return sites.push({ file: name, line, column: column + 1, text: lines[line - 1]!.trim(), inert, branches }) - 1;
  };

  const enter = (node: Node, parent?: Node): void => {
    if (node.type === "ImportDeclaration" && node.importKind !== "type")
      imports.push({ name: node.source.value, line: node.loc!.start.line });
    const test = "test" in node && node.type !== "SwitchCase" ? node.test : undefined;
    if (isCounted(node, parent)) {
      const probe = `${PROBE}.step(${addSite(node, isInert(node, text), Boolean(test))});`;
      if (LISTS.has(parent!.type)) surround(node, probe, "");
      // A label has to stay next to its loop, which then counts as reached by its test or its first pass.
      else if (parent!.type !== "LabeledStatement") surround(node, `{${probe}`, "}");
    }
    // The block of a function cannot be wrapped from outside.
    if (node.type === "FunctionDeclaration") {
      script.appendLeft(node.body.start! + 1, `${PROBE}.enter(); try {`);
      script.appendRight(node.body.end! - 1, `} finally { ${PROBE}.leave(); }`);
    }
    if (node.type === "ConditionalExpression") addSite(node, false, true);
    for (const part of skippableParts(node, parent)) surround(part, `(${PROBE}.step(${addSite(part, false)}), `, ")");
    if (node.type === "Identifier" && OUTSIDE.has(node.name)) looksOutside = true;
    if (test) surround(test, `${PROBE}.branch(${siteOf.get(node)}, (`, "))");
    // An empty body has no statement to count the passes.
    if (LOOPS.has(node.type) && "body" in node)
      surround(node.body as Node, `{${PROBE}.step(${siteOf.get(node)});`, "}");
    if (node.type === "BinaryExpression" && RELATIONS.has(node.operator)) {
      const between = text
        .slice(node.left.end!, node.right.start!)
        .replace(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => " ".repeat(comment.length));
      const at = node.left.end! + between.indexOf(node.operator);
      script.update(at, at + node.operator.length, `, "${node.operator}",`);
      surround(node, `${PROBE}.compare(${comparisons++}, `, ")");
    }
    for (const opening of openers.get(node) ?? []) script.appendRight(node.start!, opening);
  };
  const leave = (node: Node): void => closers.get(node)?.forEach((closing) => script.appendLeft(node.end!, closing));

  visit(parseScript(text).program, enter, leave);
  return { code: script.toString(), sites, comparisons, imports, looksOutside };
}

/** Expressions that do a statement's work, and that may not run although the statement round them does. */
function skippableParts(node: Node, parent: Node | undefined): Node[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "ArrowFunctionExpression" && node.body.type !== "BlockStatement") return [node.body];
  return node.type === "LogicalExpression" && parent?.type === "ExpressionStatement" ? [node.right] : [];
}

function isCounted(node: Node, parent: Node | undefined): boolean {
  if (
    !isStatement(node) ||
    /^(Import|Export|Function|Class|TS|Labeled)/.test(node.type) ||
    parent?.type.startsWith("Export")
  )
    return false;
  // The declaration in the head of a `for` is not a statement of its own.
  return !(node.type === "VariableDeclaration" && LOOPS.has(parent!.type));
}

function isInert(node: Node, text: string): boolean {
  if (node.type === "VariableDeclaration") return node.declarations.every(({ init }) => !init);
  return /^(cad\.message|io\.(princ|print|alert))\("[^"]*"(, "[^"]*")?\);?$/.test(text.slice(node.start!, node.end!));
}
