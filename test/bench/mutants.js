// How many faults does `verify` catch? Usage: npm run bench:mutants -- [MUTANTS_OF_EACH_KIND] [SEED]
//
// Whether a mutant changes the drawing is not left to `verify` alone. A witness that shares neither its search nor
// its comparison runs the mutant beside the sound conversion, on answers scattered round the macro's own example.
// `verify` is not given that example.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";
import fc from "fast-check";
import { Tinypool } from "tinypool";
import { execute } from "../../dist/src/harness/execute.js";
import { load } from "../../dist/src/harness/load.js";
import { convert, verify } from "../../dist/src/index.js";
import { mutationsOf } from "./mutations.js";

const CORPUS = fileURLToPath(new URL("../../corpus/hcgs/", import.meta.url));
const WITNESS_RUNS = 1000;
const MAX_ENDLESS_RUNS = 20;
const GOAL = 0.98;

function scatter(answer) {
  if (Array.isArray(answer)) return fc.tuple(...answer.map(scatter));
  if (typeof answer === "string") return fc.constantFrom(answer, answer, "A", "4711-b", answer.toLowerCase());
  if (typeof answer === "boolean") return fc.boolean();
  if (answer?.cancel) return fc.constant(answer);
  const usual = answer ?? 50;
  return fc.oneof(
    { weight: 6, arbitrary: fc.constant(answer) },
    fc.integer({ min: -1, max: 12 }),
    fc.integer({ min: 1, max: 30 }).map((tenths) => (usual * tenths) / 10),
    fc.integer({ min: 0, max: 50 }).map((tens) => tens * 10),
  );
}

function runOn(subject, answers) {
  let next = 0;
  const limits = { maxSteps: 200_000, maxEntities: 10_000 };
  return execute(subject, { ...limits, now: new Date(0), answers: () => answers[next++] });
}

const picture = ({ drawing }) =>
  drawing.entities
    .map(({ source: _source, part: _part, ...entity }) =>
      JSON.stringify(entity, (_key, value) =>
        typeof value === "number" ? Math.round(value * 1e4 + 0.123) + 0 : value,
      ),
    )
    .sort()
    .join();

/** A mutant that runs away has no drawing, so it is counted apart unless other answers show a changed one. */
function witnessOf(mutant, witnesses) {
  const endless = [];
  for (const { answers, expected } of witnesses) {
    const run = runOn(mutant, answers);
    if (run.halt !== "limit" && picture(run) !== expected) return { effect: "changes the drawing", witness: answers };
    if (run.halt === "limit" && endless.push(answers) === MAX_ENDLESS_RUNS) break;
  }
  return endless.length > 0 ? { effect: "never ends", witness: endless[0] } : { effect: "none seen" };
}

export default async function tryMutants({ name, to, each, seed }) {
  const source = `${CORPUS}${name}.mac`;
  const { status, text } = await convert(source, { to });
  if (status !== "done") return [];
  const asInput = (program) => ({ name: `${CORPUS}${name}.${to}`, text: program });
  const sound = await load(asInput(text), { from: to });
  const example = JSON.parse(readFileSync(`${CORPUS}${name}.answers.json`, "utf8"));
  const witnesses = [example, ...fc.sample(fc.tuple(...example.map(scatter)), { seed, numRuns: WITNESS_RUNS })]
    .map((answers) => ({ answers, run: runOn(sound, answers) }))
    .filter(({ run }) => run.diagnostics.length === 0)
    .map(({ answers, run }) => ({ answers, expected: picture(run) }));

  const results = [];
  const left = new Map();
  const all = mutationsOf(text);
  for (const mutation of fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1 })[0]) {
    if (left.get(mutation.kind) === 0) continue;
    const input = asInput(
      text
        .split("\n")
        .with(mutation.line - 1, mutation.after)
        .join("\n"),
    );
    const mutant = await load(input, { from: to });
    // One that `check` refuses would be caught for nothing.
    if (mutant.hasErrors) continue;
    left.set(mutation.kind, (left.get(mutation.kind) ?? each) - 1);
    const seen = witnessOf(mutant, witnesses);
    const { verdict } = await verify(source, input, { to });
    results.push({ ...mutation, program: `${name}.${to}`, verdict, ...seen });
  }
  return results;
}

async function main(each = 5, seed = 5) {
  const names = readdirSync(CORPUS).flatMap((file) => /^(.*)\.answers\.json$/.exec(file)?.[1] ?? []);
  const pool = new Tinypool({ filename: import.meta.url });
  const jobs = names.flatMap((name) => ["gpl", "ncl", "ts"].map((to) => pool.run({ name, to, each, seed })));
  const results = (await Promise.all(jobs)).flat();
  await pool.destroy();

  const tally = (effect, kind) => {
    const some = results.filter((result) => result.effect === effect && (kind ?? result.kind) === result.kind);
    const [different, unproven, identical] = ["different", "unproven", "identical"].map(
      (verdict) => some.filter((result) => result.verdict === verdict).length,
    );
    return {
      mutants: some.length,
      different,
      unproven,
      identical,
      share: Number((different / some.length).toFixed(4)),
    };
  };
  const effects = ["changes the drawing", "never ends", "none seen"];
  const kinds = ["operator", "constant", "selector", "deletion"];
  console.table(
    Object.fromEntries([
      ...kinds.map((kind) => [`${effects[0]}: ${kind}`, tally(effects[0], kind)]),
      ...effects.map((effect) => [effect, tally(effect)]),
    ]),
  );
  const describe = ({ verdict, program, line, before, after, witness }) =>
    `  ${verdict} ${program}:${line}: ${before.trim()}  =>  ${after.trim() || "(deleted)"} ${witness ? JSON.stringify(witness) : ""}`;
  for (const effect of effects) {
    const survivors = results.filter((result) => result.effect === effect && result.verdict !== "different");
    console.log([`Not found different, of "${effect}":`, ...survivors.map(describe)].join("\n"));
  }
  const isAnyPassed = results.some(({ witness, verdict }) => witness && verdict === "identical");
  process.exitCode = tally(effects[0]).share >= GOAL && !isAnyPassed ? 0 : 1;
}

if (isMainThread) await main(...process.argv.slice(2).map(Number));
