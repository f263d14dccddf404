import { resolve } from "node:path";
import { parse } from "../../generated/gibbs.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { parseStatement } from "../../source/syntax.ts";
import type { Workspace } from "../../source/workspace.ts";
import { marksUntranslated } from "../shared/markers.ts";
import type { Line } from "./ast.ts";
import type { Syntax } from "./syntax.ts";
import { LIMITS } from "./vocabulary.ts";

function parseLine(raw: string, file: string, number: number, report: Report): Line {
  const place = (offset: number): Parameters<Report>[1] => ({ file, line: number, column: offset + 1 });
  const mark = raw.indexOf("!");
  const written = (mark < 0 ? raw : raw.slice(0, mark)).trimEnd();
  // A tab in a text is the user's own.
  const code = written.replace(/"[^"]*"|\s/g, (each) => (each.length > 1 ? each : " "));
  if (code !== written) report("NOT_PORTABLE", place(written.search(/[^\S ]/)), "GibbsCAM knows only blanks, not tabs");
  const foreign = code.search(/[^\0-\x7f]/);
  if (foreign >= 0) report("NOT_PORTABLE", place(foreign), "GibbsCAM macros are plain ASCII");

  let syntax: Syntax = { kind: "blank" };
  if (marksUntranslated(raw) && code === "") syntax = { kind: "untranslated", reason: raw.slice(mark + 1).trim() };
  else if (mark >= 0 && code.split('"').length % 2 === 0 && raw.includes('"', mark))
    report("SYNTAX", place(mark), "a text cannot hold an exclamation mark, which always starts a comment");
  else if (code !== "") {
    const parsed = parseStatement<Syntax>(parse, code, '"');
    if (parsed.fault) report("SYNTAX", place(parsed.fault.offset), parsed.fault.message);
    else syntax = parsed.node;
  }
  const comment = mark < 0 || syntax.kind === "untranslated" ? undefined : raw.slice(mark + 1).trim();
  const text = (code || raw).trim();
  const start = place(Math.max(0, raw.search(/\S/)));
  return { ...start, text, syntax, comment, steps: [], inert: true, branches: syntax.kind === "if", partner: -1 };
}

/** Finds a program's files and reads them as lines. */
export class Reader {
  readonly sources = new Map<string, SourceFile>();
  private readonly workspace: Workspace;
  private readonly report: Report;
  private count = 0;

  constructor(workspace: Workspace, report: Report) {
    this.workspace = workspace;
    this.report = report;
  }

  find(name: string, extension: string, from: Line): SourceFile | undefined {
    const source = this.workspace.read(name) ?? this.workspace.read(name + extension);
    if (!source) this.report("MISSING_FILE", from, `the file ${name} was not found`);
    return source;
  }

  /** Each #INCLUDE is followed by the lines of its file. Empty lines are left out. */
  lines(source: SourceFile, within: readonly string[] = []): Line[] {
    const path = resolve(source.name);
    if (!this.sources.has(path)) this.sources.set(path, source);
    return source.text.split("\n").flatMap((raw, at) => {
      if (raw.trim() === "") return [];
      const line = parseLine(raw, source.name, at + 1, this.report);
      this.count++;
      const included = line.syntax.kind === "include" && this.find(line.syntax.file, ".mac", line);
      if (!included) return [line];
      if ([...within, path].includes(resolve(included.name)))
        this.report("STRUCTURE", line, `${included.name} includes itself`);
      else if (this.count > LIMITS.lines)
        this.report(
          "STRUCTURE",
          line,
          `the included files come to more than ${LIMITS.lines} lines, which is the limit`,
        );
      else return [line, ...this.lines(included, [...within, path])];
      return [line];
    });
  }
}
