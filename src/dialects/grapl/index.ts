// GRAPL, as this project defines it: records of GPL statements. docs/dialects/grapl.md says what rests on what.
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { LoadedProgram, StatementState } from "../dialect.ts";
import { statements as gplStatements } from "../gpl/index.ts";
import { type Flavour, loadProgram } from "../gpl/library.ts";
import { flagForeignStatements } from "./foreign.ts";
import { parseRecords } from "./records.ts";

const GRAPL: Flavour = {
  extension: ".grapl",
  isLoose: true,
  parse: parseRecords,
  holds: (text, name) => new RegExp(`(^|(~EOR|--EOR--)[ \\t]*\\n)\\s*${name}[ \\t]*\\n`, "i").test(text),
  excuse: flagForeignStatements,
};

export const load = (source: SourceFile, workspace: Workspace): LoadedProgram => loadProgram(source, workspace, GRAPL);

export const statements = (): StatementState[] => [
  { statement: "a header line with the record's name", state: "runs", note: "documented" },
  { statement: "~eor or --EOR-- between records", state: "runs", note: "our own spelling" },
  { statement: "SIZE/name(size[,size[,size]]),...", state: "runs", note: "inferred" },
  { statement: "any statement that GPL lacks", state: "reported", note: "documented; all below are inferred from GPL" },
  ...gplStatements(),
];
