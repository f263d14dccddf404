// node measure.js WORK DIALECT SHAPE LINES [TARGET]: does one piece of work, and prints its time and memory as JSON.
// Each piece has a process of its own, so that none inherits the garbage or the compiled code of another.
import { format } from "prettier";
import { convert, parse, verify } from "../../dist/src/index.js";
import { longProgram } from "./long-programs.js";

const [work, from, shape, lines, to] = process.argv.slice(2);

async function converted(source) {
  const { status, text } = await convert(source, { from, to, units: "mm" });
  if (text === undefined) throw new Error(`${from} to ${to}: ${status}`);
  return text;
}

/** Each prepares what is not timed, and gives what is. */
const WORKS = {
  parse: (source) => () => parse(source, { from }),
  convert: (source) => () => converted(source),
  async format(source) {
    const text = await converted(source);
    return () => format(text, { parser: "babel-ts", printWidth: 100 });
  },
  compare: (source) => async () => {
    const { verdict } = await verify(source, source, { from, to: from, answers: [Number(source.entities)] });
    if (verdict !== "identical") throw new Error(verdict);
  },
};

/** A row of holes, as long as the answer says. */
const holes = (entities) => ({
  name: "holes.mac",
  entities,
  text: 'input "Holes", holes, 1\nfor i = 1 to holes\n  circle i, 7*sin(i), 0.4\nnext i\n',
});

const sourceOf = (size) => (work === "compare" ? holes(size) : longProgram(from, shape, size));

// A small piece first, so that loading the modules is not counted.
await (
  await WORKS[work](sourceOf(100))
)();
const timed = await WORKS[work](sourceOf(Number(lines)));
const [memoryBefore, start] = [process.memoryUsage.rss(), performance.now()];
await timed();
const [time, peak] = [performance.now() - start, process.resourceUsage().maxRSS * 1024];
console.log(JSON.stringify({ time, peak, growth: peak - memoryBefore }));
