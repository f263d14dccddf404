// The statements that are about names and settings, and so mean more than a call of the runtime.
import * as ir from "../../../ir/build.ts";
import type { Ask } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import type { Kind } from "../../../runtime/define/board.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Reference } from "../ast.ts";
import { CALLS } from "../forms/steps.ts";
import { MAKERS, numbered, prefixFor } from "../names.ts";
import { type Actions, callsFor, made, type Matched } from "./commands.ts";
import { cannot } from "./context.ts";
import { DATA } from "./data.ts";
import { type Expressions, TOLERANCE } from "./expressions.ts";
import { isDefined, NONE } from "./facts.ts";
import { CASE } from "./functions.ts";
import { aNumber } from "./known.ts";
import { LISTS } from "./lists.ts";
import { shown } from "./names.ts";
import { CANON, loseCount, mayRedefine, removal, setNaming, store, storeEntity } from "./storing.ts";

export const FORMAT = "*format";

const switched = ({ word, match }: Matched): string =>
  word === "*SET" || match.found.on?.[0]!.word === "ON" ? "on" : "";

function fillet({ match: { found }, target }: Matched, expressions: Expressions): void {
  const { context } = expressions;
  const { names } = context;
  const args = [found.radius![0]!.known.code!, ir.list(...found.chain!.map(({ known }) => known.code!))];
  const first = target && expressions.place(target);
  const stem = first && !first.index && numbered(first.key)?.[0];
  if (!first || stem) {
    context.emit(ir.perform("reshape.fillet", args));
    return loseCount(context, "CI", stem || undefined);
  }
  names.requireOwnName(first);
  const [array, start] = [names.variable(first.key, "entity", true), simplify(ir.apply("trunc", first.index ?? 1))];
  const [count, nth] = [ir.helper("fillets"), ir.helper("fillet")];
  const last = (step: ir.Operand): ReturnType<typeof ir.add> => simplify(ir.subtract(ir.add(start, step), 1));
  if (mayRedefine(context) && names.isArray(first.key)) {
    const arcs = names.variable("_arcs", "entity", true);
    const replace = [removal(ir.element(array, last(nth))), ir.store(array, last(nth), ir.element(arcs, nth))];
    context.emit(ir.perform("reshape.fillet", [...args, arcs], [count]), ir.countUp(nth, 1, count, ir.ours(replace)));
  } else
    context.emit(
      ir.perform(
        "reshape.fillet",
        [...args, first.at === 1 || !first.index ? array : ir.apply("section", array, start)],
        [count],
      ),
    );
  const place = { key: first.key, index: last(count) };
  context.emit(ir.when(ir.greater(count, 0), names.raiseTop(place)));
  names.write(place, [{ sort: "circle" }]);
}

function prompt({ match: { found } }: Matched, expressions: Expressions): void {
  const { context } = expressions;
  const place = expressions.place(found.name![0]!.written as Reference);
  const label =
    context.exactly(found.prompt![0]!.known).value ??
    cannot("the text of the prompt is known only as the program runs");
  const answer = place.index ? ir.helper("answer") : context.names.variable(place.key, "number");
  const range = found.least && ([found.least[0]!.known.code!, found.most![0]!.known.code!] as const);
  const ask: Ask = {
    kind: "ask",
    type: "number",
    label: label as string,
    default: found.default?.[0]!.known.code,
    results: [answer],
    ...(range && { range }),
  };
  context.emit(ask);
  store(context, place, { ...aNumber(answer), ...(!place.index && { code: undefined }) });
}

export const ACTIONS: Actions = {
  ...LISTS,
  ...DATA,
  fillet,
  prompt,
  promptForName: () => cannot("the answer is the name of an entity, and the new program has no names to look up"),
  passes: (_, { context }) =>
    context.emit({ ...ir.comment(`Left out, as it changes neither geometry nor path: ${context.text}`), note: true }),
  canon: (statement, { context }) => context.setSetting(CANON, switched(statement)),
  letterCase: (statement, { context }) => context.setSetting(CASE, switched(statement)),
  spliceFormat: ({ match }, { context }) =>
    context.setSetting(FORMAT, match.found.length![0]!.word === "LONG" ? "long" : ""),
  tolerance: ({ match }, { context }) => store(context, { key: TOLERANCE }, match.found.tolerance![0]!.known),
  reserve({ match: { found } }, { context }) {
    found.name!.forEach(({ known: { place } }, at) => {
      const [size] = found.size![at]!.known.fact;
      context.names.requireOwnName(place!);
      if (typeof size!.value === "number") context.names.reserved.set(place!.key, Math.trunc(size!.value));
    });
  },
  nameAutomatically({ match: { taken } }, { context }) {
    taken.forEach(({ name, argument }, at) => {
      if (name !== "kind") return;
      const { known, sort, written } = taken[at + 1]!.argument;
      const stem =
        sort === "text"
          ? (context.exactly(known).value ?? cannot("the name is known only as the program runs"))
          : (written as Reference).name;
      setNaming(
        context,
        MAKERS[argument.word!]![1],
        0,
        String(stem).toUpperCase() + (taken[at + 2]?.word === "INDEX" ? "(" : ""),
      );
    });
  },
  numberAutomatically({ match: { found } }, { context }) {
    setNaming(
      context,
      MAKERS[found.kind![0]!.word!]![1],
      Math.trunc(context.fixedNumber(found.next![0]!.known, "the number")) - 1,
    );
  },
  rename({ match: { found } }, expressions) {
    const { context } = expressions;
    found.old!.forEach(({ written }, at) => {
      const [old, fresh] = [written, found.new![at]!.written].map((each) => expressions.value(each));
      if (fresh!.fact.every(isDefined)) fail(`${shown(fresh!.place!)} is defined already`);
      store(context, fresh!.place!, { ...old!, fact: context.defined(old!) });
      // The old name must not reach the entity any more.
      if (old!.code && old!.code.kind !== "constant" && "variable" in old!.code && old!.code.variable.type === "entity")
        context.emit(...ir.ours([ir.assignTo(old!.code, context.names.variable("_nothing", "entity"))]));
      context.names.write(old!.place!, NONE);
    });
  },
  reverse(statement, expressions) {
    const { match, target } = statement;
    const call = callsFor(target ? CALLS.reversed : CALLS.reverse, match, expressions);
    return target
      ? made(call, match.found.original![0]!.sorts as Kind[], statement, expressions)
      : expressions.context.emit(ir.perform(call.name, call.args));
  },
  trimMiddle({ match }, expressions) {
    const { context } = expressions;
    const [call, kinds, piece] = [
      callsFor(CALLS.trimMiddle, match, expressions),
      match.found.wire![0]!.sorts as Kind[],
      match.found.piece?.[0]!.known.place,
    ];
    if (!piece) {
      context.emit(ir.perform(call.name, call.args));
      return match.found.part && loseCount(context, prefixFor(kinds[0]!));
    }
    if (context.names.read(piece).some(isDefined))
      cannot(`whether ${shown(piece)} is defined again is known only as the program runs`);
    storeEntity(context, piece, kinds, call);
    context.names.write(piece, [...NONE, ...kinds.map((sort) => ({ sort }))]);
  },
};
