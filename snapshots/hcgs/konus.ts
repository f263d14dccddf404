import { type Cad, cosd, nonZero, sind, sqrt } from "macroport/runtime";

/**
 * Flat pattern of a cone reducer, with roll lines
 *
 * Converted from konus.mac by Macroport.
 */
export default function konus(cad: Cad): void {
  cad.setUnits("mm");
  const large = cad.ask.number("Large diameter, outside", { default: 300 });
  const small = cad.ask.number("Small diameter, outside", { default: 180 });
  const height = cad.ask.number("Height", { default: 200 });
  const sheet = cad.ask.number("Sheet thickness", { default: 2 });
  const rolls = cad.ask.integer("Number of roll segments", { default: 12 });
  if (small >= large || rolls < 3) {
    cad.message("Needs a taper and at least three segments");
    return;
  }

  // Lengths are taken on the middle of the sheet
  const slant = sqrt(height ** 2 + ((large - small) / 2) ** 2);
  const outerR = (slant * (large - sheet)) / nonZero(large - small);
  const innerR = outerR - slant;
  const sweep = (180 * (large - sheet)) / nonZero(outerR);
  const from = 90 - sweep / 2;

  // Outline: each arc in four steps to a segment
  const steps = 4 * rolls;
  let fromX = 0;
  let fromY = 0;
  let menuState = "first point";
  let penX = 0;
  let penY = 0;
  for (let i = 0; i <= Math.max(0, steps); i++) {
    const w = from + (sweep * i) / nonZero(steps);
    const toX = outerR * cosd(w);
    const toY = outerR * sind(w);
    if (menuState !== "first point") {
      cad.line([fromX, fromY], [toX, toY]);
    }
    penX = toX;
    penY = toY;
    fromX = toX;
    fromY = toY;
    menuState = "next point";
  }
  for (let i = 0; i <= Math.max(0, steps); i++) {
    const w = from + sweep - (sweep * i) / nonZero(steps);
    const toX = innerR * cosd(w);
    const toY = innerR * sind(w);
    cad.line([penX, penY], [toX, toY]);
    penX = toX;
    penY = toY;
  }
  cad.line([penX, penY], [penX + slant * cosd(from), penY + slant * sind(from)]);

  // Roll lines go on layer 2, to be marked and not cut
  cad.setLayer(2);
  cad.setColor(2);
  for (let i = 1; i <= Math.max(1, rolls - 1); i++) {
    const w = from + (sweep * i) / nonZero(rolls);
    const toX = innerR * cosd(w);
    const toY = innerR * sind(w);
    cad.line([toX, toY], [toX + slant * cosd(w), toY + slant * sind(w)]);
  }
}
