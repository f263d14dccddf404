// The control flow of a whole program, one node a statement, for the analyses to walk.
import { allRoutines, type Block, type Label, type Program, type Routine, type Statement } from "../ir/program.ts";
import { constantOf, limitAfterFirstPass, statementsIn } from "../ir/walk.ts";

export interface FlowNode {
  /** Absent for a routine's entry and exit. */
  readonly statement: Statement | undefined;
  /** For a test: where it goes if the condition holds, then where it goes if not. A call leads past its callee. */
  readonly next: FlowNode[];
  /** The end of a pass through a `for`, which has a node of its own beside the one that starts the loop. */
  readonly counts?: true;
}

interface Ends {
  readonly entry: FlowNode;
  readonly exit: FlowNode;
}

export interface FlowGraph {
  /** In the order of the text. */
  readonly nodes: readonly FlowNode[];
  readonly ends: ReadonlyMap<Routine, Ends>;
  /** The node that does the statement's own work: for a loop, its test. */
  readonly nodeOf: ReadonlyMap<Statement, FlowNode>;
  /** The node at which control enters the statement. */
  readonly entryOf: ReadonlyMap<Statement, FlowNode>;
  /** The node that follows when the statement completes. */
  readonly afterOf: ReadonlyMap<Statement, FlowNode>;
}

/** Analyses know statements by identity, so this first gives each place in the program a statement object of its own. */
export function buildFlowGraph(program: Program): FlowGraph {
  const nodes: FlowNode[] = [];
  const ends = new Map<Routine, Ends>();
  const nodeOf = new Map<Statement, FlowNode>();
  const entryOf = new Map<Statement, FlowNode>();
  const afterOf = new Map<Statement, FlowNode>();

  for (const routine of allRoutines(program)) {
    routine.body = withOwnStatements(routine.body, nodeOf);
    const entry: FlowNode = { statement: undefined, next: [] };
    const exit: FlowNode = { statement: undefined, next: [] };
    const all = statementsIn(routine.body);
    const labels = new Map(
      all.flatMap((each) => (each.kind === "label" ? [[each.label, nodeOf.get(each)!] as const] : [])),
    );
    const exits = new Map<Label | undefined, { break: FlowNode; continue: FlowNode }>();
    const counters: FlowNode[] = [];

    const link = (block: Block, after: FlowNode): FlowNode =>
      block.reduceRight((following, each) => linkOne(each, following), after);
    const linkOne = (statement: Statement, after: FlowNode): FlowNode => {
      const node = nodeOf.get(statement)!;
      let first = node;
      if (statement.kind === "if") node.next.push(link(statement.body, after), link(statement.otherwise, after));
      else if (statement.kind === "loop" || statement.kind === "for" || statement.kind === "block") {
        const again: FlowNode = statement.kind === "for" ? { statement, next: [], counts: true } : node;
        exits.set(statement.label, { break: after, continue: again });
        const body = link(statement.body, statement.kind === "block" ? after : again);
        const leaves =
          statement.kind === "for" || (statement.kind === "loop" && constantOf(statement.condition) !== true);
        again.next.push(body, ...(leaves ? [after] : []));
        if (statement.kind === "for") {
          node.next.push(body, ...(limitAfterFirstPass(statement) ? [] : [after]));
          counters.push(again);
        }
        if (statement.kind === "loop" && statement.test === "after") first = body;
      } else if (statement.kind === "goto") node.next.push(labels.get(statement.label)!);
      else if (statement.kind === "break" || statement.kind === "continue")
        node.next.push(exits.get(statement.label)![statement.kind]);
      else if (statement.kind === "return") node.next.push(exit);
      else if (statement.kind !== "fail") node.next.push(after);
      entryOf.set(statement, first);
      afterOf.set(statement, after);
      return first;
    };
    entry.next.push(link(routine.body, exit));
    ends.set(routine, { entry, exit });
    for (const node of [entry, ...all.map((each) => nodeOf.get(each)!), ...counters, exit]) nodes.push(node);
  }
  return { nodes, ends, nodeOf, entryOf, afterOf };
}

function withOwnStatements(block: Block, nodeOf: Map<Statement, FlowNode>): Block {
  return block.map((shared) => {
    const own = (inner: Block): Block => withOwnStatements(inner, nodeOf);
    const statement = {
      ...shared,
      ...("body" in shared && { body: own(shared.body) }),
      ...("otherwise" in shared && { otherwise: own(shared.otherwise) }),
    };
    nodeOf.set(statement, { statement, next: [] });
    return statement;
  });
}

/** All that can follow `from`, into callees and back out to every caller. The walk ends at nodes that `stops` names. */
export function reachableFrom(
  graph: FlowGraph,
  from: FlowNode,
  stops: (node: FlowNode) => boolean = () => false,
): Set<FlowNode> {
  const returns = new Map<FlowNode, FlowNode[]>([...graph.ends.values()].map(({ exit }) => [exit, []]));
  const callee = ({ statement }: FlowNode): Ends | undefined =>
    statement?.kind === "call" ? graph.ends.get(statement.routine) : undefined;
  for (const node of graph.nodes) if (callee(node)) returns.get(callee(node)!.exit)!.push(...node.next);
  const onward = (node: FlowNode): FlowNode[] =>
    callee(node) ? [callee(node)!.entry] : (returns.get(node) ?? node.next);
  const reached = new Set(onward(from));
  for (const node of reached) if (!stops(node)) for (const next of onward(node)) reached.add(next);
  return reached;
}
