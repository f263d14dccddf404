import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";
import { convert, parse, run } from "../../src/index.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "bin/macroport.js");
export const CORPUS = join(ROOT, "corpus/hcgs");
export const TARGETS = ["gpl", "ncl", "ts"];
export const CANCEL = { cancel: true };

/** A folder that holds these files until the test ends. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "macroport-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Lines may be separated by ` ; `, to keep a test's macro short. */
export const lines = (text) => `${text.replaceAll(" ; ", "\n").replace(/^\s+/gm, "").trim()}\n`;

export const macro = (body, start = 6) => lines(`START ${start} ; ${body} ; END`);

/** HCGS for one isolated point, which is how most tests show two values. */
export const dot = (x, y = 0) => `OPTION 1 6 ; POINT A ${x} ${y} ; INTEGER RET ; POINT ESC`;

export const circle = (x, y, radius) => `OPTION 5 6 ; OPTION 5 11 ; POINT A ${x} ${y} ; DISTANZ ${radius} ; POINT ESC`;

/** HCGS for one text at the origin, from the lines menu and back to it. */
export const note = (text) =>
  `OPTION ESC ; OPTION 16 2 ; OPTION 1 25 ; POINT A 0 0 ; WINKEL 0 ; STRING ${text} ; POINT ESC ; OPTION ESC ; OPTION 1 2`;

const rounded = (values) => values.map((value) => Number(value.toFixed(6)) + 0).join(" ");

/** Each entity as a short string, such as `circle 0 0 5`, in sorted order. */
export function sketch({ entities }) {
  const describe = (entity) => {
    const places = [entity.at, entity.center, entity.start, entity.end].flatMap((at) => at?.slice(0, 2) ?? []);
    const style = ["color", "layer"].flatMap((name) => (name in entity ? `${name}=${entity[name]}` : []));
    const numbers = rounded(entity.radius === undefined ? places : places.toSpliced(2, 0, entity.radius));
    return [entity.type, numbers, ...(entity.type === "text" ? [`"${entity.text}"`] : []), ...style].join(" ");
  };
  return entities.map(describe).sort();
}

export const problems = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity !== "warning");

/**
 * Runs a program, converts it to each target and runs that, and hands every result to `check`.
 * `files` lie beside it. Gives the converted texts.
 */
export async function onEveryTarget(text, { answers = [], files = {}, targets = TARGETS, from = "hcgs" }, check) {
  const folder = folderWith(files);
  const source = { name: join(folder, "test.src"), text };
  check(await run(source, { answers, from }), from);
  const converted = {};
  for (const to of targets) {
    const result = await convert(source, { to, from, units: "mm" });
    expect(problems(result), `converting to ${to}`).toEqual([]);
    converted[to] = result.text;
    check(
      await run({ name: join(folder, `new.${to}`), text: result.text }, { answers, from: to }),
      `${to}:\n${result.text}`,
    );
  }
  return converted;
}

export const expectDraws = (text, expected, options = {}) =>
  onEveryTarget(text, options, (result, which) => {
    expect(problems(result), which).toEqual([]);
    expect(sketch(result.drawing), which).toEqual(expected.toSorted());
  });

export const expectFails = (text, options = {}) =>
  onEveryTarget(text, options, (result, which) =>
    expect(problems(result), which).toMatchObject([{ code: "RUN_FAILED" }]),
  );

/** Each diagnostic of `check` as `LINE CODE message`. */
export async function complaints(text, from, files = {}) {
  const { diagnostics } = await parse({ name: join(folderWith(files), "test.src"), text }, { from });
  return diagnostics.map(({ line, code, message }) => `${line} ${code} ${message}`);
}

export const runText = (text, from, { files = {}, ...options } = {}) =>
  run({ name: join(folderWith(files), "test.src"), text }, { from, ...options });

/** The status, output and diagnostics of the built command, run in `folder`. */
export function macroport(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** Two programs in a folder of their own, as inputs for the library. */
export function pairOf(old, fresh, files = {}) {
  const folder = folderWith(files);
  return [old, fresh].map(([name, text]) => ({ name: join(folder, name), text }));
}

export const gpl = (body) => lines(`MAIN/TEST ; ${body} ; FINI`);

export const script = (body) =>
  `import type { Cad } from "macroport/runtime";\nexport default function part(cad: Cad): void {\n${body}\n}\n`;
