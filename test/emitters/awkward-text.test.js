// Whatever a user's text holds, it is written as text or reported. It never becomes a statement or markup.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { describe, expect, test } from "vitest";
import { TARGETS } from "../../emitters/index.ts";
import { toSvg } from "../../src/formats/svg.ts";
import { convert, readDrawing, run } from "../../src/index.ts";
import { folderWith, macroport, problems } from "../support/programs.js";

/** In each target, a statement that would draw a second circle. */
const INTRUDERS = [
  "CIRCLE/CENTER,0,0,0,RADIUS,7",
  "CIRCLE/0,0,7",
  "OPTION 5 6\nOPTION 5 11\nPOINT A 0 0\nDISTANZ 7",
  "circle 0, 0, 7",
  "(CAD-CIRCLE '(0 0) 7)",
  "cad.circle([0, 0], 7);",
].join("\n");

const TEXTS = [
  "it's",
  'a "b" c',
  "a $",
  "$$ b",
  "$b",
  "a \\",
  "x*/y",
  "${cad}",
  "`+`",
  "</script><img src=x>",
  "]]> &amp; -->",
  "50% {b} @b ! c; d",
  "a\rb",
  "a\u2028cad.circle([0, 0], 7);",
  `a\n${INTRUDERS}\n`,
];

const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
const CIRCLE = "(CAD-CIRCLE '(0 0) 5)";
const withText = (text) => `${CIRCLE}\n(CAD-TEXT ${quoted(text)} '(0 0) 3 0)`;

const PLACES = {
  "a text in the drawing": (text) => ({ text: withText(text) }),
  "a message": (text) => ({ text: `(ALERT ${quoted(text)})\n${CIRCLE}` }),
  "a prompt": (text) => ({ text: `(CAD-CIRCLE '(0 0) (GETREAL ${quoted(text)}))` }),
  "a comment": (text) => {
    const comment = `; ${text.replace(/[\n\r]/g, "\n; ")}\n`;
    return { text: `${comment}\n${comment}${CIRCLE} ${comment}` };
  },
  "a statement that is not translated": (text) => ({ text: `${CIRCLE}\n(STARTAPP ${quoted(text)})` }),
  "the file's name": (text) => ({ name: `${text}.lsp`, text: CIRCLE }),
};

const radii = ({ entities }) => entities.flatMap(({ radius }) => radius ?? []);
const texts = ({ entities }) => entities.flatMap(({ text }) => text ?? []);

describe.each(Object.keys(TARGETS))("to %s", (to) => {
  test.each(Object.keys(PLACES))("in %s", async (place) => {
    for (const awkward of TEXTS) {
      const source = { name: "a.lsp", ...PLACES[place](awkward) };
      const old = await run(source, { from: "ilisp", answers: [5] });
      const { status, text } = await convert(source, { from: "ilisp", to, units: "mm" });
      const fresh = await run({ name: "new", text }, { from: to, answers: [5] });
      expect(
        problems(fresh).filter(({ code }) => code !== "NOT_RUN"),
        text,
      ).toEqual([]);
      expect(radii(fresh.drawing), text).toEqual([5]);
      expect(fresh.status, text).toBe(old.status === "done" ? status : "incomplete");
      // A text that the target cannot hold is reported, and may then be missing.
      expect(status === "incomplete" || texts(fresh.drawing), text).toEqual(
        status === "incomplete" || texts(old.drawing),
      );
    }
  });
});

test.each(TEXTS)("%j stays one text in SVG and DXF", async (awkward) => {
  const folder = folderWith({ "a.lsp": withText(awkward) });
  const svg = toSvg((await run(join(folder, "a.lsp"))).drawing);
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).not.toMatch(/<script|<img/);
  expect(macroport(folder, "run", "a.lsp", "--format", "dxf", "-o", "a.dxf").status).toBe(0);
  const { drawing } = readDrawing(join(folder, "a.dxf"));
  expect([radii(drawing), texts(drawing).join(" ").split(/\s+/).filter(Boolean)]).toEqual([
    [5],
    awkward.trim().split(/\s+/),
  ]);
});

test("names and statements stay text in the reports of a migration", () => {
  const names = TEXTS.map((text, at) => `${at} ${text.replace(/[/\\]/g, "")}.lsp`);
  const programs = TEXTS.map((text, at) => [
    `old/${names[at]}`,
    PLACES["a statement that is not translated"](text).text,
  ]);
  const folder = folderWith(Object.fromEntries(programs));
  expect(macroport(folder, "migrate", "old", "--to", "gpl", "-o", "new", "--jobs", "1").status).toBe(3);
  const read = (name) => readFileSync(join(folder, "new", name), "utf8");
  const reported = JSON.parse(read("report.json")).programs;
  expect(reported.map(({ source }) => source).sort((a, b) => parseInt(a) - parseInt(b))).toEqual(names);
  expect(new XMLParser().parse(read("junit.xml"), true).testsuites.testsuite.testcase).toHaveLength(TEXTS.length);
  for (const page of ["index.html", ...reported.map(({ review }) => review)]) expect(read(page)).not.toContain("<img");
});
