// After a change to the codes or the forms: npx vitest run docs --update
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { statementTable } from "../src/harness/statements.ts";
import { CODES } from "../src/source/codes.ts";
import { ROOT } from "./support/programs.js";

const HEADINGS = {
  usage: "A wrong call or an unreadable file: exit status 2",
  error: "The program has errors: exit status 1",
  incomplete: "Incomplete: exit status 3",
  warning: "Warnings: the exit status stays",
};

const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" }).map((name) => `docs/${name}`),
];

test("docs/diagnostics.md is the table of codes", async () => {
  const sections = Object.entries(HEADINGS).map(([severity, heading]) => {
    const rows = Object.entries(CODES).flatMap(([code, [kind, advice]]) =>
      kind === severity ? `| \`${code}\` | ${advice} |` : [],
    );
    return [`## ${heading}`, "", "| code | meaning, and what to do |", "| --- | --- |", ...rows].join("\n");
  });
  const opening =
    "# Diagnostics\n\nEach goes to standard error as `FILE:LINE:COLUMN: error CODE: message`, or with `warning`.\nThis page is made from `src/source/codes.ts`.";
  await expect(`${[opening, ...sections].join("\n\n")}\n`).toMatchFileSnapshot(join(ROOT, "docs/diagnostics.md"));
});

test.each("hcgs gpl ncl gibbs ilisp elcad trutops eplan".split(" "))(
  "docs/dialects/%s.md ends with the table of statements",
  async (dialect) => {
    const forms = await statementTable(dialect);
    const wordOf = ({ statement }) => /^(OPTION .*|DEFUN .*|drillingPosition .*|.[^/ =]*)/.exec(statement)[0];
    const isMenu = ({ statement }) => statement.startsWith("OPTION ");
    const whyOf = (form) =>
      form.state === "reported" && /^[A-Z*]/.test(form.statement)
        ? isMenu(form)
          ? "the manual does not show what it asks"
          : form.note
        : /only to TypeScript/.exec(form.note)?.[0];
    const cellsOf = (form) => [form.state, form.lacking.join(", "), whyOf(form)].join(" | ");
    const rows = new Map();
    for (const form of forms) {
      const isUniform = forms.every((other) => wordOf(other) !== wordOf(form) || cellsOf(other) === cellsOf(form));
      const named =
        /^[A-Z*#%$]|^\w+Position/.test(form.statement) || !form.note
          ? `\`${isUniform ? wordOf(form) : form.statement}\``
          : `${form.statement}: ${form.note}`;
      rows.set(cellsOf(form), new Set(rows.get(cellsOf(form))).add(named.replaceAll("|", "\\|")));
    }
    const page = join(ROOT, `docs/dialects/${dialect}.md`);
    const section = [
      `Made from the code's tables. \`macroport dialects ${dialect}\` lists every form. \`kept\`: compared and converted by its`,
      "definition, but not drawn. `passes`: known to leave the drawing alone. `reported`: read, but named as incomplete.",
      "",
      "| state | not to | why | statements |",
      "| --- | --- | --- | --- |",
      ...[...rows].map(([cells, names]) => `| ${cells} | ${[...names].join(", ")} |`),
    ];
    const [before] = readFileSync(page, "utf8").split("## Statements");
    await expect(`${before}## Statements\n\n${section.join("\n")}\n`).toMatchFileSnapshot(page);
  },
);

test("the README shows the corpus's flange and its snapshot", () => {
  const [readme, ...shown] = ["README.md", "corpus/hcgs/flansch.mac", "snapshots/hcgs/flansch.ts"].map((name) =>
    readFileSync(join(ROOT, name), "utf8"),
  );
  for (const text of shown) expect(readme).toContain(text);
});

test.each(PAGES.filter((name) => name.endsWith(".md")))("every link in %s leads to a file", (page) => {
  const links =
    readFileSync(join(ROOT, page), "utf8")
      .replace(/`[^`\n]*`/g, "")
      .match(/(?<=\]\()[^)#]+/g) ?? [];
  expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
});
