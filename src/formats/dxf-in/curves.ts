// The DXF entities that are curves.
import { type Curve, facingUp, FULL_TURN, withinTurn } from "../../geometry/curves.ts";
import { splineThrough } from "../../geometry/fitting.ts";
import { type Frame, frameFacing, MODEL } from "../../geometry/frame.ts";
import { asSpline } from "../../geometry/nurbs.ts";
import { stretchedCurve } from "../../geometry/stretch.ts";
import { atDepth, between, cross, distance, leftOf, minus, moved, norm } from "../../geometry/vector.ts";
import { NOTHING, ORIGIN, times, unit, UP, type Vector } from "../../geometry/vector.ts";
import { levelArc } from "../../runtime/bench.ts";
import type { Report } from "../../source/diagnostics.ts";
import { malformed } from "../reading.ts";
import type { DxfRecord } from "./records.ts";

function normalOf(record: DxfRecord): Vector {
  const normal = record.point(210, UP);
  return norm(normal) > NOTHING ? unit(normal) : UP;
}

/** The plane in which a flat entity gives its coordinates. With the extrusion direction -Z, its x runs backwards. */
export function planeOf(record: DxfRecord): Frame {
  const normal = normalOf(record);
  if (Math.hypot(normal[0], normal[1]) > NOTHING) return frameFacing(ORIGIN, normal);
  return normal[2] > 0 ? MODEL : frameFacing(ORIGIN, [0, 0, -1]);
}

function fromPlane(record: DxfRecord, curves: Curve[]): Curve[] {
  const plane = planeOf(record);
  return plane === MODEL ? curves : curves.map((curve) => stretchedCurve(curve, plane));
}

/** Below this, a bulge is what rounding has left of none. */
const FLAT_BULGE = 1e-8;

/** The bulge is the tangent of a quarter of the angle that the arc turns, positive counter-clockwise. */
function segment(start: Vector, end: Vector, bulge = 0): Curve[] {
  if (distance(start, end) <= NOTHING) return [];
  if (Math.abs(bulge) < FLAT_BULGE) return [{ type: "line", start, end }];
  const center = moved(between(start, end), leftOf(minus(end, start)), (1 - bulge * bulge) / (4 * bulge));
  const radius = distance(center, start);
  return [facingUp({ type: "arc", center, radius, start, end, normal: [0, 0, Math.sign(bulge)] })];
}

export function path(corners: readonly Vector[], isClosed: boolean, bulges: readonly number[] = []): Curve[] {
  const starts = isClosed ? corners : corners.slice(0, -1);
  return starts.flatMap((start, at) => segment(start, corners[(at + 1) % corners.length]!, bulges[at]));
}

const [CLOSED, IN_SPACE, MESH] = [1, 8, 16 | 64];
/** A vertex that only steers a fitted curve. */
const FRAME_VERTEX = 16;

function polyline(record: DxfRecord, report: Report): Curve[] | undefined {
  const isLight = record.type === "LWPOLYLINE";
  if (!isLight && record.hasFlag(MESH)) return undefined;
  const vertices = isLight ? record.split(10) : record.members.filter((vertex) => !vertex.hasFlag(FRAME_VERTEX));
  if (isLight && record.number(90, vertices.length) !== vertices.length)
    malformed(record.place, `this LWPOLYLINE has ${vertices.length} of its ${record.number(90)} vertices`);
  const corners = vertices.map((vertex) => vertex.point(10));
  if (!isLight && record.hasFlag(IN_SPACE)) return path(corners, record.hasFlag(CLOSED));
  const widths = [record, ...record.members].flatMap((each) => [40, 41, 43].flatMap((code) => each.numbers(code)));
  if (widths.some((width) => width !== 0))
    report("LOST", record.place, "this polyline has a width, and is read as its centre line");
  const elevation = record.number(isLight ? 38 : 30, 0);
  const level = corners.map((corner) => atDepth(corner, elevation));
  const bulges = vertices.map((vertex) => vertex.number(42, 0));
  return fromPlane(record, path(level, record.hasFlag(CLOSED), bulges));
}

function round(record: DxfRecord): Curve[] {
  const [center, radius] = [record.point(10), record.number(40)];
  const sweep = record.type === "ARC" ? { from: record.number(50), to: record.number(51) } : {};
  const hasNoSweep = record.type === "ARC" && Math.abs(sweep.to! - sweep.from!) <= NOTHING;
  return radius > NOTHING && !hasNoSweep ? fromPlane(record, [levelArc(center, radius, sweep)]) : [];
}

/** Files round a whole turn to as few as six decimals. */
const WHOLE_TURN_SLACK = 1e-6;

function ellipse(record: DxfRecord): Curve[] {
  const major = record.point(11);
  const minor = times(cross(normalOf(record), major), record.number(40));
  const from = record.number(41, 0);
  const sweep = withinTurn(record.number(42, FULL_TURN) - from);
  const to = from + (Math.min(sweep, FULL_TURN - sweep) <= WHOLE_TURN_SLACK ? FULL_TURN : sweep);
  return norm(minor) > NOTHING ? [{ type: "ellipse", center: record.point(10), major, minor, from, to }] : [];
}

const MAX_DEGREE = 25;

function spline(record: DxfRecord, report: Report): Curve[] | undefined {
  const controls = record.split(10).map((each) => each.point(10));
  if (controls.length === 0) return splineByFitPoints(record, report);
  const [degree, knots] = [record.number(71, 3), record.numbers(40)];
  const weights = record.has(41) ? record.numbers(41) : controls.map(() => 1);
  const isSound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= MAX_DEGREE &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, at) => at === 0 || knot >= knots[at - 1]!) &&
    weights.length === controls.length &&
    weights.every((weight) => weight > 0);
  if (!isSound) malformed(record.place, "the degree, knots, weights and control points of this SPLINE do not agree");
  if (degree === 1) return path(controls, false);
  const curve = asSpline({ degree, knots, controls, weights });
  return curve ? [curve] : [];
}

function splineByFitPoints(record: DxfRecord, report: Report): Curve[] | undefined {
  const points = record.split(11).map((each) => each.point(11));
  if (record.hasFlag(CLOSED) && points.length > 2 && distance(points[0]!, points.at(-1)!) > NOTHING)
    points.push(points[0]!);
  const isSound = (at: Vector, index: number): boolean =>
    index === 0 || (at[2] === points[0]![2] && distance(at, points[index - 1]!) > NOTHING);
  if (points.length < 3) return path(points, false);
  if (!points.every(isSound)) return undefined;
  const [first, last] = [12, 13].map((code) =>
    record.has(code) ? Math.atan2(record.number(code + 10), record.number(code)) : "parabolic",
  );
  const controls = splineThrough(points, first!, last!);
  if (!controls) return undefined;
  report(
    "APPROXIMATED",
    record.place,
    "this SPLINE has only fit points, so between them it may run otherwise than it was drawn",
  );
  return [{ type: "spline", controls }];
}

/** Each gives no curves for an entity without size, and `undefined` for a kind that it cannot read. */
export const CURVE_READERS: Readonly<Record<string, (record: DxfRecord, report: Report) => Curve[] | undefined>> = {
  LINE: (record) => segment(record.point(10), record.point(11)),
  CIRCLE: round,
  ARC: round,
  LWPOLYLINE: polyline,
  POLYLINE: polyline,
  ELLIPSE: ellipse,
  SPLINE: spline,
};
