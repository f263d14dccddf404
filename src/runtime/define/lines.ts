import { shift } from "../../geometry/frame.ts";
import { tangentPassing } from "../../geometry/tangents.ts";
import { leftward, round } from "../../geometry/tracks.ts";
import { atDepth, flat, leftOf, moved, NOTHING, plus, times, unit, UP, type Vector } from "../../geometry/vector.ts";
import { described, position, type Position, shown } from "../bench.ts";
import { fromAbove, pointing, type Side } from "../construct/sides.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { direction, headingOf, movedShape } from "../shapes.ts";
import type { Board } from "./board.ts";
import { meeting } from "./wires.ts";

/** Seen from the first entity towards the second. */
export type Hand = "left" | "right";

/** What an angle is measured from. */
export type Datum = "x" | "y" | Ref;

/** A line that nothing else gives a length is one inch long. A point-vector can stand for a line. */
export interface LineDefinitions {
  line(start: Position, end: Position): Ref;
  lineFrom(line: Ref, by?: readonly number[]): Ref;
  lineParallel(from: Position, line: Ref): Ref;
  /** From the point towards the line, and as long as the line looks from above. */
  linePerpendicular(from: Position, line: Ref): Ref;
  lineOffset(line: Ref, side: Side, gap: number): Ref;
  lineTangentFrom(from: Position, hand: Hand, circle: Ref): Ref;
  lineTangent(firstHand: Hand, first: Ref, secondHand: Hand, second: Ref): Ref;
  lineAlongAxis(axis: "x" | "y", gap?: number): Ref;
  lineAtAngle(from: Position, angle: number, datum?: Datum): Ref;
  /** It starts where it touches the circle. */
  lineTangentAtAngle(circle: Ref, side: Side, angle: number, datum?: Datum): Ref;
  /** Without a second plane, where the first meets the XY plane. */
  lineWherePlanesMeet(first: Ref, second?: Ref): Ref;
}

/** The unit vector from a line to one side of it, as seen from above. */
export const towards = (board: Board, line: Ref, side: Side): Vector =>
  pointing(leftOf(fromAbove(board.line(line)).along), side, `the sides of ${described(board.line(line))}`);

export const stepOf = ([x = 0, y = 0, z = 0]: readonly number[] = []): Vector => position([x, y, z]);

export function lines(board: Board): LineDefinitions {
  const inchFrom = (start: Vector, way: Vector): Ref => board.segment(start, moved(start, way, board.inch));
  const heading = (angle: number, datum: Datum): Vector =>
    direction(
      angle + (typeof datum === "string" ? (datum === "y" ? 90 : 0) : headingOf(fromAbove(board.line(datum)).along)),
    );
  const tangent = (from: Vector, radius: number, to: Ref, hands: readonly [Hand, Hand]): Ref => {
    const circle = board.level(to);
    const signs = hands.map((hand) => (hand === "left" ? 1 : -1)) as [number, number];
    const [start, end] =
      tangentPassing(round(from, radius), round(circle.center, circle.radius), signs) ??
      fault("noSolution", `no such tangent runs from ${shown(from)} to ${described(circle)}`);
    return board.segment(atDepth(start.at, from[2]), atDepth(end.at, from[2]));
  };
  return {
    line: (start, end) => board.segment(board.at(start), board.at(end)),
    lineFrom: (line, by) => board.add(movedShape(board.line(line), shift(stepOf(by)))),
    lineParallel: (from, line) => board.segment(board.at(from), plus(board.at(from), board.way(line))),
    linePerpendicular(from, line) {
      const start = board.at(from);
      const way = leftward(fromAbove(board.line(line)), start) > NOTHING ? -1 : 1;
      return board.segment(start, moved(start, leftOf(board.way(line)), way));
    },
    lineOffset: (line, side, gap) =>
      board.add(movedShape(board.line(line), shift(times(towards(board, line, side), gap)))),
    lineTangentFrom: (from, hand, circle) => tangent(board.at(from), 0, circle, [hand, hand]),
    lineTangent: (firstHand, first, secondHand, second) =>
      tangent(board.level(first).center, board.level(first).radius, second, [firstHand, secondHand]),
    lineAlongAxis: (axis, gap = 0) => inchFrom(axis === "x" ? [0, gap, 0] : [gap, 0, 0], heading(0, axis)),
    lineAtAngle: (from, angle, ...datum) => inchFrom(board.at(from), heading(angle, datum.length > 0 ? datum[0] : "x")),
    lineTangentAtAngle(ref, side, angle, ...datum) {
      const [circle, way] = [board.level(ref), heading(angle, datum.length > 0 ? datum[0] : "x")];
      return inchFrom(
        moved(circle.center, pointing(leftOf(way), side, `the tangents of ${described(circle)}`), circle.radius),
        way,
      );
    },
    lineWherePlanesMeet(first, ...second) {
      const plane = board.plane(first);
      const { at, way } = meeting(
        plane,
        second.length > 0 ? board.plane(second[0]) : { type: "plane", normal: UP, offset: 0 },
      );
      return inchFrom(at, second.length > 0 ? way : leftOf(unit(flat(plane.normal))));
    },
  };
}
