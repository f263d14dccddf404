import { CAM_OPERATIONS } from "./cam-operations.ts";
import type { ValueType } from "./program.ts";
import { TOOL_OPERATIONS } from "./tool-operations.ts";

interface FunctionFacts {
  readonly gives: ValueType;
  /** Some arguments stop the program, such as a divisor of zero. */
  readonly mayFail?: true;
}

const number = { gives: "number" } as const;
const partial = { gives: "number", mayFail: true } as const;
const flag = { gives: "flag" } as const;
const text = { gives: "text" } as const;
const checkedText = { gives: "text", mayFail: true } as const;
const list = { gives: "list" } as const;

/** What expressions are made of. Each means what its namesake in src/runtime does; angles are in degrees. */
export const FUNCTIONS = {
  "+": number,
  "-": number,
  "*": number,
  "/": partial,
  "^": partial,
  negate: number,
  "=": flag,
  "<>": flag,
  "<": flag,
  "<=": flag,
  ">": flag,
  ">=": flag,
  // The right side is evaluated only if the left leaves the result open.
  and: flag,
  or: flag,
  not: flag,
  // Only for a target whose variables can be empty.
  isSet: flag,
  unset: number,
  abs: number,
  sign: number,
  min: number,
  max: number,
  floor: number,
  trunc: number,
  round: number,
  sqrt: partial,
  cbrt: number,
  exp: number,
  ln: partial,
  log10: partial,
  pi: number,
  radians: number,
  degrees: number,
  sind: number,
  cosd: number,
  tand: partial,
  asind: partial,
  acosd: partial,
  atand: number,
  // These six work in radians.
  sin: number,
  cos: number,
  tan: number,
  asin: partial,
  acos: partial,
  atan: number,
  /** y, x */
  atan2d: number,
  withSign: number,
  getBits: number,
  setBits: number,
  sinh: number,
  cosh: number,
  tanh: number,
  join: text,
  substring: text,
  length: number,
  position: number,
  lastPosition: number,
  /** pattern, values */
  formatText: checkedText,
  upperCase: text,
  lowerCase: text,
  characterCode: number,
  character: { gives: "text", mayFail: true },
  numberFrom: partial,
  fixed: text,
  numberText: text,
  date: text,
  time: text,
  characters: checkedText,
  overwritten: checkedText,
  resized: checkedText,
  fitted: checkedText,
  leftAligned: text,
  trimEnd: text,
  trimStart: text,
  formatted: text,
  truncated: text,
  isNumber: flag,
  // Arguments with structure. `options` takes names and values in turn, and `spread` stands in a list for the items of another.
  list,
  options: list,
  spread: list,
  pairs: list,
  menuItems: list,
  /** array, index, sizes: the elements from one on, as an array */
  section: list,
  /** array, count: its first elements */
  take: list,
  /** array, first, last, step */
  through: list,
  /** The number that the target has for the type of an entity. */
  entityType: number,
} as const satisfies Record<string, FunctionFacts>;

export type FunctionName = keyof typeof FUNCTIONS;

export interface OperationFacts {
  /** What it is, in a few words, for diagnostics. */
  readonly about: string;
  /** It only computes its results, so it can go when they are not needed. */
  readonly pure?: true;
  /** It adds to the drawing, and may give a handle as its result. */
  readonly draws?: true;
  /** It looks at, or changes, what has been drawn. */
  readonly revisits?: true;
  /** Its last result says whether it succeeded. If not, the other results keep their values. */
  readonly tentative?: true;
  /** The types of entity that its first result can be. */
  readonly makes?: readonly string[];
  /** It works on the shapes of the entities that it is given, and not only on their definitions. */
  readonly evaluates?: true;
}

