// The calls of the runtime that a form means.
import { type Algebra, argumentsFor, type Meaning, meaningOf } from "../../shared/meaning.ts";
import type { Argument, NclMatch } from "./index.ts";

export interface Step {
  /** The slot or word without which it is left out. */
  readonly needs: string | undefined;
  readonly meaning: Meaning;
}

const known = new Map<string, Step[]>();

export function stepsOf(action: string): Step[] {
  if (!known.has(action)) {
    const steps = action.split("; ").map((step) => /^(?:\?(\w+) )?(.*)/.exec(step)!);
    known.set(
      action,
      steps.map(([, needs, call]) => ({ needs, meaning: meaningOf(call!)! })),
    );
  }
  return known.get(action)!;
}

export function* callsOf<Each extends Argument, Value>(
  action: string,
  { taken }: NclMatch<Each>,
  algebra: Algebra<Each, Value>,
): Generator<{ name: string; args: ({ value: Value } | undefined)[]; fillsSlots: boolean }> {
  for (const { needs, meaning } of stepsOf(action)) {
    if (needs && !taken.some(({ name, word }) => name === needs || word === needs)) continue;
    const given: Algebra<Each, Value> = {
      ...algebra,
      argument: (each) => (each.name === "into" ? algebra.constant(0) : algebra.argument(each)),
      call: (name, args) =>
        name === "count"
          ? algebra.constant(taken.filter((each) => each.name === "into").length)
          : algebra.call(name, args),
    };
    yield { name: meaning.name, args: argumentsFor(meaning, taken, given), fillsSlots: meaning.results[0] === "into" };
  }
}

/** A meaning makes true and false of ON and OFF. These give the words back. */
export const WORD_FUNCTIONS: Readonly<Record<string, (meaning: unknown) => string>> = {
  asWord: (meaning) => (meaning === true ? "on" : (meaning as string)),
  asCapitals: (meaning) => (meaning === true ? "ON" : "OFF"),
};

/** What the actions that only partly are the dialect's own call in the runtime. */
export const CALLS = {
  reverse: "reshape.reverse(original, side)",
  reversed: "define.reversed(original, side)",
  trimMiddle: "reshape.trimMiddle(wire, one, other, {part, first, second})",
  style: "entities.restyle({color: *color, lineType: *lineType, layer: *layer})",
  checks: 'motion.goAlong(drive, [*[asWord(relation) | "to", check, nth]])',
} as const;
