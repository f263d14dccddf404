// A closed contour as a person counts its sides, however a file has divided them, and the shapes that have names.
import { type Chain, endOf, type Link, startOf } from "./chains.ts";
import { courseOf, type Curve, FULL_TURN, isRound } from "./curves.ts";
import { distance, dot, flat, leftOf, minus, times, unit, type Vector } from "./vector.ts";

export interface Side<T extends Curve = Curve> {
  readonly kind: "straight" | "round" | "free";
  readonly start: Vector;
  readonly end: Vector;
  /** For a round side. Its sweep is in radians, and positive where it turns left. */
  readonly center: Vector;
  readonly sweep: number;
  readonly curves: readonly T[];
}

/** Directions that differ by less than this, in radians, are the same. */
export const SLIGHT_ANGLE = 2e-3;

export const radiusOf = ({ center, start }: Side): number => distance(flat(center), flat(start));

/** The unit vector in which a side runs at one of its ends. */
export const headingAt = (side: Side, end: "start" | "end"): Vector =>
  side.kind === "round"
    ? times(leftOf(unit(flat(minus(side[end], side.center)))), Math.sign(side.sweep))
    : unit(flat(minus(side.end, side.start)));

export const isSameWay = (a: Vector, b: Vector): boolean => distance(a, b) <= SLIGHT_ANGLE;

export const turnsBy = (side: Side, angle: number): boolean =>
  side.kind === "round" && Math.abs(side.sweep - angle) <= 5 * SLIGHT_ANGLE;

function sideOf<T extends Curve>(link: Link<T>): Side<T> {
  const { curve, reversed } = link;
  const side = { start: startOf(link), end: endOf(link), center: startOf(link), sweep: 0, curves: [curve] };
  if (!isRound(curve) || curve.normal[2] !== 1) return { ...side, kind: curve.type === "line" ? "straight" : "free" };
  const { from, to } = courseOf(curve);
  return { ...side, kind: "round", center: curve.center, sweep: reversed ? from - to : to - from };
}

function joined<T extends Curve>(a: Side<T>, b: Side<T>, gap: number): Side<T> | undefined {
  if (a.kind !== b.kind || a.kind === "free") return undefined;
  const whole = { ...a, end: b.end, sweep: a.sweep + b.sweep, curves: [...a.curves, ...b.curves] };
  if (a.kind === "round") return distance(a.center, b.center) <= gap && a.sweep * b.sweep > 0 ? whole : undefined;
  const offLine = Math.abs(dot(minus(a.end, a.start), leftOf(headingAt(whole, "start"))));
  return isSameWay(headingAt(a, "end"), headingAt(b, "start")) && offLine <= gap ? whole : undefined;
}

/** For a closed chain. Lines in line and arcs of one circle make one side. */
export function sidesOf<T extends Curve>({ links }: Chain<T>, gap: number): Side<T>[] {
  const sides: Side<T>[] = [];
  for (const side of links.map(sideOf)) {
    const longer = sides.length > 0 && joined(sides.at(-1)!, side, gap);
    if (longer) sides[sides.length - 1] = longer;
    else sides.push(side);
  }
  const acrossTheStart = sides.length > 1 && joined(sides.at(-1)!, sides[0]!, gap);
  return acrossTheStart ? [acrossTheStart, ...sides.slice(1, -1)] : sides;
}

export type StandardShape = "circle" | "rectangle" | "rounded rectangle" | "oblong";

export function standardShapeOf(chain: Chain, gap: number): StandardShape | undefined {
  const sides = sidesOf(chain, gap);
  const [straight, round] = (["straight", "round"] as const).map((kind) => sides.filter((side) => side.kind === kind));
  const has = (straights: number, rounds: number): boolean =>
    straight!.length === straights && round!.length === rounds && sides.length === straights + rounds;
  const cornersAll = (turned: (heading: Vector) => Vector): boolean =>
    sides.every((side, at) =>
      isSameWay(turned(headingAt(side, "end")), headingAt(sides[(at + 1) % sides.length]!, "start")),
    );
  const roundsAll = (sweep: number): boolean =>
    round!.every((side) => turnsBy(side, sweep) && Math.abs(radiusOf(side) - radiusOf(round![0]!)) <= gap) &&
    cornersAll((heading) => heading);
  if (has(0, 1) && turnsBy(sides[0]!, FULL_TURN)) return "circle";
  if (has(4, 0) && cornersAll(leftOf)) return "rectangle";
  if (has(2, 2) && roundsAll(Math.PI)) return "oblong";
  return has(4, 4) && roundsAll(Math.PI / 2) ? "rounded rectangle" : undefined;
}
