// One program of a library: converted, verified and reviewed.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { marksUntranslated } from "../dialects/shared/markers.ts";
import { parseAnswers } from "../formats/answers.ts";
import { readDrawingFile } from "../formats/drawing-file.ts";
import { withinOutputLimit } from "../harness/convert.ts";
import { loadInto } from "../harness/load.ts";
import { translate } from "../harness/translate.ts";
import { investigate } from "../harness/verify.ts";
import { reviewPage } from "../review/page/index.ts";
import { prepareReview } from "../review/review.ts";
import { encode } from "../source/encode.ts";
import { withLimits } from "../source/limits.ts";
import { counted } from "../source/wording.ts";
import { readSource } from "../source/source-file.ts";
import { fromRoot } from "./library.ts";
import { Footprint } from "./memo.ts";
import { Outputs } from "./outputs.ts";
import { failed, type ProgramResult, unconverted } from "./report.ts";
import type { Job, Plan } from "./plan.ts";
import { exampleFor } from "./survey.ts";

/** A fault in the program is a result. A file that cannot be read or written is thrown, and so never remembered. */
export async function runJob(plan: Plan, job: Job): Promise<ProgramResult> {
  const footprint = new Footprint(plan, job);
  const result = await withLimits(plan.settings, () => migrateProgram(plan, job, footprint));
  const read = new Set(footprint.filesRead().map((path) => fromRoot(plan.library.root, path)));
  const whole = { ...result, uses: [...read].filter((path) => path !== job.source).sort() };
  footprint.remember(whole);
  return whole;
}

async function migrateProgram(plan: Plan, { source, output }: Job, footprint: Footprint): Promise<ProgramResult> {
  const { library, settings } = plan;
  const path = join(library.root, source);
  const input = settings.input === undefined ? undefined : readDrawingFile(settings.input, library.encoding);
  const old = await loadInto(
    footprint.nextWorkspace(),
    readSource(path, library.encoding),
    settings.from,
    input,
    settings.part,
    settings.entry,
  );
  const dialect = old.dialect.name;
  if (old.hasErrors) return { ...failed(source, old.diagnostics), dialect };
  if (!old.dialect.converts) {
    const reason = `not converted: this version checks and runs ${old.dialect.title}, but does not convert from it`;
    return { ...unconverted(source, "unproven", reason, old.diagnostics), dialect };
  }
  const examplePath = exampleFor(path);
  const example = existsSync(examplePath) ? parseAnswers(readSource(examplePath)) : undefined;

  const emitted = await withinOutputLimit(old, translate(old, settings.to, settings));
  const outputs = new Outputs(plan.output);
  const edited = !outputs.place(output, encode(emitted.text, join(plan.output, output), settings));
  // What is verified is the file that will be used, so a person's edits are held to the source as well.
  const outputPath = join(plan.output, output);
  footprint.noteOutput(output);
  const fresh = await loadInto(
    footprint.nextWorkspace(),
    readSource(outputPath, settings.outputEncoding),
    settings.to,
    input,
  );
  const investigation = await investigate(old, fresh, { ...settings, example }, emitted);

  const review = await prepareReview(
    old,
    fresh,
    investigation,
    edited ? [outputs.wasEdited(output)] : emitted.diagnostics,
  );
  const page = `${output}.html`;
  const isPageOurs = outputs.place(page, reviewPage(review));
  footprint.noteOutput(page);
  const { verification } = investigation;
  // Whoever ports a statement by hand takes its marker away.
  const isPorted = edited && !fresh.program.sources[0]!.text.split("\n").some(marksUntranslated);
  const untranslated = isPorted ? [] : emitted.untranslated;
  const fault = edited ? undefined : emitted.diagnostics.find(({ severity }) => severity === "incomplete");
  const gap =
    untranslated.length > 0 ? `${counted(untranslated.length, "statement")} could not be translated` : fault?.message;
  return {
    source,
    dialect,
    ...(gap && verification.verdict !== "different"
      ? { status: "unproven", reason: gap }
      : { status: verification.verdict, reason: verification.reason }),
    output,
    review: page,
    edited,
    uses: [],
    untranslated: untranslated.map((each) => ({ ...each, file: fromRoot(library.root, each.file) })),
    diagnostics: [...review.diagnostics, ...(isPageOurs ? [] : [outputs.wasEdited(page)])],
    verification,
  };
}
