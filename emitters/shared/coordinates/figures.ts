// An entity as numbers. Each entity variable becomes a few variables, and each array of entities a few arrays.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression, Operation, Program, Variable } from "../../../src/ir/program.ts";
import { simplify } from "../../../src/ir/simplify.ts";
import * as walk from "../../../src/ir/walk.ts";
import { EntityTypes } from "../../../src/rewrite/entity-types.ts";
import { LINE_TYPE_NUMBERS } from "../../../src/runtime/construct/query.ts";
import type { LineType } from "../../../src/runtime/drawing.ts";
import { KINDS } from "../../ncl/geometry/library.ts";
import { editedBy, variableIn } from "./holdings.ts";

/** A circle runs counter-clockwise for `span` degrees. */
export const FIELDS = {
  point: ["x", "y", "z"],
  line: ["x1", "y1", "z1", "x2", "y2", "z2"],
  circle: ["x", "y", "z", "radius", "from", "span"],
} as const;

export type Kind = keyof typeof FIELDS;

export const isKind = (type: string): type is Kind => Object.hasOwn(FIELDS, type);

/** The settings that an entity takes when it is made, each with the operation that changes it. */
export const LOOKS = { pen: "setColor", layer: "setLayer", font: "setLineType" } as const;

export type Look = Partial<Record<keyof typeof LOOKS, Expression>>;

const LOOK_NAMES = Object.keys(LOOKS) as (keyof Look)[];

/** In the order of the numbers by which programs know them. */
const LINE_TYPES: readonly LineType[] = [...LINE_TYPE_NUMBERS, "dotted"];

export const fontOf = (lineType: Expression): number => LINE_TYPES.indexOf(walk.constantOf(lineType) as LineType);

const makesWholeCircle = ({ name, args }: Operation): boolean =>
  /^circle(InSpace)?$/.test(name) ||
  (/^circles\.(?!through)/.test(name) && !args.some((each) => walk.argumentsOf(each, "options")));

export class Figures {
  readonly types: EntityTypes;
  /** The settings in force, as far as the program changes them. */
  readonly current: Look = {};
  private readonly fields = new Map<Variable, Map<string, Variable>>();
  /** The variables that may hold less than a whole circle. */
  private readonly arcs = new Set<Variable>();
  private readonly fonts: readonly number[];

  constructor(program: Program) {
    this.types = new EntityTypes(program);
    const statements = walk.statementsOf(program);
    const operations = statements.filter((each) => each.kind === "do");
    const changed = operations.filter(({ name }) => name === "edit.setAttribute").map(({ args }) => args[1]);
    const changes = (look: string): boolean => changed.some((each) => walk.constantOf(each) === look);
    for (const look of LOOK_NAMES)
      if (changes(look) || operations.some(({ name }) => name === LOOKS[look]))
        this.current[look] = ir.value(ir.helper(look));
    const named = operations.flatMap(({ name, args }) => (name === LOOKS.font ? [fontOf(args[0]!)] : []));
    this.fonts = [...new Set([0, ...named, ...(changes("font") ? LINE_TYPE_NUMBERS.keys() : [])])];

    for (const { parameters = [] } of program.routines) parameters.forEach((each) => this.arcs.add(each));
    for (const statement of statements) {
      const isOperation = statement.kind === "do";
      if (isOperation && /^(corners\.trim|edit\.setCircle)/.test(statement.name))
        editedBy(statement).forEach((each) => this.arcs.add(variableIn(each)));
      if (isOperation ? makesWholeCircle(statement) || statement.name === "newArray" : "initial" in statement) continue;
      const isPut = isOperation && /^(put|edit\.define)$/.test(statement.name);
      (isPut ? walk.changesOf(statement) : walk.writesOf(statement)).forEach((each) => this.arcs.add(each));
    }
  }

  kindsOf(entity: Expression): Kind[] {
    return this.types.of(entity).filter(isKind);
  }

