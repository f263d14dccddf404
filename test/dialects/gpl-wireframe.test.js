// Each construction against a value worked out by hand, mostly from the triangles 3-4-5 and 5-12-13.
import { expect, test } from "vitest";
import { entitiesOf, expectMakes, NOT_NCL, withGiven } from "../support/gpl.js";
import { runText } from "../support/programs.js";

const makes = (cases) =>
  test.for(cases)("%s", ([statements, expected, options]) => expectMakes(statements, expected, options));

makes([
  ["POINT/1,2,3", "point 1,2,3"],
  ["POINT/P3,RTHETA,10,30", "point 11.66025,9"],
  ["POINT/P3,DELTA,1,2,3 ; POINT/DELTA,P3,2,5", ["point 4,6,3", "point 5,9"]],
  ["POINT/P1,XSMALL,5,LD", "point 6,-3"],
  ["POINT/CENTER,C2", "point 26,0"],
  ["POINT/C1,ATANGL,60", "point 2.5,4.33013"],
  ["POINT/END,YLARGE,LD ; POINT/END,XSMALL,A1", ["point 8,6", "point 0,5"]],
  ["POINT/INTOF,LD,LH", "point 4,3"],
  ["POINT/INTOF,XSMALL,LH,C1 ; POINT/INTOF,XLARGE,C1,LH", ["point -4,3", "point 4,3"]],
  ["POINT/INTOF,YSMALL,C1,C3 ; POINT/INTOF,5,5,C1,C3", ["point 4,-3", "point 4,3"]],
  ["POINT/INTOF,LH,A1", "point 4,3"],
  ["POINT/INTOF,XLARGE,LH,EL", "point 8,3", NOT_NCL],
  ["POINT/LD,XVALUE,12 ; POINT/LD,YVALUE,-3", ["point 12,9", "point -4,-3"]],
  ["POINT/NOPROJ,P1,LD ; POINT/NOPROJ,P4,C1", ["point 6.4,4.8", "point 3,4"]],
  ["POINT/BEARDS,P0,SOUTH,WEST,30,10", "point -5,-8.66025"],
  ["POINT/CURVE,LD,.25 ; POINT/CURVE,C1,2*ATAN(1)", ["point 2,1.5", "point 0,5"]],
  ["POINT/SPHRIC,10,60,90", "point 0,8.66025,5"],
  ["POINT/NORMAL,P3,TOP ; POINT/PIERCE,P3,TOP,V1", ["point 3,4,2", "point 4.5,4,2"]],
]);

makes([
  ["LINE/1,2,3,4,5,6", "line 1,2,3 4,5,6"],
  ["LINE/P3,P1", "line 3,4 10,0"],
  ["LINE/TANTO,YLARGE,C1,YLARGE,C2", "line 0,5 26,5"],
  ["LINE/TANTO,YLARGE,C1,YSMALL,C2", "line 1.92308,4.61538 24.07692,-4.61538"],
  ["LINE/P3,HORIZ ; LINE/P3,VERTCL", ["line -97,4 103,4", "line 3,-96 3,104"]],
  ["LINE/XAXIS ; LINE/YAXIS", ["line -100,0 100,0", "line 0,-100 0,100"]],
  ["LINE/P5,TANTO,YSMALL,C1", "line 13,0 1.92308,-4.61538"],
  ["Q=POINT/12.5,0 ; LINE/Q,TANTO,YLARGE,EL ; DELETE/Q", "line 12.5,0 8,3", NOT_NCL],
  ["LINE/P1,ATANGL,90,LD,DISTNC,5", "line 10,0 7,4"],
  ["LINE/P1,PARLEL,LD", "line 10,0 18,6"],
  ["LINE/P1,PERPTO,LD", "line 10,0 4,8"],
  ["LINE/PARLEL,LD,YLARGE,5", "line -3,4 5,10"],
  ["LINE/TANTO,YSMALL,C1,PARLEL,LD", "line -1,-7 7,-1"],
  ["LINE/TANTO,XLARGE,C1,PERPTO,LD", "line 7,-1 1,7"],
  ["LINE/END,XLARGE,LD,YLARGE,A1", "line 8,6 0,5"],
  ["LINE/INFIN,LD", []],
  ["CHAMFR/XLARGE,LX,YLARGE,LY,4,45", "line 4,0 0,4"],
  [
    "CHAMFR/XLARGE,LX,YLARGE,LY,3,60,TRIM",
    ["line 3,0 0,5.19615", "line 3,0 20,0", "line 0,5.19615 0,20", "-line 0,0 20,0", "-line 0,0 0,20"],
  ],
  ["CHAMFR/XLARGE,LX,YLARGE,LY,4,45,TRIM,XLARGE,LX", ["line 4,0 0,4", "line 0,0 4,0", "-line 0,0 20,0"]],
]);

