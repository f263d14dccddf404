// What the expansion of one operation is written with.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression, Operation, Program, Variable } from "../../../src/ir/program.ts";
import { simplify } from "../../../src/ir/simplify.ts";
import * as walk from "../../../src/ir/walk.ts";
import { EntityTypes } from "../../../src/rewrite/entity-types.ts";
import { forEach } from "../../../src/rewrite/flat-arrays.ts";
import { type Filling, Formulas, type Hooks } from "../../../src/rewrite/formulas.ts";
import { type Side, SIDES } from "../../../src/runtime/construct/sides.ts";
import { GEOMETRY_FORMULAS, KINDS, UNDEFINED } from "./library.ts";
import { ASSEMBLIES, chooseNames, type Naming } from "./naming.ts";

/** Thrown by an expansion that finds that it cannot be written. */
export class Beyond extends Error {}

export type Kind = keyof typeof KINDS;

export type Expansions = Readonly<Record<string, (builder: Builder, ...args: Expression[]) => Block>>;

export const sideOf = (side: Expression): readonly [number, number] =>
  SIDES[walk.constantOf(side) as Side].slice(0, 2) as [number, number];

export const wordOf = (constant: Expression): string => String(walk.constantOf(constant)).toUpperCase();

/** How far a vector points to a side. */
export function towards(side: Expression, x: ir.Operand, y: ir.Operand): Expression {
  const [sx, sy] = sideOf(side);
  return simplify(ir.apply(sx + sy > 0 ? "+" : "-", 0, sx === 0 ? y : x));
}

/** What the expansions of one program share. */
export class Workshop {
  readonly formulas: Formulas;
  readonly types: EntityTypes;
  readonly naming: Naming;
  readonly geo: Variable = { ...ir.helper("geo", "entity"), size: Infinity };
  /** The z of positions that give none. */
  readonly depth = ir.helper("depth");
  readonly program: Program;
  private readonly operations: readonly string[];
  /** Some entity is defined anew under its old name. */
  redefines = false;

  constructor(program: Program) {
    this.program = program;

    this.formulas = new Formulas(program, GEOMETRY_FORMULAS);
    this.types = new EntityTypes(program);
    this.naming = chooseNames(program, this.types);
    this.operations = [
      ...new Set(
        walk
          .statementsOf(program)
          .filter((each) => each.kind === "do")
          .map(({ name }) => name),
      ),
    ];
  }

  does(pattern: RegExp): boolean {
    return this.operations.some((name) => pattern.test(name));
  }
}

export class Builder {
  readonly shop: Workshop;
  /** Where the entity that is made goes. Nowhere for the members of an assembly. */
  private result: Expression | undefined;
  /** The entity made last, as NCL names it. */
  made: Expression | undefined;
  private needsName = false;
  private readonly operation: Operation;

  constructor(shop: Workshop, operation: Operation) {
    this.shop = shop;
    this.operation = operation;
    const [first] = operation.results;
    this.result = first?.type === "entity" ? this.resultAt(0) : undefined;
  }

  /** A formula. Beside routines it can call `@point`, `@line`, `@circle`, `@arc`, and `@make` and `@order` with a pattern. */
  readonly f = (parts: TemplateStringsArray, ...fillings: Filling[]): Block =>
    this.shop.formulas.expand(this.hooks, parts, fillings);

  variable(name: string): Expression {
    return ir.value(this.shop.formulas.variable(name));
  }

  /** The place of one of the operation's results. */
  resultAt(at: number): Expression {
    const { results, index } = this.operation;
    const variable = results[at] ?? ir.helper("unused");
    return index && at === 0 && results[0] ? ir.element(variable, index) : ir.value(variable);
  }

  /** An entity as NCL names it. */
  geo(entity: Expression): Expression {
    const isSubscript = !("variable" in entity) || entity.variable.type !== "entity" || this.isNumbered(entity);
    return isSubscript ? ir.element(this.shop.geo, entity) : entity;
  }

  isNumbered(entity: Expression): boolean {
    return "variable" in entity && this.shop.naming.numbered.has(entity.variable);
  }

  /** Those of `wanted` that the entity can be. */
  kindsOf(entity: Expression, ...wanted: Kind[]): Kind[] {
    const types = "variable" in entity && entity.variable.type === "entity" ? this.shop.types.of(entity) : wanted;
    const kinds = wanted.filter((each) => types.includes(each));
    if (kinds.length === 0)
      throw new Beyond(
        `in NCL this takes a ${wanted.join(" or a ")}${types.length > 0 ? `, and not a ${types.join(" or a ")}` : ""}`,
      );
    return kinds;
  }

