// Installs Macroport outside the checkout, from `npm pack` and from a git URL, and uses each as a user would.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "macroport install "));

async function call(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout;
  } catch (error) {
    throw new Error(`in ${cwd}: ${error.message}${error.stdout ?? ""}`, { cause: error });
  }
}

async function packed() {
  // The build that packing would start with has been made by `npm ci`, and the install from git makes its own.
  const report = await call(ROOT, "npm", "pack", "--ignore-scripts", "--json", "--pack-destination", scratch);
  return join(scratch, JSON.parse(report)[0].filename);
}

/** A repository of the files as they stand, since the checkout may be shallow or hold changes that are not committed. */
async function committed() {
  const copy = join(scratch, "repository");
  const files = await call(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0"))
    if (file && file !== "node_modules" && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  await call(copy, "git", "init", "--quiet");
  await call(copy, "git", "add", ".");
  await call(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Test");
  return `git+${pathToFileURL(copy).href}`;
}

const PROJECT = {
  "package.json": JSON.stringify({ name: "shop", private: true, type: "module" }),
  // Without skipLibCheck and without Node's types: our declarations must stand by themselves.
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, target: "es2022", module: "nodenext", types: [], outDir: "built" },
    include: ["*.ts"],
  }),
  "drawings.ts": `
    import { draw } from "macroport/runtime";
    import disc from "./disc.js";
    import ring from "./ring.js";
    export const drawings = [draw(disc, { answers: [8] }), draw(ring, { answers: [] })];`,
  "library.ts": `export { convert } from "macroport";`,
  "macros/disc.mac": "START 6\nVAR %d\nOPTION 5 6\nOPTION 5 11\nPOINT A 1 2\nDISTANZ d/2\nPOINT ESC\nEND\n",
  "macros/ring.lsp": "(setq sizes (list 3 5))\n(cad-circle (list 1 2) (car (cdr sizes)))\n",
  "note-imports.js": `
    import { appendFileSync } from "node:fs";
    export function load(url, context, next) {
      appendFileSync("imports.txt", url + "\\n");
      return next(url, context);
    }`,
};

const RUN_DRAWINGS = `
  import { createRequire, register } from "node:module";
  register("./note-imports.js", import.meta.url);
  const { drawings } = await import("./built/drawings.js");
  const required = Object.keys(createRequire(import.meta.url).cache);
  console.log(JSON.stringify({ radii: drawings.map(({ entities }) => entities.map(({ radius }) => radius)), required }));`;

const USE_LIBRARY = `
  import { convert } from "./built/library.js";
  console.log((await convert("macros/disc.mac", { to: "gpl" })).text);`;

async function tryInstall(name, source) {
  const project = join(scratch, name);
  mkdirSync(join(project, "macros"), { recursive: true });
  for (const [file, text] of Object.entries(PROJECT)) writeFileSync(join(project, file), text);
  await call(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await source());
  const macroport = (...args) => call(project, join(project, "node_modules/.bin/macroport"), ...args);
  const node = (code) => call(project, process.execPath, "--input-type=module", "--eval", code);

  await macroport("convert", "macros/disc.mac", "--to", "ts", "-o", "disc.ts");
  await macroport("convert", "macros/ring.lsp", "--to", "ts", "-o", "ring.ts");
  assert.match(await macroport("verify", "macros/disc.mac", "disc.ts"), /^identical/);
  assert.match(await macroport("migrate", "macros", "--to", "gpl", "-o", "ported", "--jobs", "1"), /2 identical/);

  await call(project, join(ROOT, "node_modules/.bin/tsc"));
  assert.match(await node(USE_LIBRARY), /CIRCLE/);
  const { radii, required } = JSON.parse(await node(RUN_DRAWINGS));
  assert.deepEqual(radii, [[4], [5]]);
  const loaded = [...required, ...readFileSync(join(project, "imports.txt"), "utf8").split("\n")];
  assert(loaded.some((file) => file.endsWith("/runtime/ilisp/index.js")));
  // ILISP's grammar is there because its programs can READ.
  const isRuntime = (file) => /\/macroport\/dist\/src\/(runtime\/|geometry\/|source\/|generated\/ilisp\.js)/.test(file);
  assert.deepEqual(
    loaded.filter((file) => file.includes("node_modules") && !isRuntime(file)),
    [],
    "the runtime loads neither the compiler nor another package",
  );
  console.log(`Installed from ${name}: the command, the library and emitted programs work.`);
}

const results = await Promise.allSettled([tryInstall("tarball", packed), tryInstall("git", committed)]);
rmSync(scratch, { recursive: true, force: true });
for (const { reason } of results.filter(({ status }) => status === "rejected")) {
  console.error(reason.message);
  process.exitCode = 1;
}
