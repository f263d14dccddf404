import { type Cad, cosd, sind, sqrt } from "macroport/runtime";

/**
 * Waschanlage / Bedienpult / Bohrbild
 *
 * Converted from pult.asc by Macroport.
 */
export default function pult(cad: Cad): void {
  cad.setUnits("mm");
  a4Quer(cad, 0, 0, "=WA", "+P1", "Frontblech Bedienpult", "1");
  cad.setColor(3);
  cad.setLineType("solid");
  cad.setLayer(1);
  cad.rectangle([40, 50], [240, 160]);
  bohrung(cad, 90, 120, 1, 22.5, "-S1");
  bohrung(cad, 130, 120, 1, 22.5, "-S2");
  bohrung(cad, 170, 120, 1, 16.2, "-P1");
  schluesselloch(cad, 55, 140, 0, 1, 1, 1);
  schluesselloch(cad, 225, 140, 0, 1, 1, 1);
  schluesselloch(cad, 55, 70, 90, 0.8, -1, 1);

  // Hatching
  cad.setColor(4);
  cad.setLineType("solid");
  cad.setLayer(3);
  for (let row = 1; row <= 7; row++) {
    const level = 2.5 * row - 38.0195526217;
    const left = -(level - 19.7989898732) - 36.7695526217;
    const right = level + 36.7695526217 + 19.7989898732;
    cad.line(
      [
        0.7071067812 * left - 0.7071067812 * level + 130,
        0.7071067812 * left + 0.7071067812 * level + 80,
      ],
      [
        0.7071067812 * right - 0.7071067812 * level + 130,
        0.7071067812 * right + 0.7071067812 * level + 80,
      ],
    );
  }
  for (let row = 8; row <= 12; row++) {
    const level = 2.5 * row - 38.0195526217;
    const left = -(level - 19.7989898732) - 36.7695526217;
    const right = -(level + 19.7989898732) + 36.7695526217;
    cad.line(
      [
        0.7071067812 * left - 0.7071067812 * level + 130,
        0.7071067812 * left + 0.7071067812 * level + 80,
      ],
      [
        0.7071067812 * right - 0.7071067812 * level + 130,
        0.7071067812 * right + 0.7071067812 * level + 80,
      ],
    );
  }
  for (let row = 13; row <= 18; row++) {
    const level = 2.5 * row - 38.0195526217;
    const left = -(level - 19.7989898732) - 36.7695526217;
    const right = -sqrt(Math.abs(-level * level + 64));
    cad.line(
      [
        0.7071067812 * left - 0.7071067812 * level + 130,
        0.7071067812 * left + 0.7071067812 * level + 80,
      ],
      [
        0.7071067812 * right - 0.7071067812 * level + 130,
        0.7071067812 * right + 0.7071067812 * level + 80,
      ],
    );
  }
  for (let row = 13; row <= 18; row++) {
    const level = 2.5 * row - 38.0195526217;
    const left = sqrt(Math.abs(-level * level + 64));
    const right = -(level + 19.7989898732) + 36.7695526217;
    cad.line(
      [
        0.7071067812 * left - 0.7071067812 * level + 130,
        0.7071067812 * left + 0.7071067812 * level + 80,
      ],
      [
        0.7071067812 * right - 0.7071067812 * level + 130,
        0.7071067812 * right + 0.7071067812 * level + 80,
      ],
    );
  }
  for (let row = 19; row <= 23; row++) {
    const level = 2.5 * row - 38.0195526217;
    const left = -(level - 19.7989898732) - 36.7695526217;
    const right = -(level + 19.7989898732) + 36.7695526217;
    cad.line(
      [
        0.7071067812 * left - 0.7071067812 * level + 130,
        0.7071067812 * left + 0.7071067812 * level + 80,
      ],
      [
        0.7071067812 * right - 0.7071067812 * level + 130,
        0.7071067812 * right + 0.7071067812 * level + 80,
      ],
    );
  }
  for (let row = 24; row <= 29; row++) {
    const level = 2.5 * row - 38.0195526217;
    const left = level - 36.7695526217 - 19.7989898732;
    const right = -(level + 19.7989898732) + 36.7695526217;
    cad.line(
      [
        0.7071067812 * left - 0.7071067812 * level + 130,
        0.7071067812 * left + 0.7071067812 * level + 80,
      ],
      [
        0.7071067812 * right - 0.7071067812 * level + 130,
        0.7071067812 * right + 0.7071067812 * level + 80,
      ],
    );
  }
  cad.setColor(2);
  cad.rectangle([90, 68], [170, 92]);
  cad.circle([130, 80], 8);
  cad.setColor(1);
  cad.text([175, 78.75], "nicht lackieren", { height: 2.5 });

  // Dimension 200,0
  cad.setColor(4);
  cad.line([40, 50], [40, 33]);
  cad.line([240, 50], [240, 33]);
  cad.line([40, 35], [240, 35]);
  cad.polyline([
    [40, 35],
    [43.5, 34.4166666667],
    [43.5, 35.5833333333],
    [40, 35],
  ]);
  cad.polyline([
    [240, 35],
    [236.5, 35.5833333333],
    [236.5, 34.4166666667],
    [240, 35],
  ]);
  cad.setColor(1);
  cad.text([132.5625, 36], "200,0");
}

