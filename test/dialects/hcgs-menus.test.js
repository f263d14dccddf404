import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.ts";
import {
  CANCEL,
  circle,
  dot,
  expectDraws,
  macro,
  onEveryTarget,
  runText,
  sketch,
  TARGETS,
} from "../support/programs.js";

const SLOPE = "OPTION 2 6 ; POINT A 0 0 ; POINT A 30 40 ; POINT ESC";

describe("drawing", () => {
  test("a polyline by absolute, relative and polar points", () =>
    expectDraws(macro("OPTION 2 6 ; POINT A 1 1 ; POINT R 4 0 ; POINT P 90 2 ; POINT ESC"), [
      "line 1 1 5 1",
      "line 5 1 5 3",
    ]));

  test("one polyline spans a loop", () =>
    expectDraws(
      macro("VAR %n ; OPTION 2 6 ; FOR %i:= 1 TO n ; POINT A i SQR(i) ; NEXT i ; POINT ESC"),
      ["line 1 1 2 4", "line 2 4 3 9"],
      { answers: [3] },
    ));

  test("a rectangle by opposite corners", () =>
    expectDraws(macro("OPTION 4 6 ; POINT A 0 0 ; POINT R 4 3"), [
      "line 0 0 4 0",
      "line 4 0 4 3",
      "line 4 3 0 3",
      "line 0 3 0 0",
    ]));

  test("LLL takes back the last line", () =>
    expectDraws(macro("OPTION 2 6 ; POINT A 0 0 ; POINT A 5 0 ; POINT A 9 9 ; POINT LLL ; POINT R 0 2 ; POINT ESC"), [
      "line 0 0 5 0",
      "line 5 0 5 2",
    ]));

  test("colour and layer hold until they are restored", () =>
    expectDraws(
      macro(`OPTION 9 6 ; OPTION 7 18 ; OPTION 4 18 ; INTEGER 3 ; OPTION 3 18 ; INTEGER 5 ; OPTION ESC ; ${dot(1)}
        OPTION 9 6 ; OPTION 8 18 ; OPTION ESC ; ${dot(2)}`),
      ["point 1 0 color=3 layer=5", "point 2 0"],
    ));

  test("a text has its height and angle", () =>
    onEveryTarget(
      macro(
        "OPTION 16 2 ; OPTION 3 25 ; OPTION 3 26 ; REAL 5 ; OPTION ESC ; OPTION 1 25 ; POINT A 1 2 ; WINKEL 30 ; STRING M8 ; POINT ESC",
        2,
      ),
      {},
      ({ drawing }, which) =>
        expect(drawing.entities, which).toMatchObject([{ at: [1, 2, 0], text: "M8", height: 5, angle: 30 }]),
    ));

  // Through (0, 1) and (0, 9) and touching the x axis: the tangent from the origin is the root of 1 times 9.
  test.each([
    ["ANTWORT JA", "circle 3 5 5"],
    ["ANTWORT NEIN ; ANTWORT JA", "circle -3 5 5"],
  ])("a circle through two points touches a line: %s", (answers, expected) =>
    expectDraws(
      macro(`OPTION 2 6 ; POINT A -10 0 ; POINT A 10 0 ; POINT ESC
        OPTION 5 6 ; OPTION 7 11 ; POINT A 0 1 ; POINT A 0 9 ; POINT A 4 0 ; ${answers} ; POINT ESC`),
      ["line -10 0 10 0", expected],
    ),
  );

  test("a copy goes into the new part, which moves alone", () =>
    expectDraws(
      macro(`${circle(0, 0, 2)} ; ${circle(50, 0, 2)} ; OPTION ESC ; OPTION 8 2 ; OPTION 1 3 ; STRING COPY ; OPTION 1 2
        OPTION 15 6 ; INTEGER 4 ; POINT A -5 -5 ; POINT A 5 5 ; POINT ESC
        OPTION ESC ; OPTION 2 2 ; OPTION 1 27 ; POINT A 0 0 ; POINT A 0 10`),
      ["circle 0 0 2", "circle 50 0 2", "circle 0 10 2"],
    ));
});

describe("taking values from the drawing", () => {
  test("a line's length as a radius", () =>
    expectDraws(
      macro(
        `${SLOPE} ; OPTION 5 6 ; OPTION 5 11 ; POINT A 0 0 ; DISTANZ ZEI ; OPTION 6 23 ; POINT A 15 21 ; ANTWORT NEIN`,
      ),
      ["line 0 0 30 40", "circle 0 0 50"],
    ));

  test("a line's angle, with a right angle added", () =>
    expectDraws(
      macro(
        `${SLOPE} ; OPTION 2 6 ; POINT A 0 0 ; POINT P Z ; WINKEL ZEI ; OPTION 3 24 ; POINT A 15 20 ; INTEGER 4 ; DISTANZ 5 ; POINT ESC`,
      ),
      ["line 0 0 30 40", "line 0 0 -4 3"],
    ));

  test("the extents, and the last point", () =>
    expectDraws(macro(`${circle(10, 20, 3)} ; %x:=Z8 ; OPTION 22 0 ; OPTION 5 52 ; ${dot("ZW", "ZZ+x")}`), [
      "circle 10 20 3",
      "point 7 33",
    ]));
});

