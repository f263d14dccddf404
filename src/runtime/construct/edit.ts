import { courseOf } from "../../geometry/curves.ts";
import { placed } from "../../geometry/frame.ts";
import { distance, NOTHING, type Point, type Vector } from "../../geometry/vector.ts";
import { described, levelArc, position, type Sweep, Tools } from "../bench.ts";
import type { LineType } from "../drawing.ts";
import { fault, undecided } from "../halt.ts";
import { isLoose, leavesOf, type Ref, type Thing, TOP_VIEW } from "../items.ts";
import { degrees } from "../math.ts";
import type { Table } from "../table.ts";
import { Circles } from "./circles.ts";
import { inRows } from "./lines.ts";
import { attributeOf, type Filter, LINE_TYPE_NUMBERS, matches, type Numbered } from "./query.ts";

/** Each attribute's field in the drawing, and its highest number. */
const ATTRIBUTES = {
  pen: ["color", 16],
  layer: ["layer", 1023],
  color: ["screenColor", 15],
  font: ["lineType", 3],
} as const;

export const POSITIONS_EACH = { points: 1, lines: 2, arcs: 3 } as const;

export class Edit extends Tools {
  /** Points, lines or arcs through three points, from a list of x, y and z. */
  define(what: "points" | "lines" | "arcs", coordinates: readonly number[], into?: Table<Ref>): void {
    const { bench } = this;
    const made = inRows(coordinates, POSITIONS_EACH[what]).map(([a, b, c]) =>
      c ? new Circles(bench).through(a, b, c) : b ? bench.line(a!, b) : bench.point(a!),
    );
    into?.put(made);
  }

  group(members: readonly Ref[]): Ref {
    return this.bench.assemble("group", this.things(members));
  }

  /** Erasing a group only frees its members. */
  erase(entities: readonly Ref[]): void {
    for (const thing of this.things(entities)) {
      if (thing.kind === "entity" || !isLoose(thing)) for (const leaf of leavesOf(thing)) leaf.state = "erased";
      thing.state = "erased";
    }
  }

  erasePoints(): void {
    for (const thing of this.bench.host.model.things())
      if (thing.kind === "entity" && thing.entity.type === "point") thing.state = "erased";
  }

  hide(entities: readonly Ref[]): void {
    for (const leaf of this.things(entities).flatMap(leavesOf)) leaf.state = "hidden";
  }

  show(entities: readonly Ref[]): void {
    for (const leaf of this.things(entities).flatMap(leavesOf)) leaf.state = "shown";
  }

  hideAll(filter: Filter, except: readonly Ref[] = []): void {
    this.hide(this.allBut(filter, except));
  }

  showAll(filter: Filter, except: readonly Ref[] = []): void {
    this.show(this.allBut(filter, except));
  }

  /** A point takes three numbers and a line six, in model space. The text of an annotation takes two, in its view. */
  setCoordinates(entity: Ref, numbers: readonly number[]): void {
    const handle = this.bench.handle(entity);
    const { entity: shape, wording, redraw, view } = handle;
    const over = (old: readonly number[]): Vector[] =>
      inRows(
        old.map((each, at) => numbers[at] ?? each),
        1,
      )
        .flat()
        .map(position);
    if (shape.type === "point") return this.bench.reshape(entity, { type: "point", at: over(shape.at)[0]! }, TOP_VIEW);
    if (shape.type === "text") {
      const [at] = over(placed(this.bench.into(view), shape.at));
      handle.entity = { ...shape, at: placed(view.frame, at!) };
    } else if (wording && redraw) {
      handle.wording = { ...wording, at: over(wording.at)[0]! };
      this.bench.reshape(entity, redraw(handle.wording), view);
    } else if (shape.type === "line") {
      const [start, end] = over([...shape.start, ...shape.end]) as [Vector, Vector];
      if (distance(start, end) <= NOTHING) undecided("tooSmall", `${described(shape)} would have no length`);
      this.bench.reshape(entity, { type: "line", start, end }, TOP_VIEW);
    } else fault("wrongType", `${described(shape)} has no coordinates that can be set`);
  }

  /** What is not given stays as it is. */
  setCircle(circle: Ref, changes: Sweep & { center?: Point; radius?: number }): void {
    const old = this.bench.circle(circle);
    const { from, to } = courseOf(old);
    const radius = changes.radius ?? old.radius;
    if (!(radius > NOTHING)) undecided("notPositive", `${described(old)} cannot have the radius ${radius}`);
    const center = changes.center ? this.bench.position(changes.center) : old.center;
    this.bench.reshape(circle, levelArc(center, radius, { from: degrees(from), to: degrees(to), ...changes }));
  }

  /** A font is a line type: 0 solid, 1 dashed, 2 phantom, 3 centre. */
  setAttribute(entity: Ref, attribute: Numbered, value: number): void {
    const [field, most] = ATTRIBUTES[attribute];
    if (!Number.isInteger(value) || value < 0 || value > most)
      undecided("outOfRange", `there is no ${attribute} ${value}`);
    for (const leaf of leavesOf(this.bench.thing(entity))) {
      if (attributeOf(leaf, attribute) === value) continue;
      const changed: Record<string, unknown> = { ...leaf.entity };
      if (value === 0) delete changed[field];
      else changed[field] = attribute === "font" ? (LINE_TYPE_NUMBERS[value] as LineType) : value;
      leaf.entity = changed as unknown as typeof leaf.entity;
    }
  }

  /** Marks a line as endless. It keeps its ends in the drawing. */
  setEndless(line: Ref): void {
    this.bench.shape(line, "line");
    const handle = this.bench.handle(line);
    handle.entity = { ...handle.entity, endless: true };
  }

  /** The serial number of the next thing that is made. */
  setNextSerial(serial: number): void {
    const { model } = this.bench.host;
    if (serial < model.nextSerial || serial > 2 ** 16)
      fault("outOfRange", `the next sequence number cannot be ${serial}`);
    model.nextSerial = Math.trunc(serial);
  }

  private things(refs: readonly Ref[]): Thing[] {
    return refs.map((each) => this.bench.thing(each));
  }

  private allBut(filter: Filter, except: readonly Ref[]): Thing[] {
    const spared = new Set<Thing>(this.things(except).flatMap(leavesOf));
    return this.bench.host.model
      .things()
      .filter((each) => each.kind === "entity" && !spared.has(each) && matches(each, filter));
  }
}
