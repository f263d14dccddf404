import { allRoutines, type Program } from "../../src/ir/program.ts";
import { Scopes } from "../../src/rewrite/scopes.ts";
import { type Emitted, Listing, provenance } from "../shared/emitter.ts";
import { joined, Namer, nameTable, variablesByRank } from "../shared/names.ts";
import { isReserved } from "./expressions.ts";
import { preludeFor } from "./prelude.ts";
import { prepare } from "./prepare.ts";
import { LispWriter } from "./statements.ts";

export { writes } from "./prepare.ts";

export function emit(program: Program, file: string): Emitted {
  prepare(program);
  const { main, routines } = program;
  const scopes = new Scopes(program, () => true, Infinity);
  const names = new Namer<{ name: string }>((wish, attempt) => joined(wish, attempt, "-"), isReserved, scopes.homes());
  const [authors, ours] = variablesByRank(program);
  names.reserve(authors, ({ name }, given) => name.toLowerCase() === given);
  names.reserve([...allRoutines(program), ...ours], () => false);

  const out = new LispWriter(names, scopes);
  const renamed = nameTable(authors, (variable) => names.of(variable).toUpperCase());
  for (const text of [...main.heading, provenance(file), ...renamed]) out.comment(text);
  for (const routine of [main, ...routines]) {
    out.add("");
    if (routine !== main) for (const text of routine.heading) out.comment(text);
    out.define(routine, routine === main);
  }
  const prelude = new Listing();
  prelude.source = { origin: undefined, ours: true };
  const added = preludeFor(out.called);
  if (added.length > 0) prelude.add("", "; The functions from here on were added by Macroport.");
  for (const lines of added) prelude.add("", ...lines);
  out.append(prelude);
  out.add("", `(${names.of(main)})`);
  return out.finish(program, file);
}
