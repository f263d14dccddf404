import { type Target, TARGETS } from "../../emitters/index.ts";
import type { Emitted } from "../../emitters/shared/emitter.ts";
import { DIALECTS } from "../dialects/registry.ts";
import type { Program } from "../ir/program.ts";
import { tidyDiagnostics, UsageError } from "../source/diagnostics.ts";
import type { Subject } from "./load.ts";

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

/** For a convertible program without errors. */
export const translate = (subject: Subject, to: string): Promise<Emitted> =>
  emit(subject.program.lower!(), subject, to);
