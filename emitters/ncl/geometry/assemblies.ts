// Strings, groups, arrays and other copies.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression, Variable } from "../../../src/ir/program.ts";
import { simplify } from "../../../src/ir/simplify.ts";
import { argumentsOf, constantOf, optionsOf } from "../../../src/ir/walk.ts";
import { elementOf, forEach } from "../../../src/rewrite/flat-arrays.ts";
import { MAX_COPIES } from "../../../src/runtime/construct/copies.ts";
import { POSITIONS_EACH } from "../../../src/runtime/construct/edit.ts";
import { TYPE_NUMBERS } from "../../../src/runtime/construct/query.ts";
import { type Builder, type Expansions, type Kind } from "./builder.ts";
import { ASSEMBLIES } from "./naming.ts";

const ANCHORED: Kind[] = ["point", "line", "circle", "vector"];

/** Does something for each run of so many numbers that `take` names. */
export function inRows(
  numbers: Expression,
  width: number,
  act: (row: Expression[], before: Expression) => Block,
): Block {
  const [run, count] = argumentsOf(numbers, "take") as [Expression, Expression];
  const [factor, rows] = argumentsOf(count, "*") ?? [];
  const total =
    constantOf(factor) === width
      ? rows!
      : count.kind === "constant"
        ? ir.value(Number(count.value) / width)
        : ir.divide(count, width);
  const counter = ir.helper("row");
  const before = simplify(ir.subtract(counter, 1));
  const row = Array.from({ length: width }, (_, at) =>
    elementOf(run, simplify(ir.add(ir.multiply(width, counter), at - width))),
  );
  return [ir.countUp(counter, 1, total, act(row, before))];
}

function string(b: Builder, start: Expression, steps: Expression): Block {
  const { f } = b;
  const lineTo = (position: Block): Block =>
    f`${position}; @line(px, py, pz, qx, qy, qz); heading = atan2d(qy - py, qx - px); px = qx; py = qy; pz = qz`;
  const step = (each: Expression): Block => {
    const { by, radius, turn } = optionsOf(each);
    const [dx, dy] = (by && argumentsOf(by, "list")) ?? [];
    if (!radius) return lineTo(dx ? f`qx = px + ${dx}; qy = py + ${dy!}; qz = pz` : b.locate("q", each));
    const way = turn!.kind === "constant" ? Math.sign(Number(turn!.value)) : ir.apply("withSign", 1, turn!);
    return f`pr = ${radius}; spoke = heading - 90 * ${way}; cx = px - pr * cosd(spoke); cy = py - pr * sind(spoke)
      @arc(cx, cy, pz, pr, spoke + min(0, ${turn!}), spoke + max(0, ${turn!}))
      heading = heading + ${turn!}; px = cx + pr * cosd(spoke + ${turn!}); py = cy + pr * sind(spoke + ${turn!})`;
  };
  const [numbers] = argumentsOf(steps, "pairs") ?? [];
  const pieces = b.assembly(TYPE_NUMBERS.string!, () =>
    numbers ? inRows(numbers, 2, (row) => step(ir.list(...row))) : forEach(steps, step),
  );
  // A string is always solid.
  return f`${b.locate("p", start)}; heading = 0; if font > 1: @order("DRAFT/MODIFY,LINTYP=SOLID"); ${pieces}; if font > 1: @order("DRAFT/MODIFY,LINTYP=_", font)`;
}

const clone = (b: Builder, leaf: Expression, matrix: string, ...args: ir.Operand[]): Block =>
  b.naming(() => b.bind(ir.perform("targetDefinition", [`CLONE/_,(MATRIX/${matrix})`, b.geo(leaf), ...args])));

