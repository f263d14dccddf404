import type { Answer } from "../runtime/answers.ts";
import { followPlan, Random } from "./scenarios.ts";
import { type Pairing, runTrial, type Trial } from "./trial.ts";

const MAX_RUNS = 400;

/** Makes the answers that show a difference as few and as plain as it can, while they show one of the same kind. */
export function shrink(pairing: Pairing, found: Trial): Trial {
  const aboutOf = ({ finding }: Trial): string | undefined =>
    finding.kind === "different" ? finding.about : undefined;
  let best = found;
  let runs = 0;
  for (let improved = true; improved;) {
    improved = false;
    for (let at = 0; at < best.old.answers.length; at++) {
      const { answers, prompts } = best.old;
      const plans = [
        answers.toSpliced(at, 1),
        ...simpler(answers[at] ?? (prompts[at]!.default as Answer)).map((each) => answers.with(at, each)),
      ];
      for (const plan of plans) {
        if (++runs > MAX_RUNS) return best;
        const trial = runTrial(pairing, followPlan(plan, "defaults", new Random(0)));
        if (aboutOf(trial) !== aboutOf(found) || weight(trial) >= weight(best)) continue;
        [best, improved] = [trial, true];
        break;
      }
    }
  }
  return best;
}

function simpler(answer: Answer): Answer[] {
  if (typeof answer === "string") return ["A", answer.slice(0, -1), answer.slice(1)];
  if (typeof answer === "boolean") return [false];
  if (Array.isArray(answer)) {
    const point = answer as number[];
    return [
      [0, 0],
      ...point.flatMap((value, axis) => (simpler(value) as number[]).map((each) => point.with(axis, each))),
    ];
  }
  if (typeof answer !== "number") return [];
  const whole = Math.trunc(answer);
  return [
    0,
    1,
    2,
    10,
    -1,
    0.5,
    Math.trunc(answer / 2),
    Math.abs(answer),
    whole,
    Number(answer.toFixed(1)),
    Number(answer.toPrecision(1)),
    whole - Math.sign(answer),
  ];
}

/** Fewer answers count most, then shorter ones, then smaller ones. */
function weight({ old: { answers, prompts } }: Trial): number {
  const values = answers.map((answer, at) => answer ?? prompts[at]!.default).flat();
  const magnitude = values.reduce<number>(
    (sum, each) => sum + (typeof each === "number" ? Math.log1p(Math.abs(each)) : Number(each === true)),
    0,
  );
  return (
    1e6 * answers.length +
    100 * JSON.stringify(values.map((each) => (typeof each === "boolean" ? 0 : each))).length +
    magnitude
  );
}
