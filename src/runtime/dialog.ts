import { isCurve, courseOf } from "../geometry/curves.ts";
import { nearestWithin } from "../geometry/tracks.ts";
import { best, distance, flat, type Vector } from "../geometry/vector.ts";
import type { Prompt, Prompter } from "./answers.ts";
import { type Bench, shown } from "./bench.ts";
import { typeNumberOf } from "./construct/query.ts";
import { fail } from "./halt.ts";
import { type Assembly, isLoose, leavesOf, type Ref, type Thing } from "./items.ts";
import { getBits } from "./math.ts";
import { strokesOf } from "./shapes.ts";
import { Table } from "./table.ts";
import { numberText } from "./text.ts";

export const PROMPT_STATUS = { answered: -1, cancelled: 0, noNumbers: -2, noText: 1 } as const;

export const fieldLabel = (head: string, label: string): string => `${head}: ${label.trimEnd()}`;

/** Prompts that give a status: -1 where the user has answered, and 0 for a cancel. */
export class Dialog {
  /** An interpreter says here whether the program looks at the status. */
  cancel: Prompt["cancel"] = "tested";

  private picksGroups = false;
  private readonly bench: Bench;
  private readonly prompter: Prompter;
  private readonly say: (text: string) => void;

  constructor(bench: Bench, prompter: Prompter, say: (text: string) => void) {
    this.bench = bench;
    this.prompter = prompter;
    this.say = say;
  }

  /** A form of numbers, which offers what `values` holds and fills it. Gives -2 if every offer was taken. */
  numbers(head: string, labels: readonly string[], values: Table<number>): number {
    const { prompter, cancel } = this;
    const before = prompter.taken.length;
    const given: number[] = [];
    for (const [at, label] of labels.entries()) {
      const value = prompter.ask({
        kind: "number",
        label: fieldLabel(head, label),
        default: values.given(at + 1),
        cancel,
      });
      if (value === undefined) return PROMPT_STATUS.cancelled;
      given.push(value);
    }
    values.put(given);
    return prompter.taken.slice(before).every((each) => each === null)
      ? PROMPT_STATUS.noNumbers
      : PROMPT_STATUS.answered;
  }

  /** A form of one number. */
  number(head: string, label: string, held?: number): [status: number, value: number] {
    const values = Table.numbers(1).put(held === undefined ? [] : [held]);
    return [this.numbers(head, [label], values), values.get(1)];
  }

  /** The item is counted from 1. After a cancel it is `held`. */
  choice(label: string, choices: readonly string[], held = 0): [status: number, item: number] {
    const item = this.prompter.ask({ kind: "choice", label, choices, range: [1, choices.length], cancel: this.cancel });
    return item === undefined ? [PROMPT_STATUS.cancelled, held] : [PROMPT_STATUS.answered, item];
  }

  /** The answer is 1 for yes, 2 for no, and 0 after a cancel. */
  yesNo(label: string): [status: number, answer: number] {
    const yes = this.prompter.ask({ kind: "yesNo", label, cancel: this.cancel });
    return yes === undefined ? [PROMPT_STATUS.cancelled, 0] : [PROMPT_STATUS.answered, yes ? 1 : 2];
  }

  /** z is the depth in force. After a cancel, the position that is given comes back. */
  position(label: string, x = 0, y = 0, z = 0): [status: number, x: number, y: number, z: number] {
    const at = this.click(label);
    return at ? [PROMPT_STATUS.answered, ...at] : [PROMPT_STATUS.cancelled, x, y, z];
  }

  /** Shows such a form and asks nothing. Gives -2. */
  show(head: string, labels: readonly string[], values: Table<number>): number {
    this.say([head, ...labels.map((label, at) => `${label.trimEnd()}=${numberText(values.get(at + 1))}`)].join(" "));
    return PROMPT_STATUS.noNumbers;
  }

  /** Offers `held`, unless that is blank. The status is 1 if the offer was taken. */
  text(label: string, held: string): [status: number, text: string] {
    const { prompter, cancel } = this;
    const text = prompter.ask({ kind: "text", label, default: held.trim() === "" ? undefined : held, cancel });
    if (text === undefined) return [PROMPT_STATUS.cancelled, held];
    return [prompter.taken.at(-1) === null ? PROMPT_STATUS.noText : PROMPT_STATUS.answered, text];
  }

  /** Asks for a position, which goes into `cursor`, and gives the entity nearest to it. */
  select(label: string, cursor?: Table<number>): [status: number, picked: Ref] {
    const at = this.click(label);
    if (!at) return [PROMPT_STATUS.cancelled, undefined];
    cursor?.put(at);
    return [PROMPT_STATUS.answered, this.nearest(at, () => true)];
  }

  /**
   * Picks until there are `most`, or until a cancel. Bit n of the mask admits the type number n. A table that starts
   * with a negative number holds that many further elements, of 16 bits each.
   */
  selectSeveral(
    label: string,
    mask: number | Table<number>,
    most: number,
    into: Table<Ref>,
  ): [status: number, count: number] {
    const [first, ...slices] = typeof mask === "number" ? [mask] : mask.take(1 + Math.max(0, -mask.get(1)));
    const bits = slices.length > 0 ? slices.reduceRight((high, slice) => high * 2 ** 16 + slice, 0) : first!;
    const picked: Thing[] = [];
    for (let at; picked.length < most && (at = this.click(label));)
      picked.push(
        this.nearest(at, (thing) => getBits(bits, typeNumberOf(thing) + 1, 1) === 1 && !picked.includes(thing)),
      );
    into.put(picked);
    return [picked.length > 0 ? PROMPT_STATUS.answered : PROMPT_STATUS.cancelled, picked.length];
  }

  /** Whether a click on a member of a group picks the whole group. */
  setPicksGroups(whole: boolean): void {
    this.picksGroups = whole;
  }

  private click(label: string): Vector | undefined {
    const at = this.prompter.ask({ kind: "point", label, cancel: this.cancel });
    return at && this.bench.position(at);
  }

  private nearest(at: Vector, admits: (thing: Thing) => boolean): Thing {
    const things = this.bench.host.everything();
    const wholes = things.filter(
      (each): each is Assembly => each.kind !== "entity" && (this.picksGroups || !isLoose(each)),
    );
    const members = new Set(wholes.flatMap((each) => each.members));
    const away = (thing: Thing): number =>
      leavesOf(thing)
        .flatMap((leaf) => (leaf.state === "shown" ? strokesOf(this.bench.shape(leaf)) : []))
        .map((stroke) => (isCurve(stroke) ? courseOf(stroke).at(nearestWithin(stroke, at)) : stroke.at))
        .reduce((least, near) => Math.min(least, distance(flat(near), flat(at))), Infinity);
    const candidates = things.filter((each) => !members.has(each) && admits(each) && away(each) < Infinity);
    return (
      best(candidates, (each) => -away(each)) ?? fail(`the drawing holds nothing that could be picked at ${shown(at)}`)
    );
  }
}
