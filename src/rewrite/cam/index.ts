// For a target without the runtime: the tools of a CAM part become arithmetic, plain prompts and plain files.
import { hcgs } from "../../dialects/hcgs/entry.ts";
import * as ir from "../../ir/build.ts";
import { isCamOperation } from "../../ir/cam-operations.ts";
import { factsOf } from "../../ir/catalogue.ts";
import { allRoutines, type Block, type Expression, type Operation, type Program } from "../../ir/program.ts";
import { constantOf, rewriteBlock, statementsOf } from "../../ir/walk.ts";
import { needsTheSystem } from "../../runtime/cam/setup.ts";
import { fallsThrough } from "../jumps.ts";
import { propagate } from "../propagate.ts";
import { type Expansions, flatArguments, give, lost } from "./expansion.ts";
import { needsTable, tablePen } from "./feature-table.ts";
import { Layout } from "./layout.ts";
import { splitLines } from "./line-breaks.ts";
import { directPen } from "./pen.ts";
import { PROMPTS } from "./prompts.ts";
import { textFiles } from "./text-files.ts";

const operationsOf = (program: Program): Operation[] => statementsOf(program).filter((each) => each.kind === "do");

/** What cannot be spelt out is reported. `title` is the target's. */
export function withoutCamTools(given: Program, title: string): Program {
  const program = { ...given, units: unitsOf(given) };
  if (operationsOf(program).some(({ name }) => isCamOperation(name))) spellOut(program, title);
  splitLines(program);
  return program;
}

const isAboutUnits = ({ name, args }: Operation, method: string): boolean =>
  name === `setup.${method}` && constantOf(args[0]) === "part" && constantOf(args[1]) === "units";

/** The one statement that sets the units, if every run passes it. */
function settingOfUnits(program: Program): Operation | undefined {
  const [only, ...more] = operationsOf(program).filter((each) => isAboutUnits(each, "set"));
  const at = only?.args[2]!.kind === "constant" && more.length === 0 ? program.main.body.indexOf(only) : -1;
  const isSure = program.main.body.slice(0, at).every(({ kind }) => /^(comment|assign|do|ask)$/.test(kind));
  return at >= 0 && isSure ? only : undefined;
}

function unitsOf(program: Program): Program["units"] {
  const setting = settingOfUnits(program);
  return setting ? (constantOf(setting.args[2]) === 0 ? "mm" : "inch") : program.units;
}

function spellOut(program: Program, title: string): void {
  const hasArrays = title !== hcgs.title;
  const hasFixedUnits = settingOfUnits(program) || !operationsOf(program).some((each) => isAboutUnits(each, "set"));
  // This settles the labels and offers of prompts.
  propagate(program);
  const [routines, operations] = [allRoutines(program), operationsOf(program)];
  const draws = operations.some(({ name }) => factsOf(name).draws);
  const table = draws && hasArrays && operations.some(needsTable) ? tablePen(program, operations, title) : undefined;
  const pen = table ?? directPen(program, operations);
  const layout = new Layout(program, operations, pen);
  const expansions: Expansions = {
    point: (_, x, y) => pen.point(x, y),
    line: (_, ...ends) => pen.line(...(ends as [Expression, Expression, Expression, Expression])),
    circle: (_, x, y, radius) => pen.circle(x, y, radius),
    stop: (operation) => [...pen.flush(), operation],
    "features.setAir": () => lost(title, "the marks of air sides"),
    "setup.set": (operation) => (hasFixedUnits && isAboutUnits(operation, "set") ? [] : undefined),
    "setup.number": (operation) =>
      hasFixedUnits && program.units && isAboutUnits(operation, "number")
        ? give(operation.results, Number(program.units === "inch"))
        : undefined,
    ...pen.expansions,
    ...layout.expansions(),
    ...PROMPTS,
    ...textFiles(program),
  };
  const refusal = ({ name, args }: Operation): string => {
    if (name === "setup.request") return needsTheSystem(String(constantOf(args[0])));
    if (!hasArrays && name.startsWith("features.")) return `${title} has no arrays in which to keep the features`;
    if (!draws && name.startsWith("features.")) return `${title} cannot select from a given drawing`;
    return `${title} has no statement for ${factsOf(name).about}`;
  };
  const expand = (operation: Operation): Block => {
    const block = expansions[operation.name]?.(operation, ...flatArguments(operation));
    if (block) return [ir.PLACEHOLDER, ...block];
    // Its results are the porter's to set, so nothing may be concluded from their staying zero.
    for (const result of operation.results) if (result) Object.assign(result, { helper: false });
    return [isCamOperation(operation.name) ? ir.opaque(refusal(operation)) : operation];
  };
  for (const routine of routines) {
    routine.body = rewriteBlock(routine.body, (each) => {
      if (each.kind === "return" && routine === program.main) return [...pen.flush(), each];
      return each.kind === "do" ? expand(each) : each;
    });
  }
  const { body } = program.main;
  const origin = operations.find(needsTable)?.origin;
  const start = (table?.start ?? []).map((each) => (each.kind === "comment" ? { ...each, origin } : each));
  program.main.body = [...layout.start(), ...start, ...body, ...(fallsThrough(body) ? pen.flush() : [])];
}
