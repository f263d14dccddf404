// The commands that work on the whole drawing.
import { describe, expect, test } from "vitest";
import { arc, bend, box, circle, dxf, edited, line, polygon, read, text } from "../support/drawings.js";
import { runText, sketch } from "../support/programs.js";

const textsOf = ({ entities }) => entities.filter(({ type }) => type === "text");
const near = (...values) => values.map((value) => expect.closeTo(value, 5));

describe("PlaceText", () => {
  // Four characters at the height h take 3.4 h by h.
  const RETRIES =
    "TextContent=Test ; TextHeight=20 ; Action=PlaceText ; TextHeight=10 ; Action=RetryPlaceText ; TextHeight=5 ; Action=RetryPlaceText";

  test.each([
    [70, [20]],
    [69.9, [10]],
    [35, [5]],
    [18, []],
  ])("on a plate %d wide, the heights placed are %j", async (width, heights) =>
    expect(textsOf(await edited(RETRIES, box(0, 0, width, 50))).map(({ height }) => height)).toEqual(heights),
  );

  test("it is yellow and in the middle, or as near as a hole lets it be", async () => {
    const place = async (more, part) =>
      textsOf(await edited(`TextContent=Test ; ${more} ; Action=PlaceText`, box(0, 0, 200, 100) + part));
    expect(await place("TextFontNr=131", "")).toMatchObject([
      { at: [100, 50, 0], color: 2, height: 10, lettering: { font: 131 } },
    ]);
    expect(await place("TextBorder=2", box(50, 20, 100, 45))).toMatchObject([{ at: near(100, 72, 0) }]);
    expect(await place("TextPosXRatio=0 ; TextPosYRatio=1 ; TextHorizontal=false", "")).toMatchObject([
      { at: near(6, 82, 0), angle: 90 },
    ]);
    expect(await place("TextBorder=1", box(5, 5, 190, 90))).toEqual([]);
  });
});

describe("ReplaceSlits", () => {
  const OUTLINE = polygon([
    [0, 0],
    [10, 0],
    [10, 20],
    [12, 20],
    [12, 0],
    [100, 0],
    [100, 100],
    [0, 100],
  ]);
  const BENT = polygon([
    [60, 60],
    [80, 60],
    [80, 62],
    [62, 62],
    [62, 80],
    [60, 80],
  ]);
  const PART =
    OUTLINE +
    box(20, 10, 30, 2) +
    polygon([
      [20, 30],
      [40, 30, 1],
      [40, 32],
      [20, 32, 1],
    ]) +
    box(20, 40, 30, 2.5) +
    BENT;
  const before = sketch(read(dxf(PART)).drawing);
  const undirected = (each) =>
    each
      .split(" ")
      .slice(1)
      .join(" ")
      .match(/\S+ \S+/g)
      .sort()
      .join(" ");

  test.each([
    [1, 4, ["20 11 50 11"]],
    [2, 4, ["19 31 41 31"]],
    [4, 3, ["10 0 12 0", "11 0 11 20"]],
    [8, 17, ["10 0 12 0", "11 0 11 20", "19 31 41 31", "20 11 50 11", "61 61 61 80", "61 61 80 61"]],
  ])("SlitFlag=%d", async (flag, removed, added) => {
    const after = sketch(await edited(`SlitWidth=2 ; SlitFlag=${flag} ; Action=ReplaceSlits`, PART));
    expect(before.filter((each) => !after.includes(each))).toHaveLength(removed);
    expect(
      after
        .filter((each) => !before.includes(each))
        .map(undirected)
        .sort(),
    ).toEqual(added);
  });

  test("VerboseMode keeps the original, red and not processed", async () => {
    const { entities } = await edited(
      "SlitWidth=2 ; SlitFlag=1 ; VerboseMode=true ; Action=ReplaceSlits ; Action=ReplaceSlits",
      PART,
    );
    expect(entities.filter(({ color, processing }) => color === 1 && processing === "none")).toHaveLength(4);
    expect(entities).toHaveLength(before.length + 1);
  });

  test("a narrow tab is no slit, and a slit that tapers is reported", async () => {
    const tab = polygon([
      [0, 0],
      [10, 0],
      [10, -20],
      [12, -20],
      [12, 0],
      [99, 0],
      [99, 99],
      [0, 99],
    ]);
    const { entities } = await edited(
      "SlitWidth=2 ; SlitFlag=8 ; Action=ReplaceSlits",
      tab +
        polygon([
          [9, 9],
          [49, 9],
          [9, 11],
        ]),
      { status: "incomplete" },
    );
    expect(entities).toHaveLength(11);
  });
});

