// Not every target has hatching, so it becomes loops that draw its lines.
import * as ir from "../../../ir/build.ts";
import type { Block, Statement } from "../../../ir/program.ts";
import { AS_IT_IS, type Fill, type XY } from "../ast.ts";
import { crossing, type Edge, GAP, type Run } from "../hatching.ts";
import { within } from "./axes.ts";
import { named } from "./signatures.ts";
import { type Pair, product, sum, type Term } from "./terms.ts";

/** Draws a line between two points in the coordinates of what is hatched. */
type Draw = (start: Pair, end: Pair) => Statement;

const halfChord = (radius: Term, rise: Term): Term =>
  ir.apply("sqrt", ir.apply("abs", sum(product(radius, radius), product(-1, rise, rise))));

export class Hatcher {
  private readonly row = named("row");
  private readonly level = named("level");
  private readonly ends = [named("left"), named("right")] as const;

  run({ base, first, last, left, right }: Run, { angle, spacing }: Fill, draw: Draw): Block {
    const { level } = this;
    const line = (height: Term, ends: readonly Term[]): Statement =>
      draw(...(ends.map((end) => within({ ...AS_IT_IS, angle }, [end, height])) as [Pair, Pair]));
    const only = base + first * spacing;
    if (first === last) return [line(only, [crossing(left, only), crossing(right, only)])];
    const across = (edge: Edge): Term =>
      "slope" in edge
        ? sum(edge.through[0], product(edge.slope, sum(level, -edge.through[1])))
        : sum(edge.center[0], product(edge.side, halfChord(edge.radius, sum(level, -edge.center[1]))));
    const ends = [left, right].map(across);
    const held = ends.map((end, side) => (typeof end === "number" ? end : this.ends[side]!));
    const working = this.ends.flatMap((each, side) => (held[side] === each ? [ir.assign(each, ends[side]!)] : []));
    return [this.loop(first, last, sum(product(spacing, this.row), base), [...working, line(level, held)])];
  }

  /** For a whole circle whose radius is known only as the program runs. */
  disc(center: XY, radius: Term, { angle, spacing }: Fill, draw: Draw): Block {
    const [{ level }, [, half]] = [this, this.ends];
    const end = (side: number): Pair => within({ ...AS_IT_IS, at: center, angle }, [product(side, half), level]);
    const count = ir.apply("trunc", ir.divide(sum(product(2, radius), spacing / 2, -GAP), spacing));
    const height = sum(product(spacing, this.row), product(-1, radius), -spacing / 2);
    return [this.loop(1, count, height, [ir.assign(half, halfChord(radius, level)), draw(end(-1), end(1))])];
  }

  private loop(first: number, last: Term, height: Term, body: Block): Statement {
    const [from, to] = [ir.value(first), ir.value(last)];
    return { kind: "for", counter: this.row, from, to, body: [ir.assign(this.level, height), ...body] };
  }
}
