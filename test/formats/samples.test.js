// Real drawings by other people, held to the facts in their README. They are not part of this repository.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toDxf } from "../../src/formats/dxf.ts";
import { toGeo } from "../../src/formats/geo.ts";
import { isCurve } from "../../src/geometry/curves.ts";
import { boundsOf } from "../../src/geometry/measure.ts";
import { matchEntities } from "../../src/harness/compare.ts";
import { readDrawing } from "../../src/index.ts";
import { bendsIn, contoursIn, cutContours, materialArea, partsOf } from "../../src/runtime/sheet/layout.ts";
import { folderWith, ROOT } from "../support/programs.js";

const SAMPLES = join(ROOT, "../shared/samples");
const README = existsSync(SAMPLES) ? readFileSync(join(SAMPLES, "README.md"), "utf8") : "";
const ATTRIBUTES = ["color", "layer", "layerName", "lineType", "lettering", "tags", "processing", "bend", "part"];

const rowsFor = (format) =>
  [...README.matchAll(new RegExp(`^\\| \`([^/\`]+\\.${format})\` \\| (.*) \\|$`, "gm"))].map(([, name, cells]) => [
    name,
    ...cells.split(" | "),
  ]);

const countIn = (cell, ...names) =>
  names.reduce((sum, name) => sum + Number(new RegExp(`(\\d+) ${name}\\b`).exec(cell)?.[1] ?? 0), 0);
const near = (...cells) => cells.flatMap((cell) => cell.split(", ")).map((each) => expect.closeTo(Number(each), 2.7));

function sample(format, name) {
  const { status, drawing } = readDrawing(join(SAMPLES, format, name));
  expect(status).toBe("done");
  return drawing;
}

const rewritten = (drawing, write) => readDrawing(join(folderWith({ again: write(drawing) }), "again")).drawing;

function expectSame(before, after, tolerance, attributes) {
  const { onlyOld, onlyNew } = matchEntities(before, after, tolerance, attributes);
  expect([...onlyOld, ...onlyNew]).toEqual([]);
}

const areaOf = (entities) => materialArea(cutContours(contoursIn(entities, 0.01), 0.01));

describe.skipIf(README === "")("the sample drawings", () => {
  test("are all listed", () => expect([rowsFor("geo").length, rowsFor("dxf").length]).toEqual([8, 11]));

  test.each(rowsFor("geo"))("%s", (name, unit, least, most, area, parts, copies, contours, bends, elements) => {
    const drawing = sample("geo", name);
    const { entities } = drawing;
    const placed = partsOf(entities, drawing.partData);
    expect(drawing.units).toBe(unit === "1" ? "mm" : null);
    // One header's box takes in a text, below the curves.
    const lowest = name.startsWith("Text") ? "0, 19.968" : least;
    expect(boundsOf(entities.filter(isCurve))).toEqual(near(lowest, most));
    expect(placed).toHaveLength(Number(parts) + Number(copies));
    expect(bendsIn(entities)).toHaveLength(Number(bends));
    // One header's area is off: its plate of 80 by 130, with corners of radius 10 and six holes of 10, has this.
    const expected = name === "300T16.geo" ? 10400 - 100 * (4 - Math.PI) - 150 * Math.PI : Number(area);
    const cut = placed.filter(([{ part = "" }]) => !/^(\*TAFEL|TECH)/.test(part));
    expect(cut.reduce((sum, part) => sum + areaOf(part), 0)).toBeCloseTo(expected, 2);
    const counts = [
      ["line", "LIN", "CHA"],
      ["arc", "ARC", "FIL"],
      ["circle", "CIR"],
      ["text", "TXT"],
    ];
    // A nest's records stand for several entities each, or for none where they are offset paths.
    const wanted =
      placed.length > 1 ? [] : [...counts.map(([, ...keywords]) => countIn(elements, ...keywords)), Number(contours)];
    const found = [
      ...counts.map(([type]) => entities.filter((each) => each.type === type).length),
      contoursIn(entities, 0.01).length,
    ];
    expect(found.slice(0, wanted.length)).toEqual(wanted);

    expectSame(entities, rewritten(drawing, toGeo).entities, 1e-6, ATTRIBUTES);
    const withoutArrows = entities.filter(({ type }) => type !== "vector");
    expectSame(withoutArrows, rewritten({ ...drawing, entities: withoutArrows }, toDxf).entities, 1e-6, [
      "color",
      "lineType",
    ]);
  });

  test.each(rowsFor("dxf"))("%s", (name, unit, listed, least, most, onBendLayers) => {
    const drawing = sample("dxf", name);
    const { entities } = drawing;
    expect(drawing.units).toBe(unit === "1" ? "inch" : "mm");
    expect(boundsOf(entities.filter(isCurve))).toEqual(near(least, most));
    const rows = readFileSync(join(SAMPLES, "dxf", name), "latin1")
      .split("\n")
      .map((row) => row.trim());
    const records = [...new Set(entities.map(({ source }) => source.line))].filter(
      (at) => at > rows.indexOf("ENTITIES"),
    );
    for (const type of ["LINE", "ARC", "CIRCLE", "POLYLINE", "ELLIPSE", "SPLINE", "MTEXT"])
      expect(
        records.filter((at) => rows[at - 1] === type),
        type,
      ).toHaveLength(countIn(listed, type));
    const notes = entities.filter(({ text = "" }) => /^A-?90 R/.test(text)).length;
    expect(bendsIn(entities)).toHaveLength(countIn(onBendLayers, "Bend", "MBend", "Bending") + notes);

    // A bend line that was known by a note moves to a bend layer.
    expectSame(
      entities,
      rewritten(drawing, toDxf).entities,
      1e-6,
      ATTRIBUTES.filter((each) => notes === 0 || each !== "layerName"),
    );
    const asGeo = rewritten(drawing, toGeo).entities;
    const plain = entities.filter(({ type }) => type !== "ellipse" && type !== "spline");
    expect(matchEntities(plain, asGeo, 1e-4, []).onlyOld).toEqual([]);
    expect(areaOf(asGeo)).toBeCloseTo(areaOf(entities), 1);
  });
});
