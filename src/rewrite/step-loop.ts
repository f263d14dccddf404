// The form for jumps too tangled to nest: a loop round numbered steps, which run on into each other.
import { assign, atMost, comment, helper, repeatWhile, when } from "../ir/build.ts";
import type { Block, Label, Statement } from "../ir/program.ts";
import { rewriteBlock } from "../ir/walk.ts";

/** Steps are tested in groups of this many, and groups likewise, so that a jump takes few tests. */
const GROUP = 16;

/** Each label of the list starts a step. A jump to it sets the number of the step, and starts the loop again. */
export function asStepLoop(list: Block): Block {
  const step = helper("step");
  const loop: Label = { name: "steps" };
  const numbers = new Map(list.filter((each) => each.kind === "label").map(({ label }, at) => [label, at + 1]));
  const goTo = (number: number): Statement => ({ ...assign(step, number), generated: true });
  const upTo = (last: number, body: Block): Statement => ({ ...when(atMost(step, last), body), generated: true });

  const steps: Statement[][] = [[]];
  const withoutJumps = rewriteBlock(list, (each) =>
    each.kind === "goto" && numbers.has(each.label)
      ? [goTo(numbers.get(each.label)!), { kind: "continue", label: loop, generated: each.generated }]
      : each,
  );
  for (const statement of withoutJumps) {
    if (statement.kind !== "label") steps.at(-1)!.push(statement);
    else steps.push([{ ...comment(`Label ${statement.label.name}`), note: true, origin: statement.origin }]);
  }

  const tests = (from: number, to: number): Block => {
    let size = 1;
    while (size * GROUP < to - from) size *= GROUP;
    return Array.from({ length: Math.ceil((to - from) / size) }, (_, at) => {
      const [first, end] = [from + at * size, Math.min(from + (at + 1) * size, to)];
      return upTo(end - 1, end - first === 1 ? steps[first]! : tests(first, end));
    });
  };
  const body: Block = [...tests(0, steps.length), { kind: "break", label: loop, generated: true }];
  return [goTo(0), { ...repeatWhile(true, body), label: loop, generated: true }];
}
