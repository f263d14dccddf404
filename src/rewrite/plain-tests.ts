// For a target whose only choice is one statement under tests of `<`, `>`, `=` and `<>`. Run it after `numbersOnly`.
import * as ir from "../ir/build.ts";
import { allRoutines, type Block, type Expression, type If, type Label } from "../ir/program.ts";
import type { Program, Statement } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";
import { fallsThrough } from "./jumps.ts";

/** The tests that all have to hold, if the condition is no more than that. */
export function plainTestsOf(condition: Expression): Expression[] | undefined {
  if (condition.kind !== "apply") return undefined;
  if (condition.name !== "and") return /^(<|>|=|<>)$/.test(condition.name) ? [condition] : undefined;
  const [left, right] = condition.args.map(plainTestsOf);
  return left && right && [...left, ...right];
}

/** Afterwards each `if` has plain tests, and one statement for which `fitsLine` holds. */
export function toPlainTests(program: Program, fitsLine: (statement: Statement) => boolean): void {
  walk.rewriteProgram(program, (test) => {
    if (test.kind !== "if") return test;
    const { condition, body, otherwise } = test;
    const only = body.length === 1 && otherwise.length === 0 ? body[0]! : undefined;
    if (only?.kind === "goto") return jumpIf(condition, only, test);
    if (only && fitsLine(only) && plainTestsOf(condition)) return test;
    const [other, end]: [Label, Label] = [{ name: "other" }, { name: "past" }];
    const skipping = (when: Expression, label: Label): Block => jumpIf(when, ir.jump(label), test);
    if (otherwise.length === 0) return [...skipping(ir.not(condition), end), ...body, ir.mark(end)];
    const swaps = plainTestsOf(condition) && !plainTestsOf(ir.not(condition));
    const [first, second] = swaps ? [otherwise, body] : [body, otherwise];
    const over = fallsThrough(first) ? [ir.jump(end)] : [];
    const head = skipping(swaps ? condition : ir.not(condition), other);
    return [...head, ...first, ...over, ir.mark(other), ...second, ir.mark(end)];
  });
  for (const routine of allRoutines(program)) routine.body = withSingleLabels(routine.body);
}

/** Of labels that follow each other one is enough, and it is the author's if there is one. */
function withSingleLabels(body: Block): Block {
  const standIns = new Map<Label, Label>();
  walk.rewriteLists(body, (list) => {
    let run: Label[] = [];
    for (const each of [...list, undefined]) {
      if (each?.kind === "label") run.push(each.label);
      else {
        const kept = run.find(({ name }) => !/^(other|past|go on)$/.test(name)) ?? run.at(-1)!;
        for (const label of run) standIns.set(label, kept);
        run = [];
      }
    }
    return list;
  });
  return walk.rewriteBlock(body, (each) =>
    each.kind === "goto" ? { ...each, label: standIns.get(each.label)! } : each,
  );
}

function jumpIf(condition: Expression, jump: Statement, test: If): Block {
  if (plainTestsOf(condition)) return [{ ...test, condition, body: [jump], otherwise: [] }];
  // Only the first test stands for the source's. The others may never be reached.
  const later = { ...test, generated: true };
  const either = walk.argumentsOf(condition, "or");
  if (either) return [...jumpIf(either[0]!, jump, test), ...jumpIf(either[1]!, { ...jump, generated: true }, later)];
  const label: Label = { name: "go on" };
  const [first, second] = walk.argumentsOf(condition, "and") ?? [condition];
  const rest = second ? jumpIf(second, jump, later) : [jump];
  return [...jumpIf(ir.not(first!), ir.jump(label), test), ...rest, ir.mark(label)];
}
