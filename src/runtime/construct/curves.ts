import { type Conic, type Curve, endsOf, FULL_TURN, isCurve, withinTurn } from "../../geometry/curves.ts";
import { conicOf, HYPERBOLA_REACH, type SplineEnd, splineThrough } from "../../geometry/fitting.ts";
import { atDepth, distance, leftOf, minus, moved, norm, NOTHING, plus, times } from "../../geometry/vector.ts";
import type { Point, Vector } from "../../geometry/vector.ts";
import { type Position, shown, type Sweep, Tools } from "../bench.ts";
import { fault } from "../halt.ts";
import type { Handle, Ref } from "../items.ts";
import { cosd, radians, sind } from "../math.ts";
import { direction, headingOf } from "../shapes.ts";

/** A line to a position, a line by a step, or an arc that goes on tangentially. A positive `turn` is to the left. */
export type Step = Position | { readonly by: Point } | { readonly radius: number; readonly turn: number };

export interface SplineOptions {
  /** The angle of the tangent at that end, or `"parabolic"`. Without one, the spline ends like a circle. */
  readonly start?: number | "parabolic";
  readonly end?: number | "parabolic";
  /** How far the old system could move the points, in which directions, and how closely it matched curvatures. */
  readonly movement?: number;
  readonly moves?: string;
  readonly tolerance?: number;
}

const SPLINE_POINTS = { least: 3, most: 42 };

/** Ends this close together are joined. */
const GAP = 1e-5;

function positive(...sizes: number[]): void {
  if (!sizes.every((size) => size > NOTHING))
    fault("invalidConic", `a conic cannot have the size ${sizes.join(" by ")}`);
}

export class Curves extends Tools {
  /** `angle` is that of its major axis, from which the sweep is measured. */
  ellipse(center: Position, major: number, minor: number, angle: number, { from = 0, to = 360 }: Sweep = {}): Ref {
    positive(major, minor);
    const parameter = (polar: number): number => withinTurn(Math.atan2(major * sind(polar), minor * cosd(polar)));
    const [start, end] = [parameter(from), parameter(to)];
    const range = { from: start, to: start + (withinTurn(end - start) || FULL_TURN) };
    return this.conic({ type: "ellipse", center: this.bench.position(center), ...axes(angle, major, minor), ...range });
  }

  /** The branch that opens along `angle`. It ends `conjugate` to either side of its axis. */
  hyperbola(vertex: Position, transverse: number, conjugate: number, angle: number): Ref {
    positive(transverse, conjugate);
    const center = moved(this.bench.position(vertex), direction(angle), -transverse);
    const range = { from: -HYPERBOLA_REACH, to: HYPERBOLA_REACH };
    return this.conic({ type: "hyperbola", center, ...axes(angle, transverse, conjugate), ...range });
  }

  /** It opens along `angle`, and ends at two distances to the left of its axis. */
  parabola(vertex: Position, focalLength: number, angle: number, from: number, to: number): Ref {
    positive(focalLength, Math.abs(to - from));
    const range = { from: Math.min(from, to), to: Math.max(from, to) };
    const center = this.bench.position(vertex);
    return this.conic({ type: "parabola", center, ...axes(angle, 1 / (4 * focalLength), 1), ...range });
  }

  /** a x² + b xy + c y² + d x + e y + f = 0 */
  fromEquation(...coefficients: [a: number, b: number, c: number, d: number, e: number, f: number]): Ref {
    const conic =
      conicOf(coefficients) ?? fault("invalidConic", `the coefficients ${coefficients.join(", ")} give no conic`);
    const center = atDepth(conic.center, this.bench.depth);
    const isCircle = conic.type === "ellipse" && norm(conic.major) - norm(conic.minor) <= NOTHING;
    return isCircle
      ? this.bench.arc(center, norm(conic.major), {}, this.bench.solid())
      : this.conic({ ...conic, center });
  }

  /** A Wilson-Fowler spline. Points that differ in depth are brought to the depth in force. */
  spline(through: readonly Position[], { start, end, ...fitting }: SplineOptions = {}): Ref {
    const given = through.map((each) => this.bench.position(each));
    if (given.length < SPLINE_POINTS.least || given.length > SPLINE_POINTS.most)
      fault("splinePoints", `a spline has ${SPLINE_POINTS.least} to ${SPLINE_POINTS.most} points, not ${given.length}`);
    const isLevel = given.every((at) => Math.abs(at[2] - given[0]![2]) <= NOTHING);
    const points = given.map((at) => atDepth(at, isLevel ? given[0]![2] : this.bench.depth));
    const twice = points.find((at, index) => index > 0 && distance(at, points[index - 1]!) <= NOTHING);
    if (twice) fault("coincident", `the spline has the point ${shown(twice)} twice running`);
    const ending = (condition: SplineOptions["start"]): SplineEnd =>
      typeof condition === "number" ? radians(condition) : (condition ?? "circular");
    const controls =
      splineThrough(points, ending(start), ending(end)) ??
      fault("curvature", `no smooth spline runs through ${points.map(shown).join(", ")}`);
    return this.bench.add(
      { type: "spline", controls, ...(Object.keys(fitting).length > 0 && { fitting }) },
      this.bench.solid(),
    );
  }

  /** Lines and arcs that count as one entity. An arc that comes first sets off along the x axis. */
  string(start: Position, steps: readonly Step[]): Ref {
    const { bench } = this;
    const targets = steps.map((step) => (step && ("by" in step || "radius" in step) ? step : bench.position(step)));
    let [at, heading] = [bench.position(start), 0];
    const members = targets.map((step): Handle | undefined => {
      const from = at;
      if ("radius" in step) {
        const way = step.turn < 0 ? -1 : 1;
        const center = moved(from, leftOf(direction(heading)), way * step.radius);
        const angles = [heading - way * 90, heading - way * 90 + step.turn];
        [at, heading] = [moved(center, direction(angles[1]!), step.radius), heading + step.turn];
        if (step.turn === 0) return bench.skip(`the arc at ${shown(from)} does not turn`);
        return bench.arc(center, step.radius, { from: Math.min(...angles), to: Math.max(...angles) }, bench.solid());
      }
      at = "by" in step ? plus(from, [step.by[0], step.by[1], step.by[2] ?? 0]) : step;
      heading = headingOf(minus(at, from));
      return bench.line(from, at, bench.solid());
    });
    return bench.assemble("string", members);
  }

  /** Gathers curves of which each meets the next. They stay entities of their own. */
  composite(curves: readonly Ref[]): Ref {
    const members = curves.map((each) => this.bench.handle(each));
    const ends = members.map(({ entity }) => (isCurve(entity) ? endsOf(entity as Curve) : undefined));
    ends.forEach((these, index) => {
      const before = ends[index - 1];
      if (these && before && !these.some((end) => before.some((other) => distance(end, other) <= GAP)))
        fault(
          "notContiguous",
          `curve ${index + 1}, which ends at ${these.map(shown).join(" and ")}, does not meet the one before`,
        );
    });
    return this.bench.assemble("composite curve", members);
  }

  private conic(conic: Conic): Ref {
    return this.bench.add(conic, this.bench.solid());
  }
}

const axes = (angle: number, major: number, minor: number): { major: Vector; minor: Vector } => ({
  major: times(direction(angle), major),
  minor: times(leftOf(direction(angle)), minor),
});
