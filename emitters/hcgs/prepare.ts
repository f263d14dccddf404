// HCGS has no arrays, no handles on what it has drawn, and no routines within one file.
import { LIMITS } from "../../src/dialects/hcgs/commands.ts";
import * as ir from "../../src/ir/build.ts";
import { factsOf, type FunctionName, FUNCTIONS } from "../../src/ir/catalogue.ts";
import type { Ask, Block, Expression, For, Label, Program, Statement } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";
import { dropUnused } from "../../src/rewrite/drop-unused.ts";
import { expandFunctions, withShortConstants } from "../../src/rewrite/expand-functions.ts";
import { expandOperations } from "../../src/rewrite/expand-operations.ts";
import { fillArrays } from "../../src/rewrite/flat-arrays.ts";
import { type Expander, hoist } from "../../src/rewrite/hoist.ts";
import { inlineRoutines, removeRecursion } from "../../src/rewrite/inline-routines.ts";
import { inlineTemporaries } from "../../src/rewrite/inline-temporaries.ts";
import { tidyJumps } from "../../src/rewrite/jumps.ts";
import { loopsToJumps, openEnteredBlocks } from "../../src/rewrite/loops-to-jumps.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { numbersOnly } from "../../src/rewrite/numbers-only.ts";
import { plainPrompts } from "../../src/rewrite/plain-prompts.ts";
import { propagate } from "../../src/rewrite/propagate.ts";
import { recoverLoops } from "../../src/rewrite/recover-loops.ts";

import { arraysToTests, splitFixedArrays } from "../../src/rewrite/scalar-arrays.ts";
import { initialise } from "../../src/rewrite/scopes.ts";
import { dropUnreadArrays } from "../../src/rewrite/unread-arrays.ts";
import { lostIn } from "../shared/coordinates/edits.ts";
import { levelOut, toCoordinates } from "../shared/coordinates/index.ts";
import { isWorkedOut, keepToFunctions, refuseStatements } from "../shared/coordinates/prepare.ts";
import { plainDecimal } from "../shared/infix.ts";
import { variablesByRank } from "../shared/names.ts";
import { DIALOGUES } from "./dialogues.ts";
import { ESCAPED, type Expressions, FUNCTION_NAMES, TODAY } from "./expressions.ts";

const TITLE = "HiCAD";
/** The largest array whose elements are picked out by one test each. */
const MOST_ELEMENTS = 100;
/** The most such tests in one macro. */
const MOST_TESTS = 3000;
const LONGEST_CONSTANT = 24;

/** HiCAD's FOR always makes its first pass. */
export type CountedLoop = For & { readonly passesOnce?: true };

export const writes = (name: string): boolean =>
  name in DIALOGUES || (isWorkedOut(name) && !/^(arc|corners\.fillet|circles\.through)$/.test(name));

const has = (name: FunctionName): boolean =>
  name in FUNCTION_NAMES || /^(pi|join|substring|numberText|date|time)$/.test(name);

