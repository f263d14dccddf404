import { type Cad, radians, tand } from "macroport/runtime";

/**
 * HICAD-Next VN:1201
 * Zahnstange, Bezugsprofil 20 Grad
 *
 * Converted from zahnstange.mac by Macroport.
 */
export default function zahnstange(cad: Cad): void {
  cad.setUnits("mm");
  // Left out, as it changes only the screen: HNEXT
  const modul = cad.ask.number("Modul", { default: 3 });
  const anzahl = cad.ask.integer("Zaehnezahl", { default: 12 });
  const hoehe = cad.ask.number("Hoehe bis zur Teillinie", { default: 25 });
  const teilung = modul * radians(180);
  const kopf = modul;
  const fuss = 1.25 * modul;
  const flanke = (kopf + fuss) * tand(20);
  const dach = teilung / 2 - 2 * kopf * tand(20);
  const grund = teilung - dach - 2 * flanke;

  // HiCAD   2 = 2-D ZTL
  // ZEICHENTEILE   3 = ZTL bearbeit.
  // BAUTEILE   8 = Hauptteil neu
  // NEUES TEIL   1 = Teil anlegen
  cad.newPart("ZSTANGE");

  // BAUTEILE   1 = Linien
  // LINIEN   2 = Streckenzug
  cad.line([0, 0], [0, hoehe - fuss]);
  let penX = 0;

  // Beginn und Ende in Lueckenmitte, damit sich Stangen stossen lassen
  for (let i = 1; i <= Math.max(1, anzahl); i++) {
    cad.line([penX, hoehe - fuss], [penX + grund / 2, hoehe - fuss]);
    penX += grund / 2;
    cad.line([penX, hoehe - fuss], [penX + flanke, hoehe + kopf]);
    penX += flanke;
    cad.line([penX, hoehe + kopf], [penX + dach, hoehe + kopf]);
    penX += dach;
    cad.line([penX, hoehe + kopf], [penX + flanke, hoehe - fuss]);
    penX += flanke;
    cad.line([penX, hoehe - fuss], [penX + grund / 2, hoehe - fuss]);
    penX += grund / 2;
  }
  cad.polyline([
    [penX, hoehe - fuss],
    [penX, 0],
    [0, 0],
  ]);

  // Teillinie in Farbe 3
  // LINIEN   9 = Par. Vorgabe
  // LINIEN-PARAM.   7 = Param.sichern
  // LINIEN-PARAM.   4 = Farbe
  cad.setColor(3);

  // LINIEN   2 = Streckenzug
  cad.line([-5, hoehe], [5 + anzahl * teilung, hoehe]);

  // LINIEN   9 = Par. Vorgabe
  // LINIEN-PARAM.   8 = Param.zurueck
  cad.setColor(0);
  cad.setLayer(0);
}
