// What sheet-metal drawings say beyond their geometry.

export const PROCESSINGS = ["cut", "mark", "none", "form", "foil_removal"] as const;

/** What the machine does with an element. */
export type Processing = (typeof PROCESSINGS)[number];

/** The colours that have names, with the numbers that DXF gives them. White is the default. */
export const COLORS = { white: 0, red: 1, yellow: 2, green: 3, cyan: 4, blue: 5, magenta: 6 } as const;

export type ColorName = keyof typeof COLORS;

export const COLOR_NAMES = Object.keys(COLORS) as ColorName[];

/** DXF's palette has each pure colour a second time. */
const PURE_HUES: Readonly<Record<number, ColorName>> = {
  10: "red",
  50: "yellow",
  90: "green",
  130: "cyan",
  170: "blue",
  210: "magenta",
};

/** A colour without a name counts as white. */
export const colorName = (color = 0): ColorName => COLOR_NAMES[color] ?? PURE_HUES[color] ?? "white";

/** It makes a line a bend line. Whatever the file does not say is absent. */
export interface Bend {
  /** Lines with the same number belong to one bend. */
  readonly number: number;
  readonly direction: "up" | "down";
  /** How far the flange turns, in degrees: 90 for a right angle and 180 for a hem. */
  readonly angle?: number;
  /** The inner radius. */
  readonly radius?: number;
  /** By how much the flat length is shorter than the outer sizes of the flanges. */
  readonly deduction?: number;
  readonly kFactor?: number;
  // These are TRUMPF's numbers and names.
  readonly type?: number;
  readonly method?: number;
  readonly technique?: number;
  readonly preBendAngle?: number;
  readonly tableRadius?: number;
  readonly upperTool?: string;
  readonly lowerTool?: string;
}

/** About the drawing as a whole. */
export interface PartData {
  readonly name?: string;
  readonly description?: string;
  readonly customer?: string;
  readonly author?: string;
  readonly order?: string;
  /** The stock, such as `St37-20`. */
  readonly rawMaterial?: string;
  /** The grade, such as `1.0038`. */
  readonly material?: string;
  readonly thickness?: number;
  /** It is a nested sheet, in which each entity's `part` says to which part it belongs. */
  readonly isNest?: true;
  /** The further header fields of a GEO file, from the rule on, as they stand. */
  readonly settings?: readonly string[];
  /** The further `KEY@value` lines of a GEO file. */
  readonly notes?: Readonly<Record<string, string>>;
  /** What the check for small elements has found. */
  readonly findings?: readonly string[];
}

/** The same without the fields that are undefined or empty. */
export const withoutBlanks = <T extends object>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined && value !== "")) as T;
