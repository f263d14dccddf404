import { join } from "node:path";
import type { Argv } from "yargs";
import { OUTCOMES, type ProgramResult, type Shard } from "../migrate/report.ts";
import type { Diagnostic } from "../source/diagnostics.ts";
import { columns, counted, printable } from "../source/wording.ts";
import { count, FILE, LIMITING, PROVING, READING, TARGET, text, TEXT_STYLE } from "./options.ts";
import { finish, report } from "./report.ts";

const SHARD = text("The share of the programs to do, such as 2/8");

function parseShard(given: string | string[]): Shard {
  const written = SHARD.coerce(given);
  const [index = 0, of = 0] = /^(\d+)\/(\d+)$/.exec(written)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > of) throw new Error(`--shard takes a share from 1/N to N/N, such as 2/8, not "${written}"`);
  return { index, of };
}

/** That a statement which was not translated was not run either is no news. The report keeps both. */
const worthPrinting = ({ diagnostics, untranslated, edited }: ProgramResult): readonly Diagnostic[] =>
  diagnostics.filter(
    ({ code, message }) =>
      edited || untranslated.length === 0 || code !== "NOT_RUN" || !message.includes("never ported"),
  );

export const addMigrate = (cli: Argv): Argv =>
  cli.command(
    "migrate <dir>",
    "Convert, verify and review a whole library",
    (command) =>
      command
        .positional("dir", FILE)
        .options({
          ...TARGET,
          output: { ...text("The folder for the converted tree and the reports"), alias: "o", demandOption: true },
          shard: { ...SHARD, coerce: parseShard },
          jobs: count("jobs", "How many programs to work on at once (one a core)"),
          ...TEXT_STYLE,
          ...LIMITING,
          ...PROVING,
          ...READING,
        })
        .example("$0 migrate macros --to ts -o ported", "Do all, and write ported/index.html")
        .example("$0 migrate macros --to ncl --units mm -o ported", "The same for NCL, from metric sources"),
    async (options) => {
      const { migrate } = await import("../migrate/migrate.ts");
      const { SingleBar } = await import("cli-progress");
      // It draws on standard error, and only on a terminal.
      const bar = new SingleBar({
        format: "[{bar}] {value}/{total} programs, {eta_formatted} left",
        clearOnComplete: true,
      });
      const { report: migration, reused, diagnostics } = await migrate(options.dir, options, bar);
      const { programs, totals, otherFiles, leftOver } = migration;
      await report([...programs.flatMap(worthPrinting), ...diagnostics], []);
      const ignored = otherFiles.filter(({ role }) => role === "ignored").length;
      const lines = [
        ...columns(programs.map(({ status, source, reason }) => [status, source, reason])),
        "",
        `${counted(programs.length, "program")}: ${OUTCOMES.toReversed()
          .map((each) => `${totals[each]} ${each}`)
          .join(", ")}`,
        ...(reused > 0 ? [`${reused} unchanged since an earlier run`] : []),
        ...(ignored > 0 ? [`${counted(ignored, "file")} not taken for a program`] : []),
        ...(leftOver.length > 0 ? [`${counted(leftOver.length, "file")} left from earlier runs`] : []),
        `Report: ${join(options.output, "index.html")}`,
      ];
      process.stdout.write(`${lines.map(printable).join("\n")}\n`);
      if (diagnostics.some(({ severity }) => severity === "usage")) finish("usage");
      else finish(OUTCOMES.find((each) => totals[each] > 0) ?? "done");
    },
  );
