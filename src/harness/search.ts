// The hunt for answers on which two programs differ. It is seeded, and its effort is counted in steps and not in
// seconds, so the same two programs always get the same verdict.
import { type Answer, CANCEL, type Prompt } from "../runtime/answers.ts";
import { hasGaps } from "./coverage.ts";
import { alternatives, followPlan, invent, type Mood, type Plan, Random } from "./scenarios.ts";
import type { Tally } from "./tally.ts";
import type { Distances } from "./trace.ts";
import { type Pairing, runTrial, type Trial } from "./trial.ts";

const MAX_RUNS = 6000;
const MAX_STEPS = 12_000_000;
const OPENING_RUNS = 24;
const RANDOM_RUNS = 120;
/** How many scenarios have each of their answers varied, and how many answers of each. */
const MAX_BASES = 12;
const MAX_ANSWERS_VARIED = 24;
const ATTEMPTS_A_GOAL = 4;
const SECANT_STEPS = 7;
const MAX_MAGNITUDE = 1e9;

/** A scenario without its drawings, which would be too much to keep. */
interface Base {
  readonly answers: readonly Answer[];
  readonly prompts: readonly Prompt[];
  readonly comparisons: ReadonlyMap<object, Distances>;
  readonly compared: boolean;
}

/** Left below, equal to, or above right. */
type Side = -1 | 0 | 1;

interface Goals {
  readonly met: Set<Side>;
  readonly attempts: Map<Side, number>;
  /** Scenarios that reach the comparison. */
  readonly witnesses: Base[];
  readonly operandsTried: Set<string>;
}

/** One number within the answers: an answer, or a coordinate of one. */
interface Knob {
  readonly value: number;
  turn(value: number): Plan;
}

const gapFor = (side: Side, { least, most, nearest }: Distances): number =>
  side < 0 ? least : side > 0 ? most : nearest;

export class Search {
  private readonly pairing: Pairing;
  private readonly tally: Tally;
  private readonly random: Random;
  private readonly tried = new Map<string, Base>();
  /** Scenarios that showed something new. */
  private readonly bases: Base[] = [];
  private readonly goals = new Map<object, Goals>();
  private runs = 0;
  private steps = 0;

  constructor(pairing: Pairing, tally: Tally, seed: number) {
    this.pairing = pairing;
    this.tally = tally;
    this.random = new Random(seed);
  }

  hunt(example?: Plan): void {
    if (example && this.attempt(example, "plain", true)?.prompts.length === 0) return;
    if (this.attempt([], "defaults", true)?.prompts.length === 0) return;
    for (let i = 0; i < OPENING_RUNS; i++) this.attempt([], i % 3 === 2 ? "wild" : "plain");
    // Each stage can find scenarios that give the others more to work on.
    let varied = 0;
    for (let known = -1; known !== this.bases.length && !this.isOver;) {
      known = this.bases.length;
      for (let index = 0; index < this.bases.length; index++) this.swapOperands(this.bases[index]!);
      for (let round = 0; round < ATTEMPTS_A_GOAL; round++)
        for (const [comparison, goals] of this.goals) this.pursue(comparison, goals);
      for (; varied < Math.min(this.bases.length, MAX_BASES); varied++) this.varyEachAnswer(this.bases[varied]!);
      const isShort = [this.pairing.old, this.pairing.new].some((subject) => hasGaps(subject, this.tally));
      for (let i = 0; i < RANDOM_RUNS * (isShort ? 5 : 1) && known === this.bases.length; i++)
        this.mutate(this.random.pick(this.bases));
    }
  }

  /** Cancels at each prompt in turn, only to learn which statements nothing but a cancel reaches. */
  probeCancels(): void {
    const labels = new Set<string>();
    for (const { answers, prompts } of this.bases.filter(({ compared }) => compared)) {
      prompts.forEach(({ label, cancel }, at) => {
        if (cancel === "impossible" || labels.has(`${at} ${label}`) || at >= MAX_ANSWERS_VARIED) return;
        labels.add(`${at} ${label}`);
        const trial = runTrial(this.pairing, followPlan([...answers.slice(0, at), CANCEL], "plain", this.random));
        // A program that ignores the cancel goes on with whatever it had, and what that reaches is no cancel's own.
        if (trial.new.prompts[at]?.cancel !== "untested" || cancel === "tested") this.tally.add(trial);
      });
    }
  }

