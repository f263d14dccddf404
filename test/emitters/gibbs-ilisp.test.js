import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TARGETS } from "../../emitters/index.ts";
import * as ir from "../../src/ir/build.ts";
import { convert, run, verify } from "../../src/index.ts";
import * as support from "../support/programs.js";
import { tangle } from "../support/tangles.js";

const { CANCEL, dot, expectDraws, expectFails, folderWith, gpl, macro, note, problems, runText, sketch } = support;

const converted = (body, to) => convert({ name: "test.gpl", text: gpl(body) }, { to, units: "mm" });

const expectFromGpl = async (to, body, expected, answers) =>
  (await expectDraws(gpl(body), expected, { from: "gpl", targets: [to], answers }))[to];

/** For what no source lowers to. */
async function emitted(to, ...body) {
  const program = { units: null, main: { name: "test", heading: [], helper: false, body }, routines: [] };
  return (await TARGETS[to].emitter())(program, "test");
}

describe.for(["gibbs", "ilisp"])("%s", (to) => {
  test.each([
    ["a loop that makes no pass", "N=0 ; FOR I=1, UNTIL N ; POINT/I,1 ; EOFI ; POINT/0,0", ["point 0 0"]],
    ["a loop that counts down", "FOR I=4, STEP -2, UNTIL 1 ; POINT/I,0 ; EOFI", ["point 2 0", "point 4 0"]],
    ["a counter after a jump out", "FOR I=1, UNTIL 9 ; IF (I*I.GT.10) GO TO 5 ; EOFI ; 5 POINT/I,0", ["point 4 0"]],
    ["whole numbers that divide", "A=7 ; B=2 ; POINT/A/B,1/B", ["point 3.5 0.5"]],
    ["rounding", "A=-2.5 ; POINT/ROUND(A),TRUNC(A) ; POINT/ROUND(-A),MAX(A,1)", ["point -3 -2", "point 3 1"]],
    ["logarithms", "A=1000 ; POINT/LOG10(A),LOG(EXP(-2.5)) ; POINT/TANH(A),0", ["point 3 -2.5", "point 1 0"]],
    ["an exact sine", "A=180 ; IF (SINF(A).EQ.0) POINT/COSF(A/3),ASINF(.5)", ["point 0.5 30"]],
    ["names that are taken", "T=1 ; NEXT=2 ; LIST=3 ; LEN=4 ; POINT/T+NEXT,LIST+LEN", ["point 3 7"]],
    ["an array", "REAL/V(3) ; FOR I=1, UNTIL 3 ; V(I)=I*I ; EOFI ; K=2 ; POINT/V(K),V(K+1)", ["point 4 9"]],
    ["an arc", "A=90 ; CIRCLE/CENTER,1,1,0,RADIUS,2,GOANG,0,ENDANG,A", ["arc 1 1 2 3 1 1 3"]],
    [
      "an arc that comes to a whole turn",
      "FOR I=1, UNTIL 2 ; CIRCLE/CENTER,0,0,0,RADIUS,I,GOANG,0,ENDANG,180*I ; EOFI",
      ["arc 0 0 1 1 0 -1 0", "circle 0 0 2"],
    ],
  ])("%s", (_, body, expected) => expectFromGpl(to, body, expected));

  test.each(["LT", "LE", "EQ", "NE", "GE", "GT"])("a test with .%s. goes both ways", async (relation) => {
    const holding = { LT: [1], LE: [1, 2], EQ: [2], NE: [1, 3], GE: [2, 3], GT: [3] }[relation];
    const body = `FOR I=1, UNTIL 3 ; IF (I.${relation}.2) THEN ; POINT/I,1 ; ELSE ; POINT/I,0 ; ENDIF
      IF (I.${relation}.2.OR.I.GE.3) POINT/I,5 ; IF (I.${relation}.2.AND.I.LE.2) POINT/I,6 ; EOFI`;
    const drawn = (i, holds) => [+holds, ...(holds || i === 3 ? [5] : []), ...(holds && i < 3 ? [6] : [])];
    const expected = [1, 2, 3].flatMap((i) => drawn(i, holding.includes(i)).map((y) => `point ${i} ${y}`));
    await expectFromGpl(to, body, expected);
  });

  test.each(["REAL/V(3) ; FOR I=1, UNTIL 4 ; V(I)=I ; EOFI ; POINT/V(1),0", "A=0 ; POINT/LOG(A),0"])(
    "%s fails there too",
    (body) => expectFails(gpl(body), { from: "gpl", targets: [to] }),
  );

  test("a large array is kept only if more than its newest element is read", async () => {
    const body = (read) => `REAL/V(500) ; FOR I=2, UNTIL 3 ; V(I)=I*I ; POINT/I,${read} ; EOFI`;
    expect(await expectFromGpl(to, body("V(I)"), ["point 2 4", "point 3 9"])).not.toContain("500");
    await expectFromGpl(to, body("V(I-1)"), ["point 2 0", "point 3 4"]);
    await expectFromGpl(to, "REAL/V(500) ; K=1 ; V(K)=5 ; K=2 ; POINT/K,V(K)", ["point 2 0"]);
  });

  test("prompts take the same answers", async () => {
    const body = `POS/'AT 100% "HERE"!',X,Y,Z,S ; MENU/'KIND','A*B*',K,S ; QUERY/'MORE',Q ; POINT/X+K,Y+Q`;
    await expectFromGpl(to, body, ["point 12 22"], [[10, 20], 2, false]);
  });

  test("a data file is read to its end, and one that is missing is empty", async () => {
    const text = macro(
      `%sum:=0 ; OPEN SIZES ; 1:INPUT %x ; IF VORHD THEN ; %sum:=sum+x ; GOTO 1 ; IFEND ; CLOSE ; ${dot("sum")}`,
    );
    await expectDraws(text, ["point 10.5 0"], { targets: [to], files: { "SIZES.DAT": " 12 mm\r\n-1.5\r\n" } });
    await expectDraws(text, ["point 0 0"], { targets: [to] });
  });

  test("an operation or a function that it does not know is reported, and a run says so", async () => {
    const unknown = [ir.perform("postWord", ["END"]), ir.perform("point", [ir.apply("entityType", 1), 0])];
    const { text, untranslated } = await emitted(to, ...unknown);
    expect(untranslated.map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/no command for instructing/),
      expect.stringMatching(/no function for the entityType/),
    ]);
    expect((await runText(text, to)).status).toBe("incomplete");
  });

  test("a flattened program verifies for its answers", async () => {
    const text = gpl("PARAMS/'N',1,'N',N,S ; LINE/0,0,N,1 ; CIRCLE/CENTER,0,0,0,RADIUS,N,GOANG,10,ENDANG,50");
    const old = { name: "test.gpl", text };
    const flat = await convert(old, { to, flatten: true, answers: [4], units: "mm" });
    const { verdict } = await verify(old, { name: `flat${TARGETS[to].extension}`, text: flat.text }, { answers: [4] });
    expect(verdict).toBe("identical");
  });

  test("macros with tangled gotos and calls draw the same as one file", async () => {
    let compared = 0;
    const answers = Array.from({ length: 400 }, (_, at) => ((at * 5) % 13) / 2 + Math.floor(at / 4));
    const lost = to === "gibbs" ? / (color|layer)=\d+/g : / layer=\d+/g;
    const shapesOf = (drawing) =>
      drawing &&
      sketch(drawing)
        .map((each) => each.replace(lost, ""))
        .sort();
    const agrees = async (files) => {
      const source = join(folderWith(files), "MAIN.MAC");
      const old = await run(source, { answers });
      if (old.diagnostics.some(({ code }) => code === "RUN_LIMIT")) return;
      const { text } = await convert(source, { to });
      const { status, drawing } = await runText(text, to, { answers });
      expect([status, shapesOf(drawing)], text).toEqual([old.status, shapesOf(old.drawing)]);
      compared += drawing?.entities.length ?? 0;
    };
    await fc.assert(fc.asyncProperty(tangle, agrees), { seed: 2026, numRuns: Number(process.env.TANGLE_RUNS ?? 50) });
    expect(compared).toBeGreaterThan(50);
  });
});

