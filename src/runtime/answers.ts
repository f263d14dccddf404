import { Halt } from "./halt.ts";

/** One entry of an answers file. docs/formats.md says what each kind fills. */
export type Answer = number | string | boolean | readonly number[] | null | { readonly cancel: true };

export const CANCEL = { cancel: true } as const;

export const isCancel = (answer: Answer): answer is typeof CANCEL =>
  typeof answer === "object" && answer !== null && "cancel" in answer;

export interface Values {
  number: number;
  integer: number;
  choice: number;
  text: string;
  yesNo: boolean;
  point: [x: number, y: number];
}

export type PromptKind = keyof Values;

export interface Prompt<Kind extends PromptKind = PromptKind> {
  readonly kind: Kind;
  readonly label: string;
  readonly default?: Values[Kind] | undefined;
  readonly choices?: readonly string[];
  readonly range?: readonly [min: number, max: number] | undefined;
  /** A field for typing, which takes a number or a text and gives it as it is. `kind` is the likelier. */
  readonly free?: boolean;
  /** `tested`: the program looks for a cancel. `untested`: it can be given one. `impossible`: it cannot. */
  readonly cancel: "tested" | "untested" | "impossible";
}

/** Gives the next answer, or `undefined` when there are no more. */
export type AnswerSource = (prompt: Prompt) => Answer | undefined;

/** Uses up a list, then turns to `otherwise` for prompts that have no default. */
export function answersFrom(list: readonly Answer[], otherwise?: AnswerSource): AnswerSource {
  let next = 0;
  return (prompt) => {
    if (next < list.length) return list[next++];
    return prompt.default === undefined ? otherwise?.(prompt) : undefined;
  };
}

const WANTED: Record<PromptKind, string> = {
  number: "a number",
  integer: "a number",
  choice: "the number of a choice",
  text: "text",
  yesNo: "true or false",
  point: "a point [x, y]",
};

/** Fits answers to prompts. */
export class Prompter {
  /** What was taken, with `null` for each default: a list that replays the run. */
  readonly taken: Answer[] = [];
  /** The prompt that took each of those answers. */
  readonly asked: Prompt[] = [];
  private readonly source: AnswerSource;
  /** A point that is being handed out to the number prompts that stand for it. */
  private split: { readonly point: readonly number[]; axis: 1 | 2; label: string } | undefined;

  constructor(source: AnswerSource) {
    this.source = source;
  }

  /** Gives `undefined` for a cancel. */
  ask<Kind extends PromptKind>(prompt: Prompt<Kind>): Values[Kind] | undefined {
    const coordinate = this.nextCoordinate(prompt);
    if (coordinate !== undefined) return coordinate as Values[Kind];
    const given = this.source(prompt);
    const answer = given ?? null;
    this.taken.push(answer);
    this.asked.push(prompt);
    if (isCancel(answer) && prompt.cancel !== "impossible") return undefined;
    const value = answer === null ? prompt.default : this.fit(answer, prompt);
    if (value !== undefined) return value as Values[Kind];
    const wanted = WANTED[prompt.kind] + (prompt.range ? ` from ${prompt.range.join(" to ")}` : "");
    const found =
      given === undefined ? "the answers have run out" : `answer ${this.taken.length} is ${JSON.stringify(answer)}`;
    const noDefault = answer === null ? " and has no default" : "";
    throw new Halt("unanswered", `the prompt "${prompt.label}" needs ${wanted}${noDefault}, but ${found}`);
  }

  /** y always follows x. z follows only if its label is that of y with the letter changed. */
  private nextCoordinate({ kind, label }: Prompt): number | undefined {
    const { split } = this;
    this.split = undefined;
    if (!split || kind !== "number") return undefined;
    if (split.axis === 1) {
      this.split = { point: split.point, axis: 2, label };
      return split.point[1];
    }
    const [before, now] = [split.label.toUpperCase(), label.toUpperCase()];
    return now !== before && now.replaceAll("Z", "Y") === before.replaceAll("Z", "Y")
      ? (split.point[2] ?? 0)
      : undefined;
  }

  private fit(answer: Answer, { kind, label, range, free }: Prompt): Values[PromptKind] | undefined {
    if (free && (typeof answer === "string" || typeof answer === "number")) return answer;
    const point = Array.isArray(answer) ? (answer as number[]) : undefined;
    if (kind === "text") return typeof answer === "string" ? answer : undefined;
    if (kind === "point") return point && [point[0]!, point[1]!];
    if (kind === "yesNo")
      return typeof answer === "boolean" ? answer : answer === 1 || (answer === 0 ? false : undefined);
    if (point && kind === "number") {
      this.split = { point, axis: 1, label };
      return point[0];
    }
    const value = typeof answer === "boolean" ? Number(answer) : answer;
    if (typeof value !== "number" || (kind === "choice" && !Number.isInteger(value))) return undefined;
    return range && (value < range[0] || value > range[1]) ? undefined : value;
  }
}
