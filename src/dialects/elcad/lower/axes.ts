// Takes a symbol's own coordinates to those of the drawing, by way of its routine's parameters.
import { apply, assign } from "../../../ir/build.ts";
import type { Block, Variable } from "../../../ir/program.ts";
import { cosd, sind } from "../../../runtime/math.ts";
import type { Pose } from "../ast.ts";
import { type Freedom, named } from "./signatures.ts";
import { type Pair, product, sum, type Term, turned } from "./terms.ts";

/** Applies a pose that is known, and does not mirror. */
export function within({ at, angle, scale }: Pose, point: Pair): Pair {
  const [xs, ys] = turned(point, scale * cosd(angle), scale * sind(angle));
  return [sum(at[0], ...xs), sum(at[1], ...ys)];
}

export class Axes {
  readonly given: Readonly<Record<Freedom, Term>>;
  readonly preamble: Block;
  private readonly cosine: Term;
  private readonly sine: Term;

  constructor(freedoms: ReadonlyMap<Freedom, Variable>) {
    this.given = { x: 0, y: 0, angle: 0, scale: 1, mirrorX: 1, mirrorY: 1, layer: 0, ...Object.fromEntries(freedoms) };
    const { angle, scale } = this.given;
    const [cosine, sine] = [named("c"), named("s")];
    [this.cosine, this.sine] = angle === 0 ? [scale, 0] : [cosine, sine];
    this.preamble =
      angle === 0
        ? []
        : [assign(cosine, product(scale, apply("cosd", angle))), assign(sine, product(scale, apply("sind", angle)))];
  }

  /** `offset` is added after mirroring. */
  point([x, y]: Pair, offset: Pair = [0, 0]): Pair {
    const { given } = this;
    const mirrored = [sum(product(x, given.mirrorX), offset[0]), sum(product(y, given.mirrorY), offset[1])] as const;
    const [xs, ys] = turned(mirrored, this.cosine, this.sine);
    return [sum(given.x, ...xs), sum(given.y, ...ys)];
  }

  length(length: Term): Term {
    return product(length, this.given.scale);
  }

  /** The direction of a symbol that is placed in this one. */
  turn(angle: number): Term {
    return sum(this.given.angle, product(angle, this.given.mirrorX, this.given.mirrorY));
  }

  /** A mirror swaps the ends of an arc, so they are counted from its middle. */
  sweep(from: number, to: number): Pair {
    const middle = [this.turn((from + to) / 2), product(-90, this.given.mirrorX)];
    return [sum(...middle, 90, (from - to) / 2), sum(...middle, 90, (to - from) / 2)];
  }
}
