import { type Diagnostic, type Status, statusOf } from "../source/diagnostics.ts";
import { flatten } from "./flatten.ts";
import type { Subject } from "./load.ts";
import type { RunSettings } from "./run.ts";
import { requireConvertible, targetNamed, translate } from "./translate.ts";

/** The settings of a run apply only with `flatten`. */
export interface ConvertSettings extends RunSettings {
  /** `gpl`, `ncl` or `ts`. */
  readonly to: string;
  /** Write only what the program draws for `answers`, as plain statements. */
  readonly flatten?: boolean | undefined;
}

export interface ConvertResult {
  readonly status: Status;
  /** The new program. Absent if the status is `errors`. */
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

export async function convertSubject(subject: Subject, settings: ConvertSettings): Promise<ConvertResult> {
  targetNamed(settings.to, subject.file);
  if (!settings.flatten) requireConvertible(subject);
  if (subject.hasErrors) return { status: "errors", diagnostics: subject.diagnostics };
  const { text, diagnostics } = await (settings.flatten
    ? flatten(subject, settings.to, settings)
    : translate(subject, settings.to));
  return { status: statusOf(diagnostics), diagnostics, ...(text !== undefined && { text }) };
}
