import fc from "fast-check";
import { expect, test } from "vitest";
import * as library from "../../src/index.ts";
import * as runtime from "../../src/runtime/index.ts";

const { cosd, draw, sind, tand, touchingCircle } = runtime;

test("what has been exported stays exported", () => {
  expect(Object.keys(library).sort()).toEqual(["UsageError", "convert", "parse", "readDrawing", "run", "verify"]);
  const names = `Table acos acosd asin asind atan2d atand character characterCode characters cosd degrees draw fitted fixed
    formatText formatted getBits isNumber lastPosition leftAligned ln log10 lowerCase menuItems noFile nonZero numberFrom
    numberText overwritten pairs position power radians resized round setBits sind sqrt substring tand touchingCircle trimStart
    upperCase withSign`;
  expect(Object.keys(runtime).sort()).toEqual(names.split(/\s+/));
});

test("right angles are exact", () => {
  expect([sind(180), cosd(90), sind(-90), cosd(720)]).toEqual([0, 0, -1, 1]);
  expect(() => tand(90)).toThrow(/90|zero/);
});

test("a touching circle passes through both points, and stands its radius from the line", () => {
  const above = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: 1, max: 50 }));
  fc.assert(
    fc.property(above, above, fc.integer({ min: 0, max: 359 }), fc.boolean(), (p, q, turn, other) => {
      fc.pre(p[1] !== q[1]);
      const turned = ([x, y]) => [x * cosd(turn) - y * sind(turn), x * sind(turn) + y * cosd(turn)];
      const [x, y, radius] = touchingCircle([turned(p), turned(q)], [[0, 0], turned([1, 0])], [0, 0], other);
      for (const [px, py] of [p, q].map(turned)) expect(Math.hypot(px - x, py - y) / radius).toBeCloseTo(1, 8);
      expect((y * cosd(turn) - x * sind(turn)) / radius).toBeCloseTo(1, 8);
    }),
    { seed: 1 },
  );
});

test("draw takes answers in order, then defaults", () => {
  const { entities } = draw((cad) => cad.circle(cad.ask.point("Centre"), cad.ask.number("Radius", { default: 4 })), {
    answers: [[1, 2, 9]],
  });
  expect(entities).toMatchObject([{ center: [1, 2, 0], radius: 4 }]);
});

test("a point fills the number prompts that stand for it", () => {
  const { entities } = draw((cad) => cad.point([cad.ask.number("X"), cad.ask.number("Y")]), { answers: [[7, 8]] });
  expect(entities).toMatchObject([{ at: [7, 8, 0] }]);
});

test("draw gives no drawing that lacks an unported statement", () => {
  expect(() => draw((cad) => cad.untranslated("a chamfer"))).toThrow("a chamfer");
});
