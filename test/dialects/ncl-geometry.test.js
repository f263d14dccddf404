// Every expected value is worked out from the figure that the form describes.
import { describe, expect, test } from "vitest";
import { everywhere, expectShapes, described, runNcl } from "../support/ncl.js";

const GIVEN = `O=POINT/0,0 ; P=POINT/3,4 ; Q=POINT/6,0 ; HIGH1=POINT/1,2,3
  X=LINE/0,0,8,0 ; Y=LINE/0,0,0,6 ; SLANT=LINE/8,0,0,6 ; UP1=LINE/1,1,-1,1,1,3
  C=CIRCLE/0,0,5 ; D=CIRCLE/8,0,5 ; SMALL1=CIRCLE/13,0,2 ; BOW=CIRCLE/(POINT/5,0),P,(POINT/0,5)
  V=VECTOR/3,4 ; W=VECTOR/0,0,2 ; ARROW1=PNTVEC/1,1,0,0,2,0
  FLAT=PLANE/0,0,1,2 ; WALL=PLANE/1,0,0,3 ; BACK=PLANE/0,1,0,4
  SHIFT1=MATRIX/TRANSL,1,2,3 ; TURN1=MATRIX/XYROT,90`;
const NAMES = "O,P,Q,HIGH1,X,Y,SLANT,UP1,C,D,SMALL1,BOW,V,W,ARROW1,FLAT,WALL,BACK";

const through = (matrix) => `CLONE/HIGH1,(MATRIX/${matrix})`;

