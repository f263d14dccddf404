// Entities that are made from others. A copy has the pen, layer and line type of its original.
import { courseOf, type Curve, endsOf, isClosed, isCurve } from "../../geometry/curves.ts";
import { composed, type Frame, MODEL, reflection, rotation, scaling, shift } from "../../geometry/frame.ts";
import { piecesOf } from "../../geometry/regions.ts";
import { distance, dot, flat, leftOf, moved, NOTHING, ORIGIN, plus, times, UP } from "../../geometry/vector.ts";
import type { Vector } from "../../geometry/vector.ts";
import { described, levelArc, lookOf, type Position, Tools } from "../bench.ts";
import type { Shape } from "../drawing.ts";
import { fault } from "../halt.ts";
import { type Handle, leavesOf, type Ref } from "../items.ts";
import { cosd, sind } from "../math.ts";
import { bare, direction, isKept, movedShape, strokesOf } from "../shapes.ts";
import { fromAbove } from "./sides.ts";

/** The only copies to make, or those to leave out. In a grid each is given by its column and row, one after the other. */
interface Choice {
  readonly only?: readonly number[];
  readonly without?: readonly number[];
}

export interface Grid extends Choice {
  /** Where the first copy stands. Without it, the origin. */
  readonly at?: Position;
  readonly columns?: number;
  readonly rows?: number;
  readonly dx?: number;
  readonly dy?: number;
  readonly tilt?: number;
}

/** Of `count`, `step` and `to`, two decide the third. The last copy stands one step short of `to`. */
export interface Ring extends Choice {
  /** Its centre. Without it, the origin. */
  readonly at?: Position;
  readonly radius: number;
  readonly from?: number;
  readonly to?: number;
  readonly count?: number;
  readonly step?: number;
}

export const MAX_COPIES = 100;

/** The point of an entity that an array places: its centre if it has one, and else where it starts. */
function anchorOf(shape: Shape): Vector {
  if ("center" in shape) return shape.center;
  if (isCurve(shape) || shape.type === "vector") return "start" in shape ? shape.start : endsOf(shape)[0];
  return "at" in shape ? shape.at : fault("wrongType", `${described(shape)} cannot be put in an array`);
}

function chosen(places: readonly (readonly number[])[], { only, without }: Choice): (index: number) => boolean {
  const [listed, width] = [only ?? without ?? [], places[0]!.length];
  const keys = Array.from({ length: Math.ceil(listed.length / width) }, (_, at) =>
    listed.slice(at * width, (at + 1) * width).join(),
  );
  const stray = keys.find((key) => !places.some((place) => place.join() === key));
  if (stray) fault("noSuchElement", `the array has no element ${stray}`);
  return (index) => keys.includes(places[index]!.join()) === (only !== undefined);
}

function counted(count: number): number {
  const whole = Math.trunc(count + NOTHING);
  return whole >= 1 && whole <= MAX_COPIES
    ? whole
    : fault("count", `an array has 1 to ${MAX_COPIES} elements, not ${count}`);
}

export class Copies extends Tools {
  /** Several entities give a group. */
  mirrored(entities: readonly Ref[], axis: Ref | "x" | "y"): Ref {
    const line =
      typeof axis === "string"
        ? { through: ORIGIN, along: direction(axis === "x" ? 0 : 90) }
        : fromAbove(this.bench.shape(axis, "line"));
    const mirror = reflection(leftOf(line.along), dot(leftOf(line.along), line.through));
    const copies = entities.map((each) => this.bench.handle(each)).map((each) => this.copy(each, mirror));
    return copies.length === 1 ? copies[0] : this.bench.assemble("group", copies);
  }

  /** Copies of the curves at another depth, and a line from each of their ends to its copy. */
  projected(curves: readonly Ref[], depth: number): Ref {
    const originals = curves.map((each) => this.bench.handle(each));
    const shapes = originals.map((each) => this.bench.curve(each));
    const ends = shapes.flatMap((shape) => (isClosed(shape) ? [] : endsOf(shape)));
    const corners = ends.filter((end, at) => ends.findIndex((other) => distance(end, other) <= 1e-6) === at);
    const copies = originals.map((each) => this.copy(each, shift([0, 0, depth])));
    return this.bench.assemble("group", [...copies, ...corners.map((at) => this.bench.line(at, moved(at, UP, depth)))]);
  }

