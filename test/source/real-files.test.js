// The corpus as other systems would have saved it: programs, sub-macros, tables and drawings alike.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { convert, run } from "../../src/index.ts";
import { filesIn, PROGRAMS } from "../support/corpus.js";
import { folderWith, macro, macroport, note, problems } from "../support/programs.js";

const crlf = (text) => text.replaceAll("\n", "\r\n");

/** A file with a character that the code page lacks was never saved in it. */
function inPage(text, page) {
  const bytes = iconv.encode(text, page);
  return iconv.decode(bytes, page) === text && !/^<\?xml|\$DWGCODEPAGE/.test(text) ? bytes : text;
}

const SAVINGS = {
  "Windows, with a byte-order mark": (text) => `\uFEFF${crlf(text)}`,
  "UTF-16": (text) => iconv.encode(crlf(text), "utf-16le", { addBOM: true }),
  "Windows-1252": (text) => inPage(crlf(text), "windows-1252"),
  "CP437 and a closing Ctrl-Z": (text) => inPage(`${crlf(text)}\x1a`, "cp437"),
  "CP850 and lone CR": (text) => inPage(text.replaceAll("\n", "\r"), "cp850"),
  "form feeds": (text) => text.replace(/(.*\n){7}/g, "$&\f"),
  "trailing blanks": (text) => text.replaceAll("\n", " \t \n"),
  "tabs to indent": (text) => text.replace(/^ {2,}/gm, "\t"),
  "no last newline": (text) => text.replace(/\n$/, ""),
};

/** The drawing and the conversion, without the folder's name. Warnings may differ: GibbsCAM takes no tabs. */
async function resultsFor({ source, input, example }, save, rename = (name) => name) {
  const resaved = (file) => [rename(basename(file)), save(readFileSync(file, "utf8").replaceAll("\r", ""))];
  const folder = folderWith(Object.fromEntries(filesIn(dirname(source)).map(resaved)));
  const [program, drawing] = [source, input].map((file) => file && join(folder, rename(basename(file))));
  const { diagnostics, ...ran } = await run(program, { answers: example, input: drawing });
  const results = [
    ran,
    problems({ diagnostics }),
    // From GPL to GPL, lines keep their own indentation.
    (await convert(program, { to: "gpl", units: "mm" })).text.replace(/^[ \t]+/gm, ""),
  ];
  return JSON.stringify(results, undefined, 1).replaceAll(folder, "");
}

describe.for(PROGRAMS)("$dialect $name", (program) => {
  test("gives the same however it was saved", async () => {
    const clean = await resultsFor(program, (text) => text);
    for (const [how, save] of Object.entries(SAVINGS))
      expect(await resultsFor(program, save).catch(String), how).toBe(clean);
  });

  test("gives the same with its files named in capitals", async () => {
    const [clean, renamed] = [
      await resultsFor(program, (text) => text),
      await resultsFor(
        program,
        (text) => text,
        (name) => name.toUpperCase(),
      ),
    ];
    expect(renamed.toUpperCase()).toBe(clean.toUpperCase());
  });
});

// The names and keywords of XML and of ELCAD's symbols are data, whose case counts.
describe.for(PROGRAMS.filter(({ dialect }) => !["eplan", "elcad"].includes(dialect)))("$dialect $name", (program) => {
  test.each(["toUpperCase", "toLowerCase"])("draws the same after %s outside quotes", async (recase) => {
    const { source: name, example: answers, input } = program;
    const text = readFileSync(name, "utf8").replace(
      /"[^"\n]*"|'[^'\n(]*'|([^"']+)/g,
      (all, code) => code?.[recase]() ?? all,
    );
    const [clean, recased] = [await run(name, { answers, input }), await run({ name, text }, { answers, input })];
    expect(JSON.stringify(recased.drawing)?.toUpperCase()).toBe(JSON.stringify(clean.drawing).toUpperCase());
  });
});

describe("the command", () => {
  const PLATE = macro(`OPTION 2 6 ; ${note("Größe")}`);

  test.each(Object.entries(SAVINGS))("reads answers saved with %s", (_, save) => {
    const folder = folderWith({ "a.mac": macro(`VAR $t Text ; ${note("$t")}`), "a.json": save('[\n  "Größe"\n]\n') });
    expect(JSON.parse(macroport(folder, "run", "a.mac", "--answers", "a.json").stdout).entities).toMatchObject([
      { text: "Größe" },
    ]);
  });

  test("writes the encoding and line ends that it is asked for, and they verify", () => {
    const folder = folderWith({ "a.mac": PLATE });
    const style = ["--output-encoding", "cp850", "--line-ends", "crlf"];
    expect(macroport(folder, "convert", "a.mac", "--to", "hcgs", "-o", "b.mac", ...style).status).toBe(0);
    const bytes = readFileSync(join(folder, "b.mac"), "latin1");
    expect(bytes).toContain("Gr\x94\xe1e");
    expect(bytes).toMatch(/^([^\r\n]*\r\n)+$/);
    expect(macroport(folder, "verify", "a.mac", "b.mac").status).toBe(0);
  });

  test("so does migrate", () => {
    const folder = folderWith({ "old/a.mac": PLATE });
    const style = ["--output-encoding", "utf-16le", "--line-ends", "cr"];
    expect(macroport(folder, "migrate", "old", "--to", "hcgs", "-o", "new", ...style).status).toBe(0);
    expect(readFileSync(join(folder, "new/a.mac"), "utf16le")).toMatch(/^\uFEFF[^\n]*Größe[^\n]*\r$/);
  });

  test("writes nothing where the encoding lacks a character", () => {
    const folder = folderWith({ "a.mac": PLATE });
    const { status, stderr } = macroport(
      folder,
      "convert",
      "a.mac",
      "--to",
      "hcgs",
      "-o",
      "b.mac",
      "--output-encoding",
      "ascii",
    );
    expect([status, filesIn(folder).length]).toEqual([2, 1]);
    expect(stderr).toContain('ascii has no "ö"');
  });
});
