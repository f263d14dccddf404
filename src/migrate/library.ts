// The files of a library, and how a program in it finds the others.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { UsageError } from "../source/diagnostics.ts";
import { describeFileError } from "../source/source-file.ts";
import { foldName } from "../source/workspace.ts";
import { WatchedWorkspace } from "./lookups.ts";

/** Plain data, since it is sent to each worker. */
export interface Library {
  readonly root: string;
  readonly include: readonly string[];
  readonly encoding: string | undefined;
  /** The path of each file whose name no other file in the library has, by that name with its case folded. */
  readonly byUniqueName: ReadonlyMap<string, string>;
}

export interface Listing {
  /** From the root, with forward slashes, in sorted order. */
  readonly files: readonly string[];
  /** What could not be looked into, each with the reason. */
  readonly passedOver: ReadonlyMap<string, string>;
}

export const isWithin = (path: string, folder: string): boolean => join(path, sep).startsWith(join(folder, sep));

/** `output` is a real path, and is left out if it lies in the library. So is all whose name starts with a dot. */
export function listFiles(root: string, output: string): Listing {
  const files: string[] = [];
  const passedOver = new Map<string, string>();
  const realRoot = realpathSync(root);
  const visit = (path: string): void => {
    try {
      const real = realpathSync(join(root, path));
      const stats = statSync(real);
      if (isWithin(real, output)) return;
      if (!isWithin(real, realRoot)) passedOver.set(path, "a link that leads out of the library");
      else if (stats.isFile()) files.push(path);
      else if (!stats.isDirectory()) passedOver.set(path, "not a plain file");
      else if (real !== join(realRoot, path)) passedOver.set(path, "a link to a folder");
      else
        for (const name of readdirSync(real).sort()) if (!name.startsWith(".")) visit(path ? `${path}/${name}` : name);
    } catch (error) {
      if (!path) throw new UsageError("UNREADABLE", root, describeFileError(error));
      passedOver.set(path, describeFileError(error));
    }
  };
  visit("");
  return { files, passedOver };
}

export function uniqueNames(root: string, files: readonly string[]): Map<string, string> {
  const unique = new Map<string, string>();
  const seen = new Set<string>();
  for (const file of files) {
    const name = foldName(basename(file));
    if (seen.has(name)) unique.delete(name);
    else unique.set(name, join(root, file));
    seen.add(name);
  }
  return unique;
}

/** Its own folder, each `--include`, the library's top, and last anywhere in the library if only one file has the name. */
export const workspaceOf = (
  { root, include, encoding, byUniqueName }: Library,
  source: string,
  ...more: string[]
): WatchedWorkspace =>
  new WatchedWorkspace([join(root, source, ".."), ...include, root, ...more], encoding, byUniqueName);

export const fromRoot = (root: string, path: string): string => relative(root, path).split(sep).join("/");
