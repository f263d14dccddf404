// Fillets, chamfers and trimming, after src/runtime/construct/corners.ts.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import { argumentsOf, constantOf } from "../../../src/ir/walk.ts";
import { sideOf, towards } from "../../ncl/geometry/builder.ts";
import { cutsOf, hintFor } from "../../ncl/geometry/corners.ts";
import type { Expansions, Plotter } from "./plotter.ts";

const JOINED = ["point", "line", "circle"];

/** Moves an end of the curve in operand A to where it passes a position: the start if `rend` is 0, else the end. */
function moveEnd(p: Plotter, curve: Expression, x: Expression, y: Expression): Block {
  const { f } = p;
  const [rx, ry, rz, from, span] = ["rx", "ry", "rz", "arcStart", "arcSpan"].map((name) => p.variable(name));
  const isStart = ir.equal(p.variable("rend"), 0);
  return p.byKind(curve, JOINED, (kind) => {
    if (kind === "point") return [];
    if (kind === "line") {
      const [start, end] = [
        p.reshape(curve, { x1: rx!, y1: ry!, z1: rz! }),
        p.reshape(curve, { x2: rx!, y2: ry!, z2: rz! }),
      ];
      const isFlat = p.board.figures.types.isFlat(curve);
      return f`${isFlat ? f`rx = ${x}; ry = ${y}` : f`@locate(${x}, ${y})`}; ${[ir.when(isStart, start, end)]}`;
    }
    const kept = ir.when(isStart, f`@sweep(afrom + rt, aspan - rt)`, f`@sweep(afrom, rt)`);
    return f`@locate(${x}, ${y}); ${[kept]}; ${p.reshape(curve, { from: from!, span: span! })}`;
  });
}

/** Cuts each curve that `trim` names back to t1 or t2. `cornerEnd` sets `rend` where no side is named. */
function cuts(p: Plotter, curves: Expression[], trim: Expression | undefined, cornerEnd: (at: number) => Block): Block {
  return cutsOf(trim, curves).flatMap(({ at, side }) => {
    const [curve, x, y] = [curves[at]!, p.variable(`t${at + 1}x`), p.variable(`t${at + 1}y`)];
    const end = side ? p.f`@endTowards(${sideOf(side)[0]}, ${sideOf(side)[1]})` : cornerEnd(at);
    const cut = p.f`${p.measure(curve, ...JOINED)}; if akind != 7 and aspan != 360: ${[...end, ...moveEnd(p, curve, x, y)]}`;
    return p.edit(curve, cut);
  });
}

/** Between two lines, the centre is where their parallels cross, on the sides that the hint or else the ways name. */
function betweenLines(p: Plotter, radius: Expression, [x1, y1, x2, y2]: readonly number[]): Block {
  const byWays =
    x1 === 0 && y1 === 0
      ? []
      : p.f`if byEnds == 0 or abs(hand1) <= 1e-9 or abs(hand2) <= 1e-9
          hand1 = adx * ${y1!} - ady * ${x1!}; hand2 = bdx * ${y2!} - bdy * ${x2!}
        end`;
  return p.f`hand1 = (hinty - ay) * adx - (hintx - ax) * ady; hand2 = (hinty - by) * bdx - (hintx - bx) * bdy; ${byWays}
    @lineFillet(withSign(${radius}, hand1), withSign(${radius}, hand2))`;
}

function fillet(p: Plotter, curves: Expression[], radius: Expression, where: Expression, trim?: Expression): Block {
  const { f } = p;
  const given = argumentsOf(where, "list")!;
  const ways = typeof constantOf(given[0]) === "string" ? given.flatMap(sideOf) : [0, 0, 0, 0];
  const [x1, y1, x2, y2] = ways as [number, number, number, number];
  const onALine =
    x1 === 0 && y1 === 0
      ? []
      : f`if abs((hinty - ay) * adx - (hintx - ax) * ady) <= 1e-9 or abs((hinty - by) * bdx - (hintx - bx) * bdy) <= 1e-9: byEnds = 0`;
  const areLines = curves.every((each) => p.kindsOf(each).join() === "line");
  const solve = areLines
    ? betweenLines(p, radius, ways)
    : f`${onALine}; @fillet(${radius}, ${x1}, ${y1}, ${x2}, ${y2})`;
  const cornerEnd = (at: number): Block => {
    const [x, y, otherX, otherY] = [`t${at + 1}x`, `t${at + 1}y`, `t${2 - at}x`, `t${2 - at}y`].map((name) =>
      p.variable(name),
    );
    return f`onward = adx * (${otherX!} - ${x!}) + ady * (${otherY!} - ${y!})
      if akind == 11: onward = (${x!} - ax) * (${otherY!} - ${y!}) - (${y!} - ay) * (${otherX!} - ${x!})
      rend = 0; if onward > 0: rend = 1`;
  };
  const depth = p.board.figures.types.isFlat(curves[0]!) ? f`level = 0` : f`@locate(t1x, t1y); level = rz`;
  const joined = f`${hintFor(p, curves, given)}; ${p.measure(curves[0]!, ...JOINED)}; ${p.read("b", curves[1]!, ...JOINED)}
    ${solve}; ${depth}; ${cuts(p, curves, trim, cornerEnd)}`;
  return f`${joined}; @arc(cx, cy, level, ${radius}, atan2d(t1y - cy, t1x - cx), atan2d(t2y - cy, t2x - cx))`;
}

export const CORNERS: Expansions = {
  "corners.fillet": (p, first, second, radius, where, trim) => fillet(p, [first!, second!], radius!, where!, trim),
  "corners.chamfer": (p, first, one, second, other, length, angle, trim) => {
    const ends = [one!, other!];
    const [x1, y1, x2, y2] = ends.flatMap(sideOf);
    const cornerEnd = (at: number): Block =>
      p.f`rend = 1; if ${towards(ends[at]!, p.variable("adx"), p.variable("ady"))} > 0: rend = 0`;
    return p.f`${p.read("a", first!, "line")}; ${p.read("b", second!, "line")}
      @chamfer(${x1!}, ${y1!}, ${x2!}, ${y2!}, ${length!}, ${angle!}); ${cuts(p, [first!, second!], trim, cornerEnd)}
      @line(t1x, t1y, t1z, t2x, t2y, t2z)`;
  },
  "corners.trim": (p, curve, boundary, near) => {
    const [x, y] = argumentsOf(near!, "list") as [Expression, Expression];
    const cut = moveEnd(p, curve!, p.variable("t1x"), p.variable("t1y"));
    return p.edit(
      curve!,
      p.f`${p.measure(curve!)}; ${p.read("b", boundary!, ...JOINED)}
        if bkind == 7
          m1x = bx; m1y = by
        else
          @crossings(); @nearerCrossing(${x}, ${y})
        end
        @trimmedEnd(${x}, ${y}); ${cut}`,
    );
  },
};
