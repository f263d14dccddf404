import fc from "fast-check";
import { expect, test } from "vitest";
import { convert, run } from "../../src/index.ts";
import { lisp } from "../support/lisps.js";
import { problems, sketch } from "../support/programs.js";

// A longer hunt: LISP_RUNS=1000 LISP_SEED=7 npx vitest run ilisp-random --testTimeout 0
const numRuns = Number(process.env.LISP_RUNS ?? 6);
const seed = Number(process.env.LISP_SEED ?? 2026);

test("random programs with dynamic scope and mixed numbers draw the same when converted", async () => {
  await fc.assert(
    fc.asyncProperty(lisp, async (text) => {
      const source = { name: "random.lsp", text };
      for (const to of ["ts", "gpl"]) {
        const converted = await convert(source, { to });
        expect(problems(converted), converted.text).toEqual([]);
        for (const answers of [
          [7, 2],
          [-3, 0.5],
        ]) {
          const old = await run(source, { answers });
          const fresh = await run({ name: `new.${to}`, text: converted.text }, { answers, from: to });
          expect([...problems(old), ...problems(fresh)], converted.text).toEqual([]);
          expect(sketch(fresh.drawing), converted.text).toEqual(sketch(old.drawing));
        }
      }
    }),
    { seed, numRuns },
  );
});
