// Which variables hold a value that may still be read.
import type { Block, Call, Program, Routine, Statement, Variable } from "../ir/program.ts";
import { Accesses } from "./accesses.ts";
import { type BitSet, BitSets, difference, EMPTY, intersection, sizeOf, union } from "./bit-sets.ts";
import type { Effects } from "./effects.ts";
import type { FlowGraph, FlowNode } from "./flow-graph.ts";
import { Sweeps } from "./sweeps.ts";

/**
 * Says whether a statement's reads count, given a test for what is live after it. Those of an `if` also count once
 * those of a statement inside it do.
 */
export type Matters = (statement: Statement, liveAfter: (variable: Variable) => boolean) => boolean;

export class Liveness {
  readonly effects: Effects;
  private readonly graph: FlowGraph;
  private readonly accesses: Accesses;
  private readonly sets: BitSets;
  /** By node: what is live before it, and whether its reads count. It is worked out when it is first asked for. */
  private live: BitSet[] | undefined;
  private readonly counted: Uint8Array;
  private readonly counts: Matters;

  constructor(program: Program, matters: Matters = () => true) {
    this.accesses = Accesses.of(program);
    this.graph = this.accesses.graph;
    this.effects = this.accesses.effects;
    this.sets = new BitSets(this.accesses.variables.length);
    this.counted = new Uint8Array(this.graph.nodes.length);
    this.counts = matters;
  }

  matters(statement: Statement): boolean {
    if (!this.live) this.solve();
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

  private solve(): BitSet[] {
    const { nodes, ends } = this.graph;
    const { counted, counts: matters } = this;
    const live = (this.live = nodes.map(() => EMPTY));
    const changedBy = new Map([...ends.keys()].map((each) => [each, this.setOf(this.effects.ofRoutine(each))]));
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
        const changes = changedBy.get(statement.routine)!;
        const kept = this.withoutOverwritten(after, index);
        grow(exit, union(this.at(exit), union(intersection(kept, changes), this.setOf(resultsWantedBy(statement)))));
        const inputs = difference(this.at(entry), this.setOf(statement.routine.parameters ?? []));
        grow(node, this.withReads(union(difference(kept, changes), inputs), index));
      } else grow(node, counted[index] ? this.withReads(this.withoutOverwritten(after, index), index) : after);
    };
    while (unswept >= 0) visit(nodes[unswept--]!);
    for (let item = work.take(); item !== undefined; item = work.take()) visit(nodes[last - item]!);
    return live;
  }

  private withReads(set: BitSet, node: number): BitSet {
    const { starts, runs } = this.accesses;
    for (let at = starts[2 * node]!; at < starts[2 * node + 1]!; at++) set = this.sets.with(set, runs[at]!);
    return set;
  }

  private withoutOverwritten(set: BitSet, node: number): BitSet {
    const { starts, runs } = this.accesses;
    for (let at = starts[2 * node + 1]!; at < starts[2 * node + 2]!; at++) set = this.sets.without(set, runs[at]!);
    return set;
  }

  private at({ index }: FlowNode): BitSet {
    return (this.live ?? this.solve())[index]!;
  }

  private has(set: BitSet, variable: Variable): boolean {
    const number = this.accesses.numbers.get(variable);
    return number !== undefined && this.sets.has(set, number);
  }

  private variablesIn(set: BitSet): Variable[] {
    return this.sets.membersOf(set).map((number) => this.accesses.variables[number]!);
  }

  private setOf(variables: Iterable<Variable>): BitSet {
    let set = EMPTY;
    for (const variable of variables) set = this.sets.with(set, this.accesses.numbers.get(variable)!);
    return set;
  }
}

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
