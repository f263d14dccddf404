import { expect, test } from "vitest";
import { CANCEL, complaints, gpl, lines, runText, sketch } from "../support/programs.js";

async function expectGpl(text, expected, options) {
  const { diagnostics, drawing } = await runText(text, "gpl", options);
  expect(diagnostics).toEqual([]);
  expect(sketch(drawing)).toEqual(expected);
}

test.each([
  ["POINT/2+3*2**2,SINF(30)", "point 14 0.5"],
  ["POINT/TRUNC(-2.7),ROUND(2.5)", "point -2 3"],
  ["POINT/MAX(1,5,3),ATAN(1)", "point 5 0.785398"],
  ["S=0 ; FOR I=10, STEP -3, UNTIL 1 ; S=S+I ; EOFI ; POINT/S,0", "point 22 0"],
  ["S=0 ; FOR I=1, UNTIL 0 ; S=1 ; EOFI ; POINT/S,0", "point 0 0"],
  ["A=2 ; IF (A.EQ.1) THEN ; X=1 ; ELSEIF (A.EQ.2) THEN ; X=2 ; ELSE ; X=3 ; ENDIF ; POINT/X,0", "point 2 0"],
  ["K=2 ; GOTO (10,20),K ; 10 POINT/1,0 ; STOP ; 20 POINT/2,0", "point 2 0"],
  ["REAL/A(2,3) ; A(2,3)=7 ; I=2 ; POINT/A(I,3),A(1,1)", "point 7 0"],
  ["POINT/1,$ ; 2 $$ continued", "point 1 2"],
  ["CIRCLE/CENTER,1,1,0,RADIUS,2,GOANG,0,ENDANG,90", "arc 1 1 2 3 1 1 3"],
  ["ENTITY/A,B ; A=POINT/0,0 ; B=POINT/3,4 ; LINE/A,B ; DELETE/A ; BLANKE/B", "line 0 0 3 4"],
  ["NOTE/0,0,ANGLE,0,'it''s'", `text 0 0 "it's"`],
])("%s draws %s", (body, entity) => expectGpl(gpl(body), [entity]));

test("arguments pass by reference, and COMMON is shared", () =>
  expectGpl(
    lines(`MAIN/M ; COMMON ; REAL/C ; ENDCOM ; X=3 ; CALL/TWICE,X ; POINT/X,C ; FINI
      PROC/TWICE,V ; COMMON ; REAL/C ; ENDCOM ; V=2*V ; C=9 ; FINI`),
    ["point 6 9"],
  ));

test.each([
  [[4, null], ["point 4 2"]],
  [[CANCEL], []],
])("PARAMS answered with %j", (answers, expected) =>
  expectGpl(gpl("REAL/V(2) ; V(2)=2 ; PARAMS/'Size',2,'A','B',V(1),S ; IF (S.EQ.0) STOP ; POINT/V(1),V(2)"), expected, {
    answers,
  }),
);

test("a subscript out of range names its line and value", async () => {
  const { diagnostics } = await runText(gpl("REAL/A(3) ; I=4 ; A(I)=1"), "gpl");
  expect(diagnostics).toMatchObject([{ code: "RUN_FAILED", line: 4, message: expect.stringContaining("4") }]);
});

test("a statement that cannot be run makes the run incomplete", async () => {
  expect(await runText(gpl("POINT/0,0 ; MSTRNG/'F.2'"), "gpl")).toMatchObject({
    status: "incomplete",
    diagnostics: [{ code: "NOT_RUN", line: 3 }],
  });
});

test.each([
  ["TOOLONG=1", /^2 NAME .*6/],
  ["ANGLE=1", /^2 NAME .*vocabulary/],
  [`A=${"1+".repeat(39)}1`, /^2 DIALECT_LIMIT .*80/],
  ["A=1E3", /^2 SYNTAX/],
  ["A=12345678", /^2 DIALECT_LIMIT/],
  ["A=0.12345678901", /^2 DIALECT_LIMIT/],
  ["IF (A.EQ.1.AND.B.EQ.1.OR.C.EQ.1) STOP", /^2 ARGUMENTS .*\.AND\. and \.OR\./],
  ["A=1 ; REAL/B", /^3 STRUCTURE/],
  [`QUERY/'${"x".repeat(41)}',A`, /^2 DIALECT_LIMIT .*40/],
  ["REAL/A(3) ; B=A(A(1+1))", /^3 \w+ .*subscript/],
  ["GOTO 5", /^2 LABEL/],
  ["GOTO 5 ; FOR I=1, UNTIL 2 ; 5 CONTIN ; EOFI", /^2 LABEL .*FOR/],
  ["CALL/ABSENT", /^2 MISSING_FILE/],
])("check refuses %s", async (body, expected) => {
  expect(await complaints(gpl(body), "gpl")).toContainEqual(expect.stringMatching(expected));
});
