// The migration report. docs/formats.md describes it as JSON.
import type { Untranslated } from "../../emitters/shared/emitter.ts";
import { FOLLOWS_UNKNOWN } from "../dialects/shared/markers.ts";
import type { Verdict, Verification } from "../harness/verify.ts";
import type { Diagnostic } from "../source/diagnostics.ts";

export type Outcome = Verdict | "errors";

/** The worst first. */
export const OUTCOMES: readonly Outcome[] = ["different", "errors", "unproven", "identical"];

export interface ProgramResult {
  readonly source: string;
  readonly dialect: string | null;
  readonly status: Outcome;
  readonly reason: string;
  readonly output: string | null;
  readonly review: string | null;
  /** The output has been changed by hand, and the verdict is on that text. */
  readonly edited: boolean;
  /** The sub-macros and data files that it read. */
  readonly uses: readonly string[];
  readonly untranslated: readonly Untranslated[];
  readonly diagnostics: readonly Diagnostic[];
  readonly verification: Verification | null;
}

export interface OtherFile {
  readonly path: string;
  readonly role: "sub-macro" | "data" | "answers" | "ignored";
  readonly why?: string;
  readonly usedBy: readonly string[];
}

/** Statements that are untranslated for one reason. */
export interface Blocker {
  readonly reason: string;
  readonly example: Untranslated;
  readonly programs: readonly string[];
}

export interface Shard {
  readonly index: number;
  readonly of: number;
}

export interface MigrationReport {
  readonly version: 1;
  readonly macroport: string;
  readonly library: string;
  readonly target: string;
  readonly shard: Shard | null;
  readonly totals: Readonly<Record<Outcome, number>>;
  readonly blockers: readonly Blocker[];
  readonly programs: readonly ProgramResult[];
  readonly otherFiles: readonly OtherFile[];
  /** What an earlier run wrote for a source that is gone or no longer converts. It is kept, but vouched for by nothing. */
  readonly leftOver: readonly string[];
}

export function unconverted(
  source: string,
  status: Outcome,
  reason: string,
  diagnostics: readonly Diagnostic[],
): ProgramResult {
  const nothing = { output: null, review: null, edited: false, uses: [], untranslated: [] };
  return { source, dialect: null, status, reason, ...nothing, diagnostics, verification: null };
}

export function failed(source: string, diagnostics: readonly Diagnostic[]): ProgramResult {
  const [first, ...more] = diagnostics.filter(({ severity }) => severity === "error" || severity === "usage");
  return unconverted(
    source,
    "errors",
    first!.message + (more.length > 0 ? ` (and ${more.length} more)` : ""),
    diagnostics,
  );
}

export const totalsOf = (programs: readonly ProgramResult[]): MigrationReport["totals"] =>
  Object.fromEntries(
    OUTCOMES.map((outcome) => [outcome, programs.filter(({ status }) => status === outcome).length]),
  ) as MigrationReport["totals"];

/** The one that holds up most programs comes first. */
export function rankBlockers(programs: readonly ProgramResult[]): Blocker[] {
  const blockers = new Map<string, { example: Untranslated; sources: Set<string> }>();
  for (const { source, untranslated } of programs) {
    for (const example of untranslated.filter(({ reason }) => reason !== FOLLOWS_UNKNOWN)) {
      const blocker = blockers.get(example.reason) ?? { example, sources: new Set() };
      blockers.set(example.reason, blocker);
      blocker.sources.add(source);
    }
  }
  return [...blockers]
    .map(([reason, { example, sources }]) => ({ reason, example, programs: [...sources] }))
    .sort((a, b) => b.programs.length - a.programs.length);
}
