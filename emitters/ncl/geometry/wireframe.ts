// Points, lines and circles. NCL's own construction is used wherever it gives the same entity; those of NCL that
// drop z are used only on entities that lie in the XY plane.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import { argumentsOf, constantOf, optionsOf } from "../../../src/ir/walk.ts";
import { REACH } from "../../../src/runtime/construct/lines.ts";
import { type Builder, type Expansions, sideOf, towards, wordOf } from "./builder.ts";

/** A point as NCL names it, or as a nested definition. */
function pointPattern(b: Builder, position: Expression): [pattern: string, ...args: Expression[]] {
  const given = argumentsOf(position, "list");
  return given
    ? ["(POINT/_,_,_)", given[0]!, given[1]!, given[2] ?? ir.value(b.shop.depth)]
    : ["_", b.as(position, "point")];
}

const define = (b: Builder, pattern: string, ...args: ir.Operand[]): Block =>
  b.bind(ir.perform("targetDefinition", [pattern, ...args]));

/** NCL's construction gives a whole circle. For an arc, only its centre and radius are taken from that. */
function circleOrArc(b: Builder, sweep: Expression | undefined, pattern: string, ...args: ir.Operand[]): Block {
  const { from = ir.value(0), to = ir.value(360) } = optionsOf(sweep);
  if (!sweep) return define(b, pattern, ...args);
  const [x, y, z, r] = ["ax", "ay", "az", "ar"].map((name) => b.shop.formulas.variable(name));
  const query = ir.perform(
    "targetQuery",
    [pattern === "_" ? "OBTAIN/_" : `OBTAIN/(${pattern})`, ...args],
    [x, y, z, undefined, undefined, undefined, r],
  );
  return b.f`${[query]}; @arc(ax, ay, az, ar, ${from}, ${to})`;
}

function crossing(b: Builder, first: Expression, second: Expression, which?: Expression): Block {
  const { f } = b;
  const kinds = [first, second].map((each) => b.kindsOf(each, "line", "circle").join());
  const side = which?.kind === "constant" ? which : undefined;
  if (b.isFlat(first, second) && kinds.join() === "line,line" && !kinds[0]!.includes(","))
    return define(b, "POINT/INTOF,_,_", b.geo(first), b.geo(second));
  if (b.isFlat(first, second) && side && kinds.includes("circle")) {
    const [other, circle] = kinds[1] === "circle" ? [first, second] : [second, first];
    return define(b, `POINT/${wordOf(side)},INTOF,_,_`, b.geo(other), b.geo(circle));
  }
  const takeSecond = f`m1x = m2x; m1y = m2y`;
  const isOff = (curve: Expression): Block =>
    f`${b.measure(curve)}; @locate(m1x, m1y); if rt < -1e-9 or rt > aspan + 1e-9: off? = true`;
  const [x, y] = (which && argumentsOf(which, "list")) ?? [];
  const choice = side
    ? f`if ${towards(side, ir.subtract(b.variable("m2x"), b.variable("m1x")), ir.subtract(b.variable("m2y"), b.variable("m1y")))} > 0: ${takeSecond}`
    : x
      ? f`@nearerCrossing(${x}, ${y!})`
      : f`off? = false; ${isOff(second)}; ${isOff(first)}; if off?: ${takeSecond}`;
  const areLines = kinds.every((each) => each === "line");
  return f`${b.measure(first)}; ${b.read("b", second, "line", "circle")}; @crossings(); ${areLines ? [] : choice}; @locate(m1x, m1y); @point(m1x, m1y, rz)`;
}

/** LEFT or RIGHT, seen from A towards B, whichever lies to that side. */
const handFor = (b: Builder, name: string, side: Expression): Block => {
  const [hand, left] = [
    b.variable(name),
    towards(side, ir.subtract(b.variable("ay"), b.variable("by")), ir.subtract(b.variable("bx"), b.variable("ax"))),
  ];
  return b.f`${hand} = "RIGHT"; if ${left} > 0: ${hand} = "LEFT"`;
};

