import { describe, expect, test } from "vitest";
import { convert, verify } from "../../src/index.ts";
import { circle, dot, gpl, macro, pairOf, script } from "../support/programs.js";

const verifyGpl = (old, fresh, options, files) =>
  verify(...pairOf(["old.gpl", gpl(old)], ["new.gpl", gpl(fresh)], files), options);

const ASK = "PARAMS/'Width',1,'W',W,S ; PARAMS/'Height',1,'H',H,S";
const holeIf = (condition, radius) => `${ASK} ; R=1 ; IF (${condition}) R=${radius} ; CIRCLE/CENTER,0,0,0,RADIUS,R`;

describe("the search finds", () => {
  test.each([
    ["W.EQ.37", ([w]) => w === 37],
    ["W.EQ.H.AND.W.GT.500", ([w, h]) => w === h && w > 500],
    ["W*H.GT.750000", ([w, h]) => w * h > 750000],
    ["W.LT.-1000", ([w]) => w < -1000],
    ["W.GT.2.AND.W.LT.2.5", ([w]) => w > 2 && w < 2.5],
    ["3*W-H.EQ.1234", ([w, h]) => 3 * w - h === 1234],
  ])("a fault behind %s", async (condition, holds) => {
    const { verdict, difference } = await verifyGpl(holeIf(condition, 2), holeIf(condition, 3));
    expect(verdict).toBe("different");
    expect(difference.answers.map((each) => each ?? 0)).toSatisfy(holds);
  });

  test("the exact boundary, with the entity and the line on both sides", async () => {
    const { difference } = await verifyGpl(holeIf("W.GT.412.5", 2), holeIf("W.GE.412.5", 2));
    expect(difference.answers[0]).toBe(412.5);
    expect(difference.onlyOld).toMatchObject([{ radius: 1, source: { line: 6 } }]);
    expect(difference.onlyNew).toMatchObject([{ radius: 2, source: { line: 6 } }]);
  });

  test("a branch that only the new program has", async () => {
    const { difference } = await verifyGpl(`${ASK} ; POINT/W,H`, `${ASK} ; IF (H.EQ.911) H=0 ; POINT/W,H`);
    expect(difference.answers[1]).toBe(911);
  });

  test("one row of a data table", async () => {
    const lookUp = (fault) =>
      macro(
        `VAR %want ; OPEN C:SIZES ; 1:INPUT %key ; IF NOT VORHD GOTO 9 ; INPUT %r ; IF key <> want GOTO 1 ; ${circle(0, 0, fault)} ; 9:CLOSE`,
      );
    const pair = pairOf(["old.mac", lookUp("r")], ["new.mac", lookUp("ABS(r-5)+5")], {
      "SIZES.DAT": "103\n7\n5077\n4\n219\n9\n",
    });
    expect((await verify(...pair)).difference.answers).toEqual([5077]);
  });

  test("a cancel that is handled in another way", async () => {
    const onCancel = (x) => `PARAMS/'W',1,'W',W,S ; IF (S.EQ.0) W=${x} ; POINT/W,0`;
    expect((await verifyGpl(onCancel(1), onCancel(2))).difference.answers).toEqual([{ cancel: true }]);
  });

  test("a fault that only the example reaches", async () => {
    const rare = (x) =>
      `${ASK} ; X=0 ; IF (TRUNC(ABS(SINF(W*H))*1000000).EQ.500000.AND.W.GT.100000) X=${x} ; POINT/X,0`;
    expect((await verifyGpl(rare(1), rare(2))).verdict).toBe("unproven");
    expect((await verifyGpl(rare(1), rare(2), { example: [360030.00001, 1] })).verdict).toBe("different");
  });

  test.each([
    [
      "a failure on one side",
      `${ASK} ; POINT/W,H`,
      `${ASK} ; X=1/(W-7) ; IF (W.EQ.7) X=0 ; POINT/W,H`,
      /new program fails/,
    ],
    ["a prompt more", `${ASK} ; POINT/W,H`, `${ASK} ; QUERY/'Sure',Q ; POINT/W,H`, /asks "Sure"/],
    ["a prompt less", `${ASK} ; POINT/1,1`, "POINT/1,1", /asks "W/],
  ])("%s", async (_, old, fresh, reason) => {
    expect(await verifyGpl(old, fresh)).toMatchObject({ verdict: "different", reason: expect.stringMatching(reason) });
  });
});

describe("identical", () => {
  test("comes with its evidence, the same each time", async () => {
    const pair = pairOf(["old.gpl", gpl(holeIf("W.EQ.37", 2))], ["new.gpl", gpl(holeIf("W-37.EQ.0", 2))]);
    const result = await verify(...pair);
    expect(result).toMatchObject({
      verdict: "identical",
      largestDeviation: 0,
      old: { coverage: { branches: { taken: 2, total: 2 }, unreached: [] } },
    });
    expect(result.entitiesCompared).toBe(result.scenarios.same);
    expect(await verify(...pair)).toEqual(result);
  });

  test("depends on the tolerance", async () => {
    expect((await verifyGpl("POINT/1,0", "POINT/1.001,0")).verdict).toBe("different");
    expect((await verifyGpl("POINT/1,0", "POINT/1.001,0", { tolerance: 0.01 })).verdict).toBe("identical");
  });

  test("with given answers says that no others were tried", async () => {
    const { verdict, reason } = await verifyGpl(holeIf("W.EQ.37", 2), holeIf("W.EQ.37", 3), { answers: [1, 1] });
    expect([verdict, reason]).toEqual(["identical", expect.stringContaining("no others")]);
  });

  test("is not blocked by dead code, which is listed", async () => {
    const dead = `${ASK} ; POINT/W,H ; STOP ; POINT/5,5`;
    expect(await verifyGpl(dead, dead)).toMatchObject({
      verdict: "identical",
      old: { coverage: { unreached: [{ line: 6, excuse: "dead" }] } },
    });
  });

  test("counts degenerate scenarios apart, and names what is lost", async () => {
    const text = macro(`VAR %r ; OPTION 8 2 ; OPTION 1 3 ; STRING LID ; OPTION 1 2 ; ${circle(0, 0, "r")}`, 2);
    const converted = await convert({ name: "old.mac", text }, { to: "ncl" });
    expect(await verify(...pairOf(["old.mac", text], ["new.pp", converted.text]))).toMatchObject({
      verdict: "identical",
      scenarios: { setAside: [{ why: "degenerate" }] },
      notes: [expect.stringContaining("Part names are lost")],
    });
  });

  test("serves a port written by hand", async () => {
    const port = script(
      'const n = cad.ask.integer("n");\nfor (let i = Math.max(n, 1); i >= 1; i--) cad.point([i, 0]);',
    );
    const pair = pairOf(["old.mac", macro(`VAI %n ; FOR %i:= 1 TO n ; ${dot("i")} ; NEXT i`)], ["new.ts", port]);
    expect((await verify(...pair)).verdict).toBe("identical");
  });
});

test.each([
  ["a line that could draw is never reached", `${ASK} ; POINT/W,H ; IF (W*W.LT.0) POINT/5,5`, /reached/],
  ["nothing is drawn", ASK, /nothing was drawn/],
  ["a statement cannot be run", `${ASK} ; POINT/W,H ; MSTRNG/'F.2'`, /could not be run/],
  ["no scenario ends", "POINT/0,0 ; 1 GOTO 1", /no scenario/],
  ["both always fail", "POINT/0,0 ; Z=0 ; X=1/Z", /no scenario/],
])("a program is unproven even against itself where %s", async (_, body, reason) => {
  expect(await verifyGpl(body, body)).toMatchObject({ verdict: "unproven", reason: expect.stringMatching(reason) });
});

test("a program that breaks its dialect's limits cannot verify", async () => {
  expect((await verifyGpl("POINT/1,1", "TOOLONG=1 ; POINT/TOOLONG,1")).verdict).toBe("different");
});

test("a new program that hangs for one answer is not identical, and one that is only slow is", async () => {
  const old = `${ASK} ; POINT/W,H`;
  expect(await verifyGpl(old, `${old} ; 1 IF (W.EQ.37) GOTO 1`)).toMatchObject({
    verdict: "unproven",
    reason: expect.stringContaining("[37,"),
  });
  const slow = `${old} ; N=1 ; IF (W.EQ.37) N=900 ; FOR I=1, UNTIL N ; CONTIN ; EOFI`;
  expect((await verifyGpl(slow.replace("900", "1"), slow, { maxSteps: 500 })).verdict).toBe("identical");
});

test.each([
  ["a sound circle that the new program shrinks to nothing is a difference", 2, "different"],
  ["a circle below the target's minimum is not", 0.0005, "unproven"],
])("%s", async (_, radius, verdict) => {
  const pair = pairOf(
    ["old.gpl", gpl(`CIRCLE/CENTER,0,0,0,RADIUS,${radius}`)],
    ["new.pp", "UNITS/MM\nCIRCLE/0,0,0.0005\n"],
  );
  expect((await verify(...pair)).verdict).toBe(verdict);
});

test("a text that overflows its variable in the new program alone is a difference", async () => {
  const filled = (size) => `CHAR/T(${size}) ; MOVCHR/5,'HELLO',1,T,1 ; NOTE/0,0,ANGLE,0,T`;
  expect((await verifyGpl(filled(9), filled(4))).reason).toMatch(/new program fails/);
});

test.each(["DELETE/E", "CONTIN"])(
  "degenerate geometry in the new program alone, then %s, is not identical",
  async (next) => {
    const old = `ENTITY/E ; ${ASK} ; POINT/W,H`;
    expect(await verifyGpl(old, `${old} ; E=LINE/0,0,W,0 ; IF (W.NE.0) BLANKE/E ; ${next}`)).toMatchObject({
      verdict: "unproven",
      reason: expect.stringContaining("degenerate geometry"),
    });
  },
);

test("an unused branch of our helpers is excused only while the helpers are whole", async () => {
  const old = {
    name: "old.mac",
    text: macro(`VAR %r ; ${circle(0, 0, "r")} ; OPTION 22 0 ; OPTION 5 52 ; ${dot("ZY")}`),
  };
  const { text } = await convert(old, { to: "gpl" });
  const verdictOf = async (edited) => (await verify(old, { name: "new.gpl", text: edited })).verdict;
  expect(await verdictOf(text.replace(/^\$\$ Added by.*\n/gm, ""))).toBe("identical");
  expect(await verdictOf(text.replace(/^ *YHI=MAX\(YA.*\n/m, ""))).toBe("unproven");
});

describe("what was never run is not identical", () => {
  const onlyThePoint = ["new.gpl", gpl("POINT/1,0")];

  test.each([
    ["the clock", `$d:=DAT$ ; ${dot(1)} ; IF ZJAR < 2020 GOTO 9 ; ${dot(2)} ; 9:REM`],
    ["a data file", `OPEN C:TAB ; INPUT %n ; ${dot(1)} ; IF NOT VORHD GOTO 9 ; ${dot(2)} ; 9:REM`],
  ])("a branch on %s, in a program that asks nothing", async (_, body) => {
    expect((await verify(...pairOf(["old.mac", macro(body)], onlyThePoint))).verdict).toBe("unproven");
  });

  test.each([
    "if (new Date().getFullYear() > 9000) cad.point([2, 0]);",
    'cad.ask.number("w") ** 2 < 0 && cad.point([2, 0]);',
    'Array.from({ length: -(cad.ask.number("w") ** 2) }, () => cad.point([2, 0]));',
  ])("%s", async (statement) => {
    const old = gpl(`${statement.includes("ask") ? "PARAMS/'W',1,'W',W,S" : "CONTIN"} ; POINT/1,0`);
    const pair = pairOf(["old.gpl", old], ["new.ts", script(`${statement}\ncad.point([1, 0]);`)]);
    expect((await verify(...pair)).verdict).toBe("unproven");
  });

  test("an untranslated statement within our own bookkeeping", async () => {
    const text = macro(`VAR %a ; IF (a = 1) $@:=(E10.3) ; IF a = 1 GOTO 9 ; $t:=%a ; 9:${dot("a")}`);
    const old = { name: "old.mac", text };
    const converted = await convert(old, { to: "ts" });
    expect(converted.status).toBe("incomplete");
    expect((await verify(old, { name: "new.ts", text: converted.text })).verdict).toBe("unproven");
  });

  test("but a branch that a program's one possible run passes by is dead", async () => {
    const old = macro(`%s:=0 ; FOR %i:= 1 TO 3 ; %s:=s+i ; NEXT i ; ${dot(1)} ; IF s = 6 GOTO 9 ; ${dot(2)} ; 9:REM`);
    expect((await verify(...pairOf(["old.mac", old], onlyThePoint))).verdict).toBe("identical");
  });
});

test("the units given for a source that states none are compared", async () => {
  const pair = pairOf(["old.gpl", gpl("POINT/1,0")], ["new.pp", "POINT/1,0\n"]);
  expect((await verify(...pair, { units: "mm" })).verdict).toBe("different");
  expect((await verify(...pair, { units: "inch" })).verdict).toBe("identical");
});

test("what a program does without its data file is compared too", async () => {
  const reading = (otherwise) =>
    gpl(
      `OPEN/'SIZE',INPUT,S ; R=${otherwise} ; IF (S.NE.0) GO TO 5 ; READ/'SIZE',S,1,R ; GO TO 9 ; 5 R=2*R ; 9 POINT/R,0`,
    );
  const verdictFor = (otherwise) =>
    verify(...pairOf(["a.gpl", reading(1)], ["b.gpl", reading(otherwise)], { SIZE: "7\n" }));
  expect(await verdictFor(1)).toMatchObject({ verdict: "identical", notes: [expect.stringContaining("missing")] });
  expect(await verdictFor(2)).toMatchObject({
    verdict: "different",
    reason: expect.stringContaining("data files are missing"),
  });
});

test("a menu cannot give more than its items, so what needs that is dead", async () => {
  const choosing = (last) =>
    gpl(`MENU/'M','A*B*',K,S ; IF (S.EQ.0) STOP ; IF (K.EQ.1) STOP ; IF (K.NE.2) POINT/${last},0 ; POINT/0,0`);
  expect(await verify(...pairOf(["a.gpl", choosing(1)], ["b.gpl", choosing(2)]))).toMatchObject({
    verdict: "identical",
  });
});

test("a part that is larger than made-up answers may make is still compared whole", async () => {
  const row = (last) => `for i = 1 to 12000\ncircle i, 0, 0.4\nnext i\ncircle 0, 0, ${last}\n`;
  const verdictOn = async (last, options) =>
    (await verify(...pairOf(["a.mac", row(1)], ["b.mac", row(last)]), { from: "gibbs", to: "gibbs", ...options }))
      .verdict;
  expect([await verdictOn(1), await verdictOn(2), await verdictOn(1, { maxEntities: 11_000 })]).toEqual([
    "identical",
    "different",
    "unproven",
  ]);
});
