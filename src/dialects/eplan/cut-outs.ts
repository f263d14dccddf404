// The shapes of a drilling pattern. The interpreter and the lowering both read this table.
import { cosd, sind } from "../../runtime/math.ts";

type Spot = readonly [x: number, y: number];

export type Figure =
  | { readonly kind: "point"; readonly at: readonly [x: number, y: number, z: number] }
  | { readonly kind: "line" | "rectangle"; readonly from: Spot; readonly to: Spot }
  | { readonly kind: "circle"; readonly center: Spot; readonly radius: number }
  | {
      readonly kind: "arc";
      readonly center: Spot;
      readonly radius: number;
      readonly start: number;
      readonly end: number;
    };

/** `dimension1` to `dimension3`. */
type Sizes = readonly [number, number, number];

export interface Shape {
  readonly name: string;
  readonly type: number;
  readonly subtypes?: readonly number[];
  /** What its dimensions mean. The third may be zero, and is at most half of each of the others. */
  readonly sizes: readonly string[];
  /** It looks the same after a turn by this many degrees. Absent for a round one. */
  readonly symmetry?: (sizes: Sizes) => number;
  /** What we have had to assume about it, if anything. */
  readonly assumed?: (sizes: Sizes) => string | undefined;
  readonly layer?: number;
  /** About the origin, at angle 0. */
  outline(sizes: Sizes): Figure[];
}

/** A thread must not be cut at its full diameter, so it is kept apart from the holes. */
export const THREAD_LAYER = 1;

const QUADRANTS: readonly Spot[] = [
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
];

const line = (from: Spot, to: Spot): Figure[] =>
  Math.hypot(to[0] - from[0], to[1] - from[1]) > 1e-9 ? [{ kind: "line", from, to }] : [];

const polygon = (corners: readonly Spot[]): Figure[] =>
  corners.flatMap((corner, at) => line(corners.at(at - 1)!, corner));

const circle = ([diameter]: Sizes): Figure[] => [{ kind: "circle", center: [0, 0], radius: diameter / 2 }];

const rectangle = ([height, width]: Sizes): Figure[] => [
  { kind: "rectangle", from: [-width / 2, -height / 2], to: [width / 2, height / 2] },
];

function chamfered([height, width, leg]: Sizes): Figure[] {
  const corners = QUADRANTS.flatMap(([x, y]) => {
    const pair: Spot[] = [
      [(x * width) / 2, y * (height / 2 - leg)],
      [x * (width / 2 - leg), (y * height) / 2],
    ];
    return x * y > 0 ? pair : pair.reverse();
  });
  return polygon(corners);
}

/** Where two corners meet they are one arc, so a slot has two and a round hole is a circle. */
function rounded([height, width, radius]: Sizes): Figure[] {
  if (radius === 0) return rectangle([height, width, 0]);
  const [reachX, reachY] = [width / 2 - radius, height / 2 - radius];
  if (reachX === 0 && reachY === 0) return circle([height, 0, 0]);
  const all = QUADRANTS.map(([x, y], at) => ({ center: [x * reachX, y * reachY] as const, start: 90 * at - 90 }));
  const corners = all.filter((_, at) => (at % 2 === 0 ? reachX : reachY) > 0);
  const sweep = 360 / corners.length;
  const onRim = ([x, y]: Spot, angle: number): Spot => [x + radius * cosd(angle), y + radius * sind(angle)];
  return corners.flatMap(({ center, start }, at): Figure[] => [
    ...line(onRim(corners.at(at - 1)!.center, start), onRim(center, start)),
    { kind: "arc", center, radius, start, end: start + sweep },
  ]);
}

const regular = (name: string, type: number, edges: number): Shape => ({
  name,
  type,
  sizes: ["edge length"],
  symmetry: () => 360 / edges,
  assumed: () => "at angle 0 it is taken to stand on an edge",
  outline([edge]) {
    const radius = edge / (2 * sind(180 / edges));
    const angles = Array.from({ length: edges }, (_, at) => (180 + 360 * at) / edges - 90);
    return polygon(angles.map((angle) => [radius * cosd(angle), radius * sind(angle)]));
  },
});

const oblong = { sizes: ["height", "width"], symmetry: ([height, width]: Sizes) => (height === width ? 90 : 180) };

export const SHAPES: readonly Shape[] = [
  { name: "hole", type: 1, sizes: ["diameter"], outline: circle },
  {
    name: "thread",
    type: 2,
    sizes: ["diameter"],
    layer: THREAD_LAYER,
    assumed: () => `it is drawn at its full diameter on layer ${THREAD_LAYER}, and needs a smaller core hole`,
    outline: circle,
  },
  { ...oblong, name: "rectangle", type: 3, subtypes: [0, 1], outline: rectangle },
  {
    ...oblong,
    name: "chamfered rectangle",
    type: 3,
    subtypes: [2],
    sizes: ["height", "width", "chamfer"],
    assumed: ([, , leg]) => (leg > 0 ? "its chamfer is taken to be measured along the edges" : undefined),
    outline: chamfered,
  },
  {
    ...oblong,
    name: "rounded rectangle",
    type: 3,
    subtypes: [3],
    sizes: ["height", "width", "corner radius"],
    outline: rounded,
  },
  {
    ...oblong,
    name: "slot",
    type: 4,
    assumed: ([height, width]) => (height > width ? "being higher than wide, it is taken to stand upright" : undefined),
    outline: ([height, width]) => rounded([height, width, Math.min(height, width) / 2]),
  },
  regular("hexagon", 5, 6),
  regular("octagon", 6, 8),
];

/** Turns a figure counter-clockwise about the origin, which it then moves to `center`. */
export function placed(figure: Figure, center: Spot, angle: number): Figure[] {
  const [cos, sin] = [cosd(angle), sind(angle)];
  const at = ([x, y]: Spot): Spot => [center[0] + x * cos - y * sin, center[1] + x * sin + y * cos];
  if (figure.kind === "point") return [figure];
  if (figure.kind === "circle") return [{ ...figure, center: at(figure.center) }];
  if (figure.kind === "arc") {
    const start = (((figure.start + angle) % 360) + 360) % 360;
    return [{ ...figure, center: at(figure.center), start, end: start + figure.end - figure.start }];
  }
  const { kind, from, to } = figure;
  if (kind === "line" || angle % 90 === 0) return [{ kind, from: at(from), to: at(to) }];
  return polygon(QUADRANTS.map(([x, y]) => at([x * to[0], y * to[1]])));
}
