// Lines and circles that touch tracks. All of it is in the XY plane.
import { commonRoots, rootsOf } from "./roots.ts";
import { asFree, crossings, footOn, type Free, offset, type Round, type Track } from "./tracks.ts";
import { distance, dot, leftOf, minus, moved, NOTHING, times, turn, unit, type Vector } from "./vector.ts";

export interface Touch {
  readonly at: Vector;
  /** The unit vector from the curve's hollow side towards the tangent. */
  readonly outward: Vector;
}

function touchOn(track: Free, t: number): Touch {
  const left = leftOf(unit(track.slope(t)));
  const bend = dot(minus(track.slope(t + 1e-5), track.slope(t - 1e-5)), left);
  return { at: track.at(t), outward: times(left, bend > 0 ? -1 : 1) };
}

const onRim = ({ center, radius }: Round, outward: Vector): Touch => ({ at: moved(center, outward, radius), outward });

/** Where the tangents that run in a direction touch. */
export function touchesAlong(track: Round | Free, direction: Vector): Touch[] {
  if (track.kind === "round") return [1, -1].map((side) => onRim(track, times(leftOf(direction), side)));
  return rootsOf((t) => turn(track.slope(t), direction), track.range).map((t) => touchOn(track, t));
}

/** A line touches both circles. `hands` say for each whether it passes on the left (1) or the right (-1). */
export function tangentPassing(a: Round, b: Round, hands: readonly [number, number]): [Touch, Touch] | undefined {
  const apart = distance(a.center, b.center);
  const lean = hands[0] * a.radius - hands[1] * b.radius;
  if (apart - Math.abs(lean) <= NOTHING) return undefined;
  const [towards, sine] = [unit(minus(b.center, a.center)), lean / apart];
  const left = moved(times(towards, sine), leftOf(towards), Math.sqrt(1 - sine * sine));
  return [onRim(a, times(left, hands[0])), onRim(b, times(left, hands[1]))];
}

/** Where the tangents from a point touch. */
export function touchesFrom(point: Round, track: Round | Free): Touch[] {
  if (track.kind === "round") return [1, -1].flatMap((hand) => tangentPassing(point, track, [hand, hand])?.[1] ?? []);
  const touches = rootsOf((t) => turn(track.slope(t), minus(track.at(t), point.center)), track.range);
  return touches.map((t) => touchOn(track, t)).filter(({ at }) => distance(at, point.center) > NOTHING);
}

export function commonTangents(a: Round | Free, b: Round | Free): [Touch, Touch][] {
  if (a.kind === "round" && b.kind === "round") {
    const pairs = [1, -1].flatMap((first) => [1, -1].map((second) => tangentPassing(a, b, [first, second])));
    return pairs.filter((pair) => pair !== undefined);
  }
  const [first, second] = [asFree(a), asFree(b)];
  const misfit = (s: number, t: number): [number, number] => {
    const join = minus(second.at(t), first.at(s));
    return [turn(first.slope(s), join), turn(second.slope(t), join)];
  };
  // Where the curves cross, the join has no length and so fits any direction.
  return commonRoots(misfit, first.range, second.range)
    .map(([s, t]): [Touch, Touch] => [touchOn(first, s), touchOn(second, t)])
    .filter(([one, other]) => distance(one.at, other.at) > 1e-6);
}

export interface Blend {
  readonly center: Vector;
  readonly touches: readonly [Vector, Vector];
  /** For each track, 1 if the centre lies to its left and -1 if to its right. */
  readonly hands: readonly [number, number];
}

/** Every circle of a radius that touches both tracks. */
export function blends(a: Track, b: Track, radius: number): Blend[] {
  const touch = (track: Track, hand: number, center: Vector): Vector => {
    // A circle that holds a smaller one touches it on the far side.
    const encloses = track.kind === "round" && hand * radius > track.radius;
    const { at, left } = footOn(track, center);
    return encloses ? moved(track.center, left, track.radius) : at;
  };
  const handsFor = (track: Track): number[] => (track.kind === "round" && track.radius === 0 ? [-1] : [1, -1]);
  return handsFor(a).flatMap((first) =>
    handsFor(b).flatMap((second) =>
      crossings(offset(a, first * radius), offset(b, second * radius))
        .map((center): Blend => ({
          center,
          touches: [touch(a, first, center), touch(b, second, center)],
          hands: [first, second],
        }))
        // An offset curve can cross itself, and is nearer to its original there than it should be.
        .filter(({ center, touches }) => touches.every((at) => Math.abs(distance(at, center) - radius) <= 1e-7)),
    ),
  );
}

/** The circle that touches three lines, each given by a point and the unit normal towards the circle. */
export function inscribed(
  lines: readonly { readonly normal: Vector; readonly through: Vector }[],
): Omit<Round, "kind"> | undefined {
  // The centre c and radius r satisfy n·c - r = n·p for each line.
  const [a, b, c] = lines.map(({ normal }) => normal) as [Vector, Vector, Vector];
  const [first, second, third] = lines.map(({ normal, through }) => dot(normal, through)) as [number, number, number];
  const [u, v, p, q] = [minus(b, a), minus(c, a), second - first, third - first];
  const area = turn(u, v);
  if (Math.abs(area) <= NOTHING) return undefined;
  const center: Vector = [(p * v[1] - q * u[1]) / area, (q * u[0] - p * v[0]) / area, 0];
  return { center, radius: dot(a, center) - first };
}
