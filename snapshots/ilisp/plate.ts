import type { Cad } from "macroport/runtime";
import {
  distof,
  isTrue,
  Lisp,
  num,
  orNil,
  same,
  strcase,
  type Value,
} from "macroport/runtime/ilisp";

/**
 * Name plate, set up in a dialog
 *
 * Converted from plate.lsp by Macroport.
 */
export default function runPlate(cad: Cad): void {
  const lisp = new Lisp(cad);
  const { draw, gui, io } = lisp;
  let dlg: Value = null;
  let eWide: Value = null;
  let eHigh: Value = null;
  let wide: number | null = null;
  let high: number | null = null;

  const fixings: readonly string[] = ["None", "Two holes", "Four holes"];

  /** keeps the dialog open until both sizes are numbers that the machine can cut */
  function onOk(control: Value): void {
    wide = orNil(distof(gui.get(eWide, "value"), 60, 1000), num);
    high = orNil(distof(gui.get(eHigh, "value"), 30, 500), num);
    if (wide !== null && high !== null) {
      gui.close(dlg, true);
    } else {
      io.alert("Name plate", "The width is 60 to 1000, and the height 30 to 500");
    }
  }

  function field(caption: string, default2: string): Value {
    const row = gui.group(dlg);
    gui.label(row, caption);
    return gui.edit(row, { value: default2 });
  }

  function holesAt(y: number): void {
    for (const x of [8, num(wide) - 8]) {
      draw.circle([x, y], 2.25);
    }
  }

  function namePlate(): void {
    const outer = { dlg, eWide, eHigh, wide, high };
    dlg = gui.dialog("Name plate");
    const eText = field("Text:", "Pump 3");
    eWide = field("Width:", "120");
    eHigh = field("Height:", "40");
    gui.label(dlg, "Fixing:");
    const cFixing = gui.list(dlg, fixings, { value: 1 });
    const tFrame = gui.toggle(dlg, "Marked frame", { value: true });
    gui.button(dlg, "OK", { default: true, action: onOk });
    gui.button(dlg, "Cancel");
    if (!isTrue(gui.show(dlg))) {
      io.quit("*Cancel*");
    }
    draw.rectangle([0, 0], [wide, high]);
    const fixing = gui.get(cFixing, "value");
    if (same(fixing, 1)) {
      holesAt(num(high) / 2);
    } else if (same(fixing, 2)) {
      holesAt(8);
      holesAt(num(high) - 8);
    }
    // what is on this layer is marked, and not cut
    draw.layer("MARK");
    if (isTrue(gui.get(tFrame, "value"))) {
      draw.rectangle([3, 3], [num(wide) - 3, num(high) - 3]);
    }
    draw.text(strcase(gui.get(eText, "value")), [16, num(high) * 0.375], num(high) / 4, 0);
    // Left out, as it changes only the screen: CAD-REDRAW
    ({ dlg, eWide, eHigh, wide, high } = outer);
  }

  namePlate();
}
