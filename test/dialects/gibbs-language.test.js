// Bare numbers in test names are lines of the manual.
import { describe, expect, test } from "vitest";
import { convert, parse } from "../../src/index.ts";
import { drawingOf, everywhere, expectShows, PLAIN, ran } from "../support/gibbs.js";
import { CANCEL, complaints, lines, problems, sketch } from "../support/programs.js";

const check = (text, files = {}) =>
  complaints(
    lines(text),
    "gibbs",
    Object.fromEntries(Object.entries(files).map(([name, each]) => [name, lines(each)])),
  );

describe("values", () => {
  test("arithmetic, and a mode that is known only at run time (168-216)", async () => {
    const macro = `input "Mode", m ; POINT -2**2 + 2**3**2/64, Int(-2.7) + int 3.9 ; if m=1 then DEGREES
      point atan(1), sin(30) ; call "back" ; point 0, acos(-1)`;
    const files = { "BACK.MAC": "radians" };
    await expectShows(macro, ["point 4 1", "point 45 0.5", "point 0 3.141593"], { answers: [1], files });
    await expectShows(macro, ["point 4 1", "point 0.785398 -0.988032", "point 0 3.141593"], {
      answers: [0],
      files,
      targets: PLAIN,
    });
  });

  const TEXTS = {
    '"sides %a and %b, " + w$ + "."': "sides 3 and 0.25, Word.",
    'left$("ABCDE", 3) + right$("ABCDE", 3) + mid$("ABCDE", 3, 2)': "ABCCDECD",
    '"<" + left$(w$, 9) + right$(w$, 9) + mid$(w$, 4, 9) + right$(w$, 0) + ">"': "<WordWordd>",
    '"<" + ltrim$(p$) + rtrim$(p$) + trim$(p$) + ">"': "<a b  a ba b>",
    "ucase$(w$) + lcase$(w$)": "WORDword",
    'fmt$(123.45, "0000.000") + "/" + format$(b, "####0.0###") + "/" + fmt(a, "###0")': "0123.450/0.25/3",
    'format$(-1.5, "+~~0.0~") + format$(a, "+#.##") + format$(-0.001, "#.0") + format$(1234, "0")': "-  1.5 +3..01234",
  };

  test("texts (224-322, 2388)", async () => {
    const start = 'a = 3 ; b = 0.25 ; w$ = "Word" ; p$ = " a b "';
    const tests = Object.entries(TEXTS).map(
      ([text, result], at) => `t$ = ${text} ; if t$ = "${result}" then point ${at}, len(t$)`,
    );
    const expected = Object.values(TEXTS).map((result, at) => `point ${at} ${result.length}`);
    await expectShows([start, ...tests].join(" ; "), expected);
  });

  test("a backslash before n breaks a line, except in a path", async () => {
    const { messages } = await drawingOf('message "a\\nb" ; f$ = "c:\\new" ; n = 2 ; debug f$, n');
    expect(messages).toEqual(["a\nb", "f$ = c:\\new, n = 2"]);
  });
});

describe("control", () => {
  test("CONTINUE (368-373), and the counter after its loop (2620)", () =>
    expectShows(
      "for i = 1 to 3 ; point i, 0 ; if i = 2 then continue ; point i, 1 ; next i ; point i, 2",
      ["point 1 0", "point 2 0", "point 3 0", "point 1 1", "point 3 1", "point 4 2"],
      { targets: PLAIN },
    ));

  test("FOR reads its limit and step once, and tests them at NEXT", () =>
    expectShows(
      `n = 2 ; s = -0.5 ; for i = 3 to n, step s ; n = 0 ; s = 9 ; point i, 0 ; next
       for j = 5 to 1 ; point j, 1 ; goto out ; :back ; next j ; stop "Finished" ; :out ; goto back`,
      ["point 3 0", "point 2.5 0", "point 2 0", "point 5 1"],
    ));

  test("ARGS go back into variables and elements, LOCAL starts afresh, and STOP ends the callers (142-156)", () =>
    expectShows(
      `global v(3), t$(2) ; k = 2 ; v(k) = 5 ; a = 1 ; call "sub.mac", v(k), a, 7 ; point v(2), a ; call sub, a, v(1), v(3)
       point a, len(t$(1) + t$(2)) ; call "end.mac" ; point 9, 9`,
      ["point 12 1", "point 1 2"],
      {
        files: {
          "sub.mac": 'args x, y, z ; local n ; n = n + z ; x = x + n ; k = 3 ; a = 99 ; t$(2) = "ab"',
          "end.mac": "stop",
        },
      },
    ));

  test("a macro that calls itself has locals of its own each time", () =>
    expectShows('call "tree", 2, total ; point total, 0', ["point 7 0"], {
      targets: ["ts"],
      files: {
        "tree.mac":
          'args d, sum ; local i ; sum = sum + 1 ; if d = 0 then goto done ; for i = 1 to 2 ; call "tree", d-1, sum ; next i ; :done',
      },
    }));

  test("#INCLUDE shares its includer's labels and locals", () =>
    expectShows('local r ; r = 2 ; goto in ; #include "part.inc" ; point r, 0', ["circle 0 0 2", "point 3 0"], {
      targets: ["gpl"],
      files: { "part.inc": "r = 9 ; :in ; circle 0, 0, r ; r = 3" },
    }));

  test.each([
    ["runaway recursion", 'call "again"', "RUN_LIMIT", /500 deep/],
    ["a subscript out of range", "global v(2) ; i = 3 ; v(i) = 1", "RUN_FAILED", /outside/],
    ["RUN_EXE", 'run_exe "x.exe"', "NOT_RUN", /RUN_EXE/],
    ["a later version's command", "get_face_area 1, a", "NOT_RUN", /GET_FACE_AREA/],
    ["a mark of an untranslated statement", "! UNTRANSLATED line 4", "NOT_RUN", /never ported/],
  ])("%s is named", async (_, text, code, message) => {
    const result = await ran(text, { files: { "again.mac": 'call "again"' } });
    expect(problems(result)).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });
});

