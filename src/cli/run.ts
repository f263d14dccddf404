import { isatty } from "node:tty";
import type { Argv } from "yargs";
import { load } from "../harness/load.ts";
import { runSubject } from "../harness/run.ts";
import { diagnostic, statusOf, topOf } from "../source/diagnostics.ts";
import { checkStyle, encode } from "../source/encode.ts";
import { createFiles } from "../source/write-file.ts";
import { FORMAT_NAMES, formatted } from "./drawing-formats.ts";
import { FILE, OUTPUT, readAnswers, READING, RUNNING, text, TEXT_STYLE } from "./options.ts";
import { inputsOf, writeOutput } from "./output.ts";
import { finish, report } from "./report.ts";
import { askOnTerminal } from "./terminal.ts";

export const addRun = (cli: Argv): Argv =>
  cli.command(
    "run <file>",
    "Run a program and write its drawing",
    (command) =>
      command
        .positional("file", FILE)
        .options({
          format: {
            choices: FORMAT_NAMES,
            requiresArg: true,
            describe: "Without it, the extension of the output decides, or else json",
          },
          ...OUTPUT,
          "files-to": text("A folder in which to save the data files that the program writes"),
          ...TEXT_STYLE,
          ...RUNNING,
          ...READING,
        })
        .example("$0 run flansch.gpl --format svg -o flansch.svg", ""),
    async (options) => {
      checkStyle(options, options.file);
      const answers = readAnswers(options.answers);
      const subject = await load(options.file, options);
      const { drawing, diagnostics } = runSubject(
        subject,
        { ...options, answers },
        isatty(0) ? askOnTerminal : undefined,
      );
      const held =
        drawing?.files && !options.filesTo
          ? [
              diagnostic(
                "FILES_HELD",
                topOf(options.file),
                `not saved: ${Object.keys(drawing.files).join(", ")}; name a folder with --files-to`,
              ),
            ]
          : [];
      const format =
        options.format ?? FORMAT_NAMES.find((name) => options.output?.toLowerCase().endsWith(`.${name}`)) ?? "json";
      const written = drawing && (await formatted(drawing, format, options.file));
      const all = [...diagnostics, ...held, ...(written?.diagnostics ?? [])];
      await report(all, subject.program.sources);
      if (drawing && written) {
        // The other formats prescribe their own encoding.
        const content =
          format === "cl" ? encode(String(written.content), options.output ?? "output", options) : written.content;
        if (options.filesTo) createFiles(options.filesTo, drawing.files ?? {}, options);
        writeOutput(content, options.output, inputsOf([subject], options.answers));
      }
      finish(statusOf(all));
    },
  );
