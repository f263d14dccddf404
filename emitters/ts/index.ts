import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { statementsOfScript } from "../../src/dialects/ts/syntax.ts";
import { value } from "../../src/ir/build.ts";
import { allRoutines, type Call, type Program, type Routine, type Variable } from "../../src/ir/program.ts";
import { argumentsOf, calleesOf, expressionsOf, someNode, statementsUnder, variableOf } from "../../src/ir/walk.ts";
import { fallsThrough } from "../../src/rewrite/jumps.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { useOptionalVariables } from "../../src/rewrite/optional-variables.ts";
import { Scopes } from "../../src/rewrite/scopes.ts";
import { structure } from "../../src/rewrite/structure.ts";
import * as runtime from "../../src/runtime/index.ts";
import { diagnostic, topOf } from "../../src/source/diagnostics.ts";
import { diagnosticsOf, type Emitted, type LineSource, provenance, untranslatedIn } from "../shared/emitter.ts";
import { Namer, variablesByRank, wordsOf } from "../shared/names.ts";
import { Declarations } from "./declarations.ts";
import { Expressions } from "./expressions.ts";
import { harmless, StatementWriter } from "./statements.ts";
import { tidyAndCheck } from "./type-check.ts";

const KEYWORDS = `any arguments as async await boolean break case catch class const continue debugger declare default delete do
  else enum eval export extends false finally for function if implements import in instanceof interface let namespace new null
  number of package private protected public return static string super switch this throw true try type typeof undefined var
  void while with yield`;

const RESERVED = new Set([...KEYWORDS.split(/\s+/), ...Object.keys(runtime), "cad", "exports", "require"]);

function camelCase(wish: string, attempt: number): string {
  const words = wordsOf(wish).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  const name = words
    .map((word, index) => (index === 0 ? word[0]!.toLowerCase() : word[0]!.toUpperCase()) + word.slice(1))
    .join("");
  return attempt === 1 ? name : `${name}${/\d$/.test(name) ? "_" : ""}${attempt}`;
}

export async function emit(program: Program, file: string): Promise<Emitted> {
  normalise(program);
  const optional = useOptionalVariables(program);
  structure(program);
  const draft = write(program, file, optional);
  const checked = tidyAndCheck(draft.lines.join("\n"));
  const text = await format(checked.text, { parser: "babel-ts", plugins: [babel, estree], printWidth: 100 });
  const typeErrors = checked.errors.map((error) =>
    diagnostic("UNTRANSLATED", topOf(file), `the new program does not type-check: ${error}`),
  );
  return {
    text,
    diagnostics: [...diagnosticsOf(program, file), ...typeErrors],
    untranslated: untranslatedIn(program, file),
    sourceMap: () => carryOver(draft.sources, checked.text, text),
  };
}

function write(program: Program, file: string, optional: ReadonlySet<Variable>): StatementWriter {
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

/** Prettier moves line breaks but keeps the statements and their order, so the nth of each text is the same one. */
function carryOver(
  sources: readonly (LineSource | undefined)[],
  draft: string,
  formatted: string,
): (LineSource | undefined)[] {
  const drafted = statementsOfScript(draft);
  const map: (LineSource | undefined)[] = formatted.split("\n").map(() => undefined);
  statementsOfScript(formatted).forEach(({ loc }, index) =>
    map.fill(sources[drafted[index]!.loc!.start.line - 1], loc!.start.line - 1, loc!.end.line),
  );
  return map;
}
