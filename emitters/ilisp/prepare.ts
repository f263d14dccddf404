// ILISP has functions, IF and WHILE. It has no jumps, no early way out of anything, and no arrays.
import * as ir from "../../src/ir/build.ts";
import { factsOf, type FunctionName } from "../../src/ir/catalogue.ts";
import type { Block, Program, Statement } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";
import { dropEndingCancels } from "../../src/rewrite/ending-cancels.ts";
import { expandFunctions } from "../../src/rewrite/expand-functions.ts";
import { fillArrays } from "../../src/rewrite/flat-arrays.ts";
import { inlineTemporaries } from "../../src/rewrite/inline-temporaries.ts";
import { Liveness } from "../../src/rewrite/liveness.ts";

import { normalise } from "../../src/rewrite/normalise.ts";
import { plainPrompts } from "../../src/rewrite/plain-prompts.ts";
import { initialise } from "../../src/rewrite/scopes.ts";
import { structure } from "../../src/rewrite/structure.ts";
import { withoutExits } from "../../src/rewrite/without-exits.ts";
import * as shared from "../shared/coordinates/prepare.ts";
import { SPELLINGS } from "./expressions.ts";
import { OPERATIONS } from "./operations.ts";

const TITLE = "ILISP";

export const writes = (name: string): boolean => name in OPERATIONS || shared.isWorkedOut(name);

const has = (name: FunctionName): boolean => name in SPELLINGS;

export function prepare(program: Program): void {
  plainPrompts(program, true);
  shared.toPlainFigures(program, TITLE);
  dropEndingCancels(program);
  normalise(program);
  const loses = { setLineType: "line types" };
  shared.keepToOperations(program, { title: TITLE, operations: Object.keys(OPERATIONS), loses, refuses });
  colourEachEntity(program);
  walk.rewriteProgram(program, simplified);
  fillArrays(program, () => undefined);
  shared.plainResults(program);
  expandFunctions(program, has);
  shared.keepToFunctions(program, TITLE, has);

  inlineTemporaries(program);
  structure(program);
  // To end the program takes no flag.
  program.main.body = walk.rewriteBlock(program.main.body, (each) =>
    each.kind === "return" ? { ...ir.perform("stop", []), generated: each.generated } : each,
  );
  for (const routine of [program.main, ...program.routines]) routine.body = walk.rewriteLists(routine.body, endAtStop);
  withoutExits(program);
  initialise(program);
  const unmade = new Liveness(program).atEntry(program.main).filter(({ size, type }) => size || type === "file");
  program.main.body = [...ir.ours(unmade.map((each) => ir.perform(MAKE, [], [each]))), ...program.main.body];
  shared.noteUnits(program, TITLE);
}

/** Makes an array, with a list of its first values if it has any. Unlike `newArray`, no pass spells it out. */
export const MAKE = "targetQuery";

function refuses(statement: Statement): string | undefined {
  if (statement.kind !== "do") return undefined;
  if (statement.name === "text" && statement.args.length > 5) return "a text in IGEMS is placed by its start, at z = 0";
  const isRaised =
    statement.name === "arc" ? walk.constantOf(statement.args[2]) !== 0 : statement.name.endsWith("InSpace");
  return isRaised ? "IGEMS draws only at z = 0" : undefined;
}

function simplified(statement: Statement): Statement | Block {
  if (statement.kind !== "do") return statement;
  const { name, args, results } = statement;
  if (name === "message" && args.length > 1) {
    const parts = args.map((each) => (walk.typeOf(each) === "text" ? each : ir.apply("numberText", each)));
    return { ...statement, args: [ir.apply("join", ...parts.flatMap((each) => [" ", each]).slice(1))] };
  }
  if (name !== "newArray") return statement;
  const isListed = args.every((each) => walk.argumentsOf(each, "list"));
  return isListed ? { ...statement, name: MAKE } : [ir.perform(MAKE, [], results), statement];
}

/** CAD-COLOR cannot go back to the colour that the program started with, which is 0 in the IR. */
function colourEachEntity(program: Program): void {
  const mayGoBack = (each: Statement): boolean =>
    each.kind === "do" && each.name === "setColor" && !(Number(walk.constantOf(each.args[0])) >= 1);
  if (!walk.statementsOf(program).some(mayGoBack)) return;
  const color = ir.helper("color");
  walk.rewriteProgram(program, (statement) => {
    if (statement.kind !== "do") return statement;
    const { name, args, generated } = statement;
    if (name === "setColor") return { ...ir.assign(color, args[0]!), generated };
    return factsOf(name).draws ? { ...statement, args: [...args, ir.value(color)] } : statement;
  });
}

/** A return follows each stop, and is never reached. */
const endAtStop = (list: Block): Block =>
  list.filter((each, at) => {
    const isStop = (statement: Statement | undefined): boolean => statement?.kind === "do" && statement.name === "stop";
    return !((each.kind === "return" || isStop(each)) && isStop(list[at - 1]));
  });
