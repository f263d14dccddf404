// Made-up parts, with the features that the commands on a whole drawing look for.
import { composed, rotation, scaling } from "../../geometry/frame.ts";
import { UP } from "../../geometry/vector.ts";
import type { Entity } from "../../runtime/drawing.ts";
import { relocated } from "../../runtime/relocate.ts";
import type { Interests } from "../../runtime/sheet/interests.ts";
import { arc, arranged, framed, note, oblong, path, polygon, rectangle, roomFor, SPACING, styled } from "./figures.ts";
import { distinct } from "./samplers.ts";

const times = <T>(count: number, make: (number: number) => T): T[] =>
  Array.from({ length: count }, (_, at) => make(at + 1));

const turned = (figure: readonly Entity[], size = 1): Entity[] =>
  figure.map((entity) => relocated(entity, composed(rotation(UP, 0.6, 0.8), scaling(size))));

/** As many of each as a data table can ask for, no two alike. */
export function partForMeasuring(): Entity[] {
  const holes = times(9, (number) => [
    [arc(2 + number)],
    polygon([0, 0], [4 + number, 0], [1, 5]),
    styled(rectangle(3, 3 + number), { processing: "form" }),
  ]).flat();
  const inner = arranged([
    ...holes,
    ...holes.slice(0, 12),
    styled([arc(2.5)], { processing: "mark" }),
    styled(oblong(9, 4), { processing: "foil_removal" }),
    [note("A1")],
  ]);
  const bends = times(12, (number) =>
    styled(path([1, 5 * number], [20 + number, 6 * number]), {
      bend: {
        number,
        direction: number % 3 === 0 ? "down" : "up",
        angle: 10 * number,
        radius: number / 2,
        deduction: number / 3,
        type: number % 3,
        method: number % 4,
        technique: number % 2,
        ...(number > 1 && { upperTool: `OW${number}`, lowerTool: `EV${number}` }),
      },
    }),
  );
  return [...framed(inner), ...bends.flat()];
}

/** Slits of every kind at each width that is named, threads, copies of each template, and a text for each keyword. */
export function partWithFeatures({ slitWidths, templates, keywords }: Interests): Entity[] {
  const widths = distinct([1.3, ...slitWidths]).filter((width) => width > 0);
  const slits = widths.flatMap((width) => [
    rectangle(6 * width, width),
    turned(oblong(5 * width, width)),
    polygon([0, 0], [6 * width, 0], [6 * width, width], [width, width], [width, 5 * width], [0, 5 * width]),
  ]);
  const threads = [8, 6.35].map((size) => [arc(0.83 * size), arc(size, 80, 350)]);
  const copies = templates.flatMap((template) => [template, turned(template), turned(template, 1.5)]);
  const texts = distinct(keywords).map((keyword, at) => [note(`${keyword}${"=:-"[at % 3]} ${at + 1}.5`)]);
  const inner = arranged([...slits, ...threads, ...copies, ...texts, [arc(11)]]);
  // The notches lie in a strip below the rest.
  const depth = 4 * Math.max(...widths);
  let x = 0;
  const notches = widths.flatMap((width): [number, number][] => {
    const from = x + depth + SPACING;
    x = from + width;
    return [
      [from, -depth],
      [from, 0],
      [x, 0],
      [x, -depth],
    ];
  });
  const [width, top] = roomFor(inner);
  const right = Math.max(width, x + SPACING);
  return [...polygon([0, -depth], ...notches, [right, -depth], [right, top], [0, top]), ...inner];
}

/** A sheet with two parts alike and one other. */
export function nestedSheet(): Entity[] {
  const bracket = framed(arranged([[arc(6)], oblong(10, 4)]));
  return framed(arranged([bracket, turned(bracket), polygon([0, 0], [40, 0], [10, 25])]));
}

const HAIR = 0.005;

/** For each text, plates on which it just fits and just does not, either way up. */
export function platesForTexts({ labels }: Interests): Entity[][] {
  const rooms = new Map(labels.map((label) => [`${label.width} ${label.height}`, label]));
  return [...rooms.values()].flatMap(({ width, height }) =>
    [HAIR, -HAIR].flatMap((spare) => [
      rectangle(width + spare, height + spare),
      rectangle(height + spare, width + spare),
    ]),
  );
}

const MAX_SMALL_ELEMENTS = 2000;

/** For each limit, a plate with just enough short lines to be reported. */
export function platesWithSmallElements({ smallElements }: Interests): Entity[][] {
  const limits = new Map(smallElements.map((limit) => [`${limit.count} ${limit.length}`, limit]));
  return [...limits.values()]
    .filter(({ length }) => length > 0)
    .map(({ count, length }) =>
      framed(
        arranged(times(Math.min(Math.max(count, 1), MAX_SMALL_ELEMENTS), () => path([0, 0], [0.999 * length, 0]))),
      ),
    );
}
