import { courseOf, type Curve, CURVE_TYPES } from "../../geometry/curves.ts";
import { outlineOf } from "../../geometry/regions.ts";
import { crossings, liftedOnto, nearestWithin, straight, trackOf } from "../../geometry/tracks.ts";
import { best, distance, dot, flat, leftOf, minus, moved, NOTHING, turn, unit } from "../../geometry/vector.ts";
import type { Point, Vector } from "../../geometry/vector.ts";
import { described, levelArc, shown } from "../bench.ts";
import { nearest } from "../construct/points.ts";
import { fromAbove } from "../construct/sides.ts";
import type { Stroke } from "../drawing.ts";
import { fault } from "../halt.ts";
import { leavesOf, type Ref } from "../items.ts";
import { bare, direction, headingOf, segment } from "../shapes.ts";
import { placed } from "../../geometry/frame.ts";
import { truncated } from "../text.ts";
import { annotate, lettered, letteringOf, type Origin, originOf, pointer, pointOn, tailOf, textAt } from "./figures.ts";
import { type DraftingStyle, sizeIn, StyledTools } from "./style.ts";

/** Where a leader meets a curve: at a parameter, near a position, or where it arrives at a slope. Else at the middle. */
interface Aim {
  readonly parameter?: number;
  readonly near?: Vector;
  readonly slope?: number;
}

export function leaderTarget(curve: Curve, knee: Vector, { parameter, near, slope }: Aim): Vector {
  const course = courseOf(curve);
  if (parameter !== undefined) return pointOn(curve, parameter);
  if (slope === undefined) return course.at(near ? nearestWithin(curve, near) : (course.from + course.to) / 2);
  const hits = crossings(straight(knee, direction(slope)), trackOf(curve));
  return hits.length > 0
    ? liftedOnto(curve, nearest(hits, knee))
    : fault("noIntersection", `a leader at ${slope} degrees from ${shown(knee)} misses ${described(curve)}`);
}

/** A note runs at an angle, along a line towards growing or falling x, or round an arc. */
export interface Course {
  readonly angle?: number;
  readonly along?: Ref;
  readonly way?: "positive" | "negative" | "clockwise" | "counterclockwise";
}

const IN_LINE = 1e-5;

/** In the texts of notes, labels and dimensions, a backslash starts a new line. */
export class Drafting extends StyledTools {
  set(changes: Partial<DraftingStyle>): void {
    this.stylist.change(changes);
  }

  /** Multiplies the drafting scale. */
  rescale(ratio: number): void {
    this.set({ scale: this.style.scale * ratio });
  }

  /** A number is cut off after the decimals of a dimension. */
  note(origin: Origin, wording: string | number, { angle = 0, along, way }: Course = {}): Ref {
    const [{ style, bench }, at] = [this, originOf(this.bench, origin)];
    const written = typeof wording === "number" ? truncated(wording, style.decimals) : wording;
    if (way === undefined) return bench.text(textAt(style, at, written, angle), letteringOf(style));
    if (way === "positive" || way === "negative") {
      const [x, y] = fromAbove(bench.shape(along, "line")).along;
      const sign = (Math.abs(x) > NOTHING ? x : y) > 0 === (way === "positive") ? 1 : -1;
      return bench.text(textAt(style, at, written, headingOf([sign * x, sign * y, 0])), letteringOf(style));
    }
    const { center } = bench.circle(along);
    if (distance(flat(at), flat(center)) <= NOTHING)
      fault("tooSmall", `a note at ${shown(at)} cannot run round that same point`);
    const tangent = headingOf(minus(at, center)) + (way === "clockwise" ? -90 : 90);
    return bench.text({ ...textAt(style, at, written, tangent), around: center }, letteringOf(style));
  }

  /** A text with a leader to an entity. `tail` is the end of the text at which the leader starts. */
  label(
    entity: Ref,
    origin: Origin,
    text: string,
    options: Omit<Aim, "near"> & { near?: Point; tail?: "start" | "end"; angle?: number } = {},
  ): Ref {
    const { style, bench } = this;
    const target = bench.shape(entity, "point", ...CURVE_TYPES);
    const { near, tail = "start", angle, ...rest } = options;
    const aim = { ...rest, ...(near && { near: bench.position(near) }) };
    const from = (knee: Vector, how: Aim): Vector =>
      target.type === "point" ? target.at : leaderTarget(target, knee, how);
    return annotate(bench, style, { at: originOf(bench, origin), text }, (wording) => {
      const words = textAt(style, wording.at, wording.text, angle);
      const [start, knee] = tailOf(style, words, tail, from(words.at, aim.slope === undefined ? aim : {}));
      return {
        type: "label",
        kind: "label",
        at: words.at,
        text: words.text,
        figure: [...lettered(words), ...pointer(style, start, knee, from(knee, aim))],
      };
    });
  }

