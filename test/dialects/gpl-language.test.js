// The language as the interpreter runs it, and as each target gets it.
import { expect, test } from "vitest";
import { expectMakes, NOT_NCL } from "../support/gpl.js";
import { CANCEL, expectDraws, expectFails, gpl, lines, onEveryTarget } from "../support/programs.js";

const makes = (cases) =>
  test.for(cases)("%s", ([statements, expected, options]) => expectMakes(statements, expected, options));

makes([
  ["POINT/2**3**2,-2**2", "point 64,-4"],
  ["POINT/SIGN(-5,2),GETBIT(22,2,3)", "point 5,3"],
  ["POINT/ASIN(.5)*6,ATANF(1)", "point 3.14159,45"],
  ["CONST/N=3,M=N*2 ; REAL/A(M) ; DATA/A,2*7,4*1 ; POINT/A(2),A(M)", "point 7,1"],
  ["REAL/A(2,3) ; DATA/A,1,2,3,4,5,6 ; I=2 ; POINT/A(1,I),A(I,3)", "point 3,6"],
  ["S=0 ; FOR I=0, STEP .25, UNTIL 1 ; S=S+I ; EOFI ; POINT/S,I", "point 2.5,1.25"],
  ["N=3 ; FOR I=1, UNTIL N ; N=1 ; IF (I.EQ.2) GO TO 5 ; POINT/I,0 ; 5 EOFI", ["point 1,0", "point 3,0"]],
  ["FOR K=1, UNTIL 2 ; GOTO (10,20),K ; 10 POINT/1,K ; 20 POINT/2,K ; EOFI", ["point 1,1", "point 2,1", "point 2,2"]],
  ["W=7 ; SAVE/W='WIDE' ; GET/V='WIDE' ; POINT/V,0", "point 7,0"],
  ["GET/V='WIDE' ; POINT/V,0", "point 9,0", { answers: [9] }],
]);

makes([
  ["CHAR/T(6) ; MOVCHR/6,'ABCDEF',1,T,1 ; MOVCHR/2,'XYZ',2,T,3 ; NOTE/0,0,T", 'text 0,0 "ABYZEF"'],
  ["CHAR/T(6) ; MOVCHR/6,'ABCDEF',1,T,1 ; SETCHL/T,2 ; OBTAIN/NUMBER,T,N ; NOTE/N,0,T", 'text 2,0 "AB"'],
  ["CMPCHR/2,'ABC',2,'BCD',1,R ; CMPCHR/1,'a',1,'A',1,S ; POINT/R,S", "point 0,-1"],
  ["CHAR/T(10) ; CONVER/NEGATV,2,NUMBER,-3.456,T ; NOTE/0,0,T", 'text 0,0 "-3.46     "'],
  ["CONVER/NUMBER,' 12.5',V,S ; CONVER/NUMBER,'M8',W,R ; POINT/V,S,R", "point 12.5,0,-1"],
  ["CHAR/T(4,2) ; DATA/T,'LEFT','UP' ; FOR I=1, UNTIL 2 ; NOTE/I,0,T(I) ; EOFI", ['text 1,0 "LEFT"', 'text 2,0 "UP"']],
]);

makes([
  ["MENU/'KIND','A*B*C*',K,S ; POINT/K,S", "point 3,-1", { answers: [3] }],
  ["QUERY/'SURE',A ; QUERY/'AGAIN',B ; POINT/A,B", "point 1,2", { answers: [true, false] }],
  ["ZSURF/3 ; POS/'WHERE',X,Y,Z,S ; POINT/X,Y,Z+S", "point 1,2,2", { answers: [[1, 2]] }],
  [
    "REAL/V(3) ; DATA/V,1,2,3 ; PARAMS/'SIZE',2,'A','B',V(2),S ; POINT/V(1),V(2),V(3)",
    "point 1,2,9",
    { answers: [null, 9] },
  ],
  ["CHAR/T(8) ; TEXT/'NAME',T,S ; NOTE/S,0,T", 'text -1,0 "M8"', { ...NOT_NCL, answers: ["M8"] }],
]);

