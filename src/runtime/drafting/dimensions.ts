import { courseOf, endsOf, isClosed, isRound, type Line } from "../../geometry/curves.ts";
import { liftedOnto, nearestWithin, parameterAt, spans } from "../../geometry/tracks.ts";
import {
  between,
  distance,
  dot,
  flat,
  leftOf,
  minus,
  moved,
  NOTHING,
  times,
  turn,
  unit,
} from "../../geometry/vector.ts";
import type { Point, Vector } from "../../geometry/vector.ts";
import { described } from "../bench.ts";
import { crossingsOf } from "../construct/points.ts";
import { fromAbove, pointing, type Side, SIDES } from "../construct/sides.ts";
import type { Stroke, Text } from "../drawing.ts";
import { fault } from "../halt.ts";
import type { Handle, Ref } from "../items.ts";
import { chain, direction, headingOf } from "../shapes.ts";
import { parseDecimal } from "../text.ts";
import { angularFigure, linearFigure } from "./dimension-lines.ts";
import { leaderTarget } from "./drafting.ts";
import { annotate, lettered, middleOf, type Origin, originOf, pointer, pointOn, tailOf, textAt } from "./figures.ts";
import { angleText, lengthText, type Sized, StyledTools } from "./style.ts";

/** A point, or a curve with the end that is meant. */
export type End = Ref | readonly [curve: Ref, end: Side];

/** A text stands in for the measured value. */
interface Worded {
  readonly text?: string;
}

const DIAMETER = "⌀";

const heading = (from: Vector, to: Vector): Vector =>
  distance(flat(from), flat(to)) > NOTHING ? unit(flat(minus(to, from))) : [1, 0, 0];

export class Dimensions extends StyledTools {
  private previous: Ref;

  /**
   * Between two ends, or the ends of one curve. `parallel` measures straight from one to the other, and `normal`
   * across two parallel lines. `alignedWith` is a dimension whose line this one continues.
   */
  linear(
    way: "horizontal" | "vertical" | "parallel" | "normal",
    ends: readonly End[],
    origin: Origin,
    options: Worded & { alignedWith?: Ref | "previous" } = {},
  ): Ref {
    const refs = ends.map((end) => (Array.isArray(end) ? end[0] : end) as Ref);
    const [a, b] =
      ends.length === 1 ? this.bothEnds(refs[0]) : (ends.map((end) => this.endOf(end)) as [Vector, Vector]);
    const along =
      way === "normal"
        ? this.across(refs)
        : way === "parallel"
          ? heading(a, b)
          : direction(way === "horizontal" ? 0 : 90);
    const other = options.alignedWith === "previous" ? this.previous : options.alignedWith;
    const level =
      "alignedWith" in options
        ? (this.bench.handle(other).level ?? fault("wrongType", "only linear dimensions can be aligned"))
        : undefined;
    return this.measureAlong("linear", refs[0], [a, b], along, origin, options, level);
  }

  /** From a point of one curve, which is a parameter or a position near it, straight to another curve. */
  thickness(first: Ref, where: number | Point, second: Ref, origin: Origin, options: Worded = {}): Ref {
    const [from, to] = [this.bench.curve(first), this.bench.curve(second)];
    const a =
      typeof where === "number"
        ? pointOn(from, where)
        : courseOf(from).at(nearestWithin(from, this.bench.position(where)));
    const b = courseOf(to).at(parameterAt(to, a));
    return this.measureAlong("thickness", first, [a, b], heading(a, b), origin, options);
  }

  /** Counter-clockwise from one end of the first line to one end of the second. */
  angular(first: Ref, firstEnd: Side, second: Ref, secondEnd: Side, origin: Origin, { text }: Worded = {}): Ref {
    const { style } = this;
    const lines = [first, second].map((each) => this.bench.shape(each, "line")) as [Line, Line];
    const corner = crossingsOf(...lines)[0]!;
    const rays = [firstEnd, secondEnd].map((side, at) =>
      pointing(fromAbove(lines[at]!).along, side, `the ends of ${described(lines[at]!)}`),
    );
    const [from, to] = rays.map(headingOf) as [number, number];
    const sweep = (to - from + 360) % 360;
    // The 1973 statement gives the angle that the lines include, whichever comes first.
    const isTurned = style.standard === 1973 && sweep > 180;
    const reaches = lines.map((line, at) =>
      Math.max(0, ...endsOf(line).map((end) => dot(minus(end, corner), rays[at]!))),
    );
    const [near, far] = (isTurned ? reaches.reverse() : reaches) as [number, number];
    const value = isTurned ? 360 - sweep : sweep;
    return this.add("angular", value, this.place(origin, corner), text ?? angleText(value, style), (words) =>
      angularFigure(style, corner, isTurned ? to : from, value, [near, far], words),
    );
  }

