import { type Cad, Table, nonZero } from "macroport/runtime";

/**
 * Rotor of a vane pump: one slot, turned round the hub
 *
 * Converted from vane.pp by Macroport.
 */
export default function vane(cad: Cad): void {
  cad.setUnits("inch");
  const side1 = Table.entities(12);
  const side2 = Table.entities(12);
  const foot = Table.entities(12);
  const od = cad.ask.number("Rotor diameter", { default: 4, range: [2.5, 8] });
  const vanes = cad.ask.number("Number of vanes", { default: 7, range: [3, 12] });
  const slotw = 0.125;
  const rotor = cad.define.circle([0, 0], od / 2);
  const shaft = cad.define.circle([0, 0], od / 8);

  // The first slot lies along the X axis
  const guide1 = cad.define.lineAlongAxis("x", slotw / 2);
  const mouth = cad.define.pointAtCrossing(guide1, rotor, "xLarge");
  const [reach] = cad.measure.canonical(mouth, 1);
  side1.set(1, cad.define.line([od / 4, slotw / 2], [reach, slotw / 2]));
  side2.set(1, cad.define.lineFrom(side1.get(1), [0, -slotw]));
  foot.set(1, cad.define.line([od / 4, slotw / 2], [od / 4, -slotw / 2]));
  cad.entities.remove([guide1, mouth]);
  const step1 = cad.define.matrixTurn("z", 360 / nonZero(vanes));
  for (let n = 2; n <= Math.max(2, vanes); n++) {
    side1.set(n, cad.define.clone(side1.get(n - 1), step1));
    side2.set(n, cad.define.clone(side2.get(n - 1), step1));
    foot.set(n, cad.define.clone(foot.get(n - 1), step1));
  }
}
