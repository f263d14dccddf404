// Motions that may stretch one way more than another, so that a circle becomes an ellipse.
import { asEllipse, type Conic, type Curve, isRound, movedCurve, facingUp } from "./curves.ts";
import { type Frame, placed, turned } from "./frame.ts";
import { cross, dot, moved, norm, times, unit } from "./vector.ts";

/** The same ellipse, with its two axes at right angles. */
function squared(ellipse: Conic): Conic {
  const { major, minor, from, to } = ellipse;
  if (Math.abs(dot(major, minor)) <= 1e-12 * norm(major) * norm(minor)) return ellipse;
  const lag = Math.atan2(2 * dot(major, minor), dot(major, major) - dot(minor, minor)) / 2;
  const [cosine, sine] = [Math.cos(lag), Math.sin(lag)];
  return {
    ...ellipse,
    major: moved(times(major, cosine), minor, sine),
    minor: moved(times(minor, cosine), major, -sine),
    from: from - lag,
    to: to - lag,
  };
}

export function stretchedCurve(curve: Curve, by: Frame): Curve {
  if (curve.type === "ellipse") return squared(movedCurve(curve, by) as Conic);
  if (!isRound(curve)) return movedCurve(curve, by);
  const ellipse = asEllipse(curve);
  const [across, up] = [ellipse.major, ellipse.minor].map((axis) => turned(by, axis));
  const radius = norm(across!);
  const isStillRound =
    Math.abs(norm(up!) - radius) <= 1e-8 * radius && Math.abs(dot(across!, up!)) <= 1e-8 * radius ** 2;
  if (!isStillRound) return stretchedCurve(ellipse, by);
  // A mere turn must leave the radius as it was, and not a rounding away from it.
  const isSameSize = Math.abs(radius - curve.radius) <= 1e-8 * radius;
  const circle = {
    center: placed(by, curve.center),
    radius: isSameSize ? curve.radius : radius,
    normal: unit(cross(across!, up!)),
  };
  return facingUp(
    curve.type === "arc"
      ? { type: "arc", ...circle, start: placed(by, curve.start), end: placed(by, curve.end) }
      : { type: "circle", ...circle },
  );
}
