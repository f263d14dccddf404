// Where constructions are carried out. They see entities, and make them, in the coordinates of the work view.
import { type Arc, type Circle, type Curve, CURVE_TYPES, facingUp, isRound } from "../geometry/curves.ts";
import { type Frame, inverse, MODEL, placed } from "../geometry/frame.ts";
import { distance, moved, NOTHING, type Point, toVector, UP, type Vector } from "../geometry/vector.ts";
import type { Attributes, Entity, LineType, Shape, Text, Units } from "./drawing.ts";
import { fail, Fault, fault, Halt } from "./halt.ts";
import { type Assembly, type Handle, type Ref, type Thing, TOP_VIEW, type View } from "./items.ts";
import type { Model } from "./model.ts";
import { bare, direction, isKept, movedShape } from "./shapes.ts";

/** Coordinates in the work view, or a point that the program has made. */
export type Position = Point | Ref;

/** In degrees, counter-clockwise. Without them a curve is whole. */
export interface Sweep {
  readonly from?: number;
  readonly to?: number;
}

interface Host {
  readonly model: Model;
  readonly firstSerial: number;
  remark(kind: "degenerate", message: string): void;
  source(): Attributes;
  setUnits(units: Units): void;
  hasPatterns(): boolean;
  hasMadeAnything(): boolean;
  refuse(message: string): undefined;
  message(text: string): void;
  /** All that is in the drawing, whoever made it. */
  everything(): Thing[];
}

export function defined(value: number): number {
  return Number.isFinite(value) ? value : fail(`${value} cannot be drawn; a calculation before this had no result`);
}

export function position(point: Point): Vector {
  const vector = toVector(point);
  vector.forEach(defined);
  return vector;
}

const isCoordinates = (at: Position): at is Point => Array.isArray(at);

/** For messages. */
export const shown = (at: Vector): string => `(${at.map((each) => Number(each.toFixed(6))).join(", ")})`;

export function described(shape: Shape): string {
  if (shape.type === "line") return `the line from ${shown(shape.start)} to ${shown(shape.end)}`;
  if (isRound(shape)) return `the circle at ${shown(shape.center)} of radius ${Number(shape.radius.toFixed(6))}`;
  return shape.type === "point" ? `the point ${shown(shape.at)}` : `the ${shape.type}`;
}

const LOOK = [
  "color",
  "layer",
  "layerName",
  "processing",
  "bend",
  "lineType",
  "screenColor",
  "lettering",
  "workgroup",
  "air",
] as const;

/** What a copy takes over from its original. */
export const lookOf = (entity: Entity): Attributes =>
  Object.fromEntries(LOOK.flatMap((name) => (name in entity ? [[name, entity[name]]] : [])));

export class Bench {
  readonly host: Host;
  readonly style = { color: 0, layer: 0, workgroup: 1, lineType: "solid" as LineType };
  units: Units | null;
  view: View = TOP_VIEW;
  depth = 0;
  hides = false;
  tolerates = false;
  lineNumber = 0;
  lastError: [number: number, line: number] = [0, 0];

  constructor(host: Host, units: Units | null) {
    this.host = host;
    this.units = units;
  }

  /** While errors are tolerated, a call that fails is noted and gives nothing. */
  guarded<T extends object>(tools: T): T {
    if (!this.tolerates) return tools;
    const attempt =
      (name: string | symbol) =>
      (...args: unknown[]): unknown => {
        try {
          return Reflect.apply(Reflect.get(tools, name) as () => unknown, tools, args);
        } catch (error) {
          if (!(error instanceof Fault)) throw error;
          this.lastError = [error.number, this.lineNumber];
          return undefined;
        }
      };
    return new Proxy(tools, { get: (_, name) => attempt(name) });
  }

  position(at: Position): Vector {
    return isCoordinates(at) ? position([at[0], at[1], at[2] ?? this.depth]) : this.shape(at, "point").at;
  }

  thing(ref: Ref): Thing {
    const thing = ref as Thing | View | undefined;
    if (thing?.kind === "view") fault("wrongType", "a view is given where an entity is needed");
    return thing && thing.state !== "erased"
      ? thing
      : fault("undefinedEntity", "an entity is not defined, or has been deleted");
  }

  handle(ref: Ref): Handle {
    const thing = this.thing(ref);
    return thing.kind === "entity" ? thing : fault("wrongType", `a ${thing.kind} is given where one entity is needed`);
  }