/** The counters of an array, the check that the copies which it names exist, and a guard that makes only those chosen. */
export function choiceAmong(
  b: Pick<Builder, "f" | "variable">,
  options: Record<string, Expression | undefined>,
  counts: readonly Expression[],
): { counters: Variable[]; exist: Block; chosen: (one: Block) => Block } {
  const { f } = b;
  const counters = counts.map((_, axis) => ir.helper(counts.length > 1 ? ["column", "tier"][axis]! : "copy"));
  const numbers = argumentsOf(options.only ?? options.without ?? ir.list(), "list")!;
  const named = Array.from({ length: Math.ceil(numbers.length / counts.length) }, (_, at) =>
    counts.map((_, axis) => numbers[at * counts.length + axis] ?? ir.value(0)),
  );
  const exist = named.flatMap((each) =>
    each.flatMap(
      (number, axis) =>
        f`if ${number} < 1 or ${number} > ${counts[axis]!} or ${number} != trunc(${number}): fail "the array has no such element"`,
    ),
  );
  const marks = named.flatMap(
    (each) =>
      f`if ${each.map((number, axis) => ir.equal(counters[axis]!, number)).reduce((all, one) => ir.and(all, one))}: named? = true`,
  );
  const isWanted = options.only ? b.variable("named?") : ir.not(b.variable("named?"));
  const chosen = (one: Block): Block =>
    named.length === 0 ? one : f`named? = false; ${marks}; if ${isWanted}: ${one}`;
  return { counters, exist, chosen };
}

/** `place` sets qx, qy and heading from the subscripts, which count from 1. */
function array(
  b: Builder,
  type: string,
  original: Expression,
  options: Record<string, Expression | undefined>,
  counts: readonly Expression[],
  place: (at: Expression[]) => Block,
): Block {
  const { f } = b;
  const { counters, exist, chosen } = choiceAmong(b, options, counts);
  const isAssembly = b.shop.types.of(original).some((each) => ASSEMBLIES.includes(each));
  const first = isAssembly ? b.cell("member", b.cell("firsts", original)) : original;
  const [c, s] = [b.variable("pu"), b.variable("pv")];
  const body = b.assembly(TYPE_NUMBERS[type]!, () => {
    const copies = b.eachLeaf(ir.list(original), (leaf) =>
      clone(
        b,
        leaf,
        "_,_,0,_,_,_,0,_,0,0,1,_",
        c,
        ir.apply("negate", s),
        b.variable("qx"),
        s,
        c,
        b.variable("qy"),
        b.variable("qz"),
      ),
    );
    const one = f`${place(counters.map(ir.value))}; pu = cosd(heading); pv = sind(heading); qx = qx - ax * pu + ay * pv; qy = qy - ax * pv - ay * pu; qz = pz - az; ${copies}`;
    return counters.reduce<Block>(
      (inner, counter, axis) => [ir.countUp(counter, 1, counts[axis]!, inner)],
      chosen(one),
    );
  });
  const total = counts.reduce((all, each) => ir.multiply(all, each));
  return f`if ${counts.reduce((least, each) => ir.apply("min", least, each))} < 1 or ${total} > ${MAX_COPIES}: fail "an array has 1 to 100 elements"; ${exist}
    ${b.read("a", first, ...ANCHORED)}; ${b.locate("p", options.at ?? ir.list(0, 0))}; ${body}`;
}

export const whole = (count: Expression): Expression =>
  count.kind === "constant" ? ir.value(Math.trunc(Number(count.value) + 1e-9)) : ir.apply("trunc", ir.add(count, 1e-9));

const group = (b: Builder, members: Expression): Block =>
  b.shop.naming.keepsAssemblies && b.isNumbered(b.resultAt(0))
    ? b.assembly(TYPE_NUMBERS.group!, () =>
        b.eachLeaf(members, (leaf) => b.f`members = members + 1; member[members] = ${leaf}`),
      )
    : [{ ...ir.comment("NCL has no groups, and nothing uses this one"), note: true }];