function inscribed(b: Builder, lines: readonly Expression[], sweep: Expression | undefined): Block {
  const { f } = b;
  const corners = lines.flatMap(
    (line, at) => f`${b.read("a", line, "line")}; ${b.read("b", lines[(at + 1) % 3]!, "line")}; @tracks(0, 0); @meet()
      corners = corners + found; cx = cx + m1x / 3; cy = cy + m1y / 3; hintx = hintx + (ax + adx / 2) / 3; hinty = hinty + (ay + ady / 2) / 3`,
  );
  const words = lines.map((_, at) => b.variable(`side${at + 1}$`));
  const sides = lines.flatMap(
    (line, at) =>
      f`${b.read("a", line, "line")}; inward = (cy - ay) * adx - (cx - ax) * ady; ${words[at]!} = @wordFor(-ady * inward, adx * inward)`,
  );
  const args = lines.flatMap((line, at) => [words[at]!, b.geo(line)]);
  const circle = b.isFlat(lines[0]!)
    ? circleOrArc(b, sweep, "CIRCLE/_,_,_,_,_,_", ...args)
    : f`${b.read("b", lines[0]!, "line")}; ${circleOrArc(b, sweep, "CIRCLE/(CIRCLE/_,_,_,_,_,_),0,0,_", ...args, b.variable("bz"))}`;
  return f`corners = 0; cx = 0; cy = 0; hintx = 0; hinty = 0; ${corners}
    if corners < 3
      cx = hintx; cy = hinty
    end
    ${sides}; ${circle}`;
}

