// Numbered points, lines and circles that are held in memory, and drawn only on request.
// Where a construction has several solutions, each bit of `option - 1` makes one choice. docs/dialects/gibbs.md lists them.
import { type Frame, placed } from "../../geometry/frame.ts";
import { between, distance, dot, leftOf, minus, moved, NOTHING, turn, unit } from "../../geometry/vector.ts";
import type { Point, Vector } from "../../geometry/vector.ts";
import { type Bench, defined, position } from "../bench.ts";
import { fail } from "../halt.ts";
import { direction } from "../shapes.ts";
import { type Axis, mirroring, moving, turning } from "./motions.ts";
import { slot } from "./part.ts";

export const LAYOUT_SIZE = 100;
/** How long a line is drawn that is defined by a direction. */
export const OPEN_LINE_LENGTH = 100;

/** Two curves that miss or overlap by less than this touch. */
export const TOUCHING = 1e-7;

type Line = readonly [start: Vector, end: Vector];

interface Circle {
  readonly center: Vector;
  readonly radius: number;
}

class Numbered<T> {
  private readonly what: string;
  private readonly entries: (T | undefined)[] = [];

  constructor(what: string) {
    this.what = what;
  }

  get(number: number): T {
    return this.entries[slot(this.what, number, LAYOUT_SIZE)] ?? fail(`${this.what} ${number} is not defined`);
  }

  set(number: number, entry: T): void {
    this.entries[slot(this.what, number, LAYOUT_SIZE)] = entry;
  }
}

/** 1 or -1 for each of three choices. */
function choices(option: number, count: number): [number, number, number] {
  const bits = slot("option", option, count) - 1;
  return [bits & 1 ? -1 : 1, bits & 2 ? -1 : 1, bits & 4 ? -1 : 1];
}

const along = ([start, end]: Line): Vector => unit(minus(end, start));

/** How far a point lies to the left of a line. */
const sideOf = (line: Line, at: Vector): number => turn(along(line), minus(at, line[0]));

function lineThrough(start: Vector, end: Vector): Line {
  return distance(start, end) > NOTHING ? [start, end] : fail("a line needs two different points");
}

const lineFrom = (start: Vector, angle: number): Line => [
  start,
  moved(start, direction(defined(angle)), OPEN_LINE_LENGTH),
];

function offset(line: Line, left: number): Line {
  const across = leftOf(along(line));
  return [moved(line[0], across, left), moved(line[1], across, left)];
}

/** The other short side of a right triangle. Rounding must not part two curves that just touch. */
function leg(hypotenuse: number, side: number): number {
  const gap = Math.abs(hypotenuse) - Math.abs(side);
  if (gap < -TOUCHING) fail("the construction has no solution");
  return gap <= TOUCHING ? 0 : Math.sqrt(hypotenuse ** 2 - side ** 2);
}

function crossLines(a: Line, b: Line): Vector {
  const sine = turn(along(a), along(b));
  return Math.abs(sine) > NOTHING ? moved(a[0], along(a), sideOf(b, a[0]) / sine) : fail("the lines are parallel");
}

/** `first` is 1 for the first crossing along the line, and -1 for the second. */
function crossCircle(line: Line, { center, radius }: Circle, first: number): Vector {
  const foot = dot(minus(center, line[0]), along(line));
  return moved(line[0], along(line), foot - first * leg(radius, sideOf(line, center)));
}

/** `left` is 1 for the crossing to the left of the way from centre to centre. */
function crossCircles(a: Circle, b: Circle, left: number): Vector {
  const [way, apart] = [along(lineThrough(a.center, b.center)), distance(a.center, b.center)];
  const reach = (apart ** 2 + a.radius ** 2 - b.radius ** 2) / (2 * apart);
  return moved(moved(a.center, way, reach), leftOf(way), left * leg(a.radius, reach));
}

