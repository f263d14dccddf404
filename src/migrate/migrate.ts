import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { setEnvironmentData } from "node:worker_threads";
import { dialectNamed } from "../dialects/registry.ts";
import { readDrawingFile } from "../formats/drawing-file.ts";
import { targetNamed } from "../harness/translate.ts";
import { asDiagnostic, type Diagnostic, UsageError } from "../source/diagnostics.ts";
import { checkStyle } from "../source/encode.ts";
import { requireKind } from "../source/workspace.ts";
import { VERSION } from "../version.ts";
import { indexPage } from "./index-page.ts";
import { toJunit } from "./junit.ts";
import { isWithin, listFiles, uniqueNames } from "./library.ts";
import { buildFingerprint, recall } from "./memo.ts";
import { Outputs } from "./outputs.ts";
import type { Job, Plan, Settings } from "./plan.ts";
import {
  failed,
  type MigrationReport,
  type OtherFile,
  type ProgramResult,
  rankBlockers,
  type Shard,
  totalsOf,
} from "./report.ts";
import { exampleFor, nameOutputs, survey } from "./survey.ts";

export interface MigrateOptions extends Settings {
  readonly output: string;
  readonly include?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
  readonly shard?: Shard | undefined;
  readonly jobs?: number | undefined;
}

export interface Progress {
  start(total: number, done: number): void;
  increment(): void;
  stop(): void;
}

export interface Migration {
  readonly report: MigrationReport;
  /** How many results were taken over from an earlier run. */
  readonly reused: number;
  /** About files other than programs. */
  readonly diagnostics: readonly Diagnostic[];
}

const REPORTS: Record<string, (report: MigrationReport) => string> = {
  "report.json": (report) => `${JSON.stringify(report, undefined, 2)}\n`,
  "junit.xml": toJunit,
  "index.html": indexPage,
};

export async function migrate(root: string, options: MigrateOptions, progress: Progress): Promise<Migration> {
  const { output, include = [], encoding, shard, from, tolerance, seed, maxSteps, maxEntities, input } = options;
  const { extension } = targetNamed(options.to, root);
  if (from !== undefined) dialectNamed(from, root);
  checkStyle(options, root, options.to);
  checkFolders(root, output, include);
  // A drawing that cannot be read is one wrong call, and not an error in every program.
  if (input !== undefined) readDrawingFile(input, encoding);
  const listing = listFiles(root, realPath(output));
  const library = { root, include, encoding, byUniqueName: uniqueNames(root, listing.files) };
  const { programs, others } = await survey(library, listing, from);
  if (programs.length === 0)
    throw new UsageError("UNREADABLE", root, "no file here is a program in a dialect that this version reads");

  const settings = {
    to: options.to.toLowerCase(),
    from,
    tolerance,
    seed,
    maxSteps,
    maxEntities,
    input,
    part: options.part,
    entry: options.entry,
    units: options.units,
    outputEncoding: options.outputEncoding,
    lineEnds: options.lineEnds,
    maxFileSize: options.maxFileSize,
    maxNesting: options.maxNesting,
    maxCallDepth: options.maxCallDepth,
    maxOutput: options.maxOutput,
  } satisfies Record<keyof Settings, unknown>;
  const plan: Plan = { library, output, settings, build: buildFingerprint() };
  const jobs = [...nameOutputs(programs, extension)]
    .map(([source, name]): Job => ({ source, output: name }))
    .filter((_, at) => !shard || at % shard.of === shard.index - 1);
  const recalled = jobs.map((job) => recall(plan, job));
  const results = await runJobs(plan, jobs, recalled, options.jobs ?? availableParallelism(), progress);

  const outputs = new Outputs(output);
  const otherFiles = withUsers(others, results);
  const data = otherFiles.filter(({ role }) => role === "data").map(({ path }) => path);
  const current = new Set([...results.flatMap((each) => [each.output, each.review]), ...data, ...Object.keys(REPORTS)]);
  const report: MigrationReport = {
    version: 1,
    macroport: VERSION,
    library: basename(resolve(root)),
    target: settings.to,
    shard: shard ?? null,
    totals: totalsOf(results),
    blockers: rankBlockers(results),
    programs: results,
    otherFiles,
    leftOver: shard ? [] : outputs.written().filter((path) => !current.has(path.replace(/(\.new)+$/, ""))),
  };
  const place = (path: string, content: () => string | Buffer): Diagnostic[] => {
    try {
      return outputs.place(path, content()) ? [] : [outputs.wasEdited(path)];
    } catch (error) {
      return [asDiagnostic(error, join(output, path))];
    }
  };
  const diagnostics = [
    ...data.flatMap((path) => place(path, () => readFileSync(join(root, path)))),
    ...Object.entries(REPORTS).flatMap(([path, write]) => place(path, () => write(report))),
  ];
  return { report, reused: recalled.filter(Boolean).length, diagnostics };
}

/** The real path, of something that may not exist yet. */
const realPath = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realPath(dirname(resolve(path))), basename(path));

function checkFolders(root: string, output: string, include: readonly string[]): void {
  // A missing folder is one wrong call, and not an error in every program.
  for (const path of [root, ...include]) requireKind(path);
  if (!statSync(root).isDirectory())
    throw new UsageError("UNREADABLE", root, "this is a file; migrate takes a folder, and convert a file");
  if (existsSync(output) && !statSync(output).isDirectory())
    throw new UsageError("UNWRITABLE", output, "this is a file, not a folder");
  if (isWithin(realPath(root), realPath(output)))
    throw new UsageError("UNWRITABLE", output, "the library lies in this folder; choose one that holds no sources");
}

async function runJobs(
  plan: Plan,
  jobs: readonly Job[],
  recalled: readonly (ProgramResult | undefined)[],
  threads: number,
  progress: Progress,
): Promise<ProgramResult[]> {
  const done = recalled.filter((each) => each !== undefined);
  if (done.length === jobs.length) return done;
  const { Tinypool } = await import("tinypool");
  const size = Math.min(threads, jobs.length - done.length);
  const filename = new URL("worker.js", import.meta.url).href;
  // Each new thread gets one copy, where an argument would be copied for every job.
  setEnvironmentData("macroport plan", plan);
  const pool = new Tinypool({ filename, minThreads: size, maxThreads: size });
  const run = async (job: Job): Promise<ProgramResult> => {
    // A worker that dies, for want of memory say, takes only its own program with it.
    const result = await pool.run(job).catch((error: unknown) => failed(job.source, [asDiagnostic(error, job.source)]));
    progress.increment();
    return result as ProgramResult;
  };
  progress.start(jobs.length, done.length);
  try {
    return await Promise.all(jobs.map(async (job, at) => recalled[at] ?? run(job)));
  } finally {
    progress.stop();
    await pool.destroy();
  }
}

/** A file that was taken for nothing turns out to be data if a program read it. */
function withUsers(others: readonly OtherFile[], results: readonly ProgramResult[]): OtherFile[] {
  const users = new Map(others.map(({ path }): [string, string[]] => [path, []]));
  for (const { source, uses } of results)
    for (const path of [...uses, exampleFor(source)]) users.get(path)?.push(source);
  return others.map((file) => {
    const usedBy = users.get(file.path)!;
    return file.role === "ignored" && usedBy.length > 0
      ? { path: file.path, role: "data", usedBy }
      : { ...file, usedBy };
  });
}