export const ASSEMBLY_EXPANSIONS: Expansions = {
  "curves.string": (b, start, steps) => string(b, start!, steps!),
  "curves.composite": (b, members) => group(b, members!),
  "edit.group": (b, members) => group(b, members!),
  "edit.define": (b, what, numbers, into) => {
    const each = POSITIONS_EACH[constantOf(what) as keyof typeof POSITIONS_EACH];
    const pattern = ["POINT/_,_,_", "LINE/_,_,_,_,_,_", `CIRCLE/${Array(3).fill("(POINT/_,_,_)").join()}`][each - 1]!;
    return inRows(numbers!, 3 * each, (row, before) => {
      const make = (): Block => b.bind(ir.perform("targetDefinition", [pattern, ...row]));
      return into ? b.naming(make, elementOf(into, before)) : make();
    });
  },
  "copies.mirrored": (b, originals, axis) => {
    const [dx, dy, x, y] = ["adx", "ady", "ax", "ay"].map((name) => b.variable(name)) as [
      Expression,
      Expression,
      Expression,
      Expression,
    ];
    const plane =
      axis!.kind === "constant"
        ? axis!.value === "x"
          ? [0, 1, 0]
          : [1, 0, 0]
        : [dy, ir.apply("negate", dx), ir.subtract(ir.multiply(dy, x), ir.multiply(dx, y))];
    const copies = (): Block => forEach(originals!, (each) => clone(b, each, "MIRROR,(PLANE/_,_,0,_)", ...plane));
    const count = argumentsOf(originals!, "take")?.[1] ?? ir.value(argumentsOf(originals!, "list")!.length);
    const result = b.resultAt(0);
    const single =
      b.isNumbered(result) && count.kind !== "constant" ? b.f`if ${count} < 2: ${result} = entities - 1` : [];
    return [
      ...(axis!.kind === "constant" ? [] : b.read("a", axis!, "line")),
      ...(constantOf(count) === 1 ? copies() : [...b.assembly(TYPE_NUMBERS.group!, copies), ...single]),
    ];
  },
  "copies.projected": (b, curves, depth) => {
    const { f } = b;
    const join = (): Block => f`known? = false
      for corner = 1 to corners
        if (rx - cornerX[corner])^2 + (ry - cornerY[corner])^2 + (rz - cornerZ[corner])^2 <= 1e-12: known? = true
      end
      if aspan != 360 and not(known?)
        corners = corners + 1; cornerX[corners] = rx; cornerY[corners] = ry; cornerZ[corners] = rz
        @line(rx, ry, rz, rx, ry, rz + ${depth!})
      end`;
    const each = (curve: Expression): Block => f`${clone(b, curve, "TRANSL,0,0,_", depth!)}; ${b.measure(curve)}
      for whichEnd = 0 to 1
        @pointAlong(whichEnd * aspan); ${join()}
      end`;
    return f`corners = 0; ${b.assembly(TYPE_NUMBERS.group!, () => forEach(curves!, each))}`;
  },
  "copies.grid": (b, original, grid) => {
    const options = optionsOf(grid);
    const {
      dx = ir.value(0),
      dy = ir.value(0),
      tilt = ir.value(0),
      columns = ir.value(1),
      rows = ir.value(1),
    } = options;
    const counts = [b.variable("columns"), b.variable("rows")];
    const place = ([
      column,
      row,
    ]: Expression[]): Block => b.f`heading = ${tilt}; qu = (${column!} - 1) * ${dx}; qv = (${row!} - 1) * ${dy}
      qx = px + qu * cosd(heading) - qv * sind(heading); qy = py + qu * sind(heading) + qv * cosd(heading)`;
    return b.f`columns = ${whole(columns)}; rows = ${whole(rows)}; if ${dx} == 0: columns = 1; if ${dy} == 0: rows = 1
      ${array(b, "rectangular array", original!, options, counts, place)}`;
  },
  "copies.ring": (b, original, ring) => {
    const options = optionsOf(ring);
    const { radius, from = ir.value(0), to = ir.value(360), count, step } = options;
    const [sweep, total] = [simplify(ir.subtract(to, from)), b.variable("copies")];
    const place = ([copy]: Expression[]): Block =>
      b.f`heading = ${from} + (${copy!} - 1) * (${step ?? ir.divide(sweep, total)}); qx = px + ${radius!} * cosd(heading); qy = py + ${radius!} * sind(heading)`;
    return b.f`copies = ${whole(count ?? ir.divide(sweep, step!))}; ${array(b, "circular array", original!, options, [total], place)}`;
  },
};
