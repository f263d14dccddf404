// What the expansion of one operation is written with. It fills the same operands A and B as NCL's builder does, so
// the two share their formulas.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression, Operation, Program } from "../../../src/ir/program.ts";
import { simplify } from "../../../src/ir/simplify.ts";
import * as walk from "../../../src/ir/walk.ts";
import { type Filling, Formulas, type Hooks } from "../../../src/rewrite/formulas.ts";
import { Beyond } from "../../ncl/geometry/builder.ts";
import { KINDS } from "../../ncl/geometry/library.ts";
import { FIELDS, Figures, isKind, type Kind, type Look } from "./figures.ts";
import { editedBy, Holdings, variableIn } from "./holdings.ts";
import { COORDINATE_FORMULAS } from "./library.ts";

export type Expansions = Readonly<Record<string, (plotter: Plotter, ...args: Expression[]) => Block>>;

/** What the expansions of one program share. */
export class Board {
  readonly program: Program;
  /** The target's name, for the reasons that are given. */
  readonly title: string;
  readonly holdings: Holdings;
  readonly figures: Figures;
  readonly formulas: Formulas;
  /** The z of positions that give none. */
  readonly depth = ir.helper("depth");
  readonly hides = ir.helper("hides", "flag");
  /** A point was drawn that a later statement would erase on some paths. */
  leavesPoints = false;

  constructor(program: Program, title: string) {
    this.program = program;
    this.title = title;
    this.holdings = new Holdings(program);
    this.figures = new Figures(program);
    this.formulas = new Formulas(program, COORDINATE_FORMULAS);
  }
}

export class Plotter {
  readonly board: Board;
  /** Where the entity that is made goes. */
  result: Expression | undefined;
  /** The settings of the entities that are made. */
  look: Look;
  private readonly operation: Operation;

  /** `operation` is the statement as the flow graph knows it. */
  constructor(board: Board, operation: Operation) {
    this.board = board;
    this.operation = operation;
    this.look = board.figures.current;
    this.result = operation.results[0]?.type === "entity" ? this.resultAt(0) : undefined;
  }

  /** A formula. Beside routines it can call `@point`, `@line`, `@circle` and `@arc`. */
  readonly f = (parts: TemplateStringsArray, ...fillings: Filling[]): Block =>
    this.board.formulas.expand(this.hooks, parts, fillings);

  variable(name: string): Expression {
    return ir.value(this.board.formulas.variable(name));
  }

  resultAt(at: number): Expression {
    const { results, index } = this.operation;
    const variable = results[at] ?? ir.helper("unused");
    return index && at === 0 && results[0] ? ir.element(variable, index) : ir.value(variable);
  }

  /** Those of `wanted` that the entity can be. One that may be more than a point, a line or a circle is refused. */
  kindsOf(entity: Expression, ...wanted: string[]): Kind[] {
    const types = this.board.figures.types.of(entity);
    const other = types.find((type) => !isKind(type));
    const kinds = types.filter(isKind).filter((kind) => wanted.length === 0 || wanted.includes(kind));
    if (other)
      throw new Beyond(`in ${this.board.title} only points, lines and circles can be used again, and no ${other}`);
    if (kinds.length === 0) throw new Beyond("it names an entity that is not defined, or of the wrong type");
    return kinds;
  }

  /** Does one thing or another, by the kind of the entity. */
  byKind(entity: Expression, wanted: readonly string[], act: (kind: Kind) => Block): Block {
    const wrong = this.f`fail "this entity is of the wrong type"`;
    return this.board.figures.byKind(entity, this.kindsOf(entity, ...wanted), act, wrong);
  }

  /** Puts coordinates, or those of a point, into the x, y and z of an operand. */
  locate(operand: string, position: Expression): Block {
    const given = walk.argumentsOf(position, "list");
    const fill = ([x, y, z]: readonly Expression[]): Block => this.fill(operand, { x, y, z: z ?? this.board.depth });
    return given
      ? fill(given)
      : this.byKind(position, ["point"], () => fill(this.board.figures.values(position, "point")));
  }

