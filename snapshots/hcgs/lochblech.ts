import { type Cad, sind } from "macroport/runtime";

/**
 * Lochblech, Rundlochung in versetzten Reihen (60 Grad)
 *
 * Converted from lochblech.mac by Macroport.
 */
export default function lochblech(cad: Cad): void {
  cad.setUnits("mm");
  cad.message("Lochblech, alle Masse in mm");
  const laenge = cad.ask.number("Laenge", { default: 200 });
  const breite = cad.ask.number("Breite", { default: 100 });
  const loch = cad.ask.number("Lochweite", { default: 10 });
  const teilung = cad.ask.number("Teilung", { default: 15 });
  if (teilung <= loch || loch <= 0) {
    cad.message("Die Teilung muss groesser sein als die Lochweite");
    return;
  }

  // Left out, as it changes only the screen: SAUS
  cad.rectangle([0, 0], [laenge, breite]);

  // Ungelochter Rand: eine Lochweite
  const rand = 1.5 * loch;
  let y = rand;
  let versatz = 0;
  while (y <= breite - rand) {
    let x = rand + versatz;
    while (x <= laenge - rand) {
      cad.circle([x, y], loch / 2);
      x += teilung;
    }

    // Naechste Reihe um eine halbe Teilung versetzt
    versatz = teilung / 2 - versatz;
    y += teilung * sind(60);
  }

  // Left out, as it changes only the screen: SEIN
}
