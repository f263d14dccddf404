import { type Cad, sqrt } from "macroport/runtime";

/**
 * Hub bore with the keyway that the shop table gives for it
 *
 * Converted from keyway.mac by Macroport.
 */
export default function keyway(cad: Cad): void {
  cad.setUnits("mm");
  const bore = cad.ask.number("Bore", { default: 28 });

  // each row: largest bore, key width, depth in the hub
  let fileError = cad.textFiles.open(1, "keys.txt", "read");
  if (fileError !== 0) {
    cad.message("The table of keys is missing");
    return;
  }
  let upto = 0;
  let wide = 0;
  let deep = 0;
  skip: {
    do {
      [fileError, upto, wide, deep] = cad.textFiles.readValues(1, [upto, wide, deep]);
      if (fileError !== 0) break skip;
    } while (bore > upto);
    cad.textFiles.close(1);
    if (bore < wide + 2) {
      cad.message("The bore is too small for a key");
      return;
    }
    const shoulder = sqrt((bore / 2) ** 2 - (wide / 2) ** 2);
    cad.contour.start([wide / 2, shoulder]);
    cad.contour.lineTo([wide / 2, bore / 2 + deep]);
    cad.contour.lineTo([-wide / 2, bore / 2 + deep]);
    cad.contour.lineTo([-wide / 2, shoulder]);
    cad.contour.arcTo([0, 0], [wide / 2, shoulder], "ccw");
    cad.contour.end();
    cad.circle([0, 0], 0.9 * bore);
    cad.message("Finished");
    return;
  }
  cad.textFiles.close(1);
  cad.message("The table has no key for this bore");
}
