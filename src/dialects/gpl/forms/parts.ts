// What the forms are put together from.
//
// Kinds of slot, beside numbers:
// - `text`, and the texts of TEXT_LIMITS; `entity`; `any` for a number or a text
// - `var`, `textvar`, `entityvar` and `item` (number or text), which the statement sets; `simple`, a `var` that is no element
// - `run`, `textrun`, `entityrun` and `anyrun`: the elements of an array from one on
import type { LineType } from "../../../runtime/drawing.ts";
import { type Form, form as plainForm } from "../../shared/forms.ts";
import { LIMITS } from "../vocabulary.ts";

export type Standard = 1973 | 1982;

export interface GplForm extends Form<string> {
  /** It belongs to only one of the two drafting standards. */
  readonly standard?: Standard;
  /** It holds only if this slot's entity is a point. Otherwise the next form that fits does. */
  readonly ifPoint?: string;
  /** Why it cannot be run. */
  readonly reason?: string;
}

export const form = (word: string, pattern: string, action: string, more: Partial<GplForm> = {}): GplForm =>
  Object.assign(plainForm(word, pattern, action), more);

/** It is known to leave the drawing alone. */
export const passes = (word: string, pattern: string, more?: Partial<GplForm>): GplForm =>
  form(word, pattern, "passes", more);

export const reported = (word: string, pattern: string, reason: string): GplForm =>
  form(word, pattern, "reported", { reason });

export const side = (name: string): string => `${name}=XSMALL:xSmall|XLARGE:xLarge|YSMALL:ySmall|YLARGE:yLarge`;

export const spaceSide = (name: string): string => `${side(name)}|ZSMALL:zSmall|ZLARGE:zLarge`;

export const SWEEP = "[,GOANG,from][,ENDANG,to]";

export const ON_OFF = "on=ON|OFF";

/** Entities by name or from an array, and what that means. */
export const entities = (name = "entity"): string => `<NUMBER,${name}Count,${name}Array:entityrun/${name}:entity...>`;
export const listed = (name = "entity"): string => `take(${name}Array, ${name}Count) | [${name}]`;

export const FONTS: Readonly<Record<string, LineType>> = {
  SOLID: "solid",
  DASHED: "dashed",
  PHANTM: "phantom",
  CENLIN: "centre",
};

/** The longest string that each kind of text slot takes. */
export const TEXT_LIMITS: Readonly<Record<string, number>> = {
  text: Infinity,
  any: Infinity,
  note: LIMITS.text,
  prompt: LIMITS.prompt,
  field: LIMITS.fieldPrompt,
  brief: LIMITS.stopText,
  file: LIMITS.fileName,
};

/** The type that each other kind of slot takes. */
export const SLOT_TYPES: Readonly<Record<string, string>> = {
  var: "number",
  simple: "number",
  run: "number",
  textvar: "text",
  textrun: "text",
  entityvar: "entity",
  entityrun: "entity",
};

export const isRun = (kind: string): boolean => kind.endsWith("run");

/** Whether the statement may change what it is given there. */
export const isWritten = (kind: string): boolean => kind in SLOT_TYPES || kind === "item" || kind === "anyrun";