  private get isOver(): boolean {
    return this.tally.difference !== undefined || this.runs >= MAX_RUNS || this.steps >= MAX_STEPS;
  }

  private attempt(plan: Plan, mood: Mood = "plain", isTypical = false): Base | undefined {
    const key = plan.length > 0 ? JSON.stringify(plan) : undefined;
    if (this.isOver || (key && this.tried.has(key))) return key ? this.tried.get(key) : undefined;
    let trial = runTrial(this.pairing, followPlan(plan, mood, this.random));
    this.runs++;
    this.steps += trial.old.steps + trial.new.steps;
    const limits = isTypical && trial.old.halt === "limit" && this.pairing.typicalLimits;
    if (limits) {
      const roomier = runTrial({ ...this.pairing, limits }, followPlan(plan, mood, this.random));
      // A run that never ends is kept at its smaller size.
      if (roomier.old.halt !== "limit") trial = roomier;
    }
    const base = this.learn(trial, this.tally.add(trial));
    if (key) this.tried.set(key, { ...base, comparisons: withoutOperands(base.comparisons) });
    return base;
  }

  private learn({ old, trace, finding }: Trial, coversMore: boolean): Base {
    const base = {
      answers: old.answers,
      prompts: old.prompts,
      comparisons: trace.comparisons,
      compared: finding.kind === "same",
    };
    let isNew = coversMore || this.bases.length === 0;
    for (const [comparison, distances] of trace.comparisons) {
      let goals = this.goals.get(comparison);
      if (!goals)
        this.goals.set(
          comparison,
          (goals = { met: new Set(), attempts: new Map(), witnesses: [], operandsTried: new Set() }),
        );
      const { witnesses, met } = goals;
      isNew ||= witnesses.length === 0;
      // A scenario that was compared to its end is the better place to start from.
      const weak = base.compared ? witnesses.findIndex(({ compared }) => !compared) : -1;
      if (weak >= 0) witnesses[weak] = base;
      else if (witnesses.length < ATTEMPTS_A_GOAL) witnesses.push(base);
      for (const side of base.compared ? ([-1, 0, 1] as const) : []) {
        if (Math.sign(gapFor(side, distances)) === side && !met.has(side)) isNew = Boolean(met.add(side));
      }
    }
    if (isNew) this.bases.push(base);
    return base;
  }

  private varyEachAnswer({ answers, prompts }: Base): void {
    prompts.slice(0, MAX_ANSWERS_VARIED).forEach((prompt, at) => {
      for (const other of alternatives(prompt, answers[at]!)) this.attempt(answers.with(at, other));
    });
  }

  private mutate({ answers, prompts }: Base): void {
    const mood = this.random.pick(["plain", "wild"] as const);
    // Where a program asks the same thing again and again, doing one step many times fills whatever it is filling.
    const from = this.random.whole(0, answers.length - 1);
    const again = prompts.findIndex(({ label }, at) => at > from && label === prompts[from]!.label);
    if (again > 0 && this.random.next() < 0.5) {
      const repeats = Array.from({ length: this.random.pick([1, 3, 15]) }, () => answers.slice(from, again));
      return void this.attempt(answers.toSpliced(from, 0, ...repeats.flat()), mood);
    }
    this.attempt(
      answers.map((answer, at) => (this.random.next() < 0.4 ? invent(prompts[at]!, mood, this.random) : answer)),
      mood,
    );
  }

  /** Where an answer is compared with something, that something is tried as the answer. This finds table keys. */
  private swapOperands(base: Base): void {
    const knobs = knobsOf(base);
    for (const [comparison, { operands }] of base.comparisons) {
      const { operandsTried } = this.goals.get(comparison)!;
      const offer = (name: string, plan: Plan): void => {
        if (!operandsTried.has(name)) this.attempt(plan);
        operandsTried.add(name);
      };
      for (const [mine, other] of operands.flatMap(
        ([left, right]) =>
          [
            [left, right],
            [right, left],
          ] as const,
      )) {
        if (mine === other) continue;
        if (typeof other === "number") {
          knobs.forEach((knob, index) => knob.value === mine && offer(`${index} ${other}`, knob.turn(other)));
          continue;
        }
        base.prompts.forEach((prompt, at) => {
          const text = base.answers[at] ?? prompt.default;
          if (typeof text !== "string") return;
          const from = text.toLowerCase().indexOf(String(mine).toLowerCase());
          if (from >= 0)
            offer(
              `${at} ${mine} ${other}`,
              base.answers.with(at, text.slice(0, from) + other + text.slice(from + String(mine).length)),
            );
        });
      }
    }
  }

