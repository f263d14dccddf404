// NCL's functions, as functions of the IR and as measurements.
import * as ir from "../../../ir/build.ts";
import type { FunctionName } from "../../../ir/catalogue.ts";
import type { Expression as Code } from "../../../ir/program.ts";
import { FORMAT_CODE, formatText } from "../../../runtime/format-text.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Expression } from "../ast.ts";
import { SETTINGS } from "../forms/control.ts";
import { isKind } from "../forms/index.ts";
import { TYPE_NUMBERS } from "../vocabulary.ts";
import { WORDS } from "../words.ts";
import { cannot } from "./context.ts";
import type { Expressions } from "./expressions.ts";
import { ANY_NUMBER, HOLE, isDefined } from "./facts.ts";
import { aNumber, aText, joinTexts, type Known, valueIn } from "./known.ts";
import { keyAt } from "./names.ts";

export const CASE = "*case";

const IN_IR: Readonly<Record<string, FunctionName>> = {
  ABSF: "abs",
  ACOSF: "acosd",
  ASINF: "asind",
  ATAN2F: "atan2d",
  ATANF: "atand",
  CBRTF: "cbrt",
  COSF: "cosd",
  EXPF: "exp",
  INTF: "trunc",
  LOG10F: "log10",
  LOGF: "ln",
  MAX1F: "max",
  MIN1F: "min",
  NINTF: "round",
  SIGNF: "withSign",
  SINF: "sind",
  SQRT: "sqrt",
  TANF: "tand",
};

type Call = Expression & { kind: "function" };

/** So that a call keeps its hidden scalars however often it is lowered. */
const callNumbers = new WeakMap<object, Map<Call, number>>();

/** A number that goes into a text, kept beside it for braces that may read the text again. */
function hole(call: Call, at: number, text: Code, { context }: Expressions): string {
  const { names } = context;
  const numbers = callNumbers.get(context) ?? callNumbers.set(context, new Map()).get(context)!;
  const key = `_ROUNDED${numbers.get(call) ?? numbers.set(call, numbers.size).get(call)!}_${at}`;
  for (const each of names.facts.keys())
    if (names.facts.get(each).some(({ template }) => template?.includes(HOLE + key + HOLE)))
      names.facts.set(each, [{ sort: "text" }]);
  names.write({ key }, ANY_NUMBER);
  context.emit(...ir.ours([ir.assign(names.variable(key, "number"), ir.apply("numberFrom", text))]));
  return HOLE + key + HOLE;
}

function format(call: Call, [first, ...values]: readonly Known[], expressions: Expressions): Known {
  const pattern = expressions.as(first!, "text");
  const given = values.map((each) =>
    expressions.as(each, each.fact.some(({ sort }) => sort === "text") ? "text" : "number"),
  );
  const text = pattern.code.kind === "constant" ? valueIn<string>(pattern.fact)! : undefined;
  if (text === undefined) return aText(ir.apply("formatText", pattern.code, ...given.map(({ code }) => code)));
  const parts: Known[] = [];
  let [end, count] = [0, 0];
  for (const { 0: code, index } of text.matchAll(FORMAT_CODE)) {
    parts.push(aText(text.slice(end, index)));
    end = index + code.length;
    const each = code === "%%" ? aText("%") : given[count++];
    const isText = each?.fact[0]!.sort === "text";
    if (!each || isText !== /[s%]$/i.test(code)) fail(`${code} in "${text}" has no fitting value`);
    const [decimals, value] = [/^%\.(\d)f$/i.exec(code)?.[1], valueIn(each.fact)];
    const piece = decimals
      ? ir.apply("fixed", each.code!, 0, Number(decimals))
      : ir.apply("formatText", code, each.code!);
    if (/^%[s%]$/i.test(code)) parts.push(each);
    else if (value !== undefined) parts.push(aText(piece, formatText(code, value)));
    else
      parts.push(
        aText(
          piece,
          undefined,
          isText || !expressions.context.hasBraces ? undefined : hole(call, count, piece, expressions),
        ),
      );
  }
  const filled = [...parts, aText(text.slice(end))].filter(
    ({ code }) => code!.kind !== "constant" || code!.value !== "",
  );
  return filled.length > 0 ? joinTexts(filled) : aText("");
}

