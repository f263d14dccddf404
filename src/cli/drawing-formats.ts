// The formats in which commands write a drawing.
import type { Drawing, Entity, Kept } from "../runtime/drawing.ts";
import type { LossReport } from "../runtime/geo/write.ts";
import { isKept } from "../runtime/shapes.ts";
import { type Diagnostic, diagnostic, tidyDiagnostics, topOf } from "../source/diagnostics.ts";

const FORMATS = {
  json: async () => (await import("../formats/json.ts")).toJson,
  svg: async () => (await import("../formats/svg.ts")).toSvg,
  dxf: async () => (await import("../formats/dxf.ts")).toDxf,
  geo: async () => (await import("../formats/geo.ts")).toGeo,
  elcad: async () => (await import("../formats/elcad.ts")).toElcad,
  cl: async () => (await import("../formats/cl.ts")).toCl,
} satisfies Record<string, () => Promise<(drawing: Drawing, report: LossReport) => string | Uint8Array>>;

export type Format = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

/** The file's content, and what the format could not hold. `file` is named where an entity has no source. */
export async function formatted(
  drawing: Drawing,
  format: Format,
  file: string,
): Promise<{ content: string | Uint8Array; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const report: LossReport = (code, { source }, message) =>
    void diagnostics.push(diagnostic(code, { ...topOf(file), ...source }, message));
  const undrawn: (Entity & Kept)[] = format === "json" || format === "cl" ? [] : drawing.entities.filter(isKept);
  for (const entity of undrawn)
    report(
      "LOST",
      entity,
      `this ${entity.type} is kept only by its definition, and is not in the ${format.toUpperCase()}`,
    );
  const content = (await FORMATS[format]())(drawing, report);
  return { content, diagnostics: tidyDiagnostics(diagnostics) };
}
