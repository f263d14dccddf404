// Calls of built-in functions. Where the types allow, they become TypeScript's own operators and methods.
import { observedArguments, operandTypes } from "../../../src/dialects/ilisp/analysis/demands.ts";
import { givenType, itemAt, restOf } from "../../../src/dialects/ilisp/analysis/results.ts";
import { type Expression, type Of, pathOf } from "../../../src/dialects/ilisp/analysis/tree.ts";
import {
  arithmetic,
  can,
  INTEGER,
  isOnly,
  lengthsOf,
  LIST,
  NIL,
  SHAPE,
  type Type,
} from "../../../src/dialects/ilisp/analysis/types.ts";
import { isNumber, num } from "../../../src/runtime/ilisp/values.ts";
import { quote } from "../expressions.ts";
import {
  A_BOOLEAN,
  A_NUMBER,
  A_STRING,
  type Code,
  type Holder,
  holderFor,
  type Imports,
  negated,
  VALUE,
} from "./code.ts";

export interface Context {
  readonly imports: Imports;
  code(expression: Expression): Code;
  as(expression: Expression, holder: Holder): string;
  /** With its reals marked. */
  exact(expression: Expression): string;
  isExact(expression: Expression): boolean;
  isTested(expression: Expression): boolean;
  /** A part of `Lisp`, by the name that the program has for it. */
  part(name: string): string;
  refuse(expression: Expression, name: string, reason: string, args: readonly Expression[]): Code;
}

type Call = Of<"builtin">;

const NUMBERS: Holder = { base: "list", item: A_NUMBER };
const OF_ONE_NUMBER: Readonly<Record<string, string>> = {
  ...{ SIN: "Math.sin", COS: "Math.cos", TAN: "Math.tan", ATAN: "Math.atan", EXP: "Math.exp", CEIL: "Math.ceil" },
  ...{ FIX: "Math.trunc", ABS: "Math.abs", FLOAT: "", ASIN: "asin", ACOS: "acos", LOG: "ln", SQRT: "sqrt" },
};

const isNeverZero = (each: Expression): boolean =>
  each.kind === "constant" && isNumber(each.value) && num(each.value) !== 0;

function plainArithmetic(call: Call, context: Context): string | undefined {
  const {
    builtin: { name },
    args,
  } = call;
  const { imports } = context;
  if (call.spreads) {
    if (name === "MIN" || name === "MAX") return undefined;
    return `${context.as(args[0]!, NUMBERS)}.reduce((a, b) => a ${name} b, ${name === "*" ? 1 : 0})`;
  }
  if (args.length === 0 || (name === "/" && args.length === 1)) return undefined;
  const [first, ...rest] = args.map((each) => context.as(each, A_NUMBER)) as [string, ...string[]];
  const divisor = (text: string, parts: readonly Expression[]): string =>
    parts.every(isNeverZero) ? text : imports.call("nonZero", text);
  const isWhole = isOnly(arithmetic(operandTypes(call)), INTEGER);
  if (name in OF_ONE_NUMBER)
    return `${/^[a-z]/.test(OF_ONE_NUMBER[name]!) ? imports.of(OF_ONE_NUMBER[name]!) : OF_ONE_NUMBER[name]}(${first})`;
  if (name === "1+" || name === "1-") return `(${first} ${name[1]} 1)`;
  if (name === "MIN" || name === "MAX") return `Math.${name.toLowerCase()}(${[first, ...rest].join(", ")})`;
  if (name === "/")
    return `${isWhole ? "Math.trunc" : ""}(${first} / ${divisor(`(${rest.join(" * ")})`, args.slice(1))})`;
  if (name === "REM") return `(${[first, ...rest.map((each, at) => divisor(each, [args[at + 1]!]))].join(" % ")})`;
  if (name === "EXPT")
    return `${isWhole && !/^\d+$/.test(rest[0]!) ? "Math.trunc" : ""}(${imports.call("power", first, rest[0]!)})`;
  return name === "-" && rest.length === 0 ? `(-${first})` : `(${[first, ...rest].join(` ${name} `)})`;
}

