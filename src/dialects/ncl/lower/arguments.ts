// The arguments of a statement, and the form that they give it.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression as Code } from "../../../ir/program.ts";
import { KIND_NUMBERS, type Kind } from "../../../runtime/define/board.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Command, Expression } from "../ast.ts";
import {
  type Argument,
  COUNTS_POINTS,
  isKind,
  matchArguments,
  type NclMatch,
  type Sort,
  TAKES_DATA,
  TAKES_TEXT,
  whyNot,
} from "../forms/index.ts";
import { named, namesThrough, numbersThrough } from "../names.ts";
import { rangesIn, standsFor } from "../ranges.ts";
import { cannot, isUnknown, questionAbout } from "./context.ts";
import type { Expressions } from "./expressions.ts";
import { isDefined } from "./facts.ts";
import { aNumber, type Known, valueIn } from "./known.ts";
import { keyAt } from "./names.ts";

export interface Given extends Argument {
  readonly known: Known;
  /** All that it may be. */
  readonly sorts: readonly Sort[];
  /** It stands for a run of elements whose length is not known. */
  readonly isRun?: boolean;
  /** What makes an entity that is nested without a name. */
  readonly setup?: Block | undefined;
}

/** A longer run of elements stays a run, where the statement takes one. */
const MOST_SPELT_OUT = 12;
const TAKES_RUNS = /^(CURVE|SPLINE|SSPLIN|SURF|NSURF|PATERN|FILLET|MOVE|REMOVE|ERASE|INVIS|DISPLY|VISIBL|DRAFT)$/;

const sortsOf = ({ fact }: Known): Sort[] => [...new Set(fact.filter(isDefined).map(({ sort }) => sort as Sort))];

function sliceOf(
  slice: Expression & { kind: "slice" },
  word: string,
  expressions: Expressions,
): readonly Expression[] | Given {
  const { context } = expressions;
  const { names } = context;
  const { key } = names.place(slice.name, { code: ir.value(1), value: 1 });
  const bound = (each: Expression | undefined, usual: Known): Known =>
    each ? expressions.typed(each, "number") : usual;
  const bounds = [
    bound(slice.from, aNumber(1)),
    bound(slice.to, aNumber(names.top(key), names.knownTop(key))),
    bound(slice.step, aNumber(1)),
  ];
  const [from, to] = bounds.map(({ fact }) => valueIn<number>(fact) ?? NaN) as [number, number];
  const isShort = Math.abs(to - from) < MOST_SPELT_OUT && valueIn(bounds[2]!.fact) !== undefined;
  const all = context.at({ key, index: ir.value(0) });
  if (isShort || !TAKES_RUNS.test(word) || !sortsOf(all).every(isKind)) {
    const [first, last, step] = bounds.map((each) => context.fixedNumber(each, "the range"));
    return numbersThrough(first!, last!, step).map((each) => named(slice.name, each));
  }
  context.defined(all);
  const code = ir.apply(
    "through",
    names.variable(key, "entity", true),
    ...bounds.slice(0, slice.step ? 3 : 2).map((each) => each.code!),
  );
  return {
    written: slice,
    known: { fact: all.fact, code: ir.apply("spread", code) },
    sort: sortsOf(all)[0]!,
    sorts: sortsOf(all),
    isRun: true,
  };
}

export function argumentsOf({ word, args }: Pick<Command, "word" | "args">, expressions: Expressions): Given[] {
  const { context } = expressions;
  const given = (written: Expression, depth = 0): Given[] => {
    let known!: Known;
    const made = context.apart(() => (known = expressions.value(written)));
    const setup = written.kind === "nest" && !written.definition.target ? made : undefined;
    if (!setup) context.emit(...made);
    const sorts = sortsOf(known);
    if (sorts.includes("text") && depth === 0 && !TAKES_TEXT.test(word)) {
      const text =
        context.exactly(known).value ??
        cannot("the name or word that this text holds is known only as the program runs");
      const meant = standsFor(text as string, context.program.reader);
      if (meant) return given(meant, 1);
    }
    if (sorts.includes("data") && !TAKES_DATA.test(word) && depth < 2)
      return context.exactly(known).items!.flatMap((item) => given(item, 2));
    const isWord = sorts.includes("word") && !(word === "OBTAIN" && written.kind === "name");
    return [
      {
        written,
        known,
        sorts,
        setup,
        sort: sorts[0] ?? "none",
        word: isWord ? (context.exactly(known).value as string) : undefined,
      },
    ];
  };
  return rangesIn(args, COUNTS_POINTS.test(word)).flatMap((each) => {
    if (each.kind === "slice") {
      const items = sliceOf(each, word, expressions);
      return "written" in items ? items : items.flatMap((item) => given(item));
    }
    if (each.kind !== "range") return given(each);
    if (word !== "REMOVE" && sortsOf(expressions.value(each.first)).includes("number"))
      return each.written.flatMap((item) => given(item));
    const [first, last] = [each.first, each.last].map((name) => expressions.place(name));
    for (const place of [first!, last!]) context.names.requireOwnName(place);
    const step = each.step && context.fixedNumber(expressions.value(each.step), "the step of the range");
    return namesThrough(keyAt(first!), keyAt(last!), step).flatMap((item) => given(item));
  });
}

/** More ways than this for the arguments to be are not all tried. */
const MOST_WAYS = 256;

/** Where an entity may be of kinds that give different forms, the new program asks which it is. */
export function formOf(word: string, args: readonly Given[], { context }: Expressions): NclMatch<Given> {
  const open = args.findIndex(({ sorts }) => sorts.length > 1 && sorts.every(isKind));
  const count = args.reduce((all, { sorts }) => all * (sorts.length || 1), 1);
  const ways =
    open < 0 || count > MOST_WAYS
      ? [args]
      : args.reduce<Given[][]>(
          (all, each) =>
            all.flatMap((way) =>
              (each.sorts.length > 1 ? each.sorts : [each.sort]).map((sort) => [...way, { ...each, sort }]),
            ),
          [[]],
        );
  const matches = ways.flatMap((way) => matchArguments(word, way) ?? []);
  const readings = new Set(matches.map(({ form, taken }) => form.pattern + taken.map(({ name }) => name).join()));
  if (open >= 0 && (readings.size > 1 || count > MOST_WAYS) && !args[open]!.isRun) {
    const { known, sorts } = args[open]!;
    const type = ir.helper("type");
    const conditions: Code[] = sorts.map((sort) => ir.equal(type, KIND_NUMBERS[sort as Kind]));
    const sort =
      sorts[context.decide(questionAbout(known), conditions, [ir.perform("measure.type", [known.code!], [type])])]!;
    return formOf(word, args.with(open, { ...args[open]!, sort, sorts: [sort] }), { context } as Expressions);
  }
  const [match] = matches;
  const takesNames = (at: number): boolean => ["name", "slot", "fresh", "label"].includes(match?.taken[at]?.kind ?? "");
  args.forEach(({ known }, at) => isUnknown(known.fact) && !takesNames(at) && context.defined(known));
  const missing = match || word === "PROMPT" ? undefined : args.find(({ sort }) => sort === "none");
  if (missing) context.defined(missing.known);
  if (!match || match.form.reason) return cannot(whyNot(word, match?.form));
  const isRepeated = (name: string): boolean => new RegExp(`\\b${name}(:\\w+)?\\.\\.\\.`).test(match.form.pattern);
  return match.taken.every(({ argument, name }) => !argument.isRun || isRepeated(name))
    ? match
    : fail(`${word} takes no range here`);
}
