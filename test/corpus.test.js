// After a deliberate change: npx vitest run corpus --update, and read the diff of snapshots/.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TARGETS } from "../emitters/index.ts";
import { dialectNamed, DIALECTS } from "../src/dialects/registry.ts";
import { toSvg } from "../src/formats/svg.ts";
import { convert, parse, run, verify } from "../src/index.ts";
import { PROGRAMS } from "./support/corpus.js";
import { CORPUS, ROOT, sketch } from "./support/programs.js";

const textOf = (path) => readFileSync(path, "utf8");
const squeezed = (text) => text.replace(/\$\$|\/\/|^\s*(\* |REM|[!;]+)|\s/gm, "");
const commentsIn = (text, dialect) =>
  text
    .split("\n")
    .flatMap((line) => [...line.matchAll(dialectNamed(dialect).tokens)])
    .flatMap(({ groups }) => groups.comment?.replace(/^\s*(REM|<!--|[$%#!;]+)|-->$/g, "") ?? []);

/** One entry for each conversion that has passed its test. */
const outcomes = [];

describe.for(PROGRAMS)("$dialect $name", ({ dialect, name, source, example, input }) => {
  const snapshot = (extension) => join(ROOT, "snapshots", dialect, name + extension);

  test("draws as before", async () => {
    const { status, drawing } = await run(source, { answers: example, input });
    expect(status).toBe("done");
    await expect(toSvg(drawing)).toMatchFileSnapshot(snapshot(".svg"));
  });

  test.each(Object.keys(TARGETS))("converts to %s with its comments, and verifies", async (to) => {
    const { status, text } = await convert(source, { to, units: "mm" });
    // TypeScript takes everything. The snapshots show what another target cannot.
    expect(to === "ts" ? ["done"] : ["done", "incomplete"]).toContain(status);
    const comments = (await parse(source)).files.flatMap((file) => commentsIn(textOf(file), dialect));
    expect(comments.filter((comment) => !squeezed(text).includes(squeezed(comment)))).toEqual([]);
    const judged = (options) =>
      verify(source, { name: `${name}${TARGETS[to].extension}`, text }, { to, units: "mm", ...options });
    // For what is incomplete, the example is enough where it meets an untranslated statement. That saves the search.
    const quick = status === "done" ? undefined : await judged({ answers: example, input });
    const { verdict, reason } = quick && quick.verdict !== "identical" ? quick : await judged();
    expect(verdict, reason).toBe(status === "done" ? "identical" : "unproven");
    outcomes.push({ dialect, to, verdict });
    await expect(text).toMatchFileSnapshot(snapshot((to === "gibbs" ? ".gibbs" : "") + TARGETS[to].extension));
  });
});

test("the README's table is that of this run", async ({ skip }) => {
  const targets = Object.keys(TARGETS);
  skip(outcomes.length < PROGRAMS.length * targets.length, "not every conversion has run and passed");
  const rows = DIALECTS.flatMap(({ name, title }) => {
    const own = outcomes.filter(({ dialect }) => dialect === name);
    const cells = targets.map(
      (target) => own.filter(({ to, verdict }) => to === target && verdict === "identical").length,
    );
    return own.length > 0 ? [[`[${title}](docs/dialects/${name}.md)`, own.length / targets.length, ...cells]] : [];
  });
  const table = [
    ["source", "programs", ...targets.map((to) => `\`--to ${to}\``)],
    ["---", "---", ...targets.map(() => "---")],
    ...rows,
  ];
  const readme = join(ROOT, "README.md");
  const written = table.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
  await expect(textOf(readme).replace(/^\| source \| programs .*\n(\|.*\n)*/m, written)).toMatchFileSnapshot(readme);
});

test("the flange has its holes on the bolt circle", async () => {
  const { drawing } = await run(join(CORPUS, "flansch.mac"), { answers: [100, 0, 80, 2] });
  expect(sketch(drawing)).toEqual(["circle 0 -40 9", "circle 0 0 50", "circle 0 40 9"]);
});
