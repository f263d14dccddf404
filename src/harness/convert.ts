import { type Diagnostic, type Status, statusOf, UsageError } from "../source/diagnostics.ts";
import { flatten } from "./flatten.ts";
import { listingOf } from "./listing.ts";
import type { Subject } from "./load.ts";
import type { RunSettings } from "./run.ts";
import { requireConvertible, targetNamed, translate } from "./translate.ts";

/** Of the settings of a run, `units` always applies, and the others only with `flatten`. */
export interface ConvertSettings extends RunSettings {
  /** `gpl`, `ncl` or `ts`. */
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
  const { text, diagnostics } = await (settings.flatten
    ? flatten(subject, settings.to, settings)
    : translate(subject, settings.to, settings));
  return {
    status: statusOf(diagnostics),
    diagnostics,
    ...(text !== undefined && { text }),
    ...(settings.gtgt && { listing: listingOf(subject.program.sources, diagnostics) }),
  };
}
