// The surfaces that guide a cutter, as seen down its axis. Each becomes the track that the cutter's tip must keep to.
import { facingUp } from "../../geometry/curves.ts";
import { offset, round, type Round, straight, type Straight } from "../../geometry/tracks.ts";
import { dot, flat, norm, NOTHING, times, type Vector } from "../../geometry/vector.ts";
import { described, shown } from "../bench.ts";
import { fromAbove } from "../construct/sides.ts";
import type { Plane, Shape } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";
import { isKept } from "../shapes.ts";
import { type Cutter, reachOf } from "./cutter.ts";

/** 1 for the left of a track, which is the inside of a circle, -1 for its right, and 0 for on it. */
export type Hand = -1 | 0 | 1;

export type Rail = Straight | Round;

export interface Wall {
  readonly about: string;
  /** Where the tip is when the cutter stands on that hand. None if it does not fit there. */
  rail(hand: Hand, thickness: number): Rail | undefined;
}

/** The height of the tip over a position: `level` plus the dot product with `slope`. */
export interface Floor {
  readonly level: number;
  readonly slope: Vector;
}

export const levelFloor = (level: number): Floor => ({ level, slope: [0, 0, 0] });

export const onFloor = ({ level, slope }: Floor, at: Vector): Vector => [at[0], at[1], level + dot(slope, flat(at))];

export function evaluable(shape: Shape): Shape {
  if (isKept(shape))
    throw new Halt(
      "unsupported",
      `driving along a ${shape.type} needs it to be evaluated, and it is kept only by its definition`,
    );
  return shape;
}

/** With `tipOn`, the tip itself lies on the plane. Otherwise the cutter rests on it. */
export function floorOf(plane: Plane, cutter: Cutter, thickness: number, tipOn: boolean): Floor {
  const up = plane.normal[2] < 0 ? -1 : 1;
  const normal = times(plane.normal, up);
  if (normal[2] <= 1e-6)
    fault("parallelToAxis", `the part surface with the normal ${shown(normal)} is parallel to the tool axis`);
  const level = up * plane.offset + thickness + (tipOn ? 0 : reachOf(cutter, times(normal, -1)));
  return { level: level / normal[2], slope: times(flat(normal), -1 / normal[2]) };
}

export function wallOf(shape: Shape, cutter: Cutter, floor: Floor): Wall {
  const about =
    shape.type === "plane" ? `the plane with the normal ${shown(shape.normal)}` : described(evaluable(shape));
  if (shape.type === "plane") {
    const { normal } = shape;
    const across: Vector = [normal[0] + normal[2] * floor.slope[0], normal[1] + normal[2] * floor.slope[1], 0];
    if (norm(across) <= NOTHING)
      fault("parallelPlanes", `${about} is parallel to the part surface, and never meets it`);
    const rail = (hand: Hand, thickness: number): Rail => {
      const level =
        shape.offset - normal[2] * floor.level + (hand && hand * (thickness + reachOf(cutter, times(normal, -hand))));
      return straight(times(across, level / dot(across, across)), [across[1], -across[0], 0]);
    };
    return { about, rail };
  }
  const gap = (hand: Hand, thickness: number): number =>
    hand === 0 || cutter.isStraight
      ? hand * (cutter.radius + thickness)
      : fault("wrongType", `a cutter without straight sides can only be ON ${about}`);
  if (shape.type === "line")
    return { about, rail: (hand, thickness) => offset(fromAbove(shape), gap(hand, thickness)) as Rail };
  if (shape.type !== "circle" && shape.type !== "arc") return fault("wrongType", `${about} cannot guide a cutter`);
  if (facingUp(shape).normal[2] !== 1)
    throw new Halt(
      "unsupported",
      `${about} is tipped against the tool axis, so the cutter would have to follow an ellipse`,
    );
  return {
    about,
    rail(hand, thickness) {
      const radius = shape.radius - gap(hand, thickness);
      return radius < -NOTHING ? undefined : round(shape.center, Math.max(0, radius));
    },
  };
}
