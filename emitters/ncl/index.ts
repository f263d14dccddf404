import { isRisky, isVocabulary } from "../../src/dialects/ncl/vocabulary.ts";
import type { Expression, Program } from "../../src/ir/program.ts";
import { expressionsOf, someNode, statementsOf, typeOf } from "../../src/ir/walk.ts";
import { diagnostic, topOf } from "../../src/source/diagnostics.ts";
import { type Emitted, provenance } from "../shared/emitter.ts";
import { abbreviate, Namer, nameTable, variablesByRank } from "../shared/names.ts";
import { NAME_LENGTH, prepare } from "./prepare.ts";
import { needsRegion, StatementWriter } from "./statements.ts";

export { writes } from "./prepare.ts";

function spell(wish: string, attempt: number): string {
  if (/^\d+$/.test(wish)) return `L${wish}N${attempt}`;
  const name = abbreviate(wish, attempt, NAME_LENGTH);
  // Counting on would not help PT, since PT2 and all after it are automatic names.
  return isRisky(name) ? abbreviate(`my ${wish}`, attempt, NAME_LENGTH) : name;
}

export function emit(program: Program, file: string): Emitted {
  prepare(program);
  const names = new Namer<{ name: string }>(spell, (name) => isVocabulary(name) || isRisky(name));
  const [authors, ours] = variablesByRank(program);
  names.reserve(authors, ({ name }, given) => name.toUpperCase() === given);
  names.reserve([...program.routines, ...ours], () => false);

  const out = new StatementWriter(names);
  const { heading, body } = program.main;
  for (const text of [...heading, provenance(file), ...nameTable(authors, (variable) => names.of(variable))])
    out.comment(text);
  if (program.units) out.code(`UNITS/${program.units === "mm" ? "MM" : "INCHES"}`);
  if (statementsOf(program).some((statement) => expressionsOf(statement).some((each) => someNode(each, dependsOnCase))))
    out.code("*SET/CASE");
  for (const routine of program.routines) out.macro(routine);

  const [first, last] = [body.findIndex(needsRegion), body.findLastIndex(needsRegion)];
  if (first < 0) out.statements(body);
  else {
    out.statements(body.slice(0, first));
    out.code("LOOPST");
    out.statements(body.slice(first, last + 1));
    out.code("LOOPND");
    out.statements(body.slice(last + 1));
  }
  out.code("FINI");
  const emitted = out.finish(program, file);
  const message = "the source states no units, and NCL takes inches; say which with --units";
  const unitless = program.units ? [] : [diagnostic("NO_UNITS", topOf(file), message)];
  return { ...emitted, diagnostics: [...emitted.diagnostics, ...unitless] };
}

/** NCL's searches and comparisons ignore letter case until they are told not to. */
const dependsOnCase = (node: Expression): boolean =>
  node.kind === "apply" && (node.name === "position" || (typeOf(node) === "flag" && typeOf(node.args[0]!) === "text"));
