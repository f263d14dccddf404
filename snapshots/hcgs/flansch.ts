import { type Cad, cosd, nonZero, sind } from "macroport/runtime";

/**
 * Flange with a bore and a bolt circle
 *
 * Converted from flansch.mac by Macroport.
 */
export default function flansch(cad: Cad): void {
  cad.setUnits("mm");
  const outer = cad.ask.number("Outside diameter", { default: 165 });
  const bore = cad.ask.number("Bore (0 for a blind flange)", { default: 61 });
  const pitch = cad.ask.number("Bolt circle diameter", { default: 125 });
  const holes = cad.ask.integer("Number of holes", { default: 4 });
  cad.circle([0, 0], outer / 2);
  if (bore !== 0) {
    cad.circle([0, 0], bore / 2);
  }

  // Large flanges take M20, the others M16
  let hole = 18;
  if (pitch > 200) hole = 22;

  // The holes straddle the centre lines
  for (let i = 1; i <= Math.max(1, holes); i++) {
    const angle = ((i - 0.5) * 360) / nonZero(holes);
    cad.circle([(pitch / 2) * cosd(angle), (pitch / 2) * sind(angle)], hole / 2);
  }
}
