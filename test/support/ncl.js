import { expect } from "vitest";
import { lines, onEveryTarget, problems, runText } from "./programs.js";

const rounded = (values) => values.map((value) => Number(value.toFixed(5)) + 0).join(" ");

/** An entity in space as a short string. An arc runs counter-clockwise seen from above. */
export function described(entity) {
  const { type, at, center, radius, normal, offset, points } = entity;
  const ends = (normal?.[2] < 0 ? [entity.end, entity.start] : [entity.start, entity.end]).flatMap(
    (each) => each ?? [],
  );
  const numbers =
    type === "plane"
      ? [...normal, offset]
      : [...(at ?? center ?? points?.flat() ?? []), ...(radius ? [radius] : []), ...ends];
  return `${type} ${rounded(numbers)}`.trim();
}

export const pathOf = ({ moves }) => moves.map(({ to }) => rounded(to));

/** Runs a program as it is and on each target, and hands each drawing to `check`. */
export const everywhere = (text, check, options = {}) =>
  onEveryTarget(lines(text), { from: "ncl", targets: ["ts"], ...options }, (result, which) => {
    expect(problems(result), which).toEqual([]);
    check(result.drawing, which);
  });

export const expectShapes = (text, expected, options) =>
  everywhere(
    text,
    ({ entities }, which) => expect(entities.map(described).sort(), which).toEqual(expected.toSorted()),
    options,
  );

export const expectPath = (text, expected, options) =>
  everywhere(text, (drawing, which) => expect(pathOf(drawing), which).toEqual(expected), options);

export const runNcl = (text, options) => runText(lines(text), "ncl", options);
