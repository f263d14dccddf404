// Statement forms as data, for the dialects that write `WORD/argument,argument,...`.

/**
 * A pattern lists arguments with commas between. `WORD` or `WORD|WORD` stands for itself; `name` takes a number and
 * `name:kind` anything of that kind; `name...` takes one or more; `[...]` is optional.
 */
export interface Form<Action extends string> {
  readonly word: string;
  readonly pattern: string;
  /** What it means. */
  readonly action: Action;
  readonly slots: readonly Slot[];
}

export type Slot =
  | { readonly optional: readonly Slot[] }
  | { readonly name: string; readonly kind: string; readonly words?: readonly string[]; readonly repeats: boolean };

export function form<Action extends string>(word: string, pattern: string, action: Action): Form<Action> {
  const open: Slot[][] = [[]];
  for (const token of pattern.match(/[[\]]|[^[\],]+/g) ?? []) {
    if (token === "[") open.push([]);
    else if (token === "]") {
      const optional = open.pop()!;
      open.at(-1)!.push({ optional });
    } else open.at(-1)!.push(slotFor(token));
  }
  return { word, pattern, action, slots: open[0]! };
}

function slotFor(token: string): Slot {
  const [name, kind = "number"] = token.replace("...", "").split(":") as [string, string?];
  const words = /^[A-Z]/.test(token) ? name.split("|") : undefined;
  return {
    name: words ? "word" : name,
    kind: words ? "word" : kind,
    repeats: token.endsWith("..."),
    ...(words && { words }),
  };
}

export interface Match<Action extends string, Argument> {
  readonly form: Form<Action>;
  /** By slot name. Under `word` are the words that were written. */
  readonly found: Readonly<Record<string, readonly Argument[] | undefined>>;
  /** The kind of slot that took each argument. */
  readonly kinds: readonly string[];
}

export interface ArgumentReader<Argument> {
  wordOf(argument: Argument): string | undefined;
  fits(argument: Argument, kind: string): boolean;
}

/** The first of `forms` that takes these arguments. */
export function matchForm<Action extends string, Argument>(
  forms: readonly Form<Action>[],
  args: readonly Argument[],
  reader: ArgumentReader<Argument>,
): Match<Action, Argument> | undefined {
  type Taken = readonly { name: string; kind: string }[];
  const match = ([slot, ...rest]: readonly Slot[], at: number): Taken | undefined => {
    if (!slot) return at === args.length ? [] : undefined;
    if ("optional" in slot) return match([...slot.optional, ...rest], at) ?? match(rest, at);
    if (at >= args.length) return undefined;
    const fits = slot.words ? slot.words.includes(reader.wordOf(args[at]!) ?? "") : reader.fits(args[at]!, slot.kind);
    const tail = fits && ((slot.repeats ? match([slot, ...rest], at + 1) : undefined) ?? match(rest, at + 1));
    return tail ? [slot, ...tail] : undefined;
  };
  for (const each of forms) {
    const taken = match(each.slots, 0);
    if (!taken) continue;
    const found: Record<string, Argument[]> = {};
    taken.forEach(({ name }, index) => (found[name] ??= []).push(args[index]!));
    return { form: each, found, kinds: taken.map(({ kind }) => kind) };
  }
  return undefined;
}

export function formsByWord<Action extends string>(
  forms: readonly Form<Action>[],
): ReadonlyMap<string, readonly Form<Action>[]> {
  return new Map(forms.map(({ word }) => [word, forms.filter((each) => each.word === word)]));
}

export const describeForm = ({ word, pattern }: Form<string>): string =>
  pattern ? `${word}/${pattern.replace(/:\w+/g, "")}` : word;
