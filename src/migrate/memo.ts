// Remembers each program's result, so that a later run redoes only what has changed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeFile } from "../source/write-file.ts";
import { workspaceOf } from "./library.ts";
import type { Lookup, WatchedWorkspace } from "./lookups.ts";
import { digest, Outputs } from "./outputs.ts";
import type { Job, Plan } from "./plan.ts";
import type { ProgramResult } from "./report.ts";
import { exampleFor } from "./survey.ts";

interface Memo {
  /** Those of the old program, and of the new one. */
  readonly lookups: readonly (readonly Lookup[])[];
  readonly outputs: readonly string[];
  readonly fingerprint: string;
  readonly result: ProgramResult;
}

/** A hash of our own code. The version number alone would miss a fix between releases. */
export function buildFingerprint(): string {
  const top = fileURLToPath(new URL("../..", import.meta.url));
  const files = ["src", "emitters"].flatMap((folder) =>
    readdirSync(join(top, folder), { recursive: true, encoding: "utf8" }).map((name) => join(top, folder, name)),
  );
  return digest(
    ...files
      .filter((name) => name.endsWith(".js"))
      .sort()
      .map((name) => readFileSync(name)),
  );
}

const hashOfFile = (path: string): string => (existsSync(path) ? digest(readFileSync(path)) : "absent");

/** All that one result rests on. Each file is noted before it is used, so one that is saved meanwhile counts as changed. */
export class Footprint {
  private readonly plan: Plan;
  private readonly job: Job;
  private readonly source: readonly string[];
  private readonly outputs = new Map<string, string>();
  private readonly workspaces: WatchedWorkspace[] = [];

  constructor(plan: Plan, job: Job) {
    this.plan = plan;
    this.job = job;
    const own = [job.source, exampleFor(job.source)].map((path) => join(plan.library.root, path));
    this.source = own.concat(plan.settings.input ?? []).map(hashOfFile);
  }

  /** The old program's workspace first, then the new one's, which also sees the folder that it lies in. */
  nextWorkspace(): WatchedWorkspace {
    const own = this.workspaces.length > 0 ? [dirname(join(this.plan.output, this.job.output))] : [];
    this.workspaces.push(workspaceOf(this.plan.library, this.job.source, ...own));
    return this.workspaces.at(-1)!;
  }

  noteOutput(path: string): void {
    this.outputs.set(path, hashOfFile(join(this.plan.output, path)));
  }

  filesRead(): string[] {
    return this.workspaces.flatMap((each) => each.filesRead());
  }

  remember(result: ProgramResult): void {
    const lookups = this.workspaces.map((each) => each.lookups());
    const memo: Memo = { lookups, outputs: [...this.outputs.keys()], fingerprint: this.fingerprint(), result };
    writeFile(new Outputs(this.plan.output).memoFor(this.job.source), JSON.stringify(memo));
  }

  fingerprint(): string {
    const { build, settings, library } = this.plan;
    const found = this.workspaces.map((each) => each.findings());
    return digest(JSON.stringify([build, settings, library.encoding, this.job, this.source, [...this.outputs], found]));
  }
}

/** The earlier result, if nothing that it rests on has changed. */
export function recall(plan: Plan, job: Job): ProgramResult | undefined {
  try {
    const memo = JSON.parse(readFileSync(new Outputs(plan.output).memoFor(job.source), "utf8")) as Memo;
    const now = new Footprint(plan, job);
    for (const lookups of memo.lookups) {
      const workspace = now.nextWorkspace();
      for (const lookup of lookups) workspace.repeat(lookup);
    }
    for (const path of memo.outputs) now.noteOutput(path);
    return now.fingerprint() === memo.fingerprint ? memo.result : undefined;
  } catch {
    // A memo that is missing or damaged only means doing the work again.
    return undefined;
  }
}
