// The cuts that a post-processor is driven along.
import { asLinesAndArcs } from "../../../geometry/as-arcs.ts";
import { endOf, type Link, startOf } from "../../../geometry/chains.ts";
import { contoursOf } from "../../../geometry/contours.ts";
import { courseOf, type Curve, isCurve, isRound } from "../../../geometry/curves.ts";
import { pointAt } from "../../../geometry/measure.ts";
import { NOTHING, type Vector } from "../../../geometry/vector.ts";
import { levelArc } from "../../bench.ts";
import type { Entity } from "../../drawing.ts";
import { chain } from "../../shapes.ts";

export interface Stretch {
  readonly to: Vector;
  /** The turn is in radians, positive counter-clockwise, and half a turn at most. */
  readonly arc?: { readonly center: Vector; readonly turn: number };
}

export interface Cut {
  readonly from: Vector;
  readonly stretches: readonly Stretch[];
  /** An open contour is marked, and not cut. */
  readonly marks: boolean;
  readonly external: boolean;
}

/** A plate with short and long arcs in both senses, two holes, a scribed line, a point and a text. */
export const TEST_PART: readonly Entity[] = [
  ...chain([0, 20, 0], [0, 0, 0], [120, 0, 0], [120, 20, 0]),
  levelArc([120, 30, 0], 10, { from: -90, to: 90 }),
  ...chain([120, 40, 0], [120, 60, 0]),
  levelArc([100, 60, 0], 20, { from: 0, to: 90 }),
  ...chain([100, 80, 0], [0, 80, 0], [0, 40, 0]),
  levelArc([0, 30, 0], 10, { from: -90, to: 90 }),
  levelArc([80, 40, 0], 12.5, {}),
  ...chain([55, 70, 0], [55, 60, 0], [65, 60, 0]),
  levelArc([55, 60, 0], 10, { from: 0, to: 90 }),
  ...chain([25, 15, 0], [45, 22.5, 0]),
  { type: "point", at: [40, 40, 0] },
  { type: "text", at: [30, 60, 0], text: "TEST", height: 8, angle: 0 },
];

/** How far the pieces that stand for a curve may lie from it. */
export const CHORD_TOLERANCE = 0.01;

function stretchesOf(link: Link): Stretch[] {
  const { curve, reversed } = link;
  if (curve.type === "line") return [{ to: endOf(link) }];
  if (!isRound(curve)) return asLinesAndArcs(link, CHORD_TOLERANCE).flatMap(stretchesOf);
  const { from, to } = courseOf(curve);
  const turn = (to - from) * Math.sign(curve.normal[2]) * (reversed ? -1 : 1);
  const ends = to - from > Math.PI + NOTHING ? [pointAt(curve, 0.5), endOf(link)] : [endOf(link)];
  return ends.map((end) => ({ to: end, arc: { center: curve.center, turn: turn / ends.length } }));
}

/** Marks come first, then the contours from the inside out. An outline runs clockwise, and a hole the other way. */
export function cutsOf(entities: readonly Entity[]): Cut[] {
  const contours = contoursOf(entities.filter((each): each is Entity & Curve => isCurve(each)));
  return contours
    .toSorted((a, b) => Number(a.closed) - Number(b.closed) || b.depth - a.depth)
    .map(({ links, closed, depth }) => {
      const external = closed && depth % 2 === 0;
      const path = external ? links.toReversed().map(({ curve, reversed }) => ({ curve, reversed: !reversed })) : links;
      return { from: startOf(path[0]!), stretches: path.flatMap(stretchesOf), marks: !closed, external };
    });
}
