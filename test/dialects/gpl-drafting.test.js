import { expect, test } from "vitest";
import { entitiesOf, expectMakes, inWords, NOT_NCL } from "../support/gpl.js";

const last = async (statements, options) => (await entitiesOf(statements, options)).at(-1);
const NEW = "$$ ANSI 1982 ; ";

test.for([
  ["NOTE/P3,1,1,'A'", 'text 4,5 "A"', {}],
  ["DECMAL/1 ; NOTE/0,0,2.78", 'text 0,0 "2.7"', {}],
  ["LDIMEN/HORIZ,LD,2,9", 'dimension linear 2,9 =8 "8.0000"'],
  ["DECMAL/1 ; LDIMEN/VERTCL,P3,P2,20,1", 'dimension linear 23,5 =6 "6.0"'],
  [`${NEW}DECMAL/1 ; LDIMEN/VERTCL,P3,P2,20,1`, 'dimension linear 20,1 =6 "6.0"'],
  ["DECMAL/0 ; LDIMEN/PARLEL,LD,0,9", 'dimension linear 0,9 =10 "10"'],
  ["LDIMEN/PARNOR,LX,LH,30,0,'GAP'", 'dimension linear 30,0 =3 "GAP"'],
  ["FRACT ; L=LINE/0,0,2.375,0 ; LDIMEN/HORIZ,L,0,9 ; DELETE/L", 'dimension linear 0,9 =2.375 "2 3/8"'],
  ["DECMAL/1 ; CDIMEN/START,OUT,A1,9,9", 'dimension radius 9,9 =5 "R5.0"'],
  ["DECMAL/1 ; DDIMEN/C1,9,9", 'dimension diameter 9,9 =10 "⌀10.0"'],
  ["TXTANG/MINUTE ; RDIMEN/XLARGE,LX,XLARGE,LD,20,5", `dimension angular 20,5 =36.8699 "36°52'"`],
  ["DECMAL/0 ; ADIMEN/YLARGE,LY,XLARGE,LX,-9,-9", 'dimension angular -9,-9 =270 "270°"'],
  ["DECMAL/2 ; TAPER/FLAT,LX,LD,.5,0,20", 'dimension taper 0,20 =0.75 "⌳0.75:1"'],
  ["DECMAL/0 ; THIKNS/C1,9,0,C2,10,9", 'dimension thickness 10,9 =16 "16"'],
  ["DECMAL/1 ; D=LDIMEN/HORIZ,LD,2,9 ; MODDFT/TOLER,D,'.2','.1',LIMIT", 'dimension linear 2,9 =8 "8.2\n7.9"'],
  ["DECMAL/0,SECOND,2 ; DUAL/BRACKT ; LDIMEN/HORIZ,LX,2,9", 'dimension linear 2,9 =20 "20\n[0.79]"'],
  ["LABEL/START,20,20,C1,'BORE'", 'label label 20,20 "BORE"'],
  ["CLINE/C1,C2", "centreLine circles 0,0 lineType=centre"],
  ["SECTON/LX,LY,LT", "hatch"],
  ["BALOON/LD,.5,20,20,DETAIL,'7'", 'symbol balloon 20,20 "7"'],
  ["GEOTOL/20,20,GCHAR,2,TOLREF,'0.1',TOLMOD,MMC", 'symbol feature frame 20,20 "⏥|0.1Ⓜ"'],
])("%s", ([statements, expected, options = NOT_NCL]) => expectMakes(statements, expected, options));

test.each([
  ["CSIZE/5 ; NOTE/0,0,ANGLE,30,'A'", { height: 5, angle: 30 }],
  ["NOTE/0,0,'A'", { height: 2.5 }],
  [`${NEW}DSCALE/2 ; CSIZE/5 ; NOTE/0,0,'A'`, { height: 2.5 }],
  ["NOTE/0,0,NEGATV,LY,'A'", { angle: -90 }],
  [
    "TXTJUS/RIGHT ; SLANT/ON ; NOTE/0,0,'A\\B'",
    { text: "A\nB", anchor: expect.stringContaining("right"), lettering: { slanted: true } },
  ],
  ["MATERL/BRASS ; SECTON/C1,SECDIS,2,ANGLE,90", { material: "brass", spacing: 2, along: [0, 1, 0] }],
  ["SECTON/C1", { spacing: 2.5 }],
  [`${NEW}SECTON/C1`, { spacing: 6.35 }],
])("under its modals, %s makes %j", async (statements, expected) =>
  expect(await last(statements)).toMatchObject(expected),
);

test("in inches the defaults are the manual's inch values", async () => {
  expect(await last("NOTE/0,0,'A'", { units: "inch" })).toMatchObject({ height: 0.1 });
});

test("witness lines keep their gap from what is measured, and can be left out", async () => {
  const witnesses = async (modals) =>
    (await last(`DIMOF/WITP,1,WITX,2 ; ${modals} ; LDIMEN/HORIZ,LX,5,10`)).figure.filter(
      ({ start, end }) => start && start[0] === end[0] && Math.abs(start[1] - end[1]) > 5,
    );
  expect((await witnesses("ARIN")).map(({ start }) => start)).toEqual([
    [0, 1, 0],
    [20, 1, 0],
  ]);
  expect((await witnesses("WLINE/SUPP1")).map(({ start }) => start)).toEqual([[20, 1, 0]]);
});

test("section lining leaves out what overhangs its outline", async () => {
  const lengths = (await last("SECTON/LX,LY,LT")).outline.map(({ start, end }) =>
    Math.hypot(end[0] - start[0], end[1] - start[1]),
  );
  expect(lengths.toSorted((a, b) => a - b)).toEqual([9, 12, 15].map((each) => expect.closeTo(each)));
});

test("a bolt circle's centre line runs through the array", async () => {
  const { figure } = await last("A=ARRAY/C1,CIRC,P1,RADIUS,20,NUMBER,4 ; CLINE/A");
  expect(figure.map(inWords)).toContain("circle 10,0 r20");
});

test("a dimension in a magnified detail gives the true size", async () => {
  const statements = "ENTITY/E(2) ; G=MAGNFY/0,0,6,50,0,3 ; OBTAIN/MEMBER,G,1,E(1),N ; DDIMEN/E(1),70,20 ; CHECK/C1,S";
  const entities = await entitiesOf(statements);
  expect(entities.map(inWords)).toContain("circle 50,0 r15");
  expect(entities.at(-1).value).toBe(10);
});
