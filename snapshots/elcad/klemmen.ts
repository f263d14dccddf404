import { type Cad, cosd, sind, sqrt } from "macroport/runtime";

/**
 * Draws each symbol of the file, side by side.
 *
 * Converted from klemmen.asc by Macroport.
 */
export default function klemmen(cad: Cad): void {
  cad.setUnits("mm");
  klemme(cad, 0, 0, 0, 1, "-X", "1");
  erde(cad, 20, 0, 0, 1);
  peKlemme(cad, 50, 0, 0, 1, "-X");
  kasten(cad, 80, 0, 0, 1, "+K1", '2 x 1/2"');
}

/**
 * KLEMME: Durchgangsklemme
 * Symbol type 7
 */
function klemme(
  cad: Cad,
  x: number,
  y: number,
  angle: number,
  scale: number,
  leiste: string,
  nummer: string,
): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(1);
  cad.setLineType("solid");
  cad.circle([x, y], 1.25 * scale);
  const label = leiste + ":" + nummer;
  const width = 2.125 * label.length;
  cad.text([x + (-width - 2.5) * c + 1.25 * s, y + (-width - 2.5) * s - 1.25 * c], label, {
    height: 2.5 * scale,
    angle: angle,
  });

  // Internal connection at 0, 1.25: Nummer
  // External connection at 0, -1.25: Nummer
}

/**
 * ERDE: Schutzleiter
 * Symbol type 2
 */
function erde(cad: Cad, x: number, y: number, angle: number, scale: number): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(1);
  cad.setLineType("solid");
  cad.line([x, y], [x + 4 * s, y - 4 * c]);
  cad.line([x - 3 * c + 4 * s, y - 3 * s - 4 * c], [x + 3 * c + 4 * s, y + 3 * s - 4 * c]);
  cad.line([x - 2 * c + 5 * s, y - 2 * s - 5 * c], [x + 2 * c + 5 * s, y + 2 * s - 5 * c]);
  cad.line([x - c + 6 * s, y - s - 6 * c], [x + c + 6 * s, y + s - 6 * c]);
}

/**
 * PE_KLEMME: Schutzleiterklemme
 * Symbol type 7
 */
function peKlemme(
  cad: Cad,
  x: number,
  y: number,
  angle: number,
  scale: number,
  leiste: string,
): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);
  cad.setColor(1);
  cad.setLineType("solid");
  cad.circle([x, y], 1.25 * scale);

  // Hatching
  for (let row = 1; row <= 7; row++) {
    const level = 0.35 * row - 1.425;
    const left = -sqrt(Math.abs(-level * level + 1.5625));
    const right = sqrt(Math.abs(-level * level + 1.5625));
    cad.line(
      [x + left * c - level * s, y + left * s + level * c],
      [x + right * c - level * s, y + right * s + level * c],
    );
  }
  erde(cad, x + 1.25 * s, y - 1.25 * c, angle, 0.75 * scale);
  cad.setColor(1);
  const label = leiste + ":PE";
  const width = 2.125 * label.length;
  cad.text([x + (-width - 2.5) * c + 1.25 * s, y + (-width - 2.5) * s - 1.25 * c], label, {
    height: 2.5 * scale,
    angle: angle,
  });
}

/**
 * KASTEN: Ortskasten
 * Symbol type 11
 */
function kasten(
  cad: Cad,
  x: number,
  y: number,
  angle: number,
  scale: number,
  ort: string,
  verschraubung: string,
): void {
  const c = scale * cosd(angle);
  const s = scale * sind(angle);

  // Left out: how this stretches with its symbol
  cad.setColor(2);
  cad.setLineType("centre");
  cad.polyline([
    [x - 5 * s, y + 5 * c],
    [x + 40 * c - 5 * s, y + 40 * s + 5 * c],
    [x + 40 * c + 15 * s, y + 40 * s - 15 * c],
    [x + 15 * s, y - 15 * c],
    [x - 5 * s, y + 5 * c],
  ]);

  // Left out: how this stretches with its symbol
  cad.setColor(1);
  if (ort !== "") {
    cad.text([x + c - 1.5 * s, y + s + 1.5 * c], ort, { height: 2.5 * scale, angle: angle });
  }

  // Left out: how this stretches with its symbol
  if (verschraubung !== "") {
    const width = 1.53 * verschraubung.length;
    cad.text([x + (-width + 39) * c + 14 * s, y + (-width + 39) * s - 14 * c], verschraubung, {
      height: 1.8 * scale,
      angle: angle,
    });
  }
}