describe("the current menu", () => {
  test("an OPTION for another menu does nothing, so one line can act on the first pass only", () =>
    expectDraws(macro(`VAR %n ; FOR %i:= 1 TO n ; OPTION 1 2 ; ${dot("i")} ; NEXT i`, 2), ["point 1 0", "point 2 0"], {
      answers: [2],
    }));

  test("a loop of points ends with a cancel, where the target has one", () =>
    expectDraws(macro("OPTION 2 6 ; REPEAT ; POINT # ; UNTIL PESC"), ["line 0 0 1 1"], {
      answers: [[0, 0], [1, 1], CANCEL],
      targets: ["gpl", "ts"],
    }));

  test("IGNORE turns the input up to the next OPTION into prompts", () =>
    expectDraws(
      macro(`OPTION 2 6 ; IGNORE ; POINT A 0 0 ; POINT A 9 9 ; POINT ESC ; ${dot(5)}`),
      ["line 1 2 3 4", "point 5 0"],
      {
        answers: [
          [1, 2],
          [3, 4],
        ],
      },
    ));

  test("an item whose questions are unknown is named, and never guessed", async () => {
    const text = macro(`OPTION 8 6 ; OPTION 12 20 ; DISTANZ 2 ; OPTION ESC`);
    const named = {
      status: "incomplete",
      diagnostics: expect.arrayContaining([
        expect.objectContaining({ line: 3, message: expect.stringContaining('"chamfer"') }),
      ]),
    };
    expect(await runText(text, "hcgs")).toMatchObject(named);
    for (const to of TARGETS) {
      const result = await convert({ name: "a.mac", text }, { to });
      expect(result).toMatchObject(named);
      expect(result.text).toContain("UNTRANSLATED a.mac line 3: OPTION 12 20");
      expect((await runText(result.text, to)).status).toBe("incomplete");
    }
  });
});

describe("sub-macros and files", () => {
  test("CALL shares all variables and returns; MAKRO does not return", () =>
    expectDraws(macro(`%a:=1 ; CALL C:TWICE ; CALL C:TWICE ; MAKRO C:LAST ; ${dot(99)}`), ["point 4 0"], {
      files: { "twice.mac": macro("%a:=2*a"), "Last.Mac": macro(dot("a")) },
    }));

  test.each([
    ["END 1", "OPTION 1 2"],
    ["END", "OPTION ESC ; OPTION 1 2"],
  ])("after %s the caller goes on with %s", (end, onwards) =>
    expectDraws(macro(`CALL C:SUB ; ${onwards} ; ${dot(1)}`, 2), ["point 1 0"], {
      files: { "SUB.MAC": `START 2\nOPTION 16 2\n${end}\n` },
    }),
  );

  test("a sub-macro that only uses the ALT menus leaves the caller's menu", () =>
    expectDraws(macro(`CALL C:REDRAW ; ${dot(1)}`), ["point 1 0"], {
      files: { "REDRAW.MAC": macro("OPTION 21 0 ; OPTION 1 51", 59) },
    }));

  test("FILEGRUP.DAT says in which folder a group lies", () =>
    expectDraws(macro("CALL N:HOLE"), ["point 2 0"], {
      files: { "FILEGRUP.DAT": "N:D:\\HICAD\\NORM\n", "hole.mac": macro(dot(1)), "norm/hole.mac": macro(dot(2)) },
    }));

  test("a table is read until VORHD fails", () =>
    expectDraws(
      macro(`%s:=0 ; OPEN C:TABLE ; INPUT %v ; WHILE VORHD ; %s:=s+v ; INPUT %v ; WHEND ; CLOSE ; ${dot("s")}`),
      ["point 7.5 0"],
      {
        files: { "table.dat": "1\r\n2.5\r\n4" },
        targets: ["gpl", "ts"],
      },
    ));

  test("a value that is read and never used still converts", () =>
    expectDraws(macro(`OPEN C:TABLE ; INPUT $skip ; INPUT %v ; CLOSE ; ${dot("v")}`), ["point 3 0"], {
      files: { "TABLE.DAT": "heading\n3\n" },
      targets: ["gpl", "ts"],
    }));

  test("what is written is held in memory", () =>
    onEveryTarget(
      macro("VAR %a ; OPEN C:OUT ; OUTPUT 2*a ; OUTPUT done ; CLOSE"),
      { answers: [4], targets: ["gpl", "ts"] },
      ({ drawing }, which) => expect(Object.values(drawing.files), which).toEqual(["8\ndone\n"]),
    ));

  test("a macro that calls itself", async () => {
    const files = { "DOWN.MAC": macro(`IF n = 0 GOTO 9 ; ${dot("n")} ; %n:=n-1 ; CALL C:DOWN ; 9:REM`) };
    await onEveryTarget(macro("VAR %n ; CALL C:DOWN"), { answers: [2], files, targets: ["ts"] }, ({ drawing }, which) =>
      expect(sketch(drawing), which).toEqual(["point 1 0", "point 2 0"]),
    );
  });
});
