import type { Cad } from "macroport/runtime";

/**
 * Intake of customers' DXF files for the laser
 * Run on every drawing before it is nested
 *
 * Converted from intake.txt by Macroport.
 */
export default function intake(cad: Cad): void {
  cad.setUnits("mm");
  // The stock is named in texts such as "Werkstoff: 1.4301"
  cad.sheet.extractMaterial({ materialKey: "Werkstoff", thicknessKey: "Dicke" });

  // Centre lines and hidden edges are not cut, but bend lines must stay
  cad.sheet.select({ lineType: "dashdot" });
  cad.sheet.addToSelection({ lineType: "dash" });
  cad.sheet.deselect({ type: "bend" });
  cad.sheet.addToSelection({ type: "marker" });
  cad.sheet.delete();

  // Customers draw M8 at its nominal size; we cut the tapping hole
  cad.sheet.select({ type: "circle" });
  cad.sheet.narrowSelection({ diameter: 8 });
  cad.sheet.narrowSelection({ color: "blue" });
  cad.sheet.setDiameter(6.8);
  cad.sheet.setProcessing("cut");

  // Whatever is still open cannot be cut out, so it is engraved
  cad.sheet.select({ contour: "open" });
  cad.sheet.setProcessing("mark");

  // Exploded splines make the machine stutter
  cad.sheet.checkSmallElements({ smallTolerance: 1, smallCount: 50 });
}
