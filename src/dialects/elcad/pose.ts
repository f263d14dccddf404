import { cosd, sind } from "../../runtime/math.ts";
import type { Pose, XY } from "./ast.ts";

export function posed({ at, angle, scale, mirror }: Pose, point: XY): XY {
  const [x, y] = [point[0] * mirror[0] * scale, point[1] * mirror[1] * scale];
  return [at[0] + x * cosd(angle) - y * sind(angle), at[1] + x * sind(angle) + y * cosd(angle)];
}

/** `inner` acts first. */
export const nested = (outer: Pose, inner: Pose): Pose => ({
  at: posed(outer, inner.at),
  angle: outer.angle + outer.mirror[0] * outer.mirror[1] * inner.angle,
  scale: outer.scale * inner.scale,
  mirror: [outer.mirror[0] * inner.mirror[0], outer.mirror[1] * inner.mirror[1]],
});

/** Drops the noise of binary fractions. Every target can write so many decimals. */
export const tidy = (value: number): number => Number(value.toFixed(10)) + 0;
