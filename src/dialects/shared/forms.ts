// Statement forms as data, for the dialects that write `WORD/argument,argument,...`.

/**
 * A pattern lists arguments with commas between.
 *
 * - `WORD` or `WORD|WORD` stands for itself. `name=WORD|WORD:meaning` also gives the word's meaning a name.
 * - `name` takes a number, `name:kind` anything of that kind, and `name...` one or more.
 * - `[...]` is optional, `<.../...>` is one of several runs of arguments, and `<...>+` may be repeated.
 */
export interface Form<Action extends string> {
  readonly word: string;
  readonly pattern: string;
  /** What it means. */
  readonly action: Action;
  readonly slots: readonly Slot[];
}

interface Single {
  readonly name: string;
  readonly kind: string;
  /** Each word with its meaning. */
  readonly words?: ReadonlyMap<string, string>;
  readonly repeats: boolean;
}

interface Group {
  readonly ways: readonly (readonly Slot[])[];
  /** For one that is repeated: how many such come before it in the pattern. */
  readonly rounds?: number;
}

type Slot = Single | Group;

export function form<Action extends string>(word: string, pattern: string, action: Action): Form<Action> {
  let slots: readonly Slot[] | undefined;
  return {
    word,
    pattern,
    action,
    // Most forms are never tried, and a command's start is not to wait for them.
    get slots() {
      return (slots ??= slotsOf(pattern));
    },
  };
}

function slotsOf(pattern: string): Slot[] {
  const open: Slot[][][] = [[[]]];
  let repeated = 0;
  for (const token of pattern.match(/>\+|[[\]<>/]|[^[\]<>/,]+/g) ?? []) {
    if (token === "[" || token === "<") open.push([[]]);
    else if (token === "/") open.at(-1)!.push([]);
    else {
      const ways = /^[\]>]/.test(token) ? open.pop()! : undefined;
      const group = ways && {
        ways: token === "]" ? [...ways, []] : ways,
        ...(token === ">+" && { rounds: repeated++ }),
      };
      open
        .at(-1)!
        .at(-1)!
        .push(group ?? slotFor(token));
    }
  }
  return open[0]![0]!;
}

function slotFor(token: string): Single {
  const [, label = "word", listed] = /^(?:(\w+)=)?([A-Z*].*)/.exec(token) ?? [];
  if (listed === undefined) {
    const [name, kind = "number"] = token.replace("...", "").split(":") as [string, string?];
    return { name, kind, repeats: token.endsWith("...") };
  }
  const words = listed.split("|").map((each) => each.split(":") as [string, string?]);
  return {
    name: label,
    kind: "word",
    words: new Map(words.map(([word, meaning]) => [word, meaning ?? word.toLowerCase()])),
    repeats: false,
  };
}

/** An argument, with the slot that took it. */
export interface Taken<Argument> {
  readonly argument: Argument;
  readonly name: string;
  readonly kind: string;
  /** For a word. */
  readonly word?: string;
  readonly meaning?: string;
  /** Inside a repeated group: which group, and which time round. */
  readonly round?: readonly [group: number, count: number];
}

export interface Match<Action extends string, Argument> {
  readonly form: Form<Action>;
  /** By slot name. Under `word` are the words that were written. */
  readonly found: Readonly<Record<string, readonly Argument[] | undefined>>;
  readonly taken: readonly Taken<Argument>[];
}

export interface ArgumentReader<Argument> {
  wordOf(argument: Argument): string | undefined;
  fits(argument: Argument, kind: string): boolean;
}

/** What is left of a pattern. A `round` starts a repeated group, or without a value ends one. */
type Rest = { readonly next: Slot | { readonly round: Taken<never>["round"] }; readonly after: Rest } | undefined;

const before = (slots: readonly Slot[], after: Rest): Rest =>
  slots.reduceRight<Rest>((rest, next) => ({ next, after: rest }), after);

/** The first of `forms` that takes these arguments. */
export function matchForm<Action extends string, Argument>(
  forms: readonly Form<Action>[],
  args: readonly Argument[],
  reader: ArgumentReader<Argument>,
): Match<Action, Argument> | undefined {
  const taken: Taken<Argument>[] = [];
  const match = (rest: Rest, at: number, round?: Taken<Argument>["round"]): boolean => {
    if (!rest) return at === args.length;
    const { next, after } = rest;
    if ("round" in next) return match(after, at, next.round);
    if ("ways" in next) {
      if (next.rounds === undefined) return next.ways.some((way) => match(before(way, after), at, round));
      const onward: Rest = { next: { ways: [[next], []] }, after: { next: { round: undefined }, after } };
      return next.ways.some((way) => match(before(way, onward), at, [next.rounds!, at]));
    }
    if (at >= args.length) return false;
    const { name, kind, words } = next;
    const argument = args[at]!;
    const word = words && reader.wordOf(argument);
    if (words ? !words.has(word ?? "") : !reader.fits(argument, kind)) return false;
    taken[at] = { argument, name, kind, ...(word && { word, meaning: words.get(word)! }), ...(round && { round }) };
    return (next.repeats && match(rest, at + 1, round)) || match(after, at + 1, round);
  };
  const fitting = forms.find(({ slots }) => match(before(slots, undefined), 0));
  if (!fitting) return undefined;
  const found: Record<string, Argument[]> = {};
  for (const { name, argument } of taken) (found[name] ??= []).push(argument);
  return { form: fitting, found, taken };
}

export function formsByWord<Each extends Form<string>>(forms: readonly Each[]): ReadonlyMap<string, readonly Each[]> {
  const byWord = new Map<string, Each[]>();
  for (const each of forms) byWord.set(each.word, [...(byWord.get(each.word) ?? []), each]);
  return byWord;
}

export function describeForm({ word, pattern }: Form<string>): string {
  const plain = pattern
    .replace(/\b\w+=|:[\w ]+/g, "")
    .replaceAll(">+", ")...")
    .replace(/[<>/]/g, (mark) => ({ "<": "(", ">": ")", "/": " or " })[mark]!);
  return pattern ? `${word}/${plain}` : word;
}