  /** Through points in line, across circles whose centres are in line, or round a circular array. */
  centreLine(entities: readonly Ref[]): Ref {
    const { bench } = this;
    const first = bench.thing(entities[0]);
    const past = this.style.size(2.5, 0.1);
    const reachOf = (each: Ref): number => (bench.shape(each).type === "point" ? 0 : bench.circle(each).radius) + past;
    const across = (at: Vector, along: Vector, reach: number): Stroke[] =>
      segment(moved(at, along, -reach), moved(at, along, reach));
    if (first.kind !== "entity" && first.circle) {
      const local = (at: Vector): Vector => placed(bench.into(bench.view), at);
      const [center, stations] = [local(first.circle.center), first.circle.stations.map(local)];
      if (!stations[0] || distance(center, stations[0]) <= NOTHING)
        fault("tooSmall", "the array has no circle to draw");
      const reach = past + Math.max(...leavesOf(first).map(({ entity }) => ("radius" in entity ? entity.radius : 0)));
      const spokes = stations.flatMap((at) => across(at, unit(minus(at, center)), reach));
      return this.addCentreLine("bolt circle", center, [
        levelArc(center, distance(center, stations[0]), {}),
        ...spokes,
      ]);
    }
    const shapes = entities.map((each) => bench.shape(each, "point", "circle", "arc"));
    const centres = shapes.map((shape) => (shape.type === "point" ? shape.at : shape.center));
    const [start, farthest] = [centres[0]!, best(centres, (at) => distance(at, centres[0]!))!];
    const isSingle = distance(flat(start), flat(farthest)) <= NOTHING;
    if (isSingle && shapes[0]!.type === "point") fault("count", "a centre line needs two points that are apart");
    const along = isSingle ? direction(0) : unit(flat(minus(farthest, start)));
    const stray = centres.find((at) => Math.abs(turn(along, minus(at, start))) > IN_LINE);
    if (stray) fault("notInLine", `${shown(stray)} is not in line with ${shown(start)} and ${shown(farthest)}`);
    const limits = centres.flatMap((at, index) =>
      [-1, 1].map((way) => dot(minus(at, start), along) + way * reachOf(entities[index])),
    );
    const crosses = centres.flatMap((at, index) =>
      shapes[index]!.type === "point" ? [] : across(at, leftOf(along), reachOf(entities[index])),
    );
    const main = segment(moved(start, along, Math.min(...limits)), moved(start, along, Math.max(...limits)));
    return this.addCentreLine(crosses.length > 0 ? "circles" : "points", start, [...main, ...crosses]);
  }

  /** Section lining inside the outlines that the curves make. What overhangs an outline is left out of it. */
  hatch(curves: readonly Ref[], options: { spacing?: number; angle?: number; alignedWith?: Ref } = {}): Ref {
    const { bench, style } = this;
    const usual = style.standard === 1973 ? sizeIn(style.units, 2.5, 0.1) : sizeIn(style.units, 6.35, 0.25);
    const { spacing = usual, angle = 45 } = options;
    if (!(spacing > NOTHING)) fault("notPositive", `section lines cannot be ${spacing} apart`);
    const shapes = curves
      .flatMap((each) => leavesOf(bench.thing(each)))
      .map((leaf) => bare(bench.curve(leaf)) as Curve);
    const outline =
      outlineOf(shapes) ?? fault("openBoundary", `the ${shapes.length} curves enclose no area, or not just one way`);
    const at = "alignedWith" in options ? bench.shape(options.alignedWith, "hatch").at : bench.position([0, 0]);
    return bench.add(
      { type: "hatch", outline, at, along: direction(angle), spacing, material: style.material },
      bench.solid(),
    );
  }

  private addCentreLine(kind: string, at: Vector, figure: Stroke[]): Ref {
    return this.bench.add({ type: "centreLine", kind, at, figure }, { ...this.bench.solid(), lineType: "centre" });
  }
}
