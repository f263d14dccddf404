import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { toDxf } from "../../src/formats/dxf.ts";
import { pointsAlong } from "../../src/geometry/curves.ts";
import { readDrawing } from "../../src/index.ts";
import { arc, bend, circle, dxf, line, polygon, read, refusalOf, text } from "../support/drawings.js";
import { folderWith, sketch } from "../support/programs.js";

const entitiesIn = (...args) => read(dxf(...args)).drawing.entities;
const sketchOf = (...args) => sketch({ entities: entitiesIn(...args) });
const MIRRORED = "210 0 220 0 230 -1";

test("a bulge is an arc, either way round", () => {
  expect(
    sketchOf(
      polygon([
        [0, 0, 1],
        [10, 0, Math.tan(-Math.PI / 8)],
        [20, 10],
      ]),
    ),
  ).toEqual(["arc 20 0 10 20 10 10 0", "arc 5 0 5 0 0 10 0", "line 20 10 0 0"]);
});

test("the extrusion direction -Z turns x round for flat entities, and not for lines", () => {
  const entities =
    circle(3, 4, 1, MIRRORED) +
    arc(10, 0, 2, 0, 90, MIRRORED) +
    line(1, 1, 2, 2, MIRRORED) +
    polygon(
      [
        [1, 0, 1],
        [3, 0],
      ],
      MIRRORED,
    );
  expect(sketchOf(entities)).toEqual([
    "arc -10 0 2 -10 2 -12 0",
    "arc -2 0 1 -3 0 -1 0",
    "circle -3 4 1",
    "line -3 0 -1 0",
    "line 1 1 2 2",
  ]);
  const [ellipse] = entitiesIn(`0 ELLIPSE 10 5 20 0 11 4 21 0 40 0.5 41 0 42 1.5707963268 ${MIRRORED}`);
  expect(pointsAlong(ellipse).at(-1)).toEqual([5, -2, 0].map((each) => expect.closeTo(each, 8)));
});

test("a rational spline is followed closely, and a plain one exactly", () => {
  const knots = "71 2 40 0 40 0 40 0 40 1 40 1 40 1";
  const controls = "10 50 20 0 10 50 20 50 10 0 20 50";
  const [quarter, parabola] = entitiesIn(
    `0 SPLINE ${knots} 41 1 41 ${Math.SQRT1_2} 41 1 ${controls} 0 SPLINE ${knots} ${controls}`,
  );
  for (const [x, y] of pointsAlong(quarter)) expect(Math.hypot(x, y)).toBeCloseTo(50, 4);
  expect(parabola.controls.flatMap(([x, y]) => [x, y])).toEqual(
    [50, 0, 50, 100 / 3, 100 / 3, 50, 0, 50].map((each) => expect.closeTo(each, 9)),
  );
});

const BLOCKS = `0 BLOCK 2 PIN 10 1 20 0 ${circle(2, 0, 1)} 0 ENDBLK 0 BLOCK 2 PAIR 0 INSERT 2 pin 10 10 20 0 ${arc(0, 0, 1, 0, 90)} 0 ENDBLK`;

test("blocks nest, turn, scale, mirror and repeat", () => {
  const placed = (insert) => sketchOf(`0 INSERT ${insert}`, { blocks: BLOCKS });
  expect(placed("2 PAIR 10 100 20 0 50 90 41 2 42 2")).toEqual(["arc 100 0 2 100 2 98 0", "circle 100 22 2"]);
  expect(placed("2 PAIR 41 -1")).toEqual(["arc 0 0 1 0 1 -1 0", "circle -11 0 1"]);
  expect(placed("2 PIN 70 2 71 2 44 5 45 7")).toEqual(["circle 1 0 1", "circle 1 7 1", "circle 6 0 1", "circle 6 7 1"]);
  expect(entitiesIn("0 INSERT 2 PIN 41 3", { blocks: BLOCKS })).toMatchObject([
    { type: "ellipse", center: [3, 0, 0], major: [3, 0, 0], minor: [0, 1, 0] },
  ]);
});

test("colour and line type come from the entity, its layer or its block reference", () => {
  const tables = "0 LAYER 2 Cut 62 3 6 HIDDEN2 0 LTYPE 2 ISO04 49 24 49 -3 49 0.5 49 -3";
  const blocks = `0 BLOCK 2 B ${line(0, 0, 1, 0)} ${line(0, 0, 1, 0, "62 0 6 ByBlock")} 0 ENDBLK`;
  const entities = `${line(0, 0, 1, 0, "8 CUT")} ${line(0, 0, 1, 0, "8 12 62 7 6 ISO04")} ${line(0, 0, 1, 0, "62 30 420 255")} 0 INSERT 2 B 8 Cut 62 1 6 DOT`;
  expect(
    entitiesIn(entities, { tables, blocks }).map(({ color, lineType, layer, layerName }) => [
      color,
      lineType,
      layer ?? layerName,
    ]),
  ).toEqual([
    [3, "dashed", "CUT"],
    [undefined, "centre", 12],
    [5, undefined, undefined],
    [3, "dashed", "Cut"],
    [1, "dotted", "Cut"],
  ]);
});

test("texts lose their codes and keep their alignment", () => {
  const entities = `${text(0, 0, "%%c8 \\U+00C4", "72 1 73 2 11 5 21 6")} 0 MTEXT 10 1 20 2 40 3 71 3 11 0 21 1 3 {\\fArial|b0;Top}\\P 1 \\S1#2;\\{x\\}`;
  expect(entitiesIn(entities)).toMatchObject([
    { text: "Ø8 Ä", at: [5, 6, 0], align: [0.5, 0.5] },
    { text: "Top\n1/2{x}", at: [1, 2, 0], angle: 90, align: [1, 1] },
  ]);
});

