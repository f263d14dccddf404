import type { Argv } from "yargs";
import { requireConvertible, targetNamed, translate } from "../harness/convert.ts";
import { load } from "../harness/load.ts";
import { statusOf } from "../source/diagnostics.ts";
import { FILE, OUTPUT, READING, text } from "./options.ts";
import { inputsOf, writeOutput } from "./output.ts";
import { finish, report } from "./report.ts";

export const addConvert = (cli: Argv): Argv =>
  cli.command(
    "convert <file>",
    "Translate a program, with the sub-macros that it calls, into one file",
    (command) =>
      command
        .positional("file", FILE)
        .options({ to: { ...text("The target: gpl, ncl or ts"), demandOption: true }, ...OUTPUT, ...READING })
        .example("$0 convert flansch.mac --to gpl -o flansch.gpl", ""),
    async (options) => {
      targetNamed(options.to, options.file);
      const subject = await load(options.file, options);
      requireConvertible(subject);
      const { text: program, diagnostics } = subject.hasErrors
        ? { text: undefined, diagnostics: subject.diagnostics }
        : await translate(subject, options.to);
      await report(diagnostics, subject.program.sources);
      if (program !== undefined) writeOutput(program, options.output, inputsOf([subject]));
      finish(statusOf(diagnostics));
    },
  );
