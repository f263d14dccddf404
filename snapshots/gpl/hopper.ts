import { type Cad, type Ref, Table, nonZero, sqrt } from "macroport/runtime";

/**
 * FLAT PATTERN OF A CONICAL HOPPER
 *
 * Converted from hopper.gpl by Macroport.
 */
export default function hopper(cad: Cad): void {
  cad.setUnits("mm");
  const v = Table.numbers(3).put([300, 100, 200]);
  const stat = cad.dialog.numbers("HOPPER", ["TOP DIA", "OUTLET DIA", "HEIGHT"], v);
  if (stat === 0) return;
  if (v.get(2) <= 0 || v.get(1) < v.get(2) + 20) {
    cad.message("NOT A CONE");
    return;
  }
  if (v.get(3) < 50 || v.get(3) > 2000) {
    cad.message("BAD HEIGHT");
    return;
  }
  const slanth = sqrt(v.get(3) ** 2 + ((v.get(1) - v.get(2)) / 2) ** 2);
  const ro = (slanth * v.get(1)) / nonZero(v.get(1) - v.get(2));
  const sweep = (180 * v.get(1)) / nonZero(ro);
  const apex = cad.point([0, 0]);
  const outer = cad.circles.around(apex, ro, { from: 0, to: sweep });
  const inner = cad.circles.around(apex, ro - slanth, { from: 0, to: sweep });
  const p1 = cad.points.onCircle(inner, sweep);
  const p2 = cad.points.onCircle(outer, sweep);
  cad.lines.between(p1, p2);
  cad.edit.erase([apex, p1, p2]);

  // THE OTHER EDGE IS BENT, AND CARRIES THE LAP
  cad.setLineType("dashed");
  const seam = cad.line([ro - slanth, 0], [ro, 0]);
  cad.setLineType("solid");
  lap(cad, seam, 15);
  cad.drafting.set({ textHeight: 10 });
  cad.drafting.set({ decimals: 1, fractions: false });
  cad.drafting.note([ro - slanth + 20, 10], "SWEEP");
  cad.drafting.note([ro - slanth + 80, 10], sweep);
}

/** A CHAMFERED LAP BELOW A LEVEL SEAM */
function lap(cad: Cad, seam: Ref, w: number): void {
  const c = Table.numbers(6);
  cad.query.coordinates(seam, c);
  const free = cad.lines.offset(seam, "ySmall", w);
  const end1 = cad.line([c.get(1), c.get(2)], [c.get(1), c.get(2) - w]);
  const end2 = cad.line([c.get(4), c.get(5)], [c.get(4), c.get(5) - w]);
  cad.corners.chamfer(free, "xLarge", end1, "yLarge", w / 2, 45, true);
  cad.corners.chamfer(free, "xSmall", end2, "yLarge", w / 2, 45, true);
}
