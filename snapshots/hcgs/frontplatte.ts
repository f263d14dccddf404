import { type Cad, cosd, sind, sqrt, tand } from "macroport/runtime";

/**
 * ----------------------------------------------------------
 * 19 inch front panel
 * Cut-outs are placed from left to right until 0 is chosen,
 * or until the panel is full:
 * 1 D-sub connector   2 round hole   3 fan   4 vent slots
 * Sub-macros: langloch (a slot), dsub (a D-sub cut-out)
 * ----------------------------------------------------------
 *
 * Converted from frontplatte.mac by Macroport.
 */
export default function frontplatte(cad: Cad): void {
  cad.setUnits("mm");
  let handles = 1;
  const units = cad.ask.integer("Height in rack units (1 to 6)", { default: 2 });
  if (units < 1 || units > 6) {
    cad.message("Rack units run from 1 to 6");
    return;
  }
  handles = cad.ask.integer("Holes for handles (1 yes, 0 no)", { default: handles });
  const width = 482.6;

  // Panels are 0.8 short, so that neighbours do not bind
  const height = 44.45 * units - 0.8;
  const middle = height / 2;
  cad.newPart("PANEL");

  // ---- Outline, with 2 mm chamfers ----
  cad.polyline([
    [2, 0],
    [width - 2, 0],
    [width, 2],
    [width, height - 2],
    [width - 2, height],
    [2, height],
    [0, height - 2],
    [0, 2],
    [2, 0],
  ]);

  // ---- Mounting slots ----
  let slotLength = 10.3;
  let slotWidth = 6.8;
  let slotAngle = 0;
  let inset = 5.95;
  if (units > 2) inset = 37.7;
  for (let side = 0; side <= 1; side++) {
    const slotX = 8.75 + side * 465.1;
    let slotY = inset;
    langloch(cad, slotLength, slotWidth, slotAngle, slotX, slotY);
    slotY = height - inset;
    langloch(cad, slotLength, slotWidth, slotAngle, slotX, slotY);
  }

  // ---- Handles ----
  let left = 30;
  if (handles === 1) {
    let grip = 25;
    if (units === 2) grip = 55;
    if (units > 2) grip = 88;
    for (let side = 0; side <= 1; side++) {
      const toX = 28 + side * (width - 56);
      cad.circle([toX, middle - grip / 2], 2.25);
      cad.circle([toX, middle + grip / 2], 2.25);
    }
    left = 45;
  }

  // ---- Cut-outs ----
  const right = width - left;
  let placed = 0;
  skipTo800: {
    skipTo700: {
      for (;;) {
        const kind = cad.ask.integer("1 D-sub, 2 hole, 3 fan, 4 vent, 0 done", { default: 0 });
        let needed: number;
        if (kind === 1) {
          // D-sub: the shell's size follows from the number of pins
          const pins = cad.ask.integer("Pins (9, 15 or 25)", { default: 9 });
          let shell = 19.8;
          if (pins > 9) shell = 28.2;
          if (pins > 15) shell = 41.9;
          needed = shell + 12;
          if (left + needed > right) break skipTo700;
          const dsubX = left + needed / 2;
          dsub(cad, middle, shell, dsubX);
        } else if (kind === 2) {
          // Round hole for a switch or a lamp
          needed = cad.ask.number("Hole diameter", { default: 12 });
          if (left + needed > right || needed > height - 10) break skipTo700;
          cad.circle([left + needed / 2, middle], needed / 2);
        } else if (kind === 3) {
          // The largest fan that the height allows
          needed = 40;
          let screws = 32;
          if (units >= 2) {
            needed = 80;
            screws = 71.5;
          }
          if (units >= 3) {
            needed = 120;
            screws = 105;
          }
          if (left + needed > right) break skipTo700;
          cad.circle([left + needed / 2, middle], needed / 2 - 2);
          for (let corner = 0; corner <= 3; corner++) {
            cad.circle(
              [
                left + needed / 2 + (screws / sqrt(2)) * cosd(45 + 90 * corner),
                middle + (screws / sqrt(2)) * sind(45 + 90 * corner),
              ],
              2.15,
            );
          }
        } else {
          if (kind !== 4) break;

          // Upright vent slots at a pitch of 8
          const slots = cad.ask.integer("Number of slots", { default: 6 });
          needed = 8 * slots;
          if (left + needed > right || slots < 1) break skipTo700;
          slotLength = height - 20;
          slotWidth = 4;
          slotAngle = 90;
          const slotY = middle;
          let slotX = left + 4;
          while (slotX < left + needed) {
            langloch(cad, slotLength, slotWidth, slotAngle, slotX, slotY);
            slotX += 8;
          }
        }

        // Leave a web of 12 before the next one
        left = left + needed + 12;
        placed += 1;
      }
      break skipTo800;
    }
    cad.message("That does not fit on the panel");
  }

  // ---- A blank panel is marked as such ----
  if (placed > 0) return;
  cad.text([width / 2 - 20, middle - 4], "BLANK", { height: 8 });
}

/** A slot round slotX, slotY: slotLength overall, slotWidth wide, turned by slotAngle */
function langloch(
  cad: Cad,
  slotLength: number,
  slotWidth: number,
  slotAngle: number,
  slotX: number,
  slotY: number,
): void {
  const reach = (slotLength - slotWidth) / 2;
  let fromX = 0;
  let fromY = 0;
  let menuState = "first point";
  let penX = 0;
  let penY = 0;
  for (let end = 0; end <= 1; end++) {
    const towards = slotAngle + 180 * end;
    const endX = slotX + reach * cosd(towards);
    const endY = slotY + reach * sind(towards);

    // Half a circle in steps of 45 degrees
    for (let step = -2; step <= 2; step++) {
      const turn = towards + 45 * step;
      const toX = endX + (slotWidth / 2) * cosd(turn);
      const toY = endY + (slotWidth / 2) * sind(turn);
      if (menuState !== "first point") {
        cad.line([fromX, fromY], [toX, toY]);
      }
      penX = toX;
      penY = toY;
      fromX = toX;
      fromY = toY;
      menuState = "next point";
    }
  }
  cad.line([penX, penY], [penX + 2 * reach * cosd(slotAngle), penY + 2 * reach * sind(slotAngle)]);
}

/** A D-sub cut-out round dsubX, middle, for a shell of the width "shell" */
function dsub(cad: Cad, middle: number, shell: number, dsubX: number): void {
  const taper = 11.4 * tand(10);
  cad.polyline([
    [dsubX - shell / 2, middle + 5.7],
    [dsubX + shell / 2, middle + 5.7],
    [dsubX + shell / 2 - taper, middle - 5.7],
  ]);
  let penX = dsubX + shell / 2 - taper;
  cad.line([penX, middle - 5.7], [penX + 2 * taper - shell, middle - 5.7]);
  penX = penX + 2 * taper - shell;
  cad.line([penX, middle - 5.7], [penX - taper, middle + 5.7]);
  const toX = dsubX - shell / 2 - 2.6;
  cad.circle([toX, middle], 1.55);
  cad.circle([toX + shell + 5.2, middle], 1.55);
}