  grid(original: Ref, { at, columns = 1, rows = 1, dx = 0, dy = 0, tilt = 0, ...choice }: Grid): Ref {
    const [across, up] = [counted(dx === 0 ? 1 : columns), counted(dy === 0 ? 1 : rows)];
    const places = Array.from({ length: counted(across * up) }, (_, index) => [
      (index % across) + 1,
      Math.floor(index / across) + 1,
    ]);
    const [wanted, first, along] = [chosen(places, choice), this.bench.position(at ?? [0, 0]), direction(tilt)];
    const stations = places
      .filter((_, index) => wanted(index))
      .map(([column, row]) => moved(moved(first, along, (column! - 1) * dx), leftOf(along), (row! - 1) * dy));
    return this.bench.assemble(
      "rectangular array",
      this.station(
        original,
        stations.map((each) => [each, tilt]),
      ),
    );
  }

  /** Each copy is turned by its angle on the ring. */
  ring(original: Ref, { at, radius, from = 0, to = 360, count, step, ...choice }: Ring): Ref {
    const total = counted(count ?? (to - from) / (step ?? 0));
    const angles = Array.from({ length: total }, (_, index) => from + index * (step ?? (to - from) / total));
    const [wanted, center] = [
      chosen(
        angles.map((_, index) => [index + 1]),
        choice,
      ),
      this.bench.position(at ?? [0, 0]),
    ];
    const stations = angles
      .filter((_, index) => wanted(index))
      .map((angle): [Vector, number] => [moved(center, direction(angle), radius), angle]);
    const circle = { center: this.bench.toModel(center), stations: stations.map(([each]) => this.bench.toModel(each)) };
    return this.bench.assemble("circular array", this.station(original, stations), { circle });
  }

  /**
   * A larger picture of what is shown inside a circle. Each of `area` and `picture` is a circle that exists, or a
   * centre with a radius; the picture may have a `ratio` instead. A new area gets a circle round it.
   */
  magnified(area: Ref | Window, picture: Ref | Window): Ref {
    const windowOf = (given: Ref | Window): Window & { center: Vector } =>
      given && "at" in given
        ? { ...given, center: this.bench.position(given.at) }
        : { at: given, ...this.bench.circle(given) };
    const [from, to] = [windowOf(area), windowOf(picture)];
    const ratio = to.ratio ?? to.radius! / from.radius!;
    if (!(from.radius! > NOTHING && ratio > NOTHING))
      fault("scale", `a circle of radius ${from.radius} cannot be magnified ${ratio} times`);
    const rim = levelArc(from.center, from.radius!, {});
    const by = composed(shift(to.center), composed(scaling(ratio), shift(times(from.center, -1))));
    const isInside = (at: Vector): boolean => distance(flat(at), flat(from.center)) < from.radius! - NOTHING;
    const middleOf = (curve: Curve): Vector => courseOf(curve).at((courseOf(curve).from + courseOf(curve).to) / 2);
    const copies = this.bench.host.model.things().flatMap((thing) => {
      if (thing.kind !== "entity" || thing.state !== "shown" || thing === picture) return [];
      const shape = this.bench.shape(thing);
      if (["text", "dimension", "label", "symbol", "plane", "vector"].includes(shape.type) || isKept(shape)) return [];
      return strokesOf(shape)
        .flatMap((stroke): Shape[] => (isCurve(stroke) ? piecesOf(stroke, [rim]) : [stroke]))
        .filter((piece) => isInside(isCurve(piece) ? middleOf(piece) : anchorOf(piece)))
        .map((piece) =>
          Object.assign(this.bench.add(bare(movedShape(piece, by)), lookOf(thing.entity)), { magnification: ratio }),
        );
    });
    if (area && "at" in area) this.bench.add(rim);
    return this.bench.assemble("group", [
      ...copies,
      to.border ? this.bench.arc(to.center, from.radius! * ratio) : undefined,
    ]);
  }

  private copy(original: Handle, by: Frame): Handle {
    return this.bench.add(bare(movedShape(this.bench.shape(original), by)), lookOf(original.entity));
  }

  private station(original: Ref, stations: readonly (readonly [at: Vector, angle: number])[]): Handle[] {
    const leaves = leavesOf(this.bench.thing(original));
    const home = leaves[0] ? shift(times(anchorOf(this.bench.shape(leaves[0])), -1)) : MODEL;
    return stations.flatMap(([at, angle]) => {
      const turn = composed(rotation(UP, cosd(angle), sind(angle)), home);
      return leaves.map((leaf) => this.copy(leaf, { ...turn, origin: plus(turn.origin, at) }));
    });
  }
}

export interface Window {
  readonly at: Position;
  readonly radius?: number;
  readonly ratio?: number;
  readonly border?: boolean;
}
