import { type Cad, type Ref, fixed } from "macroport/runtime";

/** Converted from cover.pp by Macroport. */
export default function cover(cad: Cad): void {
  cad.setUnits("mm");
  cad.motion.remark("PARTNO", "GEARBOX COVER, OUTSIDE PROFILE");

  // A rough pass and a finish pass round a plate with one rounded corner
  const wide = cad.ask.number("Width", { default: 180, range: [100, 400] });
  const tall = cad.ask.number("Height", { default: 110, range: [80, 300] });
  const thk = cad.ask.number("Thickness", { default: 8, range: [2, 20] });
  const bottom = cad.define.line([0, 0], [wide, 0]);
  const rside = cad.define.line([wide, 0], [wide, tall]);
  const top = cad.define.line([wide, tall], [0, tall]);
  const lside = cad.define.line([0, tall], [0, 0]);
  const corner = cad.define.arcBetweenLines("xSmall", rside, "ySmall", top, 30);
  const floor = cad.define.plane([0, 0, 1], -thk - 0.5);
  const park = cad.define.point([-30, -30, 25]);
  cad.motion.post("LOADTL", [3, "LENGTH", 92.5]);
  cad.motion.setCutter([16]);
  cad.motion.post("SPINDL", [2400, "CLW"]);
  cad.motion.post("COOLNT", ["FLOOD"]);
  cad.motion.from(park);
  profile(cad, 3, 600, bottom, rside, top, lside, corner, floor, park);
  cad.motion.remark("PPRINT", "FINISH PASS, PLATE " + fixed(thk, 0, 4) + " THICK");
  profile(cad, 0, 350, bottom, rside, top, lside, corner, floor, park);
  cad.motion.post("COOLNT", ["OFF"]);
  cad.motion.post("SPINDL", ["OFF"]);
  cad.motion.post("END");
}

function profile(
  cad: Cad,
  leave: number,
  feed: number,
  bottom: Ref,
  rside: Ref,
  top: Ref,
  lside: Ref,
  corner: Ref,
  floor: Ref,
  park: Ref,
): void {
  cad.motion.setThickness([0, leave]);
  cad.motion.setFeed(feed);
  cad.motion.setPartSurface(floor);
  cad.motion.start("to", bottom, "to", lside);
  cad.motion.aim([1, 0, 0]);
  cad.motion.keep("right");
  cad.motion.goForward(bottom, "past", rside);
  cad.motion.goLeft(rside, "tangent", corner);
  cad.motion.goForward(corner, "tangent", top);
  cad.motion.goForward(top, "past", lside);
  cad.motion.goLeft(lside, "past", bottom);
  cad.motion.rapid();
  cad.motion.goTo(park);
}
