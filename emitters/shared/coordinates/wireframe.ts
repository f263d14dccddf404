// Points, lines and circles, each after its namesake in src/runtime/construct.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import { argumentsOf, constantOf, optionsOf } from "../../../src/ir/walk.ts";
import { Beyond, sideOf, towards } from "../../ncl/geometry/builder.ts";
import type { Expansions, Plotter } from "./plotter.ts";

/** 1 if a vector points to that side, and -1 if its opposite does. */
const pointing = (side: Expression, x: ir.Operand, y: ir.Operand): Expression =>
  ir.apply("withSign", 1, towards(side, x, y));

/** Leaves the end of a curve that lies to a side in rx, ry and rz. */
export function endOn(p: Plotter, curve: Expression, side: Expression): Block {
  if (String(constantOf(side)).startsWith("z")) throw new Beyond("it chooses an end by its depth");
  const gain = (x: string, y: string): Expression => towards(side, p.variable(x), p.variable(y));
  return p.byKind(curve, ["line", "circle"], (kind) =>
    kind === "line"
      ? p.f`${p.measure(curve)}; rx = ax; ry = ay; rz = az
          if ${gain("adx", "ady")} > 0
            rx = ax + adx; ry = ay + ady; rz = az + adz
          end`
      : p.f`${p.measure(curve)}; if aspan == 360: fail "a whole circle has no ends"
          @endTowards(${sideOf(side)[0]}, ${sideOf(side)[1]})`,
  );
}

/** Draws the circle about A, or the arc of it that `sweep` names. */
function aboutA(p: Plotter, radius: Block, sweep: Expression | undefined): Block {
  const { from = ir.value(0), to = ir.value(360) } = optionsOf(sweep);
  return p.f`${radius}; @arc(ax, ay, az, radius, ${from}, ${to})`;
}

function crossing(p: Plotter, first: Expression, second: Expression, which: Expression | undefined): Block {
  const { f } = p;
  const operands = f`${p.measure(first)}; ${p.read("b", second, "line", "circle")}`;
  if ([first, second].every((each) => p.kindsOf(each, "line", "circle").join() === "line"))
    return f`${operands}; share = adx * bdy - ady * bdx; if abs(share) <= 1e-9: fail "the lines do not cross"
      share = ((bx - ax) * bdy - (by - ay) * bdx) / share; @point(ax + share * adx, ay + share * ady, az + share * adz)`;
  const takeSecond = f`m1x = m2x; m1y = m2y`;
  const isOff = (curve: Expression): Block =>
    f`${p.measure(curve)}; @locate(m1x, m1y); if rt < -1e-9 or rt > aspan + 1e-9: off? = true`;
  const [x, y] = (which && argumentsOf(which, "list")) ?? [];
  const step = (axis: string): Expression => ir.subtract(p.variable(`m2${axis}`), p.variable(`m1${axis}`));
  let choice = f`off? = false; ${isOff(second)}; ${isOff(first)}; if off?: ${takeSecond}`;
  if (which?.kind === "constant") choice = f`if ${towards(which, step("x"), step("y"))} > 0: ${takeSecond}`;
  if (x) choice = f`@nearerCrossing(${x}, ${y!})`;
  const depth = p.board.figures.types.isFlat(first) ? f`rz = 0` : f`@locate(m1x, m1y)`;
  return f`${operands}; @crossings(); ${choice}; ${depth}; @point(m1x, m1y, rz)`;
}

/** Of the tangents to A and B, the one that touches each on its side. A point as A has no side. */
function tangent(p: Plotter, one: Expression | undefined, other: Expression): Block {
  const { f } = p;
  const [[x1, y1], [x2, y2]] = [one ? sideOf(one) : [0, 0], sideOf(other)];
  const agreement = one ? x1 * x2 + y1 * y2 : 1;
  const draw = f`@line(ax + hand1 * ar * normalX, ay + hand1 * ar * normalY, az, bx + hand2 * br * normalX, by + hand2 * br * normalY, az)`;
  const solve = f`@tangentNormal(hand1, hand2); if found == 0: fail "there is no such tangent"; ${draw}`;
  if (agreement !== 0) {
    const left = pointing(
      other,
      ir.subtract(p.variable("ay"), p.variable("by")),
      ir.subtract(p.variable("bx"), p.variable("ax")),
    );
    return f`hand2 = ${left}; hand1 = ${agreement} * hand2; ${solve}`;
  }
  return f`best = -9; hand1 = 1; hand2 = 1
    for try = 0 to 3
      try1 = 1 - 2 * trunc(try / 2); try2 = 1 - 2 * (try - 2 * trunc(try / 2)); @tangentNormal(try1, try2)
      score = try1 * (normalX * ${x1} + normalY * ${y1}) + try2 * (normalX * ${x2} + normalY * ${y2})
      if found == 1 and score > best
        best = score; hand1 = try1; hand2 = try2
      end
    end
    ${solve}`;
}