/** A definition, what it makes, and whether only TypeScript takes it. */
const FORMS = {
  points: [
    ["POINT/1,2", "point 1 2 0"],
    ["POINT/ARROW1", "point 1 1 0"],
    ["POINT/CENTER,D", "point 8 0 0"],
    ["POINT/HIGH1,1,-1", "point 2 1 3"],
    ["POINT/P,DELTA,2,TIMES,W", "point 3 4 4"],
    ["POINT/INTOF,Y,SLANT", "point 0 6 0"],
    ["POINT/INTOF,FLAT,UP1", "point 1 1 2"],
    ["POINT/INTOF,ARROW1,BACK", "point 1 4 0"],
    ["POINT/INTOF,FLAT,WALL,BACK", "point 3 4 2"],
    ["POINT/INTOF3,X,BOW", "point 5 0 0", "ts"],
    ["POINT/YLARGE,ENDPT,BOW", "point 0 5 0"],
    ["POINT/ZSMALL,ENDPT,UP1", "point 1 1 -1"],
    ["POINT/YSMALL,INTOF,C,D", "point 4 -3 0"],
    ["POINT/XSMALL,INTOF,X,D", "point 3 0 0"],
    ["POINT/D,ATANGL,180", "point 3 0 0"],
    ["POINT/P,C,90", "point -4 3 0"],
    ["POINT/SLANT,5", "point 4 3 0"],
    ["POINT/X,-1", "point 7 0 0"],
    ["POINT/X,1,P", "point 4 0 0"],
    ["POINT/ON,BOW,PERCNT,100", "point 0 5 0"],
    ["POINT/PROJCT,P,FLAT", "point 3 4 2"],
    ["POINT/(PATERN/LINEAR,O,Q,4),3", "point 4 0 0", "ts"],
  ],
  lines: [
    ["LINE/P,HIGH1", "line 3 4 0 1 2 3"],
    ["LINE/ARROW1", "line 1 1 0 1 3 0"],
    ["LINE/P,PARLEL,X", "line 3 4 0 11 4 0"],
    ["LINE/P,PERPTO,X", "line 3 4 0 3 -4 0"],
    ["LINE/PARLEL,SLANT,YLARGE,5", "line 11 4 0 3 10 0"],
    ["LINE/(POINT/-5,-9),LEFT,TANTO,C", "line -5 -9 0 -5 0 0"],
    ["LINE/RIGHT,TANTO,C,RIGHT,TANTO,D", "line 0 -5 0 8 -5 0"],
    ["LINE/YAXIS,-2", "line -2 0 0 -2 1 0"],
    ["LINE/P,ATANGL,90,Y", "line 3 4 0 2 4 0"],
    ["LINE/YSMALL,C,ATANGL,0", "line 0 -5 0 1 -5 0"],
    ["LINE/INTOF,WALL,BACK", "line 3 4 0 3 4 1"],
    ["LINE/WALL", "line 3 0 0 3 1 0"],
    ["REVERS/X", "line 8 0 0 0 0 0"],
  ],
  circles: [
    ["CIRCLE/1,2,3,4", "circle 1 2 3 4"],
    ["CIRCLE/(POINT/0,5),P,(POINT/5,0)", "arc 0 0 0 5 5 0 0 0 5 0"],
    ["CIRCLE/ARROW1,(POINT/-1,1)", "arc 0 1 0 1 1 1 0 -1 1 0"],
    ["CIRCLE/O,(POINT/2,2),(VECTOR/0,1)", "arc 0 2 0 2 0 0 0 2 2 0"],
    ["CIRCLE/TANTO,X,XSMALL,(POINT/3,1),RADIUS,5", "circle 0 5 0 5"],
    ["CIRCLE/YLARGE,X,XLARGE,Y,RADIUS,2", "arc 2 2 0 2 0 2 0 2 0 0"],
    ["CIRCLE/YLARGE,IN,C,IN,D,RADIUS,10", "arc 4 3 0 10 -4 -3 0 12 -3 0"],
    ["CIRCLE/YLARGE,X,XLARGE,OUT,C,RADIUS,20", "arc 15 20 0 20 3 4 0 15 0 0"],
    ["CIRCLE/YLARGE,X,XLARGE,Y,XSMALL,SLANT", "circle 2 2 0 2"],
    ["CIRCLE/(POINT/9,0),XLARGE,OUT,C,RADIUS,2", "circle 7 0 0 2"],
    ["CIRCLE/CENTER,O,TANTO,SLANT", "circle 0 0 0 4.8"],
    ["CIRCLE/CENTER,Q,P", "circle 6 0 0 5"],
    ["CIRCLE/CENTER,O,LARGE,TANTO,SMALL1", "circle 0 0 0 15"],
    ["CIRCLE/YSMALL,O,Q,RADIUS,5", "circle 3 -4 0 5"],
    ["CIRCLE/BOW,1,1", "arc 1 1 0 5 6 1 0 1 6 0"],
    ["CIRCLE/OFFSET,OUT,C,1", "circle 0 0 0 6"],
    ["CIRCLE/CANON,0,0,0,0,0,1,5,1,0,0,3", "arc 0 0 0 5 3 -4 0 3 4 0"],
    ["CIRCLE/CANON,O,W,5,BACK", "arc 0 0 0 5 3 4 0 -3 4 0"],
  ],
  vectors: [
    ["VECTOR/P,Q", "vector 0 0 0 3 -4 0"],
    ["VECTOR/UNIT,V", "vector 0 0 0 0.6 0.8 0"],
    ["VECTOR/V,CROSS,W", "vector 0 0 0 8 -6 0"],
    ["VECTOR/V,MINUS,ARROW1", "vector 0 0 0 3 2 0"],
    ["VECTOR/PERPTO,WALL,NEGX", "vector 0 0 0 -1 0 0"],
    ["VECTOR/PARLEL,INTOF,WALL,FLAT,POSY", "vector 0 0 0 0 1 0"],
    ["VECTOR/ATANGL,90,SLANT,POSY", "vector 0 0 0 0.6 0.8 0"],
    ["PNTVEC/P,W", "vector 3 4 0 3 4 2"],
    ["PNTVEC/CENTER,D", "vector 8 0 0 8 0 1"],
    ["PNTVEC/ARROW1,TIMES,2", "vector 1 1 0 1 5 0"],
    ["PNTVEC/ARROW1,OFFSET,3", "vector 1 4 0 1 6 0"],
    ["PNTVEC/INTOF,WALL,BACK,FLAT,NEGZ", "vector 3 4 2 3 4 1"],
    ["PNTVEC/P,PERPTO,ON,X", "vector 3 0 0 3 -1 0", "ts"],
    ["PNTVEC/Q,TANTO,ON,C", "vector 5 0 0 5 1 0", "ts"],
  ],
  planes: [
    ["PLANE/3,4,0,10", "plane 0.6 0.8 0 2"],
    ["PLANE/O,Q,P", "plane 0 0 1 0"],
    ["PLANE/P,PARLEL,WALL", "plane 1 0 0 3"],
    ["PLANE/PARLEL,FLAT,ZSMALL,.5", "plane 0 0 1 1.5"],
    ["PLANE/ARROW1", "plane 0 1 0 1"],
    ["PLANE/P,PERPTO,V", "plane 0.6 0.8 0 5"],
    ["PLANE/HIGH1,PERPTO,WALL,BACK", "plane 0 0 1 3"],
    ["PLANE/SLANT", "plane 0.6 0.8 0 4.8"],
  ],
  matrices: [
    [through("SCALE,.5"), "point 0.5 1 1.5"],
    [through("SCALE,P,2,3"), "point -1 -2 9"],
    [through("YZROT,90"), "point 1 -3 2"],
    [through("ZXROT,90"), "point 3 2 -1"],
    [through("SHIFT1,TURN1"), "point -1 3 6"],
    [through("INVERS,(MATRIX/SHIFT1,TURN1)"), "point 0 0 0"],
    [through("MIRROR,WALL"), "point 5 2 3"],
    [through("P,(VECTOR/0,2),(VECTOR/-1,5)"), "point 1 5 3"],
    [through("0,1,0,7,1,0,0,0,0,0,-1,0"), "point 9 1 -3"],
    ["CLONE/BOW,(MATRIX/MIRROR,WALL)", "arc 6 0 0 5 6 5 0 1 0 0"],
  ],
  patterns: [
    ["PATERN/LINEAR,O,V,3", "pointPattern 0 0 0 3 4 0 6 8 0", "ts"],
    ["PATERN/LINEAR,O,V,INCR,5,2,AT,10", "pointPattern 0 0 0 3 4 0 9 12 0 15 20 0", "ts"],
    ["PATERN/ARC,C,180,0,CLW,3", "pointPattern -5 0 0 0 5 0 5 0 0", "ts"],
    ["PATERN/ARC,C,0,CCLW,INCR,90,INCR,180", "pointPattern 5 0 0 0 5 0 0 -5 0", "ts"],
    ["PATERN/PARLEL,(PATERN/RANDOM,O,Q),W,2", "pointPattern 0 0 0 6 0 0 6 0 2 0 0 2", "ts"],
  ],
};

