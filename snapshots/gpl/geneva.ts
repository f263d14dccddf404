import { type Cad, Table, cosd, nonZero, sind } from "macroport/runtime";

/**
 * GENEVA WHEEL
 *
 * Converted from geneva.gpl by Macroport.
 */
export default function geneva(cad: Cad): void {
  cad.setUnits("mm");
  const v = Table.numbers(3).put([6, 80, 8]);
  const stat = cad.dialog.numbers("GENEVA WHEEL", ["SLOTS", "CENTRES", "PIN DIA"], v);
  if (stat === 0) return;
  const n = Math.trunc(v.get(1));
  if (n >= 4 && n <= 12) {
    const c = v.get(2);
    const w = v.get(3) / 2;
    const crank = c * sind(180 / nonZero(n));
    const rw = c * cosd(180 / nonZero(n));
    if (w > 0 && 4 * w < crank) {
      // THE LOCKING DISC LEAVES A LAND OF HALF A PIN BESIDE EACH SLOT
      const rl = crank - 2 * w;
      for (let i = 1; i <= n; i++) {
        const a = (360 * i) / nonZero(n);

        // A SLOT REACHES IN AS FAR AS THE PIN COMES
        const hub = cad.point([(c - crank) * cosd(a), (c - crank) * sind(a)]);
        cad.circles.around(hub, w, { from: a + 90, to: a + 270 });
        for (let s = -1; s <= 1; s += 2) {
          const root = cad.points.polar(hub, w, a + s * 90);
          const mouth = cad.points.polar(root, rw - c + crank, a);
          const horn = cad.points.polar(mouth, w, a + s * 90);
          cad.curves.string(root, [mouth, horn]);
        }
        const b = a + 180 / nonZero(n);
        const half = 90 - 180 / nonZero(n);
        cad.arc([c * cosd(b), c * sind(b), 0], rl, b + 180 - half, b + 180 + half);
      }
      cad.edit.erasePoints();
      cad.circle([0, 0], (c - crank - w) / 3);
      return;
    }
  }
  cad.message("NO SUCH WHEEL");
}
