// NCL's definitions of geometry (chapter 3), and the statements that change it (chapter 4).
import {
  type Arc,
  asEllipse,
  type Circle,
  courseOf,
  type Curve,
  endsOf,
  facingUp,
  type Line,
  portion,
  withinTurn,
} from "../../geometry/curves.ts";
import { arcThrough } from "../../geometry/fitting.ts";
import { type Frame, reflection, shift } from "../../geometry/frame.ts";
import { inscribed, tangentPassing } from "../../geometry/tangents.ts";
import { crossings, footOn, leftward, offset, parameterAt, round, type Straight } from "../../geometry/tracks.ts";
import {
  atDepth,
  between,
  distance,
  dot,
  flat,
  leftOf,
  minus,
  moved,
  norm,
  NOTHING,
  plus,
  times,
  unit,
} from "../../geometry/vector.ts";
import type { Vector } from "../../geometry/vector.ts";
import { described, levelArc, shown } from "../../runtime/bench.ts";
import { withEnd } from "../../runtime/construct/corners.ts";
import { crossingsOf } from "../../runtime/construct/points.ts";
import { endOn, fromAbove, onSide, pointing, type Side, spanOf } from "../../runtime/construct/sides.ts";
import type { Shape } from "../../runtime/drawing.ts";
import { fail } from "../../runtime/halt.ts";
import { direction, headingOf, movedShape } from "../../runtime/shapes.ts";
import type { Arguments } from "./arguments.ts";

const line = (start: Vector, end: Vector): Line => ({ type: "line", start, end });
const point = (at: Vector): Shape => ({ type: "point", at });
const arrow = (start: Vector, span: Vector): Shape =>
  norm(span) > NOTHING ? { type: "vector", start, end: plus(start, span) } : fail("the vector has no length");

function plane(across: Vector, level: number): Shape {
  if (norm(across) <= NOTHING) fail("the plane's normal has no length");
  return { type: "plane", normal: unit(across), offset: level / norm(across) };
}

function level(args: Arguments, name: string): Circle | Arc {
  const circle = facingUp(args.shape(name, "circle", "arc"));
  return circle.normal[2] === 1 ? circle : fail(`${described(circle)} is tipped`);
}

const wire = (args: Arguments, name: string): Curve =>
  args.shape(name).type === "line" ? args.shape(name, "line") : level(args, name);

/** The unit vector from a line to the side that a modifier names. */
const towards = (args: Arguments, name: string): Vector =>
  pointing(
    leftOf(fromAbove(args.shape(name, "line")).along),
    args.side(`${name}Side`),
    `the sides of ${described(args.shape(name))}`,
  );

const beside = (args: Arguments, name: string, gap: number): Straight => {
  const track = fromAbove(args.shape(name, "line"));
  return offset(track, gap * dot(towards(args, name), leftOf(track.along))) as Straight;
};

const handOf = (args: Arguments, name: string): number => (args.meaning(name) === "left" ? 1 : -1);

function tangent(from: Vector, radius: number, to: Circle | Arc, hands: [number, number]): Line {
  const touches =
    tangentPassing(round(from, radius), round(to.center, to.radius), hands) ??
    fail(`no such tangent runs from ${shown(from)} to ${described(to)}`);
  return line(atDepth(touches[0].at, from[2]), atDepth(touches[1].at, from[2]));
}

/** The two arcs of a circle between the points at which it touches two lines. The shorter comes first. */
function arcsBetween({ center, radius }: Pick<Circle, "center" | "radius">, lines: readonly Line[]): [Arc, Arc] {
  const [a, b] = lines.map((each) => headingOf(minus(footOn(fromAbove(each), center).at, center))) as [number, number];
  const arcs = [levelArc(center, radius, { from: a, to: b }), levelArc(center, radius, { from: b, to: a })] as [
    Arc,
    Arc,
  ];
  return (b - a + 360) % 360 <= 180 ? arcs : [arcs[1], arcs[0]];
}

const middleOf = (curve: Curve): Vector => courseOf(curve).at((courseOf(curve).from + courseOf(curve).to) / 2);

