import { type Cad, Table, cosd, nonZero, sind } from "macroport/runtime";

/**
 * RATCHET WHEEL
 *
 * Converted from ratchet.grapl by Macroport.
 */
export default function ratch(cad: Cad): void {
  cad.setUnits("mm");
  const v = Table.numbers(3).put([18, 60, 5]);
  const stat = cad.dialog.numbers("RATCHET", ["TEETH", "TIP DIA", "DEPTH"], v);
  if (stat === 0 || v.get(1) < 6) return;
  const pitch = 360 / nonZero(Math.trunc(v.get(1)));
  const rtip = v.get(2) / 2;
  const rroot = rtip - v.get(3);
  cad.saved.set("PITCH", pitch);
  cad.saved.set("RTIP", rtip);
  cad.saved.set("RROOT", rroot);
  const limit = v.get(1);
  for (let i = 1; i <= limit; i++) {
    const a = i * pitch;
    cad.saved.set("A", a);
    tooth(cad);
  }
  cad.circle([0, 0], rroot / 3);
}

function tooth(cad: Cad): void {
  // A RADIAL FACE AT ANGLE A, AND THE BACK THAT RUNS DOWN FROM IT
  const a = cad.saved.get("A");
  const pitch = cad.saved.get("PITCH");
  const rtip = cad.saved.get("RTIP");
  const rroot = cad.saved.get("RROOT");
  const b = a + pitch;
  cad.curves.string(
    [rroot * cosd(a), rroot * sind(a)],
    [
      [rtip * cosd(a), rtip * sind(a)],
      [rroot * cosd(b), rroot * sind(b)],
    ],
  );
}
