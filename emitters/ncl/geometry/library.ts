// The macros that do what NCL has no construction for. Each follows its counterpart in src/runtime/construct.
//
// They work on two operands, A and B, which OBTAIN fills: a kind (NCL's type number), a position x y z, for a line its
// span dx dy dz, and for a circle its radius r and its limit plane la lb ld. Results are left in rx ry rz and the like.
import type { Library } from "../../../src/rewrite/formulas.ts";

export const KINDS = { point: 7, line: 9, plane: 10, circle: 11, vector: 25 } as const;

/** What TYPE gives for a name that stands for nothing. */
export const UNDEFINED = 5;

const { line: LINE, circle: CIRCLE } = KINDS;

export const GEOMETRY_FORMULAS: Library = {
  shared:
    /^([ab](kind|x|y|z|dx|dy|dz|r|la|lb|ld|from|span)|[pq](kind|x|y|z|u|v|r)|r[xyzt]|rend|[tm][12][xyz]|c[xy]|hint[xy]|byEnds|found|lim[abd]|\w+\$|entities|members|member|firsts|lasts|sorts)$/,
  text: `
routine newEntity(): takes the next subscript of GEO, as a list of one member
  entities = entities + 1; members = members + 1
  member[members] = entities; firsts[entities] = members; lasts[entities] = members; sorts[entities] = 0
end

routine newAssembly(sort, membersBefore): takes the next subscript of GEO for the members that were listed last
  entities = entities + 1
  firsts[entities] = membersBefore + 1; lasts[entities] = members; sorts[entities] = sort
end

routine withinTurn(anyAngle) -> rt: an angle from 0 up to 360
  rt = anyAngle - 360 * floor(anyAngle / 360)
  if rt > 360 - 1e-7: rt = 0
end

routine arcLimits(arcX, arcY, arcRadius, arcFrom, arcTo) -> lima, limb, limd: the limit plane of an arc between two angles
  @withinTurn(arcTo - arcFrom)
  lima = 0; limb = 0; limd = 0
  if rt < 1e-7: return
  lima = cosd(arcFrom + rt / 2); limb = sind(arcFrom + rt / 2)
  limd = lima * arcX + limb * arcY + arcRadius * cosd(rt / 2)
end

routine measure() -> afrom, aspan: where A starts and how far it runs, from 0 to 1 on a line and in degrees on a circle
  afrom = 0; aspan = 1
  if akind != ${CIRCLE}: return
  aspan = 360
  if ala == 0 and alb == 0: return
  aspan = 2 * acosd(max(-1, min(1, (ald - ala * ax - alb * ay) / ar)))
  @withinTurn(atan2d(alb, ala) - aspan / 2)
  afrom = rt
end

routine pointAlong(howFar) -> rx, ry, rz: the point so far from the start of A
  if akind == ${CIRCLE}
    rx = ax + ar * cosd(afrom + howFar); ry = ay + ar * sind(afrom + howFar); rz = az
  else
    rx = ax + howFar * adx; ry = ay + howFar * ady; rz = az + howFar * adz
  end
end

routine locate(nearX, nearY) -> rt, rx, ry, rz: how far along A it passes nearest to a position, and its point there
  if akind == ${CIRCLE}
    @withinTurn(atan2d(nearY - ay, nearX - ax) - afrom)
  else if akind == ${LINE}
    rt = ((nearX - ax) * adx + (nearY - ay) * ady) / (adx^2 + ady^2)
  else
    rt = 0
  end
  @pointAlong(rt)
end

routine endTowards(endX, endY) -> rend, rx, ry, rz: the end of A that lies more one way: 0 start, 1 end, 0.5 neither
  @pointAlong(0)
  startX = rx; startY = ry
  @pointAlong(aspan)
  gain = (rx - startX) * endX + (ry - startY) * endY
  rend = 0.5
  if gain > 1e-9: rend = 1
  if gain < -1e-9: rend = 0
  @pointAlong(rend * aspan)
end

routine wordFor(wayX, wayY) -> way$: the modifier for a direction
  way$ = "XLARGE"
  if wayX < 0: way$ = "XSMALL"
  if wayY > abs(wayX): way$ = "YLARGE"
  if -wayY > abs(wayX): way$ = "YSMALL"
end

routine tracks(leftOfA, leftOfB): P and Q, which keep distances to the left of A and B
  pkind = akind; px = ax; py = ay; pr = abs(ar - leftOfA); pu = 0; pv = 0
  if akind == ${LINE}
    pu = adx / sqrt(adx^2 + ady^2); pv = ady / sqrt(adx^2 + ady^2)
    px = ax - leftOfA * pv; py = ay + leftOfA * pu
  end
  qkind = bkind; qx = bx; qy = by; qr = abs(br - leftOfB); qu = 0; qv = 0
  if bkind == ${LINE}
    qu = bdx / sqrt(bdx^2 + bdy^2); qv = bdy / sqrt(bdx^2 + bdy^2)
    qx = bx - leftOfB * qv; qy = by + leftOfB * qu
  end
end

routine meet() -> found, m1x, m1y, m2x, m2y: where P and Q cross: found is 0, 1 or 2
  found = 0; m1x = 0; m1y = 0; m2x = 0; m2y = 0; half = 0
  if pkind == ${LINE} and qkind == ${LINE}
    sine = pu * qv - pv * qu
    if abs(sine) <= 1e-9: return
    reach = ((qx - px) * qv - (qy - py) * qu) / sine
    midX = px + reach * pu; midY = py + reach * pv; chordU = 0; chordV = 0; away = 0; round = 0
  else if pkind == ${LINE}
    away = (qy - py) * pu - (qx - px) * pv
    midX = qx + away * pv; midY = qy - away * pu; chordU = pu; chordV = pv; round = qr
  else if qkind == ${LINE}
    away = (py - qy) * qu - (px - qx) * qv
    midX = px + away * qv; midY = py - away * qu; chordU = qu; chordV = qv; round = pr
  else
    apart = sqrt((qx - px)^2 + (qy - py)^2)
    if apart <= 1e-9: return
    away = (apart^2 + pr^2 - qr^2) / (2 * apart)
    chordU = (py - qy) / apart; chordV = (qx - px) / apart
    midX = px + away * chordV; midY = py - away * chordU; round = pr
  end
  gap = round - abs(away)
  if gap < -1e-9: return
  found = 1
  if gap > 1e-9
    found = 2; half = sqrt(gap * (round + abs(away)))
  end
  m1x = midX - half * chordU; m1y = midY - half * chordV; m2x = midX + half * chordU; m2y = midY + half * chordV
end

routine crossings() -> m1x, m1y, m2x, m2y: where A and B cross
  @tracks(0, 0)
  @meet()
  if found == 0: fail "the curves do not cross"
end

routine nearerCrossing(pickX, pickY) -> m1x, m1y: of the two crossings, the one nearer to a position
  if (m2x - pickX)^2 + (m2y - pickY)^2 < (m1x - pickX)^2 + (m1y - pickY)^2
    m1x = m2x; m1y = m2y
  end
end

routine tangentHands(side1X, side1Y, side2X, side2Y) -> hand1$, hand2$: which tangent touches A and B on these sides
  apart = sqrt((bx - ax)^2 + (by - ay)^2); best = -9; hand1$ = "LEFT"; hand2$ = "LEFT"
  for try = 0 to 3
    sign1 = 1 - 2 * trunc(try / 2); sign2 = 1 - 2 * (try - 2 * trunc(try / 2)); lean = sign1 * ar - sign2 * br
    if apart - abs(lean) > 1e-9
      upright = sqrt(apart^2 - lean^2)
      normalX = ((bx - ax) * lean - (by - ay) * upright) / apart^2
      normalY = ((by - ay) * lean + (bx - ax) * upright) / apart^2
      score = sign1 * (normalX * side1X + normalY * side1Y) + sign2 * (normalX * side2X + normalY * side2Y)
      if score > best
        best = score; hand1$ = "LEFT"; hand2$ = "LEFT"
        if sign1 < 0: hand1$ = "RIGHT"
        if sign2 < 0: hand2$ = "RIGHT"
      end
    end
  end
end

routine filletSides(firstX, firstY, secondX, secondY) -> side1$, side2$, cut1$, cut2$, way$: the modifiers for a fillet between the lines A and B
  sign1 = (hinty - ay) * adx - (hintx - ax) * ady; sign2 = (hinty - by) * bdx - (hintx - bx) * bdy
  if byEnds == 0 or abs(sign1) <= 1e-9 or abs(sign2) <= 1e-9
    if firstX^2 + firstY^2 > 0
      sign1 = adx * firstY - ady * firstX; sign2 = bdx * secondY - bdy * secondX
    end
  end
  sign1 = withSign(1, sign1) / sqrt(adx^2 + ady^2); sign2 = withSign(1, sign2) / sqrt(bdx^2 + bdy^2)
  n1x = -ady * sign1; n1y = adx * sign1; n2x = -bdy * sign2; n2y = bdx * sign2
  side1$ = @wordFor(n1x, n1y)
  side2$ = @wordFor(n2x, n2y)
  back = -(adx * n2x + ady * n2y)
  cut1$ = @wordFor(back * adx, back * ady)
  back = -(bdx * n1x + bdy * n1y)
  cut2$ = @wordFor(back * bdx, back * bdy)
  back = n1y * n2x - n1x * n2y
  @wordFor(back * (n1x + n2x), back * (n1y + n2y))
end

routine touchOn(onKind, onX, onY, onDx, onDy, onRadius, leftBy) -> rx, ry, rt: where the circle at C touches a curve, and how far left of it the hint lies
  if onKind == ${LINE}
    long = sqrt(onDx^2 + onDy^2)
    rx = cx + leftBy * onDy / long; ry = cy - leftBy * onDx / long
    rt = ((hinty - onY) * onDx - (hintx - onX) * onDy) / long
  else
    share = onRadius / max(sqrt((cx - onX)^2 + (cy - onY)^2), 1e-9)
    if leftBy > onRadius: share = -share
    rx = onX + share * (cx - onX); ry = onY + share * (cy - onY)
    rt = onRadius - sqrt((hintx - onX)^2 + (hinty - onY)^2)
  end
end

routine fillet(filletRadius, way1X, way1Y, way2X, way2Y) -> cx, cy, t1x, t1y, t2x, t2y: the centre of a fillet between A and B, and where it touches them
  nearest = -1; bestX = 0; bestY = 0; t1x = 0; t1y = 0; t2x = 0; t2y = 0
  for choice = 0 to 7
    left1 = filletRadius * (1 - 2 * trunc(choice / 4)); left2 = filletRadius * (1 - 2 * (trunc(choice / 2) - 2 * trunc(choice / 4)))
    @tracks(left1, left2)
    @meet()
    cx = m1x; cy = m1y
    if choice > 2 * trunc(choice / 2)
      cx = m2x; cy = m2y
    end
    @touchOn(akind, ax, ay, adx, ady, ar, left1)
    onAx = rx; onAy = ry; fit1 = rt * left1
    @touchOn(bkind, bx, by, bdx, bdy, br, left2)
    fit2 = rt * left2
    if byEnds == 0
      fit1 = (cx - onAx) * way1X + (cy - onAy) * way1Y; fit2 = (cx - rx) * way2X + (cy - ry) * way2Y
    end
    fromHint = (cx - hintx)^2 + (cy - hinty)^2
    if found > 0 and min(fit1, fit2) > -1e-9
      if nearest < 0 or fromHint < nearest
        nearest = fromHint; bestX = cx; bestY = cy; t1x = onAx; t1y = onAy; t2x = rx; t2y = ry
      end
    end
  end
  if nearest < 0: fail "no fillet of this radius fits there"
  cx = bestX; cy = bestY
end

routine cornerEnd(touchX, touchY, otherX, otherY) -> rx, ry, rz: the end of A that lies on the side of a fillet's corner
  onward = adx * (otherX - touchX) + ady * (otherY - touchY)
  if akind == ${CIRCLE}: onward = (touchX - ax) * (otherY - touchY) - (touchY - ay) * (otherX - touchX)
  @pointAlong(aspan * (1 + withSign(1, onward)) / 2)
end

routine chamfer(end1X, end1Y, end2X, end2Y, setBack, bevel) -> t1x, t1y, t1z, t2x, t2y, t2z: the ends of a chamfer between the lines A and B
  @crossings()
  sense1 = withSign(1, pu * end1X + pv * end1Y); sense2 = withSign(1, qu * end2X + qv * end2Y)
  third = sind(bevel) * sense1 * sense2 * (pu * qu + pv * qv) + cosd(bevel) * abs(pu * qv - pv * qu)
  if bevel <= 0 or bevel >= 180 or third <= 1e-9: fail "the chamfer never meets the second line"
  other = sense2 * setBack * sind(bevel) / third
  t1x = m1x + sense1 * setBack * pu; t1y = m1y + sense1 * setBack * pv
  t2x = m1x + other * qu; t2y = m1y + other * qv
  t1z = az + adz * ((t1x - ax) * adx + (t1y - ay) * ady) / (adx^2 + ady^2)
  t2z = bz + bdz * ((t2x - bx) * bdx + (t2y - by) * bdy) / (bdx^2 + bdy^2)
end

routine trimmedEnd(clickX, clickY) -> rend, t1x, t1y, t1z, rx, ry, rz: the end of A that moves when it is trimmed at the first crossing
  @locate(clickX, clickY)
  clicked = rt
  if akind == ${CIRCLE} and rt > aspan and 360 - rt < rt - aspan: clicked = 0
  @locate(m1x, m1y)
  t1x = rx; t1y = ry; t1z = rz; rend = 1
  if rt > 1e-9 and rt < aspan - 1e-9
    if clicked < rt: rend = 0
  else if akind == ${CIRCLE}
    if rt <= 1e-9 or 360 - rt < rt - aspan: rend = 0
  else if rt < 0.5
    rend = 0
  end
  @pointAlong(rend * aspan)
end
`,
};
