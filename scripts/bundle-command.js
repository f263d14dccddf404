// Bundles the compiled command into dist/command, for src/cli/start.ts. The library is not bundled.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = here("../dist/command");
const packageOf = (file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];

// Of the libraries, only yargs is needed by every call.
const { dependencies } = JSON.parse(readFileSync(here("../package.json"), "utf8"));
const LEFT_OUT = Object.keys(dependencies).filter((name) => name !== "yargs");

/** A module that finds files from its own place goes on doing so from where the compiler put it. */
const keepPlaces = {
  name: "keep-places",
  transform(code, file) {
    if (packageOf(file) || !code.includes("import.meta.url")) return undefined;
    const path = JSON.stringify(relative(folder, file).split(sep).join("/"));
    return code.replaceAll("import.meta.url", `new URL(${path}, import.meta.url).href`);
  },
};

const { output } = await build({
  input: here("../dist/src/cli/main.js"),
  platform: "node",
  plugins: [keepPlaces],
  resolve: { alias: { "string-width": here("string-width.js") } },
  external: (name) => LEFT_OUT.some((each) => `${name}/`.startsWith(`${each}/`)),
  onLog: (level, log, show) => packageOf(log.id ?? "") || show(level === "warn" ? "error" : level, log),
  output: {
    dir: folder,
    cleanDir: true,
    format: "cjs",
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name]-[hash].cjs",
    dynamicImportInCjs: false,
    comments: false,
    codeSplitting: { groups: [{ name: "start", tags: ["$initial"] }] },
  },
});

const bundled = new Set(output.flatMap(({ moduleIds }) => moduleIds.flatMap((file) => packageOf(file) ?? [])));
const licences = [...bundled].map((path) => {
  const { name } = JSON.parse(readFileSync(join(path, "package.json"), "utf8"));
  const file = readdirSync(path).find((each) => /^licen[cs]e/i.test(each));
  return `${name}\n\n${readFileSync(join(path, file), "utf8")}`;
});
writeFileSync(join(folder, "LICENSES.txt"), licences.join("\n\n"));

execFileSync(process.execPath, [here("warm-command.js")]);
