import { type Answer, answersFrom, type AnswerSource } from "../runtime/answers.ts";
import type { Drawing, Units } from "../runtime/drawing.ts";
import { type Diagnostic, diagnostic, type Status, statusOf, tidyDiagnostics, topOf } from "../source/diagnostics.ts";
import { execute, type Run } from "./execute.ts";
import type { Subject } from "./load.ts";

export interface RunSettings {
  /** Used up in order. When they run out, a prompt takes its default; with none, the run fails. */
  readonly answers?: readonly Answer[] | undefined;
  /** The units of a program that states none. */
  readonly units?: Units | undefined;
  readonly maxSteps?: number | undefined;
  readonly maxEntities?: number | undefined;
}

export interface RunResult {
  readonly status: Status;
  /** Absent if the status is `errors`: half a drawing must not be taken for the part. */
  readonly drawing?: Drawing;
  readonly diagnostics: readonly Diagnostic[];
}

/** `ask` answers the prompts for which there is neither an answer nor a default. */
export function runSubject(
  subject: Subject,
  settings: RunSettings,
  ask?: AnswerSource,
): RunResult & Pick<Run, "answers" | "prompts"> {
  if (subject.hasErrors) return { status: "errors", diagnostics: subject.diagnostics, answers: [], prompts: [] };
  const { maxSteps, maxEntities, units } = settings;
  const run = execute(subject, { maxSteps, maxEntities, units, answers: answersFrom(settings.answers ?? [], ask) });
  const lacksInput = run.lookedAt.has("sheet") && !subject.input;
  const advice = lacksInput
    ? [diagnostic("NO_INPUT", topOf(subject.file), "there is no drawing to edit; name one with --input")]
    : [];
  const diagnostics = tidyDiagnostics([...subject.diagnostics, ...advice, ...run.diagnostics]);
  const status = statusOf(diagnostics);
  return {
    status,
    diagnostics,
    answers: run.answers,
    prompts: run.prompts,
    ...(status !== "errors" && { drawing: run.drawing }),
  };
}
