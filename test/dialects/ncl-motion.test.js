import fc from "fast-check";
import { expect, test } from "vitest";
import { toCl } from "../../src/formats/cl.ts";
import { convert, verify } from "../../src/index.ts";
import { everywhere, expectPath, pathOf, runNcl } from "../support/ncl.js";
import { lines, problems } from "../support/programs.js";

const RING = "N=PATERN/ARC,(CIRCLE/0,0,1),0,270,CCLW,4 ; FROM/0,0,0";
const BOX = "A=LINE/0,0,9,0 ; B=LINE/9,0,9,9 ; C=LINE/9,9,0,9 ; CUTTER/2 ; FROM/3,-5,0";

test.each([
  [
    "FROM/0,0,5 ; GOTO/1,2 ; GODLTA/-1,30 ; GODLTA/1,1,1 ; GODLTA/(PLANE/0,0,1,9)",
    ["0 0 5", "1 2 5", "1 2 4", "2 3 5", "2 3 9"],
  ],
  ["FROM/0,0,0 ; TLAXIS/0,3,4 ; GODLTA/5", ["0 0 0", "0 3 4"]],
  [
    "FROM/0,0,0 ; DNTCUT ; GOTO/5,5 ; GODLTA/1 ; CUT ; DNTCUT ; GOTO/9,9 ; DNTCUT/NOMORE ; GODLTA/1",
    ["0 0 0", "5 5 1", "9 9 2"],
  ],
  ["TRACUT/(MATRIX/XYROT,90) ; FROM/1,0,0 ; GODLTA/1,0,0 ; TRACUT/NOMORE ; GODLTA/1,0,0", ["0 1 0", "0 2 0", "3 0 0"]],
  [
    "FROM/0,0,0 ; INDEX/1 ; GOTO/1,0 ; INDEX/1,NOMORE ; COPY/1,XYROT,90,2 ; GODLTA/1",
    ["0 0 0", "1 0 0", "0 1 0", "-1 0 0", "-1 0 1"],
  ],
  [`${RING} ; GOTO/N,INVERS,RETAIN,1,THRU,2`, ["0 0 0", "0 -1 0", "-1 0 0"]],
  [`${RING} ; GOTO/N,INVERS,CONST,RETAIN,1,2`, ["0 0 0", "0 1 0", "1 0 0"]],
  [`${RING} ; GOTO/N,AVOID,3,1,OMIT,3,4`, ["0 0 0", "1 0 0", "1 0 3", "0 1 3", "0 1 0"]],
  [`${BOX} ; GO/A ; TLRGT,GORGT/A,PAST,B ; GOLFT/B,ON,C`, ["3 -5 0", "3 -1 0", "10 -1 0", "10 9 0"]],
  [`${BOX} ; GO/A ; TLRGT,GORGT/A ; GOLFT/B,ON,C`, ["3 -5 0", "3 -1 0", "10 -1 0", "10 9 0"]],
  [`${BOX} ; GO/PAST,A ; TLLFT,GORGT/A ; GOLFT/B,C`, ["3 -5 0", "3 1 0", "8 1 0", "8 8 0"]],
  [`${BOX} ; THICK/.25,.5,1 ; GO/TO,A,TO,(PLANE/0,0,1,-2),TO,B`, ["3 -5 0", "7 -1.5 -1.75"]],
  [
    `${BOX} ; GO/ON,A ; TLON,GORGT/A,ON,2,INTOF,(CIRCLE/6,0,1) ; GOBACK/A,(LINE/YAXIS)`,
    ["3 -5 0", "3 0 0", "7 0 0", "1 0 0"],
  ],
  [
    `${BOX} ; GO/A ; LOOPST ; TLRGT,GORGT/A,PAST,B,FAR,ON,(LINE/YAXIS,5),NEAR ; FAR: GODLTA/1 ; NEAR: GODLTA/2 ; LOOPND`,
    ["3 -5 0", "3 -1 0", "5 -1 0", "5 -1 2"],
  ],
  [
    `M=MACRO/HAND,WAY ; HAND,WAY/A,PAST,B ; TERMAC ; ${BOX} ; GO/A ; CALL/M,HAND=TLRGT,WAY=GORGT`,
    ["3 -5 0", "3 -1 0", "10 -1 0"],
  ],
  ["D=DATA/GOTO/1,2,3 ; FROM/0,0,0 ; D", ["0 0 0", "1 2 3"]],
])("%s", (text, expected) => expectPath(text, expected));

test("feeds, rapids and post words keep their order, and come out as APT source", () =>
  everywhere(
    "T=DATA/1200,CCLW ; OBTAIN/T,S,W ; FROM/0,0,9 ; SPINDL/S,W ; RP,GT/0,0,1 ; COOLNT/ON ; GOTO/4,0,1,50 ; GOTO/4,4",
    (drawing) => {
      expect(drawing.moves.slice(1).map(({ rapid, feed }) => [rapid, feed])).toEqual([
        [true, null],
        [false, 50],
        [false, 50],
      ]);
      expect(toCl(drawing).text ?? toCl(drawing)).toMatch(
        /FROM.*\nSPINDL\/1200,CCLW\nRAPID\nGOTO.*\nCOOLNT\/ON\nFEDRAT\/50.*\nGOTO.*\nGOTO/,
      );
    },
  ));

