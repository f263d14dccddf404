import { type Cad, cosd, sind } from "macroport/runtime";

/**
 * Draws each symbol of the file, side by side.
 *
 * Converted from melder.asc by Macroport.
 */
export default function drawMelder(cad: Cad): void {
  cad.setUnits("mm");
  melder(cad, 0, 0, 0, 1, "-P", "", "KREUZ", "X1", "X2");
  kreuz(cad, 20, 0, 0, 1);
  wecker(cad, 40, 0, 0, 1, "-P");
  leuchtdiode(cad, 70, 0, 0, 1, "-P", "gruen");
}

/**
 * KREUZ: Zeichen fuer Leuchten
 * Symbol type 2
 */
function kreuz(cad: Cad, x: number, y: number, angle: number, scale: number): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(1);
  cad.line(
    [x - 2.8284271247 * c + 2.8284271247 * s, y - 2.8284271247 * s - 2.8284271247 * c],
    [x + 2.8284271247 * c - 2.8284271247 * s, y + 2.8284271247 * s + 2.8284271247 * c],
  );
  cad.line(
    [x + 2.8284271247 * c + 2.8284271247 * s, y + 2.8284271247 * s - 2.8284271247 * c],
    [x - 2.8284271247 * c - 2.8284271247 * s, y - 2.8284271247 * s + 2.8284271247 * c],
  );
}

/**
 * MELDER: Meldegeraet, Zeichen waehlbar
 * Symbol type 1
 * Class MELDEN
 */
function melder(
  cad: Cad,
  x: number,
  y: number,
  angle: number,
  scale: number,
  betriebsmittel: string,
  ort: string,
  zeichen: string,
  anschlussOben: string,
  anschlussUnten: string,
): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(1);
  cad.line([x, y], [x + 4 * s, y - 4 * c]);
  cad.circle([x + 8 * s, y - 8 * c], 4 * scale);
  cad.line([x + 12 * s, y - 12 * c], [x + 16 * s, y - 16 * c]);
  if (zeichen === "KREUZ") {
    kreuz(cad, x + 8 * s, y - 8 * c, angle, scale);
  } else if (zeichen !== "") {
    return cad.fail("the symbol that this dialog names was not converted");
  }
  cad.setColor(1);
  if (ort !== "" || betriebsmittel !== "") {
    const label = ort + betriebsmittel;
    const width = 2.975 * label.length;
    cad.text([x + (-width - 6) * c + 9.75 * s, y + (-width - 6) * s - 9.75 * c], label, {
      height: 3.5 * scale,
      angle: angle,
    });
  }
  if (anschlussOben !== "") {
    cad.text([x + c + 1.8 * s, y + s - 1.8 * c], anschlussOben, {
      height: 1.8 * scale,
      angle: angle,
    });
  }
  if (anschlussUnten !== "") {
    cad.text([x + c + 16 * s, y + s - 16 * c], anschlussUnten, {
      height: 1.8 * scale,
      angle: angle,
    });
  }

  // Connection at 0, 0: Anschluss oben
  // Connection at 0, -16: Anschluss unten
}

/** WECKER */
function wecker(
  cad: Cad,
  x: number,
  y: number,
  angle: number,
  scale: number,
  betriebsmittel: string,
): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(1);
  cad.arc([x + 8 * s, y - 8 * c, 0], 5 * scale, angle - 90, angle + 90);
  cad.line([x + 13 * s, y - 13 * c], [x + 3 * s, y - 3 * c]);
  cad.polyline([
    [x - 3 * c, y - 3 * s],
    [x - 3 * c + 6 * s, y - 3 * s - 6 * c],
    [x + 6 * s, y - 6 * c],
  ]);
  cad.polyline([
    [x - 3 * c + 16 * s, y - 3 * s - 16 * c],
    [x - 3 * c + 10 * s, y - 3 * s - 10 * c],
    [x + 10 * s, y - 10 * c],
  ]);
  if (betriebsmittel !== "") {
    cad.text([x + 7 * c + 9.75 * s, y + 7 * s - 9.75 * c], betriebsmittel, {
      height: 3.5 * scale,
      angle: angle,
    });
  }
}

/** LEUCHTDIODE */
function leuchtdiode(
  cad: Cad,
  x: number,
  y: number,
  angle: number,
  scale: number,
  betriebsmittel: string,
  farbe: string,
): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(1);
  cad.line([x, y], [x + 16 * s, y - 16 * c]);
  cad.polyline([
    [x - 3 * c + 5 * s, y - 3 * s - 5 * c],
    [x + 3 * c + 5 * s, y + 3 * s - 5 * c],
    [x + 11 * s, y - 11 * c],
    [x - 3 * c + 5 * s, y - 3 * s - 5 * c],
  ]);

  // Hatching
  cad.setColor(2);
  for (let row = 1; row <= 12; row++) {
    const level = 0.5 * row - 11.25;
    const left = -0.5 * (level + 11);
    const right = 0.5 * (level + 5) + 3;
    cad.line(
      [x + left * c - level * s, y + left * s + level * c],
      [x + right * c - level * s, y + right * s + level * c],
    );
  }
  cad.setColor(1);
  cad.line([x - 3 * c + 11 * s, y - 3 * s - 11 * c], [x + 3 * c + 11 * s, y + 3 * s - 11 * c]);
  cad.setColor(2);
  cad.polyline([
    [x + 4 * c + 8 * s, y + 4 * s - 8 * c],
    [x + 7 * c + 5 * s, y + 7 * s - 5 * c],
    [x + 5.5 * c + 5.5 * s, y + 5.5 * s - 5.5 * c],
  ]);
  cad.polyline([
    [x + 4 * c + 10.5 * s, y + 4 * s - 10.5 * c],
    [x + 7 * c + 7.5 * s, y + 7 * s - 7.5 * c],
    [x + 5.5 * c + 8 * s, y + 5.5 * s - 8 * c],
  ]);
  cad.setColor(1);
  if (betriebsmittel !== "") {
    cad.text([x + 9 * c + 7 * s, y + 9 * s - 7 * c], betriebsmittel, {
      height: 3.5 * scale,
      angle: angle,
    });
  }
  if (farbe !== "") {
    cad.text([x + 9 * c + 11.5 * s, y + 9 * s - 11.5 * c], farbe, {
      height: 2.5 * scale,
      angle: angle,
    });
  }
}
