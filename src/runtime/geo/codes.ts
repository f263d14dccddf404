// The numbers and the order of fields in TRUMPF's GEO files.
import type { LineType } from "../drawing.ts";
import { COLORS } from "../sheet/properties.ts";

/** Past the end of DXF's palette, whose dark greys often stand for white and must not become GEO's black. */
const BLACK = 256;

/** Macroport's colour numbers, in the order of GEO's. */
export const GEO_COLORS: readonly number[] = [
  BLACK,
  COLORS.white,
  COLORS.red,
  COLORS.yellow,
  COLORS.green,
  COLORS.cyan,
  COLORS.blue,
  COLORS.magenta,
];

/** GEO has further strokes up to 8, which are all taken as the last of these. */
export const GEO_STROKES: readonly LineType[] = ["solid", "dashed", "dotted", "centre", "phantom"];

/** The text fields that open the section `#~11`. The thickness follows them. */
export const PROPERTY_FIELDS = ["name", "description", "customer", "author", "order", "rawMaterial"] as const;

/** A text's alignment is the sum of one from each list. They run from left to right and from bottom to top. */
export const ACROSS_BITS = [8, 16, 32];
export const UP_BITS = [1, 2, 4];

/** How a text is set where nothing else is said. */
export const USUAL_LETTERING = { font: 1, widthRatio: 1, slant: 0, lineSpacing: 1, direction: 1 };

/** The kinds of attribute that hold a value and a name: of an element, and of a bend. */
export const [ELEMENT_TAG, BEND_TAG] = [18, 2];

export const PROCESSING_TAG = "PROCESS_TYPE";
