import { shift } from "../geometry/frame.ts";
import { squaredDistanceToSegment } from "../geometry/planar.ts";
import type { Point, Vector } from "../geometry/vector.ts";
import type { Entity } from "./drawing.ts";
import { fail, pastLimit } from "./halt.ts";
import { type Assembly, type Handle, leavesOf, type Thing, TOP_VIEW } from "./items.ts";
import { type Box, boxOf, movedShape } from "./shapes.ts";

function joined(outer: Thing["marks"], inner: Thing["marks"]): Thing["marks"] {
  const tags = [...(inner.tags ?? []), ...(outer.tags ?? [])];
  return { ...outer, ...inner, ...(tags.length > 0 && { tags }) };
}

/** The entities of a running program, and the questions and edits that look at all of them. */
export class Model {
  /** The number of the next thing that is made. */
  nextSerial = 1;
  private handles: Handle[] = [];
  private assemblies: Assembly[] = [];
  private lastErased: Handle | undefined;
  private part = 0;
  private partName: string | undefined;
  private readonly maxEntities: number;
  private readonly countOutput: (characters: number) => void;

  constructor(maxEntities: number, countOutput: (characters: number) => void) {
    this.countOutput = countOutput;
    this.maxEntities = maxEntities;
  }

  shown(): Entity[] {
    // Only entities are listed, so what is attached to an assembly shows on its members.
    const marks = new Map<Handle, Thing["marks"]>();
    for (const assembly of this.assemblies) {
      if (assembly.state === "erased" || Object.keys(assembly.marks).length === 0) continue;
      for (const leaf of leavesOf(assembly)) marks.set(leaf, joined(assembly.marks, marks.get(leaf) ?? leaf.marks));
    }
    return this.handles
      .filter(({ state }) => state === "shown")
      .map((handle) => ({ ...handle.entity, ...(marks.get(handle) ?? handle.marks) }));
  }

  /** All that has not been erased, oldest first. */
  things(): Thing[] {
    const all = [...this.handles, ...this.assemblies].filter(({ state }) => state !== "erased");
    return this.assemblies.length > 0 ? all.sort((a, b) => a.serial - b.serial) : all;
  }

  assemble(kind: Assembly["kind"], members: readonly Thing[], more: Partial<Assembly> = {}): Assembly {
    const assembly: Assembly = {
      kind,
      members,
      serial: this.count(),
      state: "shown",
      view: TOP_VIEW,
      marks: {},
      ...more,
    };
    this.assemblies.push(assembly);
    return assembly;
  }

  private count(): number {
    if (this.handles.length + this.assemblies.length < this.maxEntities) return this.nextSerial++;
    throw pastLimit(`the program has made ${this.maxEntities} entities`, "maxEntities");
  }

  add(entity: Entity): Handle {
    if (entity.type === "text") this.countOutput(entity.text.length);
    const handle: Handle = {
      kind: "entity",
      serial: this.count(),
      view: TOP_VIEW,
      marks: {},
      entity: this.partName === undefined ? entity : { ...entity, part: this.partName },
      state: "shown",
      part: this.part,
    };
    this.handles.push(handle);
    return handle;
  }

  newPart(name: string): void {
    this.part++;
    this.partName = name;
  }

  clear(): void {
    this.handles = [];
    this.assemblies = [];
    this.lastErased = undefined;
  }

  nearestLine(near: Point): [number, number, number, number] {
    let best: { start: Vector; end: Vector } | undefined;
    let least = Infinity;
    for (const entity of this.shown()) {
      if (entity.type !== "line") continue;
      const away = squaredDistanceToSegment(near, entity.start, entity.end);
      if (away < least) [best, least] = [entity, away];
    }
    if (!best) fail("a line is to be picked, but the drawing holds none");
    return [best.start[0], best.start[1], best.end[0], best.end[1]];
  }

  copyInside([left, bottom, right, top]: Box): void {
    for (const entity of this.shown()) {
      if (!["line", "circle", "arc"].includes(entity.type)) continue;
      const box = boxOf(entity);
      if (box[0] >= left && box[1] >= bottom && box[2] <= right && box[3] <= top) this.add(entity);
    }
  }

  movePart(by: Vector): void {
    for (const handle of this.handles)
      if (handle.part === this.part) handle.entity = { ...handle.entity, ...movedShape(handle.entity, shift(by)) };
  }

  eraseLastLine(): [number, number] {
    const handle = this.handles.findLast(({ entity, state }) => entity.type === "line" && state === "shown");
    if (handle?.entity.type !== "line") fail("there is no line to erase");
    handle.state = "erased";
    this.lastErased = handle;
    return [handle.entity.start[0], handle.entity.start[1]];
  }

  restoreLine(): [number, number] {
    const handle = this.lastErased;
    if (handle?.entity.type !== "line") fail("there is no erased line to bring back");
    handle.state = "shown";
    this.lastErased = undefined;
    return [handle.entity.end[0], handle.entity.end[1]];
  }
}