function typeOf(known: Known, written: Expression, method: "type" | "subtype", expressions: Expressions): Known {
  const { context } = expressions;
  const { fact, place, code } = known;
  if (!fact.some(isDefined) && !context.mayHaveForeignNames)
    return aNumber(TYPE_NUMBERS[place && !place.index && context.names.isArray(place.key) ? "array" : "none"]!);
  const { sort } = context.defined(known)[0]!;
  if (isKind(sort)) return aNumber(context.result(`measure.${method}`, [code!]));
  if (!fact.every(isDefined)) cannot("whether this name is defined is known only as the program runs");
  if (sort !== "number") return aNumber(TYPE_NUMBERS[sort === "text" && written.kind !== "name" ? "string" : sort]!);
  const type = ir.helper("type");
  context.emit(ir.when(ir.greater(code!, 1), [ir.assign(type, 2)], [ir.assign(type, 1)]));
  return aNumber(type);
}

export function lowerFunction(call: Call, expressions: Expressions): Known {
  const { word, args } = call;
  const { context } = expressions;
  const { names } = context;
  if (IN_IR[word]) return aNumber(ir.apply(IN_IR[word], ...args.map((arg) => expressions.number(arg))));
  const values = args.map((arg) => expressions.value(arg));
  const [first, second] = values as [Known, Known];
  const is = (sort: string, { fact } = first): boolean => fact.some((each) => each.sort === sort);
  const entity = (known: Known): Code => expressions.as(known, "entity").code;
  const number = (known: Known | undefined): Code =>
    expressions.as(known ?? fail(`${word} needs a scalar here`), "number").code;
  const measured = (method: string, ...given: ir.Operand[]): Known =>
    aNumber(context.result(`measure.${method}`, given));
  const texts = (): Code[] =>
    values
      .map((each) => expressions.as(each, "text").code)
      .map((code) => (context.setting(CASE) ? code : ir.apply("lowerCase", code)));
  switch (word) {
    case "FORMAT":
      return format(call, values, expressions);
    case "FINDEX":
    case "RINDEX":
      return aNumber(ir.apply(word === "FINDEX" ? "position" : "lastPosition", ...texts()));
    case "STRCMP":
      return expressions.truth(ir.apply("=", ...texts()));
    case "TEXTF":
      if (is("word")) return aText(context.exactly(first).value as string);
      names.requireOwnName(first.place ?? fail("TEXTF needs a name"));
      if (first.place!.index) context.fixedNumber(aNumber(first.place!.index, first.place!.at), "the subscript");
      return aText(keyAt(first.place!).replace(/^.*:/, ""));
    case "VOCABF":
      return aNumber(is("word") ? (WORDS.get(context.exactly(first).value as string) ?? 0) : 0);
    case "TYPEF":
    case "XTYPEF":
      if (first.place && !first.fact.some(isDefined)) names.requireOwnName(first.place);
      return typeOf(first, args[0]!, word === "TYPEF" ? "type" : "subtype", expressions);
    case "NUMF": {
      if (is("data")) return aNumber(context.exactly(first).items!.length);
      if (first.fact.some(isDefined) || !first.place) return measured("count", entity(first));
      names.requireOwnName(first.place);
      if (context.mayHaveForeignNames && !names.isArray(first.place.key)) context.defined(first);
      return aNumber(names.top(first.place.key), names.knownTop(first.place.key));
    }
    case "CANF": {
      if (is("data")) return expressions.item(first, expressions.as(second, "number"));
      if (!is("word")) return measured("element", entity(first), number(second));
      const setting = SETTINGS[context.exactly(first).value as string];
      if (!setting) break;
      return aNumber(context.result("motion.settingAt", [setting, number(second)]));
    }
    case "LNTHF":
      return is("text") ? aNumber(ir.apply("length", first.code!)) : measured("length", entity(first));
    case "DISTF":
      return measured(second ? "distance" : "length", ...values.slice(0, 2).map(entity));
    case "DOTF":
    case "ANGLF":
      return measured(word === "DOTF" ? "cosine" : "angle", ...values.map(entity));
    case "TDISTF": {
      const [ray, which] = [values.slice(0, -2), values.at(-1)!];
      if (ray.length === 0) fail("TDISTF needs a direction, an entity and a choice");
      const triple = (at: number): Code => ir.list(...[0, 1, 2].map((axis) => number(ray[at + axis])));
      const [from, way] = ray.length > 2 ? [triple(0), triple(3)] : [entity(ray[0]!), entity(ray.at(-1)!)];
      return measured(
        "distanceAlong",
        from,
        way,
        entity(values.at(-2)!),
        is("number", which) ? number(which) : entity(which),
      );
    }
  }
  return cannot(`this use of ${word} cannot be run`);
}
