import { type Target, TARGETS } from "../../emitters/index.ts";
import { type Emitted, Listing } from "../../emitters/shared/emitter.ts";
import type { Restated, RestateOptions } from "../dialects/dialect.ts";
import { dialectNamed, DIALECTS } from "../dialects/registry.ts";
import { opaque } from "../ir/build.ts";
import type { Program } from "../ir/program.ts";
import type { Units } from "../runtime/drawing.ts";
import { tidyDiagnostics, UsageError } from "../source/diagnostics.ts";
import type { Subject } from "./load.ts";
import { SPELLINGS } from "./spellings.ts";

export function targetNamed(name: string, file: string): Target {
  const key = name.toLowerCase();
  if (Object.hasOwn(TARGETS, key)) return TARGETS[key]!;
  throw new UsageError(
    "DIALECT",
    file,
    `"${name}" is not a dialect that this version writes; it writes ${Object.keys(TARGETS).join(", ")}`,
  );
}

export function requireConvertible({ file, dialect }: Subject): void {
  if (dialect.converts) return;
  const sources = DIALECTS.filter(({ converts }) => converts).map(({ name }) => name);
  throw new UsageError(
    "DIALECT",
    file,
    `this version checks and runs ${dialect.title}, but converts only from ${sources.join(", ")}; --flatten writes what it draws`,
  );
}

export async function emit(program: Program, { file, diagnostics }: Subject, to: string): Promise<Emitted> {
  const emitted = await (await targetNamed(to, file).emitter())(program, file);
  return { ...emitted, diagnostics: tidyDiagnostics([...diagnostics, ...emitted.diagnostics]) };
}

export interface TranslateOptions extends RestateOptions {
  /** The units of a source that states none. */
  readonly units?: Units | undefined;
}

/** For a convertible program without errors. */
export async function translate(subject: Subject, to: string, options: TranslateOptions = {}): Promise<Emitted> {
  const restate = subject.program.restate?.[to.toLowerCase()];
  if (restate) return emitRestated(restate(options), subject);
  const direct = await targetNamed(to, subject.file).direct?.[subject.dialect.name]?.(subject.program, subject.file);
  if (direct) return { ...direct, diagnostics: tidyDiagnostics([...subject.diagnostics, ...direct.diagnostics]) };
  const program = subject.program.lower!();
  const whole = { ...program, units: program.units ?? options.units ?? null };
  const spelling = targetNamed(to, subject.file) === TARGETS.ts ? undefined : await SPELLINGS[subject.dialect.name]?.();
  return emit(spelling?.spellOut(whole, dialectNamed(to).title) ?? whole, subject, to);
}

function emitRestated({ lines, untranslated, diagnostics }: Restated, subject: Subject): Emitted {
  const listing = new Listing();
  for (const { text, origin, ours = false } of lines) {
    listing.source = origin || ours ? { origin, ours } : undefined;
    listing.add(text);
  }
  const body = untranslated.map(({ origin, reason }) => ({ ...opaque(reason), origin }));
  const emitted = listing.finish(
    { units: null, main: { name: "", heading: [], helper: false, body }, routines: [] },
    subject.file,
  );
  return { ...emitted, diagnostics: tidyDiagnostics([...subject.diagnostics, ...emitted.diagnostics, ...diagnostics]) };
}
