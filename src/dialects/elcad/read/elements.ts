// What each keyword takes, and where it may stand.
import type { LineType } from "../../../runtime/drawing.ts";
import type { Circle, Content, Dimension, Entry, Fill, Lettering, Pen, Polyline, Pose, XY } from "../ast.ts";
import { AS_IT_IS, PLAIN_PEN } from "../ast.ts";
import { LEAST_SIZE, QUARTER_TURNS } from "../errors.ts";
import type { Fields } from "./fields.ts";

/** By ELCAD's number. It has a fine and a coarse form of three of them. */
export const LINE_TYPES: readonly LineType[] = [
  "solid",
  "solid",
  "dotted",
  "dotted",
  "dashed",
  "dashed",
  "centre",
  "centre",
  "phantom",
];

const MIRRORS = { TURN_X: [1, -1], TURN_Y: [-1, 1], TURN_XY: [-1, -1] } as const;
const CONNECTION_MIRRORS = ["TURN_X_ANS", "TURN_Y_ANS", "TURN_XY_ANS", "TURN_ANS"];
const PLAIN_FILL: Fill = { pen: PLAIN_PEN, angle: 0, spacing: 0.35 };
const FLAGS = [0, 1, 2, 4, 8];
const HIDDEN = 4;
export const SLANT = 15;

export const symbolName = (fields: Fields): string => foldedName(fields.text("symbolName"));

export const foldedName = (name: string): string =>
  name.normalize().replace(/[^ß]+/g, (letters) => letters.toUpperCase());

const pen = (fields: Fields): Pen => ({
  number: fields.integer("pen"),
  lineType: LINE_TYPES[fields.integer("lineType")] ?? "solid",
});

function fills(fields: Fields, isRectangle = false): Fill[] {
  const all: Fill[] = [];
  while (fields.left > 0) {
    const word = isRectangle ? fields.word("rectangleFill", "FILL", "FILL_WHITE") : fields.word("fill", "FILL");
    if (word === "FILL_WHITE") fields.warn("LOST", "a white area is drawn as its outline, and hides nothing");
    else if (fields.due !== "number") all.push(PLAIN_FILL);
    else {
      const [own, angle] = [pen(fields), fields.decimal("hatchAngle")];
      all.push({ pen: own, angle, spacing: Math.max(fields.decimal("spacing"), LEAST_SIZE) });
    }
  }
  return all;
}

/** Nothing in a file stretches a symbol, so a variable point stays where it is given. */
function corner(fields: Fields, isVariable: boolean): XY {
  const at = fields.point();
  if (isVariable) fields.integer("shift");
  return at;
}

function points(fields: Fields, isVariable = false): XY[] {
  const all: XY[] = [];
  for (const count = fields.integer("count"); all.length < count;) all.push(corner(fields, isVariable));
  return all;
}

const polyline = (fields: Fields, isVariable = false): Content => ({
  kind: "polyline",
  pen: pen(fields),
  points: points(fields, isVariable),
  fills: fills(fields),
});

const rectangle = (fields: Fields, isVariable = false): Content => ({
  kind: "rectangle",
  pen: pen(fields),
  corners: [corner(fields, isVariable), corner(fields, isVariable)],
  fills: fills(fields, true),
});

function size(fields: Fields, kind: "radius" | "height"): number {
  const value = fields.decimal(kind);
  if (value === 0) fields.warn("DEGENERATE", `the ${kind} is 0, so nothing is drawn`);
  return value;
}

function sweep(fields: Fields): Circle["sweep"] {
  if (fields.due !== "number") return undefined;
  const [from, to] = [fields.decimal("angle"), fields.decimal("angle")];
  const span = Number((to - from).toFixed(9));
  return span === 0 || Math.abs(span) >= 360 ? undefined : [from, span > 0 ? to : to + 360];
}

const circle = (fields: Fields, isVariable = false): Content => ({
  kind: "circle",
  pen: pen(fields),
  center: fields.point(),
  radius: isVariable ? { dialog: fields.integer("dialog") } : size(fields, "radius"),
  sweep: sweep(fields),
  fills: fills(fields),
});

