// What the tools of a CAM part share. Programs know features and solids by number, and not by handle.
import { type Curve, endsOf, isCurve } from "../../geometry/curves.ts";
import { type Frame, placed } from "../../geometry/frame.ts";
import { distance, type Vector } from "../../geometry/vector.ts";
import type { Prompter } from "../answers.ts";
import { type Bench, lookOf } from "../bench.ts";
import type { Records, Shape } from "../drawing.ts";
import type { HeldFiles } from "../files.ts";
import { fail } from "../halt.ts";
import type { Handle } from "../items.ts";
import { bare, movedShape } from "../shapes.ts";

export interface CamHost {
  readonly bench: Bench;
  readonly files: HeldFiles;
  readonly prompter: Prompter;
  readonly records: Records;
  stop(): never;
  readBytes(name: string): Uint8Array | undefined;
  remark(kind: "degenerate" | "unsupported", message: string): void;
}

/** The number of one of `most` things. */
export function slot(what: string, number: number, most: number): number {
  const whole = Math.trunc(number);
  return whole >= 1 && whole <= most ? whole : fail(`there is no ${what} ${number}; they run from 1 to ${most}`);
}

const FEATURES: readonly Shape["type"][] = ["point", "line", "circle", "arc", "spline", "curve"];
const TOUCHING = 1e-6;

export const isFeature = ({ entity }: Handle): boolean => FEATURES.includes(entity.type);
export const isSolid = ({ entity }: Handle): boolean => entity.type === "solid";

export class Chosen {
  private readonly members = new Set<Handle>();
  private sorted: readonly Handle[] | undefined;

  /** Oldest first. */
  all(): readonly Handle[] {
    return (this.sorted ??= [...this.members].sort((a, b) => a.serial - b.serial));
  }

  add(handles: readonly Handle[]): void {
    for (const each of handles) this.members.add(each);
    this.sorted = undefined;
  }

  drop(handles: readonly Handle[]): void {
    for (const each of handles) this.members.delete(each);
    this.sorted = undefined;
  }

  replace(handles: readonly Handle[]): void {
    this.members.clear();
    this.add(handles);
  }
}

export class Part {
  readonly selection = new Chosen();
  readonly selectedSolids = new Chosen();
  readonly host: CamHost;
  readonly bench: Bench;
  /** The same object for all features of one contour. */
  readonly shapes = new Map<Handle, object>();
  /** The arcs that run from their entity's end to its start. */
  readonly reversed = new Set<Handle>();
  private readonly numbered = new Map<number, Handle>();
  private indexedUpTo = 0;

  constructor(host: CamHost) {
    this.host = host;
    this.bench = host.bench;
    this.selection.add(this.all().filter((each) => isFeature(each) && !this.isOwn(each)));
  }

  /** Oldest first. */
  all(): Handle[] {
    return this.bench.host.model
      .things()
      .filter((each): each is Handle => each.kind === "entity" && each.state === "shown");
  }

  find(number: number, what: string, admits: (handle: Handle) => boolean): Handle {
    const { nextSerial } = this.bench.host.model;
    if (!this.numbered.has(number) && this.indexedUpTo < nextSerial) {
      for (const each of this.all()) this.numbered.set(each.serial, each);
      this.indexedUpTo = nextSerial;
    }
    const found = this.numbered.get(number);
    return found?.state === "shown" && admits(found) ? found : fail(`there is no ${what} ${number}`);
  }

  feature(number: number): Handle {
    return this.find(number, "feature", isFeature);
  }

  /** In the direction in which it was drawn. */
  ends(handle: Handle): [start: Vector, end: Vector] {
    const { entity } = handle;
    if (entity.type === "point") return [entity.at, entity.at];
    if (!isCurve(entity)) return fail(`feature ${handle.serial} is kept only by its definition, and has no ends`);
    const [start, end] = endsOf(entity);
    return this.reversed.has(handle) ? [end, start] : [start, end];
  }

  /** Its contour, or for a given drawing, which has none, all that is joined to it end to end. */
  shapeAround(handle: Handle): Handle[] {
    const shape = this.shapes.get(handle);
    if (shape) return this.all().filter((each) => this.shapes.get(each) === shape);
    const isLoose = (each: Handle): boolean =>
      ["line", "arc", "spline"].includes(each.entity.type) && !this.shapes.has(each) && !this.isOwn(each);
    const chain = new Set([handle]);
    const others = isLoose(handle) ? this.all().filter(isLoose) : [];
    const touch = (a: Handle, b: Handle): boolean =>
      endsOf(a.entity as Curve).some((end) => endsOf(b.entity as Curve).some((at) => distance(end, at) <= TOUCHING));
    for (const link of chain) for (const other of others) if (touch(link, other)) chain.add(other);
    return [...chain];
  }

  isOwn({ serial }: Handle): boolean {
    return serial >= this.bench.host.firstSerial;
  }

  /** Moves the entities, or else makes each copy from the one before. Gives what has moved last. */
  transform(handles: readonly Handle[], by: Frame, copies: number): readonly Handle[] {
    if (handles.length === 0) return handles;
    let current = handles;
    for (let count = 0; count < Math.max(1, Math.trunc(copies)); count++) {
      if (copies >= 1) current = this.duplicate(current);
      for (const handle of current) this.move(handle, by);
    }
    return current;
  }

  private duplicate(handles: readonly Handle[]): Handle[] {
    const twins = new Map<object, object>();
    return handles.map((handle) => {
      const copy = this.bench.add(bare(this.bench.shape(handle)), lookOf(handle.entity));
      const shape = this.shapes.get(handle) ?? (this.isOwn(handle) ? undefined : this);
      if (shape) this.shapes.set(copy, twins.get(shape) ?? twins.set(shape, {}).get(shape)!);
      if (handle.entity.type === "arc") this.startAt(copy, this.ends(handle)[0]);
      copy.view = handle.view;
      return copy;
    });
  }

  private move(handle: Handle, by: Frame): void {
    const { bench } = this;
    const start = handle.entity.type === "arc" && placed(bench.into(bench.view), this.ends(handle)[0]);
    bench.reshape(handle, movedShape(bench.shape(handle), by));
    if (start) this.startAt(handle, bench.toModel(placed(by, start)));
  }

  private startAt(arc: Handle, at: Vector): void {
    const [start, end] = endsOf(arc.entity as Curve);
    if (distance(at, end) < distance(at, start)) this.reversed.add(arc);
    else this.reversed.delete(arc);
  }
}
