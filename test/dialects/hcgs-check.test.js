import { expect, test } from "vitest";
import { complaints, lines, macro, runText } from "../support/programs.js";

test.each([
  ["OPTION 1 6 ; END", /^1 STRUCTURE .*START/],
  ["START 7 ; END", /^1 \w+ .*59, 1, 2, 6/],
  ["START 6 ; %a:=1", /^2 STRUCTURE .*END/],
  ["START 6 ; FOINT A 0 0 ; END", /^2 SYNTAX .*FOINT/],
  ["START 6 ; %a:=(1+2 ; END", /^2 SYNTAX/],
  ["START 6 ; %a:=FOO(1) ; END", /^2 NAME .*FOO.*206/],
  ["START 6 ; %P1:=1 ; END", /^2 NAME .*205/],
  [`START 6 ; %a:=${"1+".repeat(31)}1 ; END`, /^2 DIALECT_LIMIT .*60/],
  ["START 6 ; $a:=$b+$c+$d ; END", /^2 ARGUMENTS .*1022/],
  ["START 6 ; GOTO 5 ; END", /^2 LABEL .*1006/],
  ["START 6 ; 5:REM ; 5:END", /^3 LABEL .*line 2/],
  ["START 6 ; 10000:END", /^2 LABEL/],
  ["START 6 ; FOR %i:= 1 TO 2 ; END", /^2 STRUCTURE .*NEXT/],
  ["START 6 ; FOR %i:= 1 TO 2 ; NEXT j ; END", /^3 STRUCTURE/],
  ["START 6 ; WHEND ; END", /^2 STRUCTURE .*WHILE/],
  ["START 6 ; UNTIL a = 1 ; END", /^2 STRUCTURE .*REPEAT/],
  ["START 6 ; IF a = 1 THEN ; END", /^2 STRUCTURE .*IFEND/],
  ["START 6 ; CALL C:ABSENT ; END", /^2 MISSING_FILE .*ABSENT/],
  ["START 6 ; POINT A 0 0 ; END", /^2 MENU .*answers no question/],
  ["START 6 ; OPTION 2 6 ; DISTANZ 5 ; END", /^3 MENU .*POINT, not DISTANZ/],
  ["START 6 ; OPTION 3 0 ; END", /^2 MENU .*21 to 26/],
  ["START 6 ; OPTION 1 25 ; END", /^2 IGNORED/],
])("check refuses or remarks on %s", async (text, expected) => {
  expect(await complaints(lines(text), "hcgs")).toContainEqual(expect.stringMatching(expected));
});

test("99 labels are allowed, and 100 are not", async () => {
  const labelled = (count) => macro(Array.from({ length: count }, (_, at) => `${at + 1}:REM`).join("\n"));
  expect(await complaints(labelled(99), "hcgs")).toEqual([]);
  expect(await complaints(labelled(100), "hcgs")).toEqual([expect.stringMatching(/^101 LABEL/)]);
});

test("later errors are reported too, in words and not in parser tokens", async () => {
  const found = await complaints(macro("%a:=1+ ; %b:=2 ; OPTION x ; GOTO x"), "hcgs");
  expect(found.map((each) => each.split(" ", 2).join(" "))).toEqual(["2 SYNTAX", "4 SYNTAX", "5 SYNTAX"]);
  expect(found.join()).not.toMatch(/Expected|\[a-z|\[0-9/);
});

test("an endless loop ends at the stated limit", async () => {
  expect(await runText(macro("%a:=0 ; 1:%a:=a+1 ; GOTO 1"), "hcgs", { maxSteps: 500 })).toMatchObject({
    status: "incomplete",
    diagnostics: [{ code: "RUN_LIMIT", message: expect.stringContaining("500") }],
  });
});

test("a prompt with neither answer nor default is named", async () => {
  const { status, drawing, diagnostics } = await runText(macro("VAR %d Bore"), "hcgs");
  expect([status, drawing]).toEqual(["errors", undefined]);
  expect(diagnostics).toMatchObject([{ code: "NO_ANSWER", line: 2, message: expect.stringContaining("Bore") }]);
});
