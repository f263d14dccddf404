import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.ts";
import { circle, dot, expectDraws, macro, note, onEveryTarget, TARGETS } from "../support/programs.js";

const converted = async (text, to) => convert({ name: "test.mac", text }, { to, from: "hcgs" });

test("names that collide once shortened, or are words of a target, stay apart", async () => {
  const names = "breite1 breite2 breitengrad angle radius point pt1 ln const cad class sind stat".split(" ");
  const { gpl } = await expectDraws(
    macro(names.map((name) => `VAR %${name}`).join("\n") + names.map((name, at) => `\n${dot(name, at)}`).join("")),
    names.map((_, at) => `point ${at + 1} ${at}`),
    { answers: names.map((_, at) => at + 1) },
  );
  expect(gpl).toMatch(/^\$\$ +\w{1,6} +breitengrad$/m);
});

test("very large and very small constants keep their value", () =>
  expectDraws(
    macro(`VAR %a ; %b:=a*123456789012.5 ; %c:=a*0.0000000000025 ; ${dot("b/1000000", "c*1000000000000")}`),
    ["point 246913.578025 5"],
    {
      answers: [2],
    },
  ));

test("a long prompt is cut to fit, and kept whole in the program", async () => {
  const prompt = "Distance from the left edge to the first hole of the row";
  const texts = await expectDraws(macro(`VAR %a ${prompt} ; ${dot("a")}`), ["point 1 0"], { answers: [1] });
  for (const to of TARGETS) expect(texts[to]).toContain(prompt);
});

test("a mixture of AND and OR is split where the target needs it", () =>
  expectDraws(macro(`VAR %a ; VAR %b ; %x:=0 ; IF (a = 1 AND b = 1 OR a = 2) %x:=1 ; ${dot("x")}`), ["point 1 0"], {
    answers: [2, 0],
  }));

describe.each([
  "it's",
  'a "b" c',
  "$$ 5 $",
  "x*/y",
  "${cad}",
  "`+`",
  "</script>",
  "50% & more",
  "@A [1]",
  "Ø 8 für Maß",
  "a;b",
  "@ts-nocheck",
])("the text %s", (text) => {
  test("stays text in a note", () => expectDraws(macro(note(`M${text}`)), [`text 0 0 "M${text}"`]));

  test("stays text in comments, prompts and messages", () =>
    onEveryTarget(
      `REM ${text}\n${macro(`REM ${text} ; VAR %a ${text} ; WAIT ${text} ; ${dot("a")}`)}`,
      { answers: [3] },
      (result, which) =>
        expect(result, which).toMatchObject({
          status: "done",
          drawing: { entities: [{ at: [3, 0, 0] }], messages: [text] },
        }),
    ));
});

describe.each(TARGETS)("to %s", (to) => {
  test("every comment survives, above its statement", async () => {
    const { text } = await converted(
      `REM one\n${macro(`VAR %a ; REM two ; IF a > 0 THEN ; REM three ; ${circle(0, 0, 77)} ; IFEND ; GOTO 9 ; REM four ; 9:REM five`)}REM six\n`,
      to,
    );
    expect(text.match(/\b(one|two|three|77|four|five|six)\b/g)).toEqual([
      "one",
      "two",
      "three",
      "77",
      "four",
      "five",
      "six",
    ]);
  });

  test("a statement that nothing reaches stays as a comment", async () => {
    expect((await converted(macro("GOTO 9 ; %a:=4711 ; 9:REM"), to)).text).toContain("Never reached: %a:=4711");
  });

  test("a source with errors gives no program", async () => {
    const { status, text } = await converted(macro("GOTO 9"), to);
    expect([status, text]).toEqual(["errors", undefined]);
  });
});

test("gotos become a loop and an if in TypeScript", async () => {
  const { text } = await converted(
    macro(`VAR %a ; 1:IF a > 9 GOTO 3 ; IF a = 5 GOTO 2 ; ${dot("a")} ; 2:%a:=a+1 ; GOTO 1 ; 3:REM`),
    "ts",
  );
  expect(text).toContain("while (a <= 9) {");
  expect(text).toContain("if (a !== 5)");
  expect(text).not.toMatch(/break|continue|state/);
});

test("NCL leaves out what a cancel does, with a warning", async () => {
  const { status, diagnostics } = await converted(macro(`VAR P1 ; IF PESC GOTO 9 ; ${dot(1)} ; 9:REM`), "ncl");
  expect([status, diagnostics.map(({ code }) => code)]).toEqual(["done", ["NO_CANCEL"]]);
});

test.each([
  ["VAR $name", "ncl", "cannot prompt for a text"],
  ["OPEN C:TABLE", "ncl", "no statement for opening a file"],
  ["MKDIR C:NEW", "gpl", "no statement for making a folder"],
  ["OPEN C:LONGNAME1", "gpl", "at most 7"],
])("%s cannot go to %s, and the reason is given", async (statement, to, reason) => {
  expect(await converted(macro(statement), to)).toMatchObject({
    status: "incomplete",
    text: expect.stringContaining(`UNTRANSLATED test.mac line 2: ${statement}`),
    diagnostics: [{ code: "UNTRANSLATED", line: 2, message: expect.stringContaining(reason) }],
  });
});
