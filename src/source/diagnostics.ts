import { type Code, CODES, type Severity } from "./codes.ts";

/** A place in a source file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

export function diagnostic(code: Code, { file, line, column }: Place, message: string): Diagnostic {
  return { file, line, column, severity: CODES[code][0], code, message };
}

export type Report = (code: Code, place: Place, message: string) => void;

export const reportTo =
  (diagnostics: Diagnostic[]): Report =>
  (code, place, message) =>
    void diagnostics.push(diagnostic(code, place, message));

export function topOf(file: string): Place {
  return { file, line: 1, column: 1 };
}

export function placeAt(file: string, text: string, offset: number): Place {
  const before = text.slice(0, offset).split("\n");
  return { file, line: before.length, column: before.at(-1)!.length + 1 };
}

/** Thrown for a wrong call or an unreadable file. Faults inside a program are returned as diagnostics instead. */
export class UsageError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: Code, place: Place | string, message: string) {
    super(message);
    this.name = "UsageError";
    this.diagnostic = diagnostic(code, typeof place === "string" ? topOf(place) : place, message);
  }
}

/** JavaScript's own limits, on the stack and on the length of a text or a list, can be met before ours. */
export function namingOverflow(error: unknown, file: string): unknown {
  if (!(error instanceof RangeError && /call stack|Invalid (string|array) length/.test(error.message))) return error;
  return new UsageError("TOO_LARGE", file, `this is nested too deeply, or too large, to be held (${error.message})`);
}

/** Whatever was thrown while working on `file`. Anything but a `UsageError` is a fault of ours. */
export function asDiagnostic(thrown: unknown, file: string): Diagnostic {
  const error = namingOverflow(thrown, file);
  if (error instanceof UsageError) return error.diagnostic;
  return diagnostic("INTERNAL", topOf(file), error instanceof Error ? error.message : String(error));
}

export type Status = "done" | "errors" | "incomplete";

export function statusOf(diagnostics: readonly Diagnostic[]): Status {
  if (diagnostics.some(({ severity }) => severity === "error" || severity === "usage")) return "errors";
  return diagnostics.some(({ severity }) => severity === "incomplete") ? "incomplete" : "done";
}

export function formatDiagnostic({ file, line, column, severity, code, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity === "warning" ? "warning" : "error"} ${code}: ${message}`;
}

/** Drops repeats and sorts by place, with the files in the order in which they first appear. */
export function tidyDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.map(({ file }) => file))];
  const unique = new Map(diagnostics.map((each) => [formatDiagnostic(each), each]));
  return [...unique.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
