import type { FunctionName } from "../../src/ir/catalogue.ts";
import type { Expression, Variable } from "../../src/ir/program.ts";
import { argumentsOf, constantOf } from "../../src/ir/walk.ts";

const OPERATORS: Partial<Record<FunctionName, string>> = {
  "+": "+",
  "-": "-",
  "*": "*",
  "=": "===",
  "<>": "!==",
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
  and: "&&",
  or: "||",
  join: "+",
};

const IN_MATH = new Set([
  "abs",
  "sign",
  "min",
  "max",
  "floor",
  "trunc",
  "exp",
  "cbrt",
  "sin",
  "cos",
  "tan",
  "atan",
  "sinh",
  "cosh",
  "tanh",
]);

export const quote = (text: string): string =>
  JSON.stringify(text).replace(/[\u2028\u2029]/g, (each) => `\\u${each.charCodeAt(0).toString(16)}`);

function isNeverZero(divisor: Expression): boolean {
  const [inner] = argumentsOf(divisor, "sqrt") ?? argumentsOf(divisor, "radians") ?? [divisor];
  return Boolean(constantOf(inner));
}

/** It puts parentheses round every operation, and leaves it to Prettier to drop those that are not needed. */
export class Expressions {
  /** What the program needs from `macroport/runtime`. */
  readonly imports = new Set<string>();
  private readonly nameOf: (variable: Variable) => string;

  constructor(nameOf: (variable: Variable) => string) {
    this.nameOf = nameOf;
  }

  /** The arguments from this one on, as a point. */
  position(args: readonly Expression[], from: number, axes = 2): string {
    const coordinates = args.slice(from, from + axes).map((each) => this.print(each));
    return `[${coordinates.join(", ")}]`;
  }

  imported(name: string): string {
    this.imports.add(name);
    return name;
  }

  print(expression: Expression): string {
    switch (expression.kind) {
      case "constant":
        return typeof expression.value === "string"
          ? /^ {4,}$/.test(expression.value)
            ? `" ".repeat(${expression.value.length})`
            : quote(expression.value)
          : `(${expression.value})`;
      case "symbol":
        return quote(expression.name);
      case "variable":
        return this.nameOf(expression.variable);
      case "element":
        return `${this.nameOf(expression.variable)}.get(${this.print(expression.index)})`;
      case "apply":
        return this.application(expression.name, expression.args);
    }
  }

  private application(name: FunctionName, operands: readonly Expression[]): string {
    const args = operands.map((operand) => this.print(operand));
    const [left, right] = args;
    const [base, second] = operands.map((operand) => Number(constantOf(operand) ?? NaN)) as [number, number];
    if (OPERATORS[name]) return `(${args.join(` ${OPERATORS[name]} `)})`;
    if (IN_MATH.has(name)) return `Math.${name}(${args.join(", ")})`;
    // The old systems stop at a division by zero, where JavaScript would carry on with Infinity.
    if (name === "/")
      return `(${left} / ${isNeverZero(operands[1]!) ? right : `${this.imported("nonZero")}(${right})`})`;
    if (name === "^" && (base > 0 || (Number.isInteger(second) && second >= 0))) return `(${left} ** ${right})`;
    if (name === "isSet") return `(${left} !== undefined)`;
    if (name === "unset") return "undefined";
    const [subject] = name === "not" ? (argumentsOf(operands[0]!, "isSet") ?? []) : [];
    if (subject) return `(${this.print(subject)} === undefined)`;
    if (name === "negate" || name === "not") return `(${name === "not" ? "!" : "-"}${left})`;
    if (name === "list") return `[${args.join(", ")}]`;
    if (name === "spread") return `...${left}`;
    if (name === "section" || name === "take" || name === "through")
      return `${left}.${name === "section" ? "from" : name}(${args.slice(1).join(", ")})`;
    if (name === "options") {
      const entry = (key: string, value: string): string => (key === value ? key : `${key}: ${value}`);
      return `{ ${operands.flatMap((key, at) => (at % 2 === 0 ? entry(String(constantOf(key)), args[at + 1]!) : [])).join(", ")} }`;
    }
    if (name === "trimEnd") return `${left}.trimEnd()`;
    if (name === "pi") return "Math.PI";
    if (name === "length") return `${left}.length`;
    if (name === "date" || name === "time") return `cad.${name}()`;
    return `${this.imported(name === "^" ? "power" : name)}(${args.join(", ")})`;
  }
}
