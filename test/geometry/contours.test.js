import fc from "fast-check";
import { expect, test } from "vitest";
import { asLinesAndArcs } from "../../src/geometry/as-arcs.ts";
import { endOf, startOf } from "../../src/geometry/chains.ts";
import { contoursOf, curvesOf, encloses } from "../../src/geometry/contours.ts";
import { pointsAlong } from "../../src/geometry/curves.ts";
import { boundsOf, curveLength } from "../../src/geometry/measure.ts";
import { standardShapeOf } from "../../src/geometry/sides.ts";
import { distance } from "../../src/geometry/vector.ts";
import { arc, oblong, path, polygon, rectangle, shifted } from "../../src/harness/sheets/figures.ts";

const SEEDED = { seed: 7, numRuns: 150 };
const summary = (curves) =>
  contoursOf(curves).map(
    ({ closed, links, area, depth }) =>
      `${closed ? "closed" : "open"} ${links.length} ${Number(area.toFixed(4))} ${depth}`,
  );

const ELLIPSE = { type: "ellipse", center: [0, 0, 0], major: [5, 0, 0], minor: [0, 3, 0], from: 0, to: 2 * Math.PI };

test("a plate's curves chain and nest in any order and direction", () => {
  const plate = [
    ...rectangle(100, 60),
    ...shifted(oblong(20, 10), 20, 30),
    ...shifted([arc(20), arc(4)], 75, 30),
    ...path([5, 5], [15, 5], [15, 9]),
  ];
  const turnedRound = (curve) => (curve.type === "line" ? { ...curve, start: curve.end, end: curve.start } : curve);
  const shuffled = fc.shuffledSubarray(plate, { minLength: plate.length });
  fc.assert(
    fc.property(shuffled, fc.nat(), (curves, bits) => {
      const mixed = curves.map((curve, at) => ((bits >> at) & 1 ? turnedRound(curve) : curve));
      // 100π, 200 + 25π and 4π
      expect(summary(mixed)).toEqual([
        "closed 4 6000 0",
        "closed 1 314.1593 1",
        "closed 4 278.5398 1",
        "closed 1 12.5664 2",
        "open 2 0 1",
      ]);
    }),
    SEEDED,
  );
});

test("in any tangle each curve is in one chain, and each link starts where the last ended", () => {
  const corner = fc.tuple(fc.nat(3), fc.nat(3));
  fc.assert(
    fc.property(fc.array(fc.tuple(corner, corner), { maxLength: 30 }), (pairs) => {
      const curves = pairs.flatMap((pair) => path(...pair));
      const contours = contoursOf(curves);
      expect(new Set(contours.flatMap(curvesOf)).size).toBe(curves.length);
      expect(contours.flatMap(curvesOf)).toHaveLength(curves.length);
      for (const { links, closed } of contours) {
        const ends = (closed ? links : links.slice(0, -1)).map(endOf);
        expect(ends).toEqual([...links.slice(1), ...(closed ? [links[0]] : [])].map(startOf));
      }
    }),
    SEEDED,
  );
});

test.each([
  ["a diagonal", [...path([0, 0], [4, 3]), ...rectangle(4, 3)], ["closed 4 12 0", "open 1 0 1"]],
  ["a tail", [...path([-2, -2], [0, 0]), ...rectangle(4, 3)], ["closed 4 12 0", "open 1 0 0"]],
  [
    "an edge drawn twice",
    [...path([4, 0], [0, 0]), ...rectangle(4, 3)],
    ["closed 4 12 0", expect.stringMatching(/^open 1/)],
  ],
  ["an outline drawn twice", [...rectangle(4, 3), ...rectangle(4, 3)], ["closed 4 12 0", "closed 4 12 0"]],
  ["a shared corner", [...rectangle(4, 3), ...shifted(rectangle(1, 1), 4, 3)], ["closed 4 12 0", "closed 4 1 0"]],
  ["a gap of 0.008", path([0.008, 0], [4, 0], [4, 3], [0, 3], [0, 0]), ["closed 4 12 0"]],
  ["a gap of 0.02", path([0.02, 0], [4, 0], [4, 3], [0, 3], [0, 0]), ["open 4 0 0"]],
  ["an edge of 0.002", polygon([0, 0], [0.002, 0], [4, 0], [4, 3], [0, 3]), ["closed 5 12 0"]],
  [
    "a hole in the box of an L but outside it",
    [...polygon([0, 0], [9, 0], [9, 2], [2, 2], [2, 9], [0, 9]), ...shifted(rectangle(1, 1), 5, 5)],
    ["closed 6 32 0", "closed 4 1 0"],
  ],
])("contours with %s", (_, curves, expected) => expect(summary(curves)).toEqual(expected));

test("inside and outside are exact at a large circle's rim", () => {
  const [disc] = contoursOf([arc(2000)]);
  const at = (radius) => [radius * Math.cos(0.03), radius * Math.sin(0.03), 0];
  expect([999.999, 1000.001].map((radius) => encloses(disc, at(radius)))).toEqual([true, false]);
});

test("sizes agree with the formulas", () => {
  const [half] = contoursOf([arc(6, 0, 180), ...path([-3, 0], [3, 0])]);
  expect(half.centroid[1]).toBeCloseTo((4 * 3) / (3 * Math.PI), 9);
  const [bitten] = contoursOf([arc(2, 0, 180), ...path([1, 0], [3, 0], [3, 2], [-1, 2], [-1, 0])]);
  expect(bitten.centroid[1]).toBeCloseTo((8 - 2 / 3) / (8 - Math.PI / 2), 9);
  expect(half.length).toBeCloseTo(3 * Math.PI + 6, 9);
  expect(contoursOf([ELLIPSE])[0].area).toBeCloseTo(15 * Math.PI, 9);
  // Ramanujan's second formula, which is good to 1e-8 here
  expect(curveLength(ELLIPSE)).toBeCloseTo(8 * Math.PI * (1 + 3 / 16 / (10 + Math.sqrt(4 - 3 / 16))), 6);
  expect(boundsOf([arc(2, 45, 180)])).toEqual([-1, 0, Math.SQRT1_2, 1].map((each) => expect.closeTo(each, 9)));
});

test.each([
  ["circle", [arc(4, 0, 100), arc(4, 100, 360)]],
  ["rectangle", polygon([1, 0], [4, 0], [4, 3], [0, 3], [0, 0])],
  ["oblong", oblong(9, 2)],
  [undefined, polygon([0, 0], [4, 0], [5, 3], [1, 3])],
])("a shape is known as %s, however its sides are divided", (name, curves) =>
  expect(standardShapeOf(contoursOf(curves)[0], 0.01)).toBe(name),
);

test("arcs that stand for an ellipse stay within the tolerance", () => {
  const pieces = asLinesAndArcs({ curve: ELLIPSE, reversed: false }, 0.002);
  const away = ([x, y]) => Math.abs((x / 5) ** 2 + (y / 3) ** 2 - 1) / Math.hypot((2 * x) / 25, (2 * y) / 9);
  expect(Math.max(...pieces.flatMap(({ curve }) => pointsAlong(curve)).map(away))).toBeLessThan(0.0021);
  expect(pieces.length).toBeLessThan(30);
  expect(distance(endOf(pieces.at(-1)), [5, 0, 0])).toBeLessThan(1e-9);
});
