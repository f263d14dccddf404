import { describe, expect, test } from "vitest";
import { convert, parse } from "../../src/index.ts";
import { arc, bend, box, circle, edited, line, text } from "../support/drawings.js";
import { complaints, lines, runText, sketch } from "../support/programs.js";

// Each element is told by the x at which it starts or has its centre.
const PLATE = [
  circle(1, 0, 100),
  circle(2, 0, 5, "62 1"),
  arc(3, 20, 5, 0, 90, "62 2 6 DASHED"),
  line(4, 40, 7, 44, "62 3 6 DOT"),
  line(5, 200, 15, 200, "62 1 6 DASHDOT"),
  bend(6, 60, 16, 60, 90),
  text(7, 70, "A", "62 4"),
  "0 POINT 10 8 20 80 62 6",
].join(" ");

const marksOf = ({ entities }) => entities.map((each) => (each.center ?? each.at ?? each.start)[0]);

describe("selections", () => {
  test.each([
    ["Selection=All", "12345678"],
    ["Selection=Type line", "45"],
    ["Selection=Type arc", "3"],
    ["Selection=Type circle", "12"],
    ["Selection=Type text", "7"],
    ["Selection=Type marker", "8"],
    ["Selection=Type bend", "6"],
    ["Selection=Color white", "16"],
    ["Selection=Color red", "25"],
    ["Selection=LineType dash", "3"],
    ["Selection=LineType dashdot", "5"],
    ["Selection=LineType solid", "12678"],
    ["Selection=Length 10", "56"],
    ["Selection=Length 7.854", "3"],
    ["Selection=Length 5.01", ""],
    ["Selection=Diameter 10", "23"],
    ["Selection=Contour open", "345"],
    ["Selection=Contour closed", "12"],
    ["Selection=Contour inner", "234"],
    ["Selection=Contour outer", "1"],
    ["Selection=ProcessingType mark", "3"],
    ["Selection=ProcessingType none", "256"],
    ["Selection=Color red ; Selection=Color green", "4"],
    ["Selection=LineType dash ; AddSelection=LineType dot", "34"],
    ["Selection=Type line ; SubSelection=Color red", "5"],
    ["Selection=Type line ; DeSelection=Color red", "4"],
    ["Selection=Type line ; DeSelection=All ; AddSelection=Contour outer ; SubSelection=All", "1"],
    ["sELECTION  =  type   TEXT  ", "7"],
    ["Selection=Color red ; TargetColor=blue ; Action=SetColor", "25"],
    ["Selection=Color cyan ; Action=SetProcessingType ; Selection=Color red", "257"],
    [
      "Selection=Type arc ; ProcessingType=form ; Action=SetProcessingType ; TargetColor=red ; Action=SetColor ; Selection=ProcessingType form",
      "3",
    ],
    ["Selection=All ; TargetColor=red ; Action=SetColor ; Selection=Contour outer", "1"],
    ["Selection=Type line ; TargetLineType=dash ; Action=SetLineType ; Selection=LineType dash", "345"],
  ])("%s", async (commands, picked) => {
    const left = marksOf(await edited(`${commands} ; Action=Delete`, PLATE));
    expect([1, 2, 3, 4, 5, 6, 7, 8].filter((mark) => !left.includes(mark)).join("")).toBe(picked);
  });
});

describe("edits", () => {
  const FIGURE = arc(20, 0, 5, 0, 90) + circle(20, 10, 5);

  test.each([
    ["Action=SetDiameter", ["arc 20 0 5 25 0 20 5", "circle 20 10 5"]],
    ["TargetDiameter=8 ; Action=SetDiameter", ["arc 20 0 5 25 0 20 5", "circle 20 10 4"]],
    ["RotationCenterX=10 ; RotationAngle=90 ; Action=Rotate", ["arc 10 10 5 10 15 5 10", "circle 0 10 5"]],
    [
      "TranslationX=1 ; Action=Translate ; TranslationY=2 ; Action=Translate",
      ["arc 22 2 5 27 2 22 7", "circle 22 12 5"],
    ],
    ["MirrorAngle=90 ; MirrorOffset=-10 ; Action=Mirror", ["arc 0 0 5 0 5 -5 0", "circle 0 10 5"]],
    ["MirrorOffset=1 ; Action=Mirror", ["arc 20 2 5 20 -3 25 2", "circle 20 -8 5"]],
  ])("%s", async (commands, expected) =>
    expect(sketch(await edited(`Selection=All ; ${commands}`, FIGURE))).toEqual(expected),
  );

  test("a mirrored text stays readable, and a bend turns over only with InvertBend", async () => {
    const [mirror, part] = ["Selection=All ; MirrorAngle=90 ; Action=Mirror", text(5, 1, "L") + bend(0, 0, 0, 9, 60)];
    expect((await edited(mirror, part)).entities).toMatchObject([
      { at: [-5, 1, 0], angle: 0, align: [1, 0] },
      { bend: { direction: "up" } },
    ]);
    expect((await edited(`${mirror} ; Action=InvertBend`, part)).entities[1].bend).toMatchObject({
      direction: "down",
      angle: 60,
    });
  });

  test("a marking across a corner does not become the outer contour", async () => {
    const part = box(0, 0, 9, 9) + line(0, 0, 5, -3, "62 2") + line(5, -3, 9, 0, "62 2");
    expect(sketch(await edited("Selection=Contour outer ; Action=Delete", part))).toEqual([
      "line 0 0 5 -3 color=2",
      "line 5 -3 9 0 color=2",
    ]);
  });
});

