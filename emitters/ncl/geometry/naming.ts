// How entities are named. In NCL a name is its entity, and defining it again replaces that; in the IR a variable only
// refers to one. A variable that never leaves an entity behind keeps its name. Any other holds a subscript of GEO.
import { factsOf } from "../../../src/ir/catalogue.ts";
import type { Expression, Operation, Program, Statement, Variable } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { entitiesIn, type EntityTypes } from "../../../src/rewrite/entity-types.ts";
import { buildFlowGraph, type FlowNode } from "../../../src/rewrite/flow-graph.ts";
import { leadsTo } from "../../../src/rewrite/reach.ts";

export const ASSEMBLIES = ["group", "string", "array"];

const variableIn = (entity: Expression): Variable => (entity as Expression & { kind: "variable" }).variable;

const entitiesGivenTo = (statement: Statement): Expression[] =>
  walk.flatMapped(walk.expressionsOf(statement), entitiesIn);

/** After these, the program can reach entities that it has not named. */
const WHOLE_DRAWING = ["setHidden", "edit.hideAll", "edit.showAll"];

export interface Naming {
  /** The variables that hold subscripts. */
  readonly numbered: ReadonlySet<Variable>;
  /** Every entity is in GEO. */
  readonly numbersAll: boolean;
  /** The program uses the name of a group, a string or an array. */
  readonly keepsAssemblies: boolean;
}

export function chooseNames(program: Program, types: EntityTypes): Naming {
  const graph = buildFlowGraph(program);
  const statements = walk.statementsOf(program);
  const all = new Set(walk.flatMapped(statements, walk.variablesOf).filter(({ type }) => type === "entity"));
  const used = walk.flatMapped(statements, entitiesGivenTo);
  const numbersAll = statements.some((each) => walk.isOperation(each) && WHOLE_DRAWING.includes(each.name));
  const isAssembly = (entity: Expression): boolean => types.of(entity).some((type) => ASSEMBLIES.includes(type));
  const usedVariables = new Set<Variable | undefined>(used.map(variableIn));

  const numbered = new Set<Variable>(numbersAll ? all : used.filter(isAssembly).map(variableIn));
  const number = (entities: readonly Expression[]): void => entities.forEach((each) => numbered.add(variableIn(each)));
  for (const statement of statements) {
    const copies = statement.kind === "call" || (statement.kind === "assign" && !statement.initial);
    const name = walk.isOperation(statement) ? statement.name : "";
    const gathers =
      (name === "edit.group" || name === "curves.composite") && usedVariables.has(walk.writesOf(statement)[0]);
    if (copies || gathers || ["put", "query.indexOf", "edit.define"].includes(name)) number(entitiesGivenTo(statement));
    if (copies || name.startsWith("copies."))
      walk.writesOf(statement).forEach((each) => all.has(each) && numbered.add(each));
  }
  for (const routine of program.routines)
    for (const each of [...(routine.parameters ?? []), ...(routine.results ?? [])])
      if (each.type === "entity") numbered.add(each);

  const definers = new Map<Variable, FlowNode[]>();
  for (const node of graph.nodes) {
    const [made] =
      walk.isOperation(node.statement) && factsOf(node.statement.name).makes
        ? node.statement.results.filter((each) => each?.type === "entity")
        : [];
    if (made) (definers.get(made) ?? definers.set(made, []).get(made)!).push(node);
  }
  for (const [variable, nodes] of definers)
    if (!numbered.has(variable) && leavesOneBehind(variable, nodes)) numbered.add(variable);
  return { numbered, numbersAll, keepsAssemblies: used.some(isAssembly) };

  function leavesOneBehind(variable: Variable, nodes: readonly FlowNode[]): boolean {
    const indexOf = ({ statement }: FlowNode): unknown => walk.constantOf((statement as Operation).index);
    if (variable.size && nodes.some((node) => indexOf(node) === undefined)) return true;
    const rivals = new Map(nodes.map((node) => [indexOf(node), new Set<FlowNode>()]));
    for (const node of nodes) rivals.get(indexOf(node))!.add(node);
    return nodes.some((node) => {
      const isThis = (entity: Expression): boolean =>
        variableIn(entity) === variable &&
        (entity.kind === "element" ? walk.constantOf(entity.index) === indexOf(node) : !variable.size);
      const erases = ({ statement }: FlowNode): boolean =>
        walk.isOperation(statement) && statement.name === "edit.erase" && entitiesIn(statement.args[0]!).some(isThis);
      return leadsTo(graph, node, rivals.get(indexOf(node))!, erases);
    });
  }
}
