// Where an upright rectangle fits between obstacles.
import { type Curve, isRound, pointsAlong } from "./curves.ts";
import { type Bounds, boundsOf } from "./measure.ts";
import { distance, NOTHING, type Vector } from "./vector.ts";

export interface Room {
  /** The rectangle stays within this box. */
  readonly bounds: Bounds;
  /** It crosses none of these. */
  readonly obstacles: readonly Curve[];
  /** Whether a position that touches no obstacle is a good one. */
  readonly allows: (at: Vector) => boolean;
}

type Stretch = [from: number, to: number];

/** A chord that stands for part of a curve, and how far the curve can be from it. */
interface Chord {
  readonly low: Vector;
  readonly high: Vector;
  readonly slack: number;
}

const EVEN_ROWS = 100;
const MAX_EDGE_ROWS = 400;

function chordsOf(curve: Curve): Chord[] {
  const points = pointsAlong(curve);
  return points.slice(1).map((end, at) => {
    const start = points[at]!;
    const length = distance(start, end);
    const slack = curve.type === "line" ? 0 : isRound(curve) ? length ** 2 / (7 * curve.radius) : length / 16;
    return start[1] <= end[1] ? { low: start, high: end, slack } : { low: end, high: start, slack };
  });
}

/** The range of x in which a chord lies between two levels. */
function shadowOf({ low, high, slack }: Chord, bottom: number, top: number): Stretch[] {
  const [from, to] = [Math.max(low[1], bottom - slack + NOTHING), Math.min(high[1], top + slack - NOTHING)];
  if (from > to) return [];
  const xAt = (y: number): number => low[0] + ((high[0] - low[0]) * (y - low[1])) / (high[1] - low[1]);
  const ends = high[1] === low[1] ? [low[0], high[0]] : [xAt(from), xAt(to)];
  return [[Math.min(...ends) - slack, Math.max(...ends) + slack]];
}

interface Barrier {
  readonly curve: Curve;
  readonly box: Bounds;
  /** Worked out when they are first needed. */
  chords?: Chord[];
}

function shadowsOf(barrier: Barrier, bottom: number, top: number): Stretch[] {
  const { box } = barrier;
  if (box[3] <= bottom + NOTHING || box[1] >= top - NOTHING) return [];
  if (box[1] >= bottom && box[3] <= top) return [[box[0], box[2]]];
  barrier.chords ??= chordsOf(barrier.curve);
  return barrier.chords.flatMap((chord) => shadowOf(chord, bottom, top));
}

function gapsBetween(shadows: Stretch[], left: number, right: number): Stretch[] {
  const gaps: Stretch[] = [];
  let reached = left;
  for (const [from, to] of [...shadows.sort((a, b) => a[0] - b[0]), [right, right] as Stretch]) {
    if (from > reached) gaps.push([reached, Math.min(from, right)]);
    reached = Math.max(reached, to);
  }
  return gaps;
}

const clamped = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/**
 * The centre nearest to `wish` at which the rectangle fits. Each row is searched exactly. The rows are evenly spaced,
 * and also just above and below each obstacle.
 */
export function freePlace(
  { bounds, obstacles, allows }: Room,
  width: number,
  height: number,
  wish: Vector,
): Vector | undefined {
  const [lowest, highest] = [bounds[1] + height / 2, bounds[3] - height / 2];
  if (lowest > highest + NOTHING) return undefined;
  const barriers = obstacles.map((curve): Barrier => ({ curve, box: boundsOf([curve]) }));
  const byNearness = (a: number, b: number): number => Math.abs(a - wish[1]) - Math.abs(b - wish[1]);
  const beside = barriers.flatMap(({ box }) => [box[1] - height / 2, box[3] + height / 2]);
  const rows = [
    wish[1],
    ...[...new Set(beside)].sort(byNearness).slice(0, MAX_EDGE_ROWS),
    ...Array.from({ length: EVEN_ROWS + 1 }, (_, row) => lowest + ((highest - lowest) * row) / EVEN_ROWS),
  ].map((y) => clamped(y, lowest, highest));

  let found: Vector | undefined;
  let least = Infinity;
  for (const y of [...new Set(rows)].sort(byNearness)) {
    if (Math.abs(y - wish[1]) >= least) break;
    const shadows = barriers.flatMap((barrier) => shadowsOf(barrier, y - height / 2, y + height / 2));
    for (const [from, to] of gapsBetween(shadows, bounds[0], bounds[2])) {
      const at: Vector = [clamped(wish[0], from + width / 2, to - width / 2), y, 0];
      if (to - from >= width - NOTHING && distance(at, wish) < least && allows(at))
        [found, least] = [at, distance(at, wish)];
    }
  }
  return found;
}
