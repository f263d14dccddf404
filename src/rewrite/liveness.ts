// Which variables hold a value that may still be read. Sets are bits in a bigint, so they are cheap to share.
import type { Block, Program, Routine, Statement, Variable } from "../ir/program.ts";
import { overwritesOf, readsOf } from "../ir/walk.ts";
import { Effects } from "./effects.ts";
import { buildFlowGraph, type FlowGraph, type FlowNode } from "./flow-graph.ts";

/** Says whether a statement's reads count, given a test for what is live after it. */
export type Matters = (statement: Statement, liveAfter: (variable: Variable) => boolean) => boolean;

export class Liveness {
  readonly graph: FlowGraph;
  readonly effects: Effects;
  private readonly bits = new Map<Variable, bigint>();
  private readonly live = new Map<FlowNode, bigint>();
  private readonly masks = new Map<FlowNode, { reads: bigint; keeps: bigint }>();
  private readonly changedBy = new Map<Routine, bigint>();

  constructor(program: Program, matters: Matters = () => true) {
    this.graph = buildFlowGraph(program);
    this.effects = new Effects(program);
    for (const routine of this.graph.ends.keys())
      this.changedBy.set(routine, this.mask(this.effects.ofRoutine(routine)));
    for (const node of this.graph.nodes) {
      const { statement } = node;
      if (!statement) continue;
      const counting = node.counts && statement.kind === "for";
      const reads = counting
        ? [statement.counter, ...readsOf({ ...statement, from: statement.to })]
        : readsOf(statement);
      this.masks.set(node, { reads: this.mask(reads), keeps: ~this.mask(overwritesOf(statement)) });
    }
    this.solve(matters);
  }

  /** Goes on from the present solution, for a caller whose `matters` has come to accept more. */
  solve(matters: Matters): void {
    const backwards = this.graph.nodes.toReversed();
    for (let changed = true; changed;) {
      changed = false;
      const grow = (node: FlowNode, more: bigint): void => {
        const before = this.at(node);
        if ((before | more) === before) return;
        this.live.set(node, before | more);
        changed = true;
      };
      for (const node of backwards) {
        const { statement } = node;
        const after = node.next.reduce((all, next) => all | this.at(next), 0n);
        if (statement?.kind === "call") {
          // What the callee never changes passes it by, so one caller's needs do not leak to another.
          const { entry, exit } = this.graph.ends.get(statement.routine)!;
          const changes = this.changedBy.get(statement.routine)!;
          const { reads, keeps } = this.masks.get(node)!;
          const { parameters = [], results = [] } = statement.routine;
          const wanted = results.filter((_, at) => statement.results?.[at]);
          grow(exit, (after & keeps & changes) | this.mask(wanted));
          grow(node, (this.at(entry) & ~this.mask(parameters)) | (after & keeps & ~changes) | reads);
        } else if (statement && matters(statement, (variable) => this.has(after, variable))) {
          const { reads, keeps } = this.masks.get(node)!;
          grow(node, (after & keeps) | reads);
        } else grow(node, after);
      }
    }
  }

  /** Live once the statement has completed. */
  after(statement: Statement, variable: Variable): boolean {
    return this.has(this.at(this.graph.afterOf.get(statement)!), variable);
  }

  before(statement: Statement, variable: Variable): boolean {
    return this.has(this.at(this.graph.entryOf.get(statement)!), variable);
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

  private at(node: FlowNode): bigint {
    return this.live.get(node) ?? 0n;
  }

  private has(set: bigint, variable: Variable): boolean {
    return (set & (this.bits.get(variable) ?? 0n)) !== 0n;
  }

  private variablesIn(set: bigint): Variable[] {
    return [...this.bits.keys()].filter((variable) => this.has(set, variable));
  }

  private mask(variables: Iterable<Variable>): bigint {
    let mask = 0n;
    for (const variable of variables) {
      if (!this.bits.has(variable)) this.bits.set(variable, 1n << BigInt(this.bits.size));
      mask |= this.bits.get(variable)!;
    }
    return mask;
  }
}
