// Functions, system variables and limits. Bare numbers in comments are lines of the manual.
import { LAYOUT_SIZE } from "../../runtime/cam/layout.ts";
import { SELECTION_LISTS } from "../../runtime/cam/features.ts";
import { OPEN_FILES } from "../../runtime/cam/text-files.ts";

export const LIMITS = {
  layout: LAYOUT_SIZE,
  selectionLists: SELECTION_LISTS,
  files: OPEN_FILES,
  fileValues: 10,
  controls: 10,
  dropdowns: 20,
  // The rest are ours.
  elements: 1_000_000,
  /** The room of an array whose size is worked out as the macro runs. */
  sizedAtRunTime: 10_000,
  lines: 200_000,
} as const;

/** The arguments and then the result, with `n` for a number and `t` for a text. */
export const FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ...["int", "sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan"].map((name) => [name, "nn"] as const),
  ...["ltrim$", "rtrim$", "trim$", "ucase$", "lcase$"].map((name) => [name, "tt"] as const),
  ["len", "tn"],
  ["left$", "tnt"],
  ["right$", "tnt"],
  ["mid$", "tnnt"],
  ["format$", "ntt"],
]);

const SYNONYMS = ["fmt$", "fmt", "format"];

export const functionNamed = (key: string): string | undefined =>
  SYNONYMS.includes(key) ? "format$" : FUNCTIONS.has(key) ? key : undefined;

/** The lists of tiles, by the word that commands use for each. */
export const TILES = { tool: "tool", proc: "process", op: "operation" } as const;

export const CURSORS = new Map<string, readonly [operation: string, ...args: string[]]>([
  ["next_cs_number", ["systems.next"]],
  ["next_wg_number", ["systems.nextWorkgroup"]],
  ...Object.entries(TILES).map(([word, kind]): [string, [string, string]] => [
    `next_${word}_number`,
    ["setup.next", kind],
  ]),
]);

export const listVariables = (word: string): string[] => [
  `number_of_${word}s`,
  ...["first", "last", "first_free"].map((which) => `${which}_${word}_number`),
];

export const SYSTEM_VARIABLES = [
  ..."ContourRef PointRef LineRef CircleRef SolidRef CsNumber WgNumber FileError number_of_css number_of_wgs".split(
    " ",
  ),
  ...Object.keys(TILES).flatMap(listVariables),
];
