// Moving a whole entity within a flat drawing. It keeps its attributes, and a text stays readable.
import { isCurve } from "../geometry/curves.ts";
import { type Frame, MODEL, placed, turned } from "../geometry/frame.ts";
import { stretchedCurve } from "../geometry/stretch.ts";
import { flat, NOTHING, norm, turn } from "../geometry/vector.ts";
import type { Attributes, Entity, Shape, Stroke, Text } from "./drawing.ts";
import { bare, direction, headingOf, movedShape } from "./shapes.ts";

export function attributesOf(entity: Entity): Attributes {
  const shape = bare(entity);
  return Object.fromEntries(Object.entries(entity).filter(([name]) => !(name in shape)));
}

export const relocated = (entity: Entity, by: Frame): Entity =>
  by === MODEL ? entity : { ...relocatedShape(bare(entity), by), ...attributesOf(entity) };

function relocatedShape(shape: Shape, by: Frame): Shape {
  if (isCurve(shape)) return stretchedCurve(shape, by);
  if (shape.type === "text" && !shape.normal && !shape.around) return relocatedText(shape, by);
  if (!("figure" in shape)) return movedShape(shape, by);
  return { ...shape, at: placed(by, shape.at), figure: shape.figure.map((each) => relocatedShape(each, by) as Stroke) };
}

const tidy = (value: number): number => Number(value.toFixed(10)) + 0;

/** Letters are never mirrored. A text fills the mirror image of its box, and reads from the left or from below. */
function relocatedText({ align, ...text }: Text, by: Frame): Text {
  const along = flat(turned(by, direction(text.angle)));
  const rise = turn(along, turned(by, direction(text.angle + 90))) / norm(along);
  const at = placed(by, text.at);
  // Seen edge-on, it has no direction left.
  if (!(Math.abs(rise) > NOTHING)) return { ...text, at, ...(align && { align }) };
  let [heading, [across, up]] = [headingOf(along), align ?? [0, 0]];
  if (rise < 0) {
    const readsBackwards = Math.abs(along[0]) > NOTHING ? along[0] < 0 : along[1] < 0;
    if (readsBackwards) [heading, across] = [heading + 180, 1 - across];
    else up = 1 - up;
  }
  return {
    ...text,
    at,
    height: tidy(text.height * Math.abs(rise)),
    angle: tidy((tidy(heading) + 360) % 360),
    ...((align || rise < 0) && { align: [across, up] }),
  };
}
