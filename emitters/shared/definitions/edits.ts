// What changes entities that exist: REMOVE, ERASE, DRAFT, MOVE, REDEF and FILLET.
import * as ir from "../../../src/ir/build.ts";
import { allRoutines, type Block, type Expression, type Operation } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { elementOf } from "../../../src/rewrite/flat-arrays.ts";
import { LINE_TYPES_BY_CODE } from "../../../src/runtime/define/selection.ts";
import { Beyond, type Drafter, LOOKS } from "./drafter.ts";
import type { Figure } from "./figures.ts";
import { isRound, moved, turned, unitOf } from "./formulas.ts";

export type Edit = (drafter: Drafter, operation: Operation) => Block;

export const tipped = ({ title }: Drafter): Block => [
  ir.opaque(`a circle that is not level is not worked out for ${title}`),
];

/** Does something to each entity of a list. A whole kind can be chosen only where all of that kind have names. */
function forEach(drafter: Drafter, selected: Expression, act: (entity: Expression) => Block): Block {
  const { figures, program } = drafter;
  const counter = ir.helper("item");
  const run = (array: Expression, from: Expression, to: Expression, inner = act): Block => [
    ir.countUp(
      counter,
      ir.apply("trunc", ir.apply("min", from, to)),
      ir.apply("max", from, to),
      inner(ir.element(walk.arrayOf(array)!, counter)),
    ),
  ];
  return walk.argumentsOf(selected, "list")!.flatMap((item) => {
    const [array, from, to, step] = walk.argumentsOf(walk.argumentsOf(item, "spread")?.[0] ?? item, "through") ?? [];
    if (step) throw new Beyond("a range with a step is not worked out");
    if (array) return run(array, from!, to!);
    if (!walk.argumentsOf(item, "options")) return figures.kindsOf(item).length > 0 ? act(item) : [];
    const { kinds, ...others } = walk.optionsOf(item);
    const names = kinds && walk.argumentsOf(kinds, "list")!.map(walk.constantOf);
    const isChosen = (kind: Figure): boolean =>
      kind !== "matrix" && names?.includes(kind === "arc" ? "circle" : kind) !== false;
    const parameters = allRoutines(program).flatMap((each) => [...(each.parameters ?? []), ...(each.results ?? [])]);
    if (Object.keys(others).length > 0 || [...figures.nameless].some(isChosen) || !drafter.isInMain)
      throw new Beyond(
        "entities are chosen by their kind only outside macros and where all have names, and never by layer or colour",
      );
    const chosen = (entity: Expression): Block => drafter.byKind(entity, (kind) => (isChosen(kind) ? act(entity) : []));
    return figures.variables
      .filter((each) => !each.helper && !parameters.includes(each) && figures.kindsOf(ir.value(each)).some(isChosen))
      .flatMap((each) =>
        each.size ? run(ir.value(each), ir.value(1), ir.value(each.size), chosen) : chosen(ir.value(each)),
      );
  });
}

const reshaped = (
  drafter: Drafter,
  args: readonly Expression[],
  formula: (kind: Figure) => string,
  becomes?: (kind: Figure) => Figure,
): Block =>
  drafter.byKind(args[0]!, (kind) => {
    const result = becomes?.(kind) ?? kind;
    return [
      ...drafter.read(formula(kind), args, tipped(drafter)),
      ...drafter.keep(args[0]!, result),
      ...drafter.redraw(args[0]!, result),
    ];
  });

