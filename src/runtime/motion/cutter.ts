import type { Vector } from "../../geometry/vector.ts";
import { fault, Halt } from "../halt.ts";
import { cosd, sind, tand } from "../math.ts";

export interface Cutter {
  /** Diameter, corner radius, height and side angle; or a barrel cutter's five or six numbers. */
  readonly numbers: readonly number[];
  readonly radius: number;
  readonly corner: number;
  readonly height: number;
  readonly sideAngle: number;
  /** Its sides are straight, so it keeps the same distance from an upright wall at every height. */
  readonly isStraight: boolean;
}

const APT_NUMBERS = 7;

export function cutterOf(given: readonly number[]): Cutter {
  const isApt = given.length === APT_NUMBERS;
  if (isApt && (given[4] !== 0 || given[3] !== given[1]))
    throw new Halt("unsupported", "of APT's cutters, only those with a flat bottom are supported");
  const numbers = isApt ? [given[0]!, given[1]!, given[6]!, given[5]!] : given;
  const [diameter = 0, corner = 0, height = corner, angle = 0] = numbers;
  if (!(diameter >= 0 && corner >= 0 && 2 * corner <= diameter + 1e-9 && height >= 0))
    fault("outOfRange", `no cutter has the diameter ${diameter}, the corner radius ${corner} and the height ${height}`);
  const isPlain = numbers.length <= 4 && height >= corner;
  return {
    numbers,
    radius: diameter / 2,
    corner,
    height,
    sideAngle: isPlain ? angle : NaN,
    isStraight: isPlain && angle === 0,
  };
}

/** How far the cutter reaches from its tip in a unit direction, with z up its axis. */
export function reachOf({ radius, corner, height, sideAngle }: Cutter, [x, y, z]: Vector): number {
  const out = Math.hypot(x, y);
  const bottom = (radius - corner) * out + corner * (1 + z);
  if (out <= 1e-9 && z < 0) return 0;
  if (Number.isNaN(sideAngle))
    throw new Halt("unsupported", "a barrel or disk cutter can only be driven ON a surface, over a level floor");
  const top =
    radius - corner + corner * cosd(sideAngle) + (height - corner + corner * sind(sideAngle)) * tand(sideAngle);
  return Math.max(bottom, top * out + height * z);
}
