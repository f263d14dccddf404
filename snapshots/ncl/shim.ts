import type { Cad } from "macroport/runtime";

/**
 * slotted shim for motor feet
 *
 * Converted from shim.pp by Macroport.
 */
export default function shim(cad: Cad): void {
  cad.setUnits("inch");
  const wide = cad.ask.number("Width", { default: 3, range: [2, 6] });
  const bolt = cad.ask.number("Bolt diameter", { default: 0.625, range: [0.25, 1] });
  const gap = bolt / 2 + 0.03;
  const tall = wide * 1.2;
  const tab = 0.75;

  // the outline, anticlockwise from the mouth of the slot
  const e1 = cad.define.line([gap, 0], [wide / 2, 0]);
  const e2 = cad.define.line([wide / 2, 0], [wide / 2, tall]);
  const e3 = cad.define.line([wide / 2, tall], [-wide / 2, tall]);
  const e4 = cad.define.line([-wide / 2, tall], [-wide / 2, 0]);
  const e5 = cad.define.line([-wide / 2, 0], [-gap, 0]);

  // the slot ends in a half circle at the middle
  const s1 = cad.define.line([gap, 0], [gap, tall / 2]);
  const s2 = cad.define.lineFrom(s1, [-2 * gap, 0]);
  const nose = cad.define.arcThrough([gap, tall / 2], [0, tall / 2 + gap], [-gap, tall / 2]);

  // only the larger shims have a hole to hang them by
  if (wide >= 4) {
    const hang = cad.define.circle([0, tall - tab / 2], 0.125);
  }
}
