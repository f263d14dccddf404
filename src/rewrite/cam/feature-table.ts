// Drawing for a program that selects, moves, copies or asks about its features: they wait in a table until it ends.
import * as ir from "../../ir/build.ts";
import type { Block, Expression, Operation, Program } from "../../ir/program.ts";
import { constantOf, typeOf } from "../../ir/walk.ts";
import { Formulas } from "../formulas.ts";
import { type Expansion, flatArguments, give, lost, templateFor } from "./expansion.ts";
import { ARRAYS, featureFormulas, type Need, TABLE_SIZE } from "./feature-formulas.ts";
import type { Pen } from "./pen.ts";

const SIGNS: Readonly<Record<Need, RegExp>> = {
  point: /^point$|drawPoint/,
  line: /^line$|lineTo$|drawLine/,
  round: /^circle$|arcTo|drawCircle|^features\.(circle|arc)/,
  arc: /arcTo/,
  depth: /systems\.(onPlane|use$|current|ofFeature|assign)/,
  shapes: /Shape$/,
  lists: /Selection$/,
  systems: /systems\.(onPlane|use$|current|ofFeature|assign)/,
  groups: /orkgroup$/,
};

const REVISITS = /^features\.(translate|rotate|mirror|scale|erase|selected|type|start|end$|circle|arc)/;

export const needsTable = ({ name }: Operation): boolean =>
  REVISITS.test(name) || SIGNS.systems.test(name) || SIGNS.groups.test(name);

function needsOf(operations: readonly Operation[]): Set<Need> {
  const needs = (Object.keys(SIGNS) as Need[]).filter((need) => operations.some(({ name }) => SIGNS[need].test(name)));
  const raises = operations.some((each) => {
    const dz = each.name === "features.translate" && flatArguments({ ...each, args: each.args.slice(0, 1) })[2];
    return dz && constantOf(dz) !== 0;
  });
  return new Set(raises ? [...needs, "depth"] : needs);
}

/** `start` is for the top of the program. */
export function tablePen(program: Program, operations: readonly Operation[], title: string): Pen & { start: Block } {
  const needs = needsOf(operations);
  const formulas = new Formulas(program, featureFormulas(needs));
  const f = templateFor(formulas);
  for (const name of ARRAYS) Object.assign(formulas.variable(name, true), { size: TABLE_SIZE });
  // These calls stand for the source's own statements, so they have to be seen to run.
  const call = (name: string, args: readonly ir.Operand[] = [], results: Operation["results"] = []): Block => [
    { ...formulas.call(name, args.map(ir.value), results), generated: false },
  ];
  const like =
    (name: string, ...more: number[]): Expansion =>
    ({ results }, ...args) =>
      call(name, [...args, ...more], results);
  const kept = (name: string): ir.Operand => formulas.variable(name);
  const none = ir.value(0);
  const system = (number: Expression): Block =>
    f`if ${number} < 1 or ${number} >= systems + 1: fail "there is no such coordinate system"`;

  return {
    point: (x, y) => call("addEnds", [1, x, y, x, y]),
    line: (...args) => call("addLine", args),
    circle: (...args) => call("addCircle", args),
    flush: () => f`@drawFeatures()`,
    start: [
      {
        ...ir.comment("Features are kept in a table, and drawn when the program ends"),
        warning: {
          code: "OWN_GEOMETRY",
          message: `the new program selects from its own table of up to ${TABLE_SIZE} features, so it does not see what was in the drawing before`,
        },
      },
      ...(needs.has("systems") ? f`systems = 1; system = 1; originX[1] = 0; originY[1] = 0; originZ[1] = 0` : []),
      ...(needs.has("groups") ? f`workgroup = 1; lastGroup = 1` : []),
    ],
    expansions: {
      "contour.start": (_, x, y) => f`penX = ${x}; penY = ${y}; started? = true`,
      "contour.lineTo": like("lineTo"),
      "contour.arcTo": (_, ...args) => call("arcTo", [...args.slice(0, 4), Number(constantOf(args[4]) === "cw")]),
      "contour.end": ({ results }) => [...give(results, kept("firstLink")), ...f`firstLink = 0; started? = false`],

      "features.newest": ({ results }) => give(results, kept("features")),
      "features.select": like("markOne", 1),
      "features.deselect": like("markOne", 0),
      "features.erase": like("markOne", -1),
      "features.selectShape": like("markShape", 1),
      "features.eraseShape": like("markShape", -1),
      "features.selectAll": like("selectAll"),
      "features.deselectAll": like("deselectAll"),
      "features.beginPoints": () => f`beforePoints = features`,
      "features.endPoints": () => call("selectPoints", [kept("beforePoints")]),
      "features.saveSelection": like("saveSelection"),
      "features.restoreSelection": (_, list, keeps = none) => call("restoreSelection", [list, keeps]),
      "features.selectedCount": like("selectedCount"),
      "features.selected": like("selected"),
      "features.type": like("kindOf"),
      "features.start": like("endOf", 1),
      "features.end": like("endOf", 2),
      "features.arc": like("roundData", 4),
      "features.circle": ({ results }, ...args) => call("roundData", [...args, 3], results.toSpliced(1, 0, undefined)),

      "features.translate": (_, dx, dy, dz = none, copies = none) =>
        call("transform", [1, 0, 0, 1, 1, dx, dy, dz, copies]),
      "features.rotate": (_, x, y, angle, copies = none) => call("rotate", [x, y, angle, copies]),
      "features.mirror": (_, axis, at, copies = none) => {
        const twice = constantOf(at) === 0 ? at : ir.multiply(2, at);
        const motion = constantOf(axis) === "x" ? [-1, 0, 0, 1, 1, twice, 0] : [1, 0, 0, -1, 1, 0, twice];
        return call("transform", [...motion, 0, copies]);
      },
      "features.scale": (_, factor) => [
        ...f`if abs(${factor}) <= 1e-9: fail "nothing can be scaled by zero"`,
        ...call("transform", [factor, 0, 0, factor, factor, 0, 0, 0, 0]),
      ],

      "systems.onPlane": ({ results }, plane, _, x, y, z) =>
        constantOf(plane) === "xy"
          ? [
              ...f`systems = systems + 1; originX[systems] = ${x}; originY[systems] = ${y}; originZ[systems] = ${z}`,
              ...give(results, kept("systems")),
            ]
          : undefined,
      "systems.use": (_, number) => [...system(number), ...f`system = trunc(${number})`],
      "systems.current": ({ results }) => give(results, kept("system")),
      "systems.ofFeature": ({ results }, feature) => [
        ...call("kindOf", [feature]),
        ...give(results, ir.element(formulas.variable("home"), feature)),
      ],
      "systems.assign": (_, feature, number) => [
        ...call("kindOf", [feature]),
        ...f`${system(number)}; home[${feature}] = trunc(${number})`,
      ],
      "systems.newWorkgroup": ({ results }, which) => [
        ...(typeOf(which) === "text" ? f`newGroup = lastGroup + 1` : f`newGroup = trunc(${which})`),
        ...f`lastGroup = max(lastGroup, newGroup)`,
        ...give(results, kept("newGroup")),
      ],
      "systems.useWorkgroup": (_, number) => [...lost(title, "workgroups"), ...f`workgroup = trunc(${number})`],
      "systems.workgroup": ({ results }) => give(results, kept("workgroup")),
    },
  };
}