test("a check surface that is never met names its line and both entities", async () => {
  expect((await runNcl(`${BOX} ; GO/A ; TLRGT,GORGT/A,TO,C`)).diagnostics).toMatchObject([
    { code: "RUN_FAILED", line: 7, message: expect.stringMatching(/\(9, 0, 0\).*never gets TO.*\(0, 9, 0\)/) },
  ]);
});

test("to GPL the geometry converts and each move is reported; another stop is different", async () => {
  const source = { name: "a.pp", text: lines(`${BOX} ; GO/A ; TLRGT,GORGT/A,PAST,B`) };
  const { text, diagnostics } = await convert(source, { to: "gpl" });
  expect(text).toContain("LINE/9,0,9,9");
  expect([...new Set(problems({ diagnostics }).map(({ line }) => line))]).toEqual([4, 5, 6, 7]);
  expect((await verify(source, { name: "b.pp", text: source.text.replace("PAST", "ON") })).verdict).toBe("different");
});

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((each) => each / 100);
const RELATIONS = { TO: -1, ON: 0, PAST: 1 };
const relation = fc.constantFrom(...Object.keys(RELATIONS));
const hand = fc.constantFrom(["TLLFT", 1], ["TLON", 0], ["TLRGT", -1]);
const SEEDED = { seed: 5, numRuns: 150 };
const direction = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];

test("along a line the cutter keeps its radius, and stops to, on or past a line", () =>
  fc.assert(
    fc.asyncProperty(
      between(0.1, 1),
      between(-180, 180),
      between(30, 150),
      hand,
      relation,
      async (radius, angle, crossing, [side, sign], stop) => {
        const [[c, s], [cc, cs]] = [direction(angle), direction(angle + crossing)];
        const { drawing } =
          await runNcl(`A=LINE/(POINT/0,0),ATANGL,${angle} ; B=LINE/(POINT/9*COS(${angle}),9*SIN(${angle})),ATANGL,${angle}+${crossing}
        CUTTER/2*${radius} ; FROM/-(${sign * radius})*SIN(${angle}),${sign * radius}*COS(${angle}),0 ; INDIRV/COS(${angle}),SIN(${angle}),0 ; ${side},GOFWD/A,${stop},B`);
        const [x, y] = drawing.moves.at(-1).to;
        expect(y * c - x * s).toBeCloseTo(sign * radius, 7);
        expect((x - 9 * c) * cs - (y - 9 * s) * cc).toBeCloseTo(RELATIONS[stop] * radius, 7);
      },
    ),
    SEEDED,
  ));

test("round a circle the cutter keeps its radius at every point, and stops to, on or past a line", () =>
  fc.assert(
    fc.asyncProperty(
      between(0.1, 1),
      between(4, 9),
      between(-1, 1),
      hand,
      relation,
      async (radius, size, wall, [side, sign], stop) => {
        const { drawing } =
          await runNcl(`C=CIRCLE/0,0,${size} ; CUTTER/2*${radius} ; FROM/${size}-(${sign * radius}),0,0 ; INDIRV/0,1,0
        SET/MODE,LINEAR ; ${side},GOFWD/C,${stop},(LINE/YAXIS,${wall})`);
        for (const { to } of drawing.moves) expect(Math.hypot(to[0], to[1])).toBeCloseTo(size - sign * radius, 7);
        expect(drawing.moves.at(-1).to[0]).toBeCloseTo(wall - RELATIONS[stop] * radius, 7);
        expect(drawing.moves.at(-1).to[1]).toBeGreaterThan(0);
      },
    ),
    SEEDED,
  ));

test("implied check surfaces give the moves that stated ones do", () =>
  fc.assert(
    fc.asyncProperty(between(0.1, 1), between(2, 4), async (radius, corner) => {
      const start = `A=LINE/0,0,9,0 ; B=LINE/9,0,9,9 ; C=LINE/9,9,0,9 ; R=CIRCLE/XSMALL,B,YSMALL,C,RADIUS,${corner} ; CUTTER/2*${radius} ; FROM/3,-5,0 ; GO/A`;
      const stated = await runNcl(
        `${start} ; TLRGT,GORGT/A,PAST,B ; GOLFT/B,TANTO,R ; GOFWD/R,TANTO,C ; GOFWD/C,ON,(LINE/YAXIS)`,
      );
      const implied = await runNcl(`${start} ; TLRGT,GORGT/A ; GOLFT/B ; GOFWD/R ; GOFWD/C,ON,(LINE/YAXIS)`);
      expect(pathOf(implied.drawing)).toEqual(pathOf(stated.drawing));
      expect(stated.drawing.moves[3].to[1]).toBeCloseTo(9 - corner, 7);
    }),
    { ...SEEDED, numRuns: 30 },
  ));