/** The limit plane's normal points at the part that is kept. */
function byCanon(args: Arguments): Shape {
  const [center, axis, across] = [
    args.numbers("x", "y", "z"),
    args.numbers("i", "j", "k"),
    args.numbers("a", "b", "c"),
  ];
  if (norm(axis) <= NOTHING) fail("the circle's axis has no length");
  const circle: Circle = { type: "circle", center, radius: args.number("radius"), normal: unit(axis) };
  if (norm(across) <= NOTHING || !(circle.radius > 0)) return facingUp(circle);
  const cosine = (args.number("d") - dot(unit(across), center)) / circle.radius;
  if (Math.abs(dot(unit(across), circle.normal)) > 1e-6 || Math.abs(cosine) > 1 + 1e-6)
    fail("the limit plane must be parallel to the circle's axis, and cut the circle");
  const { major, minor } = asEllipse(circle);
  const [middle, half] = [
    withinTurn(Math.atan2(dot(across, minor), dot(across, major))),
    Math.acos(Math.max(-1, Math.min(1, cosine))),
  ];
  return facingUp(portion(circle, middle - half, middle + half) as Arc);
}

/** The numbers that OBTAIN and CAN give. */
export function canonicalForm(shape: Shape): number[] {
  if (shape.type === "point") return [...shape.at];
  if (shape.type === "line" || shape.type === "vector") return [...shape.start, ...spanOf(shape)];
  if (shape.type === "plane") return [...shape.normal, shape.offset];
  if (shape.type !== "circle" && shape.type !== "arc") return [];
  const across = shape.type === "arc" ? unit(minus(middleOf(shape), shape.center)) : ([0, 0, 0] as const);
  return [
    ...shape.center,
    ...shape.normal,
    shape.radius,
    ...across,
    shape.type === "arc" ? dot(across, between(shape.start, shape.end)) : 0,
  ];
}

