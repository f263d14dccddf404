import type { Argv } from "yargs";
import { convertSubject } from "../harness/convert.ts";
import { load } from "../harness/load.ts";
import { FILE, OUTPUT, readAnswers, READING, RUNNING, TARGET } from "./options.ts";
import { inputsOf, writeOutput } from "./output.ts";
import { finish, report } from "./report.ts";

export const addConvert = (cli: Argv): Argv =>
  cli.command(
    "convert <file>",
    "Translate a program, with the sub-macros that it calls, into one file",
    (command) =>
      command
        .positional("file", FILE)
        .options({
          ...TARGET,
          ...OUTPUT,
          flatten: {
            type: "boolean",
            describe: "Write only what the program draws for --answers, as plain statements",
          },
          ...RUNNING,
          ...READING,
        })
        .example("$0 convert flansch.mac --to gpl -o flansch.gpl", "")
        .example("$0 convert nabe.mac --to ncl --flatten --answers nabe.answers.json", ""),
    async (options) => {
      const answers = options.flatten ? readAnswers(options.answers) : undefined;
      const subject = await load(options.file, options);
      const { text: program, diagnostics, status } = await convertSubject(subject, { ...options, answers });
      await report(diagnostics, subject.program.sources);
      if (program !== undefined) writeOutput(program, options.output, inputsOf([subject], options.answers));
      finish(status);
    },
  );
