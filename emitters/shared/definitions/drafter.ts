// Reads the formulas of one operation, and draws, erases and copies entities that are held as numbers.
//
// In a formula, the capitals A to F are the operation's arguments. `Ax` is a number of an entity or of a list, as
// figures.ts names them. `A3` is the item 3 of a list, counted from 0. Of a side such as
// XLARGE, `Au Av Aw` are its direction. A word alone is 1 or -1.
// A formula leaves its entity in nx, ny and so on.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression, Program } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { type Filling, Formulas } from "../../../src/rewrite/formulas.ts";
import { type Side, SIDES } from "../../../src/runtime/construct/sides.ts";
import { FIELDS, type Figure, Figures, numberOf } from "./figures.ts";
import { LIBRARY } from "./library.ts";

/** It cannot be worked out as numbers. */
export class Beyond extends Error {}

const POSITIVE = /^(out|left|large|plus|start)$/;

/** What a redrawn entity has to be given again. */
export const LOOKS = { pen: "setColor", level: "setLayer" } as const;

export class Drafter {
  readonly figures: Figures;
  readonly formulas: Formulas;
  readonly program: Program;
  readonly title: string;
  /** The looks that the program sets. */
  readonly looks: readonly (keyof typeof LOOKS)[];
  readonly setsLineTypes: boolean;
  /** In a program with a REFSYS: the matrices from that system to the model, and back. */
  readonly reference: readonly [Expression, Expression] | undefined;
  isInMain = true;
  /** The most links that any FILLET has. */
  longestChain = 1;
  private readonly hasSurface: boolean;

  constructor(program: Program, title: string) {
    this.program = program;
    this.title = title;
    this.figures = new Figures(program);
    this.formulas = new Formulas(program, LIBRARY);
    const operations = walk.statementsOf(program).filter((each) => each.kind === "do");
    const styles = operations.flatMap(({ name, args }) =>
      name === "entities.restyle" ? Object.keys(walk.optionsOf(args[0])) : [],
    );
    this.looks = [
      ...(styles.includes("color") ? ["pen" as const] : []),
      ...(styles.includes("layer") ? ["level" as const] : []),
    ];
    this.setsLineTypes = styles.includes("lineType");
    const matrix = (name: string): Expression => this.figures.standIn(name, ["matrix"]);
    this.reference = operations.some(({ name }) => name === "entities.setReferenceSystem")
      ? [matrix("ref"), matrix("back")]
      : undefined;
    this.hasSurface = operations.some(({ name }) => name === "entities.setZSurface");
  }

