// The routines that the definitions share. Each follows its counterpart in src/runtime/define.
import type { Library } from "../../../src/rewrite/formulas.ts";
import { GEOMETRY_FORMULAS } from "../../ncl/geometry/library.ts";

/** P and Q are the two tracks of the NCL emitter's `meet`. A chain that is being filleted lies in the arrays ch…. */
export const LIBRARY: Library = {
  shared: new RegExp(`${GEOMETRY_FORMULAS.shared!.source}|^(n[a-z]|ch[a-z]|cut\\w+|fillet[a-z]|fillets|[et][xy])$`),
  text: `${GEOMETRY_FORMULAS.text}
routine meetOn(sideX, sideY) -> m1x, m1y: of the places where P and Q cross, the one on a side
  @meet()
  if found == 0: fail "the construction has no solution"
  if (m2x - m1x) * sideX + (m2y - m1y) * sideY > 0
    m1x = m2x; m1y = m2y
  end
end

routine turnOf(anyTurn) -> rt: an angle from -180 up to 180
  rt = anyTurn - 360 * floor(anyTurn / 360 + 0.5)
  if rt < -180 + 1e-7: rt = 180
end

routine shortArc(fromX, fromY, toX, toY) -> nf, ns: the short way between two directions
  nf = atan2d(fromY, fromX)
  @turnOf(atan2d(toY, toX) - nf)
  ns = rt
end

routine chainEnd(link, isEnd) -> ex, ey, tx, ty: one end of a link of the chain, and the way that it runs there
  if chr[link] == 0
    ex = chx[link] + isEnd * chu[link]; ey = chy[link] + isEnd * chv[link]
    tx = chu[link] / sqrt(chu[link]^2 + chv[link]^2); ty = chv[link] / sqrt(chu[link]^2 + chv[link]^2)
  else
    tx = -sind(chf[link] + isEnd * chs[link]); ty = cosd(chf[link] + isEnd * chs[link])
    ex = chx[link] + chr[link] * ty; ey = chy[link] - chr[link] * tx
  end
end

routine chainTouch(touched, whichEnd, leftward) -> ex, ey: cuts a link of the chain where the circle at M1 touches it
  if chr[touched] == 0
    @chainEnd(touched, 0)
    ex = m1x + leftward * ty; ey = m1y - leftward * tx
    share = ((ex - chx[touched]) * chu[touched] + (ey - chy[touched]) * chv[touched]) / (chu[touched]^2 + chv[touched]^2)
  else
    heading = atan2d(m1y - chy[touched], m1x - chx[touched])
    if leftward > chr[touched]: heading = heading + 180
    ex = chx[touched] + chr[touched] * cosd(heading); ey = chy[touched] + chr[touched] * sind(heading)
    @withinTurn(heading - chf[touched])
    share = rt / chs[touched]
  end
  if whichEnd == 0: cutFrom[touched] = share
  if whichEnd == 1: cutTo[touched] = share
end

routine filletChain(links, filletRadius, jointGap) -> fillets: rounds the corners of the chain, and says where each link is cut
  fillets = 0; firstJoint = -1
  for this = 1 to links
    cutFrom[this] = 0; cutTo[this] = 1
  end
  for this = 1 to links
    other = this + 1; mine = -1; theirs = 0
    if this == links: other = 1
    for try = 0 to 3
      tryMine = 1 - trunc(try / 2); tryTheirs = try - 2 * trunc(try / 2)
      @chainEnd(other, tryTheirs)
      outX = ex; outY = ey
      @chainEnd(this, tryMine)
      if mine < 0 and (ex - outX)^2 + (ey - outY)^2 <= jointGap^2
        mine = tryMine; theirs = tryTheirs
      end
    end
    if mine < 0 and other > 1: fail "two links of the chain have no end in common"
    if links == 2 and other == 1 and mine == firstJoint: mine = -1
    firstJoint = theirs; bend = 0
    if mine >= 0
      @chainEnd(other, theirs)
      qu = tx; qv = ty
      @chainEnd(this, mine)
      pu = tx; pv = ty; bend = (2 * mine - 1) * (1 - 2 * theirs) * (pu * qv - pv * qu)
    end
    if abs(bend) > 1e-7
      leftOfMine = withSign(filletRadius, bend) * (2 * mine - 1); leftOfTheirs = withSign(filletRadius, bend) * (1 - 2 * theirs)
      pkind = 11; px = chx[this]; py = chy[this]; pr = abs(chr[this] - leftOfMine)
      qkind = 11; qx = chx[other]; qy = chy[other]; qr = abs(chr[other] - leftOfTheirs)
      if chr[this] == 0
        pkind = 9; px = px - leftOfMine * pv; py = py + leftOfMine * pu
      end
      if chr[other] == 0
        qkind = 9; qx = qx - leftOfTheirs * qv; qy = qy + leftOfTheirs * qu
      end
      @meet()
      if found == 0 or filletRadius <= 0: fail "no fillet of this radius fits the corner"
      @nearerCrossing(ex, ey)
      @chainTouch(this, mine, leftOfMine)
      outX = ex; outY = ey
      @chainTouch(other, theirs, leftOfTheirs)
      fillets = fillets + 1; filletx[fillets] = m1x; fillety[fillets] = m1y; filletz[fillets] = chz[this]
      filletf[fillets] = atan2d(outY - m1y, outX - m1x)
      @withinTurn(withSign(1, bend) * (atan2d(ey - m1y, ex - m1x) - filletf[fillets]))
      filletd[fillets] = withSign(rt, bend)
    end
  end
  for this = 1 to links
    if cutFrom[this] < -1e-9 or cutTo[this] > 1 + 1e-9 or cutTo[this] <= cutFrom[this]: fail "a fillet is too large for its link"
  end
end
`,
};
