// What the scenarios so far have shown.
import type { Site } from "../dialects/dialect.ts";
import { isCancel } from "../runtime/answers.ts";
import type { Diagnostic } from "../source/diagnostics.ts";
import type { Outside } from "../runtime/session.ts";
import type { Surroundings } from "./surroundings.ts";
import { degeneratesAlone, runsAway, type Trial } from "./trial.ts";

export interface Setback {
  readonly why: string;
  count: number;
  /** From the first scenario that had it. */
  readonly example: Diagnostic;
}

const MAX_SAMPLES = 8;

export class Tally {
  run = 0;
  same = 0;
  entities = 0;
  deviation = 0;
  /** A cancel was left untried because the new program's prompts cannot take one. */
  skippedCancel = false;
  difference: Trial | undefined;
  /** Of the scenarios that only the new program did not finish, the one that the old finished soonest. */
  runaway: Trial | undefined;
  /** A scenario in which only the new program made degenerate geometry. */
  degenerate: Trial | undefined;
  readonly setbacks = new Map<string, Setback>();
  /** Each place that could not be run. */
  readonly notRun = new Map<string, Diagnostic>();
  /** Only scenarios that were compared to the end count as covering anything. */
  readonly covered = new Set<Site>();
  readonly branches = new Map<Site, number>();
  readonly reachedByCancel = new Set<Site>();
  readonly lookedAt = new Set<Outside>();
  readonly comparedIn = new Set<Surroundings>();
  /** A program that reads neither answers nor files nor the clock nor the drawing has only the one run. */
  exhaustive = false;
  readonly attributesSeen = new Set<string>();
  /** Scenarios that each covered something new, for a report to show. */
  private readonly samples: Trial[] = [];
  private inconclusive: Trial | undefined;

  /** Where nothing could be compared, a scenario that at least drew something is better than no picture. */
  get shown(): readonly Trial[] {
    return this.samples.length === 0 && this.inconclusive ? [this.inconclusive] : this.samples;
  }

  /** Says whether the trial covered anything new. */
  add(trial: Trial): boolean {
    const { finding, trace } = trial;
    if (finding.kind === "cancel not compared") {
      this.skippedCancel ||= trial.old.answers.some(
        (answer, at) =>
          isCancel(answer) &&
          trial.old.prompts[at]!.cancel === "tested" &&
          trial.new.prompts[at]?.cancel === "impossible",
      );
      for (const site of trace.sites) this.reachedByCancel.add(site);
      return false;
    }
    this.run++;
    const outside = [...trial.old.lookedAt, ...trial.new.lookedAt];
    for (const each of outside) this.lookedAt.add(each);
    for (const each of [...trial.old.diagnostics, ...trial.new.diagnostics]) {
      if (each.code === "NOT_RUN") this.notRun.set(`${each.file}:${each.line}`, each);
    }
    if (finding.kind === "different") this.difference ??= trial;
    else if (finding.kind !== "same") {
      const why = finding.kind === "both fail" ? finding.kind : finding.why;
      (this.setbacks.get(why) ?? this.setbacks.set(why, { why, count: 0, example: finding.diagnostic }).get(why)!)
        .count++;
    }
    if (degeneratesAlone(trial)) this.degenerate ??= trial;
    if (runsAway(trial) && trial.old.steps < (this.runaway?.old.steps ?? Infinity)) this.runaway = trial;
    if (finding.kind === "inconclusive" && trial.old.drawing.entities.length > 0) this.inconclusive ??= trial;
    if (finding.kind !== "same") return false;

    this.same++;
    this.entities += finding.comparison.compared;
    this.deviation = Math.max(this.deviation, finding.comparison.deviation);
    this.exhaustive ||= trial.old.prompts.length === 0 && outside.length === 0;
    if (trial.surroundings) this.comparedIn.add(trial.surroundings);
    let isNew = false;
    for (const site of trace.sites) if (!this.covered.has(site)) isNew = Boolean(this.covered.add(site));
    for (const [site, ways] of trace.branches) {
      const before = this.branches.get(site) ?? 0;
      this.branches.set(site, before | ways);
      isNew ||= (before | ways) !== before;
    }
    if (!isNew) return false;
    for (const entity of trial.old.drawing.entities)
      for (const key of Object.keys(entity)) this.attributesSeen.add(key);
    if (this.samples.length < MAX_SAMPLES && finding.comparison.compared > 0) this.samples.push(trial);
    return true;
  }
}
