// Curves as they look from above, and without their ends: lines are endless, and arcs and ellipses whole.
import { type Course, courseOf, type Curve, FULL_TURN, isRound, repeats, withinTurn } from "./curves.ts";
import { commonRoots, type Range, rootsOf } from "./roots.ts";
import { best, distance, dot, flat, leftOf, minus, moved, norm, NOTHING, turn, unit, type Vector } from "./vector.ts";

export interface Straight {
  readonly kind: "straight";
  readonly through: Vector;
  /** A unit vector. */
  readonly along: Vector;
}

/** With a radius of 0 it stands for a point. */
export interface Round {
  readonly kind: "round";
  readonly center: Vector;
  readonly radius: number;
}

export interface Free extends Pick<Course, "at" | "slope"> {
  readonly kind: "free";
  readonly range: Range;
}

export type Track = Straight | Round | Free;

export const straight = (through: Vector, along: Vector): Straight => ({
  kind: "straight",
  through: flat(through),
  along: unit(flat(along)),
});

export const round = (center: Vector, radius: number): Round => ({ kind: "round", center: flat(center), radius });

export function trackOf(curve: Curve): Track {
  if (curve.type === "line") {
    const along = minus(curve.end, curve.start);
    return norm(flat(along)) > NOTHING ? straight(curve.start, along) : round(curve.start, 0);
  }
  if (isRound(curve) && curve.normal[2] === 1) return round(curve.center, curve.radius);
  const course = courseOf(curve);
  return {
    kind: "free",
    range: [course.from, repeats(curve) ? course.from + FULL_TURN : course.to],
    at: (t) => flat(course.at(t)),
    slope: (t) => flat(course.slope(t)),
  };
}

export function asFree(track: Round | Free): Free {
  if (track.kind === "free") return track;
  const spoke = (t: number): Vector => [Math.cos(t), Math.sin(t), 0];
  return {
    kind: "free",
    range: [0, FULL_TURN],
    at: (t) => moved(track.center, spoke(t), track.radius),
    slope: (t) => leftOf(spoke(t)),
  };
}

function nearestParameter(track: Free, to: Vector): number {
  const feet = rootsOf((t) => dot(minus(track.at(t), to), track.slope(t)), track.range);
  return best([...feet, ...track.range], (t) => -distance(track.at(t), to))!;
}

/** The point of a track that is nearest to a position, and the unit vector to the track's left there. */
export function footOn(track: Track, position: Vector): { at: Vector; left: Vector } {
  const to = flat(position);
  if (track.kind === "straight") {
    const { through, along } = track;
    return { at: moved(through, along, dot(minus(to, through), along)), left: leftOf(along) };
  }
  if (track.kind === "free") {
    const t = nearestParameter(track, to);
    return { at: track.at(t), left: leftOf(unit(track.slope(t))) };
  }
  const left: Vector = distance(to, track.center) > NOTHING ? unit(minus(track.center, to)) : [-1, 0, 0];
  return { at: moved(track.center, left, -track.radius), left };
}

/** How far a position lies to the left of a track. The inside of a circle is its left. */
export function leftward(track: Track, position: Vector): number {
  const { at, left } = footOn(track, position);
  return dot(minus(flat(position), at), left);
}

/** The track that keeps a distance to the left of this one. */
export function offset(track: Track, left: number): Track {
  if (track.kind === "straight") return { ...track, through: moved(track.through, leftOf(track.along), left) };
  if (track.kind === "round") return { ...track, radius: Math.abs(track.radius - left) };
  return { ...track, at: (t) => moved(track.at(t), leftOf(unit(track.slope(t))), left) };
}

export function distinct(points: readonly Vector[]): Vector[] {
  return points.filter((point, index) => points.findIndex((other) => distance(point, other) <= 1e-7) === index);
}

/** `middle` and a half chord to either side of it. Tracks that miss each other only by rounding touch. */
function chord(middle: Vector, along: Vector, radius: number, away: number): Vector[] {
  const gap = radius - Math.abs(away);
  if (gap <= NOTHING) return gap < -NOTHING ? [] : [middle];
  const half = Math.sqrt(gap * (radius + Math.abs(away)));
  return [moved(middle, along, -half), moved(middle, along, half)];
}

export function crossings(a: Track, b: Track): Vector[] {
  if (a.kind === "free" && b.kind === "free") {
    const apart = (s: number, t: number): [number, number] => [a.at(s)[0] - b.at(t)[0], a.at(s)[1] - b.at(t)[1]];
    return distinct(commonRoots(apart, a.range, b.range).map(([s]) => a.at(s)));
  }
  if (a.kind === "free") return distinct(rootsOf((t) => leftward(b, a.at(t)), a.range).map((t) => a.at(t)));
  if (b.kind === "free") return crossings(b, a);
  if (a.kind === "straight") {
    if (b.kind === "round") return chord(footOn(a, b.center).at, a.along, b.radius, leftward(a, b.center));
    const sine = turn(a.along, b.along);
    return Math.abs(sine) <= NOTHING
      ? []
      : [moved(a.through, a.along, turn(minus(b.through, a.through), b.along) / sine)];
  }
  if (b.kind === "straight") return crossings(b, a);
  const apart = distance(a.center, b.center);
  if (apart <= NOTHING) return [];
  const towards = unit(minus(b.center, a.center));
  const away = (apart * apart + a.radius * a.radius - b.radius * b.radius) / (2 * apart);
  return chord(moved(a.center, towards, away), leftOf(towards), a.radius, away);
}

/** The parameter at which a curve, or its extension, passes nearest to a position as seen from above. */
export function parameterAt(curve: Curve, position: Vector): number {
  const [track, to] = [trackOf(curve), flat(position)];
  if (track.kind === "free") return nearestParameter(track, to);
  if (curve.type === "line") {
    const along = flat(minus(curve.end, curve.start));
    return track.kind === "round" ? 0 : dot(minus(to, flat(curve.start)), along) / dot(along, along);
  }
  const [x, y] = minus(to, (track as Round).center);
  const { from } = courseOf(curve);
  return from + withinTurn(Math.atan2(y, x) - from);
}

/** The position, at the depth that the curve has there. */
export const liftedOnto = (curve: Curve, at: Vector): Vector => [
  at[0],
  at[1],
  courseOf(curve).at(parameterAt(curve, at))[2],
];

/** Whether a point of the curve's track lies between its ends. */
export function spans(curve: Curve, at: Vector): boolean {
  const [{ from, to }, t] = [courseOf(curve), parameterAt(curve, at)];
  return t >= from - NOTHING && t <= to + NOTHING;
}

/** The parameter of the nearest point between the curve's ends. */
export function nearestWithin(curve: Curve, position: Vector): number {
  const course = courseOf(curve);
  if (spans(curve, position)) return parameterAt(curve, position);
  return best([course.from, course.to], (t) => -distance(flat(course.at(t)), flat(position)))!;
}
