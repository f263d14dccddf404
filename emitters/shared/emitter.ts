import { cannotTranslate } from "../../src/dialects/shared/markers.ts";
import type { Origin, Program, Statement } from "../../src/ir/program.ts";
import { flatMapped, statementsOf } from "../../src/ir/walk.ts";
import { type Diagnostic, diagnostic, topOf } from "../../src/source/diagnostics.ts";

export interface LineSource {
  readonly origin: Origin | undefined;
  /** The line is our own bookkeeping or part of a helper routine, not a translation of the source's logic. */
  readonly ours: boolean;
}

export interface Untranslated {
  readonly file: string;
  readonly line: number;
  readonly statement: string;
  readonly reason: string;
}

export interface Emitted {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly untranslated: readonly Untranslated[];
  /** One entry for each line of `text`. */
  sourceMap(): (LineSource | undefined)[];
}

/** `file` is the source's name, for the heading. The emitter is free to change `program`. */
export type Emitter = (program: Program, file: string) => Emitted | Promise<Emitted>;

/** Text that was written line by line, each with where it came from. */
export class Listing {
  readonly lines: string[] = [];
  readonly sources: (LineSource | undefined)[] = [];
  /** Applies to the lines that are added next. */
  source: LineSource | undefined;

  add(...lines: readonly string[]): void {
    for (const line of lines) {
      this.lines.push(line.trimEnd());
      this.sources.push(this.source);
    }
  }

  append({ lines, sources }: Listing): void {
    lines.forEach((line, index) => {
      this.lines.push(line);
      this.sources.push(sources[index]);
    });
  }

  /** Runs `write` with its lines put down to `statement`. */
  within(statement: Statement, inHelper: boolean, write: () => void): void {
    const outer = this.source;
    this.source = { origin: statement.origin ?? outer?.origin, ours: inHelper || statement.generated === true };
    write();
    this.source = outer;
  }

  finish(program: Program, file: string): Emitted {
    return {
      text: `${this.lines.join("\n")}\n`,
      diagnostics: diagnosticsOf(program, file),
      untranslated: untranslatedIn(program, file),
      sourceMap: () => this.sources,
    };
  }
}

/** What the user has to be told, read off the final program so that nothing can be in the one and not the other. */
export function diagnosticsOf(program: Program, file: string): Diagnostic[] {
  return flatMapped(statementsOf(program), (statement) => {
    const place = statement.origin ?? topOf(file);
    if (statement.kind === "opaque")
      return [diagnostic("UNTRANSLATED", place, cannotTranslate(statement.origin?.text ?? "this", statement.reason))];
    return statement.kind === "comment" && statement.warning
      ? [diagnostic(statement.warning.code, place, statement.warning.message)]
      : [];
  });
}

/** A statement that was copied to several places is listed once. */
export function untranslatedIn(program: Program, source: string): Untranslated[] {
  const all = statementsOf(program)
    .filter((each) => each.kind === "opaque")
    .map((each) => {
      const { file = source, line = 1, text = "" } = each.origin ?? {};
      return { file, line, statement: text, reason: each.reason };
    });
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

/** Whatever would end a comment's line, in any target, becomes a blank. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");

/** Breaks at blanks where it can. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let rest = oneLine(text).trimEnd();
  while (rest.length > width) {
    const blank = rest.lastIndexOf(" ", width);
    const at = blank > width / 2 ? blank : width;
    lines.push(rest.slice(0, at).trimEnd());
    rest = rest.slice(at).trimStart();
  }
  return [...lines, rest];
}

export const baseName = (file: string): string => file.replace(/^.*[\\/]/, "");

export const provenance = (file: string): string => `Converted from ${baseName(file)} by Macroport.`;

/** The place and text of a statement that was not translated. */
export const describeOrigin = (origin: Origin | undefined): string =>
  origin ? `${baseName(origin.file)} line ${origin.line}: ${origin.text}` : "";
