// V8 compiles a function when it is first called, so this makes typical calls before it saves the bytecode.
import { fileURLToPath } from "node:url";
import { loadCommand, saveBytecode } from "../dist/src/cli/start.js";

const TYPICAL = [
  "hcgs/frontplatte.mac",
  "hcgs/nabe.mac",
  "grapl/clevis.grapl",
  "gibbs/spacer.mac",
  "ncl/shim.pp",
  "ilisp/plate.lsp",
];

// What the calls say is of no interest here, and the tests judge what they do.
process.stdout.write = process.stderr.write = () => true;
for (const name of TYPICAL)
  await loadCommand().main(["convert", fileURLToPath(new URL(`../corpus/${name}`, import.meta.url)), "--to", "gpl"]);
saveBytecode();
process.exitCode = 0;
