// What the order of a command file's lines shows: actions that lack something, and lines without effect.
import type { Report } from "../../source/diagnostics.ts";
import { actionNamed, closingCalls, Unset } from "./actions.ts";
import type { Line } from "./ast.ts";
import { type ParameterName, Settings } from "./parameters.ts";

export function check(lines: readonly Line[], report: Report): void {
  const settings = new Settings();
  const setAt = new Map<ParameterName, Line>();
  let hasSelection = false;
  let hasPlacedText = false;
  for (const line of lines) {
    const { statement } = line;
    if (statement.kind === "selection")
      hasSelection ||= statement.name === "Selection" || statement.name === "AddSelection";
    if (statement.kind === "parameter") {
      settings.set(statement.name, statement.value);
      setAt.set(statement.name, line);
    }
    if (statement.kind !== "action") continue;
    const { name, indices } = statement;
    const action = actionNamed(name);
    if (action.selects && !hasSelection) report("IGNORED", line, `nothing is selected for ${name}`);
    if (name === "RetryPlaceText" && !hasPlacedText) report("IGNORED", line, "no PlaceText comes before this");
    hasSelection &&= name !== "Delete";
    hasPlacedText ||= name === "PlaceText";
    try {
      if (action.calls(settings, indices).length === 0)
        report("IGNORED", line, `with these parameters, ${name} does nothing`);
    } catch (error) {
      if (!(error instanceof Unset)) throw error;
      report("ARGUMENTS", line, `${name} needs ${error.message} to be set before it`);
    }
  }
  closingCalls(settings);
  for (const [name, line] of setAt)
    if (!settings.used.has(name)) report("IGNORED", line, `no action after this uses ${name}`);
}
