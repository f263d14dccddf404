// The passes that GPL and NCL share: both have jumps, one counted loop, numbers, and little else.
import { apply, assign, helper, value } from "../../src/ir/build.ts";
import type { FunctionName } from "../../src/ir/catalogue.ts";
import { allRoutines, type Expression, type Program } from "../../src/ir/program.ts";
import {
  argumentsOf,
  constantOf,
  limitAfterFirstPass,
  mapExpressions,
  operandsOf,
  rewriteProgram,
} from "../../src/ir/walk.ts";
import { keepEntityTable } from "../../src/rewrite/entity-table.ts";
import { expandFunctions, withShortConstants } from "../../src/rewrite/expand-functions.ts";
import { expandOperations, partsToComments } from "../../src/rewrite/expand-operations.ts";
import { hoist, isAtom } from "../../src/rewrite/hoist.ts";
import { removeRecursion } from "../../src/rewrite/inline-routines.ts";
import { loopAsJumps } from "../../src/rewrite/loops-to-jumps.ts";
import { findWholeNumbers } from "../../src/rewrite/whole-numbers.ts";

export interface Abilities {
  has(name: FunctionName): boolean;
  /** Whether a constant can be written as it is. */
  fits(value: number): boolean;
  readonly maxOperators: number;
  readonly sizedArrays: boolean;
  /** The manual does not say what a counted loop does with a limit between two steps. */
  readonly needsWholeLimit: boolean;
}

export function expandForTarget(program: Program, abilities: Abilities): void {
  removeRecursion(program);
  // Neither manual says how far a step that is not 1 may overshoot, or how it is added up.
  rewriteProgram(program, (each) => (each.kind === "for" && each.step ? loopAsJumps(each) : each));
  expandOperations(program);
  keepEntityTable(program, abilities.sizedArrays);
  partsToComments(program);
  prepareCountedLoops(program, abilities.needsWholeLimit);
  expandFunctions(program, (name) => abilities.has(name));
  rewriteProgram(program, (each) =>
    mapExpressions(each, (expression) => withShortConstants(expression, (n) => abilities.fits(n))),
  );
  for (const routine of allRoutines(program)) {
    // Halving keeps each operand small enough that the node which joins two of them stays within the limit.
    hoist(routine, (node, { hold, isRoot }) =>
      !isRoot && isArithmetic(node) && operatorsIn(node) >= abilities.maxOperators / 2 ? hold(node) : node,
    );
  }
}

const OPERATORS = new Set(["+", "-", "*", "/", "^", "negate"]);

const isArithmetic = (node: Expression): boolean => node.kind === "apply" && OPERATORS.has(node.name);

const operatorsIn = (node: Expression): number =>
  operandsOf(node).reduce(
    (count, operand) => count + operatorsIn(operand),
    Number(isArithmetic(node) || Number(constantOf(node)) < 0),
  );

/** Names a long start, which `max(start, limit)` would repeat, and rounds the limit down where that is needed. */
function prepareCountedLoops(program: Program, needsWholeLimit: boolean): void {
  const isWhole = needsWholeLimit ? findWholeNumbers(program) : () => true;
  rewriteProgram(program, (loop) => {
    if (loop.kind !== "for") return loop;
    const once = argumentsOf(loop.to, "max") && limitAfterFirstPass(loop);
    const start = isAtom(loop.from) ? undefined : helper("first");
    const from = start ? value(start) : loop.from;
    let limit = once ?? loop.to;
    // Below zero the two roundings differ, but there a loop from zero or more makes its one pass either way.
    if (!isWhole(limit)) limit = apply(once && Number(constantOf(from)) >= 0 ? "trunc" : "floor", limit);
    return [
      ...(start ? [assign(start, loop.from)] : []),
      { ...loop, from, to: once ? apply("max", from, limit) : limit },
    ];
  });
}