// A family is converted as one program, in which each definition's entity has a line of its own.
describe.for(Object.entries(FORMS))("%s", ([, rows]) => {
  const program = (chosen) =>
    `${GIVEN} ; ${chosen.map(([form], at) => `MADE${at}=${form}`).join(" ; ")} ; REMOVE/${NAMES}`;

  test.each(rows)("%s", async (form, expected) => {
    const { drawing, diagnostics } = await runNcl(program([[form]]));
    expect(diagnostics).toEqual([]);
    expect(drawing.entities.map(described)).toEqual([expected]);
  });

  test("in TypeScript", () =>
    expectShapes(
      program(rows),
      rows.map(([, expected]) => expected),
    ));

  const plain = rows.filter(([, , only]) => !only);
  test.runIf(plain.length > 0)("in GPL", () =>
    expectShapes(
      program(plain),
      plain.map(([, expected]) => expected),
      { targets: ["gpl"] },
    ),
  );
});

const BOTH = { targets: ["ts", "gpl"] };

test.each([
  [
    "A=LINE/0,0,4,0 ; B=LINE/4,4,4,0 ; FILLET/1,A,B",
    ["line 0 0 0 3 0 0", "line 4 4 0 4 1 0", "arc 3 1 0 1 3 0 0 4 1 0"],
  ],
  [
    "A=LINE/0,0,25,0 ; B=CIRCLE/(POINT/25,0),(POINT/15,20),(POINT/0,25) ; F=FILLET/8,A,B ; POINT/CENTER,F(1) ; REMOVE/F,B",
    ["line 0 0 0 15 0 0", "point 15 8 0"],
  ],
  ["A=LINE/0,0,9,0 ; B=LINE/4,-1,4,1 ; REDEF/A,XLARGE,EDGE,B ; ERASE/B", ["line 0 0 0 4 0 0"]],
  ["REFSYS/(MATRIX/TRANSL,10,0) ; A=POINT/1,1 ; REFSYS/NOMORE ; POINT/CAN(A,1),0", ["point 11 1 0", "point 11 0 0"]],
  [
    "C=CIRCLE/0,0,2 ; REFSYS/(MATRIX/0,-1,0,5,1,0,0,0,0,0,1,0) ; POINT/C,ATANGL,0 ; CIRCLE/(POINT/1,0),(POINT/0,1),(POINT/-1,0) ; PLANE/0,1,0,1 ; REMOVE/C",
    ["point 0 2 0", "arc 5 0 0 1 5 1 0 5 -1 0", "plane -1 0 0 -4"],
  ],
  ["A=LINE/0,0,2,0 ; REDEF/A,EDGE,(LINE/4,-1,4,1)", ["line 0 0 0 4 0 0"]],
  ["UNITS/MM ; A=LINE/0,0,2,0 ; REDEF/A", ["line 0 0 0 25.4 0 0"]],
  ["C=CIRCLE/2,2,2 ; REDEF/C,(LINE/XAXIS),(LINE/YAXIS),XLARGE", ["arc 2 2 0 2 2 0 0 0 2 0"]],
  ["A=LINE/0,0,2,0 ; MOVE/A,(MATRIX/XYROT,90) ; REVERS/A,NEGY ; REVERS/A,NEGY", ["line 0 2 0 0 0 0"]],
  ["ZSURF/(PLANE/0,-1,1,1) ; POINT/5,2 ; ZSURF/NOMORE ; POINT/5,2", ["point 5 2 3", "point 5 2 0"]],
  ["A=POINT/1,1 ; B=POINT/2,2 ; C=LINE/A,B ; INVIS/POINT ; VISIBL/B ; REMOVE/LN", ["point 2 2 0"]],
  [
    "C=CIRCLE/-2,1,2 ; POINT/CAN(C,1),CAN(C,6),CAN(C,7) ; POINT/CAN(C,8),CAN(C,11) ; REMOVE/C",
    ["point -2 1 2", "point 0 0 0"],
  ],
  [
    "A=LINE/1,1,4,5 ; OBTAIN/A,,Y,,I,J ; POINT/Y,I,J ; POINT/LNTH(A),DIST(A,(POINT/5,-2)),ANGLF(A,A) ; REMOVE/A",
    ["point 1 3 4", "point 5 5 0"],
  ],
])("%s", (text, expected) => expectShapes(text, expected, BOTH));

