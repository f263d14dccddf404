// Chains of curves with their sizes, and which lies inside which, as seen from above.
import { type Chain, chainsOf, endOf, startOf } from "./chains.ts";
import { courseOf, type Curve } from "./curves.ts";
import { type Bounds, boundsOf, curveLength, pointAt, sweptBy, turningPoints } from "./measure.ts";
import { between, flat, moved, NOTHING, ORIGIN, type Vector } from "./vector.ts";

export interface Contour<T extends Curve = Curve> extends Chain<T> {
  readonly length: number;
  /** With nothing taken off for holes. 0 for an open contour. */
  readonly area: number;
  /** The centre of its area, or for an open contour of its box. */
  readonly centroid: Vector;
  readonly bounds: Bounds;
  /** The smallest closed contour round it. */
  readonly parent: Contour<T> | undefined;
  readonly children: readonly Contour<T>[];
  /** How many closed contours lie round it: 0 for an outline, 1 for its holes, 2 for what lies in a hole. */
  readonly depth: number;
}

/** The widest gap that is closed, in millimetres. */
export const USUAL_GAP = 0.01;

/** The curves, chained and nested. The largest come first, so each contour comes after its parent. */
export const contoursOf = <T extends Curve>(curves: readonly T[], gap = USUAL_GAP): Contour<T>[] =>
  nested(chainsOf(curves, gap), gap);

export const curvesOf = <T extends Curve>({ links }: Chain<T>): T[] => links.map(({ curve }) => curve);

/** For chains that were made in several goes. */
export function nested<T extends Curve>(chains: readonly Chain<T>[], gap = USUAL_GAP): Contour<T>[] {
  const contours = chains.map(measured).sort((a, b) => (isSameArea(a, b) ? 0 : b.area - a.area));
  // Those before this index are larger than the one in hand. A contour that is drawn twice is no hole in itself.
  let larger = 0;
  for (const contour of contours) {
    while (!isSameArea(contours[larger]!, contour)) larger++;
    for (let at = larger - 1; at >= 0 && !contour.parent; at--) {
      const outer = contours[at]!;
      if (!liesWithin(contour, outer, gap)) continue;
      contour.parent = outer;
      contour.depth = outer.depth + 1;
      outer.children.push(contour);
    }
  }
  return contours;
}

type Growing<T extends Curve> = Omit<Contour<T>, "parent" | "children" | "depth"> & {
  parent: Contour<T> | undefined;
  children: Contour<T>[];
  depth: number;
};

const isSameArea = (a: Contour, b: Contour): boolean => Math.abs(a.area - b.area) <= 1e-9 * a.area;

function measured<T extends Curve>(chain: Chain<T>): Growing<T> {
  const { links, closed } = chain;
  const hub = flat(startOf(links[0]!));
  let [area, moment] = [0, ORIGIN];
  const sweep = (curve: Curve, sign: number): void => {
    const swept = sweptBy(curve, hub);
    area += sign * swept.area;
    moment = moved(moment, swept.moment, sign);
  };
  for (const [at, link] of closed ? links.entries() : []) {
    sweep(link.curve, link.reversed ? -1 : 1);
    sweep({ type: "line", start: endOf(link), end: startOf(links[(at + 1) % links.length]!) }, 1);
  }
  const bounds = boundsOf(curvesOf(chain));
  const middle = between([bounds[0], bounds[1], 0], [bounds[2], bounds[3], 0]);
  return {
    links,
    closed,
    length: links.reduce((sum, { curve }) => sum + curveLength(curve), 0),
    area: Math.abs(area),
    centroid: Math.abs(area) > NOTHING ? moved(hub, moment, 1 / area) : middle,
    bounds,
    parent: undefined,
    children: [],
    depth: 0,
  };
}

/** Points at odd shares, so that one which touches the outer contour is outvoted. */
const PROBES = [0.13, 0.47, 0.79];

function liesWithin(inner: Contour, outer: Contour, gap: number): boolean {
  const [a, b] = [inner.bounds, outer.bounds];
  if (a[0] < b[0] - gap || a[1] < b[1] - gap || a[2] > b[2] + gap || a[3] > b[3] + gap) return false;
  const probes = PROBES.map((share) => pointAt(inner.links[Math.floor(share * inner.links.length)]!.curve, share));
  return probes.filter((at) => encloses(outer, at)).length > 1;
}

/** A stretch of a contour that only rises or only falls. */
interface Slope {
  readonly from: Vector;
  readonly to: Vector;
  at(share: number): Vector;
}

const slopesByChain = new WeakMap<Chain, Slope[]>();

function slopesOf(chain: Chain): Slope[] {
  const known = slopesByChain.get(chain);
  if (known) return known;
  const slopes = chain.links.flatMap(({ curve, reversed }, index) => {
    const course = courseOf(curve);
    const stops = [course.from, ...turningPoints(curve), course.to];
    if (reversed) stops.reverse();
    // Neighbours must agree exactly on the point that they share, or a ray could slip between them.
    const corners = stops
      .map((t) => course.at(t))
      .with(0, startOf(chain.links[index]!))
      .with(-1, startOf(chain.links[(index + 1) % chain.links.length]!));
    return stops.slice(1).map((end, at) => ({
      from: corners[at]!,
      to: corners[at + 1]!,
      at: (share: number) => course.at(stops[at]! + (end - stops[at]!) * share),
    }));
  });
  slopesByChain.set(chain, slopes);
  return slopes;
}

const HALVINGS = 40;

/** Whether a position lies inside a closed chain. */
export function encloses(chain: Chain, [x, y]: Vector): boolean {
  const crossesToTheRight = (slope: Slope): boolean => {
    const { from, to } = slope;
    if (from[1] < y === to[1] < y || Math.max(from[0], to[0]) < x) return false;
    if (Math.min(from[0], to[0]) > x) return true;
    let [low, high] = [0, 1];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      if (slope.at(middle)[1] < y === from[1] < y) low = middle;
      else high = middle;
    }
    return slope.at(low)[0] > x;
  };
  return chain.closed && slopesOf(chain).filter(crossesToTheRight).length % 2 === 1;
}
