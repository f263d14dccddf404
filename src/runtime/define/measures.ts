import {
  between,
  cross,
  distance,
  dot,
  minus,
  norm,
  NOTHING,
  times,
  unit,
  type Vector,
} from "../../geometry/vector.ts";
import { crossings, straight, trackOf } from "../../geometry/tracks.ts";
import { described, type Position, shown } from "../bench.ts";
import { spanOf } from "../construct/sides.ts";
import type { Shape } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";
import type { Ref } from "../items.ts";
import { degrees } from "../math.ts";
import { headingOf, isKept } from "../shapes.ts";
import { type Board, frameOf, KIND_NUMBERS, kindOf, type Way } from "./board.ts";
import { LINE_TYPE_CODES } from "./selection.ts";
import { along, footOf, lengthOf, piercing } from "./wires.ts";

/** The type number of a name that stands for nothing. */
export const NO_TYPE = 5;

/** The first `count` of some values, which must all be there. */
export function firstOf(values: readonly number[], count: number): number[] {
  if (!(count >= 1 && count <= values.length))
    fault("noSuchElement", `there are ${values.length} values to obtain, and no number ${count}`);
  return values.slice(0, count).map((each) => each + 0);
}

/** All is measured in the reference system in force. */
export class Measures {
  private readonly board: Board;

  constructor(board: Board) {
    this.board = board;
  }

  exists(entity: Ref): boolean {
    return kindOf(entity) !== undefined;
  }

  /** 7 point, 8 vector, 9 line, 10 plane, 11 circle, 12 curve, 13 surface, 14 matrix, 24 pattern, 25 point-vector, 34 note, 37 solid; 5 for none. */
  type(entity: Ref): number {
    const kind = kindOf(entity);
    return kind ? KIND_NUMBERS[kind] : NO_TYPE;
  }

  /** As `type`, but 2401 for a pattern of points and 2402 for one of point-vectors. */
  subtype(entity: Ref): number {
    const shape = this.exists(entity) && kindOf(entity) !== "matrix" ? this.board.seen(entity) : undefined;
    if (shape && isKept(shape))
      throw new Halt("unsupported", `the subtype of a ${shape.type} that is kept only by its definition is not known`);
    return shape?.type === "pointPattern" ? (shape.directions ? 2402 : 2401) : this.type(entity);
  }

  /**
   * The first numbers of its canonical form. A line has its start and its span, a plane its normal and offset, a
   * circle its centre, axis, radius and limit plane, and a matrix its three rows.
   */
  canonical(entity: Ref, count: number): number[] {
    return firstOf(this.formOf(entity), count);
  }

  /** One number of its canonical form, counted from 1. */
  element(entity: Ref, number: number): number {
    return this.canonical(entity, Math.trunc(number)).at(-1)!;
  }

  /** Colour, layer, line type and line weight. */
  attributes(entity: Ref, count: number): number[] {
    const { color = 0, layer = 0, lineType = "solid" } = this.board.bench.handle(entity).entity;
    return firstOf([color, layer, LINE_TYPE_CODES[lineType], 1], count);
  }

  length(entity: Ref): number {
    return lengthOf(this.board.wire(entity));
  }

  count(pattern: Ref): number {
    return this.board.shape(pattern, "pointPattern").points.length;
  }

  /** Between points, endless lines, whole circles and planes. Two lines or planes must be parallel. */
  distance(first: Ref, second: Ref): number {
    const rank = (shape: Shape): number => ["vector", "line", "plane", "circle", "arc"].indexOf(shape.type);
    const shapes = [first, second].map((each) =>
      this.board.shape(each, "point", "vector", "line", "plane", "circle", "arc"),
    );
    const [a, b] = shapes.sort((one, other) => rank(one) - rank(other)) as [(typeof shapes)[0], (typeof shapes)[0]];
    if ("center" in a || ("center" in b && rank(a) > 0))
      throw new Halt("unsupported", "only a point's distance from a circle can be measured");
    const at = a.type === "point" ? a.at : a.type === "plane" ? times(a.normal, a.offset) : a.start;
    const [u, v] = [a, b].map((each) =>
      each.type === "line" ? unit(spanOf(each)) : each.type === "plane" ? each.normal : undefined,
    );
    if (u && v && (a.type === b.type ? norm(cross(u, v)) : Math.abs(dot(u, v))) > 1e-6)
      fault("angle", `${described(a)} and ${described(b)} are not parallel`);
    if (b.type === "plane") return Math.abs(dot(b.normal, at) - b.offset);
    return distance(at, b.type === "point" ? b.at : b.type === "vector" ? b.start : footOf(b, at).at);
  }

