// The CAD- functions. No target moves what it has drawn as IGEMS does, so an object is erased and drawn again.
import {
  add,
  apply,
  assign,
  comment,
  divide,
  equal,
  helper,
  list,
  multiply,
  not,
  type Operand,
  perform,
  subtract,
  value,
} from "../../../ir/build.ts";
import type * as ir from "../../../ir/program.ts";
import { constantOf, variableOf } from "../../../ir/walk.ts";
import { KEYS } from "../analysis/results.ts";
import { type Expression, everyExpression, type Of, type Slot } from "../analysis/tree.ts";
import { can, isOnly, itemOf, LIST, NIL, SHAPE, SHAPE_KINDS, type Type } from "../analysis/types.ts";
import type { Builder, Known } from "./builder.ts";
import {
  type Cell,
  type Fields,
  fields,
  flagged,
  itemIn,
  listed,
  NIL_FIELDS,
  numbered,
  refuse,
  shapeKindsOf,
  texted,
} from "./fields.ts";
import { distanceBetween, heading, isGiven, type Lowering, truthOf } from "./functions.ts";

type Kind = keyof typeof SHAPE_KINDS;
type XY = readonly [x: ir.Expression, y: ir.Expression];

const corner = (shape: Fields, n: number): XY => [shape[`x${n}`]!, shape[`y${n}`]!];

const corners = (...points: readonly (readonly Operand[])[]): Fields =>
  fields(
    Object.fromEntries(
      points.flatMap(([x, y], at) => [
        [`x${at + 1}`, x!],
        [`y${at + 1}`, y!],
      ]),
    ),
  );

const isSameAtom = (a: ir.Expression, b: ir.Expression): boolean =>
  a.kind !== "apply" && (variableOf(a) ?? constantOf(a)) === (variableOf(b) ?? constantOf(b));

const holdsShapes = (type: Type): boolean =>
  can(type, SHAPE) || (can(type, LIST) && type.item !== undefined && holdsShapes(itemOf(type)));

/** The slots from which an expression can hand on an object that is there already. */
function holdersOf(expression: Expression): Slot[] {
  if (!holdsShapes(expression.type)) return [];
  if ("slot" in expression) return [expression.slot];
  if ("routine" in expression) return [expression.routine.result];
  if (expression.kind === "builtin")
    return expression.builtin.name === "CAD-COPY" ? [] : expression.args.flatMap(holdersOf);
  if (expression.kind === "if") return [expression.yes ?? expression.test, expression.no].flatMap(holdersOf);
  return expression.kind === "progn"
    ? expression.args.slice(-1).flatMap(holdersOf)
    : "body" in expression
      ? holdersOf(expression.body)
      : [];
}

export const OBJECT_FUNCTIONS = [
  "POINT",
  "LINE",
  "CIRCLE",
  "ARC",
  "RECTANGLE",
  "TEXT",
  "COLOR",
  "LAYER",
  "COPY",
  "MOVE",
  "ROTATE",
  "MIRROR",
  "SCALE",
  "DELETE",
  "GET",
  "SET",
] as const;

export class Objects {
  /** The cells in which functions save their callers' objects. */
  readonly saved: { slot: Slot; cell: Cell }[] = [];
  private readonly b: Builder;
  private readonly pen = helper("pen");
  private readonly serial = helper("serial");
  private readonly hasColors: boolean;
  /** For each slot, all that may hold the same object as it. */
  private readonly sharers = new Map<Slot, Set<Slot>>();

  constructor(b: Builder) {
    this.b = b;
    const all = everyExpression(b.analysis);
    const isColored = (each: Expression): boolean =>
      each.kind === "builtin" && each.builtin.gives === "shape" && each.args.length > each.builtin.least;
    this.hasColors = b.calls.has("CAD-COLOR") || b.calls.has("CAD-SET") || all.some(isColored);
    const slots = new Set(
      all.flatMap((each) =>
        "slot" in each
          ? [each.slot]
          : "routine" in each
            ? [each.routine.result, ...each.routine.parameters.map(({ slot }) => slot)]
            : [],
      ),
    );
    for (const slot of [...slots].filter(({ type }) => holdsShapes(type))) {
      const joined = new Set(
        [slot, ...slot.sources.flatMap(holdersOf)].flatMap((each) => [...(this.sharers.get(each) ?? [each])]),
      );
      for (const each of joined) this.sharers.set(each, joined);
    }
  }

