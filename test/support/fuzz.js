// Seeded damage to the corpus. A case follows from its number alone, so any one can be tried again.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { filesIn, PROGRAMS } from "./corpus.js";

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

export function randomFrom(seed) {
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
export function damage(text, donor, { below, pick }) {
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

const FILES = new Set(PROGRAMS.flatMap(({ source, input }) => [source, input]));

/** The sub-macros, dialogs, tables and templates beside a program that it names. */
function companionsOf({ source }) {
  const text = readFileSync(source, "utf8").toUpperCase();
  return filesIn(dirname(source)).filter(
    (file) => !FILES.has(file) && !file.endsWith(".json") && text.includes(basename(file).split(".")[0].toUpperCase()),
  );
}

/** The dialects take turns, and NCL is also read as APT. What is damaged is the program, its drawing or a companion. */
export function fuzzCase(number) {
  const random = randomFrom(number);
  const family = PROGRAMS.filter(({ dialect }) => dialect === DIALECTS[number % DIALECTS.length]);
  const [program, donor] = [random.pick(family), random.pick(family)];
  const damaged = (name, other = name) => {
    let text = readFileSync(name, "utf8");
    for (let left = 1 + random.below(3); left > 0; left--) text = damage(text, readFileSync(other, "utf8"), random);
    return { name, text };
  };
  const companion = random.below(2) === 0 ? random.pick(companionsOf(program)) : undefined;
  const hitsDrawing = !companion && program.input && random.below(3) > 0;
  return {
    source: companion || hitsDrawing ? program.source : damaged(program.source, donor.source),
    companion: companion && damaged(companion),
    options: {
      from: program.dialect === "ncl" && random.below(5) === 0 ? "apt" : program.dialect,
      input: hitsDrawing ? damaged(program.input, donor.input) : program.input,
      units: "mm",
      // The damage makes angles of billions of degrees, whose sines depend on the order of rounding.
      tolerance: 0.001,
      answers: program.example,
      maxSteps: 20_000,
      maxEntities: 2000,
    },
    // The compiler behind the TypeScript target is slow, so that one has fewer turns.
    to: random.below(20) === 0 ? "ts" : random.pick(TARGETS.slice(0, -1)),
  };
}

/** Checks, runs and converts a case, and verifies what comes out. Gives how far it came, and throws a fault of ours. */
export async function tryCase(macroport, { companion, ...rest }) {
  if (!companion) return tryProgram(macroport, rest);
  const folder = mkdtempSync(join(tmpdir(), "macroport-"));
  try {
    cpSync(dirname(companion.name), folder, { recursive: true });
    writeFileSync(join(folder, basename(companion.name)), companion.text);
    return await tryProgram(macroport, { ...rest, source: join(folder, basename(rest.source)) });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function tryProgram({ parse, run, convert, verify, UsageError }, { source, options, to }) {
  const sound = (result) => {
    const fault = result.diagnostics.find(
      ({ code, line, column }) => code === "INTERNAL" || !(line >= 1 && column >= 1),
    );
    if (fault) throw new Error(JSON.stringify(fault));
    return result;
  };
  try {
    sound(await parse(source, options));
    const old = sound(await run(source, options));
    const { diagnostics, text } = sound(await convert(source, { ...options, to }));
    if (text === undefined) return "refused";
    const { verdict, reason } = sound(await verify(source, { name: source.name ?? source, text }, { ...options, to }));
    // A conversion that warns of a loss may differ.
    if (verdict === "different" && diagnostics.length === 0 && old.status === "done")
      throw new Error(`to ${to}: ${reason}`);
    return "converted";
  } catch (error) {
    if (error instanceof UsageError && error.diagnostic.code !== "INTERNAL") return "refused";
    throw error;
  }
}
