// What a program can ask about the entities that it has made.
import { courseOf, CURVE_TYPES, isCurve, isRound } from "../../geometry/curves.ts";
import { composed, placed, turned } from "../../geometry/frame.ts";
import { parameterAt } from "../../geometry/tracks.ts";
import { distance, dot, minus, NOTHING, type Vector } from "../../geometry/vector.ts";
import { described, position, Tools } from "../bench.ts";
import type { Entity, LineType } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";
import { leavesOf, type Ref, type Thing, TOP_VIEW, type View } from "../items.ts";
import { isKept } from "../shapes.ts";
import type { Table } from "../table.ts";
import { spanOf } from "./sides.ts";

export type Numbered = "pen" | "layer" | "color" | "font";

/** An entity matches if, for each list that is given, its number is in the list. */
export type Filter = { readonly [Key in Numbered | "type"]?: readonly number[] };

export const LINE_TYPE_NUMBERS: readonly LineType[] = ["solid", "dashed", "phantom", "centre"];

/** ICEM DDN's numbers, by the most exact name that an entity has: its form, its kind or its type. */
export const TYPE_NUMBERS: Readonly<Record<string, number>> = {
  point: 1,
  line: 2,
  circle: 3,
  arc: 3,
  ellipse: 4,
  parabola: 4,
  hyperbola: 4,
  spline: 5,
  "composite curve": 6,
  vector: 7,
  "point set": 8,
  "space spline": 9,
  curve: 10,
  string: 11,
  "rectangular array": 12,
  "circular array": 13,
  group: 15,
  pattern: 15,
  symbol: 15,
  plane: 18,
  surface: 19,
  solid: 19,
  "tabulated cylinder": 20,
  ruled: 21,
  developable: 21,
  fillet: 23,
  dimension: 32,
  radius: 33,
  label: 34,
  diameter: 35,
  angular: 36,
  text: 37,
  centreLine: 38,
  hatch: 39,
  "feature frame": 40,
  template: 41,
};

export function typeNumberOf(thing: Thing): number {
  if (thing.kind !== "entity") return TYPE_NUMBERS[thing.kind]!;
  const { form, kind, type } = thing.entity as Entity & { form?: string; kind?: string };
  return TYPE_NUMBERS[form ?? kind ?? type] ?? TYPE_NUMBERS[type]!;
}

/** An assembly has the attributes of its first entity. */
export function attributeOf(thing: Thing, attribute: Numbered | "type"): number {
  if (attribute === "type") return typeNumberOf(thing);
  const { color = 0, layer = 0, screenColor = 0, lineType = "solid" } = leavesOf(thing)[0]?.entity ?? {};
  return { pen: color, layer, color: screenColor, font: LINE_TYPE_NUMBERS.indexOf(lineType) }[attribute];
}

export const matches = (thing: Thing, filter: Filter): boolean =>
  Object.entries(filter).every(([attribute, numbers]) => numbers.includes(attributeOf(thing, attribute as Numbered)));

/** Model space, the view in which the entity was made, or the work view. */
export type Space = "model" | "own" | "work";

const EVALUATED = { done: 0, outside: 1, noCurve: -1, notOnCurve: -2 };
const ON_CURVE = 1e-5;

/** Questions that can go unanswered give a status, which is 0 for success. */
export class Query extends Tools {
  /**
   * In model space: x, y and z of a point; of both ends of a line; or a circle's two angles in radians, its centre
   * and its radius. For an annotation, x and y of its text in its own view.
   */
  coordinates(entity: Ref, into: Table<number>): void {
    const { entity: shape, view } = this.bench.handle(entity);
    if (shape.type === "point") into.put(shape.at);
    else if (shape.type === "line" || shape.type === "vector") into.put([...shape.start, ...shape.end]);
    else if (isRound(shape)) into.put([...this.rangeOf(entity), ...shape.center, shape.radius]);
    else if ("at" in shape) into.put(placed(this.bench.into(view), shape.at).slice(0, 2));
    else fault("wrongType", `${described(shape)} has no coordinates to obtain`);
  }

  /** The parameters at which a curve starts and ends. */
  parameters(curve: Ref, into: Table<number>): void {
    into.put(this.rangeOf(curve));
  }

