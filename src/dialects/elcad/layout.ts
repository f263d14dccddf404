// A file can hold several symbols or drawings. They are set side by side, the first where it belongs.
import { widthOf } from "../../runtime/lettering.ts";
import { type Box, boxBetween, enclose } from "../../runtime/shapes.ts";
import { AS_IT_IS, type Definition, type Element, type Pose, type XY } from "./ast.ts";
import { Filling } from "./dialogs.ts";
import { dimensionFigure, pathRound } from "./figures.ts";
import { posed } from "./pose.ts";

export type Find = (name: string) => Definition;

export interface Sheet {
  readonly definition: Definition;
  readonly pose: Pose;
}

/** The least room between two, and the step in which they are shifted. */
const STEP = 10;

const square = ([x, y]: XY, reach: number): XY[] => cornersOf([x - reach, y - reach, x + reach, y + reach]);

const cornersOf = ([left, bottom, right, top]: Box): XY[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

export function layOut(definitions: readonly Definition[], find: Find): Sheet[] {
  if (definitions.length === 1) return [{ definition: definitions[0]!, pose: AS_IT_IS }];
  const boxes = new Map<Definition, Box>();
  const boxOf = (definition: Definition): Box => {
    const filling = new Filling(definition);
    const points = boxes.has(definition) ? [] : definition.elements.flatMap((each) => reach(each, filling));
    if (!boxes.has(definition)) boxes.set(definition, enclose(points.map((at) => boxBetween(at, at))));
    return boxes.get(definition)!;
  };
  const placed = (name: string, pose: Pose): XY[] => cornersOf(boxOf(find(name))).map((at) => posed(pose, at));
  /** Points that enclose the element, with room to spare. */
  const reach = (element: Element, filling: Filling): readonly XY[] => {
    switch (element.kind) {
      case "polyline":
        return element.points;
      case "rectangle":
        return pathRound(element);
      case "circle":
        return square(
          element.center,
          typeof element.radius === "number" ? element.radius : filling.size(element.radius.dialog),
        );
      case "text":
        return square(element.lettering.at, widthOf(filling.wording(element.parts), element.lettering.height));
      case "dimension":
        return dimensionFigure(element).lines.flat();
      case "group":
        return element.members.flatMap((each) => reach(each, filling)).map((at) => posed(element.pose, at));
      case "placement":
        return placed(element.name, element.pose);
      case "macro":
        return filling.symbolName(element.dialog) ? placed(filling.symbolName(element.dialog), element.pose) : [];
      default:
        return [];
    }
  };
  let taken: number | undefined;
  return definitions.map((definition) => {
    const [left, , right] = boxOf(definition);
    const x = taken === undefined ? 0 : STEP * Math.ceil((taken - left) / STEP + 1);
    taken = x + right;
    return { definition, pose: { ...AS_IT_IS, at: [x, 0] } };
  });
}
