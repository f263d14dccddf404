import { lstatSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { UsageError } from "./diagnostics.ts";
import { encode, type TextStyle } from "./encode.ts";
import { describeFileError } from "./source-file.ts";

export const TEMPORARY_SUFFIX = ".macroport-tmp";

/**
 * Writes a file whole or not at all, so that a run that is killed leaves no half of one. It refuses to replace any
 * of `inputs`, under whatever name they are reached.
 */
export function writeFile(path: string, text: string | Uint8Array, inputs: readonly string[] = []): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    const isSame = (input: string): boolean =>
      statSync(input, { throwIfNoEntry: false })?.ino === existing?.ino && statSync(input).dev === existing?.dev;
    if (existing && inputs.some(isSame)) throw new Error("this is one of the files being read, and is left as it is");
    // A device such as /dev/stdout cannot be replaced, only written to.
    if (existing && !existing.isFile()) return writeFileSync(path, text);
    const real = existing ? realpathSync(path) : path;
    mkdirSync(dirname(real), { recursive: true });
    temporary = join(dirname(real), `.${basename(real)}.${process.pid}-${threadId}${TEMPORARY_SUFFIX}`);
    writeFileSync(temporary, text, { mode: existing?.mode });
    renameSync(temporary, real);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw new UsageError("UNWRITABLE", path, describeFileError(error));
  }
}

/**
 * Saves what a program wrote under `folder`. A name that ends in a slash is a folder. The program chose the names,
 * so it replaces no file that is there already, and follows no link.
 */
export function createFiles(folder: string, files: Readonly<Record<string, string>>, style: TextStyle = {}): void {
  const contents = Object.entries(files).map(
    ([name, text]) => [name, encode(text, join(folder, name), style)] as const,
  );
  for (const [name] of contents) {
    const parts = name.split("/").filter((part) => part !== "");
    if (parts.length === 0 || name.split(/[\\/]/).includes(".."))
      throw new UsageError("UNWRITABLE", folder, `"${name}" names no file in this folder`);
    parts.forEach((_, depth) => {
      const path = join(folder, ...parts.slice(0, depth + 1));
      const existing = writing(path, () => lstatSync(path, { throwIfNoEntry: false }));
      const isFolder = depth < parts.length - 1 || name.endsWith("/");
      if (existing && !(isFolder && existing.isDirectory()))
        throw new UsageError("UNWRITABLE", path, "this is there already, and is left as it is");
    });
  }
  for (const [name, content] of contents) {
    const path = join(folder, name);
    if (name.endsWith("/")) writing(path, () => mkdirSync(path, { recursive: true }));
    else writeFile(path, content);
  }
}

function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UsageError("UNWRITABLE", path, describeFileError(error));
  }
}
