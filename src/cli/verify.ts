import type { Argv } from "yargs";
import { loadPair } from "../harness/pair.ts";
import { describeVerification } from "../review/summary.ts";
import { writeFile } from "../source/write-file.ts";
import { FILE, PROVING, readAnswers, READING, RUNNING, text } from "./options.ts";
import { inputsOf } from "./output.ts";
import { finish, report } from "./report.ts";

export const PAIR = { to: text("The dialect of NEW"), ...RUNNING, ...PROVING, ...READING } as const;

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
        .example("$0 verify flansch.mac flansch.gpl", ""),
    async (options) => {
      const { investigate } = await import("../harness/verify.ts");
      const answers = readAnswers(options.answers);
      const pair = await loadPair(options.old, options.new, options);
      const { verification } = await investigate(...pair, { ...options, answers });
      await report(
        verification.diagnostics,
        pair.flatMap(({ program }) => program.sources),
      );
      process.stdout.write(
        options.json ? `${JSON.stringify(verification, undefined, 2)}\n` : describeVerification(verification),
      );
      if (options.saveAnswers && verification.difference) {
        writeFile(
          options.saveAnswers,
          `${JSON.stringify(verification.difference.answers)}\n`,
          inputsOf(pair, options.answers),
        );
      }
      finish(verification.verdict);
    },
  );
