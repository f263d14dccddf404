// Text functions spelt out with join, substring, length and equality, which every target with text has.
// Each follows its namesake in src/runtime/text.ts.
import * as ir from "../ir/build.ts";
import type { FunctionName } from "../ir/catalogue.ts";
import type { Expression, Variable } from "../ir/program.ts";
import { LOWER_CASE, PLAIN_DECIMALS, UPPER_CASE } from "../runtime/text.ts";
import type { HelperDefinition } from "./helper-routines.ts";

const { add, apply, assign, equal, greater, helper, subtract, when } = ir;

const DIGITS = "0123456789";
const FIRST_PRINTABLE = 32;
const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => FIRST_PRINTABLE + i));

const textVariable = (name: string): Variable => helper(name, "text");
const charAt = (text: ir.Operand, index: ir.Operand): Expression => apply("substring", text, index, index);
const length = (text: ir.Operand): Expression => apply("length", text);
const join = (...parts: ir.Operand[]): Expression => apply("join", ...parts);

function position(): HelperDefinition {
  const [text, sought, found, at, last] = [
    textVariable("haystack"),
    textVariable("needle"),
    helper("found at"),
    helper("at"),
    helper("last"),
  ];
  const matches = equal(apply("substring", text, at, subtract(add(at, length(sought)), 1)), sought);
  return {
    about: "where one text first stands in another, or 0",
    inputs: [text, sought],
    outputs: [found],
    body: [
      assign(found, 0),
      assign(last, length(text)),
      when(equal(length(sought), 0), [{ kind: "return" }]),
      ir.countUp(at, 1, last, [when(matches, [assign(found, at), { kind: "return" }])]),
    ],
  };
}

const recase = (about: string, from: string, to: string) => (): HelperDefinition => {
  const [text, result, letter] = [textVariable("mixed"), textVariable("recased"), textVariable("letter")];
  const [at, last, place] = [helper("at"), helper("last"), helper("place")];
  const step = [
    assign(letter, charAt(text, at)),
    assign(place, apply("position", from, letter)),
    when(greater(place, 0), [assign(letter, charAt(to, place))]),
    assign(result, join(result, letter)),
  ];
  return {
    about,
    inputs: [text],
    outputs: [result],
    body: [assign(result, ""), assign(last, length(text)), ir.countUp(at, 1, last, step)],
  };
};

function characterCode(): HelperDefinition {
  const [text, code] = [textVariable("lettering"), helper("code")];
  const lookUp = [
    assign(code, apply("position", PRINTABLE, charAt(text, 1))),
    when(equal(code, 0), [ir.failWith("no code for this character")]),
    assign(code, add(code, FIRST_PRINTABLE - 1)),
  ];
  return {
    about: "the ASCII code of a text's first character",
    inputs: [text],
    outputs: [code],
    body: [assign(code, 0), when(greater(length(text), 0), lookUp)],
  };
}

function character(): HelperDefinition {
  const [code, text] = [helper("code"), textVariable("glyph")];
  const unknown = ir.or(ir.less(code, FIRST_PRINTABLE), greater(code, 126), ir.not(equal(code, apply("trunc", code))));
  return {
    about: "the character with an ASCII code",
    inputs: [code],
    outputs: [text],
    body: [
      when(unknown, [ir.failWith("no character for this code")]),
      assign(text, charAt(PRINTABLE, subtract(code, FIRST_PRINTABLE - 1))),
    ],
  };
}

