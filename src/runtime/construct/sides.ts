// Choosing among the solutions of a construction.
import { type Curve, endsOf, isClosed, type Line } from "../../geometry/curves.ts";
import { straight, type Straight } from "../../geometry/tracks.ts";
import { best, dot, flat, minus, norm, NOTHING, times, type Vector } from "../../geometry/vector.ts";
import { described } from "../bench.ts";
import { fault, undecided } from "../halt.ts";

/** The solution with the smaller or the larger of one coordinate. */
export type Side = "xSmall" | "xLarge" | "ySmall" | "yLarge" | "zSmall" | "zLarge";

export const SIDES: Readonly<Record<Side, Vector>> = {
  xSmall: [-1, 0, 0],
  xLarge: [1, 0, 0],
  ySmall: [0, -1, 0],
  yLarge: [0, 1, 0],
  zSmall: [0, 0, -1],
  zLarge: [0, 0, 1],
};

/** The one with the highest score, unless another is level with it. */
export function clearly<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const winner = best(items, score);
  if (winner === undefined) return undefined;
  return items.some((other) => other !== winner && score(winner) - score(other) <= NOTHING) ? undefined : winner;
}

/** `among` says what is chosen from, for the message. */
export function onSide<T>(items: readonly T[], side: Side, placeOf: (item: T) => Vector, among: string): T {
  return (
    clearly(items, (item) => dot(placeOf(item), SIDES[side])) ??
    undecided("noSolution", `${side.toUpperCase()} does not choose between ${among}, which are level`)
  );
}

/** A direction or its opposite, whichever points to that side. */
export const pointing = (direction: Vector, side: Side, among: string): Vector =>
  onSide([direction, times(direction, -1)], side, (each) => each, among);

export function endOn(curve: Curve, side: Side): Vector {
  if (isClosed(curve)) fault("wrongType", `${described(curve)} has no ends`);
  return onSide(endsOf(curve), side, (end) => end, `the ends of ${described(curve)}`);
}

export const spanOf = ({ start, end }: Pick<Line, "start" | "end">): Vector => minus(end, start);

/** A line as seen from above. */
export function fromAbove(line: Line): Straight {
  if (norm(flat(spanOf(line))) <= NOTHING) fault("tooSmall", `${described(line)} is seen end on`);
  return straight(line.start, spanOf(line));
}
