import * as ir from "../../../ir/build.ts";
import type { Block, Expression as Code, Label } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import * as walk from "../../../ir/walk.ts";
import { SLACK } from "../vocabulary.ts";

interface Do {
  readonly counter: Code;
  readonly start: Code;
  readonly limit: Code;
  readonly increment: Code;
  readonly body: Block;
  /** Where UNDO goes. */
  readonly done: Label;
}

/** A DO always makes one pass, and leaves its counter at the last value that it had. */
export function countedLoop({ counter, start, limit, increment, body, done }: Do): Block {
  const inner = walk.statementsIn(body);
  const changed = new Set(
    inner
      .flatMap((each) => [each, ...(each.kind === "call" ? walk.statementsUnder(each.routine) : [])])
      .flatMap(walk.writesOf),
  );
  const before: Block[] = [];
  const steady = (code: Code, name: string): Code => {
    if (walk.variablesIn(code).every((each) => !changed.has(each) && !walk.mentions(counter, each))) return code;
    const held = ir.helper(name);
    before.push(ir.ours([ir.assign(held, code)]));
    return ir.value(held);
  };
  const [last, by] = [steady(limit, "limit"), steady(increment, "step")];
  const [first, step, variable] = [
    walk.constantOf(start) as number,
    walk.constantOf(by) as number | undefined,
    walk.variableOf(counter),
  ];
  if (step === 0) return [ir.failWith("the increment of a DO cannot be 0"), ...body, ir.mark(done)];
  const isLeftEarly = inner.some((each) => each.kind === "goto" && each.label === done);
  if (variable && !changed.has(variable) && !isLeftEarly && Number.isInteger(first) && step && Number.isInteger(step)) {
    const to = simplify(ir.apply(step > 0 ? "max" : "min", start, last));
    const passes = simplify(ir.apply("trunc", step === 1 ? to : ir.divide(ir.subtract(to, start), step)));
    const final = step === 1 ? simplify(ir.apply("floor", to)) : ir.add(start, ir.multiply(step, passes));
    return [
      ...before.flat(),
      { kind: "for", counter: variable, from: start, to, ...(step !== 1 && { step }), body },
      { ...ir.assign(variable, final), initial: true, generated: true },
    ];
  }
  const next = simplify(ir.add(counter, by));
  const slack = ir.helper("slack");
  const overshoot = step
    ? step > 0
      ? ir.subtract(next, last)
      : ir.subtract(last, next)
    : ir.multiply(ir.subtract(next, last), ir.apply("sign", by));
  const isOver =
    step && Number.isInteger(step)
      ? ir.apply(step > 0 ? ">" : "<", next, last)
      : ir.greater(overshoot, step ? SLACK : slack);
  if (!step)
    before.push([
      ir.when(ir.equal(by, 0), [ir.failWith("the increment of a DO cannot be 0")]),
      ir.when(ir.equal(by, ir.apply("trunc", by)), [ir.assign(slack, 0)], [ir.assign(slack, SLACK)]),
    ]);
  const onward: Block = [ir.when(isOver, [ir.jump(done)]), { ...ir.assignTo(counter, next), generated: true }];
  const again: Label = { name: "again" };
  return [
    ...before.flat(),
    ir.assignTo(counter, start),
    ir.mark(again),
    ...body,
    ...onward,
    ir.jump(again),
    ir.mark(done),
  ];
}
