import { isVocabulary, LIMITS } from "../../src/dialects/gpl/vocabulary.ts";
import { allRoutines, type Program, type Routine, type Variable } from "../../src/ir/program.ts";
import { Scopes } from "../../src/rewrite/scopes.ts";
import { type Emitted, Listing, provenance } from "../shared/emitter.ts";
import { abbreviate, Namer, nameTable, variablesByRank } from "../shared/names.ts";
import { prepare } from "./prepare.ts";
import { StatementWriter } from "./statements.ts";
import { SCRATCH, Writer } from "./writer.ts";

const NAMES_A_LINE = 8;

export function emit(program: Program, file: string): Emitted {
  prepare(program);
  const scopes = new Scopes(program, ({ type, size }) => type !== "text" && !size, LIMITS.arguments);
  const names = new Namer<{ name: string }>((wish, attempt) => abbreviate(wish, attempt, LIMITS.name), isVocabulary);
  const [authors, ours] = variablesByRank(program);
  names.reserve(authors, ({ name }, given) => name.toUpperCase() === given);
  names.reserve([...allRoutines(program), ...Object.values(SCRATCH), ...ours], () => false);

  const listing = new Listing();
  for (const routine of allRoutines(program)) {
    const isMain = routine === program.main;
    const body = new Writer(names);
    const signature = (each: Routine): string =>
      [names.of(each), ...scopes.parametersOf(each).map((variable) => body.print(variable))].join(",");
    new StatementWriter(body, { routine, isMain, liveness: scopes.liveness, call: signature }).block(routine.body);
    body.code("FINI");

    const head = new Writer(names);
    head.code(`${isMain ? "MAIN" : "PROC"}/${signature(routine)}`);
    const units = program.units ? [`Lengths are in ${program.units === "mm" ? "millimetres" : "inches"}.`] : [];
    const about = isMain ? [provenance(file), ...units, ...nameTable(authors, (variable) => names.of(variable))] : [];
    for (const text of [...routine.heading, ...about]) head.comment(text);
    if (scopes.shared.size > 0 && (isMain || [...body.used].some((variable) => scopes.shared.has(variable)))) {
      head.code("COMMON");
      declare(head, [...scopes.shared]);
      head.code("ENDCOM");
    }
    declare(
      head,
      [...body.used].filter((variable) => !scopes.shared.has(variable)),
    );
    listing.append(head);
    listing.append(body);
  }
  return listing.finish(program, file);
}

function declare(out: Writer, variables: readonly Variable[]): void {
  const wordFor = ({ type }: Variable): string => (type === "text" ? "CHAR" : type === "entity" ? "ENTITY" : "REAL");
  for (const word of ["REAL", "CHAR", "ENTITY"]) {
    const items = variables
      .filter((variable) => wordFor(variable) === word)
      .map((variable) => {
        const sizes = [...(word === "CHAR" ? [LIMITS.text] : []), ...(variable.size ? [variable.size] : [])];
        return out.print(variable) + (sizes.length > 0 ? `(${sizes.join(",")})` : "");
      });
    for (let at = 0; at < items.length; at += NAMES_A_LINE)
      out.code(`${word}/${items.slice(at, at + NAMES_A_LINE).join(",")}`);
  }
}
