// Writes what a program draws for one set of answers, for a program that cannot be translated as a program.
import { baseName } from "../../emitters/shared/emitter.ts";
import { FLATTENED } from "../dialects/shared/markers.ts";
import { statementsDrawing } from "../ir/from-drawing.ts";
import type { Origin, Program, Statement } from "../ir/program.ts";
import type { Attributes, Drawing } from "../runtime/drawing.ts";
import { type Diagnostic, diagnostic, statusOf, tidyDiagnostics, topOf } from "../source/diagnostics.ts";
import { stemOf } from "../source/source-file.ts";
import { compareDrawings, DEFAULT_TOLERANCE } from "./compare.ts";
import type { Run } from "./execute.ts";
import { loadInto, type Subject } from "./load.ts";
import { type RunSettings, runSubject } from "./run.ts";
import { emit } from "./translate.ts";
import { sharedAttributes } from "./trial.ts";

export interface Flattened {
  /** Absent if the program fails on these answers. */
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

export async function flatten(subject: Subject, to: string, settings: RunSettings): Promise<Flattened> {
  const run = runSubject(subject, settings);
  const { drawing } = run;
  if (!drawing) return { diagnostics: run.diagnostics };

  const { text, diagnostics } = await emit(programOf(subject, run, drawing), subject, to);
  const found = [...run.diagnostics, ...diagnostics];
  if (statusOf(found) === "done") found.push(...(await proofread(subject, drawing, text, to, settings)));
  return { text, diagnostics: tidyDiagnostics(found) };
}

function programOf(
  { file, program }: Subject,
  run: Pick<Run, "answers" | "prompts" | "diagnostics">,
  drawing: Drawing,
): Program {
  const sites = new Map(program.sites.map((site) => [`${site.file}:${site.line}`, site]));
  const originOf = (source: Attributes["source"]): Origin | undefined =>
    source && sites.get(`${source.file}:${source.line}`);
  const gaps = run.diagnostics
    .filter(({ severity }) => severity === "incomplete")
    .map((each): Statement => ({ kind: "opaque", reason: each.message, origin: originOf(each) }));
  const heading = [
    `${FLATTENED} this is only what ${baseName(file)} draws for one set of answers.`,
    "It is not parametric, and asks nothing.",
    ...run.prompts.map(({ label, default: usual }, at) => `  ${label} = ${JSON.stringify(run.answers[at] ?? usual)}`),
  ];
  const body = [...gaps, ...statementsDrawing(drawing, originOf)];
  return { units: drawing.units, main: { name: stemOf(file), heading, helper: false, body }, routines: [] };
}

/** There is only the one run to check, so it is checked at once: a target may refuse a value that the source took. */
async function proofread(
  subject: Subject,
  drawing: Drawing,
  text: string,
  to: string,
  { maxSteps, maxEntities }: RunSettings,
): Promise<Diagnostic[]> {
  const flat = await loadInto(subject.workspace, { name: "the output", text }, to);
  const run = runSubject(flat, { maxSteps, maxEntities });
  const fault = run.diagnostics.find(({ severity }) => severity !== "warning");
  const attributes = sharedAttributes({ old: subject, new: flat });
  const why = fault
    ? `on its line ${fault.line}, ${fault.message}`
    : compareDrawings({ ...drawing, partData: undefined }, run.drawing!, DEFAULT_TOLERANCE, attributes).mismatch
        ?.message;
  return why ? [diagnostic("UNTRANSLATED", topOf(subject.file), `the output does not draw the same: ${why}`)] : [];
}
