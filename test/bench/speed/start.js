// Cold start. A new process converts corpus/hcgs/frontplatte.mac, which has 187 lines with its two sub-macros, to GPL.
// It takes turns with `node -e 0`, and the ratio is that of the median times on the clock. Both get an environment
// without NODE_ variables, since some of those slow every start of Node and would flatter the ratio.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ROUNDS = 21;
const cwd = fileURLToPath(new URL("../../..", import.meta.url));
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")));

function timeOf(...args) {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd, env });
  return performance.now() - start;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export default function* rows() {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    bare: timeOf("-e", "0"),
    ours: timeOf("bin/macroport.js", "convert", "corpus/hcgs/frontplatte.mac", "--to", "gpl"),
  }));
  yield {
    work: "cold `convert --to gpl` of a 200-line macro",
    against: "`node -e 0`",
    ratio: median(rounds.map(({ ours }) => ours)) / median(rounds.map(({ bare }) => bare)),
    most: 5,
  };
}
