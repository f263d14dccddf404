import { type Cad, Table, cosd, nonZero, numberText, round, sind } from "macroport/runtime";

/**
 * PLATE WHEEL FOR ROLLER CHAIN
 *
 * Converted from sprock.gpl by Macroport.
 */
export default function sprock(cad: Cad): void {
  cad.setUnits("mm");
  const pitch = Table.numbers(3).put([9.525, 12.7, 15.875]);
  const roller = Table.numbers(3).put([6.35, 8.51, 10.16]);
  const kind = cad.ask.choice("CHAIN", ["06B", "08B", "10B"]);
  let z = 17;
  for (;;) {
    z = cad.ask.number("WHEEL: TEETH", { default: z });
    if (z >= 9 && z <= 40 && z === Math.trunc(z)) break;
    cad.message("NINE TO FORTY WHOLE TEETH, NOT " + numberText(z));
  }
  const rp = pitch.get(kind) / nonZero(sind(180 / nonZero(z))) / 2;

  // SEATING RADIUS
  const rs = 0.505 * roller.get(kind);

  // TIP RADIUS
  const rt = rp + 0.3 * roller.get(kind);
  for (let i = 1; i <= z; i++) {
    const a = (360 * i) / nonZero(z);

    // THE SEAT COVERS 120 DEGREES, AND FACES OUTWARDS
    const seat = cad.arc([rp * cosd(a), rp * sind(a), 0], rs, a + 120, a + 240);
    flank(cad, a, rp, rs, rt, z, 1);
    flank(cad, a, rp, rs, rt, z, -1);
    cad.arc([0, 0, 0], rt, a + 162 / nonZero(z), a + 198 / nonZero(z));
  }
  cad.circle([0, 0], round(rp / 3));
  cad.setLineType("centre");
  cad.circle([0, 0], rp);
}

/** FROM THE SEAT UP TO THE TIP, ON SIDE S */
function flank(
  cad: Cad,
  a: number,
  rp: number,
  rs: number,
  rt: number,
  z: number,
  s: number,
): void {
  const x = rp * cosd(a) + rs * cosd(a + s * 120);
  const y = rp * sind(a) + rs * sind(a + s * 120);
  const b = a + (s * 162) / nonZero(z);
  cad.line([x, y], [rt * cosd(b), rt * sind(b)]);
}
