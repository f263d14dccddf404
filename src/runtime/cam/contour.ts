import { distance, minus, type Point, type Vector } from "../../geometry/vector.ts";
import { position, shown } from "../bench.ts";
import { fail } from "../halt.ts";
import type { Handle } from "../items.ts";
import { headingOf } from "../shapes.ts";
import type { Part } from "./part.ts";

/** By how much the two ends of an arc may differ in their distance from its centre. */
const ARC_TOLERANCE = 1e-3;

/** A chain of lines and arcs, each of which starts where the one before ends. */
export class Contour {
  private readonly part: Part;
  private pen: Vector | undefined;
  private first: Handle | undefined;

  constructor(part: Part) {
    this.part = part;
  }

  start(at: Point): void {
    this.pen = position(at);
  }

  lineTo(end: Point): void {
    const [from, to] = this.advance(end);
    this.link(this.part.bench.line(from, to));
  }

  /** Its end gives its radius. One that ends where it starts is a circle. */
  arcTo(center: Point, end: Point, sense: "cw" | "ccw"): void {
    const [[from, to], middle] = [this.advance(end), position(center)];
    const [first, last] = (sense === "cw" ? [to, from] : [from, to]).map((at) => headingOf(minus(at, middle)));
    const radius = distance(middle, to);
    if (Math.abs(distance(middle, from) - radius) > ARC_TOLERANCE)
      return this.part.bench.skip(`no arc round ${shown(middle)} leads from ${shown(from)} to ${shown(to)}`);
    const arc = this.part.bench.arc(middle, radius, { from: first!, to: last! });
    if (arc && sense === "cw") this.part.reversed.add(arc);
    this.link(arc);
  }

  /** Gives the number of its first feature, or 0 if it has none. */
  end(): number {
    const number = this.first?.serial ?? 0;
    this.pen = this.first = undefined;
    return number;
  }

  private advance(end: Point): [from: Vector, to: Vector] {
    return [this.pen ?? fail("the contour has no start"), (this.pen = position(end))];
  }

  private link(feature: Handle | undefined): void {
    if (feature) this.part.shapes.set(feature, (this.first ??= feature));
  }
}
