// What type of entity each variable can hold, and whether it is sure to lie in the XY plane.
import { assign, opaque } from "../ir/build.ts";
import { factsOf } from "../ir/catalogue.ts";
import type { Expression, Operation, Program, Statement, Variable } from "../ir/program.ts";
import { ENTITY_TYPES } from "../ir/tool-operations.ts";
import * as walk from "../ir/walk.ts";
import { TYPE_NUMBERS } from "../runtime/construct/query.ts";

/** Among the types of a variable, this says that its entity may lie off the XY plane. */
const RAISED = "raised";

/** The entities that an argument names, one by one or as whole arrays. */
export function entitiesIn(node: Expression): Expression[] {
  if (node.kind === "variable" || node.kind === "element") return node.variable.type === "entity" ? [node] : [];
  return walk.flatMapped(walk.operandsOf(node), entitiesIn);
}

/** Where each operation takes a z that is not part of a position. */
const DEPTHS: Record<string, readonly number[]> = {
  pointInSpace: [2],
  lineInSpace: [2, 5],
  circleInSpace: [2],
  arc: [2],
};
const NEVER_FLAT = /^(points\.(spherical|onPlane)|circles\.upright|copies\.projected|edit\.define|vectors|planes)/;

export class EntityTypes {
  /** By variable, and then by constant index, with "" for any index. */
  private readonly known = new Map<Variable, Map<string, Set<string>>>();
  private readonly leavesThePlane: boolean;
  private grown = true;

  constructor(program: Program) {
    const statements = walk.statementsOf(program);
    const moves = ({ name, args }: Operation): boolean =>
      name === "setDepth"
        ? walk.constantOf(args[0]) !== 0
        : name === "edit.setCoordinates" ||
          name.startsWith("views.") ||
          (name === "edit.setCircle" && args.some(hasDepth));
    this.leavesThePlane = statements.some((each) => each.kind === "do" && moves(each));
    while (this.grown) {
      this.grown = false;
      for (const statement of statements) this.learn(statement);
    }
  }

  of(entity: Expression): string[] {
    return this.factsOn(entity).filter((each) => each !== RAISED);
  }

  isFlat(entity: Expression): boolean {
    return !this.leavesThePlane && !this.factsOn(entity).includes(RAISED);
  }

  private factsOn(entity: Expression): string[] {
    if (entity.kind !== "variable" && entity.kind !== "element")
      return entitiesIn(entity).flatMap((each) => this.factsOn(each));
    const key = keyOf(entity.kind === "element" ? entity.index : undefined);
    const entries = [...(this.known.get(entity.variable) ?? [])];
    return [
      ...new Set(entries.flatMap(([index, facts]) => (key === "" || index === "" || index === key ? [...facts] : []))),
    ];
  }

  private add(variable: Variable | undefined, index: Expression | undefined, facts: readonly string[]): void {
    if (variable?.type !== "entity") return;
    const byIndex = this.known.get(variable) ?? this.known.set(variable, new Map()).get(variable)!;
    const held = byIndex.get(keyOf(index)) ?? byIndex.set(keyOf(index), new Set()).get(keyOf(index))!;
    for (const fact of facts) if (!held.has(fact)) this.grown = Boolean(held.add(fact));
  }

  private learn(statement: Statement): void {
    if (statement.kind === "assign") this.add(statement.target, statement.index, this.factsOn(statement.value));
    if (statement.kind === "call") {
      const { parameters = [], results = [] } = statement.routine;
      const held = (variable: Variable): string[] => this.factsOn({ kind: "variable", variable });
      parameters.forEach((each, at) => {
        this.add(each, undefined, this.factsOn(statement.args![at]!));
        this.add(walk.arrayOf(statement.args![at]), undefined, held(each));
      });
      results.forEach((each, at) => this.add(statement.results![at], undefined, held(each)));
    }
    if (statement.kind !== "do") return;
    const { name, args, results, index } = statement;
    const given = args.flatMap((each) => this.factsOn(each));
    const isRaised =
      given.includes(RAISED) ||
      NEVER_FLAT.test(name) ||
      args.some(hasDepth) ||
      DEPTHS[name]?.some((at) => walk.constantOf(args[at]) !== 0);
    const raised = isRaised ? [RAISED] : [];
    const anything = [...ENTITY_TYPES, RAISED];
    if (name === "newArray" || name === "put") return this.add(results[0] ?? walk.arrayOf(args[0]), undefined, given);
    const defined =
      name === "edit.define"
        ? [{ points: "point", lines: "line", arcs: "circle" }[walk.constantOf(args[0]) as string]!, RAISED]
        : anything;
    for (const array of walk.arraysPassedBy(statement)) this.add(array, undefined, defined);
    const mirrored = name === "copies.mirrored" && mirroredTypes(args[0]!, this.factsOn(args[0]!));
    const made = mirrored || (factsOf(name).makes ?? anything);
    for (const result of results) this.add(result, index, [...made, ...(factsOf(name).draws ? raised : [RAISED])]);
  }
}

function mirroredTypes(originals: Expression, types: string[]): string[] {
  const count =
    walk.argumentsOf(originals, "list")?.length ?? walk.constantOf(walk.argumentsOf(originals, "take")?.[1]);
  return count === 1 ? types : count === undefined ? [...types, "group"] : ["group"];
}

const keyOf = (index: Expression | undefined): string =>
  typeof walk.constantOf(index) === "number" ? String(Math.trunc(walk.constantOf(index) as number)) : "";

/** It holds a position whose z is given, and is not 0. */
const hasDepth = (argument: Expression): boolean =>
  walk.someNode(argument, (node) => {
    const [x, , z, more] = walk.argumentsOf(node, "list") ?? [];
    return z !== undefined && !more && walk.typeOf(x!) === "number" && walk.constantOf(z) !== 0;
  });

/**
 * Answers the program's questions about a type where the answer is known, and reports constructions on entities
 * that are only kept by their definition.
 */
export function useEntityTypes(program: Program): void {
  if (!walk.statementsOf(program).some((each) => each.kind === "do" && each.name.includes("."))) return;
  const types = new EntityTypes(program);
  walk.rewriteProgram(program, (statement) => {
    if (statement.kind !== "do") return statement;
    const { name, args, results } = statement;
    const isKept = (entity: Expression): boolean => types.of(entity).join() === "kept";
    const evaluates = factsOf(name).evaluates || name === "query.evaluate" || name === "query.locate";
    if (evaluates && args.flatMap(entitiesIn).some(isKept))
      return opaque("it needs a surface or space curve to be evaluated, which is kept only by its definition");
    // Only a question of ours goes: the author's would also fail for an entity that is not defined.
    if (name !== "query.attribute" || !statement.generated || !results[0]) return statement;
    const held = types.of(args[0]!);
    const isDecided = held.length === 1 || !held.includes("point");
    return isDecided ? assign(results[0], held[0] === "point" ? TYPE_NUMBERS.point! : TYPE_NUMBERS.line!) : statement;
  });
}
