// Compiles each grammars/NAME.peggy to src/generated/NAME.ts, so that no user pays for it at start-up.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import peggy from "peggy";

const grammars = new URL("../grammars/", import.meta.url);
const generated = new URL("../src/generated/", import.meta.url);
mkdirSync(generated, { recursive: true });

for (const file of readdirSync(grammars).filter((name) => name.endsWith(".peggy"))) {
  const text = readFileSync(new URL(file, grammars), "utf8");
  const parser = peggy.generate(text, { output: "source", format: "es", grammarSource: file });
  writeFileSync(new URL(file.replace(/peggy$/, "ts"), generated), `// @ts-nocheck\n${parser}`);
}
