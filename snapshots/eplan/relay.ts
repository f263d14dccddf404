import type { Cad } from "macroport/runtime";

/**
 * MPX.K09-24: Power contactor
 * Its drilling pattern is in a file of its own, as in an unpacked archive
 *
 * Converted from relay.xml by Macroport.
 */
export default function mpxK0924(cad: Cad): void {
  cad.setUnits("mm");
  // drilling pattern MPX.Size 00 feet, moved by 5, 4
  // Two screws, across the corners
  // thread, diameter 4
  // It is drawn at its full diameter on layer 1, and needs a smaller core hole
  cad.setLayer(1);
  cad.circle([5, 4], 2);

  // thread, diameter 4
  // It is drawn at its full diameter on layer 1, and needs a smaller core hole
  cad.circle([40, 64], 2);

  // connection point pattern MPX.Size 00 screws
  // Line side
  // connection 1
  cad.setLayer(0);
  cad.point([6, 58, 41]);

  // connection 3
  cad.point([17, 58, 41]);

  // connection 5
  cad.point([28, 58, 41]);

  // connection A1
  cad.point([39, 58, 27]);

  // Load side
  // connection 2
  cad.point([6, 10, 41]);

  // connection 4
  cad.point([17, 10, 41]);

  // connection 6
  cad.point([28, 10, 41]);

  // connection A2
  cad.point([39, 10, 27]);
}
