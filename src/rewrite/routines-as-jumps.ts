// For a target that has jumps, and no routines within one file.
import * as ir from "../ir/build.ts";
import type { Block, Label, Program, Routine } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";
import { inlineRoutines } from "./inline-routines.ts";
import { bindingsOf } from "./signatures.ts";

/** A routine is put in place of its calls if that adds no more statements than this. */
const MOST_COPIED = 24;

/**
 * Each routine comes to follow the main program, and jumps back by a number that its caller has set. Run it after
 * `removeRecursion`, with no array passed to a routine.
 */
export function routinesAsJumps(program: Program, end: Label): void {
  const ways = new Map(
    program.routines.map((routine) => {
      const start: Label = { name: routine.name };
      return [routine, { start, caller: ir.helper(`${routine.name} caller`), backs: [] as Label[] }] as const;
    }),
  );
  walk.rewriteProgram(program, (each) => {
    if (each.kind !== "call") return each;
    const { start, caller, backs } = ways.get(each.routine)!;
    const back: Label = { name: `${start.name} back ${backs.length + 1}` };
    const { before, after } = bindingsOf(each);
    const going = [ir.assign(caller, backs.push(back)), ir.jump(start)];
    return [...before, ...going.map((step) => ({ ...step, generated: each.generated })), ir.mark(back), ...after];
  });
  const leavingBy = (body: Block, label: Label): Block =>
    walk.rewriteBlock(body, (each) =>
      each.kind === "return" ? { ...ir.jump(label), generated: each.generated } : each,
    );
  const bodies = [...ways].flatMap(([{ name, heading, helper, body }, { start, caller, backs }]): Block => {
    const done: Label = { name: `${name} done` };
    const tests = backs.slice(0, -1).map((back, at) => ir.when(ir.equal(caller, at + 1), [ir.jump(back)]));
    const own = walk.rewriteBlock(leavingBy(body, done), (each) => (helper ? { ...each, generated: true } : each));
    return [
      ...["", ...heading].map(ir.comment),
      ir.mark(start),
      ...own,
      ir.mark(done),
      ...tests,
      ir.jump(backs.at(-1)!),
    ];
  });
  const main = leavingBy(program.main.body, end);
  program.main.body = [...main, ...(bodies.length > 0 ? [ir.jump(end), ...bodies] : []), ir.mark(end)];
  program.routines = [];
}

/** Puts routines that are small or called once in place. One at a time, since each changes the others' figures. */
export function inlineSmall(program: Program): void {
  const isSmall = (routine: Routine): boolean => {
    const calls = walk.statementsOf(program).filter((each) => each.kind === "call" && each.routine === routine);
    const size = walk.statementsIn(routine.body).filter(walk.isCode).length;
    return (calls.length - 1) * size <= MOST_COPIED;
  };
  for (let small; (small = program.routines.find(isSmall));) inlineRoutines(program, () => false, small);
}
