import { expect, test } from "vitest";
import { complaints, lines, runText, sketch } from "../support/programs.js";

test.each([
  ["POINT/2+3*2**2,SIN(30)", ["point 14 0.5"]],
  ["p1=pt/INT(-2.7),NINT(2.5)", ["point -2 3"]],
  ["S=0 ; DO/10,I=1,7,INCR,3 ; S=S+I ; 10: CONTIN ; POINT/S,0", ["point 12 0"]],
  ["LOOPST ; A=-1 ; IF (A) L1,L2,L2 ; L1: A=5 ; L2: P1=POINT/A,0 ; LOOPND", ["point 5 0"]],
  ["LOOPST ; A=2 ; IF (A 'GT' 2) THEN ; X=1 ; ELSE ; X=3 ; ENDIF ; LOOPND ; POINT/X,0", ["point 3 0"]],
  ["HOLE=MACRO/X,R=2 ; CIRCLE/X,0,R ; TERMAC ; CALL/HOLE,X=1 ; CALL/HOLE,X=5,R=3", ["circle 1 0 2", "circle 5 0 3"]],
  ["A(2)=7 ; I=2 ; POINT/A(I),0", ["point 7 0"]],
  ["P1=POINT/0,0 ; LINE/P1,(POINT/3,4) ; REMOVE/P1", ["line 0 0 3 4"]],
  ["CIRCLE/(POINT/5,0),(POINT/3,4),(POINT/0,5)", ["arc 0 0 5 5 0 0 5"]],
  ["CANON/ON ; P1=POINT/1,1 ; P1=POINT/2,2", ["point 2 2"]],
  ['T="AB" & "CD" ; ANOTE/T[2:3],AT,(POINT/0,0)', ['text 0 0 "BC"']],
  ['PROMPT/W,4,"Width" ; POINT/W,0', ["point 4 0"]],
])("%s draws %j", async (text, expected) => {
  const { diagnostics, drawing } = await runText(lines(text), "ncl");
  expect(diagnostics).toEqual([]);
  expect(sketch(drawing)).toEqual(expected);
});

test("lengths are in inches until UNITS says otherwise", async () => {
  expect((await runText("POINT/0,0\n", "ncl")).drawing.units).toBe("inch");
  expect((await runText("UNITS/MM\nPOINT/0,0\n", "ncl")).drawing.units).toBe("mm");
});

test("RAPID holds for one move, and a feed until the next", async () => {
  const { drawing } = await runText(lines("FROM/0,0,9 ; FEDRAT/50 ; RAPID ; GOTO/0,0,1 ; COOLNT/ON ; GOTO/4,0"), "ncl");
  expect(drawing.moves).toMatchObject([
    { to: [0, 0, 9] },
    { to: [0, 0, 1], rapid: true },
    { to: [4, 0, 1], rapid: false, feed: 50 },
  ]);
  expect(drawing.postWords).toMatchObject([{ text: "COOLNT/ON", after: 2 }]);
});

test.each([
  ["P1=POINT/1,1 ; P1=POINT/2,2", "RUN_FAILED"],
  ["A=1 ; POINT/B,0", "RUN_FAILED"],
  ["A=1 ; LINE/1,1,1,1", "TARGET_LIMIT"],
  ["A=1 ; CIRCLE/0,0,0.0005", "TARGET_LIMIT"],
])("%s stops with %s", async (text, code) => {
  expect((await runText(lines(text), "ncl")).diagnostics).toMatchObject([{ code, line: 2 }]);
});

test.each([
  ["L1: A=1", /^1 LABEL .*LOOPST/],
  ["IF (1 'EQ' 1) THEN ; A=1 ; ENDIF", /^1 STRUCTURE/],
  ["LOOPST ; IF (1 'EQ' 1) THEN ; POINT/0,0 ; ENDIF ; LOOPND", /^3 STRUCTURE .*name/],
  ["LOOPST ; DO/10,I=1,2 ; JUMPTO/L9 ; 10: CONTIN ; L9: CONTIN ; LOOPND", /^3 LABEL .*DO/],
  ["M1=MACRO ; A=1", /^1 STRUCTURE .*TERMAC/],
  ["RADIUS=1", /^1 NAME/],
  ["LN=1", /^1 NAME/],
  [`A=${"1+".repeat(21)}1`, /^1 DIALECT_LIMIT .*20/],
  [`T="${"x".repeat(65)}"`, /^1 DIALECT_LIMIT .*64/],
])("check refuses %s", async (text, expected) => {
  expect(await complaints(lines(text), "ncl")).toContainEqual(expect.stringMatching(expected));
});
