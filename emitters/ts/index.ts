import { value } from "../../src/ir/build.ts";
import { allRoutines, type Call, type Program, type Routine, type Variable } from "../../src/ir/program.ts";
import { argumentsOf, calleesOf, expressionsOf, someNode, statementsUnder, variableOf } from "../../src/ir/walk.ts";
import { fallsThrough } from "../../src/rewrite/jumps.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { useOptionalVariables } from "../../src/rewrite/optional-variables.ts";
import { Scopes } from "../../src/rewrite/scopes.ts";
import { structure } from "../../src/rewrite/structure.ts";
import * as runtime from "../../src/runtime/index.ts";
import { diagnosticsOf, type Emitted, provenance, untranslatedIn } from "../shared/emitter.ts";
import { Namer, variablesByRank } from "../shared/names.ts";
import { Declarations } from "./declarations.ts";
import { Expressions } from "./expressions.ts";
import { camelCase, finish, KEYWORDS } from "./finish.ts";
import { cutIntoParts } from "./parts.ts";
import { harmless, StatementWriter } from "./statements.ts";

const RESERVED = new Set([...KEYWORDS, ...Object.keys(runtime), "cad", "exports", "require"]);

export async function emit(program: Program, file: string): Promise<Emitted> {
  normalise(program);
  const optional = useOptionalVariables(program);
  structure(program);
  const finished = await finish(write(program, file, optional), file);
  return {
    ...finished,
    diagnostics: [...diagnosticsOf(program, file), ...finished.diagnostics],
    untranslated: untranslatedIn(program, file),
  };
}

function write(program: Program, file: string, optional: ReadonlySet<Variable>): StatementWriter {
  const parts = cutIntoParts(program);
  const scopes = new Scopes(program, () => true, Infinity);
  const names = new Namer<{ name: string }>(camelCase, (name) => RESERVED.has(name), scopes.homes());
  const [authors, ours] = variablesByRank(program);
  names.reserve([...authors, ...allRoutines(program), ...ours], () => false);

  // A routine that shares variables with its caller stands inside the main function, where it can see them.
  const shares = (routine: Routine): boolean => scopes.usedIn(routine).some((variable) => scopes.shared.has(variable));
  const inner = new Set(program.routines.filter((routine) => [routine, ...calleesOf(routine)].some(shares)));
  const expressions = new Expressions((variable) => names.of(variable));
  const call = ({ routine, args = [] }: Call): string => {
    const given = scopes.parametersOf(routine).map((each, at) => expressions.print(args[at] ?? value(each)));
    return `${names.of(routine)}(${[...(inner.has(routine) ? [] : ["cad"]), ...given].join(", ")})`;
  };
  const out = new StatementWriter({
    names,
    expressions,
    declarations: new Declarations(scopes, allRoutines(program), optional),
    optional,
    parts,
    shared: scopes.shared,
    call,
  });

  const returned = ({ results = [] }: Routine): string =>
    results.length > 1
      ? `[${results.map((each) => `${names.of(each)}: ${out.typeOf(each)}`).join(", ")}]`
      : results[0]
        ? out.typeOf(results[0])
        : "void";
  const open = (routine: Routine, prefix: string, about: readonly string[] = []): void => {
    const lines = [...routine.heading, ...about].map((line) => harmless(line).replaceAll("*/", "*\\/"));
    out.add(
      "",
      ...(lines.length > 1
        ? ["/**", ...lines.map((line) => ` * ${line}`), " */"]
        : lines.map((line) => `/** ${line} */`)),
    );
    const parameters = scopes
      .parametersOf(routine)
      .map((each) => `${names.of(each)}: ${out.typeOf(each, asksIfSet(routine, each))}`);
    out.add(
      `${prefix}function ${names.of(routine)}(${[...(inner.has(routine) ? [] : ["cad: Cad"]), ...parameters].join(", ")}): ${returned(routine)} {`,
    );
    out.routine = routine;
  };
  const whole = (routine: Routine): void => {
    open(routine, "");
    for (const each of routine.results ?? []) if (!routine.parameters?.includes(each)) out.declare(each, true);
    out.block(routine.body);
    if (routine.results?.length && fallsThrough(routine.body))
      out.within({ kind: "return", generated: true }, false, () => out.leave());
    out.add("}");
  };

  // The first line is kept for the imports, which are known only at the end.
  out.add("");
  open(program.main, "export default ", [...(program.main.heading.length > 0 ? [""] : []), provenance(file)]);
  if (program.units) out.add(`cad.setUnits("${program.units}");`);
  for (const variable of scopes.shared) if (!variable.size) out.declare(variable, true);
  out.block(program.main.body);
  inner.forEach(whole);
  out.add("}");
  program.routines.filter((routine) => !inner.has(routine)).forEach(whole);
  const imports = [...expressions.imports].sort(
    (a, b) => Number(b.startsWith("type ")) - Number(a.startsWith("type ")) || (a < b ? -1 : 1),
  );
  out.lines[0] = `import ${imports.length > 0 ? `{ ${["type Cad", ...imports].join(", ")} }` : "type { Cad }"} from "macroport/runtime";`;
  return out;
}

const asksIfSet = (routine: Routine, variable: Variable): boolean =>
  statementsUnder(routine)
    .flatMap(expressionsOf)
    .some((each) =>
      someNode(
        each,
        (node) => variableOf(argumentsOf(node, "isSet")?.[0]) === variable || argumentsOf(node, "unset") !== undefined,
      ),
    );
