// ILISP to TypeScript. It does not pass through the IR, which has neither lists nor recursion.
import { stemOf } from "../../../src/source/source-file.ts";
import type { LoadedProgram } from "../../../src/dialects/dialect.ts";
import type { Analysis } from "../../../src/dialects/ilisp/analysis/index.ts";
import { everyExpression } from "../../../src/dialects/ilisp/analysis/tree.ts";
import type { IlispProgram } from "../../../src/dialects/ilisp/index.ts";
import { type Emitted, Listing, provenance } from "../../shared/emitter.ts";
import { quote } from "../expressions.ts";
import { finish } from "../finish.ts";
import { documentation, StatementWriter } from "./statements.ts";

function importOf(names: ReadonlySet<string>, from: string): string {
  const key = (name: string): string => name.replace("type ", "").toLowerCase();
  if ([...names].every((name) => name.startsWith("type ")))
    return `import type { ${[...names].join(", ").replaceAll("type ", "")} } from "${from}";`;
  return `import { ${[...names].sort((a, b) => (key(a) < key(b) ? -1 : 1)).join(", ")} } from "${from}";`;
}

function write(
  analysis: Analysis,
  file: string,
  imported?: ReadonlySet<string>,
): { listing: Listing; writer: StatementWriter } {
  const { main, routines, heading, isPost } = analysis;
  const writer = new StatementWriter(analysis, imported);
  const { variables, imports } = writer;
  const body = writer.aside(() => writer.block(main.body));
  const slots = everyExpression(analysis).flatMap((each) =>
    "slot" in each ? [each] : "routine" in each ? [...each.routine.parameters, ...each.routine.locals] : [],
  );
  const declarations = variables.remainingDeclarations(
    slots.map(({ slot }) => slot).filter(({ storage }) => storage === "shared"),
    main,
  );
  const named = routines.filter(({ kind, isNamed }) => kind === "function" && isNamed);
  const entries = named
    .map((each) => [each.name.toLowerCase(), variables.name(each, each.name, main)])
    .map(([key, name]) => (key === name ? name : `${quote(key!)}: ${name}`));
  if (isPost) variables.part("post");

  const listing = new Listing();
  listing.source = { origin: undefined, ours: true };
  listing.add(
    importOf(imports.fromRuntime.add("type Cad"), "macroport/runtime"),
    importOf(imports.fromIlisp.add("Lisp"), "macroport/runtime/ilisp"),
    "",
    ...documentation([...heading, ...(heading.length > 0 ? [""] : []), provenance(file)]),
    `export default function ${variables.name(main, `run ${stemOf(file)}`, main)}(cad: Cad): void {`,
    "const lisp = new Lisp(cad);",
    ...(variables.parts.size > 0 ? [`const { ${[...variables.parts].sort().join(", ")} } = lisp;`] : []),
    ...(entries.length > 0 ? [`lisp.define({ ${entries.join(", ")} });`] : []),
    ...declarations,
    "",
  );
  listing.append(body);
  listing.add(...(isPost ? ["", "post.run();"] : []), "}");
  return { listing, writer };
}

export async function emit(program: LoadedProgram, file: string): Promise<Emitted> {
  const analysis = (program as IlispProgram).analyse();
  // A first draft shows which names the runtimes take, so that the program keeps all others.
  const { imports, variables } = write(analysis, file).writer;
  const { listing, writer } = write(
    analysis,
    file,
    new Set([...imports.fromIlisp, ...imports.fromRuntime, ...variables.parts]),
  );
  const finished = await finish(listing, file);
  return {
    ...finished,
    diagnostics: [...writer.diagnostics, ...finished.diagnostics],
    untranslated: writer.untranslated,
  };
}
