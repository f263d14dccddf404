import { cross, dot, minus, moved, times, UP } from "../../geometry/vector.ts";
import { type Position, shown } from "../bench.ts";
import { pointing, type Side } from "../construct/sides.ts";
import type { Ref } from "../items.ts";
import type { Board, Way } from "./board.ts";

export interface PlaneDefinitions {
  /** The points whose dot product with the normal is `level`. */
  plane(normal: Way, level: number): Ref;
  planeThrough(first: Position, second: Position, third: Position): Ref;
  planeFacing(through: Position, normal: Way): Ref;
  planeAlong(through: Position, first: Way, second: Way): Ref;
  planeParallel(through: Position, plane: Ref): Ref;
  planeOffset(plane: Ref, side: Side, gap: number): Ref;
  /** Through two points, and square to a plane. */
  planeUpright(first: Position, second: Position, plane: Ref): Ref;
  /** Square to two planes. */
  planeAcross(through: Position, first: Ref, second: Ref): Ref;
  /** Square to a plane, which is the XY plane if none is given. */
  planeHolding(line: Ref, plane?: Ref): Ref;
  planeOf(planeOrCircle: Ref): Ref;
}

export const planes = (board: Board): PlaneDefinitions => ({
  plane(way, level) {
    const normal = board.way(way);
    return board.planeThrough(times(normal, level / dot(normal, normal)), normal);
  },
  planeThrough(first, second, third) {
    const at = board.at(first);
    return board.planeThrough(at, cross(minus(board.at(second), at), minus(board.at(third), at)));
  },
  planeFacing: (through, normal) => board.planeThrough(board.at(through), board.way(normal)),
  planeAlong: (through, first, second) =>
    board.planeThrough(board.at(through), cross(board.way(first), board.way(second))),
  planeParallel: (through, plane) => board.planeThrough(board.at(through), board.plane(plane).normal),
  planeOffset(plane, side, gap) {
    const { normal, offset } = board.plane(plane);
    const away = pointing(normal, side, `the sides of the plane with the normal ${shown(normal)}`);
    return board.planeThrough(moved(times(normal, offset), away, gap), normal);
  },
  planeUpright: (first, second, plane) =>
    board.planeThrough(board.at(first), cross(minus(board.at(second), board.at(first)), board.plane(plane).normal)),
  planeAcross: (through, first, second) =>
    board.planeThrough(board.at(through), cross(board.plane(first).normal, board.plane(second).normal)),
  planeHolding: (line, ...plane) =>
    board.planeThrough(
      board.line(line).start,
      cross(board.way(line), plane.length > 0 ? board.plane(plane[0]).normal : UP),
    ),
  planeOf(entity) {
    const shape = board.shape(entity, "plane", "circle", "arc");
    return board.planeThrough(shape.type === "plane" ? times(shape.normal, shape.offset) : shape.center, shape.normal);
  },
});