  /** `tail` is the end of the text at which the leader starts. `arrow` is the side of the arc that it points from. */
  radius(
    circle: Ref,
    origin: Origin,
    { text, tail = "start", arrow }: Worded & { tail?: "start" | "end"; arrow?: "inside" | "outside" } = {},
  ): Ref {
    const [{ style }, arc] = [this, this.bench.circle(circle)];
    const { center, radius } = arc;
    const value = this.trueSize(circle, radius);
    return this.add("radius", value, this.place(origin, center), text ?? lengthText(value, style, "R"), (words) => {
      const [start, knee] = tailOf(style, words, tail, center);
      const [near, far] = [radius, -radius].map((each) => moved(center, heading(center, knee), each)) as [
        Vector,
        Vector,
      ];
      // From the open side of an arc, the leader runs through the centre.
      const tip = !spans(arc, near) && spans(arc, far) ? far : near;
      const isInside = tip === far || distance(flat(knee), flat(center)) < radius;
      if (arrow === undefined || isInside === (arrow === "inside")) return pointer(style, start, knee, tip);
      const behind = arrow === "inside" ? center : moved(tip, heading(center, tip), 2 * style.arrowLength);
      return [...chain(start, knee, tip), ...pointer(style, behind, tip)];
    });
  }

  diameter(circle: Ref, origin: Origin, { text }: Worded = {}): Ref {
    const [{ style }, { center, radius }] = [this, this.bench.circle(circle)];
    const value = this.trueSize(circle, 2 * radius);
    return this.add(
      "diameter",
      value,
      this.place(origin, center),
      text ?? lengthText(value, style, DIAMETER),
      (words) => {
        const along = heading(center, middleOf(words));
        const ends = [moved(center, along, -radius), moved(center, along, radius)] as const;
        return linearFigure(
          { ...style, noWitness: "both", noArrow: "none", originMark: "none" },
          ends,
          along,
          center,
          words,
        );
      },
    );
  }

  /** The rise of one line against the other, or for a cone twice that of each against their axis. It points at the second. */
  taper(
    kind: "conic" | "flat",
    first: Ref,
    second: Ref,
    origin: Origin,
    options: Worded & { parameter?: number; slope?: number },
  ): Ref {
    const [{ style }, line] = [this, this.bench.shape(second, "line")];
    const [u, v] = [fromAbove(this.bench.shape(first, "line")).along, fromAbove(line).along];
    const angle = Math.atan2(Math.abs(turn(u, v)), Math.abs(dot(u, v)));
    if (kind === "flat" && Math.abs(dot(u, v)) <= NOTHING) fault("angle", "lines at right angles have no slope");
    const value = kind === "flat" ? Math.tan(angle) : 2 * Math.tan(angle / 2);
    const wording = options.text ?? `${kind === "flat" ? "⌳" : "⌲"}${lengthText(value, { ...style, dual: "off" })}:1`;
    return this.add("taper", value, originOf(this.bench, origin), wording, (words) => {
      const [start, knee] = tailOf({ ...style, autoTail: true }, words, "start", between(line.start, line.end));
      return pointer(style, start, knee, leaderTarget(line, knee, options));
    });
  }

  /** Draws a rectangle round the text, for a basic dimension, or takes it away. */
  setBasic(dimension: Ref, boxed: boolean): void {
    this.reword(dimension, () => ({ boxed }));
  }

  /** Puts the text in parentheses, for a reference dimension, or takes them away. */
  setReference(dimension: Ref, marked: boolean): void {
    this.reword(dimension, (text) => {
      const plain = text.replace(/^\((.*)\)$/s, "$1");
      return { text: marked ? `(${plain})` : plain };
    });
  }

