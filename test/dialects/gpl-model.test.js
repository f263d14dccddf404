// Modals, views, copies, and what a program can ask about its entities.
import { expect, test } from "vitest";
import { entitiesOf, expectMakes, NOT_NCL, withGiven } from "../support/gpl.js";
import { runText } from "../support/programs.js";

const makes = (cases) =>
  test.for(cases)("%s", ([statements, expected, options]) => expectMakes(statements, expected, options));

makes([
  ["ZSURF/4 ; POINT/1,2 ; LINE/0,0,1,0 ; POINT/1,2,9", ["point 1,2,4", "line 0,0,4 1,0,4", "point 1,2,9"]],
  ["PEN/3 ; LEVEL/7 ; FONT/PHANTM ; LINE/0,0,1,0", "line 0,0 1,0 color=3 layer=7 lineType=phantom"],
  ["BLANK/ON ; Q=POINT/1,1 ; R=POINT/2,2 ; BLANK/OFF ; LINE/Q,R ; UNBLNK/R", ["line 1,1 2,2", "point 2,2"]],
  [
    "LEVEL/2 ; POINT/1,1 ; Q=POINT/2,2 ; LEVEL/3 ; POINT/3,3 ; BLANKE/LEVNUM,2,Q",
    ["point 2,2 layer=2", "point 3,3 layer=3"],
  ],
  ["POINT/1,1 ; BLANKE/ALL ; POINT/2,2", "point 2,2"],
  ["LINE/P0,P1 ; DELETE/POINTS", ["line 0,0 10,0", "-point 0,0", "-point 10,0"]],
  ["Q=POINT/1,1 ; Q=POINT/2,2 ; DELETE/Q", "point 1,1"],
  ["FOR I=1, UNTIL 3 ; Q=POINT/I,0 ; EOFI ; DELETE/Q", ["point 1,0", "point 2,0"]],
  ["G=GROUP/LX,LY ; BLANKE/G", ["-line 0,0 20,0", "-line 0,0 0,20"]],
  ["G=GROUP/LX,LY ; DELETE/G", []],
  ["MODIFY/C1,CENTER,1,2,0,RADIUS,3,ENDANG,90", ["arc 1,2 r3 4,2 1,5", "-circle 0,0 r5"]],
  ["REAL/X(3) ; DATA/X,7,8,9 ; MODIFY/LD,COORD,3,X(1)", ["line 7,8,9 8,6", "-line 0,0 8,6"]],
  ["MODIFY/LD,PENNUM,2 ; MODIFY/LD,FONNUM,1", ["line 0,0 8,6 color=2 lineType=dashed", "-line 0,0 8,6"]],
]);

makes([
  ["MIRROR/XAXIS,LD,A1", ["line 0,0 8,-6", "arc 0,0 r5 0,-5 5,0"]],
  ["Q=MIRROR/LD,P1 ; LINE/Q,P1", ["point 2.8,9.6", "line 2.8,9.6 10,0"]],
  [
    "PROJEC/LX,LY,5",
    ["line 0,0,5 20,0,5", "line 0,0,5 0,20,5", "line 0,0 0,0,5", "line 20,0 20,0,5", "line 0,20 0,20,5"],
  ],
  [
    "ARRAY/C1,RECT,XSTART,1,YSTART,2,DELTAX,20,DELTAY,30,NUMBRX,2,NUMBRY,2,DONT,2,1",
    ["circle 1,2 r5", "circle 1,32 r5", "circle 21,32 r5"],
  ],
  ["ARRAY/LX,RECT,P3,DELTAX,30,NUMBRX,2,TILTAN,90", ["line 3,4 3,24", "line 3,34 3,54"]],
  [
    "ARRAY/C1,CIRC,P1,RADIUS,20,NUMBER,4 ; BLANKE/C1",
    ["circle 30,0 r5", "circle 10,20 r5", "circle -10,0 r5", "circle 10,-20 r5", "-circle 0,0 r5"],
  ],
  ["ARRAY/LX,CIRC,RADIUS,1,GOANG,90,DELANG,90,ENDANG,270", ["line 0,1 0,21", "line -1,0 -21,0"]],
  ["A=ARRAY/C1,CIRC,RADIUS,20,NUMBER,3,ARRDO,2 ; DELETE/A", []],
]);

const SHOW = "POINT/X(1),X(2),X(3)";

