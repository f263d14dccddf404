// The numbers under which ELCAD reports what is wrong with a file, and the ranges that it holds values to.
// Where the manual gives two ranges for one value, the wider holds.
import type { Code } from "../../source/codes.ts";
import { type Diagnostic, diagnostic, type Place } from "../../source/diagnostics.ts";

export const ERRORS = {
  separator: [1, "SYNTAX"],
  integer: [2, "SYNTAX"],
  decimal: [3, "SYNTAX"],
  keyword: [4, "STRUCTURE"],
  joiner: [5, "SYNTAX"],
  textStart: [6, "SYNTAX"],
  textEnd: [7, "SYNTAX"],
  fill: [8, "SYNTAX"],
  drawing: [9, "STRUCTURE"],
  entry: [10, "STRUCTURE"],
  noKeyword: [11, "SYNTAX"],
  symbol: [12, "STRUCTURE"],
  secondTitleBlock: [13, "STRUCTURE"],
  noTitleBlock: [14, "STRUCTURE"],
  nestedDialogs: [15, "STRUCTURE"],
  names: [19, "DIALECT_LIMIT"],
  dialog: [21, "NAME"],
  direction: [29, "DIALECT_LIMIT"],
  radius: [31, "ARGUMENTS"],
  rotation: [33, "DIALECT_LIMIT"],
  flag: [35, "DIALECT_LIMIT"],
  slant: [38, "IGNORED"],
  ending: [41, "ARGUMENTS"],
  missingTitleBlock: [42, "MISSING_FILE"],
  missingSymbol: [43, "MISSING_FILE"],
  nesting: [43, "STRUCTURE"],
  member: [44, "STRUCTURE"],
  emptyGroup: [45, "STRUCTURE"],
  mirror: [47, "SYNTAX"],
  position: [49, "SYNTAX"],
  parameter: [50, "SYNTAX"],
  textParameter: [52, "SYNTAX"],
  scaleMode: [58, "SYNTAX"],
  unit: [59, "SYNTAX"],
  imageKeyword: [60, "SYNTAX"],
  hex: [62, "SYNTAX"],
  rectangleFill: [63, "SYNTAX"],
} as const satisfies Record<string, readonly [number, Code]>;

export type ErrorName = keyof typeof ERRORS;

const numbered = (message: string, number: number | undefined): string =>
  number ? `${message} (ELCAD error ${number})` : message;

export const elcadError = (name: ErrorName, place: Place, message: string): Diagnostic =>
  diagnostic(ERRORS[name][1], place, numbered(message, ERRORS[name][0]));

export type Range = readonly [what: string, least: number, most: number, error?: number];

export const MOST_COORDINATE = 819.175;
export const MOST_SIZE = 1638.375;
/** The step in which ELCAD counts lengths. */
export const LEAST_SIZE = 0.025;

export const INTEGERS = {
  symbolType: ["the symbol type", 1, 1000, 20],
  dialog: ["the dialog number", 1, 800, 21],
  code: ["the code number", 0, 32767, 22],
  pen: ["the pen", 1, 6, 25],
  lineType: ["the line type", 0, 8, 26],
  count: ["the number of points", 2, 400, 27],
  flag: ["the flag", 0, 8, 35],
  manual: ["the flag", 0, 1, 35],
  anchor: ["the reference point", 1, 9, 39],
  block: ["the block", 0, 2, 40],
  layer: ["the layer", 0, 255, 46],
  dimensionType: ["the dimension type", 1, 16, 48],
  decimals: ["the number of decimals", 0, 4, 53],
  imageValue: ["the image's resolution or scale", 0, 32767, 55],
  level: ["the image's level", 0, 4, 56],
  shift: ["the shift code", 1, 25],
  drawingType: ["the drawing type", 0, 255],
  any: ["the value", 0, Infinity],
} as const satisfies Record<string, Range>;

export const DECIMALS = {
  coordinate: ["the coordinate", -MOST_COORDINATE, MOST_COORDINATE, 28],
  spacing: ["the hatch spacing", 0, MOST_SIZE, 30],
  radius: ["the radius", 0, MOST_SIZE, 31],
  angle: ["the angle", -720, 720, 32],
  hatchAngle: ["the hatch angle", 0, 360, 32],
  rotation: ["the direction", -720, 720, 33],
  scale: ["the scale", 0.004, 255, 34],
  height: ["the text height", 0, MOST_SIZE, 37],
  dummy: ["the dummy value", -32767, 32767, 51],
  imageSize: ["the image's width or height", 0, MOST_SIZE, 61],
  any: ["the value", -Infinity, Infinity],
} as const satisfies Record<string, Range>;

export const LENGTHS = {
  symbolName: ["the length of the symbol name", 1, 16, 16],
  comment: ["the length of the symbol comment", 0, 30, 17],
  drawingName: ["the length of the drawing name", 1, 32, 18],
  meaning: ["the length of the dialog's meaning", 0, 20, 23],
  preset: ["the length of the preset text", 0, 80, 24],
  text: ["the length of the text", 0, 80, 36],
  ending: ["the length of the wire's ending", 1, 1, 41],
  class: ["the length of the symbol class", 0, 32, 54],
  // The manual gives the error and no limit. This is that of a path on Windows.
  fileName: ["the length of the image's file name", 0, 260, 57],
} as const satisfies Record<string, Range>;

export function outOfRange([what, least, most, error]: Range, value: number, place: Place): Diagnostic {
  return diagnostic(
    "DIALECT_LIMIT",
    place,
    numbered(`${what} is ${value}, and must be from ${least} to ${most}`, error),
  );
}

export const QUARTER_TURNS = [0, 90, 180, 270];
