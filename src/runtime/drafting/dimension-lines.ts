// The figures of linear and angular dimensions.
import { dot, leftOf, minus, moved, norm, flat, NOTHING, times, type Vector } from "../../geometry/vector.ts";
import { levelArc } from "../bench.ts";
import type { Stroke, Text } from "../drawing.ts";
import { cornersOf } from "../lettering.ts";
import { degrees } from "../math.ts";
import { arrowhead, direction, headingOf, segment } from "../shapes.ts";
import { middleOf } from "./figures.ts";
import type { Sized } from "./style.ts";

type Span = readonly [number, number];

const SIDES = ["first", "second"] as const;

/** The parts of a dimension line, as spans of a measure along it on which its ends and its text lie. */
function spansOf(style: Sized, ends: Span, [before, after]: Span, unit: number): { spans: Span[]; outside: boolean } {
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const stub = 2 * style.arrowLength * unit;
  const outside = style.arrows === "auto" ? high - low < stub : style.arrows === "outside";
  const whole: Span[] = outside
    ? [
        [Math.min(low - stub, after), low],
        [high, Math.max(high + stub, before)],
      ]
    : [[Math.min(low, after), Math.max(high, before)]];
  // A side without its arrow has no line either, as far as the middle.
  const dropped = style.noArrow === "none" ? undefined : ends[SIDES.indexOf(style.noArrow)];
  const middle = (low + high) / 2;
  const [least, most] = [dropped === low ? middle : -Infinity, dropped === high ? middle : Infinity];
  const spans = whole.flatMap(([from, to]): Span[] => [
    [Math.max(from, least), Math.min(to, before, most)],
    [Math.max(from, after, least), Math.min(to, most)],
  ]);
  return { spans: spans.filter(([from, to]) => to - from > 1e-6), outside };
}

/** How far a text, with its gap, reaches along a direction from its middle. */
const reachOf = (style: Sized, text: Text, along: Vector): number =>
  Math.max(...cornersOf(text).map((corner) => dot(minus(corner, middleOf(text)), along))) + style.textGap;

function witness(style: Sized, side: 0 | 1, from: Vector, to: Vector): Stroke[] {
  const length = norm(minus(to, from));
  if (style.noWitness === "both" || style.noWitness === SIDES[side] || length <= style.witnessGap) return [];
  const along = times(minus(to, from), 1 / length);
  return segment(moved(from, along, style.witnessGap), moved(to, along, style.witnessReach));
}

function terminator(style: Sized, side: 0 | 1, tip: Vector, along: Vector): Stroke[] {
  if (style.noArrow === SIDES[side]) return [];
  return style.originMark === SIDES[side]
    ? [levelArc(tip, style.arrowLength / 2, {})]
    : arrowhead(tip, along, style.arrowLength);
}

/** The dimension line runs along a unit vector through `level`. */
export function linearFigure(
  style: Sized,
  points: readonly [Vector, Vector],
  along: Vector,
  level: Vector,
  text: Text,
): Stroke[] {
  const measure = (at: Vector): number => dot(minus(at, level), along);
  const on = (distance: number): Vector => moved(level, along, distance);
  const ends = [measure(points[0]), measure(points[1])] as const;
  const [middle, reach] = [measure(middleOf(text)), reachOf(style, text, along)];
  const { spans, outside } = spansOf(style, ends, [middle - reach, middle + reach], 1);
  return [
    ...spans.flatMap(([from, to]) => segment(on(from), on(to))),
    ...([0, 1] as const).flatMap((side) => {
      const outward = times(along, (ends[0] > ends[1] === (side === 0)) !== outside ? 1 : -1);
      return [
        ...witness(style, side, points[side], on(ends[side])),
        ...terminator(style, side, on(ends[side]), outward),
      ];
    }),
  ];
}

/** The dimension line is an arc through the text. `reaches` are how far each line goes from the corner. */
export function angularFigure(
  style: Sized,
  corner: Vector,
  from: number,
  sweep: number,
  reaches: Span,
  text: Text,
): Stroke[] {
  const spoke = flat(minus(middleOf(text), corner));
  const radius = Math.max(norm(spoke), NOTHING);
  const bisector = from + sweep / 2;
  const middle = bisector + ((((headingOf(spoke) - bisector) % 360) + 540) % 360) - 180;
  const reach = degrees(reachOf(style, text, leftOf(direction(middle))) / radius);
  const ends = [from, from + sweep] as const;
  const { spans, outside } = spansOf(style, ends, [middle - reach, middle + reach], degrees(1 / radius));
  return [
    ...spans.map(([start, end]) => levelArc(corner, radius, { from: start, to: end })),
    ...([0, 1] as const).flatMap((side) => {
      const ray = direction(ends[side]);
      const tip = moved(corner, ray, radius);
      const extension = radius > reaches[side] ? witness(style, side, moved(corner, ray, reaches[side]), tip) : [];
      return [
        ...extension,
        ...terminator(
          { ...style, originMark: "none" },
          side,
          tip,
          times(leftOf(ray), (side === 1) !== outside ? 1 : -1),
        ),
      ];
    }),
  ];
}
