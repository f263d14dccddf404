// The symbols of ANSI Y14.5-1982. The manual's figures are lost, so their proportions are our own.
import { courseOf, isRound } from "../../geometry/curves.ts";
import { liningOf } from "../../geometry/regions.ts";
import { parameterAt } from "../../geometry/tracks.ts";
import { between, distance, dot, leftOf, minus, moved, NOTHING, plus, times, unit } from "../../geometry/vector.ts";
import type { Point, Vector } from "../../geometry/vector.ts";
import { described, levelArc, type Position } from "../bench.ts";
import { endOn, pointing, type Side } from "../construct/sides.ts";
import type { Stroke, Text } from "../drawing.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { cornersOf, widthOf } from "../lettering.ts";
import { arrowhead, boxBetween, chain, direction, enclose, segment } from "../shapes.ts";
import { fixed } from "../text.ts";
import { attachment, letteringOf, type Origin, originOf, outlined, pointer, pointOn } from "./figures.ts";
import { lengthText, StyledTools } from "./style.ts";

/** The lower left corner of a frame, or the annotation that it stands above or below. */
export type FramePlace = Position | { readonly above: Ref } | { readonly below: Ref };

export interface Leader {
  readonly to: Ref;
  readonly parameter?: number;
  readonly from: "left" | "right" | "upper left" | "upper right" | "lower left" | "lower right";
  /** `square` moves the frame until the leader is level or upright. */
  readonly route: "jog" | "direct" | "square";
  readonly arrow?: boolean;
  readonly allRound?: boolean;
}

/** One compartment of a feature control frame. */
export interface Reference {
  readonly text: string;
  readonly modifier?: "mmc" | "lmc" | "rfs" | "ptz";
}

export type DatumTarget =
  | { readonly point: Ref; readonly area?: number }
  | { readonly line: readonly [Ref, Ref]; readonly parameter: number }
  | { readonly circle: Ref; readonly diameter: number; readonly angle?: number; readonly spacing?: number }
  | { readonly entity: Ref; readonly parameter: number };

export interface SectionArrow {
  readonly thickness: number;
  readonly length: number;
  readonly width: number;
  readonly neck: number;
  readonly heads: "start" | "end" | "both" | "none";
  readonly layer?: number;
}

const CHARACTERISTICS = "⏤⏥○⌭⌒⌓∠⟂∥⌖◎↗⌰";
const MODIFIERS = { mmc: "Ⓜ", lmc: "Ⓛ", rfs: "Ⓢ", ptz: "Ⓟ" };

export class Symbols extends StyledTools {
  private balloonRadius: number | undefined;

  /** A radius that is given holds for later balloons too. */
  balloon(
    entity: Ref,
    parameter: number,
    origin: Origin,
    detail: string,
    { radius, sheet }: { radius?: number; sheet?: string } = {},
  ): Ref {
    this.balloonRadius = radius ?? this.balloonRadius;
    const at = originOf(this.bench, origin);
    const texts = sheet === undefined ? [detail] : [detail, sheet];
    return this.add(
      "balloon",
      at,
      texts.join("\n"),
      this.bubble(at, this.balloonRadius, texts, attachment(this.bench, entity, parameter)),
    );
  }

  datumTarget(
    target: DatumTarget,
    at: Point,
    name: string,
    { radius, pen }: { radius?: number; pen?: number } = {},
  ): Ref {
    const { bench, style } = this;
    const center = bench.position(at);
    const [tip, mark, size] = this.markFor(target);
    const bubble = this.bubble(center, radius, [size === undefined ? "" : lengthText(size, style, "⌀"), name], tip);
    const look = { ...bench.solid(), ...(pen && { color: pen }) };
    const marked =
      mark.length > 0 ? bench.add({ type: "symbol", kind: "datum mark", at: tip, figure: mark }, look) : undefined;
    return bench.assemble("group", [bench.thing(this.add("datum target", center, name, bubble)), marked]);
  }

  datumFeature(place: FramePlace, letters: string, leader?: Leader): Ref {
    return this.frame("datum feature", place, [[`-${letters}-`]], leader);
  }

  /** `characteristic` counts from 1, straightness, to 13, total runout. A second row makes a composite frame. */
  tolerance(
    place: FramePlace,
    upper: readonly Reference[],
    options: { characteristic?: number; lower?: readonly Reference[]; leader?: Leader } = {},
  ): Ref {
    const { characteristic, lower = [], leader } = options;
    const sign =
      characteristic === undefined
        ? []
        : [
            CHARACTERISTICS[characteristic - 1] ??
              fault("outOfRange", `there is no geometric characteristic ${characteristic}`),
          ];
    if (sign.length + upper.length === 0)
      fault("count", "a feature control frame needs a characteristic or a reference");
    const rows = (lower.length > 0 ? [upper, lower] : [upper]).map((row) => [
      ...sign,
      ...row.map(({ text, modifier }) => text + (modifier ? MODIFIERS[modifier] : "")),
    ]);
    return this.frame("feature frame", place, rows, leader);
  }

