import { type Cad, nonZero } from "macroport/runtime";

/** Converted from recess.pp by Macroport. */
export default function recess(cad: Cad): void {
  cad.setUnits("inch");
  cad.motion.remark("PARTNO", "BEARING RECESS");

  // Opens a drilled hole into a recess, a ring at a time and a step down at a time
  const bored = cad.ask.number("Recess diameter", { default: 2.5, range: [1.25, 4] });
  const deep1 = cad.ask.number("Recess depth", { default: 0.4, range: [0.1, 0.75] });
  const cutdia = 0.5;
  const wall = cad.define.circle([0, 0], bored / 2);
  const across = cad.define.lineAlongAxis("x");
  cad.motion.setCutter([cutdia]);
  cad.motion.setFeed(14);
  cad.motion.from([0, 0, 1]);
  const steps = Math.trunc(deep1 / 0.25) + 1;
  const rings = Math.trunc((bored - cutdia) / 2 / 0.35) + 1;
  for (let k = 1; k <= Math.max(1, steps); k++) {
    cad.motion.goTo([0, 0, (-deep1 * k) / nonZero(steps)]);
    cad.motion.setPartSurface();
    for (let j = 1; j <= Math.max(1, rings); j++) {
      // The stock that is still to come off the wall
      cad.motion.setThickness([0, (((bored - cutdia) / 2) * (rings - j)) / nonZero(rings), 0]);
      cad.motion.goBy([0.01, 0, 0]);
      cad.motion.aim([1, 0, 0]);
      cad.motion.start("to", wall);
      cad.motion.keep("left");
      cad.motion.goLeft(wall, "on", across, 2);
    }
  }
  cad.motion.rapid();
  cad.motion.goBy([-0.05, 0, 1 + deep1]);
}