function inscribed(p: Plotter, lines: readonly Expression[], sweep: Expression | undefined): Block {
  const { f } = p;
  const corners = lines.flatMap(
    (line, at) => f`${p.read("a", line, "line")}; ${p.read("b", lines[(at + 1) % 3]!, "line")}; @tracks(0, 0); @meet()
      corners = corners + found; cx = cx + m1x / 3; cy = cy + m1y / 3
      hintx = hintx + (ax + adx / 2) / 3; hinty = hinty + (ay + ady / 2) / 3`,
  );
  // Each line as its unit normal n towards the circle, and n times a point of it.
  const sides = lines.flatMap((line, at) => {
    const [x, y, level] = ["nx", "ny", "level"].map((name) => p.variable(`${name}${at + 1}`));
    return f`${p.read("a", line, "line")}; share = withSign(1, (hinty - ay) * adx - (hintx - ax) * ady) / sqrt(adx^2 + ady^2)
      ${x!} = -ady * share; ${y!} = adx * share; ${level!} = ${x!} * ax + ${y!} * ay`;
  });
  const centre = f`share = (nx2 - nx1) * (ny3 - ny1) - (ny2 - ny1) * (nx3 - nx1)
    if corners == 0 or abs(share) <= 1e-9: fail "the lines enclose no circle"
    ${p.read("a", lines[0]!, "line")}
    ax = ((level2 - level1) * (ny3 - ny1) - (level3 - level1) * (ny2 - ny1)) / share
    ay = ((level3 - level1) * (nx2 - nx1) - (level2 - level1) * (nx3 - nx1)) / share
    radius = nx1 * ax + ny1 * ay - level1`;
  return f`corners = 0; cx = 0; cy = 0; hintx = 0; hinty = 0; ${corners}
    if corners == 3
      hintx = cx; hinty = cy
    end
    ${sides}; ${aboutA(p, centre, sweep)}`;
}

export function arcThrough(p: Plotter, points: readonly Expression[]): Block {
  const [first, second, third] = ["a", "b", "p"].map((operand, at) => p.locate(operand, points[at]!));
  return p.f`${first!}; ${second!}; ${third!}
    if az != bz or az != pz: ${[ir.opaque(`${p.board.title} cannot draw an arc that is tilted`)]}
    @circleThrough(ax, ay, bx, by, px, py); @arc(cx, cy, az, sqrt((ax - cx)^2 + (ay - cy)^2), turn1, turn2)`;
}

