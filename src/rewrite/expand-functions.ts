import * as ir from "../ir/build.ts";
import type { FunctionName } from "../ir/catalogue.ts";
import { allRoutines, type Expression, type Program } from "../ir/program.ts";
import { simplify } from "../ir/simplify.ts";
import {
  constantOf,
  expressionsOf,
  flatMapped,
  rewriteExpression,
  sizeOf,
  someNode,
  statementsIn,
  typeOf,
} from "../ir/walk.ts";
import { Formulas } from "./formulas.ts";
import { FUNCTION_FORMULAS } from "./function-formulas.ts";
import { Helpers } from "./helper-routines.ts";
import { hoist, type Hoisting } from "./hoist.ts";
import { loopsToJumps } from "./loops-to-jumps.ts";
import { TEXT_HELPERS } from "./text-helpers.ts";

const { add, apply, assign, divide, multiply, subtract, when } = ir;

/** An operand that an expansion writes more than once. */
const repeatable = (operand: Expression, { hold }: Hoisting): Expression =>
  sizeOf(operand) <= 3 ? operand : hold(operand);

const growth = (x: Expression): [Expression, Expression] => [apply("exp", x), apply("exp", apply("negate", x))];

const inRadians = (x: Expression): Expression => divide(multiply(x, apply("pi")), 180);
const inDegrees = (x: Expression): Expression => divide(multiply(x, 180), apply("pi"));

type Spelling = (x: Expression, hoisting: Hoisting, ...rest: Expression[]) => Expression;

/** The first operand, unless another stands in this relation to it. */
const extreme =
  (relation: "<" | ">"): Spelling =>
  (x, hoisting, ...rest) => {
    const [others, result] = [rest.map((each) => repeatable(each, hoisting)), hoisting.result()];
    hoisting.emit(
      assign(result, x),
      ...others.map((each) => when(apply(relation, each, result), [assign(result, each)])),
    );
    return ir.value(result);
  };

const IN_ARITHMETIC: Partial<Record<FunctionName, Spelling>> = {
  min: extreme("<"),
  max: extreme(">"),
  withSign: (x, hoisting, sign) => {
    const result = hoisting.result();
    const size = simplify(apply("abs", x));
    hoisting.emit(assign(result, size), when(ir.less(sign!, 0), [assign(result, apply("negate", result))]));
    return ir.value(result);
  },
  sin: (x) => apply("sind", inDegrees(x)),
  cos: (x) => apply("cosd", inDegrees(x)),
  tan: (x) => apply("tand", inDegrees(x)),
  asin: (x) => inRadians(apply("asind", x)),
  acos: (x) => inRadians(apply("acosd", x)),
  atan: (x) => inRadians(apply("atand", x)),
  exp: (x) => apply("^", Math.E, x),
  log10: (x) => divide(apply("ln", x), Math.LN10),
  round: (operand, hoisting) => {
    const [x, result] = [repeatable(operand, hoisting), hoisting.result()];
    hoisting.emit(
      assign(result, apply("trunc", add(x, 0.5))),
      when(ir.less(x, 0), [assign(result, apply("trunc", subtract(x, 0.5)))]),
    );
    return ir.value(result);
  },
  cbrt: (operand, hoisting) => {
    const x = repeatable(operand, hoisting);
    return apply("withSign", apply("^", apply("abs", x), divide(1, 3)), x);
  },
  radians: inRadians,
  degrees: inDegrees,
  tand: (operand, hoisting) => {
    const x = repeatable(operand, hoisting);
    return divide(apply("sind", x), apply("cosd", x));
  },
  sinh: (x, hoisting) => divide(subtract(...growth(repeatable(x, hoisting))), 2),
  cosh: (x, hoisting) => divide(add(...growth(repeatable(x, hoisting))), 2),
  // Past 20 the result is 1 to the last digit, and the exponential would overflow long before a real tanh does.
  tanh: (x) => subtract(1, divide(2, add(apply("exp", multiply(2, apply("min", x, 20))), 1))),
  sign: (operand, hoisting) => {
    const [x, result] = [repeatable(operand, hoisting), hoisting.result()];
    hoisting.emit(
      assign(result, 0),
      when(ir.greater(x, 0), [assign(result, 1)]),
      when(ir.less(x, 0), [assign(result, -1)]),
    );
    return ir.value(result);
  },
  floor: (operand, hoisting) => {
    const [x, result] = [repeatable(operand, hoisting), hoisting.result()];
    hoisting.emit(
      assign(result, apply("trunc", x)),
      when(ir.greater(result, x), [assign(result, subtract(result, 1))]),
    );
    return ir.value(result);
  },
};

/** Spells out each function that the target lacks, in arithmetic or as a helper routine. */
export function expandFunctions(program: Program, has: (name: FunctionName) => boolean): void {
  const helpers = new Helpers(program);
  const formulas = new Formulas(program, FUNCTION_FORMULAS);
  const expand = (node: Expression, hoisting: Hoisting): Expression => {
    if (node.kind !== "apply" || has(node.name)) return node;
    const inArithmetic = IN_ARITHMETIC[node.name];
    if (inArithmetic) return inArithmetic(node.args[0]!, hoisting, ...node.args.slice(1));
    if (formulas.has(node.name)) {
      const result = hoisting.result(typeOf(node));
      hoisting.emit(formulas.call(node.name, node.args, [result]));
      return ir.value(result);
    }
    const textHelper = TEXT_HELPERS[node.name];
    if (!textHelper) return node;
    const { statements, outputs } = helpers.call(...textHelper, node.args);
    const result = hoisting.result(typeOf(node));
    hoisting.emit(...statements, assign(result, outputs[0]!));
    return ir.value(result);
  };
  // A helper that is added on the way may need others in turn, so the list is read afresh each time.
  for (let index = 0; index < allRoutines(program).length; index++) {
    const routine = allRoutines(program)[index]!;
    loopsToJumps({ ...program, main: routine, routines: [] }, () => true);
    // One function may be spelt with another that the target lacks too.
    const isLeft = (node: Expression): boolean =>
      node.kind === "apply" && !has(node.name) && (node.name in IN_ARITHMETIC || formulas.has(node.name));
    hoist(routine, expand);
    const expressions = flatMapped(statementsIn(routine.body), expressionsOf);
    if (expressions.some((each) => someNode(each, isLeft))) hoist(routine, expand);
  }
}

/** Writes a number that has more digits than the target's constants may hold as a calculation on shorter ones. */
export function withShortConstants(expression: Expression, fits: (value: number) => boolean): Expression {
  return rewriteExpression(expression, (node) => {
    const number = constantOf(node);
    if (typeof number !== "number" || fits(Math.abs(number))) return node;
    const [mantissa, exponent] = Math.abs(number).toExponential().split("e") as [string, string];
    const digits = mantissa.replace(".", "");
    const [first, ...rest] = digits.match(/\d{1,6}(?=(\d{6})*$)/g)!.map(Number);
    const whole = rest.reduce<Expression>((high, low) => add(multiply(high, 1_000_000), low), ir.value(first!));
    const shift = Number(exponent) - (digits.length - 1);
    const scaled = shift === 0 ? whole : (shift > 0 ? multiply : divide)(whole, apply("^", 10, Math.abs(shift)));
    return number < 0 ? apply("negate", scaled) : scaled;
  });
}
