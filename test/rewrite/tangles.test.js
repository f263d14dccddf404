import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { convert, run } from "../../src/index.ts";
import { folderWith, sketch, TARGETS } from "../support/programs.js";
import { tangle } from "../support/tangles.js";

// A longer hunt: TANGLE_RUNS=3000 TANGLE_SEED=7 npx vitest run tangles --testTimeout 0
const numRuns = Number(process.env.TANGLE_RUNS ?? 60);
const seed = Number(process.env.TANGLE_SEED ?? 2026);

const answer = fc.integer({ min: -8, max: 20 }).map((halves) => halves / 2);
const scenarios = fc.array(fc.array(answer, { minLength: 4, maxLength: 4 }), { minLength: 5, maxLength: 5 });

test("programs with tangled gotos draw the same on every target", async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(tangle, scenarios, async (files, lists) => {
      const folder = folderWith(files);
      const source = join(folder, "MAIN.MAC");
      const all = lists.map((list) => Array.from({ length: 400 }, (_, at) => list[at % 4] + Math.floor(at / 4)));
      const before = await Promise.all(all.map((answers) => run(source, { answers })));
      for (const to of TARGETS) {
        const { status, text, diagnostics } = await convert(source, { to });
        expect(status, JSON.stringify(diagnostics)).toBe("done");
        for (const [index, old] of before.entries()) {
          // A line of no length proves nothing: NCL refuses it, and we know not what HiCAD does.
          if (old.diagnostics.some(({ code }) => code === "DEGENERATE" || code === "RUN_LIMIT")) continue;
          const result = await run({ name: join(folder, `new.${to}`), text }, { answers: all[index], from: to });
          expect(result.status, `${JSON.stringify(result.diagnostics)}\n${text}`).toBe(old.status);
          expect(result.drawing && sketch(result.drawing), text).toEqual(old.drawing && sketch(old.drawing));
          compared += old.drawing?.entities.length ?? 0;
        }
      }
    }),
    { seed, numRuns },
  );
  expect(compared).toBeGreaterThan(10 * numRuns);
});