const restyle: Edit = (drafter, { args: [style, selected] }) => {
  const { color, layer, lineType } = walk.optionsOf(style);
  const looks = Object.entries({ pen: color, level: layer }).filter(([, value]) => value) as [
    keyof typeof LOOKS,
    Expression,
  ][];
  if (selected) {
    return forEach(drafter, selected, (entity) => [
      ...looks.map(([name, value]) => ir.assignTo(drafter.figures.field(entity, name), value)),
      ...drafter.byKind(entity, (kind) => drafter.redraw(entity, kind)),
    ]);
  }
  const type = lineType && LINE_TYPES_BY_CODE[walk.constantOf(lineType) as number];
  if (lineType && !type) throw new Beyond("the line type is known only as the program runs");
  return [
    ...looks.flatMap(([name, value]) => [
      ir.perform(LOOKS[name], [value]),
      ...ir.ours([ir.assign(drafter.formulas.variable(name), value)]),
    ]),
    ...(type ? [ir.perform("setLineType", [type])] : []),
  ];
};

const trim: Edit = (drafter, { args: [wire, edge, near] }) => {
  const { part, crossing } = walk.optionsOf(near);
  const [kinds, edges] = [wire!, edge!].map((each) => drafter.figures.kindsOf(each).join());
  if (kinds !== "line" || crossing || !/^(line|point)$/.test(edges!))
    throw new Beyond("only a line that is trimmed at a line or a point is worked out");
  const cut =
    edges === "point"
      ? "cut = ((Bx - Ax) * Au + (By - Ay) * Av) / (Au^2 + Av^2)"
      : 'cut = Au * Bv - Av * Bu; if abs(cut) <= 1e-9: fail "the lines do not cross"; cut = ((Bx - Ax) * Bv - (By - Ay) * Bu) / cut';
  const picked = !part
    ? 'if cut > 1e-9 and cut < 1 - 1e-9: fail "nothing says which part is to go"; picked = cut - 0.5'
    : part.kind === "constant"
      ? "picked = Au * Cu + Av * Cv + Aw * Cw"
      : `picked = ((Cx - Ax) * Au + (Cy - Ay) * Av) / (Au^2 + Av^2); border = 0.5
        if cut > 1e-9 and cut < 1 - 1e-9 and picked > 1e-9 and picked < 1 - 1e-9: border = cut
        picked = picked - border`;
  const formula = `${cut}; ${picked}; cutAt = 0; kept = cut
    if picked < 0
      cutAt = cut; kept = 1 - cut
    end
    nx = Ax + cutAt * Au; ny = Ay + cutAt * Av; nz = Az + cutAt * Aw; nu = kept * Au; nv = kept * Av; nw = kept * Aw`;
  return reshaped(drafter, [wire!, edge!, ...(part ? [part] : [])], () => formula);
};

