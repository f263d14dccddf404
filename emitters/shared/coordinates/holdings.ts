// When each entity can be drawn. A target that draws by coordinates cannot change what it has drawn, so an entity is
// held back until the last statement that might trim, hide or erase it.
import type { Expression, Operation, Program, Statement, Variable } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { entitiesIn } from "../../../src/rewrite/entity-types.ts";
import { buildFlowGraph, type FlowGraph, type FlowNode } from "../../../src/rewrite/flow-graph.ts";
import { reachableFrom } from "../../../src/rewrite/reach.ts";

export const variableIn = (entity: Expression): Variable => (entity as Expression & { kind: "variable" }).variable;

/** The entities that a statement changes. */
export function editedBy(statement: Statement | undefined): Expression[] {
  if (statement?.kind !== "do") return [];
  const { name, args } = statement;
  if (name === "corners.fillet") return args[4] ? args.slice(0, 2) : [];
  if (name === "corners.chamfer") return args[6] ? [args[0]!, args[2]!] : [];
  const edits = /^(erase|corners\.trim|edit\.(erase|hide|show|setAttribute|setCoordinates|setCircle))$/.test(name);
  return edits ? entitiesIn(args[0]!) : [];
}

const isOperation = (statement: Statement | undefined, name: RegExp): statement is Operation =>
  statement?.kind === "do" && name.test(statement.name);

const isEntity = ({ type }: Variable): boolean => type === "entity";

/** It gives an entity a further name. */
const renames = (statement: Statement | undefined): statement is Statement =>
  statement?.kind === "call" || (statement?.kind === "assign" && !statement.initial) || isOperation(statement, /^put$/);

export class Holdings {
  /** The variables whose entities some statement reads. */
  readonly used: ReadonlySet<Variable>;
  /** Those that some statement changes. */
  readonly edited: ReadonlySet<Variable>;
  private readonly graph: FlowGraph;
  private readonly program: Program;
  /** Those that may hold an entity which another variable has made. */
  private readonly aliases: ReadonlySet<Variable>;

  constructor(program: Program) {
    this.program = program;
    this.graph = buildFlowGraph(program);
    const statements = walk.statementsOf(program);
    const results = program.routines.flatMap((routine) => routine.results ?? []);
    const parameters = program.routines.flatMap((routine) => routine.parameters ?? []);
    this.used = new Set([...statements.flatMap(walk.expressionsOf).flatMap(entitiesIn).map(variableIn), ...results]);
    this.edited = new Set(statements.flatMap(editedBy).map(variableIn));
    this.aliases = new Set([...statements.filter(renames).flatMap(walk.changesOf), ...parameters].filter(isEntity));
  }

  /** Whether the entity that the variable holds after the statement may still be changed. */
  isHeldAfter(statement: Statement, variable: Variable): boolean {
    if (!this.edited.has(variable) || this.aliases.has(variable)) return false;
    return this.whileHolding(this.graph.nodeOf.get(statement)!, variable).some((later) =>
      editedBy(later.statement).some((each) => variableIn(each) === variable),
    );
  }

  /** Whether a change to the variable's entity would have to show under another name as well. */
  isShared(statement: Statement, variable: Variable): boolean {
    if (this.aliases.has(variable)) return true;
    if (isOperation(statement, /^(erase|edit\.(erase|hide|show))$/)) return false;
    const edit = this.graph.nodeOf.get(statement)!;
    return this.graph.nodes.some(
      (node) =>
        renames(node.statement) &&
        walk.readsOf(node.statement).includes(variable) &&
        this.whileHolding(node, variable).includes(edit),
    );
  }

  /** Whether the points that a statement makes are sure to go with all points, sure to stay, or neither. */
  fateOfPoints(statement: Statement): "erased" | "kept" | "either" {
    const erases = ({ statement: each }: FlowNode): boolean => isOperation(each, /^edit\.erasePoints$/);
    if (!this.graph.nodes.some(erases)) return "kept";
    const later = [...reachableFrom(this.graph, this.graph.nodeOf.get(statement)!, erases)];
    if (!later.some(erases)) return "kept";
    const { exit } = this.graph.ends.get(this.program.main)!;
    return later.some((node) => node === exit || isOperation(node.statement, /^stop$/)) ? "either" : "erased";
  }

  /** All that can follow a node while the variable holds the same entity. */
  private whileHolding(from: FlowNode, variable: Variable): FlowNode[] {
    const replaces = ({ statement }: FlowNode): boolean =>
      !variable.size && statement !== undefined && walk.overwritesOf(statement).includes(variable);
    return [...reachableFrom(this.graph, from, replaces)];
  }
}
