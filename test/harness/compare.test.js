import fc from "fast-check";
import { expect, test } from "vitest";
import { compareDrawings } from "../../src/harness/compare.ts";

const UP = [0, 0, 1];
const line = (x1, y1, x2, y2, more) => ({ type: "line", start: [x1, y1, 0], end: [x2, y2, 0], ...more });
const arc = (start, end, normal = UP) => ({ type: "arc", center: [0, 0, 0], radius: 1, start, end, normal });
const text = (more) => ({ type: "text", at: [0, 0, 0], text: "M8", height: 3, angle: 0, ...more });
const move = (x, more) => ({ to: [x, 0, 0], rapid: false, feed: 10, ...more });
const [EAST, NORTH] = [
  [1, 0, 0],
  [0, 1, 0],
];

const drawing = (part) => ({
  version: 1,
  units: null,
  entities: [],
  moves: [],
  messages: [],
  ...(Array.isArray(part) ? { entities: part } : part),
});
const compare = (old, fresh) => compareDrawings(drawing(old), drawing(fresh), 0.001, ["layer"]);

test.each([
  ["a line drawn the other way", [line(0, 0, 1, 2)], [line(1, 2, 0, 0)]],
  ["an arc seen from below", [arc(EAST, NORTH)], [arc(NORTH, EAST, [0, 0, -1])]],
  ["a text turned full circle", [text({ angle: -90 })], [text({ angle: 270 })]],
  ["an attribute that one side cannot hold", [line(0, 0, 1, 1, { color: 2 })], [line(0, 0, 1, 1)]],
  ["units that one side does not state", { units: "mm" }, { units: null }],
  ["the feed of a rapid move", { moves: [move(1, { rapid: true })] }, { moves: [move(1, { rapid: true, feed: 5 })] }],
])("%s is the same", (_, old, fresh) => expect(compare(old, fresh).mismatch).toBeUndefined());

test.each([
  ["a line drawn twice", [line(0, 0, 1, 1)], [line(0, 0, 1, 1), line(0, 0, 1, 1)]],
  ["the other diagonal", [line(0, 0, 1, 1)], [line(0, 1, 1, 0)]],
  ["the rest of the circle", [arc(EAST, NORTH)], [arc(NORTH, EAST)]],
  ["another wording", [text()], [text({ text: "m8" })]],
  ["another height", [text()], [text({ height: 3.5 })]],
  ["another layer", [line(0, 0, 1, 1, { layer: 2 })], [line(0, 0, 1, 1)]],
  ["other units", { units: "mm" }, { units: "inch" }],
  ["moves in another order", { moves: [move(1), move(2)] }, { moves: [move(2), move(1)] }],
  ["another feed", { moves: [move(1)] }, { moves: [move(1, { feed: 11 })] }],
  ["a rapid for a cut", { moves: [move(1)] }, { moves: [move(1, { rapid: true })] }],
  ["a later post word", { postWords: [{ text: "STOP", after: 0 }] }, { postWords: [{ text: "STOP", after: 1 }] }],
  ["another file content", { files: { A: "1\n" } }, { files: { A: "2\n" } }],
  ["a file more", {}, { files: { A: "1\n" } }],
])("%s is a difference", (_, old, fresh) => expect(compare(old, fresh).mismatch).toBeDefined());

test("in any order, a shift within the tolerance is measured, and one beyond it is named", () => {
  const ends = fc.tuple(...Array.from({ length: 4 }, () => fc.integer({ min: -3, max: 3 })));
  fc.assert(
    fc.property(fc.array(ends, { minLength: 1, maxLength: 40 }), (all) => {
      const old = all.map((each) => line(...each));
      const [x1, y1, x2, y2] = all[0];
      const shifted = (by) => old.with(0, line(x1 + by, y1, x2, y2)).toReversed();
      expect(compare(old, shifted(0.0009)).mismatch).toBeUndefined();
      expect(compare(old, shifted(0.0009)).deviation).toBeCloseTo(0.0009, 9);
      expect(compare(old, shifted(0.0011)).mismatch.onlyNew).toEqual([line(x1 + 0.0011, y1, x2, y2)]);
    }),
    { seed: 1 },
  );
});
