// What each thread of the pool runs. A fault is caught here, since a `UsageError` would lose its place on the way out.
import { getEnvironmentData } from "node:worker_threads";
import { asDiagnostic } from "../source/diagnostics.ts";
import { runJob } from "./job.ts";
import type { Job, Plan } from "./plan.ts";
import { failed, type ProgramResult } from "./report.ts";

export default (job: Job): Promise<ProgramResult> =>
  runJob(getEnvironmentData("macroport plan") as Plan, job).catch((error: unknown) =>
    failed(job.source, [asDiagnostic(error, job.source)]),
  );