  /** The entity as NCL names it, for a statement that takes only these kinds. */
  as(entity: Expression, ...wanted: Kind[]): Expression {
    this.kindsOf(entity, ...wanted);
    return this.geo(entity);
  }

  isFlat(...entities: Expression[]): boolean {
    return entities.every((each) => this.shop.types.isFlat(each));
  }

  /** Puts coordinates, or those of a point, into the x, y and z of an operand. */
  locate(operand: string, position: Expression): Block {
    const [x, y, z] = ["x", "y", "z"].map((axis) => this.variable(operand + axis)) as [
      Expression,
      Expression,
      Expression,
    ];
    const given = walk.argumentsOf(position, "list");
    return given
      ? this.f`${x} = ${given[0]!}; ${y} = ${given[1]!}; ${z} = ${given[2] ?? this.shop.depth}`
      : this.f`${x}, ${y}, ${z} = @targetQuery("OBTAIN/_", ${this.as(position, "point")})`;
  }

  /** Fills operand A or B. */
  read(operand: "a" | "b", entity: Expression, ...wanted: Kind[]): Block {
    const kinds = this.kindsOf(entity, ...wanted);
    const [kind, x, y, z, dx, dy, dz, r, la, lb, ld] = "kind x y z dx dy dz r la lb ld"
      .split(" ")
      .map((name) => this.variable(operand + name)) as Eleven;
    const { f } = this;
    const name = this.geo(entity);
    const level = this.isFlat(entity)
      ? []
      : f`if abs(${dz}) < 1 - 1e-9: fail "this construction needs a circle that is not tilted"`;
    const reading: Record<Kind, Block> = {
      point: f`${x}, ${y}, ${z} = @targetQuery("OBTAIN/_", ${name})`,
      line: f`${x}, ${y}, ${z}, ${dx}, ${dy}, ${dz} = @targetQuery("OBTAIN/_", ${name})`,
      vector: f`${x}, ${y}, ${z}, ${dx}, ${dy}, ${dz} = @targetQuery("OBTAIN/_", ${name})`,
      plane: f`${dx}, ${dy}, ${dz}, ${r} = @targetQuery("OBTAIN/_", ${name})`,
      circle: f`${x}, ${y}, ${z}, _, _, ${dz}, ${r}, ${la}, ${lb}, _, ${ld} = @targetQuery("OBTAIN/_", ${name}); ${level}`,
    };
    // A point is taken as a line of no length, and as a circle of no radius.
    const cleared = kinds.includes("point") && wanted.length > 1 ? f`${dx} = 0; ${dy} = 0; ${dz} = 0; ${r} = 0` : [];
    if (kinds.length === 1 && this.shop.types.of(entity).length <= 1)
      return f`${kind} = ${KINDS[kinds[0]!]}; ${cleared}; ${reading[kinds[0]!]}`;
    const choice = kinds.reduceRight<Block>(
      (otherwise, each) => [ir.when(ir.equal(kind, KINDS[each]), reading[each], otherwise)],
      f`fail "this entity is of the wrong type"`,
    );
    return f`${kind} = entityType(${name}); ${cleared}; ${choice}`;
  }

  /** Fills operand A with a line or a circle, and with where it starts and how far it runs. */
  measure(entity: Expression, ...wanted: Kind[]): Block {
    const kinds: Kind[] = wanted.length > 0 ? wanted : ["line", "circle"];
    const { f } = this;
    return f`${this.read("a", entity, ...kinds)}; ${this.kindsOf(entity, ...kinds).includes("circle") ? f`@measure()` : f`afrom = 0; aspan = 1`}`;
  }

  /** Does something for each entity of a list, or for each member of those that are assemblies. */
  eachLeaf(entities: Expression, act: (leaf: Expression) => Block): Block {
    const { f } = this;
    return forEach(entities, (entity) => {
      if (!this.shop.types.of(entity).some((type) => ASSEMBLIES.includes(type))) return act(entity);
      const [counter, leaf] = [ir.helper("place"), ir.helper("leaf")];
      const body = f`${leaf} = member[${counter}]; ${[ir.when(this.exists(ir.value(leaf)), act(ir.value(leaf)))]}`;
      return f`if sorts[${entity}] < 0: fail "an entity has been deleted"; ${[ir.countUp(counter, this.cell("firsts", entity), this.cell("lasts", entity), body)]}`;
    });
  }

