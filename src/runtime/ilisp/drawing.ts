// The CAD- functions. Angles are in radians, and `objects` is one object or a list of them.
import { courseOf, isCurve } from "../../geometry/curves.ts";
import { composed, type Frame, MODEL, reflection, rotation, shift } from "../../geometry/frame.ts";
import { boundsOf, boundsOfPoints } from "../../geometry/measure.ts";
import { piecesOf } from "../../geometry/regions.ts";
import { nearestWithin } from "../../geometry/tracks.ts";
import { best, distance, dot, leftOf, minus, NOTHING, times, unit, UP, type Vector } from "../../geometry/vector.ts";
import { position } from "../bench.ts";
import type { Attributes } from "../drawing.ts";
import { fail } from "../halt.ts";
import { inUnits } from "../input.ts";
import type { Handle } from "../items.ts";
import { degrees } from "../math.ts";
import { relocated } from "../relocate.ts";
import type { Session } from "../session.ts";
import { strokesOf } from "../shapes.ts";
import { angle } from "./points.ts";
import { asPoint, boundsOfShapes, PROPERTIES, Shape, shape, shapesIn } from "./shapes.ts";
import {
  coordinates,
  isList,
  isNil,
  isTrue,
  num,
  type Point,
  printed,
  str,
  type Value,
  whole,
  wrong,
} from "./values.ts";

const vector = (point: Value): Vector => position(coordinates(point));

const about = (center: Vector, motion: Frame): Frame =>
  composed(shift(center), composed(motion, shift(times(center, -1))));

const colorOf = (value: Value): number =>
  whole(value) >= 0 && whole(value) <= 255 ? whole(value) : wrong(value, "a colour from 1 to 255");

/** Gives an entity an attribute, or takes it away where the value is the default. */
function restyle(part: Handle, name: "color" | "layerName", value: number | string): void {
  const { [name]: _, ...rest } = part.entity;
  part.entity = (value === 0 || value === "0" ? rest : { ...rest, [name]: value }) as Handle["entity"];
}

export class Draw {
  private readonly session: Session;
  private readonly owners = new Map<Handle, Shape>();
  private readonly extraData = new Map<Shape, Map<string, Value>>();
  private layerName = "0";

  constructor(session: Session) {
    this.session = session;
  }

  point(at: Value, color: Value = null): Shape {
    return this.made([this.session.bench.point(vector(at))], color);
  }

  line(start: Value, end: Value, color: Value = null): Shape {
    return this.made([this.session.bench.line(vector(start), vector(end))], color);
  }

  circle(center: Value, radius: Value, color: Value = null): Shape {
    return this.made([this.session.bench.arc(vector(center), num(radius))], color);
  }

  /** The start gives the radius, and the end only a direction. */
  arc(center: Value, start: Value, end: Value, counterClockwise: Value, color: Value = null): Shape {
    const [first, second] = [degrees(angle(center, start)), degrees(angle(center, end))];
    const sweep = isTrue(counterClockwise) ? { from: first, to: second } : { from: second, to: first };
    const arc = this.session.bench.arc(vector(center), distance(vector(center), vector(start)), sweep);
    return Object.assign(this.made([arc], color), { clockwise: isNil(counterClockwise) });
  }

  rectangle(corner: Value, opposite: Value, color: Value = null): Shape {
    const [[x1, y1], [x2, y2]] = [coordinates(corner), coordinates(opposite)];
    const corners = [vector(corner), vector([x2, y1]), vector(opposite), vector([x1, y2])];
    return this.made(
      corners.map((from, at) => this.session.bench.line(from, corners[(at + 1) % 4]!)),
      color,
      true,
    );
  }

  text(text: Value, at: Value, height: Value, heading: Value, color: Value = null, font: Value = null): Shape {
    const look: Attributes =
      isNil(font) || str(font).toUpperCase() === "ISOCP" ? {} : { lettering: { font: str(font) } };
    const letters = { at: vector(at), text: str(text), height: num(height), angle: degrees(num(heading)) };
    return this.made([this.session.bench.text({ type: "text", ...letters }, look)], color);
  }

