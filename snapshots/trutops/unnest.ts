import type { Cad } from "macroport/runtime";

/**
 * Takes a supplier's nested sheet apart, so that we can nest its parts anew
 *
 * Converted from unnest.txt by Macroport.
 */
export default function unnest(cad: Cad): void {
  cad.setUnits("mm");
  // Rapid moves are dotted, and lead-ins are open lines in magenta
  cad.sheet.select({ contour: "open" });
  cad.sheet.narrowSelection({ color: "magenta" });
  cad.sheet.addToSelection({ lineType: "dot" });
  cad.sheet.delete();

  // Their engravings are cyan, and ours yellow
  cad.sheet.select({ color: "cyan" });
  cad.sheet.setColor("yellow");
  cad.sheet.setLineType("solid");
  cad.sheet.extractSheet({
    name: "order-2210.json",
    partName: "2210",
    material: "AlMg3-30",
    thickness: 3,
    format: "json",
  });
}
