import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import { placeAt, UsageError } from "./diagnostics.ts";

// Loaded on first need: most files are UTF-8, and the code page tables cost start-up time.
export const iconv = (): typeof Iconv => createRequire(import.meta.url)("iconv-lite") as typeof Iconv;

const CODE_PAGES = ["windows-1252", "cp850", "cp437"];
const END_OF_DOS_FILE = "\x1a";

/** Turns a file's bytes into text with `\n` line ends, whichever system saved it. */
export function decode(bytes: Uint8Array, file: string, named?: string): string {
  const encoding = named?.replace(/-bom$/i, "");
  const buffer = Buffer.from(bytes);
  const text = cleanText(encoding === undefined ? decodeByContent(buffer, file) : decodeAs(buffer, encoding, file));
  // oxlint-disable-next-line no-control-regex -- control characters are what marks a binary file
  if (/[\x00-\x08]/.test(text)) {
    throw new UsageError("UNREADABLE", file, "this is a binary file or a compiled macro; Macroport needs source text");
  }
  return text;
}

export function cleanText(text: string): string {
  const end = text.indexOf(END_OF_DOS_FILE);
  return (end < 0 ? text : text.slice(0, end))
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)))
    .replaceAll("\f", "");
}

export function requireEncoding(encoding: string, file: string): void {
  const known: boolean = iconv().encodingExists(encoding);
  if (!known) throw new UsageError("USAGE", file, `there is no encoding called "${encoding}"`);
}

function decodeAs(buffer: Buffer, encoding: string, file: string): string {
  requireEncoding(encoding, file);
  return iconv().decode(buffer, encoding);
}

function decodeByContent(buffer: Buffer, file: string): string {
  const wide = wideEncoding(buffer);
  if (wide) return iconv().decode(buffer, wide);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(buffer);
  } catch {
    const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(buffer.toString("latin1", 0, 100))?.[1];
    if (declared) return decodeAs(buffer, declared, file);
    refuseDamagedUtf8(buffer.toString(), file);
    const readings = CODE_PAGES.map((page) => iconv().decode(buffer, page));
    return readings.reduce((best, reading) => (plausibility(reading) > plausibility(best) ? reading : best));
  }
}

/** Read in a code page, a UTF-8 file with one bad byte would have all its umlauts garbled without a word. */
function refuseDamagedUtf8(text: string, file: string): void {
  const [sound, broken] = [/[^\p{ASCII}\uFFFD]/gu, /\uFFFD/g].map((pattern) => text.match(pattern)?.length ?? 0);
  if (sound! <= broken!) return;
  const message = "this file is UTF-8 apart from the byte here; mend it, or name the encoding with --encoding";
  throw new UsageError("UNREADABLE", placeAt(file, text, text.indexOf("\uFFFD")), message);
}

function wideEncoding(buffer: Buffer): string | undefined {
  const mark = buffer.subarray(0, 4).toString("hex");
  if (mark === "fffe0000") return "utf-32le";
  if (mark === "0000feff") return "utf-32be";
  if (mark.startsWith("fffe")) return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  // Without a mark, UTF-16 shows as a zero in every other byte.
  const head = buffer.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= head.length * 0.4 || Math.min(even, odd) > 0) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** The wrong code page turns umlauts and drawing signs into characters that no macro holds. */
function plausibility(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return 2 * count(/[äöüÄÖÜß]/g) + count(/[°Øø±²µéèàç×–€]|[─═]{3}/g) - 2 * count(/\uFFFD/g);
}