  /** At the end of a curve, or at a parameter, pointing along the curve to one side. */
  arrowhead(curve: Ref, side: Side, parameter?: number): Ref {
    const shape = this.bench.curve(curve);
    const course = courseOf(shape);
    const share =
      parameter !== undefined && isRound(shape) ? course.from + parameter * (course.to - course.from) : parameter;
    const tip = share === undefined ? endOn(shape, side) : pointOn(shape, share);
    const t = parameterAt(shape, tip);
    const slope = unit(course.slope(t));
    const along =
      share === undefined
        ? times(slope, t - course.from < course.to - t ? -1 : 1)
        : pointing(slope, side, `the two ways along ${described(shape)}`);
    return this.add("arrowhead", tip, undefined, arrowhead(tip, along, this.style.arrowLength));
  }

  /** The sign for a surface's roughness, standing on the entity. */
  textureOn(entity: Ref, parameter: number, roughness: number, side: "above" | "left" | "right"): Ref {
    const at = attachment(this.bench, entity, parameter);
    return this.texture(at, { above: 0, left: 90, right: -90 }[side], roughness, []);
  }

  /** The same sign on a base line, from one end of which arrows point to the entities. */
  textureWithArrows(
    targets: readonly (readonly [Ref, number])[],
    roughness: number,
    base: "horizontal" | "vertical",
    end: "left" | "right",
    from: Point,
  ): Ref {
    const [{ style, bench }, angle] = [this, base === "horizontal" ? 0 : 90];
    const start = bench.position(from);
    const far = moved(start, direction(angle), (end === "left" ? 6 : -6) * style.textHeight);
    const arrows = targets.flatMap(([entity, parameter]) =>
      pointer(style, start, attachment(bench, entity, parameter)),
    );
    return this.texture(between(start, far), angle, roughness, [...segment(start, far), ...arrows]);
  }

  /** A broad line along a cutting plane. Each arrow stands on a neck, to the left of the way in which it runs. */
  sectionArrow(through: readonly Point[], { thickness, length, width, neck, heads, layer }: SectionArrow): Ref {
    const jogs = through.map((each) => this.bench.position(each));
    const ways = jogs
      .slice(1)
      .map((next, at) =>
        distance(next, jogs[at]!) > NOTHING
          ? unit(minus(next, jogs[at]!))
          : fault("coincident", "a section arrow has the same point twice running"),
      );
    if (ways.length === 0) fault("count", "a section arrow needs two points");
    const necks = [0, -1].map((at) =>
      heads === "both" || heads === (at === 0 ? "start" : "end")
        ? [moved(jogs.at(at)!, leftOf(ways.at(at)!), neck)]
        : [],
    );
    const spine = [...necks[0]!, ...jogs, ...necks[1]!];
    const lefts = spine.slice(1).map((next, at) => leftOf(unit(minus(next, spine[at]!))));
    const edge = (side: number): Vector[] =>
      spine.map((at, index) => {
        const [before, after] = [lefts[index - 1] ?? lefts[0]!, lefts[index] ?? lefts.at(-1)!];
        return moved(at, plus(before, after), (side * thickness) / 2 / Math.max(1 + dot(before, after), 0.1));
      });
    const head = (at: 0 | -1, side: number): Vector[] => {
      const base = necks.at(at)![0];
      return base
        ? [
            moved(base, lefts.at(at)!, (side * width) / 2),
            moved(base, leftOf(ways.at(at)!), length),
            moved(base, lefts.at(at)!, (-side * width) / 2),
          ]
        : [];
    };
    const figure = outlined([...edge(1), ...head(-1, 1), ...edge(-1).reverse(), ...head(0, -1)]);
    if (!(neck > NOTHING && thickness > NOTHING))
      fault("notPositive", `a section arrow cannot have the neck ${neck} and the thickness ${thickness}`);
    const { layer: usual, ...look } = this.bench.solid();
    return this.bench.add(
      { type: "symbol", kind: "section arrow", at: jogs[0]!, figure },
      { ...look, ...((layer ?? usual) && { layer: layer ?? usual! }) },
    );
  }

  private texture(at: Vector, angle: number, roughness: number, more: Stroke[]): Ref {
    const { textHeight: height, units, decimals } = this.style;
    const beside = (along: number, up: number): Vector =>
      moved(moved(at, direction(angle), along * height), direction(angle + 90), up * height);
    const text = roughness === 0 ? undefined : fixed(roughness, 0, units === "inch" ? 0 : decimals);
    const figures: Text[] = text
      ? [{ type: "text", at: beside(0.7, 1.8), text, height, angle, anchor: "bottom right" }]
      : [];
    return this.add("surface texture", at, text, [
      ...chain(beside(-0.866, 1.5), at, beside(1.732, 3)),
      ...figures,
      ...more,
    ]);
  }