  lowering(call: Of<"builtin">): Lowering | undefined {
    const [{ b }, { name }] = [this, call.builtin];
    const create = (kind: Kind, geometry: Fields, color: Known | undefined): Fields =>
      this.create(kind, geometry, color, b.targets.get(call));
    const lowerings: Readonly<Record<(typeof OBJECT_FUNCTIONS)[number], Lowering>> = {
      POINT: (_, [at, color]) => create("POINT", corners(b.point(at)), color),
      LINE: (_, [start, end, color]) => create("LINE", corners(b.point(start), b.point(end)), color),
      CIRCLE: (_, [center, radius, color]) =>
        create("CIRCLE", { ...corners(b.point(center)), size: b.number(radius) }, color),
      ARC: (_, [center, start, end, ccw, color]) => {
        const points = [center, start, end].map((each) => b.point(each).map((one, at) => b.atom(one, "xy"[at])));
        return create(
          "ARC",
          { ...corners(...points), size: distanceBetween(points[0]!, points[1]!), ccw: truthOf(ccw) },
          color,
        );
      },
      RECTANGLE: (_, [first, second, color]) => {
        const [[x1, y1], [x2, y2]] = [b.point(first), b.point(second)];
        return create("RECTANGLE", corners([x1, y1], [x2, y1], [x2, y2], [x1, y2]), color);
      },
      TEXT: (_, [text, at, height, angle, color, font]) => {
        if (isGiven(font)) this.lose("The typeface");
        const turn = b.number(angle);
        return create(
          "TEXT",
          {
            ...corners(b.point(at)),
            size: b.number(height),
            angle: constantOf(turn) === 0 ? turn : apply("degrees", turn),
            words: b.text(text),
          },
          color,
        );
      },
      COLOR: (_, [color]) => (
        b.add({ ...assign(this.pen, b.number(color)), generated: true }, perform("setColor", [this.pen])),
        NIL_FIELDS
      ),
      LAYER: () => this.lose("The layer's name"),
      COPY: (_, [objects, from, to]) =>
        this.each(objects, (shape) =>
          this.drawn(this.identified({ ...shape, fields: this.shifted(shape, from, to) }), b.targets.get(call)),
        ),
      MOVE: (_, [objects, from, to]) => this.change(call, objects, (shape) => this.shifted(shape, from, to)),
      ROTATE: (_, [objects, angle, center]) => this.change(call, objects, (shape) => this.turned(shape, angle, center)),
      MIRROR: (_, [objects, first, second]) =>
        this.change(call, objects, (shape) => this.mirrored(shape, first, second)),
      SCALE: (_, [objects, across, up, base]) =>
        this.change(call, objects, (shape) => this.scaled(shape, across, up, base)),
      DELETE: (_, [objects]) => (this.each(objects, (shape) => this.erase(shape)), NIL_FIELDS),
      GET: (_, [object, key]) => this.property(object, keyIn(key), call),
      SET: (_, [object, key, given]) => {
        if (keyIn(key) === "LAYER") this.lose("The layer's name");
        else if (keyIn(key) === "COLOR")
          this.change(call, object, (shape) => ({ ...shape.fields, color: b.number(given) }));
        else refuse(`CAD-SET of "${keyIn(key)}"`);
        return given.fields;
      },
    };
    return name.startsWith("CAD-") ? lowerings[name.slice("CAD-".length) as "LINE"] : undefined;
  }

  private lose(what: string): Fields {
    const message = `${what} does not carry over`;
    this.b.add({ ...comment(`${message}.`), note: true, warning: { code: "LOST", message: message.toLowerCase() } });
    return NIL_FIELDS;
  }

  private create(kind: Kind, geometry: Fields, color: Known | undefined, into: Cell | undefined): Fields {
    if (isGiven(color) && can(color.type, NIL)) refuse("a colour that can be nil");
    const shape = {
      ...geometry,
      ...fields({ set: true, kind: SHAPE_KINDS[kind], color: isGiven(color) ? this.b.number(color) : this.pen }),
    };
    return this.drawn(
      this.identified({ fields: shape, type: { kinds: SHAPE_KINDS[kind], least: 1, most: 1 } }),
      into,
      isGiven(color),
    );
  }

  private identified(shape: Known): Known {
    if (!this.b.tracksShapes || ![...this.sharers.values()].some(({ size }) => size > 1)) return shape;
    this.b.add({ ...assign(this.serial, add(this.serial, 1)), generated: true });
    return { ...shape, fields: { ...shape.fields, id: value(this.serial) } };
  }

  private forEachKind({ fields: shape, type }: Known, work: (kind: Kind) => void): void {
    const inTurn = ([kind, ...rest]: Kind[]): void =>
      kind &&
      this.b.choose(
        rest.length === 0 || equal(shape.kind!, SHAPE_KINDS[kind]),
        () => work(kind),
        () => inTurn(rest),
      );
    inTurn(shapeKindsOf(type));
  }

