import { type Cad, numberText, sqrt } from "macroport/runtime";

/**
 * Soft jaw for the 150 vice, with a pocket for round or square stock
 *
 * Converted from softjaw.mac by Macroport.
 */
export default function softjaw(cad: Cad): void {
  cad.setUnits("mm");
  const jawlen = cad.ask.number("Jaw length", { default: 150 });
  const jawwide = cad.ask.number("Jaw width", { default: 40 });
  const wall = cad.ask.number("Least wall", { default: 12 });

  // the two vices in the shop
  const choice = cad.fields.choice("Vice", ["Old vice", "New vice"], 2);
  let pitch = 0;
  if (choice === 1) pitch = 76;
  if (choice === 2) pitch = 98;
  const stock = cad.ask.number("Stock size", { default: 45 });
  const choice2 = cad.fields.choice("Stock", ["Square", "Round"], 1);
  let square = 0;
  let round2 = 0;
  if (choice2 === 1) square = 1;
  if (choice2 === 2) round2 = 1;
  const relief = cad.fields.checkBox("Corner relief", 1);
  if (stock + 2 * wall > jawlen) {
    cad.message("The stock leaves less than " + numberText(wall) + " of jaw at each side");
    return;
  }
  cad.contour.start([0, 0]);
  cad.contour.lineTo([jawlen, 0]);
  cad.contour.lineTo([jawlen, jawwide]);
  cad.contour.lineTo([0, jawwide]);
  cad.contour.lineTo([0, 0]);
  cad.contour.end();

  // fixing holes, which suit the vice
  for (let side = 0; side <= 1; side++) {
    cad.circle([jawlen / 2 + ((2 * side - 1) * pitch) / 2, jawwide / 2], 5.25);
  }

  // a third of the stock is gripped
  const middle = jawlen / 2;
  const grip = stock / 3;
  if (round2 === 1) {
    const rise = stock / 2 - grip;
    const half = sqrt((stock / 2) ** 2 - rise ** 2);
    cad.contour.start([middle - half, jawwide]);
    cad.contour.arcTo([middle, jawwide + rise], [middle + half, jawwide], "ccw");
    cad.contour.end();
  } else {
    cad.contour.start([middle - stock / 2, jawwide]);
    cad.contour.lineTo([middle - stock / 2, jawwide - grip]);
    cad.contour.lineTo([middle + stock / 2, jawwide - grip]);
    cad.contour.lineTo([middle + stock / 2, jawwide]);
    cad.contour.end();
    if (relief !== 0) {
      // clears the stock's corners
      cad.circle([middle - stock / 2, jawwide - grip], 1.5);
      cad.circle([middle + stock / 2, jawwide - grip], 1.5);
    }
  }

  // Left out, as it changes only the screen: redraw
}
