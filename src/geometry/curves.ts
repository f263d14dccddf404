// The kinds of curve, each as a function of one parameter.
import { determinant, type Frame, frameFacing, placed, relativeTo, turned } from "./frame.ts";
import { between, distance, minus, moved, norm, NOTHING, times, unit, type Vector } from "./vector.ts";

export interface Line {
  readonly type: "line";
  readonly start: Vector;
  readonly end: Vector;
}

export interface Circle {
  readonly type: "circle";
  readonly center: Vector;
  readonly radius: number;
  readonly normal: Vector;
}

export interface Arc extends Omit<Circle, "type"> {
  readonly type: "arc";
  readonly start: Vector;
  readonly end: Vector;
}

/** `center + f(t) major + g(t) minor`, where f and g are cos and sin, t² and t, or cosh and sinh. */
export interface Conic {
  readonly type: "ellipse" | "parabola" | "hyperbola";
  readonly center: Vector;
  readonly major: Vector;
  readonly minor: Vector;
  readonly from: number;
  readonly to: number;
}

/** Cubic Bézier pieces, each of which starts at the last control point of the one before. */
export interface Spline {
  readonly type: "spline";
  readonly controls: readonly Vector[];
  /** What the statement asked of the old system's fitting, where that can move the curve. */
  readonly fitting?: Readonly<Record<string, number | string>>;
}

export type Curve = Line | Circle | Arc | Conic | Spline;

export const CURVE_TYPES = ["line", "circle", "arc", "ellipse", "parabola", "hyperbola", "spline"] as const;

export const isCurve = (shape: { readonly type: string }): shape is Curve =>
  (CURVE_TYPES as readonly string[]).includes(shape.type);

export const isRound = (shape: { readonly type: string }): shape is Circle | Arc =>
  shape.type === "circle" || shape.type === "arc";

/** A line runs from 0 to 1, a circle in radians, and a spline by one for each piece. */
export interface Course {
  readonly from: number;
  readonly to: number;
  at(t: number): Vector;
  slope(t: number): Vector;
}

export const FULL_TURN = 2 * Math.PI;

