import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { convert, verify } from "../../src/index.ts";
import { drawn, expectConverts, expectShapes, library, shapes, sheet, symbol } from "../support/elcad.js";
import { complaints, folderWith, macroport, problems } from "../support/programs.js";

describe("placing", () => {
  const HOOK = library(symbol("HOOK", 'PLR,1,1,2,0,0,4,1 ; KRS,1,1,0,0,2,0,90 ; TEX,4,1,2,0,1,0,0,"A"'));

  test.each([
    ["90,2", ["line 10 20 8 28", "arc 10 20 4 10 24 6 20", 'text 8 28 "A"']],
    ["0,1,TURN_X", ["line 10 20 14 19", "arc 10 20 2 10 18 12 20", 'text 14 19 "A"']],
    ["0,1,TURN_Y_ANS", ["line 10 20 6 21", "arc 10 20 2 10 22 8 20", 'text 6 21 "A"']],
    ["0,1,TURN_XY", ["line 10 20 6 19", "arc 10 20 2 8 20 10 18", 'text 6 19 "A"']],
    ["90,1,TURN_X", ["line 10 20 11 24", "arc 10 20 2 12 20 10 22", 'text 11 24 "A"']],
  ])("a symbol at %s", (pose, expected) => expectShapes(sheet(`SYMBOL,"HOOK",10,20,${pose}`), HOOK, expected));

  test("a mirror reverses the turn of what is nested", () => {
    const files = library(symbol("IN", "PLR,1,1,2,0,0,3,0"), symbol("OUT", 'SYMBOL,"IN",1,0,90,2'));
    return expectShapes(sheet('SYMBOL,"OUT",10,0,0,1,TURN_X'), files, ["line 11 0 11 -6"]);
  });

  test("a symbol's layer 0 is the layer on which it is placed", () => {
    const files = library(symbol("O", "KRS,2,1,0,0,1 ; LAYER,7 ; KRS,1,1,0,0,2"));
    return expectShapes(sheet('LAYER,3 ; SYMBOL,"O",0,0 ; KRS,1,1,0,0,3'), files, [
      "circle 0 0 1 color=2 layer=3",
      "circle 0 0 2 layer=7",
      "circle 0 0 3 layer=3",
    ]);
  });

  test("several symbols stand side by side, the first at the origin", () =>
    expectShapes(symbol("A", "KRS,1,1,0,0,4") + symbol("B", "KRS,1,1,0,0,6"), {}, ["circle 0 0 4", "circle 20 0 6"]));

  test("so do several drawings", () =>
    expectShapes(sheet("PLR,1,1,2,0,0,100,0").repeat(2), library(), ["line 0 0 100 0", "line 110 0 210 0"]));

  test("variable elements are drawn unstretched", () => {
    const body =
      'VARLIN,1,1,2,0,0,1,5,0,25 ; VARGRUPPE,3,1,1,0,2 ; KRS,1,1,1,0,1 ; ENDE_VARGRUPPE ; VARTEX,2,7,8,2,0,1,0,0,"a"';
    return expectShapes(symbol("V", body), {}, ["line 0 0 5 0", "circle 3 1 2", 'text 7 8 "a"']);
  });
});