test("a cancel gives the status 0 and leaves the values", () =>
  expectDraws(gpl("V=4 ; PARAMS/'SIZE',1,'A',V,S ; POINT/V,S"), ["point 4 0"], {
    from: "gpl",
    targets: ["gpl", "ts"],
    answers: [CANCEL],
  }));

const files = { SIZES: "1 2.5\n3, 4 99\n5\n", NAMES: "'M 8' 13\n" };

makes([
  [
    "OPEN/'SIZES',INPUT,S ; READ/'SIZES',S,3,A,B,C ; READ/'SIZES',S,1,D ; READ/'SIZES',S,1,E ; POINT/B,C,D ; POINT/S,0",
    ["point 2.5,3,5", "point 1,0"],
    { ...NOT_NCL, files },
  ],
  [
    "REAL/V(2) ; OPEN/'SIZES',INPUT,S ; READ/'SIZES',S,2,V ; REWIND/'SIZES',S ; READ/'SIZES',S,1,A ; POINT/V(2),A",
    "point 2.5,1",
    { ...NOT_NCL, files },
  ],
  ["CHAR/T(8) ; OPEN/'NAMES',INPUT,S ; READ/'NAMES',S,2,T,A ; NOTE/A,0,T", 'text 13,0 "M 8"', { ...NOT_NCL, files }],
  ["OPEN/'ABSENT',INPUT,S ; READ/'OTHER',R,1,A ; POINT/S,R", "point -3,-1", NOT_NCL],
  ["OPEN/'TMP',BINDIR,S ; A=7 ; WRITE/'TMP',S,1,3,A ; READ/'TMP',S,1,3,B ; POINT/B,S", "point 7,4", NOT_NCL],
]);

test("what is written is the same from every target", () =>
  onEveryTarget(
    gpl("SYSDEC/1 ; OPEN/'CUT',OUTPUT,S ; A=2.26 ; WRITE/'CUT',S,2,A,'IT''S' ; CLOSE/'CUT',S"),
    { from: "gpl", targets: ["gpl", "ts"] },
    ({ drawing }, which) => expect(drawing.files, which).toEqual({ "CUT.DAT": "2.3 'IT''S'\n" }),
  ));

test.each([
  ["numbers", "X=3 ; CALL/SUB,X,X+1 ; POINT/X,0", "PROC/SUB,A,B ; A=A*B", "point 12 0"],
  ["an element", "REAL/V(3) ; I=2 ; CALL/SUB,V(I) ; POINT/V(1),V(2)", "PROC/SUB,A ; A=5", "point 0 5"],
  [
    "the rest of an array",
    "REAL/V(4) ; CALL/SUB,V(3) ; POINT/V(3),V(4)",
    "PROC/SUB,A ; REAL/A(2) ; A(1)=1 ; A(2)=2",
    "point 1 2",
  ],
  ["an entity", "ENTITY/E ; CALL/SUB,E ; CALL/SUB,E ; DELETE/E", "PROC/SUB,Q ; ENTITY/Q ; Q=POINT/1,2", "point 1 2"],
  ["a text", "CHAR/T(2) ; CALL/SUB,T ; NOTE/0,0,T", "PROC/SUB,U ; CHAR/U(2) ; MOVCHR/2,'OK',1,U,1", 'text 0 0 "OK"'],
  ["one variable under two names", "X=1 ; CALL/SUB,X,X ; POINT/X,0", "PROC/SUB,A,B ; A=A+1 ; B=B*A", "point 4 0"],
  ["a STOP", "POINT/1,2 ; CALL/SUB ; POINT/3,4", "PROC/SUB ; STOP", "point 1 2"],
])("%s passes between routines, which may stand in different files", (_, main, proc, expected) =>
  expectDraws(gpl(main), [expected], { from: "gpl", files: { "Sub.GPL": lines(`${proc} ; FINI`) } }),
);

test.each(["REAL/A(3) ; I=0 ; A(I)=1", "K=3 ; GOTO (10,10),K ; 10 POINT/0,0", "A=0 ; POINT/1/A,0"])(
  "%s fails in every target",
  (body) => expectFails(gpl(body), { from: "gpl" }),
);
