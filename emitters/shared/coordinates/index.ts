// For a target that draws only by coordinates, and cannot look at what it has drawn: constructions become arithmetic.
// What is left are `point`, `line`, `circle`, `arc` and `text`, their forms in space, and the three settings. An `arc`
// whose angles are a whole turn apart is a circle. No variable holds an entity any more.
import * as ir from "../../../src/ir/build.ts";
import { factsOf } from "../../../src/ir/catalogue.ts";
import { allRoutines, type Block, type Call, type Operation, type Program } from "../../../src/ir/program.ts";
import type { Expression, Statement, Variable } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { elementOf, flattenArrays, forEach } from "../../../src/rewrite/flat-arrays.ts";
import { inlineRoutines, removeRecursion } from "../../../src/rewrite/inline-routines.ts";
import { findKnownValues } from "../../../src/rewrite/known-values.ts";
import { splitFixedArrays } from "../../../src/rewrite/scalar-arrays.ts";
import { Beyond, type Builder } from "../../ncl/geometry/builder.ts";
import { EXPANSIONS as IN_NCL } from "../../ncl/geometry/index.ts";
import { COPIES } from "./copies.ts";
import { CORNERS } from "./corners.ts";
import { EDITS, firstSettings } from "./edits.ts";
import { Board, type Expansions, Plotter } from "./plotter.ts";
import { WIREFRAME } from "./wireframe.ts";
import { findZeros } from "./zeros.ts";

/** NCL has no statement for these either. Its expansions of them use only what a plotter has too. */
const BORROWED = [
  ...["spherical", "onLine", "footOn", "atParameter"].map((name) => `points.${name}`),
  ...["square", "tangentAlong"].map((name) => `lines.${name}`),
  ...["coordinates", "parameters", "evaluate", "locate"].map((name) => `query.${name}`),
];

const borrowed =
  (name: string): Expansions[string] =>
  (plotter, ...args) =>
    IN_NCL[name]!(plotter as unknown as Builder, ...args);

export const EXPANSIONS: Expansions = {
  ...Object.fromEntries(BORROWED.map((name) => [name, borrowed(name)])),
  ...WIREFRAME,
  ...CORNERS,
  ...COPIES,
  ...EDITS,
};

const ERASE_POINTS = "edit.erasePoints";

/** Whether an operation becomes arithmetic, at least for points, lines and circles. */
export const hasCoordinates = (name: string): boolean => name in EXPANSIONS || name === ERASE_POINTS;

const isEntity = (variable: Variable | undefined): variable is Variable => variable?.type === "entity";

/** An expansion with more statements than this is headed by the line that it comes from. */
const SELF_EVIDENT = 40;

/**
 * Run it after `plainPrompts` and `normalise`. It does `flattenArrays` itself. Then run `normalise` again, which takes
 * out most of what it adds, and `levelOut`. An operation that it does not know stays, without its entities as results.
 */
export function toCoordinates(program: Program, title: string): void {
  flattenArrays(program);
  const needsIt = (each: Statement): boolean =>
    each.kind === "do" && (/^(setDepth|setHidden)$|\./.test(each.name) || each.results.some(isEntity));
  if (!walk.statementsOf(program).some(needsIt)) return;
  const passed = program.routines.flatMap(({ parameters = [] }) =>
    parameters.filter((each) => isEntity(each) && each.size),
  );
  if (passed.length > 0) {
    removeRecursion(program);
    inlineRoutines(program, (each) => walk.variablesOf(each).some((variable) => passed.includes(variable)));
  }
  splitFixedArrays(program, isEntity);

  const board = new Board(program, title);
  const routines = allRoutines(program);
  for (const routine of routines)
    routine.body = walk.rewriteBlock(routine.body, (statement, original) => expand(board, statement, original));
  for (const routine of routines) {
    routine.body = walk.rewriteBlock(routine.body, (each) => finish(board, each, routine === program.main));
    routine.parameters &&= routine.parameters.filter((each) => !isEntity(each));
    routine.results &&= routine.results.filter((each) => !isEntity(each));
  }
  const settings = firstSettings(new Plotter(board, ir.perform("drafting.set", [])));
  program.main.body = [...settings, ...program.main.body, ...releaseAll(board)];
}

