// Vectors, which NCL has as point-vectors, and planes, which it has without an outline.
import type { Block, Expression } from "../../../src/ir/program.ts";
import { argumentsOf } from "../../../src/ir/walk.ts";
import type { Builder, Expansions } from "./builder.ts";

/** P becomes the cross product of the spans of A and B. */
const cross = (b: Builder): Block =>
  b.f`px = ady * bdz - adz * bdy; py = adz * bdx - adx * bdz; pz = adx * bdy - ady * bdx`;

/** From A, by P. */
const arrow = (b: Builder, start: Block): Block => b.f`${start}; @make("PNTVEC/_,_,_,_,_,_", ax, ay, az, px, py, pz)`;

const both = (b: Builder, first: Expression, second: Expression, kind: "vector" | "plane" | "line"): Block => [
  ...b.read("a", first, kind),
  ...b.read("b", second, kind),
];

/** Through A, facing along P. */
const plane = (b: Builder, start: Block): Block =>
  b.f`${start}; if px^2 + py^2 + pz^2 <= 1e-18: fail "no one plane fits this definition"; @make("PLANE/_,_,_,_", px, py, pz, px * ax + py * ay + pz * az)`;

/** The span of an operand becomes the way from A to a point. */
const spanTo = (b: Builder, operand: "a" | "b", point: Expression): Block => {
  const [x, y, z] = ["dx", "dy", "dz"].map((name) => b.variable(operand + name));
  return b.f`${b.locate("q", point)}; ${x!} = qx - ax; ${y!} = qy - ay; ${z!} = qz - az`;
};

const ownSpan = (b: Builder): Block => b.f`px = adx; py = ady; pz = adz`;

export const SPACE: Expansions = {
  "vectors.between": (b, start, end) =>
    argumentsOf(start!, "list")
      ? arrow(b, [...b.locate("a", start!), ...spanTo(b, "a", end!), ...ownSpan(b)])
      : b.f`@make("PNTVEC/_,_", ${b.as(start!, "point")}, ${b.as(end!, "point")})`,
  "vectors.scaled": (b, vector, factor) => b.f`@make("PNTVEC/_,TIMES,_", ${b.as(vector!, "vector")}, ${factor!})`,
  "vectors.unit": (b, vector) => b.f`@make("PNTVEC/UNIT,_", ${b.as(vector!, "vector")})`,
  // NCL combines a point-vector only with a bare vector, so these three are computed.
  "vectors.cross": (b, first, second) => arrow(b, [...both(b, first!, second!, "vector"), ...cross(b)]),
  "vectors.sum": (b, first, second) =>
    arrow(b, b.f`${both(b, first!, second!, "vector")}; px = adx + bdx; py = ady + bdy; pz = adz + bdz`),
  "vectors.difference": (b, first, second) =>
    arrow(b, b.f`${both(b, first!, second!, "vector")}; px = adx - bdx; py = ady - bdy; pz = adz - bdz`),
  "vectors.polar": (b, start, angle, length) =>
    arrow(
      b,
      b.f`${b.locate("a", start!)}; px = ${length!} * cosd(${angle!}); py = ${length!} * sind(${angle!}); pz = 0`,
    ),
  "vectors.atAngle": (b, start, guide, angle, length) =>
    arrow(
      b,
      b.f`${b.read("b", guide!, "line", "vector")}; heading = atan2d(bdy, bdx) + ${angle!}; ${b.locate("a", start!)}; px = ${length!} * cosd(heading); py = ${length!} * sind(heading); pz = 0`,
    ),
  "vectors.normal": (b, surface, start) =>
    arrow(b, [...b.read("a", surface!, "plane"), ...ownSpan(b), ...b.locate("a", start!)]),
  "vectors.wherePlanesMeet": (b, first, second) =>
    arrow(
      b,
      b.f`${both(b, first!, second!, "plane")}; ${cross(b)}; pr = px^2 + py^2 + pz^2; if pr <= 1e-18: fail "the planes are parallel"
        qx = (ar * bdx - br * adx) / pr; qy = (ar * bdy - br * ady) / pr; qz = (ar * bdz - br * adz) / pr
        ax = qy * pz - qz * py; ay = qz * px - qx * pz; az = qx * py - qy * px; px = px / sqrt(pr); py = py / sqrt(pr); pz = pz / sqrt(pr)`,
    ),

  "planes.fromEquation": (b, x, y, z, d) => b.f`@make("PLANE/_,_,_,_", ${x!}, ${y!}, ${z!}, -${d!})`,
  "planes.through": (b, first, second, third) =>
    plane(b, [...b.locate("a", first!), ...spanTo(b, "a", second!), ...spanTo(b, "b", third!), ...cross(b)]),
  "planes.parallel": (b, other, through) =>
    b.f`@make("PLANE/_,PARLEL,_", ${b.as(through!, "point")}, ${b.as(other!, "plane")})`,
  "planes.offset": (b, other, gap) =>
    b.f`${b.read("a", other!, "plane")}; @make("PLANE/_,_,_,_", adx, ady, adz, ar + ${gap!})`,
  "planes.facing": (b, vector, through) =>
    b.f`@make("PLANE/_,PERPTO,_", ${b.as(through!, "point")}, ${b.as(vector!, "vector")})`,
  "planes.upright": (b, first, second, other) =>
    plane(b, [...b.locate("a", first!), ...spanTo(b, "a", second!), ...b.read("b", other!, "plane"), ...cross(b)]),
  "planes.across": (b, first, second, through) =>
    plane(b, [...both(b, first!, second!, "plane"), ...cross(b), ...b.locate("a", through!)]),
  "planes.holding": (b, first, second) =>
    plane(
      b,
      b.f`${both(b, first!, second!, "line")}; ${cross(b)}; pr = sqrt(px^2 + py^2 + pz^2); bx = bx - ax; by = by - ay; bz = bz - az
        if pr <= 1e-9 * sqrt((adx^2 + ady^2 + adz^2) * (bdx^2 + bdy^2 + bdz^2))
          bdx = bx; bdy = by; bdz = bz; ${cross(b)}
        else if abs(px * bx + py * by + pz * bz) > 1e-6 * pr
          fail "the lines are skew"
        end`,
    ),
};
