import { curvesOf } from "../../geometry/contours.ts";
import { type Curve, isCurve } from "../../geometry/curves.ts";
import { freePlace } from "../../geometry/free-place.ts";
import { boundsOf } from "../../geometry/measure.ts";
import type { Vector } from "../../geometry/vector.ts";
import { defined } from "../bench.ts";
import type { Text } from "../drawing.ts";
import { USUAL_LETTERING } from "../geo/codes.ts";
import { fail } from "../halt.ts";
import { cornersOf, widthOf } from "../lettering.ts";
import { chain } from "../shapes.ts";
import { type Desk, oneOf } from "./desk.ts";
import { contoursIn, cutContours, isHole, isWithin, processingOfChain } from "./layout.ts";
import { COLOR_NAMES, type ColorName, COLORS } from "./properties.ts";

export interface TextPlacing {
  /** 10 without it. */
  readonly height?: number;
  /** TRUMPF's font number: 1, 130 or 131. */
  readonly font?: number;
  /** Yellow without it. */
  readonly color?: ColorName;
  /** False sets it upright, to be read from the right. */
  readonly horizontal?: boolean;
  /** The least distance from any contour. 1 without it. */
  readonly border?: number;
  /** Where it is wanted, from 0 to 1 across the part. The middle without them. */
  readonly xRatio?: number;
  readonly yRatio?: number;
}

function boxRound(text: Text): Curve[] {
  const [a, b, c, d] = cornersOf(text);
  // The diagonal keeps a small text from being placed within a large one.
  return chain(a, b, c, d, a, c).filter(isCurve);
}

export function placeText(desk: Desk, text: string, placing: TextPlacing): boolean {
  const { height = 10, font = USUAL_LETTERING.font, color = "yellow", horizontal = true } = placing;
  const { border = 1, xRatio = 0.5, yRatio = 0.5 } = placing;
  if (!(defined(height) > 0) || defined(border) < 0) fail("a text needs a height above 0, and a border of 0 or more");
  const look = {
    color: COLORS[oneOf("colour", color, COLOR_NAMES)] || undefined,
    lettering: font === USUAL_LETTERING.font ? undefined : { font },
  };
  if (text.trim() === "") return false;
  const length = widthOf(text, height);
  const [across, up] = horizontal ? [length, height] : [height, length];
  const room = { width: across + 2 * border, height: up + 2 * border };
  desk.interests.labels.push(room);

  const entities = desk.entities();
  const contours = contoursIn(entities, desk.gap);
  const cut = cutContours(contours, desk.gap);
  const bounds = boundsOf(cut.flatMap(curvesOf));
  const others = contours.filter((contour) => contour.depth > 0 && processingOfChain(contour) !== "none");
  const obstacles = [
    ...new Set([...cut, ...others].flatMap(curvesOf)),
    ...entities.filter((entity) => entity.type === "text").flatMap(boxRound),
  ];
  const allows = (at: Vector): boolean => {
    const smallest = cut.findLast((contour) => isWithin(contour, at));
    return smallest !== undefined && !isHole(smallest);
  };
  const [left, bottom, right, top] = bounds;
  const wish: Vector = [left + defined(xRatio) * (right - left), bottom + defined(yRatio) * (top - bottom), 0];
  const middle = freePlace({ bounds, obstacles, allows }, room.width, room.height, wish);
  if (!middle) {
    desk.host.message(`The part has no room for "${text}" at the height ${height}.`);
    return false;
  }
  // It is placed by its middle, where a wrong guess at the font's width matters least.
  desk.add({ type: "text", at: middle, text, height, angle: horizontal ? 0 : 90, align: [0.5, 0.5] }, look);
  return true;
}
