import { expect, test } from "vitest";
import { parse } from "../../src/index.ts";
import { gpl, macro, runText, script } from "../support/programs.js";

test.each([
  ["for (;;) {}", "RUN_LIMIT"],
  ["const down = (): number => down(); down();", "RUN_LIMIT"],
  ["cad.point([0 / 0, 0]);", "RUN_FAILED"],
  ['throw new Error("no");', "RUN_FAILED"],
  ["cad.point([1, );", "SYNTAX"],
])("%s ends with %s", async (body, code) => {
  expect((await runText(script(body), "ts", { maxSteps: 1000 })).diagnostics).toMatchObject([{ code, line: 3 }]);
});

test("a program may import only the runtime", async () => {
  const { status, diagnostics } = await runText(
    `import { sep } from "node:path";\n${script("cad.message(sep);")}`,
    "ts",
  );
  expect([status, diagnostics[0].line]).toEqual(["errors", 1]);
});

test("content tells the dialect before the extension does", async () => {
  const dialectOf = async (name, text) => (await parse({ name, text })).dialect;
  expect(await dialectOf("a.mac", macro("REM"))).toBe("hcgs");
  expect(await dialectOf("a.mac", "UNITS/MM\nPOINT/0,0\n")).toBe("ncl");
  expect(await dialectOf("a.pp", gpl("A=1"))).toBe("gpl");
  await expect(dialectOf("a.mac", "A=1\n")).rejects.toThrow("hcgs or ncl");
});

test("only a file named .ts is taken for code", async () => {
  await expect(parse({ name: "a.mac", text: script("") })).rejects.toThrow("hcgs or ncl");
});
