import type { Argv } from "yargs";
import { TARGETS } from "../../emitters/index.ts";
import { DIALECTS } from "../dialects/registry.ts";
import { statementTable } from "../harness/statements.ts";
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
  const rows = (await statementTable(name)).map(({ state, statement, note, lacking }) => {
    const remarks = [note, lacking.length > 0 && `not to ${lacking.join(", ")}`].filter(Boolean).join("; ");
    return [state, remarks ? `${statement}  (${remarks})` : statement];
  });
  return [
    ...columns(rows),
    "",
    "kept: compared and converted by its definition, but not drawn. passes: known to leave the drawing alone.",
    "reported: read, but named as incomplete (exit status 3).",
  ];
}

export const addDialects = (cli: Argv): Argv =>
  cli.command(
    "dialects [name]",
    "List what is read, run and written, statement by statement",
    (command) =>
      command.positional("name", { type: "string" }).example("$0 dialects hcgs", "List the statements of HCGS"),
    async ({ name }) =>
      void process.stdout.write(`${(name === undefined ? overview() : await detail(name)).join("\n")}\n`),
  );