  private markFor(target: DatumTarget): [tip: Vector, mark: Stroke[], size?: number | undefined] {
    const { bench, style } = this;
    if ("entity" in target) return [attachment(bench, target.entity, target.parameter), []];
    if ("line" in target) {
      const [a, b] = target.line.map((each) => bench.position(each)) as [Vector, Vector];
      const past = distance(a, b) > NOTHING ? style.witnessReach / distance(a, b) : 0;
      return [between(a, b, target.parameter), segment(between(a, b, -past), between(a, b, 1 + past))];
    }
    if ("point" in target) {
      const at = bench.position(target.point);
      const arm = (angle: number): Stroke[] =>
        segment(moved(at, direction(angle), -style.textHeight), moved(at, direction(angle), style.textHeight));
      return [at, [...arm(45), ...arm(135)], target.area];
    }
    const { diameter, angle = 45, spacing = style.size(6.35, 0.25) } = target;
    if (!(diameter > NOTHING && spacing > NOTHING))
      fault("notPositive", `a datum area cannot have the diameter ${diameter} and the spacing ${spacing}`);
    const rim = levelArc(bench.position(target.circle), diameter / 2, {});
    return [
      rim.center,
      [rim, ...liningOf([rim], direction(angle), spacing, rim.center).flatMap((ends) => segment(...ends))],
      diameter,
    ];
  }

  /** A circle with one text in its middle, or two above and below a line, and an arrow to `tip`. */
  private bubble(center: Vector, given: number | undefined, texts: readonly string[], tip: Vector): Stroke[] {
    const { style } = this;
    const radius = given ?? style.size(12.7, 0.5);
    if (!(radius > NOTHING)) fault("notPositive", `a symbol cannot have the radius ${radius}`);
    const rises = texts.length === 1 ? [0] : [radius / 2, -radius / 2];
    const words = texts.flatMap((text, at) => this.centred(moved(center, [0, 1, 0], rises[at]!), text));
    const divider =
      texts.length === 1 ? [] : segment(moved(center, [1, 0, 0], -radius), moved(center, [1, 0, 0], radius));
    const arrow =
      distance(center, tip) > radius ? pointer(style, moved(center, unit(minus(tip, center)), radius), tip) : [];
    return [levelArc(center, radius, {}), ...divider, ...words, ...arrow];
  }

  private centred(at: Vector, text: string): Text[] {
    return text.trim() === ""
      ? []
      : [{ type: "text", at, text, height: this.style.textHeight, angle: 0, anchor: "middle" }];
  }

  private frame(kind: string, place: FramePlace, rows: readonly (readonly string[])[], leader?: Leader): Ref {
    const { style, bench } = this;
    const tall = 2 * style.textHeight;
    const widths = rows.map((row) => row.map((cell) => widthOf(cell, style.textHeight) + style.textHeight));
    const [width, height] = [
      Math.max(...widths.map((row) => row.reduce((sum, each) => sum + each))),
      tall * rows.length,
    ];
    let corner = this.cornerAt(place, height);
    let line: Stroke[] = [];
    if (leader) {
      const [tip, isLeft] = [attachment(bench, leader.to, leader.parameter), leader.from.endsWith("left")];
      const offset: Vector = [
        isLeft ? 0 : width,
        leader.from.startsWith("upper") ? height : leader.from.startsWith("lower") ? 0 : height / 2,
        0,
      ];
      const [dx, dy] = minus(tip, plus(corner, offset));
      if (leader.route === "square") corner = plus(corner, Math.abs(dx) < Math.abs(dy) ? [dx, 0, 0] : [0, dy, 0]);
      const start = plus(corner, offset);
      const knee = moved(start, [isLeft ? -1 : 1, 0, 0], leader.route === "jog" ? 2 * style.textGap : 0);
      line = [
        ...(leader.arrow ? pointer(style, start, knee, tip) : chain(start, knee, tip)),
        ...(leader.allRound ? [levelArc(knee, style.textHeight / 2, {})] : []),
      ];
    }
    const cells = rows.flatMap((row, index) => {
      let left = plus(corner, [0, height - tall * (index + 1), 0]);
      return row.flatMap((cell, at) => {
        const [low, wide] = [left, widths[index]![at]!];
        left = plus(low, [wide, 0, 0]);
        return [
          ...outlined([low, left, plus(left, [0, tall, 0]), plus(low, [0, tall, 0])]),
          ...this.centred(plus(low, [wide / 2, tall / 2, 0]), cell),
        ];
      });
    });
    return this.add(kind, corner, rows.map((row) => row.join("|")).join("\n"), [...cells, ...line]);
  }

  private cornerAt(place: FramePlace, height: number): Vector {
    if (!place || !("above" in place || "below" in place)) return this.bench.position(place);
    const other = this.bench.shape(
      "above" in place ? place.above : place.below,
      "text",
      "label",
      "dimension",
      "symbol",
    );
    const texts = other.type === "text" ? [other] : other.figure.filter((each) => each.type === "text");
    const corners = texts.flatMap((text) => cornersOf(text, text.height / 2));
    const [left, low, , high] = enclose([other.at, ...corners].map((at) => boxBetween(at, at)));
    return [left, "above" in place ? high : low - height, other.at[2]];
  }

  private add(kind: string, at: Vector, text: string | undefined, figure: Stroke[]): Ref {
    const look = { ...this.bench.solid(), ...(text !== undefined && letteringOf(this.style)) };
    return this.bench.add({ type: "symbol", kind, at, ...(text !== undefined && { text }), figure }, look);
  }
}
