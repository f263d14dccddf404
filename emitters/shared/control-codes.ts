// A target's notes read some characters as orders. A constant is checked where it is written; this covers parameters.
import { opaque } from "../../src/ir/build.ts";
import type { Program, Routine, Statement } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";

const writesItsArguments = ({ parameters = [], body }: Routine): boolean =>
  parameters.some(({ type }) => type === "text") &&
  walk
    .statementsIn(body)
    .some((each) => each.kind === "do" && each.name === "text" && each.args[2]!.kind !== "constant");

/** Reports each text with such a character that may reach a note by way of a routine. The statement itself stays. */
export function reportControlCodes(program: Program, codes: RegExp, reason: string): void {
  const writers = new Set(program.routines.filter(writesItsArguments));
  const joins = (each: Statement): boolean => walk.expressionsOf(each).some((part) => walk.argumentsOf(part, "join"));
  const joining = new Set([...writers].flatMap(({ body }) => walk.statementsIn(body).filter(joins)));
  walk.rewriteProgram(program, (statement, original) => {
    const isOnTheWay = joining.has(original) || (statement.kind === "call" && writers.has(statement.routine));
    const holdsOne = (): boolean =>
      walk
        .expressionsOf(statement)
        .some((each) => walk.someNode(each, (node) => codes.test(String(walk.constantOf(node)))));
    return isOnTheWay && holdsOne() ? [opaque(reason), statement] : statement;
  });
}
