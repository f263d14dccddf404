// DATA/"file": one list for each row of a file with commas or tabs between its fields.
import { fail } from "../../runtime/halt.ts";
import { parseDecimal } from "../../runtime/text.ts";
import type { Expression } from "./ast.ts";
import type { Vocabulary } from "./reader.ts";

export interface RowOptions {
  readonly first?: number | undefined;
  /** 0 for the end of the file. */
  readonly last?: number | undefined;
  /** What stands for an empty field. Without it, one is an error. */
  readonly blank?: Expression | undefined;
  readonly wordFor: Vocabulary;
}

export function rowsOf(text: string, { first = 1, last, blank, wordFor }: RowOptions): Expression[][] {
  const item = (field: string, row: number): Expression => {
    const [value, word] = [parseDecimal(field), wordFor(field.toUpperCase())];
    if (field === "") return blank ?? fail(`row ${row} of the data file has an empty field`);
    if (value !== undefined) return { kind: "number", value, digits: field };
    return word ? { kind: "word", word } : { kind: "string", value: field.replace(/^"(.*)"$/, "$1") };
  };
  return text
    .split("\n")
    .slice(first - 1, last || undefined)
    .flatMap((line, at) =>
      line.trim() === ""
        ? []
        : [[...line.matchAll(/(?:^|[,\t]) *("[^"]*"|[^,\t]*)/g)].map(([, field]) => item(field!.trim(), first + at))],
    );
}
