// The parts that annotations have in common: their text, where it stands, and the leader that points from it.
import { courseOf, type Curve, CURVE_TYPES, isRound } from "../../geometry/curves.ts";
import { between, distance, minus, moved, NOTHING, plus, unit, type Vector } from "../../geometry/vector.ts";
import { type Bench, described, position } from "../bench.ts";
import type { Anchor, Annotation, Attributes, Stroke, Text } from "../drawing.ts";
import { fault } from "../halt.ts";
import type { Handle, Ref, Wording } from "../items.ts";
import { cornersOf } from "../lettering.ts";
import { arrowhead, chain } from "../shapes.ts";
import { LETTERING, type Sized } from "./style.ts";

/** Where a text stands: x and y from a point or another annotation, or else from where the statement says. */
export type Origin =
  readonly [x: number, y: number] | { readonly from: Ref; readonly by: readonly [x: number, y: number] };

/** `base` is what plain x and y are measured from. Without one they are coordinates. */
export function originOf(bench: Bench, origin: Origin, base?: Vector): Vector {
  if (!("from" in origin)) return base ? plus(base, position(origin)) : bench.position(origin);
  const shape = bench.shape(origin.from);
  return "at" in shape
    ? plus(shape.at, position(origin.by))
    : fault("wrongType", `a text cannot be placed from ${described(shape)}`);
}

export function anchorFor(
  { justify, standard }: Pick<Sized, "justify" | "standard">,
  text: string,
): { anchor?: Anchor } {
  const isTop = standard === 1982 && text.includes("\n");
  if (justify === "left") return isTop || !text.includes("\n") ? {} : { anchor: "bottom left" };
  return { anchor: justify === "center" ? "middle" : isTop ? "top right" : "bottom right" };
}

/** A backslash starts a new line. */
export function textAt(style: Sized, at: Vector, written: string, angle = 0): Text {
  const text = written.replaceAll("\\", "\n");
  return { type: "text", at, text, height: style.textHeight, angle, ...anchorFor(style, text) };
}

export function letteringOf(style: Sized): Attributes {
  const set = LETTERING.flatMap((name) =>
    style[name] && style[name] !== "standard" ? [[name, style[name]] as const] : [],
  );
  return set.length > 0 ? { lettering: Object.fromEntries(set) } : {};
}

export const middleOf = (text: Text): Vector => between(cornersOf(text)[0], cornersOf(text)[2]);

export const outlined = (corners: readonly Vector[]): Stroke[] => chain(...corners, corners[0]!);

export const lettered = (text: Text, boxed?: boolean): Stroke[] => [
  text,
  ...(boxed ? outlined(cornersOf(text, text.height / 2)) : []),
];

/** A line through the points, with an arrowhead at the last. */
export function pointer(style: Sized, ...points: Vector[]): Stroke[] {
  const [from, tip] = points.slice(-2) as [Vector, Vector];
  return [
    ...chain(...points),
    ...(distance(from, tip) > NOTHING ? arrowhead(tip, unit(minus(tip, from)), style.arrowLength) : []),
  ];
}

/** The short level line beside a text at which its leader starts: the end at the text, then the knee. */
export function tailOf(style: Sized, text: Text, side: "start" | "end", towards: Vector): [Vector, Vector] {
  const [lowLeft, lowRight, highRight, highLeft] = cornersOf(text);
  const isLeft = style.autoTail ? distance(towards, lowLeft) <= distance(towards, lowRight) : side === "start";
  const [low, high] = isLeft ? [lowLeft, highLeft] : [lowRight, highRight];
  const edge = between(high, low, style.leader === "middle" ? 0.5 : text.height / 2 / distance(high, low));
  const outward = unit(isLeft ? minus(lowLeft, lowRight) : minus(lowRight, lowLeft));
  const start = moved(edge, outward, text.height / 2);
  return [start, moved(start, outward, style.size(3.17, 0.125))];
}

/** The point that a parameter names: an angle in radians on a circle, and on any other curve a share of its range. */
export function pointOn(curve: Curve, parameter: number): Vector {
  const course = courseOf(curve);
  return course.at(isRound(curve) ? parameter : course.from + parameter * (course.to - course.from));
}

/** Where a leader meets an entity. A point or an annotation is met at its position. */
export function attachment(bench: Bench, entity: Ref, parameter = 0.5): Vector {
  const shape = bench.shape(entity);
  return "at" in shape ? shape.at : pointOn(bench.shape(entity, ...CURVE_TYPES), parameter);
}

/** Adds an annotation whose text can be moved and changed later. */
export function annotate(
  bench: Bench,
  style: Sized,
  wording: Wording,
  redraw: (wording: Wording) => Annotation,
): Handle {
  if (wording.text.trim() === "") fault("count", "an annotation needs a text");
  const handle = bench.add(redraw(wording), { ...bench.solid(), ...letteringOf(style) });
  return Object.assign(handle, { wording, redraw });
}