  /** An entity as a view sees it. With `types`, it must be of one of them. */
  shapeIn<Type extends Shape["type"]>(view: View, ref: Ref, ...types: readonly Type[]): Shape & { type: Type } {
    const thing = this.thing(ref);
    const wantsCurve = (types as readonly string[]).includes("spline");
    if (
      wantsCurve &&
      (thing.kind === "entity" ? isKept(thing.entity) : ["string", "composite curve"].includes(thing.kind))
    ) {
      const what = thing.kind === "entity" ? thing.entity.type : thing.kind;
      throw new Halt("unsupported", `this needs a ${what} to be evaluated, which is kept only by its definition`);
    }
    const { entity } = this.handle(ref);
    if (types.length > 0 && !(types as readonly string[]).includes(entity.type))
      fault(
        "wrongType",
        `${described(entity)} is given where a ${wantsCurve ? "curve" : types.join(" or ")} is needed`,
      );
    const shape = movedShape(entity, this.into(view));
    return (isRound(shape) ? facingUp(shape) : shape) as Shape & { type: Type };
  }

  shape<Type extends Shape["type"]>(ref: Ref, ...types: readonly Type[]): Shape & { type: Type } {
    return this.shapeIn(this.view, ref, ...types);
  }

  curve(ref: Ref): Curve {
    return this.shape(ref, ...CURVE_TYPES);
  }

  /** A circle or arc that lies in the work plane or parallel to it. */
  circle(ref: Ref): Circle | Arc {
    const circle = this.shape(ref, "circle", "arc");
    return circle.normal[2] === 1 ? circle : fault("wrongType", `${described(circle)} is tilted against the work view`);
  }

  /** Takes model coordinates to those of a view. */
  into({ frame }: View): Frame {
    return frame === MODEL ? MODEL : inverse(frame);
  }

  toModel(at: Vector): Vector {
    return placed(this.view.frame, at);
  }

  /** `look` stands in for the pen, layer and line type that are in force. */
  add(shape: Shape, look: Attributes = this.look()): Handle {
    const handle = this.host.model.add({ ...movedShape(shape, this.view.frame), ...look, ...this.host.source() });
    handle.view = this.view;
    if (this.hides) handle.state = "hidden";
    return handle;
  }

  /** What is always drawn solid, whatever line type is in force. */
  solid(): Attributes {
    return this.look("solid");
  }

  assemble(kind: Assembly["kind"], members: readonly (Thing | undefined)[], more: Partial<Assembly> = {}): Assembly {
    return this.host.model.assemble(
      kind,
      members.filter((member) => member !== undefined),
      { view: this.view, ...more },
    );
  }

  /** Gives an entity another shape, and keeps all else about it. */
  reshape(ref: Ref, shape: Shape, view = this.view): void {
    const handle = this.handle(ref);
    const { part, source, endless } = handle.entity;
    const kept = { ...(part !== undefined && { part }), ...(endless && { endless }), ...(source && { source }) };
    handle.entity = { ...bare(movedShape(shape, view.frame)), ...lookOf(handle.entity), ...kept };
  }

  point(at: Vector): Handle {
    return this.add({ type: "point", at: position(at) });
  }

  line(from: Vector, to: Vector, look?: Attributes): Handle | undefined {
    const [start, end] = [position(from), position(to)];
    if (distance(start, end) > NOTHING) return this.add({ type: "line", start, end }, look);
    return this.skip(`the line at (${start.join(", ")}) has no length`);
  }

  arc(center: Vector, radius: number, sweep: Sweep = {}, look?: Attributes): Handle | undefined {
    if (defined(radius) > NOTHING) return this.add(levelArc(position(center), radius, sweep), look);
    return this.skip(`the circle at (${center.join(", ")}) has the radius ${radius}`);
  }

  text(text: Text, look: Attributes = {}): Handle | undefined {
    const { height, angle } = text;
    if (defined(height) > 0 && text.text.trim() !== "")
      return this.add({ ...text, angle: defined(angle) + 0 }, { ...this.solid(), ...look });
    return this.skip(height > 0 ? "the text is empty" : `the text has the height ${height}`);
  }

  skip(why: string): undefined {
    this.host.remark("degenerate", why);
  }

  private look(lineType = this.style.lineType): Attributes {
    const { color, layer, workgroup } = this.style;
    return {
      ...(color !== 0 && { color }),
      ...(layer !== 0 && { layer }),
      ...(lineType !== "solid" && { lineType }),
      ...(workgroup !== 1 && { workgroup }),
    };
  }
}

export function levelArc(center: Vector, radius: number, { from = 0, to = 360 }: Sweep): Circle | Arc {
  const rest = Math.abs(defined(to - from) % 360);
  if (Math.min(rest, 360 - rest) <= NOTHING) return { type: "circle", center, radius, normal: UP };
  const rim = (angle: number): Vector => moved(center, direction(angle), radius);
  return { type: "arc", center, radius, start: rim(from), end: rim(to), normal: UP };
}

/** A set of constructions, which programs reach as a member of `Cad`. */
export abstract class Tools {
  protected readonly bench: Bench;

  constructor(bench: Bench) {
    this.bench = bench;
  }
}
