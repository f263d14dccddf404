import { type Cad, Table } from "macroport/runtime";

/**
 * ROCKER ARM WITH THREE BOSSES
 *
 * Converted from rocker.gpl by Macroport.
 */
export default function rocker(cad: Cad): void {
  cad.setUnits("mm");
  const v = Table.numbers(4).put([90, 55, 160, 16]);
  const stat = cad.dialog.numbers(
    "ROCKER ARM",
    ["LONG ARM", "SHORT ARM", "INCL ANGLE", "PIVOT DIA"],
    v,
  );
  if (stat === 0) return;
  const rhub = v.get(4);
  const reye = 0.6 * rhub;
  if (Math.min(v.get(1), v.get(2)) <= rhub + reye) {
    cad.message("ARMS SHORT");
    return;
  }

  // THE LONG ARM LIES ALONG THE X AXIS
  const pivot = cad.point([0, 0]);
  const tip = cad.points.polar(pivot, v.get(1), 0);
  const tail = cad.points.polar(pivot, v.get(2), v.get(3));
  const hub = cad.circles.around(pivot, rhub);
  const eye1 = cad.circles.around(tip, reye);
  const eye2 = cad.circles.around(tail, reye);

  // FLANKS
  cad.lines.tangent(hub, "yLarge", eye1, "yLarge");
  cad.lines.tangent(hub, "ySmall", eye1, "ySmall");
  cad.lines.tangent(hub, "yLarge", eye2, "yLarge");
  cad.lines.tangent(hub, "ySmall", eye2, "ySmall");

  // BORES
  cad.setColor(2);
  cad.circles.around(pivot, rhub / 2);
  cad.circles.around(tip, reye / 2);
  cad.circles.around(tail, reye / 2);
  cad.setColor(0);
  cad.setLineType("centre");
  cad.lines.between(pivot, tip);
  cad.lines.between(pivot, tail);
  cad.edit.erasePoints();
}
