import { between, moved, times, unit, type Vector } from "../../geometry/vector.ts";
import { defined, type Position } from "../bench.ts";
import type { PointPattern } from "../drawing.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { direction } from "../shapes.ts";
import { type Board, kindOf, type Way } from "./board.ts";

/** Each is one step, or so many steps of one size. */
export type Steps = readonly (number | readonly [count: number, size: number])[];

export type Turning = "clockwise" | "counterclockwise";

/** A pattern that starts from point-vectors holds point-vectors. Its points lie on the z surface, if there is one. */
export interface PatternDefinitions {
  patternBetween(start: Position, end: Position, count: number): Ref;
  /** With a count, the vector is the step. With steps, it gives only the direction. */
  patternAlong(start: Position, way: Way, spacing: number | Steps): Ref;
  patternRound(circle: Ref, from: number, to: number, turning: Turning, count: number): Ref;
  patternRoundBy(circle: Ref, from: number, turning: Turning, steps: Steps): Ref;
  /** Copies of a pattern side by side, taken to and fro. */
  patternRows(pattern: Ref, way: Way, spacing: number | Steps): Ref;
  patternOf(members: readonly Ref[]): Ref;
  /** Counted from 1. */
  pointOfPattern(pattern: Ref, number: number): Ref;
  pointVectorOfPattern(pattern: Ref, number: number): Ref;
}

const MOST_POINTS = 32_766;

interface Station {
  readonly at: Vector;
  readonly way?: Vector | undefined;
}

export const stationsOf = ({ points, directions }: PointPattern): Station[] =>
  points.map((at, index) => ({ at, way: directions?.[index] }));

function upTo(count: number, least = 1): number[] {
  if (!(count >= least && count <= MOST_POINTS))
    fault("count", `a pattern has ${least} to ${MOST_POINTS} points, not ${count}`);
  return Array.from({ length: Math.trunc(count + 1e-9) }, (_, at) => at);
}

/** How far each station is from the first. */
function sums(steps: Steps): number[] {
  const all = [0];
  for (const step of steps) {
    const [count, size] = typeof step === "number" ? [1, step] : step;
    upTo(all.length + count);
    for (const _ of upTo(count)) all.push(all.at(-1)! + defined(size));
  }
  return all;
}

export function patterns(board: Board): PatternDefinitions {
  const station = (given: Position): Station => ({
    at: board.at(given),
    way: !Array.isArray(given) && kindOf(given as Ref) === "pointVector" ? board.way(given) : undefined,
  });
  const stations = (pattern: Ref): Station[] => stationsOf(board.shape(pattern, "pointPattern"));
  const add = (all: readonly Station[]): Ref => {
    upTo(all.length);
    const directions = all.flatMap(({ way }) => (way ? [way] : []));
    if (directions.length % all.length !== 0)
      fault("wrongType", "a pattern holds either points or point-vectors, and not both");
    return board.add({
      type: "pointPattern",
      points: all.map(({ at }) => board.onSurface(at)),
      ...(directions.length > 0 && { directions }),
    });
  };
  const shifts = (way: Way, spacing: number | Steps): Vector[] =>
    typeof spacing === "number"
      ? upTo(spacing).map((each) => times(board.way(way), each))
      : sums(spacing).map((each) => times(unit(board.way(way)), each));
  const round = (circle: Ref, angles: readonly number[]): Ref => {
    const { center, radius } = board.level(circle);
    return add(angles.map((angle) => ({ at: moved(center, direction(defined(angle)), radius) })));
  };
  const sign = (turning: Turning): number => (turning === "clockwise" ? -1 : 1);
  const numbered = (pattern: Ref, number: number): Station =>
    stations(pattern)[Math.trunc(number) - 1] ??
    fault("noSuchElement", `the pattern has ${stations(pattern).length} points, and no number ${number}`);
  return {
    patternBetween(start, end, count) {
      const [a, b, all] = [station(start), station(end), upTo(count, 2)];
      const shares = all.map((each) => each / (all.length - 1));
      return add(
        shares.map((share) => ({
          at: between(a.at, b.at, share),
          way: a.way && b.way && between(a.way, b.way, share),
        })),
      );
    },
    patternAlong: (start, way, spacing) =>
      add(shifts(way, spacing).map((by) => ({ ...station(start), at: moved(board.at(start), by, 1) }))),
    patternRound(circle, from, to, turning, count) {
      const all = upTo(count, 2);
      const sweep = (((sign(turning) * (to - from)) % 360) + 360) % 360 || 360;
      return round(
        circle,
        all.map((each) => from + (sign(turning) * sweep * each) / (all.length - 1)),
      );
    },
    patternRoundBy: (circle, from, turning, steps) =>
      round(
        circle,
        sums(steps).map((each) => from + sign(turning) * each),
      ),
    patternRows(pattern, way, spacing) {
      const [row, all] = [stations(pattern), shifts(way, spacing)];
      upTo(row.length * all.length);
      return add(
        all.flatMap((by, index) =>
          (index % 2 === 0 ? row : row.toReversed()).map((each) => ({ ...each, at: moved(each.at, by, 1) })),
        ),
      );
    },
    patternOf: (members) =>
      add(members.flatMap((each) => (kindOf(each) === "pattern" ? stations(each) : [station(each)]))),
    pointOfPattern: (pattern, number) => board.point(numbered(pattern, number).at),
    pointVectorOfPattern(pattern, number) {
      const { at, way } = numbered(pattern, number);
      return board.pointVector(at, way ?? fault("wrongType", "the pattern holds points, and not point-vectors"));
    },
  };
}
