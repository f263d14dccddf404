import { type Cad, atand, cosd, nonZero, sind, sqrt } from "macroport/runtime";

/**
 * Knotenblech mit Lochreihe entlang der Schraege, als Paar verschachtelt
 *
 * Converted from knoten.mac by Macroport.
 */
export default function knoten(cad: Cad): void {
  cad.setUnits("mm");
  const breite = cad.ask.number("Schenkel waagerecht", { default: 160 });
  const hoehe = cad.ask.number("Schenkel senkrecht", { default: 100 });
  const loecher = cad.ask.integer("Loecher in der Schraege", { default: 3 });
  cad.newPart("KNOTEN1");
  cad.polyline([
    [0, 0],
    [breite, 0],
    [breite, 20],
    [20, hoehe],
    [0, hoehe],
    [0, 0],
  ]);

  // Winkel und Laenge der Schraege aus der Zeichnung abgreifen
  const [pickedX1, pickedY1, pickedX2, pickedY2] = cad.nearestLine([
    (breite + 20) / 2,
    (hoehe + 20) / 2,
  ]);
  let measured: number;
  if (pickedX2 - pickedX1 === 0) {
    measured = 90 * Math.sign(pickedY2 - pickedY1);
  } else {
    measured = atand((pickedY2 - pickedY1) / nonZero(pickedX2 - pickedX1));
  }
  if (pickedX2 - pickedX1 < 0) measured += 180;
  if (measured < 0) measured += 360;
  measured += 90;
  cad.line([breite, 20], [breite + 4 * cosd(measured), 20 + 4 * sind(measured)]);
  const quer = measured;
  const lang = sqrt((pickedX2 - breite) ** 2 + (pickedY2 - 20) ** 2);
  for (let i = 1; i <= Math.max(1, loecher); i++) {
    const s = (lang * i) / nonZero(loecher + 1);
    cad.circle(
      [breite + s * sind(quer) + 20 * cosd(quer), 20 - s * cosd(quer) + 20 * sind(quer)],
      6.5,
    );
  }

  // Zweites Teil: alles kopieren und daneben legen
  cad.newPart("KNOTEN2");
  cad.copyInside([-1, -1], [breite + 1, hoehe + 1]);
  cad.movePart([breite + 10, 0]);
}
