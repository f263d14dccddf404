import { type Cad, nonZero } from "macroport/runtime";
import {
  assoc,
  cdr,
  cons,
  distance,
  isTrue,
  Lisp,
  num,
  type Point,
  polar,
  strcase,
  type Value,
  zip,
} from "macroport/runtime/ilisp";

/**
 * Triangular screen panel, with openings that repeat at ever smaller sizes
 *
 * Converted from screen.lsp by Macroport.
 */
export default function runScreen(cad: Cad): void {
  const lisp = new Lisp(cad);
  const { ask, askOrNil, draw, io } = lisp;

  // material, and the web that it needs between openings
  const webs: readonly Value[] = [cons("STEEL", 2), cons("BRASS", 3), cons("PLYWOOD", 5)];

  function between(
    p: readonly (number | null)[],
    q: readonly (number | null)[],
    share: number,
  ): Point {
    return zip(p, q).map(([a, b]) => num(a) + share * (num(b) - num(a)));
  }

  function mean(values: Point): number {
    return values.reduce((a, b) => a + b, 0) / nonZero(values.length);
  }

  /** each corner with the one after it */
  function nextCorners(
    corners: readonly (readonly (number | null)[])[],
  ): readonly (readonly (number | null)[])[] {
    return [...corners.slice(1), corners[0]];
  }

  function outline(corners: readonly (readonly (number | null)[])[]): void {
    zip(corners, nextCorners(corners)).forEach(([a, b]) => draw.line(a, b));
  }

  /** pulls the sides in by the web */
  function opening(corners: readonly Point[], web: Value): void {
    const middle: Point = [
      mean(corners.map((item) => item[0])),
      mean(corners.map((item) => item[1])),
    ];
    const reach = distance(middle, corners[0]);
    if (reach > 3 * num(web)) {
      outline(corners.map((p) => between(p, middle, (2 * num(web)) / nonZero(reach))));
    }
  }

  function pierce(
    corners: readonly (readonly (number | null)[])[],
    web: Value,
    levels: number,
  ): void {
    const halves: readonly Point[] = zip(corners, nextCorners(corners)).map(([p, q]) =>
      between(p, q, 0.5),
    );
    opening(halves, web);
    if (levels > 1) {
      zip(nextCorners(corners), halves, nextCorners(halves)).forEach(([corner, left, right]) =>
        pierce([corner, left, right], web, levels - 1),
      );
    }
  }

  function screen(): void {
    const row = assoc(strcase(ask.text("Material", "steel")), webs);
    if (!isTrue(row)) {
      io.quit("No such material");
    }
    const side = askOrNil.real("Side", 400, 100, 1200);
    const corners: readonly (readonly (number | null)[])[] = [
      [0, 0],
      [side, 0],
      polar([0, 0], Math.PI / 3, side),
    ];
    outline(corners);
    pierce(corners, cdr(row), ask.integer("Levels", 3, 1, 3));
    // Left out, as it changes only the screen: CAD-REDRAW
  }

  screen();
}
