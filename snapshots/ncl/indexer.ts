import { type Cad, nonZero } from "macroport/runtime";

/** Converted from indexer.pp by Macroport. */
export default function indexer(cad: Cad): void {
  cad.setUnits("mm");
  cad.motion.remark("PARTNO", "INDEX PLATE, NOTCHES");

  // One notch is cut, and then copied round the plate
  const diam = cad.ask.number("Plate diameter", { default: 160, range: [100, 250] });
  const notch = cad.ask.number("Number of notches", { default: 12, range: [4, 24] });
  const plate = cad.define.circle([0, 0], diam / 2);
  const bore1 = cad.define.circle([0, 0], 15);
  cad.motion.setCutter([8]);
  cad.motion.post("SPINDL", [3200, "CLW"]);
  cad.motion.from([diam / 2 + 10, 0, 20]);
  cad.motion.startSection(1);
  cad.motion.rapid();
  cad.motion.goTo([diam / 2 + 10, 0, -6]);

  // In to a depth of 12, and out again
  cad.motion.setFeed(120);
  cad.motion.goTo([diam / 2 - 8, 0, -6]);
  cad.motion.rapid();
  cad.motion.goBy([18, 0, 0]);
  cad.motion.rapid();
  cad.motion.goBy(26);
  cad.motion.endSection(1);
  cad.motion.copySection(1, notch - 1, { about: "z", angle: 360 / nonZero(Math.trunc(notch)) });
  cad.motion.post("SPINDL", ["OFF"]);
}
