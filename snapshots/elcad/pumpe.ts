import type { Cad } from "macroport/runtime";

/**
 * Waschanlage / Antriebe / 3
 * Drawing type 0
 *
 * Converted from pumpe.asc by Macroport.
 */
export default function pumpe(cad: Cad): void {
  cad.setUnits("mm");
  a4Quer(cad, 0, 0, "=WA", "+S1", "Pumpen", "3");
  cad.setColor(1);
  cad.setLineType("solid");
  cad.line([20, 175], [160, 175]);
  cad.line([20, 170], [160, 170]);
  cad.line([20, 165], [160, 165]);
  cad.text([13.75, 173.75], "L1", { height: 2.5 });
  cad.text([13.75, 168.75], "L2", { height: 2.5 });
  cad.text([13.75, 163.75], "L3", { height: 2.5 });
  sicherung3(cad, 60, 150, "-F1", "10 A");
  schuetz3(cad, 60, 120, "-Q1");
  motor(cad, 60, 80, "-M1", "2,2 kW", "Vorlaufpumpe", "MO-22-4P");
  cad.setColor(1);
  cad.setLineType("solid");
  cad.line([60, 175], [60, 120]);
  cad.circle([60, 175], 0.5);
  cad.line([70, 170], [70, 120]);
  cad.circle([70, 170], 0.5);
  cad.line([80, 165], [80, 120]);
  cad.circle([80, 165], 0.5);
  cad.line([60, 105], [60, 80]);
  cad.line([70, 105], [70, 80]);
  cad.line([80, 105], [80, 80]);
  taster(cad, 215, 150, "-S1", "13", "14");
  spule(cad, 215, 80, "-Q1", "230 V AC", false);
  cad.setColor(1);
  cad.text([217, 71], "230 V AC", { height: 2.5 });
  cad.setLineType("solid");
  cad.polyline([
    [190, 175],
    [215, 175],
    [215, 150],
  ]);
  cad.line([215, 135], [215, 80]);
  cad.polyline([
    [215, 75],
    [215, 45],
    [190, 45],
  ]);
  cad.text([185.875, 173.75], "L", { height: 2.5 });
  cad.text([185.875, 43.75], "N", { height: 2.5 });
}

/**
 * FIRMENZEICHEN
 * Symbol type 2
 */
function firmenzeichen(cad: Cad, x: number, y: number): void {
  cad.setColor(1);
  cad.setLineType("solid");
  cad.circle([x, y], 5);
  cad.polyline([
    [x + 1, y + 4],
    [x - 2, y],
    [x + 2, y],
    [x - 1, y - 4],
  ]);
}

/**
 * A4_QUER: Formblatt A4 quer
 * Symbol type 9
 */
function a4Quer(
  cad: Cad,
  x: number,
  y: number,
  anlage: string,
  ort: string,
  benennung: string,
  blatt: string,
): void {
  cad.setColor(3);
  cad.setLineType("solid");
  cad.rectangle([x, y], [x + 277, y + 190]);
  cad.line([x, y + 15], [x + 277, y + 15]);
  cad.setColor(2);
  cad.line([x + 40, y], [x + 40, y + 15]);
  cad.line([x + 200, y], [x + 200, y + 15]);
  cad.line([x + 240, y], [x + 240, y + 15]);
  firmenzeichen(cad, x + 8, y + 7.5);
  cad.setColor(1);
  cad.text([x + 15, y + 5.75], "SK-BAU");
  let width: number;
  if (benennung !== "") {
    width = 4.25 * benennung.length;
    cad.text([x + (-0.5 * width + 120), y + 5], benennung, { height: 5 });
  }
  if (anlage !== "" || ort !== "") {
    cad.text([x + 203, y + 5.75], anlage + ort);
  }
  const label = "Blatt " + blatt;
  width = 2.975 * label.length;
  cad.text([x + (-width + 274), y + 5.75], label);
}

/** SICHERUNG3: Sicherungen, dreipolig */
function sicherung3(
  cad: Cad,
  x: number,
  y: number,
  betriebsmittel: string,
  nennstrom: string,
): void {
  cad.setColor(1);
  cad.setLineType("solid");
  cad.rectangle([x - 1.5, y - 3], [x + 1.5, y - 12]);
  cad.rectangle([x + 8.5, y - 3], [x + 11.5, y - 12]);
  cad.rectangle([x + 18.5, y - 3], [x + 21.5, y - 12]);
  if (betriebsmittel !== "") {
    const width = 2.975 * betriebsmittel.length;
    cad.text([x + (-width - 6), y - 6], betriebsmittel);
  }
  if (nennstrom !== "") {
    const width = 2.125 * nennstrom.length;
    cad.text([x + (-width - 6), y - 10.5], nennstrom, { height: 2.5 });
  }
}