function expand(board: Board, statement: Statement, original: Statement): Statement | Block {
  const { figures, holdings } = board;
  const name = (to: Expression, from: Expression): Block =>
    "variable" in to && holdings.used.has(to.variable) ? figures.copy(to, from) : [];
  if (statement.kind === "call") return withFields(statement, name);
  if (statement.kind === "assign" && isEntity(statement.target)) {
    const { target, index, value } = statement;
    return "variable" in value ? name(index ? ir.element(target, index) : ir.value(target), value) : [];
  }
  if (statement.kind !== "do") return statement;
  if (statement.name === "put" && isEntity(walk.arrayOf(statement.args[0])))
    return forEach(statement.args[1]!, (each, before) => name(elementOf(statement.args[0]!, before), each));
  const expansion = EXPANSIONS[statement.name];
  if (!expansion) return statement;
  try {
    const block = expansion(new Plotter(board, original as Operation), ...statement.args);
    const isLong = factsOf(statement.name).evaluates && walk.statementsIn(block).length > SELF_EVIDENT;
    const source = isLong && statement.origin?.text.replace(/\s*\$\$.*|\$ /g, "");
    return source ? [{ ...ir.comment(`From ${source}`), note: true }, ...block] : [ir.PLACEHOLDER, ...block];
  } catch (error) {
    if (error instanceof Beyond) return ir.opaque(error.message);
    throw error;
  }
}

/** Entities go into a routine and come out of it in the variables that stand for its own. */
function withFields(call: Call, name: (to: Expression, from: Expression) => Block): Block {
  const { parameters = [], results = [] } = call.routine;
  if (![...parameters, ...results].some(isEntity)) return [call];
  return [
    ...parameters.flatMap((each, at) => (isEntity(each) ? name(ir.value(each), call.args![at]!) : [])),
    {
      ...call,
      args: call.args!.filter((_, at) => !isEntity(parameters[at])),
      results: (call.results ?? []).filter((_, at) => !isEntity(results[at])),
    },
    ...results.flatMap((each, at) =>
      isEntity(each) && call.results![at] ? name(ir.value(call.results![at]), ir.value(each)) : [],
    ),
  ];
}

/** What can be written only once all operations have been expanded. */
function finish(board: Board, statement: Statement, isMain: boolean): Statement | Block {
  if (statement.kind === "return" && isMain) return [...releaseAll(board), statement];
  if (statement.kind !== "do") return statement;
  const { name, results } = statement;
  if (name === "stop") return [...releaseAll(board), statement];
  if (name === ERASE_POINTS)
    return board.leavesPoints
      ? ir.opaque(`${board.title} cannot erase points, and the program can also end without erasing them`)
      : { ...ir.comment("The construction points were never drawn, so they need no erasing"), note: true };
  if (name !== "newArray" || !isEntity(results[0])) return statement;
  const arrays = board.figures.fieldsOf(results[0]).filter(({ type }) => type !== "flag");
  return ir.ours([...releaseAll(board, [results[0]]), ...arrays.map((each) => ir.perform("newArray", [], [each]))]);
}

function releaseAll({ figures, holdings }: Board, variables: Iterable<Variable> = holdings.edited): Block {
  return [...variables]
    .filter((variable) => figures.fieldsOf(variable).some(({ type }) => type === "flag"))
    .flatMap((variable) => {
      if (!variable.size) return figures.release(ir.value(variable));
      const counter = ir.helper("item");
      return [ir.countUp(counter, 1, variable.size, figures.release(ir.element(variable, counter)))];
    });
}

/** Where each operation in space takes a z. */
const DEPTHS: Readonly<Record<string, readonly number[]>> = {
  pointInSpace: [2],
  lineInSpace: [2, 5],
  circleInSpace: [2],
  arc: [2],
};

/** Makes an arc that is sure to be whole a circle, and what is sure to lie at z = 0 a plain point, line or circle. */
export function levelOut(program: Program): void {
  if (!walk.statementsOf(program).some((each) => each.kind === "do" && each.name in DEPTHS)) return;
  const { reached } = findKnownValues(program, ({ size }) => size === undefined);
  const isZero = findZeros(program);
  walk.rewriteProgram(program, (statement, original) => {
    const depths = statement.kind === "do" ? DEPTHS[statement.name] : undefined;
    if (statement.kind !== "do" || !depths) return statement;
    const { args: given } = (reached.get(original) ?? statement) as Operation;
    const known = given.map((each) => walk.constantOf(each) ?? (isZero(each) ? 0 : undefined));
    const isWhole = statement.name === "arc" && (Number(known[5]) - Number(known[4])) % 360 === 0;
    const [name, args] = isWhole
      ? (["circleInSpace", statement.args.slice(0, 4)] as const)
      : [statement.name, statement.args];
    if (depths.some((at) => known[at] !== 0)) return { ...statement, name, args };
    if (name === "arc") return { ...statement, args: args.with(2, ir.value(0)) };
    const flat = name.replace("InSpace", "") as "point" | "line" | "circle";
    return { ...statement, name: flat, args: args.filter((_, at) => !depths.includes(at)) };
  });
}
