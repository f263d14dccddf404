// Loads the bundled command with the bytecode that the build saved, which Node 20 cannot do for a module by itself.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import type * as Command from "./main.ts";

const FOLDER = fileURLToPath(new URL("../../command", import.meta.url));
const requirePackage = createRequire(import.meta.url);
const chunks = new Map<string, { readonly script: Script; readonly exports: object }>();

const bytecodeOf = (name: string): string => join(FOLDER, `${name}.bytecode`);

function requireChunk(name: string): unknown {
  if (!name.startsWith("./")) return requirePackage(name);
  const loaded = chunks.get(name);
  if (loaded) return loaded.exports;
  const filename = join(FOLDER, name);
  // V8 passes over bytecode from another version of itself, and compiles the text.
  const script = new Script(
    `(function (exports, require, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`,
    {
      filename,
      cachedData: existsSync(bytecodeOf(name)) ? readFileSync(bytecodeOf(name)) : undefined,
    },
  );
  const exports = {};
  chunks.set(name, { script, exports });
  script.runInThisContext()(exports, requireChunk, filename, dirname(filename));
  return exports;
}

export const loadCommand = (): typeof Command => requireChunk("./main.cjs") as typeof Command;

/** For the build: saves what has been compiled so far. */
export function saveBytecode(): void {
  for (const [name, { script }] of chunks) writeFileSync(bytecodeOf(name), script.createCachedData());
}