describe("prompts", () => {
  const dialog = (body) => ({ "d.dlg": `dialog "D" 0, 0, 9, 9 ; ${body} ; ok 0, 0, 9, 9 ; cancel 0, 0, 9, 9` });
  const files = dialog(`button 0, 0, 9, 9, "Go" 7 ; label "Width" 0, 39, 9, 9 ; input 50, 35, 9, 9, w, 2*k
    radio 0, 0, 9, 9, "A", a, 0, 1 ; check 0, 0, 9, 9 "Tick" c, 1 ; radio 0, 0, 9, 9, "B", b, 1, 1
    dropdown_new 1, 0, 90, 9, 9, d ; dropdown_add 1, "Ten", 10 ; dropdown_add 1, "Thirty", 30 ; dropdown_val 1, k*10`);
  const macro = 'k = 3 ; dialog "d.dlg" ; point w, c ; point a, b ; point d, button';

  test("a dialog offers its defaults", () => expectShows(macro, ["point 6 1", "point 0 1", "point 30 0"], { files }));

  test("it takes one answer a field, and the button last", () =>
    expectShows(macro, ["point 4 0", "point 1 0", "point 10 7"], {
      files,
      answers: [4, 1, false, 1, 2],
      targets: PLAIN,
    }));

  test("a box is named by the label beside it", async () => {
    const [fault] = problems(await ran(macro, { files, answers: ["x"] }));
    expect(fault).toMatchObject({ line: 4, message: expect.stringContaining('"Width"') });
  });

  test("a closed YESNO is no (407), and any other cancel ends the macro", () =>
    everywhere(
      'n = 2 ; yesno "Cut %n?", y ; point y, 1 ; input "Size", s, 3 ; point s, 2',
      { answers: [CANCEL, CANCEL], targets: ["gpl", "ts"] },
      ({ drawing }, which) => expect(sketch(drawing), which).toEqual(["point 0 1"]),
    ));

  test("a dialog is held to the manual's rules (417)", async () => {
    expect(await check('dialog "d"', { "d.dlg": "input 0, 0, 9, 9, a ; ".repeat(11) })).toEqual([
      "1 STRUCTURE a dialog file starts with DIALOG",
      "1 STRUCTURE a dialog needs its OK button",
      "1 STRUCTURE a dialog needs its CANCEL button",
      "11 DIALECT_LIMIT a dialog holds at most 10 of INPUT",
    ]);
  });
});

describe("check", () => {
  test.each([
    ["x = (1 + 2", /^1 SYNTAX .*never closed/],
    ["if a <= 1 then stop", /^1 SYNTAX the only comparisons/],
    ['message "Done!"', /^1 SYNTAX .*exclamation/],
    ['message "5% off"', /^1 SYNTAX .*percent/],
    ["else", /^1 SYNTAX ELSE is not a command/],
    ["x = 1 ; for i = 1 to 2", /^2 STRUCTURE this FOR has no NEXT/],
    ["contour [ ; start 0, 0", /^1 STRUCTURE this CONTOUR has no closing/],
    ["line 1, 2", /^1 STRUCTURE .*between CONTOUR/],
    ["continue", /^1 STRUCTURE .*no FOR loop/],
    ["goto away", /^1 LABEL/],
    [":a ; :A", /^2 LABEL .*twice/],
    ["v(1) = 2", /^1 NAME v is neither/],
    ["x = 1 ; local x", /^1 NAME x is used before/],
    ['x = "a"', /^1 ARGUMENTS a number is needed/],
    ["circle 1, 2", /^1 ARGUMENTS CIRCLE is written CIRCLE xc, yc, radius/],
    ['call "two", 1', /^1 ARGUMENTS .*ARGS take 2/],
    ['call "none"', /^1 MISSING_FILE/],
    ['#include "loop"', /^1 STRUCTURE .*includes itself/],
    ["point_xy 101, 0, 0", /^1 DIALECT_LIMIT .*1 to 100/],
    ["file_close 11", /^1 DIALECT_LIMIT .*1 to 10/],
    ["file_read_vars 1, a, b, c, d, e, f, g, h, i, j, k", /^1 DIALECT_LIMIT .*at most 10/],
    ["point\t1, 2", /^1 NOT_PORTABLE .*tabs/],
    ["point_2c 1, 1, 2, 1", /^1 ASSUMED .*option/],
  ])("%s", async (text, complaint) => {
    const files = { "two.mac": "args a, b", "loop.mac": '#include "loop"' };
    expect(await check(text, files)).toEqual([expect.stringMatching(complaint)]);
  });

  test("one error hides no other", async () => {
    expect((await check("x = ; point 1 ; next i")).map((each) => each[0])).toEqual(["1", "2", "3"]);
  });

  test.each(["circle 0, 0, 5\n", "! Plate\nw = 3\n", 'INPUT "Width", w, 10\n'])(
    "%j is told from HCGS and NCL",
    async (text) => {
      expect(await parse({ name: "a.mac", text })).toMatchObject({ dialect: "gibbs", status: "done" });
    },
  );

  test("a line that cannot be translated is named, and stays as a comment", async () => {
    const { status, text, diagnostics } = await convert(
      { name: "a.mac", text: 'f$ = "b"\ncall f$\n' },
      { from: "gibbs", to: "gpl" },
    );
    expect([status, diagnostics[0].line]).toEqual(["incomplete", 2]);
    expect(text).toMatch(/UNTRANSLATED.*call f\$/);
  });
});
