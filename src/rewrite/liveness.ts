// Which variables hold a value that may still be read.
import type { Block, Call, Program, Routine, Statement, Variable } from "../ir/program.ts";
import { overwritesOf, readsOf } from "../ir/walk.ts";
import { type BitSet, BitSets, difference, EMPTY, intersection, sizeOf, union } from "./bit-sets.ts";
import { Effects } from "./effects.ts";
import { buildFlowGraph, type FlowGraph, type FlowNode } from "./flow-graph.ts";
import { Sweeps } from "./sweeps.ts";

/**
 * Says whether a statement's reads count, given a test for what is live after it. Those of an `if` also count once
 * those of a statement inside it do.
 */
export type Matters = (statement: Statement, liveAfter: (variable: Variable) => boolean) => boolean;

export class Liveness {
  readonly effects: Effects;
  private readonly graph: FlowGraph;
  private readonly numbers = new Map<Variable, number>();
  private readonly sets: BitSets;
  /** By node: what is live before it, and whether its reads count. */
  private readonly live: BitSet[];
  private readonly counted: Uint8Array;
  /** The numbers of what each node reads and then of what it overwrites, end to end, with where each run starts. */
  private readonly uses: number[] = [];
  private readonly starts: Int32Array;
  private readonly changedBy = new Map<Routine, BitSet>();

  constructor(program: Program, matters: Matters = () => true) {
    const { nodes, ends } = (this.graph = buildFlowGraph(program));
    this.effects = new Effects(program);
    const { numbers, uses } = this;
    const numberOf = (variable: Variable): number =>
      numbers.get(variable) ?? numbers.set(variable, numbers.size).size - 1;
    for (const routine of ends.keys()) for (const variable of this.effects.ofRoutine(routine)) numberOf(variable);
    this.starts = new Int32Array(2 * nodes.length + 1);
    for (const { statement, counts, index } of nodes) {
      if (statement) for (const variable of readsAt(statement, counts)) uses.push(numberOf(variable));
      this.starts[2 * index + 1] = uses.length;
      if (statement) for (const variable of overwritesOf(statement)) uses.push(numberOf(variable));
      this.starts[2 * index + 2] = uses.length;
    }
    for (const { results = [] } of ends.keys()) results.forEach(numberOf);
    this.sets = new BitSets(numbers.size);
    for (const routine of ends.keys()) this.changedBy.set(routine, this.setOf(this.effects.ofRoutine(routine)));
    this.live = nodes.map(() => EMPTY);
    this.counted = new Uint8Array(nodes.length);
    this.solve(matters);
  }

  matters(statement: Statement): boolean {
    return this.counted[this.graph.nodeOf.get(statement)!.index] === 1;
  }

  /** Live once the statement has completed. */
  after(statement: Statement, variable: Variable): boolean {
    return this.has(this.at(this.graph.nodeOf.get(statement)!.after), variable);
  }

  before(statement: Statement, variable: Variable): boolean {
    return this.has(this.at(this.graph.nodeOf.get(statement)!.entry), variable);
  }

  atStartOf(block: Block, variable: Variable): boolean {
    return block.length > 0 && this.before(block[0]!, variable);
  }

  atEntry(routine: Routine): Variable[] {
    return this.variablesIn(this.at(this.graph.ends.get(routine)!.entry));
  }

  /** What the routine changes and a caller goes on to read. */
  atExit(routine: Routine): Variable[] {
    return this.variablesIn(this.at(this.graph.ends.get(routine)!.exit));
  }

