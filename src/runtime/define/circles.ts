import { type Arc, asEllipse, type Circle, portion, withinTurn } from "../../geometry/curves.ts";
import { arcThrough } from "../../geometry/fitting.ts";
import { shift } from "../../geometry/frame.ts";
import { inscribed } from "../../geometry/tangents.ts";
import { crossings, footOn, leftward, offset, round, type Round, type Straight } from "../../geometry/tracks.ts";
import {
  between,
  cross,
  distance,
  dot,
  flat,
  leftOf,
  minus,
  moved,
  norm,
  NOTHING,
  times,
  turn,
  unit,
  UP,
} from "../../geometry/vector.ts";
import type { Vector } from "../../geometry/vector.ts";
import { described, position, type Position, shown } from "../bench.ts";
import { fromAbove, onSide, type Side } from "../construct/sides.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { movedShape } from "../shapes.ts";
import { type Board, reversed, type Way } from "./board.ts";
import { stepOf, towards } from "./lines.ts";

/** Whether two circles that touch lie one within the other. */
export type Contact = "in" | "out";

/** A circle that is worked out from what it touches lies at z = 0. `side` chooses by where the centre lies. */
export interface CircleDefinitions {
  circle(center: Position, radius: number): Ref;
  circleReaching(center: Position, rim: Position): Ref;
  circleToLine(center: Position, line: Ref): Ref;
  circleToCircle(center: Position, size: "small" | "large", circle: Ref): Ref;
  circleThroughTwo(first: Position, second: Position, radius: number, side: Side): Ref;
  circleOnLine(line: Ref, through: Position, radius: number, side: Side): Ref;
  circleOnCircle(circle: Ref, contact: Contact, through: Position, radius: number, side: Side): Ref;
  circleInLines(firstSide: Side, first: Ref, secondSide: Side, second: Ref, thirdSide: Side, third: Ref): Ref;
  circleFrom(circle: Ref, by?: readonly number[]): Ref;
  circleOffset(circle: Ref, way: Contact, gap: number): Ref;
  /** The limit is a plane, or its normal and offset. The part on the side of that normal is kept. */
  circleAbout(center: Position, axis: Way, radius: number, limit?: Ref | readonly number[]): Ref;
  arcThrough(start: Position, middle: Position, end: Position): Ref;
  /** It leaves its start, or arrives at its end, in the direction that is given. */
  arcTangent(start: Position, end: Position, way: Way, at: "start" | "end"): Ref;
  arcBetweenLines(firstSide: Side, first: Ref, secondSide: Side, second: Ref, radius: number): Ref;
  arcBetweenCircles(
    firstContact: Contact,
    first: Ref,
    secondContact: Contact,
    second: Ref,
    radius: number,
    side: Side,
  ): Ref;
  arcFromLineToCircle(lineSide: Side, line: Ref, contact: Contact, circle: Ref, radius: number, side: Side): Ref;
}

/** A track, and how far to its left the centre of a circle that touches it lies. */
export type Touched = readonly [track: Straight | Round, left: number];

export function touchOn([track, left]: Touched, center: Vector): Vector {
  if (track.kind === "straight") return footOn(track, center).at;
  return moved(track.center, unit(minus(center, track.center)), left > track.radius ? -track.radius : track.radius);
}

export const centresFor = (a: Touched, b: Touched): Vector[] => crossings(offset(...a), offset(...b));

/** The short way from one point to another round a level centre. */
export const shortArc = (center: Vector, start: Vector, end: Vector): Arc => ({
  type: "arc",
  center,
  radius: distance(center, start),
  start,
  end,
  normal: turn(minus(start, center), minus(end, center)) < -NOTHING ? [0, 0, -1] : UP,
});

function limited(circle: Circle, across: Vector, level: number): Circle | Arc {
  if (norm(across) <= NOTHING || !(circle.radius > 0)) return circle;
  const cosine = (level - dot(unit(across), circle.center)) / circle.radius;
  if (Math.abs(dot(unit(across), circle.normal)) > 1e-6 || Math.abs(cosine) > 1 + 1e-6)
    fault("noSolution", `the limit plane must be parallel to the axis of ${described(circle)}, and cut it`);
  const { major, minor } = asEllipse(circle);
  const middle = withinTurn(Math.atan2(dot(across, minor), dot(across, major)));
  const half = Math.acos(Math.max(-1, Math.min(1, cosine)));
  return portion(circle, middle - half, middle + half) as Arc;
}