function lettering(fields: Fields): Lettering {
  const [at, height, slant] = [fields.point(), size(fields, "height"), fields.decimal("any")];
  if (slant !== 0 && slant !== SLANT)
    fields.object("slant", `the slant must be 0 or ${SLANT}, so ${slant} counts as 0`);
  const anchor = fields.integer("anchor") - 1;
  // It picks a line of a text that has several, and a file has no way to write one.
  fields.integer("block");
  const angle = fields.decimal("any");
  if (!QUARTER_TURNS.includes(angle))
    fields.object("direction", `the direction of a text is ${angle}, and must be 0, 90, 180 or 270`);
  return { at, height, slanted: slant === SLANT, align: [Math.floor(anchor / 3) / 2, (anchor % 3) / 2], angle };
}

const text = (fields: Fields): Content => ({ kind: "text", lettering: lettering(fields), parts: fields.parts() });

const isValueDue = ({ due }: Fields): boolean => due !== undefined && due !== "word";

const pose = (fields: Fields): Pose => ({
  ...AS_IT_IS,
  at: fields.point(),
  angle: isValueDue(fields) ? fields.decimal("rotation") : 0,
  scale: isValueDue(fields) ? fields.decimal("scale") : 1,
});

function mirror(fields: Fields, inDrawing: boolean): XY {
  if (fields.left === 0) return AS_IT_IS.mirror;
  const word = (inDrawing && fields.option(...CONNECTION_MIRRORS)) || fields.word("mirror", ...Object.keys(MIRRORS));
  if (word.endsWith("_ANS"))
    fields.warn("ASSUMED", `the manual does not say what ${word} does to connections, so their texts are not swapped`);
  return MIRRORS[word.replace("_ANS", "") as keyof typeof MIRRORS] ?? AS_IT_IS.mirror;
}

const group = (fields: Fields): Content => ({ kind: "group", pose: pose(fields), fills: fills(fields), members: [] });

const shifting =
  (read: (fields: Fields) => Content) =>
  (fields: Fields): Content => {
    fields.integer("shift");
    return read(fields);
  };

function wire(fields: Fields): Polyline {
  const own = pen(fields);
  const endings = [0, 1].map(() => {
    const ending = fields.text("ending").toUpperCase();
    // The manual's own example has a comma for a plain end.
    if (/^[^.,P+\-A-D]$/.test(ending))
      fields.object("ending", `a wire's ending is "${ending}", and must be one of . + - P A B C D`);
    if (/^[+\-A-D]$/.test(ending))
      fields.warn("LOST", `the manual does not show the ending ${ending}, so it is not drawn`);
    return ending;
  });
  const path = points(fields);
  const junctions = [path[0]!, path.at(-1)!].filter((_, end) => endings[end] === "P");
  return { kind: "polyline", pen: own, points: path, junctions, fills: [] };
}

function processLine(fields: Fields): Content {
  const name = symbolName(fields);
  // The manual's syntax has an empty field here, and its example has none.
  if (fields.due === "nothing") fields.verbatim();
  fields.warn("ASSUMED", `the manual does not say how the symbol ${name} marks a process line, so it is drawn plain`);
  return { kind: "polyline", pen: PLAIN_PEN, points: points(fields), fills: [] };
}

function dimension(fields: Fields): Dimension {
  const type = fields.integer("dimensionType");
  fields.word("position", "POSITION");
  const count = fields.numbersDue();
  const position =
    count === 4
      ? [...fields.point(), fields.decimal("radius"), fields.decimal("angle")]
      : Array.from({ length: count > 6 ? 5 : 3 }, () => fields.point()).flat();
  fields.word("parameter", "PARAMETER");
  const own = { ...PLAIN_PEN, number: fields.integer("pen") };
  const [, witnessReach, , arrowLength] = Array.from({ length: 6 }, () => fields.decimal("coordinate"));
  for (let dummy = 0; dummy < 4; dummy++) fields.decimal("dummy");
  fields.word("textParameter", "TEXT_PARAMETER");
  const [style, decimals] = [lettering(fields), fields.integer("decimals")];
  fields.integer("manual");
  // Without quotes, the comma of the figure parts it into two fields.
  const pieces = Array.from({ length: Math.min(fields.numbersDue(), 2) }, () => fields.verbatim());
  fields.warn("ASSUMED", `the manual does not describe dimension type ${type}, so it is drawn with two arrows`);
  const sizes = { witnessReach: witnessReach!, arrowLength: arrowLength!, decimals };
  return {
    kind: "dimension",
    position,
    pen: own,
    ...sizes,
    lettering: style,
    text: pieces.join() || fields.text("text"),
  };
}

