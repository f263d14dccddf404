// Names and expressions as ILISP writes them. Every number is a real, since the manual leaves open how integers divide.
import { type FunctionName, FUNCTIONS } from "../../src/ir/catalogue.ts";
import type { Expression } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";
import { BUILTINS, CONSTANTS } from "../../src/runtime/ilisp/functions.ts";
import { EVENTS } from "../../src/runtime/ilisp/post/jobs.ts";
import { SPECIAL_FORMS } from "../../src/runtime/ilisp/syntax.ts";
import { plainDecimal, unexpected } from "../shared/infix.ts";
import type { Namer } from "../shared/names.ts";
import { PRELUDE } from "./prelude.ts";

export type Form = string | readonly Form[];

const inDegrees =
  (name: string) =>
  (x: Form): Form => ["degrees", [name, x]];

/** The name of the function that does the same, or the form that does. */
export const SPELLINGS: Partial<Record<FunctionName, string | ((...args: Form[]) => Form)>> = {
  ...Object.fromEntries(
    "+ - * / = < <= > >= and or not abs min max sqrt exp sin cos tan asin acos atan"
      .split(" ")
      .map((name) => [name, name.toUpperCase()]),
  ),
  ...Object.fromEntries(
    "sign floor trunc round radians degrees sind cosd tand atan2d fixed".split(" ").map((name) => [name, name]),
  ),
  "^": "EXPT",
  "<>": "/=",
  negate: "-",
  ln: "LOG",
  log10: (x) => ["/", ["LOG", x!], ["LOG", "10.0"]],
  pi: () => "PI",
  asind: inDegrees("ASIN"),
  acosd: inDegrees("ACOS"),
  atand: inDegrees("ATAN"),
  withSign: "with-sign",
  join: "STRCAT",
  substring: "text-part",
  position: "text-position",
  characterCode: "text-code",
  numberFrom: "text-number",
  isNumber: (text) => ["NUMBERP", ["DISTOF", ["STRTRIM", text!]]],
  length: (text) => ["FLOAT", ["STRLEN", text!]],
  character: (code) => ["CHR", ["FIX", code!]],
  upperCase: "STRCASE",
  lowerCase: (text) => ["STRCASE", text!, "T"],
  trimEnd: (text) => ["STRTRIM", text!, '""', '" "'],
  numberText: (x) => ["RTOS", x!, "6"],
  date: () => ["clock-text", ["DATE"], '"-"'],
  time: () => ["clock-text", ["TIME"], '":"'],
  list: "LIST",
};

/** Functions and variables share their names, and a post-processor is known by those of its events. */
export const isReserved = (name: string): boolean =>
  PRELUDE.has(name) ||
  /^(t|nil|pi)$/.test(name) ||
  [BUILTINS, CONSTANTS, EVENTS].some((each) => each.has(name.toUpperCase())) ||
  name.toUpperCase() in SPECIAL_FORMS;

/** The manual shows `\"` only in what TOSTR gives, but gives the octal form for any character. */
export const quote = (text: string): string => `"${text.replaceAll("\\", "\\\\").replaceAll('"', "\\042")}"`;

const mayFail = (node: Expression): boolean =>
  node.kind === "element" || (node.kind === "apply" && "mayFail" in FUNCTIONS[node.name]);

export function formOf(node: Expression, names: Namer<{ name: string }>): Form {
  if (node.kind === "symbol") return quote(node.name);
  if (node.kind === "variable") return names.of(node.variable);
  if (node.kind === "element") return ["item", names.of(node.variable), formOf(node.index, names)];
  if (node.kind === "constant") {
    const { value } = node;
    if (typeof value === "number") return plainDecimal(value) + (Number.isInteger(value) ? ".0" : "");
    return typeof value === "string" ? quote(value) : value ? "T" : "nil";
  }
  const { name } = node;
  const args = node.args.map((each) => formOf(each, names));
  const [first, second] = args as [Form, Form];
  if ((name === "=" || name === "<>") && /flag|state/.test(walk.typeOf(node.args[0]!)))
    return name === "=" ? ["EQUAL", ...args] : ["NOT", ["EQUAL", ...args]];
  // The manual says of OR alone that it stops early.
  if (name === "and" && walk.someNode(node.args[1]!, mayFail)) return ["IF", first, second];
  const spelling = SPELLINGS[name] ?? unexpected(name);
  if (typeof spelling !== "string") return spelling(...args);
  // The manual sums all that - takes away, and multiplies all that / divides by, which rounds in another way.
  const runsOn = /^([+*]|and|or|join)$/.test(name) && typeof first !== "string" && first[0] === spelling;
  return runsOn ? [...first, ...args.slice(1)] : [spelling, ...args];
}

const flat = (form: Form): string => (typeof form === "string" ? form : `(${form.map(flat).join(" ")})`);

/** On one line if it fits, or else with as many arguments a line as do. */
export function layOut(form: Form, width: number): string[] {
  if (typeof form === "string" || flat(form).length <= width) return [flat(form)];

  const lines = [`(${flat(form[0]!)}`];
  let isOpen = true;
  for (const [at, item] of form.slice(1).entries()) {
    if (form[0] === "SETQ") isOpen = at === 0 || at % 2 === 1;
    const inner = layOut(item, Math.max(width - 2, 40));
    if (isOpen && `${lines.at(-1)} ${flat(item)}`.length < width) lines.push(`${lines.pop()} ${flat(item)}`);
    else lines.push(...inner.map((line) => `  ${line}`));
    isOpen = inner.length === 1;
  }
  return lines.with(-1, `${lines.at(-1)})`);
}
