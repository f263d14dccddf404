import type { Cad } from "macroport/runtime";

/**
 * Belt guard round a drive pulley and an idler
 *
 * Converted from idler.mac by Macroport.
 */
export default function idler2(cad: Cad): void {
  cad.setUnits("mm");
  const centres = cad.ask.number("Centre distance", { default: 180 });
  const drive = cad.ask.number("Drive pulley radius", { default: 55 });
  const idler = cad.ask.number("Idler radius", { default: 30 });
  const lean = cad.ask.number("Lean in degrees", { default: 15 });
  if (centres < Math.abs(drive - idler) + 10) {
    cad.message("The pulleys are too close");
    return;
  }
  if (centres > 1500) {
    cad.message("The sheet is too short");
    return;
  }

  // layout, with 6 of clearance
  cad.layout.pointAt(1, [0, 0]);
  cad.layout.pointAt(2, [centres, 0]);
  cad.layout.rotatePoint(2, [0, 0], lean);
  cad.layout.circleAround(1, 1, drive + 6);
  cad.layout.circleAround(2, 2, idler + 6);
  cad.layout.lineOnCircles(1, 1, 2, 1);
  cad.layout.lineOnCircles(2, 1, 2, 4);

  // where the straight sides touch
  cad.layout.pointOnLineAndCircle(3, 1, 1, 1);
  cad.layout.pointOnLineAndCircle(4, 1, 2, 1);
  cad.layout.pointOnLineAndCircle(5, 2, 2, 1);
  cad.layout.pointOnLineAndCircle(6, 2, 1, 1);
  const [xi, yi] = cad.layout.point(2);
  const [xa, ya] = cad.layout.point(3);
  const [xb, yb] = cad.layout.point(4);
  const [xc, yc] = cad.layout.point(5);
  const [xd, yd] = cad.layout.point(6);
  cad.contour.start([xa, ya]);
  cad.contour.lineTo([xb, yb]);
  cad.contour.arcTo([xi, yi], [xc, yc], "ccw");
  cad.contour.lineTo([xd, yd]);
  cad.contour.arcTo([0, 0], [xa, ya], "ccw");
  cad.contour.end();

  // shaft holes, and a stud half way between them
  cad.circle([0, 0], 12);
  cad.circle([xi, yi], 8);
  cad.layout.pointBetween(7, 1, 2);
  cad.layout.drawPoint(7);
}