makes([
  ["CIRCLE/CENTER,1,2,3,RADIUS,4", "circle 1,2,3 r4"],
  ["CIRCLE/CENTER,P3,RADIUS,2,GOANG,270,ENDANG,450", "arc 3,4 r2 3,2 3,6"],
  ["CIRCLE/CENTER,P1,TANTO,LD", "circle 10,0 r6"],
  ["CIRCLE/CENTER,P1,TANTO,LD,ENDANG,90", "arc 10,0 r6 16,0 10,6"],
  ["CIRCLE/CENTER,P5,TANTO,SMALL,C1 ; CIRCLE/CENTER,P5,LARGE,TANTO,C1", ["circle 13,0 r8", "circle 13,0 r18"]],
  ["CIRCLE/CENTER,P3,P4", "circle 3,4 r5"],
  ["CIRCLE/5,0,0,3,4,0,-5,0,0", "arc 0,0 r5 5,0 -5,0"],
  ["CIRCLE/P2,P0,P1", "arc 5,5 r7.07107 0,10 10,0"],
  ["CIRCLE/P1,P0,P2", "arc 5,5 r7.07107 0,10 10,0"],
  ["CIRCLE/LX,LY,LT", "circle 3,3 r3"],
  ["CIRCLE/C1,GOANG,90,ENDANG,180", "arc 0,0 r5 0,5 -5,0"],
  ["CIRCLE/A1", "circle 0,0 r5"],
  ["CIRCLE/NORMAL,P0,P1,GOANG,0,ENDANG,90", "arc 0,0 r10 10,0 0,0,10 n0,-1,0"],
  ["FILLET/XLARGE,LY,YLARGE,LX,RADIUS,2", "arc 2,2 r2 0,2 2,0"],
  [
    "FILLET/9,9,LY,LX,RADIUS,2,TRIM",
    ["arc 2,2 r2 0,2 2,0", "line 2,0 20,0", "line 0,2 0,20", "-line 0,0 20,0", "-line 0,0 0,20"],
  ],
  ["FILLET/9,9,LX,LY,RADIUS,2", "arc 2,2 r2 2,0 0,2"],
  ["FILLET/12,5,C1,LX,RADIUS,8", "arc 10.24695,8 r8 3.94113,3.07692 10.24695,0"],
  ["FILLET/4,9,C1,C3,RADIUS,3.5", "arc 4,7.5 r3.5 2.35294,4.41176 5.64706,4.41176"],
  ["FILLET/5,20,P0,P1,RADIUS,13", "arc 5,12 r13 0,0 10,0"],
  ["TRIME/LD,LH,8,6", ["line 0,0 4,3", "-line 0,0 8,6"]],
  ["TRIME/LD,LH,0,0", ["line 4,3 8,6", "-line 0,0 8,6"]],
  ["TRIME/LH,C1,-9,3", ["line -4,3 20,3", "-line -20,3 20,3"]],
  ["TRIME/A1,LH,5,0", ["arc 0,0 r5 4,3 0,5", "-arc 0,0 r5 5,0 0,5"]],
]);

makes([
  ["REAL/X(6) ; DATA/X,1,2,3,4,5,6 ; DEFINE/POINTS,2,X(1)", ["point 1,2,3", "point 4,5,6"]],
  [
    "REAL/X(7) ; ENTITY/E(1) ; DATA/X,9,1,2,3,4,5,6 ; DEFINE/LINES,1,X(2),E(1) ; POINT/END,XLARGE,E(1)",
    ["line 1,2,3 4,5,6", "point 4,5,6"],
  ],
  ["REAL/X(9) ; DATA/X,5,0,0,3,4,0,-5,0,0 ; DEFINE/ARCS,1,X(1)", "arc 0,0 r5 5,0 -5,0"],
  [
    "STRING/P3,DELTAX,7,CCW,2,180,DELTA,-7,0,P0",
    ["line 3,4 10,4", "arc 10,6 r2 10,4 10,8", "line 10,8 3,8", "line 3,8 0,0"],
  ],
  ["STRING/0,0,DELTAY,5,CW,2,90,9,7", ["line 0,0 0,5", "arc 2,5 r2 2,7 0,5", "line 2,7 9,7"]],
  ["REAL/X(4) ; DATA/X,1,0,1,2 ; STRING/0,0,NUMBER,2,X(1)", ["line 0,0 1,0", "line 1,0 1,2"]],
  ["S=STRING/0,0,1,0,1,1 ; DELETE/S", []],
]);