const connection =
  (what: string, hasDialog = false) =>
  (fields: Fields): Content => ({
    kind: "remark",
    text: `${what} at ${fields.point().join(", ")}`,
    isConnection: true,
    dialog: hasDialog ? fields.integer("dialog") : undefined,
  });

export function entry(fields: Fields): Entry {
  const [code, isMoved] = [fields.integer("code"), fields.keyword === "TEXT_EXT"];
  const flag = isMoved || fields.due === "number" ? fields.integer("flag") : 0;
  if (flag < 8 && !FLAGS.includes(flag)) fields.object("flag", `the flag is ${flag}, and must be 0, 1, 2, 4 or 8`);
  // The manual's example writes the position and the height with decimal commas.
  if (isMoved && fields.numbersDue() === 10) fields.joinDecimals(3);
  const moved = isMoved && { lettering: lettering(fields) };
  return { site: fields.site, code, hidden: flag === HIDDEN, ...moved, text: fields.text("text") };
}

export interface Form {
  /** Without it, in symbols and drawings alike. */
  readonly only?: "symbol" | "drawing";
  readonly inGroup?: true;
  readonly about: string;
  /** It draws nothing. */
  readonly passes?: true;
  read(fields: Fields, inDrawing: boolean): Content;
}

const placement = (name: string, where: Pose, isTitleBlock: boolean): Content => ({
  kind: "placement",
  name,
  pose: where,
  isTitleBlock,
  entries: [],
});

const AT_REST = "drawn unstretched";
const COMMENT = { about: "becomes a comment", passes: true } as const;

export const FORMS: Readonly<Record<string, Form>> = {
  PLR: { inGroup: true, about: "lines", read: (fields) => polyline(fields) },
  REC: { inGroup: true, about: "a rectangle", read: (fields) => rectangle(fields) },
  KRS: { inGroup: true, about: "a circle or an arc", read: (fields) => circle(fields) },
  TEX: { inGroup: true, about: "a text", read: text },
  GRUPPE: { about: "a group, up to ENDE_GRUPPE", read: group },
  MASS: { about: "a dimension, as lines and a text", read: dimension },
  SYMBOL: {
    about: "places a symbol",
    read: (fields, inDrawing) =>
      placement(symbolName(fields), { ...pose(fields), mirror: mirror(fields, inDrawing) }, false),
  },
  MKR: {
    only: "symbol",
    inGroup: true,
    about: "places the symbol that a dialog names",
    read: (fields) => ({ kind: "macro", dialog: fields.integer("dialog"), pose: pose(fields) }),
  },
  VARLIN: { only: "symbol", about: AT_REST, read: (fields) => polyline(fields, true) },
  VARREC: { only: "symbol", about: AT_REST, read: (fields) => rectangle(fields, true) },
  VARKRS: { only: "symbol", inGroup: true, about: "a dialog gives the size", read: (fields) => circle(fields, true) },
  VARTEX: { only: "symbol", about: AT_REST, read: shifting(text) },
  VARGRUPPE: { only: "symbol", about: AT_REST, read: shifting(group) },
  ANS: { only: "symbol", ...COMMENT, read: connection("Connection", true) },
  IN_ANS: { only: "symbol", ...COMMENT, read: connection("Internal connection", true) },
  EX_ANS: { only: "symbol", ...COMMENT, read: connection("External connection", true) },
  LOGANS: { only: "symbol", ...COMMENT, read: connection("Logical connection") },
  MECHANS: { only: "symbol", ...COMMENT, read: connection("Mechanical connection") },
  SF: {
    only: "drawing",
    about: "places the title block",
    read: (fields) =>
      placement(symbolName(fields), { ...AS_IT_IS, at: fields.left > 0 ? fields.point() : [0, 0] }, true),
  },
  VERB: { only: "drawing", about: "a wire", read: wire },
  MECHVERB: { only: "drawing", about: "a mechanical link", read: wire },
  PROZVERB: { only: "drawing", about: "a process line, drawn plain", read: processLine },
  INTERN: { only: "drawing", ...COMMENT, read: connection("Internal side of the terminal") },
  EXTERN: { only: "drawing", ...COMMENT, read: connection("External side of the terminal") },
  NORMAL: { only: "drawing", ...COMMENT, read: connection("Plain side of the terminal") },
};
