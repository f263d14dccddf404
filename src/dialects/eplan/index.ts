// EPLAN's parts XML. docs/dialects/eplan.md lists what we chose where the descriptions of its layout are silent.
import { type Diagnostic, reportTo, statusOf, UsageError } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { type LoadedProgram, type StatementState, unrunnable } from "../dialect.ts";
import { SHAPES } from "./cut-outs.ts";
import { OUTLINE_TYPE } from "./features.ts";
import { interpret } from "./interpreter.ts";
import { lower } from "./lower.ts";
import { chooseParts, listOf, type PartPlan, Planner } from "./plan.ts";
import { readPartsFile } from "./records.ts";
import { audit } from "./standard/index.ts";

/** A longer menu would not fit on a screen. */
const MOST_IN_MENU = 20;

export function load(source: SourceFile, workspace: Workspace, part?: string): LoadedProgram {
  const diagnostics: Diagnostic[] = [];
  const file = readPartsFile(source, reportTo(diagnostics));
  if (!file || statusOf(diagnostics) === "errors") return unrunnable(source, diagnostics);
  const planner = new Planner(file, workspace, reportTo(diagnostics));
  const plans = chooseParts(file, part).map((each) => planner.plan(each));
  // A file of any size can be checked, so this is found out only when something is to be drawn.
  const parts = (): readonly PartPlan[] => {
    if (plans.length <= MOST_IN_MENU) return plans;
    const numbers = listOf(plans.map(({ number }) => number));
    throw new UsageError("USAGE", file.root, `say with --part which part to draw: ${numbers}`);
  };
  return {
    sources: [...planner.files].map((each) => each.source),
    diagnostics,
    sites: plans.flatMap(({ features }) => features),
    audit: () => audit(file),
    execute: (session, tracer) => interpret(parts(), file.units, session, tracer),
    lower: () => lower(file, parts()),
  };
}

export function statements(): StatementState[] {
  const reported = (statement: string, note: string): StatementState => ({ statement, state: "reported", note });
  return [
    ...SHAPES.map(({ name, type, subtypes, sizes }): StatementState => ({
      statement: `drillingPosition type=${type}${subtypes ? ` subtype=${subtypes.at(-1)}` : ""}`,
      state: "runs",
      note: `${name}: ${sizes.join(", ")}`,
      operation: sizes[0] === "diameter" ? "circle" : "line",
    })),
    reported(`drillingPosition type=${OUTLINE_TYPE}`, "an outline, which is kept in a file that only EPLAN reads"),
    reported("drillingPosition spacingrepeat", "on a part that is cut to length, since the file gives no length"),
    { statement: "terminalPosition", state: "runs", note: "a point", operation: "pointInSpace" },
  ];
}
