// DXF and GEO files in. Content tells which of the two a file is.
import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import type { InputDrawing } from "../runtime/input.ts";
import { cleanText, decode } from "../source/decode.ts";
import { type Diagnostic, reportTo, tidyDiagnostics, UsageError } from "../source/diagnostics.ts";
import { readBytes, type SourceFile } from "../source/source-file.ts";
import { readDxf } from "./dxf-in/drawing.ts";
import { readGeo } from "./geo-in/drawing.ts";

export interface DrawingFile {
  readonly name: string;
  readonly drawing: InputDrawing;
  /** What could not be read, or was left out. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The code pages that Windows has used for these files. */
const DECLARED_PAGE = /(?:\$DWGCODEPAGE\s+3\s+ANSI_|ANSI_CODEPAGE@)(125[0-8]|874|932|936|949|950)\b/i;

/** A file that is cut short or malformed throws a `UsageError` with its place. */
export function readDrawingFile(input: string | SourceFile, encoding?: string): DrawingFile {
  if (typeof input !== "string")
    return parseDrawing({ name: input.name, text: cleanText(input.text) }, Buffer.byteLength(input.text));
  const bytes = Buffer.from(readBytes(input));
  const raw = bytes.toString("latin1");
  if (/^(AutoCAD Binary DXF|AC10\d\d\0)/.test(raw))
    throw new UsageError("UNREADABLE", input, "this is a DWG or a binary DXF; save the drawing as ASCII DXF");
  // Newer files are UTF-8 whatever they declare. UTF-16 hides the declaration, and is known by its bytes.
  const declared = DECLARED_PAGE.exec(raw)?.[1];
  const page = isUtf8(bytes) || raw.includes("\0") ? undefined : declared ? `cp${declared}` : encoding;
  return parseDrawing({ name: input, text: decode(bytes, input, page) }, bytes.length);
}

/** A drawing that a program names. It would be wrong to look for a figure of which a part is missing. */
export function readTemplate(source: SourceFile | undefined): InputDrawing | undefined {
  const file = source && readDrawingFile(source);
  const gap = file?.diagnostics.find(({ severity }) => severity === "incomplete");
  if (gap) throw new UsageError("UNREADABLE", gap, gap.message);
  return file?.drawing;
}

function parseDrawing(source: SourceFile, size: number): DrawingFile {
  const { name, text } = source;
  const format = /^\s*#~/.test(text) ? "geo" : /^\s*(0|999)[ \t]*(\n|$)/.test(text) ? "dxf" : undefined;
  if (!format)
    throw new UsageError(
      "UNREADABLE",
      name,
      text.trim() ? "this is neither a DXF nor a GEO file" : "this file is empty",
    );
  const diagnostics: Diagnostic[] = [];
  const drawing = (format === "geo" ? readGeo : readDxf)(source, reportTo(diagnostics));
  return {
    name,
    drawing: { ...drawing, file: { name: basename(name), size, format } },
    diagnostics: tidyDiagnostics(diagnostics),
  };
}
