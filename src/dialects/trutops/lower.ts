// A command file has no variables, so each action's parameters are known ahead and become the arguments of its call.
import * as ir from "../../ir/build.ts";
import type { Expression, Program, Statement, Variable } from "../../ir/program.ts";
import { stemOf } from "../../source/source-file.ts";
import { cannotTranslate, UNTRANSLATED } from "../shared/markers.ts";
import { actionNamed, call, type Call, closingCalls } from "./actions.ts";
import type { Line } from "./ast.ts";
import { Settings } from "./parameters.ts";
import { SELECTIONS } from "./selections.ts";

function expressionOf(value: unknown): Expression {
  if (Array.isArray(value)) return ir.list(...value.map(expressionOf));
  if (typeof value !== "object") return ir.value(value as number | string | boolean);
  return ir.apply("options", ...Object.entries(value!).flatMap(([name, each]) => [name, expressionOf(each)]));
}

const note = (text: string): Statement => ({ kind: "comment", text, note: true });

function statementsFor({ method, args, gap }: Call, origin: Line, result?: Variable): Statement[] {
  const operation = { ...ir.perform(`sheet.${method}`, args.map(expressionOf), result ? [result] : []), origin };
  if (!gap) return [operation];
  const warning = { code: "UNTRANSLATED", message: cannotTranslate(origin.text, gap) } as const;
  return [{ kind: "comment", text: `${UNTRANSLATED} in effect: ${gap}`, note: true, warning, origin }, operation];
}

const isAction = ({ statement }: Line, name: string): boolean => statement.kind === "action" && statement.name === name;

export function lower(file: string, lines: readonly Line[]): Program {
  const settings = new Settings();
  const placed: Variable = { name: "placed", type: "flag", helper: false };
  const attempts = lines.filter((line) => isAction(line, "PlaceText") || isAction(line, "RetryPlaceText"));
  const firstPlacing = attempts.findIndex((line) => isAction(line, "PlaceText"));

  const lowerLine = (line: Line): Statement[] => {
    const { statement } = line;
    if (statement.kind === "comment") return [{ ...ir.comment(statement.text), origin: line }];
    if (statement.kind === "selection")
      return statementsFor(call(SELECTIONS[statement.name], statement.criteria), line);
    if (statement.kind === "parameter") {
      settings.set(statement.name, statement.value);
      return [];
    }
    const calls = actionNamed(statement.name).calls(settings, statement.indices);
    const attempt = attempts.indexOf(line);
    if (calls.length === 0 || (attempt >= 0 && (firstPlacing < 0 || attempt < firstPlacing)))
      return [{ ...note(`Left out, as it does nothing here: ${line.text}`), origin: line }];
    const next = attempt >= 0 ? attempts[attempt + 1] : undefined;
    const body = calls.flatMap((each) =>
      statementsFor(each, line, next && isAction(next, "RetryPlaceText") ? placed : undefined),
    );
    if (statement.name !== "RetryPlaceText") return body;
    return [{ kind: "if", condition: ir.not(placed), body, otherwise: [], origin: line }];
  };

  // Comments that an empty line sets off from the rest are about the whole file.
  const isHeading = (line: Line, at: number): boolean =>
    line.statement.kind === "comment" && line.line === lines[0]!.line + at;
  const opening = lines.findIndex((line, at) => !isHeading(line, at));
  const heading = opening > 0 && lines[opening]!.line > lines[opening - 1]!.line + 1 ? lines.slice(0, opening) : [];
  const body = lines.slice(heading.length).flatMap(lowerLine);
  const lastLimit = lines.findLast(
    ({ statement }) => statement.kind === "parameter" && statement.name.startsWith("Check"),
  );
  const closing = closingCalls(settings).flatMap((each) => statementsFor(each, lastLimit!));
  const main = {
    name: stemOf(file),
    heading: heading.map(({ text }) => text.replace(/^#\s?/, "")),
    helper: false,
    body: [...body, ...closing],
  };
  return { units: null, main, routines: [] };
}
