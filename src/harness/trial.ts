// One scenario: the old program runs, the new one is given the same answers, and the results are weighed.
import type { Attribute } from "../dialects/dialect.ts";
import { distance } from "../geometry/vector.ts";
import { type AnswerSource, isCancel } from "../runtime/answers.ts";
import type { Units } from "../runtime/drawing.ts";
import { boxOf, enclose } from "../runtime/shapes.ts";
import type { Limits } from "../runtime/session.ts";
import { type Diagnostic, diagnostic, topOf } from "../source/diagnostics.ts";
import { compareDrawings, type Comparison, type Mismatch } from "./compare.ts";
import { execute, type Run } from "./execute.ts";
import type { Subject } from "./load.ts";
import type { Surroundings } from "./surroundings.ts";
import { Trace } from "./trace.ts";

export interface Pairing {
  readonly old: Subject;
  readonly new: Subject;
  readonly tolerance: number;
  readonly limits: Limits;
  /** For the example and the defaults, which make a real part and so may need more room than made-up answers get. */
  readonly typicalLimits?: Limits;
  /** For an old program that states none. */
  readonly units: Units | undefined;
  /** The new program is a flattened one, and is held to the drawing alone. */
  readonly isFlat: boolean;
  /** Absent for the real files and an empty drawing. */
  readonly surroundings?: Surroundings | undefined;
}

export type Finding =
  | { readonly kind: "same"; readonly comparison: Comparison }
  | { readonly kind: "different"; readonly about: "drawing" | "failure" | "prompts"; readonly mismatch: Mismatch }
  /** Both stop with an error, which is agreement, but leaves no drawing to compare. */
  | { readonly kind: "both fail"; readonly diagnostic: Diagnostic }
  | {
      readonly kind: "inconclusive";
      readonly why: "limit" | "not run" | "degenerate" | "no answer";
      readonly diagnostic: Diagnostic;
    }
  /** It holds a cancel that the old program does not test for, or that the new one cannot be given. */
  | { readonly kind: "cancel not compared" };

export interface Trial {
  readonly old: Run;
  readonly new: Run;
  readonly trace: Trace;
  readonly finding: Finding;
  readonly surroundings: Surroundings | undefined;
}

/** Both sides read the same clock, and every verification the same. */
const NOW = new Date(2001, 10, 23, 13, 52, 18);
/** Beyond this, a double's own rounding comes near the default tolerance. */
const MAX_COORDINATE = 1e8;
/** No target refuses a length or a radius above this. */
const SOUND_SIZE = 0.01;

/** Part names say where an entity is filed and not what is cut, so they are never compared. */
export const sharedAttributes = (pairing: Pick<Pairing, "old" | "new">): Attribute[] =>
  pairing.old.dialect.holds.filter((each) => each !== "part" && pairing.new.dialect.holds.includes(each));

export function runTrial(pairing: Pairing, answers: AnswerSource): Trial {
  const trace = new Trace();
  const { surroundings } = pairing;
  const old = execute(
    pairing.old,
    { ...pairing.limits, ...surroundings, units: pairing.units, now: NOW, answers },
    trace,
  );
  let next = 0;
  // Past a limit the scenario proves nothing, so no time is spent on its other half.
  const limits = old.halt === "limit" ? { maxSteps: 0 } : pairing.limits;
  // A flattened program draws the input as well.
  const start = pairing.isFlat && { input: { ...old.drawing, entities: [] } };
  const run = execute(
    pairing.new,
    { ...limits, ...surroundings, ...start, now: NOW, skipsRefused: true, answers: () => old.answers[next++] },
    trace,
  );
  const fresh: Run = pairing.new.dialect.ignoresCancel
    ? { ...run, prompts: run.prompts.map((each) => ({ ...each, cancel: "impossible" })) }
    : run;
  return { old, new: fresh, trace, finding: weigh(pairing, old, fresh), surroundings };
}

const isInRange = ({ drawing }: Run): boolean =>
  enclose(drawing.entities.map(boxOf)).every((side) => Math.abs(side) <= MAX_COORDINATE);

/** The old program ended without a doubt, and the new one met a limit of ours. */
export const runsAway = ({ old, new: fresh, finding }: Trial): boolean =>
  finding.kind === "inconclusive" && old.diagnostics.length === 0 && fresh.halt === "limit";

