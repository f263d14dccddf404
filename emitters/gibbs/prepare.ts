// A GibbsCAM macro has jumps, one counted loop and one-line tests. It has no routines within one file.
import * as ir from "../../src/ir/build.ts";
import type { FunctionName } from "../../src/ir/catalogue.ts";
import { allRoutines, type Block, type Expression, type Program, type Statement } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";
import { dropUnused } from "../../src/rewrite/drop-unused.ts";
import { dropEndingCancels } from "../../src/rewrite/ending-cancels.ts";
import { expandFunctions } from "../../src/rewrite/expand-functions.ts";
import { fillArrays } from "../../src/rewrite/flat-arrays.ts";
import { Formulas } from "../../src/rewrite/formulas.ts";
import { type Expander, hoist } from "../../src/rewrite/hoist.ts";
import { removeRecursion } from "../../src/rewrite/inline-routines.ts";
import { inlineTemporaries } from "../../src/rewrite/inline-temporaries.ts";
import { tidyJumps } from "../../src/rewrite/jumps.ts";
import { loopsToJumps, openEnteredBlocks } from "../../src/rewrite/loops-to-jumps.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { numbersOnly } from "../../src/rewrite/numbers-only.ts";
import { plainPrompts } from "../../src/rewrite/plain-prompts.ts";
import { toPlainTests } from "../../src/rewrite/plain-tests.ts";
import { propagate } from "../../src/rewrite/propagate.ts";
import { inlineSmall, routinesAsJumps } from "../../src/rewrite/routines-as-jumps.ts";
import { initialise } from "../../src/rewrite/scopes.ts";
import { findWholeNumbers } from "../../src/rewrite/whole-numbers.ts";
import { withoutCancel } from "../../src/rewrite/without-cancel.ts";
import * as shared from "../shared/coordinates/prepare.ts";
import { COMMANDS, SPARE_FILE, toLevelFigures } from "./commands.ts";
import { BARRED, FUNCTION_NAMES, readable } from "./expressions.ts";

const TITLE = "GibbsCAM";

const OPERATIONS = [
  ...Object.keys(COMMANDS),
  ..."line arc pointInSpace lineInSpace circleInSpace message stop".split(" "),
];

const LOSES = { setColor: "colours", setLayer: "layers", setLineType: "line types" };

export const writes = (name: string): boolean =>
  name !== "drafting.note" && (OPERATIONS.includes(name) || shared.isWorkedOut(name));

const has = (name: FunctionName): boolean => name in FUNCTION_NAMES || /^(pi|join|substring)$/.test(name);

export function prepare(program: Program): void {
  plainPrompts(program, true);
  removeRecursion(program);
  shared.toPlainFigures(program, TITLE);
  // A cancel ends the macro, which is often all that the source did with it.
  dropEndingCancels(program);
  withoutCancel(program);
  normalise(program);
  const files = new Set(walk.statementsOf(program).flatMap((each) => walk.writesOf(each).filter(isFile)));
  const refuses = (each: Statement): string | undefined => reasonAgainst(each, files.size);
  shared.keepToOperations(program, { title: TITLE, operations: OPERATIONS, loses: LOSES, refuses });
  fillArrays(program, ({ type, capacity = 0 }) => (type === "text" ? " ".repeat(capacity) : 0));
  shared.plainResults(program);
  // The manual leaves open what FOR does with a step that is not a positive whole number.
  loopsToJumps(program, ({ step = 1 }) => Number.isInteger(step) && step > 0);
  walk.rewriteProgram(program, simplified);
  expandFunctions(program, has);
  shared.keepToFunctions(program, TITLE, has);
  clipSubstrings(program);

  inlineSmall(program);
  propagate(program);
  dropUnused(program);
  inlineTemporaries(program);
  walk.rewriteProgram(program, withoutBarredText);
  initialise(program);
  routinesAsJumps(program, { name: "the end" });
  openEnteredBlocks(program);
  toLevelFigures(program);
  hoist(program.main, asOperands(findWholeNumbers(program)));
  numbersOnly(program);
  toPlainTests(program, fitsLine);
  tidyJumps(program);
  shared.noteUnits(program, TITLE);
}

