// Long programs (../long-programs.js), each piece of work once and in a process of its own. Times are by the clock, and
// leave out starting the process and loading modules. Memory is the process's peak.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const MEASURE = fileURLToPath(new URL("../measure.js", import.meta.url));
const [SHORT, LONG] = [10_000, 100_000];

const measure = (...args) => JSON.parse(execFileSync(process.execPath, [MEASURE, ...args.map(String)]));

function* tenfold(work, ...[job, from, shape, to]) {
  const [short, long] = [SHORT, LONG].map((size) => measure(job, from, shape, size, to));
  for (const [key, name] of Object.entries({ time: "time", peak: "memory" }))
    yield { work: `ten times the ${work}: ${name}`, against: "10,000", ratio: long[key] / short[key], most: 13 };
}

export default function* rows() {
  for (const [from, to] of [
    ["hcgs", "gpl"],
    ["hcgs", "ncl"],
    ["gpl", "ncl"],
    ["ncl", "gpl"],
  ]) {
    const [parsing, { time, peak }] = ["parse", "convert"].map((job) => measure(job, from, "mixed", LONG, to));
    const work = `100,000 lines of ${from.toUpperCase()} to ${to.toUpperCase()}`;
    yield { work, against: "our own parse of them", ratio: time / parsing.time, most: 3 };
    yield { work: `${work}: memory`, against: "1 GB", ratio: peak / 1e9, most: 1 };
  }
  const [converting, formatting] = ["convert", "format"].map((work) => measure(work, "hcgs", "mixed", LONG, "ts"));
  yield {
    work: "100,000 lines of HCGS to TypeScript",
    against: "Prettier alone on the output",
    ratio: converting.time / formatting.time,
    most: 2,
  };
  for (const shape of ["straight code", "a tangle of gotos", "many names"])
    yield* tenfold(`lines, ${shape}`, "convert", "gpl", shape, "ncl");
  yield* tenfold("entities compared", "compare", "gibbs", "", "");
}
