import { frameFacing, placed, relativeTo } from "../../geometry/frame.ts";
import { cross, dot, minus, moved, norm, NOTHING, times, unit, type Vector } from "../../geometry/vector.ts";
import { type Position, shown, Tools } from "../bench.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { spanOf } from "./sides.ts";

/** The rectangle of a plane that is shown. Both positions are dropped onto the plane. */
export interface Extent {
  readonly center: Position;
  readonly corner: Position;
}

export class Planes extends Tools {
  /** a x + b y + c z + d = 0 */
  fromEquation(a: number, b: number, c: number, d: number, extent: Extent): Ref {
    const normal: Vector = [a, b, c];
    return this.add(normal, times(normal, -d / (dot(normal, normal) || 1)), extent);
  }

  through(first: Position, second: Position, third: Position, extent: Extent): Ref {
    const [a, b, c] = [first, second, third].map((each) => this.bench.position(each)) as [Vector, Vector, Vector];
    return this.add(cross(minus(b, a), minus(c, a)), a, extent);
  }

  parallel(plane: Ref, through: Position, extent: Extent): Ref {
    return this.add(this.normalOf(plane), this.bench.position(through), extent);
  }

  /** Moved along its normal. */
  offset(plane: Ref, gap: number, extent: Extent): Ref {
    const { normal, offset } = this.bench.shape(plane, "plane");
    return this.add(normal, times(normal, offset + gap), extent);
  }

  facing(vector: Ref, through: Position, extent: Extent): Ref {
    return this.add(spanOf(this.bench.shape(vector, "vector")), this.bench.position(through), extent);
  }

  /** Through two points, and perpendicular to a plane. */
  upright(first: Position, second: Position, plane: Ref, extent: Extent): Ref {
    const at = this.bench.position(first);
    return this.add(cross(minus(this.bench.position(second), at), this.normalOf(plane)), at, extent);
  }

  /** Perpendicular to two planes. */
  across(first: Ref, second: Ref, through: Position, extent: Extent): Ref {
    return this.add(cross(this.normalOf(first), this.normalOf(second)), this.bench.position(through), extent);
  }

  /** The plane that holds two lines, which cross or are parallel. */
  holding(first: Ref, second: Ref, extent: Extent): Ref {
    const [a, b] = [this.bench.shape(first, "line"), this.bench.shape(second, "line")];
    const [along, apart] = [unit(spanOf(a)), minus(b.start, a.start)];
    const normal = cross(along, unit(spanOf(b)));
    if (norm(normal) <= NOTHING) return this.add(cross(along, apart), a.start, extent);
    if (Math.abs(dot(unit(normal), apart)) > 1e-6)
      fault("noPlane", `the lines from ${shown(a.start)} and ${shown(b.start)} are skew`);
    return this.add(normal, a.start, extent);
  }

  private normalOf(plane: Ref): Vector {
    return this.bench.shape(plane, "plane").normal;
  }

  private add(across: Vector, through: Vector, { center, corner }: Extent): Ref {
    if (!(norm(across) > NOTHING)) fault("noPlane", `no one plane through ${shown(through)} fits this definition`);
    const [normal, middle] = [unit(across), this.bench.position(center)];
    const offset = dot(normal, through);
    const frame = frameFacing(moved(middle, normal, offset - dot(normal, middle)), normal);
    const [x, y] = relativeTo(frame, this.bench.position(corner));
    const corners: Vector[] = [
      [x, y, 0],
      [-x, y, 0],
      [-x, -y, 0],
      [x, -y, 0],
    ];
    return this.bench.add({ type: "plane", normal, offset, extent: corners.map((at) => placed(frame, at)) });
  }
}