function comparison({ builtin: { name }, args }: Call, context: Context): string | undefined {
  const { imports } = context;
  const codes = args.map((each) => context.code(each));
  const bases = codes.map(({ holder }) => holder.base);
  if (/^[<>]/.test(name)) {
    const holder = bases.includes("number") ? A_NUMBER : bases.includes("string") ? A_STRING : undefined;
    if (!holder || args.length !== 2) return imports.call("ordered", quote(name), ...codes.map(({ text }) => text));
    return `(${codes.map((each) => imports.convert(each, holder)).join(` ${name} `)})`;
  }
  const isText =
    codes.some(({ holder }) => holder.base === "string" && !holder.orNull) &&
    bases.every((each) => each === "string" || each === "Value");
  const isPlain =
    args.length === 2 && (isText || (bases[0] === bases[1] && ["number", "string", "Shape"].includes(bases[0]!)));
  if (isPlain) return `(${codes[0]!.text} ${name === "/=" ? "!==" : "==="} ${codes[1]!.text})`;
  const text = imports.call(name === "EQUAL" ? "equal" : "same", ...codes.map((each) => each.text));
  return name === "/=" ? `(!${text})` : text;
}

/** One step of a CAR, a CDR or an NTH on a list of known type. */
function step(list: Code, type: Type, index: number | string | undefined, imports: Imports): Code {
  const { holder, text, isExact = false } = list;
  if (holder.base !== "list") {
    const call =
      index === undefined
        ? imports.call("cdr", text)
        : index === 0
          ? imports.call("car", text)
          : imports.call("nth", String(index), text);
    return { text: call, holder: VALUE, isExact };
  }
  if (index === undefined) return { text: `${text}.slice(1)`, holder: { ...holder, isPoint: false } };
  const { item } = holder;
  if (typeof index === "number" && index >= 0 && index < lengthsOf(type)[0])
    return { text: `${text}[${index}]`, holder: item };
  const isNullable = item.base === "number" || item.base === "string" || item.base === "Shape";
  return {
    text: `(${text}[${index}] ?? ${item.base === "list" ? "[]" : item.base === "boolean" ? "false" : "null"})`,
    holder: isNullable ? { ...item, orNull: true } : item,
  };
}

function listOperation(call: Call, context: Context): Code | undefined {
  const {
    builtin: { name },
    args,
    type,
  } = call;
  const isExact = context.isExact(call);
  const path = pathOf(name);
  const operand = (each: Expression): Code =>
    isExact ? { text: context.exact(each), holder: VALUE, isExact } : context.code(each);
  if (name === "NTH") {
    const [index, list] = args as [Expression, Expression];
    if (!isOnly(index.type, INTEGER)) return undefined;
    const at = index.kind === "constant" ? num(index.value) : context.as(index, A_NUMBER);
    const from = operand(list);
    return from.holder.base === "list"
      ? step(from, list.type, at, context.imports)
      : { ...from, text: context.imports.call("nth", String(at), from.text), holder: VALUE };
  }
  if (path) {
    let [code, held] = [operand(args[0]!), args[0]!.type];
    const steps = path.match(code.holder.base === "list" || isOnly(held, LIST | NIL) ? /AD*|D/g : /./g)!;
    for (const each of steps.toReversed()) {
      const index = each === "D" ? undefined : each.length - 1;
      [code, held] = [
        step(code, held, index, context.imports),
        index === undefined ? restOf(held) : itemAt(held, index),
      ];
    }
    return code;
  }
  const holder = holderFor(type);
  if (name === "LIST" && (isExact || holder.base !== "list"))
    return { text: `[${args.map((each) => operand(each).text).join(", ")}]`, holder: VALUE, isExact };
  if (isExact || holder.base !== "list" || call.spreads) return undefined;
  const spread = (each: Expression): string => `...${context.as(each, holder)}`;
  if (name === "LIST") return { text: `[${args.map((each) => context.as(each, holder.item)).join(", ")}]`, holder };
  const joined = (each: Expression): string[] =>
    each.kind === "builtin" && each.builtin.name === "LIST" && each.comments.length + each.after.length === 0
      ? each.args.map((item) => context.as(item, holder.item))
      : [spread(each)];
  if (name === "APPEND") return { text: `[${args.flatMap(joined).join(", ")}]`, holder };
  if (name === "REVERSE") return { text: `${context.as(args[0]!, holder)}.toReversed()`, holder };
  return name === "CONS" ? { text: `[${context.as(args[0]!, holder.item)}, ${spread(args[1]!)}]`, holder } : undefined;
}

