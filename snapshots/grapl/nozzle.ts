import { type Cad, Table } from "macroport/runtime";

/**
 * HALF SECTION OF A JET, DIMENSIONED
 *
 * Converted from nozzle.grapl by Macroport.
 */
export default function nozzle(cad: Cad): void {
  cad.setUnits("mm");
  const wall = Table.entities(6);
  const v = Table.numbers(3).put([30, 10, 60]);
  const stat = cad.dialog.numbers("NOZZLE", ["INLET", "THROAT", "OVERALL"], v);
  if (stat === 0) return;
  const ri = v.get(1) / 2;
  const rt = v.get(2) / 2;
  const s = v.get(3);
  if (rt <= 0 || ri <= rt || s < 3 * ri) {
    cad.message("BAD SIZES");
    return;
  }
  wall.set(1, cad.line([0, ri], [0.7 * s, rt]));
  wall.set(2, cad.line([0.7 * s, rt], [s, rt]));
  wall.set(3, cad.line([s, rt], [s, ri + 5]));
  wall.set(4, cad.line([s, ri + 5], [0, ri + 5]));
  wall.set(5, cad.line([0, ri + 5], [0, ri]));
  wall.set(6, cad.corners.chamfer(wall.get(4), "xSmall", wall.get(3), "ySmall", 3, 45, true));
  cad.drafting.set({ material: "brass" });
  cad.drafting.hatch(wall.take(6));
  cad.copies.mirrored(wall.take(6), "x");
  cad.drafting.set({ decimals: 1, fractions: false });
  cad.dimensions.linear(
    "horizontal",
    [
      [wall.get(5), "yLarge"],
      [wall.get(3), "yLarge"],
    ],
    [s / 2 - 4, 10],
  );
  cad.setLineType("centre");
  cad.line([-5, 0], [s + 5, 0]);
}
