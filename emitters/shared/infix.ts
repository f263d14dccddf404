// Arithmetic as GPL and NCL both write it.
import type { FunctionName } from "../../src/ir/catalogue.ts";
import type { Expression, Variable } from "../../src/ir/program.ts";

export interface InfixStyle {
  readonly functions: Partial<Record<FunctionName, string>>;
  /** Relations, `and` and `or`, with any blanks round them. */
  readonly connectives: Partial<Record<FunctionName, string>>;
  readonly pi: string;
  name(variable: Variable): string;
  quote(text: string): string;
  /** For a node that this target writes in a way of its own. */
  special?(node: Expression & { kind: "apply" }): string | undefined;
}

const RANKS: Partial<Record<FunctionName, number>> = {
  or: 1,
  and: 1,
  "+": 3,
  "-": 3,
  negate: 3,
  "*": 4,
  "/": 4,
  "^": 5,
};
const RELATION = 2;
const ATOM = 6;

/** Every digit, and never an exponent. */
export function plainDecimal(value: number): string {
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e") as [string, string];
  const digits = mantissa.replace(".", "");
  const point = Number(exponent) + 1;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return (value < 0 ? "-" : "") + whole + (fraction === "" ? "" : `.${fraction}`);
}

export function infix(expression: Expression, style: InfixStyle): string {
  const rankOf = (node: Expression): number => {
    if (node.kind === "constant") return typeof node.value === "number" && node.value < 0 ? RANKS.negate! : ATOM;
    if (node.kind !== "apply") return ATOM;
    return RANKS[node.name] ?? (node.name in style.connectives ? RELATION : ATOM);
  };
  const operand = (node: Expression, least: number, leads = true): string => {
    const text = print(node);
    // Two signs never meet: neither manual says that 3*-2 can be typed.
    return rankOf(node) < least || (!leads && text.startsWith("-")) ? `(${text})` : text;
  };
  const print = (node: Expression): string => {
    if (node.kind === "constant")
      return typeof node.value === "string" ? style.quote(node.value) : plainDecimal(Number(node.value));
    if (node.kind === "variable") return style.name(node.variable);
    if (node.kind === "element") return `${style.name(node.variable)}(${print(node.index)})`;
    if (node.kind === "symbol") throw new Error("symbols should have become numbers");
    const own = style.special?.(node);
    if (own !== undefined) return own;
    const { name, args } = node;
    const [left, right] = args as [Expression, Expression];
    if (name === "pi") return style.pi;
    // The rank of the minus in -a**2 is open in both manuals, so it is never left to them.
    if (name === "negate") return `-${operand(left, ATOM)}`;
    if (name === "^") return `${operand(left, ATOM)}**${operand(right, ATOM)}`;
    if (name === "and" || name === "or") {
      return args
        .map((side) => operand(side, side.kind === "apply" && side.name === name ? 1 : RELATION))
        .join(style.connectives[name]);
    }
    if (style.connectives[name]) return print(left) + style.connectives[name] + print(right);
    const rank = RANKS[name];
    if (!rank) return `${style.functions[name] ?? unexpected(name)}(${args.map(print).join(",")})`;
    const signedFactor =
      rank > 3 && rankOf(left) === 3 && (left.kind === "constant" || (left.kind === "apply" && left.name === "negate"));
    return (signedFactor ? print(left) : operand(left, rank)) + name + operand(right, rank + 1, false);
  };
  return print(expression);
}

export function unexpected(what: string): never {
  throw new Error(`${what} should have been rewritten for this target`);
}
