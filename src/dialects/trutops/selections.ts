// The four kinds of selection, and the eight criteria.
import { CONTOUR_KINDS, type Criteria, ELEMENT_TYPES, STROKE_NAMES } from "../../runtime/sheet/criteria.ts";
import { COLOR_NAMES, PROCESSINGS } from "../../runtime/sheet/properties.ts";
import { positive, type Reader, word } from "./values.ts";

/**
 * Each with its method of `cad.sheet`. The manual's list has the last two the other way round, but all three of its
 * examples have them so.
 */
export const SELECTIONS = {
  Selection: "select",
  AddSelection: "addToSelection",
  SubSelection: "narrowSelection",
  DeSelection: "deselect",
} as const;

export type SelectionName = keyof typeof SELECTIONS;

/** `All` takes no value. */
export const CRITERIA: Readonly<Record<string, readonly [keyof Criteria, Reader<number | string>] | undefined>> = {
  All: undefined,
  Type: ["type", word(ELEMENT_TYPES)],
  Color: ["color", word(COLOR_NAMES)],
  LineType: ["lineType", word(STROKE_NAMES)],
  Length: ["length", positive],
  Diameter: ["diameter", positive],
  Contour: ["contour", word(CONTOUR_KINDS)],
  ProcessingType: ["processing", word(PROCESSINGS)],
};
