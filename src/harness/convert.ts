import { type Diagnostic, namingOverflow, type Status, statusOf, UsageError } from "../source/diagnostics.ts";
import { limitsInForce, whichIsTheLimit } from "../source/limits.ts";
import { flatten } from "./flatten.ts";
import { listingOf } from "./listing.ts";
import type { Subject } from "./load.ts";
import type { RunSettings } from "./run.ts";
import { requireConvertible, targetNamed, translate } from "./translate.ts";

/** Of the settings of a run, `units` always applies, and the others only with `flatten`. */
export interface ConvertSettings extends RunSettings {
  /** `gpl`, `ncl`, `hcgs`, `gibbs`, `ilisp` or `ts`. */
  readonly to: string;
  /** Write only what the program draws for `answers`, as plain statements. */
  readonly flatten?: boolean | undefined;
  /** From GRAPL to GPL: make every record a PROC with a caution, as the vendor's translator did, and give a listing. */
  readonly gtgt?: boolean | undefined;
}

export interface ConvertResult {
  readonly status: Status;
  /** The new program. Absent if the status is `errors`. */
  readonly text?: string;
  /** With `gtgt`: the source with its line numbers, and what was not translated. */
  readonly listing?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Passes on the result of a conversion, unless it is too large. */
export async function withinOutputLimit<T extends { readonly text?: string | undefined }>(
  { file }: Subject,
  converting: Promise<T>,
): Promise<T> {
  const result = await converting.catch((error: unknown) => Promise.reject(namingOverflow(error, file)));
  const { maxOutput } = limitsInForce();
  if ((result.text?.length ?? 0) <= maxOutput) return result;
  const message = `the new program has more than ${maxOutput} characters, ${whichIsTheLimit("maxOutput")}`;
  throw new UsageError("TOO_LARGE", file, message);
}

export async function convertSubject(subject: Subject, settings: ConvertSettings): Promise<ConvertResult> {
  targetNamed(settings.to, subject.file);
  if (!settings.flatten) requireConvertible(subject);
  if (settings.gtgt && (subject.dialect.name !== "grapl" || settings.to.toLowerCase() !== "gpl" || settings.flatten))
    throw new UsageError(
      "USAGE",
      subject.file,
      "--gtgt translates GRAPL to GPL, and goes with no other dialect and not with --flatten",
    );
  if (subject.hasErrors) return { status: "errors", diagnostics: subject.diagnostics };
  const { text, diagnostics } = await withinOutputLimit(
    subject,
    (settings.flatten ? flatten : translate)(subject, settings.to, settings),
  );
  return {
    status: statusOf(diagnostics),
    diagnostics,
    ...(text !== undefined && { text }),
    ...(settings.gtgt && { listing: listingOf(subject.program.sources, diagnostics) }),
  };
}
