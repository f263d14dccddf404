import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { convert, run, verify } from "../../src/index.ts";
import { CANCEL, expectDraws, expectFails, folderWith, gpl, problems, runText, sketch } from "../support/programs.js";
import { tangle } from "../support/tangles.js";

const FROM_GPL = { from: "gpl", targets: ["hcgs"] };
const expectFromGpl = (body, expected, answers) => expectDraws(gpl(body), expected, { ...FROM_GPL, answers });
const converted = (body, units = "mm") => convert({ name: "test.gpl", text: gpl(body) }, { to: "hcgs", units });

test("lines that follow on are one polyline", async () => {
  const { hcgs } = await expectFromGpl("STRING/0,0,4,0,4,3", ["line 0 0 4 0", "line 4 0 4 3"]);
  expect(hcgs).toContain("OPTION 2 6\nPOINT A 0 0\nPOINT A 4 0\nPOINT A 4 3\nPOINT ESC");
});

test("a loop can make no pass, and keeps the limit that it started with", async () => {
  await expectFromGpl("N=0 ; FOR I=1, UNTIL N ; POINT/I,1 ; EOFI ; POINT/0,0", ["point 0 0"]);
  await expectFromGpl("N=2 ; FOR I=1, UNTIL N ; N=1 ; POINT/I,0 ; EOFI", ["point 1 0", "point 2 0"]);
});

test("a loop of jumps becomes REPEAT", async () => {
  const { hcgs } = await expectFromGpl("X=1 ; 10 POINT/X,0 ; X=X*3 ; IF (X.LT.5) GO TO 10", ["point 1 0", "point 3 0"]);
  expect(hcgs).toMatch(/REPEAT[^]*UNTIL x >= 5/);
});

test("an array takes a subscript that is worked out, and fails outside itself", async () => {
  const body = (last) => `REAL/V(3) ; FOR I=1, UNTIL ${last} ; V(I)=I*I ; EOFI ; K=2 ; POINT/V(K),V(K+1)`;
  await expectFromGpl(body(3), ["point 4 9"]);
  await expectFails(gpl(body(4)), FROM_GPL);
});

test("names that HiCAD keeps for itself, and long expressions, are changed", async () => {
  const sum = Array(12).fill("ZETA*P1").join("+$\n");
  await expectFromGpl(`ZETA=2 ; P1=3 ; ESC=1 ; POINT/${sum},MAX(ESC,-P1,ZETA)`, ["point 72 2"]);
});

test.each([" A ", "$X", "%X", "#", "ESC", 'SAY "HI"', '"', "TIM$"])("the text '%s' stays a text", async (text) => {
  await expectFromGpl(`NOTE/0,0,'${text}'`, [`text 0 0 "${text}"`]);
});

test("a cancel at any field of a form leads where it did", async () => {
  const body = "REAL/V(2) ; PARAMS/'SIZE',2,'A','B',V(1),S ; IF (S.EQ.0) GO TO 9 ; POINT/V(1),V(2) ; 9 POINT/7,7";
  await expectFromGpl(body, ["point 1 2", "point 7 7"], [1, 2]);
  await expectFromGpl(body, ["point 7 7"], [1, CANCEL]);
});

test("a menu of a dialog offers its default", async () => {
  const files = {
    "a.dlg":
      'dialog "A", 0, 0, 9, 9\nradio 0, 0, 9, 9, "X", x, 0, 1\nradio 0, 0, 9, 9, "Y", y, 1, 1\nok 0, 0, 9, 9\ncancel 0, 0, 9, 9\n',
  };
  await expectDraws('dialog "a.dlg"\npoint x, y\n', ["point 0 1"], { from: "gibbs", targets: ["hcgs"], files });
});

test("a point is asked for as a point", async () => {
  await expectFromGpl("POS/'CENTRE',X,Y,Z,S ; CIRCLE/CENTER,X,Y,Z,RADIUS,2", ["circle 3 4 2"], [[3, 4]]);
});

test.each([
  ["CIRCLE/CENTER,0,0,0,RADIUS,5,GOANG,0,ENDANG,90", /arc/],
  ["POINT/1,2,3", /z = 0/],
  ["REAL/V(500) ; PARAMS/'N',1,'N',N,S ; POINT/V(N),0", /no arrays/],
])("%s is reported, and a run says so", async (body, reason) => {
  const result = await converted(body);
  expect(problems(result)[0].message).toMatch(reason);
  expect((await runText(result.text, "hcgs", { answers: [1] })).status).toBe("incomplete");
});

test("inches are reported, and no units at all are warned of", async () => {
  expect(problems(await converted("POINT/1,1", "inch"))[0].message).toMatch(/inches/);
  const { diagnostics } = await convert({ name: "test.gpl", text: gpl("POINT/1,1") }, { to: "hcgs" });
  expect(diagnostics).toMatchObject([{ code: "NO_UNITS" }]);
});

test("a flattened macro verifies for its answers", async () => {
  const old = { name: "test.gpl", text: gpl("PARAMS/'N',1,'N',N,S ; LINE/0,0,N,1") };
  const { text } = await convert(old, { to: "hcgs", flatten: true, answers: [4], units: "mm" });
  expect((await verify(old, { name: "flat.mac", text }, { answers: [4] })).verdict).toBe("identical");
});

test("macros with tangled gotos and calls draw the same as one file", async () => {
  let compared = 0;
  const answers = Array.from({ length: 400 }, (_, at) => ((at * 7) % 11) / 2 + Math.floor(at / 4));
  const property = fc.asyncProperty(tangle, async (files) => {
    const source = join(folderWith(files), "MAIN.MAC");
    const [old, { text }] = [await run(source, { answers }), await convert(source, { to: "hcgs" })];
    if (old.diagnostics.some(({ code }) => code === "RUN_LIMIT")) return;
    const result = await runText(text, "hcgs", { answers });
    expect(result.status, text).toBe(old.status);
    expect(result.drawing && sketch(result.drawing), text).toEqual(old.drawing && sketch(old.drawing));
    compared += old.drawing?.entities.length ?? 0;
  });
  await fc.assert(property, { seed: 2026, numRuns: 80 });
  expect(compared).toBeGreaterThan(100);
});
