// REMOVE, ERASE, DISPLY and DRAFT/MODIFY, which take lists of entities.
import * as ir from "../../../ir/build.ts";
import type { Expression as Code } from "../../../ir/program.ts";
import { argumentsOf } from "../../../ir/walk.ts";
import { isKind, type NclMatch } from "../forms/index.ts";
import { selectionOf } from "../forms/selection.ts";
import { CALLS } from "../forms/steps.ts";
import { MAKERS } from "../names.ts";
import type { Given } from "./arguments.ts";
import { type Actions, ALGEBRA, callsFor } from "./commands.ts";
import { cannot, type Context, isUnknown } from "./context.ts";
import type { Expressions } from "./expressions.ts";
import { isDefined, NONE, union } from "./facts.ts";
import { NeedsSubstituting, type Place, shown, typesIn } from "./names.ts";

/** The entity that a name may stand for, or all those of an array. */
export function entitiesAt({ names }: Context, place: Place): Code[] {
  const { key } = place;
  const isWhole = !place.index && names.isArray(key);
  const fact = names.read(isWhole ? { key, index: ir.value(0) } : place);
  if (isUnknown(fact)) cannot(`${shown(place)} may come from a statement that was not translated`);
  if (!fact.some(({ sort }) => isKind(sort) && sort !== "matrix")) return [];
  if (!isWhole) return [names.code(place, "entity")];
  return [
    ir.apply("spread", ir.apply("through", names.variable(key, "entity", true), 1, ir.apply("max", 1, names.top(key)))),
  ];
}

/** An array is given once, as a whole. */
export const placesStartingWith = ({ names }: Context, prefix: string): Place[] =>
  [
    ...new Set(
      names.facts
        .keys()
        .filter((key) => key.startsWith(prefix) && !/^_|:/.test(key))
        .map((key) => key.split("(")[0]!),
    ),
  ].map((key) => ({ key }));

function chosenBy({ found }: NclMatch<Given>, expressions: Expressions): { selected: Code; places: Place[] } {
  const { context } = expressions;
  const { names } = context;
  const places: Place[] = [];
  const held = (all: readonly Place[]): { value: Code; spread: boolean }[] =>
    all.flatMap((place) => (places.push(place), entitiesAt(context, place).map((value) => ({ value, spread: false }))));
  const selected = selectionOf(found.chosen!, {
    ...ALGEBRA,
    named({ known, isRun, written }) {
      const { place } = known;
      if (written.kind === "slice") places.push({ key: names.place(written.name).key, index: ir.value(0) });
      if (!place) return [{ value: isRun ? known.code! : expressions.as(known, "entity").code, spread: false }];
      if (!place.index && !known.fact.some(isDefined)) names.requireOwnName(place);
      if (context.mayHaveForeignNames && !known.fact.some(isDefined) && !names.isArray(place.key))
        context.defined(known);
      return held([place]);
    },
    startingWith(written) {
      const prefix = written.startsWith("#") ? names.place(written).key : written;
      const passed = names.passed().find(({ source }) => source?.key.startsWith(prefix));
      if (passed) throw new NeedsSubstituting(passed);
      if (
        context.mayHaveForeignNames ||
        [...context.lostStems].some((stem) => stem.startsWith(prefix) || prefix.startsWith(stem))
      )
        cannot(`which names start with ${written} is known only as the program runs`);
      return held(placesStartingWith(context, prefix));
    },
    number: (expression) => expressions.number(expression),
    fixedNumber: (expression) => context.fixedNumber(expressions.value(expression), "the range of layers"),
  });
  return { selected, places };
}

const onEach =
  (method: string): Actions[string] =>
  ({ match }, expressions) => {
    const { selected } = chosenBy(match, expressions);
    if (argumentsOf(selected, "list")!.length > 0)
      expressions.context.emit(ir.perform(`entities.${method}`, [selected]));
  };

export const LISTS: Actions = {
  hide: onEach("hide"),
  show: onEach("show"),
  restyle({ match }, expressions) {
    const { name, args } = callsFor(CALLS.style, match, expressions);
    const chosen = match.found.chosen ? [chosenBy(match, expressions).selected] : [];
    if (args.length === 0) return expressions.context.emit(ir.screenOnly(expressions.context.text));
    expressions.context.emit(ir.perform(name, [...args, ...chosen]));
  },
  remove({ match }, expressions) {
    const { context } = expressions;
    const { names } = context;
    const { selected, places } = chosenBy(match, expressions);
    if (argumentsOf(selected, "list")!.length > 0) context.emit(ir.perform("entities.remove", [selected]));
    const chosen = match.found.chosen!;
    const isFiltered = chosen.some(({ written, word }) => written.kind === "function" || word === "LAYER");
    const kinds = chosen.flatMap(({ word }) => MAKERS[word ?? ""]?.[0] ?? []) as string[];
    for (const place of isFiltered ? [] : places) context.emit(...names.forget(place));
    if (chosen.some(({ word }) => word === "ALL"))
      for (const place of placesStartingWith(context, "")) context.emit(...names.forget(place));
    for (const key of isFiltered || kinds.length > 0 ? names.facts.keys() : []) {
      const fact = names.facts.get(key);
      const left = fact.filter(({ sort }) => !kinds.includes(sort));
      if (left.length < fact.length || (isFiltered && typesIn(fact).includes("entity")))
        names.facts.set(key, union(left, NONE));
    }
  },
};