  /** Tries to bring a comparison out each way that it has not yet come out, its exact boundary included. */
  private pursue(comparison: object, goals: Goals): void {
    for (const side of [0, -1, 1] as const) {
      const attempt = goals.attempts.get(side) ?? 0;
      if (goals.met.has(side) || attempt >= ATTEMPTS_A_GOAL) continue;
      goals.attempts.set(side, attempt + 1);
      let base: Base | undefined = goals.witnesses[attempt] ?? goals.witnesses[0]!;
      // An exact boundary is easier to hit from round numbers.
      if (attempt === ATTEMPTS_A_GOAL - 1)
        base = this.attempt(
          base.answers.map((each) =>
            typeof each === "number" && each > 20 ? 10 ** Math.round(Math.log10(each)) : each,
          ),
        );
      for (let index = 0; base && index < knobsOf(base).length && !goals.met.has(side); index++) {
        base =
          this.approach(base, knobsOf(base)[index]!, (each) => each.comparisons.get(comparison), side, goals) ?? base;
      }
    }
  }

  /** The secant method on one number. Gives the scenario that came nearest, so that the next number goes on from it. */
  private approach(
    base: Base,
    knob: Knob,
    distancesIn: (base: Base) => Distances | undefined,
    side: Side,
    goals: Goals,
  ): Base | undefined {
    let best: { base: Base; gap: number } | undefined;
    const gapAt = (value: number): number | undefined => {
      const result =
        Math.abs(value) <= MAX_MAGNITUDE && !goals.met.has(side) ? this.attempt(knob.turn(value)) : undefined;
      const distances = result && distancesIn(result);
      const gap = distances && gapFor(side, distances);
      if (gap !== undefined && result!.compared && Math.abs(gap) < (best?.gap ?? Infinity))
        best = { base: result!, gap: Math.abs(gap) };
      return gap;
    };
    const start = distancesIn(base);
    if (!start) return undefined;
    let [x0, gap0] = [knob.value, gapFor(side, start)];
    // Rounding inside the program can hide a small change, so larger ones are tried until the gap moves.
    const probe = [1, Math.abs(x0) + 10, -Math.abs(x0) - 10]
      .map((step) => x0 + step)
      .find((x) => (gapAt(x) ?? gap0) !== gap0);
    if (probe === undefined) return undefined;
    let [x1, gap1] = [probe, gapAt(probe)];
    for (let step = 0; step < SECANT_STEPS && gap1 !== undefined && gap1 !== gap0 && gap1 !== 0; step++) {
      const root = x1 - (gap1 * (x1 - x0)) / (gap1 - gap0);
      [x0, gap0, x1] = [x1, gap1, Number(root.toPrecision(12))];
      gap1 = gapAt(x1);
      if (gap1 !== 0 && Math.abs(gap1 ?? 1) < 1e-6) gapAt(root);
    }
    for (const near of [Math.round(x1), Math.round(x1) + 1, Math.round(x1) - 1, x1 + 0.01, x1 - 0.01, x1 * 1.5, x1 / 2])
      gapAt(near);
    return best && best.gap < Math.abs(gapFor(side, start)) ? best.base : undefined;
  }
}

const withoutOperands = (comparisons: Base["comparisons"]): Base["comparisons"] =>
  new Map([...comparisons].map(([comparison, distances]) => [comparison, { ...distances, operands: [] }]));

function knobsOf({ answers, prompts }: Base): Knob[] {
  return answers.slice(0, MAX_ANSWERS_VARIED).flatMap((given, at): Knob[] => {
    const answer = given ?? prompts[at]!.default;
    if (typeof answer === "number") return [{ value: answer, turn: (value) => answers.with(at, value) }];
    const point = Array.isArray(answer) ? (answer as number[]) : [];
    return point.map((coordinate, axis) => ({
      value: coordinate,
      turn: (value) => answers.with(at, point.with(axis, value)),
    }));
  });
}
