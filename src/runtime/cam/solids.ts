import { type Curve, endsOf, isCurve } from "../../geometry/curves.ts";
import type { Frame } from "../../geometry/frame.ts";
import { distance } from "../../geometry/vector.ts";
import { defined } from "../bench.ts";
import type { Kept, Shape } from "../drawing.ts";
import { fail } from "../halt.ts";
import type { Handle } from "../items.ts";
import { bare } from "../shapes.ts";
import { Movable } from "./motions.ts";
import { isSolid, type Part } from "./part.ts";

const CLOSING = 1e-3;

/** Bodies by their reference numbers. They are kept by their definitions, which are compared but not evaluated. */
export class Solids extends Movable {
  private readonly part: Part;

  constructor(part: Part) {
    super();
    this.part = part;
  }

  /** From the selected geometry, between two depths in either order. */
  extrude(first: number, second: number): number {
    const profile = this.profile();
    const ends = profile.filter((each): each is Curve => isCurve(each)).flatMap(endsOf);
    if (ends.some((end) => ends.filter((other) => distance(end, other) <= CLOSING).length < 2))
      fail("the selected shape is not closed");
    if (defined(first) === defined(second)) fail(`an extrusion from ${first} to ${second} has no height`);
    return this.keep("extrusion", { profile, from: Math.min(first, second), to: Math.max(first, second) });
  }

  /** The selected geometry, about the horizontal or vertical line that lies at `at`. */
  revolve(axis: "h" | "v", at: number, angle: number): number {
    if (angle === 0 || Math.abs(defined(angle)) > 360) fail(`a shape cannot be revolved by ${angle} degrees`);
    return this.keep("revolution", { profile: this.profile(), axis, at: defined(at), angle });
  }

  /** The result takes the place and the number of the first, and the second is used up. */
  combine(how: "union" | "difference" | "intersection", first: number, second: number): number {
    const { bench } = this.part;
    const [a, b] = [this.solid(first), this.solid(second)];
    if (a === b) fail(`solid ${first} cannot be combined with itself`);
    bench.reshape(a, { type: "solid", form: how, definition: { of: [a, b].map((each) => bare(bench.shape(each))) } });
    this.erase(second);
    return first;
  }

  select(solid: number): void {
    this.part.selectedSolids.add([this.solid(solid)]);
  }

  selectAll(): void {
    this.part.selectedSolids.add(this.part.all().filter(isSolid));
  }

  deselectAll(): void {
    this.part.selectedSolids.replace([]);
  }

  erase(solid: number): void {
    const handle = this.solid(solid);
    this.part.selectedSolids.drop([handle]);
    this.setBagged(solid, 0);
    handle.state = "erased";
  }

  /** 1 if it is in the body bag. */
  bagged(solid: number): number {
    return Number(this.bagKey(solid) in this.part.host.records);
  }

  setBagged(solid: number, bagged: number): void {
    if (bagged === 0) delete this.part.host.records[this.bagKey(solid)];
    else this.part.host.records[this.bagKey(solid)] = 1;
  }

  protected transform(by: Frame, copies: number): void {
    const { selectedSolids } = this.part;
    selectedSolids.replace(this.part.transform(selectedSolids.all(), by, copies));
  }

  private bagKey(solid: number): string {
    return `solid ${this.solid(solid).serial}.bagged`;
  }

  private solid(number: number): Handle {
    return this.part.find(number, "solid", isSolid);
  }

  private profile(): Shape[] {
    const shapes = this.part.selection.all().map((each) => bare(this.part.bench.shape(each)));
    const profile = shapes.filter(({ type }) => type !== "point");
    return profile.length > 0 ? profile : fail("no shape is selected to make a solid from");
  }

  private keep(form: string, definition: Kept["definition"]): number {
    return this.part.bench.add({ type: "solid", form, definition }).serial;
  }
}