const isFile = ({ type }: { type: string }): boolean => type === "file";

function reasonAgainst(statement: Statement, files: number): string | undefined {
  if (statement.kind === "assign" && isFile(statement.target) && statement.value.kind === "variable")
    return "a file in GibbsCAM goes by one number";
  if (statement.kind !== "do") return undefined;
  if (statement.name === "text") return "a GibbsCAM macro cannot draw a text";
  return statement.name === "openFile" && files >= SPARE_FILE ? "GibbsCAM has ten file numbers" : undefined;
}

/** A message may be respelt. Any other such text is reported too. */
function withoutBarredText(statement: Statement): Statement | Block {
  const isBarred = (node: Expression): boolean =>
    walk.typeOf(node) === "text" && BARRED.test(String(walk.constantOf(node) ?? ""));
  if (!walk.expressionsOf(statement).some((each) => walk.someNode(each, isBarred))) return statement;
  const respell = (node: Expression): Expression =>
    isBarred(node) ? ir.value(readable(String(walk.constantOf(node)))) : node;
  const respelt = walk.mapExpressions(statement, (each) => walk.rewriteExpression(each, respell));
  if (statement.kind === "do" && statement.name === "message") return respelt;
  return [ir.opaque('a GibbsCAM string is plain ASCII, without %, ", ! or \\n'), respelt];
}

function simplified(statement: Statement): Statement | Block {
  // The manual leaves open whether a FOR that starts past its end makes a pass.
  if (statement.kind === "for" && !walk.limitAfterFirstPass(statement))
    return { ...ir.when(ir.atMost(statement.from, statement.to), []), body: [statement] };
  if (statement.kind === "assign" && isFile(statement.target)) return [];
  if (statement.kind === "ask" && statement.type === "integer") {
    const result = statement.results[0]!;
    return [statement, ...ir.ours([ir.assign(result, ir.apply("round", result))])];
  }
  if (statement.kind !== "do" || statement.name !== "message") return statement;
  // A message shows a number by itself, so none has to be made a text first.
  const partsOf = (node: Expression): Expression[] =>
    walk.argumentsOf(node, "join")?.flatMap(partsOf) ?? [walk.argumentsOf(node, "numberText")?.[0] ?? node];
  return {
    ...statement,
    args: statement.args.flatMap((each, at) => [...(at ? [ir.value(" ")] : []), ...partsOf(each)]),
  };
}

const CLIPPING = {
  text: `
routine clip(source$, clipFrom, clipTo) -> clipped$: the characters between two positions, as far as the text has them
  if clipFrom < 1: clipFrom = 1
  if clipTo > length(source$): clipTo = length(source$)
  clipped$ = ""
  if clipTo + 1 > clipFrom: clipped$ = characters(source$, clipFrom, clipTo - clipFrom + 1)
end
`,
};

/** The manual does not say what MID$ does outside its string. */
function clipSubstrings(program: Program): void {
  const formulas = new Formulas(program, CLIPPING);
  for (const routine of allRoutines(program))
    hoist(routine, (node, { emit, result }) => {
      const args = walk.argumentsOf(node, "substring");
      if (!args) return node;
      const part = result("text");
      emit(formulas.call("clip", args, [part]));
      return ir.value(part);
    });
}

/** A subscript is whole, a message names variables, and a command takes a string or a variable as its text. */
const asOperands =
  (isWhole: (node: Expression) => boolean): Expander =>
  (node, { statement, hold }) => {
    const whole = (index: Expression): Expression => (isWhole(index) ? index : ir.apply("trunc", index));
    const own = node.kind === "element" ? { ...node, index: whole(node.index) } : node;
    if (statement.kind === "assign") return node === statement.index ? whole(own) : own;
    const isShown = statement.kind === "do" && statement.name === "message" && statement.args.includes(node);
    return isShown || walk.typeOf(own) === "text" ? hold(own) : own;
  };

function fitsLine(statement: Statement): boolean {
  if (statement.kind !== "do") return ["assign", "fail"].includes(statement.kind);
  return /^(point|circle|erase|message|stop|writeLine|closeFile)$/.test(statement.name) && !statement.results[0];
}
