import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Line, Statement } from "../gpl/ast.ts";
import { type ParsedFile, parseLines } from "../gpl/parse.ts";

const END_OF_RECORD = /^\s*(~EOR|--EOR--|~EO[FI]|--EO[FI]--)\s*$/i;

/** What stands in a block's first line cannot be left out without breaking the block. */
const OPENS_BLOCK = /^(\d+\s+)?(FOR\s|(ELSE\s*)?IF\b.*\bTHEN\b)/;

/** Each record becomes a routine, with its header as the head, and a FINI where it has none. */
export function parseRecords(source: SourceFile, diagnostics: Diagnostic[]): ParsedFile {
  // Blank lines at the end of the file belong to no record.
  const trimmed = source.text.trimEnd();
  const written = trimmed.split("\n");
  const own = new Map<number, Statement | null>();
  let isFirst = true;
  written.forEach((text, index) => {
    if (END_OF_RECORD.test(text)) {
      own.set(index + 1, isFirst ? null : { kind: "fini" });
      isFirst = true;
    } else if (isFirst && text.trim() !== "") {
      const name = text.trim().toUpperCase();
      if (!/^[A-Z\d]{1,6}$/.test(name)) {
        const place = { file: source.name, line: index + 1, column: text.search(/\S/) + 1 };
        diagnostics.push(
          diagnostic(
            "STRUCTURE",
            place,
            "a GRAPL record starts with its name, of up to six letters and digits, on a line of its own",
          ),
        );
      }
      own.set(index + 1, {
        kind: "head",
        word: "PROC",
        name: /^[A-Z\d]{1,6}$/.test(name) ? name : `R${index}`,
        parameters: [],
      });
      isFirst = false;
    }
  });
  // The end of the file ends a record too.
  if (!isFirst) own.set(written.length + 1, { kind: "fini" });

  const faults: Diagnostic[] = [];
  const parsed = parseLines({ ...source, text: `${trimmed}\n` }, faults, (line) => own.get(line));
  const folded = parsed.folded.map((text) => (END_OF_RECORD.test(text) ? "" : text));
  const lines = parsed.lines.map((line, at): Line => {
    const isRecordEnd = own.get(line.line)?.kind === "fini";
    if (isRecordEnd)
      return {
        ...line,
        text: "",
        statement: parsed.lines[at - 1]?.statement.kind === "fini" ? { kind: "remarks" } : line.statement,
      };
    const fault =
      line.statement.kind === "broken" && !OPENS_BLOCK.test(line.text)
        ? faults.findIndex((each) => each.code === "SYNTAX" && each.line >= line.line)
        : -1;
    return fault < 0
      ? line
      : { ...line, statement: { kind: "untranslated", reason: faults.splice(fault, 1)[0]!.message } };
  });
  diagnostics.push(...faults);
  return { source, lines, folded };
}
