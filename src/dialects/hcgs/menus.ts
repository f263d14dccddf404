// HiCAD's text menus. Most item names come from a user's menu table (petrisch/hicad-lsp, MIT), not from the manual.
import type { Action, QuestionName } from "./dialogues.ts";

export interface MenuItem {
  readonly name: string;
  /** It leads to another menu and asks nothing. */
  readonly opens?: number;
  /** It starts a function with this question. */
  readonly asks?: QuestionName;
  /** It does this at once. */
  readonly does?: readonly Action[];
  /** The menu that is current when the function is over, if not its own. `back` is where the user came from. */
  readonly after?: number | "back";
}

export interface Menu {
  readonly title: string;
  /** An item that is only a name asks questions that are not known. */
  readonly items: Readonly<Record<number, MenuItem | string>>;
}

export const START_MENUS = [59, 1, 2, 6, 101, 102, 106];
export const MAIN_MENU = 59;
/** The ALT keys, which work from any menu and lead back to it. */
export const ALT_MENU = 0;
export const DISTANCE_MENU = 23;
export const ANGLE_MENU = 24;
/** The recorder writes 159 for the top menu after leaving the 3D menus. */
export const ALIASES: Readonly<Record<number, number>> = { 159: 59 };

const opens = (name: string, menu: number): MenuItem => ({ name, opens: menu });
const asks = (name: string, question: QuestionName, after?: MenuItem["after"]): MenuItem => ({
  name,
  asks: question,
  ...(after !== undefined && { after }),
});
const does = (name: string, actions: Action[], after?: MenuItem["after"]): MenuItem => ({
  name,
  does: actions,
  ...(after !== undefined && { after }),
});
const menu = (title: string, items: Menu["items"] = {}): Menu => ({ title, items });

