import { squaredDistanceToSegment } from "../geometry/planar.ts";
import { type Point, plus, type Vector } from "../geometry/vector.ts";
import type { Entity, Shape } from "./drawing.ts";
import { fail, Halt } from "./halt.ts";

/** An entity in the model. Programs hold on to it in order to hide or erase it later. */
export interface Handle {
  entity: Entity;
  state: "shown" | "hidden" | "erased";
  readonly part: number;
}

export type Box = [left: number, bottom: number, right: number, top: number];

/** An arc counts with its whole circle. */
export function boxOf(shape: Shape): Box {
  if (shape.type === "line") return boxBetween(shape.start, shape.end);
  if (shape.type === "point" || shape.type === "text") return boxBetween(shape.at, shape.at);
  const [x, y] = shape.center;
  return [x - shape.radius, y - shape.radius, x + shape.radius, y + shape.radius];
}

export function boxBetween(a: Point, b: Point): Box {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])];
}

export function enclose(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return [0, 0, 0, 0];
  return boxes.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
}

function shifted(entity: Entity, by: Vector): Entity {
  const moved = { ...entity };
  if ("at" in moved) moved.at = plus(moved.at, by);
  if ("center" in moved) moved.center = plus(moved.center, by);
  if ("start" in moved) [moved.start, moved.end] = [plus(moved.start, by), plus(moved.end, by)];
  return moved;
}

/** The entities of a running program, and the questions and edits that look at all of them. */
export class Model {
  private handles: Handle[] = [];
  private lastErased: Handle | undefined;
  private part = 0;
  private partName: string | undefined;
  private readonly maxEntities: number;

  constructor(maxEntities: number) {
    this.maxEntities = maxEntities;
  }

  shown(): Entity[] {
    return this.handles.filter(({ state }) => state === "shown").map(({ entity }) => entity);
  }

  add(entity: Entity): Handle {
    if (this.handles.length >= this.maxEntities) {
      throw new Halt("limit", `the program has made ${this.maxEntities} entities, which is the limit (--max-entities)`);
    }
    const handle: Handle = {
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
      if (entity.type === "point" || entity.type === "text") continue;
      const box = boxOf(entity);
      if (box[0] >= left && box[1] >= bottom && box[2] <= right && box[3] <= top) this.add(entity);
    }
  }

  movePart(by: Vector): void {
    for (const handle of this.handles) if (handle.part === this.part) handle.entity = shifted(handle.entity, by);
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