makes([
  ["VECTOR/POINTS,P3,P1", "vector 3,4 10,0"],
  ["VECTOR/V1,SCALAR,-2 ; VECTOR/UNIT,V1", ["vector 0,0 -6,0,-8", "vector 0,0 0.6,0,0.8"]],
  ["VECTOR/V1,V2", "vector 0,0 -8,0,6"],
  ["VECTOR/VECSUM,V1,V2 ; VECTOR/DIFFER,V2,V1", ["vector 0,0 3,2,4", "vector 1,1,1 -2,3,-3"]],
  ["VECTOR/P3,ANGLE,90,LENGTH,2", "vector 3,4 3,6"],
  ["VECTOR/P1,LD,ATANGL,90,LENGTH,5", "vector 10,0 7,4"],
  ["VECTOR/NORMAL,TOP,P3", "vector 3,4 3,4,1"],
  ["VECTOR/INTOF,TOP,WALL", "vector 7,0,2 7,1,2"],
  ["PLANE/0,3,4,-10,CENTER,P0,CORNER,P3", "plane n0,0.6,0.8 d2"],
  ["PLANE/POINTS,P1,P2,PUP,CENTER,P0,CORNER,P3", "plane n0.57735,0.57735,0.57735 d5.7735"],
  ["PLANE/P1,PARLEL,WALL,CENTER,P0,CORNER,P3", "plane n1,0,0 d10"],
  ["PLANE/PARLEL,TOP,DISTNC,3,CENTER,P0,CORNER,P3", "plane n0,0,1 d5"],
  ["PLANE/P1,PERPTO,V1,CENTER,P0,CORNER,P3", "plane n0.6,0,0.8 d6"],
  ["PLANE/POINTS,P3,P4,PERPTO,TOP,CENTER,P0,CORNER,P3", "plane n0.8,-0.6,0 d0"],
  ["PLANE/PERPTO,TOP,WALL,P3,CENTER,P0,CORNER,P3", "plane n0,1,0 d4"],
  ["PLANE/LX,LY,CENTER,P0,CORNER,P3", "plane n0,0,1 d0"],
]);

makes([
  ["ELLIPS/CENTER,P3,10,5,90", "ellipse 3,4 0,10 -5,0", NOT_NCL],
  ["GCONIC/1,0,1,-6,-8,0", "circle 3,4 r5", NOT_NCL],
  ["GCONIC/1,0,4,-2,0,-99", "ellipse 1,0 10,0 0,5", NOT_NCL],
  // y² = 8x passes through (2, 4), and x²/9 - y²/16 = 1 through (3.75, 3).
  ["C=PARABO/CENTER,P0,2,0,9,-9 ; L=LINE/-9,4,9,4 ; POINT/INTOF,C,L ; DELETE/C,L", "point 2,4", NOT_NCL],
  ["Q=POINT/3,0 ; C=HYPERB/CENTER,Q,3,4,0 ; POINT/INTOF,C,LH ; DELETE/C,Q", "point 3.75,3", NOT_NCL],
  ["E=ELLIPS/CENTER,P0,10,5,0,GOANG,0,ENDANG,90 ; POINT/END,YLARGE,E ; DELETE/E", "point 0,5", NOT_NCL],
  ["S=SPLINE/P0,P3,P1 ; POINT/CURVE,S,1 ; POINT/END,XLARGE,S ; DELETE/S", ["point 3,4", "point 10,0"], NOT_NCL],
  ["S=SPLINE/0,0,4,3,8,6,12,9 ; POINT/INTOF,S,LT ; DELETE/S", "point 6,4.5", NOT_NCL],
]);

test("a spline leaves at the slope that is given, and is symmetric about the middle of symmetric points", async () => {
  const [{ controls }] = await entitiesOf("SPLINE/-10,0,SLOPE,90,0,10,10,0,SLOPE,-90");
  expect(controls[1][0]).toBeCloseTo(-10);
  controls.forEach(([x, y], at) =>
    expect([-x, y]).toEqual(
      controls
        .at(-1 - at)
        .slice(0, 2)
        .map((each) => expect.closeTo(each)),
    ),
  );
});

test.each([
  ["POINT/INTOF,LX,LH", /line from \(0, 0, 0\) to \(20, 0, 0\) and .* do not cross/],
  ["POINT/INTOF,XLARGE,C1,C2", /radius 5 .* do not cross/],
  ["LINE/P0,TANTO,YLARGE,C1", /no tangent runs from \(0, 0, 0\)/],
  ["CIRCLE/P0,P3,P4", /lie on one line/],
  ["FILLET/1,1,LX,LH,RADIUS,9", /no fillet of radius 9/],
  ["CHAMFR/XLARGE,LX,YLARGE,LY,4,120", /120 degrees/],
  ["POINT/LX,YVALUE,2", /y does not change/],
  ["POINT/CURVE,LD,2", /parameter 2/],
  ["POINT/CENTER,LD", /is given where a circle/],
  ["DELETE/P0 ; LINE/P0,P1", /deleted/],
  ["PLANE/POINTS,P0,P3,P4,CENTER,P0,CORNER,P3", /no one plane/],
  ["GCONIC/1,0,1,0,0,1", /give no conic/],
  ["POINT/SQRT(-4),0", /-4/],
])("%s is impossible, and says why on its line", async (statements, message) => {
  const text = withGiven(statements);
  expect((await runText(text, "gpl")).diagnostics).toMatchObject([
    { code: "RUN_FAILED", line: text.split("\n").length - 2, message: expect.stringMatching(message) },
  ]);
});
