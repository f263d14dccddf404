import { type Cad, Table } from "macroport/runtime";

/**
 * AIR RECEIVER WITH ELLIPTICAL ENDS
 * DIMENSIONED TO ANSI 1982
 *
 * Converted from tank.gpl by Macroport.
 */
export default function tank(cad: Cad): void {
  cad.setUnits("mm");
  cad.drafting.set({ standard: 1982 });
  const v = Table.numbers(2).put([120, 260]);
  const stat = cad.dialog.numbers("RECEIVER", ["DIAMETER", "BARREL"], v);
  if (stat === 0) return;
  const r = v.get(1) / 2;
  const s = v.get(2);
  if (r < 20 || s < r) {
    cad.message("TOO SMALL");
    return;
  }
  const roof = cad.line([0, r], [s, r]);
  const floor = cad.copies.mirrored([roof], "x");
  const pl = cad.point([0, 0]);
  const pr = cad.point([s, 0]);

  // THE ENDS ARE TWICE AS WIDE AS THEY ARE DEEP
  cad.curves.ellipse(pl, r, r / 2, 90, { from: 0, to: 180 });
  const dome = cad.curves.ellipse(pr, r, r / 2, 90, { from: 180, to: 360 });
  cad.drafting.centreLine([pl, pr]);
  cad.edit.erase([pl, pr]);
  const nozzle = cad.circle([s / 4, r / 2], r / 5);
  cad.drafting.set({ textHeight: 5 });
  cad.drafting.set({ decimals: 0, fractions: false });
  const over = cad.dimensions.linear("horizontal", [floor], [s / 2, -r - 20]);
  cad.dimensions.setTolerance(over, "2", { lower: "2" });
  cad.drafting.set({ diameterSign: true });
  cad.dimensions.linear("normal", [roof, floor], [0.6 * s, -r / 2]);
  cad.drafting.label(nozzle, [s / 4 + 30, r + 20], "SAFETY VALVE", { tail: "start" });
  cad.symbols.balloon(roof, 0.9, [s, r + 25], "1");
  cad.symbols.tolerance([-40, -r - 30], [{ text: "1.5" }], {
    characteristic: 1,
    leader: { to: floor, parameter: 0.1, from: "right", route: "direct", arrow: true },
  });
}
