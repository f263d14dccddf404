import { LEVEL_TOLERANCE } from "../geometry/planar.ts";
import * as ir from "../ir/build.ts";
import type { Block, Operation, Program, Variable } from "../ir/program.ts";
import { constantOf, rewriteProgram } from "../ir/walk.ts";
import { type HelperDefinition, Helpers } from "./helper-routines.ts";

const { add, apply, assign, divide, multiply, subtract, when } = ir;

/** For a target that draws only points, lines, circles and texts, and has no parts. */
export function expandOperations(program: Program): void {
  const helpers = new Helpers(program);
  rewriteProgram(program, (statement) => {
    if (statement.kind !== "do") return statement;
    if (statement.name === "rectangle") return sides(statement);
    if (statement.name !== "touchingCircle") return statement;
    const { statements, outputs } = helpers.call("touch circle", touchingCircle, statement.args);
    return [...statements, ...copyResults(statement, outputs)];
  });
}

export function partsToComments(program: Program): void {
  rewriteProgram(program, (statement) => {
    if (statement.kind !== "do" || statement.name !== "newPart") return statement;
    const name = constantOf(statement.args[0]);
    return ir.comment(name === undefined ? "A new part starts here" : `Part ${name} starts here`);
  });
}

export const copyResults = ({ results }: Operation, outputs: readonly Variable[]): Block =>
  results.flatMap((result, index) => (result ? [assign(result, outputs[index]!)] : []));

function sides({ args }: Operation): Block {
  const [x1, y1, x2, y2] = args;
  const corners = [
    [x1!, y1!],
    [x2!, y1!],
    [x2!, y2!],
    [x1!, y2!],
  ];
  return corners.map((corner, index) => ir.perform("line", [...corner, ...corners[(index + 1) % 4]!]));
}

/** Follows `circlesTouchingLine` in src/geometry/planar.ts, which explains the formula. */
function touchingCircle(): HelperDefinition {
  const names = [
    "px",
    "py",
    "qx",
    "qy",
    "ax",
    "ay",
    "bx",
    "by",
    "nx",
    "ny",
    "span",
    "ux",
    "uy",
    "s1",
    "h1",
    "s2",
    "h2",
    "chord",
    "foot",
    "spread",
    "rise",
    "cx",
    "cy",
    "cr",
  ] as const;
  const v = Object.fromEntries(names.map((name) => [name, ir.helper(name)])) as Record<
    (typeof names)[number],
    Variable
  >;
  const other = ir.helper("other", "flag");
  const square = (operand: ir.Operand): ir.Operand => apply("^", operand, 2);
  const along = (x: Variable, y: Variable): ir.Operand =>
    add(multiply(subtract(x, v.ax), v.ux), multiply(subtract(y, v.ay), v.uy));
  const across = (x: Variable, y: Variable): ir.Operand =>
    subtract(multiply(subtract(y, v.ay), v.ux), multiply(subtract(x, v.ax), v.uy));
  const gap = apply("abs", subtract(v.h2, v.h1));
  const flip = assign(v.spread, apply("negate", v.spread));
  const twoCircles = [
    assign(v.foot, divide(subtract(multiply(v.h2, v.s1), multiply(v.h1, v.s2)), subtract(v.h2, v.h1))),
    assign(v.spread, divide(apply("sqrt", multiply(v.h1, v.h2, v.chord)), gap)),
    when(ir.less(along(v.nx, v.ny), v.foot), [flip]),
    when(other, [flip]),
    assign(v.foot, add(v.foot, v.spread)),
  ];
  return {
    about: "the circle through P and Q that touches the line AB, nearer to N or else the other",
    inputs: [...names.slice(0, 10).map((name) => v[name]), other],
    outputs: [v.cx, v.cy, v.cr],
    body: [
      assign(v.span, apply("sqrt", add(square(subtract(v.bx, v.ax)), square(subtract(v.by, v.ay))))),
      ...ir.assignAll([v.ux, v.uy], [divide(subtract(v.bx, v.ax), v.span), divide(subtract(v.by, v.ay), v.span)]),
      ...ir.assignAll(
        [v.s1, v.h1, v.s2, v.h2],
        [along(v.px, v.py), across(v.px, v.py), along(v.qx, v.qy), across(v.qx, v.qy)],
      ),
      assign(v.chord, add(square(subtract(v.s1, v.s2)), square(subtract(v.h1, v.h2)))),
      when(ir.or(ir.atMost(multiply(v.h1, v.h2), 0), ir.equal(v.chord, 0)), [
        ir.failWith("no such circle touches the line"),
      ]),
      when(
        ir.atMost(gap, multiply(LEVEL_TOLERANCE, apply("abs", v.h1))),
        [assign(v.foot, divide(add(v.s1, v.s2), 2))],
        twoCircles,
      ),
      assign(v.rise, divide(add(square(subtract(v.s1, v.foot)), multiply(v.h1, v.h1)), multiply(2, v.h1))),
      assign(v.cx, subtract(add(v.ax, multiply(v.foot, v.ux)), multiply(v.rise, v.uy))),
      assign(v.cy, add(v.ay, multiply(v.foot, v.uy), multiply(v.rise, v.ux))),
      assign(v.cr, apply("abs", v.rise)),
    ],
  };
}
