import type { Cad } from "macroport/runtime";

/**
 * BALL BEARING IN SECTION, FROM A TABLE
 *
 * Converted from bearng.gpl by Macroport.
 */
export default function bearng(cad: Cad): void {
  cad.setUnits("mm");
  let d = 0;
  let od = 0;
  let b = 0;
  const bore = cad.ask.number("BALL BEARING: BORE", { default: 20 });
  let stat = cad.channels.open("BEARTAB", "input");
  if (stat !== 0) {
    cad.message("NO TABLE");
    return;
  }
  do {
    [stat, d, od, b] = cad.channels.read("BEARTAB", [d, od, b]);
    if (stat !== 0) {
      cad.message("NOT LISTED");
      return;
    }
  } while (d !== bore);
  cad.channels.close("BEARTAB");
  const h = (od - d) / 2;
  for (let s = -1; s <= 1; s += 2) {
    // INNER RING, OUTER RING AND BALL
    race(cad, b, (s * d) / 2, (s * h) / 4, 45);
    race(cad, b, (s * od) / 2, (-s * h) / 4, 135);
    cad.circle([b / 2, (s * (d + h)) / 2], h / 4);
  }
  const face1 = cad.line([0, -od / 2], [0, od / 2]);
  const face2 = cad.line([b, -od / 2], [b, od / 2]);
  cad.drafting.set({ decimals: 0, fractions: false });
  cad.drafting.set({ textHeight: 2 });
  cad.drafting.set({ arrowLength: 2 });
  cad.dimensions.linear("vertical", [face2], [8, od / 2]);
  cad.dimensions.linear(
    "horizontal",
    [
      [face1, "yLarge"],
      [face2, "yLarge"],
    ],
    [b / 2 - 1, 6],
  );
  cad.setLineType("centre");
  cad.line([-3, 0], [b + 3, 0]);
}

/** ONE RING, CUT AND LINED */
function race(cad: Cad, b: number, y: number, t: number, lean: number): void {
  const cut = cad.curves.string([0, y], [{ by: [b, 0] }, { by: [0, t] }, { by: [-b, 0] }, [0, y]]);
  cad.drafting.set({ material: "steel" });
  cad.drafting.hatch([cut], { spacing: 1, angle: lean });
}
