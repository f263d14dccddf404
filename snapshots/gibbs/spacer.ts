import { type Cad, cosd, nonZero, sind, tand } from "macroport/runtime";

/**
 * Spacer ring: stock, solid, tool and drilling process
 *
 * Converted from spacer.mac by Macroport.
 */
export default function spacer(cad: Cad): void {
  cad.setUnits("mm");
  // Left out, as a fitting part is taken to be open: check part_mill, "Open a mill part first"
  const od = cad.ask.number("Outside diameter", { default: 90 });
  const thick = cad.ask.number("Thickness", { default: 12 });
  const holes = cad.ask.number("Holes", { default: 6 });
  if (od < 40) {
    cad.message("The ring is too small for its holes");
    return;
  }
  if (holes > 24) {
    cad.message("24 holes at most");
    return;
  }
  cad.setup.set("part", "units", 0);
  cad.setup.set("part", "stock_x1", -od / 2 - 2);
  cad.setup.set("part", "stock_y1", -od / 2 - 2);
  cad.setup.set("part", "stock_x2", od / 2 + 2);
  cad.setup.set("part", "stock_y2", od / 2 + 2);
  cad.setup.set("part", "stock_z1", -thick);

  // the body is a disc less its bore
  cad.circle([0, 0], od / 2);
  let circleRef = cad.features.newest();
  cad.features.select(circleRef);
  let solidRef = cad.solids.extrude(0, -thick);
  const ring = solidRef;
  cad.features.deselectAll();
  cad.circle([0, 0], od / 4);
  circleRef = cad.features.newest();
  cad.features.select(circleRef);
  solidRef = cad.solids.extrude(0, -thick);
  cad.solids.combine("difference", ring, solidRef);
  cad.features.beginPoints();
  for (let i = 1; i <= Math.max(1, holes); i++) {
    cad.point([
      ((3 * od) / 8) * cosd((360 * i) / nonZero(holes)),
      ((3 * od) / 8) * sind((360 * i) / nonZero(holes)),
    ]);
  }
  cad.features.endPoints();

  // the drill breaks through by its point
  cad.setup.create("tool", 1, "mill");
  cad.setup.set(["tool", 1], "mtool_radius", 3.3);
  cad.setup.set(["tool", 1], "mtool_tip_angle", 118);
  cad.setup.set(["tool", 1], "comment", "6.6 drill");
  const drill = cad.setup.number(["tool", 1], "mtool_radius");
  cad.setup.create("process", 1, "process");
  cad.setup.set(["process", 1], "tool_num", 1);
  cad.setup.set(["process", 1], "tip_z", -thick - drill / nonZero(tand(59)) - 1);

  // Left out, as it changes only the screen: set_view iso
}
