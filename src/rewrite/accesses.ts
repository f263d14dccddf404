// The variables of a program by number, and which of them each node of its flow graph reads and overwrites.
import { once } from "../dialects/shared/calculation.ts";
import type { Program, Statement, Variable } from "../ir/program.ts";
import { overwritesOf, readsOf } from "../ir/walk.ts";
import { Effects } from "./effects.ts";
import { buildFlowGraph, type FlowGraph } from "./flow-graph.ts";

export class Accesses {
  readonly graph: FlowGraph;
  readonly effects: Effects;
  readonly variables: Variable[] = [];
  readonly numbers = new Map<Variable, number>();
  /** Two runs of numbers for each node, end to end: what it reads, then what it overwrites. */
  readonly runs: number[] = [];
  /** Where each run starts. */
  readonly starts: Int32Array;

  private static readonly ofGraph = once(
    (graph: FlowGraph, program: Program): Accesses => new Accesses(program, graph),
  );

  static of(program: Program): Accesses {
    return Accesses.ofGraph(buildFlowGraph(program), program);
  }

  private constructor(program: Program, graph: FlowGraph) {
    this.graph = graph;
    this.effects = new Effects(program);
    const { numbers, variables, runs } = this;
    const numberOf = (variable: Variable): number =>
      numbers.get(variable) ?? numbers.set(variable, variables.push(variable) - 1).size - 1;
    for (const routine of graph.ends.keys()) for (const variable of this.effects.ofRoutine(routine)) numberOf(variable);
    this.starts = new Int32Array(2 * graph.nodes.length + 1);
    for (const { statement, counts, index } of graph.nodes) {
      if (statement) for (const variable of readsAt(statement, counts)) runs.push(numberOf(variable));
      this.starts[2 * index + 1] = runs.length;
      if (statement) for (const variable of overwritesOf(statement)) runs.push(numberOf(variable));
      this.starts[2 * index + 2] = runs.length;
    }
    for (const { results = [] } of graph.ends.keys()) results.forEach(numberOf);
  }

  /**
   * By number, 1 for each variable that is read somewhere without having been set in the straight run just above.
   * `arrivals` counts the ways into each node.
   */
  readBeforeSet(arrivals: Int32Array): Uint8Array {
    const { graph, runs, starts, numbers, variables } = this;
    const [found, setAt] = [new Uint8Array(variables.length), new Int32Array(variables.length).fill(-1)];
    let first = 0;
    for (const node of graph.nodes) {
      const { index } = node;
      if (arrivals[index] !== 1 || !graph.nodes[index - 1]?.next.includes(node)) first = index;
      for (let at = starts[2 * index]!; at < starts[2 * index + 1]!; at++)
        if (setAt[runs[at]!]! < first) found[runs[at]!] = 1;
      for (let at = starts[2 * index + 1]!; at < starts[2 * index + 2]!; at++) setAt[runs[at]!] = index;
    }
    for (const { results = [] } of graph.ends.keys()) for (const each of results) found[numbers.get(each)!] = 1;
    return found;
  }
}

const readsAt = (statement: Statement, counts: boolean): Variable[] =>
  counts && statement.kind === "for"
    ? [statement.counter, ...readsOf({ ...statement, from: statement.to })]
    : readsOf(statement);
