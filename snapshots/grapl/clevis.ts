import type { Cad } from "macroport/runtime";

/** Converted from clevis.grapl by Macroport. */
export default function clevis(cad: Cad): void {
  cad.setUnits("mm");
  // FORK END, SEEN ALONG THE PIN
  const d = cad.ask.number("CLEVIS: PIN DIA", { default: 12 });
  const eye = cad.point([0, 0]);
  cad.circles.around(eye, d / 2);
  cad.circles.around(eye, d, { from: 90, to: 270 });
  const upper = cad.line([0, d], [4 * d, d]);
  cad.copies.mirrored([upper], "x");
  cad.line([4 * d, -d], [4 * d, d]);

  // THE FOOT OF THE GAP IS HIDDEN
  cad.setLineType("dashed");
  cad.line([2 * d, -d], [2 * d, d]);
  cad.edit.erase([eye]);
}
