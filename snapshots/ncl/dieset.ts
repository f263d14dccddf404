import { type Cad, Table } from "macroport/runtime";

/**
 * Lower shoe of a die set, in three catalogue sizes
 *
 * Converted from dieset.pp by Macroport.
 */
export default function dieset(cad: Cad): void {
  cad.setUnits("mm");
  const rounds = Table.entities(1000000);

  // Length, width, pillar diameter, corner radius
  // Put in place where it is used: SIZES(1)=DATA/160,125,25,10
  // Put in place where it is used: SIZES(2)=DATA/250,160,32,12
  // Put in place where it is used: SIZES(3)=DATA/315,200,40,16
  const which = cad.ask.number("Size, 1 to 3", { default: 2, range: [1, 3] });
  let long1: number;
  let wide: number;
  let pillar: number;
  let corner: number;
  if (Math.trunc(which) === 1) {
    long1 = 160;
    wide = 125;
    pillar = 25;
    corner = 10;
  } else if (Math.trunc(which) === 2) {
    long1 = 250;
    wide = 160;
    pillar = 32;
    corner = 12;
  } else {
    if (Math.trunc(which) !== 3) {
      return cad.fail("SIZES has no DATA statement with this subscript");
    }
    long1 = 315;
    wide = 200;
    pillar = 40;
    corner = 16;
  }
  const bottom = cad.define.line([0, 0], [long1, 0]);
  const rside = cad.define.line([long1, 0], [long1, wide]);
  const top = cad.define.line([long1, wide], [0, wide]);
  const lside = cad.define.line([0, wide], [0, 0]);
  cad.reshape.fillet(corner, [bottom, rside, top, lside], rounds);

  // The pillars differ, so that the set closes only one way
  cad.define.circle([pillar, wide - pillar], pillar / 2);
  cad.define.circle([long1 - pillar, pillar], pillar / 2 - 0.5);
}