makes([
  [`REAL/X(6) ; OBTAIN/COORD,LT,X(1) ; ${SHOW} ; POINT/X(4),X(5)`, ["point 12,0", "point 0,9"]],
  [`REAL/X(6) ; OBTAIN/COORD,A1,X(1) ; ${SHOW} ; POINT/X(6),1`, ["point 0,1.5708", "point 5,1"]],
  [`REAL/X(3) ; OBTAIN/PARAM,A1,X(1) ; ${SHOW}`, "point 0,1.5708"],
  [
    `REAL/X(3),D(3) ; EVALC/PARAM,C1,2*ATAN(1),MODVW,X(1),D(1),S ; ${SHOW} ; POINT/D(1),D(2),S`,
    ["point 0,5", "point -5,0"],
  ],
  [
    "REAL/X(3) ; DATA/X,2,1.5,0 ; EVALC/POINTS,LD,X(1),MODVW,T,S ; POINT/T,S ; EVALC/POINTS,LX,X(1),MODVW,T,S ; POINT/1,S",
    ["point 0.25,0", "point 1,-2"],
  ],
  ["OBTAIN/ENTTYP,LD,A ; OBTAIN/ENTTYP,A1,B ; POINT/A,B", "point 2,3"],
  ["LEVEL/9 ; Q=POINT/1,1 ; OBTAIN/LEVNUM,Q,N ; LEVEL/0 ; POINT/N,0", ["point 1,1 layer=9", "point 9,0"]],
  ["Q=POINT/1,1 ; CHECK/Q,A ; DELETE/Q ; CHECK/Q,B ; POINT/A,B", "point 0,-1"],
  [
    "ENTITY/E(2),F(2) ; E(1)=POINT/1,1 ; E(2)=POINT/2,2 ; MOVENT/2,E(1),F(1) ; CMPENT/NUMBER,2,F(1),E(2),N ; DELETE/F(1) ; POINT/N,0",
    ["point 2,2", "point 2,0"],
  ],
  ["ENTITY/E(5) ; G=GROUP/LX,LY ; OBTAIN/MEMBER,G,5,E(1),N ; DELETE/E(N)", "-line 0,0 0,20", NOT_NCL],
  [
    "ENTITY/E(5) ; LINE/P0,P1 ; OBTAIN/ENTPTR,ENTTYP,1,NUMBER,5,E(1),N ; DELETE/NUMBER,N,E(1)",
    ["line 0,0 10,0", "-point 0,0", "-point 10,0"],
    NOT_NCL,
  ],
  ["ASSIGN/LD,'EDGE' ; OBTAIN/ENTPTR,'EDGE',Q,S ; POINT/END,XLARGE,Q", "point 8,6", NOT_NCL],
  [
    "REAL/X(3) ; CHAR/T(8) ; ATTRIB/LD,ATNAME,'FIT',SUBAT,NUMBER,7,8 ; OBTAIN/ATNAME,LD,1,N,T,SUBAT,3,NUMBER,X(1),K ; NOTE/X(2),K,T",
    'text 8,2 "FIT"',
    NOT_NCL,
  ],
  [
    "SELECT/'PICK',Q,S ; LINE/PARLEL,Q,XSMALL,1 ; DELETE/LX,LY",
    ["line -1,0 -1,20", "-line 0,0 20,0", "-line 0,0 0,20"],
    { ncl: false, answers: [[1, 15]] },
  ],
  [
    "STATUS/ON ; POINT/INTOF,LX,LH ; OBTAIN/ERRST,E ; IF (E.NE.0) POINT/1,1 ; OBTAIN/ERRST,E ; POINT/E,2",
    ["point 1,1", "point 0,2"],
    NOT_NCL,
  ],
]);

makes([
  [
    "V=VIEW/AUX,XTROT,90 ; CHANGE/V ; POINT/1,2,3 ; CIRCLE/CENTER,0,0,0,RADIUS,2",
    ["point 1,-3,2", "circle 0,0 r2 n0,-1,0"],
    NOT_NCL,
  ],
  ["V=VIEW/AUX,P0,P2,PUP,ORIGIN,5,0,0 ; CHANGE/V ; ZSURF/1 ; POINT/2,3", "point 6,2,3", NOT_NCL],
  [
    `REAL/X(3) ; DATA/X,1,2,3 ; V=VIEW/MATRIX,0,1,0,-1,0,0,0,0,1,10,0,0 ; OBTAIN/CURVW,W ; MAP/V,X(1),W,X(1) ; ${SHOW}`,
    "point 8,1,3",
    NOT_NCL,
  ],
]);

makes([
  ["SPHERE/P3,RADIUS,2", "surface sphere", NOT_NCL],
  ["RULSRF/XSMALL,LX,XSMALL,LH", "surface ruled", NOT_NCL],
  ["HEXDRN/0,0,0,DELTAX,1,DELTAY,2,DELTAZ,3", "solid box", NOT_NCL],
]);

test("a surface is kept by its exact definition", async () => {
  expect((await entitiesOf("CYLNDR/P0,PUP,RADIUS,4,GOANG,0,ENDANG,90")).at(-1).definition).toEqual({
    start: { type: "point", at: [0, 0, 0] },
    end: { type: "point", at: [0, 0, 10] },
    radius: 4,
    from: 0,
    to: 90,
  });
});

test.each([
  ["S=SPHERE/P3,RADIUS,2 ; POINT/NORMAL,P0,S", /surface to be evaluated/],
  ["REAL/X(1) ; EXEC/'SUB',1,X(1)", /FORTRAN/],
])("%s is reported as incomplete", async (statements, message) => {
  expect(await runText(withGiven(statements), "gpl")).toMatchObject({
    status: "incomplete",
    diagnostics: [{ code: "NOT_RUN", message: expect.stringMatching(message) }],
  });
});
