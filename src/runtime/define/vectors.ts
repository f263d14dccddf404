// Vectors, which have no place, and point-vectors, which have.
import { cross, distance, minus, moved, NOTHING, plus, times, unit, type Vector } from "../../geometry/vector.ts";
import { described, type Position, shown } from "../bench.ts";
import { fromAbove, pointing, type Side } from "../construct/sides.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { direction, headingOf } from "../shapes.ts";
import type { Board, Way } from "./board.ts";
import { shareOf } from "./points.ts";
import { footOf, meeting, piercing } from "./wires.ts";

const COMBINATIONS = { plus, minus, cross };

export type Combination = keyof typeof COMBINATIONS;

/** A point-vector that is worked out from another starts where that one does. `side` says which way a result points. */
export interface VectorDefinitions {
  vector(way: Way): Ref;
  vectorBetween(start: Position, end: Position): Ref;
  vectorUnit(way: Way): Ref;
  vectorScaled(way: Way, factor: number): Ref;
  vectorCombined(first: Way, how: Combination, second: Way): Ref;
  vectorNormal(plane: Ref, side: Side): Ref;
  vectorWherePlanesMeet(first: Ref, second: Ref, side: Side): Ref;
  vectorAtAngle(line: Ref, angle: number, side: Side): Ref;
  pointVector(start: Position, way: Way): Ref;
  pointVectorBetween(start: Position, end: Position): Ref;
  /** Along a line, up the axis of a circle, or along the normal of a plane. */
  pointVectorOf(entity: Ref): Ref;
  pointVectorUnit(of: Ref): Ref;
  pointVectorScaled(of: Ref, factor: number): Ref;
  pointVectorCombined(first: Ref, how: Combination, second: Way): Ref;
  pointVectorOffset(of: Ref, length: number): Ref;
  /** A unit step from a point straight towards an entity. With `on`, it starts where it arrives. */
  pointVectorNormal(from: Position, entity: Ref, on?: boolean): Ref;
  pointVectorTangent(from: Position, wire: Ref, on?: boolean): Ref;
  pointVectorOn(wire: Ref, share: number): Ref;
  pointVectorAtCorner(first: Ref, second: Ref, third: Ref, side: Side): Ref;
}

export function vectors(board: Board): VectorDefinitions {
  const either = (way: Vector, side: Side): Vector => pointing(way, side, `the two ways along ${shown(way)}`);
  const derived = (of: Ref, span: Vector): Ref => board.pointVector(board.at(of), span);
  return {
    vector: (way) => board.vector(board.way(way)),
    vectorBetween: (start, end) => board.vector(minus(board.at(end), board.at(start))),
    vectorUnit: (way) => board.vector(unit(board.way(way))),
    vectorScaled: (way, factor) => board.vector(times(board.way(way), factor)),
    vectorCombined: (first, how, second) => board.vector(COMBINATIONS[how](board.way(first), board.way(second))),
    vectorNormal: (plane, side) => board.vector(either(board.plane(plane).normal, side)),
    vectorWherePlanesMeet: (first, second, side) =>
      board.vector(either(meeting(board.plane(first), board.plane(second)).way, side)),
    vectorAtAngle: (line, angle, side) =>
      board.vector(either(direction(headingOf(fromAbove(board.line(line)).along) + angle), side)),
    pointVector: (start, way) => board.pointVector(board.at(start), board.way(way)),
    pointVectorBetween: (start, end) => board.pointVector(board.at(start), minus(board.at(end), board.at(start))),
    pointVectorOf(entity) {
      const shape = board.shape(entity, "line", "vector", "circle", "arc", "plane");
      if (shape.type === "plane") return board.pointVector(times(shape.normal, shape.offset), shape.normal);
      return "center" in shape
        ? board.pointVector(shape.center, shape.normal)
        : board.pointVector(shape.start, board.way(entity));
    },
    pointVectorUnit: (of) => derived(of, unit(board.way(of))),
    pointVectorScaled: (of, factor) => derived(of, times(board.way(of), factor)),
    pointVectorCombined: (first, how, second) => derived(first, COMBINATIONS[how](board.way(first), board.way(second))),
    pointVectorOffset: (of, length) =>
      board.pointVector(moved(board.at(of), unit(board.way(of)), length), board.way(of)),
    pointVectorNormal(from, entity, on = false) {
      const [at, shape] = [board.at(from), board.shape(entity, "line", "circle", "arc", "plane")];
      const foot = shape.type === "plane" ? piercing(at, shape.normal, shape) : footOf(shape, at).at;
      if (distance(at, foot) > NOTHING) return board.pointVector(on ? foot : at, unit(minus(foot, at)));
      return shape.type === "plane"
        ? board.pointVector(at, shape.normal)
        : fault("coincident", `${shown(at)} lies on ${described(shape)}`);
    },
    pointVectorTangent(from, wire, on = false) {
      const { at, tangent } = footOf(board.wire(wire), board.at(from));
      return board.pointVector(on ? at : board.at(from), tangent);
    },
    pointVectorOn(wire, share) {
      const { at, tangent } = shareOf(board.wire(wire), share);
      return board.pointVector(at, tangent);
    },
    pointVectorAtCorner(first, second, third, side) {
      const { at, way } = meeting(board.plane(first), board.plane(second));
      return board.pointVector(piercing(at, way, board.plane(third)), either(way, side));
    },
  };
}
