// Where definitions in the manner of APT are carried out: in a reference system, and with circles that have a direction.
import { type Arc, type Circle, facingUp, type Line } from "../../geometry/curves.ts";
import { composed, type Frame, inverse, isSimilar, MODEL } from "../../geometry/frame.ts";
import {
  atDepth,
  distance,
  dot,
  flat,
  norm,
  NOTHING,
  ORIGIN,
  plus,
  type Point,
  times,
  unit,
} from "../../geometry/vector.ts";
import type { Vector } from "../../geometry/vector.ts";
import { type Bench, described, position, type Position } from "../bench.ts";
import { spanOf } from "../construct/sides.ts";
import type { Attributes, Plane, Shape } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";
import type { Handle, Ref, View } from "../items.ts";
import { bare, isKept, movedShape } from "../shapes.ts";

/** Components, or a vector or point-vector that the program has made. */
export type Way = Point | Ref;

export type Wire = Line | Circle | Arc;

export const SMALLEST_RADIUS = 0.001;

/** The number of each kind of entity, which are NCL's. */
export const KIND_NUMBERS = {
  point: 7,
  vector: 8,
  line: 9,
  plane: 10,
  circle: 11,
  curve: 12,
  surface: 13,
  matrix: 14,
  pattern: 24,
  pointVector: 25,
  note: 34,
  solid: 37,
} as const;

export type Kind = keyof typeof KIND_NUMBERS;

const KINDS: Partial<Record<Shape["type"], Kind>> = { arc: "circle", pointPattern: "pattern", text: "note" };

/** None for what was never made, or has been removed. */
export function kindOf(ref: Ref): Kind | undefined {
  const thing = ref as Handle | View | undefined;
  if (thing?.kind !== "entity") return thing && "matrix";
  if (thing.state === "erased") return undefined;
  const { type } = thing.entity;
  return type === "vector" && !thing.isFree
    ? "pointVector"
    : (KINDS[type] ?? (type in KIND_NUMBERS ? (type as Kind) : "curve"));
}

export const reversed = (arc: Arc): Arc => ({ ...arc, start: arc.end, end: arc.start, normal: times(arc.normal, -1) });

export const asMatrix = (frame: Frame): Ref => ({ kind: "view", serial: 0, frame }) as View;

export function frameOf(matrix: Ref): Frame {
  return kindOf(matrix) === "matrix"
    ? (matrix as View).frame
    : fault(matrix ? "wrongType" : "undefinedEntity", "a matrix is needed here");
}

export function requireSimilar(frame: Frame, what: string): Frame {
  if (isSimilar(frame)) return frame;
  throw new Halt("unsupported", `${what} needs a matrix that stretches evenly in all directions`);
}

export class Board {
  readonly bench: Bench;
  /** The plane that gives a z to points that are defined without one. */
  zSurface: Pick<Plane, "normal" | "offset"> | undefined;
  /** The system of both geometry and motion. */
  base = MODEL;

  constructor(bench: Bench) {
    this.bench = bench;
  }

  /** Several lines are given this length. */
  get inch(): number {
    return this.bench.units === "mm" ? 25.4 : 1;
  }

  setReference(frame: Frame): void {
    this.bench.view = { kind: "view", serial: 0, frame: this.base === MODEL ? frame : composed(this.base, frame) };
  }

  /** As a system sees it, which is the reference system unless another is given. */
  seen(ref: Ref, frame = this.bench.view.frame): Shape {
    const { entity } = this.bench.handle(ref);
    return bare(frame === MODEL ? entity : movedShape(entity, inverse(frame)));
  }

  shape<Type extends Shape["type"]>(ref: Ref, ...types: readonly Type[]): Shape & { type: Type } {
    const shape = this.seen(ref);
    if ((types as readonly string[]).includes(shape.type)) return shape as Shape & { type: Type };
    if (isKept(shape))
      throw new Halt("unsupported", `this needs a ${shape.type} to be evaluated, which is kept only by its definition`);
    return fault("wrongType", `${described(shape)} is given where a ${types.join(" or ")} is needed`);
  }

  /** Of a point-vector, its point. */
  at(given: Position): Vector {
    if (Array.isArray(given))
      return given[2] === undefined
        ? this.onSurface(position(given as unknown as Point))
        : position(given as unknown as Point);
    const shape = this.shape(given as Ref, "point", "vector");
    return shape.type === "point" ? shape.at : shape.start;
  }

  way(given: Way): Vector {
    const way = Array.isArray(given)
      ? position(given as unknown as Point)
      : spanOf(this.shape(given as Ref, "vector", "line"));
    return norm(way) > NOTHING ? way : fault("zeroVector", "the vector has no length");
  }

  /** A line, or the line of a point-vector. */
  line(ref: Ref): Line {
    const { start, end } = this.shape(ref, "line", "vector");
    return { type: "line", start, end };
  }

  round(ref: Ref): Circle | Arc {
    return this.shape(ref, "circle", "arc");
  }

  /** A circle that is not tipped, as it looks from above. */
  level(ref: Ref): Circle | Arc {
    const circle = facingUp(this.round(ref));
    return circle.normal[2] === 1 ? circle : fault("wrongType", `${described(circle)} is tipped`);
  }

  wire(ref: Ref): Wire {
    const shape = this.shape(ref, "line", "vector", "circle", "arc");
    return shape.type === "vector" ? this.line(ref) : shape;
  }

  /** For a construction that works as seen from above. */
  outline(ref: Ref): Wire {
    return this.wire(ref).type === "line" ? this.line(ref) : this.level(ref);
  }

  plane(ref: Ref): Plane {
    return this.shape(ref, "plane");
  }

  /** Where a z surface is in force, the point of it above or below. */
  onSurface(at: Vector): Vector {
    const { normal, offset } = this.zSurface ?? {};
    return normal ? atDepth(at, (offset! - dot(normal, flat(at))) / normal[2]) : at;
  }

  add(shape: Shape, look?: Attributes): Handle | undefined {
    const { host } = this.bench;
    if (shape.type === "line" && distance(position(shape.start), position(shape.end)) <= NOTHING)
      return host.refuse(`the line at (${shape.start.join(", ")}) has no length, which NCL refuses`);
    if ("radius" in shape && !(shape.radius > SMALLEST_RADIUS))
      return host.refuse(`the radius is ${shape.radius}, and NCL needs more than ${SMALLEST_RADIUS}`);
    return this.bench.add(shape, look);
  }

  point(at: Vector): Ref {
    return this.bench.point(at);
  }

  segment(start: Vector, end: Vector): Ref {
    return this.add({ type: "line", start, end });
  }

  pointVector(start: Vector, span: Vector): Handle {
    return this.bench.add({ type: "vector", start: position(start), end: plus(start, this.way(span)) });
  }

  /** It has no place, and is shown at the model's origin. */
  vector(span: Vector): Handle {
    const handle = this.pointVector(ORIGIN, span);
    handle.entity = { ...handle.entity, start: ORIGIN, end: spanOf(handle.entity as Line) } as Shape;
    return Object.assign(handle, { isFree: true });
  }

  planeThrough(at: Vector, across: Vector): Ref {
    if (!(norm(across) > NOTHING)) fault("noPlane", "no one plane fits this definition");
    return this.bench.add({ type: "plane", normal: position(unit(across)), offset: dot(unit(across), position(at)) });
  }
}
