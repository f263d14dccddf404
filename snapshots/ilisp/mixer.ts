import { type Cad, nonZero } from "macroport/runtime";
import { Lisp, type Point, polar, type Shape } from "macroport/runtime/ilisp";

/**
 * Mixer disc: one window is drawn, and then copied round the hub
 *
 * Converted from mixer.lsp by Macroport.
 */
export default function runMixer(cad: Cad): void {
  const lisp = new Lisp(cad);
  const { ask, draw } = lisp;
  let hub: Point = [];

  function windowEdge(inner: number, outer: number, half: number): Shape {
    return draw.line(polar(hub, half, inner), polar(hub, half * 1.5, outer));
  }

  /** a turned copy of an object */
  function repeatAt(object: Shape, turn: number): void {
    draw.rotate(draw.copy(object, hub, hub), turn, hub);
  }

  function mixer(): void {
    const outer = { hub };
    hub = [0, 0];
    const radius = ask.real("Diameter", 180, 80, 500) / 2;
    const n = ask.integer("Number of windows", 5, 3, 8);
    draw.circle(hub, radius);
    // for the square shaft
    draw.rectangle([-6, -6], [6, 6]);
    const upper = windowEdge(radius * 0.35, radius * 0.85, Math.PI / nonZero(n * 2.5));
    const lower = draw.copy(upper, hub, hub);
    draw.mirror(lower, hub, [1, 0]);
    // the ends are read back, so that the window closes exactly
    const near = draw.line(draw.get(upper, "START"), draw.get(lower, "START"));
    const far = draw.line(draw.get(upper, "END"), draw.get(lower, "END"));
    let k = 1;
    while (k < n) {
      for (const edge of [upper, lower, near, far]) {
        repeatAt(edge, (2 * Math.PI * k) / nonZero(n));
      }
      k += 1;
    }
    // Left out, as it changes only the screen: CAD-REDRAW
    ({ hub } = outer);
  }

  mixer();
}
