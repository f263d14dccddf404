import { readFileSync } from "node:fs";
import { decode } from "./decode.ts";
import { UsageError } from "./diagnostics.ts";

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

export function readSource(name: string, encoding?: string): SourceFile {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(name);
  } catch (error) {
    throw new UsageError("UNREADABLE", name, describeFileError(error));
  }
  return { name, text: decode(bytes, name, encoding) };
}

/** A file's name without folders, drive or extension. */
export function stemOf(name: string): string {
  return name.replace(/^.*[\\/:]/, "").replace(/\.[^.]*$/, "");
}
