// The built-in functions on numbers, strings, points and lists of a fixed length.
import {
  add,
  and,
  apply,
  assign,
  divide,
  equal,
  helper,
  less,
  multiply,
  not,
  type Operand,
  or,
  subtract,
  value,
} from "../../../ir/build.ts";
import type { FunctionName } from "../../../ir/catalogue.ts";
import type * as ir from "../../../ir/program.ts";
import { argumentsOf, constantOf } from "../../../ir/walk.ts";
import { PLAIN_DECIMALS } from "../../../runtime/text.ts";
import { itemAt, restOf } from "../analysis/results.ts";
import { type Of, pathOf } from "../analysis/tree.ts";
import { can, isOnly, LIST, narrowed, NIL, NUMBER, TEXT, TRUE } from "../analysis/types.ts";
import type { Builder, Known } from "./builder.ts";
import { type Fields, flagged, itemIn, listed, NIL_FIELDS, numbered, refuse, texted } from "./fields.ts";

/** `args` holds as many as the call has, whatever its type says. */
export type Lowering = (b: Builder, args: [Known, Known, Known, Known, Known, Known], call: Of<"builtin">) => Fields;

const FULL_TURN = multiply(2, apply("pi"));

export const isGiven = (known: Known | undefined): known is Known => known !== undefined && !isOnly(known.type, NIL);

export const truthOf = (known: Known | undefined): ir.Expression => known?.fields.set ?? value(false);

/** `and` or `or`, with what is decided already left out. */
export function connected(name: "and" | "or", operands: readonly Operand[]): ir.Expression {
  const open = operands.map(value).filter((each) => constantOf(each) !== (name === "and"));
  if (open.length === 0 || open.some((each) => constantOf(each) !== undefined))
    return value((open.length === 0) === (name === "and"));
  return (name === "and" ? and : or)(open[0]!, ...open.slice(1));
}

const anyReal = (args: readonly Known[]): ir.Expression =>
  connected(
    "or",
    args.map(({ fields }) => fields.real ?? true),
  );

function either(b: Builder, condition: Operand, yes: Operand, no: Operand, name: string): ir.Expression {
  const decided = constantOf(value(condition));
  if (decided !== undefined) return value(decided ? yes : no);
  const result = helper(name);
  b.choose(
    condition,
    () => b.add(assign(result, yes)),
    () => b.add(assign(result, no)),
  );
  return value(result);
}

const arithmetic =
  (work: (numbers: ir.Expression[], b: Builder) => Operand, dropsFraction = false): Lowering =>
  (b, args) => {
    const [result, real] = [
      work(
        args.map((each) => b.number(each)),
        b,
      ),
      anyReal(args),
    ];
    const [dividend, divisor] = argumentsOf(value(result), "/")?.map(constantOf) ?? [];
    const isWhole = Number(dividend) % Number(divisor) === 0;
    return numbered(
      dropsFraction && !isWhole ? either(b, real, result, apply("trunc", result), "quotient") : result,
      real,
    );
  };

const folded = (name: FunctionName, empty = 0): Lowering =>
  arithmetic((all) => (all.length === 0 ? empty : all.reduce((left, right) => apply(name, left, right))));

const ofNumber =
  (work: (x: ir.Expression) => Operand, real = true): Lowering =>
  (b, [x]) =>
    numbered(work(b.number(x)), real);

export const heading = ([x1, y1]: readonly Operand[], [x2, y2]: readonly Operand[]): ir.Expression =>
  apply("atan2d", subtract(y2!, y1!), subtract(x2!, x1!));

export const distanceBetween = (from: readonly Operand[], to: readonly Operand[]): ir.Expression =>
  apply(
    "sqrt",
    from.map((each, at) => apply("^", subtract(to[at]!, each), 2)).reduce((sum, each) => add(sum, each)),
  );

function equality(b: Builder, left: Known, right: Known, deep: boolean, fuzz?: ir.Expression): ir.Expression {
  const kinds = [NUMBER, TEXT, TRUE, LIST].map((each) =>
    isOnly(narrowed(left.type, ~NIL), each) && isOnly(narrowed(right.type, ~NIL), each) ? each : 0,
  );
  const bothNil = connected("and", [not(truthOf(left)), not(truthOf(right))]);
  if (!isGiven(left) || !isGiven(right)) return bothNil;
  const [a, c] = [left.fields, right.fields];
  let same: Operand;
  if (kinds.includes(NUMBER))
    same = fuzz ? apply("<=", apply("abs", subtract(a.number!, c.number!)), fuzz) : equal(a.number!, c.number!);
  else if (kinds.includes(TEXT)) same = equal(a.text!, c.text!);
  else if (kinds.includes(TRUE)) same = true;
  else if (kinds.includes(LIST) && deep) {
    const [ours, theirs] = [left, right].map((each) => b.items({ ...each, type: narrowed(each.type, LIST) })) as [
      Known[],
      Known[],
    ];
    same =
      ours.length === theirs.length &&
      connected(
        "and",
        ours.map((each, at) => equality(b, each, theirs[at]!, deep, fuzz)),
      );
  } else refuse("a comparison of objects, of lists, or of values of several types");
  return connected("or", [bothNil, connected("and", [truthOf(left), truthOf(right), same])]);
}

