// What can be measured on a part. Each fact is worked out when it is first asked for.
import { motionOnto } from "../../geometry/congruence.ts";
import { type Contour, curvesOf } from "../../geometry/contours.ts";
import { endsOf, pointsAlong } from "../../geometry/curves.ts";
import { boundsOf, curveLength } from "../../geometry/measure.ts";
import { bearing, squaredDistanceToSegment } from "../../geometry/planar.ts";
import { standardShapeOf } from "../../geometry/sides.ts";
import { crossings, spans, trackOf } from "../../geometry/tracks.ts";
import { distance } from "../../geometry/vector.ts";
import type { Entity } from "../drawing.ts";
import { radians } from "../math.ts";
import type { Desk } from "./desk.ts";
import { bendsIn, contoursIn, cutContours, type Edge, isEdge, processingOfChain } from "./layout.ts";
import { THREAD_SYSTEMS, threadsIn } from "./threads.ts";

/** TruTops's numbers for the kinds of contour. */
export const CONTOUR_TYPES = {
  circle: 11,
  "rounded rectangle": 12,
  rectangle: 13,
  thread: 14,
  oblong: 15,
  form: 16,
  arbitrary: 18,
};

export type HoleKind = "standard" | "arbitrary" | "form";

/** Holes of one shape that are processed alike. */
export interface HoleGroup {
  readonly kind: HoleKind;
  readonly type: number;
  readonly holes: Contour<Edge>[];
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const lengthOfBend = (lines: readonly Edge[]): number => sum(lines.map(curveLength));

/** From 0 up to 180 degrees, since a line has no sense. */
export const orientationOf = ([line]: readonly Edge[]): number =>
  (Number(bearing(...endsOf(line!)).toFixed(6)) + 360) % 180;

export class PartFacts {
  readonly desk: Desk;
  readonly entities: readonly Entity[];
  readonly bends: readonly Edge[][];
  readonly contours: readonly Contour<Edge>[];
  readonly cut: readonly Contour<Edge>[];
  /** The largest contour that is cut. */
  readonly outline: Contour<Edge> | undefined;
  /** All else within it that is cut, marked or formed. */
  readonly inner: readonly Contour<Edge>[];
  readonly size: readonly [width: number, length: number];
  private knownGroups: HoleGroup[] | undefined;

  constructor(desk: Desk) {
    this.desk = desk;
    this.entities = desk.entities();
    this.bends = bendsIn(this.entities);
    this.contours = contoursIn(this.entities, desk.gap);
    this.cut = cutContours(this.contours, desk.gap);
    this.outline = this.cut[0];
    const isInside = ({ parent }: Contour<Edge>): boolean =>
      parent !== undefined && (parent.links === this.outline?.links || isInside(parent));
    this.inner = this.contours.filter(
      (each) => isInside(each) && ["cut", "mark", "form"].includes(processingOfChain(each)),
    );
    const [left, bottom, right, top] = boundsOf(
      this.cut.length > 0 ? this.cut.flatMap(curvesOf) : this.entities.filter(isEdge),
    );
    this.size = [right - left, top - bottom];
  }

  typeOf(contour: Contour<Edge>): number {
    return CONTOUR_TYPES[
      processingOfChain(contour) === "form" ? "form" : (standardShapeOf(contour, this.desk.gap) ?? "arbitrary")
    ];
  }

  /** The most common first, and of equals the largest. */
  groupsOf(kind: HoleKind): HoleGroup[] {
    this.knownGroups ??= this.grouped().sort((a, b) => b.holes.length - a.holes.length);
    return this.knownGroups.filter((group) => group.kind === kind);
  }

  /** The largest angle between any two bend lines. */
  orientationSpan(): number {
    const angles = [...new Set(this.bends.map(orientationOf))];
    const between = (a: number, b: number): number => Math.min(Math.abs(a - b), 180 - Math.abs(a - b));
    return angles.reduce((most, a) => angles.reduce((own, b) => Math.max(own, between(a, b)), most), 0);
  }

  /** The closed inner contours that reach into the strip of a bend, which is as wide as its neutral fibre is long. */
  warpedContours(): Contour<Edge>[] {
    const { thickness = 0 } = this.desk.host.partData;
    const reaches = (edge: Edge, line: Edge): boolean => {
      const { angle = 0, radius = 0, kFactor = 0.5 } = line.bend!;
      const half = (radians(angle) * (radius + kFactor * thickness)) / 2;
      const isNear = (a: Edge, b: Edge): boolean =>
        pointsAlong(a).some((at) => squaredDistanceToSegment(at, ...endsOf(b)) < half ** 2);
      const crosses = crossings(trackOf(edge), trackOf(line)).some((at) => spans(edge, at) && spans(line, at));
      return crosses || isNear(edge, line) || (edge.type === "line" && isNear(line, edge));
    };
    const lines = this.bends.flat();
    return this.inner.filter(
      (each) => each.closed && curvesOf(each).some((edge) => lines.some((line) => reaches(edge, line))),
    );
  }

  private grouped(): HoleGroup[] {
    const { gap, units } = this.desk;
    const cores = new Set<Edge>(
      threadsIn(this.entities.filter(isEdge), THREAD_SYSTEMS, units).map(({ curves }) => curves[0]),
    );
    const groups: HoleGroup[] = [];
    for (const hole of this.inner.filter(({ closed }) => closed)) {
      const type = cores.has(hole.links[0]!.curve) ? CONTOUR_TYPES.thread : this.typeOf(hole);
      const isLike = ({ type: own, holes: [other] }: HoleGroup): boolean =>
        own === type &&
        Math.abs(other!.length - hole.length) <= 2 * gap &&
        Math.abs(other!.area - hole.area) <= gap * hole.length &&
        processingOfChain(other!) === processingOfChain(hole) &&
        // Length and area settle a standard shape, however its sides are divided.
        (type < CONTOUR_TYPES.form || motionOnto(curvesOf(other!), curvesOf(hole), { gap }) !== undefined);
      const kind = type === CONTOUR_TYPES.form ? "form" : type === CONTOUR_TYPES.arbitrary ? "arbitrary" : "standard";
      const group = groups.findLast(isLike);
      if (group) group.holes.push(hole);
      else groups.push({ kind, type, holes: [hole] });
    }
    return groups;
  }
}

/** From each hole's centre to that of its nearest fellow, on average. */
export function meanSpacing({ holes }: HoleGroup): number | undefined {
  const nearest = (hole: Contour): number =>
    holes.reduce(
      (least, other) => (other === hole ? least : Math.min(least, distance(hole.centroid, other.centroid))),
      Infinity,
    );
  return holes.length > 1 ? sum(holes.map(nearest)) / holes.length : undefined;
}
