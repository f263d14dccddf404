// Makes up answers. A plan gives the first of them; whatever else the old program asks is invented as it runs.
import { type Answer, type AnswerSource, CANCEL, isCancel, type Prompt } from "../runtime/answers.ts";

export type Plan = readonly (Answer | undefined)[];

/** `defaults` takes each default, `plain` picks likely sizes, and `wild` mixes in zeros, signs and fractions. */
export type Mood = "defaults" | "plain" | "wild";

/** A program that asks for ever is cut off by a cancel where it takes one, and else by running out of answers. */
const LONG_RUN = 60;
const MAX_ANSWERS = 400;

const TEXTS = ["M8", "Plate 12-B", "1234567890", "12.5", "ab-4711-c", "STEEL", "x"];

/** Mulberry32: small, and the same on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  whole(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(options: readonly T[]): T {
    return options[this.whole(0, options.length - 1)]!;
  }
}

function fits(answer: Answer, { kind, range, default: offered, cancel, free }: Prompt): boolean {
  if (free && (typeof answer === "string" || typeof answer === "number")) return true;
  if (answer === null) return offered !== undefined;
  if (isCancel(answer)) return cancel !== "impossible";
  if (typeof answer === "number") {
    return (
      (kind === "number" || kind === "integer" || (kind === "choice" && Number.isInteger(answer))) &&
      (!range || (answer >= range[0] && answer <= range[1]))
    );
  }
  return kind === (typeof answer === "string" ? "text" : typeof answer === "boolean" ? "yesNo" : "point");
}

function inventNumber({ kind, default: offered, range }: Prompt, mood: Mood, random: Random): number {
  if (range)
    return kind === "choice" || random.next() < 0.5
      ? Math.min(range[1], range[0] + random.whole(0, range[1] - range[0]))
      : range[0] + random.next() * (range[1] - range[0]);
  const around =
    typeof offered === "number" && offered !== 0 ? Number((offered * (0.5 + random.next())).toPrecision(3)) : undefined;
  const size = random.pick([
    random.whole(2, 12),
    5 * random.whole(2, 40),
    5 * random.whole(2, 40),
    50 * random.whole(2, 40),
  ]);
  const likely = kind === "integer" ? Math.round(around ?? random.whole(1, 9)) : (around ?? size);
  if (mood !== "wild") return likely;
  return random.pick([
    likely,
    likely,
    size,
    0,
    1,
    -likely,
    likely + 0.37,
    -size / 8,
    random.whole(-3, 5),
    random.whole(1, 400) / 100,
  ]);
}

export function invent(prompt: Prompt, mood: Mood, random: Random): Answer {
  if (prompt.default !== undefined && (mood === "defaults" || random.next() < 0.2)) return null;
  if (prompt.cancel === "tested" && prompt.kind === "point" && random.next() < (mood === "wild" ? 0.25 : 0.1))
    return CANCEL;
  if (prompt.kind === "text") return random.pick(TEXTS);
  if (prompt.kind === "yesNo") return random.next() < 0.5;
  if (prompt.kind === "point") return [0, 1].map(() => random.whole(-400, 800) / 4);
  return inventNumber(prompt, mood, random);
}

export function followPlan(plan: Plan, mood: Mood, random: Random): AnswerSource {
  let next = 0;
  return (prompt) => {
    const planned = plan[next++];
    if (planned !== undefined && fits(planned, prompt)) return planned;
    if (next > LONG_RUN && prompt.cancel === "tested") return CANCEL;
    // A default is no way out of an endless run, so the answer that ends one is of the wrong kind.
    if (next > MAX_ANSWERS) return prompt.kind === "text" ? 0 : "";
    return invent(prompt, next > LONG_RUN ? "wild" : mood, random);
  };
}

/** The answers that are worth trying at a prompt, in place of the one that it had. */
export function alternatives(prompt: Prompt, answer: Answer): Answer[] {
  const special: Answer[] = [
    ...(prompt.default === undefined ? [] : [null]),
    ...(prompt.cancel === "tested" ? [CANCEL] : []),
    ...(prompt.free ? ["x", "", 40] : []),
  ];
  if (prompt.kind === "text") return [...special, ...TEXTS];
  if (prompt.kind === "yesNo") return [...special, true, false];
  if (prompt.kind === "choice") return [...special, ...prompt.choices!.map((_, index) => index + 1)];
  if (prompt.kind === "point") return [...special, [0, 0], [-12.5, -7.25]];
  const value = Number((typeof answer === "number" ? answer : prompt.default) ?? 1);
  return [
    ...special,
    ...(prompt.range ?? []),
    0,
    1,
    2,
    3,
    -1,
    -value,
    value + 0.3,
    value + 0.5,
    value + 0.8,
    -value - 0.5,
    -value - 0.8,
    0.4,
    value * 10,
  ];
}