export function prepare(program: Program, expressions: Expressions): void {
  const inlineAll = (): void => inlineRoutines(program, () => true);
  plainPrompts(program, true);
  normalise(program);
  toCoordinates(program, TITLE);
  removeRecursion(program);
  inlineAll();
  splitFixedArrays(program);
  dropUnreadArrays(program, ({ size }) => size! > MOST_ELEMENTS);
  fillArrays(program, ({ type, capacity = 0 }) => (type === "text" ? " ".repeat(capacity) : 0));
  normalise(program);
  levelOut(program);
  expandOperations(program);
  const files = new Set(
    walk
      .statementsOf(program)
      .flatMap(walk.variablesOf)
      .filter(({ type }) => type === "file"),
  );
  refuseStatements(program, TITLE, (each) => refuses(each, files.size));
  loopsToJumps(program, ({ step }) => !step);
  arraysToTests(program, mostElements(program), TITLE);
  const testsCancel = walk.statementsOf(program).some((each) => each.kind === "ask" && each.cancelled);
  walk.rewriteProgram(program, (each) => (each.kind === "ask" ? spellOutPrompt(each, testsCancel) : simplified(each)));
  expandFunctions(program, has);
  keepToFunctions(program, TITLE, has);
  inlineAll();
  propagate(program);
  dropUnused(program);
  inlineTemporaries(program);

  const end: Label = { name: "the end" };
  const leave = (each: Statement): Block => [{ ...ir.jump(end), generated: each.generated }];
  walk.rewriteProgram(program, (each) => {
    if (each.kind === "fail") return [each, ...leave({ ...each, generated: true })];
    const fits = (number: number): boolean => plainDecimal(number).length <= LONGEST_CONSTANT;
    return each.kind === "return" ? leave(each) : walk.mapExpressions(each, (node) => withShortConstants(node, fits));
  });
  program.main.body = [...program.main.body, ir.mark(end)];
  expressions.reserve(variablesByRank(program)[0]);
  hoist(program.main, withinLimits(expressions), needsSteps);
  numbersOnly(program);
  openEnteredBlocks(program);
  tidyJumps(program);
  initialise(program);
  recoverLoops(program);
}

/** The size up to which arrays can be spelt out, given how often the program works out a subscript. */
function mostElements(program: Program): number {
  const sizesIn = (node: Expression): number[] => [
    ...(node.kind === "element" && node.index.kind !== "constant" ? [node.variable.size!] : []),
    ...walk.operandsOf(node).flatMap(sizesIn),
  ];
  const sizes = walk.statementsOf(program).flatMap((each) => {
    const stored = "index" in each && each.index ? [ir.element(walk.writesOf(each)[0]!, each.index)] : [];
    return [...stored, ...walk.expressionsOf(each)].flatMap(sizesIn);
  });
  let tests = 0;
  const tooLarge = sizes.sort((a, b) => a - b).find((size) => (tests += size) > MOST_TESTS);
  return Math.min(MOST_ELEMENTS, (tooLarge ?? Infinity) - 1);
}

function refuses(statement: Statement, files: number): string | undefined {
  const isLong = (node: Expression): boolean =>
    String(walk.constantOf(node) ?? "").length > LIMITS.text && walk.typeOf(node) === "text";
  const isMessage = statement.kind === "do" && statement.name === "message";
  const holdsText = statement.kind === "do" || statement.kind === "assign";
  if (holdsText && !isMessage && walk.expressionsOf(statement).some((each) => walk.someNode(each, isLong)))
    return `a text in HiCAD holds ${LIMITS.text} characters`;
  if (statement.kind !== "do" || /^(message|stop|setLine(Type|Number))$/.test(statement.name)) return undefined;
  const { name, args } = statement;
  if (name === "arc") return "the manual shows no way for a macro to draw an arc";
  if (name.endsWith("InSpace")) return "the manual shows only how to draw at z = 0";
  if (!(name in DIALOGUES)) return `HiCAD has no command for ${factsOf(name).about}`;
  if (name === "openFile" && files > 1) return "HiCAD has one file open at a time";
  const isOtherFile =
    /^(openFile|fileExists)$/.test(name) && !/\.DAT$/i.test(String(walk.constantOf(args[0]) ?? ".DAT"));
  return isOtherFile ? "HiCAD opens only files whose names end in .DAT" : undefined;
}