/** From 0 up to a full turn. Rounding must not make a hair below 0 into a whole turn. */
export function withinTurn(angle: number): number {
  const rest = ((angle % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return FULL_TURN - rest <= NOTHING ? 0 : rest;
}

/** f, g and their derivatives. */
const CONIC_TERMS: Record<Conic["type"], (t: number) => [number, number, number, number]> = {
  ellipse: (t) => [Math.cos(t), Math.sin(t), -Math.sin(t), Math.cos(t)],
  parabola: (t) => [t * t, t, 2 * t, 1],
  hyperbola: (t) => [Math.cosh(t), Math.sinh(t), Math.sinh(t), Math.cosh(t)],
};

export function angleOn({ center, normal }: Circle | Arc, at: Vector): number {
  const [x, y] = relativeTo(frameFacing(center, normal), at);
  return withinTurn(Math.atan2(y, x));
}

export function asEllipse(round: Circle | Arc): Conic {
  const { center, radius, normal } = round;
  const { x, y } = frameFacing(center, normal);
  const from = round.type === "arc" ? angleOn(round, round.start) : 0;
  const sweep = round.type === "arc" ? withinTurn(angleOn(round, round.end) - from) || FULL_TURN : FULL_TURN;
  return { type: "ellipse", center, major: times(x, radius), minor: times(y, radius), from, to: from + sweep };
}

export function courseOf(curve: Curve): Course {
  if (curve.type === "line") {
    const { start, end } = curve;
    return { from: 0, to: 1, at: (t) => between(start, end, t), slope: () => minus(end, start) };
  }
  if (curve.type === "spline") return splineCourse(curve);
  const { type, center, major, minor, from, to } = isRound(curve) ? asEllipse(curve) : curve;
  const sum = (base: Vector, f: number, g: number): Vector => moved(moved(base, major, f), minor, g);
  return {
    from,
    to,
    at: (t) => {
      const [f, g] = CONIC_TERMS[type](t);
      return sum(center, f, g);
    },
    slope: (t) => {
      const [, , f, g] = CONIC_TERMS[type](t);
      return sum([0, 0, 0], f, g);
    },
  };
}

const piecesOf = ({ controls }: Spline): number => (controls.length - 1) / 3;

/** The polar form of one piece. Three equal arguments give a point, and mixed ones the controls of a part of it. */
function blossom({ controls }: Spline, piece: number, ...shares: number[]): Vector {
  let points = controls.slice(3 * piece, 3 * piece + 4);
  for (const share of shares) points = points.slice(1).map((next, at) => between(points[at]!, next, share));
  return points[0]!;
}

function splineCourse(spline: Spline): Course {
  const to = piecesOf(spline);
  const local = (t: number): [number, number] => {
    const piece = Math.max(0, Math.min(to - 1, Math.floor(t)));
    return [piece, t - piece];
  };
  return {
    from: 0,
    to,
    at: (t) => {
      const [piece, s] = local(t);
      return blossom(spline, piece, s, s, s);
    },
    slope: (t) => {
      const [piece, s] = local(t);
      return times(minus(blossom(spline, piece, s, s, 1), blossom(spline, piece, s, s, 0)), 3);
    },
  };
}

export function endsOf(curve: Curve): [start: Vector, end: Vector] {
  if ("start" in curve) return [curve.start, curve.end];
  const course = courseOf(curve);
  return [course.at(course.from), course.at(course.to)];
}

export const isClosed = (curve: Curve): boolean => distance(...endsOf(curve)) <= NOTHING;

export const repeats = ({ type }: Curve): boolean => type === "circle" || type === "arc" || type === "ellipse";

/** The same curve between other parameters. */
export function portion(curve: Curve, from: number, to: number): Curve {
  const course = courseOf(curve);
  const ends = { start: course.at(from), end: course.at(to) };
  if (curve.type === "line") return { type: "line", ...ends };
  if (isRound(curve)) {
    const { center, radius, normal } = curve;
    return to - from >= FULL_TURN - NOTHING
      ? { type: "circle", center, radius, normal }
      : { type: "arc", center, radius, ...ends, normal };
  }
  if (curve.type !== "spline") return { ...curve, from, to };
  const controls = [ends.start];
  for (let piece = Math.floor(from + NOTHING); piece < Math.min(to - NOTHING, piecesOf(curve)); piece++) {
    const [a, b] = [Math.max(from - piece, 0), Math.min(to - piece, 1)];
    controls.push(blossom(curve, piece, a, a, b), blossom(curve, piece, a, b, b), blossom(curve, piece, b, b, b));
  }
  return { ...curve, controls };
}

/** A level circle is given the normal that points up, so that its angles count as they look from above. */
export function facingUp<T extends Circle | Arc>(round: T): T {
  const [x, y, z] = round.normal;
  if (Math.hypot(x, y) > NOTHING) return round;
  const ends = z < 0 && round.type === "arc" && { start: round.end, end: round.start };
  return { ...round, normal: [0, 0, 1], ...ends };
}

/** For a motion that keeps shapes: a shift, a turn, a reflection or an even scaling. */
export function movedCurve(curve: Curve, by: Frame): Curve {
  const at = (point: Vector): Vector => placed(by, point);
  if (curve.type === "line") return { type: "line", start: at(curve.start), end: at(curve.end) };
  if (curve.type === "spline") return { ...curve, controls: curve.controls.map(at) };
  if (!isRound(curve))
    return { ...curve, center: at(curve.center), major: turned(by, curve.major), minor: turned(by, curve.minor) };
  const normal = unit(times(turned(by, curve.normal), Math.sign(determinant(by))));
  const circle = { center: at(curve.center), radius: curve.radius * norm(by.x), normal };
  return facingUp(
    curve.type === "arc"
      ? { type: "arc", ...circle, start: at(curve.start), end: at(curve.end) }
      : { type: "circle", ...circle },
  );
}

const STEPS_A_TURN = 96;
const STEPS_A_PIECE = 16;

/** Points close enough together to show the curve, with both its ends. */
export function pointsAlong(curve: Curve): Vector[] {
  if (curve.type === "line") return [curve.start, curve.end];
  const course = courseOf(curve);
  const span = course.to - course.from;
  const wanted =
    curve.type === "spline" ? span * STEPS_A_PIECE : STEPS_A_TURN * (repeats(curve) ? span / FULL_TURN : 1);
  const steps = Math.max(4, Math.ceil(wanted));
  return Array.from({ length: steps + 1 }, (_, step) => course.at(course.from + (span * step) / steps));
}
