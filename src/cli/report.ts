import { type Diagnostic, formatDiagnostic, type Status } from "../source/diagnostics.ts";
import type { SourceFile } from "../source/source-file.ts";
import { printable } from "../source/wording.ts";

export const EXIT = { done: 0, identical: 0, errors: 1, different: 1, usage: 2, incomplete: 3, unproven: 3 } as const;

/** Past this many, further frames would only bury the first. */
const MAX_FRAMES = 20;
const MAX_FRAME_WIDTH = 300;

/** Writes diagnostics to standard error, each error with the lines round it. */
export async function report(diagnostics: readonly Diagnostic[], sources: readonly SourceFile[]): Promise<void> {
  let frames = 0;
  for (const each of diagnostics) {
    process.stderr.write(`${printable(formatDiagnostic(each))}\n`);
    const lines =
      each.severity === "error" && ++frames <= MAX_FRAMES
        ? sources.find(({ name }) => name === each.file)?.text.split("\n")
        : undefined;
    if (!lines?.[each.line - 1] || each.column > MAX_FRAME_WIDTH) continue;
    const { codeFrameColumns } = await import("@babel/code-frame");
    const shown = lines.map((line) => printable(line.slice(0, MAX_FRAME_WIDTH))).join("\n");
    process.stderr.write(`${codeFrameColumns(shown, { start: each }, { linesAbove: 1, linesBelow: 0 })}\n`);
  }
}

export function finish(status: Status | keyof typeof EXIT): void {
  process.exitCode = EXIT[status];
}