  /** The point and first derivative at a parameter. The status is 1 outside the curve, and -1 for no curve. */
  evaluate(curve: Ref, parameter: number, space: Space, point: Table<number>, slope: Table<number>): number {
    const view = this.viewOfCurve(curve);
    if (!view) return EVALUATED.noCurve;
    const course = courseOf(this.bench.shapeIn(view, curve, ...CURVE_TYPES));
    const frame = composed(this.bench.into(this.viewFor(space, view)), view.frame);
    point.put(position(placed(frame, course.at(parameter))));
    slope.put(position(turned(frame, course.slope(parameter))));
    return parameter < course.from - NOTHING || parameter > course.to + NOTHING ? EVALUATED.outside : EVALUATED.done;
  }

  /** The status is -2 if the point is not on the curve, and -1 for no curve. The parameter is then 0. */
  locate(curve: Ref, point: Table<number>, space: Space): [parameter: number, status: number] {
    const view = this.viewOfCurve(curve);
    if (!view) return [0, EVALUATED.noCurve];
    const shape = this.bench.shapeIn(view, curve, ...CURVE_TYPES);
    const at = placed(
      composed(this.bench.into(view), this.viewFor(space, view).frame),
      point.take(3) as unknown as Vector,
    );
    const course = courseOf(shape);
    const t =
      shape.type === "line"
        ? dot(minus(at, shape.start), spanOf(shape)) / dot(spanOf(shape), spanOf(shape))
        : parameterAt(shape, at);
    const isOn = t >= course.from - ON_CURVE && t <= course.to + ON_CURVE && distance(course.at(t), at) <= ON_CURVE;
    return isOn ? [t, EVALUATED.done] : [0, EVALUATED.notOnCurve];
  }

  /** 0 if it is in the drawing, hidden or not, and -1 if it was never made or has been erased. */
  check(entity: Ref): number {
    return entity && (entity as Thing).state !== "erased" ? 0 : -1;
  }

  /** Its place in the list, counted from 1, or -1. */
  indexOf(entity: Ref, list: readonly Ref[]): number {
    return (entity && list.indexOf(entity) + 1) || -1;
  }

  attribute(entity: Ref, attribute: Numbered | "type"): number {
    return attributeOf(this.bench.thing(entity), attribute);
  }

  serial(entity: Ref): number {
    return this.bench.thing(entity).serial;
  }

  withSerial(serial: number): [entity: Ref, status: number] {
    const found = this.bench.host.everything().find((each) => each.serial === serial);
    return [found, found ? 0 : -1];
  }

  /** The oldest that match, up to `most`. Gives how many. */
  find(filter: Filter, most: number, into: Table<Ref>): number {
    const found = this.bench.host
      .everything()
      .filter((each) => matches(each, filter))
      .slice(0, Math.max(most, 0));
    into.put(found);
    return found.length;
  }

  /** Takes up to `most` members of a group, and gives how many it has. */
  members(group: Ref, most: number, into: Table<Ref>): number {
    const thing = this.bench.thing(group);
    if (thing.kind === "entity") fault("wrongType", `${described(thing.entity)} has no members`);
    const members = thing.members.filter(({ state }) => state !== "erased");
    into.put(members.slice(0, Math.max(most, 0)));
    return members.length;
  }

  /** What a note, label or dimension says, with a backslash for each line break. */
  wording(entity: Ref): [text: string, length: number] {
    const { entity: shape } = this.bench.handle(entity);
    const text = ("text" in shape ? shape.text : undefined) ?? fault("wrongType", `${described(shape)} has no text`);
    return [text.replaceAll("\n", "\\"), text.length];
  }

  /** The last error that was tolerated, and its line. Both are 0 if there has been none since this was last asked. */
  lastError(): [number: number, line: number] {
    const error = this.bench.lastError;
    this.bench.lastError = [0, 0];
    return error;
  }

  private rangeOf(curve: Ref): [number, number] {
    const { from, to } = courseOf(this.bench.shapeIn(this.bench.thing(curve).view, curve, ...CURVE_TYPES));
    return [from, to];
  }

  private viewOfCurve(curve: Ref): View | undefined {
    const thing = this.bench.thing(curve);
    if (thing.kind !== "entity") return undefined;
    if (isKept(thing.entity) && thing.entity.type === "curve")
      throw new Halt("unsupported", "this needs a curve to be evaluated, which is kept only by its definition");
    return isCurve(thing.entity) ? thing.view : undefined;
  }

  private viewFor(space: Space, own: View): View {
    return space === "model" ? TOP_VIEW : space === "own" ? own : this.bench.view;
  }
}
