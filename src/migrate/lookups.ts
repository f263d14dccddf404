// What a program asked of the disk, so that a later run can ask the same and see whether anything has changed.
import type { SourceFile } from "../source/source-file.ts";
import { Workspace } from "../source/workspace.ts";
import { digest } from "./outputs.ts";

export type Lookup =
  | readonly [kind: "text" | "bytes", name: string]
  | readonly [kind: "names", pattern: string, flags: string]
  | readonly [kind: "starting", opening: string, isWide: boolean];

export class WatchedWorkspace extends Workspace {
  /** Each lookup with a hash of what it first found. One that found nothing counts too: a file may turn up. */
  private readonly found = new Map<string, string>();

  override read(name: string): SourceFile | undefined {
    return this.note(["text", name], () => super.read(name));
  }

  override readBytes(name: string): Uint8Array | undefined {
    return this.note(["bytes", name], () => super.readBytes(name));
  }

  override namesLike(pattern: RegExp): string[] {
    return this.note(["names", pattern.source, pattern.flags], () => super.namesLike(pattern));
  }

  override filesStarting(opening: string, isWide: boolean): SourceFile[] {
    return this.note(["starting", opening, isWide], () => super.filesStarting(opening, isWide));
  }

  repeat(lookup: Lookup): void {
    try {
      if (lookup[0] === "names") this.namesLike(new RegExp(lookup[1], lookup[2]));
      else if (lookup[0] === "starting") this.filesStarting(lookup[1], lookup[2]);
      else if (lookup[0] === "bytes") this.readBytes(lookup[1]);
      else this.read(lookup[1]);
    } catch {
      // The refusal has been noted.
    }
  }

  lookups(): Lookup[] {
    return [...this.found.keys()].map((key) => JSON.parse(key) as Lookup);
  }

  findings(): string[] {
    return [...this.found.values()];
  }

  private note<T>(lookup: Lookup, look: () => T): T {
    const key = JSON.stringify(lookup);
    if (this.found.has(key)) return look();
    this.found.set(key, "refused");
    const result = look();
    this.found.set(key, digest(result instanceof Uint8Array ? result : JSON.stringify(result ?? null)));
    return result;
  }
}
