// The ways in which features, solids and layout geometry move.
import { composed, type Frame, MODEL, reflection, rotation, scaling, shift } from "../../geometry/frame.ts";
import { NOTHING, type Point, times, UP } from "../../geometry/vector.ts";
import { defined, position } from "../bench.ts";
import { fail } from "../halt.ts";
import { cosd, sind } from "../math.ts";

/** The coordinate that a mirror changes. */
export type Axis = "x" | "y";

export const moving = (by: Point): Frame => shift(position(by));

export const turning = (about: Point, angle: number): Frame =>
  composed(moving(about), composed(rotation(UP, cosd(defined(angle)), sind(angle)), shift(times(position(about), -1))));

export const mirroring = (axis: Axis, at: number): Frame => reflection(MODEL[axis], defined(at));

export const enlarging = (factor: number): Frame =>
  Math.abs(defined(factor)) > NOTHING ? scaling(factor) : fail("nothing can be scaled by zero");

/** What acts on a selection, in the current coordinate system. With `copies`, the last copy becomes the selection. */
export abstract class Movable {
  translate(by: Point, copies = 0): void {
    this.transform(moving(by), copies);
  }

  /** Counter-clockwise. */
  rotate(about: Point, angle: number, copies = 0): void {
    this.transform(turning(about, angle), copies);
  }

  /** In the line on which the coordinate `axis` has the value `at`. */
  mirror(axis: Axis, at: number, copies = 0): void {
    this.transform(mirroring(axis, at), copies);
  }

  /** About the origin. */
  scale(factor: number): void {
    this.transform(enlarging(factor), 0);
  }

  protected abstract transform(by: Frame, copies: number): void;
}