  /**
   * From a point along a direction to an entity: 1 the nearest crossing ahead, 2 the farthest, -1 and -2 those
   * behind. If there is none that way, the other way is tried, and the result is negative.
   */
  distanceAlong(from: Position, way: Way, entity: Ref, which: number | Position): number {
    const { board } = this;
    const [at, ahead] = [board.at(from), unit(board.way(way))];
    const level = Math.hypot(ahead[0], ahead[1]);
    const fars =
      kindOf(entity) === "plane"
        ? [dot(minus(piercing(at, ahead, board.plane(entity)), at), ahead)]
        : (level > NOTHING ? crossings(straight(at, ahead), trackOf(board.outline(entity))) : []).map(
            ([x, y]) => ((x - at[0]) * ahead[0] + (y - at[1]) * ahead[1]) / level ** 2,
          );
    if (fars.length === 0) fault("noIntersection", `the line from ${shown(at)} never meets the entity`);
    if (typeof which !== "number") {
      const near = dot(minus(board.at(which), at), ahead);
      return fars.reduce((a, b) => (Math.abs(b - near) < Math.abs(a - near) ? b : a));
    }
    const signed = fars.map((far) => far * Math.sign(which));
    const found = (signed.some((far) => far >= 0) ? signed.filter((far) => far >= 0) : signed).sort(
      (a, b) => Math.abs(a) - Math.abs(b),
    );
    return found.at(Math.abs(which) === 2 ? -1 : 0)!;
  }

  /** The cosine of the angle between two directions or planes. */
  cosine(first: Ref, second: Ref): number {
    return dot(this.directionOf(first), this.directionOf(second));
  }

  /** Counter-clockwise from the first to the second where both lie level, and else up to 180. For a circle and a point, from the x axis. */
  angle(first: Ref, second: Ref): number {
    const { board } = this;
    if (kindOf(first) === "circle") return (headingOf(minus(board.at(second), board.level(first).center)) + 360) % 360;
    const [u, v] = [this.directionOf(first), this.directionOf(second)];
    const isLevel = Math.abs(u[2]) + Math.abs(v[2]) <= NOTHING;
    const sine = isLevel ? cross(u, v)[2] : norm(cross(u, v));
    return (degrees(Math.atan2(Math.abs(sine) <= 1e-12 ? 0 : sine, dot(u, v))) + 360) % 360;
  }

  private directionOf(entity: Ref): Vector {
    return kindOf(entity) === "plane" ? this.board.plane(entity).normal : unit(this.board.way(entity));
  }

  private formOf(entity: Ref): number[] {
    if (kindOf(entity) === "matrix") {
      const { x, y, z, origin } = frameOf(entity);
      return [0, 1, 2].flatMap((row) => [x, y, z, origin].map((column) => column[row]!));
    }
    const shape = this.board.shape(entity, "point", "line", "vector", "plane", "circle", "arc", "pointPattern");
    if (shape.type === "point") return [...shape.at];
    if (shape.type === "pointPattern")
      return shape.points.flatMap((at, index) => [...at, ...(shape.directions?.[index] ?? [])]);
    if (shape.type === "plane") return [...shape.normal, shape.offset];
    if (!("center" in shape)) return [...(kindOf(entity) === "vector" ? [] : shape.start), ...spanOf(shape)];
    const across = shape.type === "arc" && unit(minus(along(shape, lengthOf(shape) / 2).at, shape.center));
    return [
      ...shape.center,
      ...shape.normal,
      shape.radius,
      ...(across ? [...across, dot(across, between(shape.start, shape.end))] : [0, 0, 0, 0]),
    ];
  }
}
