// NCL's formulas, and those that NCL does without because it has the construction itself.
import type { Library } from "../../../src/rewrite/formulas.ts";
import { GEOMETRY_FORMULAS } from "../../ncl/geometry/library.ts";

export const COORDINATE_FORMULAS: Library = {
  shared: new RegExp(`${GEOMETRY_FORMULAS.shared!.source}|^(arcStart|arcSpan|normal[XY]|turn[12])$`),
  text: `${GEOMETRY_FORMULAS.text}
routine sweep(firstAngle, anySweep) -> arcStart, arcSpan: where an arc starts and how far it runs, within one turn
  arcSpan = anySweep - 360 * floor(anySweep / 360)
  arcStart = firstAngle - 360 * floor(firstAngle / 360)
  if arcSpan < 1e-9 or arcSpan > 360 - 1e-9
    arcStart = 0; arcSpan = 360
  end
end

routine tangentNormal(hand1, hand2) -> found, normalX, normalY: the unit normal of the line that passes A and B on the left (1) or the right (-1)
  apart = sqrt((bx - ax)^2 + (by - ay)^2); lean = hand1 * ar - hand2 * br
  found = 0; normalX = 0; normalY = 0
  if apart - abs(lean) > 1e-9
    found = 1; upright = sqrt(apart^2 - lean^2)
    normalX = ((bx - ax) * lean - (by - ay) * upright) / apart^2
    normalY = ((by - ay) * lean + (bx - ax) * upright) / apart^2
  end
end

routine lineFillet(left1, left2) -> cx, cy, t1x, t1y, t2x, t2y: the circle that lies so far to the left of the lines A and B, and where it touches them
  share1 = left1 / sqrt(adx^2 + ady^2); share2 = left2 / sqrt(bdx^2 + bdy^2); crossed = adx * bdy - ady * bdx
  if abs(crossed) <= 1e-9: fail "no fillet joins parallel lines"
  reach = ((bx - share2 * bdy - ax + share1 * ady) * bdy - (by + share2 * bdx - ay - share1 * adx) * bdx) / crossed
  t1x = ax + reach * adx; t1y = ay + reach * ady
  cx = t1x - share1 * ady; cy = t1y + share1 * adx
  t2x = cx + share2 * bdy; t2y = cy - share2 * bdx
end

routine circleThrough(x1, y1, x2, y2, x3, y3) -> cx, cy, turn1, turn2: the centre and the angles of the arc through three points
  twice = 2 * ((x2 - x1) * (y3 - y1) - (y2 - y1) * (x3 - x1))
  if abs(twice) <= 1e-9: fail "the three points lie on one line"
  far2 = (x2 - x1)^2 + (y2 - y1)^2; far3 = (x3 - x1)^2 + (y3 - y1)^2
  cx = x1 + (far2 * (y3 - y1) - far3 * (y2 - y1)) / twice
  cy = y1 + (far3 * (x2 - x1) - far2 * (x3 - x1)) / twice
  turn1 = atan2d(y1 - cy, x1 - cx); turn2 = atan2d(y3 - cy, x3 - cx)
  if twice < 0
    swap = turn1; turn1 = turn2; turn2 = swap
  end
end
`,
};
