import { deadCode } from "../ir/build.ts";
import { allRoutines, type Block, type Origin, type Program, type Statement } from "../ir/program.ts";
import {
  blocksOf,
  calleesOf,
  constantOf,
  flatMapped,
  innerStatements,
  mapBlocks,
  statementsIn,
  statementsOf,
  unlessSame,
} from "../ir/walk.ts";
import { findKnownValues } from "./known-values.ts";

/**
 * Puts the known values of helper variables in their place, and takes out what then cannot be reached.
 * A source statement that goes this way stays as a comment.
 */
export function propagate(program: Program): void {
  const { reached } = findKnownValues(program, ({ helper }) => helper);
  let alive: Set<Origin | undefined> | undefined;
  const anyReached = (block: Block): boolean =>
    statementsIn(block).some((statement) => reached.get(statement) !== undefined);
  const buried = new Set<Origin | undefined>([undefined]);

  const bury = (statement: Statement): Block => {
    const { origin } = statement;
    if (statement.kind === "comment" && !statement.generated) return [statement];
    alive ??= new Set(reached.keys().map((each) => each.origin));
    const silent = alive.has(origin) || buried.has(origin) || ["label", "return", "comment"].includes(statement.kind);
    if (!silent) buried.add(origin);
    return [...(silent ? [] : [{ ...deadCode(origin!.text), origin }]), ...blocksOf(statement).flatMap(rewrite)];
  };

  const rewrite = (block: Block): Block => unlessSame(block, flatMapped(block, rewriteOne));
  const rewriteOne = (statement: Statement): Block => {
    const known = reached.get(statement);
    if (known === null || (known?.kind === "comment" && known.generated)) return [];
    // A jump can lead into a block whose head is never reached.
    if (!known && !blocksOf(statement).some(anyReached)) return bury(statement);
    const result = mapBlocks(known ?? statement, rewrite);
    if (result.kind !== "if" && result.kind !== "loop") return [result];
    const decided = constantOf(result.condition);
    if (decided === undefined) return [result];
    if (statement.kind === "if") {
      const untaken = decided ? statement.otherwise : statement.body;
      return anyReached(untaken) ? [result] : innerStatements(result);
    }
    const once = result.kind === "loop" && !decided && !result.label;
    return once && (result.test === "after" || !anyReached(blocksOf(statement)[0]!)) ? result.body : [result];
  };

  for (const routine of allRoutines(program)) routine.body = rewrite(routine.body);
  dropUncalled(program);
}

/** The comments of a routine that nothing calls move to the end of the main program. */
export function dropUncalled(program: Program): void {
  if (program.routines.length === 0) return;
  const called = calleesOf(program.main);
  const uncalled = program.routines.filter((routine) => !called.has(routine) && !routine.helper);
  program.routines = program.routines.filter((routine) => called.has(routine));
  for (const { name, heading, body } of uncalled) {
    const title = [`${name} is never called.`, ...heading].map((text): Statement => ({ kind: "comment", text }));
    program.main.body = [
      ...program.main.body,
      ...title,
      ...statementsIn(body).filter(({ kind }) => kind === "comment"),
    ];
  }
}

/** The source statements that no run can reach, whatever the answers, going by the constants in the program. */
export function findDeadOrigins(program: Program): Set<Origin> {
  const { reached } = findKnownValues(program, ({ size }) => size === undefined, true);
  const isDeadMark = (statement: Statement): boolean => statement.kind === "comment" && statement.dead === true;
  const alive = new Set(
    reached
      .keys()
      .filter((each) => !isDeadMark(each))
      .map(({ origin }) => origin),
  );
  return new Set(statementsOf(program).flatMap(({ origin }) => (origin && !alive.has(origin) ? [origin] : [])));
}