test.each([
  [
    "A=LINE/0,0,9,0 ; REDEF/A,REST,XLARGE,EDGE,(POINT/2,0),EDGE,(POINT/5,0) ; POINT/LNTH(REST),0",
    ["line 0 0 0 2 0 0", "line 5 0 0 9 0 0", "point 4 0 0"],
  ],
  ["POINT/TDIST(0,0,0,1,0,0,(CIRCLE/9,0,2),2),DOT((VECTOR/2,0),(VECTOR/3,4))", ["point 11 0.6 0"]],
  [
    "DRAFT/MODIFY,LAYER=3 ; POINT/1,1 ; LINE/0,0,1,0 ; DRAFT/MODIFY,LAYER=0 ; POINT/2,2 ; REMOVE/FILTER(POINT,LAYF(2,THRU,4))",
    ["line 0 0 0 1 0 0", "point 2 2 0"],
  ],
])("%s", (text, expected) => expectShapes(text, expected));

test("colours and layers stay with an entity that is moved, cloned or restyled", () =>
  everywhere(
    `DRAFT/MODIFY,COLOR=RED,LAYER=7 ; A=POINT/1,0 ; DRAFT/MODIFY,COLOR=0,LAYER=0 ; M=MATRIX/TRANSL,1,0
     MOVE/A,M ; B=CLONE/A,M ; DRAFT/MODIFY=B,COLOR=BLUE ; POINT/4,0`,
    ({ entities }) =>
      expect(entities.map(({ at, color, layer }) => [at[0], color, layer]).sort(([a], [b]) => a - b)).toEqual([
        [2, 3, 7],
        [3, 2, 7],
        [4, undefined, undefined],
      ]),
    BOTH,
  ));

test("a curve is kept by the points that define it, however many a run makes", () =>
  everywhere(
    'PROMPT/N,4,"Points" ; DO/1,I=1,N ; 1: P(I)=POINT/I,I*I ; SPLINE/FIT,P(ALL) ; REMOVE/P',
    ({ entities }) =>
      expect(entities).toMatchObject([
        {
          type: "curve",
          form: "SPLINE",
          definition: { given: ["FIT", ...[1, 2, 3].map((x) => ({ at: [x, x * x, 0] }))] },
        },
      ]),
    { answers: [3] },
  ));

test.each([
  ["A=LINE/0,0,1,0 ; POINT/INTOF,A,(LINE/0,1,1,1)", "RUN_FAILED", /\(0, 0, 0\).*\(0, 1, 0\)/],
  ["A=POINT/0,0 ; CIRCLE/YLARGE,A,(POINT/9,0),RADIUS,1", "RUN_FAILED", /radius 1.*\(9, 0, 0\)/],
  ["A=CURVE/(POINT/0,0),(POINT/1,1) ; POINT/ON,A,.5", "NOT_RUN", /kept only by its definition/],
])("%s is refused by name", async (text, code, message) => {
  expect((await runNcl(text)).diagnostics).toMatchObject([{ code, line: 2, message: expect.stringMatching(message) }]);
});
