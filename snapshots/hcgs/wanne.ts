import { type Cad, fixed, log10, nonZero, radians } from "macroport/runtime";

/**
 * HICAD-Next VN:1201
 * ==================================================
 * Abwicklung einer gekanteten Wanne
 * Vier Seiten, Ecken ausgeklinkt, auf Wunsch mit
 * Befestigungsloechern und Ablauf
 * Alle Masse sind Aussenmasse in mm
 * ==================================================
 *
 * Converted from wanne.mac by Macroport.
 */
export default function wanne(cad: Cad): void {
  cad.setUnits("mm");
  // Left out, as it changes only the screen: HNEXT
  cad.message("Wanne, Aussenmasse");
  const laenge = cad.ask.number("Laenge", { default: 300 });
  const breite = cad.ask.number("Breite", { default: 180 });
  const hoehe = cad.ask.number("Hoehe", { default: 40 });
  const dicke = cad.ask.number("Blechdicke", { default: 2 });
  const radius = cad.ask.number("Innerer Biegeradius", { default: 2 });
  let ablauf = cad.ask.number("Ablaufdurchmesser (0 = keiner)", { default: 20 });

  // ---- Eingaben pruefen ----
  if (dicke > 0 && radius >= 0) {
    // Kuerzester Schenkel, den das Werkzeug noch fasst
    if (hoehe >= radius + 4 * dicke) {
      if (laenge >= 2 * hoehe && breite >= 2 * hoehe) {
        // ---- Biegeverkuerzung ----
        // Korrekturfaktor fuer die Lage der neutralen Faser
        let k = 1;
        if (radius / nonZero(dicke) <= 5) {
          k = 0.5;
          if (radius / nonZero(dicke) >= 0.5) k = 0.65 + 0.5 * log10(radius / nonZero(dicke));
        }
        const bogen = radians(90) * (radius + (k * dicke) / 2);
        const abzug = 2 * (radius + dicke) - bogen;

        // Abstand der Biegelinie vom Rand, und Boden zwischen den Biegelinien
        const rand = hoehe - abzug / 2;
        const bodenx = laenge - abzug;
        const bodeny = breite - abzug;
        const gesamtx = bodenx + 2 * rand;
        const gesamty = bodeny + 2 * rand;

        // Die Ausklinkung reicht bis hinter die Biegezone
        const klink = rand + bogen / 2;

        // Left out, as it changes only the screen: SAUS
        // HiCAD   2 = 2-D ZTL
        // ZEICHENTEILE   3 = ZTL bearbeit.
        // BAUTEILE   8 = Hauptteil neu
        // NEUES TEIL   1 = Teil anlegen
        cad.newPart("WANNE");

        // BAUTEILE   1 = Linien
        // ---- Aussenkontur ----
        // LINIEN   2 = Streckenzug
        cad.polyline([
          [klink, 0],
          [gesamtx - klink, 0],
          [gesamtx - klink, klink],
          [gesamtx, klink],
          [gesamtx, gesamty - klink],
          [gesamtx - klink, gesamty - klink],
          [gesamtx - klink, gesamty],
          [klink, gesamty],
          [klink, gesamty - klink],
          [0, gesamty - klink],
          [0, klink],
          [klink, klink],
          [klink, 0],
        ]);

        // ---- Befestigungsloecher in den Laengsseiten ----
        // Nur wenn sie ausserhalb der Biegezone bleiben
        if (rand - bogen / 2 >= 18) {
          // Hoechstens 120 mm Abstand
          const felder = Math.trunc((bodenx - 40) / 120) + 1;
          for (let i = 0; i <= Math.max(0, felder); i++) {
            const x = rand + 20 + (i * (bodenx - 40)) / nonZero(felder);

            // LINIEN   5 = Kreis/-bogen
            // KREISBOGEN   5 = MP- Radius
            cad.circle([x, 10], 3.3);
            cad.circle([x, gesamty - 10], 3.3);
          }
        }

        // ---- Ablauf ----
        if (ablauf > 0) {
          if (ablauf > bodeny / 2) {
            cad.message("Ablauf zu gross, auf halbe Bodenbreite begrenzt");
            ablauf = bodeny / 2;
          }

          // LINIEN   5 = Kreis/-bogen
          // KREISBOGEN   5 = MP- Radius
          cad.circle([rand + bodenx - ablauf / 2 - 20, gesamty / 2], ablauf / 2);
        }

        // ---- Biegelinien, Schicht 5 ----
        // LINIEN   9 = Par. Vorgabe
        // LINIEN-PARAM.   3 = Schichtnummer
        cad.setLayer(5);

        // LINIEN-PARAM.   4 = Farbe
        cad.setColor(3);
        for (let seite = 0; seite <= 1; seite++) {
          // LINIEN   2 = Streckenzug
          cad.line([klink, rand + seite * bodeny], [-klink + gesamtx, rand + seite * bodeny]);

          // LINIEN   2 = Streckenzug
          cad.line([rand + seite * bodenx, klink], [rand + seite * bodenx, -klink + gesamty]);
        }

        // LINIEN   9 = Par. Vorgabe
        // LINIEN-PARAM.   6 = Defaultparam.
        cad.setColor(0);
        cad.setLayer(0);

        // ---- Beschriftung ----
        // BAUTEILE   S6= Texte
        // TEXT   3 = Textparameter
        // PARAMETER   3 = Schrifthoehe
        // TEXT   1 = Texte einfueg.
        cad.text([klink + 10, gesamty / 2 + 4], "4 x 90 GRAD NACH OBEN", { height: 6 });
        cad.text([klink + 10, gesamty / 2 - 8], "BLECH " + fixed(dicke, 4, 1), { height: 6 });

        // Left out, as it changes only the screen: SEIN
        return;
      }
    } else {
      cad.message("Schenkel zu kurz zum Kanten");
      return;
    }
  } else {
    cad.message("Blechdicke oder Radius nicht zulaessig");
    return;
  }
  cad.message("Boden zu klein, das Werkzeug passt nicht zwischen die Seiten");
}
