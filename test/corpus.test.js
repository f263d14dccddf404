// After a deliberate change: npx vitest run corpus --update, and read the diff of snapshots/.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TARGETS } from "../emitters/index.ts";
import { toSvg } from "../src/formats/svg.ts";
import { convert, parse, run, verify } from "../src/index.ts";
import { CORPUS, folderWith, ROOT, sketch } from "./support/programs.js";

const NAMES = readdirSync(CORPUS).flatMap((file) => /^(.*)\.answers\.json$/.exec(file)?.[1] ?? []);
/** They read a file, prompt for a text, and end only by a cancel. */
const BEYOND_NCL = ["nabe", "typenschild", "schablone"];

const textOf = (path) => readFileSync(path, "utf8");
const exampleOf = (name) => JSON.parse(textOf(join(CORPUS, `${name}.answers.json`)));
const squeezed = (text) => text.replace(/\$\$|\/\/|^\s*\* |\s/gm, "");

describe.each(NAMES)("%s", (name) => {
  const source = join(CORPUS, `${name}.mac`);
  const snapshot = (extension) => join(ROOT, "snapshots/hcgs", name + extension);

  test("draws as before", async () => {
    const { status, drawing } = await run(source, { answers: exampleOf(name) });
    expect(status).toBe("done");
    await expect(toSvg(drawing)).toMatchFileSnapshot(snapshot(".svg"));
  });

  test.each(Object.keys(TARGETS))("converts to %s with its comments, and verifies", async (to) => {
    const isBeyond = to === "ncl" && BEYOND_NCL.includes(name);
    const { status, text } = await convert(source, { to });
    expect(status).toBe(isBeyond ? "incomplete" : "done");
    const comments = (await parse(source)).files.flatMap((file) => textOf(file).match(/(?<=^\s*(\d+:)?REM).*/gm) ?? []);
    expect(comments.filter((comment) => !squeezed(text).includes(squeezed(comment)))).toEqual([]);
    const { verdict } = await verify(source, { name: `${name}${TARGETS[to].extension}`, text }, { to });
    expect(verdict).toBe(isBeyond ? "unproven" : "identical");
    await expect(text).toMatchFileSnapshot(snapshot(TARGETS[to].extension));
  });

  test("gives the same bytes when saved by Windows", async () => {
    const resaved = (file) => [file, `\uFEFF${textOf(join(CORPUS, file)).replaceAll("\n", "\r\n")}\x1a`];
    const folder = folderWith(Object.fromEntries(readdirSync(CORPUS).map(resaved)));
    const { text } = await convert(join(folder, `${name}.mac`), { to: "gpl" });
    expect(text).toBe((await convert(source, { to: "gpl" })).text);
  });
});

test("the flange has its holes on the bolt circle", async () => {
  const { drawing } = await run(join(CORPUS, "flansch.mac"), { answers: [100, 0, 80, 2] });
  expect(sketch(drawing)).toEqual(["circle 0 -40 9", "circle 0 0 50", "circle 0 40 9"]);
});