  color(color: Value): null {
    this.session.setColor(colorOf(color));
    return null;
  }

  /** A layer's own colour is not part of the drawing. */
  layer(name: Value, _color: Value = null): null {
    this.layerName = str(name);
    return null;
  }

  /** Gives one object for one, and a list for a list. */
  copy<Objects extends Value>(objects: Objects, from: Value, to: Value): Objects {
    const by = shift(minus(vector(to), vector(from)));
    const copies = shapesIn(objects).map((original) => {
      const parts = this.partsOf(original).map(({ entity }) =>
        this.session.model.add({ ...relocated(entity, by), ...this.session.source() }),
      );
      const copy = this.own(Object.assign(new Shape(parts, original.isPolyline), { clockwise: original.clockwise }));
      for (const [key, value] of this.extraData.get(original) ?? []) this.set(copy, key, value);
      return copy;
    });
    return (isList(objects) || isNil(objects) ? copies : copies[0]) as Value as Objects;
  }

  move(objects: Value, from: Value, to: Value): Value {
    return this.transform(objects, shift(minus(vector(to), vector(from))));
  }

  rotate(objects: Value, turn: Value, center: Value): Value {
    return this.transform(objects, about(vector(center), rotation(UP, Math.cos(num(turn)), Math.sin(num(turn)))));
  }

  mirror(objects: Value, first: Value, second: Value): Value {
    const [a, b] = [vector(first), vector(second)];
    if (distance(a, b) <= NOTHING) fail("the two points of a mirror line are the same");
    const normal = leftOf(unit(minus(b, a)));
    return this.transform(objects, reflection(normal, dot(normal, a)), true);
  }

  /** Unequal factors make an ellipse of a circle. */
  scale(objects: Value, across: Value, up: Value, base: Value): Value {
    const [x, y] = [num(across), num(up)];
    if (x * y === 0) fail("a scale of 0 leaves nothing of an object");
    return this.transform(
      objects,
      about(vector(base), { ...MODEL, x: [x, 0, 0], y: [0, y, 0], z: [0, 0, Math.abs(x)] }),
      x * y < 0,
    );
  }

  delete(objects: Value): null {
    for (const each of shapesIn(objects)) for (const part of each.parts) part.state = "erased";
    return null;
  }

  /** Starts again with an empty drawing. */
  clear(_name: Value = null): boolean {
    this.session.clear();
    return true;
  }

  /** Left, bottom, right and top. */
  extents(objects: Value): Point {
    return boundsOfShapes(shapesIn(objects));
  }

  get(object: Value, key: Value): Value {
    const [target, name] = [shape(object), str(key).toUpperCase()];
    const entity = target.entities[0];
    return (entity && PROPERTIES[name]?.(entity, target)) ?? this.extraData.get(target)?.get(name) ?? null;
  }

  /** A key that IGEMS does not know is kept with the object, as a tag. */
  set(object: Value, key: Value, value: Value): Value {
    const [target, name] = [shape(object), str(key).toUpperCase()];
    if (name === "QUANTITY") return null;
    if (name === "SELECTED") target.selected = isTrue(value);
    else if (name === "COLOR") for (const part of target.parts) restyle(part, "color", colorOf(value));
    else if (name === "LAYER") for (const part of target.parts) restyle(part, "layerName", str(value));
    else {
      const data = this.extraData.get(target) ?? new Map<string, Value>();
      this.extraData.set(target, data.set(name, value));
      const tags = [...data].map(([each, held]) => ({ name: each, values: [{ name: printed(held, true) }] }));
      for (const part of target.parts) part.marks = { ...part.marks, tags };
    }
    return value;
  }

  /** Asks for a position, and gives the object nearest to it and that position. */
  pick(label: Value = "Select object"): Value {
    const picked = this.click(str(label));
    return picked ? [picked[0], asPoint(picked[1])] : null;
  }