  cell(array: string, index: Expression): Expression {
    return ir.element(this.shop.formulas.variable(array, true), index);
  }

  exists(entity: Expression): Expression {
    return ir.not(ir.equal(ir.apply("entityType", this.geo(entity)), UNDEFINED));
  }

  /** What `build` makes become the members of one assembly, if the program has a use for that. */
  assembly(typeNumber: number, build: () => Block): Block {
    const { result, f } = this;
    const isKept = result !== undefined && this.shop.naming.keepsAssemblies && this.isNumbered(result);
    [this.result, this.needsName] = [undefined, isKept];
    const members = build();
    return isKept
      ? f`listed = members; ${members}; @newAssembly(${typeNumber}, listed); ${result} = entities`
      : members;
  }

  /** Sends what `build` makes to another place, or gives it a name where the program gives none. */
  naming(build: () => Block, place = this.result): Block {
    [this.result, this.needsName] = [place, true];
    return build();
  }

  /** Gives the statement that draws a name, as the naming demands. */
  bind(drawing: Operation): Block {
    const { shop, result, f } = this;
    const isNumbered = result ? this.isNumbered(result) : this.needsName || shop.naming.numbersAll;
    this.made = isNumbered ? ir.element(shop.geo, this.variable("entities")) : result;
    if (!this.made) return [drawing];
    const { variable } = this.made as Expression & { kind: "variable" };
    const named = { ...drawing, results: [variable], ...(this.made.kind === "element" && { index: this.made.index }) };
    if (!isNumbered) return [named];
    const next = shop.naming.keepsAssemblies ? f`@newEntity()` : f`entities = entities + 1`;
    const hidden = shop.does(/^setHidden/) ? f`if hides?: @order("INVIS/_", ${this.made})` : [];
    return [...next, named, ...hidden, ...(result ? f`${result} = entities` : [])];
  }

  /** Defines an entity anew under its name, and gives it back the attributes that it had. */
  redefine(entity: Expression, pattern: string, args: readonly ir.Operand[]): Block {
    const { shop, f } = this;
    shop.redefines = true;
    const name = this.geo(entity);
    const definition = [ir.perform("targetCommand", [`_=${pattern}`, name, ...args])];
    if (!shop.does(/^(setColor|setLayer|setLineType|edit\.setAttribute)/)) return definition;
    return f`hue, tier, dash = @targetQuery("OBTAIN/ATTRIB,_", ${name}); ${definition}
      @order("DRAFT/MODIFY=_,COLOR=_,LINTYP=_,LAYER=_", ${name}, hue, dash, tier)`;
  }

  private readonly hooks: Hooks = {
    make: (...args) => this.bind(ir.perform("targetDefinition", args)),
    order: (...args) => [ir.perform("targetCommand", args)],
    point: (...args) => this.bind(this.level("point", args, [2])),
    line: (...args) => this.bind(this.level("line", args, [2, 5])),
    circle: (...args) => this.bind(this.level("circle", args, [2])),
    arc: (x, y, z, radius, from, to) => {
      const [start, end] = [from, to].map((each) => walk.constantOf(each)) as [number?, number?];
      if (start === undefined || end === undefined) {
        return this.f`@arcLimits(${x!}, ${y!}, ${radius!}, ${from!}, ${to!})
          @make("CIRCLE/CANON,_,_,_,0,0,1,_,_,_,0,_", ${x!}, ${y!}, ${z!}, ${radius!}, lima, limb, limd)`;
      }
      const sweep = (((end - start) % 360) + 360) % 360;
      return sweep === 0
        ? this.hooks.circle!(x!, y!, z!, radius!)
        : this.bind(ir.perform("arc", [x!, y!, z!, radius!, start, start + sweep]));
    },
  };

  private level(name: "point" | "line" | "circle", args: readonly Expression[], depths: readonly number[]): Operation {
    const isLevel = depths.every((at) => walk.constantOf(args[at]) === 0);
    return isLevel
      ? ir.perform(
          name,
          args.filter((_, at) => !depths.includes(at)),
        )
      : ir.perform(`${name}InSpace`, args);
  }
}

type Eleven = [
  Expression,
  Expression,
  Expression,
  Expression,
  Expression,
  Expression,
  Expression,
  Expression,
  Expression,
  Expression,
  Expression,
];
