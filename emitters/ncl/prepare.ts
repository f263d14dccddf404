import { POST_WORDS } from "../../src/dialects/ncl/forms/motion.ts";
import { isLegalConstant, LIMITS } from "../../src/dialects/ncl/vocabulary.ts";
import { FAILURE } from "../../src/dialects/shared/markers.ts";
import { apply, assign, helper, jump, mark, ours, perform, value } from "../../src/ir/build.ts";
import { factsOf, type FunctionName } from "../../src/ir/catalogue.ts";
import { allRoutines, type Expression, type Label, type Program, type Statement } from "../../src/ir/program.ts";
import { argumentsOf, constantOf, rewriteBlock, statementsOf, typeOf, variableOf } from "../../src/ir/walk.ts";
import { type Expander, hoist } from "../../src/rewrite/hoist.ts";
import { inlineRoutines } from "../../src/rewrite/inline-routines.ts";
import { isLeftByJump, tidyJumps } from "../../src/rewrite/jumps.ts";
import { loopsToJumps } from "../../src/rewrite/loops-to-jumps.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { numbersOnly } from "../../src/rewrite/numbers-only.ts";
import { flattenArrays } from "../../src/rewrite/flat-arrays.ts";
import { plainPrompts } from "../../src/rewrite/plain-prompts.ts";
import { passByAssignment } from "../../src/rewrite/signatures.ts";
import { refuse } from "../../src/rewrite/refuse.ts";
import { initialise } from "../../src/rewrite/scopes.ts";
import { withoutCancel } from "../../src/rewrite/without-cancel.ts";
import { reportControlCodes } from "../shared/control-codes.ts";
import { oneLine, wrap } from "../shared/emitter.ts";
import { plainDecimal } from "../shared/infix.ts";
import { expandForTarget } from "../shared/prepare.ts";
import { expandGeometry, EXPANSIONS } from "./geometry/index.ts";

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
  atan2d: "ATAN2",
  withSign: "SIGNF",
  entityType: "TYPE",
  length: "LNTH",
  position: "FINDEX",
};

/** The manual allows names of 63 characters, but its error list caps a token at 20. */
export const NAME_LENGTH = 20;

const ERROR = helper("stop here");
const SHOWN = helper("shown");

/** What is left of a line after `PPRINT` and a blank. */
const MESSAGE_WIDTH = LIMITS.fixedField - 8;

/** With these, or any method of a member of `Cad`, a program needs more than the plain statements. */
const RICH = ["newArray", "setDepth", "setHidden", "arc"];

const PROMPTS = /^(dialog\.(numbers?|show|position|choice|yesNo|setPicksGroups)|saved\.[gs]et)$/;

/** Whether NCL has a way to write the operation or function, at least for points, lines and circles. */
export const writes = (name: string): boolean =>
  name in EXPANSIONS || PROMPTS.test(name) || ["put", "setColor", "setLayer"].includes(name);

export function prepare(program: Program): void {
  const isRich = statementsOf(program).some(
    (each) =>
      each.kind === "do" && (each.name.includes(".") || RICH.includes(each.name) || each.results[0]?.type === "entity"),
  );
  if (isRich) plainPrompts(program);
  withoutCancel(program);
  normalise(program);
  if (isRich) {
    flattenArrays(program);
    expandGeometry(program);
    normalise(program);
  }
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
  reportControlCodes(program, /\\n|\[/, "in an NCL note, a bracket or a backslash before n is a control code");
  expandForTarget(program, {
    has: (name) => name in FUNCTION_NAMES,
    fits: (number) => isLegalConstant(plainDecimal(number)),
    maxOperators: LIMITS.operators,
    sizedArrays: false,
    needsWholeLimit: true,
  });
  // A macro can neither prompt nor end the program.
  inlineRoutines(
    program,
    (each) =>
      each.kind === "ask" || (each.kind === "fail" && !each.raises) || (each.kind === "do" && each.name === "stop"),
  );
  passByAssignment(program, () => true);
  for (const routine of allRoutines(program))
    routine.body = rewriteBlock(routine.body, (each) => spellOutMessages(each, routine === program.main));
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
  if (statement.kind === "do" && (statement.name.includes(".") || statement.name === "setTolerant"))
    return `NCL has no statement for ${factsOf(statement.name).about}`;
  if (statement.kind === "ask" && statement.type === "text") return "NCL cannot prompt for a text";
  if (statement.kind === "do" && statement.name === "postWord") {
    // It is written as code, so nothing but a known word with plain values may pass.
    const [, word = ""] = /^([A-Z]+)(\/[A-Z\d.,-]+)?$/.exec(String(constantOf(statement.args[0]))) ?? [];
    if (!POST_WORDS.includes(word)) return "this is not a post-processor statement that NCL is known to take";
  }
  const wording =
    statement.kind === "do" && statement.name === "text" && !statement.args[5]
      ? constantOf(statement.args[2])
      : undefined;
  return /\\[n[]/.test(String(wording)) ? "in an NCL note, a backslash before n or [ is a control code" : undefined;
}

/** A message becomes PPRINT lines that fit. A failure becomes a message and a jump to the end. */
function spellOutMessages(statement: Statement, isMain: boolean): Statement | readonly Statement[] {
  const lines = (text: string): Statement[] =>
    wrap(oneLine(text), MESSAGE_WIDTH).map((line) => perform("message", [line]));
  // A macro cannot end the program, so it makes NCL report an error of its own.
  const raise = isMain ? [] : [assign(ERROR, apply("sqrt", -1))];
  if (statement.kind === "fail") return ours([...lines(FAILURE + statement.message), ...raise, { kind: "return" }]);
  if (statement.kind === "do" && statement.name === "stop") return { kind: "return" };
  if (statement.kind === "do" && statement.name === "setLineNumber") return [];
  if (statement.kind === "do" && statement.name === "message" && statement.args.length > 1) {
    const [head, ...numbers] = statement.args as [Expression, ...Expression[]];
    const isShort =
      numbers.length === 1 &&
      String(constantOf(head) ?? "@").length < MESSAGE_WIDTH - NAME_LENGTH - 2 &&
      head.kind === "constant";
    const shown = numbers.flatMap((number) => {
      const variable = variableOf(number) ?? SHOWN;
      return [
        ...(variable === SHOWN ? [assign(SHOWN, number)] : []),
        perform("message", [isShort ? head : "", variable]),
      ];
    });
    return [...(isShort ? [] : [spellOutMessages(perform("message", [head]), isMain)].flat()), ...shown];
  }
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
    if (operation === "postWord" || operation?.startsWith("target")) return node;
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