  /** Fills an operand. A point is taken as a line of no length, and as a circle of no radius. */
  read(operand: "a" | "b", entity: Expression, ...wanted: string[]): Block {
    return this.byKind(entity, wanted, (kind) => {
      const [x, y, z, ...rest] = this.board.figures.values(entity, kind) as [Expression, ...Expression[]];
      const span = (at: number): Expression => simplify(ir.subtract(rest[at]!, [x, y, z][at]!));
      const plain = { kind: KINDS[kind], x, y, z, dx: 0, dy: 0, dz: 0, r: 0, from: 0, span: 1 };
      if (kind === "line") return this.fill(operand, { ...plain, dx: span(0), dy: span(1), dz: span(2) });
      return this.fill(operand, kind === "point" ? plain : { ...plain, r: rest[0], from: rest[1], span: rest[2] });
    });
  }

  /** Fills operand A with a line or a circle. */
  measure(entity: Expression, ...wanted: string[]): Block {
    return this.read("a", entity, ...(wanted.length > 0 ? wanted : ["line", "circle"]));
  }

  /** Makes an entity. It is drawn at once, unless a later statement may change it. */
  make(kind: Kind, values: readonly Expression[]): Block {
    const { board, operation, result, look } = this;
    const { figures, holdings } = board;
    const fate = kind === "point" ? holdings.fateOfPoints(operation) : "kept";
    board.leavesPoints ||= fate === "either";
    const shows = fate === "erased" ? ir.value(false) : ir.not(board.hides);
    const drawing = (from: readonly Expression[]): Block => [ir.when(shows, figures.draw(kind, from, look))];
    const variable = result && variableIn(result);
    if (!variable || !holdings.used.has(variable)) return drawing(values);
    return [
      ...(holdings.edited.has(variable) ? figures.release(result) : []),
      ...figures.store(result, kind, values, look),
      ...(holdings.isHeldAfter(operation, variable)
        ? figures.set(result, { due: shows })
        : drawing(figures.values(result, kind))),
    ];
  }

  /** Changes an entity that is being held back, and draws it if nothing more can happen to it. */
  edit(entity: Expression, change: Block): Block {
    const { figures, holdings, title } = this.board;
    const variable = variableIn(entity);
    this.kindsOf(entity);
    if (holdings.isShared(this.operation, variable))
      throw new Beyond(`${title} cannot change what it has drawn, and this entity goes by several names`);
    const isReplaced = this.result !== undefined && walk.sameExpression(this.result, entity);
    const isEditedTwice = editedBy(this.operation).filter((each) => variableIn(each) === variable).length > 1;
    const isLast = !isReplaced && !isEditedTwice && !holdings.isHeldAfter(this.operation, variable);
    return [...change, ...(isLast ? figures.release(entity) : [])];
  }

  /** Gives some fields of an entity new values. */
  reshape<K extends Kind>(entity: Expression, values: Partial<Record<(typeof FIELDS)[K][number], ir.Operand>>): Block {
    return this.board.figures.set(entity, values as Record<string, ir.Operand>);
  }

  private fill(operand: string, values: Readonly<Record<string, ir.Operand | undefined>>): Block {
    return ir.ours(Object.entries(values).map(([name, value]) => ir.assignTo(this.variable(operand + name), value!)));
  }

  private readonly hooks: Hooks = {
    point: (...args) => this.make("point", args),
    line: (...args) => this.make("line", args),
    circle: (...args) => this.make("circle", [...args, ir.value(0), ir.value(360)]),
    arc: (x, y, z, radius, from, to) => {
      const sweep = simplify(ir.subtract(to!, from!));
      const isUsed = this.result && this.board.holdings.used.has(variableIn(this.result));
      if (!isUsed) return this.make("circle", [x!, y!, z!, radius!, from!, sweep]);
      const [start, span] = [this.variable("arcStart"), this.variable("arcSpan")];
      return this.f`${this.sweep(from!, sweep)}; ${this.make("circle", [x!, y!, z!, radius!, start, span])}`;
    },
  };

  /** Sets `arcStart` from 0 up to 360 and `arcSpan` above 0 up to 360. A whole circle starts at 0. */
  sweep(from: Expression, sweep: Expression): Block {
    const within = (angle: Expression): number => ((Number(walk.constantOf(angle)) % 360) + 360) % 360;
    if (from.kind !== "constant" || sweep.kind !== "constant") return this.f`@sweep(${from}, ${sweep})`;
    return this.f`arcStart = ${within(sweep) && within(from)}; arcSpan = ${within(sweep) || 360}`;
  }
}
