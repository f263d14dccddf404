import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { LoadedProgram, StatementState } from "../dialect.ts";
import { describeForm } from "../shared/forms.ts";
import { FORMS } from "./forms/index.ts";
import type { NclForm } from "./forms/parts.ts";
import { stepsOf } from "./forms/steps.ts";
import { loadProgram } from "./load.ts";
import { NCL_WORDS } from "./reader.ts";
import { NUMBER_FUNCTIONS, OTHER_FUNCTIONS } from "./vocabulary.ts";

export const load = (source: SourceFile, workspace: Workspace): LoadedProgram =>
  loadProgram(source, workspace, { vocabulary: NCL_WORDS, prepare: (file) => file });

/** What the forms that have no meaning of their own come to, where a target may lack it. */
const OPERATIONS: Readonly<Record<string, string>> = {
  branchingMove: "motion.goAlong",
  trimMiddle: "reshape.trimMiddle",
};

function stateOf(form: NclForm): StatementState {
  const { action, reason } = form;
  const operation = action.includes("(") ? stepsOf(action).at(-1)!.meaning.name : OPERATIONS[action];
  const state =
    action === "passes" || action === "reported" ? action : operation?.startsWith("unevaluated") ? "kept" : "runs";
  return { statement: describeForm(form), state, note: reason, operation };
}

export const statements = (): StatementState[] => [
  {
    statement: "control",
    state: "runs",
    note: "IF (all four shapes) JUMPTO DO UNDO CONTIN LOOPST LOOPND MACRO TERMAC CALL ON/ERROR INCLUD READ SYN FINI",
  },
  {
    statement: "assignments",
    state: "runs",
    note: "scalars, texts, subscripts, THRU, # names, &, substrings and braces",
  },
  {
    statement: "functions",
    state: "runs",
    note: [...Object.keys(NUMBER_FUNCTIONS), ...Object.keys(OTHER_FUNCTIONS)].join(" "),
  },
  { statement: "fixed-field text", state: "runs", note: "PARTNO PPRINT INSERT LETTER" },
  ...FORMS.toSorted((a, b) => a.word.localeCompare(b.word, "en")).map(stateOf),
  {
    statement: "files and other words",
    state: "reported",
    note: "LOADU SAVEU UBFN *SYSTEM, and any word or form that is not listed",
  },
];
