// The IR has only numbers, texts, flags and entities, so a value is taken apart into fields of those types.
import { type Operand, value } from "../../../ir/build.ts";
import type { Expression, ValueType, Variable } from "../../../ir/program.ts";
import {
  can,
  isOnly,
  itemOf,
  LIST,
  narrowed,
  NIL,
  NUMBER,
  OTHER,
  REAL,
  SHAPE,
  SHAPE_KINDS,
  TEXT,
  TRUE,
  type Type,
} from "../analysis/types.ts";

/**
 * By their paths: `set` is false for nil, `real` tells a real from an integer, and there are `number`, `text` and
 * those of `SHAPE_FIELDS`. The fields of a list's first item start with `0/`.
 */
export type Fields = Readonly<Record<string, Expression>>;

/** The variables that hold a value's fields. */
export type Cell = Readonly<Record<string, Variable>>;

/** Thrown for a construct that the IR cannot express. The statement round it is then left untranslated. */
export class Refusal extends Error {}

export function refuse(construct: string): never {
  throw new Refusal(
    `${construct} converts only to TypeScript; --flatten writes what the program draws for given answers`,
  );
}

export function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export const fields = (given: Readonly<Record<string, Operand>>): Fields =>
  Object.fromEntries(Object.entries(given).map(([path, each]) => [path, value(each)]));

export const NIL_FIELDS = fields({ set: false });
export const flagged = (set: Operand): Fields => fields({ set });
export const numbered = (number: Operand, real: Operand = true): Fields => fields({ set: true, number, real });
export const texted = (text: Operand): Fields => fields({ set: true, text });

export const listed = (items: readonly Fields[]): Fields =>
  Object.fromEntries([
    ["set", value(items.length > 0)],
    ...items.flatMap((item, at) => Object.entries(item).map(([path, each]) => [`${at}/${path}`, each] as const)),
  ]);

export function itemIn<T>(list: Readonly<Record<string, T>>, index: number): Readonly<Record<string, T>> {
  const prefix = `${index}/`;
  return Object.fromEntries(
    Object.entries(list).flatMap(([path, each]) =>
      path.startsWith(prefix) ? [[path.slice(prefix.length), each]] : [],
    ),
  );
}

/** An object is kept as what it takes to draw it again: its corners, ends or centre, and the entities that show it. */
export const SHAPE_FIELDS: Readonly<Record<keyof typeof SHAPE_KINDS, readonly string[]>> = {
  POINT: ["x1", "y1", "entity1"],
  LINE: ["x1", "y1", "x2", "y2", "entity1"],
  CIRCLE: ["x1", "y1", "size", "entity1"],
  ARC: ["x1", "y1", "x2", "y2", "x3", "y3", "size", "ccw", "entity1"],
  RECTANGLE: ["x1", "y1", "x2", "y2", "x3", "y3", "x4", "y4", "entity1", "entity2", "entity3", "entity4"],
  TEXT: ["x1", "y1", "size", "angle", "words", "entity1"],
};

export const shapeKindsOf = (type: Type): (keyof typeof SHAPE_KINDS)[] =>
  (Object.keys(SHAPE_KINDS) as (keyof typeof SHAPE_KINDS)[]).filter((kind) => can(type, SHAPE_KINDS[kind]));

export const typeOfField = (path: string): ValueType =>
  /(set|real|ccw)$/.test(path)
    ? "flag"
    : /(text|words)$/.test(path)
      ? "text"
      : /entity\d$/.test(path)
        ? "entity"
        : "number";

const MAX_ITEMS = 32;

/** The fields whose values its type already gives. */
export function fixedFields(type: Type): Fields {
  const kinds = shapeKindsOf(type);
  const items =
    can(type, LIST) && type.item && type.most <= MAX_ITEMS
      ? Array.from({ length: type.most }, () => fixedFields(type.item!))
      : [];
  const { set: _, ...inner } = listed(items);
  return fields({
    ...inner,
    ...((!can(type, NIL) || isOnly(type, NIL)) && { set: !can(type, NIL) }),
    ...(can(type, NUMBER) && (type.kinds & NUMBER) !== NUMBER && { real: can(type, REAL) }),
    ...(kinds.length === 1 && { kind: SHAPE_KINDS[kinds[0]!] }),
  });
}

/** The paths of the fields that need variables. */
export function pathsOf(type: Type, isExact: boolean, tracksShapes: boolean): string[] {
  if (can(type, OTHER)) refuse("a variable for symbols, dotted pairs, functions, files or controls");
  if (can(type, LIST) && type.most > MAX_ITEMS)
    refuse(type.most === Infinity ? "a list that grows as the program runs" : `a list of over ${MAX_ITEMS} items`);
  const inner = can(type, LIST) ? pathsOf(itemOf(type), isExact, tracksShapes) : [];
  const fixed = fixedFields(type);
  return [
    ...(can(type, NUMBER) ? ["number", ...(isExact ? ["real"] : [])] : []),
    ...(can(type, TEXT) ? ["text"] : []),
    ...(can(type, SHAPE) && tracksShapes
      ? ["kind", "id", "color", ...new Set(shapeKindsOf(type).flatMap((kind) => SHAPE_FIELDS[kind]))]
      : []),
    ...Array.from({ length: inner.length > 0 ? type.most : 0 }, (_, at) => inner.map((path) => `${at}/${path}`)).flat(),
    "set",
  ].filter((path) => !(path in fixed));
}

/** Such as `centre x` for the first number of a point. */
export function nameOfField(stem: string, path: string, type: Type): string {
  const isPoint = type.most <= 3 && isOnly(itemOf(type), NUMBER);
  const isSingle = [NUMBER, TEXT, TRUE].some((kinds) => isOnly(narrowed(type, ~NIL), kinds));
  const isMain = (isSingle && (path === "number" || path === "text")) || (path === "set" && isOnly(type, TRUE | NIL));
  const words = path
    .split("/")
    .flatMap((part) =>
      /^\d/.test(part) ? (isPoint ? "xyz"[Number(part)]! : String(Number(part) + 1)) : part === "number" ? [] : part,
    );
  return isMain ? stem : [stem, ...words].join(" ");
}
