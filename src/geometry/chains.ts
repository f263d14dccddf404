// Joins loose curves end to end, as seen from above. They may come in any order and run either way.
import { type Curve, endsOf, FULL_TURN, withinTurn } from "./curves.ts";
import { curveLength, pointAt, sweptBy } from "./measure.ts";
import { PointIndex } from "./point-index.ts";
import { minus, NOTHING, type Vector } from "./vector.ts";

/** A curve within a chain. `curve` is the very object that was given. */
export interface Link<T extends Curve = Curve> {
  readonly curve: T;
  /** The chain runs from the curve's end to its start. */
  readonly reversed: boolean;
}

export interface Chain<T extends Curve = Curve> {
  readonly links: readonly Link<T>[];
  /** A closed chain runs counter-clockwise. */
  readonly closed: boolean;
}

export const startOf = ({ curve, reversed }: Link): Vector => endsOf(curve)[reversed ? 1 : 0];

export const endOf = ({ curve, reversed }: Link): Vector => endsOf(curve)[reversed ? 0 : 1];

/** Ends this close differ only by the rounding of a file. */
const ROUNDING = 1e-5;
/** A curve's direction at a joint is taken over this share of it, which tells tangent curves apart. */
const FIRST_STEP = 1e-3;

interface Joint<T extends Curve> {
  readonly at: Vector;
  /** The ways that leave it. */
  ways: Way<T>[];
}

/** A curve in one of its two directions. */
interface Way<T extends Curve> extends Link<T> {
  readonly serial: number;
  from: Joint<T>;
  back: Way<T>;
  used: boolean;
}

/**
 * Every curve comes out in exactly one chain. Loose ends up to `gap` apart are joined. Where more than two curves
 * meet, the outermost loop is taken first, so a line that ends on a corner of a contour leaves the contour whole.
 */
export function chainsOf<T extends Curve>(curves: readonly T[], gap: number): Chain<T>[] {
  const ways = curves.flatMap(waysAlong);
  const joints = bridgeGaps(joinEnds(ways, Math.min(gap, ROUNDING)), gap);
  for (const joint of joints) if (joint.ways.length > 2) sortRound(joint);
  const loops: Way<T>[][] = [];
  for (let found = true; found;) {
    const outermost = takeOutermostLoops(ways.filter(({ used }) => !used));
    for (const loop of outermost) loops.push(loop);
    for (const joint of joints) joint.ways = joint.ways.filter(({ used }) => !used);
    found = outermost.length > 0;
  }
  const chain = (links: readonly Way<T>[], closed: boolean): Chain<T> => ({
    links: links.map(({ curve, reversed }) => ({ curve, reversed })),
    closed,
  });
  return [...loops.map((loop) => chain(loop, true)), ...takePaths(ways).map((path) => chain(path, false))];
}

function waysAlong<T extends Curve>(curve: T, serial: number): Way<T>[] {
  const [there, back] = [false, true].map((reversed) => ({ curve, reversed, serial, used: false }) as Way<T>);
  [there!.back, back!.back] = [back!, there!];
  return [there!, back!];
}

function joinEnds<T extends Curve>(ways: readonly Way<T>[], reach: number): Joint<T>[] {
  const index = new PointIndex<Joint<T>>(reach);
  const joints: Joint<T>[] = [];
  for (const way of ways) {
    const at = startOf(way);
    let [joint] = index.near(at);
    if (!joint) {
      joint = { at, ways: [] };
      joints.push(joint);
      index.add(at, joint);
    }
    joint.ways.push(way);
    way.from = joint;
  }
  return joints;
}

/** Only loose ends are moved, so an element shorter than the gap keeps its place in a contour. */
function bridgeGaps<T extends Curve>(joints: readonly Joint<T>[], gap: number): Joint<T>[] {
  const index = new PointIndex<Joint<T>>(gap);
  for (const joint of joints) index.add(joint.at, joint);
  for (const joint of joints) {
    if (joint.ways.length !== 1) continue;
    const way = joint.ways[0]!;
    const mayClose = curveLength(way.curve) > 4 * gap;
    const others = index
      .near(joint.at)
      .filter((other) => other !== joint && other.ways.length > 0 && (mayClose || other !== way.back.from));
    const target = others.find(({ ways }) => ways.length === 1) ?? others[0];
    if (!target) continue;
    target.ways.push(way);
    way.from = target;
    joint.ways = [];
  }
  return joints.filter(({ ways }) => ways.length > 0);
}

