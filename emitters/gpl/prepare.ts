import { FONTS } from "../../src/dialects/gpl/forms/parts.ts";
import { isLegalConstant, LIMITS } from "../../src/dialects/gpl/vocabulary.ts";
import { apply, not } from "../../src/ir/build.ts";
import type { FunctionName } from "../../src/ir/catalogue.ts";
import { allRoutines, type Expression, type Program, type Statement } from "../../src/ir/program.ts";
import { constantOf, mentions, typeOf, variableOf } from "../../src/ir/walk.ts";
import { fillArrays } from "../../src/rewrite/flat-arrays.ts";
import { type Expander, hoist } from "../../src/rewrite/hoist.ts";
import { tidyJumps } from "../../src/rewrite/jumps.ts";
import { openEnteredBlocks } from "../../src/rewrite/loops-to-jumps.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { numbersOnly } from "../../src/rewrite/numbers-only.ts";
import { passByAssignment } from "../../src/rewrite/signatures.ts";
import { refuse } from "../../src/rewrite/refuse.ts";
import { initialise } from "../../src/rewrite/scopes.ts";
import { reportControlCodes } from "../shared/control-codes.ts";
import { plainDecimal } from "../shared/infix.ts";
import { wordFor } from "../shared/layout.ts";
import { expandForTarget } from "../shared/prepare.ts";
import { copyEntitiesByNumber } from "./entities.ts";
import { nameFiles } from "./files.ts";

export const FUNCTION_NAMES: Partial<Record<FunctionName, string>> = {
  abs: "ABS",
  min: "MIN",
  max: "MAX",
  trunc: "TRUNC",
  round: "ROUND",
  sqrt: "SQRT",
  exp: "EXP",
  ln: "LOG",
  log10: "LOG10",
  sind: "SINF",
  cosd: "COSF",
  asind: "ASINF",
  acosd: "ACOSF",
  atand: "ATANF",
  sinh: "SINH",
  cosh: "COSH",
  tanh: "TANH",
};

/** Few enough that the longest statement stays within its continuation lines. */
const MAX_OPERATORS = 24;

export function prepare(program: Program): void {
  normalise(program);
  refuse(program, {
    title: "GPL",
    operations: ["copyFile", "makeFolder", "startTool", "moveTool", "postWord"],
    functions: [],
    refuses,
  });
  reportControlCodes(program, /\\/, "a backslash in a GPL note starts a new line");
  nameFiles(program);
  fillArrays(program, ({ type }) => (type === "text" ? "" : type === "number" ? 0 : undefined));
  expandForTarget(program, {
    has: (name) => name in FUNCTION_NAMES,
    fits: (value) => isLegalConstant(plainDecimal(value)),
    maxOperators: MAX_OPERATORS,
    sizedArrays: true,
    needsWholeLimit: false,
  });
  passByAssignment(program, () => false);
  copyEntitiesByNumber(program);
  for (const routine of allRoutines(program)) hoist(routine, oneThingAtATime, mixesAndWithOr);
  numbersOnly(program);
  openEnteredBlocks(program);
  tidyJumps(program);
  initialise(program);
}

function refuses(statement: Statement): string | undefined {
  const texts = statement.kind === "do" ? statement.args : statement.kind === "assign" ? [statement.value] : [];
  const literals = texts.map(constantOf).filter((each) => typeof each === "string");
  if (statement.kind === "do" && statement.name === "message") return undefined;
  if (statement.kind === "do" && statement.name === "setLineType" && !wordFor(FONTS, texts[0]))
    return `GPL has no ${literals[0]} line`;
  if (literals.some((text) => text.length > LIMITS.text)) return `a GPL text holds ${LIMITS.text} characters`;
  if (literals.some((text) => /\s{50}/.test(text))) return "so long a run of blanks does not fit on a GPL line";
  const isNote = statement.kind === "do" && statement.name === "text";
  return isNote && literals.some((text) => text.includes("\\"))
    ? "a backslash in a GPL note starts a new line"
    : undefined;
}

const isLogic = (node: Expression): node is Expression & { kind: "apply" } =>
  node.kind === "apply" && (node.name === "and" || node.name === "or");

const mixesAndWithOr = (node: Expression): boolean =>
  isLogic(node) && node.args.some((side) => isLogic(side) && side.name !== node.name);

export const comparesText = (node: Expression): node is Expression & { kind: "apply" } =>
  node.kind === "apply" && (node.name === "=" || node.name === "<>") && typeOf(node.args[0]!) === "text";

/** Text is handled by statements and not in expressions, and a subscript is a plain variable or number. */
const oneThingAtATime: Expander = (node, { statement, isRoot, hold }) => {
  if (node.kind === "element") return { ...node, index: hold(node.index) };
  if (statement.kind === "assign" && node === statement.index) return hold(node);
  if (node.kind !== "apply") return node;
  if (comparesText(node)) {
    if (isRoot || (statement.kind === "if" && !isLogic(statement.condition))) return node;
    const same = hold(apply("=", ...node.args));
    return node.name === "=" ? same : not(same);
  }
  if (typeOf(node) !== "text" && node.name !== "length") return node;
  if (!isRoot || statement.kind !== "assign" || statement.index) return hold(node);
  const appended =
    node.name === "join" && variableOf(node.args[0]) === statement.target ? node.args.slice(1) : node.args;
  return appended.some((operand) => mentions(operand, statement.target)) ? hold(node) : node;
};
