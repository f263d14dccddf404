// NCL's rules for names that it makes up itself.
import { fail } from "../../runtime/halt.ts";
import type { Kind } from "../../runtime/define/board.ts";
import type { Reference } from "./ast.ts";
import { LIMITS } from "./vocabulary.ts";

/** For each word that defines geometry: what it makes, and how its automatic names start. */
export const MAKERS: Readonly<Record<string, readonly [kind: Kind, prefix: string]>> = {
  POINT: ["point", "PT"],
  LINE: ["line", "LN"],
  CIRCLE: ["circle", "CI"],
  VECTOR: ["vector", "VE"],
  PLANE: ["plane", "PL"],
  PNTVEC: ["pointVector", "PV"],
  PATERN: ["pattern", "PN"],
  MATRIX: ["matrix", "MX"],
  ANOTE: ["note", "AN"],
  CURVE: ["curve", "CV"],
  SPLINE: ["curve", "CV"],
  SSPLIN: ["curve", "CV"],
  NSHAPE: ["curve", "SH"],
  SURF: ["surface", "SF"],
  NSURF: ["surface", "SF"],
  SOLID: ["solid", "SO"],
};

export const prefixFor = (kind: Kind): string => Object.values(MAKERS).find(([made]) => made === kind)![1];

export const named = (name: string, subscript?: number): Reference => ({
  kind: "name",
  name,
  subscript: subscript === undefined ? undefined : { kind: "number", value: subscript, digits: "" },
});

/** Counts up or down. */
export function numbersThrough(first: number, last: number, step = 1): number[] {
  const count = Math.floor(Math.abs((Math.trunc(last) - Math.trunc(first)) / step)) + 1;
  if (!(count <= LIMITS.subscript)) fail(`no range runs from ${first} to ${last} in steps of ${step}`);
  return Array.from({ length: count }, (_, at) => Math.trunc(first) + at * Math.abs(step) * Math.sign(last - first));
}

export function numbered(name: string): [stem: string, number: number] | undefined {
  const [, stem, digits] = /^(.*\D)(\d+)$/.exec(name) ?? [];
  return stem ? [stem, Number(digits)] : undefined;
}

/** PT1,THRU,PT9 */
export function namesThrough(first: string, last: string, step?: number): Reference[] {
  const [from, to] = [numbered(first), numbered(last)];
  if (!from || !to || from[0] !== to[0]) fail(`no range of names runs from ${first} to ${last}`);
  return numbersThrough(from[1], to[1], step).map((each) => named(from[0] + each));
}

/** The name of one of several results, counted from 0: Q23 is followed by Q24, and ABC stands for ABC(1) and so on. */
export function nthName(name: string, subscript: number | undefined, nth: number): Reference {
  const parts = subscript === undefined ? numbered(name) : undefined;
  return parts ? named(parts[0] + (parts[1] + nth)) : named(name, (subscript ?? 1) + nth);
}