/** Counter-clockwise. Curves drawn twice are put in opposite orders at their two ends, as if they lay side by side. */
function sortRound<T extends Curve>(joint: Joint<T>): void {
  const headings = new Map(
    joint.ways.map((way) => {
      const [x, y] = minus(pointAt(way.curve, way.reversed ? 1 - FIRST_STEP : FIRST_STEP), startOf(way));
      // Counted from an odd direction, so that rounding does not throw one of a pair across the start.
      return [way, withinTurn(Math.atan2(y, x) + FULL_TURN / Math.E)];
    }),
  );
  const side = ({ back: { from: far } }: Way<T>): number =>
    Math.sign(far.at[0] - joint.at[0] || far.at[1] - joint.at[1]);
  joint.ways.sort((a, b) => {
    const apart = headings.get(a)! - headings.get(b)!;
    return Math.abs(apart) > 1e-7 ? apart : side(a) * (a.serial - b.serial);
  });
}

function areaOf(links: readonly Link[]): number {
  const hub = startOf(links[0]!);
  return links.reduce((sum, { curve, reversed }) => sum + (reversed ? -1 : 1) * sweptBy(curve, hub).area, 0);
}

function use<T extends Curve>(way: Way<T>): void {
  way.used = way.back.used = true;
}

/** Always turning right leads round each mesh clockwise, and round the outside of a connected figure the other way. */
function takeOutermostLoops<T extends Curve>(ways: readonly Way<T>[]): Way<T>[][] {
  const walked = new Set<Way<T>>();
  const rounds: { walk: Way<T>[]; area: number }[] = [];
  for (const first of ways) {
    const walk: Way<T>[] = [];
    for (let way = first; !walked.has(way);) {
      walked.add(way);
      walk.push(way);
      const choices = way.back.from.ways;
      way = choices[(choices.indexOf(way.back) + 1) % choices.length]!;
    }
    if (walk.length > 0) rounds.push({ walk, area: areaOf(walk) });
  }
  const outsides = rounds.filter(({ area }) => area > -NOTHING).sort((a, b) => b.area - a.area);
  const loops: Way<T>[][] = [];
  for (const loop of outsides.flatMap(({ walk }) => simpleLoops(walk))) {
    const area = areaOf(loop);
    const isThereAndBack = loop.length <= 2 && Math.abs(area) <= ROUNDING * curveLength(loop[0]!.curve);
    const isEachOnce = new Set(loop.map(({ serial }) => serial)).size === loop.length;
    if (isThereAndBack || !isEachOnce || loop.some(({ used }) => used)) continue;
    loop.forEach(use);
    loops.push(area < 0 ? loop.map(({ back }) => back).reverse() : loop);
  }
  return loops.sort((a, b) => a[0]!.serial - b[0]!.serial);
}

/** Cuts a walk wherever it comes to a joint for the second time. */
function simpleLoops<T extends Curve>(walk: readonly Way<T>[]): Way<T>[][] {
  const loops: Way<T>[][] = [];
  const trail: Way<T>[] = [];
  const leftAt = new Map<Joint<T>, number>();
  for (const way of walk) {
    leftAt.set(way.from, trail.push(way) - 1);
    const since = leftAt.get(way.back.from);
    if (since === undefined) continue;
    const loop = trail.splice(since);
    for (const { from } of loop) leftAt.delete(from);
    loops.push(loop);
  }
  return loops;
}

/** What is left runs from one loose end or fork to the next. */
function takePaths<T extends Curve>(ways: readonly Way<T>[]): Way<T>[][] {
  const paths: Way<T>[][] = [];
  for (const first of [...ways.filter(({ from }) => from.ways.length !== 2), ...ways]) {
    const path: Way<T>[] = [];
    for (let way: Way<T> | undefined = first; way && !way.used;) {
      use(way);
      path.push(way);
      const onward: Way<T>[] = way.back.from.ways;
      way = onward.length === 2 ? onward.find(({ used }) => !used) : undefined;
    }
    if (path.length > 0) paths.push(path);
  }
  return paths;
}
