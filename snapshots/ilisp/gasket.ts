import { type Cad, nonZero } from "macroport/runtime";
import { itoa, Lisp, type Point, polar } from "macroport/runtime/ilisp";

/**
 * Full-face gasket for a pipe flange, cut from rubber sheet with pure water
 *
 * Converted from gasket.lsp by Macroport.
 */
export default function runGasket(cad: Cad): void {
  const lisp = new Lisp(cad);
  const { ask, draw } = lisp;

  // Routines that the shop's apps share

  function deg(degrees: number): number {
    return (degrees * Math.PI) / 180;
  }

  /** n holes on a circle, the first at the angle "from" */
  function holeCircle(centre: Point, radius: number, n: number, dia: number, from: number): void {
    let a = from;
    for (let left = n; left > 0; left--) {
      draw.circle(polar(centre, a, radius), dia / 2);
      a += (2 * Math.PI) / nonZero(n);
    }
  }

  // least rubber between a hole and an edge
  const land = 12;

  /** larger bores take more and thicker bolts */
  function boltCount(bore: number): number {
    if (bore <= 65) {
      return 4;
    } else if (bore <= 200) {
      return 8;
    } else {
      return 12;
    }
  }

  function gasket(): void {
    const centre: Point = ask.point("Centre");
    const bore = ask.real("Bore", 89, 10, 400);
    const n = boltCount(bore);
    const bolt = n > 4 ? 18 : 14;
    const pitch = bore + bolt + 2 * land;
    const outside = pitch + bolt + 2 * land;
    draw.circle(centre, bore / 2);
    draw.circle(centre, outside / 2);
    // the holes straddle the centre lines
    holeCircle(centre, pitch / 2, n, bolt, deg(180 / nonZero(n)));
    draw.text("DN " + itoa(bore), polar(centre, deg(270), outside / 2 + 10), 5, 0);
    // Left out, as it changes only the screen: CAD-REDRAW
  }

  gasket();
}