describe("dialogs", () => {
  const TAG = library(
    symbol("TAG", 'DIALOG,1,21,"Pin","1" ; DIALOG,2,21,"Pin","2" ; TEX,0,0,2,0,1,0,0,1 ; TEX,5,0,2,0,1,0,0,"/"&2'),
  );

  test("texts with one code fill its dialogs in order, and flag 4 hides one", () =>
    expectShapes(sheet('SYMBOL,"TAG",0,0 ; TEXT,21,4,"A" ; TEXT,21,"B" ; SYMBOL,"TAG",0,9 ; TEXT,21," "'), TAG, [
      'text 5 0 "/B"',
      'text 5 9 "/2"',
    ]));

  test.each(["3.5,4,2.5", "3,500,4,000,2,500"])("TEXT_EXT moves a text of one placement to %s", (place) =>
    expectShapes(sheet(`SYMBOL,"TAG",10,0 ; TEXT_EXT,21,1,${place},0,1,0,0,"A" ; SYMBOL,"TAG",0,9`), TAG, [
      'text 13.5 4 "A"',
      'text 15 0 "/2"',
      'text 0 9 "1"',
      'text 5 9 "/2"',
    ]),
  );

  test("a text for which there is no dialog is pointed out, and kept as a comment", async () => {
    const text = sheet('SYMBOL,"TAG",0,0 ; TEXT,80,"4711"');
    expect(await complaints(text, "elcad", TAG)).toEqual(["4 IGNORED TAG has no free dialog with the code 80"]);
    expect((await expectConverts(text, TAG)).gpl).toContain("code 80: 4711");
  });

  // Two characters of height 10 are 17 wide.
  test.each([
    ["5,0,0", "-8.5 -5"],
    ["9,0,0", "-17 -10"],
    ["7,0,90", "0 -17"],
  ])("the reference point %s", (style, start) =>
    expectShapes(symbol("T", `DIALOG,1,4,"Name","AB" ; TEX,0,0,10,0,${style},1`), {}, [`text ${start} "AB"`]),
  );

  test("a dialog sizes a circle, or names a symbol", () => {
    const dialogs = 'DIALOG,1,1,"Radius" ; DIALOG,2,2,"Durchmesser","3,5" ; DIALOG,3,3,"Zeichen"';
    const files = library(
      symbol("V", `${dialogs} ; VARKRS,1,1,0,0,1 ; VARKRS,1,1,0,0,2 ; MKR,3,1,0,90,2`),
      symbol("BAR", "PLR,1,1,2,0,0,1,0"),
    );
    return expectShapes(sheet('SYMBOL,"V",0,0 ; SYMBOL,"V",9,0 ; TEXT,1,"4" ; TEXT,3,"bar"'), files, [
      "circle 0 0 1.75",
      "circle 9 0 1.75",
      "circle 9 0 4",
      "line 10 0 10 2",
    ]);
  });

  test("they are the parameters of a symbol's routine", async () => {
    const { ts, ncl, gpl } = await expectConverts(sheet('SYMBOL,"TAG",3,4 ; TEXT,21,"A"'), TAG, ["ts", "ncl", "gpl"]);
    expect(ts).toContain("function tag(cad: Cad, x: number, y: number, pin: string, pin2: string)");
    expect(ts).toContain('tag(cad, 3, 4, "A", "2")');
    expect(ncl).toMatch(/TAG\w*=MACRO\/\w+,\w+,PIN\w*,PIN\w*/);
    expect(gpl).toMatch(/PROC\/TAG/);
  });

  test.each(["gpl", "ncl"])("a text that %s would read as an order is reported", async (to) => {
    const source = { name: join(folderWith(TAG), "plan"), text: sheet('SYMBOL,"TAG",0,0 ; TEXT,21,"a\\nb"') };
    expect(problems(await convert(source, { to }))).toMatchObject([{ code: "UNTRANSLATED", line: 3 }]);
  });
});

describe("figures", () => {
  const hatchOf = async (text) =>
    shapes(await drawn(text))
      .filter((each) => each.endsWith("color=2"))
      .map((each) => each.slice(5, -8));

  test("hatching leaves out what lies inside two outlines", async () => {
    const text = sheet("GRUPPE,0,0,FILL,2,1,0,8 ; REC,1,1,-9,-8,9,8 ; KRS,1,1,0,0,5 ; ENDE_GRUPPE");
    expect(await hatchOf(text)).toEqual(["-9 -4 -3 -4", "-9 4 -3 4", "3 -4 9 -4", "3 4 9 4"]);
    await expectConverts(text);
  });

  test("separate lines make one outline, and an open one is closed", async () => {
    const text = sheet("GRUPPE,0,0,FILL,2,1,90,2 ; PLR,1,1,2,0,0,4,0 ; PLR,1,1,2,4,4,4,0 ; ENDE_GRUPPE");
    expect(await hatchOf(text)).toEqual(["1 0 1 1", "3 0 3 3"]);
  });

  test("a variable circle is hatched too", async () => {
    const text = symbol("O", 'DIALOG,1,1,"Radius","5" ; VARKRS,1,1,0,0,1,FILL,2,1,0,4');
    expect(await hatchOf(text)).toEqual([`-4 -3 4 -3`, `-4.898979 1 4.898979 1`]);
    await expectConverts(text);
  });

  const measure = (position, figure) =>
    sheet(`MASS,1,POSITION,${position},PARAMETER,1,0,2,0,3,0,0,0,0,0,0,TEXT_PARAMETER,1,2,2,0,1,0,0,1,0,${figure}`);

  test.each([
    [
      "0,10,0,0,30,4",
      '""',
      ["line 0 0 0 12", "line 30 4 30 12", "line 0 10 30 10", "line 30 10 27 10.5", 'text 1 2 "30,0"'],
    ],
    ["0,0,0,0,3,4,0,0,6,8", '""', ["line 0 0 3 4", 'text 1 2 "5,0"']],
    ["5,5,8,90", "7,5", ["line 5 5 5 13", 'text 1 2 "7,5"']],
  ])("the dimension %s", async (position, figure, expected) => {
    expect(shapes(await drawn(measure(position, figure)))).toEqual(expect.arrayContaining(expected));
    await expectConverts(measure(position, figure));
  });

  test("wires are lines, with a dot for a round end; marks of connections draw nothing", () =>
    expectShapes(
      sheet('VERB,1,7,".","P",2,0,0,5,0 ; MECHVERB,1,1,"+",",",2,0,1,5,1 ; PROZVERB,"OIL",,2,0,2,5,2 ; INTERN,0,0'),
      library(),
      ["line 0 0 5 0", "circle 5 0 0.5", "line 0 1 5 1", "line 0 2 5 2"],
    ));

  test("an image has its own ENDE, and is left out with a warning", async () => {
    const settings =
      'SAVE_RATIO,1 ; SCALE_MODE,SCALE,1,2,1,2 ; LEVEL,0 ; DOTS,96,INCH ; DATA,"a.bmp" ; EXTENSION,"bmp" ; EMBED,1';
    const text = sheet(`IMAGE,1,2,5 ; ${settings} ; EMBEDDED_DATA,4 ; 1E3D ; EDEA ; ENDE ; KRS,1,1,0,0,5`);
    expect(await complaints(text, "elcad", library())).toEqual([expect.stringMatching(/^3 LOST an image/)]);
    await expectShapes(text, library(), ["circle 0 0 5"]);
  });
});