/** What HCGS does without, or does in a way of its own. */
function simplified(statement: Statement): Statement | Block {
  if (statement.kind === "for") {
    const limit = walk.limitAfterFirstPass(statement);
    const loop: CountedLoop = { ...statement, to: limit ?? statement.to, passesOnce: true };
    return limit ? loop : statement;
  }
  if (statement.kind !== "do") return statement;
  const { name, args } = statement;
  if (name === "stop") return { kind: "return", generated: statement.generated };
  if (name === "setLineNumber") return [];
  if (name === "setLineType")
    return walk.constantOf(args[0]) === "solid" ? [] : lostIn(TITLE, "line types that a macro sets");
  if (name !== "message" || (args.length === 1 && args[0]!.kind === "constant")) return statement;
  const fixedPart = (part: Expression): string =>
    walk.argumentsOf(part, "join")?.map(fixedPart).join("") ?? String(walk.constantOf(part) ?? "...");
  return [ir.perform(name, [args.map(fixedPart).join(" ")]), ...lostIn(TITLE, "values in a message")];
}

/** VAR offers what its variable holds. Once a macro tests ESC, no cancel ends it by itself. */
function spellOutPrompt(ask: Ask, testsCancel: boolean): Block {
  const [result] = ask.results;
  const offer = walk.variableOf(ask.default) === result ? undefined : ask.default;
  const answer = offer && ask.cancelled ? ir.helper("answer", result!.type) : result!;
  const asked: Ask = {
    ...ask,
    results: ask.results.with(0, answer),
    default: ask.default && ir.value(answer),
    cancelled: testsCancel ? ESCAPED : undefined,
  };
  const after = [
    ...(answer === result ? [] : [ir.when(ir.not(ESCAPED), [ir.assign(result!, answer)])]),
    ...(ask.cancelled ? [ir.when(ESCAPED, [ir.assign(ask.cancelled, true)], [ir.assign(ask.cancelled, false)])] : []),
    ...(testsCancel && !ask.cancelled ? [ir.when(ESCAPED, [{ kind: "return" }])] : []),
  ];
  // Not a helper, so that the offer is made although nothing but the prompt reads it.
  if (ask.default) Object.assign(answer, { helper: false });
  return [...(offer ? [ir.assign(answer, offer)] : []), asked, ...ir.ours(after)];
}

const isLogic = (node: Expression): boolean => node.kind === "apply" && (node.name === "and" || node.name === "or");

const mayFail = (node: Expression): boolean => node.kind === "apply" && "mayFail" in FUNCTIONS[node.name];

/** A condition has two comparisons at most, and the manual does not say that the second is ever spared. */
const needsSteps = (node: Expression): boolean =>
  walk.operandsOf(node).some(isLogic) || walk.someNode(walk.operandsOf(node)[1]!, mayFail);

/** An expression has 60 characters, and a text function stands alone and takes variables. */
const withinLimits =
  (expressions: Expressions): Expander =>
  (node, { statement, isRoot, hold, emit }) => {
    const named = (operand: Expression): Expression => {
      if (operand.kind === "variable" && operand.variable !== TODAY) return operand;
      const variable = ir.helper(walk.typeOf(operand) === "text" ? "text" : "value", walk.typeOf(operand));
      emit(ir.assign(variable, operand));
      return ir.value(variable);
    };
    const type = walk.typeOf(node);
    if (node.kind !== "apply") return node;
    if (node.name === "date") {
      const today = named(ir.value(TODAY));
      const [year, month, day] = [1, 4, 7].map((at) => hold(ir.apply("substring", today, at, at + 1)));
      return hold(ir.apply("join", year!, "-", month!, "-", day!));
    }
    const canStay = (operand: Expression): boolean =>
      node.name === "join" ||
      (walk.typeOf(operand) !== "text" && node.name !== "numberText") ||
      (type === "flag" && !/["\u00a0]/.test(String(walk.constantOf(operand))));
    let result = walk.mapOperands(node, (operand) => (canStay(operand) ? operand : named(operand)));
    if (type === "text") return isRoot && statement.kind === "assign" ? result : hold(result);
    if (type !== "number") return result;
    const lengthOf = (each: Expression): number => expressions.print(each).length;
    while (lengthOf(result) > LIMITS.expression) {
      const longest = walk.operandsOf(result).reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
      result = walk.mapOperands(result, (operand) => (operand === longest ? hold(operand) : operand));
    }
    return result;
  };
