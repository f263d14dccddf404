import { compileFunction } from "node:vm";
import { transform } from "sucrase";
import type { Cad } from "../../runtime/cad.ts";
import { fail, Halt } from "../../runtime/halt.ts";
import * as ilisp from "../../runtime/ilisp/index.ts";
import * as runtime from "../../runtime/index.ts";
import { holds, type Relation } from "../../runtime/math.ts";
import type { Session } from "../../runtime/session.ts";
import { diagnostic } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { type LoadedProgram, type StatementState, type Tracer, unrunnable } from "../dialect.ts";
import { instrument, type Instrumented, type Probe, PROBE } from "./instrument.ts";

const RUNTIME = "macroport/runtime";
const MODULES = new Map<string, unknown>([
  [RUNTIME, runtime],
  [`${RUNTIME}/ilisp`, ilisp],
]);

type Module = (exports: { default?: unknown }, require: (name: string) => unknown, probe: Probe) => void;

/** A script is code, not data: running it runs whatever it says, with the user's rights. */
export function load(source: SourceFile): LoadedProgram {
  let script: Instrumented;
  let module: Module;
  try {
    script = instrument(source);
    const { code } = transform(script.code, { transforms: ["typescript", "imports"], disableESTransforms: true });
    module = compileFunction(code, ["exports", "require", PROBE], { filename: source.name }) as Module;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const place = { file: source.name, line: loc?.line ?? 1, column: (loc?.column ?? 0) + 1 };
    return unrunnable(source, [diagnostic("SYNTAX", place, message.replace(/ \(\d+:\d+\)$/, ""))]);
  }
  const foreign = script.imports.filter(({ name }) => !MODULES.has(name));
  const comparisons = Array.from({ length: script.comparisons }, () => ({}));
  return {
    sources: [source],
    diagnostics: foreign.map(({ name, line }) =>
      diagnostic(
        "MISSING_FILE",
        { file: source.name, line, column: 1 },
        `a program that Macroport runs can import only ${RUNTIME}, not ${name}`,
      ),
    ),
    sites: script.sites,
    execute(session, tracer) {
      if (script.looksOutside) session.lookedAt.add("clock");
      execute(module, session, probeFor(script, comparisons, session, tracer));
    },
  };
}

function execute(module: Module, session: Session, probe: Probe): void {
  const exports: { default?: unknown } = {};
  try {
    module(exports, (name) => MODULES.get(name) ?? fail(`${name} cannot be imported`), probe);
    if (typeof exports.default !== "function")
      fail("the file must have a function (cad: Cad) => void as its default export");
    const result = (exports.default as (cad: Cad) => unknown)(session);
    if (!(result instanceof Promise)) return;
    result.catch(() => {});
    fail("the program's function must not be async: what it drew after an await would be lost");
  } catch (error) {
    if (error instanceof Halt || error instanceof RangeError) throw error;
    fail(error instanceof Error ? error.message : String(error));
  }
}

const RELATIONS: Record<string, Relation> = { "===": "=", "==": "=", "!==": "<>", "!=": "<>" };

function probeFor({ sites }: Instrumented, comparisons: readonly object[], session: Session, tracer: Tracer): Probe {
  // The program's own function is no call.
  let depth = -1;
  return {
    enter() {
      session.checkCallDepth(depth + 1);
      depth++;
    },
    leave() {
      depth--;
    },
    step(index) {
      session.step(sites[index]!);
      tracer.reached(sites[index]!);
    },
    branch(index, outcome) {
      tracer.reached(sites[index]!);
      tracer.branched(sites[index]!, Boolean(outcome));
      return outcome;
    },
    compare(index, left, operator, right) {
      const alike = typeof left === typeof right && (typeof left === "number" || typeof left === "string");
      if (alike) tracer.compared(comparisons[index]!, left, right as typeof left);
      // oxlint-disable-next-line eqeqeq -- the script asked for loose equality
      if (operator === "==" || operator === "!=") return (left == right) === (operator === "==");
      return holds(RELATIONS[operator] ?? (operator as Relation), left as number, right as number);
    },
  };
}

export const statements = (): StatementState[] => [
  {
    statement: "export default function (cad: Cad): void",
    state: "runs",
    note: `one file, which imports only ${RUNTIME}`,
  },
];
