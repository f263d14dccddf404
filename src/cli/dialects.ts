import type { Argv } from "yargs";
import { TARGETS } from "../../emitters/index.ts";
import { DIALECTS, dialectNamed } from "../dialects/registry.ts";
import { columns } from "../source/wording.ts";

const yes = (able: boolean): string => (able ? "yes" : "no");

function overview(): string[] {
  const rows = DIALECTS.map(({ name, title, converts }) => [name, title, yes(converts), yes(name in TARGETS)]);
  return [
    ...columns([["dialect", "checked and run", "source", "target"], ...rows]),
    "",
    "macroport dialects NAME lists its statements.",
  ];
}

async function detail(name: string): Promise<string[]> {
  const statements = (await dialectNamed(name).module()).statements();
  const rows = statements.map(({ state, statement, note }) => [state, note ? `${statement}  (${note})` : statement]);
  return [
    ...columns(rows),
    "",
    "passes: known to leave the drawing alone. reported: read, but named as incomplete (exit status 3).",
  ];
}

export const addDialects = (cli: Argv): Argv =>
  cli.command(
    "dialects [name]",
    "List what is read, run and written, statement by statement",
    (command) => command.positional("name", { type: "string" }).example("$0 dialects hcgs", ""),
    async ({ name }) =>
      void process.stdout.write(`${(name === undefined ? overview() : await detail(name)).join("\n")}\n`),
  );
