import type { Cad } from "macroport/runtime";

/**
 * Drilling template: pick the holes one by one, then cancel
 * The outline is laid round them with a margin
 *
 * Converted from schablone.mac by Macroport.
 */
export default function schablone(cad: Cad): void {
  cad.setUnits("mm");
  const drill = cad.ask.number("Drill diameter", { default: 8.5 });
  const margin = cad.ask.number("Margin round the holes", { default: 15 });
  let count = 0;
  cad.message("Pick each hole; cancel when done");
  let p1X = 0;
  let p1Y = 0;
  let p1Set = false;
  for (;;) {
    let pesc: boolean;
    const answer = cad.askOrCancel.point("Centre of the hole");
    pesc = answer === undefined;
    [p1X, p1Y] = answer ?? [p1X, p1Y];
    if (!pesc) p1Set = true;
    if (pesc) break;
    if (!p1Set) {
      [p1X, p1Y] = cad.ask.point("P1");
      p1Set = true;
    }
    cad.circle([p1X, p1Y], drill / 2);
    count += 1;
  }
  if (count === 0) return;

  // Fit all, which leaves the extents in ZW, ZX, ZY and ZZ
  // Left out, as it changes only the screen: a redraw
  const [boxLeft, boxBottom, boxRight, boxTop] = cad.extents();
  cad.rectangle([boxLeft - margin, boxBottom - margin], [boxRight + margin, boxTop + margin]);
}