function native(call: Call, context: Context): Code | undefined {
  const {
    builtin: { name, gives },
    args,
  } = call;
  const made = (text: string | undefined, holder: Holder): Code | undefined =>
    text === undefined ? undefined : { text, holder };
  const isArithmetic =
    gives === "number"
      ? !context.isExact(call) && observedArguments(call).length === 0
      : name in OF_ONE_NUMBER && args.length === 1;
  if (isArithmetic) return made(plainArithmetic(call, context), A_NUMBER);
  if (/^([<>/]?=|[<>]|EQ|EQUAL)$/.test(name)) return made(comparison(call, context), A_BOOLEAN);
  if (name === "NOT" || name === "NULL") return made(negated(context.as(args[0]!, A_BOOLEAN)), A_BOOLEAN);
  if ((name === "ZEROP" || name === "MINUSP") && holderFor(args[0]!.type).base === "number" && !can(args[0]!.type, NIL))
    return made(`(${context.as(args[0]!, A_NUMBER)} ${name === "ZEROP" ? "===" : "<"} 0)`, A_BOOLEAN);
  if (name === "STRCAT" && call.spreads)
    return made(`${context.as(args[0]!, { base: "list", item: A_STRING })}.join("")`, A_STRING);
  if (name === "STRCAT")
    return made(`(${args.map((each) => context.as(each, A_STRING)).join(" + ") || '""'})`, A_STRING);
  if (name === "STRLEN") return made(`${context.as(args[0]!, A_STRING)}.length`, A_NUMBER);
  if (name === "LENGTH") return made(`${context.as(args[0]!, { base: "list", item: VALUE })}.length`, A_NUMBER);
  if (name === "CAD-COPY" && isOnly(args[0]!.type, SHAPE)) {
    const given = [context.as(args[0]!, { base: "Shape" }), ...args.slice(1).map((each) => context.code(each).text)];
    return made(`${context.part("draw")}.copy(${given.join(", ")})`, { base: "Shape" });
  }
  if (name === "VER") return made(quote(call.builtin.run(undefined as never, []) as string), A_STRING);
  return listOperation(call, context);
}

export function builtinCode(call: Call, context: Context): Code {
  const { builtin, args, attributes = [] } = call;
  const { name, gives, refusal } = builtin;
  if (refusal) return context.refuse(call, name, refusal, args);
  if (builtin.isScreenOnly)
    return {
      text: args.length === 0 ? "null" : `(${[...args.map((each) => context.code(each).text), "null"].join(", ")})`,
      holder: VALUE,
    };
  const own = native(call, context);
  if (own) return own;

  const observed = context.isExact(call) && !builtin.callee?.match(/^(gui|draw)\./) ? args : observedArguments(call);
  const texts = args.map((each) => (observed.includes(each) ? context.exact(each) : context.code(each).text));
  const plain = texts.slice(0, texts.length - attributes.length);
  if (attributes.length > 0) {
    const pairs = attributes.map((each, at) => `${each}: ${texts[plain.length + at]}`);
    plain.push(...Array<string>(builtin.most - plain.length).fill('""'), `{ ${pairs.join(", ")} }`);
  }
  const stepping = { "1+": "add", "1-": "subtract" }[name];
  const [owner, method] = (stepping ?? builtin.callee!).split(".") as [string, string?];
  const asksPlainly = owner === "ask" && !context.isTested(call);
  const callee = method
    ? `${context.part(owner === "ask" && !asksPlainly ? "askOrNil" : owner)}.${method}`
    : context.imports.of(owner);
  const text = `${callee}(${call.spreads ? `...${context.imports.call("items", plain[0]!)}` : [...plain, ...(stepping ? ["1"] : [])].join(", ")})`;
  if (gives === "any" || gives === "number" || gives === "nil")
    return { text, holder: VALUE, isExact: observed.length === args.length || name === "CAD-GET" };
  const holder = holderFor(givenType(gives));
  if (holder.base === "list" && gives.endsWith("?") && !asksPlainly) return { text: `(${text} ?? [])`, holder };
  return { text, holder: asksPlainly && holder.orNull ? { base: holder.base } : holder };
}
