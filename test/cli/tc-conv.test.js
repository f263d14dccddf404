import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readDrawing } from "../../src/index.ts";
import { box, circle, dxf, line } from "../support/drawings.js";
import { folderWith, lines, macroport, sketch } from "../support/programs.js";

const PART = dxf(circle(0, 0, 9) + circle(0, 0, 2, "62 1"));
const COMMANDS = lines("Selection=Color red ; Action=Delete");
const textOf = (...path) => readFileSync(join(...path), "latin1");

test("the manual's call writes a GEO file beside the drawing", () => {
  const folder = folderWith({ "in/demo.DXF": PART, "command.txt": COMMANDS });
  expect(macroport(folder, ..."tc-conv -i DXF -o geo -X command.txt in/demo.DXF".split(" "))).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(sketch(readDrawing(join(folder, "in/demo.geo")).drawing)).toEqual(["circle 0 0 9"]);
});

test("-x gathers the rows of several drawings, and a damaged one stops only itself", () => {
  const folder = folderWith({
    "a.dxf": PART,
    "b.dxf": PART.slice(0, 99),
    "c.dxf": dxf(box(0, 0, 5, 5)),
    "rows.csv": Buffer.from("Maß\r\n", "latin1"),
    "x.txt": lines(
      "AppendData=true ; ShowDataTitle=false ; AddDataKey=file_name ; AddDataKey=part_width ; Action=ExtractData",
    ),
  });
  const { status, stderr } = macroport(folder, ..."tc-conv -X x.txt -x rows.csv a.dxf b.dxf c.dxf".split(" "));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^b\.dxf:\d+:1: error UNREADABLE: .*cut short\n$/)]);
  expect(textOf(folder, "rows.csv")).toBe("Maß\r\na,18\nc,5\n");
  expect(existsSync(join(folder, "b.geo"))).toBe(false);
});

test("-m and -e check for small elements, with or without a log", () => {
  const folder = folderWith({ "a.dxf": dxf(line(0, 0, 0.05, 0)) });
  const finding = "a.dxf:1:1: warning FINDING: 1 element is shorter than 0.1 mm.\n";
  expect(macroport(folder, "tc-conv", "-m", "a.dxf")).toMatchObject({ status: 0, stderr: finding });
  macroport(folder, "tc-conv", "-e", "log.txt", "a.dxf");
  expect(textOf(folder, "log.txt")).toBe(finding);
});

test("no file that is read is replaced, and none that a command file names", () => {
  const folder = folderWith({
    "a.dxf": PART,
    "part_01.geo": "mine",
    "s.txt": lines("SheetFormat=json ; Action=ExtractSheet"),
  });
  for (const call of ["-o dxf a.dxf", "-o dxf --output-dir . a.dxf", "-X s.txt a.dxf", "-i geo a.dxf"])
    expect(macroport(folder, "tc-conv", ...call.split(" ")).status, call).toBe(2);
  expect([textOf(folder, "a.dxf"), textOf(folder, "part_01.geo")]).toEqual([PART, "mine"]);
  const again = () => macroport(folder, ..."tc-conv -X s.txt --output-dir out a.dxf".split(" ")).status;
  expect([again(), again()]).toEqual([0, 0]);
});

test("run and migrate take --input, and keep it from being replaced", () => {
  const folder = folderWith({
    "lib/tidy.txt": COMMANDS,
    "lib/a.dxf": PART,
    "lib/notes.txt": "Ask before changing these.",
  });
  const run = (output) => macroport(folder, "run", "lib/tidy.txt", "--input", "lib/a.dxf", "-o", output).status;
  expect([run("a.geo"), run("lib/a.dxf")]).toEqual([0, 2]);
  expect(sketch(readDrawing(join(folder, "a.geo")).drawing)).toEqual(["circle 0 0 9"]);
  expect(macroport(folder, ..."migrate lib --to ts -o out --input lib/a.dxf".split(" ")).status).toBe(0);
  expect(JSON.parse(textOf(folder, "out/report.json")).programs).toMatchObject([
    { source: "tidy.txt", verification: { entitiesCompared: 1 } },
  ]);
});
