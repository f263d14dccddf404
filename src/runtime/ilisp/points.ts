// ILISP's functions on points. Angles are in radians.
import { FULL_TURN } from "../../geometry/curves.ts";
import { best } from "../../geometry/vector.ts";
import { zip } from "./lists.ts";
import { coordinates, Held, isNil, items, num, type Point, type Value, whole, wrong } from "./values.ts";

/** From 0 up to a full turn. */
export function angle(from: Value, to: Value): number {
  const [[x1, y1], [x2, y2]] = [coordinates(from), coordinates(to)];
  const heading = Math.atan2(y2 - y1 + 0, x2 - x1 + 0);
  return heading < 0 ? heading + FULL_TURN : heading;
}

/** The shortest turn from the first angle to the second. */
export function angdiff(from: Value, to: Value): number {
  const turn = num(to) - num(from);
  return turn - FULL_TURN * Math.floor(turn / FULL_TURN + 0.5);
}

/** In as many dimensions as both points have. */
export function distance(from: Value, to: Value): number {
  const pairs = zip(items(from), items(to));
  if (pairs.length === 0) wrong(null, "a point");
  return Math.sqrt(pairs.reduce<number>((sum, [a, b]) => sum + (num(b) - num(a)) ** 2, 0));
}

export function polar(from: Value, heading: Value, length: Value): Point {
  const [x, y] = coordinates(from);
  return [x + num(length) * Math.cos(num(heading)), y + num(length) * Math.sin(num(heading))];
}

const apart = (a: Value, b: Value): number => distance(coordinates(a), coordinates(b));

type Order = (points: readonly Value[]) => Value[];

const along =
  (axis: 0 | 1, sign: number): Order =>
  (points) =>
    points.toSorted((a, b) => sign * (coordinates(a)[axis] - coordinates(b)[axis]));

const byNearest: Order = (points) => {
  const [path, left] = [points.slice(0, 1), points.slice(1)];
  while (left.length > 0) {
    const next = best(left, (each) => -apart(path.at(-1)!, each))!;
    path.push(...left.splice(left.indexOf(next), 1));
  }
  return path;
};

/** Points of one height make a row, and every other row runs back. */
const zigzag =
  (across: number, up: number): Order =>
  (points) => {
    const heights = [...new Set(along(1, up)(points).map((each) => coordinates(each)[1]))];
    const row = (y: number): Value[] => points.filter((each) => coordinates(each)[1] === y);
    return heights.flatMap((y, at) => along(0, at % 2 === 0 ? across : -across)(row(y)));
  };

const ORDERS = [along(0, 1), along(0, -1), along(1, 1), along(1, -1), byNearest];
ORDERS.push(zigzag(1, 1), zigzag(-1, 1), zigzag(1, -1), zigzag(-1, -1));

export function pointsort(points: Value, method: Value): Value[] {
  if (whole(method) !== -1) return (ORDERS[whole(method)] ?? wrong(method, "a method from -1 to 8"))(items(points));
  const travel = (path: Value[]): number =>
    path.slice(1).reduce<number>((sum, to, at) => sum + apart(path[at]!, to), 0);
  return best(
    ORDERS.map((order) => order(items(points))),
    (path) => -travel(path),
  )!;
}

class PointTree extends Held {
  readonly type = "KDTREE";
  readonly points: Value[] = [];
}

const treeOf = (value: Value): PointTree => (value instanceof PointTree ? value : wrong(value, "a KD tree"));

export function kdtreeInsert(tree: Value, point: Value): Value {
  coordinates(point);
  treeOf(tree).points.push(point);
  return tree;
}

export const kdtreeCreate = (points: Value): Value =>
  items(points).reduce((tree, point) => kdtreeInsert(tree, point), new PointTree());

/** Of the points in a square round `near`, the nearest, or with `count` a list of the nearest. */
export function kdtreeFindClosest(tree: Value, near: Value, halfWidth: Value, count: Value = null): Value {
  const middle = coordinates(near);
  const found = treeOf(tree)
    .points.filter((each) => coordinates(each).every((at, axis) => Math.abs(at - middle[axis]!) <= num(halfWidth)))
    .sort((a, b) => apart(a, near) - apart(b, near));
  return isNil(count) ? (found[0] ?? null) : found.slice(0, whole(count));
}
