import { expect, test } from "vitest";
import { convert, verify } from "../../src/index.ts";
import { gpl, lines, macro, note, runText, script, sketch, TARGETS } from "../support/programs.js";

const flatten = (name, text, to, options) => convert({ name, text }, { to, flatten: true, ...options });

test.each(TARGETS)("to %s it draws the same, and says what it is", async (to) => {
  const source = gpl(
    `PARAMS/'Radius',1,'R',R,S ; PEN/2 ; CIRCLE/CENTER,0,0,3,RADIUS,R,GOANG,270,ENDANG,90 ; PEN/0 ; LINE/0,0,0,1,1,1`,
  );
  const { status, text } = await flatten("a.gpl", source, to, { answers: [5], units: "mm" });
  expect(status).toBe("done");
  expect(text).toMatch(/FLATTENED: .*one set of answers/);
  const { drawing } = await runText(text, to);
  expect(sketch(drawing)).toEqual(["arc 0 0 5 0 -5 0 5 color=2", "line 0 0 1 1"]);
  expect([drawing.entities[0].center[2], drawing.entities[1].end[2]]).toEqual([3, 1]);
});

test("it verifies for its own answers, and never as a program", async () => {
  const old = { name: "a.mac", text: macro(`VAR $name ; ${note("$name")}`) };
  const flat = { name: "a.pp", text: (await convert(old, { to: "ncl", flatten: true, answers: ["M8"] })).text };
  expect(await verify(old, flat, { answers: ["M8"] })).toMatchObject({
    verdict: "identical",
    notes: [expect.stringContaining("flattened")],
  });
  expect((await verify(old, flat, { answers: ["M9"] })).verdict).toBe("different");
  expect((await verify(old, flat)).verdict).toBe("different");
});

test("a tool path keeps its order, and is reported where the target has none", async () => {
  const source = lines("FROM/0,0,9 ; SPINDL/900,CLW ; RAPID ; GOTO/0,0,1 ; FEDRAT/50 ; GOTO/4,0,1");
  for (const to of ["ncl", "ts"]) {
    const { drawing } = await runText((await flatten("a.pp", source, to)).text, to);
    expect(drawing.moves).toMatchObject([{ to: [0, 0, 9] }, { rapid: true }, { to: [4, 0, 1], feed: 50 }]);
    expect(drawing.postWords).toMatchObject([{ text: "SPINDL/900,CLW", after: 1 }]);
  }
  expect((await flatten("a.pp", source, "gpl")).diagnostics.map(({ line }) => line)).toEqual([1, 2, 4, 6]);
});

test("written files are written again", async () => {
  const { text } = await flatten("a.mac", macro("OPEN C:LOG ; OUTPUT 1+2 ; CLOSE"), "gpl");
  expect(Object.values((await runText(text, "gpl")).drawing.files)).toEqual(["3\n"]);
});

test.each([
  ["a statement was not run", "a.gpl", gpl("POINT/0,0 ; MSTRNG/'F.2'")],
  ["the target refuses a value", "a.ts", script("cad.circle([0, 0], 0.0001);")],
  ["a post word would be code", "a.ts", script('cad.postWord("GOTO/0,0,-50");')],
])("it is incomplete where %s", async (_, name, source) => {
  expect((await flatten(name, source, "ncl", { units: "mm" })).status).toBe("incomplete");
});

test("a source without units draws a warning on the way to NCL", async () => {
  expect((await flatten("a.gpl", gpl("POINT/0,0"), "ncl")).diagnostics).toMatchObject([{ code: "NO_UNITS" }]);
  expect((await flatten("a.gpl", gpl("POINT/0,0"), "ncl", { units: "mm" })).text).toContain("UNITS/MM");
});

test("without its answers there is no output", async () => {
  const { status, text } = await flatten("a.mac", macro("VAR %a"), "ts");
  expect([status, text]).toEqual(["errors", undefined]);
});