describe("gibbs alone", () => {
  test("lines that follow on are one contour", async () => {
    const text = await expectFromGpl("gibbs", "STRING/0,0,4,0,4,3", ["line 0 0 4 0", "line 4 0 4 3"]);
    expect(text).toContain("contour [\n   start 0, 0\n   line 4, 0\n   line 4, 3\n]");
  });

  test("geometry keeps its depth", async () => {
    const body = `PARAMS/'Z',1,'Z',Z,S ; POINT/1,2,Z ; LINE/0,0,Z,4,0,Z ; LINE/1,1,0,1,1,Z ; LINE/1,2,3,5,4,Z
      CIRCLE/CENTER,0,0,Z,RADIUS,2 ; CIRCLE/CENTER,0,0,Z,RADIUS,3,GOANG,0,ENDANG,90 ; POINT/9,9`;
    const { text } = await converted(body, "gibbs");
    const { verdict, reason } = await verify({ name: "test.gpl", text: gpl(body) }, { name: "new.mac", text });
    expect(verdict, reason).toBe("identical");
  });

  test("an object that is moved or deleted is drawn only as it ends up", async () => {
    const text =
      "(SETQ a (CAD-CIRCLE '(0 0) 2) b (CAD-CIRCLE '(0 0) 3)) (CAD-MOVE a '(0 0) '(5 1)) (CAD-DELETE b) (CAD-REDRAW)";
    await expectDraws(text, ["circle 5 1 2"], { from: "ilisp", targets: ["gibbs", "hcgs"] });
  });

  test("a text is reported, and a colour is warned of", async () => {
    const result = await converted("PEN/2 ; NOTE/0,0,'A'", "gibbs");
    expect(problems(result)).toMatchObject([{ line: 3, message: expect.stringMatching(/cannot draw a text/) }]);
    expect(result.diagnostics).toContainEqual(expect.objectContaining({ code: "LOST", line: 2 }));
  });

  test("a message is respelt, and a line of a file is not", async () => {
    const file = ir.helper("file", "file");
    const writing = [ir.perform("openFile", ["A.TXT"], [file]), ir.perform("writeLine", [file, "5%"])];
    const { text, untranslated } = await emitted("gibbs", ir.perform("message", ['Maß "5%"!']), ...writing);
    expect(text).toContain(`message "Mass '5 percent'."`);
    expect(untranslated).toMatchObject([{ reason: expect.stringMatching(/plain ASCII/) }]);
  });
});

