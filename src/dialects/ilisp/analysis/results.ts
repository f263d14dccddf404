// The types that built-in functions give.
import type { Gives } from "../../../runtime/ilisp/functions.ts";
import { operandTypes } from "./demands.ts";
import { type Of, pathOf } from "./tree.ts";
import {
  ANYTHING,
  arithmetic,
  can,
  FLAG,
  INTEGER,
  isOnly,
  itemOf,
  lengthsOf,
  LIST,
  listOf,
  narrowed,
  NIL,
  NOTHING,
  NUMBER,
  only,
  OTHER,
  REAL,
  SHAPE,
  SHAPE_KINDS,
  TEXT,
  type Type,
  union,
} from "./types.ts";

const POINT = listOf(only(REAL), 2, 2);

const GIVEN: Readonly<Record<string, Type>> = {
  int: only(INTEGER),
  real: only(REAL),
  text: only(TEXT),
  point: POINT,
  flag: FLAG,
  nil: only(NIL),
  ints: listOf(only(INTEGER), 3, 3),
  texts: listOf(only(TEXT)),
  shapes: listOf(only(SHAPE)),
  any: ANYTHING,
};

export const givenType = (gives: Gives): Type =>
  union(GIVEN[gives.replace("?", "")] ?? only(SHAPE), gives.endsWith("?") ? only(NIL) : NOTHING);

/** Counted from 0. Without an index, any item. */
export function itemAt(list: Type, index = Infinity): Type {
  const [least, most] = lengthsOf(list);
  if (can(list, OTHER) || list.kinds === 0) return list.kinds === 0 ? NOTHING : ANYTHING;
  return union(
    index < most || index === Infinity ? itemOf(list) : NOTHING,
    index < least && index >= 0 ? NOTHING : only(NIL),
  );
}

export function restOf(list: Type): Type {
  const [least, most] = lengthsOf(list);
  return list.kinds === 0 ? NOTHING : can(list, OTHER) ? ANYTHING : listOf(itemOf(list), least - 1, most - 1);
}

function joined(lists: readonly Type[]): Type {
  const total = (side: 0 | 1): number => lists.reduce((sum, each) => sum + lengthsOf(each)[side], 0);
  return listOf(union(...lists.map(itemOf)), total(0), total(1));
}

const { LINE, CIRCLE, ARC } = SHAPE_KINDS;

/** What CAD-GET gives for a key, and the objects that have it. */
export const KEYS: Readonly<Record<string, readonly [Type, number]>> = {
  CENTER: [POINT, CIRCLE | ARC],
  RADIUS: [only(REAL), CIRCLE | ARC],
  START: [POINT, LINE | ARC],
  END: [POINT, LINE | ARC],
  COLOR: [only(INTEGER), SHAPE],
  LAYER: [only(TEXT), SHAPE],
  TYPE: [only(TEXT), SHAPE],
  CLOSED: [FLAG, SHAPE],
  SELECTED: [FLAG, SHAPE],
};

export function resultOf(call: Of<"builtin">, isTested: boolean): Type {
  const { name, gives, callee = "" } = call.builtin;
  const types = call.args.map(({ type }) => type);
  const [first = NOTHING, second = NOTHING] = types;
  const constant = (at: number): unknown => (call.args[at]?.kind === "constant" ? call.args[at].value : undefined);
  if (types.some(({ kinds }) => kinds === 0) || name === "QUIT") return NOTHING;
  if (gives === "number")
    return union(arithmetic(operandTypes(call)), call.spreads && can(first, NIL) ? only(INTEGER) : NOTHING);
  if (gives === "shape") return only(SHAPE_KINDS[name.slice("CAD-".length) as "LINE"]);
  if (callee.startsWith("ask.") && gives.endsWith("?") && !isTested) return narrowed(givenType(gives), ~NIL);
  const path = pathOf(name);
  if (path)
    return path.replace(/^A(D*)$/, "$1").includes("A") || path[0] === "D"
      ? path.split("").reduceRight((list, step) => (step === "A" ? itemAt(list, 0) : restOf(list)), first)
      : itemAt(first, path.length - 1);
  if (/^draw\.(copy|move|rotate|mirror|scale)|^io\.(princ|print|writeChar)/.test(callee) && types.length > 0)
    return first;
  switch (name) {
    case "LIST":
      return listOf(union(...types), types.length, types.length);
    case "CONS":
      return isOnly(second, LIST | NIL) ? joined([listOf(first, 1, 1), second]) : ANYTHING;
    case "APPEND":
      return call.spreads ? listOf(itemOf(itemOf(first))) : joined(types);
    case "REVERSE":
      return joined([first]);
    case "NTH":
      return itemAt(second, typeof constant(0) === "number" ? (constant(0) as number) : Infinity);
    case "LAST":
      return itemAt(first, 0);
    case "ASSOC":
      return union(itemOf(second), only(NIL));
    case "MEMBER":
      return listOf(itemOf(second), 0, lengthsOf(second)[1]);
    case "DISTOF":
      return union(only(NIL | (can(first, TEXT) ? REAL : 0)), narrowed(first, NUMBER));
    case "CAD-EXTENS":
      return listOf(only(REAL), 4, 4);
    case "CAD-GET": {
      const [type, owners] = KEYS[String(constant(1)).toUpperCase()] ?? [ANYTHING, 0];
      return union(type, isOnly(narrowed(first, SHAPE), owners) ? NOTHING : only(NIL));
    }
    default:
      return givenType(gives);
  }
}
