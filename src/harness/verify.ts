import type { Emitted } from "../../emitters/shared/emitter.ts";
import { isFlattened } from "../dialects/shared/markers.ts";
import type { Origin } from "../ir/program.ts";
import { type Answer, answersFrom } from "../runtime/answers.ts";
import type { Units } from "../runtime/drawing.ts";
import { DEFAULT_LIMITS, type Limits } from "../runtime/session.ts";
import { type Diagnostic, statusOf, tidyDiagnostics } from "../source/diagnostics.ts";
import { counted } from "../source/wording.ts";
import { align, type Alignment, NO_ALIGNMENT } from "./align.ts";
import { DEFAULT_TOLERANCE, type Mismatch } from "./compare.ts";
import { type Coverage, deadIn, hasGaps, measureCoverage, type Unreached } from "./coverage.ts";
import type { Subject } from "./load.ts";
import { Search } from "./search.ts";
import { madeUpSheets } from "./sheets/index.ts";
import { shrink } from "./shrink.ts";
import { SURROUNDINGS } from "./surroundings.ts";
import { type Setback, Tally } from "./tally.ts";
import { type Pairing, runTrial, type Trial } from "./trial.ts";

/** For each made-up scenario, of which there are thousands. Given and typical answers have the limits of `run`. */
export const SCENARIO_LIMITS: Limits = { maxSteps: 200_000, maxEntities: 10_000 };
const RETRY_FACTOR = 25;
const MAX_LISTED = 50;

export interface ProofOptions {
  /** Compare on these answers alone, and make up no scenarios. */
  readonly answers?: readonly Answer[] | undefined;
  /** Answers that make a typical part. The search tries them first, and goes on from them. */
  readonly example?: readonly Answer[] | undefined;
  /** The largest distance, in drawing units, at which two positions count as one. */
  readonly tolerance?: number | undefined;
  /** The units of an old program that states none. */
  readonly units?: Units | undefined;
  readonly seed?: number | undefined;
  readonly maxSteps?: number | undefined;
  readonly maxEntities?: number | undefined;
}

export type Verdict = "identical" | "different" | "unproven";

export interface Difference extends Mismatch {
  /** The smallest answers found that show it, as an answers file holds them, and what each one answers. */
  readonly answers: readonly Answer[];
  readonly prompts: readonly string[];
}

export interface Side {
  readonly file: string;
  readonly dialect: string;
  /** Absent where the verdict is `different`, since the search stops there. */
  readonly coverage?: Coverage;
}

