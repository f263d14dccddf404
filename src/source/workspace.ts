import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { UsageError } from "./diagnostics.ts";
import { readBytes, readSource, type SourceFile } from "./source-file.ts";

/**
 * The folders and files that the user named, and the only way by which a legacy program reaches the disk.
 * It reads and never writes.
 */
export class Workspace {
  private readonly folders: string[] = [];
  private readonly files: string[] = [];
  private readonly cache = new Map<string, SourceFile | undefined>();
  private readonly searched = new Map<string, SourceFile>();
  private readonly binaries = new Map<string, { name: string; bytes: Uint8Array } | undefined>();
  private readonly encoding: string | undefined;
  private readonly lastResort: ReadonlyMap<string, string> | undefined;

  /** `lastResort` gives the paths of further files by their folded names. */
  constructor(paths: readonly string[], encoding?: string, lastResort?: ReadonlyMap<string, string>) {
    this.lastResort = lastResort;
    this.encoding = encoding;
    for (const path of paths) (requireKind(path) === "folder" ? this.folders : this.files).push(path);
  }

  /** The program's own folder comes first, then each `--include`. */
  static around(program: string, include: readonly string[] = [], encoding?: string): Workspace {
    const home = dirname(program);
    return new Workspace([...(kindOf(home) ? [home] : []), ...include], encoding);
  }

  /**
   * Finds a file as the old system wrote its name: in any letter case, with backslashes, under a drive.
   * That machine's folders are not here, so the longest tail of the path that exists in a named folder wins.
   */
  read(name: string): SourceFile | undefined {
    if (!this.cache.has(name)) {
      const path = this.locate(name);
      this.cache.set(name, path === undefined ? undefined : readSource(path, this.encoding));
    }
    return this.cache.get(name);
  }

  /** As `read`, for a file that is not text. */
  readBytes(name: string): Uint8Array | undefined {
    if (!this.binaries.has(name)) {
      const path = this.locate(name);
      this.binaries.set(name, path === undefined ? undefined : { name: path, bytes: readBytes(path) });
    }
    return this.binaries.get(name)?.bytes;
  }

  /** The files that were named one by one, and those in the named folders whose names match. */
  namesLike(pattern: RegExp): string[] {
    const listed = this.folders.flatMap(entriesOf).filter((name) => pattern.test(name));
    return [...new Set([...this.files.map((path) => basename(path)), ...listed])];
  }

  /**
   * For a system that knows things by what files hold, and not by their names: the files that start so. Those named one
   * by one come first, then those in the named folders. With `isWide`, those of the last resort instead.
   */
  filesStarting(pattern: string, isWide: boolean): SourceFile[] {
    const opening = new RegExp(pattern, "iu");
    const inFolder = (folder: string): string[] =>
      entriesOf(folder).flatMap((name) => (startsSo(join(folder, name), opening) && descend(folder, [name])) || []);
    const paths = isWide ? [...(this.lastResort?.values() ?? [])] : this.files;
    const found = [
      ...paths.filter((path) => startsSo(path, opening)),
      ...(isWide ? [] : this.folders.flatMap(inFolder)),
    ];
    for (const path of found) if (!this.searched.has(path)) this.searched.set(path, readSource(path, this.encoding));
    return found.map((path) => this.searched.get(path)!);
  }

  /** The paths of the files that have been found so far. */
  filesRead(): string[] {
    return [...this.cache.values(), ...this.searched.values(), ...this.binaries.values()].flatMap((file) =>
      file ? [file.name] : [],
    );
  }

  private locate(name: string): string | undefined {
    const parts = name
      .replace(/^.:/, "")
      .split(/[\\/]/)
      .filter((part) => part !== "" && part !== ".");
    for (let skipped = 0; skipped < parts.length; skipped++) {
      const [first, ...rest] = parts.slice(skipped) as [string, ...string[]];
      for (const folder of this.folders) {
        const isThatFolder = rest.length > 0 && sameName(basename(realpathSync(folder)), first);
        const found = descend(folder, [first, ...rest]) ?? (isThatFolder ? descend(folder, rest) : undefined);
        if (found) return found;
      }
    }
    const last = parts.at(-1) ?? "";
    return this.files.find((file) => sameName(basename(file), last)) ?? this.lastResort?.get(foldName(last));
  }
}

export const foldName = (name: string): string => name.normalize().toUpperCase();

const sameName = (a: string, b: string): boolean => foldName(a) === foldName(b);

function kindOf(path: string): "folder" | "file" | undefined {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : undefined;
  } catch {
    return undefined;
  }
}

export function requireKind(path: string): "folder" | "file" {
  const kind = kindOf(path);
  if (!kind) throw new UsageError("UNREADABLE", path, "there is no such file or folder");
  return kind;
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Looks only at the first bytes. Without byte-order marks and zeros, they read alike in every encoding. */
function startsSo(path: string, opening: RegExp): boolean {
  if (kindOf(path) !== "file") return false;
  const head = Buffer.alloc(1024);
  try {
    const handle = openSync(path, "r");
    readSync(handle, head);
    closeSync(handle);
  } catch {
    return false;
  }
  return opening.test(
    head
      .toString("latin1")
      .replace(/^(\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/, "")
      .replaceAll("\0", ""),
  );
}

/** Follows only names that a folder lists, so `..` leads nowhere; a link that leaves the root is refused. */
function descend(root: string, parts: readonly string[]): string | undefined {
  let path = root;
  for (const part of parts) {
    const entries = entriesOf(path);
    const entry = entries.includes(part) ? part : entries.find((each) => sameName(each, part));
    if (entry === undefined) return undefined;
    path = join(path, entry);
  }
  const inside = kindOf(path) === "file" && realpathSync(path).startsWith(join(realpathSync(root), sep));
  return inside ? path : undefined;
}