test("centimetres become millimetres, and no unit stays none", () => {
  expect(
    [5, 1, 0]
      .map((units) => read(dxf(circle(1, 0, 2), { units })).drawing)
      .map((each) => [each.units, ...sketch(each)]),
  ).toEqual([
    ["mm", "circle 10 0 20"],
    ["inch", "circle 1 0 2"],
    [null, "circle 1 0 2"],
  ]);
});

test("bend lines are known by layer, by extended data and by a note", () => {
  const entities =
    line(0, 0, 9, 0, "8 IV_BEND_DOWN") +
    bend(0, 9, 9, 9, 30, "1000 BEND_RADIUS:2") +
    line(0, 20, 9, 20) +
    line(0, 30, 9, 30) +
    text(4, 21, "A-90 R0.5 K0.4");
  expect(entitiesIn(entities).map((each) => each.bend)).toEqual([
    { number: 1, direction: "down" },
    { number: 2, direction: "up", angle: 30, radius: 2 },
    { number: 3, direction: "down", angle: 90, radius: 0.5, kFactor: 0.4 },
    undefined,
    undefined,
  ]);
});

test("what is not read or not shown is reported with its line", () => {
  const content = dxf(
    `0 HATCH 0 INSERT 2 GONE ${circle(0, 0, 1, "8 Off")} ${circle(0, 0, 2, "67 1")} ${circle(0, 0, 0)} ${circle(0, 0, 3)}`,
    { tables: "0 LAYER 2 OFF 62 -7" },
  );
  const { status, drawing, diagnostics } = read(content);
  expect([status, ...sketch(drawing)]).toEqual(["incomplete", "circle 0 0 3"]);
  expect(diagnostics.map(({ code, line: at }) => `${code} ${content.split("\n")[at - 1]}`)).toEqual([
    "NOT_READ HATCH",
    "NOT_READ INSERT",
    "HIDDEN CIRCLE",
    "HIDDEN CIRCLE",
    "DEGENERATE CIRCLE",
  ]);
});

test("a file that is cut short anywhere is refused", () => {
  const content = dxf(`${circle(1, 2, 3)} 0 INSERT 2 PAIR`, { blocks: BLOCKS }).trimEnd();
  for (let length = 2; length < content.length; length++)
    expect(refusalOf(content.slice(0, length))).toMatch(/^\d+ .*cut short/);
});

test.each([
  [dxf(circle("1,5", 0, 1)), /^30 .*"1,5"; write it with a decimal point/],
  [dxf("0 CIRCLE 10 0 20 0"), /^28 this CIRCLE lacks its group 40/],
  [dxf("0 INSERT 2 A", { blocks: "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK" }), /the block A holds itself/],
  [dxf("0 INSERT 2 PIN 70 30000 71 30000", { blocks: BLOCKS }), /more than 1000000 entities/],
  [dxf("0 SPLINE 71 3 40 0 10 0 20 0"), /do not agree/],
  ["Selection=All", /neither a DXF nor a GEO/],
])("bad input %#", (content, message) => expect(refusalOf(content)).toMatch(message));

test("the declared code page is followed, unless the file is UTF-8", () => {
  const content = dxf(text(0, 0, "Лист"))
    .replace("$INSUNITS", "$DWGCODEPAGE\n  3\nANSI_1251\n9\n$INSUNITS")
    .replaceAll("\n", "\r\n");
  const folder = folderWith({ old: iconv.encode(content, "cp1251"), new: content });
  for (const name of ["old", "new"]) expect(readDrawing(join(folder, name)).drawing.entities[0].text).toBe("Лист");
});

test("layers, bends, processing, material and aligned texts come back from our own DXF", () => {
  const entities = `${bend(0, 0, 9, 0, -90, "8 MBend 1000 BEND_RADIUS:1.25 1000 THICKNESS:2")} ${circle(0, 0, 1, "8 Gravur 1001 A 1000 PROCESS_TYPE:MARK")}
    ${text(0, 0, "5%%%%%%d", "72 2 11 5 21 6")} 0 MTEXT 10 1 20 2 40 3 71 4 1 a\\\\P\\P\\{b\\}`;
  const { drawing } = read(dxf(entities));
  const back = read(toDxf(drawing)).drawing;
  const unplaced = ({ entities: all }) => all.map((entity) => ({ ...entity, source: undefined }));
  expect(unplaced(back)).toEqual(unplaced(drawing));
  expect(back.entities).toMatchObject([
    { bend: { angle: 90, radius: 1.25 } },
    { processing: "mark" },
    { text: "5%%d" },
    { text: "a\\P\n{b}" },
  ]);
  expect(back.partData).toEqual({ thickness: 2 });
});

test("an MTEXT keeps its own direction beside an embedded object, and no text keeps blanks at its end", () => {
  const columns = "101 Embedded~Object 70 1 10 1 20 0 11 5 21 5 40 60 1001 APP 1000 PROCESS_TYPE:MARK";
  expect(entitiesIn(`0 MTEXT 10 5 20 5 40 3 1 M8~ ${columns} ${text(0, 0, "M6  ")}`)).toMatchObject([
    { text: "M8", angle: 0, processing: "mark" },
    { text: "M6" },
  ]);
});

test("dimensions and arrows that we wrote as lines are not cut when they come back", () => {
  const figure = [{ type: "line", start: [0, 0, 0], end: [9, 0, 0] }];
  const dimension = { type: "dimension", kind: "linear", at: [0, 0, 0], figure };
  const back = read(toDxf({ units: "mm", entities: [...figure, dimension, { ...figure[0], type: "vector" }] }));
  const [contour, ...drafting] = back.drawing.entities.map(({ processing }) => processing);
  expect([contour, new Set(drafting)]).toEqual([undefined, new Set(["none"])]);
});
