import { type Cad, Table, cosd, fixed, nonZero, sind } from "macroport/runtime";

/**
 * Graduated dial for a rotary table
 *
 * Converted from dial.pp by Macroport.
 */
export default function dial(cad: Cad): void {
  cad.setUnits("mm");
  const figure = Table.entities(1000000);
  const mark = Table.entities(1000000);
  const diam = cad.ask.number("Dial diameter", { default: 120, range: [60, 250] });
  const marks = cad.ask.number("Number of marks", { default: 36, range: [12, 72] });
  const rad = diam / 2;
  const edge1 = cad.define.circle([0, 0], rad);
  const hub = cad.define.circleOffset(edge1, "in", rad - 12);
  cad.define.setNoteStyle({ height: 3, stretch: 1 });
  for (let i = 1; i <= Math.max(1, marks); i++) {
    const ang = (360 * (i - 1)) / nonZero(marks);

    // Every third mark is long, and is numbered
    let tick = 3;
    if ((i - 1) / 3 === Math.trunc((i - 1) / 3)) {
      tick = 6;
      const at = cad.define.point([(rad - 12) * cosd(ang) - 2, (rad - 12) * sind(ang) - 1.5]);
      figure.set(i, cad.define.note(fixed(ang, 0, 0), at));
      cad.entities.remove([at]);
    }
    mark.set(
      i,
      cad.define.line(
        [rad * cosd(ang), rad * sind(ang)],
        [(rad - tick) * cosd(ang), (rad - tick) * sind(ang)],
      ),
    );
  }
}