export function circles(board: Board): CircleDefinitions {
  const whole = (center: Vector, radius: number): Ref =>
    board.add({ type: "circle", center: position(center), radius, normal: UP });
  const passing = (at: Position, radius: number): Touched => [round(board.at(at), 0), -radius];
  const touching = (ref: Ref, contact: Contact, radius: number): Touched => [
    round(board.level(ref).center, board.level(ref).radius),
    contact === "in" ? radius : -radius,
  ];
  const beside = (line: Ref, side: Side, radius: number): Touched => {
    const track = fromAbove(board.line(line));
    return [track, radius * Math.sign(dot(towards(board, line, side), leftOf(track.along)))];
  };
  const centre = (a: Touched, b: Touched, side?: Side): Vector => {
    const about = [a, b].map(([track]) =>
      track.kind === "straight"
        ? `the line through ${shown(track.through)}`
        : `the ${track.radius > 0 ? "circle at" : "point"} ${shown(track.center)}`,
    );
    const all = centresFor(a, b);
    if (all.length === 0)
      fault("noSolution", `no circle of radius ${Math.abs(a[1])} touches ${about.join(" and ")} in this way`);
    return side ? onSide(all, side, (each) => each, `the circles that touch ${about.join(" and ")}`) : all[0]!;
  };
  const blend = (a: Touched, b: Touched, side?: Side): Arc => {
    const center = centre(a, b, side);
    const arc = { ...shortArc(center, touchOn(a, center), touchOn(b, center)), radius: Math.abs(a[1]) };
    return distance(arc.start, arc.end) > NOTHING
      ? arc
      : fault("tooSmall", `the arc at ${shown(arc.start)} has no length`);
  };
  const sized = (radius: number, make: () => Ref): Ref => (radius > 0 ? make() : whole([0, 0, 0], radius));
  return {
    circle: (center, radius) => whole(board.at(center), radius),
    circleReaching: (center, rim) => whole(board.at(center), distance(flat(board.at(center)), flat(board.at(rim)))),
    circleToLine: (center, line) =>
      whole(board.at(center), Math.abs(leftward(fromAbove(board.line(line)), board.at(center)))),
    circleToCircle(center, size, circle) {
      const [at, other] = [board.at(center), board.level(circle)];
      const apart = distance(flat(at), flat(other.center));
      if (apart <= NOTHING) fault("noSolution", `${shown(at)} is the centre of ${described(other)}`);
      return whole(at, size === "large" ? apart + other.radius : Math.abs(apart - other.radius));
    },
    circleThroughTwo: (first, second, radius, side) =>
      sized(radius, () => whole(centre(passing(first, radius), passing(second, radius), side), radius)),
    circleOnLine(line, through, radius, side) {
      const track = fromAbove(board.line(line));
      const left = leftward(track, board.at(through));
      if (Math.abs(left) <= NOTHING)
        return whole(moved(flat(board.at(through)), towards(board, line, side), radius), radius);
      return sized(radius, () =>
        whole(centre([track, Math.sign(left) * radius], passing(through, radius), side), radius),
      );
    },
    circleOnCircle: (circle, contact, through, radius, side) =>
      sized(radius, () => whole(centre(touching(circle, contact, radius), passing(through, radius), side), radius)),
    circleInLines(...given) {
      const pairs = [0, 2, 4].map((at) => given.slice(at) as [Side, Ref]);
      const { center, radius } =
        inscribed(
          pairs.map(([side, line]) => ({ normal: towards(board, line, side), through: board.line(line).start })),
        ) ??
        fault(
          "noSolution",
          `no circle touches ${pairs.map(([, line]) => described(board.line(line))).join(", ")} on those sides`,
        );
      return whole(flat(center), radius);
    },
    circleFrom: (circle, by) => board.add(movedShape(board.round(circle), shift(stepOf(by)))),
    circleOffset(ref, way, gap) {
      const circle = board.round(ref);
      const radius = circle.radius + (way === "out" ? gap : -gap);
      const out = (at: Vector): Vector => between(circle.center, at, radius / circle.radius);
      return board.add({
        ...circle,
        radius,
        ...(circle.type === "arc" && { start: out(circle.start), end: out(circle.end) }),
      });
    },
    circleAbout(center, axis, radius, limit) {
      const circle: Circle = {
        type: "circle",
        center: board.at(center),
        radius,
        normal: position(unit(board.way(axis))),
      };
      if (Array.isArray(limit)) return board.add(limited(circle, stepOf(limit), (limit as number[])[3]!));
      const plane = limit && board.plane(limit as Ref);
      return board.add(plane ? limited(circle, plane.normal, plane.offset) : circle);
    },
    arcThrough(...given) {
      const points = given.map((each) => board.at(each)) as [Vector, Vector, Vector];
      const arc = arcThrough(...points) ?? fault("noSolution", `${points.map(shown).join(", ")} lie on one line`);
      return board.add(distance(arc.start, points[0]) < distance(arc.end, points[0]) ? arc : reversed(arc));
    },
    arcTangent(first, second, way, at) {
      const [start, end] = (at === "start" ? [first, second] : [second, first]).map((each) => board.at(each)) as [
        Vector,
        Vector,
      ];
      const [tangent, chord] = [times(unit(board.way(way)), at === "start" ? 1 : -1), minus(end, start)];
      if (norm(cross(tangent, chord)) <= NOTHING)
        fault("noSolution", `${shown(end)} lies straight ahead of ${shown(start)}`);
      const normal = unit(cross(tangent, chord));
      const inward = cross(normal, tangent);
      const radius = dot(chord, chord) / (2 * dot(chord, inward));
      const arc: Arc = { type: "arc", center: moved(start, inward, radius), radius, start, end, normal };
      return board.add(at === "start" ? arc : reversed(arc));
    },
    arcBetweenLines: (firstSide, first, secondSide, second, radius) =>
      sized(radius, () => board.add(blend(beside(first, firstSide, radius), beside(second, secondSide, radius)))),
    arcBetweenCircles: (firstContact, first, secondContact, second, radius, side) =>
      sized(radius, () =>
        board.add(blend(touching(first, firstContact, radius), touching(second, secondContact, radius), side)),
      ),
    arcFromLineToCircle: (lineSide, line, contact, circle, radius, side) =>
      sized(radius, () => {
        const arc = blend(beside(line, lineSide, radius), touching(circle, contact, radius), side);
        return board.add(arc.normal[2] > 0 ? arc : reversed(arc));
      }),
  };
}
