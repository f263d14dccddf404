import type { Cad } from "macroport/runtime";

/**
 * Left and right hand gussets, nested in pairs along a strip
 *
 * Converted from nest.mac by Macroport.
 */
export default function nest(cad: Cad): void {
  cad.setUnits("mm");
  const leg = cad.ask.number("Leg length", { default: 60 });
  const pairs2 = cad.ask.number("Pairs", { default: 3 });
  if (leg < 20) {
    cad.message("The legs are too short for the holes");
    return;
  }
  if (pairs2 > 8) {
    cad.message("The strip holds eight pairs");
    return;
  }
  cad.contour.start([4, 0]);
  cad.contour.lineTo([4 + leg, 0]);
  cad.contour.lineTo([4 + leg, 10]);
  cad.contour.lineTo([14, leg]);
  cad.contour.lineTo([4, leg]);
  cad.contour.lineTo([4, 0]);
  cad.contour.end();
  cad.circle([4 + leg / 4, leg / 4], 3.3);
  cad.features.selectAll();
  cad.features.mirror("x", 0, 1);
  cad.features.selectAll();
  if (pairs2 > 1) {
    cad.features.translate([2 * leg + 16, 0, 0], pairs2 - 1);
  }

  // spot every hole for drilling
  cad.features.selectAll();
  const count = cad.features.selectedCount();
  for (let i = 1; i <= Math.max(1, count); i++) {
    const ref = cad.features.selected(i);
    const kind = cad.features.type(ref);
    if (kind === 3) {
      const [rad, xc, yc] = cad.features.circle(ref, 1);
      cad.point([xc, yc]);
    }
  }
  cad.features.deselectAll();
}