export const WIREFRAME: Expansions = {
  point: (p, x, y) => p.f`@point(${x!}, ${y!}, ${p.board.depth})`,
  line: (p, x1, y1, x2, y2) => p.f`@line(${x1!}, ${y1!}, ${p.board.depth}, ${x2!}, ${y2!}, ${p.board.depth})`,
  circle: (p, x, y, radius) => p.f`@circle(${x!}, ${y!}, ${p.board.depth}, ${radius!})`,
  pointInSpace: (p, ...args) => p.make("point", args),
  lineInSpace: (p, ...args) => p.make("line", args),
  circleInSpace: (p, x, y, z, radius) => p.f`@circle(${x!}, ${y!}, ${z!}, ${radius!})`,
  arc: (p, x, y, z, radius, from, to) => p.f`@arc(${x!}, ${y!}, ${z!}, ${radius!}, ${from!}, ${to!})`,

  "points.polar": (p, from, radius, angle) =>
    p.f`${p.locate("a", from!)}; @point(ax + ${radius!} * cosd(${angle!}), ay + ${radius!} * sind(${angle!}), az)`,
  "points.offset": (p, from, by) => {
    const [x, y, z] = argumentsOf(by!, "list")!;
    return p.f`${p.locate("a", from!)}; @point(ax + ${x!}, ay + ${y!}, az + ${z ?? 0})`;
  },
  "points.along": (p, from, side, length, line) =>
    p.f`${p.locate("a", from!)}; ${p.read("b", line!, "line")}
      share = ${length!} * ${pointing(side!, p.variable("bdx"), p.variable("bdy"))} / sqrt(bdx^2 + bdy^2 + bdz^2)
      @point(ax + share * bdx, ay + share * bdy, az + share * bdz)`,
  "points.bearing": (p, from, pole, side, angle, length) => {
    const [east, north] = [constantOf(side) === "east" ? 1 : -1, constantOf(pole) === "north" ? 1 : -1];
    return p.f`${p.locate("a", from!)}
      @point(ax + ${east} * (${length!} * sind(${angle!})), ay + ${north} * (${length!} * cosd(${angle!})), az)`;
  },
  "points.centerOf": (p, circle) => p.f`${p.read("a", circle!, "circle")}; @point(ax, ay, az)`,
  "points.onCircle": (p, circle, angle) =>
    p.f`${p.read("a", circle!, "circle")}; @point(ax + ar * cosd(${angle!}), ay + ar * sind(${angle!}), az)`,
  "points.endOf": (p, curve, side) => p.f`${endOn(p, curve!, side!)}; @point(rx, ry, rz)`,
  "points.crossing": (p, first, second, which) => crossing(p, first!, second!, which),

  "lines.between": (p, start, end) =>
    p.f`${p.locate("a", start!)}; ${p.locate("b", end!)}; @line(ax, ay, az, bx, by, bz)`,
  "lines.joining": (p, first, one, second, other) =>
    p.f`${endOn(p, first!, one!)}; px = rx; py = ry; pz = rz; ${endOn(p, second!, other!)}; @line(px, py, pz, rx, ry, rz)`,
  "lines.atAngle": (p, from, angle, line, length) =>
    p.f`${p.locate("a", from!)}; ${p.read("b", line!, "line")}; heading = atan2d(bdy, bdx) + ${angle!}
      @line(ax, ay, az, ax + ${length!} * cosd(heading), ay + ${length!} * sind(heading), az)`,
  "lines.parallel": (p, from, line) =>
    p.f`${p.locate("a", from!)}; ${p.read("b", line!, "line")}; px = bdx; py = bdy; pz = bdz
      @line(ax, ay, az, ax + px, ay + py, az + pz)`,
  "lines.perpendicular": (p, from, line) =>
    p.f`${p.locate("a", from!)}; ${p.read("b", line!, "line")}; share = 1
      if ((ay - by) * bdx - (ax - bx) * bdy) / sqrt(bdx^2 + bdy^2) > 1e-9: share = -1
      @line(ax, ay, az, ax - share * bdy, ay + share * bdx, az)`,
  "lines.offset": (p, line, side, gap) =>
    p.f`${p.read("a", line!, "line")}
      share = ${gap!} * ${pointing(side!, ir.apply("negate", p.variable("ady")), p.variable("adx"))} / sqrt(adx^2 + ady^2)
      px = ax - share * ady; py = ay + share * adx; @line(px, py, az, px + adx, py + ady, az + adz)`,
  "lines.tangentFrom": (p, point, curve, side) =>
    p.f`${p.locate("a", point!)}; ar = 0; ${p.read("b", curve!, "circle")}; ${tangent(p, undefined, side!)}`,
  "lines.tangent": (p, first, one, second, other) =>
    p.f`${p.read("a", first!, "circle")}; ${p.read("b", second!, "circle")}; ${tangent(p, one, other!)}`,

  "circles.around": (p, center, radius, sweep) => aboutA(p, p.f`${p.locate("a", center!)}; radius = ${radius!}`, sweep),
  "circles.reaching": (p, center, rim, sweep) =>
    aboutA(p, p.f`${p.locate("a", center!)}; ${p.locate("b", rim!)}; radius = sqrt((bx - ax)^2 + (by - ay)^2)`, sweep),
  "circles.touchingLine": (p, center, line, sweep) => {
    const radius = p.f`${p.locate("a", center!)}; ${p.read("b", line!, "line")}
      radius = abs((ay - by) * bdx - (ax - bx) * bdy) / sqrt(bdx^2 + bdy^2)`;
    return aboutA(p, radius, sweep);
  },
  "circles.touchingCircle": (p, center, circle, size, sweep) => {
    const radius = p.f`${p.locate("a", center!)}; ${p.read("b", circle!, "circle")}
      radius = abs(sqrt((bx - ax)^2 + (by - ay)^2) + ${constantOf(size) === "large" ? 1 : -1} * br)`;
    return aboutA(p, radius, sweep);
  },
  "circles.like": (p, circle, sweep) => aboutA(p, p.f`${p.read("a", circle!, "circle")}; radius = ar`, sweep),
  "circles.through": (p, ...points) => arcThrough(p, points),
  "circles.inscribed": (p, first, second, third, sweep) => inscribed(p, [first!, second!, third!], sweep),
};
