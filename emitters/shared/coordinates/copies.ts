// Strings, mirror images and arrays, after src/runtime/construct. Their members are drawn, and not kept.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import { simplify } from "../../../src/ir/simplify.ts";
import { argumentsOf, constantOf, optionsOf } from "../../../src/ir/walk.ts";
import { elementOf, forEach } from "../../../src/rewrite/flat-arrays.ts";
import { MAX_COPIES } from "../../../src/runtime/construct/copies.ts";
import { POSITIONS_EACH } from "../../../src/runtime/construct/edit.ts";
import { choiceAmong, inRows, whole } from "../../ncl/geometry/assemblies.ts";
import type { Expansions, Plotter } from "./plotter.ts";
import { arcThrough } from "./wireframe.ts";

function string(p: Plotter, start: Expression, steps: Expression): Block {
  const { f } = p;
  [p.result, p.look] = [undefined, { ...p.look, ...(p.look.font && { font: ir.value(0) }) }];
  const [numbers] = argumentsOf(steps, "pairs") ?? [];
  const bends = argumentsOf(steps, "list")?.some((each) => optionsOf(each).radius);
  const step = (each: Expression): Block => {
    const { by, radius, turn } = optionsOf(each);
    if (radius)
      return f`spoke = heading - withSign(90, ${turn!}); cx = px - ${radius} * cosd(spoke); cy = py - ${radius} * sind(spoke)
        @arc(cx, cy, pz, ${radius}, spoke + min(0, ${turn!}), spoke + max(0, ${turn!})); heading = heading + ${turn!}
        px = cx + ${radius} * cosd(spoke + ${turn!}); py = cy + ${radius} * sind(spoke + ${turn!})`;
    const [dx, dy] = (by && argumentsOf(by, "list")) ?? [];
    return f`${dx ? f`qx = px + ${dx}; qy = py + ${dy!}; qz = pz` : p.locate("q", each)}; @line(px, py, pz, qx, qy, qz)
      ${bends ? f`heading = atan2d(qy - py, qx - px)` : []}; px = qx; py = qy; pz = qz`;
  };
  const pieces = numbers ? inRows(numbers, 2, (row) => step(ir.list(...row))) : forEach(steps, step);
  return f`${p.locate("p", start)}; heading = 0; ${pieces}`;
}

/** How a copy lies: where a position goes, where a step goes, and the angle at which an arc starts. */
interface Placing {
  readonly position: Block;
  readonly step: Block;
  readonly start: Block;
}

/** `placing` works on operand A, and leaves qx, qy and qz, then qu and qv, and then `spoke`. */
function copy(p: Plotter, original: Expression, { position, step, start }: Placing): Block {
  p.look = p.board.figures.lookOf(original);
  return p.byKind(original, [], (kind) => {
    const placed = p.f`${p.read("a", original)}; ${position}`;
    if (kind === "point") return p.f`${placed}; @point(qx, qy, qz)`;
    if (kind === "line") return p.f`${placed}; ${step}; @line(qx, qy, qz, qx + qu, qy + qv, qz + adz)`;
    const span = p.board.figures.field(original, "span");
    if (constantOf(span) === 360) return p.f`${placed}; @circle(qx, qy, qz, ar)`;
    return p.f`${placed}; ${start}; @arc(qx, qy, qz, ar, spoke, spoke + aspan)`;
  });
}

function mirror({ f }: Plotter, axis: unknown): Placing {
  if (axis === "x")
    return { position: f`qx = ax; qy = -ay; qz = az`, step: f`qu = adx; qv = -ady`, start: f`spoke = -afrom - aspan` };
  if (axis === "y")
    return {
      position: f`qx = -ax; qy = ay; qz = az`,
      step: f`qu = -adx; qv = ady`,
      start: f`spoke = 180 - afrom - aspan`,
    };
  return {
    position: f`share = 2 * ((ay - by) * bdx - (ax - bx) * bdy) / (bdx^2 + bdy^2); qx = ax + share * bdy; qy = ay - share * bdx; qz = az`,
    step: f`share = 2 * (ady * bdx - adx * bdy) / (bdx^2 + bdy^2); qu = adx + share * bdy; qv = ady - share * bdx`,
    start: f`spoke = 2 * atan2d(bdy, bdx) - afrom - aspan`,
  };
}

