// The table of aligned sources.
import { MARKS, marksUsed, type Review, withFileNames } from "../review.ts";
import type { Line } from "../rows.ts";
import { type Content, type Markup, markup } from "./document.ts";

/** Gives each line's id on the page. */
export type Ids = ReadonlyMap<Line | undefined, string>;

/** A pattern could take long on a line that no person wrote. */
const MAX_HIGHLIGHTED = 2000;

export const numberLines = ({ rows }: Review): Ids =>
  new Map(rows.flatMap((row, at) => row.flatMap((line) => (line ? [[line, `${line.side}-${at}`] as const] : []))));

function highlight(text: string, tokens: RegExp): Content {
  const parts: Content[] = [];
  let from = 0;
  for (const { 0: token, index, groups } of text.slice(0, MAX_HIGHLIGHTED).matchAll(tokens)) {
    const tag = groups!.comment ? "i" : groups!.text ? "q" : "b";
    parts.push(text.slice(from, index), markup`<${tag}>${token}</${tag}>`);
    from = index + token.length;
  }
  return [parts, text.slice(from)];
}

export function sourceTable(review: Review, ids: Ids): Markup {
  const content = (line: Line): Content =>
    review.words
      .get(line)
      ?.map(({ value, added, removed }) =>
        added ? markup`<ins>${value}</ins>` : removed ? markup`<del>${value}</del>` : value,
      ) ?? highlight(line.text, review[line.side].dialect.tokens);

  const cells = (line: Line | undefined): Markup => {
    if (!line) return markup`<td class="number"></td><td></td>`;
    const mark = review.marks.get(line);
    const origin = ids.get(review.origins.get(line));
    const attributes = [
      mark && markup` class="${mark}" title="${MARKS[mark][1]}"`,
      origin && markup` data-origin="${origin}"`,
    ];
    return markup`<td class="number">${line.number} ${mark ? MARKS[mark][0] : " "}</td><td id="${ids.get(line)}"${attributes}>${content(line)}</td>`;
  };

  const rows = withFileNames(review).map((row) =>
    "files" in row
      ? markup`<tr>${row.files.map((file) => markup`<th colspan="2">${file}</th>`)}</tr>\n`
      : markup`<tr>${row.map(cells)}</tr>\n`,
  );
  const legend = marksUsed(review).map((mark) => markup`<span class="${mark}">${MARKS[mark].join(" ")}</span>`);
  return markup`<section>
    <h2>Programs</h2>
    <div class="legend">${legend}</div>
    <table id="sources" class="code" tabindex="0" aria-label="Old and new program, side by side">
    <colgroup><col class="number"><col><col class="number"><col></colgroup>
    ${rows}</table>
    </section>`;
}
