// Where a cutter that runs along a rail comes to stand in some relation to a wall. All is seen down the tool axis.
import { FULL_TURN, withinTurn } from "../../geometry/curves.ts";
import { crossings, footOn, leftward } from "../../geometry/tracks.ts";
import {
  best,
  distance,
  dot,
  flat,
  leftOf,
  minus,
  moved,
  NOTHING,
  times,
  turn,
  unit,
  type Vector,
} from "../../geometry/vector.ts";
import type { Hand, Rail, Wall } from "./walls.ts";

export type Relation = "to" | "on" | "past" | "tangent";

/** Which way to go along the next surface, from the way in which the cutter was going. */
export type Way = "forward" | "back" | "left" | "right";

export interface Path {
  readonly rail: Rail;
  /** 1 with the rail, which is counter-clockwise on a circle, and -1 against it. */
  readonly sense: number;
  readonly from: Vector;
}

export interface Stop {
  readonly at: Vector;
  /** A length on a line, and radians on a circle. */
  readonly far: number;
  /** The way in which the cutter arrives. */
  readonly heading: Vector;
}

/** A cutter that is this close to a stop stands at it. */
const HERE = 1e-7;

const tangentOf = (rail: Rail, at: Vector): Vector =>
  rail.kind === "straight" ? rail.along : leftOf(unit(minus(flat(at), rail.center)));

/** None if the rail runs square to the way that is asked for. */
export function senseFor(rail: Rail, at: Vector, heading: Vector, way: Way): number | undefined {
  if (rail.kind === "round" && distance(flat(at), rail.center) <= NOTHING) return undefined;
  const wanted = times(
    way === "left" || way === "right" ? leftOf(heading) : heading,
    way === "back" || way === "right" ? -1 : 1,
  );
  const agreement = dot(tangentOf(rail, at), wanted);
  return Math.abs(agreement) > HERE ? Math.sign(agreement) : undefined;
}

export function stopAt({ rail, sense, from }: Path, at: Vector): Stop {
  const heading = times(tangentOf(rail, at), sense);
  if (rail.kind === "straight") return { at, heading, far: dot(minus(at, from), heading) };
  const [a, b] = [minus(from, rail.center), minus(at, rail.center)];
  const far = withinTurn(sense * Math.atan2(turn(a, b), dot(a, b)));
  return { at, heading, far: Math.min(far, FULL_TURN - far) * rail.radius <= HERE ? FULL_TURN : far };
}

/** The nth of some stops. On a circle they come round again. On a line, one at the start counts only if there is no other. */
export function nthOf({ rail }: Path, stops: readonly Stop[], nth: number): Stop | undefined {
  const sorted = stops
    .toSorted((a, b) => a.far - b.far)
    .filter((each, at, all) => at === 0 || distance(each.at, all[at - 1]!.at) > HERE);
  if (rail.kind === "straight") {
    const ahead = sorted.filter(({ far }) => far > HERE);
    return (ahead.length > 0 ? ahead : sorted.filter(({ far }) => far >= -HERE))[nth - 1];
  }
  const stop = sorted[(nth - 1) % sorted.length];
  return stop && { ...stop, far: stop.far + Math.floor((nth - 1) / sorted.length) * FULL_TURN };
}

function stopsBeside(path: Path, wall: Wall, hand: Hand, thickness: number): Stop[] {
  const rail = wall.rail(hand, thickness);
  return rail ? crossings(path.rail, rail).map((at) => stopAt(path, at)) : [];
}

/** TO is where the cutter touches the wall as it comes nearer, and PAST where it does so as it leaves. */
export function stopsAt(path: Path, wall: Wall, relation: Exclude<Relation, "tangent">, thickness: number): Stop[] {
  if (relation === "on") return stopsBeside(path, wall, 0, 0);
  const surface = wall.rail(0, 0)!;
  return ([1, -1] as const).flatMap((hand) =>
    stopsBeside(path, wall, hand, thickness).filter(({ at, heading }) => {
      const leaving =
        distance(at, surface.kind === "round" ? surface.center : moved(at, heading, 1)) > NOTHING
          ? hand * dot(heading, footOn(surface, at).left)
          : 0;
      return relation === "to" ? leaving < HERE : leaving > -HERE;
    }),
  );
}

/** Where two surfaces touch, if they do so within `gap`. */
export function tangencyOf(a: Rail, b: Rail, gap: number): Vector | undefined {
  if (a.kind === "straight") return b.kind === "straight" ? undefined : tangencyOf(b, a, gap);
  const towards = b.kind === "straight" ? leftOf(b.along) : minus(b.center, a.center);
  if (distance(towards, [0, 0, 0]) <= NOTHING) return undefined;
  const nearest = best(
    [1, -1].map((side) => moved(a.center, unit(towards), side * a.radius)),
    (at) => -Math.abs(leftward(b, at)),
  )!;
  return Math.abs(leftward(b, nearest)) <= gap ? nearest : undefined;
}

/** The first place from which the cutter can go on along the next wall, on the side that it is to keep. */
export function stopBefore(path: Path, next: Wall, way: Way, side: Hand, thickness: number): Stop | undefined {
  const fitting = (side === 0 ? ([0] as const) : ([1, -1] as const)).flatMap((hand) =>
    stopsBeside(path, next, hand, thickness).filter(({ at, heading }) => {
      const sense = senseFor(next.rail(0, 0)!, at, heading, way);
      return sense !== undefined && sense * side === hand;
    }),
  );
  return nthOf(path, fitting, 1);
}