  private solve(matters: Matters): void {
    const { nodes, ends } = this.graph;
    const { live, counted } = this;
    const last = nodes.length - 1;
    const work = new Sweeps(nodes.length);
    const forEachReader = readersIn(this.graph);
    // The first sweep takes every node, so only those that it has passed need to be noted.
    let unswept = last;
    const revisit = (index: number): void => {
      if (index > unswept) work.add(last - index);
    };
    // Sets only grow, so their sizes tell them apart.
    const grow = ({ index }: FlowNode, grown: BitSet): void => {
      if (grown === live[index] || sizeOf(grown) === sizeOf(live[index]!)) return;
      live[index] = grown;
      forEachReader(index, revisit);
    };

    let after = EMPTY;
    const isLiveAfter = (variable: Variable): boolean => this.has(after, variable);
    const visit = (node: FlowNode): void => {
      const { statement, index } = node;
      after = node.next.length === 0 && !statement ? live[index]! : EMPTY;
      for (const next of node.next) after = union(after, live[next.index]!);
      if (statement && !counted[index] && matters(statement, isLiveAfter)) {
        counted[index] = 1;
        for (let test = node.parent; test?.statement!.kind === "if" && !counted[test.index]; test = test.parent) {
          counted[test.index] = 1;
          revisit(test.index);
        }
      }
      if (statement?.kind === "call") {
        // What the callee never changes passes it by, so one caller's needs do not leak to another.
        const { entry, exit } = ends.get(statement.routine)!;
        const changes = this.changedBy.get(statement.routine)!;
        const kept = this.withoutOverwritten(after, index);
        grow(exit, union(this.at(exit), union(intersection(kept, changes), this.setOf(resultsWantedBy(statement)))));
        const inputs = difference(this.at(entry), this.setOf(statement.routine.parameters ?? []));
        grow(node, this.withReads(union(difference(kept, changes), inputs), index));
      } else grow(node, counted[index] ? this.withReads(this.withoutOverwritten(after, index), index) : after);
    };
    while (unswept >= 0) visit(nodes[unswept--]!);
    for (let item = work.take(); item !== undefined; item = work.take()) visit(nodes[last - item]!);
  }

  private withReads(set: BitSet, node: number): BitSet {
    for (let at = this.starts[2 * node]!; at < this.starts[2 * node + 1]!; at++)
      set = this.sets.with(set, this.uses[at]!);
    return set;
  }

  private withoutOverwritten(set: BitSet, node: number): BitSet {
    for (let at = this.starts[2 * node + 1]!; at < this.starts[2 * node + 2]!; at++)
      set = this.sets.without(set, this.uses[at]!);
    return set;
  }

  private at({ index }: FlowNode): BitSet {
    return this.live[index]!;
  }

  private has(set: BitSet, variable: Variable): boolean {
    const number = this.numbers.get(variable);
    return number !== undefined && this.sets.has(set, number);
  }

  private variablesIn(set: BitSet): Variable[] {
    return set === EMPTY ? [] : [...this.numbers.keys()].filter((_, number) => this.sets.has(set, number));
  }

  private setOf(variables: Iterable<Variable>): BitSet {
    let set = EMPTY;
    for (const variable of variables) set = this.sets.with(set, this.numbers.get(variable)!);
    return set;
  }
}

const readsAt = (statement: Statement, counts: boolean): Variable[] =>
  counts && statement.kind === "for"
    ? [statement.counter, ...readsOf({ ...statement, from: statement.to })]
    : readsOf(statement);

const resultsWantedBy = ({ routine, results }: Call): Variable[] =>
  (routine.results ?? []).filter((_, at) => results?.[at]);

/** Gives a way through the nodes that lead to a node, or that call the routine whose entry it is. */
function readersIn({ nodes, ends }: FlowGraph): (node: number, visit: (reader: number) => void) => void {
  // Linked lists of edges, in flat arrays.
  const first = new Int32Array(nodes.length).fill(-1);
  const edges: number[] = [];
  const connect = (from: FlowNode, { index }: FlowNode): void => {
    first[index] = edges.push(from.index, first[index]!) - 2;
  };
  for (const node of nodes) {
    for (const next of node.next) connect(node, next);
    if (node.statement?.kind === "call") connect(node, ends.get(node.statement.routine)!.entry);
  }
  return (node, visit) => {
    for (let edge = first[node]!; edge >= 0; edge = edges[edge + 1]!) visit(edges[edge]!);
  };
}
