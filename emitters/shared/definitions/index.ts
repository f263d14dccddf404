// For every target but TypeScript: NCL's definitions become arithmetic and plain figures, and its motion is reported.
import * as ir from "../../../src/ir/build.ts";
import {
  allRoutines,
  type Block,
  type Call,
  type Expression,
  type Program,
  type Statement,
  UNBOUNDED,
  type Variable,
} from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { normalise } from "../../../src/rewrite/normalise.ts";
import { refuse } from "../../../src/rewrite/refuse.ts";
import { levelOut } from "../coordinates/index.ts";
import { dropZeros, foldConstants } from "./constants.ts";
import { Drafter } from "./drafter.ts";
import { expand, isDefinition } from "./operations.ts";

/** These targets have to be told the size of an array. */
const USUAL_SIZE = 1000;

const FOLDING_ROUNDS = 3;

const isEntity = (variable: Variable | undefined): variable is Variable => variable?.type === "entity";

const lost = (text: string, message: string): Statement => ({
  kind: "comment",
  text,
  note: true,
  warning: { code: "LOST", message },
});

/** Entities go into a routine and come out of it as their numbers. One that the routine changes comes back too. */
function withFields(drafter: Drafter, call: Call): Block {
  const { parameters = [], results = [] } = call.routine;
  const inside = walk.statementsUnder(call.routine);
  const isChanged = (variable: Variable): boolean =>
    inside.some(
      (each) =>
        (each.kind === "call" || (each.kind === "do" && /^(reshape|entities)\./.test(each.name))) &&
        drafter.figures.changed.has(variable) &&
        walk.readsOf(each).includes(variable),
    );
  const given = parameters.flatMap((own, at) =>
    isEntity(own) ? [[own, call.args![at] as Expression & { kind: "variable" }] as const] : [],
  );
  const isSeenTwice = ([own, { variable }]: (typeof given)[0]): boolean =>
    (isChanged(own) || isChanged(variable)) &&
    !results.includes(own) &&
    inside.some((each) => walk.readsOf(each).includes(variable));
  if (given.some(isSeenTwice)) return [ir.opaque("the macro changes an entity that it knows by two names")];
  return [
    ...given.flatMap(([own, argument]) => drafter.copy(ir.value(own), argument)),
    {
      ...call,
      args: call.args!.filter((_, at) => !isEntity(parameters[at])),
      results: call.results!.filter((_, at) => !isEntity(results[at])),
    },
    ...given.flatMap(([own, argument]) =>
      isChanged(own) && !results.includes(own) ? drafter.copy(argument, ir.value(own)) : [],
    ),
    ...results.flatMap((own, at) => (isEntity(own) ? drafter.copy(ir.value(call.results![at]!), ir.value(own)) : [])),
  ];
}

function rewritten(drafter: Drafter, statement: Statement): Statement | Block {
  if (statement.kind === "call") return withFields(drafter, statement);
  if (statement.kind === "do" && isDefinition(statement.name)) return expand(drafter, statement);
  if (statement.kind === "assign" && isEntity(statement.target))
    return drafter.copy(
      statement.index ? ir.element(statement.target, statement.index) : ir.value(statement.target),
      statement.value,
    );
  if (statement.kind !== "ask" || !statement.range) return statement;
  const { range, ...ask } = statement;
  const [least, most] = range.map(
    (each) => walk.constantOf(each) ?? walk.variableOf(each)?.name ?? "a value that is worked out",
  );
  return [
    lost(
      `NCL took only answers from ${least} to ${most}`,
      `${drafter.title} does not hold an answer to a range, as NCL did`,
    ),
    ask,
  ];
}

/** Leaves out the arrays that are only ever set, and makes the others at the start. */
function settleArrays(program: Program, sizes: (array: Variable) => number): void {
  for (let dropped = true; dropped;) {
    const read = new Set(walk.statementsOf(program).flatMap(walk.expressionsOf).flatMap(walk.variablesIn));
    const isIdle = (each: Statement): boolean =>
      each.kind === "assign" && each.target.helper && each.index !== undefined && !read.has(each.target);
    dropped = walk.statementsOf(program).some(isIdle);
    walk.rewriteProgram(program, (each) =>
      isIdle(each) || (each.kind === "do" && each.name === "newArray") ? [] : each,
    );
  }
  const arrays = [...new Set(walk.statementsOf(program).flatMap(walk.variablesOf))].filter(({ size }) => size);
  for (const array of arrays) Object.assign(array, { size: sizes(array) });
  program.main.body = [...ir.ours(arrays.map((each) => ir.perform("newArray", [], [each]))), ...program.main.body];
}

export function withoutDefinitions(program: Program, title: string): Program {
  refuse(program, { title, operations: [], functions: ["formatText", "lastPosition"], refuses: () => undefined });
  const open = [...new Set(walk.statementsOf(program).flatMap(walk.variablesOf))].filter(
    ({ size }) => size === UNBOUNDED,
  );
  for (const array of open) Object.assign(array, { size: USUAL_SIZE });
  const drafter = new Drafter(program, title);
  const routines = allRoutines(program);
  const bodies = routines.map((routine) => {
    drafter.isInMain = routine === program.main;
    return walk.rewriteBlock(routine.body, (each) => rewritten(drafter, each));
  });
  routines.forEach((routine, at) => {
    routine.body = bodies[at]!;
    routine.parameters &&= routine.parameters.filter((each) => !isEntity(each));
    routine.results &&= routine.results.filter((each) => !isEntity(each));
  });
  walk.rewriteProgram(program, (each) => (each.kind === "do" && each.name === "newArray" ? [] : each));
  dropZeros(program, new Set(drafter.figures.made));
  normalise(program);
  // Each round of folding gives propagation more to go on.
  for (let round = 0; round < FOLDING_ROUNDS; round++) {
    const bodiesBefore = allRoutines(program).map(({ body }) => body);
    foldConstants(program);
    if (allRoutines(program).every(({ body }, at) => body === bodiesBefore[at])) break;
    normalise(program);
  }
  settleArrays(program, ({ size }) => (size === UNBOUNDED ? drafter.longestChain : size!));
  levelOut(program);
  const names = open.map(({ name }) => name).join(", ");
  if (names)
    program.main.body = [
      lost(
        `Room for ${USUAL_SIZE} elements of ${names}`,
        `${title} needs the size of ${names}, and is given ${USUAL_SIZE}; a RESERV sets another`,
      ),
      ...program.main.body,
    ];
  return program;
}
