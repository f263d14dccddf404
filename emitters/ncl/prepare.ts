import { POST_WORDS } from "../../src/dialects/ncl/forms.ts";
import { isLegalConstant, LIMITS } from "../../src/dialects/ncl/vocabulary.ts";
import { FAILURE } from "../../src/dialects/shared/markers.ts";
import { apply, jump, mark, ours, perform, value } from "../../src/ir/build.ts";
import type { FunctionName } from "../../src/ir/catalogue.ts";
import { allRoutines, type Expression, type Label, type Program, type Statement } from "../../src/ir/program.ts";
import { argumentsOf, constantOf, rewriteBlock, rewriteProgram, typeOf } from "../../src/ir/walk.ts";
import { type Expander, hoist } from "../../src/rewrite/hoist.ts";
import { inlineRoutines } from "../../src/rewrite/inline-routines.ts";
import { isLeftByJump, tidyJumps } from "../../src/rewrite/jumps.ts";
import { loopsToJumps } from "../../src/rewrite/loops-to-jumps.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { numbersOnly } from "../../src/rewrite/numbers-only.ts";
import { refuse } from "../../src/rewrite/refuse.ts";
import { initialise } from "../../src/rewrite/scopes.ts";
import { withoutCancel } from "../../src/rewrite/without-cancel.ts";
import { oneLine, wrap } from "../shared/emitter.ts";
import { plainDecimal } from "../shared/infix.ts";
import { expandForTarget } from "../shared/prepare.ts";

export const FUNCTION_NAMES: Partial<Record<FunctionName, string>> = {
  abs: "ABS",
  min: "MIN1F",
  max: "MAX1F",
  trunc: "INT",
  round: "NINT",
  sqrt: "SQRT",
  exp: "EXP",
  ln: "LOG",
  log10: "LOG10F",
  sind: "SIN",
  cosd: "COS",
  tand: "TAN",
  asind: "ASIN",
  acosd: "ACOS",
  atand: "ATAN",
  length: "LNTH",
  position: "FINDEX",
};

/** What is left of a line after `PPRINT` and a blank. */
const MESSAGE_WIDTH = LIMITS.fixedField - 8;

export function prepare(program: Program): void {
  withoutCancel(program);
  normalise(program);
  refuse(program, {
    title: "NCL",
    operations: [
      "openFile",
      "fileExists",
      "readNumber",
      "readText",
      "readPoint",
      "writeLine",
      "closeFile",
      "copyFile",
      "makeFolder",
    ],
    functions: ["date", "time"],
    refuses,
  });
  expandForTarget(program, {
    has: (name) => name in FUNCTION_NAMES,
    fits: (number) => isLegalConstant(plainDecimal(number)),
    maxOperators: LIMITS.operators,
    sizedArrays: false,
    needsWholeLimit: true,
  });
  // A macro can neither prompt nor end the program.
  inlineRoutines(program, ({ kind }) => kind === "ask" || kind === "fail");
  rewriteProgram(program, spellOutMessages);
  tidyJumps(program);
  for (const routine of allRoutines(program)) {
    const end: Label = { name: "the end" };
    routine.body = [
      ...rewriteBlock(routine.body, (each) =>
        each.kind === "return" ? { ...jump(end), generated: each.generated } : each,
      ),
      mark(end),
    ];
    hoist(routine, asTextElements);
  }
  loopsToJumps(program, ({ body }) => !isLeftByJump(body));
  numbersOnly(program);
  tidyJumps(program);
  initialise(program);
}

function refuses(statement: Statement): string | undefined {
  if (statement.kind === "ask" && statement.type === "text") return "NCL cannot prompt for a text";
  if (statement.kind === "do" && statement.name === "postWord") {
    // It is written as code, so nothing but a known word with plain values may pass.
    const [, word = ""] = /^([A-Z]+)(\/[A-Z\d.,-]+)?$/.exec(String(constantOf(statement.args[0]))) ?? [];
    if (!POST_WORDS.includes(word)) return "this is not a post-processor statement that NCL is known to take";
  }
  const wording = statement.kind === "do" && statement.name === "text" ? constantOf(statement.args[2]) : undefined;
  return /\\[n[]/.test(String(wording)) ? "in an NCL note, a backslash before n or [ is a control code" : undefined;
}

/** A message becomes PPRINT lines that fit. A failure becomes a message and a jump to the end. */
function spellOutMessages(statement: Statement): Statement | readonly Statement[] {
  const lines = (text: string): Statement[] =>
    wrap(oneLine(text), MESSAGE_WIDTH).map((line) => perform("message", [line]));
  if (statement.kind === "fail") return ours([...lines(FAILURE + statement.message), { kind: "return" }]);
  const text = statement.kind === "do" && statement.name === "message" ? constantOf(statement.args[0]) : undefined;
  return typeof text === "string" ? lines(text) : statement;
}

/** Only an assignment can join texts. Everything else takes a short string, a variable, or a part of either. */
const asTextElements: Expander = (node, { statement, isRoot, hold, result, emit }) => {
  const named = (text: Expression): Expression => {
    const variable = result("text");
    emit({ kind: "assign", target: variable, value: text });
    return value(variable);
  };
  const operation = statement.kind === "do" ? statement.name : undefined;
  const literal = constantOf(node);
  if (typeof literal === "string") {
    if (operation === "postWord") return node;
    // In PPRINT an @ names a variable and IPV starts a command; text from a variable is left alone.
    if (operation === "message") return /@|^\s*IPV/i.test(literal) ? named(node) : node;
    const text =
      operation === "text" && node === (statement as { args?: readonly Expression[] }).args?.[2]
        ? literal.replaceAll("[", "\\[")
        : literal;
    if (text.length <= LIMITS.literal) return value(text);
    const joined = apply("join", ...text.match(new RegExp(`.{1,${LIMITS.literal}}`, "gs"))!);
    return isRoot ? joined : named(joined);
  }
  if (node.kind !== "apply" || typeOf(node) !== "text" || isRoot) return node;
  return argumentsOf(node, "substring") && !operation ? node : hold(node);
};
