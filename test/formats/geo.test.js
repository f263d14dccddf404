import { join } from "node:path";
import { expect, test } from "vitest";
import { toGeo } from "../../src/formats/geo.ts";
import { readDrawing } from "../../src/index.ts";
import { draw } from "../../src/runtime/index.ts";
import { bend, box, circle, dxf, geo, line, polygon, read, refusalOf, text } from "../support/drawings.js";
import { folderWith, sketch } from "../support/programs.js";

const POINTS = "#~31;P;1;0 0 0;|~;P;7;4 0 0;|~;P;3;0 4 0;|~;##~~";
const loose = (elements) => `${POINTS};#~32;${elements};##~~`;

function written(drawing) {
  const losses = [];
  const bytes = toGeo(drawing, (code, _, message) => losses.push(`${code} ${message}`));
  const back = readDrawing(join(folderWith({ "part.geo": bytes }), "part.geo")).drawing;
  return {
    fields: Buffer.from(bytes).toString("latin1").replaceAll("\r\n", ";").replaceAll(".000000000", ""),
    losses,
    back,
  };
}

test("elements are read with GEO's own colour numbers", () => {
  const { drawing } = read(
    geo(
      loose("LIN  0p17;2 1;1 7;|~;FIL;6 0;1 7 3;-1;|~;CIR;1 0;3;2;|~;PKT;3 2;7;|~;TXT;1 131;7;5 1 0;1 90;36 1 2;A;;|~"),
      { unit: 2 },
    ),
  );
  expect(sketch(drawing)).toEqual([
    "arc 0 0 4 0 4 4 0 color=5",
    "circle 0 4 2",
    "line 0 0 4 0 color=1",
    "point 4 0 color=2",
    'text 4 0 "A\n"',
  ]);
  expect(drawing.entities[0].lineType).toBe("dashed");
  expect(drawing.entities[4]).toMatchObject({ angle: 90, align: [1, 1], lettering: { font: 131 } });
  expect(drawing).toMatchObject({ units: "inch", partData: { name: "P7", rawMaterial: "St37-20", thickness: 2.5 } });
});

test("parts and their copies stand where their matrices put them, and sub-parts have their own points", () => {
  const subPart = "#~35;;;1;##~~;#~31;P;1;9 9 0;|~;##~~;#~32;PKT;1 0;1;|~;##~~;#~SUB_END";
  const copy = "#~34;;1;0 1 0 0;-1 0 0 0;0 0 1 0;100 0 0 1;#~TEXTINFO;A@b;###~TEXTINFO;##~~";
  const { drawing } = read(
    geo(`${loose("LIN;1 0;1 7;|~")};${subPart};${copy}`, { matrix: "1 0 0 0;0 1 0 0;0 0 1 0;0 10 0 1" }),
  );
  expect(sketch(drawing)).toEqual(["line 0 10 4 10", "line 100 0 100 4", "point 9 19", "point 91 9"]);
  expect(new Set(written(drawing).back.entities.map(({ part }) => part))).toEqual(new Set(["part #1", "part #2"]));
});

test("a bend is opened by 180 less its angle, and a processing type is an attribute", () => {
  const attribute = "#~36;ATT;4;18;FORM;PROCESS_TYPE;0;|~;#~ATTRIBUTE_END";
  const bendOf = (angle, stroke) =>
    `#~37;0 0 0;${angle} 0;1.5 0;-2;OW;;##~~;#~371;LIN;4 ${stroke};1 3;|~;##~~;#~BIEG_END`;
  const { drawing } = read(geo(`${loose("LIN;1 0;1 7;1;4;|~")};${attribute};${bendOf(-135, 1)};${bendOf(0, 1)}`));
  const expected = [
    { processing: "form" },
    { bend: { number: 1, direction: "down", angle: 45, radius: 1.5, deduction: 2, upperTool: "OW" } },
    { bend: { number: 2, direction: "down", angle: 180 } },
  ];
  expect(drawing.entities).toMatchObject(expected);
  expect(written(drawing).back.entities).toMatchObject(expected);
});

test("an unknown element or section is reported, and the rest is read", () => {
  const { status, drawing, diagnostics } = read(geo(`${loose("SPL;1 0;1 2 3;|~;LIN;1 0;1 7;|~")};#~39;x;##~~`));
  expect([status, ...sketch(drawing)]).toEqual(["incomplete", "line 0 0 4 0"]);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining("SPL"),
    expect.stringContaining("#~39"),
  ]);
});

