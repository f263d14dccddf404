import { type Cad, sqrt } from "macroport/runtime";

/**
 * Hub with a keyway, sized from the table NUTEN.DAT
 * Three lines a size: largest shaft, key width, depth of the groove in the hub
 *
 * Converted from nabe.mac by Macroport.
 */
export default function nabe(cad: Cad): void {
  cad.setUnits("mm");
  const shaft = cad.ask.number("Shaft diameter", { default: 30 });
  const file = cad.files.open("C:NUTEN.DAT");
  let upTo: number | undefined;
  let width: number | undefined;
  let depth: number | undefined;
  skipTo90: {
    do {
      let vorhd: boolean;
      upTo = file.readNumber() ?? upTo;
      vorhd = file.found;
      if (!vorhd) break skipTo90;
      width = file.readNumber() ?? width;
      depth = file.readNumber() ?? depth;
      upTo ??= cad.ask.number("upTo");
    } while (shaft > upTo);
    file.close();
    width ??= cad.ask.number("width");
    if (shaft > width) {
      cad.circle([0, 0], shaft / 2);
      cad.circle([0, 0], 0.9 * shaft);

      // The groove starts where its sides meet the bore
      const foot = sqrt((shaft / 2) ** 2 - (width / 2) ** 2);
      depth ??= cad.ask.number("depth");
      cad.polyline([
        [-width / 2, foot],
        [-width / 2, shaft / 2 + depth],
        [width / 2, shaft / 2 + depth],
        [width / 2, foot],
      ]);
      return;
    }
  }
  cad.message("No key in the table for this shaft");
}
