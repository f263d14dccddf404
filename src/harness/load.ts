import type { Dialect, LoadedProgram } from "../dialects/dialect.ts";
import { detectDialect, dialectNamed } from "../dialects/registry.ts";
import { type DrawingFile, readDrawingFile } from "../formats/drawing-file.ts";
import { cleanText } from "../source/decode.ts";
import { type Diagnostic, namingOverflow, statusOf, tidyDiagnostics } from "../source/diagnostics.ts";
import type { SizeLimits } from "../source/limits.ts";
import { readSource, type SourceFile } from "../source/source-file.ts";
import { Workspace } from "../source/workspace.ts";

/** A path, or text with the path that it is to be taken as having. */
export type Input = string | SourceFile;

export interface ReadOptions extends SizeLimits {
  /** The dialect. Without it, content decides before extension. */
  readonly from?: string | undefined;
  /** Further folders or files in which to find sub-macros and data files. */
  readonly include?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
  /** A DXF or GEO drawing for the program to start from. */
  readonly input?: Input | undefined;
  /** The number of the EPLAN part to draw. Other dialects ignore it. */
  readonly part?: string | undefined;
  /** The function to call, in an ILISP app that only defines functions. Other dialects ignore it. */
  readonly entry?: string | undefined;
}

export interface Subject {
  readonly file: string;
  readonly dialect: Dialect;
  readonly program: LoadedProgram;
  readonly workspace: Workspace;
  readonly input?: DrawingFile | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly hasErrors: boolean;
}

export async function load(
  input: Input,
  { from, include, encoding, input: drawing, part, entry }: ReadOptions = {},
  { encoding: dataEncoding }: Pick<ReadOptions, "encoding"> = { encoding },
): Promise<Subject> {
  const source =
    typeof input === "string" ? readSource(input, encoding) : { name: input.name, text: cleanText(input.text) };
  const start = drawing === undefined ? undefined : readDrawingFile(drawing, dataEncoding);
  return loadInto(Workspace.around(source.name, include, dataEncoding), source, from, start, part, entry);
}

export async function loadInto(
  workspace: Workspace,
  source: SourceFile,
  from?: string,
  input?: DrawingFile,
  part?: string,
  entry?: string,
): Promise<Subject> {
  const dialect = from === undefined ? detectDialect(source) : dialectNamed(from, source.name);
  let program: LoadedProgram;
  try {
    program = (await dialect.module()).load(source, workspace, part, entry);
  } catch (error) {
    throw namingOverflow(error, source.name);
  }
  const diagnostics = tidyDiagnostics([...program.diagnostics, ...(input?.diagnostics ?? [])]);
  return {
    file: source.name,
    dialect,
    program,
    workspace,
    input,
    diagnostics,
    hasErrors: statusOf(diagnostics) === "errors",
  };
}

/** All that `check` has to say. */
export const findingsOf = ({ diagnostics, program }: Subject): Diagnostic[] =>
  tidyDiagnostics([...diagnostics, ...(program.audit?.() ?? [])]);