  /** `text` may hold `#0`, `#1` and so on for `blocks`. */
  read(text: string, args: readonly (Expression | undefined)[], ...blocks: Block[]): Block {
    const fillings: Filling[] = [];
    const surface = this.hasSurface ? "if zOn == 1: nz = z0 + zx * nx + zy * ny" : "nz = nz";
    const parts = text
      .replaceAll("ONSURFACE", surface)
      .replaceAll("INCH", this.program.units === "mm" ? "25.4" : "1")
      .split(/\b([A-F](?:[a-z]|\d+)?)\b|(#\d)/)
      .filter((part) => part !== undefined);
    const plain = parts.filter((_, at) => at % 2 === 0);
    for (const part of parts.filter((_, at) => at % 2 === 1))
      fillings.push(
        part[0] === "#" ? blocks[Number(part[1])]! : this.operand(args[part.charCodeAt(0) - 65], part.slice(1)),
      );
    return this.formulas.expand({}, plain, fillings);
  }

  private operand(argument: Expression | undefined, field: string): Expression {
    const word = walk.constantOf(argument);
    if (!argument || walk.argumentsOf(argument, "unset")) return ir.value(0);
    if (typeof word === "string")
      return ir.value(field ? SIDES[word as Side]["uvw".indexOf(field)]! : POSITIVE.test(word) ? 1 : -1);
    if (!field) return argument;
    const items = walk.argumentsOf(argument, "list");
    if (!items) {
      if (this.figures.kindsOf(argument).length === 0)
        throw new Beyond("it rests on an entity that was not translated");
      return this.figures.field(argument, field);
    }
    const given = items[/\d/.test(field) ? Number(field) : field === "r" ? 3 : "xyzuvw".indexOf(field) % 3];
    if (given || field !== "z" || !this.hasSurface) return given ?? ir.value(0);
    const [z0, zx, zy, on] = ["z0", "zx", "zy", "zOn"].map((name) => this.formulas.variable(name));
    return ir.multiply(on!, ir.add(z0!, ir.multiply(zx!, items[0]!), ir.multiply(zy!, items[1]!)));
  }

  /** One block for each kind that an entity can be, of those that are wanted. */
  byKind(entity: Expression, lower: (kind: Figure) => Block, wanted?: readonly Figure[]): Block {
    const all = this.figures.kindsOf(entity).filter((kind) => wanted?.includes(kind) !== false);
    const kinds = all.filter((kind) => kind !== "circle" || !all.includes("arc"));
    if (kinds.length === 0) throw new Beyond("it rests on an entity that was not translated");
    return kinds
      .map(lower)
      .reduceRight((otherwise, body, at) => [
        ir.when(ir.equal(this.figures.field(entity, "k"), numberOf(kinds[at]!)), body, otherwise),
      ]);
  }

  /** Takes what a formula has left. */
  keep(entity: Expression, kind: Figure): Block {
    const { figures, formulas } = this;
    return ir.ours([
      ...FIELDS[kind]
        .split("")
        .map((name) =>
          ir.assignTo(
            figures.field(entity, name),
            kind === "circle" && "fs".includes(name) ? (name === "s" ? 360 : 0) : formulas.variable(`n${name}`),
          ),
        ),
      ir.assignTo(figures.field(entity, "k"), numberOf(kind)),
    ]);
  }

  copy(to: Expression, from: Expression): Block {
    const { figures } = this;
    const names = new Set([
      ...figures.kindsOf(from).flatMap((kind) => FIELDS[kind].split("")),
      "k",
      "shown",
      ...this.looks,
    ]);
    const handle =
      "variable" in to && figures.changed.has(to.variable) && figures.kindsOf(from).length > 0
        ? [ir.assignTo(to, from)]
        : [];
    return ir.ours([
      ...[...names].map((name) => ir.assignTo(figures.field(to, name), figures.field(from, name))),
      ...handle,
    ]);
  }

  /** `from` is the entity whose look it takes. Without one, it takes the look in force. */
  takeLook(entity: Expression, from?: Expression): Block {
    return ir.ours(
      this.looks.map((name) =>
        ir.assignTo(
          this.figures.field(entity, name),
          from ? this.figures.field(from, name) : this.formulas.variable(name),
        ),
      ),
    );
  }

  /** Runs an operation that draws, and keeps its entity where the program will change it. */
  drawWith(entity: Expression, name: Parameters<typeof ir.perform>[0], args: readonly ir.Operand[]): Block {
    const { variable } = entity as Expression & { kind: "variable" };
    if (this.figures.concealed.has(variable)) return [];
    if (!this.figures.changed.has(variable)) return [ir.perform(name, args)];
    const drawing = {
      ...ir.perform(name, args, [variable]),
      ...(entity.kind === "element" && { index: entity.index }),
    };
    return [drawing, ...ir.ours([ir.assignTo(this.figures.field(entity, "shown"), 1)])];
  }

  draw(entity: Expression, kind: Figure): Block {
    if (kind === "matrix" || this.figures.concealed.has((entity as Expression & { kind: "variable" }).variable))
      return [];
    if (kind === "note") throw new Beyond("a note cannot be drawn again");
    const [x, y, z, u, v, w, r, f, s] = "xyzuvwrfs"
      .split("")
      .map((name) =>
        FIELDS[kind].includes(name) ? this.figures.field(entity, name) : ir.value(0),
      ) as Expression[] as [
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
    const end = kind === "vector" ? [u, v, w] : [ir.add(x, u), ir.add(y, v), ir.add(z, w)];
    if (kind === "point") return this.drawWith(entity, "pointInSpace", [x, y, z]);
    if (kind === "line") return this.drawWith(entity, "lineInSpace", [x, y, z, ...end]);
    if (kind === "circle") return this.drawWith(entity, "circleInSpace", [x, y, z, r]);
    if (kind === "arc")
      return this.drawWith(entity, "arc", [
        x,
        y,
        z,
        r,
        ir.add(f, ir.apply("min", s, 0)),
        ir.add(f, ir.apply("max", s, 0)),
      ]);
    if (kind !== "plane") return this.drawWith(entity, "vectors.between", [ir.list(x, y, z), ir.list(...end)]);
    // Such a plane is shown as a rectangle, whose middle and corner are points.
    const [center, corner] = [ir.helper("middle", "entity"), ir.helper("corner", "entity")];
    return [
      ir.perform("point", [0, 0], [center]),
      ir.perform("pointInSpace", [1, 2, 3], [corner]),
      ...this.drawWith(entity, "planes.fromEquation", [
        u,
        v,
        w,
        ir.apply("negate", r),
        ir.apply("options", "center", center, "corner", corner),
      ]),
      ...ir.ours([ir.perform("edit.erase", [ir.list(center, corner)])]),
    ];
  }

  /** Draws an entity in its own look, and not in the one in force. */
  drawInLook(entity: Expression, kind: Figure): Block {
    if (this.setsLineTypes) throw new Beyond("an entity that is drawn again would lose its line type");
    const set = (look: (name: string) => ir.Operand): Block =>
      ir.ours(this.looks.map((name) => ir.perform(LOOKS[name], [look(name)])));
    return [
      ...set((name) => this.figures.field(entity, name)),
      ...this.draw(entity, kind),
      ...set((name) => this.formulas.variable(name)),
    ];
  }

  ifShown(entity: Expression, body: Block): Block {
    return [ir.when(ir.equal(this.figures.field(entity, "shown"), 1), body)];
  }

  erase(entity: Expression): Block {
    return this.ifShown(entity, [
      ir.perform("edit.erase", [ir.list(entity)]),
      ir.assignTo(this.figures.field(entity, "shown"), 0),
    ]);
  }

  redraw(entity: Expression, kind: Figure): Block {
    return this.ifShown(entity, [ir.perform("edit.erase", [ir.list(entity)]), ...this.drawInLook(entity, kind)]);
  }
}