// prettier-ignore
export const MENUS: Readonly<Record<number, Menu>> = {
  59: menu("top", {
    1: opens("administration", 8), 2: opens("2D drawing", 1), 3: opens("3D scene", 101),
    11: opens("interfaces", 166), 18: opens("undo", 250),
  }),
  8: menu("administration", { 1: "copy file", 2: "delete file", 3: "rename file", 4: asks("change path", "file group") }),
  1: menu("drawing", {
    1: "new", 2: "load", 3: opens("edit", 2), 4: "save", 5: "parts list", 6: opens("data exchange", 35),
    16: "switch", 17: "delete", 20: opens("tools", 12),
  }),
  2: menu("parts", {
    1: opens("lines", 6), 2: opens("transform", 27), 3: opens("part parameters", 5), 4: opens("repeat", 19),
    6: "save", 7: "delete", 8: opens("new main part", 3), 9: opens("new sub-part", 3), 10: "choose", 11: "mark",
    12: opens("dimensions", 16), 13: opens("special lines", 14), 14: opens("hatch", 34), 15: "sort lines",
    16: opens("text", 25), 17: "construction lines", 18: opens("groups", 32), 19: opens("interface", 50),
  }),
  3: menu("new part", { 1: asks("create", "part name", 2), 4: "from drawing", 5: "from database", 8: "from variant" }),
  5: menu("part parameters", { 1: "name", 3: "absolute level", 8: "scale", 12: "show or hide" }),
  6: menu("lines", {
    1: asks("isolated point", "isolated point"), 2: { ...asks("polyline", "first point"), does: ["startPolyline"] }, 3: opens("parallel", 29),
    4: asks("rectangle", "corner"), 5: opens("circle or arc", 11), 6: opens("conics", 17), 7: "delete line",
    8: opens("correct", 20), 9: opens("line defaults", 18), 10: "change parameters", 11: opens("tangent", 33),
    12: "segment symmetry", 13: "angle symmetry", 14: "take out line", 15: asks("copy line", "copy mode"),
    16: "point name", 17: "place symbol", 18: "polyline from file", 19: "freehand", 20: opens("line tools", 21),
  }),
  11: menu("circles", { 5: asks("centre and radius", "centre", 6), 7: asks("two points and a line", "first on circle", 6) }),
  14: menu("special lines", { 1: opens("spline", 36), 2: "symbol line" }),
  16: menu("dimensions", { 1: "linear", 2: "angle", 3: "circle", 4: "arc", 7: "delete" }),
  17: menu("conics", { 1: "elliptical arc", 4: "ellipse to circle" }),
  18: menu("line defaults", {
    1: "line type", 2: "width", 3: asks("layer", "layer"), 4: asks("colour", "colour"), 5: "from reference line",
    6: does("defaults", ["resetStyle"]), 7: does("save", ["saveStyle"]), 8: does("restore", ["restoreStyle"]),
  }),
  19: menu("repeat", { 1: "translation", 2: "rotation", 3: "mirror", 4: "dissolve" }),
  20: menu("correct", {
    1: "single points", 2: "points in rectangle", 4: "extend", 5: "insert point", 7: "delete line", 8: "intersect",
    9: "split", 10: "arc radius", 12: "chamfer", 15: "trim contour", 17: "trim line", 19: "round polyline",
  }),
  21: menu("line tools", {
    1: "erase", 2: "delete isolated points", 4: "merge lines", 13: "zigzag", 14: opens("transform line", 209),
  }),
  23: menu("distances", {
    2: "two points", 3: "point to line", 4: "two lines", 5: "arc radius", 6: asks("line length", "line to measure", "back"),
    7: "X distance", 8: "Y distance",
  }),
  24: menu("angles", {
    2: "two lines", 3: asks("line to axis", "line to follow", "back"), 4: "central angle", 5: "three points",
    6: "two points to axis",
  }),
  25: menu("text", {
    1: asks("insert", "text position"), 2: "correct", 3: opens("parameters", 26), 7: "delete", 8: "defaults",
    15: "save parameters", 16: "restore parameters",
  }),
  26: menu("text parameters", {
    1: "stroke width", 2: asks("typeface", "typeface"), 3: asks("height", "text height"), 4: "colour", 5: "position",
    6: "layer", 9: "angle", 11: "font", 13: "width factor",
  }),
  27: menu("transform", { 1: asks("move", "move from"), 2: "rotate", 3: "mirror", 4: "bewegen", 5: "similarity", 6: "affine" }),
  29: menu("parallel", {
    1: "through start point", 2: "line and point", 3: "line and distance", 4: "away from contour", 6: "of a polyline",
  }),
  33: menu("tangent", { 1: "from a point", 2: "with direction", 3: "to two circles" }),
  35: menu("data exchange", { 3: "write DXF", 7: "write DWG" }),
  36: menu("spline", { 11: "interpolating", 12: "interpolating", 14: "Akima", 15: "Akima", 16: "Bezier", 17: "B-spline" }),
  209: menu("transform line", {
    1: "move", 2: "rotate", 3: "mirror", 4: "move a copy", 5: "rotate a copy", 6: "mirror a copy",
  }),
  101: menu("3D scene", { 1: asks("new", "drawing name"), 2: "load", 3: opens("edit", 102), 4: "save" }),
  102: menu("3D parts", { 1: opens("edit", 106), 2: "transform", 6: "save", 7: "delete", 10: "activate" }),
  106: menu("3D edit", { 1: "points and edges", 2: opens("edge chains", 137) }),
  137: menu("3D edge chain", { 15: opens("edit edge chain", 133) }),
  133: menu("edge chains", { 4: "mark" }),
  0: menu("ALT keys", {
    21: opens("redraw", 51), 22: opens("zoom", 52), 23: opens("information", 53), 24: opens("plot", 54),
    25: opens("grid", 55), 26: asks("variable store", "clear variables", "back"),
  }),
  51: menu("redraw", { 1: does("all parts", ["extents"], "back"), 2: "current part", 6: asks("texts on or off", "show texts") }),
  52: menu("zoom", {
    1: asks("factor", "zoom factor", "back"), 2: "pan", 3: "window", 5: does("fit all", ["extents"], "back"), 7: "previous",
  }),
};

export function itemOf(menuNumber: number, item: number): MenuItem | undefined {
  const found = MENUS[menuNumber]?.items[item];
  return typeof found === "string" ? { name: found } : found;
}

const OPENERS = new Map(
  Object.entries(MENUS).flatMap(([number, { items }]) =>
    Object.values(items).flatMap((item) =>
      typeof item === "object" && item.opens !== undefined
        ? [[item.opens, { menu: Number(number), item }] as const]
        : [],
    ),
  ),
);

/** Where OPTION ESC leads. The top menu leads to itself. */
export const parentOf = (menuNumber: number): number => OPENERS.get(menuNumber)?.menu ?? menuNumber;

export function describeMenu(menuNumber: number): string {
  const title = MENUS[menuNumber]?.title ?? OPENERS.get(menuNumber)?.item.name;
  return title === undefined ? `menu ${menuNumber}` : `menu ${menuNumber} (${title})`;
}