export const WIREFRAME: Expansions = {
  point: (b, x, y) => b.f`@point(${x!}, ${y!}, ${b.shop.does(/^setDepth/) ? b.shop.depth : 0})`,
  line: (b, x1, y1, x2, y2) => {
    const z = b.shop.does(/^setDepth/) ? b.shop.depth : 0;
    return b.f`@line(${x1!}, ${y1!}, ${z}, ${x2!}, ${y2!}, ${z})`;
  },
  circle: (b, ...args) => b.bind(ir.perform("circle", args)),
  pointInSpace: (b, ...args) => b.bind(ir.perform("pointInSpace", args)),
  lineInSpace: (b, ...args) => b.bind(ir.perform("lineInSpace", args)),
  circleInSpace: (b, ...args) => b.bind(ir.perform("circleInSpace", args)),
  arc: (b, x, y, z, radius, from, to) => b.f`@arc(${x!}, ${y!}, ${z!}, ${radius!}, ${from!}, ${to!})`,

  "points.polar": (b, from, radius, angle) =>
    b.f`@make("POINT/_,_,_,0", ${b.as(from!, "point")}, ${radius!} * cosd(${angle!}), ${radius!} * sind(${angle!}))`,
  "points.offset": (b, from, by) => {
    const [x, y, z] = argumentsOf(by!, "list")!;
    return define(b, "POINT/_,_,_,_", b.as(from!, "point"), x!, y!, z ?? 0);
  },
  "points.along": (b, from, side, length, line) =>
    b.f`${b.read("a", line!, "line")}; share = ${length!} * withSign(1, ${towards(side!, b.variable("adx"), b.variable("ady"))}) / sqrt(adx^2 + ady^2 + adz^2)
      @make("POINT/_,_,_,_", ${b.as(from!, "point")}, share * adx, share * ady, share * adz)`,
  "points.bearing": (b, from, pole, side, angle, length) => {
    const signed = (name: "sind" | "cosd", isPositive: boolean): Expression =>
      ir.multiply(isPositive ? length! : ir.apply("negate", length!), ir.apply(name, angle!));
    return define(
      b,
      "POINT/_,_,_,0",
      b.as(from!, "point"),
      signed("sind", constantOf(side) === "east"),
      signed("cosd", constantOf(pole) === "north"),
    );
  },
  "points.spherical": (b, radius, fromZ, fromX) =>
    b.f`share = ${radius!} * sind(${fromZ!}); @point(share * cosd(${fromX!}), share * sind(${fromX!}), ${radius!} * cosd(${fromZ!}))`,
  "points.centerOf": (b, circle) => define(b, "POINT/CENTER,_", b.as(circle!, "circle")),
  "points.onCircle": (b, circle, angle) =>
    b.isFlat(circle!)
      ? define(b, "POINT/_,ATANGL,_", b.as(circle!, "circle"), angle!)
      : b.f`${b.read("a", circle!, "circle")}; @point(ax + ar * cosd(${angle!}), ay + ar * sind(${angle!}), az)`,
  "points.endOf": (b, curve, side) => define(b, `POINT/${wordOf(side!)},ENDPT,_`, b.as(curve!, "line", "circle")),
  "points.crossing": (b, first, second, which) => crossing(b, first!, second!, which),
  "points.onLine": (b, line, axis, value) => {
    const [start, span] = ["a", "ad"].map((prefix) => b.variable(prefix + String(constantOf(axis))));
    return b.f`${b.read("a", line!, "line")}; if abs(${span!}) <= 1e-9: fail "that coordinate does not change along the line"
      share = (${value!} - ${start!}) / ${span!}; @point(ax + share * adx, ay + share * ady, az + share * adz)`;
  },
  "points.footOn": (b, point, curve) =>
    b.f`${b.measure(curve!)}; ${b.locate("b", point!)}
      if akind == 9
        @pointAlong(((bx - ax) * adx + (by - ay) * ady + (bz - az) * adz) / (adx^2 + ady^2 + adz^2))
      else
        @locate(bx, by)
      end
      @point(rx, ry, rz)`,
  "points.atParameter": (b, curve, parameter) =>
    b.f`${b.measure(curve!)}; share = ${parameter!}; if akind == 11: share = degrees(share) - afrom
      if share < -1e-7 or share > aspan + 1e-7: fail "the parameter is outside the curve"
      @pointAlong(share); @point(rx, ry, rz)`,
  "points.onPlane": (b, point, plane, options) => {
    const { along } = optionsOf(options);
    return b.f`${b.read("a", plane!, "plane")}; ${along ? b.read("b", along, "vector") : b.f`bdx = adx; bdy = ady; bdz = adz`}; ${b.locate("b", point!)}
      share = (ar - bx * adx - by * ady - bz * adz) / (bdx * adx + bdy * ady + bdz * adz)
      @point(bx + share * bdx, by + share * bdy, bz + share * bdz)`;
  },

  "lines.between": (b, start, end) => define(b, "LINE/_,_", b.as(start!, "point"), b.as(end!, "point")),
  "lines.joining": (b, first, one, second, other) =>
    define(
      b,
      `LINE/(POINT/${wordOf(one!)},ENDPT,_),(POINT/${wordOf(other!)},ENDPT,_)`,
      b.as(first!, "line", "circle"),
      b.as(second!, "line", "circle"),
    ),
  "lines.square": (b, through, way) => {
    const [x, y] = constantOf(way) === "horizontal" ? [REACH, 0] : [0, REACH];
    return b.f`${b.locate("a", through!)}; @line(ax - ${x}, ay - ${y}, az, ax + ${x}, ay + ${y}, az)`;
  },
  "lines.atAngle": (b, from, angle, line, length) =>
    b.f`${b.read("a", line!, "line")}; heading = atan2d(ady, adx) + ${angle!}
      @make("LINE/_,(POINT/_,_,_,0)", ${b.as(from!, "point")}, ${b.geo(from!)}, ${length!} * cosd(heading), ${length!} * sind(heading))`,
  "lines.parallel": (b, from, line) => define(b, "LINE/_,PARLEL,_", b.as(from!, "point"), b.as(line!, "line")),
  "lines.perpendicular": (b, from, line) => define(b, "LINE/_,PERPTO,_", b.as(from!, "point"), b.as(line!, "line")),
  "lines.offset": (b, line, side, gap) => define(b, `LINE/PARLEL,_,${wordOf(side!)},_`, b.as(line!, "line"), gap!),
  "lines.tangentFrom": (b, point, curve, side) =>
    b.f`${b.locate("a", point!)}; ${b.read("b", curve!, "circle")}; ${handFor(b, "hand1$", side!)}; @make("LINE/_,_,TANTO,_", ${b.geo(point!)}, hand1$, ${b.geo(curve!)})`,
  "lines.tangent": (b, first, one, second, other) => {
    const [[x1, y1], [x2, y2]] = [sideOf(one!), sideOf(other!)];
    const agreement = x1 * x2 + y1 * y2;
    const hands =
      agreement === 0
        ? b.f`@tangentHands(${x1}, ${y1}, ${x2}, ${y2})`
        : [...handFor(b, "hand1$", one!), ...(agreement < 0 ? handFor(b, "hand2$", other!) : [])];
    return b.f`${b.read("a", first!, "circle")}; ${b.read("b", second!, "circle")}; ${hands}
      @make("LINE/_,TANTO,_,_,TANTO,_", hand1$, ${b.geo(first!)}, ${b.variable(agreement > 0 ? "hand1$" : "hand2$")}, ${b.geo(second!)})`;
  },
  "lines.tangentAlong": (b, curve, side, line, way) =>
    b.f`${b.read("a", curve!, "circle")}; ${b.read("b", line!, "line")}
      ${constantOf(way) === "parallel" ? b.f`pu = bdx / 2; pv = bdy / 2` : b.f`pu = -bdy / 2; pv = bdx / 2`}
      share = ar * withSign(1, ${towards(side!, ir.apply("negate", b.variable("pv")), b.variable("pu"))}) / sqrt(pu^2 + pv^2)
      px = ax - share * pv; py = ay + share * pu; @line(px - pu, py - pv, az, px + pu, py + pv, az)`,

  "circles.around": (b, center, radius, sweep) => {
    const { from = ir.value(0), to = ir.value(360) } = optionsOf(sweep);
    return sweep
      ? b.f`${b.locate("a", center!)}; @arc(ax, ay, az, ${radius!}, ${from}, ${to})`
      : define(b, "CIRCLE/CENTER,_,RADIUS,_", b.as(center!, "point"), radius!);
  },
  "circles.reaching": (b, center, rim, sweep) =>
    circleOrArc(b, sweep, "CIRCLE/CENTER,_,_", b.as(center!, "point"), b.as(rim!, "point")),
  "circles.touchingLine": (b, center, line, sweep) =>
    circleOrArc(b, sweep, "CIRCLE/CENTER,_,TANTO,_", b.as(center!, "point"), b.as(line!, "line")),
  "circles.touchingCircle": (b, center, circle, size, sweep) =>
    circleOrArc(b, sweep, `CIRCLE/CENTER,_,${wordOf(size!)},TANTO,_`, b.as(center!, "point"), b.as(circle!, "circle")),
  "circles.through": (b, ...points) => {
    const parts = points.map((each) => pointPattern(b, each));
    return define(b, `CIRCLE/${parts.map(([pattern]) => pattern).join()}`, ...parts.flatMap(([, ...args]) => args));
  },
  "circles.like": (b, circle, sweep) => circleOrArc(b, sweep ?? ir.apply("options"), "_", b.as(circle!, "circle")),
  "circles.inscribed": (b, first, second, third, sweep) => inscribed(b, [first!, second!, third!], sweep),
  "circles.upright": (b, center, rim, sweep) => {
    const { from = ir.value(0), to = ir.value(360) } = optionsOf(sweep);
    // P points from the centre to the rim, and Q is square to it in the circle's plane.
    return b.f`${b.locate("a", center!)}; ${b.locate("b", rim!)}; pr = sqrt((bx - ax)^2 + (by - ay)^2); ar = sqrt(pr^2 + (bz - az)^2)
      pu = (bx - ax) / pr; pv = (by - ay) / pr; @arcLimits(0, 0, ar, ${from}, ${to})
      qu = (lima * pr - limb * (bz - az)) / ar; qv = (lima * (bz - az) + limb * pr) / ar
      @make("CIRCLE/CANON,_,_,_,_,_,0,_,_,_,_,_", ax, ay, az, pv, -pu, ar, qu * pu, qu * pv, qv, limd + qu * (pu * ax + pv * ay) + qv * az)`;
  },
};
