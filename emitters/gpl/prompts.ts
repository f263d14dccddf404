import { LIMITS } from "../../src/dialects/gpl/vocabulary.ts";
import { element, value } from "../../src/ir/build.ts";
import type { Ask, Block } from "../../src/ir/program.ts";
import { variableOf } from "../../src/ir/walk.ts";
import { oneLine, wrap } from "../shared/emitter.ts";
import { assignText } from "./text.ts";
import { MAX_FIELDS, quote, SCRATCH, type Writer } from "./writer.ts";

export function display(out: Writer, text: string): void {
  for (const line of wrap(oneLine(text).replace(/ {20,}/g, " ".repeat(20)), LIMITS.text))
    out.code(`DISPLA/${quote(line || " ")}`);
}

/** The fields from `index` on that fit into one PARAMS, whose prompts have ten characters. */
export function formAt(block: Block, index: number): Ask[] {
  const fields: Ask[] = [];
  for (const each of block.slice(index, index + MAX_FIELDS)) {
    if (each.kind !== "ask" || each.form === undefined || each.form !== (fields[0] ?? each).form || each.cancelled)
      break;
    if (each.label.length > LIMITS.fieldPrompt || (each.type !== "number" && each.type !== "integer")) break;
    if (fields.some(({ results }) => results[0] === each.results[0])) break;
    fields.push(each);
  }
  return fields;
}

export function writeForm(out: Writer, fields: readonly Ask[]): void {
  const cell = (index: number): string => out.print(element(SCRATCH.fields, index + 1));
  fields.forEach((field, index) => field.default && out.code(`${cell(index)}=${out.print(field.default)}`));
  out.code(
    `PARAMS/'Enter values',${fields.length},${fields.map(({ label }) => quote(oneLine(label))).join(",")},${cell(0)},${out.status}`,
  );
  out.ours(`IF (${out.status}.EQ.0) STOP`);
  fields.forEach(({ type, results }, index) =>
    out.code(`${out.print(results[0]!)}=${type === "integer" ? `ROUND(${cell(index)})` : cell(index)}`),
  );
}

export function writePrompt(out: Writer, ask: Ask): void {
  const { cancelled, results } = ask;
  // QUERY has no default, so such a question is answered with 1 or 0.
  const type = ask.type === "yesNo" && ask.default ? "number" : ask.type;
  const result = out.print(results[0]!);
  if (ask.label.length > LIMITS.prompt) display(out, ask.label);
  ask.choices?.forEach((item, at) => display(out, `${at + 1} = ${item}`));
  const label = quote(oneLine(ask.label).slice(0, LIMITS.prompt));
  if (ask.default && variableOf(ask.default) !== results[0]) {
    if (type === "text") assignText(out, value(results[0]!), ask.default);
    else out.code(`${result}=${out.print(ask.default)}`);
  }

  if (type === "point") out.code(`POS/${label},${out.list(...results, SCRATCH.depth)},${out.status}`);
  else if (type === "text") out.code(`TEXT/${label},${result},${out.status}`);
  else if (type === "yesNo") out.code(`QUERY/${label},${result},${out.status}`);
  else out.code(`PARAMS/${label},1,'${result}',${result},${out.status}`);

  const rejected = `${out.status}${type === "point" || type === "yesNo" ? ".GE." : ".EQ."}0`;
  if (cancelled) out.setFlag(cancelled, rejected);
  else out.ours(`IF (${rejected}) STOP`);
  // QUERY gives 1 for yes and 2 for no.
  if (type === "yesNo") out.code(`${result}=2-${result}`);
  if (type === "integer") out.code(`${cancelled ? `IF (${out.status}.NE.0) ` : ""}${result}=ROUND(${result})`);
}
