import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "../../src/index.ts";
import { drawn, library, shapes, sheet, symbol } from "../support/elcad.js";
import { complaints, folderWith } from "../support/programs.js";

const PARTS = library(
  symbol("PLUG", 'DIALOG,1,4,"Name" ; ANS,0,0,1'),
  symbol("HOLE", 'DIALOG,1,9,"Radius" ; VARKRS,1,1,0,0,1'),
);
const inSymbol = (body) => symbol("S", body);
const image = (body) => inSymbol(`IMAGE,0,0,1 ; ${body} ; ENDE`);
const long = (count) => `"${"x".repeat(count)}"`;
const MEASURE = "MASS,1,POSITION,0,9,0,0,5,0,PARAMETER,1,1,1,1,1,1,1,0,0,0,0,TEXT_PARAMETER,0,0,2,0,1,0,0,1,0,''";

// The manual's number for the error, the line that is blamed, and the file.
test.each([
  [1, 2, inSymbol("PLR,1,1,2,0,0 5,5")],
  [1, 2, inSymbol("PLR,1,1,3,0,0,5,5")],
  [1, 2, inSymbol("PLR,1,1,2,0,0 +5,5")],
  [2, 2, inSymbol("KRS,+1,1,0,0,5")],
  [2, 2, inSymbol("KRS,1.5,1,0,0,5")],
  [3, 2, inSymbol("KRS,1,1,0,0,1e2")],
  [4, 2, inSymbol('VERB,1,1,".",".",2,0,0,1,1')],
  [4, 3, sheet('DIALOG,1,4,"Name"')],
  [4, 2, 'NAME,"CUT"\nKRS,1,1,0,0,5'],
  [5, 2, inSymbol('TEX,0,0,2,0,1,0,0,"a" "b"')],
  [6, 1, "NAME,LAMP\nENDE"],
  [7, 1, 'NAME,"LAMP\nENDE'],
  [8, 2, inSymbol("PLR,1,1,2,0,0,5,5,6")],
  [9, 5, sheet("LAYER,1") + inSymbol("LAYER,1")],
  [10, 4, sheet('KRS,1,1,0,0,5 ; TEXT,4,"a"')],
  [11, 2, inSymbol("KREIS,1,1,0,0,5")],
  [12, 4, `${inSymbol("LAYER,1")}KRS,1,1,0,0,5`],
  [13, 3, sheet('SF,"BARE"')],
  [14, 1, 'ZEICHNUNG,"a"\nENDE'],
  [15, 2, inSymbol('SYMBOL,"PLUG",0,0')],
  [16, 1, `NAME,${long(17)} ENDE`],
  [17, 1, `NAME,"A",${long(31)} ENDE`],
  [18, 1, `ZEICHNUNG,${long(33)} SF,"BARE" ENDE`],
  [19, 1, 'ZEICHNUNG,"a","b","c","d","e","f" SF,"BARE" ENDE'],
  [20, 2, inSymbol("SYMBOLTYP,1001")],
  [21, 2, inSymbol('DIALOG,801,4,""')],
  [21, 3, inSymbol('DIALOG,1,4,"" ; DIALOG,1,5,""')],
  [21, 2, inSymbol("ANS,0,0,3")],
  [21, 3, sheet("TEX,0,0,2,0,1,0,0,1")],
  [22, 2, inSymbol('DIALOG,1,32768,""')],
  [23, 2, inSymbol(`DIALOG,1,4,${long(21)}`)],
  [24, 2, inSymbol(`DIALOG,1,4,"",${long(81)}`)],
  [25, 2, inSymbol("KRS,0,1,0,0,5")],
  [26, 2, inSymbol("KRS,1,9,0,0,5")],
  [27, 2, inSymbol("PLR,1,1,1,0,0")],
  [28, 3, inSymbol("PLR,1,1,2,0,0, ; -819.2,0")],
  [29, 2, inSymbol('TEX,0,0,2,0,1,0,45,"a"')],
  [30, 2, inSymbol("KRS,1,1,0,0,5,FILL,1,1,0,1639")],
  [31, 2, inSymbol("KRS,1,1,0,0,-5")],
  [31, 4, sheet('SYMBOL,"HOLE",0,0 ; TEXT,9,"M8"')],
  [32, 2, inSymbol("KRS,1,1,0,0,5,0,721")],
  [33, 3, sheet('SYMBOL,"PLUG",0,0,45')],
  [34, 3, sheet('SYMBOL,"PLUG",0,0,0,256')],
  [35, 3, sheet('TEXT,4,3,""')],
  [36, 3, sheet(`TEX,0,0,2,0,1,0,0,${long(81)}`)],
  [37, 3, sheet('TEX,0,0,1639,0,1,0,0,"a"')],
  [39, 3, sheet('TEX,0,0,2,0,10,0,0,"a"')],
  [40, 3, sheet('TEX,0,0,2,0,1,3,0,"a"')],
  [41, 3, sheet('VERB,1,1,"X",".",2,0,0,1,1')],
  [42, 1, 'ZEICHNUNG,"a" SF,"GONE" ENDE'],
  [43, 3, sheet('SYMBOL,"GONE",0,0')],
  [44, 4, sheet('GRUPPE,0,0 ; SYMBOL,"PLUG",0,0 ; ENDE_GRUPPE')],
  [44, 4, inSymbol("VARGRUPPE,1,0,0 ; KRS,1,1,0,0,5 ; ENDE_GRUPPE")],
  [45, 3, sheet("GRUPPE,0,0 ; LAYER,2 ; ENDE_GRUPPE")],
  [46, 3, sheet("LAYER,256")],
  [47, 2, inSymbol('SYMBOL,"BARE",0,0,0,1,TURN_ANS')],
  [48, 3, sheet(MEASURE.replace("MASS,1", "MASS,17"))],
  [49, 3, sheet(MEASURE.replace("POSITION,", ""))],
  [50, 3, sheet(MEASURE.replace("PARAMETER", "FILL"))],
  [51, 3, sheet(MEASURE.replace("0,TEXT_", "32768,TEXT_"))],
  [52, 3, sheet(MEASURE.replace("TEXT_PARAMETER,", ""))],
  [53, 3, sheet(MEASURE.replace("1,0,''", "5,0,''"))],
  [54, 2, inSymbol(`SYMBOLKLASSE,"a",${long(33)}`)],
  [55, 3, image("DOTS,32768,MM")],
  [56, 3, image("LEVEL,5")],
  [57, 3, image(`DATA,${long(261)}`)],
  [58, 3, image("SCALE_MODE,FIT")],
  [59, 3, image("DOTS,300,CM")],
  [60, 3, image("KRS,1,1,0,0,5")],
  [61, 3, image("SCALE_MODE,SIZE,-1,5")],
  [62, 4, image("EMBEDDED_DATA,2 ; 0AXY")],
  [62, 4, image("EMBEDDED_DATA,3 ; 0AFF")],
  [63, 2, inSymbol("REC,1,1,0,0,5,5,FULL")],
])("error %i in line %i, and no other", async (number, line, text) => {
  const errors = (await complaints(text, "elcad", PARTS)).filter((each) => !/^\d+ (LOST|ASSUMED) /.test(each));
  expect(errors).toEqual([expect.stringMatching(new RegExp(`^${line} .*\\(ELCAD error ${number}\\)$`))]);
});