describe("ilisp alone", () => {
  test.each([" A ", 'SAY "HI"', "A;B)", "Maß 10%"])("the text '%s' stays a text", (text) =>
    expectFromGpl("ilisp", `NOTE/0,0,'${text}'`, [`text 0 0 "${text}"`]),
  );

  test("a backslash stays one", () =>
    expectDraws(macro(`$t:=A\\nB ; ${note("$t")}`), ['text 0 0 "A\\nB"'], { targets: ["ilisp"] }));

  test("a cancel at any field of a form leads where it did", async () => {
    const body = "REAL/V(2) ; PARAMS/'SIZE',2,'A','B',V(1),S ; IF (S.EQ.0) GO TO 9 ; POINT/V(1),V(2) ; 9 POINT/7,7";
    await expectFromGpl("ilisp", body, ["point 1 2", "point 7 7"], [1, 2]);
    await expectFromGpl("ilisp", body, ["point 7 7"], [1, CANCEL]);
  });

  test("the first colour can be taken up again", () =>
    expectFromGpl("ilisp", "PEN/2 ; POINT/1,1 ; PEN/0 ; POINT/2,2", ["point 1 1 color=2", "point 2 2"]));

  test("geometry off z = 0 is reported", async () => {
    expect(problems(await converted("POINT/1,2,3", "ilisp"))[0].message).toMatch(/z = 0/);
  });
});
