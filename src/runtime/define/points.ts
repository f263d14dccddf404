import { courseOf, endsOf, facingUp, movedCurve } from "../../geometry/curves.ts";
import { frameFacing, inverse, placed, rotation, turned } from "../../geometry/frame.ts";
import { crossings, trackOf } from "../../geometry/tracks.ts";
import {
  best,
  cross,
  distance,
  flat,
  minus,
  moved,
  norm,
  NOTHING,
  plus,
  unit,
  type Vector,
} from "../../geometry/vector.ts";
import { described, type Position } from "../bench.ts";
import { crossingsOf } from "../construct/points.ts";
import { endOn, onSide, type Side, spanOf } from "../construct/sides.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { cosd, sind } from "../math.ts";
import { direction } from "../shapes.ts";
import type { Board, Way, Wire } from "./board.ts";
import { along, footOf, lengthOf, meeting, piercing } from "./wires.ts";

/** Wherever a point is wanted, a point-vector stands for its point. */
export interface PointDefinitions {
  /** Without a z it lies on the z surface, or at 0. */
  point(at: Position): Ref;
  /** Without a step in z it lies on the z surface, if there is one. */
  pointFrom(from: Position, by?: readonly number[]): Ref;
  pointDisplaced(from: Position, factor: number, way: Way): Ref;
  pointAtCenter(circle: Ref): Ref;
  /** As seen from above, with lines endless and arcs whole. It lies on the z surface, or at 0. */
  pointAtCrossing(first: Ref, second: Ref, side?: Side): Ref;
  /** Where two lines or arcs really meet, between their ends. */
  pointAtMeeting(first: Ref, second: Ref, near?: Position): Ref;
  pointAtPiercing(line: Ref, plane: Ref): Ref;
  pointAtCorner(first: Ref, second: Ref, third: Ref): Ref;
  pointAtEnd(wire: Ref, side: Side): Ref;
  /** From the x axis. It lies on the z surface, or at 0. */
  pointAtAngle(circle: Ref, angle: number): Ref;
  /** Counter-clockwise from where another point lies, seen from the centre. */
  pointTurned(from: Position, circle: Ref, angle: number): Ref;
  /** Without `from`, a negative length counts from the far end. */
  pointAlong(wire: Ref, length: number, from?: Position): Ref;
  /** `share` runs from 0 to 1. */
  pointOn(wire: Ref, share: number): Ref;
  pointProjected(from: Position, plane: Ref, way?: Way): Ref;
}

/** How close two entities must come to meet, in inches. */
export const MEETING_GAP = 0.001;

export const shareOf = (wire: Wire, share: number): ReturnType<typeof along> =>
  share >= 0 && share <= 1
    ? along(wire, share * lengthOf(wire))
    : fault("outOfRange", `${share} is not between 0 and 1`);

/** Where one meets the plane of the other, if that is a circle, and where they cross as seen square to both. */
function meetingPoints(a: Wire, b: Wire): Vector[] {
  if (a.type === "line" && b.type !== "line") return meetingPoints(b, a);
  const normal = a.type === "line" ? cross(spanOf(a), spanOf(b as typeof a)) : a.normal;
  if (norm(normal) <= NOTHING) return [];
  const frame = frameFacing(a.type === "line" ? a.start : a.center, unit(normal));
  const [first, second] = [a, b].map((each) => movedCurve(each, inverse(frame))) as [Wire, Wire];
  if (second.type === "line" && Math.abs(spanOf(second)[2]) > NOTHING)
    return [placed(frame, moved(second.start, spanOf(second), -second.start[2] / spanOf(second)[2]))];
  if (second.type === "line" || Math.abs(second.normal[2]) > 1 - NOTHING) {
    const level = (wire: Wire): Wire => (wire.type === "line" ? wire : facingUp(wire));
    return crossings(trackOf(level(first)), trackOf(level(second))).map((at) => placed(frame, at));
  }
  const course = courseOf(second);
  const [cosine, sine] = [0, Math.PI / 2].map((t) => course.at(t)[2] - second.center[2]) as [number, number];
  const half = Math.acos(Math.max(-1, Math.min(1, -second.center[2] / Math.hypot(cosine, sine))));
  return [half, -half].map((each) => placed(frame, course.at(Math.atan2(sine, cosine) + each)));
}

export const points = (board: Board): PointDefinitions => ({
  point: (at) => board.point(board.at(at)),
  pointFrom(from, [x = 0, y = 0, z] = []) {
    const at = plus(board.at(from), [x, y, z ?? 0]);
    return board.point(z === undefined ? board.onSurface(at) : at);
  },
  pointDisplaced: (from, factor, way) => board.point(moved(board.at(from), board.way(way), factor)),
  pointAtCenter: (circle) => board.point(board.onSurface(board.round(circle).center)),
  pointAtCrossing(first, second, side) {
    const [a, b] = [board.outline(first), board.outline(second)];
    const all = crossingsOf(a, b).map(flat);
    const at = side
      ? onSide(all, side, (each) => each, `the crossings of ${described(a)} and ${described(b)}`)
      : all[0]!;
    return board.point(board.onSurface(at));
  },
  pointAtMeeting(first, second, near) {
    const [a, b] = [board.wire(first), board.wire(second)];
    const isOn = (wire: Wire, at: Vector): boolean =>
      [along(wire, Math.max(0, Math.min(lengthOf(wire), footOf(wire, at).far))).at, ...endsOf(wire)].some(
        (each) => distance(each, at) <= MEETING_GAP * board.inch,
      );
    const marks = near ? [board.at(near)] : [endsOf(a)[0], endsOf(b)[0]];
    const found = meetingPoints(a, b).filter((at) => isOn(a, at) && isOn(b, at));
    const nearest = best(found, (at) => -marks.reduce((sum, mark) => sum + distance(at, mark), 0));
    return board.point(nearest ?? fault("noIntersection", `${described(a)} and ${described(b)} do not meet`));
  },
  pointAtPiercing: (line, plane) => board.point(piercing(board.line(line).start, board.way(line), board.plane(plane))),
  pointAtCorner(first, second, third) {
    const { at, way } = meeting(board.plane(first), board.plane(second));
    return board.point(piercing(at, way, board.plane(third)));
  },
  pointAtEnd: (wire, side) => board.point(endOn(board.wire(wire), side)),
  pointAtAngle(circle, angle) {
    const { center, radius } = board.level(circle);
    return board.point(board.onSurface(flat(moved(center, direction(angle), radius))));
  },
  pointTurned(from, circle, angle) {
    const round = facingUp(board.round(circle));
    const spoke = minus(footOf(round, board.at(from)).at, round.center);
    return board.point(plus(round.center, turned(rotation(round.normal, cosd(angle), sind(angle)), spoke)));
  },
  pointAlong(ref, length, from) {
    const wire = board.wire(ref);
    const start = from ? footOf(wire, board.at(from)).far : length < 0 ? lengthOf(wire) : 0;
    return board.point(along(wire, start + length).at);
  },
  pointOn: (wire, share) => board.point(shareOf(board.wire(wire), share).at),
  pointProjected: (from, plane, way) =>
    board.point(piercing(board.at(from), way ? board.way(way) : board.plane(plane).normal, board.plane(plane))),
});
