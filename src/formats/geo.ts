import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import type { Drawing } from "../runtime/drawing.ts";
import { geoText, type LossReport } from "../runtime/geo/write.ts";

const [WINDOWS_WESTERN, UTF_8] = [1252, 65001];

/** In Windows-1252, as TruTops writes it. A drawing with other characters is in UTF-8, and says so. */
export function toGeo(drawing: Drawing, report?: LossReport, today = new Date()): Uint8Array {
  const date = today.toLocaleDateString("de", { day: "2-digit", month: "2-digit", year: "numeric" });
  const text = geoText(drawing, { date, codePage: WINDOWS_WESTERN, report });
  const iconv = createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
  const bytes = iconv.encode(text, `cp${WINDOWS_WESTERN}`);
  if (iconv.decode(bytes, `cp${WINDOWS_WESTERN}`) === text) return bytes;
  return Buffer.from(geoText(drawing, { date, codePage: UTF_8 }));
}
