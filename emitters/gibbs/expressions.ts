// Names and expressions as GibbsCAM writes them.
import type { FunctionName } from "../../src/ir/catalogue.ts";
import type { Expression, Label, Variable } from "../../src/ir/program.ts";
import { infix, type InfixStyle } from "../shared/infix.ts";
import { inAscii, joined, Namer } from "../shared/names.ts";

/** The macro starts with DEGREES. */
export const FUNCTION_NAMES: Partial<Record<FunctionName, string>> = {
  abs: "abs",
  trunc: "int",
  sqrt: "sqrt",
  sind: "sin",
  cosd: "cos",
  asind: "asin",
  acosd: "acos",
  atand: "atan",
  length: "len",
  upperCase: "ucase$",
  lowerCase: "lcase$",
  trimEnd: "rtrim$",
};

const WORDS = `abs acos arc args asin atan button call cancel ccw check circle circleref continue contour contourref cos
  csnumber cw debug degrees dialog extrude fileerror fmt font for format frame global goto if image input int label lcase
  left len line local ltrim message mid next ok point points radians radio read redraw revolve right rtrim sin sleep
  solidref sqrt start step stop tan then to trace trim ucase wgnumber write yesno pi and or not else end`.split(/\s+/);

/** How the names of commands and of GibbsCAM's own variables begin, where they have several words. */
const COMPOUNDS =
  /^(get|set|new|create|delete|(de)?select|file|excel|clear|load|save|open|calc|run|solid|dropdown|translate|rotate|mirror|scale|number_of)_|^(first|last|next)_\w+_number$|^(point|line|circle)_(\d[a-z]+|[a-z]{2,3}|get_data|copy|translate|rotate|mirror)$/;

function spell(wish: string, attempt: number): string {
  const name = joined(wish, attempt, "_");
  return COMPOUNDS.test(name) ? `my_${name}` : name;
}

/** What a string cannot hold: the three signs that the manual bars, `\n`, and anything but ASCII. */
export const BARRED = /[%"!]|\\n|[^ -~]/i;

const STAND_INS: Readonly<Record<string, string>> = { "%": " percent", '"': "'", "!": ".", "\\": "/", "°": " deg" };

/** The words of a prompt or a message, which need not be kept to the letter. */
export const readable = (text: string): string =>
  inAscii(text)
    .replace(/[%"!°]|\\(?=n)/gi, (sign) => STAND_INS[sign]!)
    .replace(/[^ -~]/gu, (sign) => (/\s/.test(sign) ? " " : "?"));

export class Expressions {
  readonly variables = new Namer<Variable>(spell, (name) => WORDS.includes(name));
  readonly labels = new Namer<Label>(
    (wish, attempt) => spell(/^\d/.test(wish) ? `label ${wish}` : wish, attempt),
    (name) => WORDS.includes(name),
  );
  /** Files go by number. */
  private readonly files = new Map<Variable, string>();

  name(variable: Variable): string {
    if (variable.type !== "file") return this.variables.of(variable) + (variable.type === "text" ? "$" : "");
    if (!this.files.has(variable)) this.files.set(variable, String(this.files.size + 1));
    return this.files.get(variable)!;
  }

  print(expression: Expression): string {
    return infix(expression, this.style);
  }

  private readonly style: InfixStyle = {
    functions: FUNCTION_NAMES,
    connectives: { "=": "=", "<>": "<>", "<": "<", ">": ">" },
    pi: String(Math.PI),
    name: (variable) => this.name(variable),
    quote: (text) => `"${text}"`,
    special: ({ name, args }) => {
      if (name === "join") return args.map((each) => this.print(each)).join(" + ");
      return name === "characters" ? `mid$(${args.map((each) => this.print(each)).join(", ")})` : undefined;
    },
  };
}
