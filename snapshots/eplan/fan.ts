import type { Cad } from "macroport/runtime";

/**
 * MPX.7105: Filter fan
 * Filter fan for a side wall, seen from outside
 *
 * Converted from fan.xml by Macroport.
 */
export default function mpx7105(cad: Cad): void {
  cad.setUnits("mm");
  // drilling pattern MPX.Fan 177, moved by 13.5, 13.5
  // rounded rectangle, height 177, width 177, corner radius 2
  cad.line([15.5, 13.5], [188.5, 13.5]);
  cad.arc([188.5, 15.5, 0], 2, 270, 360);
  cad.line([190.5, 15.5], [190.5, 188.5]);
  cad.arc([188.5, 188.5, 0], 2, 0, 90);
  cad.line([188.5, 190.5], [15.5, 190.5]);
  cad.arc([15.5, 188.5, 0], 2, 90, 180);
  cad.line([13.5, 188.5], [13.5, 15.5]);
  cad.arc([15.5, 15.5, 0], 2, 180, 270);

  // The screws are needed only in walls over 2 mm
  // hole, diameter 4.5
  cad.circle([8.5, 8.5], 2.25);

  // hole, diameter 4.5
  cad.circle([195.5, 8.5], 2.25);

  // hole, diameter 4.5
  cad.circle([195.5, 195.5], 2.25);

  // hole, diameter 4.5
  cad.circle([8.5, 195.5], 2.25);

  // connection point pattern MPX.Fan supply, moved by 160, 30
  // connection L
  cad.point([160, 30, 62]);

  // connection N
  cad.point([165, 30, 62]);

  // connection PE
  cad.point([170, 30, 62]);
}