  /** Without a mode, it asks for positions until a cancel. */
  select(mode: Value = null, corner: Value = null, opposite: Value = null): Shape[] {
    const letter = isNil(mode) ? "" : str(mode).toUpperCase();
    if (letter === "X" || letter === "L") return this.all().slice(letter === "L" ? -1 : 0);
    if (letter === "W" || letter === "C") return this.inWindow(vector(corner), vector(opposite), letter === "C");
    if (letter !== "") wrong(mode, '"L", "C", "W" or "X"');
    const chosen = new Set<Shape>();
    for (let picked; (picked = this.click("Select objects"));) chosen.add(picked[0]);
    return [...chosen];
  }

  /** For DXF and GEO files, whose blocks are always exploded. */
  insert(file: Value, _block: Value, at: Value, asks: Value, _explode: Value, byLowerLeft: Value): Shape[] {
    const { session } = this;
    const drawing = /\.(dxf|geo)$/i.test(str(file)) ? session.readDrawing(str(file)) : undefined;
    if (!drawing) {
      session.remark(
        "unsupported",
        `CAD-INSERTFILE needs "${str(file)}" as a DXF or GEO file in a folder that was named`,
      );
      return [];
    }
    const to = isTrue(asks) ? session.askOrCancel.point("Insertion point") : at;
    if (to === undefined) return [];
    const shapes = inUnits(drawing, session.bench.units).map((each) => this.own(new Shape([session.model.add(each)])));
    this.move(shapes, isTrue(byLowerLeft) ? boundsOfShapes(shapes) : [0, 0], to);
    return shapes;
  }

  private made(parts: readonly (Handle | undefined)[], color: Value, isPolyline = false): Shape {
    const made = this.own(new Shape(parts, isPolyline));
    if (!isNil(color)) this.set(made, "COLOR", color);
    if (this.layerName !== "0") this.set(made, "LAYER", this.layerName);
    return made;
  }

  private own(owner: Shape): Shape {
    for (const part of owner.parts) this.owners.set(part, owner);
    return owner;
  }

  private partsOf({ parts }: Shape): readonly Handle[] {
    return parts.some(({ state }) => state === "erased") ? fail("this object has been deleted") : parts;
  }

  private transform(objects: Value, by: Frame, reverses = false): Value {
    for (const each of shapesIn(objects)) {
      for (const part of this.partsOf(each)) part.entity = relocated(part.entity, by);
      if (reverses) each.clockwise = !each.clockwise;
    }
    return objects;
  }

  private all(): Shape[] {
    const shown = this.session
      .everything()
      .filter((each): each is Handle => each.kind === "entity" && each.state === "shown");
    return [...new Set(shown.map((part) => this.owners.get(part) ?? this.own(new Shape([part]))))];
  }

  private inWindow(corner: Vector, opposite: Vector, crossing: boolean): Shape[] {
    const [left, bottom, right, top] = boundsOfPoints([corner, opposite]);
    const corners = [corner, vector([corner[0], opposite[1]]), opposite, vector([opposite[0], corner[1]])];
    const sides = corners.map((start, at) => ({ type: "line", start, end: corners[(at + 1) % 4]! }) as const);
    const inside = ([l, b, r, t]: readonly number[]): boolean =>
      Math.min(l! - left, b! - bottom, right - r!, top - t!) >= -NOTHING;
    const reachesIn = ({ entities }: Shape): boolean =>
      entities
        .flatMap(strokesOf)
        .some((each) => isCurve(each) && piecesOf(each, sides).some((piece) => inside(boundsOf([piece]))));
    return this.all().filter((each) => inside(boundsOfShapes([each])) || (crossing && reachesIn(each)));
  }

  private click(label: string): [Shape, Vector] | undefined {
    const given = this.session.askOrCancel.point(label);
    const at = given && position(given);
    const away = ({ entities }: Shape): number =>
      Math.min(
        ...entities
          .flatMap(strokesOf)
          .map((each) => distance(at!, isCurve(each) ? courseOf(each).at(nearestWithin(each, at!)) : each.at)),
      );
    const nearest = at && best(this.all(), (each) => -away(each));
    return nearest && [nearest, at!];
  }
}
