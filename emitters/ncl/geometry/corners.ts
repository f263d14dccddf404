// Fillets, chamfers and trimming.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import { argumentsOf, constantOf, sameExpression } from "../../../src/ir/walk.ts";
import { Beyond, type Builder, type Expansions, type Kind, sideOf, wordOf } from "./builder.ts";

const JOINED: Kind[] = ["point", "line", "circle"];

/** For each of the two curves that is to be cut: which it is, and the side that the statement names. */
export function cutsOf(
  trim: Expression | undefined,
  curves: readonly Expression[],
): { at: number; side?: Expression }[] {
  if (!trim) return [];
  return (argumentsOf(trim, "list") ?? []).length === 0
    ? [{ at: 0 }, { at: 1 }]
    : argumentsOf(trim, "list")!.map((pair) => {
        const [curve, side] = argumentsOf(pair, "list") as [Expression, Expression];
        const at = curves.findIndex((each) => sameExpression(each, curve));
        if (at < 0) throw new Beyond("it trims a curve under another name than it joins it by");
        return { at, side };
      });
}

/** Sets the hint, and whether it names the corner. Where it does not, the sides do. */
export function hintFor(
  b: Pick<Builder, "f" | "measure">,
  curves: readonly Expression[],
  [one, other]: readonly Expression[],
): Block {
  const { f } = b;
  if (typeof constantOf(one) !== "string") return f`hintx = ${one!}; hinty = ${other!}; byEnds = 1`;
  const halves = curves.flatMap((curve, at) => {
    const [x, y] = sideOf([one, other][at]!);
    const round = f`if akind != 9: byEnds = 0
      if akind == 11 and rend == 0.5
        rx = ax + ar * cosd(afrom + aspan / 2) * cosd(aspan / 2); ry = ay + ar * sind(afrom + aspan / 2) * cosd(aspan / 2)
        if aspan == 360
          rx = ax; ry = ay
        end
      end`;
    return f`${b.measure(curve, ...JOINED)}; @endTowards(${x}, ${y}); ${round}; if rend == 0.5: byEnds = 0; hintx = hintx + rx / 2; hinty = hinty + ry / 2`;
  });
  return f`hintx = 0; hinty = 0; byEnds = 1; ${halves}`;
}

function fillet(
  b: Builder,
  curves: readonly [Expression, Expression],
  radius: Expression,
  where: Expression,
  trim: Expression | undefined,
): Block {
  const { f } = b;
  const given = argumentsOf(where, "list")!;
  const [x1, y1, x2, y2] = typeof constantOf(given[0]) === "string" ? given.flatMap(sideOf) : [0, 0, 0, 0];
  const start = f`${hintFor(b, curves, given)}; ${b.measure(curves[0], ...JOINED)}; ${b.read("b", curves[1], ...JOINED)}`;
  const cuts = cutsOf(trim, curves);
  const [first, second] = curves.map((each) => b.geo(each)) as [Expression, Expression];
  if (b.isFlat(...curves) && curves.every((each) => b.shop.types.of(each).join() === "line")) {
    const arc = b.naming(() => f`@make("CIRCLE/_,_,_,_,RADIUS,_", side1$, ${first}, side2$, ${second}, ${radius})`);
    const trims = cuts.flatMap(({ at, side }) => {
      const [line, end] = [b.geo(curves[at]!), side ? wordOf(side) : b.variable(`cut${at + 1}$`)];
      return f`@order("REDEF/_,_,EDGE,(POINT/INTOF,_,(LINE/(POINT/CENTER,_),PERPTO,_))", ${line}, ${end}, ${line}, ${b.made!}, ${line})`;
    });
    // Where the fillet takes over the name of one of its lines, the line has to be reached by the subscript that it had.
    const takesOver = curves.some((each) => sameExpression(each, b.resultAt(0)));
    if (!takesOver)
      return f`${start}; @filletSides(${x1!}, ${y1!}, ${x2!}, ${y2!}); ${arc}; @order("REDEF/_,_,_,_", ${b.made!}, ${first}, ${second}, way$); ${trims}`;
  }
  const trims = cuts.flatMap(({ at, side }) => {
    const [x, y, otherX, otherY] = [`t${at + 1}x`, `t${at + 1}y`, `t${2 - at}x`, `t${2 - at}y`].map((name) =>
      b.variable(name),
    ) as Four;
    const end = side
      ? f`@endTowards(${sideOf(side)[0]}, ${sideOf(side)[1]})`
      : f`@cornerEnd(${x}, ${y}, ${otherX}, ${otherY})`;
    const cut = f`${end}; px = rx; py = ry; pr = rz; @locate(${x}, ${y}); @order("REDEF/_,(POINT/_,_,_),EDGE,(POINT/_,_,_)", ${b.geo(curves[at]!)}, px, py, pr, rx, ry, rz)`;
    return f`${b.measure(curves[at]!, ...JOINED)}; if akind != 7 and aspan != 360: ${cut}`;
  });
  const onALine =
    x1 === 0 && y1 === 0
      ? []
      : f`if abs((hinty - ay) * adx - (hintx - ax) * ady) <= 1e-9 or abs((hinty - by) * bdx - (hintx - bx) * bdy) <= 1e-9: byEnds = 0`;
  return f`${start}; ${onALine}; @fillet(${radius}, ${x1!}, ${y1!}, ${x2!}, ${y2!}); @locate(t1x, t1y); level = rz; ${trims}
    @arc(cx, cy, level, ${radius}, atan2d(t1y - cy, t1x - cx), atan2d(t2y - cy, t2x - cx))`;
}

