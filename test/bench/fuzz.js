// npm run fuzz -- [FIRST] [COUNT]: tries these cases of the fuzzer, and names each that crashes, hangs
// or converts to a program that draws something else.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import * as macroport from "../../dist/src/index.js";
import { fuzzCase, tryCase } from "../support/fuzz.js";

const PATIENCE = 30_000;

if (isMainThread) {
  const [first = 0, count = 5000] = process.argv.slice(2).map(Number);
  const totals = { converted: 0, refused: 0, faults: 0 };
  let next = first;
  const fault = (text) => {
    console.log(`case ${next++}: ${text}`);
    totals.faults++;
  };
  while (next < first + count) {
    const worker = new Worker(new URL(import.meta.url), { workerData: [next, first + count] });
    const watchdog = setTimeout(() => void worker.terminate(), PATIENCE);
    let death = "hangs";
    worker.on("error", (error) => (death = error.message));
    worker.on("message", ({ outcome, stack }) => {
      watchdog.refresh();
      if (stack) return fault(stack);
      totals[outcome]++;
      next++;
    });
    if (await new Promise((resolve) => worker.on("exit", resolve))) fault(death);
    clearTimeout(watchdog);
  }
  console.log(totals);
  process.exitCode = totals.faults > 0 ? 1 : 0;
} else {
  for (let number = workerData[0]; number < workerData[1]; number++) {
    const result = await tryCase(macroport, fuzzCase(number)).then(
      (outcome) => ({ outcome }),
      (error) => ({ stack: String(error.stack).split("\n", 4).join("\n") }),
    );
    // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a thread's port has no origin
    parentPort.postMessage(result);
  }
}
