// What is asked of each value by the places that it can reach. Each demand spreads backwards, from use to source.
import {
  builtinName,
  callsUnknown,
  everyExpression,
  type Expression,
  type Of,
  partsOf,
  pathOf,
  type Routine,
  type Slot,
  type Tree,
} from "./tree.ts";
import { arithmetic, isMixed, itemOf, type Type } from "./types.ts";

/** The expressions whose values it passes on as its own, and the slot that it reads. */
function sourcesOf(expression: Expression): readonly (Expression | Slot)[] {
  switch (expression.kind) {
    case "get":
    case "set":
      return [expression.slot];
    case "progn":
      return expression.args.slice(-1);
    case "if":
      return [expression.yes ?? expression.test, expression.no];
    case "while":
    case "repeat":
      return [expression.body];
    case "call":
    case "map":
    case "foreach":
      return [expression.routine.result];
    default:
      return [];
  }
}

export type Demand = ReadonlySet<Expression | Slot>;

function spread(
  seeds: readonly (Expression | Slot)[],
  operands: (call: Of<"builtin">) => readonly Expression[],
  matters: (expression: Expression) => boolean = () => true,
): Demand {
  const found = new Set(seeds.filter((each) => "sources" in each || matters(each)));
  for (const each of found) {
    const next = "sources" in each ? each.sources : each.kind === "builtin" ? operands(each) : sourcesOf(each);
    for (const source of next) if ("sources" in source || matters(source)) found.add(source);
  }
  return found;
}

/** The parts whose values an expression itself works with. */
function consumedBy(expression: Expression): readonly Expression[] {
  if (expression.kind === "progn") return [];
  return "test" in expression ? [expression.test] : "args" in expression ? expression.args : partsOf(expression);
}

/** Those that something outside our sight can use. Dialogs and events drop the results of the functions that they call. */
function openResults(tree: Tree, all: readonly Expression[]): Slot[] {
  const isOpen =
    tree.evaluates ||
    all.some((each) => callsUnknown(each) && (each.kind !== "builtin" || each.builtin.callee!.startsWith("lisp.")));
  return tree.routines.filter(({ escapes }) => escapes && isOpen).map(({ result }) => result);
}

const namedSlots = (all: readonly Expression[]): Slot[] =>
  all
    .flatMap((each) => ("slot" in each ? [each] : "routine" in each ? each.routine.parameters : []))
    .flatMap(({ slot }) => (slot.storage === "named" ? [slot] : []));

/** The values that are used at all. A function that nothing calls keeps its result. */
export function findUsed(tree: Tree, uncalled: readonly Routine[]): Demand {
  const all = everyExpression(tree);
  return spread(
    [...all.flatMap(consumedBy), ...openResults(tree, all), ...uncalled.map(({ result }) => result)],
    () => [],
  );
}

/** It gives a part of its list. */
const takesApart = (name: string): boolean => name === "NTH" || name === "LAST" || pathOf(name) !== undefined;

const passes = (name: string): boolean => takesApart(name) || ["LIST", "CONS", "APPEND", "REVERSE"].includes(name);

/** Whether a nil in this place is an error, or makes no difference. */
function ignoresNil({ builtin: { name, gives, callee = "", least } }: Of<"builtin">, at: number): boolean {
  if (/^ask\.(point|distance|angle)/.test(callee) || passes(name)) return true;
  if (/^(draw\.(point|line|circle|arc|rectangle|text)|post\.)/.test(callee))
    return at < least && !(name === "CAD-ARC" && at === 3);
  if (/^draw\.(copy|move|rotate|mirror|scale)/.test(callee)) return at > 0;
  if (/^([<>]=?|STRCAT|STRLEN|FIX)$/.test(name) || gives === "number") return true;
  return ["real", "point", "text"].includes(gives) && at < least && name !== "TYPE" && name !== "TOSTR";
}

/** The values for which nil, as a cancelled prompt gives it, can lead to anything but an error. */
export function findTested(tree: Tree, used: Demand): Demand {
  const all = everyExpression(tree);
  const [outside, seeds] = [[...openResults(tree, all), ...namedSlots(all)], [] as Expression[]];
  // A test of a list says nothing about its items, but what a function is free to look into is tested throughout.
  const throughout: (Expression | Slot)[] = [...outside];
  for (const each of all) {
    if (each.kind !== "builtin")
      (each.kind === "invoke" ? throughout : seeds).push(
        ...(["set", "call", "repeat"].includes(each.kind) ? [] : consumedBy(each)),
      );
    else {
      const isShallow = /^(NOT|NULL|LENGTH|LISTP|ATOM|NUMBERP)$/.test(each.builtin.name);
      (isShallow ? seeds : throughout).push(...each.args.filter((_, at) => !ignoresNil(each, at)));
      if (!used.has(each) && each.builtin.callee?.startsWith("ask.")) seeds.push(each);
    }
  }
  const shallow = spread(
    seeds,
    () => [],
    ({ kind }) => kind !== "map",
  );
  for (const each of all) {
    if (each.kind === "builtin" && shallow.has(each) && takesApart(each.builtin.name)) throughout.push(...each.args);
    if (each.kind === "map" || each.kind === "foreach")
      throughout.push(...each.args.filter((_, at) => shallow.has(each.routine.parameters[at]!.slot)));
  }
  return new Set([...shallow, ...spread(throughout, ({ builtin, args }) => (passes(builtin.name) ? args : []))]);
}

export const operandTypes = ({ args, spreads }: Of<"builtin">): Type[] =>
  spreads ? [itemOf(args[0]!.type)] : args.map(({ type }) => type);

const KEEPS = /^(TYPE|TOSTR|KDTREE-(CREATE|INSERT)|CAD-SET|GP-CLOSE|SETTAG|LEAD-SET|EVAL|SET|APPLY|MAPCAR|LOAD)$/;

/** The arguments of which a call tells whether they are integers or reals, or which it keeps to give back later. */
export function observedArguments(call: Expression): readonly Expression[] {
  if (call.kind !== "builtin") return call.kind === "invoke" || call.kind === "missing" ? call.args : [];
  const [name, { args, attributes = [] }] = [builtinName(call)!, call];
  const isNatural =
    name === "EXPT" && args[1]!.kind === "constant" && typeof args[1]!.value === "number" && args[1]!.value >= 0;
  if (name === "/" || name === "EXPT") return !isNatural && isMixed(arithmetic(operandTypes(call))) ? args : [];
  if (name === "PRINC" || name === "PRINT") return args.length > 1 ? args.slice(0, 1) : [];
  return KEEPS.test(name)
    ? args
    : args.filter((_, at) => attributes[at - args.length + attributes.length] === "response");
}

/** The values that have to say for themselves whether they are integers or reals. All others are plain numbers. */
export function findExact(tree: Tree): Demand {
  const all = everyExpression(tree);
  const open = tree.routines
    .filter(({ escapes }) => escapes)
    .flatMap(({ parameters }) => parameters.map(({ slot }) => slot));
  return spread(
    [...all.flatMap(observedArguments), ...openResults(tree, all), ...namedSlots(all), ...open],
    ({ builtin, args }) =>
      builtin.gives === "number" || (builtin.gives === "any" && !/^(gui|draw)\./.test(builtin.callee ?? ""))
        ? args
        : [],
    ({ type }) => isMixed(type),
  );
}
