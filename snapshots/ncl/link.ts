import { type Cad, type Ref } from "macroport/runtime";

/**
 * Connecting link: two bosses joined by tangent flanks
 *
 * Converted from link.pp by Macroport.
 */
export default function link(cad: Cad): void {
  cad.setUnits("mm");
  const span = cad.ask.number("Distance between the bores", { default: 140, range: [80, 300] });
  const bigd = cad.ask.number("Large bore", { default: 36, range: [20, 50] });
  const smalld = cad.ask.number("Small bore", { default: 20, range: [10, 30] });
  const wall = 8;
  const crank = cad.define.point([0, 0]);
  const pin = cad.define.point([span, 0]);
  const bigend = eye(cad, crank, bigd, wall);
  const litend = eye(cad, pin, smalld, wall);
  const upper = cad.define.lineTangent("left", bigend, "left", litend);
  const lower = cad.define.lineTangent("right", bigend, "right", litend);

  // An oil hole on the small end, 60 degrees off the axis
  const oil = cad.define.pointAtAngle(litend, 60);
}

function eye(cad: Cad, at1: Ref, bored: number, wall: number): Ref {
  let rim: Ref;
  // The bore, and the boss round it
  cad.define.circle(at1, bored / 2);
  rim = cad.define.circle(at1, bored / 2 + wall);
  return rim;
}
