// What a value can be, as far as the text shows.

export const NIL = 1;
export const TRUE = 2;
export const INTEGER = 4;
export const REAL = 8;
export const TEXT = 16;
/** With at least one item. */
export const LIST = 32;
/** A symbol, a dotted pair, a function, a file or a control. */
export const OTHER = 64;
export const NUMBER = INTEGER | REAL;

export const SHAPE_KINDS = { POINT: 128, LINE: 256, CIRCLE: 512, ARC: 1024, RECTANGLE: 2048, TEXT: 4096 } as const;
export const SHAPE = Object.values(SHAPE_KINDS).reduce((all: number, each) => all | each, 0);

export interface Type {
  readonly kinds: number;
  /** For a list. Without it, its items can be anything. */
  readonly item?: Type | undefined;
  /** The bounds of its length. */
  readonly least: number;
  readonly most: number;
}

export const only = (kinds: number): Type => ({ kinds, least: 1, most: Infinity });

/** No value arrives: the code is never reached, or ends the program. */
export const NOTHING = only(0);
export const ANYTHING = only(NIL | TRUE | NUMBER | TEXT | LIST | OTHER | SHAPE);
export const FLAG = only(NIL | TRUE);

const MAX_DEPTH = 4;

export const can = ({ kinds }: Type, kind: number): boolean => (kinds & kind) !== 0;

export const isOnly = ({ kinds }: Type, kind: number): boolean => (kinds & ~kind) === 0;

export const narrowed = (type: Type, kinds: number): Type => ({ ...type, kinds: type.kinds & kinds });

export const itemOf = (type: Type): Type => (can(type, LIST) ? (type.item ?? ANYTHING) : NOTHING);

const depthOf = (type: Type): number => (can(type, LIST) && type.item ? 1 + depthOf(type.item) : 0);

/** A length of 0 is nil. */
export const listOf = (item: Type, least = 0, most = Infinity): Type =>
  most <= 0 || item.kinds === 0
    ? only(least <= 0 ? NIL : 0)
    : {
        kinds: LIST | (least <= 0 ? NIL : 0),
        item: depthOf(item) < MAX_DEPTH ? item : undefined,
        least: Math.max(least, 1),
        most,
      };

/** With nil as the empty list. */
export const lengthsOf = (type: Type): [least: number, most: number] => [
  can(type, NIL) ? 0 : type.least,
  can(type, LIST) ? type.most : 0,
];

export function union(...types: readonly Type[]): Type {
  return types.reduce((a, b) => {
    const kinds = a.kinds | b.kinds;
    if (a === b || !can(a, LIST) || !can(b, LIST)) return a === b ? a : { ...(can(a, LIST) ? a : b), kinds };
    const item = a.item && b.item && union(a.item, b.item);
    return { kinds, item, least: Math.min(a.least, b.least), most: Math.max(a.most, b.most) };
  }, NOTHING);
}

export function isSame(a: Type | undefined, b: Type | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  return a.kinds === b.kinds && (!can(a, LIST) || (a.least === b.least && a.most === b.most && isSame(a.item, b.item)));
}

/** Gives up on the lengths that have moved since `before`, so that a list which grows in a loop comes to rest. */
export function widened(type: Type, before: Type): Type {
  if (!can(type, LIST) || !can(before, LIST)) return type;
  const item = type.item && before.item && widened(type.item, before.item);
  return {
    ...type,
    item,
    least: type.least < before.least ? 1 : type.least,
    most: type.most > before.most ? Infinity : type.most,
  };
}

/** Only the value itself can say whether a number in it is an integer or a real. */
export const isMixed = (type: Type): boolean =>
  (type.kinds & NUMBER) === NUMBER || (can(type, LIST) && isMixed(itemOf(type)));

export const hasReals = (type: Type): boolean => can(type, REAL) || (can(type, LIST) && hasReals(itemOf(type)));

/** Of arithmetic on such operands. */
export function arithmetic(operands: readonly Type[]): Type {
  if (!operands.every((each) => can(each, NUMBER))) return NOTHING;
  return only(
    (operands.every((each) => can(each, INTEGER)) ? INTEGER : 0) |
      (operands.some((each) => can(each, REAL)) ? REAL : 0),
  );
}
