import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { decode } from "./decode.ts";
import { UsageError } from "./diagnostics.ts";
import { limitsInForce, whichIsTheLimit } from "./limits.ts";

export interface SourceFile {
  /** The path as the user gave it, which is how diagnostics show it. */
  readonly name: string;
  readonly text: string;
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission is denied",
};

export function describeFileError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

const PIPE_CHUNK = 65_536;

/** Gives nothing if there are more than `most` bytes. A pipe has no size to ask for, and may never end. */
function readAtMost(handle: number, most: number): Buffer | undefined {
  const { size } = fstatSync(handle);
  const chunks: Buffer[] = [];
  for (let total = 0; Math.max(size, total) <= most;) {
    const chunk = Buffer.allocUnsafe(size > 0 ? Math.max(size - total, 1024) : PIPE_CHUNK);
    const count = readSync(handle, chunk);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, count));
    total += count;
  }
  return undefined;
}

export function readBytes(name: string): Uint8Array {
  const { maxFileSize } = limitsInForce();
  let [handle, bytes]: [number?, (Buffer | undefined)?] = [];
  try {
    handle = openSync(name, "r");
    bytes = readAtMost(handle, maxFileSize);
  } catch (error) {
    throw new UsageError("UNREADABLE", name, describeFileError(error));
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
  if (bytes) return bytes;
  const message = `this file has more than ${maxFileSize} bytes, ${whichIsTheLimit("maxFileSize")}`;
  throw new UsageError("TOO_LARGE", name, message);
}

export function readSource(name: string, encoding?: string): SourceFile {
  return { name, text: decode(readBytes(name), name, encoding) };
}

/** A file's name without folders, drive or extension. */
export function stemOf(name: string): string {
  return name.replace(/^.*[\\/:]/, "").replace(/\.[^.]*$/, "");
}