/**
 * POL: Schaltglied ohne Texte
 * Symbol type 2
 */
function pol(cad: Cad, x: number, y: number): void {
  cad.setColor(1);
  cad.setLineType("solid");
  cad.line([x, y], [x, y - 5]);
  cad.polyline([
    [x - 3, y - 5],
    [x, y - 10],
    [x, y - 15],
  ]);
}

/**
 * SCHUETZ3: Hauptkontakte, dreipolig
 * Symbol type 6
 * Class SCHUETZ, KONTAKT
 */
function schuetz3(cad: Cad, x: number, y: number, betriebsmittel: string): void {
  pol(cad, x, y);
  pol(cad, x + 10, y);
  pol(cad, x + 20, y);
  cad.setColor(2);
  cad.setLineType("dashed");
  cad.line([x - 1.5, y - 7.5], [x + 18.5, y - 7.5]);
  cad.setColor(1);
  if (betriebsmittel !== "") {
    const width = 2.975 * betriebsmittel.length;
    cad.text([x + (-width - 6), y - 9.25], betriebsmittel);
  }

  // Mechanical connection at -1.5, -7.5
}

/**
 * MOTOR: Drehstrommotor
 * Class MOTOR
 */
function motor(
  cad: Cad,
  x: number,
  y: number,
  betriebsmittel: string,
  leistung: string,
  funktion: string,
  artikel: string,
): void {
  cad.setColor(1);
  cad.setLineType("solid");
  cad.circle([x + 10, y - 15], 10);
  cad.polyline([
    [x, y],
    [x, y - 5],
    [x + 2.925, y - 7.925],
  ]);
  cad.line([x + 10, y], [x + 10, y - 5]);
  cad.polyline([
    [x + 20, y],
    [x + 20, y - 5],
    [x + 17.075, y - 7.925],
  ]);
  cad.text([x + 7.875, y - 14], "M", { height: 5 });
  cad.text([x + 7.025, y - 19.5], "3~");
  if (betriebsmittel !== "") {
    const width = 2.975 * betriebsmittel.length;
    cad.text([x + (-width - 6), y - 14], betriebsmittel);
  }
  if (leistung !== "") {
    const width = 2.125 * leistung.length;
    cad.text([x + (-width - 6), y - 18.5], leistung, { height: 2.5 });
  }
  if (funktion !== "") {
    const width = 2.125 * funktion.length;
    cad.text([x + (-0.5 * width + 10), y - 32.5], funktion, { height: 2.5 });
  }

  // Logical connection at 10, 0
}

/** TASTER: Taster, Schliesser */
function taster(
  cad: Cad,
  x: number,
  y: number,
  betriebsmittel: string,
  anschlussOben: string,
  anschlussUnten: string,
): void {
  pol(cad, x, y);
  cad.setColor(2);
  cad.setLineType("dashed");
  cad.line([x - 1.5, y - 7.5], [x - 7, y - 7.5]);
  cad.setColor(1);
  cad.setLineType("solid");
  cad.polyline([
    [x - 6, y - 6],
    [x - 7, y - 6],
    [x - 7, y - 9],
    [x - 6, y - 9],
  ]);
  if (betriebsmittel !== "") {
    const width = 2.975 * betriebsmittel.length;
    cad.text([x + (-width - 9), y - 9.25], betriebsmittel);
  }
  if (anschlussOben !== "") {
    cad.text([x + 1, y - 2.8], anschlussOben, { height: 1.8 });
  }
  if (anschlussUnten !== "") {
    cad.text([x + 1, y - 14], anschlussUnten, { height: 1.8 });
  }

  // Connection at 0, 0: Anschluss oben
  // Connection at 0, -15: Anschluss unten
}

/**
 * SPULE: Antrieb eines Schuetzes
 * Symbol type 5
 */
function spule(
  cad: Cad,
  x: number,
  y: number,
  betriebsmittel: string,
  spannung: string,
  showSpannung: boolean,
): void {
  cad.setColor(1);
  cad.setLineType("solid");
  cad.rectangle([x - 5, y], [x + 5, y - 5]);
  if (betriebsmittel !== "") {
    const width = 2.975 * betriebsmittel.length;
    cad.text([x + (-width - 7), y - 4.25], betriebsmittel);
  }
  if (showSpannung && spannung !== "") {
    cad.text([x + 7, y - 3.75], spannung, { height: 2.5 });
  }

  // Logical connection at 0, 0
  // Logical connection at 0, -5
}
