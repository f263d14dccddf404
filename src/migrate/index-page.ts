// The page that a shop's owner reads first.
import { dialectNamed } from "../dialects/registry.ts";
import { switchTheme } from "../review/page/browser.ts";
import {
  badge,
  type Content,
  documentOf,
  type Markup,
  markup,
  SIGN_OFF,
  THEME_BUTTON,
} from "../review/page/document.ts";
import { CAVEAT } from "../review/summary.ts";
import { capitalised, counted } from "../source/wording.ts";
import { type MigrationReport, type Outcome, OUTCOMES, type ProgramResult } from "./report.ts";

const MEANINGS: Record<Outcome, string> = {
  different: "Old and new disagree for some answers. Do not use the new program.",
  errors: "The source has errors or cannot be read, so nothing was converted.",
  unproven: "Something was not translated, run or reached. A person has to finish or check it.",
  identical: "Old and new drew the same in every scenario compared, and all that can draw was reached.",
};

const ROLES = {
  "sub-macro": "Converted as part of each program that calls it",
  data: "Copied as it is",
};

const STYLE = `
body { max-width: 1280px; margin: auto; }
.totals { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 12px; margin: 12px 0; }
.totals div { padding: 10px 14px; border: 1px solid var(--rule); border-radius: 8px; background: var(--panel); }
.totals strong { font-size: 26px; margin-right: 8px; vertical-align: middle; }
.totals p { margin: 4px 0 0; }
table { width: 100%; }
th, td { padding: 5px 14px 5px 0; border-bottom: 1px solid var(--rule); vertical-align: top; overflow-wrap: break-word; }
td ul { margin: 0; padding: 0; list-style: none; }
`;

const MAX_REMARKS = 5;

const link = (path: string | null, text: string): Content =>
  path === null ? text : markup`<a href="./${path.split("/").map(encodeURIComponent).join("/")}">${text}</a>`;

function section(title: string, headings: readonly string[], rows: readonly (readonly Content[])[]): Content {
  const lines = rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  const head = headings.map((each) => markup`<th>${each}</th>`);
  return rows.length > 0 && markup`<h2>${title}</h2><table><thead><tr>${head}</tr></thead>${lines}</table>`;
}

function findings({ reason, status, diagnostics, verification }: ProgramResult): Markup {
  const errors = diagnostics.filter(({ severity }) => severity === "error" || severity === "usage");
  const remarks = new Set([
    ...(status === "errors" ? errors.map(({ file, line, message }) => `${file}:${line}: ${message}`) : []),
    ...diagnostics.filter(({ severity }) => severity === "warning").map(({ message }) => `${capitalised(message)}.`),
    ...(verification?.notes ?? []),
  ]);
  const shown = [...remarks].slice(0, MAX_REMARKS);
  if (remarks.size > MAX_REMARKS) shown.push(`And ${remarks.size - MAX_REMARKS} more.`);
  const headline = status === "errors" ? `Not converted: ${counted(errors.length, "error")}` : capitalised(reason);
  return markup`${headline}.<ul class="faint">${shown.map((each) => markup`<li>${each}</li>`)}</ul>`;
}

function programRow(program: ProgramResult): Content[] {
  const { source, status, review, output, verification } = program;
  const statements = verification?.old.coverage?.statements;
  return [
    badge(status),
    link(review, source),
    findings(program),
    statements && `${statements.reached}\u00a0of\u00a0${statements.total}`,
    output !== null && link(output, output.replace(/^.*\//, "")),
  ];
}

export function indexPage(report: MigrationReport): string {
  const { library, shard, totals, programs, blockers, otherFiles, leftOver } = report;
  const title = `Migration of ${library} to ${dialectNamed(report.target).title}${shard ? `, shard ${shard.index} of ${shard.of}` : ""}`;
  const reviews = new Map(programs.map(({ source, review }) => [source, review]));
  const links = (sources: readonly string[]): Content =>
    sources.map((source, at) => [at > 0 && ", ", link(reviews.get(source) ?? null, source)]);
  const cards = OUTCOMES.toReversed().map(
    (each) => markup`<div><strong>${totals[each]}</strong>${badge(each)}<p class="faint">${MEANINGS[each]}</p></div>`,
  );
  const ignored = otherFiles.filter(({ role }) => role === "ignored").length;
  const body = markup`<header><h1>${title}</h1>${THEME_BUTTON}</header>
    <p>${totals.identical} of ${counted(programs.length, "program")} converted and found identical.
    ${ignored > 0 && `${counted(ignored, "file")} not taken for a program: see the end of this page.`}
    A program's name leads to its review, with the evidence and both drawings.</p>
    <div class="totals">${cards}</div>
    ${section(
      "Untranslated statements, by how many programs each blocks",
      ["Programs", "Why", "For example", "Which"],
      blockers.map(({ reason, example, programs: blocked }) => [
        blocked.length,
        `${capitalised(reason)}.`,
        markup`<code>${example.statement}</code><br><span class="faint">${example.file}:${example.line}</span>`,
        links(blocked),
      ]),
    )}
    ${section(
      "Programs",
      ["Verdict", "Source", "Findings", "Statements compared", "New program"],
      OUTCOMES.flatMap((outcome) => programs.filter(({ status }) => status === outcome)).map(programRow),
    )}
    ${section(
      "Other files",
      ["File", "Taken for", "What was done", "Used by"],
      otherFiles
        .filter(({ role, usedBy }) => role !== "answers" || usedBy.length === 0)
        .map(({ path, role, why, usedBy }) => [
          path,
          role,
          role === "ignored" ? capitalised(why!) : role === "answers" ? "No program here has its name" : ROLES[role],
          links(usedBy),
        ]),
    )}
    ${section(
      "Left from earlier runs, and no longer vouched for",
      ["File"],
      leftOver.map((path) => [link(path, path)]),
    )}
    <p class="faint">Macroport ${report.macroport}. ${CAVEAT}
    The same as ${link("report.json", "JSON")} and as ${link("junit.xml", "JUnit XML")}.</p>
    ${SIGN_OFF}`;
  return documentOf({ title, style: STYLE, body, scripts: [switchTheme] });
}