/**
 * FIRMENZEICHEN
 * Symbol type 2
 */
function firmenzeichen(cad: Cad, x: number, y: number): void {
  cad.setColor(1);
  cad.setLineType("solid");
  cad.setLayer(0);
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
  cad.setLayer(0);
  cad.rectangle([x, y], [x + 277, y + 190]);
  cad.line([x, y + 15], [x + 277, y + 15]);
  cad.setColor(2);
  cad.line([x + 40, y], [x + 40, y + 15]);
  cad.line([x + 200, y], [x + 200, y + 15]);
  cad.line([x + 240, y], [x + 240, y + 15]);
  firmenzeichen(cad, x + 8, y + 7.5);
  cad.setColor(1);
  cad.setLayer(0);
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

/**
 * BOHRUNG: Bohrung mit Mittellinien
 * Symbol type 2
 */
function bohrung(
  cad: Cad,
  x: number,
  y: number,
  layer: number,
  durchmesser: number,
  betriebsmittel: string,
): void {
  cad.setColor(3);
  cad.setLineType("solid");
  cad.setLayer(layer);
  if (durchmesser / 2 > 0) {
    cad.circle([x, y], durchmesser / 2);
  }
  cad.setColor(4);
  cad.setLineType("centre");
  cad.setLayer(2);
  cad.line([x - 3, y], [x + 3, y]);
  cad.line([x, y - 3], [x, y + 3]);
  cad.setColor(1);
  if (betriebsmittel !== "") {
    const width = 2.125 * betriebsmittel.length;
    cad.text([x - 0.5 * width, y + 14], betriebsmittel, { height: 2.5 });
  }
}

/**
 * SCHLUESSELLOCH: Aufhaengung
 * Symbol type 2
 */
function schluesselloch(
  cad: Cad,
  x: number,
  y: number,
  angle: number,
  scale: number,
  mirrorX: number,
  layer: number,
): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(3);
  cad.setLineType("solid");
  cad.setLayer(layer);
  cad.arc(
    [x, y, 0],
    5 * scale,
    angle + 270 * mirrorX - 90 * mirrorX - 36.875,
    angle + 270 * mirrorX - 90 * mirrorX + 216.875,
  );
  cad.line(
    [x - 4 * (mirrorX * c) - 3 * s, y - 4 * (mirrorX * s) + 3 * c],
    [x - 2 * (mirrorX * c) - 9 * s, y - 2 * (mirrorX * s) + 9 * c],
  );
  cad.line(
    [x + 4 * mirrorX * c - 3 * s, y + 4 * mirrorX * s + 3 * c],
    [x + 2 * mirrorX * c - 9 * s, y + 2 * mirrorX * s + 9 * c],
  );
  cad.arc(
    [x - 9 * s, y + 9 * c, 0],
    2 * scale,
    angle + 90 * mirrorX - 90 * mirrorX,
    angle + 90 * mirrorX - 90 * mirrorX + 180,
  );
}
