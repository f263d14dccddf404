// Giving a name a value, under NCL's rules on what may be defined again.
import * as ir from "../../../ir/build.ts";
import type { Expression as Code, Operation } from "../../../ir/program.ts";
import { mentions } from "../../../ir/walk.ts";
import type { Kind } from "../../../runtime/define/board.ts";
import { fail } from "../../../runtime/halt.ts";
import { isKind } from "../forms/index.ts";
import { cannot, type Context } from "./context.ts";
import { ANY_NUMBER, type Fact, isDefined, UNKNOWN } from "./facts.ts";
import { type Known, valueIn } from "./known.ts";
import { type Place, placeOfKey, shown, typesIn } from "./names.ts";

export const CANON = "*canon";

export const mayRedefine = ({ names }: Context): boolean => names.facts.get(CANON).some(({ value }) => value !== "");

/** Fails where the old program is sure to. Where it only may, the new one is more lenient. */
function checkRedefinition(context: Context, place: Place, fresh: Fact): Fact {
  const before = context.names.read(place);
  const sortOf = ({ sort }: Fact[0]): string => sort.replace("word", "number");
  if (!before.every(isDefined) || before.some(({ sort }) => sort === "unknown")) return before;
  if (!before.some((old) => fresh.some((each) => sortOf(each) === sortOf(old))))
    fail(`${shown(place)} is defined already, as another kind of thing`);
  if (isKind(before[0]!.sort) && !mayRedefine(context))
    fail(`${shown(place)} is defined already; CANON/ON allows that`);
  return before;
}

export function store(context: Context, place: Place, { fact: given, code }: Known): void {
  const { names } = context;
  const fact = given.filter(isDefined);
  checkRedefinition(context, place, fact);
  if (code) context.emit(ir.assignTo(names.code(place, typesIn(fact)[0]!), code));
  context.emit(...names.raiseTop(place));
  names.write(place, fact);
}

export const removal = (...entities: Code[]): Operation => ir.perform("entities.remove", [ir.list(...entities)]);

/** Lets an operation give its entity to a name. */
export function storeEntity(
  context: Context,
  place: Place,
  kinds: readonly Kind[],
  { name, args }: Pick<Operation, "name" | "args">,
): Known {
  const { names } = context;
  const fact = kinds.map((sort) => ({ sort }));
  const before = checkRedefinition(context, place, fact);
  const target = names.code(place, "entity") as Code & { kind: "variable" | "element" };
  // A macro clears a global name in any case, so that its first call and its later ones can be one function.
  const isGlobalInMacro = context.inMacro && !/[#:]/.test(place.key);
  const replaces =
    mayRedefine(context) && kinds[0] !== "matrix" && (isGlobalInMacro || typesIn(before).includes("entity"));
  const old =
    replaces && args.some((each) => mentions(each, target.variable)) ? ir.helper("replaced", "entity") : undefined;
  if (replaces) context.emit(...ir.ours([old ? ir.assign(old, target) : removal(target)]));
  context.emit({ ...ir.perform(name, args, [target.variable]), ...(place.index && { index: place.index }) });
  context.emit(...ir.ours(old ? [removal(ir.value(old))] : []), ...names.raiseTop(place));
  names.write(place, fact);
  return { fact, place, code: target };
}

const naming = (prefix: string): [stem: string, count: string] => [`*stem ${prefix}`, `_count ${prefix}`];

/** A stem that ends in `(` gives subscripts. */
export function setNaming({ names }: Context, prefix: string, count: number, stem?: string): void {
  if (stem) names.facts.set(naming(prefix)[0], [{ sort: "text", value: stem }]);
  names.facts.set(naming(prefix)[1], [{ sort: "number", value: count }]);
}

/** Where the program never speaks of such a name, there is no need to follow it. */
function isSpokenOf({ spelling, spokenOf }: Context, stem: string): boolean {
  if (!spokenOf.has(stem))
    spokenOf.set(
      stem,
      new RegExp(`(?<!\\w)${stem.replace(/\W/g, "")}(\\d|\\(|\\w*\\*|\\b.*&)|\\d,THRU|\\{`).test(spelling),
    );
  return spokenOf.get(stem)!;
}

function stemOf({ names }: Context, prefix: string): string {
  return (
    (valueIn<string>(names.facts.get(naming(prefix)[0])) ??
      cannot("which DEFNAM holds is known only as the program runs")) ||
    prefix
  );
}

/** After an unknown number of entities, any automatic name that the program speaks of may be taken. */
export function loseCount(context: Context, prefix: string, stem = stemOf(context, prefix)): void {
  const { names, spelling } = context;
  if (!isSpokenOf(context, stem)) return;
  names.facts.set(naming(prefix)[1], ANY_NUMBER);
  const isIndexed = stem.endsWith("(");
  const spoken = isIndexed ? [`${stem})`] : (spelling.match(new RegExp(`(?<!\\w)${stem}\\d+\\b`, "g")) ?? []);
  for (const key of new Set(spoken)) if (!names.facts.get(key).every(isDefined)) names.facts.set(key, UNKNOWN);
  context.lostStems.add(stem);
}

/** The next unused name such as PT7, unless nothing can refer to it. */
export function automaticPlace(context: Context, prefix: string): Place | undefined {
  const { names } = context;
  const stem = stemOf(context, prefix);
  if (!isSpokenOf(context, stem)) return undefined;
  const counted = names.facts.get(naming(prefix)[1]);
  for (let count = counted.some(isDefined) ? valueIn<number>(counted) : 0; count !== undefined;) {
    const place = placeOfKey(stem + ++count + (stem.endsWith("(") ? ")" : ""));
    const fact = names.read(place);
    if (fact.every(isDefined)) continue;
    if (fact.some(isDefined)) break;
    setNaming(context, prefix, count);
    return place;
  }
  loseCount(context, prefix);
  return undefined;
}
