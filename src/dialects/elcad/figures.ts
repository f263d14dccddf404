// The look of what the manual names and does not show. docs/dialects/elcad.md describes it.
import type { Line } from "../../geometry/curves.ts";
import { distance, dot, leftOf, minus, moved, NOTHING, times, unit, type Vector } from "../../geometry/vector.ts";
import { arrowhead, direction, segment } from "../../runtime/shapes.ts";
import { fixed } from "../../runtime/text.ts";
import type { Dimension, Rectangle, Text, XY } from "./ast.ts";

export const JUNCTION_RADIUS = 0.5;

/** Once round, and back to the first. */
export const pathRound = ({ corners: [[x1, y1], [x2, y2]] }: Rectangle): XY[] => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
  [x1, y1],
];

/** The ends of the dimension line, and the witness lines. */
function frameOf({ position, lettering, witnessReach }: Dimension): [Vector, Vector, witnesses: Line[]] {
  const point = (index: number): Vector => [position[2 * index]!, position[2 * index + 1]!, 0];
  if (position.length === 4) return [point(0), moved(point(0), direction(position[3]!), position[2]!), []];
  const isOblique = position.length === 10 && distance(point(3), point(4)) > NOTHING;
  let along = isOblique ? unit(minus(point(4), point(3))) : direction(lettering.angle);
  const feet = [point(1), point(2)] as const;
  if (!isOblique && Math.abs(dot(minus(...feet), along)) <= NOTHING) along = leftOf(along);
  const ends = feet.map((foot) => moved(point(0), along, dot(minus(foot, point(0)), along))) as [Vector, Vector];
  const witnesses = feet.flatMap((foot, side) => {
    const end = ends[side]!;
    return distance(foot, end) > NOTHING ? segment(foot, moved(end, unit(minus(end, foot)), witnessReach)) : [];
  });
  return [...ends, witnesses as Line[]];
}

export function dimensionFigure(dimension: Dimension): { lines: [XY, XY][]; text: Text } {
  const [start, end, witnesses] = frameOf(dimension);
  const { position, arrowLength, lettering, decimals } = dimension;
  const length = distance(start, end);
  const along = length > NOTHING ? unit(minus(end, start)) : undefined;
  const strokes = [
    ...witnesses,
    ...segment(start, end),
    ...(along && position.length > 4 ? arrowhead(start, times(along, -1), arrowLength) : []),
    ...(along ? arrowhead(end, along, arrowLength) : []),
  ] as Line[];
  const figure = dimension.text || fixed(length, 0, decimals).replace(".", ",");
  return {
    lines: strokes.map(({ start: [x1, y1], end: [x2, y2] }) => [
      [x1, y1],
      [x2, y2],
    ]),
    text: { kind: "text", lettering, parts: [figure] },
  };
}
