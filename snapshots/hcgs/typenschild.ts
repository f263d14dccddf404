import { type Cad, fixed, nonZero, substring, upperCase } from "macroport/runtime";

/**
 * Typenschild für Getriebe, zum Gravieren
 * Auftragsnummer in der Form 24-0815-b: Jahr, laufende Nummer, Änderungsstand
 *
 * Converted from typenschild.mac by Macroport.
 */
export default function typenschild(cad: Cad): void {
  cad.setUnits("mm");
  const auftrag = cad.ask.text("Auftragsnummer", { default: "24-0815-b" });
  const drehzahl = cad.ask.number("Antriebsdrehzahl in 1/min", { default: 1450 });
  const verhaeltnis = cad.ask.number("Übersetzung", { default: 12.5 });
  const abtrieb = drehzahl / nonZero(verhaeltnis);
  const jahr = substring(auftrag, 1, 2);
  const baujahr = "Baujahr 20" + jahr;
  const gross = upperCase(auftrag);
  const nummer = "Nr. " + gross;
  cad.text([10, 38], "Stirnradgetriebe", { height: 5 });
  cad.text([10, 29], nummer, { height: 3 });
  cad.text([10, 22], baujahr, { height: 3 });
  cad.text([10, 15], "i = " + fixed(verhaeltnis, 6, 2), { height: 3 });
  cad.text([10, 8], "n = " + fixed(abtrieb, 6, 1) + " 1/min", { height: 3 });

  // Ein Stand x kennzeichnet Versuchsmuster
  if (substring(auftrag, 9, 9) === "x") {
    cad.text([84, 10], "MUSTER", { height: 3, angle: 90 });
  }
  cad.rectangle([0, 0], [95, 50]);

  // Zwei Löcher für Kerbnägel
  for (let i = 0; i <= 1; i++) {
    cad.circle([4 + 87 * i, 25], 1.25);
  }
}
