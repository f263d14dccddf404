import { type Cad, nonZero } from "macroport/runtime";
import { Lisp } from "macroport/runtime/ilisp";

/**
 * Side of a box with finger joints along its top and bottom
 *
 * Converted from fingers.lsp by Macroport.
 */
export default function runFingers(cad: Cad): void {
  const lisp = new Lisp(cad);
  const { ask, askOrNil, draw } = lisp;
  let x = 0;
  let y = 0;
  let wide = 0;
  let high = 0;
  let thick = 0;
  let gaps = 0;

  /** x and y are the pen, and belong to the caller */
  function drawBy(dx: number, dy: number): void {
    draw.line([x, y], [x + dx, y + dy]);
    x += dx;
    y += dy;
  }

  /** One edge. "way" is 1 to the right and -1 to the left, and the gaps go inwards. */
  function fingerEdge(way: number): void {
    const step = (way * wide) / nonZero(2 * gaps + 1);
    for (let left = gaps; left > 0; left--) {
      drawBy(step, 0);
      drawBy(0, way * thick);
      drawBy(step, 0);
      drawBy(0, -(way * thick));
    }
    drawBy(step, 0);
  }

  /** starts from the caller's pen, and leaves that where it was */
  function grip(): void {
    const outer = { x, y };
    x += wide * 0.35;
    y += high * 0.6;
    drawBy(wide * 0.3, 0);
    drawBy(0, high * 0.15);
    drawBy(wide * -0.3, 0);
    drawBy(0, high * -0.15);
    ({ x, y } = outer);
  }

  function side(): void {
    const outer = { x, y, wide, high, thick, gaps };
    wide = ask.real("Width", 240, 60, 600);
    high = ask.real("Height", 120, 60, 600);
    thick = ask.real("Thickness", 6, 1, 12);
    // fingers are about 30 wide
    gaps = Math.max(1, Math.trunc(wide / 60));
    x = 0;
    y = 0;
    if (askOrNil.yesNo("Cut a grip", true)) {
      grip();
    }
    fingerEdge(1);
    drawBy(0, high);
    fingerEdge(-1);
    drawBy(0, -high);
    // Left out, as it changes only the screen: CAD-REDRAW
    ({ x, y, wide, high, thick, gaps } = outer);
  }

  side();
}
