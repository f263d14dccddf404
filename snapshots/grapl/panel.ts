import { type Cad, Table } from "macroport/runtime";

/**
 * RACK PANEL WITH A ROW OF METERS
 *
 * Converted from panel.grapl by Macroport.
 */
export default function panel(cad: Cad): void {
  cad.setUnits("mm");
  const cutout = Table.numbers(3).put([45, 68, 92]);
  const kind = cad.ask.choice("METER", ["48 SQUARE", "72 SQUARE", "96 SQUARE"]);
  const n = cad.ask.number("PANEL: METERS", { default: 3 });
  const s = cutout.get(kind);
  if (n * (s + 10) <= 420) {
    plate(cad);
    for (let i = 1; i <= n; i++) {
      const x = 241.3 + (i - (n + 1) / 2) * (s + 10) - s / 2;
      cad.curves.string(
        [x, 66.3 - s / 2],
        [{ by: [s, 0] }, { by: [0, s] }, { by: [-s, 0] }, { by: [0, -s] }],
      );
    }
    return;
  }
  cad.message("THEY DO NOT FIT");
}

/** NINETEEN INCHES BY THREE UNITS */
function plate(cad: Cad): void {
  const hole = Table.entities(2);
  cad.curves.string(
    [0, 0],
    [
      [482.6, 0],
      [482.6, 132.6],
      [0, 132.6],
      [0, 0],
    ],
  );
  const middl = cad.line([241.3, 0], [241.3, 132.6]);
  hole.set(1, cad.circle([8.75, 37.7], 3.4));
  hole.set(2, cad.circle([8.75, 94.9], 3.4));
  cad.copies.mirrored([hole.get(1), hole.get(2)], middl);
  cad.edit.erase([middl]);
}