  /** `into` is the cell that the object is about to go to. */
  private drawn(given: Known, into: Cell | undefined, hasOwnColor = this.hasColors): Fields {
    const { b } = this;
    const known = b.tracksShapes ? b.frozen(given) : given;
    const shape = known.fields;
    const entities = [1, 2, 3, 4].map((side) => into?.[`entity${side}`] ?? helper("shown", "entity"));
    const draw = (name: "point" | "line" | "circle" | "arc" | "text" | "rectangle", args: Operand[], at = 0): void =>
      b.add(perform(name, args, b.tracksShapes ? [entities[at]] : []));
    const [first, second, third] = [corner(shape, 1), corner(shape, 2), corner(shape, 3)];
    const arc = (from: XY, to: XY): void =>
      draw("arc", [...first, 0, shape.size!, heading(first, from), heading(first, to)]);
    if (hasOwnColor) b.add(perform("setColor", [shape.color!]));
    this.forEachKind(known, (kind) => {
      if (kind === "POINT") draw("point", [...first]);
      else if (kind === "LINE") draw("line", [...first, ...second]);
      else if (kind === "CIRCLE") draw("circle", [...first, shape.size!]);
      else if (kind === "TEXT") draw("text", [...first, shape.words!, shape.size!, shape.angle!]);
      else if (kind === "ARC")
        b.choose(
          shape.ccw!,
          () => arc(second, third),
          () => arc(third, second),
        );
      else if (!b.tracksShapes) draw("rectangle", [...first, ...third]);
      else
        for (let at = 0; at < 4; at++)
          draw("line", [...corner(shape, at + 1), ...corner(shape, ((at + 1) % 4) + 1)], at);
    });
    if (hasOwnColor) b.add(perform("setColor", [this.pen]));
    const shown = entities.slice(0, can(known.type, SHAPE_KINDS.RECTANGLE) ? 4 : 1);
    return b.tracksShapes
      ? { ...shape, ...fields(Object.fromEntries(shown.map((each, at) => [`entity${at + 1}`, each]))) }
      : flagged(true);
  }

  private erase({ fields: shape, type }: Known): Fields {
    const { b } = this;
    const { RECTANGLE } = SHAPE_KINDS;
    const hasSides = can(type, RECTANGLE) && (isOnly(type, RECTANGLE | NIL) || equal(shape.kind!, RECTANGLE));
    const erase = (...sides: number[]): void =>
      b.add(perform("edit.erase", [list(...sides.map((side) => shape[`entity${side}`]!))]));
    b.choose(
      hasSides,
      () => erase(1, 2, 3, 4),
      () => erase(1),
    );
    return shape;
  }

  /** For one object, or each of a list. */
  private each(objects: Known, work: (shape: Known) => Fields): Fields {
    if (!isOnly(objects.type, SHAPE)) {
      if (can(objects.type, SHAPE)) refuse("an object that can be nil or a list");
      return listed(this.b.items(objects).map((item) => this.each(item, work)));
    }
    return work(objects);
  }

  private change(call: Of<"builtin">, objects: Known, changed: (shape: Known) => Fields): Fields {
    const [target] = call.args as [Expression];
    const own = "slot" in target && isOnly(target.type, SHAPE) ? this.b.cellOf(target.slot) : undefined;
    const slots = new Set(holdersOf(target).flatMap((each) => [...(this.sharers.get(each) ?? [])]));
    const cells = [
      ...[...slots].filter(({ mentions }) => mentions.length > 0).map((each) => this.b.cellOf(each)),
      ...this.saved.filter(({ slot }) => slots.has(slot)).map(({ cell }) => cell),
    ];
    const within = (cell: Cell, at = 0): Cell[] => {
      const item = itemIn(cell, at);
      return Object.keys(item).length === 0 ? [] : [item, ...within(item), ...within(cell, at + 1)];
    };
    return this.each(objects, (shape) => {
      const next = this.b.frozen({ ...shape, fields: changed(shape) });
      this.erase(shape);
      const fresh = this.drawn(next, own);
      if (own) this.b.store(own, fresh);
      for (const cell of cells.flatMap((each) => [each, ...within(each)]))
        if (cell !== own && cell.id)
          this.b.choose(equal(cell.id, fresh.id ?? refuse("changing an object inside a list")), () =>
            this.b.store(cell, fresh),
          );
      return fresh;
    });
  }

  private mapped({ fields: shape }: Known, place: (x: ir.Expression, y: ir.Expression) => XY): Fields {
    return {
      ...shape,
      ...corners(...[1, 2, 3, 4].filter((n) => shape[`x${n}`]).map((n) => place(...corner(shape, n)))),
    };
  }

  private shifted(shape: Known, from: Known, to: Known): Fields {
    const [start, end] = [this.b.point(from), this.b.point(to)];
    if (start.every((each, at) => isSameAtom(each, end[at]!))) return shape.fields;
    const [dx, dy] = start.map((each, at) => this.b.atom(subtract(end[at]!, each), `d${"xy"[at]}`));
    return this.mapped(shape, (x, y) => [add(x, dx!), add(y, dy!)]);
  }

