// Stands in for TruTops's tc_conv in a batch file.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { Argv } from "yargs";
import { execute } from "../harness/execute.ts";
import { load } from "../harness/load.ts";
import { answersFrom } from "../runtime/answers.ts";
import type { Drawing, Units } from "../runtime/drawing.ts";
import { Session } from "../runtime/session.ts";
import { DATA_FILE } from "../runtime/sheet/extract-data.ts";
import { asDiagnostic, type Diagnostic, diagnostic, formatDiagnostic } from "../source/diagnostics.ts";
import { statusOf, tidyDiagnostics, topOf, UsageError } from "../source/diagnostics.ts";
import { readSource } from "../source/source-file.ts";
import { createFiles, writeFile } from "../source/write-file.ts";
import { type Format, formatted } from "./drawing-formats.ts";
import { READING, text, type Valued } from "./options.ts";
import { inputsOf } from "./output.ts";
import { finish, report } from "./report.ts";

interface Call {
  readonly i?: string | undefined;
  readonly o: Format;
  readonly X?: string | undefined;
  readonly x?: string | undefined;
  readonly m?: string | undefined;
  readonly e?: string | undefined;
  readonly outputDir?: string | undefined;
  readonly include?: readonly string[] | undefined;
  readonly encoding?: string | undefined;
  readonly units?: Units | undefined;
}

function choice<T extends string>(flag: string, describe: string, names: readonly T[]): Valued<T> {
  const plain = text(`${describe}: ${names.join(", ")}`);
  const coerce = (given: string | string[]): T => {
    const name = names.find((each) => each === plain.coerce(given).toLowerCase());
    if (!name) throw new Error(`-${flag} takes ${names.join(", ")}, not "${plain.coerce(given)}"`);
    return name;
  };
  return { ...plain, coerce };
}

const isDrawing = (path: string): boolean => /\.(dxf|geo)$/i.test(path);

/** The manual names -m and -e, and does not say whether a file follows them. */
const LOG = { ...text("Check for small elements. A file's name may follow, for the log"), requiresArg: false } as const;

export const addTcConv = (cli: Argv): Argv =>
  cli.command(
    "tc-conv [drawings..]",
    "Convert drawings and apply a command file, with the flags of TruTops's tc_conv",
    (command) =>
      command
        .positional("drawings", { type: "string", array: true })
        .options({
          i: choice("i", "The drawings' format, which is checked", ["dxf", "geo"]),
          o: { ...choice<Format>("o", "The format to write", ["geo", "dxf", "svg", "json"]), default: "geo" },
          X: text("The command file"),
          x: text(`The file for ExtractData (${DATA_FILE})`),
          m: LOG,
          e: LOG,
          "output-dir": text("The folder for the results. Without it, each goes beside its drawing"),
          include: READING.include,
          encoding: READING.encoding,
          units: READING.units,
        })
        .example("$0 tc-conv -i dxf -o geo -X commands.txt part.dxf", "Apply the commands, and write part.geo"),
    async (options) => {
      const afterFlags = [options.m ?? "", options.e ?? ""];
      const drawings = [...afterFlags.filter(isDrawing), ...(options.drawings ?? [])];
      if (drawings.length === 0) throw new UsageError("USAGE", "macroport", "name a drawing to convert");
      const all: Diagnostic[] = [];
      const read = [...drawings, ...(options.X === undefined ? [] : [options.X])];
      const results = new Set<string>();
      for (const drawing of drawings) {
        // One bad drawing does not keep the others from being converted.
        const found = await convertDrawing(drawing, options, read, results).catch((error: unknown) => [
          asDiagnostic(error, drawing),
        ]);
        await report(
          found.filter((each) => !all.some((said) => formatDiagnostic(said) === formatDiagnostic(each))),
          [],
        );
        all.push(...found);
      }
      const log = [...new Set(all.map((each) => `${formatDiagnostic(each)}\n`))].join("");
      for (const file of afterFlags.filter((each) => each && !isDrawing(each))) writeFile(file, log, read);
      finish(all.some(({ severity }) => severity === "usage") ? "usage" : statusOf(all));
    },
  );

/** `read` holds the files that must not be replaced, and `results` those that this call has written. */
async function convertDrawing(
  path: string,
  call: Call,
  read: readonly string[],
  results: Set<string>,
): Promise<Diagnostic[]> {
  const subject = await load(call.X ?? { name: path, text: "" }, { ...call, from: "trutops", input: path });
  const { format } = subject.input!.drawing.file!;
  if (call.i && call.i !== format)
    throw new UsageError("UNREADABLE", path, `this is a ${format.toUpperCase()} file, and -i says ${call.i}`);
  if (subject.hasErrors) return [...subject.diagnostics];
  const folder = call.outputDir ?? dirname(path);
  const output = join(folder, `${basename(path, extname(path))}.${call.o}`);
  if (results.has(output) || (call.o === format && call.outputDir === undefined && isDrawing(path)))
    throw new UsageError(
      "UNWRITABLE",
      output,
      results.has(output)
        ? "two drawings of this call would give this one result; convert them to different folders"
        : "the result would replace the drawing itself; give --output-dir",
    );

  const table = call.x ?? DATA_FILE;
  const earlier = (): string | undefined => (existsSync(table) ? readSource(table).text : undefined);
  const run = execute(subject, { answers: answersFrom([]), units: call.units, readFile: earlier });
  const diagnostics = [...subject.diagnostics, ...run.diagnostics];
  if (run.halt) return diagnostics;
  const { files: { [DATA_FILE]: rows, ...files } = {}, messages, partData } = run.drawing;
  const written = await formatted(run.drawing, call.o, path);
  const inputs = [...read, ...inputsOf([subject]), ...Object.keys(files).map((name) => join(folder, name))];
  createFiles(folder, withoutUnchanged(folder, files));
  writeFile(output, written.content, inputs);
  results.add(output);
  if (rows !== undefined) writeFile(table, keepingBytes(table, earlier(), rows), inputs);
  const asksCheck = (call.m ?? call.e) !== undefined && !partData?.findings;
  const findings = [...messages, ...(asksCheck ? smallElementsIn(run.drawing) : [])];
  const found = findings.map((message) => diagnostic("FINDING", topOf(path), message));
  return tidyDiagnostics([...diagnostics, ...written.diagnostics, ...found]);
}

/** The check with its default limits. */
function smallElementsIn(drawing: Drawing): string[] {
  const session = new Session({ answers: answersFrom([]), input: drawing });
  session.sheet.checkSmallElements();
  return session.messages;
}

/** Files that a command file names are never replaced, but finding them as they would be written is no fault. */
function withoutUnchanged(folder: string, files: Record<string, string>): Record<string, string> {
  const undated = (content: string): string => content.replace(/^\d\d\.\d\d\.\d{4}$/m, "");
  const isThere = (path: string, content: string): boolean =>
    existsSync(path) && undated(readFileSync(path, "utf8")) === undated(content);
  return Object.fromEntries(Object.entries(files).filter(([name, content]) => !isThere(join(folder, name), content)));
}

/** Rows that were only added to leave the earlier ones as they were saved, in their own encoding and line ends. */
function keepingBytes(table: string, earlier: string | undefined, rows: string): string | Uint8Array {
  if (!earlier || !rows.startsWith(earlier)) return rows;
  const bytes = readFileSync(table);
  // UTF-16 cannot be continued in UTF-8, so it is written anew.
  return bytes.includes(0) ? rows : Buffer.concat([bytes, Buffer.from(rows.slice(earlier.length))]);
}
