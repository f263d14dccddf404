// The lines that loops are made of, as closures.
import { holds } from "../../../runtime/math.ts";
import type { Tracer } from "../../dialect.ts";
import { type Calculation, once } from "../../shared/calculation.ts";
import { type CommandOf, type Line, type Macro, namesIn, type NumberExpression } from "../ast.ts";
import { calculation, type Evaluator } from "./evaluate.ts";
import { SLOTS } from "./store.ts";

/** Runs a line. Gives the index to go on at, unless that is the next line. */
type Shortcut = (evaluate: Evaluator, tracer: Tracer) => number | undefined;

/** First asks for whatever is not set in `tree`, as `Evaluator.prepare` does. */
function prepared(expression: NumberExpression, tree: object = expression): Calculation<Evaluator> {
  const [slots, value] = [[...new Set(namesIn(tree).map(({ key }) => SLOTS.of(key)))], calculation(expression)];
  return (evaluate) => {
    const { cells } = evaluate.store;
    for (const slot of slots) if (cells[slot] === undefined) evaluate.prepare(tree);
    return value(evaluate);
  };
}

function shortcutFor(line: Line, { lines }: Macro): Shortcut | undefined {
  const { command, partner } = line;
  if (command.kind === "assign") {
    const [slot, value] = [SLOTS.of(command.target.key), prepared(command.value)];
    return (evaluate) => void (evaluate.store.cells[slot] = value(evaluate));
  }
  if (command.kind === "next") {
    const { counter, to } = lines[partner]!.command as CommandOf<"for">;
    const [slot, before, end] = [SLOTS.of(counter.key), calculation(counter), prepared(to)];
    // The body may have changed the counter or the limit, so both are read afresh.
    return (evaluate, tracer) => {
      const count = (evaluate.store.cells[slot] = before(evaluate) + 1);
      const limit = Math.floor(end(evaluate));
      tracer.compared(line, count, limit);
      tracer.branched(line, count <= limit);
      return count <= limit ? partner + 1 : undefined;
    };
  }
  if (command.kind !== "if" && command.kind !== "while" && command.kind !== "until") return undefined;
  const [{ condition }, otherwise] = [command, command.kind === "until" ? partner : partner + 1];
  let test: (evaluate: Evaluator, tracer: Tracer) => boolean = (evaluate) =>
    evaluate.condition(evaluate.prepare(condition));
  if (condition.kind === "compare") {
    const [{ relation }, left, right] = [condition, prepared(condition.left, condition), calculation(condition.right)];
    test = (evaluate, tracer) => {
      const first = left(evaluate);
      const second = right(evaluate);
      tracer.compared(condition, first, second);
      return holds(relation, first, second);
    };
  }
  return (evaluate, tracer) => {
    const taken = test(evaluate, tracer);
    tracer.branched(line, taken);
    return taken ? undefined : otherwise;
  };
}

/** By the index of the line. Assignments, tests and NEXT have one. */
export const shortcutsOf = once((macro: Macro) => macro.lines.map((line) => shortcutFor(line, macro)));
