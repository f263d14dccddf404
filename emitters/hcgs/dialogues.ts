// How each operation is keyed into HiCAD's menus.
import { MENUS, parentOf } from "../../src/dialects/hcgs/menus.ts";
import type { OperationName } from "../../src/ir/catalogue.ts";

/** The menu in which a macro starts, and to which it goes back before any jump or label. */
export const HOME = 6;

export interface Dialogue {
  /** The menu that has to be current. */
  readonly menu?: number;
  /** `#n` is an argument, `@n` one that has to be a variable, and `>n` a result. A line with an unused result goes. */
  readonly lines: readonly string[];
  /** The menu that is current afterwards, if it is another. */
  readonly leaves?: number;
}

const within = (menu: number, ...lines: string[]): Dialogue => ({ menu, lines });
const anywhere = (...lines: string[]): Dialogue => ({ lines });
const found = (result: number): string[] => [`>${result}:=0`, `IF VORHD >${result}:=1`];

/** A point variable gives up its coordinates as the first point of a polyline, which draws nothing. */
export const READ_POINT = ["OPTION 2 6", "POINT P0", "POINT ESC", ">0:=Z8", ">1:=Z9"];

/** The variable store: nothing is cleared, no number, text or point is stored, and then line 0 is. */
const STORE_LINE = ["OPTION 26 0", "ANTWORT NEIN", "STRING ESC", "STRING ESC", "INTEGER ESC", "INTEGER 0"];

export const DIALOGUES: Partial<Record<OperationName, Dialogue>> = {
  point: within(6, "OPTION 1 6", "POINT A #0 #1", "INTEGER RET", "POINT ESC"),
  line: within(6, "OPTION 2 6", "POINT A #0 #1", "POINT A #2 #3", "POINT ESC"),
  circle: within(6, "OPTION 5 6", "OPTION 5 11", "POINT A #0 #1", "DISTANZ #2", "POINT ESC"),
  text: within(25, "OPTION 1 25", "POINT A #0 #1", "WINKEL #4", "STRING #2", "POINT ESC"),
  setColor: within(18, "OPTION 4 18", "INTEGER #0"),
  setLayer: within(18, "OPTION 3 18", "INTEGER #0"),
  newPart: { ...within(3, "OPTION 1 3", "STRING #0"), leaves: 2 },
  copyInside: within(6, "OPTION 15 6", "INTEGER 4", "POINT A #0 #1", "POINT A #2 #3", "POINT ESC"),
  movePart: within(27, "OPTION 1 27", "POINT A 0 0", "POINT A #0 #1", "POINT ESC"),
  extents: anywhere("OPTION 21 0", "OPTION 1 51", ">0:=ZW", ">1:=ZX", ">2:=ZY", ">3:=ZZ"),
  nearestLine: anywhere(...STORE_LINE, "POINT A #0 #1", "INTEGER ESC", ">0:=Z8", ">1:=Z9", ">2:=ZC", ">3:=ZD"),
  openFile: anywhere("OPEN #0"),
  fileExists: anywhere("OPEN #0", ...found(0)),
  readNumber: anywhere("INPUT >0", ...found(1)),
  readText: anywhere("INPUT >0", ...found(1)),
  writeLine: anywhere("OUTPUT @1"),
  closeFile: anywhere("CLOSE"),
  copyFile: anywhere("COPY @0 @1"),
  makeFolder: anywhere("MKDIR #0"),
};

export const TEXT_HEIGHT = within(26, "OPTION 3 26", "REAL #0");

const ancestry = (menu: number): number[] => (parentOf(menu) === menu ? [menu] : [...ancestry(parentOf(menu)), menu]);

/** The OPTION lines that lead from one menu to another. Menus cannot be skipped. */
export function wayBetween(from: number, to: number): string[] {
  const [up, down] = [ancestry(from), ancestry(to)];
  const opening = (menu: number): string => {
    const parent = parentOf(menu);
    const [item] = Object.entries(MENUS[parent]!.items).find(
      ([, each]) => typeof each === "object" && each.opens === menu,
    )!;
    return `OPTION ${item} ${parent}`;
  };
  return [
    ...up.filter((menu) => !down.includes(menu)).map(() => "OPTION ESC"),
    ...down.filter((menu) => !up.includes(menu)).map(opening),
  ];
}
