// The part is a round sieve (../sieve/), written once in each dialect: 60 rings of holes, each hole tested against 16
// bolts in a loop of plain arithmetic. That is about 100 statements for each of some 10,000 circles. Each macro is run
// by its interpreter, and its conversion to TypeScript by `draw`, as in a user's project and without the counters that
// `verify` adds. Every run must draw what the sieve written by hand draws. Reading and converting are not timed.
// A figure is the median of 25 turns, in each of which the things compared run one after the other, by the clock.
import { fileURLToPath } from "node:url";
import { transform } from "sucrase";
import { matchEntities } from "../../../dist/src/harness/compare.js";
import { load } from "../../../dist/src/harness/load.js";
import { runSubject } from "../../../dist/src/harness/run.js";
import { convert } from "../../../dist/src/index.js";
import { draw } from "../../../dist/src/runtime/index.js";

const MACROS = {
  HCGS: "sieve.mac",
  GPL: "sieve.gpl",
  NCL: "sieve.pp",
  GibbsCAM: "sieve.gibbs.mac",
  ILISP: "sieve.lsp",
};
const answers = [60];
const TURNS = 25;

function byHand(cad) {
  const rings = cad.ask.integer("Rings");
  const [cos, sin] = [Math.cos(Math.PI / 8), Math.sin(Math.PI / 8)];
  for (let ring = 1; ring <= rings; ring++) {
    for (let hole = 1; hole <= 6 * ring; hole++) {
      const angle = (Math.PI * hole) / (3 * ring);
      const x = 5 * ring * Math.cos(angle);
      const y = 5 * ring * Math.sin(angle);
      let [boltX, boltY, least] = [3 * rings, 0, Infinity];
      for (let bolt = 0; bolt < 16; bolt++) {
        least = Math.min(least, (x - boltX) * (x - boltX) + (y - boltY) * (y - boltY));
        const turned = boltX * cos - boltY * sin;
        boltY = boltX * sin + boltY * cos;
        boltX = turned;
      }
      if (least > 150) cad.circle([x, y], 1.5);
    }
  }
}

async function emittedFor(file) {
  const { text } = await convert(file, { to: "ts" });
  const code = transform(text, { transforms: ["typescript"] }).code.replace(/"(macroport\/.*)"/g, (_, name) =>
    JSON.stringify(import.meta.resolve(name)),
  );
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** For each run after the first, how many times as long it takes as the one before. */
function ratiosOf(runs) {
  const expected = draw(byHand, { answers }).entities;
  for (const run of runs) {
    const { onlyOld, onlyNew } = matchEntities(expected, run().entities, 1e-6, []);
    if (onlyOld.length + onlyNew.length > 0) throw new Error("a run has not drawn the sieve");
  }
  const timeOf = (run) => {
    // Once untimed, so that no run pays for the garbage and the cold caches that another has left.
    run();
    const start = performance.now();
    run();
    return performance.now() - start;
  };
  const turns = Array.from({ length: TURNS }, () => runs.map(timeOf));
  return runs.slice(1).map((_, at) => median(turns.map((times) => times[at + 1] / times[at])));
}

export default async function* running() {
  for (const [title, name] of Object.entries(MACROS)) {
    const file = fileURLToPath(new URL(`../sieve/${name}`, import.meta.url));
    const [subject, program] = [await load(file), await emittedFor(file)];
    const [emitted, interpreted] = ratiosOf([
      () => draw(byHand, { answers }),
      () => draw(program, { answers }),
      () => runSubject(subject, { answers }).drawing,
    ]);
    yield {
      work: `TypeScript emitted from ${title}`,
      against: "the same part by hand",
      ratio: emitted,
      most: 1.5,
    };
    yield { work: `${title} interpreter`, against: "the emitted TypeScript", ratio: interpreted, most: 20 };
  }
}
