// The output folder, in which nothing that a person has changed is ever replaced.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, diagnostic, topOf } from "../source/diagnostics.ts";
import { writeFile } from "../source/write-file.ts";

type Content = string | Uint8Array;

export const digest = (...parts: readonly Content[]): string =>
  parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha256")).digest("hex");

const STATE = ".macroport";

/**
 * Before a file is written, a receipt named by the hash of its path and content is. So a file without a receipt is
 * somebody else's, wherever a run was killed, and the folders of several shards can be merged by copying.
 */
export class Outputs {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  read(path: string): Buffer | undefined {
    return existsSync(join(this.root, path)) ? readFileSync(join(this.root, path)) : undefined;
  }

  /** Says whether `path` now holds the content. If it has been edited it is kept, and anything new goes beside it. */
  place(path: string, content: Content): boolean {
    const present = this.read(path);
    const receipt = this.receipt(path, content);
    if (present?.equals(Buffer.from(content))) {
      if (!existsSync(receipt)) writeFile(receipt, path);
      return true;
    }
    if (present && !existsSync(this.receipt(path, present))) {
      if (!existsSync(receipt)) this.place(`${path}.new`, content);
      return false;
    }
    writeFile(receipt, path);
    writeFile(join(this.root, path), content);
    if (present) rmSync(this.receipt(path, present), { force: true });
    return true;
  }

  wasEdited(path: string): Diagnostic {
    return diagnostic("EDITED", topOf(join(this.root, path)), "this file has been changed by hand, and is kept");
  }

  /** The files that any run has written and that are still there. */
  written(): string[] {
    const folder = join(this.root, STATE, "receipts");
    const receipts = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith(".")) : [];
    const paths = new Set(receipts.map((name) => readFileSync(join(folder, name), "utf8")));
    return [...paths].filter((path) => existsSync(join(this.root, path))).sort();
  }

  /** Where the result for a source is remembered. */
  memoFor(source: string): string {
    return join(this.root, STATE, "results", `${digest(source)}.json`);
  }

  private receipt(path: string, content: Content): string {
    return join(this.root, STATE, "receipts", digest(path, content));
  }
}
