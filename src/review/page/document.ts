// The frame that every page of ours shares.
import { createHash } from "node:crypto";
import { escapeMarkup } from "../../formats/svg.ts";
import { BASE_STYLE } from "./style.ts";

/** Markup that is ready to send. Anything else that goes into `markup` is taken for text, and escaped. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string" || typeof content === "number") return escapeMarkup(String(content));
  return content ? content.map(render).join("") : "";
}

/** Line breaks in the template, with the indentation after them, are only layout. */
export const markup = (parts: TemplateStringsArray, ...values: readonly Content[]): Markup =>
  new Markup(parts.map((part, at) => part.replace(/\n\s*/g, "\n") + render(values[at])).join(""));

export interface Page {
  readonly title: string;
  readonly style: string;
  readonly body: Markup;
  /** Each runs in the browser from its own source text, so it may use nothing from outside itself. */
  readonly scripts?: readonly (() => void)[];
}

/** The policy makes the browser itself refuse the network, and any script but ours. */
export function documentOf({ title, style, body, scripts = [] }: Page): string {
  const script = scripts.map((each) => `(${each.toString()})();`).join("\n");
  const hash = createHash("sha256").update(script).digest("base64");
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>${new Markup(BASE_STYLE + style)}</style>
    </head>
    <body>
    ${body}
    <script>${new Markup(script)}</script>
    </body>
    </html>
  `.source;
}

export const badge = (verdict: string): Markup => markup`<span class="badge ${verdict}">${verdict}</span>`;

export const THEME_BUTTON = markup`<button id="theme" type="button">Light / dark</button>`;

export const SIGN_OFF = markup`<div class="sign-off"><span>Checked by</span><span>Date</span><span>Signature</span></div>`;