const equals: Lowering = (b, [first, ...rest]) =>
  flagged(
    connected(
      "and",
      rest.map((each) => equality(b, first, each, false)),
    ),
  );

const relation =
  (name: FunctionName): Lowering =>
  (b, args) => {
    if (args.some(({ type }) => can(type, TEXT))) refuse("the order of strings");
    const numbers = args.map((each) => b.number(each));
    return flagged(
      connected(
        "and",
        numbers.slice(1).map((each, at) => apply(name, numbers[at]!, each)),
      ),
    );
  };

const fixedIn = (operand: ir.Expression, what: string): number =>
  Number(constantOf(operand) ?? refuse(`${what} that is worked out as the program runs`));

const isKind =
  (kinds: number, unless = false): Lowering =>
  (_, [{ fields, type }]) => {
    const rest = narrowed(type, ~NIL);
    if (can(rest, kinds) && !isOnly(rest, kinds)) refuse("a test for the type of a value that can have several");
    const holds = connected("and", [fields.set!, can(rest, kinds)]);
    return flagged(unless ? not(holds) : holds);
  };

function item(b: Builder, list: Known, index: number): Known {
  const type = itemAt(list.type, index);
  if (!isOnly(list.type, LIST | NIL) || (can(list.type, LIST) && index >= list.type.least && index < list.type.most))
    b.items(list);
  const fields = itemIn(list.fields, index);
  return { fields: { ...fields, set: connected("and", [truthOf(list), fields.set ?? false]) }, type };
}

const relisted = (items: readonly Known[]): Fields => listed(items.map(({ fields }) => fields));

const access: Lowering = (b, [list], { builtin }) =>
  pathOf(builtin.name)!
    .match(/AD*|D/g)!
    .reduceRight(
      (held: Known, step) =>
        step === "D"
          ? { fields: relisted(b.items(held).slice(1)), type: restOf(held.type) }
          : item(b, held, step.length - 1),
      list,
    ).fields;

