// The old program's own run is the measure here. The tests of GPL pin that to values worked out by hand.
import { expect, test } from "vitest";
import { byCoordinates } from "../support/coordinates.js";
import { inWords, withGiven } from "../support/gpl.js";
import { problems, runText } from "../support/programs.js";

async function drawnBy(text) {
  const result = await runText(text, "gpl");
  expect(problems(result), text).toEqual([]);
  return result.drawing.entities.map(inWords).sort();
}

test.each([
  "POINT/P3,RTHETA,10,30 ; POINT/P3,DELTA,1,2,3 ; POINT/P1,XSMALL,5,LD ; POINT/BEARDS,P0,SOUTH,WEST,30,10",
  "POINT/CENTER,C2 ; POINT/C1,ATANGL,60 ; POINT/END,YLARGE,LD ; POINT/END,XSMALL,A1 ; POINT/SPHRIC,10,60,90",
  "POINT/INTOF,LD,LH ; POINT/INTOF,XSMALL,LH,C1 ; POINT/INTOF,5,5,C1,C3 ; POINT/INTOF,LH,A1",
  "POINT/LD,XVALUE,12 ; POINT/NOPROJ,P1,LD ; POINT/NOPROJ,P4,C1 ; POINT/CURVE,LD,.25 ; POINT/CURVE,C1,1",
  "LINE/P3,P1 ; LINE/P3,HORIZ ; LINE/P1,ATANGL,90,LD,DISTNC,5 ; LINE/P1,PARLEL,LD ; LINE/P1,PERPTO,LD ; LINE/PARLEL,LD,XSMALL,2",
  "LINE/TANTO,YLARGE,C1,YLARGE,C2 ; LINE/TANTO,YLARGE,C1,YSMALL,C2 ; LINE/TANTO,XLARGE,C1,YSMALL,C2 ; LINE/P5,TANTO,YSMALL,C1",
  "CIRCLE/CENTER,P3,RADIUS,2,GOANG,30,ENDANG,-30 ; CIRCLE/CENTER,P1,TANTO,LD ; CIRCLE/CENTER,P3,P1",
  "FILLET/5,5,LX,LY,RADIUS,2,TRIM ; FILLET/9,1,LX,LD,RADIUS,1 ; FILLET/8,5,LH,C1,RADIUS,1,TRIM",
  "STRING/0,0,1,0,1,1 ; MIRROR/LD,A1 ; MIRROR/XAXIS,A1,LD ; MIRROR/YAXIS,A1,P3",
  "ARRAY/A1,CIRC,RADIUS,20,NUMBER,3 ; ARRAY/LD,RECT,XSTART,1,YSTART,2,DELTAX,5,DELTAY,6,NUMBRX,2,NUMBRY,3",
  "PEN/2 ; FONT/DASHED ; L=LINE/0,1,5,1 ; PEN/3 ; FONT/SOLID ; MIRROR/XAXIS,L ; POINT/1,1",
  "FOR I=1, UNTIL 3 ; L=LINE/0,I,5,I ; IF (I.EQ.2) DELETE/L ; EOFI",
  "ENTITY/E(3) ; FOR I=1, UNTIL 3 ; E(I)=LINE/0,I,5,I ; EOFI ; K=2 ; DELETE/E(K)",
  "E=POINT/1,1 ; LINE/E,P0 ; E=LINE/3,0,3,9 ; POINT/INTOF,E,LH ; BLANKE/E",
  "Q=POINT/1,1 ; LINE/Q,P3 ; DELETE/POINTS ; POINT/7,7",
  "L=LINE/0,1,5,1 ; N=1 ; IF (N.EQ.1) STOP ; DELETE/L",
])("%s", async (statements) => {
  const old = withGiven(statements);
  const { text, reasons } = await byCoordinates(old);
  expect(reasons).toBeUndefined();
  expect(await drawnBy(text)).toEqual(await drawnBy(old));
});

test.each([
  ["G=GROUP/LX,LY ; BLANKE/G", /no groups/],
  ["S=STRING/0,0,1,0,1,1 ; DELETE/S", /no string/],
  ["ENTITY/E(1),F(1) ; E(1)=LINE/0,0,1,1 ; MOVENT/1,E(1),F(1) ; DELETE/F(1)", /several names/],
  ["POINT/1,1 ; QUERY/'GO ON',A ; IF (A.EQ.2) STOP ; DELETE/POINTS", /without erasing/],
])("%s is reported", async (statements, reason) => {
  expect((await byCoordinates(withGiven(statements))).reasons.join()).toMatch(reason);
});