/** `place` sets qx, qy and heading from the subscripts, which count from 1. */
function array(
  p: Plotter,
  original: Expression,
  options: Record<string, Expression | undefined>,
  counts: readonly Expression[],
  place: (at: Expression[]) => Block,
): Block {
  const { f } = p;
  p.result = undefined;
  const { counters, exist, chosen } = choiceAmong(p, options, counts);
  const one = copy(p, original, {
    position: f`${place(counters.map(ir.value))}; qz = pz`,
    step: f`qu = adx * cosd(heading) - ady * sind(heading); qv = adx * sind(heading) + ady * cosd(heading)`,
    start: f`spoke = afrom + heading`,
  });
  const all = counters.reduce<Block>(
    (inner, counter, axis) => [ir.countUp(counter, 1, counts[axis]!, inner)],
    chosen(one),
  );
  const [least, total] = [counts.reduce((a, b) => ir.apply("min", a, b)), counts.reduce((a, b) => ir.multiply(a, b))];
  return f`if ${least} < 1 or ${total} > ${MAX_COPIES}: fail "an array has 1 to 100 elements"; ${exist}
    ${p.locate("p", options.at ?? ir.list(0, 0))}; ${all}`;
}

export const COPIES: Expansions = {
  "curves.string": (p, start, steps) => string(p, start!, steps!),
  "edit.define": (p, what, numbers, into) =>
    inRows(numbers!, 3 * POSITIONS_EACH[constantOf(what) as keyof typeof POSITIONS_EACH], (row, before) => {
      p.result = into && elementOf(into, before);
      if (row.length <= 6) return p.make(row.length === 3 ? "point" : "line", row);
      return arcThrough(
        p,
        [0, 3, 6].map((at) => ir.list(...row.slice(at, at + 3))),
      );
    }),
  "copies.mirrored": (p, originals, axis) => {
    if (argumentsOf(originals!, "list")?.length !== 1 && constantOf(argumentsOf(originals!, "take")?.[1]) !== 1)
      p.result = undefined;
    const placing = mirror(p, constantOf(axis));
    return [
      ...(axis!.kind === "constant" ? [] : p.read("b", axis!, "line")),
      ...forEach(originals!, (each) => copy(p, each, placing)),
    ];
  },
  "copies.grid": (p, original, grid) => {
    const options = optionsOf(grid);
    const [zero, one] = [ir.value(0), ir.value(1)];
    const { dx = zero, dy = zero, tilt, columns = one, rows = one } = options;
    const place = ([column, row]: Expression[]): Block => {
      const steps = p.f`qu = (${column!} - 1) * (${dx}); qv = (${row!} - 1) * (${dy})`;
      return tilt
        ? p.f`${steps}; heading = ${tilt}; qx = px + qu * cosd(heading) - qv * sind(heading); qy = py + qu * sind(heading) + qv * cosd(heading)`
        : p.f`${steps}; heading = 0; qx = px + qu; qy = py + qv`;
    };
    return p.f`columns = ${whole(columns)}; rows = ${whole(rows)}; if ${dx} == 0: columns = 1; if ${dy} == 0: rows = 1
      ${array(p, original!, options, [p.variable("columns"), p.variable("rows")], place)}`;
  },
  "copies.ring": (p, original, ring) => {
    const options = optionsOf(ring);
    const { radius, from = ir.value(0), to = ir.value(360), count, step } = options;
    const [sweep, total] = [simplify(ir.subtract(to, from)), p.variable("copies")];
    const place = ([each]: Expression[]): Block =>
      p.f`heading = ${from} + (${each!} - 1) * (${step ?? ir.divide(sweep, total)})
        qx = px + ${radius!} * cosd(heading); qy = py + ${radius!} * sind(heading)`;
    return p.f`copies = ${whole(count ?? ir.divide(sweep, step!))}; ${array(p, original!, options, [total], place)}`;
  },
};
