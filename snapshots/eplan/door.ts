import type { Cad } from "macroport/runtime";

/**
 * What goes into the door of a pump control cabinet
 *
 * Converted from door.xml by Macroport.
 */
export default function door(cad: Cad): void {
  cad.setUnits("mm");
  const part = cad.ask.choice("Part to draw", ["MPX.MS63", "MPX.PM96", "MPX.SP2"]);
  if (part === 1) {
    mpxMs63(cad);
  }
  if (part === 2) {
    mpxPm96(cad);
  }
  if (part === 3) {
    mpxSp2(cad);
  }
}

/** MPX.MS63: Main switch */
function mpxMs63(cad: Cad): void {
  // drilling pattern MPX.Switch 48, moved by 33, 33
  // The shaft
  // hole, diameter 13
  cad.circle([33, 33], 6.5);

  // hole, diameter 5
  cad.circle([9, 9], 2.5);

  // hole, diameter 5
  cad.circle([57, 9], 2.5);

  // hole, diameter 5
  cad.circle([57, 57], 2.5);

  // hole, diameter 5
  cad.circle([9, 57], 2.5);
}

/** MPX.PM96: Power meter */
function mpxPm96(cad: Cad): void {
  // drilling pattern MPX.Instrument 92, moved by 48, 48
  // rectangle, height 92, width 92
  cad.rectangle([2, 2], [94, 94]);
}

/** MPX.SP2: Service port */
function mpxSp2(cad: Cad): void {
  // drilling pattern MPX.Service port
  // rounded rectangle, height 91, width 52, corner radius 3
  cad.line([9, 14.5], [55, 14.5]);
  cad.arc([55, 17.5, 0], 3, 270, 360);
  cad.line([58, 17.5], [58, 102.5]);
  cad.arc([55, 102.5, 0], 3, 0, 90);
  cad.line([55, 105.5], [9, 105.5]);
  cad.arc([9, 102.5, 0], 3, 90, 180);
  cad.line([6, 102.5], [6, 17.5]);
  cad.arc([9, 17.5, 0], 3, 180, 270);

  // slot, height 3.5, width 8
  cad.line([29.75, 5.25], [34.25, 5.25]);
  cad.arc([34.25, 7, 0], 1.75, 270, 450);
  cad.line([34.25, 8.75], [29.75, 8.75]);
  cad.arc([29.75, 7, 0], 1.75, 90, 270);

  // slot, height 3.5, width 8
  cad.line([29.75, 111.25], [34.25, 111.25]);
  cad.arc([34.25, 113, 0], 1.75, 270, 450);
  cad.line([34.25, 114.75], [29.75, 114.75]);
  cad.arc([29.75, 113, 0], 1.75, 90, 270);
}
