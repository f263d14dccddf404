import { holds, type Relation } from "../runtime/math.ts";
import { character, characterCode, characters, position, substring } from "../runtime/text.ts";
import { apply, not, OPPOSITES, value } from "./build.ts";
import type { Expression } from "./program.ts";
import { argumentsOf, constantOf, sameExpression } from "./walk.ts";

/** Simplifies the top of an expression whose operands are simple already. */
export function simplify(expression: Expression): Expression {
  if (expression.kind !== "apply") return expression;
  const { name, args } = expression;
  const [left, right] = args as [Expression, Expression];
  if (name === "+" || name === "-" || name === "negate") return collectTerms(expression);
  if (name === "*") return simplifyProduct(left, right) ?? expression;
  if (name === "not") return not(left);
  if (name === "and" || name === "or") {
    const neutral = name === "and";
    if (left.kind === "constant") return left.value === neutral ? right : left;
    if (right.kind === "constant") return right.value === neutral ? left : right;
    return expression;
  }
  if (left?.kind === "symbol" && right?.kind === "symbol") return value((left.name === right.name) === (name === "="));
  const constants = args.map(constantOf);
  if (args.length === 0 || constants.includes(undefined)) return expression;
  if (name in OPPOSITES) return value(holds(name as Relation, constants[0] as number, constants[1] as number));
  const folded = FOLDS[name]?.(...(constants as never[]));
  return folded === undefined ? expression : value(folded);
}

/** Only functions whose results are short and exact are worked out ahead. */
const FOLDS: Record<string, (...args: never[]) => number | string | undefined> = {
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  trunc: Math.trunc,
  max: Math.max,
  min: Math.min,
  join: (...parts: string[]) => parts.join(""),
  length: (text: string) => text.length,
  character: (code: number) => (Number.isInteger(code) && code >= 0 && code <= 255 ? character(code) : undefined),
  characterCode,
  position,
  substring,
  characters: (text: string, at: number, count: number) =>
    at >= 1 && count >= 1 && at + count - 1 <= text.length ? characters(text, at, count) : undefined,
  fitted: (text: string, capacity: number) => (text.length <= capacity ? text : undefined),
};

function simplifyProduct(left: Expression, right: Expression): Expression | undefined {
  const [a, b] = [constantOf(left), constantOf(right)];
  if (typeof a === "number" && typeof b === "number" && Number.isInteger(a * b)) return value(a * b + 0);
  return a === 1 ? right : b === 1 ? left : undefined;
}

const EXACT_DIVISORS: unknown[] = [2, 4];

interface Term {
  factor: number;
  /** Absent for the constant term. */
  readonly base: Expression | undefined;
}

/** `-m + 2*m` becomes `m`: sums of relative steps read as a person would have written them. */
function collectTerms(sum: Expression): Expression {
  const terms: Term[] = [];
  const include = (factor: number, base?: Expression): void => {
    const like = terms.find((term) => (term.base && base ? sameExpression(term.base, base) : term.base === base));
    // Fifteen digits turn 0.1 + 0.2 back into 0.3.
    if (like) like.factor = Number((like.factor + factor).toPrecision(15));
    else terms.push({ factor, base });
  };
  // `whole`: the part is a numerator, which is not to be spread out.
  const visit = (part: Expression, sign: number, whole = false): void => {
    const [first, second] = part.kind === "apply" ? part.args : [];
    const coefficient = constantOf(argumentsOf(part, "*")?.[0]);
    if (part.kind === "constant") include(sign * Number(part.value));
    else if (argumentsOf(part, "negate")) visit(first!, -sign, whole);
    else if (typeof coefficient === "number") include(sign * coefficient, second);
    else if (argumentsOf(part, "/") && EXACT_DIVISORS.includes(constantOf(second)))
      visit(first!, sign / Number(constantOf(second)), true);
    else if (!whole && (argumentsOf(part, "+") || argumentsOf(part, "-"))) {
      visit(first!, sign);
      visit(second!, argumentsOf(part, "-") ? -sign : sign);
    } else {
      const positive = withoutLeadingMinus(part);
      include(positive ? -sign : sign, positive ?? part);
    }
  };
  visit(sum, 1);

  const scaled = (factor: number, base: Expression | undefined): Expression => {
    if (!base) return value(factor);
    if (EXACT_DIVISORS.includes(1 / Math.abs(factor)))
      return apply("/", scaled(Math.sign(factor), base), 1 / Math.abs(factor));
    return factor === 1 ? base : factor === -1 ? apply("negate", base) : apply("*", factor, base);
  };
  const [first, ...rest] = terms.filter(({ factor }) => factor !== 0);
  if (!first) return value(0);
  return rest.reduce(
    (total, { factor, base }) => apply(factor < 0 ? "-" : "+", total, scaled(Math.abs(factor), base)),
    scaled(first.factor, first.base),
  );
}

/** `-a*b/c` without its minus, or `undefined` if the product has none. */
function withoutLeadingMinus(product: Expression): Expression | undefined {
  if (product.kind !== "apply") return undefined;
  if (product.name === "negate") return product.args[0];
  const first = (product.name === "*" || product.name === "/") && withoutLeadingMinus(product.args[0]!);
  return first ? apply(product.name, first, product.args[1]!) : undefined;
}

const GIVE_WHOLE = new Set(["floor", "trunc", "round", "sign", "length", "position", "characterCode", "getBits"]);
const KEEP_WHOLE = new Set(["+", "-", "*", "negate", "abs", "min", "max"]);

/** Whether the value is sure to be a whole number, going by the expression and by `wholeVariable`. */
export function isWhole(expression: Expression, wholeVariable: (node: Expression) => boolean = () => false): boolean {
  if (expression.kind === "constant") return Number.isInteger(expression.value);
  if (expression.kind !== "apply") return wholeVariable(expression);
  if (GIVE_WHOLE.has(expression.name)) return true;
  return KEEP_WHOLE.has(expression.name) && expression.args.every((operand) => isWhole(operand, wholeVariable));
}
