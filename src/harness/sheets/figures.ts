// The plain figures of which made-up drawings consist.
import { type Curve, isCurve } from "../../geometry/curves.ts";
import { shift } from "../../geometry/frame.ts";
import { type Bounds, boundsOf } from "../../geometry/measure.ts";
import { toVector } from "../../geometry/vector.ts";
import { levelArc } from "../../runtime/bench.ts";
import type { Attributes, Entity } from "../../runtime/drawing.ts";
import { relocated } from "../../runtime/relocate.ts";
import { chain } from "../../runtime/shapes.ts";

type Corner = readonly [x: number, y: number];

export const path = (...corners: readonly Corner[]): Curve[] =>
  chain(...corners.map((corner) => toVector(corner))).filter(isCurve);

export const polygon = (...corners: readonly Corner[]): Curve[] => path(...corners, corners[0]!);

export const rectangle = (width: number, height: number): Curve[] =>
  polygon([0, 0], [width, 0], [width, height], [0, height]);

export const arc = (diameter: number, from = 0, to = 360, x = 0): Curve =>
  levelArc([x, 0, 0], diameter / 2, { from, to });

export const oblong = (straight: number, width: number): Curve[] => [
  ...path([0, -width / 2], [straight, -width / 2]),
  arc(width, -90, 90, straight),
  ...path([straight, width / 2], [0, width / 2]),
  arc(width, 90, 270),
];

export const note = (text: string, height = 3): Entity => ({ type: "text", at: [0, 0, 0], text, height, angle: 0 });

export const styled = (figure: readonly Entity[], look: Attributes): Entity[] =>
  figure.map((entity) => ({ ...entity, ...look }));

export const shifted = (figure: readonly Entity[], x: number, y: number): Entity[] =>
  figure.map((entity) => relocated(entity, shift([x, y, 0])));

const boxRound = (figure: readonly Entity[]): Bounds => boundsOf(figure.filter((entity) => isCurve(entity)));

export const SPACING = 7;

/** The figures side by side in rows, clear of each other and of the axes. */
export function arranged(figures: readonly (readonly Entity[])[]): Entity[] {
  const inARow = Math.ceil(Math.sqrt(figures.length));
  let [x, y, rowHeight] = [SPACING, SPACING, 0];
  return figures.flatMap((figure, at) => {
    if (at > 0 && at % inARow === 0) [x, y, rowHeight] = [SPACING, y + rowHeight + SPACING, 0];
    const [left, bottom, right, top] = boxRound(figure);
    const placed = shifted(figure, x - left, y - bottom);
    x += right - left + SPACING;
    rowHeight = Math.max(rowHeight, top - bottom);
    return placed;
  });
}

/** The size of a rectangle from the origin that takes in what has been arranged. */
export function roomFor(figure: readonly Entity[]): [width: number, height: number] {
  const [, , right, top] = boxRound(figure);
  return [right + 2 * SPACING, top + 2 * SPACING];
}

export const framed = (figure: readonly Entity[]): Entity[] => [...rectangle(...roomFor(figure)), ...figure];