test("a file that is cut short anywhere, or names a point that it lacks, is refused", () => {
  const content = geo(loose("ARC;1 0;1 7 3;1;|~")).trimEnd();
  for (let length = 3; length < content.length; length++) expect(refusalOf(content.slice(0, length))).toMatch(/^\d+ /);
  expect(refusalOf(geo(loose("LIN;1 0;1 8;|~")))).toBe("57 there is no point 8");
});

test("contours are written nested and counter-clockwise, with their areas and sorted points", () => {
  const clockwise = polygon([
    [0, 0],
    [0, 20],
    [30, 20],
    [30, 0],
  ]);
  const { fields, losses } = written(
    read(
      dxf(
        box(5, 5, 10, 10) +
          clockwise +
          box(8, 8, 2, 2) +
          box(20, 5, 4, 4, "62 2") +
          line(1, 1, 2, 1) +
          bend(28, 0, 28, 20, -30),
      ),
    ).drawing,
  );
  expect(losses).toEqual([expect.stringContaining("no bend deduction")]);
  // The marked square takes nothing off, and the square within the hole is a part again: 600 - 100 + 4.
  expect(fields).toMatch(/^#~1;1.03;1;\d\d\.\d\d\.\d{4};0 0 0;30 20 0;504;1;/);
  const contours = [...fields.matchAll(/#~33;;([^;]*);(\d+);(?:[^;]*;){4}(\d+);(\d+);/g)].map((match) =>
    match.slice(1).join(),
  );
  expect(contours).toEqual(["1 24 0,3,600,0", "2 24 1,0,100,1", "3 24 1,0,16,1", "4 24 0,0,4,0", "5 25 1,0,0,1"]);
  const points = [...fields.matchAll(/;P;\d+;(\S+) (\S+) 0/g)].map((match) => match.slice(1).map(Number));
  expect(points).toEqual(points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]));
  const outline = [...fields.split("#~331")[1].matchAll(/LIN;1 0;(\d+) (\d+)/g)].map((match) =>
    match.slice(1).map((number) => points[number - 1]),
  );
  expect(outline.reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0)).toBe(2 * 600);
  expect(fields).toContain("#~37;0 0 0;-150 0;");
});

test.each(["Maß 5 €", "Лист", "#~EOF", "|~"])("the text %s stays text", (words) => {
  const { drawing } = read(dxf(circle(0, 0, 9) + text(0, 0, "x")));
  const entities = drawing.entities.map((entity) => ({ ...entity, ...(entity.text && { text: words }) }));
  const { back, fields } = written({ ...drawing, entities, partData: { material: words, name: words } });
  const expected = words.replace("~", " ~");
  expect([back.entities[0].text, back.partData.material, back.partData.name]).toEqual([expected, words, expected]);
  expect(fields).toContain(words === "Лист" ? "CODEPAGE@65001" : "CODEPAGE@1252");
});

test("what GEO cannot hold is reported, and a dimension is not cut", () => {
  const drawing = draw((cad) => {
    cad.line([0, 0, 0], [1, 0, 5]);
    cad.circle([0, 0, 3], 1);
  });
  const figure = [{ type: "line", start: [0, 0, 0], end: [9, 0, 0] }];
  const { losses, back, fields } = written({
    ...drawing,
    entities: [...drawing.entities, { type: "dimension", kind: "linear", at: [0, 0, 0], figure }],
  });
  expect(losses.map((loss) => loss.split(" ")[0])).toEqual(["NO_UNITS", "NOT_WRITTEN", "LOST"]);
  expect(sketch(back)).toEqual(["circle 0 0 1", "line 0 0 9 0 color=1"]);
  expect(fields).toContain("#~32;LIN;2 0;");
});

test("a bend that has only a K-factor is written with a warning", () => {
  const lossesWith = (data) => written(read(dxf(bend(0, 0, 9, 0, 90, data))).drawing).losses;
  expect(lossesWith("1000 K_FACTOR:0.4")).toEqual([expect.stringMatching(/^LOST .* no bend deduction/)]);
  expect(lossesWith("1000 BEND_FACTOR:1.8")).toEqual([]);
});
