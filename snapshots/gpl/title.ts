import {
  type Cad,
  Table,
  characters,
  fitted,
  fixed,
  leftAligned,
  overwritten,
  resized,
} from "macroport/runtime";

/**
 * SHEET FRAME AND TITLE BLOCK
 *
 * Converted from title.gpl by Macroport.
 */
export default function title(cad: Cad): void {
  cad.setUnits("mm");
  let part = " ".repeat(24);
  let row = " ".repeat(30);
  const sx = Table.numbers(3).put([297, 420, 594]);
  const sy = Table.numbers(3).put([210, 297, 420]);
  const kind = cad.ask.choice("PAPER", ["A4", "A3", "A2"]);
  const [stat, newPart] = cad.dialog.text("NAME OF THE PART", part);
  part = fitted(newPart, 24);
  if (stat === 0) return;
  const sheets = cad.ask.number("DRAWING: SHEETS", { default: 1 });
  cad.setLayer(900);
  const x = sx.get(kind) - 10;
  cad.curves.string(
    [10, 10],
    [[x, 10], { by: [0, sy.get(kind) - 20] }, { by: [10 - x, 0] }, [10, 10]],
  );

  // THE BLOCK SITS IN THE LOWER RIGHT CORNER
  cad.curves.string([x - 120, 10], [{ by: [0, 30] }, { by: [120, 0] }]);
  cad.line([x - 120, 22], [x, 22]);
  cad.line([x - 60, 10], [x - 60, 22]);
  cad.drafting.set({ textHeight: 6 });
  cad.drafting.note([x - 116, 28], part);
  cad.drafting.set({ textHeight: 3.5 });
  row = overwritten(row, 1, "SHEET 1 OF ");
  const figure = leftAligned(fixed(sheets, 10, 0));
  row = overwritten(row, 12, characters(figure, 1, 3));
  row = resized(row, 14);
  cad.drafting.note([x - 116, 14], row);
  const [, ians] = cad.dialog.yesNo("STAMP THE DATE");
  if (ians === 1) {
    const today = cad.date();
    cad.drafting.note([x - 56, 14], today);
  }
}
