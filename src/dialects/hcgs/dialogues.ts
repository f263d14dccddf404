// The questions that HiCAD's functions ask. The manual shows them only by example, and only these are known.
import type { InputType } from "./ast.ts";

/** What an answer does. The interpreter and the lowering each carry these out in their own way. */
export type Action =
  | "moveTo"
  | "startPolyline"
  | "line"
  | "rectangle"
  | "dot"
  | "symbol"
  | "circle"
  | "text"
  | "textAngle"
  | "textHeight"
  | "typeface"
  | "color"
  | "layer"
  | "saveStyle"
  | "restoreStyle"
  | "resetStyle"
  | "newPart"
  | "newDrawing"
  | "copy"
  | "move"
  | "eraseLine"
  | "restoreLine"
  | "firstOnCircle"
  | "secondOnCircle"
  | "touchLine"
  | "otherCircle"
  | "acceptCircle"
  | "extents"
  | "zoom"
  | "showTexts"
  | "clearVariables"
  | "storePoint"
  | "storeLine"
  | "holdFirst"
  | "offsetPoint"
  | "polarPoint"
  | "lineLength"
  | "lineAngle"
  | "negate"
  | "quarterTurn"
  | "noteDistance"
  | "noteAngle"
  | "noteNumber"
  | "noteText"
  | "noteAnswer";

/** What HiCAD remembers between functions, as it starts. The first five are what questions offer for RET. */
export const SETTINGS = {
  color: 0,
  layer: 0,
  textHeight: 3.5,
  textAngle: 0,
  zoomFactor: 1,
  savedColor: 0,
  savedLayer: 0,
};

export type Setting = keyof typeof SETTINGS;

/** Where a question leads: another question, the end of the function, or questions that are not known. */
export type Next = QuestionName | "finish" | "deliver" | "unknown";

export interface Question<Name = string> {
  /** A `line` is picked by a POINT near it. */
  readonly takes: InputType | "line";
  readonly label: string;
  readonly actions: readonly Action[];
  /** `deliver` hands the value that was worked out to the question that was waiting for it. */
  readonly next: Name;
  /** The setting that RET keeps and that a prompt offers as its default. */
  readonly offers?: Setting;
  /** Another input may follow at once, as if this one were RET. */
  readonly optional?: true;
  /** For a yes/no question: where no leads, if elsewhere than yes. */
  readonly onNo?: { readonly actions: readonly Action[]; readonly next: Name };
  /** Where ESC leads, if not out of the function. */
  readonly onEscape?: Name;
  /** The answer decides what is asked next, so it must be written out and be one of these. */
  readonly choices?: readonly number[];
  /** The function has done its work, and may have ended by itself. */
  readonly resting?: true;
}

const DIGITS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Generic in the names that it leads to, so that the compiler checks them against the table's keys. */
const ask = <const Name extends string>(
  takes: Question<Name>["takes"],
  label: string,
  actions: Action[],
  next: Name,
  more?: Partial<Question<Name>>,
): Question<Name> => ({ takes, label, actions, next, ...more });