  /** Adds tolerances after the text, or with `limits` replaces it by the largest and the smallest size. */
  setTolerance(dimension: Ref, upper: string, { lower, limits }: { lower?: string; limits?: boolean } = {}): void {
    const amount = (text: string): number =>
      parseDecimal(text.replace(/^ *±/, "")) ?? fault("conversion", `the tolerance '${text}' is not a number`);
    const isEven = upper.includes("±");
    const [above, below] = [
      amount(upper),
      lower === undefined ? (isEven ? -amount(upper) : 0) : -Math.abs(amount(lower)),
    ];
    const signed = (text: string, sign: string): string => (/^ *[-+±]/.test(text) ? "" : sign) + text.trim();
    this.reword(dimension, (text, value) => {
      if (limits)
        return {
          text: [Math.max(above, below), Math.min(above, below)]
            .map((each) => lengthText(value + each, this.style))
            .join("\n"),
        };
      if (lower === undefined) return { text: `${text} ${signed(upper, "+")}` };
      return {
        text:
          above === -below
            ? `${text} ±${upper.replace(/[+ ]/g, "")}`
            : `${text} ${signed(upper, "+")}/${signed(lower, "-")}`,
      };
    });
  }

  private reword(dimension: Ref, change: (text: string, value: number) => { text?: string; boxed?: boolean }): void {
    const { value } = this.bench.shape(dimension, "dimension");
    const handle = this.bench.handle(dimension);
    if (!handle.wording || !handle.redraw) fault("wrongType", "a copy of a dimension cannot be changed");
    handle.wording = { ...handle.wording, ...change(handle.wording.text, value!) };
    this.bench.reshape(handle, handle.redraw(handle.wording), handle.view);
  }

  private measureAlong(
    kind: string,
    of: Ref,
    [a, b]: readonly [Vector, Vector],
    along: Vector,
    origin: Origin,
    { text }: Worded,
    level?: Vector,
  ): Ref {
    const { style } = this;
    const value = this.trueSize(of, Math.abs(dot(minus(b, a), along)));
    const wording = text ?? lengthText(value, style, style.diameterSign ? DIAMETER : "");
    const angle =
      style.placing === "parallel" ? headingOf(times(along, along[0] < -NOTHING || along[1] === -1 ? -1 : 1)) : 0;
    const given = this.place(origin, a);
    const middle = middleOf(textAt(style, given, wording, angle));
    const centred = moved(given, along, style.placing === "auto" ? dot(minus(between(a, b), middle), along) : 0);
    const at = moved(centred, leftOf(along), level ? dot(minus(level, middle), leftOf(along)) : 0);
    const made = this.add(
      kind,
      value,
      at,
      wording,
      (words) => linearFigure(style, [a, b], along, middleOf(words), words),
      angle,
    );
    made.level = middleOf(textAt(style, at, wording, angle));
    this.previous = made;
    return made;
  }

  private add(
    kind: string,
    value: number,
    at: Vector,
    text: string,
    lines: (text: Text) => Stroke[],
    angle = 0,
  ): Handle {
    const { style } = this;
    return annotate(this.bench, style, { at, text }, (wording) => {
      const words = textAt(style, wording.at, wording.text, angle);
      return {
        type: "dimension",
        kind,
        value,
        at: words.at,
        text: words.text,
        figure: [...lettered(words, wording.boxed), ...lines(words)],
      };
    });
  }

  private place(origin: Origin, base: Vector): Vector {
    const { standard, placing }: Sized = this.style;
    return originOf(this.bench, origin, standard === 1973 || placing === "delta" ? base : undefined);
  }

  private trueSize(entity: Ref, size: number): number {
    return size / (this.bench.handle(entity).magnification ?? 1);
  }

  /** The end of a whole circle is its farthest point to that side. */
  private endOf(end: End): Vector {
    if (!Array.isArray(end)) {
      const shape = this.bench.shape(end as Ref, "point", "line");
      return shape.type === "point" ? shape.at : shape.start;
    }
    const [ref, side] = end as [Ref, Side];
    const shape = this.bench.shape(ref);
    if (shape.type === "point") return shape.at;
    const curve = this.bench.curve(ref);
    if (isRound(curve) && isClosed(curve)) return liftedOnto(curve, moved(curve.center, SIDES[side], curve.radius));
    // Where the ends are level, either gives the same measurement in that direction, so the start is taken.
    const [start, finish] = endsOf(curve);
    return dot(minus(finish, start), SIDES[side]) > NOTHING ? finish : start;
  }

  private bothEnds(curve: Ref): [Vector, Vector] {
    const shape = this.bench.curve(curve);
    return isClosed(shape) ? fault("wrongType", `${described(shape)} has no ends`) : endsOf(shape);
  }

  private across(refs: readonly Ref[]): Vector {
    const [u, v] = refs.map((each) => fromAbove(this.bench.shape(each, "line")).along);
    return v && Math.abs(turn(u!, v)) <= 1e-6
      ? leftOf(u!)
      : fault("angle", "a normal dimension needs two parallel lines");
  }
}