/** From one touching point to the other. A circle of positive radius lies to its left. */
function tangent(a: Circle, b: Circle): Line {
  const [way, apart] = [along(lineThrough(a.center, b.center)), distance(a.center, b.center)];
  const lean = b.radius - a.radius;
  const normal = moved(moved([0, 0, 0], way, lean / apart), leftOf(way), leg(apart, lean) / apart);
  const [start, end] = [moved(a.center, normal, -a.radius), moved(b.center, normal, -b.radius)];
  return distance(start, end) > NOTHING ? [start, end] : [start, moved(start, leftOf(normal), -OPEN_LINE_LENGTH)];
}

const sized = ({ center }: Circle, radius: number): Circle => ({ center, radius });

/** Each method defines the entry that it is given first. Angles are in degrees, counter-clockwise from +X. */
export class Layout {
  private readonly bench: Bench;
  private readonly points = new Numbered<Vector>("point");
  private readonly lines = new Numbered<Line>("line");
  private readonly circles = new Numbered<Circle>("circle");

  constructor(bench: Bench) {
    this.bench = bench;
  }

  pointAt(number: number, at: Point): void {
    this.points.set(number, position(at));
  }

  pointOnCircle(number: number, circle: number, angle: number): void {
    const { center, radius } = this.circles.get(circle);
    this.points.set(number, moved(center, direction(defined(angle)), radius));
  }

  pointOnLines(number: number, first: number, second: number): void {
    this.points.set(number, crossLines(this.lines.get(first), this.lines.get(second)));
  }

  pointOnLineAndCircle(number: number, line: number, circle: number, option: number): void {
    this.points.set(number, crossCircle(this.lines.get(line), this.circles.get(circle), choices(option, 2)[0]));
  }

  pointOnCircles(number: number, first: number, second: number, option: number): void {
    this.points.set(number, crossCircles(this.circles.get(first), this.circles.get(second), choices(option, 2)[0]));
  }

  pointBetween(number: number, first: number, second: number): void {
    this.points.set(number, between(this.points.get(first), this.points.get(second)));
  }

  pointLike(number: number, original: number): void {
    this.points.set(number, this.points.get(original));
  }

  translatePoint(number: number, by: Point): void {
    this.movePoint(number, moving(by));
  }

  rotatePoint(number: number, about: Point, angle: number): void {
    this.movePoint(number, turning(about, angle));
  }

  mirrorPoint(number: number, axis: Axis, at: number): void {
    this.movePoint(number, mirroring(axis, at));
  }

  lineThrough(number: number, first: number, second: number): void {
    this.lines.set(number, lineThrough(this.points.get(first), this.points.get(second)));
  }

  lineAtAngle(number: number, point: number, angle: number): void {
    this.lines.set(number, lineFrom(this.points.get(point), angle));
  }

  lineToCircle(number: number, point: number, circle: number, option: number): void {
    const round = this.circles.get(circle);
    this.lines.set(number, tangent(this.around(point, 0), sized(round, choices(option, 2)[0] * round.radius)));
  }

  lineOnCircle(number: number, circle: number, angle: number, option: number): void {
    const { center, radius } = this.circles.get(circle);
    this.lines.set(number, offset(lineFrom(center, angle), -choices(option, 2)[0] * radius));
  }

  lineOnCircles(number: number, first: number, second: number, option: number): void {
    const [a, b, [sideA, sideB]] = [this.circles.get(first), this.circles.get(second), choices(option, 4)];
    this.lines.set(number, tangent(sized(a, sideA * a.radius), sized(b, sideB * b.radius)));
  }

  /** A positive distance is to the left. */
  lineBeside(number: number, line: number, away: number): void {
    this.lines.set(number, offset(this.lines.get(line), defined(away)));
  }

  circleAround(number: number, center: number, radius: number): void {
    this.setCircle(number, this.points.get(center), radius);
  }

  circleToPoint(number: number, center: number, rim: number): void {
    this.circleAround(number, center, distance(this.points.get(center), this.points.get(rim)));
  }

  circleToLine(number: number, center: number, line: number): void {
    this.circleAround(number, center, Math.abs(sideOf(this.lines.get(line), this.points.get(center))));
  }

  /** The smaller of the two that touch it. */
  circleToCircle(number: number, center: number, circle: number): void {
    const other = this.circles.get(circle);
    this.circleAround(number, center, Math.abs(distance(this.points.get(center), other.center) - other.radius));
  }

