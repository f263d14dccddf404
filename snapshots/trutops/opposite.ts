import type { Cad } from "macroport/runtime";

/**
 * Makes the left-hand bracket from the right-hand one
 *
 * Converted from opposite.txt by Macroport.
 */
export default function opposite(cad: Cad): void {
  cad.setUnits("mm");
  // The old label would be wrong
  cad.sheet.select({ type: "text" });
  cad.sheet.delete();

  // Turn the blank over about x = 60, so that the film stays on the outside
  cad.sheet.select();
  cad.sheet.mirror({ angle: 90, offset: -60 });
  cad.sheet.invertBends();

  // The long side goes with the grain
  cad.sheet.rotate(90);
  cad.sheet.translate([90, 0]);

  // The new label, as large as there is room for
  let placed = cad.sheet.placeText("4711-LH", { height: 16, border: 3, yRatio: 0.3 });
  if (!placed) {
    placed = cad.sheet.placeText("4711-LH", { height: 8, border: 3, yRatio: 0.3 });
  }
  if (!placed) {
    cad.sheet.placeText("4711-LH", { height: 4, horizontal: false, border: 3, yRatio: 0.3 });
  }
}
