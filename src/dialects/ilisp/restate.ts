// ILISP as its own target: the same text, with each file that it loads put in the place of the LOAD.
import { type Form, itemsOf } from "../../runtime/ilisp/syntax.ts";
import type { Restated } from "../dialect.ts";
import type { Library, Unit } from "./library.ts";

type Line = Restated["lines"][number];

export function restate(library: Library): Restated {
  function linesOf({ source: { name: file, text }, forms }: Unit, within: readonly Unit[]): Line[] {
    const lines: Line[] = [];
    let [done, line] = [0, 1];
    const copy = (end: number): void => {
      const parts = text.slice(done, end).split("\n");
      parts.forEach((part, at) => {
        const isCut = (at === 0 && done > 0) || at === parts.length - 1;
        if (!isCut || part.trim() !== "")
          lines.push({ text: part, origin: { file, line: line + at, column: 1, text: part.trim() } });
      });
      [done, line] = [end, line + parts.length - 1];
    };
    const visit = (form: Form, isOutermost: boolean): void => {
      const unit = library.unitFor(form);
      if (!unit || within.includes(unit)) return itemsOf(form).forEach((each) => visit(each, false));
      copy(form.start);
      const origin = library.origins.get(form);
      const inner = [{ text: `; ${origin!.text}`, origin }, ...linesOf(unit, [...within, unit])];
      lines.push(...(isOutermost ? inner : [{ text: "(PROGN", origin }, ...inner, { text: ")", origin }]));
      [done, line] = [form.end, line + text.slice(form.start, form.end).split("\n").length - 1];
    };
    for (const form of forms) visit(form, true);
    copy(text.length);
    return lines;
  }
  const { entry, units } = library;
  return {
    lines: [...linesOf(units[0]!, units.slice(0, 1)), ...(entry ? [{ text: entry.text, origin: entry }] : [])],
    untranslated: [],
    diagnostics: [],
  };
}
