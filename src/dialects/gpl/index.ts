import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { LoadedProgram, StatementState } from "../dialect.ts";
import { describeForm } from "../shared/forms.ts";
import { meaningOf } from "../shared/meaning.ts";
import { FORMS } from "./forms/index.ts";
import type { GplForm } from "./forms/parts.ts";
import { type Flavour, loadProgram } from "./library.ts";
import { parseLines } from "./parse.ts";
import { FUNCTIONS } from "./vocabulary.ts";

const GPL: Flavour = {
  extension: ".gpl",
  isLoose: false,
  parse: parseLines,
  holds: (text, name) => new RegExp(`^\\s*PROC\\s*/\\s*${name}\\b`, "im").test(text),
};

export const load = (source: SourceFile, workspace: Workspace): LoadedProgram => loadProgram(source, workspace, GPL);

const CONTROL =
  "MAIN PROC CONST COMMON ENDCOM REAL CHAR ENTITY DATA IF THEN ELSEIF ELSE ENDIF FOR EOFI GOTO JUMPTO CONTIN CALL RETURN FINI REMARK SAVE GET";

/** The operations that the forms which have no meaning of their own come to, where a target may lack them. */
const OPERATIONS: Readonly<Record<string, string>> = {
  read: "channels.read",
  write: "channels.write",
  date: "date",
  time: "time",
};

function stateOf(form: GplForm): StatementState {
  const operation = meaningOf(form.action)?.name ?? OPERATIONS[form.action];
  const state =
    form.action === "passes" || form.action === "reported"
      ? form.action
      : operation?.startsWith("unevaluated")
        ? "kept"
        : "runs";
  return {
    statement: describeForm(form),
    state,
    note: form.reason ?? (form.standard && `ANSI ${form.standard}`),
    operation,
  };
}

export const statements = (): StatementState[] => [
  { statement: "declarations and control", state: "runs", note: CONTROL },
  { statement: "functions", state: "runs", note: Object.keys(FUNCTIONS).join(" ") },
  ...FORMS.toSorted((a, b) => a.word.localeCompare(b.word, "en")).map(stateOf),
];
