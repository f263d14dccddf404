// What all TypeScript that we write has in common: its names, its type check and its layout.
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";
import { statementsOfScript } from "../../src/dialects/ts/syntax.ts";
import { diagnostic, topOf } from "../../src/source/diagnostics.ts";
import type { Emitted, LineSource, Listing } from "../shared/emitter.ts";
import { wordsOf } from "../shared/names.ts";
import { tidyAndCheck } from "./type-check.ts";

export const KEYWORDS =
  `any arguments as async await boolean break case catch class const continue debugger declare default delete do
  else enum eval export extends false finally for function if implements import in instanceof interface let namespace new null
  number of package private protected public return static string super switch this throw true try type typeof undefined var
  void while with yield`.split(/\s+/);

export function camelCase(wish: string, attempt: number): string {
  const words = wordsOf(wish).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  const name = words
    .map((word, index) => (index === 0 ? word[0]!.toLowerCase() : word[0]!.toUpperCase()) + word.slice(1))
    .join("");
  return attempt === 1 ? name : `${name}${/\d$/.test(name) ? "_" : ""}${attempt}`;
}

export async function finish(draft: Listing, file: string): Promise<Omit<Emitted, "untranslated">> {
  const checked = tidyAndCheck(draft.lines.join("\n"));
  const text = await format(checked.text, { parser: "babel-ts", plugins: [babel, estree], printWidth: 100 });
  const diagnostics = checked.errors.map((error) =>
    diagnostic("UNTRANSLATED", topOf(file), `the new program does not type-check: ${error}`),
  );
  return { text, diagnostics, sourceMap: () => carryOver(draft.sources, checked.text, text) };
}

/** Prettier moves line breaks but keeps the statements and their order, so the nth of each text is the same one. */
function carryOver(
  sources: readonly (LineSource | undefined)[],
  draft: string,
  formatted: string,
): (LineSource | undefined)[] {
  const drafted = statementsOfScript(draft);
  const map: (LineSource | undefined)[] = formatted.split("\n").map(() => undefined);
  statementsOfScript(formatted).forEach(({ loc }, index) =>
    map.fill(sources[drafted[index]!.loc!.start.line - 1], loc!.start.line - 1, loc!.end.line),
  );
  return map;
}
