import { isRound } from "../../geometry/curves.ts";
import { type Frame, placed, turned } from "../../geometry/frame.ts";
import type { Vector } from "../../geometry/vector.ts";
import { fail } from "../halt.ts";
import { type Handle, TOP_VIEW } from "../items.ts";
import { Movable } from "./motions.ts";
import { type Chosen, isFeature, type Part, slot } from "./part.ts";

export const SELECTION_LISTS = 10;

const TYPES: Readonly<Record<string, number>> = { point: 1, line: 2, circle: 3, arc: 4 };
const CURVE = 5;

/**
 * Drawn geometry by its reference numbers, and the selection. A given drawing starts out selected. Where a query takes
 * `world`, 0 asks for the feature's own coordinate system.
 */
export class Features extends Movable {
  private readonly part: Part;
  private readonly selection: Chosen;
  private readonly lists = new Map<number, readonly Handle[]>();
  private pointsFrom = 0;

  constructor(part: Part) {
    super();
    this.part = part;
    this.selection = part.selection;
  }

  /** The number of the feature that was made last. */
  newest(): number {
    return this.part.bench.host.model.nextSerial - 1;
  }

  select(feature: number): void {
    this.selection.add([this.part.feature(feature)]);
  }

  selectShape(feature: number): void {
    this.selection.add(this.part.shapeAround(this.part.feature(feature)));
  }

  /** All in the current workgroup. */
  selectAll(): void {
    const { workgroup } = this.part.bench.style;
    this.lookAtDrawing();
    this.selection.add(this.part.all().filter((each) => isFeature(each) && (each.entity.workgroup ?? 1) === workgroup));
  }

  deselect(feature: number): void {
    this.selection.drop([this.part.feature(feature)]);
  }

  deselectAll(): void {
    this.selection.replace([]);
  }

  /** The points that are drawn from here to `endPoints` become the selection. */
  beginPoints(): void {
    this.pointsFrom = this.newest();
  }

  endPoints(): void {
    this.selection.replace(
      this.part.all().filter(({ serial, entity }) => serial > this.pointsFrom && entity.type === "point"),
    );
  }

  saveSelection(list: number): void {
    this.lists.set(slot("selection list", list, SELECTION_LISTS), this.selection.all());
  }

  /** Unless `keeps` is 1, it replaces the selection. */
  restoreSelection(list: number, keeps = 0): void {
    const saved = this.lists.get(slot("selection list", list, SELECTION_LISTS)) ?? [];
    if (keeps !== 1) this.deselectAll();
    this.selection.add(saved.filter(({ state }) => state === "shown"));
  }

  erase(feature: number): void {
    this.discard([this.part.feature(feature)]);
  }

  eraseShape(feature: number): void {
    this.discard(this.part.shapeAround(this.part.feature(feature)));
  }

  selectedCount(): number {
    this.lookAtDrawing();
    return this.selection.all().length;
  }

  /** The selection is counted from 1, oldest feature first. */
  selected(index: number): number {
    const all = this.selection.all();
    return all[slot("selected feature", index, all.length) - 1]!.serial;
  }

  /** 1 for a point, 2 a line, 3 a circle, 4 an arc and 5 a curve. */
  type(feature: number): number {
    return TYPES[this.part.feature(feature).entity.type] ?? CURVE;
  }

  start(feature: number, world: number): Vector {
    const handle = this.part.feature(feature);
    return this.seen(handle, world, this.part.ends(handle)[0]);
  }

  end(feature: number, world: number): Vector {
    const handle = this.part.feature(feature);
    return this.seen(handle, world, this.part.ends(handle)[1]);
  }

  circle(feature: number, world: number): [radius: number, x: number, y: number, z: number] {
    const [radius, , ...center] = this.round("circle", feature, world);
    return [radius, ...center];
  }

  /** `clockwise` is 1 or 0, as seen in the arc's own coordinate system. */
  arc(feature: number, world: number): [radius: number, clockwise: number, x: number, y: number, z: number] {
    return this.round("arc", feature, world);
  }

  /** 1 for air and 0 for a wall. */
  air(feature: number): number {
    return this.part.feature(feature).entity.air ? 1 : 0;
  }

  setAir(feature: number, air: number): void {
    const handle = this.part.feature(feature);
    const { air: _, ...wall } = handle.entity;
    handle.entity = air === 0 ? wall : { ...wall, air: true };
  }

  /** A curve through the selected points, which is kept by its definition. */
  fitCurve(tolerance: number, spacing: string): void {
    const { bench } = this.part;
    const through = this.selection
      .all()
      .filter(({ entity }) => entity.type === "point")
      .map((each) => bench.shape(each, "point").at);
    if (through.length < 2) fail("a curve needs at least two selected points");
    bench.add({ type: "curve", form: "fitted", definition: { through, tolerance, spacing } });
  }

  protected transform(by: Frame, copies: number): void {
    this.lookAtDrawing();
    this.selection.replace(this.part.transform(this.selection.all(), by, copies));
  }

  /** A program that turns to the geometry before it has drawn any is meant for a given drawing. */
  private lookAtDrawing(): void {
    const { host } = this.part.bench;
    if (!host.hasMadeAnything()) host.everything();
  }

  private round(type: string, feature: number, world: number): [number, number, ...Vector] {
    const handle = this.part.feature(feature);
    const { entity, view } = handle;
    if (!isRound(entity) || entity.type !== type) fail(`feature ${feature} is a ${entity.type}, and no ${type}`);
    const facesAway = turned(this.part.bench.into(view), entity.normal)[2] < 0;
    const isClockwise = this.part.reversed.has(handle) !== facesAway;
    return [entity.radius, Number(isClockwise), ...this.seen(handle, world, entity.center)];
  }

  private seen({ view }: Handle, world: number, at: Vector): Vector {
    return placed(this.part.bench.into(world === 0 ? view : TOP_VIEW), at);
  }

  private discard(handles: readonly Handle[]): void {
    this.selection.drop(handles);
    for (const each of handles) each.state = "erased";
  }
}
