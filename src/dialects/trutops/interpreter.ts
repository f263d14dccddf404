import type { Session } from "../../runtime/session.ts";
import type { Tracer } from "../dialect.ts";
import { actionNamed, type Call, closingCalls } from "./actions.ts";
import type { Line } from "./ast.ts";
import { Settings } from "./parameters.ts";
import { SELECTIONS } from "./selections.ts";

export function interpret(lines: readonly Line[], session: Session, tracer: Tracer): void {
  const { sheet } = session;
  const settings = new Settings();
  const perform = ({ method, args }: Call): unknown =>
    (sheet[method] as (...all: readonly unknown[]) => unknown)(...args);
  let textHasFailed = false;
  for (const line of lines) {
    const { statement } = line;
    if (statement.kind === "comment") continue;
    session.step(line);
    tracer.reached(line);
    if (statement.kind === "selection") sheet[SELECTIONS[statement.name]](statement.criteria);
    else if (statement.kind === "parameter") settings.set(statement.name, statement.value);
    else {
      const { name, indices } = statement;
      if (name === "RetryPlaceText") tracer.branched(line, textHasFailed);
      if (name === "RetryPlaceText" && !textHasFailed) continue;
      const [result] = actionNamed(name).calls(settings, indices).map(perform);
      if (name === "PlaceText" || name === "RetryPlaceText") textHasFailed = !result;
    }
  }
  closingCalls(settings).forEach(perform);
}
