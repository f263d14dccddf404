// `macroport/runtime`: all that an emitted program imports. Whatever is exported here stays for good.
export type { Point } from "../geometry/vector.ts";
export type { Answer } from "./answers.ts";
export type { Cad, DataFile } from "./cad.ts";
export { formatted, trimStart } from "./cam/formats.ts";
export { touchingCircle } from "./constructions.ts";
export { draw, type DrawOptions } from "./draw.ts";
export type { Drawing, Entity } from "./drawing.ts";
export { noFile } from "./files.ts";
export { formatText } from "./format-text.ts";
export type { Ref } from "./items.ts";
export {
  acos,
  asin,
  getBits,
  setBits,
  withSign,
  acosd,
  asind,
  atan2d,
  atand,
  cosd,
  degrees,
  ln,
  log10,
  nonZero,
  power,
  radians,
  round,
  sind,
  sqrt,
  tand,
} from "./math.ts";
export { pairs, Table } from "./table.ts";
export {
  characters,
  fitted,
  isNumber,
  overwritten,
  lastPosition,
  leftAligned,
  menuItems,
  resized,
  character,
  characterCode,
  fixed,
  lowerCase,
  numberFrom,
  numberText,
  position,
  substring,
  upperCase,
} from "./text.ts";