function isSound(thing: Mismatch["onlyOld"][number], tolerance = 0): boolean {
  const least = Math.max(SOUND_SIZE, tolerance);
  return "radius" in thing ? thing.radius > least : !("start" in thing) || distance(thing.start, thing.end) > least;
}

/** The old program drew only sound geometry, and the new one made some at which its system may well stop. */
export const degeneratesAlone = ({ old, new: fresh, finding }: Trial): boolean =>
  finding.kind === "inconclusive" &&
  old.diagnostics.length === 0 &&
  fresh.diagnostics.some(({ code }) => code === "DEGENERATE") &&
  old.drawing.entities.every((each) => isSound(each));

/**
 * Degenerate geometry leaves open what a system does with that entity, and nothing more. So where only the new
 * program makes some, an entity of sound size that one side lacks is still a difference.
 */
function differenceDespiteDegenerates(pairing: Pairing, old: Run, fresh: Run): Mismatch | undefined {
  const isOnlyDegenerate = fresh.diagnostics.length > 0 && fresh.diagnostics.every(({ code }) => code === "DEGENERATE");
  if (old.diagnostics.length > 0 || !isOnlyDegenerate || !isInRange(old)) return undefined;
  const { mismatch } = compareDrawings(old.drawing, fresh.drawing, pairing.tolerance, sharedAttributes(pairing));
  return mismatch && [...mismatch.onlyOld, ...mismatch.onlyNew].some((each) => isSound(each, pairing.tolerance))
    ? mismatch
    : undefined;
}

function weigh(pairing: Pairing, old: Run, fresh: Run): Finding {
  const uncompared = (answer: Run["answers"][number], at: number): boolean =>
    isCancel(answer) && (old.prompts[at]!.cancel !== "tested" || fresh.prompts[at]?.cancel === "impossible");
  if (old.answers.some(uncompared)) return { kind: "cancel not compared" };

  const diagnostics = [...old.diagnostics, ...fresh.diagnostics];
  const despite = differenceDespiteDegenerates(pairing, old, fresh);
  if (despite) return { kind: "different", about: "drawing", mismatch: despite };
  const reasons = {
    NOT_RUN: "not run",
    RUN_LIMIT: "limit",
    DEGENERATE: "degenerate",
    TARGET_LIMIT: "degenerate",
  } as const;
  for (const [code, why] of Object.entries(reasons)) {
    const cause = diagnostics.find((each) => each.code === code);
    if (cause) return { kind: "inconclusive", why, diagnostic: cause };
  }
  if (old.halt === "unanswered") return { kind: "inconclusive", why: "no answer", diagnostic: old.diagnostics.at(-1)! };
  if (old.halt && fresh.halt === "failed") return { kind: "both fail", diagnostic: old.diagnostics.at(-1)! };

  const differs = (about: "failure" | "prompts", message: string): Finding => ({
    kind: "different",
    about,
    mismatch: { message, onlyOld: [], onlyNew: [] },
  });
  const why = ({ diagnostics: all }: Run): string => `${all.at(-1)!.file}:${all.at(-1)!.line}: ${all.at(-1)!.message}`;
  if (old.halt) return differs("failure", `the old program fails and the new one goes on (${why(old)})`);
  const extra = fresh.prompts[old.answers.length];
  if (extra) return differs("prompts", `the new program asks "${extra.label}" where the old one asks nothing more`);
  if (fresh.halt === "unanswered")
    return differs("prompts", `the new program cannot take the old one's answers (${why(fresh)})`);
  if (fresh.halt) return differs("failure", `the new program fails and the old one does not (${why(fresh)})`);
  const skipped = !pairing.isFlat && old.prompts[fresh.answers.length];
  if (skipped) return differs("prompts", `the old program asks "${skipped.label}" where the new one asks nothing more`);

  const comparison = compareDrawings(old.drawing, fresh.drawing, pairing.tolerance, sharedAttributes(pairing));
  if (!comparison.mismatch) return { kind: "same", comparison };
  if (isInRange(old)) return { kind: "different", about: "drawing", mismatch: comparison.mismatch };
  const message = `the drawing reaches past ${MAX_COORDINATE}, where rounding alone can exceed the tolerance`;
  return { kind: "inconclusive", why: "limit", diagnostic: diagnostic("RUN_LIMIT", topOf(pairing.old.file), message) };
}