/** Many of these work as seen from above, and put their result at z = 0. */
export const DEFINITIONS = {
  point: (args) => point(args.numbers("x", "y", "z")),
  pointOffset: (args) => point(plus(args.point("from")!, args.numbers("dx", "dy", "dz"))),
  center: (args) => point(args.shape("circle", "circle").center),
  pointAtAngle: (args) =>
    point(flat(moved(level(args, "circle").center, direction(args.number("angle")), level(args, "circle").radius))),
  endPoint: (args) => point(endOn(args.shape("wire", "line", "arc"), args.side("side"))),
  crossing: (args) => {
    const [a, b] = [wire(args, "first"), wire(args, "second")];
    const all = crossingsOf(a, b).map(flat);
    return point(
      args.found.side
        ? onSide(all, args.side("side"), (at) => at, `the crossings of ${described(a)} and ${described(b)}`)
        : all[0]!,
    );
  },

  line: (args) => line(args.numbers("x1", "y1", "z1"), args.numbers("x2", "y2", "z2")),
  lineBetween: (args) => line(args.point("start")!, args.point("end")!),
  parallel: (args) => line(args.point("start")!, plus(args.point("start")!, spanOf(args.shape("line", "line")))),
  perpendicular: (args) => {
    const [start, guide] = [args.point("start")!, args.shape("line", "line")];
    return line(start, moved(start, leftOf(spanOf(guide)), leftward(fromAbove(guide), start) > NOTHING ? -1 : 1));
  },
  lineOffset: (args) => movedShape(args.shape("line"), shift(times(towards(args, "line"), args.number("distance")))),
  tangentFrom: (args) =>
    tangent(args.point("start")!, 0, level(args, "circle"), [handOf(args, "hand"), handOf(args, "hand")]),
  tangent: (args) =>
    tangent(level(args, "first").center, level(args, "first").radius, level(args, "second"), [
      handOf(args, "firstHand"),
      handOf(args, "secondHand"),
    ]),

  circle: (args) => levelArc(args.point("centre") ?? args.numbers("x", "y", "z"), args.number("radius"), {}),
  arcThrough: (args) =>
    arcThrough(args.point("start")!, args.point("through")!, args.point("end")!) ??
    fail("the three points lie on one line"),
  circleReaching: (args) =>
    levelArc(args.point("centre")!, distance(flat(args.point("centre")!), flat(args.point("rim")!)), {}),
  circleToLine: (args) =>
    levelArc(
      args.point("centre")!,
      Math.abs(leftward(fromAbove(args.shape("line", "line")), args.point("centre")!)),
      {},
    ),
  circleToCircle: (args) => {
    const [at, { center, radius }] = [args.point("centre")!, level(args, "circle")];
    const apart = distance(flat(at), flat(center));
    if (apart <= NOTHING) fail(`${shown(at)} is the centre of the circle that is to be touched`);
    return levelArc(at, args.meaning("size") === "large" ? apart + radius : Math.abs(apart - radius), {});
  },
  circleBetweenLines: (args) => {
    const radius = args.number("radius");
    const [center] = crossings(beside(args, "first", radius), beside(args, "second", radius));
    const lines = [args.shape("first", "line"), args.shape("second", "line")];
    return arcsBetween(
      { center: center ?? fail(`${lines.map(described).join(" and ")} are parallel`), radius },
      lines,
    )[0];
  },
  circleInLines: (args) => {
    const sides = ["first", "second", "third"].map((name) => ({
      normal: towards(args, name),
      through: args.shape(name, "line").start,
    }));
    const circle = inscribed(sides) ?? fail("no circle touches the three lines on those sides");
    return levelArc(circle.center, circle.radius, {});
  },
  circleOffset: (args) => movedShape(args.shape("circle"), shift(args.numbers("dx", "dy", "dz"))),
  byCanon,

  arrow: (args) => arrow(args.numbers("x", "y", "z"), args.numbers("i", "j", "k")),
  arrowBetween: (args) => arrow(args.point("start")!, minus(args.point("end")!, args.point("start")!)),
  arrowFromOthers: (args) => {
    const [first, how] = [args.shape("first", "vector"), args.meaning("how")];
    return arrow(first.start, how === "unit" ? unit(spanOf(first)) : times(spanOf(first), args.number("factor")));
  },
  plane: (args) => plane(args.numbers("i", "j", "k"), args.number("d")),
  planeThrough: (args) => {
    const guide = args.shape("guide", "plane", "vector");
    const normal = guide.type === "plane" ? guide.normal : spanOf(guide);
    return plane(normal, dot(normal, args.point("through")!));
  },
} satisfies Record<string, (args: Arguments) => Shape>;

export const MATRICES = {
  matrix: (args) => {
    const numbers = args.found.numbers!.map(({ value }) => value as number);
    const column = (at: number): Vector => [numbers[at]!, numbers[at + 4]!, numbers[at + 8]!];
    return { x: column(0), y: column(1), z: column(2), origin: column(3) };
  },
  translation: (args) => shift(args.numbers("dx", "dy", "dz")),
  mirror: (args) => reflection(args.shape("plane", "plane").normal, args.shape("plane", "plane").offset),
} satisfies Record<string, (args: Arguments) => Frame>;

/** Each gives the new shape of the entity in the slot `wire`. */
export const REDEFINITIONS = {
  betweenLines: (args) =>
    onSide(
      arcsBetween(level(args, "wire"), [args.shape("first", "line"), args.shape("second", "line")]),
      args.side("side"),
      middleOf,
      "the two arcs",
    ),
  toEdge: (args) => {
    const [curve, cut] = [wire(args, "wire"), args.point("edge")!];
    if (curve.type === "circle") fail("a whole circle has to be trimmed at two edges");
    const near = args.point("near") ?? endOn(curve, args.side("side") as Side);
    const [start, end] = endsOf(curve);
    const [{ from, to }, t, picked] = [courseOf(curve), parameterAt(curve, cut), parameterAt(curve, near)];
    const isCut = t > from && t < to && picked > from + NOTHING && picked < to - NOTHING;
    return withEnd(curve, (isCut ? picked < t : distance(near, start) < distance(near, end)) ? "start" : "end", cut);
  },
} satisfies Record<string, (args: Arguments) => Shape>;
