// Most programs follow a prompt with a test that ends them on a cancel. A plain prompt does just that by itself.
import { PROMPT_STATUS } from "../../../runtime/dialog.ts";
import { holds } from "../../../runtime/math.ts";
import { nodesIn } from "../../shared/tree.ts";
import type { Condition, Expression, Line } from "../ast.ts";
import type { Values } from "./values.ts";

const isBareStop = ({ statement }: Line): boolean =>
  statement.kind === "command" && statement.word === "STOP" && statement.args.length === 0;

/** Whether the line at `at` is a prompt, and the one-line IF after it such a test. */
export function endsOnCancel(values: Values, at: number, isMain: boolean): boolean {
  const { lines, labels } = values.routine;
  const [prompt, test, action, end] = lines.slice(at, at + 4) as [Line, Line?, Line?, Line?];
  const status = prompt.match?.found.status?.[0];
  if (status?.kind !== "name" || !values.stored(status).variable.helper) return false;
  if (test?.statement.kind !== "if" || test.label !== undefined || !action || end?.line !== test.line) return false;

  /** How a condition comes out for a status, if nothing else enters into it. */
  const decides = ({ comparisons, connectives }: Condition, given: number): boolean | undefined => {
    const valueOf = (side: Expression): number =>
      side.kind === "name" && side.name === status.name ? given : values.constant(side);
    if (comparisons.some(({ left, right }) => Number.isNaN(valueOf(left) + valueOf(right)))) return undefined;
    return comparisons[connectives[0] === "OR" ? "some" : "every"](({ relation, left, right }) =>
      holds(relation, valueOf(left), valueOf(right)),
    );
  };
  const { cancelled, answered, noNumbers } = PROMPT_STATUS;
  if (decides(test.statement.condition, cancelled) !== true || decides(test.statement.condition, answered) !== false)
    return false;
  const jump =
    action.statement.kind === "goto" && !action.statement.locator ? labels.get(action.statement.labels[0]!) : undefined;
  const next = jump === undefined ? action : lines.slice(jump).find(({ statement }) => statement.kind !== "contin")!;
  if (!isBareStop(next) && !(isMain && next.statement.kind === "fini")) return false;

  // A plain prompt does not say whether anything was typed, so nothing may depend on that.
  const isBlind = ({ statement, match }: Line): boolean => {
    const read = nodesIn<Expression>(statement).filter(
      (node) => node.kind === "name" && node.name === status.name && node !== match?.found.status?.[0],
    );
    if (read.length === 0 || statement.kind === "declare") return true;
    return (
      "condition" in statement &&
      decides(statement.condition, answered) !== undefined &&
      decides(statement.condition, answered) === decides(statement.condition, noNumbers)
    );
  };
  return prompt.match!.form.word !== "PARAMS" || lines.every(isBlind);
}
