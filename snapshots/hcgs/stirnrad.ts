import { type Cad, atand, cosd, degrees, nonZero, sind, sqrt, tand } from "macroport/runtime";

/**
 * Spur gear, 20 degree involute, flanks as short lines for the laser
 *
 * Converted from stirnrad.mac by Macroport.
 */
export default function stirnrad(cad: Cad): void {
  cad.setUnits("mm");
  let teeth = 18;
  let shaft = 20;
  const module = cad.ask.number("Module", { default: 4 });
  for (;;) {
    teeth = cad.ask.integer("Number of teeth (12 or more)", { default: teeth });
    if (teeth >= 12) break;
    cad.message("Fewer than 12 teeth would be undercut");
  }
  shaft = cad.ask.number("Shaft diameter", { default: shaft });
  const pitchR = (module * teeth) / 2;
  const baseR = pitchR * cosd(20);
  const tipR = pitchR + module;
  const rootR = pitchR - 1.25 * module;

  // The involute starts at the base circle, or at the root if that is larger
  let startR = baseR;
  if (rootR > baseR) startR = rootR;

  // Half a tooth's angle at the base circle
  const half = 90 / nonZero(teeth) + degrees(tand(20)) - 20;
  for (let n = 1; n <= Math.max(1, teeth); n++) {
    const middle = (360 * n) / nonZero(teeth);
    zahn(cad, teeth, baseR, tipR, rootR, startR, half, middle);
  }
  cad.circle([0, 0], shaft / 2);
}

/** One tooth of a spur gear, from gap to gap, round the angle "middle" */
function zahn(
  cad: Cad,
  teeth: number,
  baseR: number,
  tipR: number,
  rootR: number,
  startR: number,
  half: number,
  middle: number,
): void {
  const gap = 180 / nonZero(teeth);
  let penX = rootR * cosd(middle - gap);
  let penY = rootR * sind(middle - gap);
  if (startR > rootR) {
    const toX = rootR * cosd(middle - half);
    const toY = rootR * sind(middle - half);
    cad.line([penX, penY], [toX, toY]);
    penX = toX;
    penY = toY;
  }

  // Up one flank and down the other
  for (let k = 0; k <= 9; k++) {
    const side = Math.sign(k - 4.5);
    const r = tipR - ((tipR - startR) * (Math.abs(k - 4.5) - 0.5)) / 4;
    const roll = sqrt(Math.abs((r / nonZero(baseR)) ** 2 - 1));
    const w = middle + side * (half - degrees(roll) + atand(roll));
    const toX = r * cosd(w);
    const toY = r * sind(w);
    cad.line([penX, penY], [toX, toY]);
    penX = toX;
    penY = toY;
  }
  if (startR > rootR) {
    const toX = rootR * cosd(middle + half);
    const toY = rootR * sind(middle + half);
    cad.line([penX, penY], [toX, toY]);
    penX = toX;
    penY = toY;
  }
  cad.line([penX, penY], [rootR * cosd(middle + gap), rootR * sind(middle + gap)]);
}
