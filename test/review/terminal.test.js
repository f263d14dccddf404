import { join } from "node:path";
import { expect, test } from "vitest";
import { loadPair } from "../../src/harness/pair.ts";
import { investigate } from "../../src/harness/verify.ts";
import { convert } from "../../src/index.ts";
import { prepareReview } from "../../src/review/review.ts";
import { describeReview } from "../../src/review/terminal.ts";
import { circle, CORPUS, gpl, macro, pairOf, TARGETS } from "../support/programs.js";

async function reviewOf(old, fresh, options = {}) {
  const pair = await loadPair(old, fresh, options);
  return prepareReview(...pair, await investigate(...pair, options));
}

const shown = async (old, fresh, width = 140) =>
  describeReview(await reviewOf(...pairOf(old, fresh)), { width, hasColour: false });

test.each(TARGETS)("every line of both programs stands once, with sub-macros, for %s", async (to) => {
  const source = join(CORPUS, "frontplatte.mac");
  const { text } = await convert(source, { to });
  const review = await reviewOf(source, { name: `new.${to}`, text }, { to, answers: [] });
  const side = (at) => review.rows.flatMap((row) => row[at] ?? []);
  expect(
    `${side(1)
      .map((line) => line.text)
      .join("\n")}\n`,
  ).toBe(text);
  for (const { name, text: old } of review.old.program.sources) {
    const lines = side(0)
      .filter(({ file }) => file === name)
      .sort((a, b) => a.number - b.number);
    expect(`${lines.map((line) => line.text).join("\n")}\n`).toBe(old);
  }
});

test("a statement stands beside its translation, and an edit is marked", async () => {
  const text = macro(`VAR %r ; %d:=2*r ; ${circle(0, 0, "d")}`);
  const converted = (await convert({ name: "old.mac", text }, { to: "gpl" })).text;
  const view = await shown(["old.mac", text], ["new.gpl", converted.replace("D=2*R", "D=3*R")]);
  expect(view).toMatch(/^different/);
  expect(view).toMatch(/3 {3}%d:=2\*r +\| +\d+ ~ D=3\*R/);
  expect(view).toMatch(/7 X DISTANZ d +\| +\d+ X CIRCLE/);
});

test("untranslated lines are marked on both sides", async () => {
  const text = macro("VAR $name");
  const view = await shown(
    ["old.mac", text],
    ["new.pp", (await convert({ name: "old.mac", text }, { to: "ncl" })).text],
  );
  expect(view).toMatch(/2 ! VAR \$name +\| +\d+ ! \$\$ UNTRANSLATED/);
});

test("two programs in one dialect differ by the word", async () => {
  const view = await shown(["a.gpl", gpl("A=1 ; POINT/A,25")], ["b.gpl", gpl("$$ note ; A=1 ; POINT/A,26")]);
  expect(view).toMatch(/POINT\/A,\[-25-\] +\| +4 X POINT\/A,\{\+26\+\}/);
  expect(view).toMatch(/2 {3}A=1 +\| +3 {3}A=1/);
});

test("long lines wrap, and control codes do not reach the terminal", async () => {
  const program = gpl(`$$ \x1b[2J${"w".repeat(60)} ; POINT/0,0`);
  const view = await shown(["a.gpl", program], ["b.gpl", program], 80);
  expect(view).not.toContain("\x1b");
  const body = view.split("\n").filter((line) => line.includes(" |"));
  expect(Math.max(...body.map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(body.join("").match(/w/g).length).toBeGreaterThanOrEqual(120);
});
