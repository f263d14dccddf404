import { NO_TRACER, type Tracer } from "../dialects/dialect.ts";
import { readTemplate } from "../formats/drawing-file.ts";
import type { Answer, Prompt } from "../runtime/answers.ts";
import type { Drawing } from "../runtime/drawing.ts";
import { Halt, type HaltReason } from "../runtime/halt.ts";
import { type Outside, Session, type SessionOptions } from "../runtime/session.ts";
import type { Code } from "../source/codes.ts";
import { type Diagnostic, diagnostic, topOf } from "../source/diagnostics.ts";
import type { Subject } from "./load.ts";
import type { Surroundings } from "./surroundings.ts";

export interface Run {
  readonly drawing: Drawing;
  /** Why it stopped early, if it did. */
  readonly halt: Exclude<HaltReason, "cancelled"> | undefined;
  /** What it stepped over, and last why it stopped. */
  readonly diagnostics: readonly Diagnostic[];
  /** A list that replays the run, and the prompt that took each entry. */
  readonly answers: readonly Answer[];
  readonly prompts: readonly Prompt[];
  readonly steps: number;
  readonly lookedAt: ReadonlySet<Outside>;
}

const CODES: Record<NonNullable<Run["halt"]>, Code> = {
  failed: "RUN_FAILED",
  unanswered: "NO_ANSWER",
  degenerate: "TARGET_LIMIT",
  limit: "RUN_LIMIT",
  unsupported: "NOT_RUN",
};

export function execute(
  { file, program, workspace, input }: Subject,
  { fileText, ...options }: SessionOptions & Pick<Surroundings, "fileText">,
  tracer: Tracer = NO_TRACER,
): Run {
  const readFile = (name: string): string | undefined => {
    const text = workspace.read(name)?.text;
    return text !== undefined && fileText ? fileText(text) : text;
  };
  const readDrawing: SessionOptions["readDrawing"] = (name) => readTemplate(workspace.read(name));
  const session = new Session({
    readFile,
    readDrawing,
    readBytes: (name) => workspace.readBytes(name),
    filesLike: (pattern) => workspace.namesLike(pattern),
    input: input?.drawing,
    ...options,
  });

  let stop: Halt | undefined;
  try {
    program.execute(session, tracer);
    session.finish();
  } catch (error) {
    // A stack that overflows, or a text that doubles for ever, has met a limit of JavaScript's before one of ours.
    if (error instanceof RangeError)
      stop = new Halt("limit", `the program needs more than Macroport can hold (${error.message})`);
    else if (error instanceof Halt) stop = error;
    else throw error;
  }
  const remarks = [...session.remarks.values()];
  const diagnostics = remarks.map(({ kind, place, message }) =>
    diagnostic(kind === "degenerate" ? "DEGENERATE" : "NOT_RUN", place ?? topOf(file), message),
  );
  let halt = stop?.reason === "cancelled" ? undefined : stop?.reason;
  // After a statement that was stepped over, a failure may be ours and not the program's.
  const isDoubtful = halt === "failed" && remarks.some(({ kind }) => kind === "unsupported");
  if (isDoubtful) halt = "unsupported";
  // The old system went on after such an error, with values that its manual does not give.
  const isTolerated = halt === "failed" && session.bench.tolerates;
  if (isTolerated) halt = "unsupported";
  const doubt = isDoubtful
    ? ", perhaps because of a statement above that was not run"
    : isTolerated
      ? ", and only a failed construction can be tolerated"
      : "";
  if (halt) diagnostics.push(diagnostic(CODES[halt], session.place ?? topOf(file), stop!.message + doubt));
  const { steps, lookedAt } = session;
  const { taken, asked } = session.prompter;
  return {
    drawing: session.drawing(),
    halt,
    diagnostics,
    answers: taken,
    prompts: asked,
    steps,
    lookedAt,
  };
}