const fillet: Edit = (drafter, { args: [radius, chain, into], results: [count] }) => {
  const { formulas } = drafter;
  const links = walk.argumentsOf(chain!, "list")!;
  if (links.some((each) => each.kind === "apply"))
    throw new Beyond("a chain whose length is not known is not worked out");
  drafter.longestChain = Math.max(drafter.longestChain, links.length);
  const onEach = (lower: (link: Expression, kind: Figure, n: number) => Block): Block =>
    links.flatMap((link, at) => drafter.byKind(link, (kind) => lower(link, kind, at + 1), ["line", "arc", "circle"]));
  const filled = onEach((link, kind, n) =>
    drafter.read(
      `chx[${n}] = Ax; chy[${n}] = Ay; chz[${n}] = Az; ${
        isRound(kind)
          ? `chr[${n}] = Ar; chf[${n}] = Af + min(As, 0); chs[${n}] = abs(As)`
          : `if Aw != 0: #0; chr[${n}] = 0; chu[${n}] = Au; chv[${n}] = Av`
      }`,
      [link],
      [ir.opaque("only a chain that lies level can be filleted")],
    ),
  );
  const cut = onEach((link, kind, n) => {
    const formula = isRound(kind)
      ? `nx = Ax; ny = Ay; nz = Az; nr = Ar; ns = As * (cutTo[${n}] - cutFrom[${n}]); nf = chf[${n}] + abs(As) * cutFrom[${n}] - min(ns, 0)`
      : `nx = Ax + Au * cutFrom[${n}]; ny = Ay + Av * cutFrom[${n}]; nz = Az; nu = Au * (cutTo[${n}] - cutFrom[${n}]); nv = Av * (cutTo[${n}] - cutFrom[${n}]); nw = 0`;
    return [...drafter.read(formula, [link]), ...drafter.keep(link, kind), ...drafter.redraw(link, kind)];
  });
  const nth = ir.helper("fillet");
  const arc = into ? elementOf(into, ir.subtract(nth, 1)) : ir.value(ir.helper("arc", "entity"));
  const each = drafter.read(
    "nx = filletx[B]; ny = fillety[B]; nz = filletz[B]; nr = A; nf = filletf[B]; ns = filletd[B]",
    [radius, ir.value(nth)],
  );
  const made = formulas.variable("fillets");
  return [
    ...filled,
    ...drafter.read(`@filletChain(${links.length}, A, 0.001 * INCH)`, [radius]),
    ...cut,
    ir.countUp(nth, 1, made, [
      ...each,
      ...drafter.keep(arc, "arc"),
      ...drafter.takeLook(arc),
      ...drafter.draw(arc, "arc"),
    ]),
    ...ir.ours(count ? [ir.assign(count, made)] : []),
  ];
};

export const EDITS: Readonly<Record<string, Edit>> = {
  "entities.conceal": () => [],
  "entities.remove": (drafter, { args }) =>
    forEach(drafter, args[0]!, (entity) => [
      ...drafter.erase(entity),
      ...ir.ours([ir.assignTo(drafter.figures.field(entity, "k"), 0)]),
    ]),
  "entities.hide": (drafter, { args }) => forEach(drafter, args[0]!, (entity) => drafter.erase(entity)),
  "entities.show": (drafter, { args }) =>
    forEach(drafter, args[0]!, (entity) => {
      const [kind, shown] = ["k", "shown"].map((name) => drafter.figures.field(entity, name));
      return [
        ir.when(
          ir.and(ir.greater(kind!, 0), ir.equal(shown!, 0)),
          drafter.byKind(entity, (each) => drafter.drawInLook(entity, each)),
        ),
      ];
    }),
  "entities.restyle": restyle,
  "entities.setZSurface": (drafter, { args }) =>
    drafter.read(
      !args[0]
        ? "zOn = 0"
        : walk.typeOf(args[0]) === "number"
          ? "zOn = 1; z0 = A; zx = 0; zy = 0"
          : 'if abs(Aw) <= 1e-9: fail "the plane can give no z"; zOn = 1; z0 = Ar / Aw; zx = -Au / Aw; zy = -Av / Aw',
      args,
    ),
  "reshape.move": (drafter, { args }) =>
    forEach(drafter, args[0]!, (entity) => reshaped(drafter, [entity, args[1]!], moved)),
  "reshape.reverse": (drafter, { args }) => reshaped(drafter, args, (kind) => turned(kind, args.length > 1)),
  "reshape.untrim": (drafter, { args }) =>
    reshaped(
      drafter,
      args,
      (kind) =>
        `nx = Ax; ny = Ay; nz = Az; ${isRound(kind) ? "nr = Ar; nf = 0; ns = withSign(360, As)" : `${unitOf("A")}; nu = INCH * nu; nv = INCH * nv; nw = INCH * nw`}`,
    ),
  "reshape.trimBetweenLines": (drafter, { args }) =>
    reshaped(
      drafter,
      args,
      () => `nx = Ax; ny = Ay; nz = Az; nr = Ar; first = (By - Ay) * Bu - (Bx - Ax) * Bv; second = (Cy - Ay) * Cu - (Cx - Ax) * Cv
        nf = atan2d(first * Bu, -first * Bv); @withinTurn(atan2d(second * Cu, -second * Cv) - nf); ns = rt
        if cosd(nf + ns / 2) * Du + sind(nf + ns / 2) * Dv < 0
          nf = nf + ns; ns = 360 - ns
        end`,
      () => "arc",
    ),
  "reshape.trim": trim,
  "reshape.fillet": fillet,
};
