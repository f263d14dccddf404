// A major-word statement, as the operations that its form means.
import * as ir from "../../../ir/build.ts";
import type { OperationName } from "../../../ir/catalogue.ts";
import type { Expression as Code, Operation } from "../../../ir/program.ts";
import { argumentsOf as operandsOf, constantOf } from "../../../ir/walk.ts";
import type { Kind } from "../../../runtime/define/board.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Algebra } from "../../shared/meaning.ts";
import type { Command, Reference } from "../ast.ts";
import { CODES } from "../forms/control.ts";
import { blanketForm, FORMS_BY_WORD, type NclMatch } from "../forms/index.ts";
import { callsOf, WORD_FUNCTIONS } from "../forms/steps.ts";
import { MAKERS, named, prefixFor } from "../names.ts";
import { argumentsOf, formOf, type Given } from "./arguments.ts";
import type { Expressions } from "./expressions.ts";
import { isDefined } from "./facts.ts";
import { aNumber, type Known } from "./known.ts";
import { automaticPlace, store, storeEntity } from "./storing.ts";

export const NOTHING: Known = { fact: [{ sort: "written" }] };

export const ALGEBRA: Algebra<Given, Code> = {
  argument: ({ argument: { known, word }, kind }) =>
    word ? ir.value(kind === "code" ? CODES.get(word)! : word) : known.code!,
  held: () => undefined,
  constant: ir.value,
  list: (items) => ir.list(...items.map(({ value }) => value)),
  options: (entries) => ir.apply("options", ...entries.flat()),
  call: (name, [value]) =>
    name === "percent" ? ir.divide(value!, 100) : ir.value(WORD_FUNCTIONS[name]!(constantOf(value))),
};

export interface Matched {
  readonly word: string;
  readonly target: Reference | undefined;
  readonly nested: boolean;
  readonly match: NclMatch<Given>;
}

export type Call = Pick<Operation, "name" | "args">;

/** Emits all calls of an action but the last, and gives that. */
export function callsFor(
  action: string,
  match: NclMatch<Given>,
  { context }: Expressions,
): Call & { fillsSlots: boolean } {
  const calls = [...callsOf(action, match, ALGEBRA)].map(({ name, args, fillsSlots }) => ({
    name: name as OperationName,
    args: args.map((each) => each?.value ?? ir.apply("unset")),
    fillsSlots,
  }));
  for (const { name, args } of calls.slice(0, -1)) context.emit(ir.perform(name, args));
  return calls.at(-1)!;
}

/** Gives the entity of a call to the statement's name, or to an automatic one. */
export function made(
  call: Call,
  kinds: readonly Kind[],
  { word, target, nested }: Omit<Matched, "match">,
  expressions: Expressions,
): Known {
  const { context } = expressions;
  const place = target
    ? expressions.place(target)
    : nested
      ? undefined
      : automaticPlace(context, MAKERS[word]?.[1] ?? prefixFor(kinds[0]!));
  if (place) return storeEntity(context, place, kinds, call);
  const variable = nested ? ir.helper(kinds[0]!, "entity") : undefined;
  context.emit(ir.perform(call.name, call.args, [variable]));
  if (variable && kinds[0] !== "matrix") context.emit(...ir.ours([ir.perform("entities.conceal", [variable])]));
  return { fact: kinds.map((sort) => ({ sort })), code: variable && ir.value(variable) };
}

/** A definition takes coordinates as well as a point, so a nested point that is only coordinates need not be made. */
function withNestsMade(match: NclMatch<Given>, { context }: Expressions): NclMatch<Given> {
  const takesPositions = /^define\.(?!pattern|point\(|pointVector[UCSO]|matrixAt|arcTangent)/.test(match.form.action);
  const taken = match.taken.map((each) => {
    const [first, , more] = each.argument.setup ?? [];
    const isPlain =
      first?.kind === "do" && first.name === "define.point" && operandsOf(first.args[0]!, "list") && !more;
    if (isPlain && takesPositions && /^(point|dot)$/.test(each.kind))
      return { ...each, argument: { ...each.argument, known: { ...each.argument.known, code: first.args[0]! } } };
    context.emit(...(each.argument.setup ?? []));
    return each;
  });
  return { ...match, taken };
}

/** A macro's parameter or a DATA statement may stand for the major word. */
function withItsWord(command: Command, expressions: Expressions): Command {
  const { word, args } = command;
  if (FORMS_BY_WORD.has(word) || word.startsWith("*")) return command;
  const known = expressions.value(word ? named(word) : args[0]!);
  const held = known.fact.some(isDefined) || !word ? expressions.context.exactly(known) : undefined;
  if (held?.sort === "word") return { ...command, word: held.value as string };
  if (!held?.items) return word ? command : fail("this is not a statement");
  const items = [...held.items, ...(word ? args : [])];
  const [target, major, ...rest] = items[0]?.kind === "name" ? items : [command.target, ...items];
  if (major?.kind !== "word") fail("the DATA statement does not start with a major word");
  return { kind: "command", word: major.word, args: rest as Command["args"], target: target as Reference | undefined };
}

export type Actions = Readonly<Record<string, (statement: Matched, expressions: Expressions) => Known | void>>;

export function lowerCommand(written: Command, nested: boolean, expressions: Expressions, actions: Actions): Known {
  const { context } = expressions;
  for (const word of written.before ?? [])
    lowerCommand({ kind: "command", word, args: [] }, false, expressions, actions);
  const command = withItsWord(written, expressions);
  const { word, target } = command;
  if (word === "PROMPT" && context.inMacro) return actions.passes!({} as Matched, expressions) ?? NOTHING;
  const args = blanketForm(word) || !FORMS_BY_WORD.has(word) ? [] : argumentsOf(command, expressions);
  const match = withNestsMade(formOf(word, args, expressions), expressions);
  const { action } = match.form;
  if (!action.includes("(")) return actions[action]!({ word, target, nested, match }, expressions) ?? NOTHING;
  const call = callsFor(action, match, expressions);
  const kinds = MAKERS[word] ? [MAKERS[word][0]] : word === "CLONE" ? (args[0]!.sorts as Kind[]) : undefined;
  if (kinds) return made(call, kinds, { word, target, nested }, expressions);
  const slots = call.fillsSlots
    ? match.found.into!.map(({ written }) => (written.kind === "name" ? expressions.place(written) : undefined))
    : [];
  // One result alone would be taken for the whole list.
  const results = slots.map(
    (place) => place && (place.index ? ir.helper("obtained") : context.names.variable(place.key, "number")),
  );
  context.emit(ir.perform(call.name, call.args, results.length === 1 ? [...results, undefined] : results));
  slots.forEach(
    (place, at) =>
      place && store(context, place, { ...aNumber(results[at]!), ...(!place.index && { code: undefined }) }),
  );
  return NOTHING;
}
