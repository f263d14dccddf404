// Names and expressions as GibbsCAM writes them.
import { BY_WORD } from "../../src/dialects/gibbs/commands/index.ts";
import { CURSORS, functionNamed, SYSTEM_VARIABLES } from "../../src/dialects/gibbs/vocabulary.ts";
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

const KEYWORDS = "args call ccw continue cw for global goto if local next pi read step then to write";

const RESERVED = new Set(
  [...KEYWORDS.split(" "), ...BY_WORD.keys(), ...CURSORS.keys(), ...SYSTEM_VARIABLES].map((word) => word.toLowerCase()),
);

const isReserved = (name: string): boolean =>
  RESERVED.has(name) || [name, `${name}$`].some((each) => functionNamed(each) !== undefined);

const spell = (wish: string, attempt: number): string => joined(wish, attempt, "_");

/** What a string cannot hold: the three signs that the manual bars, `\n`, and anything but ASCII. */
export const BARRED = /[%"!]|\\n|[^ -~]/i;

const STAND_INS: Readonly<Record<string, string>> = { "%": " percent", '"': "'", "!": ".", "\\": "/", "°": " deg" };

/** The words of a prompt or a message, which need not be kept to the letter. */
export const readable = (text: string): string =>
  inAscii(text)
    .replace(/[%"!°]|\\(?=n)/gi, (sign) => STAND_INS[sign]!)
    .replace(/[^ -~]/gu, (sign) => (/\s/.test(sign) ? " " : "?"));

export class Expressions {
  readonly variables = new Namer<Variable>(spell, isReserved);
  readonly labels = new Namer<Label>(
    (wish, attempt) => spell(/^\d/.test(wish) ? `label ${wish}` : wish, attempt),
    isReserved,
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
    pi: "pi",
    name: (variable) => this.name(variable),
    quote: (text) => `"${text}"`,
    special: ({ name, args }) => {
      if (name === "join") return args.map((each) => this.print(each)).join(" + ");
      return name === "characters" ? `mid$(${args.map((each) => this.print(each)).join(", ")})` : undefined;
    },
  };
}