/** What programs do. The comments give the arguments, then the results. */
const operations = {
  /** x, y */
  point: { about: "drawing a point", draws: true, makes: ["point"] },
  /** x1, y1, x2, y2 */
  line: { about: "drawing a line", draws: true, makes: ["line"] },
  /** x1, y1, x2, y2 */
  rectangle: { about: "drawing a rectangle", draws: true },
  /** x, y, radius */
  circle: { about: "drawing a circle", draws: true, makes: ["circle"] },
  /** x, y, text, height, angle. For NCL alone: z, and the corner by which it is placed; its text then has NCL's control codes */
  text: { about: "writing a text", draws: true, makes: ["text"] },
  /** x, y, z */
  pointInSpace: { about: "drawing a point", draws: true, makes: ["point"] },
  /** x1, y1, z1, x2, y2, z2 */
  lineInSpace: { about: "drawing a line", draws: true, makes: ["line"] },
  /** x, y, z, radius */
  circleInSpace: { about: "drawing a circle", draws: true, makes: ["circle"] },
  /** x, y, z, radius, start angle, end angle */
  arc: { about: "drawing an arc", draws: true, makes: ["circle"] },
  /** x, y, z, then two constants: 1 if rapid, and the feed or 0 for none */
  startTool: { about: "placing the tool" },
  /** as startTool */
  moveTool: { about: "moving the tool" },
  /** a constant text */
  postWord: { about: "instructing the post-processor" },
  /** a constant line type */
  setLineType: { about: "setting the line type" },
  /** entity */
  erase: { about: "erasing an entity" },
  /** number */
  setColor: { about: "setting the colour" },
  /** number */
  setLayer: { about: "setting the layer" },
  /** name */
  newPart: { about: "starting a part" },
  /** text, then any numbers that follow it */
  message: { about: "showing a message" },
  /** two points, the line's ends, a position near the touching point, whether the other → x, y, radius */
  touchingCircle: { about: "a circle through two points that touches a line" },
  /** x, y → x1, y1, x2, y2 */
  nearestLine: { about: "picking a line", revisits: true },
  /** → left, bottom, right, top */
  extents: { about: "measuring the drawing", revisits: true, pure: true },
  /** x1, y1, x2, y2 */
  copyInside: { about: "copying lines", revisits: true },
  /** dx, dy */
  movePart: { about: "moving a part", revisits: true },
  /** → x, y */
  eraseLastLine: { about: "erasing the last line", revisits: true },
  /** → x, y */
  restoreLine: { about: "restoring the erased line", revisits: true },
  clear: { about: "starting a new drawing", revisits: true },
  /** name → file */
  openFile: { about: "opening a file" },
  /** name → flag */
  fileExists: { about: "looking for a file", pure: true },
  /** file → number, found */
  readNumber: { about: "reading a file", tentative: true },
  /** file → text, found */
  readText: { about: "reading a file", tentative: true },
  /** file → x, y, found */
  readPoint: { about: "reading a file", tentative: true },
  /** file, text */
  writeLine: { about: "writing a file" },
  /** file */
  closeFile: { about: "closing a file" },
  /** from, to */
  copyFile: { about: "copying a file" },
  /** name */
  makeFolder: { about: "making a folder" },
  /** a list of first values, if any → array */
  newArray: { about: "making an array" },
  /** array, list: sets its first elements */
  put: { about: "filling an array" },
  /** A `return` follows it. */
  stop: { about: "ending the program" },
  /** z */
  setDepth: { about: "setting the depth" },
  /** flag */
  setHidden: { about: "hiding what follows" },
  /** flag */
  setTolerant: { about: "going on after an error" },
  /** number */
  setLineNumber: { about: "recording the line of an error" },
  // The target's own statements: a constant pattern in which each _ takes the next argument.
  /** → entity */
  targetDefinition: { about: "defining an entity", draws: true },
  targetCommand: { about: "changing an entity" },
  /** → as many numbers as the statement gives */
  targetQuery: { about: "reading an entity", pure: true },
} as const satisfies Record<string, OperationFacts>;

/** The others are the methods of `Cad`'s members, such as `points.polar`, with their arguments and results. */
export type OperationName = keyof typeof operations | `${string}.${string}`;

const ALL: Readonly<Record<string, OperationFacts>> = { ...operations, ...TOOL_OPERATIONS, ...CAM_OPERATIONS };

export function factsOf(name: OperationName): OperationFacts {
  const facts = ALL[name] ?? ALL[name.replace(/\..*/, ".*")];
  if (!facts) throw new Error(`there is no operation ${name}`);
  return facts;
}
