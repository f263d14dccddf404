import { iconv, requireEncoding } from "./decode.ts";
import { placeAt, UsageError } from "./diagnostics.ts";

export const LINE_ENDS = { lf: "\n", crlf: "\r\n", cr: "\r" } as const;

/** How the target system expects a text file. Without them, it is UTF-8 with LF. */
export interface TextStyle {
  readonly outputEncoding?: string | undefined;
  readonly lineEnds?: keyof typeof LINE_ENDS | undefined;
}

const isUtf8 = (encoding: string): boolean => /^utf-?8(-bom)?$/i.test(encoding);

/** Refuses a wrong style before any work is done. `to` is the dialect to be written. */
export function checkStyle({ outputEncoding = "utf-8" }: TextStyle, file: string, to?: string): void {
  if (isUtf8(outputEncoding)) return;
  requireEncoding(outputEncoding, file);
  if (to?.toLowerCase() === "ts") throw new UsageError("USAGE", file, "TypeScript can be written only in UTF-8");
}

/** A character that the encoding lacks is refused: as a question mark, it would be engraved. */
export function encode(text: string, file: string, { outputEncoding = "utf-8", lineEnds }: TextStyle): Uint8Array {
  const ended = lineEnds ? text.replace(/\r?\n/g, LINE_ENDS[lineEnds]) : text;
  if (isUtf8(outputEncoding)) return Buffer.from(/bom$/i.test(outputEncoding) ? `\uFEFF${ended}` : ended);
  requireEncoding(outputEncoding, file);
  const bytesOf = (part: string): Buffer =>
    iconv().encode(part, outputEncoding, { addBOM: /^(utf|ucs)/i.test(outputEncoding) });
  const lacking = [...new Set(text)].find((each) => iconv().decode(bytesOf(each), outputEncoding) !== each);
  if (lacking === undefined) return bytesOf(ended);
  const place = placeAt(file, text, text.indexOf(lacking));
  const line = text.split("\n")[place.line - 1]!.trim().slice(0, 100);
  const message = `${outputEncoding} has no "${lacking}", so nothing is written; the line would be: ${line}`;
  throw new UsageError("UNWRITABLE", place, message);
}