  /** A constant, where the field cannot vary. */
  field(entity: Expression, name: string): Expression {
    const variable = variableIn(entity);
    const whole = ir.value(variable);
    if (name.startsWith("z") && this.types.isFlat(whole)) return ir.value(0);
    if ((name === "from" || name === "span") && !this.arcs.has(variable)) return ir.value(name === "from" ? 0 : 360);
    if (name === "kind" && this.types.of(whole).length === 1) return ir.value(KINDS[this.kindsOf(whole)[0]!] ?? 0);
    const own = this.fields.get(variable) ?? this.fields.set(variable, new Map()).get(variable)!;
    if (!own.has(name)) {
      const isBookkeeping = /^(kind|due|pen|layer|font|z\d?)$/.test(name);
      own.set(name, {
        name: `${variable.name} ${name}`,
        type: name === "due" ? "flag" : "number",
        helper: variable.helper || isBookkeeping,
        ...(variable.size && { size: variable.size }),
      });
    }
    return entity.kind === "element" ? ir.element(own.get(name)!, entity.index) : ir.value(own.get(name)!);
  }

  /** The variables that have come to stand for an entity variable. */
  fieldsOf(variable: Variable): Variable[] {
    return [...(this.fields.get(variable)?.values() ?? [])];
  }

  values(entity: Expression, kind: Kind): Expression[] {
    return FIELDS[kind].map((name) => this.field(entity, name));
  }

  lookOf(entity: Expression): Look {
    return Object.fromEntries(Object.keys(this.current).map((name) => [name, this.field(entity, name)]));
  }

  set(entity: Expression, values: Readonly<Record<string, ir.Operand>>): Block {
    return Object.entries(values).flatMap(([name, value]) => {
      const place = this.field(entity, name);
      return place.kind === "constant" ? [] : ir.ours([ir.assignTo(place, value)]);
    });
  }

  store(entity: Expression, kind: Kind, values: readonly Expression[], look: Look): Block {
    const shape = Object.fromEntries(FIELDS[kind].map((name, at) => [name, values[at]!]));
    return this.set(entity, { kind: KINDS[kind], ...shape, ...look });
  }

  /** Does one thing or another, by the kind of entity that the variable holds as the program runs. */
  byKind(entity: Expression, kinds: readonly Kind[], act: (kind: Kind) => Block, otherwise: Block = []): Block {
    if (kinds.length === 1 && this.types.of(entity).length === 1) return act(kinds[0]!);
    return kinds.reduceRight<Block>(
      (rest, kind) => [ir.when(ir.equal(this.field(entity, "kind"), KINDS[kind]), act(kind), rest)],
      otherwise,
    );
  }

  /** Gives an entity a further name, under which it is only read. */
  copy(to: Expression, from: Expression): Block {
    return this.byKind(from, this.kindsOf(from), (kind) =>
      this.store(to, kind, this.values(from, kind), this.lookOf(from)),
    );
  }

  /** Draws with other settings than those in force, where `look` has any. */
  draw(kind: Kind, values: readonly Expression[], look: Look): Block {
    const [x, y, z, radius, from, span] = values as Expression[];
    const shape =
      kind === "circle"
        ? ir.perform("arc", [x!, y!, z!, radius!, from!, simplify(ir.add(from!, span!))])
        : ir.perform(`${kind}InSpace`, values);
    return this.within(look, [shape]);
  }

  within(look: Look, block: Block): Block {
    const changes = (to: Look): Block =>
      LOOK_NAMES.flatMap((name) => {
        const [own, usual] = [look[name], this.current[name]];
        if (!own || !usual || walk.sameExpression(own, usual)) return [];
        return [ir.when(ir.not(ir.equal(own, usual)), this.setting(name, to[name]!))];
      });
    return [...changes(look), ...block, ...changes(this.current)];
  }

  /** Draws an entity that has been held back, unless it has been erased or hidden since. */
  release(entity: Expression): Block {
    const drawing = this.byKind(entity, this.kindsOf(entity), (kind) =>
      this.draw(kind, this.values(entity, kind), this.lookOf(entity)),
    );
    return [ir.when(this.field(entity, "due"), drawing), ...this.set(entity, { due: false })];
  }

  private setting(name: keyof Look, value: Expression): Block {
    if (name !== "font") return [ir.perform(LOOKS[name], [value])];
    return this.fonts.map((font) => ir.when(ir.equal(value, font), [ir.perform(LOOKS.font, [LINE_TYPES[font]!])]));
  }
}
