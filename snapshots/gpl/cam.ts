import { type Cad, Table, cosd, nonZero, pairs, sind } from "macroport/runtime";

/**
 * DISC CAM, CYCLOIDAL RISE AND FALL
 *
 * Converted from cam.gpl by Macroport.
 */
export default function cam(cad: Cad): void {
  cad.setUnits("mm");
  const n = 12;
  const xy = Table.numbers(24);
  const v = Table.numbers(3).put([40, 18, 240]);
  const stat = cad.dialog.numbers("DISC CAM", ["BASE RAD", "LIFT", "ACTION"], v);
  if (stat === 0) return;
  if (v.get(3) < 90 || v.get(3) > 330) {
    cad.message("BAD ACTION");
    return;
  }
  const pi = 4 * Math.atan(1);
  for (let i = 1; i <= n; i++) {
    // U RUNS FROM 0 TO 1 AND BACK
    const u = 1 - Math.abs(1 - (2 * i) / nonZero(n));
    const r = v.get(1) + v.get(2) * (u - Math.sin(2 * pi * u) / nonZero(2 * pi));
    const k = 2 * i;
    const j = k - 1;
    xy.set(j, r * cosd((v.get(3) * i) / nonZero(n)));
    xy.set(k, r * sind((v.get(3) * i) / nonZero(n)));
  }
  const heel = cad.point([v.get(1), 0]);
  cad.curves.spline([heel, ...pairs(xy.take(2 * n))]);
  cad.edit.erase([heel]);
  cad.arc([0, 0, 0], v.get(1), v.get(3), 360);
  const bore = cad.circle([0, 0], v.get(1) / 4);
  cad.drafting.centreLine([bore]);
}
