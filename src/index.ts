// `macroport`: the library. Whatever is exported here stays for good, so syntax trees and the IR are not.
import { readDrawingFile } from "./formats/drawing-file.ts";
import { type ConvertResult, type ConvertSettings, convertSubject } from "./harness/convert.ts";
import { findingsOf, type Input, load, type ReadOptions } from "./harness/load.ts";
import { type RunResult, type RunSettings, runSubject } from "./harness/run.ts";
import { loadPair, type PairOptions } from "./harness/pair.ts";
import { investigate, type ProofOptions, type Verification } from "./harness/verify.ts";
import type { Drawing } from "./runtime/drawing.ts";
import { type Diagnostic, type Status, statusOf } from "./source/diagnostics.ts";
import { withLimits } from "./source/limits.ts";

export type { Answer } from "./runtime/answers.ts";
export type { Drawing, Entity } from "./runtime/drawing.ts";
export { UsageError } from "./source/diagnostics.ts";
export type { ConvertResult, Diagnostic, Input, ReadOptions, RunResult, Status, Verification };

export interface ParseResult {
  readonly status: Status;
  readonly dialect: string;
  /** The program's file, and those of the sub-macros that it calls. */
  readonly files: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

export type ConvertOptions = ReadOptions & ConvertSettings;

export type RunOptions = ReadOptions & RunSettings;

export type VerifyOptions = PairOptions & ProofOptions;

/** Reads a program and checks it against its dialect's rules. Runs nothing. */
export async function parse(input: Input, options: ReadOptions = {}): Promise<ParseResult> {
  const subject = await withLimits(options, () => load(input, options));
  const { dialect, program } = subject;
  const diagnostics = findingsOf(subject);
  return {
    status: statusOf(diagnostics),
    dialect: dialect.name,
    files: program.sources.map(({ name }) => name),
    diagnostics,
  };
}

/** Translates a program, with the sub-macros that it calls, into one text. */
export async function convert(input: Input, options: ConvertOptions): Promise<ConvertResult> {
  return withLimits(options, async () => convertSubject(await load(input, options), options));
}

/** Runs a program and gives its drawing. A .ts file is code, and runs with the caller's rights. */
export async function run(input: Input, options: RunOptions = {}): Promise<RunResult> {
  const { status, drawing, diagnostics } = await withLimits(options, async () =>
    runSubject(await load(input, options), options),
  );
  return { status, diagnostics, ...(drawing && { drawing }) };
}

/** Reads a DXF or GEO file, for the `input` of the runtime's `draw`. */
export function readDrawing(input: Input): RunResult & { readonly drawing: Drawing } {
  const { drawing, diagnostics } = readDrawingFile(input);
  return { status: statusOf(diagnostics), diagnostics, drawing: { version: 1, ...drawing, moves: [], messages: [] } };
}

/** Runs two programs on the same answers, and says whether they draw the same. */
export async function verify(old: Input, converted: Input, options: VerifyOptions = {}): Promise<Verification> {
  return withLimits(options, async () => {
    const pair = await loadPair(old, converted, options);
    return (await investigate(...pair, options)).verification;
  });
}
