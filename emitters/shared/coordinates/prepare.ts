// The steps that HCGS, GibbsCAM and ILISP share on the way to plain figures.
import * as ir from "../../../src/ir/build.ts";
import { factsOf, type FunctionName, FUNCTIONS } from "../../../src/ir/catalogue.ts";
import type { Expression, Program, Statement } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { dropUnused } from "../../../src/rewrite/drop-unused.ts";
import { keepEntityTable } from "../../../src/rewrite/entity-table.ts";
import { expandOperations, partsToComments } from "../../../src/rewrite/expand-operations.ts";
import { inlineRoutines } from "../../../src/rewrite/inline-routines.ts";
import { normalise } from "../../../src/rewrite/normalise.ts";
import { refuse } from "../../../src/rewrite/refuse.ts";
import { splitFixedArrays } from "../../../src/rewrite/scalar-arrays.ts";
import { dropUnreadArrays } from "../../../src/rewrite/unread-arrays.ts";
import { plainFiles } from "../data-files.ts";
import { oneLine } from "../emitter.ts";
import { lostIn } from "./edits.ts";
import { hasCoordinates, levelOut, toCoordinates } from "./index.ts";

const SPELT_OUT = /^(dialog\.(numbers?|show|position|choice|yesNo|text|setPicksGroups)|saved\.[gs]et|put)$/;

/** Whether the shared passes leave nothing of an operation but plain figures, prompts and arithmetic. */
export const isWorkedOut = (name: string): boolean => SPELT_OUT.test(name) || hasCoordinates(name);

/** A smaller array keeps the bounds that its author gave it, whether it is needed or not. */
const LARGE_ARRAY = 100;

const operationsOf = (program: Program): string[] =>
  walk.statementsOf(program).flatMap((each) => (each.kind === "do" ? [each.name] : []));

/** Run it after `plainPrompts`. Afterwards no routine takes an array, and no array has several dimensions. */
export function toPlainFigures(program: Program, title: string): void {
  normalise(program);
  toCoordinates(program, title);
  const passed = new Set(program.routines.flatMap(({ parameters = [] }) => parameters.filter(({ size }) => size)));
  if (passed.size > 0) inlineRoutines(program, (each) => walk.variablesOf(each).some((own) => passed.has(own)));
  splitFixedArrays(program);
  dropUnreadArrays(program, ({ size }) => size! > LARGE_ARRAY);
  normalise(program);
  levelOut(program);
  dropUnused(program);
  expandOperations(program);
}

export interface Vocabulary {
  readonly title: string;
  /** The operations that the target's writer takes. Any other is reported. */
  readonly operations: readonly string[];
  /** The settings that it does without, each with what is lost. */
  readonly loses: Readonly<Record<string, string>>;
  /** Any further reason why a statement cannot be written. */
  refuses(statement: Statement): string | undefined;
}

/** For a target that has data files, and can erase what it has drawn. Leaves only operations that it knows. */
export function keepToOperations(program: Program, target: Vocabulary): void {
  const { title, operations, loses } = target;
  const lacksRows = operationsOf(program).some((name) => /^arc$|InSpace$/.test(name));
  walk.rewriteProgram(program, (statement) => {
    if (statement.kind !== "do") return statement;
    const { name, args } = statement;
    if (name === "setLineNumber" || (name === "setLineType" && walk.constantOf(args[0]) === "solid")) return [];
    if (name === "message") return walk.mapExpressions(statement, onOneLine);
    if (lacksRows && factsOf(name).revisits)
      return ir.opaque(`${factsOf(name).about} needs a table of entities, which holds no arcs and nothing off z = 0`);
    return loses[name] ? lostIn(title, loses[name]) : statement;
  });
  plainFiles(program, title);
  const refuses = (statement: Statement): string | undefined => {
    const reason = target.refuses(statement);
    if (reason || statement.kind !== "do" || operations.includes(statement.name)) return reason;
    const isLater = /^(put|newArray|newPart)$/.test(statement.name) || TABLED.includes(statement.name);
    return isLater ? undefined : `${title} has no command for ${factsOf(statement.name).about}`;
  };
  refuseStatements(program, title, refuses);
  keepEntityTable(program, true);
  partsToComments(program);
}

/** What a reported statement would have given is no longer ours, or passes would take it for zero and drop what follows. */
export function refuseStatements(program: Program, title: string, refuses: Vocabulary["refuses"]): void {
  for (const statement of walk.statementsOf(program))
    if (refuses(statement)) for (const result of walk.writesOf(statement)) Object.assign(result, { helper: false });
  refuse(program, { title, operations: [], functions: [], refuses });
}

const TABLED = ["nearestLine", "extents", "copyInside", "movePart", "eraseLastLine", "restoreLine", "clear"];

const onOneLine = (wording: Expression): Expression =>
  walk.rewriteExpression(wording, (node) => {
    const text = walk.constantOf(node);
    return typeof text === "string" ? ir.value(oneLine(text)) : node;
  });

const OPERATORS = /^(\W+|negate|and|or|not)$/;

/** Reports each function that is left after `expandFunctions` and that the target does not have. */
export function keepToFunctions(program: Program, title: string, has: (name: FunctionName) => boolean): void {
  const functions = (Object.keys(FUNCTIONS) as FunctionName[]).filter((name) => !has(name) && !OPERATORS.test(name));
  refuse(program, { title, operations: [], functions, refuses: () => undefined });
}

/** Only an assignment sets an element. A prompt or an operation gives its result to a plain variable first. */
export function plainResults(program: Program): void {
  walk.rewriteProgram(program, (statement) => {
    if ((statement.kind !== "do" && statement.kind !== "ask") || !statement.index) return statement;
    const { index, ...plain } = statement;
    const array = statement.results[0]!;
    const held = ir.helper(statement.kind === "ask" ? "typed" : "made", array.type);
    const keep = ir.ours([ir.store(array, index, held)]);
    const cancelled = statement.kind === "ask" && statement.cancelled;
    const own = { ...plain, results: statement.results.with(0, held) } as Statement;
    return [own, ...(cancelled ? [ir.when(ir.not(cancelled), keep)] : keep)];
  });
}

/** For a target whose programs draw in whatever units the part has. */
export function noteUnits(program: Program, title: string): void {
  if (!program.units) return;
  const units = program.units === "mm" ? "millimetres" : "inches";
  const message = `a program in ${title} draws in the units of the part, so run this one in a part that is in ${units}`;
  const text = `Lengths are ${units}. Run this in a part with those units.`;
  program.main.body = [{ kind: "comment", text, warning: { code: "LOST", message } }, ...program.main.body];
}
