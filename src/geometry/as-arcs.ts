// Conics and splines as lines and arcs, for a format that has nothing else.
import { type Arc, type Course, courseOf, isRound, type Line } from "./curves.ts";
import { arcThrough } from "./fitting.ts";
import { squaredDistanceToSegment } from "./planar.ts";
import { distance, minus, turn } from "./vector.ts";
import type { Link } from "./chains.ts";

const HALVINGS = 14;
const LEAST_SAMPLES = 16;

/** A line or an arc between two parameters that stays near the curve, if there is one. */
function fitted(course: Course, from: number, to: number, tolerance: number): Link<Line | Arc> | undefined {
  const count = LEAST_SAMPLES * Math.ceil(to - from);
  const samples = Array.from({ length: count - 1 }, (_, at) => course.at(from + ((to - from) * (at + 1)) / count));
  const [start, middle, end] = [course.at(from), course.at((from + to) / 2), course.at(to)];
  if (samples.every((at) => squaredDistanceToSegment(at, start, end) <= tolerance ** 2))
    return { curve: { type: "line", start, end }, reversed: false };
  const arc = arcThrough(start, middle, end);
  if (!arc) return undefined;
  const side = (at: typeof start): number => Math.sign(turn(minus(end, start), minus(at, start)));
  const fits = samples.every(
    (at) => Math.abs(distance(at, arc.center) - arc.radius) <= tolerance && side(at) === side(middle),
  );
  return fits ? { curve: arc, reversed: arc.start !== start } : undefined;
}

/** For a level curve. The pieces come in the link's own direction, and each reaches as far as the tolerance lets it. */
export function asLinesAndArcs(link: Link, tolerance: number): Link[] {
  const { curve, reversed } = link;
  if (curve.type === "line" || isRound(curve)) return [link];
  const course = courseOf(curve);
  const pieces: Link[] = [];
  for (let from = course.from; from < course.to;) {
    let [good, bad] = [from, Math.min(course.to, from + LEAST_SAMPLES)];
    let piece = fitted(course, from, bad, tolerance);
    if (piece) good = bad;
    for (let step = 0; good !== bad && (step < HALVINGS || !piece); step++) {
      const trial = (good + bad) / 2;
      const longer = fitted(course, from, trial, tolerance);
      if (longer) [good, piece] = [trial, longer];
      else bad = trial;
    }
    if (!piece || good === from) break;
    pieces.push(piece);
    from = good;
  }
  return reversed ? pieces.map((each) => ({ ...each, reversed: !each.reversed })).reverse() : pieces;
}