  circleOnDiameter(number: number, first: number, second: number): void {
    const [a, b] = [this.points.get(first), this.points.get(second)];
    this.setCircle(number, between(a, b), distance(a, b) / 2);
  }

  circleThrough(number: number, first: number, second: number, third: number): void {
    const [a, b, c] = [this.points.get(first), this.points.get(second), this.points.get(third)];
    const bisector = (to: Vector): Line => lineThrough(between(a, to), moved(between(a, to), leftOf(minus(to, a)), 1));
    const center = crossLines(bisector(b), bisector(c));
    this.setCircle(number, center, distance(center, a));
  }

  circleOnPoints(number: number, first: number, second: number, radius: number, option: number): void {
    const center = crossCircles(this.around(first, radius), this.around(second, radius), choices(option, 2)[0]);
    this.setCircle(number, center, radius);
  }

  circleOnLines(number: number, first: number, second: number, radius: number, option: number): void {
    const [sideA, sideB] = choices(option, 4);
    const [a, b] = [offset(this.lines.get(first), sideA * radius), offset(this.lines.get(second), sideB * radius)];
    this.setCircle(number, crossLines(a, b), radius);
  }

  circleOnPointAndLine(number: number, point: number, line: number, radius: number, option: number): void {
    const [through, touched] = [this.around(point, radius), this.lines.get(line)];
    const path = offset(touched, sideOf(touched, through.center) < -NOTHING ? -radius : radius);
    this.setCircle(number, crossCircle(path, through, choices(option, 2)[0]), radius);
  }

  circleOnPointAndCircle(number: number, point: number, circle: number, radius: number, option: number): void {
    const [left, outside] = choices(option, 4);
    const center = crossCircles(this.around(point, radius), this.grown(circle, outside * radius), left);
    this.setCircle(number, center, radius);
  }

  circleOnLineAndCircle(number: number, line: number, circle: number, radius: number, option: number): void {
    const [first, left, outside] = choices(option, 8);
    const path = offset(this.lines.get(line), left * radius);
    this.setCircle(number, crossCircle(path, this.grown(circle, outside * radius), first), radius);
  }

  circleOnCircles(number: number, first: number, second: number, radius: number, option: number): void {
    const [left, outsideA, outsideB] = choices(option, 8);
    const center = crossCircles(this.grown(first, outsideA * radius), this.grown(second, outsideB * radius), left);
    this.setCircle(number, center, radius);
  }

  circleLike(number: number, original: number): void {
    this.circles.set(number, this.circles.get(original));
  }

  translateCircle(number: number, by: Point): void {
    this.moveCircle(number, moving(by));
  }

  rotateCircle(number: number, about: Point, angle: number): void {
    this.moveCircle(number, turning(about, angle));
  }

  mirrorCircle(number: number, axis: Axis, at: number): void {
    this.moveCircle(number, mirroring(axis, at));
  }

  point(number: number): [x: number, y: number] {
    const [x, y] = this.points.get(number);
    return [x, y];
  }

  circle(number: number): [x: number, y: number, radius: number] {
    const { center, radius } = this.circles.get(number);
    return [center[0], center[1], radius];
  }

  drawPoint(number: number): void {
    this.bench.point(this.points.get(number));
  }

  drawLine(number: number): void {
    this.bench.line(...this.lines.get(number));
  }

  drawCircle(number: number): void {
    const { center, radius } = this.circles.get(number);
    this.bench.arc(center, radius);
  }

  private around(point: number, radius: number): Circle {
    return { center: this.points.get(point), radius };
  }

  private grown(circle: number, by: number): Circle {
    const { center, radius } = this.circles.get(circle);
    return { center, radius: radius + by };
  }

  private setCircle(number: number, center: Vector, radius: number): void {
    if (defined(radius) < 0) fail(`a circle cannot have the radius ${radius}`);
    this.circles.set(number, { center, radius });
  }

  private movePoint(number: number, by: Frame): void {
    this.points.set(number, placed(by, this.points.get(number)));
  }

  private moveCircle(number: number, by: Frame): void {
    const { center, radius } = this.circles.get(number);
    this.setCircle(number, placed(by, center), radius);
  }
}
