// Names and expressions as HCGS writes them.
import { NUMBER_FUNCTIONS, TEXT_FUNCTIONS } from "../../src/dialects/hcgs/commands.ts";
import { FLAGS } from "../../src/dialects/hcgs/system.ts";
import type { FunctionName } from "../../src/ir/catalogue.ts";
import type { Expression, Variable } from "../../src/ir/program.ts";
import { constantOf, variableOf } from "../../src/ir/walk.ts";
import { infix, type InfixStyle } from "../shared/infix.ts";
import { abbreviate, Namer } from "../shared/names.ts";

export const FUNCTION_NAMES: Partial<Record<FunctionName, string>> = {
  ...Object.fromEntries(Object.entries(NUMBER_FUNCTIONS).map(([word, [, name]]) => [name, word])),
  length: "LEN",
  characterCode: "ASC",
  numberFrom: "VAL",
  position: "IDX",
  character: "CHR$",
  upperCase: "LTU$",
  lowerCase: "UTL$",
};

/** HiCAD's own. They are not helpers, so no pass takes their values as known. */
export const ESCAPED: Variable = { name: "ESC", type: "flag", helper: false };
export const TODAY: Variable = { name: "DAT$", type: "text", helper: false };

/** The manual's longest text name has ten characters with its `$`. Numbers may have 31, but expressions only 60. */
const NAME_LENGTHS = { number: 12, text: 9 };

const RESERVED = new Set([
  ...Object.keys(NUMBER_FUNCTIONS),
  ...TEXT_FUNCTIONS,
  ...Object.keys(FLAGS),
  ..."AND OR NOT THEN GOTO TO XHY RET END BEMA FEATURE ISOP PBEZ SCHR SYMB VALD".split(" "),
]);

function namer(length: number): Namer<Variable> {
  // Names in Z, and P0 to L9, belong to HiCAD.
  const spell = (wish: string, attempt: number): string =>
    abbreviate(
      /^(z|[pl]\W*\d?$)/i.test(wish) && !/^[pl]$/i.test(wish) ? `v ${wish}` : wish,
      attempt,
      length,
    ).toLowerCase();
  return new Namer(spell, (name) => RESERVED.has(name.toUpperCase()) || /^[pl]\d$/.test(name));
}

export class Expressions {
  private readonly numbers = namer(NAME_LENGTHS.number);
  private readonly texts = namer(NAME_LENGTHS.text);

  /** The author's variables keep their names where they can, and ours give way. */
  reserve(authors: readonly Variable[]): void {
    for (const isText of [true, false])
      (isText ? this.texts : this.numbers).reserve(
        authors.filter(({ type }) => (type === "text") === isText),
        ({ name }, given) => name.toLowerCase() === given,
      );
  }

  bareName(variable: Variable): string {
    return (variable.type === "text" ? this.texts : this.numbers).of(variable);
  }

  /** As it is written where it is given a value. */
  target(variable: Variable): string {
    return (variable.type === "text" ? "$" : "%") + this.bareName(variable);
  }

  /** Arithmetic has no blanks in it, since they part the values of a POINT. */
  print(expression: Expression): string {
    return infix(expression, this.style);
  }

  private readonly style: InfixStyle = {
    functions: FUNCTION_NAMES,
    connectives: {
      "=": " = ",
      "<>": " <> ",
      "<": " < ",
      "<=": " <= ",
      ">": " > ",
      ">=": " >= ",
      and: " AND ",
      or: " OR ",
    },
    pi: "ARC(180)",
    name: (variable) => (variable === TODAY ? TODAY.name : this.target(variable).replace("%", "")),
    quote: (text) => `"${text}"`,
    special: ({ name, args }) => {
      const [first, second, third] = args as [Expression, Expression, Expression];
      if (name === "time") return "TIM$";
      if (name === "numberText") return `%${this.print(first)}`;
      if (name === "substring") return `${this.print(first)}(${this.print(second)}:${this.print(third)})`;
      if (name === "=" && variableOf(first) === ESCAPED) return constantOf(second) ? "ESC" : "NOT ESC";
      if (name !== "^") return undefined;
      const enclosed = (each: Expression): string => this.print(each).replace(/^(?![\w.]+$).*/, "($&)");
      return constantOf(second) === 2 ? `SQR(${this.print(first)})` : args.map(enclosed).join("^");
    },
  };
}
