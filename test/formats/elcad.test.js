import { join } from "node:path";
import { expect, test } from "vitest";
import { toElcad } from "../../src/formats/elcad.ts";
import { run } from "../../src/index.ts";
import { shapes } from "../support/elcad.js";
import { folderWith, gpl, macroport, sketch } from "../support/programs.js";

const UP = [0, 0, 1];
const line = (x1, y1, x2, y2, more) => ({ type: "line", start: [x1, y1, 0], end: [x2, y2, 0], ...more });
const note = (text, more) => ({ type: "text", at: [1, 2, 0], text, height: 3, angle: 0, ...more });

/** Writes the entities, and reads the file again. */
async function roundTrip(entities, units = "mm") {
  const codes = [];
  const bytes = toElcad({ version: 1, units, entities, moves: [], messages: [] }, (code) => codes.push(code));
  const { drawing, diagnostics } = await run(join(folderWith({ "out.asc": bytes }), "out.asc"));
  expect(diagnostics).toEqual([]);
  return { drawing, codes, text: Buffer.from(bytes).toString("latin1") };
}

test("lines, arcs and texts come back with pen, line type and layer", async () => {
  const entities = [
    line(0, 0, 5, 0, { color: 3, layer: 9, lineType: "centre" }),
    { type: "arc", center: [0, 0, 0], radius: 2, start: [0, -2, 0], end: [0, 2, 0], normal: UP, color: 2 },
    note("Maß", { angle: 30, color: 1, lettering: { slanted: true } }),
  ];
  const { drawing, codes, text } = await roundTrip(entities);
  expect(sketch(drawing)).toEqual(sketch({ entities }));
  expect(drawing.entities).toMatchObject([
    { lineType: "centre" },
    {},
    { angle: 30, height: 3, lettering: { slanted: true } },
  ]);
  expect([codes, text.includes("Ma\xdf")]).toEqual([[], true]);
});

test("an arc that faces down keeps its side", async () => {
  const arc = { type: "arc", center: [0, 0, 0], radius: 2, start: [0, -2, 0], end: [0, 2, 0], normal: [0, 0, -1] };
  expect(shapes((await roundTrip([arc])).drawing)).toEqual(["arc 0 0 2 0 2 0 -2"]);
});

test("inches become millimetres, and what passes ELCAD's ranges goes into a scaled group", async () => {
  const tiny = { type: "circle", center: [1, 0, 0], radius: 0.0005, normal: UP };
  const { drawing, codes } = await roundTrip(
    [line(0, 0, 100, 1), line(-500, 0, 0, 0), tiny, line(0, 0, 1e5, 0)],
    "inch",
  );
  expect(shapes(drawing)).toEqual(["circle 25.4 0 0.0127", "line -12700 0 0 0", "line 0 0 2540 25.4"]);
  expect(codes).toEqual(["NOT_WRITTEN"]);
});

test("a small circle far out fits too", async () => {
  const { drawing, codes } = await roundTrip([{ type: "circle", center: [2900, 0, 0], radius: 0.2, normal: UP }]);
  expect([shapes(drawing), codes]).toEqual([["circle 2900 0 0.2"], []]);
});

test("a long path is split at 400 points", async () => {
  const { drawing, text } = await roundTrip(Array.from({ length: 500 }, (_, at) => line(at, 0, at + 1, 0)));
  expect([drawing.entities.length, text.match(/^PLR,1,1,\d+/gm)]).toEqual([500, ["PLR,1,1,400", "PLR,1,1,102"]]);
});

test.each([`a",1 ENDE '$`, "x".repeat(161), `${"x".repeat(79)}😀Ω`, `"'$#%!|~^?=:<>()[]{}*_\\\``])(
  "the text %s stays text",
  async (text) => expect((await roundTrip([note(text)])).drawing.entities).toMatchObject([{ text }]),
);

test("what ELCAD lacks is reported", async () => {
  const slope = { type: "line", start: [0, 0, 0], end: [1, 0, 1] };
  const { drawing, codes } = await roundTrip([slope, { type: "point", at: [0, 0, 0], color: 9 }]);
  expect(codes).toEqual(["NOT_WRITTEN", "LOST", "APPROXIMATED"]);
  expect(shapes(drawing)).toEqual(["line -0.5 0 0.5 0", "line 0 -0.5 0 0.5"]);
});

test("a spline becomes arcs that stay on it", async () => {
  // The parabola y = x * x / 30.
  const controls = [
    [0, 0, 0],
    [10, 0, 0],
    [20, 10, 0],
    [30, 30, 0],
  ];
  const { drawing, codes } = await roundTrip([{ type: "spline", controls }]);
  const ends = drawing.entities.flatMap(({ start, end }) => [start, end]);
  expect(Math.max(...ends.map(([x, y]) => Math.abs(y - (x * x) / 30)))).toBeLessThan(1e-6);
  expect([codes, Math.max(...ends.map(([x]) => x))]).toEqual([["APPROXIMATED"], expect.closeTo(30, 6)]);
});

test("run --format elcad writes a symbol that is named for the program", () => {
  const folder = folderWith({ "disc.gpl": gpl("CIRCLE/CENTER,1,2,0,RADIUS,3") });
  expect(macroport(folder, "run", "disc.gpl", "--format", "elcad", "--units", "mm")).toMatchObject({
    status: 0,
    stdout: 'NAME,"DISC"\r\nSYMBOLTYP,2\r\nKRS,1,1,1,2,3\r\nENDE\r\n',
  });
});