test("a message gives the range, and the ends of each range are legal", async () => {
  expect(await complaints(inSymbol("KRS,7,1,0,0,5"), "elcad")).toEqual([
    "2 DIALECT_LIMIT the pen is 7, and must be from 1 to 6 (ELCAD error 25)",
  ]);
  const edges = `DIALOG,800,32767,${long(20)},${long(80)} ; LAYER,255 ; KRS,6,0,-819.175,+819.175,1638.375,-720,720`;
  expect(await complaints(inSymbol(edges), "elcad")).toEqual([]);
});

test("another slant is only a warning", async () => {
  expect(await complaints(inSymbol('TEX,0,0,2,10,1,0,0,"a"'), "elcad")).toEqual([
    expect.stringMatching(/^2 IGNORED .*error 38/),
  ]);
});

test("a symbol that includes itself is named with the way round", async () => {
  const ring = symbol("A", 'SYMBOL,"B",0,0') + symbol("B", 'SYMBOL,"a",1,1');
  expect(await complaints(ring, "elcad")).toEqual([expect.stringMatching(/^5 STRUCTURE .*includes itself: A > B > A/)]);
});

test.each([false, true])("symbols nest 100 deep at most (callers last: %s)", async (isReversed) => {
  const chain = Array.from({ length: 3000 }, (_, at) =>
    symbol(`S${at}`, at < 2999 ? `SYMBOL,"S${at + 1}",0,0` : "LAYER,0"),
  );
  const found = await complaints((isReversed ? chain.toReversed() : chain).join(""), "elcad");
  expect(found[0]).toMatch(/nest more than 100 deep/);
});

test("a file that is cut off anywhere has an error", async () => {
  const whole = image('SAVE_RATIO,1 ; DATA,"a.bmp" ; EMBEDDED_DATA,2 ; 0AFF').trimEnd();
  const name = join(folderWith({}), "cut.asc");
  for (let length = 1; length < whole.length; length++) {
    const { diagnostics } = await parse({ name, text: whole.slice(0, length) }, { from: "elcad" });
    expect(
      diagnostics.map(({ severity }) => severity),
      whole.slice(0, length),
    ).toContain("error");
  }
});

test("a flaw in a symbol counts only where the symbol is used", async () => {
  const files = library(symbol("BAD", "KRS,7,1,0,0,5"));
  expect(await complaints(sheet("LAYER,1"), "elcad", files)).toEqual([]);
  expect(await complaints(sheet('SYMBOL,"BAD",0,0'), "elcad", files)).toEqual([expect.stringMatching(/^5 .*error 25/)]);
});

test("a named symbol file comes before the folder, and a rival is pointed out", async () => {
  const folder = folderWith({
    ...library(symbol("O", "KRS,1,1,0,0,1")),
    "new/parts.lib": symbol("O", "KRS,1,1,0,0,2"),
  });
  const named = join(folder, "new/parts.lib");
  const { diagnostics } = await parse(
    { name: join(folder, "plan"), text: sheet('SYMBOL,"O",0,0') },
    { include: [named] },
  );
  expect(diagnostics).toMatchObject([
    { code: "ASSUMED", file: named, message: expect.stringContaining("parts.lib:4") },
  ]);
});

test("any separator, quote, joiner and letter case will do, and a line end is white space", async () => {
  const text = `name/*a*\fdialog@*@4@'x'@!1/2"! dialog;*;5;§y§;$,$ tex\n,.5;-2.\t/2@0,1,0,0,1+2 & #+#+1 ende`;
  expect(shapes(await drawn(text))).toEqual(['text 0.5 -2 "1/2",+1/2""']);
});
