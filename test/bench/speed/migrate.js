// `migrate --to gpl` of 1,000 HCGS macros in 20 folders, by the clock, once each: on one core, on two, and then again
// with nothing changed. Each macro is a ring that asks for one size and tests it, with sizes of its own. Larger macros
// would favour both ratios, since the work that is shared out grows faster than the rest. Where `taskset` exists it
// holds each run to its cores, so that V8's own threads get no more than those; elsewhere `--jobs` alone does.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("../../../bin/macroport.js", import.meta.url));
const MACROS = 1000;
const FOLDERS = 20;

const ring = (wall) => `START 6
VAR %d
IF d < ${wall} THEN
%d := ${wall}
IFEND
OPTION 5 6
OPTION 5 11
POINT A 0 0
DISTANZ d/2
POINT A 0 0
DISTANZ d/2+${wall}
POINT ESC
END
`;

/** The first of the cores that this process may use, or nothing without `taskset`. */
function coresToUse(count) {
  const mask = /: (\w+)$/m.exec(spawnSync("taskset", ["-p", `${process.pid}`], { encoding: "utf8" }).stdout ?? "")?.[1];
  const bits = mask ? BigInt(`0x${mask}`).toString(2).split("").reverse() : [];
  return bits.flatMap((bit, core) => (bit === "1" ? [core] : [])).slice(0, count);
}

function timeOf(cwd, output, jobs) {
  const cores = coresToUse(jobs);
  const call = [process.execPath, BIN, "migrate", "library", "--to", "gpl", "-o", output, "--jobs", `${jobs}`];
  const [command, ...args] = cores.length > 0 ? ["taskset", "-c", cores.join(), ...call] : call;
  const start = performance.now();
  // This throws unless every program is found identical.
  execFileSync(command, args, { cwd });
  return performance.now() - start;
}

export default function* rows() {
  const folder = mkdtempSync(join(tmpdir(), "macroport-"));
  try {
    for (let at = 0; at < MACROS; at++) {
      const shelf = join(folder, "library", `shelf${at % FOLDERS}`);
      mkdirSync(shelf, { recursive: true });
      writeFileSync(join(shelf, `ring${at}.mac`), ring(2 + at / 8));
    }
    const [one, two, again] = [timeOf(folder, "one", 1), timeOf(folder, "two", 2), timeOf(folder, "two", 2)];
    yield { work: "`migrate` of 1,000 macros on two cores", against: "on one", ratio: two / one, most: 0.65 };
    yield { work: "the same, unchanged", against: "the first run on two cores", ratio: again / two, most: 0.1 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
