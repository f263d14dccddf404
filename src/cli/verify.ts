import type { Argv } from "yargs";
import type { Subject } from "../harness/load.ts";
import { loadPair, type PairOptions } from "../harness/pair.ts";
import type { Investigation, ProofOptions } from "../harness/verify.ts";
import { describeVerification } from "../review/summary.ts";
import { writeFile } from "../source/write-file.ts";
import { FILE, PROVING, readAnswers, READING, RUNNING, text } from "./options.ts";
import { inputsOf } from "./output.ts";
import { finish, report } from "./report.ts";

export const PAIR = {
  to: text("The dialect of NEW"),
  "output-encoding": text("The encoding of NEW, in place of the detected one"),
  ...RUNNING,
  example: text("A JSON file of answers for a typical part, from which the search starts"),
  ...PROVING,
  ...READING,
} as const;

interface PairCall extends PairOptions, Omit<ProofOptions, "answers" | "example"> {
  readonly old: string;
  readonly new: string;
  readonly answers?: string | undefined;
  readonly example?: string | undefined;
}

/** What `verify` and `review` both do first. It reports the diagnostics. */
export async function investigatePair(
  options: PairCall,
): Promise<{ pair: [Subject, Subject]; investigation: Investigation; inputs: string[] }> {
  const { investigate } = await import("../harness/verify.ts");
  const [answers, example] = [readAnswers(options.answers), readAnswers(options.example)];
  const pair = await loadPair(options.old, options.new, options);
  const investigation = await investigate(...pair, { ...options, answers, example });
  await report(
    investigation.verification.diagnostics,
    pair.flatMap(({ program }) => program.sources),
  );
  return { pair, investigation, inputs: inputsOf(pair, options.answers, options.example) };
}

export const addVerify = (cli: Argv): Argv =>
  cli.command(
    "verify <old> <new>",
    "Run both programs and say whether they are identical, different or unproven",
    (command) =>
      command
        .positional("old", FILE)
        .positional("new", FILE)
        .options({
          json: { type: "boolean", describe: "Print the verdict and its evidence as JSON" },
          "save-answers": text("A file in which to save the answers that show a difference"),
          ...PAIR,
        })
        .example("$0 verify flansch.mac flansch.gpl", "Search for answers on which they differ")
        .example("$0 verify nabe.mac nabe.ts --answers nabe.json", "Compare them on these answers alone"),
    async (options) => {
      const { investigation, inputs } = await investigatePair(options);
      const { verification } = investigation;
      process.stdout.write(
        options.json ? `${JSON.stringify(verification, undefined, 2)}\n` : describeVerification(verification),
      );
      if (options.saveAnswers && verification.difference) {
        writeFile(options.saveAnswers, `${JSON.stringify(verification.difference.answers)}\n`, inputs);
      }
      finish(verification.verdict);
    },
  );
