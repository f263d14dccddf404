// Seeded damage to the corpus. A case follows from its number alone, so any one can be tried again.
import { readFileSync } from "node:fs";
import { PROGRAMS } from "./corpus.js";

const TARGETS = ["gpl", "ncl", "hcgs", "gibbs", "ilisp", "ts"];
const NUMBERS = ["0", "-1", "1", "2", "0.5", "999999999", "-999999999", "0.000000001", "1e308", "9".repeat(400), ""];
const SIGNS = [
  ..."()[]{}<>\"'$%&,;:=/*-+.!#\\ \t\nß".split(""),
  "$$",
  "**",
  "constructor",
  "__proto__",
  "\u2028",
  "😀",
];
const TOKEN = /\d+\.?\d*|[A-Za-z_][\w-]*|"[^"\n]*"|'[^'\n]*'|\S/g;

function randomFrom(seed) {
  let state = seed;
  const below = (count) => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % count;
  };
  return { below, pick: (list) => list[below(list.length)] };
}

const kindOf = (token) => (/^\d/.test(token) ? "number" : /^\w/.test(token) ? "word" : token.length > 1 && "text");

/** Most of the damage leaves the syntax sound, so that it reaches the interpreters and emitters too. */
function damage(text, donor, { below, pick }) {
  const lines = text.split("\n");
  const [line, tokens] = [below(lines.length), [...text.matchAll(TOKEN)]];
  const replace = (token, by) =>
    token ? text.slice(0, token.index) + by + text.slice(token.index + token[0].length) : by;
  const token = pick(tokens);
  const alike = (from) =>
    pick(from.match(TOKEN)?.filter((each) => kindOf(each) === kindOf(token?.[0] ?? "")) ?? []) ?? "";
  const withLine = (count, ...added) => lines.toSpliced(line, count, ...added).join("\n");
  const withNumber = () => replace(pick(tokens.filter(([each]) => kindOf(each) === "number")), pick(NUMBERS));
  return pick([
    withNumber,
    withNumber,
    () => replace(token, alike(text)),
    () => replace(token, alike(text)),
    () => replace(token, alike(donor)),
    () => replace(token, pick(SIGNS)),
    () => replace(token, pick(["", token?.[0].repeat(2 + below(40))])),
    () => withLine(1),
    () => withLine(0, pick(lines)),
    () => withLine(0, pick(donor.split("\n"))),
    () =>
      below(4) === 0 ? text.slice(0, below(text.length + 1)) : withLine(2, ...lines.slice(line, line + 2).reverse()),
  ])();
}

const DIALECTS = [...new Set(PROGRAMS.map(({ dialect }) => dialect))];

/** The dialects take turns. NCL is also read as APT, and of a program with a drawing, the drawing may be damaged. */
export function fuzzCase(number) {
  const random = randomFrom(number);
  const family = PROGRAMS.filter(({ dialect }) => dialect === DIALECTS[number % DIALECTS.length]);
  const [program, donor] = [random.pick(family), random.pick(family)];
  const damaged = (key) => {
    let text = readFileSync(program[key], "utf8");
    const other = readFileSync(donor[key] ?? program[key], "utf8");
    for (let left = 1 + random.below(3); left > 0; left--) text = damage(text, other, random);
    return { name: program[key], text };
  };
  const hitsDrawing = program.input && random.below(3) > 0;
  return {
    source: hitsDrawing ? program.source : damaged("source"),
    options: {
      from: program.dialect === "ncl" && random.below(5) === 0 ? "apt" : program.dialect,
      input: hitsDrawing ? damaged("input") : program.input,
      answers: program.example,
      maxSteps: 20_000,
      maxEntities: 2000,
    },
    // The compiler behind the TypeScript target is slow, so that one has fewer turns.
    to: random.below(20) === 0 ? "ts" : random.pick(TARGETS.slice(0, -1)),
  };
}

/** Checks, runs and converts a case, and runs what comes out. Gives how far it came, and throws a fault of ours. */
export async function tryCase({ parse, run, convert, UsageError }, { source, options, to }) {
  const sound = ({ diagnostics, ...result }) => {
    const fault = diagnostics.find(({ code, line, column }) => code === "INTERNAL" || !(line >= 1 && column >= 1));
    if (fault) throw new Error(JSON.stringify(fault));
    return result;
  };
  try {
    sound(await parse(source, options));
    sound(await run(source, options));
    const { text } = sound(await convert(source, { ...options, to }));
    if (text === undefined) return "refused";
    sound(await run({ name: source.name ?? source, text }, { ...options, from: to }));
    return "converted";
  } catch (error) {
    if (error instanceof UsageError && error.diagnostic.code !== "INTERNAL") return "refused";
    throw error;
  }
}