  /** Each point goes to `base` plus a matrix times its distance from there. */
  private transformed(shape: Known, base: Known, [xx, xy, yx, yy]: readonly Operand[]): Fields {
    const [x0, y0] = this.b.point(base).map((each) => this.b.atom(each, "base")) as [ir.Expression, ir.Expression];
    const row = (origin: Operand, p: Operand, q: Operand, x: Operand, y: Operand): ir.Expression =>
      add(
        origin,
        ...(p === 0 ? [] : [multiply(p, subtract(x, x0))]),
        ...(q === 0 ? [] : [multiply(q, subtract(y, y0))]),
      );
    return this.mapped(shape, (x, y) => [row(x0, xx!, xy!, x, y), row(y0, yx!, yy!, x, y)]);
  }

  private turned(shape: Known, angle: Known, center: Known): Fields {
    const turn = this.b.atom(this.b.number(angle), "turn");
    const [cosine, sine] = [this.b.atom(apply("cos", turn), "cosine"), this.b.atom(apply("sin", turn), "sine")];
    const lettered = shape.fields.angle && { angle: add(shape.fields.angle, apply("degrees", turn)) };
    return { ...this.transformed(shape, center, [cosine, apply("negate", sine), sine, cosine]), ...lettered };
  }

  private mirrored(shape: Known, first: Known, second: Known): Fields {
    const { b } = this;
    if (can(shape.type, SHAPE_KINDS.TEXT)) refuse("mirroring a text");
    const [start, end] = [b.point(first), b.point(second)];
    const [dx, dy] = start.map((each, at) => b.atom(subtract(end[at]!, each), `d${"xy"[at]}`)) as [
      ir.Expression,
      ir.Expression,
    ];
    const square = b.atom(add(multiply(dx, dx), multiply(dy, dy)), "square");
    const cosine = b.atom(divide(subtract(multiply(dx, dx), multiply(dy, dy)), square), "cosine");
    const sine = b.atom(divide(multiply(2, dx, dy), square), "sine");
    return {
      ...this.transformed(shape, first, [cosine, sine, sine, apply("negate", cosine)]),
      ...(shape.fields.ccw && { ccw: not(shape.fields.ccw) }),
    };
  }

  private scaled(shape: Known, across: Known, up: Known, base: Known): Fields {
    const [x, y] = [across, up].map((each) => this.b.atom(this.b.number(each), "factor")) as [
      ir.Expression,
      ir.Expression,
    ];
    const { CIRCLE, ARC, TEXT } = SHAPE_KINDS;
    if (can(shape.type, CIRCLE | ARC | TEXT) && !isSameAtom(x, y))
      refuse("scaling a circle, an arc or a text by two factors");
    if (can(shape.type, TEXT) && !(Number(constantOf(x)) > 0))
      refuse("scaling a text by a factor that may be negative");
    return {
      ...this.transformed(shape, base, [x, 0, 0, y]),
      ...(shape.fields.size && { size: multiply(shape.fields.size, apply("abs", x)) }),
    };
  }

  private property(object: Known, key: string, call: Of<"builtin">): Fields {
    const { b } = this;
    const shape = b.required(object, SHAPE, "an object");
    const point = (at: XY): Fields => listed(at.map((each) => numbered(each)));
    const onRim = ([x, y]: XY, turn: ir.Expression): XY => [
      add(x, multiply(shape.size!, apply("cosd", turn))),
      add(y, multiply(shape.size!, apply("sind", turn))),
    ];
    const readers: Readonly<Record<string, (kind: Kind) => Fields>> = {
      CENTER: () => point(corner(shape, 1)),
      RADIUS: () => numbered(shape.size!),
      START: (kind) => point(corner(shape, kind === "LINE" ? 1 : 2)),
      END: (kind) =>
        point(
          kind === "LINE"
            ? corner(shape, 2)
            : onRim(corner(shape, 1), b.atom(heading(corner(shape, 1), corner(shape, 3)), "turn")),
        ),
      COLOR: () => numbered(shape.color!, false),
      TYPE: (kind) => texted(kind === "RECTANGLE" ? "POLYLINE" : kind),
      CLOSED: (kind) => flagged(kind === "RECTANGLE"),
    };
    const reader = readers[key] ?? refuse(`CAD-GET of "${key}"`);
    const cell = b.newCell(key.toLowerCase(), call.type, false);
    this.forEachKind(object, (kind) => b.store(cell, KEYS[key]![1] & SHAPE_KINDS[kind] ? reader(kind) : NIL_FIELDS));
    return b.read(cell, call.type).fields;
  }
}

const keyIn = ({ fields: { text } }: Known): string =>
  String((text && constantOf(text)) ?? refuse("a key that is worked out as the program runs")).toUpperCase();
