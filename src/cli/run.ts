import { isatty } from "node:tty";
import type { Argv } from "yargs";
import { load } from "../harness/load.ts";
import { runSubject } from "../harness/run.ts";
import type { Drawing, Entity, Kept } from "../runtime/drawing.ts";
import { isKept } from "../runtime/shapes.ts";
import { diagnostic, tidyDiagnostics, topOf } from "../source/diagnostics.ts";
import { createFiles } from "../source/write-file.ts";
import { FILE, OUTPUT, readAnswers, READING, RUNNING, text } from "./options.ts";
import { inputsOf, writeOutput } from "./output.ts";
import { finish, report } from "./report.ts";
import { askOnTerminal } from "./terminal.ts";

const FORMATS = {
  json: async () => (await import("../formats/json.ts")).toJson,
  svg: async () => (await import("../formats/svg.ts")).toSvg,
  dxf: async () => (await import("../formats/dxf.ts")).toDxf,
  cl: async () => (await import("../formats/cl.ts")).toCl,
} satisfies Record<string, () => Promise<(drawing: Drawing) => string>>;

type Format = keyof typeof FORMATS;

const NAMES = Object.keys(FORMATS) as Format[];

export const addRun = (cli: Argv): Argv =>
  cli.command(
    "run <file>",
    "Run a program and write its drawing",
    (command) =>
      command
        .positional("file", FILE)
        .options({
          format: {
            choices: NAMES,
            requiresArg: true,
            describe: "Without it, the extension of the output decides, or else json",
          },
          ...OUTPUT,
          "files-to": text("A folder in which to save the data files that the program writes"),
          ...RUNNING,
          ...READING,
        })
        .example("$0 run flansch.gpl --format svg -o flansch.svg", ""),
    async (options) => {
      const answers = readAnswers(options.answers);
      const subject = await load(options.file, options);
      const { status, drawing, diagnostics } = runSubject(
        subject,
        { ...options, answers },
        isatty(0) ? askOnTerminal : undefined,
      );
      const held =
        drawing?.files && !options.filesTo
          ? [
              diagnostic(
                "FILES_HELD",
                topOf(options.file),
                `not saved: ${Object.keys(drawing.files).join(", ")}; name a folder with --files-to`,
              ),
            ]
          : [];
      const format =
        options.format ?? NAMES.find((name) => options.output?.toLowerCase().endsWith(`.${name}`)) ?? "json";
      const undrawn = (format === "json" || format === "cl" ? [] : (drawing?.entities ?? []))
        .filter(isKept)
        .map((entity: Entity & Kept) =>
          diagnostic(
            "LOST",
            { ...topOf(options.file), ...entity.source },
            `this ${entity.type} is kept only by its definition, and is not in the ${format.toUpperCase()}`,
          ),
        );
      await report([...diagnostics, ...held, ...tidyDiagnostics(undrawn)], subject.program.sources);
      if (drawing) {
        if (options.filesTo) createFiles(options.filesTo, drawing.files ?? {});
        writeOutput((await FORMATS[format]())(drawing), options.output, inputsOf([subject], options.answers));
      }
      finish(status);
    },
  );
