// Sets of whole numbers that never change, as trees. A set shares all but one path with the set that it was made
// from, so one for each statement costs little even where a program has very many names.

/** A number holds 32 members as bits, and 0 is the empty set at any height. */
export type BitSet = number | { readonly size: number; readonly parts: readonly BitSet[] };

export const EMPTY: BitSet = 0;

const [WORD_BITS, BRANCH_BITS] = [5, 3];
const NO_PARTS: readonly BitSet[] = Array.from({ length: 1 << BRANCH_BITS }, () => EMPTY);

export function sizeOf(set: BitSet): number {
  if (typeof set !== "number") return set.size;
  let size = 0;
  for (let bits = set; bits !== 0; bits &= bits - 1) size++;
  return size;
}

function branch(parts: readonly BitSet[]): BitSet {
  let size = 0;
  for (const part of parts) size += sizeOf(part);
  return size === 0 ? EMPTY : { size, parts };
}

/** Applies `operation` part by part, and gives `a` or `b` itself where the result is the same. */
function combine(a: BitSet, b: BitSet, operation: (a: BitSet, b: BitSet) => BitSet): BitSet {
  const [left, right] = [partsOf(a), partsOf(b)];
  const parts = left.map((part, at) => operation(part, right[at]!));
  if (parts.every((part, at) => part === left[at])) return a;
  return parts.every((part, at) => part === right[at]) ? b : branch(parts);
}

const partsOf = (set: BitSet): readonly BitSet[] => (typeof set === "number" ? NO_PARTS : set.parts);

export function union(a: BitSet, b: BitSet): BitSet {
  if (typeof a === "number" && typeof b === "number") return a | b;
  return a === b || b === EMPTY ? a : a === EMPTY ? b : combine(a, b, union);
}

export function intersection(a: BitSet, b: BitSet): BitSet {
  if (typeof a === "number" && typeof b === "number") return a & b;
  return a === EMPTY || b === EMPTY ? EMPTY : a === b ? a : combine(a, b, intersection);
}

export function difference(a: BitSet, b: BitSet): BitSet {
  if (typeof a === "number" && typeof b === "number") return a & ~b;
  return a === EMPTY || b === EMPTY ? a : a === b ? EMPTY : combine(a, b, difference);
}

/** The sets of the numbers below some limit, which are all of one height. */
export class BitSets {
  private readonly height: number;

  constructor(limit: number) {
    this.height = Math.max(0, Math.ceil((Math.log2(limit) - WORD_BITS) / BRANCH_BITS));
  }

  has(set: BitSet, member: number): boolean {
    for (let height = this.height; typeof set !== "number"; height--) set = set.parts[partFor(member, height)]!;
    return (set & (1 << member)) !== 0;
  }

  /** In rising order. */
  membersOf(set: BitSet): number[] {
    const members: number[] = [];
    const collect = (part: BitSet, height: number, first: number): void => {
      if (typeof part !== "number")
        part.parts.forEach((each, at) => collect(each, height - 1, first + (at << shiftAt(height))));
      else for (let bits = part; bits !== 0; bits &= bits - 1) members.push(first + 31 - Math.clz32(bits & -bits));
    };
    collect(set, this.height, 0);
    return members;
  }

  with(set: BitSet, member: number): BitSet {
    return this.has(set, member) ? set : toggled(set, member, this.height, 1);
  }

  without(set: BitSet, member: number): BitSet {
    return this.has(set, member) ? toggled(set, member, this.height, -1) : set;
  }
}

const shiftAt = (height: number): number => WORD_BITS + BRANCH_BITS * (height - 1);

const partFor = (member: number, height: number): number => (member >> shiftAt(height)) & (NO_PARTS.length - 1);

function toggled(set: BitSet, member: number, height: number, growth: 1 | -1): BitSet {
  if (height === 0) return (set as number) ^ (1 << member);
  const size = sizeOf(set) + growth;
  if (size === 0) return EMPTY;
  const parts = partsOf(set).slice();
  const at = partFor(member, height);
  parts[at] = toggled(parts[at]!, member, height - 1, growth);
  return { size, parts };
}
