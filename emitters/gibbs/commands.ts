// The commands that stand for each operation. `#n` is an argument, and `>n` a result.
import * as ir from "../../src/ir/build.ts";
import type { OperationName } from "../../src/ir/catalogue.ts";
import type { Block, Expression, Operation, Program } from "../../src/ir/program.ts";
import { simplify } from "../../src/ir/simplify.ts";
import * as walk from "../../src/ir/walk.ts";
import { Formulas } from "../../src/rewrite/formulas.ts";
import { hoist } from "../../src/rewrite/hoist.ts";

const succeeded = (result: number): string[] => [`>${result} = 0`, `if FileError=0 then >${result} = 1`];

/** The last of the ten file numbers is kept for looking whether a file is there. */
export const SPARE_FILE = 10;

export const COMMANDS: Partial<Record<OperationName, readonly string[]>> = {
  point: ["point #0, #1"],
  circle: ["circle #0, #1, #2", ">0 = CircleRef"],
  erase: ["delete_geo #0"],
  fileExists: [`file_open ${SPARE_FILE}, #0, read`, ...succeeded(0), `if >0=1 then file_close ${SPARE_FILE}`],
  openFile: ["file_open >0, #0, #1"],
  readText: ["file_read_text #0, >0", ...succeeded(1)],
  writeLine: ["file_write_text #0, #1"],
  closeFile: ["file_close #0"],
};

/** POINT sets no reference of its own, but POINTS leaves what it draws selected. */
const SELECTED_POINT = ["deselect_all_geo", "points [", "   point #0, #1", "]"];

const command = (lines: readonly string[], args: readonly ir.Operand[], results: Operation["results"] = []): Block => [
  ir.perform("targetDefinition", [lines.join("\n"), ...args], results),
];

const RAISE = (z: string): string[] => [`translate_geo 0, 0, ${z}`, "deselect_all_geo"];

const raised = (select: string, z: Expression): Block =>
  walk.constantOf(z) === 0 ? [] : command(["deselect_all_geo", select, ...RAISE("#0")], [z]);

/** A line that slopes lies along the first axis of a coordinate system of its own. */
const SLOPING = [
  "get_cs >0",
  'new_cs 3p, "Sloping line", #0, #1, #2, #3, #4, #5, #6, #7, #2',
  "set_cs CsNumber",
  ...["contour [", "   start 0, 0", "   line #8, 0", "]"],
  "set_cs >0",
];

/** Half of a whole turn has no sine. Below this, the runtime too takes an arc for a circle. */
const WHOLE_TURN = 1e-11;

/** The largest coordinate that is written out for both ends of an arc. */
const MOST_REPEATED = 7;

/** Leaves points, circles, and the lines and arcs of contours, all at z = 0, and commands that move them from there. */
export function toLevelFigures(program: Program): void {
  hoist(program.main, (node, { statement, hold }) => {
    const repeats = statement.kind === "do" && /^(arc|lineInSpace)$/.test(statement.name);
    return repeats && statement.args.includes(node) && walk.sizeOf(node) > MOST_REPEATED ? hold(node) : node;
  });
  const formulas = new Formulas(program, { text: "" });
  const home = ir.helper("home cs");
  const level = (x1: Expression, y1: Expression, z: Expression, x2: Expression, y2: Expression): Block => [
    ir.perform("line", [x1, y1, x2, y2]),
    ...raised("select_shape ContourRef", z),
  ];
  const circle = (x: Expression, y: Expression, z: Expression, radius: Expression): Block => [
    ir.perform("circle", [x, y, radius]),
    ...raised("select_geo CircleRef", z),
  ];
  // One of the two ways may never be taken, so it is the test that stands for the source's statement.
  const either = (condition: Expression, body: Block, otherwise: Block): Block => {
    const ours = (block: Block): Block => walk.rewriteBlock(block, (each) => ({ ...each, generated: true }));
    return [{ kind: "if", condition, body: ours(body), otherwise: ours(otherwise) }];
  };

  walk.rewriteProgram(program, (statement) => {
    if (statement.kind !== "do") return statement;
    const { name, args, results } = statement;
    const [x, y, z, a, b, c] = args as [Expression, Expression, Expression, Expression, Expression, Expression];
    if (name === "point" && results[0])
      return command([...SELECTED_POINT, "get_selected_geo_ref 1, >0", "deselect_all_geo"], args, results);
    if (name === "pointInSpace") return command([...SELECTED_POINT, ...RAISE("#2")], args);
    if (name === "circleInSpace") return circle(x, y, z, a);
    if (name === "arc") {
      const sweep = simplify(ir.subtract(c, b));
      const arc = [ir.perform("arc", args.with(2, ir.value(0))), ...raised("select_shape ContourRef", z)];
      if (sweep.kind === "constant") return Number(sweep.value) % 360 === 0 ? circle(x, y, z, a) : arc;
      return either(
        ir.less(ir.apply("abs", ir.apply("sind", ir.divide(sweep, 2))), WHOLE_TURN),
        circle(x, y, z, a),
        arc,
      );
    }
    if (name !== "lineInSpace") return statement;
    if (walk.sameExpression(z, c)) return level(x, y, z, a, b);
    const f = (parts: TemplateStringsArray, ...fillings: Expression[]): Block =>
      formulas.expand({ sloping: (...all) => command(SLOPING, all, [home]) }, parts, fillings);
    const sloping = f`acrossX = ${y} - ${b}; acrossY = ${a} - ${x}
      span = sqrt(acrossX^2 + acrossY^2 + (${c} - ${z})^2)
      if abs(acrossX) + abs(acrossY) < 1e-6: acrossX = 1
      @sloping(${x}, ${y}, ${z}, ${a}, ${b}, ${c}, ${x} + acrossX, ${y} + acrossY, span)`;
    return either(ir.equal(z, c), level(x, y, z, a, b), sloping);
  });
}
