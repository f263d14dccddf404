/**
 * - `usage`: a wrong call or an unreadable file (exit status 2)
 * - `error`: the program is wrong (1)
 * - `incomplete`: something was not translated or not run (3)
 * - `warning`: worth a look; the status stays 0
 */
export type Severity = "usage" | "error" | "incomplete" | "warning";

/** Every diagnostic code, with what to do about it. docs/diagnostics.md is made from this table. */
export const CODES = {
  USAGE: ["usage", "The command line is wrong. See `macroport COMMAND --help`."],
  UNREADABLE: ["usage", "A file is missing, binary, or not in the expected form. Check its path and `--encoding`."],
  UNWRITABLE: ["usage", "The output cannot be written, or would replace an input. Choose another `-o`."],
  TOO_LARGE: ["usage", "A file or a result passes one of Macroport's limits. Split it, or raise the limit."],
  DIALECT: ["usage", "The dialect cannot be told from the file, or cannot be used this way. Name it with `--from`."],
  INTERNAL: ["usage", "Macroport itself has failed. Please report it, with the input."],
  SYNTAX: ["error", "A statement cannot be read. The frame marks where reading stopped."],
  STRUCTURE: ["error", "A block is not closed, or a statement stands where the dialect forbids it."],
  LABEL: ["error", "A label is missing, defined twice, out of range or out of reach."],
  NAME: ["error", "A name is reserved, too long, undeclared, or used as the wrong kind of thing."],
  ARGUMENTS: ["error", "A statement or function has the wrong arguments."],
  DIALECT_LIMIT: ["error", "The text passes a limit of its own dialect, such as a line length. Shorten or split it."],
  MISSING_FILE: ["error", "A sub-macro or procedure was not found. Name its folder with `--include`."],
  MENU: ["error", "An HCGS input line meets no question that it could answer. Check the OPTION lines above it."],
  STANDARD: ["error", "A field breaks the EPLAN Data Standard. Only `check` says so: the part can still be drawn."],
  RUN_FAILED: ["error", "The program failed as it ran: a division by zero, say. The message gives the values."],
  NO_ANSWER: ["error", "A prompt has no fitting answer and no default. Supply one with `--answers`."],
  TARGET_LIMIT: ["error", "A value is outside what this dialect's system takes, such as a line of no length in NCL."],
  RUN_LIMIT: ["incomplete", "The run met one of Macroport's limits. Look for an endless loop, or raise the limit."],
  NOT_RUN: ["incomplete", "Macroport cannot run this statement, so the drawing may lack what it makes."],
  NOT_READ: [
    "incomplete",
    "Part of the input drawing is not understood. Explode it into lines and arcs, or remove it.",
  ],
  NOT_WRITTEN: ["incomplete", "The output format cannot hold this entity. Choose another `--format`."],
  UNTRANSLATED: ["incomplete", "The statement stands in the output as a marked comment. Port it by hand."],
  IGNORED: ["warning", "The statement has no effect where it stands. The old system skips it too."],
  MAY_FAIL: ["warning", "On some path the old program stops with an error here. The new one does the same."],
  DEGENERATE: ["warning", "A value has no sound meaning, such as a radius of zero. Nothing is drawn for it."],
  LOST: ["warning", "Something other than geometry, such as a typeface, does not carry over to the target."],
  ASSUMED: [
    "warning",
    "The format's description is silent here, so the result rests on our choice. Compare it with the original.",
  ],
  NOT_PORTABLE: ["warning", "The manual forbids this character. Macroport reads it, but the old system may not."],
  HIDDEN: ["warning", "The input holds entities that its own system does not show. Make them visible if they count."],
  APPROXIMATED: ["warning", "A curve is not exactly the original. The message says how close it is."],
  FINDING: [
    "warning",
    "`tc-conv` has found something in the drawing, such as many small elements. Look at it before cutting.",
  ],
  STANDARD_DOUBT: [
    "warning",
    "A field breaks the EPLAN Data Standard, unless an exception holds that a file cannot show.",
  ],
  NO_INPUT: ["warning", "The program edits a drawing, and was given none. Name one with `--input`."],
  NO_ENTRY: ["warning", "The program only defines functions, so nothing runs. Name one with `--entry`."],
  NO_UNITS: ["warning", "The target assumes a unit, so the part may be 25.4 times too large or small. Give `--units`."],
  EDITED: ["warning", "Somebody has changed this output, so it is kept. Ours is beside it, as `.new`, if it differs."],
  NO_CANCEL: ["warning", "The target's prompts cannot be cancelled, so what a cancel did is left out."],
  OWN_GEOMETRY: ["warning", "The new program picks, copies and moves only what it has drawn itself."],
  DATA_FILE: ["warning", "The target names a data file in another way. Put the file where the message says."],
  FILES_HELD: ["warning", "The program wrote files, which were held in memory. Save them with `--files-to`."],
} as const satisfies Record<string, readonly [Severity, string]>;

export type Code = keyof typeof CODES;
