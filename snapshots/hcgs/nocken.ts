import { type Cad, cosd, nonZero, radians, sind } from "macroport/runtime";

/**
 * Kurvenscheibe: Anstieg, Rast, Rueckgang, Rast
 * Stand 1994, Spruenge wie im Original
 *
 * Converted from nocken.mac by Macroport.
 */
export default function nocken(cad: Cad): void {
  cad.setUnits("mm");
  const grund = cad.ask.number("Grundkreisradius", { default: 40 });
  const hub = cad.ask.number("Hub", { default: 18 });
  const auf = cad.ask.integer("Winkel fuer Anstieg und Rueckgang", { default: 120 });
  const rast = cad.ask.integer("Winkel der oberen Rast", { default: 60 });
  const gesetz = cad.ask.integer("Sinoide (1) oder geneigte Sinuslinie (2)", { default: 1 });
  let fromX = 0;
  let fromY = 0;
  let menuState = "first point";
  let w = 0;
  do {
    let s: number;
    skipTo60: {
      skipTo50: {
        skipTo40: {
          let t: number;
          if (w >= auf) {
            if (w <= auf + rast) break skipTo40;
            if (w >= 2 * auf + rast) break skipTo50;

            // Rueckgang: der Anstieg rueckwaerts
            t = (2 * auf + rast - w) / nonZero(auf);
          } else {
            t = w / nonZero(auf);
          }
          if (gesetz === 2) {
            s = t - sind(360 * t) / radians(360);
          } else {
            s = (1 - cosd(180 * t)) / 2;
          }
          break skipTo60;
        }
        s = 1;
        break skipTo60;
      }
      s = 0;
    }
    const r = grund + hub * s;
    const toX = r * cosd(w);
    const toY = r * sind(w);
    if (menuState !== "first point") {
      cad.line([fromX, fromY], [toX, toY]);
    }
    fromX = toX;
    fromY = toY;
    menuState = "next point";
    w += 6;
  } while (w <= 360);

  // Wellenbohrung und Mitnehmerstift
  cad.circle([0, 0], 10);
  cad.circle([-20, 0], 3);
}
