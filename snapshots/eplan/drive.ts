import type { Cad } from "macroport/runtime";

/**
 * MPX.VF-0750: Frequency converter, flange mounted
 * The heat sink passes through the mounting panel
 *
 * Converted from drive.xml by Macroport.
 */
export default function mpxVf0750(cad: Cad): void {
  cad.setUnits("inch");
  // drilling pattern MPX.Frame C flange
  // chamfered rectangle, height 11, width 6.25, chamfer 0.25
  // Its chamfer is taken to be measured along the edges
  cad.polyline([
    [0.875, 1],
    [6.625, 1],
    [6.875, 1.25],
    [6.875, 11.75],
    [6.625, 12],
    [0.875, 12],
    [0.625, 11.75],
    [0.625, 1.25],
    [0.875, 1],
  ]);

  // Hang it on the upper screws first
  // slot, height 0.25, width 0.5, turned by 90 degrees
  cad.line([1.125, 12.375], [1.125, 12.625]);
  cad.arc([1, 12.625, 0], 0.125, 0, 180);
  cad.line([0.875, 12.625], [0.875, 12.375]);
  cad.arc([1, 12.375, 0], 0.125, 180, 360);

  // slot, height 0.25, width 0.5, turned by 90 degrees
  cad.line([6.625, 12.375], [6.625, 12.625]);
  cad.arc([6.5, 12.625, 0], 0.125, 0, 180);
  cad.line([6.375, 12.625], [6.375, 12.375]);
  cad.arc([6.5, 12.375, 0], 0.125, 180, 360);

  // thread, diameter 0.25
  // It is drawn at its full diameter on layer 1, and needs a smaller core hole
  cad.setLayer(1);
  cad.circle([1, 0.5], 0.125);

  // thread, diameter 0.25
  // It is drawn at its full diameter on layer 1, and needs a smaller core hole
  cad.circle([6.5, 0.5], 0.125);

  // For the earthing stud's rivet nut
  // hexagon, edge length 0.2
  // At angle 0 it is taken to stand on an edge
  cad.setLayer(0);
  cad.polyline([
    [3.65, 0.326794919],
    [3.85, 0.326794919],
    [3.95, 0.5],
    [3.85, 0.673205081],
    [3.65, 0.673205081],
    [3.55, 0.5],
    [3.65, 0.326794919],
  ]);

  // connection point pattern MPX.Frame C power
  // connection X1:L1
  cad.point([1.5, 1.25, 3]);

  // connection X1:L2
  cad.point([2, 1.25, 3]);

  // connection X1:L3
  cad.point([2.5, 1.25, 3]);

  // connection X2:U
  cad.point([5, 1.25, 3]);

  // connection X2:V
  cad.point([5.5, 1.25, 3]);

  // connection X2:W
  cad.point([6, 1.25, 3]);
}