const questions = {
  "isolated point": ask("point", "Point", ["dot", "moveTo"], "point symbol"),
  "point symbol": ask("integer", "Symbol number", ["symbol"], "isolated point", { optional: true }),

  "first point": ask("point", "Polyline point", ["moveTo"], "next point"),
  "next point": ask("point", "Polyline point", ["line", "moveTo"], "next point"),

  corner: ask("point", "Rectangle corner", ["moveTo"], "opposite corner", { resting: true }),
  "opposite corner": ask("point", "Rectangle corner", ["rectangle", "moveTo"], "corner"),

  centre: ask("point", "Centre", ["moveTo"], "radius", { resting: true }),
  radius: ask("distance", "Radius", ["circle"], "centre"),

  "first on circle": ask("point", "First point on the circle", ["firstOnCircle", "moveTo"], "second on circle", {
    resting: true,
  }),
  "second on circle": ask("point", "Second point on the circle", ["secondOnCircle", "moveTo"], "line to touch"),
  "line to touch": ask("line", "Line that the circle touches", ["touchLine"], "circle accepted"),
  "circle accepted": ask("yesNo", "Take this circle?", ["acceptCircle"], "first on circle", {
    onNo: { actions: ["otherCircle"], next: "circle accepted" },
  }),

  "text position": ask("point", "Text position", ["moveTo"], "text angle", { resting: true }),
  "text angle": ask("angle", "Text angle", ["textAngle"], "text", { offers: "textAngle", optional: true }),
  text: ask("text", "Text", ["text"], "text position"),
  "text height": ask("real", "Text height", ["textHeight"], "finish", { offers: "textHeight" }),
  typeface: ask("integer", "Typeface", ["typeface"], "finish"),

  colour: ask("integer", "Colour", ["color"], "finish", { offers: "color" }),
  layer: ask("integer", "Layer", ["layer"], "finish", { offers: "layer" }),

  "part name": ask("text", "Part name", ["newPart"], "finish"),
  "drawing name": ask("text", "Drawing name", ["newDrawing"], "change properties"),
  "change properties": ask("yesNo", "Change the drawing's properties?", [], "unknown", {
    onNo: { actions: [], next: "finish" },
  }),

  "copy mode": ask("integer", "What to copy", [], "copy corner", { choices: [4] }),
  "copy corner": ask("point", "Corner of the area to copy", ["moveTo"], "copy opposite corner", { resting: true }),
  "copy opposite corner": ask("point", "Opposite corner of the area", ["copy", "moveTo"], "copy corner"),
  "move from": ask("point", "Point on the part", ["moveTo"], "move to", { resting: true }),
  "move to": ask("point", "New place of that point", ["move", "moveTo"], "move from"),

  "x distance": ask("distance", "X distance", ["holdFirst"], "y distance"),
  "y distance": ask("distance", "Y distance", ["offsetPoint"], "deliver"),
  "polar angle": ask("angle", "Angle", ["holdFirst"], "polar distance"),
  "polar distance": ask("distance", "Distance", ["polarPoint"], "deliver"),
  "line to measure": ask("line", "Line whose length is taken", ["lineLength"], "negate length"),
  "negate length": ask("yesNo", "Make the distance negative?", ["negate"], "deliver"),
  "line to follow": ask("line", "Line whose angle is taken", ["lineAngle"], "right angle"),
  "right angle": ask("integer", "Right angle: 4 adds, 5 takes off", ["quarterTurn"], "deliver"),

  "zoom factor": ask("real", "Zoom factor", ["zoom"], "zoom centre", { offers: "zoomFactor" }),
  "zoom centre": ask("point", "Centre of the view", [], "finish"),
  "show texts": ask("yesNo", "Show texts?", ["showTexts"], "finish"),
  "file group": ask("text", "File group", [], "group folder"),
  "group folder": ask("text", "Folder", [], "unknown"),

  "clear variables": ask("yesNo", "Clear the variable store?", ["clearVariables"], "number name"),
  "number name": ask("text", "Name of a numeric variable", [], "unknown", { onEscape: "text name" }),
  "text name": ask("text", "Name of a text variable", [], "unknown", { onEscape: "point number" }),
  "point number": ask("integer", "Point variable", [], "point to store", { choices: DIGITS, onEscape: "line number" }),
  "point to store": ask("point", "Point to store", ["storePoint", "moveTo"], "point number"),
  "line number": ask("integer", "Line variable", [], "line to store", { choices: DIGITS }),
  "line to store": ask("line", "Line to store", ["storeLine"], "line number"),
};

export type QuestionName = keyof typeof questions;

export const QUESTIONS: Record<QuestionName, Question<Next>> = questions;

/** The system and logical variables that every answer of a kind sets. */
export const NOTED: Partial<Record<Question["takes"], Action>> = {
  distance: "noteDistance",
  angle: "noteAngle",
  real: "noteNumber",
  integer: "noteNumber",
  text: "noteText",
  yesNo: "noteAnswer",
};
