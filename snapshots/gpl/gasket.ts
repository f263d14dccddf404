import { type Cad, Table, nonZero } from "macroport/runtime";

/**
 * GASKET FOR A RECTANGULAR COVER
 *
 * Converted from gasket.gpl by Macroport.
 */
export default function gasket(cad: Cad): void {
  cad.setUnits("mm");
  const rim = 14;
  const bolt = 6.6;
  const v = Table.numbers(3).put([160, 100, 4]);
  const stat = cad.dialog.numbers("GASKET", ["OVER X", "OVER Y", "BOLTS IN X"], v);
  if (stat === 0) return;
  if (v.get(1) < 60 || v.get(2) < 60 || v.get(3) < 2) {
    cad.message("TOO SMALL");
    return;
  }

  // OUTSIDE, THEN THE OPENING
  let x = v.get(1) / 2;
  let y = v.get(2) / 2;
  ring(cad, x, y, 10);
  ring(cad, x - rim, y - rim, 4);

  // ONE ROW OF BOLTS ALONG EACH LONG SIDE
  const n = Math.trunc(v.get(3));
  x -= rim / 2;
  y -= rim / 2;
  const hole = cad.circle([0, 0], bolt / 2);
  cad.copies.grid(hole, {
    at: [-x, -y],
    columns: n,
    rows: 2,
    dx: (2 * x) / nonZero(n - 1),
    dy: 2 * y,
  });
  cad.edit.erase([hole]);
}

/** ROUNDED RECTANGLE ABOUT THE ORIGIN */
function ring(cad: Cad, x: number, y: number, r: number): void {
  const low = cad.line([-x, -y], [x, -y]);
  const edgr = cad.line([x, -y], [x, y]);
  const high = cad.line([x, y], [-x, y]);
  const edgl = cad.line([-x, y], [-x, -y]);
  cad.corners.fillet(low, edgr, r, [0, 0], true);
  cad.corners.fillet(edgr, high, r, [0, 0], true);
  cad.corners.fillet(high, edgl, r, [0, 0], true);
  cad.corners.fillet(edgl, low, r, [0, 0], true);
}
