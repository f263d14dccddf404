import type { Argv } from "yargs";
import { findingsOf, load } from "../harness/load.ts";
import { type Diagnostic, UsageError } from "../source/diagnostics.ts";
import { READING } from "./options.ts";
import { finish, report } from "./report.ts";

export const addCheck = (cli: Argv): Argv =>
  cli.command(
    "check <files..>",
    "Check programs against their dialect's rules and limits, without running them",
    (command) =>
      command
        .positional("files", { type: "string", array: true, demandOption: true })
        .options(READING)
        .example("$0 check *.mac", "Check each macro in this folder"),
    async (options) => {
      const all: Diagnostic[] = [];
      for (const file of options.files) {
        try {
          const subject = await load(file, options);
          const diagnostics = findingsOf(subject);
          await report(diagnostics, subject.program.sources);
          all.push(...diagnostics);
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          await report([error.diagnostic], []);
          all.push(error.diagnostic);
        }
      }
      const has = (severity: Diagnostic["severity"]): boolean => all.some((each) => each.severity === severity);
      finish(has("usage") ? "usage" : has("error") ? "errors" : "done");
    },
  );
