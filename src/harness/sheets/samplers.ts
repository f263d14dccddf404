// Drawings with an element for each combination of what the programs select by, and with some that they do not.
import type { Attributes, Entity } from "../../runtime/drawing.ts";
import { degrees } from "../../runtime/math.ts";
import { type Criteria, STROKE_NAMES, STROKES } from "../../runtime/sheet/criteria.ts";
import { COLOR_NAMES, COLORS, PROCESSINGS, withoutBlanks } from "../../runtime/sheet/properties.ts";
import { arc, arranged, framed, note, oblong, path, rectangle, styled } from "./figures.ts";

/** Sizes that nobody is likely to select. */
const [ODD_LENGTH, ODD_DIAMETER] = [13.713, 9.317];

export const distinct = <T>(values: readonly (T | undefined)[]): T[] =>
  [...new Set(values)].filter((value) => value !== undefined);

/** The default, those that are named, and one more to stand for the rest. */
function representatives<T>(all: readonly T[], named: readonly (T | undefined)[]): T[] {
  const chosen = distinct([all[0], ...named]);
  return distinct([...chosen, all.findLast((each) => !chosen.includes(each))]);
}

/** Each colour with each line type. */
export function looksFor(criteria: readonly Criteria[]): Attributes[] {
  // These colours decide the processing of an element that states none.
  const telling = criteria.some(({ processing }) => processing) ? (["red", "yellow"] as const) : [];
  const colors = representatives(COLOR_NAMES, [...criteria.map(({ color }) => color), ...telling]);
  const strokes = representatives(
    STROKE_NAMES,
    criteria.map(({ lineType }) => lineType),
  );
  return strokes.flatMap((stroke) =>
    colors.map((color) =>
      withoutBlanks({ color: COLORS[color] || undefined, lineType: stroke === "solid" ? undefined : STROKES[stroke] }),
    ),
  );
}

/** Every type of element with these sizes, in open and in closed contours. */
function figuresOf(
  length: number,
  diameter: number,
  diameters: readonly number[],
  bends: { count: number },
): Entity[][] {
  const bend = (direction: "up" | "down"): Entity[] =>
    styled(path([0, 0], [0.6 * length, 0.8 * length]), { bend: { number: ++bends.count, direction, angle: 90 } });
  const halfRound = (2 * length) / Math.PI;
  return [
    path([0, 0], [length, 0]),
    rectangle(length, ODD_LENGTH / 2),
    [arc(diameter)],
    [arc(length / Math.PI)],
    [arc(diameter, 10, 140)],
    oblong(length, diameter),
    [arc(halfRound, 0, 180), ...path([-halfRound / 2, 0], [halfRound / 2, 0])],
    ...diameters.filter((each) => length < 3 * each).map((each) => [arc(each, 0, degrees((2 * length) / each))]),
    bend("up"),
    bend("down"),
    [note("A1")],
    [{ type: "point", at: [0, 0, 0] }],
  ];
}

/** In each, the figures come once on their own and once inside a contour. */
export function samplersFor(criteria: readonly Criteria[]): Entity[][] {
  const sizes = (name: "length" | "diameter", odd: number): number[] =>
    distinct([odd, ...criteria.map((each) => each[name])]).filter((size) => size > 0);
  const [lengths, diameters] = [sizes("length", ODD_LENGTH), sizes("diameter", ODD_DIAMETER)];
  const named = criteria.map(({ processing }) => processing);
  const processings = distinct(named).length > 0 ? representatives(PROCESSINGS, named) : [];
  const looks = looksFor(criteria);
  return Array.from({ length: Math.max(lengths.length, diameters.length) }).flatMap((_, at) =>
    [undefined, ...processings].map((processing) => {
      const bends = { count: 0 };
      const figures = (): Entity[][] =>
        figuresOf(lengths[at] ?? ODD_LENGTH, diameters[at] ?? ODD_DIAMETER, diameters, bends);
      const cell = (look: Attributes): Entity[] =>
        styled(arranged([...figures(), framed(arranged(figures()))]), withoutBlanks({ ...look, processing }));
      return arranged(looks.map(cell));
    }),
  );
}
