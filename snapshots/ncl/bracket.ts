import type { Cad } from "macroport/runtime";

/** Converted from bracket.pp by Macroport. */
export default function bracket(cad: Cad): void {
  cad.setUnits("inch");
  cad.motion.remark("PARTNO", "ANGLE BRACKET, INSIDE CORNER");

  // The cutter follows the fillet if it fits there, and else runs into the corner
  const cutdia = cad.ask.number("Cutter diameter", { default: 0.5, range: [0.25, 1.25] });
  const leg = cad.ask.number("Length of the legs", { default: 4, range: [3, 8] });
  const filrad = 0.4;
  const foot = cad.define.line([leg, 0], [0, 0]);
  const back = cad.define.line([0, 0], [0, leg]);
  const blend = cad.define.arcBetweenLines("yLarge", foot, "xLarge", back, filrad);
  const toe = cad.define.lineAlongAxis("y", leg);
  const tip = cad.define.lineAlongAxis("x", leg);
  cad.motion.setCutter([cutdia, 0, 1.5]);
  cad.motion.setFeed(12);
  cad.motion.from([leg + 1, 1, 1]);
  const plane = cad.define.plane([0, 0, 1], -0.5);
  cad.entities.conceal(plane);
  cad.motion.setPartSurface(plane);
  cad.motion.start("to", foot, "to", toe);
  cad.motion.aim([-1, 0, 0]);
  cad.motion.keep("right");
  const goAlong = cad.motion.goAlong("forward", foot, [
    ["tangent", blend],
    ["to", back],
  ]);
  if (goAlong === 1) {
    cad.motion.goForward(blend, "tangent", back);
    cad.motion.goForward(back, "past", tip);
  } else {
    cad.motion.goRight(back, "past", tip);
    cad.motion.remark("PPRINT", "THE FILLET STILL HAS TO BE PICKED OUT");
  }
  cad.motion.rapid();
  cad.motion.goBy(1.5);
}
