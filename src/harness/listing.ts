import { basename } from "node:path";
import type { Diagnostic } from "../source/diagnostics.ts";
import type { SourceFile } from "../source/source-file.ts";
import { counted, printable } from "../source/wording.ts";

/** Each source with its lines numbered, and each diagnostic under its line. */
export function listingOf(sources: readonly SourceFile[], diagnostics: readonly Diagnostic[]): string {
  const pages = sources.flatMap(({ name, text }) => [
    basename(name),
    ...text
      .trimEnd()
      .split("\n")
      .flatMap((line, index) => [
        `${String(index + 1).padStart(5)}  ${line}`.trimEnd(),
        ...diagnostics.flatMap((each) =>
          each.file === name && each.line === index + 1 ? [`*****  ${each.message}`] : [],
        ),
      ]),
    "",
  ]);
  const gaps = diagnostics.filter(({ code }) => code === "UNTRANSLATED").length;
  return `${[...pages, `${counted(gaps, "statement")} not translated`].map(printable).join("\n")}\n`;
}
