import { comment, jump, mark, opaque } from "../ir/build.ts";
import { allRoutines, type Block, type Label, type Program, type Routine, type Statement } from "../ir/program.ts";
import { calleesOf, isCode, renameVariables, rewriteBlock, rewriteLists, statementsIn } from "../ir/walk.ts";
import { dropTrailing } from "./jumps.ts";
import { bindingsOf } from "./signatures.ts";

/** A copy of a routine's body with labels of its own. `leave` stands in for each return. */
function copyOf(routine: Routine, leave: Statement): Block {
  const labels = new Map<Label, Label>();
  const own = (label: Label): Label => labels.get(label) ?? labels.set(label, { ...label }).get(label)!;
  const body = rewriteBlock(routine.body, (each) => {
    if (each.kind === "label" || each.kind === "goto") return { ...each, label: own(each.label) };
    return each.kind === "return" ? leave : routine.helper ? { ...each, generated: true } : each;
  });
  return [...[`Start of ${routine.name}`, ...routine.heading].map(comment), ...body];
}

function keepCalled(program: Program): void {
  const called = calleesOf(program.main);
  program.routines = program.routines.filter((routine) => called.has(routine));
}

/** Puts the body in place of each call, for `chosen` and for routines that hold what the target's may not. */
export function inlineRoutines(program: Program, forbidden: (statement: Statement) => boolean, chosen?: Routine): void {
  const done = new Set<Routine>();
  const expand = (routine: Routine): void => {
    if (done.has(routine)) return;
    done.add(routine);
    routine.body = rewriteBlock(routine.body, (each) => {
      if (each.kind !== "call") return each;
      expand(each.routine);
      const inside = statementsIn(each.routine.body);
      if (each.routine !== chosen && inside.length > 0 && !inside.some(forbidden)) return each;
      const end: Label = { name: "back" };
      const { before, after, arrays } = bindingsOf(each);
      const body = renameVariables(copyOf(each.routine, jump(end)), arrays);
      return [...before, ...body, mark(end), ...after, comment(`End of ${each.routine.name}`)];
    });
  };
  expand(program.main);
  keepCalled(program);
}

/**
 * For a target without recursion. Routines that hand over to each other in a ring, as menus do, become one routine
 * with jumps. Any other call that can come back to its caller is reported.
 */
export function removeRecursion(program: Program): void {
  const leadsBack = (callee: Routine, routine: Routine): boolean =>
    callee === routine || calleesOf(callee).has(routine);
  const ring = allRoutines(program).filter((routine) => calleesOf(routine).has(routine));
  const merged = ring.map((routine) => {
    const starts = new Map<Routine, Label>([[routine, { name: "start" }]]);
    const handOver = (body: Block): Block =>
      replaceTailCalls(body, (callee) => {
        if (!leadsBack(callee, routine)) return undefined;
        if (!starts.has(callee)) starts.set(callee, { name: "start" });
        return starts.get(callee);
      });
    const body: Statement[] = [];
    for (const [member, start] of starts) {
      const own = member === routine ? member.body : copyOf(member, { kind: "return" });
      for (const each of [mark(start), ...handOver([...own, { kind: "return", generated: true }])]) body.push(each);
    }
    return dropTrailing(body, ({ kind }) => kind === "return");
  });
  ring.forEach((routine, index) => (routine.body = merged[index]!));

  for (const routine of ring) {
    routine.body = rewriteBlock(routine.body, (each) =>
      each.kind === "call" && leadsBack(each.routine, routine)
        ? opaque("the target's routines cannot call themselves, directly or through others")
        : each,
    );
  }
  keepCalled(program);
}

function replaceTailCalls(body: Block, startOf: (callee: Routine) => Label | undefined): Block {
  const replace = (list: Block, endsRoutine: boolean): Block =>
    list.map((each, index) => {
      if (each.kind !== "call" && each.kind !== "if") return each;
      const next = list.slice(index + 1).find((later) => isCode(later) && later.kind !== "label");
      const isLast = next ? next.kind === "return" : endsRoutine;
      if (each.kind === "if")
        return isLast ? { ...each, body: replace(each.body, true), otherwise: replace(each.otherwise, true) } : each;
      const start = isLast ? startOf(each.routine) : undefined;
      return start ? { kind: "goto", label: start, origin: each.origin } : each;
    });
  return rewriteLists(body, (list) => replace(list, false));
}