test("ExtractMaterial takes each of the three separators, and deletes only what it has taken", async () => {
  const notes = ["Material=1.4301", "rawmaterial - St37-20", "Dicke: 2,5 mm", "Materials: see list", "Material:"];
  const drawing = await edited(
    "ThicknessKey=Dicke ; Action=ExtractMaterial",
    notes.map((each) => text(0, 0, each)).join(""),
  );
  expect(drawing.partData).toEqual({ material: "1.4301", rawMaterial: "St37-20", thickness: 2.5 });
  expect(textsOf(drawing).map((each) => each.text)).toEqual(notes.slice(3));
});

describe("ExtractData", () => {
  const triangle = (x) =>
    polygon([
      [x, 40],
      [x + 4, 40],
      [x, 43],
    ]);
  const PART = [
    polygon([
      [0, 0],
      [100, 0],
      [100, 30],
      [60, 60],
      [0, 60],
    ]),
    [10, 20, 40].map((x) => circle(x, 10, 2)),
    box(50, 18, 10, 4),
    circle(80, 10, 3, "62 2"),
    triangle(10) +
      polygon([
        [30, 40],
        [30, 44],
        [27, 40],
      ]),
    box(40, 50, 2, 2, "1001 A 1000 PROCESS_TYPE:FORM"),
    bend(0, 20, 100, 20, 90, "1000 BEND_FACTOR:1.92 1000 BEND_RADIUS:1") + bend(0, 30, 30, 60, -120),
    text(5, 5, "Material: =1+1;@A,B"),
  ]
    .flat()
    .join(" ");
  const csv = async (commands, options) => (await edited(commands, PART, options)).files["output.csv"];

  test("every key has the value that the geometry gives", async () => {
    const holes = 12 * Math.PI + 40 + 12;
    const expected = {
      part_width: 100,
      part_length: 60,
      part_area: 5400 - holes,
      part_units: "metric",
      part_thickness: "",
      part_scrap_outer: 600,
      part_scrap: 600 + holes,
      file_type: "dxf",
      file_name_org: "part.dxf",
      file_name: "part",
      file_size_org: dxf(PART).length,
      outer_contour_length: 300,
      outer_contour_element_count: 5,
      outer_contour_type: 18,
      bendedge_count: 2,
      bend_orientation_span: 45,
      text_count: 1,
      foil_removal_count: 0,
      contour_count: 9,
      total_inner_contour_length: 18 * Math.PI + 28 + 24 + 8,
      total_bendedge_length: 100 + 30 * Math.SQRT2,
      bendedge_tec_count: 0,
      warped_contour_count: 2,
      standard_count: 3,
      arbitrary_count: 1,
      form_count: 1,
      bend_mfg_radius1: 1,
      bend_angle2: -60,
      bend_factor1: -1.92,
      bend_type1: 0,
      bend_orientation2: 45,
      bendedge_length1: 100,
      bend_angle3: "",
      standard_hole_count1: 3,
      standard_hole_area1: 4 * Math.PI,
      standard_hole_distance1: 40 / 3,
      standard_hole_type1: 11,
      standard_hole_type2: 13,
      standard_hole_distance2: "",
      standard_hole_is_mark2: "false",
      standard_hole_is_mark3: "true",
      arbitrary_hole_count1: 2,
      arbitrary_hole_length1: 12,
      arbitrary_hole_element_count1: 3,
      form_hole_area1: 4,
    };
    const keys = Object.keys(expected);
    const [titles, row] = (
      await csv(`${keys.map((key) => `AddDataKey=${key}`).join(" ; ")} ; Action=ExtractData`)
    ).split("\n");
    expect(titles).toBe(keys.join());
    const rounded = (value) => (typeof value === "number" ? String(Number(value.toFixed(6))) : value);
    expect(row.split(",").map((cell, at) => `${keys[at]} ${cell}`)).toEqual(
      keys.map((key) => `${key} ${rounded(expected[key])}`),
    );
  });

  test("keys are cleared, # counts the rows, and the file is replaced unless AppendData is set", async () => {
    const commands =
      "AddDataKey=text_count ; Action=ExtractData ; AddDataKey=bendedge_count ; Action=ExtractData ; AppendData=true";
    expect(await csv(`${commands} ; AddDataKey=# ; AddDataKey=Bend_Angle# ; Action=ExtractData,1,bendedge_count`)).toBe(
      "bendedge_count\n2\n#,bend_angle#\n1,90\n2,-60\n",
    );
    const files = { "output.csv": "earlier" };
    expect(await csv("AppendData=1 ; ShowDataTitle=false ; AddDataKey=# ; Action=ExtractData , 7", { files })).toBe(
      "earlier\n7\n",
    );
  });

  test("a text from the drawing cannot become a formula", async () =>
    expect(await csv("Action=ExtractMaterial ; AddDataKey=part_material ; Action=ExtractData")).toBe(
      `part_material\n"'=1+1;'@A,B"\n`,
    ));
});

