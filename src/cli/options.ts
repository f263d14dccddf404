// The options that several commands share.
import type { Options } from "yargs";
import { parseAnswers } from "../formats/answers.ts";
import type { Answer } from "../runtime/answers.ts";
import { DEFAULT_LIMITS } from "../runtime/session.ts";
import { DEFAULT_SIZE_LIMITS as SIZES } from "../source/limits.ts";
import { readSource } from "../source/source-file.ts";

/** Where an option is given twice, the last one counts. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? value.at(-1)! : value);

/** An option that takes one value, read as a `T`. */
export interface Valued<T> {
  readonly type: "string";
  readonly requiresArg: true;
  readonly describe: string;
  readonly coerce: (given: string | string[]) => T;
}

export const text = (describe: string): Valued<string> => ({
  type: "string",
  requiresArg: true,
  describe,
  coerce: last<string>,
});

export function numeric(
  name: string,
  describe: string,
  accepts: (value: number) => boolean,
  wanted: string,
): Valued<number> {
  const coerce = (given: string | string[]): number => {
    const value = last(given).trim() === "" ? NaN : Number(last(given));
    if (!Number.isFinite(value) || !accepts(value)) throw new Error(`--${name} takes ${wanted}, not "${last(given)}"`);
    return value;
  };
  return { ...text(describe), coerce };
}

export const count = (name: string, describe: string): Valued<number> =>
  numeric(name, describe, (value) => Number.isInteger(value) && value > 0, "a whole number from 1 up");

export const READING = {
  from: text("The source's dialect. Without it, content decides before extension"),
  include: {
    type: "string",
    array: true,
    nargs: 1,
    describe: "A further folder or file in which to find sub-macros and data files",
  },
  encoding: text("The source's encoding, such as cp850, in place of the detected one"),
  input: text("A DXF or GEO drawing for the program to start from"),
  units: { choices: ["mm", "inch"], requiresArg: true, describe: "The units of a source that states none" },
  // Dialects without parts ignore it, so that one command line serves old and new.
  part: text("The number of the EPLAN part to draw"),
  entry: text("The function to call, in an ILISP app that only defines functions"),
  "max-file-size": count("max-file-size", `Bytes in one file that is read (${SIZES.maxFileSize})`),
  "max-nesting": count("max-nesting", `Parentheses, lists or blocks inside one another (${SIZES.maxNesting})`),
} as const satisfies Record<string, Options>;

export const TARGET = {
  to: { ...text("The target: gpl, ncl, hcgs, gibbs, ilisp or ts"), demandOption: true },
} as const;

export const LIMITING = {
  "max-steps": count("max-steps", `Statements in one run (${DEFAULT_LIMITS.maxSteps})`),
  "max-entities": count("max-entities", `Entities in one run (${DEFAULT_LIMITS.maxEntities})`),
  "max-call-depth": count("max-call-depth", `Calls inside one another (${SIZES.maxCallDepth})`),
  "max-output": count("max-output", `Characters that one run or conversion writes (${SIZES.maxOutput})`),
} as const satisfies Record<string, Options>;

export const TEXT_STYLE = {
  "output-encoding": text("The encoding that the target system expects, such as cp850 (utf-8)"),
  "line-ends": { choices: ["lf", "crlf", "cr"], requiresArg: true, describe: "The line ends that it expects (lf)" },
} as const satisfies Record<string, Options>;

export const RUNNING = { answers: text("A JSON file of answers to the program's prompts"), ...LIMITING } as const;

export const PROVING = {
  tolerance: numeric(
    "tolerance",
    "The largest distance that counts as none (0.000001)",
    (value) => value >= 0,
    "a number from 0 up",
  ),
  seed: numeric("seed", "Picks another set of scenarios (1)", Number.isInteger, "a whole number"),
} as const satisfies Record<string, Options>;

export const OUTPUT = {
  output: { ...text("The file to write, in place of standard output"), alias: "o" },
} as const satisfies Record<string, Options>;

export const FILE = { type: "string", demandOption: true } as const;

export const readAnswers = (file: string | undefined): Answer[] | undefined =>
  file === undefined ? undefined : parseAnswers(readSource(file));