test("any nesting of turned, scaled and mirrored symbols converts to the same drawing", async () => {
  const length = fc.integer({ min: -400, max: 400 }).map((each) => each / 40);
  const angle = fc.constantFrom(0, 0, 90, 180, 270, 30, -112.5);
  const joined = (...fields) =>
    fc.tuple(...fields.map((each) => (each.generate ? each : fc.constant(each)))).map(String);
  const fill = fc.constantFrom("", "", ",FILL,2,1,0,1", ",FILL,3,5,45,0.7");
  const filled = (figure) => fc.tuple(figure, fill).map((parts) => parts.join(""));
  const pose = joined(length, length, angle, fc.constantFrom(1, 1, 0.5, 3));
  const figure = fc.oneof(
    filled(joined("PLR,2,8,3", length, length, length, length, length, length)),
    filled(joined("REC,1,1", length, length, length, length)),
    filled(joined("KRS,3,4", length, length, "4", angle, angle)),
    joined("TEX", length, length, "2.5,0", fc.integer({ min: 1, max: 9 }), 0, fc.constantFrom(0, 90, 270), "WORDS"),
  );
  const group = fc
    .tuple(filled(joined("GRUPPE", pose)), figure, figure)
    .map((parts) => `${parts.join(" ; ")} ; ENDE_GRUPPE`);
  const body = fc
    .array(fc.oneof(figure, group, fc.constant("LAYER,4")), { minLength: 2, maxLength: 4 })
    .map((all) => all.join(" ; "));
  const call = (name) =>
    fc
      .tuple(pose, fc.constantFrom("", ",TURN_X", ",TURN_Y", ",TURN_XY"))
      .map((parts) => `SYMBOL,"${name}",${parts.join("")}`);
  await fc.assert(
    fc.asyncProperty(body, body, call("IN"), call("OUT"), call("OUT"), async (inner, outer, nest, first, second) => {
      const files = library(
        symbol("IN", inner.replaceAll("WORDS", '"in"')),
        symbol("OUT", `DIALOG,1,4,"Name","-K" ; TEX,0,0,2,0,1,0,0,1 ; ${outer.replaceAll("WORDS", '"x"&1')} ; ${nest}`),
      );
      await expectConverts(
        sheet(`${first} ; TEXT_EXT,4,1,1,2,3,0,6,0,90,"-Q12" ; LAYER,2 ; ${second} ; KRS,1,1,0,0,1`),
        files,
      );
    }),
    { seed: 7, numRuns: Number(process.env.ELCAD_RUNS ?? 12), endOnFailure: true },
  );
});

test("a changed symbol makes the verdict different", async () => {
  const [text, files] = [sheet('SYMBOL,"O",0,0'), library(symbol("O", "KRS,1,1,0,0,5"))];
  const { gpl } = await expectConverts(text, files);
  const folder = folderWith(library(symbol("O", "KRS,1,1,0,0,5.025")));
  const { verdict } = await verify({ name: join(folder, "plan"), text }, { name: "new.gpl", text: gpl });
  expect(verdict).toBe("different");
});

test("a migration finds symbols in another folder, and notices when they turn up", () => {
  const folder = folderWith({ "in/plans/a.asc": sheet("KRS,1,1,0,0,5"), "in/parts/readme": "" });
  const migrate = () => macroport(folder, "migrate", "in", "--to", "gpl", "-o", "out").status;
  expect(migrate()).toBe(1);
  writeFileSync(join(folder, "in/parts/all.sym"), library()["parts.lib"]);
  expect(migrate()).toBe(0);
});