/** docs/formats.md describes it as JSON. */
export interface Verification {
  readonly version: 1;
  readonly verdict: Verdict;
  /** Why, in one sentence. */
  readonly reason: string;
  readonly old: Side;
  readonly new: Side;
  readonly tolerance: number;
  /** `null` where answers were given. */
  readonly seed: number | null;
  readonly scenarios: { readonly run: number; readonly same: number; readonly setAside: readonly Readonly<Setback>[] };
  readonly entitiesCompared: number;
  readonly largestDeviation: number;
  readonly difference?: Difference;
  readonly notes: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface Investigation {
  readonly verification: Verification;
  /** Scenarios to show, the one that differs first. */
  readonly samples: readonly Trial[];
  alignment(): Promise<Alignment>;
}

export async function investigate(
  old: Subject,
  fresh: Subject,
  options: ProofOptions = {},
  converted?: Emitted,
): Promise<Investigation> {
  const { answers, tolerance = DEFAULT_TOLERANCE, seed = 1 } = options;
  const [typicalLimits, limits] = [DEFAULT_LIMITS, answers ? DEFAULT_LIMITS : SCENARIO_LIMITS].map((usual) => ({
    maxSteps: options.maxSteps ?? usual.maxSteps,
    maxEntities: options.maxEntities ?? usual.maxEntities,
  })) as [Limits, Limits];
  const isFlat = answers !== undefined && isFlattened(fresh.program.sources[0]!.text);
  const pairing: Pairing = { old, new: fresh, tolerance, limits, typicalLimits, units: options.units, isFlat };
  const tally = new Tally();
  let aligned: Promise<Alignment> | undefined;
  const alignment = (): Promise<Alignment> => (aligned ??= align(old, fresh, converted, options.units));

  let dead: Set<Origin> | undefined;
  const coverages = async (): Promise<Coverage[]> => {
    if (hasGaps(old, tally) || hasGaps(fresh, tally)) dead ??= new Set([...deadIn(old), ...deadIn(fresh)]);
    return [
      measureCoverage(old, tally, dead ?? new Set(), NO_ALIGNMENT),
      measureCoverage(fresh, tally, dead ?? new Set(), hasGaps(fresh, tally) ? await alignment() : NO_ALIGNMENT),
    ];
  };

  const faulty = [old, fresh].find(({ hasErrors }) => hasErrors);
  if (!faulty && answers) tally.add(runTrial(pairing, answersFrom(answers)));
  else if (!faulty) {
    const search = new Search(pairing, tally, seed);
    search.hunt(options.example);
    for (const surroundings of tally.lookedAt.has("sheet") && !old.input ? madeUpSheets(pairing) : [])
      new Search({ ...pairing, surroundings }, tally, seed).hunt(options.example);
    for (const surroundings of SURROUNDINGS.filter(({ changes }) => tally.lookedAt.has(changes))) {
      if (!tally.difference && (surroundings.changes === "job" || blockingIn(await coverages()).length > 0))
        new Search({ ...pairing, surroundings }, tally, seed).hunt(options.example);
    }
    if (!tally.difference && (hasGaps(old, tally) || hasGaps(fresh, tally))) search.probeCancels();
    if (!tally.difference) retryRunaway(pairing, tally);
  }

  const found =
    tally.difference &&
    (answers
      ? tally.difference
      : shrink({ ...pairing, surroundings: tally.difference.surroundings }, tally.difference));
  const covered = faulty || found ? undefined : await coverages();
  const sides = [old, fresh].map(({ file, dialect }, at): Side => ({
    file,
    dialect: dialect.name,
    ...(covered && { coverage: covered[at]! }),
  })) as [Side, Side];
  const difference = found && describeDifference(found);
  const [verdict, reason] = faulty
    ? (["different", `${faulty.file} has errors, so it was not run`] as const)
    : judge(old, tally, covered ?? [], difference, Boolean(answers));
  const verification: Verification = {
    version: 1,
    verdict,
    reason,
    old: sides[0],
    new: sides[1],
    tolerance,
    seed: answers ? null : seed,
    scenarios: { run: tally.run, same: tally.same, setAside: [...tally.setbacks.values()] },
    entitiesCompared: tally.entities,
    largestDeviation: tally.deviation,
    ...(difference && { difference }),
    notes: notesOn(pairing, tally),
    diagnostics: tidyDiagnostics([...old.diagnostics, ...fresh.diagnostics, ...tally.notRun.values()]),
  };
  // The smallest answers seldom look like a part, so those that first showed the difference are kept too.
  const differing = new Set([found, tally.difference].filter((each) => each !== undefined));
  return { verification, samples: [...differing, ...tally.shown], alignment };
}

/** A new program that is only slower ends when it is given more room. One that still does not may never end. */
function retryRunaway(pairing: Pairing, tally: Tally): void {
  if (!tally.runaway) return;
  const {
    old: { answers },
    surroundings,
  } = tally.runaway;
  const { maxSteps, maxEntities } = pairing.limits;
  const limits = { maxSteps: RETRY_FACTOR * maxSteps, maxEntities: RETRY_FACTOR * maxEntities };
  tally.runaway = undefined;
  tally.add(runTrial({ ...pairing, limits, surroundings }, answersFrom(answers)));
}

function describeDifference({ finding, old, surroundings }: Trial): Difference | undefined {
  if (finding.kind !== "different") return undefined;
  const { message, onlyOld, onlyNew } = finding.mismatch;
  const prompts = old.prompts.map(({ label }) => label);
  return {
    message: surroundings ? `where ${surroundings.where}, ${message}` : message,
    answers: old.answers,
    prompts,
    onlyOld: onlyOld.slice(0, MAX_LISTED),
    onlyNew: onlyNew.slice(0, MAX_LISTED),
  };
}

const blockingIn = (coverages: readonly Coverage[]): Unreached[] =>
  coverages.flatMap(({ unreached }) => unreached).filter(({ excuse }) => excuse === null);

function judge(
  { input }: Subject,
  tally: Tally,
  coverages: readonly Coverage[],
  difference: Difference | undefined,
  given: boolean,
): readonly [Verdict, string] {
  if (difference) return ["different", difference.message];
  if (input && statusOf(input.diagnostics) !== "done") return ["unproven", `${input.name} could not be read whole`];
  if (tally.notRun.size > 0) return ["unproven", `${counted(tally.notRun.size, "statement")} could not be run`];
  const unfinished = tally.runaway ?? tally.degenerate;
  if (unfinished)
    return [
      "unproven",
      `the old program ends and the new one ${tally.runaway ? "meets a limit" : "makes degenerate geometry"}, for the answers ${JSON.stringify(unfinished.old.answers)}`,
    ];
  if (tally.same === 0) return ["unproven", "no scenario ran to its end in a way that could be compared"];
  if (tally.entities === 0) return ["unproven", "nothing was drawn"];
  if (given) return ["identical", "both draw the same for the given answers; no others were tried"];
  const blocking = blockingIn(coverages);
  if (blocking.length > 0)
    return ["unproven", `no scenario reached ${counted(blocking.length, "line")} that could change the drawing`];
  return ["identical", `both draw the same in ${counted(tally.same, "scenario")}`];
}

const ATTRIBUTE_NAMES = {
  color: "Colours",
  layer: "Layers",
  layerName: "Layer names",
  processing: "Processing types",
  bend: "Bend data",
  workgroup: "Workgroups",
  air: "The marks of air sides",
  lineType: "Line types",
  part: "Part names",
  name: "Entity names",
  tags: "Attributes",
  screenColor: "Screen colours",
  endless: "The marks of endless lines",
  lettering: "Typefaces and spacings",
  extent: "The outlines of planes",
};

function notesOn({ old, new: fresh, isFlat }: Pairing, tally: Tally): string[] {
  const lost = old.dialect.holds.filter(
    (each) => tally.attributesSeen.has(each) && !fresh.dialect.holds.includes(each),
  );
  return [
    ...lost.map((each) => `${ATTRIBUTE_NAMES[each]} are lost: ${fresh.dialect.title} cannot hold them.`),
    ...(tally.skippedCancel ? ["No cancel was compared: the new program's prompts cannot be cancelled."] : []),
    ...(old.input ? [`Both started from ${old.input.name}. Another drawing may lead another way.`] : []),
    ...new Set([...tally.comparedIn].map(({ where, summary = where }) => `Some scenarios ran as if ${summary}.`)),
    ...(isFlat ? ["The new program is flattened: it asks nothing, and is right for these answers alone."] : []),
  ];
}