const OPPOSITE: Readonly<Record<string, string>> = {
  XSMALL: "XLARGE",
  XLARGE: "XSMALL",
  YSMALL: "YLARGE",
  YLARGE: "YSMALL",
};

export const CORNERS: Expansions = {
  "corners.fillet": (b, first, second, radius, where, trim) => fillet(b, [first!, second!], radius!, where!, trim),
  "corners.chamfer": (b, first, one, second, other, length, angle, trim) => {
    const [lines, ends] = [
      [first!, second!],
      [one!, other!],
    ];
    const [x1, y1, x2, y2] = ends.flatMap(sideOf);
    const trims = cutsOf(trim, lines).flatMap(({ at, side }) => {
      const [x, y, z] = ["x", "y", "z"].map((axis) => b.variable(`t${at + 1}${axis}`));
      return b.f`@order("REDEF/_,_,EDGE,(POINT/_,_,_)", ${b.geo(lines[at]!)}, ${side ? wordOf(side) : OPPOSITE[wordOf(ends[at]!)]!}, ${x!}, ${y!}, ${z!})`;
    });
    return b.f`${b.read("a", first!, "line")}; ${b.read("b", second!, "line")}; @chamfer(${x1!}, ${y1!}, ${x2!}, ${y2!}, ${length!}, ${angle!})
      ${trims}; @line(t1x, t1y, t1z, t2x, t2y, t2z)`;
  },
  "corners.trim": (b, curve, boundary, near) => {
    const { f } = b;
    const [x, y] = argumentsOf(near!, "list") as [Expression, Expression];
    const limits = ["ax", "ay", "az", "ar", "lima", "limb", "limd"].map((name) => b.variable(name));
    // REDEF needs two edges for a whole circle, so that is defined anew as an arc, which would bring a hidden one into view.
    const whole = b.shop.does(/hide|Hidden/i)
      ? f`fail "a whole circle cannot be trimmed where entities are hidden"`
      : b.kindsOf(curve!, "line", "circle").includes("circle")
        ? f`heading = atan2d(t1y - ay, t1x - ax); @arcLimits(ax, ay, ar, (1 - rend) * heading, rend * heading); ${b.redefine(curve!, "CIRCLE/CANON,_,_,_,0,0,1,_,_,_,0,_", limits)}`
        : [];
    const cut = f`@order("REDEF/_,(POINT/_,_,_),EDGE,(POINT/_,_,_)", ${b.geo(curve!)}, rx, ry, rz, t1x, t1y, t1z)`;
    return f`${b.measure(curve!)}; ${b.read("b", boundary!, ...JOINED)}
      if bkind == 7
        m1x = bx; m1y = by
      else
        @crossings(); @nearerCrossing(${x}, ${y})
      end
      @trimmedEnd(${x}, ${y}); ${[ir.when(ir.and(ir.equal(b.variable("akind"), 11), ir.equal(b.variable("aspan"), 360)), whole, cut)]}`;
  },
};

type Four = [Expression, Expression, Expression, Expression];
