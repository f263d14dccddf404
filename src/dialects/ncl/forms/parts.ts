// Pieces that the tables of forms share.
//
// An action is a name that interpreter and lowering each carry out, or calls of the runtime with `;` between them.
// `?slot` before a call makes it only where that slot was written.
import { type Form, form } from "../../shared/forms.ts";

export interface NclForm extends Form<string> {
  /** Why it cannot be run. */
  readonly reason?: string;
}

/** Each row is a pattern and its action. */
export const formsOf = (words: string, rows: readonly (readonly [string, string])[]): NclForm[] =>
  words.split(" ").flatMap((word) => rows.map(([pattern, action]) => form(word, pattern, action)));

export const ANYTHING = "[rest:any...]";

/** Known to change neither the geometry nor the tool path. */
export const passing = (words: string, pattern = ANYTHING): NclForm[] => formsOf(words, [[pattern, "passes"]]);

export const reported = (words: string, reason: string, pattern = ANYTHING): NclForm[] =>
  formsOf(words, [[pattern, "reported"]]).map((each) => Object.assign(each, { reason }));

export const FREE_FORM = "it needs a curve or surface to be evaluated, which is kept only by its definition";

export const side = (name = "side"): string =>
  `${name}=XSMALL:xSmall|XLARGE:xLarge|YSMALL:ySmall|YLARGE:yLarge|ZSMALL:zSmall|ZLARGE:zLarge`;

export const SENSE = `${side()}|NEGX:xSmall|POSX:xLarge|NEGY:ySmall|POSY:yLarge|NEGZ:zSmall|POSZ:zLarge`;

export const TURN = "about=XYROT:z|YZROT:x|ZXROT:y,angle";