describe("what the manual does not describe", () => {
  test.each([
    [
      "RenotchLevel=1 ; RenotchAddSize=3 ; RenotchAddSize=5 ; Action=RenotchBends",
      "renotchBends({ level: 1, sizes: [3, 5] })",
    ],
    ["Action=SmoothBendZones", "smoothBendZones()"],
    ["ShiftTabScrapWeight = 0 ; Action=ShiftTab", "shiftTab({ scrapWeight: 0 })"],
    ["SlitWidth=1 ; SlitFlag=4 ; Action=RenotchBendsAndReplaceSlits", 'replaceSlits({ width: 1, kinds: ["outline"] })'],
    ["Action=ExtractSheet", "extractSheet()"],
    ["AddDataKey=part_seam_count ; Action=ExtractData", 'extractData(["part_seam_count"])'],
  ])("%s is a named call, and incomplete", async (commands, expected) => {
    const { status, text: script, diagnostics } = await convert({ name: "c.txt", text: lines(commands) }, { to: "ts" });
    expect([status, diagnostics.map(({ code, line: at }) => [code, at])]).toEqual([
      "incomplete",
      [["UNTRANSLATED", commands.split(";").length]],
    ]);
    expect(script).toContain(`cad.sheet.${expected};`);
    expect((await edited(commands, box(0, 0, 9, 9), { status: "incomplete" })).entities).toHaveLength(4);
  });
});

describe("check", () => {
  test.each([
    ["Action=Scale", /^1 NAME there is no action "Scale"/],
    ["Selection=Layer 3", /^1 NAME there is no criterion "Layer"/],
    ["TargetColour=red", /^1 NAME there is no parameter "TargetColour"/],
    ["Selection=Color orange", /^1 ARGUMENTS Color takes white, .* not "orange"/],
    ["Selection=All # everything", /^1 ARGUMENTS All takes no value/],
    ["TargetDiameter=6,8", /decimal point/],
    ["Delete", /^1 SYNTAX "Delete" needs an equals sign/],
    ["Selection=All ; Action=SetColor", /^2 ARGUMENTS SetColor needs TargetColor/],
    ["Action=Delete,1", /nothing can follow Delete/],
    ["AddDataKey=bend_angle", /add an index/],
    ["AddDataKey=constructor", /one of the manual's keys/],
    ["Action=ExtractData,1,2,3", /one or two indices/],
    ["SheetName=..", /a file's name/],
    ["Action=Delete", /^1 IGNORED nothing is selected/],
    ["Action=RetryPlaceText", /^1 IGNORED no PlaceText/],
    ["Selection=All ; Action=Rotate ; RotationAngle=30", /^3 IGNORED no action after this uses RotationAngle/],
  ])("%s", async (commands, message) =>
    expect(await complaints(lines(commands), "trutops")).toEqual([expect.stringMatching(message)]),
  );

  test("content tells a command file from other programs", async () => {
    const dialectOf = async (name, content) => (await parse({ name, text: lines(content) })).dialect;
    expect(await dialectOf("a.mac", "# tidy ; selection = color red ; action = delete")).toBe("trutops");
    expect(await dialectOf("a.pp", "UNITS/MM ; ACTION=SPEED ; A=1 ; B=2 ; C=3 ; FINI")).toBe("ncl");
  });

  test("a run without a drawing says so", async () =>
    expect((await runText("Selection=All", "trutops")).diagnostics).toMatchObject([{ code: "NO_INPUT" }]));
});

test("texts and comments stay text in TypeScript", async () => {
  const words = 'A"); cad.clear(); // `${x}` \\ = #';
  const { entities } = await edited(
    `# */ cad.clear();\nTextContent=${words}\nTextHeight=1\nAction=PlaceText`,
    box(0, 0, 99, 9),
  );
  expect(entities[4].text).toBe(words);
});

test("a file whose only selection is misspelt is still known for a command file", async () => {
  expect(await complaints("Selection=Colour red\nTargetColor=red\nAction=SetColor\n")).toEqual([
    expect.stringMatching(/^1 NAME there is no criterion "Colour"/),
  ]);
});
