import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert, parse, run } from "../../src/index.ts";
import { draw } from "../../src/runtime/index.ts";
import { folderWith, gpl, lines, macro, macroport, problems, runText, script } from "../support/programs.js";

const refusal = (result) => problems(result).map(({ message }) => message)[0];

const nested = (depth, open, inside, close) => open.repeat(depth) + inside + close.repeat(depth);

describe("nesting", () => {
  const SUM = (depth) => nested(depth, "(", "1", ")");
  test.each([
    ["hcgs", "parentheses", (depth) => macro(`%a:=${SUM(depth)}`)],
    ["hcgs", "blocks", (depth) => macro(nested(depth, "IF 1 = 1 THEN ; ", "%a:=1", " ; IFEND"))],
    ["gpl", "parentheses", (depth) => gpl(`A=${SUM(depth).replace(/.{60}/g, "$&$\n")}`)],
    ["gpl", "blocks", (depth) => gpl(nested(depth, "IF (1.EQ.1) THEN ; ", "A=1", " ; ENDIF"))],
    ["ncl", "parentheses", (depth) => `A=${SUM(depth)}\n`],
    [
      "ncl",
      "blocks",
      (depth) => lines(`LOOPST ; ${nested(depth, "IF (1 'EQ' 1) THEN ; ", "A=1", " ; ENDIF")} ; LOOPND`),
    ],
    ["gibbs", "parentheses", (depth) => `a = ${SUM(depth)}\n`],
    ["gibbs", "blocks", (depth) => lines(nested(depth, "for i = 1 to 1 ; ", "a = 1", " ; next i"))],
    ["ilisp", "lists", (depth) => nested(depth, "(ABS ", "1", ")")],
  ])("of %s %s", async (from, what, program) => {
    const checked = (depth, options) => parse({ name: "a.src", text: program(depth) }, { from, ...options });
    const said = async (...args) => (await checked(...args)).diagnostics.map(({ message }) => message).join();
    expect(await said(201)).toContain(`${what} nest more than 200 deep, which is the limit (--max-nesting)`);
    expect(await said(5, { maxNesting: 3 })).toContain("more than 3 deep");
    expect(await said(201, { maxNesting: 300 })).not.toContain("--max-nesting");
    expect((await checked(20_000)).status).toBe("errors");
  });
});

describe.each([
  ["--max-steps", "maxSteps", ":again\ngoto again\n"],
  ["--max-entities", "maxEntities", ":again\npoint 0, 0\ngoto again\n"],
  ["--max-call-depth", "maxCallDepth", 'call "a.mac"\npoint 0, 0\n'],
  ["--max-output", "maxOutput", `:again\nmessage "${"x".repeat(50)}"\ngoto again\n`],
])("%s", (flag, option, text) => {
  test("stops the old program and its TypeScript", async () => {
    const source = join(folderWith({ "a.mac": text }), "a.mac");
    const converted = { name: "a.ts", text: (await convert(source, { from: "gibbs", to: "ts" })).text };
    for (const result of [await run(source, { from: "gibbs", [option]: 70 }), await run(converted, { [option]: 70 })]) {
      expect(problems(result)).toMatchObject([{ code: "RUN_LIMIT" }]);
      expect(refusal(result)).toMatch(new RegExp(` 70 .*${flag}`));
    }
  });

  test("is a flag of the command", () => {
    const { status, stderr } = macroport(folderWith({ "a.mac": text }), "run", "a.mac", "--from", "gibbs", flag, "70");
    expect(status).toBe(3);
    expect(stderr).toMatch(new RegExp(`^a.mac:\\d:1: error RUN_LIMIT: .* 70 .*${flag}`));
  });
});

test("a file that is too large is refused, whether it is named or called", () => {
  const folder = folderWith({ "a.mac": macro("CALL SUB"), "SUB.MAC": macro(`REM ${"x".repeat(70)}`) });
  for (const file of ["a.mac", "SUB.MAC"]) {
    const { status, stderr } = macroport(folder, "check", file, "--max-file-size", "50");
    expect(status).toBe(2);
    expect(stderr).toMatch(/SUB.MAC.*TOO_LARGE: this file has more than 50 bytes.*--max-file-size/);
  }
});

test("a conversion that is too large is refused", () =>
  expect(convert({ name: "a.mac", text: macro("%a:=1") }, { to: "gpl", maxOutput: 20 })).rejects.toThrow(
    "--max-output",
  ));

test("calls of the library that overlap keep their own limits", async () => {
  const text = "(DEFUN down (n) (IF (> n 0) (down (1- n)))) (down 50)";
  const results = await Promise.all(
    [10, 100, undefined].map((maxCallDepth) => runText(text, "ilisp", { maxCallDepth })),
  );
  expect(results.map(({ status }) => status)).toEqual(["incomplete", "done", "done"]);
});

test("a text that doubles for ever meets a limit", async () => {
  for (const [from, text] of [
    ["ilisp", '(SETQ a "x") (WHILE T (SETQ a (STRCAT a a)))'],
    ["ts", script('for (let a = "x"; ; a += a);')],
  ])
    expect(problems(await runText(text, from))).toMatchObject([{ code: "RUN_LIMIT" }]);
});

test("in a user's own project, draw holds a program to the limits on what it makes", () => {
  const endless = (make) => (cad) => {
    for (;;) make(cad);
  };
  expect(() =>
    draw(
      endless((cad) => cad.point([0, 0])),
      { maxEntities: 9 },
    ),
  ).toThrow("9 entities");
  expect(() =>
    draw(
      endless((cad) => cad.message("abc")),
      { maxOutput: 9 },
    ),
  ).toThrow("9 characters");
});
