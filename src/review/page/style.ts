const LIGHT = `color-scheme: light; --paper: #fff; --panel: #f6f8fa; --ink: #1f2328; --faint: #59636e; --rule: #d1d9e0;
  --good: #1a7f37; --bad: #cf222e; --open: #9a6700; --link: #0969da; --word: #8250df; --quote: #0a3069;
  --bad-wash: #ffebe9; --open-wash: #fff8c5; --edit-wash: #ddf4ff; --lit-wash: #e9d8fd; --lit: #a21caf;
  --both: #c3ccd5; --only-old: #d1500f; --only-new: #0969da; --move: #1a7f37;`;

const DARK = `color-scheme: dark; --paper: #0d1117; --panel: #151b23; --ink: #e6edf3; --faint: #9198a1; --rule: #3d444d;
  --good: #3fb950; --bad: #ff7b72; --open: #d29922; --link: #58a6ff; --word: #d2a8ff; --quote: #a5d6ff;
  --bad-wash: #48191c; --open-wash: #3a2f0b; --edit-wash: #12304d; --lit-wash: #44286b; --lit: #f0abfc;
  --both: #39424d; --only-old: #ffa657; --only-new: #58a6ff; --move: #3fb950;`;

/** Paper is always light. */
export const BASE_STYLE = `
:root { ${LIGHT} }
@media screen { :root[data-theme="dark"] { ${DARK} } }
@media screen and (prefers-color-scheme: dark) { :root:not([data-theme]) { ${DARK} } }
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; padding: 16px 24px; background: var(--paper); color: var(--ink); font: 14px/1.45 system-ui, sans-serif; }
header { display: flex; gap: 12px; align-items: center; }
h1 { font-size: 20px; margin: 0 auto 0 0; overflow-wrap: anywhere; }
h2 { font-size: 16px; margin: 20px 0 6px; break-after: avoid; }
a { color: var(--link); }
code, .code { font: 12px/1.5 ui-monospace, "DejaVu Sans Mono", monospace; }
button, select { font: inherit; color: inherit; background: var(--panel); border: 1px solid var(--rule); border-radius: 6px; padding: 3px 10px; }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px; }
table { border-collapse: collapse; }
th { text-align: left; }
tr { break-inside: avoid; }
.faint { color: var(--faint); }
.badge { padding: 1px 10px; border-radius: 12px; color: var(--paper); background: var(--bad); font-weight: 600; white-space: nowrap; }
.badge.identical { background: var(--good); }
.badge.unproven { background: var(--open); }
.sign-off { display: none; gap: 32px; margin: 56px 0 16px; break-inside: avoid; }
.sign-off span { flex: 1; border-top: 1px solid var(--ink); }
@media print { body { padding: 0; } button, .screen-only { display: none !important; } .sign-off { display: flex; } }
`;

export const REVIEW_STYLE = `
header .badge { font-size: 16px; }
.reason { margin: 8px 0; font-size: 15px; }
.evidence th { padding-right: 16px; color: var(--faint); font-weight: 400; white-space: nowrap; vertical-align: top; }
.evidence td, .diagnostics { overflow-wrap: anywhere; }
main { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 20px; align-items: start; }
.legend span { display: inline-block; margin: 0 10px 6px 0; padding: 0 6px; }
#sources { width: 100%; table-layout: fixed; border: 1px solid var(--rule); }
#sources col.number { width: 4.8em; }
#sources th { background: var(--panel); padding: 2px 8px; overflow-wrap: anywhere; }
#sources td { vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 2; }
#sources td.number { color: var(--faint); text-align: right; padding-right: 4px; user-select: none; border-left: 1px solid var(--rule); }
#sources td[id] { cursor: pointer; padding: 0 5px; }
#sources i { color: var(--faint); }
#sources b { color: var(--word); font-weight: 400; }
#sources q { color: var(--quote); quotes: none; }
ins, del { text-decoration: none; font-weight: 700; outline: 1px solid var(--faint); }
.error, .untranslated, .differs { background: var(--bad-wash); }
.unreached { background: var(--open-wash); }
.edited { background: var(--edit-wash); }
.excused { background: var(--panel); }
td.lit { background: var(--lit-wash); box-shadow: inset 3px 0 var(--lit); }
#drawing { position: sticky; top: 0; }
.tools { display: flex; flex-wrap: wrap; gap: 6px 10px; align-items: center; margin-bottom: 6px; }
#scenario { flex: 1 1 100%; min-width: 0; }
#drawing figure { margin: 0; }
#drawing svg { display: block; width: 100%; height: 58vh; border: 1px solid var(--rule); fill: none; touch-action: none; user-select: none; cursor: grab; }
#drawing figcaption { margin: 6px 0; max-height: 16vh; overflow: auto; overflow-wrap: anywhere; }
#drawing svg :is(path, circle) { vector-effect: non-scaling-stroke; stroke: currentColor; stroke-linecap: round; cursor: pointer; }
#drawing svg text { fill: currentColor; font-family: monospace; white-space: pre; cursor: pointer; }
g.old { color: var(--both); stroke-width: 6; }
g.new { color: var(--ink); stroke-width: 1.2; }
g.new .move { color: var(--move); stroke-width: 2; }
g.old .only { color: var(--only-old); stroke-width: 4; }
g.new .only { color: var(--only-new); stroke-width: 2.5; }
#drawing g.old .lit:not(.only) { color: var(--lit-wash); stroke-width: 10; }
#drawing g.new .lit:not(.only) { color: var(--lit); stroke-width: 2.5; }
#drawing .only.lit { stroke-width: 6; }
#drawing:has(#show-old:not(:checked)) g.old, #drawing:has(#show-new:not(:checked)) g.new { display: none; }
.key { white-space: nowrap; margin-right: 10px; }
.key::before { content: ""; display: inline-block; width: 20px; margin-right: 5px; vertical-align: middle; border-top: 4px solid var(--key); }
#picked { min-height: 1.5em; margin: 4px 0; }
@media (max-width: 1000px), print {
  main { display: block; }
  #drawing { position: static; }
}
@media print {
  #drawing { break-inside: avoid; }
  #drawing svg { height: 100mm; }
  #drawing figcaption { max-height: none; }
  #sources { font-size: 9px; }
}
@media screen and (min-width: 1001px) { #drawing { order: 2; } }
`;