const FUNCTIONS: Readonly<Record<string, Lowering>> = {
  "+": folded("+"),
  "*": folded("*", 1),
  MIN: folded("min"),
  MAX: folded("max"),
  "-": arithmetic(([first, ...rest]) => (rest.length === 0 ? apply("negate", first!) : subtract(first!, ...rest))),
  "/": arithmetic(([first, second, ...rest]) => (second ? divide(first!, multiply(second, ...rest)) : first!), true),
  "1+": arithmetic(([x]) => add(x!, 1)),
  "1-": arithmetic(([x]) => subtract(x!, 1)),
  ABS: arithmetic(([x]) => apply("abs", x!)),
  REM: arithmetic((all, b) =>
    all
      .map((each) => b.atom(each))
      .reduce((left, right) => subtract(left, multiply(right, apply("trunc", divide(left, right))))),
  ),
  EXPT: (b, args, call) =>
    arithmetic(([x, n]) => apply("^", x!, n!), !(Number(constantOf(args[1].fields.number ?? value(-1))) >= 0))(
      b,
      args,
      call,
    ),
  FIX: ofNumber((x) => apply("trunc", x), false),
  FLOAT: ofNumber((x) => x),
  CEIL: ofNumber((x) => apply("negate", apply("floor", apply("negate", x)))),
  LOG: ofNumber((x) => apply("ln", x)),
  ...Object.fromEntries(
    (["sin", "cos", "tan", "asin", "acos", "exp", "sqrt"] as const).map((name) => [
      name.toUpperCase(),
      ofNumber((x) => apply(name, x)),
    ]),
  ),
  ATAN: (b, [y, x]) =>
    numbered(x ? apply("radians", apply("atan2d", b.number(y), b.number(x))) : apply("atan", b.number(y))),

  "=": equals,
  EQ: equals,
  "/=": (b, [left, right]) => flagged(not(equality(b, left, right, false))),
  EQUAL: (b, [left, right, fuzz]) =>
    flagged(equality(b, left, right, true, isGiven(fuzz) ? b.number(fuzz) : undefined)),
  ...Object.fromEntries((["<", "<=", ">", ">="] as const).map((name) => [name, relation(name)])),
  NOT: (_, [x]) => flagged(not(truthOf(x))),
  NULL: (_, [x]) => flagged(not(truthOf(x))),
  NUMBERP: isKind(NUMBER),
  ATOM: isKind(LIST, true),
  LISTP: isKind(~LIST, true),
  ZEROP: (b, args, call) =>
    flagged(connected("and", [isKind(NUMBER)(b, args, call).set!, equal(args[0].fields.number ?? 0, 0)])),
  MINUSP: (b, args, call) =>
    flagged(connected("and", [isKind(NUMBER)(b, args, call).set!, less(args[0].fields.number ?? 0, 0)])),

  ANGLE(b, [from, to]) {
    const angle = helper("heading");
    b.add(assign(angle, apply("radians", heading(b.point(from), b.point(to)))));
    b.choose(less(angle, 0), () => b.add(assign(angle, add(angle, FULL_TURN))));
    return numbered(angle);
  },
  ANGDIFF(b, [from, to]) {
    const turn = b.atom(subtract(b.number(to), b.number(from)), "turn");
    return numbered(subtract(turn, multiply(FULL_TURN, apply("floor", add(divide(turn, FULL_TURN), 0.5)))));
  },
  DISTANCE(b, [from, to]) {
    const isFlat = Math.min(from.type.most, to.type.most) <= 2;
    const [first, second] = [from, to].map((each) =>
      isFlat ? b.point(each) : b.items(each).map((one) => b.number(one)),
    );
    return numbered(distanceBetween(first!.slice(0, second!.length), second!));
  },
  POLAR(b, [from, angle, length]) {
    const [[x, y], turn, reach] = [b.point(from), b.atom(b.number(angle), "turn"), b.atom(b.number(length), "reach")];
    return listed(
      [add(x, multiply(reach, apply("cos", turn))), add(y, multiply(reach, apply("sin", turn)))].map((each) =>
        numbered(each),
      ),
    );
  },

  LIST: (_, args) => relisted(args),
  CONS: (b, [first, rest]) => relisted([first, ...b.items(rest)]),
  APPEND: (b, args) => relisted(args.flatMap((each) => b.items(each))),
  REVERSE: (b, [list]) => relisted(b.items(list).toReversed()),
  LAST: (b, [list]) => b.items(list).at(-1)?.fields ?? NIL_FIELDS,
  LENGTH: (b, [list]) => numbered(b.items(list).length, false),
  NTH(b, [index, list], call) {
    const at = b.atom(b.number(index), "place");
    if (at.kind === "constant") return item(b, list, Number(at.value)).fields;
    const cell = b.newCell("item", call.type, b.analysis.exact.has(call));
    b.store(cell, NIL_FIELDS);
    b.items(list).forEach(({ fields }, place) => b.choose(equal(at, place), () => b.store(cell, fields)));
    return b.read(cell, call.type).fields;
  },

  STRCAT: (b, args) =>
    texted(args.length < 2 ? (args[0] ? b.text(args[0]) : "") : apply("join", ...args.map((each) => b.text(each)))),
  STRLEN: (b, [text]) => numbered(apply("length", b.text(text)), false),
  ASCII: (b, [text]) => numbered(apply("characterCode", b.text(text)), false),
  CHR: (b, [code]) => texted(apply("character", b.number(code))),
  STRCASE: (b, [text, lower]) =>
    texted(apply(fixedIn(truthOf(lower), "a choice of letter case") ? "lowerCase" : "upperCase", b.text(text))),
  SUBSTR(b, [text, start, count]) {
    const [whole, first] = [b.atom(b.text(text)), b.atom(b.number(start))];
    return texted(
      apply(
        "substring",
        whole,
        first,
        isGiven(count) ? subtract(add(first, b.number(count)), 1) : apply("length", whole),
      ),
    );
  },
  STRSUB(b, [text, start, end]) {
    const whole = b.atom(b.text(text));
    const place = (at: ir.Expression): ir.Expression =>
      either(
        b,
        at.kind === "constant" ? Number(at.value) < 0 : less(at, 0),
        add(apply("length", whole), at, 1),
        at,
        "place",
      );
    return texted(
      apply(
        "substring",
        whole,
        place(b.atom(b.number(start))),
        end ? place(b.atom(b.number(end))) : apply("length", whole),
      ),
    );
  },
  ITOA: (b, [number]) => texted(apply("fixed", b.number(number), 0, 0)),
  RTOS(b, [number, precision, keepsZeros]) {
    const [exact, decimals] = [b.number(number), fixedIn(b.number(precision), "a precision")];
    if (decimals === 0 || fixedIn(truthOf(keepsZeros), "a format")) return texted(apply("fixed", exact, 0, decimals));
    if (decimals > PLAIN_DECIMALS) refuse(`RTOS with over ${PLAIN_DECIMALS} decimals`);
    return texted(apply("numberText", divide(apply("round", multiply(exact, 10 ** decimals)), 10 ** decimals)));
  },
};

export const functionNamed = (name: string): Lowering | undefined => (pathOf(name) ? access : FUNCTIONS[name]);
