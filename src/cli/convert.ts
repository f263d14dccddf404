import type { Argv } from "yargs";
import { convertSubject } from "../harness/convert.ts";
import { load } from "../harness/load.ts";
import { UsageError } from "../source/diagnostics.ts";
import { checkStyle, encode } from "../source/encode.ts";
import { FILE, OUTPUT, readAnswers, READING, RUNNING, TARGET, text, TEXT_STYLE } from "./options.ts";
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
          to: { ...TARGET.to, demandOption: false },
          ...OUTPUT,
          ...TEXT_STYLE,
          gtgt: {
            type: "boolean",
            describe: "From GRAPL to GPL as the vendor's translator did: each record a PROC, and a listing",
          },
          listing: text(
            "With --gtgt, the file for the listing. Without it, the output's name with .lst, or else standard error",
          ),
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
      const to = options.to ?? (options.gtgt ? "gpl" : undefined);
      if (to === undefined) throw new UsageError("USAGE", options.file, "say which dialect to write, with --to");
      checkStyle(options, options.file, to);
      const answers = options.flatten ? readAnswers(options.answers) : undefined;
      const subject = await load(options.file, {
        ...options,
        from: options.from ?? (options.gtgt ? "grapl" : undefined),
      });
      const {
        text: program,
        listing,
        diagnostics,
        status,
      } = await convertSubject(subject, { ...options, to, answers });
      await report(diagnostics, subject.program.sources);
      if (program !== undefined)
        writeOutput(
          encode(program, options.output ?? "output", options),
          options.output,
          inputsOf([subject], options.answers),
        );
      const listingFile = options.listing ?? (options.output && `${options.output}.lst`);
      if (listing && listingFile)
        writeOutput(encode(listing, listingFile, options), listingFile, [
          ...inputsOf([subject]),
          ...(options.output ? [options.output] : []),
        ]);
      else if (listing) process.stderr.write(listing);
      finish(status);
    },
  );
