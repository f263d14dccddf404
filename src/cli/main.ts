import yargs from "yargs";
import { asDiagnostic, UsageError } from "../source/diagnostics.ts";
import { setLimits, type SizeLimits } from "../source/limits.ts";
import { VERSION } from "../version.ts";
import { addCheck } from "./check.ts";
import { addCompletion } from "./completion.ts";
import { addConvert } from "./convert.ts";
import { addDialects } from "./dialects.ts";
import { addMigrate } from "./migrate.ts";
import { finish, report } from "./report.ts";
import { addReview } from "./review.ts";
import { addRun } from "./run.ts";
import { addTcConv } from "./tc-conv.ts";
import { addVerify } from "./verify.ts";

const COMMANDS = [addConvert, addRun, addVerify, addReview, addMigrate, addCheck, addDialects, addTcConv];

/** Sets `process.exitCode`. Whatever goes wrong, the user sees one line and never a stack trace. */
export async function main(args: readonly string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on("error", () => {});
  const cli = yargs([...args])
    .scriptName("macroport")
    .locale("en")
    .version(VERSION)
    .strict()
    .middleware((options) => setLimits(options as SizeLimits))
    .demandCommand(1, "name a command")
    .recommendCommands()
    .example("$0 convert hub.mac --to ts -o hub.ts", "Translate one program")
    .example("$0 verify hub.mac hub.ts", "See whether both draw the same")
    .example("$0 migrate macros --to gpl -o ported", "Do both for a whole library")
    .example("$0 convert --help", "List a command's options")
    .example("$0 completion >> ~/.bashrc", "Turn on completion")
    .epilogue("Exit status: 0 done or identical, 1 errors or different, 2 a wrong call, 3 incomplete or unproven.")
    .wrap(Math.min(110, process.stdout.columns ?? 110))
    .exitProcess(false)
    .fail((message, error) => {
      throw message
        ? new UsageError("USAGE", "macroport", `${message.replace(/\s+/g, " ")}; see macroport --help`)
        : error;
    });
  try {
    await addCompletion(
      COMMANDS.reduce((all, add) => add(all), cli),
      args,
    ).parseAsync();
  } catch (error) {
    await report([asDiagnostic(error, "macroport")], []);
    finish("usage");
  }
}