describe("ExtractSheet", () => {
  const blocks = `0 BLOCK 2 P ${
    polygon([
      [0, 0],
      [30, 0],
      [0, 20],
    ]) + circle(5, 5, 2)
  } 0 ENDBLK`;
  const SHEET = `${box(100, 0, 200, 90)} 0 INSERT 2 P 10 110 20 10 0 INSERT 2 P 10 200 20 10 50 90 0 INSERT 2 P 10 280 20 10 41 -1`;
  const COMMANDS = "SheetFormat=JSON ; SheetName=C:\\out\\Tafel.taf ; SheetPartName=Teil ; SheetThickness=2";

  test("a turned part is a twin, and a mirrored one is not", async () => {
    const { files } = await edited(`${COMMANDS} ; Action=ExtractSheet`, SHEET, { blocks });
    expect(JSON.parse(files["Tafel.json"])).toMatchObject({
      width: 200,
      height: 90,
      thickness: 2,
      parts: [
        {
          file: "Teil_01.geo",
          placements: [
            { x: 10, y: 10, angle: 0 },
            { x: 100, y: 10, angle: 90 },
          ],
        },
        { file: "Teil_02.geo", placements: [{ x: 150, y: 10, angle: 0 }] },
      ],
    });
    expect(sketch(read(files["Teil_02.geo"]).drawing)).toContain("circle 25 5 2");
  });

  test("SheetFindTwins=0 gives each part a file", async () => {
    const { files } = await edited(`${COMMANDS} ; SheetFindTwins=0 ; Action=ExtractSheet`, SHEET, { blocks });
    expect(Object.keys(files)).toEqual(["Teil_01.geo", "Teil_02.geo", "Teil_03.geo", "Tafel.json"]);
  });
});

describe("ReplaceTemplates", () => {
  const FIGURES = {
    Muster: box(0, 0, 8, 4) + circle(12, 2, 1),
    Lochbild: circle(0, 0, 2) + circle(8, 0, 1) + circle(0, 6, 1),
  };

  test.each(Object.entries(FIGURES))("copies of %s become its name", async (name, figure) => {
    const options = { files: { [`${name.toLowerCase()}.vlg`]: dxf(figure) }, blocks: `0 BLOCK 2 T ${figure} 0 ENDBLK` };
    const part = `${box(0, 0, 200, 99)} 0 INSERT 2 T 10 20 20 20 0 INSERT 2 T 10 60 20 20 50 33 0 INSERT 2 T 10 120 20 20 41 2 42 2`;
    const names = async (more) =>
      textsOf(
        await edited(`AddTemplate = c:\\Vlgs\\${name}.vlg ; ${more} ; Action=ReplaceTemplates`, part, options),
      ).map((each) => each.text);
    expect(await names("TemplateScalable=false")).toEqual([name, name]);
    expect(await names("TemplateScalable=true")).toEqual([name, name, name]);
    expect(await names("ReplaceTemplates=false")).toEqual([]);
  });

  test("threads are replaced by system", async () => {
    const part = circle(0, 0, 3.4) + arc(0, 0, 4, 90, 0) + circle(20, 0, 2.55) + arc(20, 0, 3.175, 90, 0);
    const after = async (system) => sketch(await edited(`ReplaceThreads=${system} ; Action=ReplaceTemplates`, part));
    expect((await after("metric")).slice(1)).toEqual(["circle 20 0 2.55", 'text 0 0 "M8"']);
    expect((await after("imperial")).slice(1)).toEqual(["circle 0 0 3.4", 'text 20 0 "1/4""']);
  });

  test("a template that is missing is an error at its action", async () =>
    expect((await runText("AddTemplate=x.vlg\nAction=ReplaceTemplates", "trutops")).diagnostics.at(-1)).toMatchObject({
      code: "RUN_FAILED",
      line: 2,
    }));
});

test("small elements are reported from the count on, in millimetres whatever the units", async () => {
  const ticks = (length) => [1, 2, 3].map((y) => line(0, y, length, y)).join("");
  const messages = async (count, length, units) =>
    (await edited(`CheckSmallTolerance=1 ; CheckSmallCount=${count}`, ticks(length), { units })).messages;
  expect(await messages(3, 0.5, 4)).toEqual(["3 elements are shorter than 1 mm."]);
  expect(await messages(4, 0.5, 4)).toEqual([]);
  expect(await messages(3, 0.5, 1)).toEqual([]);
  expect(await messages(4, 0.05, 4)).toEqual(["3 elements are shorter than 0.1 mm."]);
});