function numberFrom(): HelperDefinition {
  const [text, letter] = [textVariable("numeral"), textVariable("letter")];
  const [result, at, last, digit, divisor, sign, count] = [
    "parsed",
    "at",
    "last",
    "digit",
    "divisor",
    "sign",
    "digits",
  ].map((name) => helper(name)) as Seven;
  const refuse = ir.failWith("the text is not a number");
  const step = [
    assign(letter, charAt(text, at)),
    assign(digit, subtract(apply("position", DIGITS, letter), 1)),
    when(
      ir.less(digit, 0),
      [when(ir.and(equal(divisor, 0), equal(letter, ".")), [assign(divisor, 1)], [refuse])],
      [
        assign(result, add(ir.multiply(result, 10), digit)),
        assign(divisor, ir.multiply(divisor, 10)),
        assign(count, add(count, 1)),
      ],
    ),
    assign(at, add(at, 1)),
  ];
  return {
    about: "the number that a text spells",
    inputs: [text],
    outputs: [result],
    body: [
      ...ir.assignAll([result, divisor, count, sign, at, last], [0, 0, 0, 1, 1, length(text)]),
      ir.repeatWhile(equal(charAt(text, at), " "), [assign(at, add(at, 1))]),
      ir.repeatWhile(equal(charAt(text, last), " "), [assign(last, subtract(last, 1))]),
      when(equal(charAt(text, at), "-"), [assign(sign, -1)]),
      when(ir.or(equal(sign, -1), equal(charAt(text, at), "+")), [assign(at, add(at, 1))]),
      ir.repeatWhile(ir.atMost(at, last), step),
      when(equal(count, 0), [refuse]),
      assign(result, ir.divide(ir.multiply(sign, result), apply("max", divisor, 1))),
    ],
  };
}

type Seven = [Variable, Variable, Variable, Variable, Variable, Variable, Variable];

/** The targets' own conversions leave ties, leading zeros and overflow open, so the digits are worked out here. */
function fixed(): HelperDefinition {
  const [number, width, decimals, scaled, rest, count, digit] = [
    "amount",
    "width",
    "decimals",
    "scaled",
    "rest",
    "digits",
    "digit",
  ].map((name) => helper(name)) as Seven;
  const text = textVariable("figures");
  const nextDigit = [
    when(ir.and(equal(count, decimals), greater(count, 0)), [assign(text, join(".", text))]),
    assign(digit, add(subtract(rest, ir.multiply(10, apply("trunc", ir.divide(rest, 10)))), 1)),
    assign(text, join(charAt(DIGITS, digit), text)),
    assign(rest, apply("trunc", ir.divide(rest, 10))),
    assign(count, add(count, 1)),
  ];
  const tooWide = ir.and(greater(width, 0), greater(length(text), width));
  return {
    about: "a number as text, to a count of decimals and right-aligned in a width (0 for none)",
    inputs: [number, width, decimals],
    outputs: [text],
    body: [
      assign(scaled, apply("round", ir.multiply(apply("abs", number), apply("^", 10, decimals)))),
      ...ir.assignAll([rest, count, text], [scaled, 0, ""]),
      ir.repeatWhile(ir.or(greater(rest, 0), ir.atMost(count, decimals)), nextDigit),
      when(ir.and(ir.less(number, 0), greater(scaled, 0)), [assign(text, join("-", text))]),
      when(tooWide, [assign(text, ""), ir.countUp(count, 1, width, [assign(text, join(text, "*"))])]),
      ir.repeatWhile(ir.less(length(text), width), [assign(text, join(" ", text))]),
    ],
  };
}

function numberText(): HelperDefinition {
  const [number, last, text] = [helper("quantity"), helper("last"), textVariable("shortest")];
  const shorten = assign(last, subtract(last, 1));
  return {
    about: "a number as text, without trailing zeros",
    inputs: [number],
    outputs: [text],
    body: [
      assign(text, apply("fixed", number, 0, PLAIN_DECIMALS)),
      assign(last, length(text)),
      ir.repeatWhile(equal(charAt(text, last), "0"), [shorten]),
      when(equal(charAt(text, last), "."), [shorten]),
      assign(text, apply("substring", text, 1, last)),
    ],
  };
}

export const TEXT_HELPERS: Partial<Record<FunctionName, readonly [name: string, define: () => HelperDefinition]>> = {
  position: ["find text", position],
  upperCase: ["to upper", recase("a text in upper case", LOWER_CASE, UPPER_CASE)],
  lowerCase: ["to lower", recase("a text in lower case", UPPER_CASE, LOWER_CASE)],
  characterCode: ["to code", characterCode],
  character: ["to char", character],
  numberFrom: ["to number", numberFrom],
  fixed: ["to fixed", fixed],
  numberText: ["to text", numberText],
};
