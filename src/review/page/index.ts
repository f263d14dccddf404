import { basename } from "node:path";
import { formatDiagnostic } from "../../source/diagnostics.ts";
import { capitalised } from "../../source/wording.ts";
import { VERSION } from "../../version.ts";
import type { Review } from "../review.ts";
import { CAVEAT, evidenceOf } from "../summary.ts";
import { linkLinesAndShapes, panAndZoom, pickScenario, switchTheme } from "./browser.ts";
import { badge, documentOf, markup, SIGN_OFF, THEME_BUTTON } from "./document.ts";
import { overlay } from "./overlay.ts";
import { numberLines, sourceTable } from "./sources.ts";
import { REVIEW_STYLE } from "./style.ts";

/** One page that needs nothing beside it. */
export function reviewPage(review: Review): string {
  const { verification, diagnostics } = review;
  const ids = numberLines(review);
  const title = `${basename(review.old.file)} → ${basename(review.new.file)}`;
  const evidence = evidenceOf(verification).map(
    ([heading, text]) => markup`<tr><th>${heading}</th><td>${text}</td></tr>`,
  );
  const remarks = diagnostics.map((each) => markup`<li>${formatDiagnostic(each)}</li>`);
  const body = markup`<header>${badge(verification.verdict)}<h1>${title}</h1>${THEME_BUTTON}</header>
    <p class="reason">${capitalised(verification.reason)}.</p>
    <table class="evidence">${evidence}</table>
    ${remarks.length > 0 && markup`<h2>Diagnostics</h2><ul class="diagnostics code">${remarks}</ul>`}
    <p class="faint">${review.old.dialect.title} to ${review.new.dialect.title}, by Macroport ${VERSION}. ${CAVEAT}</p>
    ${SIGN_OFF}
    <main>${overlay(review, ids)}${sourceTable(review, ids)}</main>`;
  return documentOf({
    title: `${verification.verdict}: ${title}`,
    style: REVIEW_STYLE,
    body,
    scripts: [switchTheme, pickScenario, panAndZoom, linkLinesAndShapes],
  });
}
