import { type Cad, Table, atand, nonZero, sqrt } from "macroport/runtime";

/**
 * WEDGE WITH A HOLE SQUARE TO ITS SLOPE
 *
 * Converted from wedge.gpl by Macroport.
 */
export default function wedge(cad: Cad): void {
  cad.setUnits("mm");
  const side = Table.entities(3);
  const v = Table.numbers(4).put([120, 40, 50, 12]);
  const stat = cad.dialog.numbers("WEDGE", ["BASE", "RISE", "BREADTH", "HOLE"], v);
  if (stat === 0) return;
  side.set(1, cad.line([0, 0], [v.get(1), 0]));
  side.set(2, cad.line([v.get(1), 0], [v.get(1), v.get(2)]));
  side.set(3, cad.line([0, 0], [v.get(1), v.get(2)]));
  cad.copies.projected(side.take(3), v.get(3));

  // THE SLOPE IS MILLED, SO IT NEEDS A SURFACE
  const far = cad.line([0, 0, v.get(3)], [v.get(1), v.get(2), v.get(3)]);
  const ramp = cad.unevaluated.surface("ruled", {
    first: side.get(3),
    firstEnd: "xSmall",
    second: far,
    secondEnd: "xSmall",
  });
  cad.edit.erase([far]);

  // LOOK STRAIGHT AT THE SLOPE TO PLACE THE HOLE
  const front = cad.views.current();
  let slantv = cad.views.turned({ z: atand(v.get(2) / nonZero(v.get(1))) });
  cad.views.show([slantv]);
  slantv = cad.views.turned({ x: -90 });
  cad.views.show([slantv]);
  const run = sqrt(v.get(1) ** 2 + v.get(2) ** 2);
  cad.circle([run / 2, -v.get(3) / 2], v.get(4) / 2);
  cad.views.show([front]);
}
