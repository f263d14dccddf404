import type { Site } from "../dialects/dialect.ts";
import type { Origin } from "../ir/program.ts";
import { findDeadOrigins } from "../rewrite/propagate.ts";
import type { AlignedLine, Alignment } from "./align.ts";
import type { Subject } from "./load.ts";
import type { Tally } from "./tally.ts";

/**
 * Why a statement that was never reached does not stand in the way of `identical`.
 * - `dead`: no answers can reach it
 * - `helper`: it is bookkeeping that we emitted
 * - `cancel`: only a cancel that was not compared reaches it
 */
export type Excuse = "dead" | "helper" | "cancel";

export interface Unreached {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  readonly excuse: Excuse | null;
}

export interface Coverage {
  readonly statements: { readonly reached: number; readonly total: number };
  /** Each test has two. */
  readonly branches: { readonly taken: number; readonly total: number };
  readonly unreached: readonly Unreached[];
}

export const hasGaps = ({ program }: Subject, { covered }: Tally): boolean =>
  program.sites.some((site) => !site.inert && !covered.has(site));

export function deadIn({ program }: Subject): Set<Origin> {
  return new Set([...(program.deadSites?.() ?? []), ...(program.lower ? findDeadOrigins(program.lower()) : [])]);
}

/** `dead` holds statements of both programs. The alignment is empty for the old one. */
export function measureCoverage(
  { file, program }: Subject,
  tally: Tally,
  dead: ReadonlySet<Origin>,
  { lines, missing }: Alignment,
): Coverage {
  const { sites } = program;
  const sourceOf = (site: Site | undefined): AlignedLine | undefined =>
    site?.file === file && !lines[site.line - 1]?.edited ? lines[site.line - 1] : undefined;
  // A line that is gone leaves no site to be unreached, so what we know of the lines round it no longer holds.
  const areHelpersWhole = !missing.some((source) => source?.ours);
  const isDeadInOld = (origin: Origin | undefined): boolean =>
    missing.length === 0 && origin !== undefined && dead.has(origin);
  const unreached = new Map<string, Unreached>();
  let test: Site | undefined;
  for (const site of sites) {
    // Our own line proves nothing once somebody has changed the test that guards it.
    const source = !test || sourceOf(test) ? sourceOf(site) : undefined;
    if (site.branches) test = site;
    if (site.inert || tally.covered.has(site)) continue;
    let excuse: Excuse | null = null;
    if (tally.reachedByCancel.has(site)) excuse = "cancel";
    else if (source?.ours && areHelpersWhole) excuse = "helper";
    else if (tally.exhaustive || dead.has(site) || isDeadInOld(source?.origin)) excuse = "dead";
    const key = `${site.file}:${site.line}`;
    if (!unreached.has(key) || excuse === null)
      unreached.set(key, { file: site.file, line: site.line, text: site.text, excuse });
  }
  const counted = sites.filter(({ inert }) => !inert);
  const tests = sites.filter(({ branches }) => branches);
  const ways = (site: Site): number => [0, 1, 1, 2][tally.branches.get(site) ?? 0]!;
  return {
    statements: { reached: counted.filter((site) => tally.covered.has(site)).length, total: counted.length },
    branches: { taken: tests.reduce((sum, site) => sum + ways(site), 0), total: 2 * tests.length },
    unreached: [...unreached.values()],
  };
}
