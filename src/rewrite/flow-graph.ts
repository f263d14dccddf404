// The control flow of a whole program, one node a statement, for the analyses to walk.
import { allRoutines, type Block, type Label, type Program, type Routine, type Statement } from "../ir/program.ts";
import { constantOf, limitAfterFirstPass, mapBlocks, mapSharing } from "../ir/walk.ts";

export interface FlowNode {
  /** Its place among the graph's nodes. */
  readonly index: number;
  /** Absent for a routine's entry and exit. */
  readonly statement: Statement | undefined;
  /** For a test: where it goes if the condition holds, then where it goes if not. A call leads past its callee. */
  readonly next: readonly FlowNode[];
  /** The end of a pass through a `for`, which has a node of its own beside the one that starts the loop. */
  readonly counts: boolean;
  /** The statement in whose block it stands. */
  readonly parent: FlowNode | undefined;
  /** The node at which control enters the statement. */
  readonly entry: FlowNode;
  /** The node that follows when the statement completes. */
  readonly after: FlowNode;
}

const NOWHERE: readonly never[] = [];

class Draft implements FlowNode {
  readonly index: number;
  statement: Statement | undefined = undefined;
  next: readonly FlowNode[] = NOWHERE;
  counts = false;
  parent: FlowNode | undefined = undefined;
  entry: FlowNode = this;
  after: FlowNode = this;
  /** The statement before it in its block. */
  previous: Draft | undefined = undefined;
  /** The last statement of each of its blocks. */
  lasts: readonly (Draft | undefined)[] = NOWHERE;

  constructor(nodes: FlowNode[]) {
    this.index = nodes.push(this) - 1;
  }
}

interface Ends {
  readonly entry: FlowNode;
  readonly exit: FlowNode;
}

export interface FlowGraph {
  /** In the order of the text. The ends of passes come last in their routine. */
  readonly nodes: readonly FlowNode[];
  readonly ends: ReadonlyMap<Routine, Ends>;
  /** The node that does the statement's own work: for a loop, its test. */
  readonly nodeOf: ReadonlyMap<Statement, FlowNode>;
}

/** The last graph of each program, with all that it was made from. Passes often leave a program as it is. */
const latest = new WeakMap<Program, { graph: FlowGraph; basis: unknown[] }>();

const basisOf = (program: Program): unknown[] =>
  allRoutines(program).flatMap((routine) => [routine, routine.body, routine.parameters, routine.results]);

/** Analyses know statements by identity, so this first gives each place in the program a statement object of its own. */
export function buildFlowGraph(program: Program): FlowGraph {
  const [last, basis] = [latest.get(program), basisOf(program)];
  if (last?.basis.length === basis.length && last.basis.every((each, at) => each === basis[at])) return last.graph;
  latest.delete(program);
  const graph = graphOf(program);
  latest.set(program, { graph, basis: basisOf(program) });
  return graph;
}

function graphOf(program: Program): FlowGraph {
  const nodes: FlowNode[] = [];
  const ends = new Map<Routine, Ends>();
  const nodeOf = new Map<Statement, FlowNode>();

  for (const routine of allRoutines(program)) {
    const labels = new Map<Label, FlowNode>();
    const exits = new Map<Label | undefined, { break: FlowNode; continue: FlowNode }>();

    let parent: Draft | undefined;
    let previous: Draft | undefined;
    const addBlock = (block: Block): Block => {
      previous = undefined;
      const own = mapSharing(block, add);
      if (parent) parent.lasts = [...parent.lasts, previous];
      return own;
    };
    const add = (shared: Statement): Statement => {
      const node = new Draft(nodes);
      const outer = parent;
      node.parent = outer;
      node.previous = previous;
      parent = node;
      let statement = mapBlocks(shared, addBlock);
      parent = outer;
      previous = node;
      if (nodeOf.has(statement)) statement = { ...statement };
      nodeOf.set(statement, node);
      if (statement.kind === "label") labels.set(statement.label, node);
      return (node.statement = statement);
    };

    const link = (last: Draft | undefined, after: FlowNode): FlowNode => {
      for (let node = last; node; node = node.previous) {
        node.after = after;
        node.next = waysOn(node, node.statement!, after);
        after = node.entry;
      }
      return after;
    };
    const waysOn = (node: Draft, statement: Statement, after: FlowNode): readonly FlowNode[] => {
      switch (statement.kind) {
        case "if":
          return [link(node.lasts[0], after), link(node.lasts[1], after)];
        case "block":
          exits.set(statement.label, { break: after, continue: node });
          return [link(node.lasts[0], after)];
        case "loop": {
          exits.set(statement.label, { break: after, continue: node });
          const body = link(node.lasts[0], node);
          if (statement.test === "after") node.entry = body;
          return constantOf(statement.condition) === true ? [body] : [body, after];
        }
        case "for": {
          const again = Object.assign(new Draft(nodes), { statement, counts: true, after });
          exits.set(statement.label, { break: after, continue: again });
          const body = link(node.lasts[0], again);
          again.next = [body, after];
          return limitAfterFirstPass(statement) ? [body] : [body, after];
        }
        case "goto":
          return [labels.get(statement.label)!];
        case "break":
        case "continue":
          return [exits.get(statement.label)![statement.kind]];
        case "return":
          return [exit];
        case "fail":
          return NOWHERE;
        default:
          return [after];
      }
    };

    const entry = new Draft(nodes);
    routine.body = addBlock(routine.body);
    const exit = new Draft(nodes);
    entry.next = [link(previous, exit)];
    ends.set(routine, { entry, exit });
  }
  return { nodes, ends, nodeOf };
}
